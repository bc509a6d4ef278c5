"""Correcting a key after the test, and regrading the class under it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from graders.errors import Conflict, Invalid, mention
from graders.marking.mark import two_decimals
from graders.scoring import score_class
from graders.tables.headings import listed
from qbank.export.registry import KINDS, files_in, write_exports
from qbank.export.tables.csv_file import encoded, fields
from qbank.export.tables.results import ResultFiles
from qbank.files import Batch, output_folder
from qbank.jobs.grading.movement import Amended, Moved, gains_and_losses
from qbank.jobs.grading.publishing import (
    Scored,
    after_commit,
    export_results,
    record_scores,
    refuse_unwritable,
)
from qbank.jobs.grading.scored import papers_of, stored_class
from qbank.jobs.keys.corrections import (
    change_of,
    changes_to_drop,
    changes_to_key,
    changes_to_undo,
    find_targets,
)
from qbank.jobs.series.standings_files import follow_test
from qbank.store import Change, Snapshot, Store, StoredTest
from qbank.workspace import Workspace, public_function

__all__ = ["Amended", "Moved", "amend_key", "change_of"]

NOTHING_CHANGED = "The key is already so. Nothing changed."
_LONGEST_REASON = 1000
# A practice page holds the key if it was written to mark itself.
_SHOWING_THE_KEY = [name for name, kind in KINDS.items() if kind.shows_key or name == "practice"]


@dataclass(frozen=True)
class Correction:
    """What a teacher asks of one question's key. The fields are the arguments of `amend`."""

    question: str | int
    set: str | None = None
    all_sets: bool = False
    key: str | None = None
    drop: bool = False
    undo: bool = False
    why: str = ""
    by: str = ""


@dataclass(frozen=True, eq=False)
class Regraded:
    """A stored amendment, with all that its files are written from."""

    amended: Amended
    keys: Snapshot
    scored: Scored | None = None


def regrade(
    store: Store, test: StoredTest, changes: Sequence[Change], why: str, by: str
) -> Regraded:
    """Record one amendment and score the class again. No file is touched."""
    papers = papers_of(store, test)
    amended = Amended(test.name, store.add_amendment(test, changes, why, by))
    keys = store.snapshot(test, keys_only=True)
    if not store.graded(test):
        return Regraded(amended, keys)
    sat = stored_class(store, test)
    before = score_class(papers, test.rules, sat.responses, check_sets=False)
    touched = {change.set for change in changes}
    after = sat.scored(papers | {name: store.items(test, name) for name in touched})
    gained, lost = gains_and_losses(before, after)
    counts = int(after.graded.sum()), gained, lost, len(after.review)
    return Regraded(
        Amended(test.name, amended.amendment, *counts), keys, record_scores(store, test, after)
    )


def _correct(store: Store, name: str, wish: Correction) -> Regraded:
    """Apply one correction, drop or undo to a test's key, and grade the class again."""
    if (wish.key is not None) + wish.drop + wish.undo != 1:
        raise Conflict(
            f"Give exactly one of {mention('key')}, {mention('drop')} and {mention('undo')}.",
            field="key",
        )
    if len(wish.why) > _LONGEST_REASON:
        raise Invalid(
            f"The reason is printed on the key. Cut it to {_LONGEST_REASON} letters.", field="why"
        )
    test = store.test(name)
    targets = find_targets(store, test, str(wish.question), wish.set, wish.all_sets)
    if wish.key is not None:
        changes = changes_to_key(targets, wish.key)
    else:
        changes = changes_to_drop(targets) if wish.drop else changes_to_undo(store, test, targets)
    if not changes:
        nothing = Amended(test.name, None, notes=(NOTHING_CHANGED,))
        return Regraded(nothing, store.snapshot(test, keys_only=True))
    why = " ".join(wish.why.encode(errors="replace").decode().split())
    regraded = regrade(store, test, changes, why, wish.by)
    notes = []
    asking, changed = {t.set for t in targets}, {change.set for change in changes}
    if wish.all_sets and (without := [name for name in test.sets if name not in asking]):
        notes.append(f"These sets do not have the question: {listed(without)}.")
    if wish.all_sets and (same := [name for name in test.sets if name in asking - changed]):
        cause = " They have it so already, or do not offer that option." * (wish.key is not None)
        notes.append(f"Nothing changed in these sets: {listed(same)}.{cause}")
    return replace(regraded, amended=replace(regraded.amended, notes=tuple(notes)))


