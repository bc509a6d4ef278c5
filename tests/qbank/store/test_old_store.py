"""A store written by the first release, which every later one must open, regrade and reprint.

Never make stores/0001.sqlite again. For a new format, keep another beside it. Its four tests:

objective     Sets A and B. An MCQ loses a third, and an MSQ is marked in part.
              Q1 900 N (1 mark), Q2 0.06 % with a drawing (2), Q3 and Q4 linked, 500 N and
              1500 N (2 each), Q5 even numbers (2), Q6 three members, with a picture (1),
              Q7 a match list (1). In B, Q2 was amended to take 0.05, and Q6 to take C. In A, Q7
              was dropped and brought back. The sheet of 003 was corrected from a second file.
conventional  The best two of three questions of 8. Q1 sizes a shaft for 600 N·m at 40 MPa:
              42.4 mm (4), 45 or 50 mm (1), 33.5 MPa (3). Q2 and Q3 are written.
personal      Two MCQs of 3 marks. A wrong answer loses 1, as does no bubble, which is allowed once.
outside       An imported key: B (1), A;C (2), 1.2 to 1.4 (2), B OR C (1), MTA (1), and Q6, which
              was dropped. An MCQ loses a quarter, and 9 is the code for a blank.
"""

import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import pytest
from sqlalchemy import MetaData, NullPool, create_engine, make_url

import qbank
from qbank.store.migrations import upgrade
from tests.engines import can_print
from tests.made_up_bank import rows_of

STORE = Path(__file__).with_name("stores") / "0001.sqlite"

RESULTS = {
    "objective": {
        "001": ("11.00", "11.00", "final"),
        "002": ("5.33", "11.00", "final"),  # −1/3 + 2 + 2 − 2/3 + two thirds of 2 + 1 + blank
        "003": ("3.00", "11.00", "provisional"),  # 1 + unreadable + 2 − 2/3 + 0 + 1 − 1/3
        "004": ("", "", "absent"),
    },
    "conventional": {
        # 53.5 mm is wrong, and 55 mm and 18.4 MPa follow from it: 4. The examiner gave 6.5 and 3.
        "1": ("10.50", "16.00", "final"),
        # 42.4 mm, 50 mm and the 24.4 MPa that follows: 8. One of two marking points: 4.
        "2": ("12.00", "16.00", "provisional"),
    },
    "personal": {
        "001": ("6.00", "6.00", "final"),
        "002": ("-1.00", "6.00", "final"),  # wrong, and the fifth bubble
        "003": ("2.00", "6.00", "final"),  # no bubble, and right
        "004": ("-2.00", "6.00", "disqualified"),
    },
    "outside": {
        "11": ("7.00", "7.00", "final"),
        "12": ("1.75", "7.00", "final"),  # −1/4 + blank + 0 + 1 + 1
        "13": ("", "", "provisional"),  # two rows share the roll; 14 was withdrawn
    },
}
printing = pytest.mark.skipif(not can_print(), reason="needs Pango")


@pytest.fixture(autouse=True, params=["sqlite", "postgresql"])
def copy(request, folder, monkeypatch):
    """The old store as a file, and as the same rows under the first schema in PostgreSQL."""
    if request.param == "sqlite":
        shutil.copyfile(STORE, "qbank.db")
        return
    monkeypatch.setenv("QBANK_DB", url := request.getfixturevalue("postgres"))
    server = create_engine(make_url(url).set(drivername="postgresql+psycopg"), poolclass=NullPool)
    with server.begin() as target, create_engine(f"sqlite:///{STORE}").connect() as source:
        upgrade(target, "0001")
        (tables := MetaData()).reflect(source)
        for old in tables.sorted_tables:
            rows = source.execute(old.select()).mappings().all()
            if rows and old.name != "qbank_version":
                target.execute(old.insert(), [dict(row) for row in rows])
            if "id" in old.c:
                target.exec_driver_sql(f"SELECT setval('{old.name}_id_seq', 1000)")


def table(name, file, *columns):
    return [tuple(map(row.get, columns)) for row in rows_of(Path("exports", name, file))]


def results(name):
    rows = table(name, "results.csv", "roll", "total", "max", "status")
    return {row[0]: row[1:] for row in rows}


def text_of(name, file):
    with pypdfium2.PdfDocument(Path("exports", name, file)) as pdf:
        return " ".join(
            word for page in pdf for word in page.get_textpage().get_text_range().split()
        )


