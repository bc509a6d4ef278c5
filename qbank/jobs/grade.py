"""Grading from files: read them, store the sheets, and then write the results."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from graders.errors import Conflict, Invalid, NotFound, mention
from graders.key_files.key_file import KeyFile, read_key_row
from graders.key_files.response_page_key import read_key_of_pages
from graders.sheets import Columns, read_roster
from graders.tables.headings import short
from qbank.jobs.grading.publishing import after_commit, export_results, refuse_unwritable
from qbank.jobs.grading.reading import read_request, stored_paths
from qbank.jobs.grading.run import Graded, Request, run_grading
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.grading.sources import find_sources, refuse_overwriting, without_rows
from qbank.jobs.series.standings_files import follow_test
from qbank.store.responses import StoredResponses
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

_USE = re.compile(r"\s*(\d{1,18})\s*(?:=(.+))?", re.DOTALL)


def _each(given: str | int | Path | Iterable[str | int | Path]) -> list[str]:
    return [str(given)] if isinstance(given, str | int | Path) else [str(one) for one in given]


def _read_choice(text: str) -> tuple[int, str | None]:
    if not (found := _USE.fullmatch(text)):
        raise Invalid(
            f"{mention('use')} takes the number of a sheet, as in 12, or a number and a roll, as "
            f'in 12=B-7, and not "{short(text)}". {mention("history")} lists the sheets of a roll.',
            field="use",
        )
    return int(found[1]), found[2]


def read_files(
    workspace: Workspace,
    name: str,
    files: Iterable[str | Path],
    *,
    columns: Columns | None = None,
    roll_prefix: str = "",
    progress: Progress | None = None,
) -> Request:
    """Read answer files, or folders of them, as a request to grade. Nothing is stored."""
    named = [workspace.folder / file for file in files]
    return _read_paths(workspace, name, named, columns or Columns(), roll_prefix, progress)


def _read_paths(
    workspace: Workspace,
    name: str,
    paths: Sequence[Path],
    columns: Columns,
    prefix: str,
    progress: Progress | None = None,
) -> Request:
    """Do the work of `read_files` on paths that already include the workspace's folder."""
    with workspace.open_store() as store:
        test = store.test(name)
        context = (test, papers_of(store, test), store.names(), stored_paths(store, test))
    sources = find_sources(paths, workspace.output_folder(test.name))
    request = read_request(workspace.folder, sources, *context, columns, prefix, progress)
    return replace(request, revision=test.revision)


