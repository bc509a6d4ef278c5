"""The second schema. Each step below makes one change, on SQLite and on PostgreSQL."""

import json
import zlib
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def _required(kind: type[sa.types.TypeEngine[Any]], names: str) -> list[sa.Column[Any]]:
    """Return a column that may not be null for each of `names`, which spaces separate."""
    return [sa.Column(name, kind, nullable=False) for name in names.split()]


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


def _add_summaries() -> None:
    op.create_table(
        "qbank_summary",
        sa.Column("test_id", sa.Integer, primary_key=True),
        sa.Column("series_id", sa.Integer, primary_key=True),
        sa.Column("part", sa.String, primary_key=True),
        sa.Column("stamp", sa.String, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )


def _add_series() -> None:
    """Add the tables for series, their tests, and the mailing of progress cards."""

    op.create_table(
        "qbank_series",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("folded_name", sa.String, nullable=False, unique=True),
        *_required(sa.String, "name made"),
        *_required(sa.Integer, "best"),
        *_required(sa.LargeBinary, "roster"),
    )
    op.create_table(
        "qbank_series_test",
        sa.Column("test_id", sa.Integer, sa.ForeignKey("qbank_test.id"), primary_key=True),
        sa.Column("series_id", sa.Integer, sa.ForeignKey("qbank_series.id"), nullable=False),
        *_required(sa.Integer, "position"),
        *_required(sa.String, "stamp"),
        *_required(sa.LargeBinary, "batches marks details"),
    )
    op.create_table(
        "qbank_mail",
        sa.Column("series_id", sa.Integer, sa.ForeignKey("qbank_series.id"), primary_key=True),
        sa.Column("roll", sa.String, primary_key=True),
        *_required(sa.String, "address digest error made claim"),
        *_required(sa.Float, "claimed_until"),
    )


def _add_accounts_and_tasks() -> None:
    """Add the tables of the web app: staff, shared secrets, failed sign-ins and long work."""

    op.create_table(
        "qbank_account",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("folded_login", sa.String, nullable=False, unique=True),
        *_required(sa.String, "login name role password_hash stamp made"),
        *_required(sa.Boolean, "active"),
        *_required(sa.String, "collected"),
    )
    op.create_table(
        "qbank_secret",
        sa.Column("name", sa.String, primary_key=True),
        *_required(sa.String, "value"),
    )
    op.create_table(
        "qbank_guess",
        sa.Column("target", sa.String, primary_key=True),
        *_required(sa.Integer, "failures"),
        *_required(sa.Float, "latest"),
    )
    op.create_table(
        "qbank_task",
        sa.Column("id", sa.String, primary_key=True),
        *_required(sa.Integer, "account done total"),
        *_required(sa.String, "made server state stage"),
        *_required(sa.Float, "heartbeat"),
        *_required(sa.LargeBinary, "request outcome"),
    )
    op.create_index("ix_qbank_task_made", "qbank_task", ["made"])


def _add_sittings_and_practice() -> None:
    """Add the tables for candidates: logins, seats, released results, challenges and practice."""

    def test_id(**options: Any) -> sa.Column[int]:
        return sa.Column("test_id", sa.Integer, sa.ForeignKey("qbank_test.id"), **options)

    op.create_table(
        "qbank_login",
        sa.Column("id", sa.Integer, primary_key=True),
        *_required(sa.String, "roll_identity roll name code stamp"),
    )
    op.create_table(
        "qbank_seat",
        test_id(primary_key=True),
        sa.Column("login_id", sa.Integer, primary_key=True),
        *_required(sa.Float, "opens closes started ended last_seen"),
        *_required(sa.Integer, "minutes extra_seconds moves save_number answered times_collected"),
        *_required(sa.Boolean, "pending"),
        *_required(sa.String, "roll name batch set_name ended_by token browser work late_work"),
    )
    op.create_table("qbank_release", test_id(primary_key=True), *_required(sa.String, "made"))
    op.create_table(
        "qbank_challenge",
        sa.Column("id", sa.Integer, primary_key=True),
        test_id(nullable=False),
        *_required(sa.Integer, "login_id"),
        *_required(sa.String, "set_name label proposed reason made reply"),
    )
    op.create_table(
        "qbank_practice",
        sa.Column("learner", sa.String, primary_key=True),
        sa.Column("template", sa.String, primary_key=True),
        *_required(sa.Integer, "attempts correct"),
        *_required(sa.Float, "latest due"),
        *_required(sa.String, "card form ask"),
    )
    op.create_table(
        "qbank_exercise",
        sa.Column("learner", sa.String, primary_key=True),
        *_required(sa.LargeBinary, "content"),
    )
    for table, column in (
        ("qbank_login", "roll_identity"),
        ("qbank_seat", "login_id"),
        ("qbank_seat", "pending"),
        ("qbank_challenge", "test_id"),
    ):
        op.create_index(f"ix_{table}_{column}", table, [column])


def upgrade() -> None:
    _add_series()
    _let_sheets_merge()
    _add_totals()
    _add_summaries()
    _mark_simulated_tests()
    _add_accounts_and_tasks()
    _add_sittings_and_practice()