def test_it_lists_its_tests():
    listed = [(t.name, t.sets, t.graded, len(t.amendments)) for t in qbank.list_tests()]
    assert listed == [
        ("objective", 2, 3, 4),
        ("conventional", 1, 2, 0),
        ("personal", 4, 4, 0),
        ("outside", 1, 2, 1),
    ]


@pytest.mark.parametrize("name", RESULTS)
def test_it_regrades_to_the_same_totals(name):
    qbank.grade_sheets(name)
    assert results(name) == RESULTS[name]


def test_names_and_doubts_are_as_typed():
    qbank.grade_sheets("objective")
    assert table("objective", "results.csv", "name")[1] == ("परीक्षार्थी 2",)
    place = ("file", "row", "roll", "question", "value")
    doubt = ("corrected.csv", "2", "003", "2", "0.06\tor 6\\7")
    assert table("objective", "review.csv", *place) == [doubt]
    qbank.grade_sheets("outside")
    doubts = table("outside", "review.csv", "row", "roll")
    assert sorted(doubts) == [("4", "13"), ("5", "13"), ("7", "15")]


def test_it_takes_later_sheets_and_amendments(office):
    again = ("001,A,A,0.06,D,A,A;C,B,D", "003,A,B,,,,,,")  # as first sent
    header = "roll,set,Q1,Q2,Q3,Q4,Q5,Q6,Q7"
    hall = office.sheet(*again, "004,B,A,,,,,C,A", file="hall.csv", header=header)
    graded = qbank.grade_sheets("objective", hall)
    assert (graded.added, graded.replaced, graded.unchanged) == (1, 0, 1)
    assert results("objective") == RESULTS["objective"] | {"004": ("3.00", "11.00", "final")}

    qbank.amend_key("objective", 6, set="B", undo=True)  # C earned 1, and now loses 1/3
    qbank.amend_key("objective", 1, set="A", all_sets=True, key="A OR B")  # 1800 N in both
    totals = [total for total, _, _ in results("objective").values()]
    assert totals == ["11.00", "5.33", "3.00", "1.67"]


@printing
def test_it_reprints_every_kind_of_file():
    qbank.export_test("objective")
    keys = table("objective", "key.csv", "key")
    assert [key for (key,) in keys] == [
        *("A", "0.0588 to 0.0612", "D", "A", "A;C", "B", "D"),
        *("A", "0.05 to 0.0612", "D", "D", "B;C;D", "B OR C", "A"),
    ]
    paper = text_of("objective", "paper-A.pdf")
    for words in ("Objective test", "200 N and 700 N", "Gap 1.2 mm", "10 is even", "(P) Power"):
        assert words in paper
    with pypdfium2.PdfDocument("exports/objective/paper-A.pdf") as pdf:
        kinds = [type(drawn) for page in pdf for drawn in page.get_objects()]
    assert kinds.count(pypdfium2.PdfImage) == 1
    assert "One figure is enough." in text_of("objective", "key-B.pdf")
    assert "They add up to 900 N" in text_of("objective", "solutions-A.pdf")
    assert "Candidate 3" in text_of("objective", "sheets.pdf")
    assert "How many members" in Path("exports/objective/practice-B.html").read_text("utf-8")
    moodle = ElementTree.parse("exports/objective/moodle.xml").getroot()
    assert "How many members" in "".join(moodle.itertext())


@printing
def test_it_reprints_long_personal_and_imported_tests():
    qbank.export_test("conventional", only="paper,key")
    assert "Sketch a knuckle joint" in text_of("conventional", "paper-A.pdf")
    assert "The eye tears" in text_of("conventional", "key-A.pdf")
    qbank.export_test("personal", only="paper")
    assert text_of("personal", "papers.pdf").count("How many members") == 4
    qbank.export_test("outside", only="key")
    keys = [key for (key,) in table("outside", "key.csv", "key")]
    assert keys == ["B", "A;C", "1.2 to 1.4", "B OR C", "MTA", "DROPPED"]


@pytest.mark.parametrize(
    ("name", "ranked", "mean"),
    [
        ("objective", 3, 58 / 9),
        ("conventional", 2, 11.25),
        ("personal", 3, 7 / 3),
        ("outside", 2, 4.375),
    ],
)
def test_it_is_reported_on(name, ranked, mean):
    qbank.write_report(name, cards=name == "objective")
    summary = json.loads(Path("exports", name, "summary.json").read_text("utf-8"))
    assert (summary["candidates"], summary["mean"]) == (ranked, pytest.approx(mean, abs=0.005))
    if name == "objective" and can_print():
        assert "5.33" in text_of(name, "cards/002.pdf")
