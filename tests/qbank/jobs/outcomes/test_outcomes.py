"""Course outcomes. Every expected figure is worked by hand from the answers given here."""

import re
from fractions import Fraction
from pathlib import Path

import pytest
from click.testing import CliRunner
from docx import Document
from python_calamine import CalamineWorkbook

import qbank
from generators.course import default_bloom_level
from graders.items import Item
from graders.keys import MarksToAll
from qbank.cli import main
from tests.engines import hide_engines
from tests.made_up_bank import made_up, papers_of  # noqa: F401
from tests.web import Site, error_beside, words

COURSE = """
code: ME-302
outcomes:
  CO1: {text: "=Find stresses", covers: 1-2}
  CO2: {text: Size shafts, covers: [3, Q4]}
  CO3: {text: Choose bearings}
bloom: {4: analyze}
target: 50 %
thresholds: [25, 50, 75]
"""
BLUEPRINT = """
course:
  code: ME-<b>302
  print: true
  outcomes:
    CO1: {text: Balance energy, covers: thermo}
    CO2: {covers: [fluids, heat.t1]}
    CO3: {covers: [thermo.t0.sum0]}
  bloom: {fluids: K5}
sections:
  - questions:
      - {templates: [thermo.t0.sum0, thermo.t1.sum1, fluids.t0.sum0, heat.t0.sum0], form: nat}
"""


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def graded(name, rows, **options):
    """Make a test whose four keys are all A, worth 1, 1, 2 and 2 marks, and grade `rows`."""
    key = "question,type,key,marks,negative\n1,MCQ,A,1,0\n2,MCQ,A,1,0\n3,MCQ,A,2,0\n4,MCQ,A,2,1\n"
    qbank.import_key(name, write("k.csv", key), **options)
    qbank.grade_sheets(name, write(f"{name}.csv", "roll,Q1,Q2,Q3,Q4\n" + rows))


def sheet(name, title):
    book = CalamineWorkbook.from_path(f"exports/{name}/attainment.xlsx")
    return book.get_sheet_by_name(title).to_python()[1:]


@pytest.fixture
def quiz(folder, monkeypatch):
    hide_engines(monkeypatch)
    # CO1 out of 2: 2, 1, 0, 1. CO2 out of 4: 4, 2 - 1, 0, 2. Roll 5 is absent.
    graded("quiz", "1,A,A,A,A\n2,A,B,A,B\n3,B,B,B,\n4,,A,,A\n5,absent,,,\n")


def test_the_report_gives_each_outcome_its_level_and_states_the_method(quiz):
    qbank.map_outcomes("quiz", write("course.yaml", COURSE))
    qbank.write_report("quiz", cards=False)
    assert sheet("quiz", "Attainment") == [
        ["ME-302", "CO1", "=Find stresses", 50, 4, 3, 75, 3],
        ["ME-302", "CO2", "Size shafts", 43.75, 4, 2, 50, 2],
        ["ME-302", "CO3", "Choose bearings", "", 0, 0, "", ""],
    ]
    assert ["ME-302", "2", "", "CO2", 1, 4, 25, "no"] in sheet("quiz", "Candidates")
    assert sheet("quiz", "Questions")[3][-2:] == ["CO2", "L4 Analyse"]
    method = " ".join(row[1] for row in sheet("quiz", "Method"))
    assert "at least 50 % of its marks" in method
    assert "level 1 from 25 %, level 2 from 50 %, level 3 from 75 %" in method


def test_a_dropped_question_counts_towards_no_outcome(quiz):
    qbank.map_outcomes("quiz", write("course.yaml", COURSE))
    assert CliRunner().invoke(main, ["amend", "quiz", "4", "--drop"]).exit_code == 0
    qbank.write_report("quiz", cards=False)
    assert sheet("quiz", "Attainment")[1][3:] == [50, 4, 2, 50, 2]


def test_a_series_adds_up_each_candidates_marks_over_the_tests_sat(quiz):
    graded("final", "1,B,B,B,B\n3,A,A,A,A\n5,A,B,A,A\n")
    roster = write("roster.csv", "roll,name\n1,P\n2,Q\n3,R\n4,S\n5,T\n")
    qbank.update_series("year", roster=roster, add=["quiz", "final"])
    with pytest.raises(qbank.Invalid, match="another question in each test"):
        qbank.map_outcomes("year", write("course.yaml", COURSE))
    assert [test.course for test in qbank.map_outcomes("year")] == [None, None]
    for name in ("quiz", "final"):
        qbank.map_outcomes(name, "course.yaml")
    qbank.write_series_report("year", cards=False)
    # CO1: 2/4, 1/2, 2/4, 1/2, 1/2. CO2: 3/8, 1/4, 4/8, 2/4, 4/4.
    assert [row[3:] for row in sheet("year", "Attainment")[:2]] == [
        [50, 5, 5, 100, 3],
        [52.5, 5, 3, 60, 2],
    ]


