"""Hiding a library's warnings without disturbing other threads."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock

_lock = RLock()


@contextmanager
def warnings_ignored() -> Iterator[None]:
    """Ignore warnings inside the block.

    Python keeps one list of filters for the whole process. Two threads that changed it at once
    could leave all warnings off for good, so they take turns.
    """
    with _lock, warnings.catch_warnings(action="ignore"):
        yield
