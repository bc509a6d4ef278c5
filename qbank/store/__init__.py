"""The store: tests, their frozen papers, amendments and responses. See docs/store.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from graders.candidates import Candidate
    from qbank.store.frozen import EncodedPaper, encode_paper
    from qbank.store.records import Amendment, Change, ListedTest, StoredTest
    from qbank.store.snapshot import Snapshot
    from qbank.store.store import Store, open_store

__all__ = [
    "Amendment",
    "Candidate",
    "Change",
    "EncodedPaper",
    "ListedTest",
    "Snapshot",
    "Store",
    "StoredTest",
    "encode_paper",
    "open_store",
]


def __getattr__(name: str) -> Any:
    """Import on first use, so that `qbank list` and printing workers never load SQLAlchemy."""
    for module in ("records", "frozen", "snapshot", "store") if name in __all__ else ():
        if found := getattr(import_module(f"{__name__}.{module}"), name, None):
            return found
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
