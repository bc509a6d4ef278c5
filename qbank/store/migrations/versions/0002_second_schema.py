"""The second schema. Each step below makes one change, on SQLite and on PostgreSQL."""

import json
import zlib

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def _mark_simulated_tests() -> None:
    """Add `simulated`, and set it on the tests that `qbank demo` made.

    Those all have one title and one seed. A title that merely ends alike is a real test's.
    """
    column = sa.Column("simulated", sa.Boolean, nullable=False, server_default=sa.false())
    op.add_column("qbank_test", column)
    tests = sa.table("qbank_test", sa.column("id"), sa.column("details"), sa.column("simulated"))
    connection = op.get_bind()
    for test_id, packed in connection.execute(sa.select(tests.c.id, tests.c.details)).all():
        try:
            details = json.loads(zlib.decompress(packed))["content"]
        except (zlib.error, ValueError):
            continue  # One damaged test must not keep the others from opening.
        title = details["cover"]["title"]
        if title == "Demonstration test (simulated class)" and details["seed"] == 1:
            connection.execute(tests.update().where(tests.c.id == test_id).values(simulated=True))


def _let_sheets_merge() -> None:
    """Give each sheet its batch, and a record of the files that its cells came from."""
    for name, kind, empty in (
        ("batch", sa.String, ""),
        ("origin", sa.Integer, "0"),
        ("places", sa.String, ""),
    ):
        op.add_column("qbank_response", sa.Column(name, kind, nullable=False, server_default=empty))


def _add_totals() -> None:
    op.create_table(
        "qbank_totals",
        sa.Column("test_id", sa.Integer, sa.ForeignKey("qbank_test.id"), primary_key=True),
        sa.Column("stamp", sa.String, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )


def upgrade() -> None:
    _let_sheets_merge()
    _add_totals()
    _mark_simulated_tests()
