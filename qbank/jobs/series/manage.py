"""`qbank series`: making, changing, listing and deleting a series. See docs/series.md."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from graders.candidates import Candidate
from graders.commas import split_commas
from graders.errors import Conflict, Invalid, NotFound, mention
from qbank.files import Batch
from qbank.jobs.series.marks import load_marks
from qbank.jobs.series.membership import follow_roster, join_series
from qbank.jobs.series.roster import RosterChange, change_roster, read_corrections
from qbank.jobs.series.standings import Standings, work_out_standings
from qbank.jobs.series.standings_files import write_standings
from qbank.jobs.versions import check_unchanged, version_of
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


@dataclass(frozen=True)
class SeriesChange:
    """What is asked of a series, as values. The fields are those of `change_series`.

    `people` join or are updated, and if they are the `whole` class, everyone else leaves. Their
    empty fields change nothing, unless they are to be taken as `exact`.
    """

    people: Sequence[Candidate] = ()
    whole: bool = False
    leave: Sequence[str] = ()
    corrections: Mapping[str, str] | None = None
    add: str | Iterable[str] = ()
    remove: str | Iterable[str] = ()
    best: int | None = None
    exact: bool = False


def split_test_names(store: Store, given: str | Iterable[str]) -> list[str]:
    """Return the names in `given`. Commas part them, unless a test has that very name."""
    return split_commas(given, keep_whole=store.has_test)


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


def _changed_roster(series: Series, wish: SeriesChange) -> RosterChange:
    change = change_roster(
        series.members,
        wish.people,
        whole=wish.whole,
        leave=wish.leave,
        corrections=wish.corrections,
    )
    if not wish.exact:
        return change
    given = {person.roll: person for person in wish.people}
    members = (
        replace(m, name=p.name, batch=p.batch and m.batch, email=p.email)
        if (p := given.get(m.roll))
        else m
        for m in change.members
    )
    return replace(change, members=tuple(members))


def _store_change(store: Store, series: Series, wish: SeriesChange) -> RosterChange:
    if wish.best is not None and not 0 <= wish.best <= 10_000:
        raise Invalid(f"{mention('best')} is a number of tests, or 0 for all.", field="best")
    stored = StoredSeries(store)
    _remove_tests(store, series, split_test_names(store, wish.remove))
    before = stored.get(series.name)
    change = _changed_roster(before, wish)
    best = before.best if wish.best is None else wish.best
    after = replace(before, members=change.members, best=best)
    if after != before:
        stored.save(after)
    if after.members != before.members:
        for entry in after.tests:
            follow_roster(store, entry, before, after, change.corrected)
    for test in split_test_names(store, wish.add):
        join_series(store, series.name, test, None)
    return change


def create_series(workspace: Workspace, name: str, people: Sequence[Candidate] = ()) -> Series:
    """Make a series with `people` on its roster. No file is written."""
    with workspace.open_store(write=True) as store:
        if found := StoredSeries(store).find(name):
            raise Conflict(f"There is already a series called {found.name!r}.", field="name")
        _store_change(store, StoredSeries(store).create(name), SeriesChange(people))
        return StoredSeries(store).get(name)


def preview_roster(workspace: Workspace, name: str, wish: SeriesChange) -> RosterChange:
    """Return what `wish` would do to the roster, and store nothing."""
    return _changed_roster(find_series(workspace, name)[0], wish)


def apply_change(
    workspace: Workspace, name: str, wish: SeriesChange, *, version: str | None = None
) -> RosterChange:
    """Store `wish`, and write no file. `version` is the `version_of_series` that was shown."""
    with workspace.open_store(write=True) as store:
        series = StoredSeries(store).get(name)
        check_unchanged(version, version_of_series(series), "this series")
        return _store_change(store, series, wish)


def version_of_series(series: Series) -> str:
    return version_of(series.best, series.members)


def free_tests(workspace: Workspace) -> list[str]:
    """Return the names of the tests that are in no series, newest first."""
    with workspace.open_store() as store:
        stored = StoredSeries(store)
        taken = {test.name for name in stored.names() for test in stored.get(name).tests}
        return [name for name in reversed(store.names()) if name not in taken]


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
    if roster is not None and join is not None:
        raise Conflict(f"Give only one of {mention('roster')} and {mention('join')}.", field="join")
    corrections, file = read_corrections(correct_roll), join if roster is None else roster
    leavers = split_commas(leave)
    listed = None if file is None else _read_roster(file, workspace.output_folder(name))
    notes = [listed.how, *listed.notes] if listed else []

    people = listed.candidates if listed else ()
    wish = SeriesChange(people, roster is not None, leavers, corrections, add, remove, best)
    with workspace.open_store(write=True) as store:
        found = StoredSeries(store).find(name)
        series = found or StoredSeries(store).create(name)
        change = _store_change(store, series, wish)
    notes += change.describe() if series.members else ()
    if change.corrected and series.tests:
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
