"""Grading: store a class's responses, and write the results."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from graders.errors import QbankError
from graders.key_files.key_file import read_key_row
from graders.sheets import Columns, Sheet, read_roster
from qbank.files import Batch
from qbank.jobs.grading.collector import collector_paused
from qbank.jobs.grading.enrolment import matched_sheets
from qbank.jobs.grading.run import Graded, grade_into
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.grading.sources import find_sources, read_sources, refuse_overwriting, without_rows
from qbank.store import StoredTest
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function


def _refuse_unfilled(sheets: Sequence[Sheet]) -> None:
    columns = (cells for s in sheets for cells in (*s.answers.values(), *s.marks.values()))
    unread = any(sheet.problems for sheet in sheets)
    if sum(map(len, sheets)) > 1 and not unread and not any(any(c.categories) for c in columns):
        raise QbankError(
            f"{sheets[0].file} lists candidates and holds no answers. Check that it is the filled "
            "sheet, and was saved."
        )


def _refuse_returning(withdrawn: set[str], sheets: Sequence[Sheet], test: StoredTest) -> None:
    for sheet in matched_sheets(sheets, test.roster) if test.roster else sheets:
        if both := withdrawn.intersection(sheet.roll):
            raise QbankError(
                f"{sheet.file} has a row for roll {min(both)[:50]!r}, which would bring the "
                "withdrawn sheet back. Delete that row, or give --withdraw with no file."
            )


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
    key_row: str | None = None,
    marking: str | None = None,
    type: str | None = None,
    options: int | None = None,
    roll_column: str | None = None,
    name_column: str | None = None,
    set_column: str | None = None,
    answer_columns: str | None = None,
    worksheet: str | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Adds the sheets in `files` (or folders of them) to a test, and writes the whole class's
    results. With no files it writes them again from the store. See docs/grading.md.

    `key_row` is the roll of the row of the first file that holds the key. It makes the test if
    there is none, under `marking`, `type` and `options` as for `import_key`.
    """
    named = [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files]
    withdrawn = {withdraw} if isinstance(withdraw, str) else set(withdraw)
    columns = Columns(roll_column, name_column, set_column, answer_columns, worksheet, encoding)
    if key_row is None and (marking or type or options):
        raise QbankError(
            "--marking, --type and --options describe the key that --key-row takes from a sheet. "
            "Any other test already has its marking, so leave them out."
        )
    if key_row is not None and (not named or named[0].is_dir()):
        raise QbankError("--key-row takes the key from the first file. Name that file.")
    enrolled = None if roster is None else read_roster(roster)

    with collector_paused(), Batch() as batch, workspace.open_store(write=True) as store:
        new = key_row is not None and not store.has_test(name)
        folder = workspace.output_folder(name if new else store.test(name).name)
        refuse_overwriting([Path(roster)] if roster else [], folder)
        sources = find_sources(named, folder)
        key_roll = imported = None
        if key_row is not None:
            from qbank.jobs.keys.key_import import store_key

            key, key_roll = read_key_row(
                named[0], key_row, type=type, options=options, columns=columns
            )
            imported = store_key(store, name, key, batch, folder, marking=marking)
        test = store.test(name)
        if not sources and not store.graded(test) and not withdrawn:
            raise QbankError(f"Test {test.name!r} has no stored sheets yet. Name a file to grade.")

        reading = read_sources(
            sources, test, papers_of(store, test), store.names(), columns, progress
        )
        sheets = reading.sheets
        _refuse_unfilled(sheets)
        if withdrawn:
            _refuse_returning(withdrawn, sheets, test)
        if key_roll is not None:
            sheets = tuple(without_rows(s, [roll == key_roll for roll in s.roll]) for s in sheets)
        graded = grade_into(
            store,
            test,
            sheets,
            batch,
            folder,
            roster=enrolled,
            blank=(blank or "").strip(),
            strict=strict,
            per_answer=per_answer,
            withdraw=withdrawn,
            left_out=reading.left_out,
        )
        batch.place()
    graded = replace(graded, read=(*reading.how, *graded.read))
    if imported is None:
        return graded
    return replace(
        graded,
        read=(*imported.read, *graded.read),
        notes=(*imported.notes, *graded.notes),
        files=tuple(dict.fromkeys((*graded.files, *imported.files))),
        amended=imported.amended,
    )


grade_sheets = public_function(grade, "grade_sheets", "db", "out")
