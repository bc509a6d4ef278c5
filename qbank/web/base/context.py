"""What a page can ask of the running app: the workspace, and who is signed in."""

from dataclasses import dataclass

from flask import current_app
from flask_login import current_user

from qbank.store import StoredTest
from qbank.workspace import Workspace


@dataclass(frozen=True)
class Visitor:
    """Someone who is signed in. `key` is kept in their cookie, as in "staff:3:stamp".

    `record` is the `Account` of a member of staff, or what a candidate's loader found.
    """

    key: str
    name: str
    role: str
    record: object = None
    account_id: int = 0

    is_authenticated = is_active = True
    is_anonymous = False

    def get_id(self) -> str:
        return self.key


def visitor() -> Visitor | None:
    """Return whoever is signed in, or None."""
    found = current_user._get_current_object()
    return found if isinstance(found, Visitor) else None


def signed_in() -> Visitor:
    """Return whoever is signed in, on a page that is closed to everyone else."""
    found = visitor()
    assert found is not None
    return found


def workspace() -> Workspace:
    """Return the workspace to pass to a job."""
    found: Workspace = current_app.extensions["workspace"]
    return found


def stored_test(name: str) -> StoredTest:
    """Return the test that an address names. An unknown name ends the request with a 404."""
    with workspace().open_store() as store:
        return store.test(name)
