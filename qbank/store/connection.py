"""Finding the store, checking that it is one, and holding one transaction on it."""

import os
import re
import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import URL, Connection, inspect, text
from sqlalchemy.exc import DBAPIError

from graders.errors import Conflict, Invalid, QbankError, mention
from qbank.store import postgres, sqlite_file
from qbank.store.address import Address
from qbank.store.kept_connection import KeptConnection
from qbank.store.sqlite_file import file_identity, sqlite_engine
from qbank.store.tables import SCHEMA, VERSION_TABLE, Row

_SCHEMA_LOCK = 0x7162616E6B  # "qbank" in ASCII
_READ_ONLY = f"it or its folder is read-only or missing. Name another store with {mention('db')}"
_UNTRANSLATABLE_CHARACTER = "22P05"  # PostgreSQL's code


def _not_a_store(address: Address) -> Invalid:
    return Invalid(
        f"{address} is not a qbank store, and was left as it is. Check {mention('db')}.", field="db"
    )


def _explain_failure(error: DBAPIError, address: Address) -> QbankError:
    """Return a database's error as a refusal that gives the cause and the remedy."""
    code, kind = sqlite_file.error_name(error), QbankError
    if code == "SQLITE_NOTADB":
        return _not_a_store(address)
    if code.startswith("SQLITE_CORRUPT"):
        cause, kind = "it is damaged. Go back to a copy of it", Invalid
    elif code.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        cause, kind = "another program is using it. Try again when that has finished", Conflict
    elif code.startswith(("SQLITE_FULL", "SQLITE_IOERR")):
        cause = "the disk is full or failing. Free some space and try again"
    elif code.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_PERM")):
        cause = _READ_ONLY
    elif getattr(error.orig, "sqlstate", "") == _UNTRANSLATABLE_CHARACTER:
        cause, kind = postgres.NOT_UTF8, Invalid
    else:
        said = address.hide_password(str(error.orig)).strip().partition("\n")[0]
        cause = f"{said.rstrip('.')}. Check {mention('db')} or QBANK_DB"
    return kind(f"Cannot use the store {address}: {cause}.", field="db")


def _schema_of(connection: Connection, address: Address) -> str | None:
    """Return the store's schema, or None for an empty database. Anything else is refused."""
    tables = inspect(connection).get_table_names()
    if VERSION_TABLE not in tables:
        if tables and isinstance(address.place, Path):  # a server's database may be shared
            raise _not_a_store(address)
        return None
    schema = str(connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}")))
    if not (re.fullmatch("[0-9]{4}", schema) and "0001" <= schema <= SCHEMA):
        raise Conflict(
            f"{address} was written by a newer qbank, and was left as it is. "
            "Upgrade qbank to open it.",
            field="db",
        )
    return schema


def _migrate(connection: Connection, address: Address, schema: str | None) -> None:
    """Bring the store to today's schema, first copying an older SQLite file as a backup."""
    from qbank.store.migrations import upgrade  # alembic is slow to import

    if not isinstance(path := address.place, Path):
        if schema is None and not postgres.holds_any_text(connection):
            raise Invalid(f"Cannot use the store {address}: {postgres.NOT_UTF8}", field="db")
    elif schema:
        with closing(sqlite3.connect(path)) as source:
            sqlite_file.copy_store(source, path, path.with_name(f"{path.name}.{schema}.backup"))
    upgrade(connection)


