"""Finding the store, checking that it is one, and holding one transaction on it."""

import os
import re
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import URL, Connection, NullPool, create_engine, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError

from graders.errors import QbankError
from qbank.files import Batch
from qbank.store.tables import SCHEMA, VERSION_TABLE, Row

_WAIT = 600  # seconds that a command waits for another to finish with a SQLite store
_SCHEMA_LOCK = 0x7162616E6B  # "qbank"
# Also a mistyped URL, whose password would be printed if it were taken for a file's name.
_URL = re.compile(r"[A-Za-z][\w+.-]+:/|.*://|.{2,}:[^\\]*@|.*\bpassword *=", re.DOTALL)


@dataclass(frozen=True)
class Address:
    """A SQLite file or a PostgreSQL database. It prints without its password."""

    place: Path | URL

    def __repr__(self) -> str:
        if isinstance(self.place, Path):
            return str(self.place)
        return self.place.set(drivername="postgresql", query={}).render_as_string()

    def hide_password(self, message: str) -> str:
        if isinstance(self.place, URL):
            query = self.place.normalized_query
            given = (value for name in query if "password" in name for value in query[name])
            for secret in filter(None, (self.place.password, *given)):
                message = message.replace(secret, "***")
        return message


def address_of(db: str | Path | None) -> Address:
    """The store that `db` names: by default QBANK_DB, else qbank.db."""
    given = db or os.environ.get("QBANK_DB") or "qbank.db"
    if not _URL.match(str(given)):
        return Address(Path(given).expanduser())
    # Never quoted in a message: where it cannot be parsed, its password cannot be found.
    refusal = QbankError(
        "The store's address (--db or QBANK_DB) is not understood. Give a file name, "
        "sqlite:///FILE or postgresql://USER:PASSWORD@HOST/DATABASE. "
        "In a password, write @ as %40 and / as %2F."
    )
    try:
        url = make_url(str(given))
    except (ArgumentError, ValueError):
        raise refusal from None
    kind = url.get_backend_name()
    if kind == "sqlite" and not url.host and url.database and url.database != ":memory:":
        return Address(Path(url.database))
    after_password = str(given).partition("@")[2]
    if kind in ("postgresql", "postgres") and not (url.password and "@" in after_password):
        return Address(url.set(drivername="postgresql+psycopg"))
    raise refusal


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


def _sqlite(target: str) -> Connection:
    def connect() -> sqlite3.Connection:
        return sqlite3.connect(target, _WAIT, isolation_level=None, uri=True)

    return create_engine("sqlite://", creator=connect, poolclass=NullPool).connect()


def _identity(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except OSError:
        return None


def _locked(path: Path, write: bool) -> Connection:
    while True:
        connection = _sqlite(f"file:{_quoted(path)}?mode={'rwc' if write else 'rw'}")
        opened = _identity(path)
        try:
            # A writer takes the lock at once, so that what it reads stays true until it commits.
            connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
        except BaseException:
            connection.close()
            raise
        if not write or (opened is not None and opened == _identity(path)):
            return connection
        connection.close()  # a first command failed meanwhile, and took its empty file away


def _quoted(path: Path) -> str:
    escaped = re.sub("[%?#]", lambda found: f"%{ord(found[0]):02X}", path.absolute().as_posix())
    return f"//{escaped}" if escaped.startswith("/") else f"///{escaped}"


def _connect(address: Address, write: bool) -> Connection:
    if isinstance(address.place, Path):
        if address.place.is_dir():
            raise QbankError(f"{address} is a folder. Give --db a file, such as qbank.db.")
        if address.place.is_file() and address.place.stat().st_size == 1:
            raise _not_a_store(address)  # SQLite would take it for an empty database
        return _locked(address.place, write)
    try:
        engine = create_engine(
            address.place,
            poolclass=NullPool,
            isolation_level="READ COMMITTED" if write else "REPEATABLE READ",
            connect_args={"connect_timeout": address.place.query.get("connect_timeout", 15)},
        )
    except ImportError as error:
        raise QbankError('PostgreSQL needs a driver: pip install "qbank[postgres]"') from error
    except (ArgumentError, ValueError):
        raise QbankError(f"The options after ? in {address} are not understood.") from None
    return engine.connect()


@contextmanager
def _writing(address: Address) -> Iterator[Connection]:
    path = address.place if isinstance(address.place, Path) else None
    missing = path is not None and _identity(path) is None
    made = None
    try:
        with _connect(address, True) as connection:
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
def _reading(address: Address) -> Iterator[Connection]:
    schema = None
    if isinstance(address.place, URL) or _identity(address.place) is not None:
        with _connect(address, False) as connection:
            schema = _schema_of(connection, address)
            if schema == SCHEMA:
                yield connection
                return
    if schema is None:  # reading never creates a store, so an empty one stands in for it
        with _sqlite(":memory:") as connection:
            Row.metadata.create_all(connection)
            yield connection
        return
    with _writing(address):
        pass
    with _reading(address) as connection:
        yield connection


@contextmanager
def transaction(address: Address, write: bool) -> Iterator[Connection]:
    """A connection to a store of today's schema, committed if `write` and the block succeeds."""
    try:
        with (_writing if write else _reading)(address) as connection:
            yield connection
    except DBAPIError as error:
        raise _explained(error, address) from None
