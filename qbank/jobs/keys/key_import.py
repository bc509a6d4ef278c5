"""Make a gradable test from an outside key alone, or revise its key from a later file."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby
from pathlib import Path

from generators.question import Cover, Form, Paper, Part, Question, Section
from graders.errors import Conflict, mention
from graders.items import Item, ItemType
from graders.key_files.key_file import KeyFile, read_key
from graders.scoring.choices import maximum_marks
from graders.sheets import Roster, match_set, read_roster
from graders.tables.headings import listed
from qbank.export.registry import write_exports
from qbank.export.tables.results import ResultFiles
from qbank.jobs.grading.enrolment import enrol
from qbank.jobs.grading.publishing import (
    Scored,
    after_commit,
    export_results,
    record_scores,
    refuse_unwritable,
)
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.grading.sources import refuse_overwriting
from qbank.jobs.keys.amend import Amended, Regraded, regrade, stage_key_files, with_results
from qbank.jobs.keys.key_revision import REASON, another_test, fitted, key_changes
from qbank.jobs.keys.key_schemes import apply_scheme
from qbank.jobs.series.membership import join_series, series_to_join
from qbank.jobs.series.standings_files import follow_test
from qbank.store import Change, Snapshot, Store, StoredTest
from qbank.workspace import Workspace, public_function

_FORMS: dict[ItemType, Form] = {
    "MCQ": "mcq",
    "MSQ": "msq",
    "NAT": "nat",
    "LONG": "long",
    "WRITTEN": "written",
}
_OUR_KEY = b"\xef\xbb\xbfset,question,type,section,key,marks,negative,template"


@dataclass(frozen=True)
class ImportedKey:
    """What an import did. `read` says how files were read. `amended` is set for a revised key."""

    name: str
    new: bool
    sets: tuple[str, ...]
    questions: int
    maximum: Fraction
    read: tuple[str, ...]
    notes: tuple[str, ...]
    amended: Amended | None
    files: tuple[Path, ...]


@dataclass(frozen=True, eq=False)
class StoredKey:
    """A key that is stored, with all that its files are written from.

    `kinds` are the tables to write from `keys`. `regraded` is set if a revised key changed
    anything, and `scored` if the class's results must be written again.
    """

    imported: ImportedKey
    keys: Snapshot
    kinds: tuple[str, ...]
    regraded: Regraded | None
    scored: Scored | None


def add_key(
    workspace: Workspace,
    name: str,
    file: str | Path,
    *,
    marking: str | None = None,
    type: str | None = None,
    options: int | None = None,
    roster: str | Path | None = None,
    series: str | None = None,
    batch: str | Iterable[str] = (),
    worksheet: str | Sequence[str] | None = None,
    by: str = "",
) -> ImportedKey:
    """Make the test `name` from the key in `file`. See docs/importing.md.

    If `name` was imported before, each key that has changed is amended and the class regraded.
    `by` is recorded as the author of that amendment.
    With `series`, the test joins that series and takes its roster, or only those in `batch`.
    """
    file = workspace.folder / file
    roster = None if roster is None else workspace.folder / roster
    key = read_key(file, type=type, options=options, worksheet=worksheet)
    enrolled = None if roster is None else read_roster(roster)
    with workspace.open_store(write=True) as store:
        joined, batches = series_to_join(store, series, batch, has_roster=roster is not None)
        if joined and joined.members and not store.has_test(name):
            members = tuple(member.as_candidate() for member in joined.members_of(batches))
            enrolled = Roster(
                joined.name, f"{joined.name}: {len(members):,} on the roster.", members
            )
        folder = workspace.output_folder(store.test(name).name if store.has_test(name) else name)
        refuse_overwriting([Path(path) for path in (file, roster) if path], folder)
        _refuse_losing(Path(file), folder / "key.csv")
        refuse_unwritable(folder, "key.csv")
        stored = store_key(store, name, key, marking=marking, roster=enrolled, by=by)
        if joined:
            is_new = stored.imported.new
            join_series(store, joined.name, name, batches if is_new or batches else None)
    imported, _ = write_key_files(workspace, stored)
    return replace(imported, notes=(*imported.notes, *follow_test(workspace, name)))


import_key = public_function(add_key, "import_key", "db", "out")


def _refuse_losing(file: Path, written: Path) -> None:
    """qbank's own key.csv may be edited and imported where it lies. Any other would be lost."""
    if written.is_file() and file.samefile(written) and not file.read_bytes().startswith(_OUR_KEY):
        raise Conflict(
            f"{file} is where qbank writes its own key, so it would be lost. "
            f"Rename it, or choose another folder with {mention('out')}.",
            field="file",
        )