class Database:
    """The one engine of a store. Threads may share it, as each transaction has its connection."""

    def __init__(self, address: Address) -> None:
        self.address = address
        self._kept: dict[bool, KeptConnection] = {}  # One to read and one to write.
        self._schema_is_checked = False
        if isinstance(address.place, Path):
            self._engine = sqlite_engine(address.place)
            self._kept = {write: KeptConnection(address.place) for write in (False, True)}
        else:
            self._engine = postgres.postgres_engine(address, address.place)

    def close(self) -> None:
        self._engine.dispose()
        for kept in self._kept.values():
            kept.close()

    @contextmanager
    def brief_transaction(self, *, write: bool) -> Iterator[Connection]:
        """Read or write a few rows, on a connection that stays open until `close`.

        Opening a SQLite file and checking its schema cost more than saving an answer does. A
        reader has no snapshot, so two of its statements may see different states.
        """
        try:
            if not self._schema_is_checked:
                with self._write_transaction():
                    pass
                self._schema_is_checked = True
            with self._begin_briefly(write) as connection:
                yield connection
        except DBAPIError as error:
            raise _explain_failure(error, self.address) from None

    def _begin_briefly(self, write: bool) -> AbstractContextManager[Connection]:
        if kept := self._kept.get(write):
            return kept.writing() if write else kept.reading()
        if write:
            return self._engine.begin()
        return self._engine.connect().execution_options(isolation_level="AUTOCOMMIT")

    @contextmanager
    def transaction(self, *, write: bool) -> Iterator[Connection]:
        """Connect to a store of today's schema, and commit if `write` and the block succeeds."""
        try:
            with self._write_transaction() if write else self._read_transaction() as connection:
                yield connection
        except DBAPIError as error:
            raise _explain_failure(error, self.address) from None

    def copy_to(self, target: Path) -> None:
        """Copy a SQLite store as it stands at this moment, without migrating it."""
        assert isinstance(self.address.place, Path)
        try:
            with self._begin(False) as connection:
                _schema_of(connection, self.address)
                source = connection.connection.driver_connection
                assert source is not None
                sqlite_file.copy_store(source, self.address.place, target)
        except DBAPIError as error:
            raise _explain_failure(error, self.address) from None

    def _begin(self, write: bool) -> Connection:
        """Open a connection for one transaction, to read or to write."""
        path = self.address.place
        if not isinstance(path, Path):
            level = "READ COMMITTED" if write else "REPEATABLE READ"
            return self._engine.connect().execution_options(isolation_level=level)
        if path.is_dir():
            raise Invalid(
                f"{path} is a folder. Give {mention('db')} a file, such as qbank.db.", field="db"
            )
        if path.is_file() and path.stat().st_size == 1:
            raise _not_a_store(self.address)  # SQLite would take it for an empty database
        if write and sqlite_file.is_read_only(path):
            raise QbankError(f"Cannot use the store {path}: {_READ_ONLY}.", field="db")
        engine = None if write else sqlite_file.read_only_engine(path)
        return sqlite_file.begin(engine or self._engine, path, write=write)

    @contextmanager
    def _write_transaction(self) -> Iterator[Connection]:
        """Yield a connection that holds the write lock, and commit if the block succeeds."""
        address = self.address
        path = address.place if isinstance(address.place, Path) else None
        missing = path is not None and file_identity(path) is None
        made = None
        try:
            with self._begin(True) as connection:
                schema = _schema_of(connection, address)
                if schema != SCHEMA and path is None:
                    postgres.take_turn(connection, _SCHEMA_LOCK, f"the store {address}")
                    schema = _schema_of(connection, address)
                made = path if missing and schema is None else None
                try:
                    if schema != SCHEMA:
                        _migrate(connection, address, schema)
                    yield connection
                    connection.commit()
                except BaseException:
                    # A refused first command leaves no file. It goes while the lock is still held.
                    if made and os.name != "nt":
                        with suppress(OSError):
                            made.unlink()
                    raise
                made = None
                if path is not None:
                    sqlite_file.use_write_ahead_log(connection)
        except BaseException:
            if made and os.name == "nt":  # where a file that is open anywhere cannot be deleted
                with suppress(OSError):
                    if not made.stat().st_size:
                        made.unlink()
            raise

    @contextmanager
    def _read_transaction(self) -> Iterator[Connection]:
        """Yield a connection for reading, upgrading an older store first."""
        address = self.address
        schema = None
        if isinstance(address.place, URL) or file_identity(address.place) is not None:
            with self._begin(False) as connection:
                schema = _schema_of(connection, address)
                if schema == SCHEMA:
                    yield connection
                    return
        if schema is None:  # reading never creates a store, so an empty one stands in for it
            with sqlite_engine(None).connect() as connection:
                Row.metadata.create_all(connection)
                yield connection
            return
        with self._write_transaction():
            pass
        with self._read_transaction() as connection:
            yield connection
