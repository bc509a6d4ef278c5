"""A connection to a SQLite store that stays open, for the brief requests of a whole hall."""

from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from threading import Lock

from sqlalchemy import Connection

from qbank.store.sqlite_file import file_identity, sqlite_engine

_LONGEST_WAIT_MILLISECONDS = 30_000


class KeptConnection:
    """Threads take turns on one connection. Use an instance for reading or writing, not both."""

    def __init__(self, path: Path) -> None:
        self._path, self._turn = path, Lock()
        self._connection: Connection | None = None
        self._opened: int | None = None
        self._queue: list[None] = []  # One entry for each writer that waits for its turn.
        self._commit: Future[None] | None = None  # The commit of the transaction that is open.

    def close(self) -> None:
        with self._turn:
            self._finish_transaction()
            self._disconnect()

    def _disconnect(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            connection.close()

    def _connect(self) -> Connection:
        if self._connection is None or self._opened != file_identity(self._path):
            self._disconnect()
            self._connection = sqlite_engine(self._path).connect()
            self._opened = file_identity(self._path)
            self._connection.exec_driver_sql(f"PRAGMA busy_timeout = {_LONGEST_WAIT_MILLISECONDS}")
        return self._connection

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """No transaction is opened, so each statement sees the latest state."""
        with self._turn:
            yield self._connect()

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """Keep all that the block writes, or none of it. The block ends once it is on the disk.

        Writers who wait in line share one commit, so that a slow disk still keeps up.
        """
        self._queue.append(None)
        with self._turn:
            self._queue.pop()
            if self._commit is None:
                self._connect().exec_driver_sql("BEGIN IMMEDIATE")
                self._commit = Future()
            commit, connection = self._commit, self._connection
            assert connection is not None
            try:
                connection.exec_driver_sql("SAVEPOINT own")
                yield connection
            except BaseException:
                self._undo_own_writes(connection)
                raise
            finally:
                if not self._queue:
                    self._finish_transaction()
        commit.result()

    def _undo_own_writes(self, connection: Connection) -> None:
        try:
            connection.exec_driver_sql("ROLLBACK TO own")
        except Exception as error:  # After a full disk, SQLite has undone everyone's writes.
            self._fail(error)

    def _finish_transaction(self) -> None:
        if self._commit and self._connection:
            try:
                self._connection.commit()
            except Exception as error:
                self._fail(error)
            else:
                self._commit.set_result(None)
                self._commit = None

    def _fail(self, error: Exception) -> None:
        commit, self._commit = self._commit, None
        assert commit is not None
        commit.set_exception(error)
        self._disconnect()
