import csv
import io
import zipfile
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from graders.items import Choice, Rules
from graders.scoring import Origin, Review
from qbank.export.tables import results
from qbank.export.tables.csv_file import csv_bytes, field, fields
from qbank.files import Batch
from tests.graders.marking.hall import mcq, nat, part, score
from tests.graders.marking.test_long_answers import SHAFT

NAMES = ["परीक्षार्थी १", "=1+1", '<b>"Two", three</b>', "<r>a & b</r>", "Candidate 5"]
PAPER = [mcq("1", section="GA"), nat("-3.1", "-2.9", label="2", section="Total")]


def written(folder, scores, **more):
    with Batch() as batch:
        return results.write_results(batch, folder, scores, title="R&D mock", **more)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def sheet(folder, name):
    return CalamineWorkbook.from_path(folder / "results.xlsx").get_sheet_by_name(name).to_python()


@pytest.fixture
def scores():
    return score(
        PAPER,
        [["A", "4"], ["B", "-3"], ["B", "=A1"], ["B", ""], ["", ""]],
        names=NAMES,
        origins=[Origin("hall.csv")],
        rows=np.array([2, 3, 4, 5, 0]),
        absent=np.array([0, 0, 0, 0, 1], bool),
    )


def test_results_csv(tmp_path, scores):
    written(tmp_path, scores)
    assert (tmp_path / "results.csv").read_bytes().decode().split("\r\n") == [
        "\ufeffroll,name,set,total,max,correct,wrong,blank,unreadable,rank,percentile,status,"
        "GA,Total section",
        "001,परीक्षार्थी १,A,-0.33,3.00,0,2,0,0,4,25.00,final,-0.33,0.00",
        "002,'=1+1,A,3.00,3.00,2,0,0,0,1,100.00,final,1.00,2.00",
        '003,"<b>""Two"", three</b>",A,1.00,3.00,1,0,0,1,2,75.00,provisional,1.00,0.00',
        "004,<r>a & b</r>,A,1.00,3.00,1,0,1,0,2,75.00,final,1.00,0.00",
        "005,Candidate 5,A,,,,,,,,,absent,,",
        "",
    ]


def test_review_csv(tmp_path, scores):
    earlier = Review("hall.csv", None, "009", "", "", "Not on the roster.")
    assert written(tmp_path, scores, review=[earlier]).to_review == 2
    assert rows(tmp_path / "review.csv") == [
        ["file", "row", "roll", "question", "value", "problem"],
        ["hall.csv", "", "009", "", "", "Not on the roster."],
        ["hall.csv", "4", "003", "2", "'=A1", "This is not one number."],
    ]


@pytest.mark.parametrize("scripts", [[], [["B", "-3"]]])
def test_review_is_only_a_header_when_all_is_well(tmp_path, scripts):
    written(tmp_path, score(PAPER, scripts), per_answer=True)
    assert len(rows(tmp_path / "review.csv")) == 1
    assert len(rows(tmp_path / "results.csv")) == 1 + len(scripts)


def test_the_workbook_is_in_order_of_merit_with_text_as_text(tmp_path, scores):
    written(tmp_path, scores)
    assert [row[:4] for row in sheet(tmp_path, "Results")] == [
        ["Roll", "Name", "Set", "Total"],
        ["002", NAMES[1], "A", 3],
        ["003", NAMES[2], "A", 1],
        ["004", NAMES[3], "A", 1],
        ["001", NAMES[0], "A", -0.33],
        ["005", NAMES[4], "A", ""],
    ]
    assert sheet(tmp_path, "Review")[1][4] == "=A1"
    with zipfile.ZipFile(tmp_path / "results.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_the_same_results_give_the_same_bytes(tmp_path, scores):
    one, two = (written(tmp_path / name, scores, per_answer=True).files for name in "ab")
    assert len(one) == 4
    assert [path.read_bytes() for path in one] == [path.read_bytes() for path in two]


def test_a_class_too_large_for_a_workbook_leaves_no_stale_one(tmp_path, scores, monkeypatch):
    written(tmp_path, scores)
    monkeypatch.setattr(results, "WORKBOOK_LIMIT", 4)
    assert "up to 4 candidates" in written(tmp_path, scores).notes[0]
    assert not (tmp_path / "results.xlsx").exists()


def test_the_per_answer_file_is_on_request_and_then_kept_current(tmp_path, scores):
    written(tmp_path, scores)
    assert not (tmp_path / "marks.csv").exists()
    written(tmp_path, scores, per_answer=True)
    assert len(rows(tmp_path / "marks.csv")) == 1 + 4 * 2
    written(tmp_path, score(SHAFT[:2], [["1000", "50.3"]]))
    header, wrong, followed = rows(tmp_path / "marks.csv")
    assert header == list(results.MARKS_COLUMNS)
    assert wrong[:8] == ["001", "A", "1a", "1000", "490 to 510", "0.00", "2.00", "wrong"]
    assert followed[5:8] == ["3.00", "3.00", "followed"]
    assert "own Q1a" in followed[8]


def test_the_per_answer_file_adds_up_to_the_totals_in_every_set(tmp_path):
    papers = {
        "A": [part("1a", 4), part("2a", 3), mcq("3", "A", 3)],
        "B": [part("1a", 4), part("2a", 3), mcq("3", "B", 3)],
    }
    scripts = [["1", "1", "A"], ["", "1", "A"], ["7", "1", "A"]]
    rules = Rules(choices=(Choice(("1", "2"), 1),))
    written(tmp_path, score(papers, scripts, rules, sets=list("ABB")), per_answer=True)
    listed = rows(tmp_path / "marks.csv")[1:]
    sums = [sum(Fraction(row[5]) for row in listed[at : at + 3]) for at in (0, 3, 6)]
    assert sums == [Fraction(row[3]) for row in rows(tmp_path / "results.csv")[1:]] == [7, 2, -1]
    assert [row[4] for row in listed[2::3]] == ["A", "B", "B"]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "'=1", "-1 to =A1"])
def test_a_formula_is_guarded(text):
    assert field(text).lstrip('"').startswith("'" + text)


@pytest.mark.parametrize("text", ["-0.33", "-", "-0.06 to -0.05", "1e-3", "D'Arcy"])
def test_numbers_and_plain_text_are_left_alone(text):
    assert field(text) == text


@given(st.lists(st.text("a1=+-@'\",;\t\r\n क", max_size=4), min_size=2, max_size=4))
def test_any_row_reads_back(row):
    assert list(fields(row)) == [field(text) for text in row]
    content = csv_bytes(["x"] * len(row), [row]).decode("utf-8-sig")
    _, back = csv.reader(io.StringIO(content, newline=""))
    assert all(cell in (text, "'" + text) for cell, text in zip(back, row, strict=True))
    assert not any(cell.startswith(("=", "@")) for cell in back)
