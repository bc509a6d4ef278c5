"""Correcting a key after the test, and regrading the class under it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import numpy as np

from graders.errors import QbankError
from graders.marking.mark import two_decimals
from graders.scoring import Scores, score_class
from graders.tables.headings import listed
from qbank.export.registry import files_in, write_exports
from qbank.export.tables.csv_file import encoded, fields
from qbank.files import Batch, output_folder
from qbank.jobs.grading.collector import collector_paused
from qbank.jobs.grading.publishing import publish
from qbank.jobs.grading.scored import papers_of, stored_class
from qbank.jobs.keys.corrections import change_of, drops, find_targets, new_keys, undoing
from qbank.store import Amendment, Change, Store, StoredTest
from qbank.workspace import Workspace, public_function

__all__ = ["Amended", "Moved", "amend_key", "apply_changes", "change_of"]

_LONGEST_REASON = 1000
_SHOWING_THE_KEY = ("key", "solutions", "practice", "moodle", "word")


class Moved(NamedTuple):
    """A candidate whose total changed. The marks are exact."""

    roll: str
    name: str
    before: Fraction
    after: Fraction


@dataclass(frozen=True)
class Amended:
    """`amendment` is None where the key was already as asked. `candidates` were regraded."""

    name: str
    amendment: Amendment | None
    candidates: int = 0
    gained: tuple[Moved, ...] = ()
    lost: tuple[Moved, ...] = ()
    to_review: int = 0
    notes: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()


def _moved(before: Scores, after: Scores, batch: Batch, path: Path) -> tuple[list[Moved], ...]:
    """Who gained and who lost, which is also staged as a table at `path`."""
    # The two denominators may differ, so each distinct pair of totals is compared exactly.
    was, was_at = np.unique(before.total, return_inverse=True)
    now, now_at = np.unique(after.total, return_inverse=True)
    old, new = list(map(before.exact, was)), list(map(after.exact, now))
    order = {total: at for at, total in enumerate(sorted({*old, *new}))}
    places = [np.array([order[total] for total in totals], np.intp) for totals in (old, new)]
    rise = places[1][now_at] - places[0][was_at]
    rolls, names = after.responses.rolls, after.responses.names or [""] * len(rise)
    groups = [np.flatnonzero(rise > 0), np.flatnonzero(rise < 0)]
    moved = tuple(
        [
            Moved(rolls[at], names[at], old[i], new[j])
            for at, i, j in zip(
                who.tolist(), was_at[who].tolist(), now_at[who].tolist(), strict=True
            )
        ]
        for who in groups
    )
    if len(who := np.concatenate(groups)):
        everyone = [*moved[0], *moved[1]]
        spelled = [np.array(list(map(two_decimals, totals)), object) for totals in (old, new)]
        columns = (
            fields([entry.roll for entry in everyone]),
            fields([entry.name for entry in everyone]),
            spelled[0][was_at[who]].tolist(),
            spelled[1][now_at[who]].tolist(),
        )
        batch.write(path, b"".join(encoded(Moved._fields, zip(*columns, strict=True))))
    return moved


def _reprint_note(test: StoredTest, folder: Path) -> tuple[str, ...]:
    stale = [kind for kind in _SHOWING_THE_KEY if files_in(folder, kind)]
    if not stale:
        return ()
    words = ["qbank", "export", test.name, "--only", ",".join(stale)]
    if folder != output_folder(test.name):
        words += ["--out", str(folder)]
    command = " ".join(f'"{word}"' if " " in word else word for word in words)
    return (f"Files exported earlier still show the old key. To write them again: {command}",)


def apply_changes(
    store: Store, batch: Batch, test: StoredTest, changes: Sequence[Change], why: str, folder: Path
) -> Amended:
    """Records one amendment, regrades, and stages key.csv and the results in `batch`."""
    papers = papers_of(store, test)
    amendment = store.add_amendment(test, changes, why)
    files = write_exports(
        store.snapshot(test, keys_only=True), ["key"], folder, batch, pdf=False
    ).files
    amended = Amended(test.name, amendment, notes=_reprint_note(test, folder), files=files)
    if not store.graded(test):
        return amended
    sat = stored_class(store, test)
    before = score_class(papers, test.rules, sat.responses, check_sets=False)
    touched = {change.set for change in changes}
    after = sat.scored(papers | {name: store.items(test, name) for name in touched})
    written = publish(store, batch, test, after, folder)
    record = folder / f"amendment-{amendment.number}.csv"
    gained, lost = _moved(before, after, batch, record)
    return replace(
        amended,
        candidates=int(after.graded.sum()),
        gained=tuple(gained),
        lost=tuple(lost),
        to_review=written.to_review,
        notes=(*amended.notes, *written.notes),
        files=(*written.files, *files, *([record] if gained or lost else [])),
    )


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
) -> Amended:
    """Gives a question a new `key`, drops it, or undoes its last amendment, and regrades.

    `question` is its number in `set`. With `all_sets`, the same question is amended in the other
    sets, whatever its number and letters there. See docs/grading.md.
    """
    if (key is not None) + drop + undo != 1:
        raise QbankError("Give exactly one of --key, --drop and --undo.")
    if len(why) > _LONGEST_REASON:
        raise QbankError(f"The reason is printed on the key. Cut it to {_LONGEST_REASON} letters.")
    why = " ".join(why.encode(errors="replace").decode().split())
    with collector_paused(), Batch() as batch, workspace.open_store(write=True) as store:
        test = store.test(name)
        targets = find_targets(store, test, str(question), set, all_sets)
        if key is not None:
            changes = new_keys(targets, key)
        else:
            changes = drops(targets) if drop else undoing(store, test, targets)
        if not changes:
            return Amended(test.name, None, notes=("The key is already so. Nothing changed.",))
        amended = apply_changes(
            store, batch, test, changes, why, workspace.output_folder(test.name)
        )
        batch.place()
    notes = []
    asking, changed = {t.set for t in targets}, {change.set for change in changes}
    if all_sets and (without := [name for name in test.sets if name not in asking]):
        notes.append(f"These sets do not have the question: {listed(without)}.")
    if all_sets and (same := [name for name in test.sets if name in asking - changed]):
        cause = " They have it so already, or do not offer that option." * (key is not None)
        notes.append(f"Nothing changed in these sets: {listed(same)}.{cause}")
    return replace(amended, notes=(*notes, *amended.notes))


amend_key = public_function(amend, "amend_key", "db", "out")
