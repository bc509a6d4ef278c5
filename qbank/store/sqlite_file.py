"""What is particular to a store in a SQLite file: opening, locking and copying it."""

import os
import shutil
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from sqlalchemy import Connection, Engine, NullPool, create_engine
from sqlalchemy.exc import DBAPIError

from qbank.files import Batch
from qbank.store.address import sqlite_uri
from qbank.store.waiting import announce_wait

LONGEST_WAIT_SECONDS = 600
# SQLite ignores Ctrl-C while it waits for a lock, so it is only allowed to wait this long at once.
_ONE_WAIT_SECONDS = 0.2
_SILENT_WAIT_SECONDS = 1


def _connect(path: Path | None) -> sqlite3.Connection:
    uri = ":memory:" if path is None else sqlite_uri(path, "rwc")
    return sqlite3.connect(
        uri, _ONE_WAIT_SECONDS, isolation_level=None, uri=True, check_same_thread=False
    )


def sqlite_engine(path: Path | None) -> Engine:
    """Return an engine for the file `path`, or for an empty database in memory.

    No idle connection is kept. The last one to close folds the write-ahead log into the file, so
    the file alone is the whole store whenever no command is running.
    """
    return create_engine("sqlite://", creator=lambda: _connect(path), poolclass=NullPool)


def file_identity(path: Path) -> int | None:
    """Return a number that changes if the file is replaced, or None if there is no file."""
    try:
        return path.stat().st_ino
    except OSError:
        return None


def error_name(error: DBAPIError) -> str:
    """Return SQLite's name for an error, such as SQLITE_BUSY, or "" for another database's."""
    return getattr(error.orig, "sqlite_errorname", "")


def begin(engine: Engine, path: Path, *, write: bool) -> Connection:
    """Return a connection inside a transaction, after waiting for any program that is in the way.

    A writer takes its lock at once, so that what it reads stays true until it commits.
    """
    started, announced = time.monotonic(), False
    while True:
        connection = engine.connect()
        opened = file_identity(path)
        try:
            connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
            connection.exec_driver_sql("PRAGMA schema_version")  # A reader's lock starts here.
            # Until a store is in WAL mode, a commit also has to wait for its readers.
            connection.exec_driver_sql("PRAGMA busy_timeout = 30000")
        except BaseException as error:
            connection.close()
            waited = time.monotonic() - started
            busy = isinstance(error, DBAPIError) and error_name(error).startswith("SQLITE_BUSY")
            if not busy or waited > LONGEST_WAIT_SECONDS:
                raise
            if not announced and waited > _SILENT_WAIT_SECONDS:
                announce_wait(f"the store {path}")
                announced = True
            time.sleep(0.01)
            continue
        if not write or (opened is not None and opened == file_identity(path)):
            return connection
        connection.close()  # A first command failed meanwhile, and took its empty file away.


def use_write_ahead_log(connection: Connection) -> None:
    """Switch a store to WAL mode, in which readers and the writer do not wait for each other.

    The switch fails while another program has the file open. The next writer then tries again.
    """
    with suppress(DBAPIError):
        connection.exec_driver_sql("PRAGMA busy_timeout = 0")
        connection.exec_driver_sql("PRAGMA journal_mode = WAL")


def is_read_only(path: Path) -> bool:
    """Return whether the file exists, and it or its folder cannot be written."""
    return path.exists() and not (os.access(path, os.W_OK) and os.access(path.parent, os.W_OK))


def read_only_engine(path: Path) -> Engine | None:
    """Return an engine for a read-only store, or None if the usual one can read it.

    To read a store in WAL mode, SQLite usually creates two files beside it. It cannot in a
    read-only folder, and beside a read-only file it would leave them behind.
    """
    logs = (path.with_name(path.name + ending) for ending in ("-wal", "-journal"))
    if not is_read_only(path) or any(log.exists() for log in logs):
        return None
    uri = sqlite_uri(path, "ro") + "&immutable=1"
    return create_engine(
        "sqlite://",
        creator=lambda: sqlite3.connect(uri, isolation_level=None, uri=True),
        poolclass=NullPool,
    )


def copy_store(source: sqlite3.Connection, original: Path, target: Path) -> None:
    """Write what `source` sees as the file `target`, which gets the permissions of `original`.

    SQLite makes the copy, because closing a plain handle on the file would drop this process's
    lock, and because the newest changes may still be in the write-ahead log.
    """
    with Batch() as batch, batch.file(target) as temporary:
        shutil.copymode(original, temporary)
        temporary.chmod(temporary.stat().st_mode | 0o200)
        try:
            with closing(sqlite3.connect(temporary)) as copy:
                source.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")  # The copy must open from any disk.
        except sqlite3.Error as error:
            raise OSError(str(error)) from error
