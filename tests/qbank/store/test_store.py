import socket
import sqlite3
from contextlib import closing
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pandas as pd
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from hypothesis import given
from hypothesis import strategies as st
from sqlalchemy import make_url

import qbank
from generators.question import Cover, Paper, Part, Question, Section
from graders.items import Choice, FifthBubble, FollowThrough, Item, Rules, Slip, Source
from graders.keys import NumberKey, Point, PointGroup, PointsKey, Range, Tolerance
from qbank.store import Candidate, StoredTest, connection, migrations, open_store
from qbank.store.answers import join_rows, split_row, split_rows
from qbank.store.tables import VERSION_TABLE, Row


def test_a_test_comes_back_as_it_went_in(either):
    angle = NumberKey((Range(Decimal("0.0"), Decimal("1.50")),), Decimal(360))
    follows = FollowThrough(
        "a[0] * b",
        (("a", (0.1, 2)), ("b", True)),
        (Source("5a", "a", 0),),
        Tolerance(0, Decimal("0.02"), Decimal(0), Decimal(360)),
    )
    points = PointsKey(
        (PointGroup("Why", (Point("Heat", (("heat",),)),), 1, Fraction(1, 2), True),)
    )
    long = Item("5b", "LONG", angle, Fraction(5, 3), within=("5",), unit="°", follows=follows)
    parts = (
        Part("Find it.", replace(long, slips=(Slip("Radians.", angle),)), "1°"),
        Part("Explain.", Item("5c", "WRITTEN", points, Fraction(1), section="यांत्रिकी")),
    )
    question = Question("t", "long", "$x$", parts, "data:image/png;base64,AA", "So.", "<svg/>", "5")
    paper = Paper("21/ME/1", (*either.questions("A"), question))
    choice = Choice(("1", "2", "3"), 2, "best", ("1",), (("2", "3"),))
    test = StoredTest(
        "परीक्षा'; --",
        Cover("Title", 180, ("No phones.",), (Section("A", "Answer all."),), "gate-me"),
        Rules(True, FifthBubble(Fraction(1, 3), Fraction(1, 10)), (choice,)),
        seed=2**70,
        roster=(Candidate("007", "Candidate 7", "21/ME/1", "seven@example.org"),),
    )
    with open_store(write=True) as store:
        store.add_test(test, [paper], {"t": "title: T"})
    with open_store() as store:
        assert store.test(test.name) == replace(test, sets=("21/ME/1",))
        assert store.paper(test, "21/ME/1") == paper
        assert store.templates(test) == {"t": "title: T"}


@given(st.lists(st.tuples(*[st.text("a1.\t\n\r\0\\tn\"' #\ufeff\x1a\u2028०")] * 2), min_size=1))
def test_answers_are_stored_as_typed(rows):
    def categorical(cells):
        distinct = list(dict.fromkeys(cells))
        codes = [distinct.index(cell) for cell in cells]
        return pd.Categorical.from_codes(codes, pd.Index(distinct, dtype=object))

    lines = list(join_rows([categorical(cells) for cells in zip(*rows, strict=True)]))
    assert [tuple(split_row(line)) for line in lines] == rows
    columns = [[cells[code] for code in codes] for codes, cells in split_rows(lines)]
    assert list(zip(*columns, strict=True)) == rows


def test_the_migrations_make_the_tables_that_the_code_expects(either):
    either.make()
    with open_store() as store:
        context = MigrationContext.configure(
            store.connection, opts={"version_table": VERSION_TABLE}
        )
        assert compare_metadata(context, Row.metadata) == []


def test_a_name_in_use_is_refused_in_any_capitals(either):
    either.make()
    with pytest.raises(qbank.QbankError, match="already a test called 'mock'"):
        either.make(name="MOCK")


def test_a_failed_transaction_keeps_nothing(either):
    def papers():
        yield Paper("A", either.questions("A"))
        raise KeyboardInterrupt

    either.make(name="other")
    before = either.state()
    with pytest.raises(KeyboardInterrupt):
        either.make(papers=papers())
    assert either.state() == before


def test_reading_or_a_refused_first_command_makes_no_store(office):
    office.run("tests")
    assert "no test called 'mock'" in office.run("grade", "mock", "sheet.csv", status=1)
    assert list(Path().iterdir()) == []


