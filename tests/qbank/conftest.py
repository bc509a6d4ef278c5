"""A small test whose marks can be added up in the head, in a store of either kind.

    Set A: Q1 brake B, Q2 gear A, Q3 shaft 1.2 to 1.4, Q4 facts A;C
    Set B: Q1 shaft 2.2 to 2.4, Q2 facts B;D, Q3 brake A, Q4 gear D

The brake earns 2 or loses 2/3, the gear earns 1 or loses 1/3, and the others earn 2: 7 in all.
"""

import csv
import os
import secrets
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from click.testing import CliRunner
from sqlalchemy import NullPool, create_engine, make_url, select

from generators.question import Cover, Paper, Part, Question
from graders.items import Item
from graders.keys import NumberKey, OptionKey, Range
from qbank.cli import main
from qbank.store import Candidate, StoredTest, open_store
from qbank.store.tables import Row


def _options(label, template, kind, key, marks, identities):
    item = Item(
        label,
        kind,
        OptionKey((key,)),
        Fraction(marks),
        Fraction(marks, 3) if kind == "MCQ" else Fraction(0),
        template=template,
        options=("north", "east", "south", "west"),
        identities=identities,
    )
    return Question(template, kind.lower(), "Which?", (Part("", item),), label=label)


def _number(label, low, high):
    key = NumberKey((Range(Decimal(low), Decimal(high)),))
    item = Item(label, "NAT", key, Fraction(2), template="shaft")
    return Question("shaft", "nat", "How much?", (Part("", item),), label=label)


_PAPERS = {
    "A": (
        _options("1", "brake", "MCQ", "B", 2, ("slip:0", "key", "slip:1", "")),
        _options("2", "gear", "MCQ", "A", 1, ("key", "slip:0", "slip:1", "slip:2")),
        _number("3", "1.2", "1.4"),
        _options("4", "facts", "MSQ", "AC", 2, ("t1", "f1", "t2", "f2")),
    ),
    "B": (
        _number("1", "2.2", "2.4"),
        _options("2", "facts", "MSQ", "BD", 2, ("f2", "t3", "f3", "t1")),
        _options("3", "brake", "MCQ", "A", 2, ("key", "", "slip:2", "slip:0")),
        _options("4", "gear", "MCQ", "D", 1, ("slip:2", "slip:0", "slip:1", "key")),
    ),
}


class Office:
    """A working folder and its store, with the test `mock`."""

    def make(self, sets="AB", roster=(), name="mock", papers=None, **details):
        roster = tuple(Candidate(*fields) for fields in roster)
        test = StoredTest(name, Cover("Mock test"), roster=roster, **details)
        with open_store(write=True) as store:
            return store.add_test(test, papers or [Paper(s, _PAPERS[s]) for s in sets])

    def questions(self, name):
        return _PAPERS[name]

    def sheet(self, *rows, file="sheet.csv", header="roll,set,Q1,Q2,Q3,Q4"):
        path = Path(file)
        path.parent.mkdir(exist_ok=True)
        path.write_text("\n".join((header, *rows)) + "\n", encoding="utf-8")
        return path

    def run(self, *arguments, status=0, input=None):
        result = CliRunner().invoke(
            main, list(map(str, arguments)), input=input, catch_exceptions=False
        )
        assert result.exit_code == status, result.output
        return result.stderr if status else result.stdout

    def grade(self, *rows, flags=(), status=0, **sheet):
        return self.run("grade", "mock", self.sheet(*rows, **sheet), *flags, status=status)

    def table(self, file, *columns):
        with Path("exports/mock", file).open(encoding="utf-8-sig", newline="") as text:
            return [tuple(row[column] for column in columns) for row in csv.DictReader(text)]

    def totals(self):
        return dict(self.table("results.csv", "roll", "total"))

    def statuses(self):
        return dict(self.table("results.csv", "roll", "status"))

    def state(self):
        """Every stored row and every exported file."""
        with open_store() as store:
            rows = {
                name: set(map(tuple, store.connection.execute(select(table))))
                for name, table in Row.metadata.tables.items()
            }
        return rows, {p: p.read_bytes() for p in Path("exports").rglob("*") if p.is_file()}


@pytest.fixture
def postgres():
    """The URL of an empty schema on the server that QBANK_TEST_POSTGRES names."""
    if not (given := os.environ.get("QBANK_TEST_POSTGRES")):
        pytest.skip("QBANK_TEST_POSTGRES does not hold the URL of a PostgreSQL server")
    url, schema = make_url(given), f"test_{secrets.token_hex(6)}"
    engine = create_engine(url.set(drivername="postgresql+psycopg"), poolclass=NullPool)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"CREATE SCHEMA {schema}")
    own = url.update_query_dict({"options": f"-csearch_path={schema}"})
    yield own.render_as_string(hide_password=False)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")


@pytest.fixture
def office(folder):
    return Office()


@pytest.fixture(params=["sqlite", "postgresql"])
def either(request, office, monkeypatch):
    """The office, once with each kind of store."""
    if request.param == "postgresql":
        monkeypatch.setenv("QBANK_DB", request.getfixturevalue("postgres"))
    return office


@pytest.fixture
def mixed(office):
    """The office, whose test has Q1 and Q2 of set A, then two long questions of 5 marks, key 9."""
    key = NumberKey((Range(Decimal(9), Decimal(9)),))
    items = (Item(label, "LONG", key, Fraction(5), template=f"long-{label}") for label in "34")
    long = (Question(i.template, "long", "Find it.", (Part("", i),), label=i.label) for i in items)
    office.papers = [Paper("A", (*_PAPERS["A"][:2], *long))]
    office.make(papers=office.papers)
    return office
