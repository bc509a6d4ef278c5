"""Listing and deleting stored tests."""

from pathlib import Path

from qbank.store import ListedTest, open_store


def list_tests(name: str | None = None, *, db: str | Path | None = None) -> tuple[ListedTest, ...]:
    """Every stored test, oldest first, or just the one called `name`."""
    with open_store(db) as store:
        return tuple(store.tests(name))


def delete_test(name: str, *, db: str | Path | None = None) -> ListedTest:
    """Removes a test and its responses for good, and returns what it was. Exported files stay."""
    with open_store(db, write=True) as store:
        (listed,) = store.tests(name)
        store.delete_test(store.test(name))
    return listed