def grade(
    workspace: Workspace,
    name: str,
    files: str | Path | Iterable[str | Path] = (),
    *,
    roster: str | Path | None = None,
    blank: str | None = None,
    strict: bool = False,
    per_answer: bool = False,
    withdraw: str | Iterable[str] = (),
    use: str | int | Iterable[str | int] = (),
    dismiss: str | Iterable[str] = (),
    roll_prefix: str | None = None,
    by: str = "",
    key_row: str | None = None,
    marking: str | None = None,
    type: str | None = None,
    options: int | None = None,
    roll_column: str | None = None,
    name_column: str | None = None,
    set_column: str | None = None,
    answer_columns: str | None = None,
    worksheet: str | Sequence[str] | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Add the sheets in `files` (or folders of them) to a test, and write the class's results.

    With no files, the results are written again from the store. `use` names stored sheets that are
    to count, each as NUMBER or NUMBER=ROLL, and `by` is recorded as the person who made the change.
    `key_row` is the roll of the row of the first file that holds the key. It makes the test if
    there is none, under `marking`, `type` and `options` as for `import_key`. So does a
    response page that shows its key. See docs/grading.md.
    """
    paths, prefix = _each(files), (roll_prefix or "").strip()
    named = [workspace.folder / path for path in paths]
    columns = Columns(roll_column, name_column, set_column, answer_columns, worksheet, encoding)
    page_key = None if key_row is not None else _key_on_pages(workspace, name, named)
    _check_key_options(key_row, named, bool((marking and not page_key) or type or options))
    rosters = [workspace.folder / roster] if roster is not None else []
    wishes = Request(
        roster=read_roster(rosters[0]) if rosters else None,
        blank=(blank or "").strip(),
        strict=strict,
        withdraw=set(_each(withdraw)),
        use=[_read_choice(text) for text in _each(use)],
        dismiss=_each(dismiss),
        by=by,
    )
    with workspace.open_store() as store:
        if (key_row is None and not page_key) or store.has_test(name):
            test = store.test(name)
            name = test.name
            if not paths and StoredResponses(store, test).next_upload() == 1:
                raise NotFound(
                    f"Test {name!r} has no stored sheets yet. Name a file to grade.", field="files"
                )
    folder = workspace.output_folder(name)
    refuse_overwriting(rosters, folder)
    refuse_unwritable(folder)
    if page_key:
        return _grade_with_new_key(
            workspace, name, named, wishes, page_key, "", marking, columns, prefix, per_answer
        )
    if key_row is not None:
        key, key_roll = read_key_row(named[0], key_row, type=type, options=options, columns=columns)
        return _grade_with_new_key(
            workspace,
            name,
            named,
            wishes,
            key,
            prefix + key_roll,
            marking,
            columns,
            prefix,
            per_answer,
        )
    request = read_files(
        workspace, name, paths, columns=columns, roll_prefix=prefix, progress=progress
    )
    with workspace.open_store(write=True) as store:
        outcome = run_grading(store, store.test(name), wishes.with_sheets(request))
    with after_commit(name) as batch:
        written = export_results(workspace, batch, outcome.scored, per_answer=per_answer)
    graded = outcome.graded.with_files(written)
    return replace(graded, notes=(*graded.notes, *follow_test(workspace, name)))


grade_sheets = public_function(grade, "grade_sheets", "db", "out")


def _key_on_pages(workspace: Workspace, name: str, files: Sequence[Path]) -> KeyFile | None:
    """Return the key that response pages among `files` show, if the test is yet to be made."""
    with workspace.open_store() as store:
        if store.has_test(name):
            return None
    try:
        sources = find_sources(files, workspace.output_folder(name))
    except (Invalid, NotFound):
        return None  # The user is then told that there is no such test, which matters more.
    return read_key_of_pages([source.path for source in sources if source.path.is_file()])


def _check_key_options(key_row: str | None, files: Sequence[Path], describes_key: bool) -> None:
    if key_row is None and describes_key:
        raise Conflict(
            f"{mention('marking')}, {mention('type')} and {mention('options')} describe the key "
            f"that {mention('key_row')} takes from a sheet. Any other test already has its "
            "marking, so leave them out.",
            field="marking",
        )
    if key_row is not None and (not files or files[0].is_dir()):
        raise Invalid(
            f"{mention('key_row')} takes the key from the first file. Name that file.",
            field="key_row",
        )


def _grade_with_new_key(
    workspace: Workspace,
    name: str,
    files: Sequence[Path],
    wishes: Request,
    key: KeyFile,
    key_roll: str,
    marking: str | None,
    columns: Columns,
    prefix: str,
    per_answer: bool,
) -> Graded:
    """Read the sheets, store them together with `key`, and then write the files of both."""
    from qbank.jobs.keys.key_import import new_test, store_key, write_key_files

    folder = workspace.output_folder(name)
    refuse_unwritable(folder, "key.csv")
    with workspace.open_store() as store:
        names, is_new = store.names(), not store.has_test(name)
    if is_new:
        test, papers, _ = new_test(name, key, marking)
        items, sources = {paper.set: paper.items for paper in papers}, find_sources(files, folder)
        request = read_request(workspace.folder, sources, test, items, names, {}, columns, prefix)
    else:
        request = _read_paths(workspace, name, files, columns, prefix)
    sheets = [without_rows(s, [roll == key_roll for roll in s.roll]) for s in request.sheets]
    request = replace(wishes.with_sheets(request), sheets=sheets)
    with workspace.open_store(write=True) as store:
        stored = store_key(store, name, key, marking=marking, by=wishes.by)
        outcome = run_grading(store, store.test(name), request)
    stored = replace(stored, scored=outcome.scored)
    imported, results = write_key_files(workspace, stored, per_answer=per_answer)
    graded = outcome.graded.with_files(results)
    return replace(
        graded,
        read=(*imported.read, *graded.read),
        notes=(*imported.notes, *graded.notes, *follow_test(workspace, name)),
        files=tuple(dict.fromkeys((*graded.files, *imported.files))),
        amended=imported.amended,
    )
