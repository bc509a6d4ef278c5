"""Finding the store, checking that it is one, and holding one transaction on it."""

import os
import re
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, inspect, text
from sqlalchemy.exc import ArgumentError, DBAPIError

from graders.errors import QbankError
from qbank.files import Batch
from qbank.store.address import Address, sqlite_uri
from qbank.store.tables import SCHEMA, VERSION_TABLE, Row

_WAIT = 600  # seconds that a command waits for another to finish with a SQLite store
_SCHEMA_LOCK = 0x7162616E6B  # "qbank"


def _not_a_store(address: Address) -> QbankError:
    return QbankError(f"{address} is not a qbank store, and was left as it is. Check --db.")


def _explained(error: DBAPIError, address: Address) -> QbankError:
    code = getattr(error.orig, "sqlite_errorname", "")
    if code == "SQLITE_NOTADB":
        return _not_a_store(address)
    if code.startswith("SQLITE_CORRUPT"):
        cause = "it is damaged. Go back to a copy of it"
    elif code.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        cause = "another program is using it. Try again when that has finished"
    elif code.startswith(("SQLITE_FULL", "SQLITE_IOERR")):
        cause = "the disk is full or failing. Free some space and try again"
    elif code.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_PERM")):
        cause = "it or its folder is read-only or missing. Name another store with --db"
    else:
        said = address.hide_password(str(error.orig)).strip().partition("\n")[0]
        cause = f"{said.rstrip('.')}. Check --db or QBANK_DB"
    return QbankError(f"Cannot use the store {address}: {cause}.")


def _schema_of(connection: Connection, address: Address) -> str | None:
    """The store's schema, or None for an empty database. Anything else is refused."""
    tables = inspect(connection).get_table_names()
    if VERSION_TABLE not in tables:
        if tables and isinstance(address.place, Path):  # a server's database may be shared
            raise _not_a_store(address)
        return None
    schema = str(connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}")))
    if not (re.fullmatch("[0-9]{4}", schema) and "0001" <= schema <= SCHEMA):
        raise QbankError(
            f"{address} was written by a newer qbank, and was left as it is. "
            "Upgrade qbank to open it."
        )
    return schema


def _migrate(connection: Connection, address: Address, schema: str | None) -> None:
    from qbank.store.migrations import upgrade  # alembic is slow to import

    if schema and isinstance(address.place, Path):
        backup = address.place.with_name(f"{address.place.name}.{schema}.backup")
        with Batch() as batch, batch.file(backup) as copy:
            # Through SQLite: to close a plain handle on the file would drop this process's lock.
            source, target = sqlite3.connect(address.place), sqlite3.connect(copy)
            try:
                source.backup(target)
            except sqlite3.Error as error:
                raise OSError(str(error)) from error
            finally:
                source.close()
                target.close()
            shutil.copymode(address.place, copy)
    upgrade(connection)


def _identity(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except OSError:
        return None


def _sqlite_engine(uri: str) -> Engine:
    def connect() -> sqlite3.Connection:
        return sqlite3.connect(uri, _WAIT, isolation_level=None, uri=True)

    return create_engine("sqlite://", creator=connect, poolclass=NullPool)


def _postgres_engine(address: Address, url: URL) -> Engine:
    try:
        return create_engine(
            url,
            pool_pre_ping=True,
            max_overflow=-1,
            connect_args={"connect_timeout": url.query.get("connect_timeout", 15)},
        )
    except ImportError as error:
        raise QbankError('PostgreSQL needs a driver: pip install "qbank[postgres]"') from error
    except (ArgumentError, ValueError):
        raise QbankError(f"The options after ? in {address} are not understood.") from None


class Database:
    """The one engine of a store. Threads may share it, as each transaction has its connection."""

    def __init__(self, address: Address) -> None:
        self.address = address
        if isinstance(address.place, Path):
            self._engine = _sqlite_engine(sqlite_uri(address.place, "rwc"))
        else:
            self._engine = _postgres_engine(address, address.place)

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def transaction(self, *, write: bool) -> Iterator[Connection]:
        """Connect to a store of today's schema, and commit if `write` and the block succeeds."""
        try:
            with self._writing() if write else self._reading() as connection:
                yield connection
        except DBAPIError as error:
            raise _explained(error, self.address) from None

    def _begin(self, write: bool) -> Connection:
        path = self.address.place
        if not isinstance(path, Path):
            level = "READ COMMITTED" if write else "REPEATABLE READ"
            return self._engine.connect().execution_options(isolation_level=level)
        if path.is_dir():
            raise QbankError(f"{path} is a folder. Give --db a file, such as qbank.db.")
        if path.is_file() and path.stat().st_size == 1:
            raise _not_a_store(self.address)  # SQLite would take it for an empty database
        while True:
            connection = self._engine.connect()
            opened = _identity(path)
            try:
                # A writer takes the lock at once, so that what it reads stays true.
                connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
            except BaseException:
                connection.close()
                raise
            if not write or (opened is not None and opened == _identity(path)):
                return connection
            connection.close()  # a first command failed meanwhile, and took its empty file away

    @contextmanager
    def _writing(self) -> Iterator[Connection]:
        address = self.address
        path = address.place if isinstance(address.place, Path) else None
        missing = path is not None and _identity(path) is None
        made = None
        try:
            with self._begin(True) as connection:
                schema = _schema_of(connection, address)
                if schema != SCHEMA and path is None:
                    connection.execute(text(f"SELECT pg_advisory_xact_lock({_SCHEMA_LOCK})"))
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
        except BaseException:
            if made and os.name == "nt":  # where a file that is open anywhere cannot be deleted
                with suppress(OSError):
                    if not made.stat().st_size:
                        made.unlink()
            raise

    @contextmanager
    def _reading(self) -> Iterator[Connection]:
        address = self.address
        schema = None
        if isinstance(address.place, URL) or _identity(address.place) is not None:
            with self._begin(False) as connection:
                schema = _schema_of(connection, address)
                if schema == SCHEMA:
                    yield connection
                    return
        if schema is None:  # reading never creates a store, so an empty one stands in for it
            with _sqlite_engine(":memory:").connect() as connection:
                Row.metadata.create_all(connection)
                yield connection
            return
        with self._writing():
            pass
        with self._reading() as connection:
            yield connection
