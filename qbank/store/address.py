"""Which store the user means: a SQLite file or a PostgreSQL database."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from graders.errors import Invalid, mention

if TYPE_CHECKING:
    from sqlalchemy import URL

DEFAULT_STORE = "qbank.db"

# This also matches a mistyped URL, whose password would be printed if it were taken for a file.
_LOOKS_LIKE_URL = re.compile(r"[A-Za-z][\w+.-]+:/|.*://|.{2,}:[^\\]*@|.*\bpassword *=", re.DOTALL)


@dataclass(frozen=True)
class Address:
    """The path of a SQLite file or the URL of a database. Printing it never shows the password."""

    place: "Path | URL"

    def __repr__(self) -> str:
        if isinstance(self.place, Path):
            return str(self.place)
        return self.place.set(drivername="postgresql", query={}).render_as_string()

    def hide_password(self, message: str) -> str:
        """Return `message` with this address's password replaced by stars."""
        if not isinstance(self.place, Path):
            query = self.place.normalized_query
            given = (value for name in query if "password" in name for value in query[name])
            for secret in filter(None, (self.place.password, *given)):
                message = message.replace(secret, "***")
        return message


def address_of(db: str | Path | None, folder: Path = Path()) -> Address:
    """Return the store that `db` names, else QBANK_DB, else the default file in `folder`."""
    given = str(db or os.environ.get("QBANK_DB") or DEFAULT_STORE)
    if not _LOOKS_LIKE_URL.match(given):
        return Address(folder / Path(given).expanduser())

    from sqlalchemy import make_url
    from sqlalchemy.exc import ArgumentError

    # The address is not quoted: if it cannot be parsed, its password cannot be found and hidden.
    refusal = Invalid(
        f"The store's address ({mention('db')} or QBANK_DB) is not understood. Give a file name, "
        "sqlite:///FILE or postgresql://USER:PASSWORD@HOST/DATABASE. "
        "In a password, write @ as %40 and / as %2F.",
        field="db",
    )
    try:
        url = make_url(given)
    except (ArgumentError, ValueError):
        raise refusal from None
    kind = url.get_backend_name()
    if kind == "sqlite" and not url.host and url.database and url.database != ":memory:":
        return Address(folder / url.database)
    after_password = given.partition("@")[2]
    if kind in ("postgresql", "postgres") and not (url.password and "@" in after_password):
        return Address(url.set(drivername="postgresql+psycopg"))
    raise refusal


def sqlite_uri(path: Path, mode: str) -> str:
    """Return the URI that opens the file `path` in one of SQLite's modes, such as rw or rwc."""
    escaped = re.sub("[%?#]", lambda found: f"%{ord(found[0]):02X}", path.absolute().as_posix())
    return f"file://{'' if escaped.startswith('/') else '/'}{escaped}?mode={mode}"