def preview_amendment(workspace: Workspace, name: str, correction: Correction) -> Amended:
    """Return what `correction` would change, and who would gain and lose. Nothing is stored."""
    with workspace.open_store(write=True) as store:
        amended = _correct(store, name, correction).amended
        store.roll_back()
    return amended


def refuse_stale_preview(store: Store, name: str, number: int | None) -> None:
    """Raise Conflict unless `number`, that of a previewed amendment, is still the test's next."""
    if number not in (None, len(store.amendments(store.test(name))) + 1):
        raise Conflict("The key was amended after your preview. Look at it again.")


def apply_amendment(
    workspace: Workspace, name: str, correction: Correction, *, number: int | None = None
) -> Amended:
    """Store `correction` and regrade the class. No file is written.

    `number` is that of the previewed amendment. If another was made since, Conflict is raised.
    """
    with workspace.open_store(write=True) as store:
        refuse_stale_preview(store, name, number)
        return _correct(store, name, correction).amended


def _reprint_note(test: StoredTest, folder: Path) -> tuple[str, ...]:
    stale = [kind for kind in _SHOWING_THE_KEY if files_in(folder, kind)]
    if not stale:
        return ()
    words = ["qbank", "export", test.name, "--only", ",".join(stale)]
    if folder != output_folder(test.name):
        words += ["--out", str(folder)]
    command = " ".join(f'"{word}"' if " " in word else word for word in words)
    return (f"Files exported earlier still show the old key. To write them again: {command}",)


def stage_key_files(batch: Batch, folder: Path, regraded: Regraded) -> Amended:
    """Stage key.csv, and the table of who gained and lost."""
    amended = regraded.amended
    files = write_exports(regraded.keys, ["key"], folder, batch, pdf=False).files
    if amended.amendment and (moved := [*amended.gained, *amended.lost]):
        rolls, names, *totals = zip(*moved, strict=True)
        # Equal totals are one object, and hashing a fraction for each candidate would be slow.
        distinct = {id(total): total for column in totals for total in column}
        spelled = {key: two_decimals(total) for key, total in distinct.items()}
        marks = ([spelled[id(total)] for total in column] for column in totals)
        rows = zip(fields(rolls), fields(names), *marks, strict=True)
        path = folder / f"amendment-{amended.amendment.number}.csv"
        files += (batch.write(path, b"".join(encoded(Moved._fields, rows))),)
    notes = (*amended.notes, *_reprint_note(regraded.keys.test, folder))
    return replace(amended, notes=notes, files=files)


def with_results(amended: Amended, written: ResultFiles) -> Amended:
    """Return `amended` with the result files, and the notes on them, added to its own."""
    notes, files = (*amended.notes, *written.notes), (*written.files, *amended.files)
    return replace(amended, notes=notes, files=files)


def amend(
    workspace: Workspace,
    name: str,
    question: str | int,
    *,
    set: str | None = None,
    all_sets: bool = False,
    key: str | None = None,
    drop: bool = False,
    undo: bool = False,
    why: str = "",
    by: str = "",
    preview: bool = False,
) -> Amended:
    """Give a question a new `key`, drop it, or undo its last amendment, and regrade.

    `question` is its number in `set`. With `all_sets`, the same question is amended in the other
    sets, whatever its number and letters there. `by` is recorded as the person who amended it.
    With `preview`, nothing is stored or written. See docs/grading.md.
    """
    correction = Correction(question, set, all_sets, key, drop, undo, why, by)
    if preview:
        return preview_amendment(workspace, name, correction)
    with workspace.open_store() as store:
        name = store.test(name).name
    folder = workspace.output_folder(name)
    refuse_unwritable(folder, "key.csv")
    with workspace.open_store(write=True) as store:
        regraded = _correct(store, name, correction)
    if regraded.amended.amendment is None:
        return regraded.amended
    with after_commit(name, exports="key") as batch:
        amended = stage_key_files(batch, folder, regraded)
        if regraded.scored is None:
            return amended
        amended = with_results(amended, export_results(workspace, batch, regraded.scored))
    return replace(amended, notes=(*amended.notes, *follow_test(workspace, name)))


amend_key = public_function(amend, "amend_key", "db", "out")