def test_a_newer_store_is_refused_untouched(either):
    either.make()
    with open_store(write=True) as store:
        store.connection.exec_driver_sql(f"UPDATE {VERSION_TABLE} SET version_num = '0999'")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    for command in (["tests"], ["delete", "mock", "--yes"]):
        assert "newer qbank" in either.run(*command, status=1)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize("content", [b"x", b"roll,name\n1,Candidate 1\n" * 50, None])
def test_a_file_that_is_not_a_store_is_refused_untouched(office, content):
    path = Path("qbank.db")
    if content:
        path.write_bytes(content)
    else:
        with closing(sqlite3.connect(path)) as other:
            other.execute("CREATE TABLE fees (roll)")
    before = path.read_bytes()
    for command in (["tests"], ["delete", "mock", "--yes"]):
        assert "not a qbank store" in office.run(*command, status=1)
    assert (list(Path().iterdir()), path.read_bytes()) == ([path], before)


def test_a_truncated_store_is_called_damaged(office):
    office.make()
    path = Path("qbank.db")
    path.write_bytes(path.read_bytes()[:9000])
    assert "damaged" in office.run("tests", status=1)


@pytest.mark.parametrize("succeeds", [True, False])
def test_a_migration_takes_a_backup_first(office, monkeypatch, succeeds):
    def upgrade(open_connection):
        assert Path("qbank.db.0002.backup").exists()
        open_connection.exec_driver_sql("ALTER TABLE qbank_test ADD COLUMN later")
        if not succeeds:
            raise KeyboardInterrupt
        open_connection.exec_driver_sql(f"UPDATE {VERSION_TABLE} SET version_num = '0003'")

    def dump(path):
        with closing(sqlite3.connect(path)) as file:
            return list(file.iterdump())

    office.make()
    before = dump("qbank.db")
    monkeypatch.setattr(connection, "SCHEMA", "0003")
    monkeypatch.setattr(migrations, "upgrade", upgrade)
    assert ("mock" in office.run("tests", status=0 if succeeds else 1)) == succeeds
    assert dump("qbank.db.0002.backup") == before
    assert (dump("qbank.db") == before) != succeeds


@pytest.mark.parametrize("name", ["my tests?#%20.db", "sqlite:///परीक्षा.db"])
def test_a_store_may_have_any_file_name(office, monkeypatch, name):
    monkeypatch.setenv("QBANK_DB", name)
    office.make()
    assert [path.name for path in Path().iterdir()] == [name.removeprefix("sqlite:///")]


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://user:s3cret@with@/db",
        "postgresql://user:s3cret@:port/db",
        "postgresql:/user:s3cret@/db",
        "postgresql//user:s3cret@/db",
        "user:s3cret@/db",
        "mysql://user:s3cret@/db",
        "dbname=db password=s3cret",
    ],
)
def test_an_address_that_is_not_understood_is_not_quoted(office, monkeypatch, url):
    monkeypatch.setattr(
        connection.Database, "_begin", lambda *_: pytest.fail("it tried to connect")
    )
    said = office.run("tests", "--db", url, status=1)
    assert "not understood" in said
    assert "s3cret" not in said


@pytest.mark.parametrize("url", ["user:s3cret@{}/db", "user@{}/db?password=s3cret"])
def test_a_server_that_is_down_is_named_without_the_password(office, url):
    with socket.socket() as silent:  # holds the port, and does not listen
        silent.bind(("127.0.0.1", 0))
        server = f"127.0.0.1:{silent.getsockname()[1]}"
        said = office.run("tests", "--db", f"postgresql://{url.format(server)}", status=1)
    assert f"@{server}/db" in said
    assert "s3cret" not in said


def test_a_password_is_never_printed(office, postgres):
    url = make_url(postgres)
    nowhere = url.set(database="no_such_database")
    in_query = nowhere._replace(password=None).update_query_dict({"password": "s3cret"})
    for address in (url, url.set(password="s3cret"), nowhere, in_query):
        given = address.render_as_string(hide_password=False)
        said = office.run("delete", "mock", "--yes", "--db", given, status=1)
        assert "postgresql://" in said
        assert "s3cret" not in said
        assert not url.password or f":{url.password}@" not in said
