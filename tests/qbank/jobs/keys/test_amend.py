from contextlib import closing
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pypdfium2
import pytest

import qbank
from generators.question import Paper, Part, Question
from graders.items import Item
from graders.keys import NumberKey, OptionKey, Range

# 2 and 4 make the same slip on the brake: option A of Q1 in set A, and option D of Q3 in set B.
CLASS = ("1,A,B,A,1.3,A;C", "2,A,A,A,1.45,A;C;D", "3,B,2.3,B;D,A,D", "4,B,,A;B;D,D,")
TOTALS = {"1": "7.00", "2": "0.33", "3": "7.00", "4": "-0.67"}


@pytest.fixture
def sat(office):
    office.make()
    office.grade(*CLASS)
    return office


def keys(office):
    return {s + q: key for s, q, key in office.table("key.csv", "set", "question", "key")}


def test_a_new_key_regrades_one_set_and_says_who_moved(either):
    either.make()
    either.grade(*CLASS)
    amended = qbank.amend_key("mock", 1, set="a", key="A", why="Misprint")
    assert amended.gained == (("2", "", Fraction(1, 3), 3),)
    assert amended.lost == (("1", "", 7, Fraction(13, 3)),)
    assert either.totals() == TOTALS | {"1": "4.33", "2": "3.00"}
    assert either.table("amendment-1.csv", "roll", "before", "after") == [
        ("2", "0.33", "3.00"),
        ("1", "7.00", "4.33"),
    ]
    assert (keys(either)["A1"], keys(either)["B3"]) == ("A", "A")
    either.grade("5,A,A,,,", file="late.csv")
    assert either.totals()["5"] == "2.00"


def test_a_wider_range(sat):
    said = sat.run("amend", "mock", "Q3", "--set", "A", "--key", "1.2 to 1.45")
    assert "was 1.2 to 1.4, now 1.2 to 1.45" in said
    assert "1 gained, 0 lost" in said
    assert sat.totals() == TOTALS | {"2": "2.33"}


def test_dropping_lowers_the_maximum_and_marks_to_all_does_not(sat):
    sat.run("amend", "mock", 1, "--set", "A", "--all-sets", "--drop")
    assert sat.table("results.csv", "total", "max") == [
        (total, "5.00") for total in ("5.00", "1.00", "5.00", "0.00")
    ]
    sat.run("amend", "mock", 3, "--set", "B", "--all-sets", "--key", "MTA")
    assert sat.table("results.csv", "total", "max") == [
        (total, "7.00") for total in ("7.00", "3.00", "7.00", "2.00")
    ]


@pytest.mark.parametrize(
    ("question", "key", "label", "theirs"),
    [
        (1, "A OR B", "B3", "A OR D"),
        (1, "A", "B3", "D"),
        (1, "B OR C", "B3", "A"),  # set B does not offer that slip
        (4, "A;C;D", "B2", "A;B;D"),
        (4, "C", "B2", "B"),
        (4, "A;C OR A;C;D", "B2", "B;D OR A;B;D"),
    ],
)
def test_all_sets_follows_the_option_and_not_its_letter(office, question, key, label, theirs):
    office.make()
    office.run("amend", "mock", question, "--set", "A", "--all-sets", "--key", key)
    assert (keys(office)[f"A{question}"], keys(office)[label]) == (key, theirs)


def test_all_sets_can_follow_an_amendment_of_one_set(sat):
    sat.run("amend", "mock", 1, "--set", "A", "--key", "A OR B")
    sat.run("amend", "mock", 1, "--set", "A", "--all-sets", "--key", "A OR B")
    assert sat.totals() == TOTALS | {"2": "3.00", "4": "2.00"}


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("1 --key A", 1, "--set: A, B"),
        ("1 --all-sets --drop", 1, "--set: A, B"),
        ("1 --set C --key A", 1, 'no set "C"'),
        ("9 --set A --drop", 1, "from 1 to 4"),
        ("1 --set A --key E", 1, "not among the 4 options"),
        ("1 --set A --key A;B", 1, "A OR B"),
        ("3 --set A --key B", 1, "not a numerical key"),
        ("3 --set A --all-sets --key 1:2", 1, "own numbers"),
        ("1 --set A --all-sets --key D", 1, "not a named mistake"),
        ("1 --set A --all-sets --key C", 1, "Set B does not offer"),
        ("1 --set A --undo", 1, "no amendment to undo"),
        ("1 --set A", 2, "exactly one"),
        ("1 --set A --drop --key A", 2, "exactly one"),
    ],
)
def test_a_refusal_changes_nothing(sat, arguments, status, cause):
    before = sat.state()
    assert cause in sat.run("amend", "mock", *arguments.split(), status=status)
    assert sat.state() == before


