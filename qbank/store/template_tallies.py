"""How each template has fared with real candidates, over all the tests in a store.

Grading keeps the tallies. `qbank list` must stay instant, so a SQLite file is read directly.
"""

import sqlite3
from contextlib import closing
from pathlib import Path

from qbank.store.address import Address, sqlite_uri

_TALLIES = "SELECT template, SUM(correct), SUM(attempts) FROM qbank_tally GROUP BY template"

_Rows = list[tuple[str, int, int]]


def _read_file(path: Path) -> _Rows:
    try:
        # Mode rw creates no file, and unlike mode ro it can recover from a killed command.
        with closing(sqlite3.connect(sqlite_uri(path, "rw"), 1, uri=True)) as file:
            return file.execute(_TALLIES).fetchall()
    except sqlite3.Error:
        return []


def _read_server(address: Address) -> _Rows:
    from qbank.store.connection import Database

    with closing(Database(address)) as database, database.transaction(write=False) as connection:
        return [(name, right, tried) for name, right, tried in connection.exec_driver_sql(_TALLIES)]


def observed_facility(address: Address) -> dict[str, tuple[float, int]]:
    """Return, by template id, the share of answers that were right and the number of answers.

    A file that is missing, busy or not a store gives none, so that the bank can still be listed.
    """
    rows = _read_file(address.place) if isinstance(address.place, Path) else _read_server(address)
    return {name: (int(right) / int(tried), int(tried)) for name, right, tried in rows if tried}
