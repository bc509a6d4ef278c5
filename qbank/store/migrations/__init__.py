"""Alembic's scripts. Revisions are numbered 0001, 0002, and so on."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection


def upgrade(connection: Connection, schema: str = "head") -> None:
    """Bring a store to `schema`, by default today's, inside the transaction of `connection`."""
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    command.upgrade(config, schema)
