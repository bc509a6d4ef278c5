"""What is particular to a store in PostgreSQL: connecting, locking and the encoding of text."""

from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, func, select
from sqlalchemy.exc import ArgumentError

from graders.errors import Invalid, QbankError
from qbank.store.address import Address
from qbank.store.waiting import announce_wait

NOT_UTF8 = (
    "the database is not in UTF-8, so it cannot hold every name and symbol. "
    "Make one that is: createdb --encoding UTF8 --template template0 NAME"
)
# Enough connections stay open for each of a server's threads, as opening one is slow.
_POOL = {"pool_size": 10, "max_overflow": -1}


def postgres_engine(address: Address, url: URL) -> Engine:
    options = {"connect_timeout": url.query.get("connect_timeout", 15), "client_encoding": "utf8"}
    try:
        engine = create_engine(url, pool_pre_ping=True, connect_args=options, **_POOL)
        from psycopg.types.string import StrDumperUnknown
    except ImportError as error:
        raise QbankError('PostgreSQL needs a driver: pip install "psycopg[binary]"') from error
    except (ArgumentError, ValueError):
        raise Invalid(f"The options after ? in {address} are not understood.", field="db") from None

    class TextWithoutNul(StrDumperUnknown):
        """PostgreSQL refuses a whole statement for one NUL, so that becomes U+FFFD instead."""

        def dump(self, obj: str) -> bytes:
            return obj.replace("\0", "\ufffd").encode(errors="replace")

    @event.listens_for(engine, "connect")
    def register(connection: Any, _: object) -> None:
        connection.adapters.register_dumper(str, TextWithoutNul)

    return engine


def holds_any_text(connection: Connection) -> bool:
    """Return whether the database keeps UTF-8. One in SQL_ASCII does, as it converts nothing."""
    return connection.exec_driver_sql("SHOW server_encoding").scalar() in ("UTF8", "SQL_ASCII")


def take_turn(connection: Connection, lock: int, what: str) -> None:
    """Hold the lock numbered `lock` until the transaction ends. `what` names it for the user."""
    if not connection.scalar(select(func.pg_try_advisory_xact_lock(lock))):
        announce_wait(what)
        connection.execute(select(func.pg_advisory_xact_lock(lock)))