@pytest.mark.parametrize(
    ("was", "now", "said"),
    [
        ("1-2", "1-3", "'3' is given both CO1 and CO2"),
        ("1-2", "9", "question 9, which set A does not have"),
        ("1-2", "strenght", "Did you mean"),
        ("analyze", "hard", "bloom.*must be 1 to 6"),
        ("50 %", "0.5", "target: must be a percentage"),
        ("25, 50", "50, 25", "thresholds: must rise"),
    ],
)
def test_a_faulty_course_is_refused_with_its_place(quiz, was, now, said):
    with pytest.raises(qbank.QbankError, match=f"course.yaml: .*{said}"):
        qbank.map_outcomes("quiz", write("course.yaml", COURSE.replace(was, now)))
    assert qbank.map_outcomes("quiz")[0].course is None


def test_each_shuffled_set_prints_a_questions_own_outcome(made_up, monkeypatch):  # noqa: F811
    hide_engines(monkeypatch)
    done = qbank.generate_test("mid", blueprint=write("b.yaml", BLUEPRINT), sets=3, seed=2)
    assert any("assess no outcome" in note for note in done.notes)
    expected = {
        "thermo.t0.sum0": "CO3",
        "thermo.t1.sum1": "CO1",
        "fluids.t0.sum0": "CO2",
        "heat.t0.sum0": "–",
    }
    for paper in papers_of("mid"):
        page = Path(f"exports/mid/paper-{paper.set}.html").read_text(encoding="utf-8")
        printed = re.findall('class="outcome"><span>(.*?)</span><span>(.*?)<', page)
        assert [outcome for outcome, _ in printed] == [
            expected[q.template] for q in paper.questions
        ]
        assert dict(printed)["CO2"] == "L5"
        assert "Course code: ME-&lt;b&gt;302" in page and "CO1: Balance energy" in page
    qbank.export_test("mid", only="word")
    text = " ".join(p.text for p in Document("exports/mid/paper-A.docx").paragraphs)
    assert "CO2\xa0\xa0L5" in text and "Course code: ME-<b>302" in text


def test_a_number_follows_its_question_into_other_sets(made_up, monkeypatch):  # noqa: F811
    hide_engines(monkeypatch)
    qbank.generate_test("mid", count=8, sets=2, seed=1)
    (test,) = qbank.map_outcomes("mid", write("c.yaml", "outcomes: {CO1: {covers: 3}}"))
    first, second = papers_of("mid")
    mapped = [item.template for item in second.items if test.course.outcome_of("B", item)]
    assert mapped == [first.items[2].template]
    qbank.export_test("mid", only="paper")
    assert 'class="outcome"' not in Path("exports/mid/paper-A.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("kind", "level", "bloom"),
    [
        ("MCQ", "recall", 1),
        ("WRITTEN", "direct", 2),
        ("MCQ", "", 2),
        ("NAT", "direct", 3),
        ("LONG", "multi-step", 3),
        ("MSQ", "multi-step", 4),
        ("NAT", "insight", 4),
    ],
)
def test_bloom_levels_default_from_form_and_level(kind, level, bloom):
    assert default_bloom_level([Item("1", kind, MarksToAll(), Fraction(1), level=level)]) == bloom


def test_a_teacher_maps_outcomes_in_the_web_app(quiz):
    client, address = Site(Path.cwd()).client("teacher"), "/tests/quiz/outcomes"
    typed = {"statement_name": ["CO1", ""], "statement_text": ["Find stresses", ""]}
    typed |= {"outcome-1": "co1", "outcome-2": "CO7", "target": "50"}
    stale = client.get(address)
    assert "CO7" in error_beside(client.press(address, "Save the outcomes", **typed), "outcomes")
    typed["outcome-2"] = "CO1"
    assert "3 of 4" in words(client.press(address, "Save the outcomes", **typed))
    assert "Someone else changed" in words(client.press(stale, "Save the outcomes", **typed))
    assert client.get("/attainment/quiz.xlsx").data.startswith(b"PK")