def store_key(
    store: Store,
    name: str,
    key: KeyFile,
    *,
    marking: str | None = None,
    roster: Roster | None = None,
    by: str = "",
) -> StoredKey:
    """Store a new or revised key inside an open transaction. No file is touched."""
    new = not store.has_test(name)
    changes: list[Change] = []
    if new:
        test, papers, said = new_test(name, key, marking)
        test = store.add_test(test, papers)
        notes = [*key.notes, said]
    else:
        test = store.test(name)
        if not test.imported:
            raise Conflict(
                f"Test {test.name!r} was generated by qbank, and has its own key. Choose another "
                "name, or correct its key with `qbank amend`.",
                field="name",
            )
        items = {s: {item.label: item for item in store.items(test, s)} for s in test.sets}
        key = fitted(key, test, items)
        _require_same_marks(key, marking, test, items)
        changes, notes = key_changes(store, test, key, items)
    if roster:
        dealt = (replace(c, set=match_set(c.set, test.sets) or c.set) for c in roster.candidates)
        test, enrolled = enrol(store, test, replace(roster, candidates=tuple(dealt)))
        notes += (*roster.notes, *enrolled)

    kinds: tuple[str, ...] = ()
    if new or roster:
        kinds = ("sheet",) if changes else ("key", "sheet")
    regraded = regrade(store, test, changes, REASON + key.file, by) if changes else None
    scored = regraded.scored if regraded else None
    if roster and not regraded and store.graded(test):
        scored = record_scores(store, test, scored_class(store, test))

    first = store.items(test, test.sets[0])
    imported = ImportedKey(
        name=test.name,
        new=new,
        sets=test.sets,
        questions=len(list(_questions(first))),
        maximum=maximum_marks(first, test.rules),
        read=(key.how, *([roster.how] if roster else [])),
        notes=tuple(notes),
        amended=None,
        files=(),
    )
    keys = regraded.keys if regraded else store.snapshot(test, keys_only=True)
    return StoredKey(imported, keys, kinds, regraded, scored)


def write_key_files(
    workspace: Workspace, stored: StoredKey, *, per_answer: bool = False
) -> tuple[ImportedKey, ResultFiles]:
    """Write the files of a committed key. Return what the import did, and the result files."""
    imported, results = stored.imported, ResultFiles((), (), 0)
    folder = workspace.output_folder(imported.name)
    with after_commit(imported.name, results=bool(stored.scored), exports="key,sheet") as batch:
        written = write_exports(stored.keys, stored.kinds, folder, batch, pdf=False)
        amended = stage_key_files(batch, folder, stored.regraded) if stored.regraded else None
        if stored.scored:
            results = export_results(workspace, batch, stored.scored, per_answer=per_answer)
    amended = with_results(amended, results) if amended else None
    files = (*written.files, *(amended or results).files)
    notes = (*imported.notes, *written.notes)
    return replace(imported, notes=notes, amended=amended, files=files), results


def new_test(name: str, key: KeyFile, scheme: str | None) -> tuple[StoredTest, list[Paper], str]:
    """Return the test that a key makes, its papers, and a sentence on how it is marked."""
    made = apply_scheme(key, scheme)
    sections = dict.fromkeys(item.section for own in made.items.values() for item in own)
    cover = Cover(name, sections=tuple(map(Section, filter(None, sections))), pattern=made.pattern)
    papers = [Paper(set_, tuple(_questions(items))) for set_, items in made.items.items()]
    test = StoredTest(name, cover, made.rules, sets=tuple(made.items), imported=True)
    return test, papers, made.said


def _questions(items: Sequence[Item]) -> Iterator[Question]:
    for label, own in groupby(items, lambda item: (*item.within, item.label)[0]):
        parts = tuple(Part("", item) for item in own)
        item = parts[0].item
        form = "long" if len(parts) > 1 else _FORMS[item.type]
        yield Question(item.template, form, "", parts, label=label)


def _require_same_marks(
    key: KeyFile, scheme: str | None, test: StoredTest, items: dict[str, dict[str, Item]]
) -> None:
    """Only what the file or --marking states is compared, so a bare list of keys always fits."""
    stated: Sequence[tuple[str, str, Fraction | None, Fraction | None]]
    if scheme:
        made = apply_scheme(key, scheme)
        if made.rules != test.rules:
            raise another_test(key, test, "the test has other rules of marking")
        stated = [(s, i.label, i.marks, i.negative) for s, own in made.items.items() for i in own]
    else:
        stated = [(s, e.label, e.marks, e.negative) for s, own in key.sets.items() for e in own]
    odd = dict.fromkeys(
        label
        for set_, label, marks, negative in stated
        if marks not in (None, items[set_][label].marks)
        or negative not in (None, items[set_][label].negative)
    )
    if odd:
        hint = "" if scheme else " (if the test was imported with --marking, give it again)"
        raise another_test(key, test, f"the marks of question {listed(list(odd))} differ{hint}")
