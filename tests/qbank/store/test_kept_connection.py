import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

from qbank.store.kept_connection import KeptConnection


def test_writers_who_share_a_commit_are_each_kept_or_undone_whole(tmp_path):
    path = tmp_path / "shared.db"

    def stored():
        with closing(sqlite3.connect(path)) as other:
            return sorted(number for (number,) in other.execute("SELECT number FROM numbers"))

    def write(number):
        with suppress(KeyError), kept.writing() as connection:
            connection.exec_driver_sql("INSERT INTO numbers VALUES (?)", (number,))
            if number % 3 == 0:
                raise KeyError
        return number in stored()

    with closing(sqlite3.connect(path)) as setup:
        setup.executescript("PRAGMA journal_mode = WAL; CREATE TABLE numbers (number)")
    with closing(KeptConnection(path)) as kept, ThreadPoolExecutor(8) as pool:
        assert list(pool.map(write, range(200))) == [n % 3 > 0 for n in range(200)]
    assert stored() == [n for n in range(200) if n % 3]
