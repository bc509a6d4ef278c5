"""Slowing down whoever guesses passwords or codes, across all of a store's servers."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from math import ceil

from graders.errors import Conflict
from graders.plural import counted
from qbank.files import folded
from qbank.store import Store, accounts
from qbank.workspace import Workspace

FREE_TRIES_FROM_ONE_ADDRESS = 5
FREE_TRIES_IN_ALL = 30  # Higher, so that one stranger cannot lock a teacher out.
FIRST_WAIT_SECONDS = 15
LONGEST_WAIT_SECONDS = 15 * 60
_MEMORY_SECONDS = 24 * 60 * 60


def _target(login: str) -> str:
    """Return a digest of the login, because people type passwords into that box by mistake."""
    return sha256(folded(login.strip()).encode(errors="replace")).hexdigest()[:32]


def has_failed_lately(store: Store, login: str) -> bool:
    return accounts.read_failures(store, _target(login))[0] > 0


def forgive_guesses(store: Store, login: str) -> None:
    accounts.clear_failures(store, _target(login))


@contextmanager
def slowed_guessing(workspace: Workspace, login: str, address: str) -> Iterator[None]:
    """Count the block as a failed attempt to sign in as `login`, unless it ends without an error.

    After a few failures each attempt must wait, twice as long every time. The attempt is counted
    before the block runs, so that guesses sent at the same moment are counted too.
    """
    moment, target = time.time(), _target(login)
    allowances = {target: FREE_TRIES_IN_ALL, f"{target} {address}": FREE_TRIES_FROM_ONE_ADDRESS}
    with workspace.open_store(write=True) as store:
        for name, free in allowances.items():
            failures, latest = accounts.read_failures(store, name)
            failures *= moment - latest < _MEMORY_SECONDS
            wait = min(FIRST_WAIT_SECONDS * 2 ** min(failures - free, 10), LONGEST_WAIT_SECONDS)
            if failures >= free and (left := ceil(latest + wait - moment)) > 0:
                span = counted(left, "second") if left < 90 else counted(ceil(left / 60), "minute")
                raise Conflict(f"There have been too many wrong tries. Try again in {span}.")
            accounts.write_failures(store, name, failures + 1, moment)
    yield
    with workspace.open_store(write=True) as store:
        forgive_guesses(store, login)


def forget_old_guesses(store: Store) -> None:
    accounts.forget_failures_before(store, time.time() - _MEMORY_SECONDS)
