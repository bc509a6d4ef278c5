"""Keeping two people who change one thing from silently overwriting each other."""

from hashlib import sha256

from graders.errors import Conflict


def version_of(*values: object) -> str:
    """Return a short text that changes whenever the `repr` of any of `values` does."""
    return sha256(repr(values).encode(errors="replace")).hexdigest()[:16]


def check_unchanged(seen: str | None, current: str, what: str) -> None:
    """Refuse a change made to version `seen` of something that has moved on. None checks nothing.

    Call this inside the transaction that stores the change.
    """
    if seen is not None and seen != current:
        raise Conflict(
            f"Someone else changed {what} after you opened it, so your change was not saved. "
            "Look at it as it is now, then make your change again if it is still needed.",
            field="version",
        )
