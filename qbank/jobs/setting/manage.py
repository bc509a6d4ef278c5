"""Listing and deleting stored tests."""

import shutil

from graders.errors import Conflict
from graders.plural import counted
from qbank.files import folded
from qbank.jobs.series.standings_files import update_standings
from qbank.jobs.versions import check_unchanged
from qbank.store import ListedTest, seats
from qbank.store.series import StoredSeries
from qbank.workspace import Workspace, public_function

_SHARED_FOLDERS = ("practice", "imports")  # Other jobs write into these too.


def find_tests(
    workspace: Workspace,
    name: str | None = None,
) -> tuple[ListedTest, ...]:
    """Return every stored test, oldest first, or just the one called `name`."""
    with workspace.open_store() as store:
        return tuple(store.tests(name))


list_tests = public_function(find_tests, "list_tests", "db")


def count_tests(workspace: Workspace, *, search: str = "") -> int:
    """Return how many tests have `search` in their names."""
    with workspace.open_store() as store:
        return sum(folded(search) in folded(name) for name in store.names())


def latest_tests(
    workspace: Workspace, *, search: str = "", skip: int = 0, limit: int
) -> list[ListedTest]:
    """Return some of the tests that have `search` in their names, newest first."""
    with workspace.open_store() as store:
        names = [name for name in reversed(store.names()) if folded(search) in folded(name)]
        return [store.tests(name)[0] for name in names[skip : skip + limit]]


def sample_tests(workspace: Workspace) -> list[str]:
    """Return the names of the tests whose class was simulated, oldest first."""
    with workspace.open_store() as store:
        return store.names(simulated_only=True)


def check_new_name(workspace: Workspace, name: str) -> None:
    """Refuse a name that a new test cannot have."""
    with workspace.open_store() as store:
        store.check_new(name)


def delete(
    workspace: Workspace,
    name: str,
    *,
    sheets: int | None = None,
) -> ListedTest:
    """Remove a test and its responses for good, and return what it was. Exported files stay.

    If `sheets` is given, the test must still have that many graded sheets.
    """
    with workspace.open_store(write=True) as store:
        (listed,) = store.tests(name)
        check_unchanged(None if sheets is None else str(sheets), str(listed.graded), "its sheets")
        if sitting := sum(seat.pending for seat in seats.seats_of_test(store, name, lock=True)):
            raise Conflict(
                f"This test is being sat by {counted(sitting, 'candidate')}, whose answers would "
                "be lost. Close the sitting first."
            )
        series = StoredSeries(store).of_test(name)
        store.delete_test(store.test(name))
    if series:
        update_standings(workspace, series.name)
    return listed


delete_test = public_function(delete, "delete_test", "db")


def delete_with_files(workspace: Workspace, name: str, *, sheets: int | None = None) -> None:
    """Delete a test and its folder in exports/. A folder that holds other work too is kept."""
    name = delete(workspace, name, sheets=sheets).name
    if workspace.out is None and folded(name) not in _SHARED_FOLDERS:
        shutil.rmtree(workspace.output_folder(name), ignore_errors=True)
