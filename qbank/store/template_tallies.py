"""How each template has fared with real candidates, over all the tests in a store.

Grading keeps the tallies. `qbank list` must stay instant, so a SQLite file is read directly.
"""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

_TALLIES = "SELECT template, SUM(correct), SUM(attempts) FROM qbank_tally GROUP BY template"

_Rows = list[tuple[str, int, int]]


def _from_file(path: Path) -> _Rows:
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a closed folder)
        return []
    try:
        # Not read-only, which could not roll back what a killed command left; rw creates nothing.
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=rw", 1, uri=True)) as file:
            return file.execute(_TALLIES).fetchall()
    except sqlite3.Error:
        return []


def _from_server(url: str) -> _Rows:
    from qbank.store import open_store

    with open_store(url) as store:
        return [(name, a, b) for name, a, b in store.connection.exec_driver_sql(_TALLIES)]


def observed_facility(db: str | Path | None = None) -> dict[str, tuple[float, int]]:
    """By template id, the share of answers that were right, and how many answers there were.

    A file that is missing, busy or not a store has none: the bank can be listed without it.
    """
    given = str(db or os.environ.get("QBANK_DB") or "qbank.db")
    if given.startswith("sqlite:///"):
        rows = _from_file(Path(given.removeprefix("sqlite:///").partition("?")[0]))
    elif "://" in given:
        rows = _from_server(given)
    else:
        rows = _from_file(Path(given).expanduser())
    return {name: (int(right) / int(tried), int(tried)) for name, right, tried in rows if tried}


def is_simulated(title: str) -> bool:
    """Whether a test is the demonstration, whose answers say nothing of real candidates."""
    return title.endswith("(simulated class)")
