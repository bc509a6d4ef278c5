"""`qbank series`: making, changing, listing and deleting a series. See docs/series.md."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from graders.errors import Conflict, Invalid, NotFound, mention
from qbank.files import Batch
from qbank.jobs.series.marks import load_marks
from qbank.jobs.series.membership import follow_roster, join_series
from qbank.jobs.series.roster import change_roster, read_corrections
from qbank.jobs.series.standings import Standings, work_out_standings
from qbank.jobs.series.standings_files import write_standings
from qbank.store import Store
from qbank.store.series import Series, StoredSeries
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

if TYPE_CHECKING:
    from graders.sheets import Roster


@dataclass(frozen=True)
class SeriesUpdate:
    """A series after a change. `new` is true if it was just made. `notes` say what changed."""

    name: str
    new: bool
    standings: Standings
    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def split_test_names(store: Store, given: str | Iterable[str]) -> list[str]:
    """Return the names in `given`. Commas part them, unless a test has that very name."""
    names: list[str] = []
    for text in [given] if isinstance(given, str) else given:
        names += [text] if store.has_test(text) else filter(None, map(str.strip, text.split(",")))
    return names


def _read_roster(file: str | Path, folder: Path) -> "Roster":
    from graders.sheets import read_roster  # It is slow to import, and seldom needed.

    if Path(file).resolve() in {(folder / f"standings.{e}").resolve() for e in ("csv", "xlsx")}:
        raise Conflict(
            f"{file} is where qbank writes the standings, so it would be lost. Rename it.",
            field="roster",
        )
    return read_roster(file)


def _remove_tests(store: Store, series: Series, names: Iterable[str]) -> None:
    own = {entry.name for entry in series.tests}
    for test in map(store.test, names):
        if test.name not in own:
            raise NotFound(f"Test {test.name!r} is not in {series.name!r}.", field="remove")
        StoredSeries(store).remove_test(test.name)


def change_series(
    workspace: Workspace,
    name: str,
    *,
    roster: str | Path | None = None,
    join: str | Path | None = None,
    leave: str | Iterable[str] = (),
    correct_roll: Mapping[str, str] | str | Iterable[str] = (),
    add: str | Iterable[str] = (),
    remove: str | Iterable[str] = (),
    best: int | None = None,
    progress: Progress | None = None,
) -> SeriesUpdate:
    """Make or change the series `name`, and write its standings.

    `roster` is a file of the whole class, so whoever it lacks has left. `join` is a file of only
    some candidates, to add or update. `leave` names rolls, and `correct_roll` maps old rolls to
    right ones. `add` and `remove` name tests. With `best`, only that many of each candidate's
    tests count, and 0 counts all again.
    """
    if best is not None and not 0 <= best <= 10_000:
        raise Invalid(f"{mention('best')} is a number of tests, or 0 for all.", field="best")
    if roster is not None and join is not None:
        raise Conflict(f"Give only one of {mention('roster')} and {mention('join')}.", field="join")
    corrections, file = read_corrections(correct_roll), join if roster is None else roster
    texts = [leave] if isinstance(leave, str) else leave
    leavers = [roll.strip() for text in texts for roll in text.split(",") if roll.strip()]
    listed = None if file is None else _read_roster(file, workspace.output_folder(name))
    notes = [listed.how, *listed.notes] if listed else []

    with workspace.open_store(write=True) as store:
        stored = StoredSeries(store)
        found = stored.find(name)
        series = found or stored.create(name)
        _remove_tests(store, series, split_test_names(store, remove))
        before = stored.get(name)
        change = change_roster(
            before.members,
            listed.candidates if listed else (),
            whole=roster is not None,
            leave=leavers,
            corrections=corrections,
        )
        after = replace(before, members=change.members, best=before.best if best is None else best)
        if after != before:
            stored.save(after)
        if after.members != before.members:
            for entry in after.tests:
                follow_roster(store, entry, before, after, change.corrected)
            notes += change.describe() if before.members else ()
        for test in split_test_names(store, add):
            join_series(store, series.name, test, None)
    if change.corrected and after.tests:
        notes.append("Results exported earlier show the old rolls until `qbank grade TEST` is run.")

    standings = read_standings(workspace, series.name, progress=progress)
    folder = workspace.output_folder(series.name)
    with Batch() as batch:
        files = write_standings(batch, folder, standings)
        batch.place_after_commit(f'qbank series "{series.name}"')
    return SeriesUpdate(
        series.name, not found, standings, folder, tuple(files), (*notes, *standings.notes)
    )


def read_standings(
    workspace: Workspace, name: str, *, progress: Progress | None = None
) -> Standings:
    """Return a series' standings as they are now, and write no file."""
    return work_out_standings(*load_marks(workspace, name, progress=progress))


def find_series(workspace: Workspace, name: str | None = None) -> tuple[Series, ...]:
    """Return every series with its roster and tests, oldest first, or just the one named."""
    with workspace.open_store() as store:
        stored = StoredSeries(store)
        return tuple(map(stored.get, stored.names() if name is None else [name]))


def is_series(workspace: Workspace, name: str) -> bool:
    with workspace.open_store() as store:
        return StoredSeries(store).find(name) is not None


def remove_series(workspace: Workspace, name: str) -> Series:
    """Delete a series and its roster, and return what it was. Its tests and their results stay."""
    with workspace.open_store(write=True) as store:
        series = StoredSeries(store).get(name)
        StoredSeries(store).delete(name)
    return series


update_series = public_function(change_series, "update_series", "db", "out")
list_series = public_function(find_series, "list_series", "db")
delete_series = public_function(remove_series, "delete_series", "db")