def test_all_sets_refuses_a_template_that_is_asked_twice(office):
    brake = office.questions("A")[0]
    again = replace(brake, label="2", parts=(Part("", replace(brake.parts[0].item, label="2")),))
    office.make(papers=[Paper(name, (brake, again)) for name in "AB"])
    said = office.run("amend", "mock", 1, "--set", "A", "--all-sets", "--drop", status=1)
    assert "more than once" in said


def test_all_sets_keeps_another_sets_own_true_statement(office):
    def paper(name, key, identities):
        question = office.questions("A")[0]
        item = replace(question.parts[0].item, key=OptionKey((key,)), identities=identities)
        return Paper(name, (replace(question, parts=(Part("", item),)),))

    office.make(
        papers=[
            paper("A", "A", ("t1", "f1", "f2", "f3")),
            paper("B", "C", ("f3", "f4", "t2", "f1")),
        ]
    )
    office.run("amend", "mock", 1, "--set", "A", "--all-sets", "--key", "A OR B")
    assert keys(office) == {"A1": "A OR B", "B1": "C OR D"}


def test_the_same_amendment_twice_is_recorded_once(sat):
    sat.run("amend", "mock", 1, "--set", "A", "--key", "A OR B")
    before = sat.state()
    assert "Nothing changed" in sat.run("amend", "mock", 1, "--set", "A", "--key", "b or a")
    assert sat.state() == before


def test_undo_goes_back_a_step_at_a_time_and_the_history_keeps_all(either):
    either.make()
    either.grade(*CLASS)
    issued = Path("exports/mock/results.csv").read_bytes()
    brake = ("amend", "mock", 1, "--set", "A", "--all-sets")
    either.run(*brake, "--key", "A OR B", "--why", "Both\nare defensible")
    either.run(*brake[:-1], "--drop")
    assert "was dropped, now A OR B" in either.run(*brake, "--undo")
    assert either.totals() == TOTALS | {"2": "3.00", "4": "2.00"}
    either.run(*brake, "--undo")
    assert Path("exports/mock/results.csv").read_bytes() == issued
    history = either.run("amend", "mock", "--history")
    assert history.count("Amendment ") == 4
    assert "Both are defensible" in history
    assert "Set B, Q3 was A OR D, now A (undone)" in history


def test_a_question_with_parts(office):
    def part(label, period=None):
        key = NumberKey((Range(Decimal(10), Decimal(12)),), period)
        return Part("", Item(label, "LONG", key, Fraction(3), within=("1",), template="rotor"))

    question = Question("rotor", "long", "", (part("1a"), part("1b", Decimal(360))), label="1")
    office.make(papers=[Paper("A", (question,))])
    office.grade("1,11,-340", header="roll,Q1a,Q1b")
    assert "1a, 1b" in office.run("amend", "mock", 1, "--key", "19 to 21", status=1)
    office.run("amend", "mock", "1(b)", "--key", "19 to 21")
    assert office.totals() == {"1": "6.00"}  # −340° is still 20°
    office.run("amend", "mock", 1, "--drop")
    assert keys(office) == {"A1a": "DROPPED", "A1b": "DROPPED"}


def test_files_that_show_the_old_key_are_pointed_out(sat):
    for name in ("key-A.pdf", "practice-A.html", "report.html"):
        Path("exports/mock", name).touch()
    said = sat.run("amend", "mock", 1, "--set", "A", "--drop")
    assert "qbank export mock --only key,practice\n" in said
    assert "qbank report" in said
    Path("exports/mock").rename("my files")
    said = sat.run("amend", "mock", 1, "--set", "A", "--undo", "--out", "my files")
    assert '--only key,practice --out "my files"' in said


def test_the_reprinted_key_shows_an_amendment_until_it_is_undone(sat):
    def reprinted():
        sat.run("export", "mock", "--only", "key")
        with closing(pypdfium2.PdfDocument("exports/mock/key-B.pdf")) as pdf:
            return " ".join(pdf[0].get_textpage().get_text_bounded().split())

    brake = ("amend", "mock", 1, "--set", "A", "--all-sets")
    sat.run(*brake, "--key", "A OR B", "--why", "The <b>drum</b> is ambiguous")
    assert "The <b>drum</b> is ambiguous" in (key := reprinted())
    assert "A OR D" in key.upper()
    sat.run(*brake, "--undo")
    assert "ambiguous" not in reprinted()
