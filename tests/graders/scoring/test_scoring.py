"""A whole class: totals, choices, ranks, status and the review list."""

import random
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from graders.items import Choice, FifthBubble, Rules
from graders.marking import mark_answer
from graders.scoring import Origin, maximum_marks
from tests.graders.marking.hall import mcq, msq, nat, part, score, statuses, totals


def paper(keys, **more):
    return [mcq(str(number), key, **more) for number, key in enumerate(keys, 1)]


def test_three_thirds_cancel_a_mark_exactly():
    scores = score(paper("AAAA"), ["ABBB", "    "])
    assert totals(scores) == [0, 0]
    assert scores.rank.tolist() == [1, 1]


def test_counts_sections_and_review():
    items = [
        mcq("1", section="GA"), mcq("2", marks=2, section="ME"), msq("3", section="ME"),
        nat("5", "6", label="4", section="ME"), mcq("5", section="ME"), mcq("6", dropped=True),
    ]  # fmt: skip
    scores = score(items, [["B", "A", "CA", "5 or 6", "", "?"]])
    assert totals(scores) == [1 - Fraction(2, 3) + 2]
    assert scores.exact(scores.maximum[0]) == 8
    assert [n[0] for n in (scores.correct, scores.wrong, scores.blank, scores.unreadable)] == [
        2,
        1,
        1,
        1,
    ]
    assert {s: scores.exact(t[0]) for s, t in scores.sections.items()} == {
        "GA": 1,
        "ME": Fraction(4, 3),
    }
    assert statuses(scores) == ["provisional"]
    assert [(entry.question, entry.value) for entry in scores.review] == [("4", "5 or 6")]


@given(st.lists(st.text("AB ", min_size=5, max_size=5), max_size=30))
def test_totals_ranks_and_percentiles_meet_their_definitions(scripts):
    scores = score(paper("AAAAA"), scripts)
    marks = [script.count("A") - Fraction(script.count("B"), 3) for script in scripts]
    assert totals(scores) == marks
    assert scores.rank.tolist() == [1 + sum(other > own for other in marks) for own in marks]
    shares = [100 * sum(other <= own for other in marks) / len(marks) for own in marks]
    assert scores.percentile.tolist() == pytest.approx(shares)


_NUMBERS = st.one_of(
    st.from_regex(r"-?[0-7](\.[0-9]{1,2})?( kN| N| K)?", fullmatch=True),
    st.sampled_from(["", "5", "6", "4.99", "6.001", "5500 N", "11/2", "1..2", "9"]),
)


@given(st.lists(st.lists(_NUMBERS, min_size=5, max_size=5), min_size=2, max_size=8))
def test_a_number_earns_in_a_class_what_it_earns_alone(scripts):
    def items(low, high):
        return [
            nat(low, high, "kN", "1"),
            nat(low, high, "°C", "2", negative=Fraction(1, 2)),
            nat(low, high, label="3", template=""),
            nat(low, high, label="4", dropped=True),
            nat("-1", "1", label="5"),
        ]

    papers = {"A": items("5", "6"), "B": items("1.5", "5")}
    sets = ["AB"[at % 2] for at in range(len(scripts))]
    scores = score(papers, scripts, sets=sets)
    for at, script in enumerate(scripts):
        for item, typed in zip(papers[sets[at]], script, strict=True):
            assert scores.mark(at, item.label) == mark_answer(item, typed)


def test_absentees_and_unknown_sets_take_no_rank_and_stop_no_one():
    scores = score(
        {"A": paper("AA"), "B": paper("BB")},
        ["AA", "BA", "AA", "AA", "  "],
        sets=["A", "B", "Z", "", "A"],
        absent=np.array([0, 0, 0, 0, 1], bool),
    )
    assert scores.rank.tolist() == [1, 2, 0, 0, 0]
    assert scores.percentile[:2].tolist() == [100, 50]
    assert statuses(scores) == ["final", "final", "provisional", "provisional", "absent"]
    assert [(entry.roll, entry.question) for entry in scores.review] == [
        ("003", "set"),
        ("004", "set"),
    ]


def test_no_bubble_on_more_than_a_tenth_disqualifies():
    rules = Rules(fifth_bubble=FifthBubble(Fraction(1, 3), Fraction(1, 10)))
    scripts = ["A" * 18 + "  ", "A" * 17 + "   ", "A" + "E" * 19]
    scores = score(paper("A" * 20, marks=2), scripts, rules)
    assert totals(scores) == [36 - Fraction(4, 3), 32, 2]
    assert statuses(scores) == ["final", "disqualified", "final"]
    assert scores.rank.tolist() == [1, 0, 2]


@pytest.mark.parametrize(
    ("other", "expected"),
    [("3.5", "correct"), ("3,5", "wrong"), ("3", "unreadable")],
)
def test_the_file_decides_what_a_comma_means(other, expected):
    items = [nat("1240", "1260"), nat("3", "4", label="2")]
    assert score(items, [["1,250", ""], ["", other]]).mark(0, "1").outcome.word == expected


@pytest.mark.parametrize(
    ("other", "expected"),
    [("4", "correct"), ("19.93 kN", "wrong"), ("D", "unreadable")],
)
def test_the_file_decides_between_position_and_text(other, expected):
    items = [mcq(options=("4", "3", "2", "1")), mcq("2")]
    assert score(items, [["2", other]]).mark(0, "1").outcome.word == expected


def test_each_file_keeps_its_own_habits_and_blank_code():
    items = [nat("1240", "1260"), nat("3", "4", label="2"), mcq("3")]
    scores = score(
        items,
        [["1,250", "3.5", "8"], ["1,250", "3,5", "8"]],
        origins=[Origin("one.csv", blank="8"), Origin("two.csv")],
        origin=np.array([0, 1]),
    )
    assert totals(scores) == [4, 2]
    assert [(entry.file, entry.question) for entry in scores.review] == [("two.csv", "3")]


def test_a_blank_code_that_is_also_the_key_goes_to_review():
    scores = score([nat("9", "9")], [["9"]], origins=[Origin(blank="9")])
    assert statuses(scores) == ["provisional"]


def test_an_answer_to_a_question_that_the_set_lacks_is_reported():
    scores = score({"A": paper("AA"), "B": paper("B")}, ["BA"], sets=["B"])
    assert totals(scores) == [1]
    assert [entry.question for entry in scores.review] == ["2"]


def test_a_wrong_set_code_is_flagged_and_guessing_is_not():
    rng = random.Random(1)
    keys = {name: "".join(rng.choices("ABCD", k=40)) for name in "ABCD"}
    scripts = [keys["C"][:30] + " " * 10, keys["A"]]
    scripts += ["".join(rng.choices("ABCD", k=40)) for _ in range(300)]
    scores = score({name: paper(key) for name, key in keys.items()}, scripts)
    (entry,) = scores.review
    assert (entry.roll, entry.question, entry.value) == ("001", "set", "A")
    assert "30 answers fit the key of set C" in entry.problem
    assert statuses(scores)[:2] == ["provisional", "final"]


EIGHT = [part(f"{number}{letter}", 30) for number in range(1, 9) for letter in "ab"]


def mains(counted):
    groups = (("2", "3", "4"), ("6", "7", "8"))
    return Rules(choices=(Choice(tuple("12345678"), 5, counted, ("1", "5"), groups),))


def marked(rules, **entered):
    """The examiner's marks for the first part of each question: q1=10."""
    examiner = [{f"{name[1]}a": str(marks) for name, marks in entered.items()}]
    return score(EIGHT, [{}], rules, examiner=examiner)


@pytest.mark.parametrize(
    ("entered", "first", "best"),
    [
        ({"q1": 1, "q2": 2, "q3": 3, "q4": 4, "q5": 5, "q6": 6, "q7": 7, "q8": 8}, 17, 25),
        ({"q1": 1, "q2": 2, "q3": 3, "q4": 4, "q5": 5}, 11, 13),  # section B's place is forfeit
        ({"q2": 2, "q3": 3, "q4": 4, "q6": 6, "q7": 7}, 11, 17),  # so are the compulsory places
    ],
)
def test_five_of_eight_with_two_compulsory_and_one_from_each_section(entered, first, best):
    assert totals(marked(mains("first"), **entered)) == [first]
    assert totals(marked(mains("best"), **entered)) == [best]
    assert maximum_marks(EIGHT, mains("first")) == 300


@given(st.lists(st.integers(0, 30), min_size=8, max_size=8))
def test_the_best_are_the_best_of_every_lawful_selection(marks):
    lawful = [
        chosen for chosen in combinations((2, 3, 4, 6, 7, 8), 3) if min(chosen) < 5 < max(chosen)
    ]
    most = max(sum(marks[number - 1] for number in (1, 5, *chosen)) for chosen in lawful)
    entered = {f"q{number}": each for number, each in enumerate(marks, 1)}
    assert totals(marked(mains("best"), **entered)) == [most]


ONE_OF_TWO = [part("1a", 4), part("2a", 4)]


def one_of_two(counted):
    return Rules(choices=(Choice(("1", "2"), 1, counted),))


def test_a_doubt_is_listed_only_if_the_answer_could_count():
    assert statuses(score(ONE_OF_TWO, [["7", "1?"]], one_of_two("first"))) == ["final"]
    assert statuses(score(ONE_OF_TWO, [["7", "1?"]], one_of_two("best"))) == ["provisional"]


def test_a_surplus_answer_says_why_it_earns_nothing():
    mark = score(ONE_OF_TWO, [["7", "1"]], one_of_two("first")).mark(0, "2a")
    assert mark.marks == 0
    assert mark.note.startswith("Not counted")


def test_a_zero_for_a_question_left_out_never_costs_marks_unseen():
    scripts = [["", ""], ["tried", ""], ["", ""], ["", ""]]
    examiner = [{"1a": "0", "2a": "3"}, {"1a": "0", "2a": "3"}, {"2a": "3"}, {"1a": "0", "2a": "0"}]
    scores = score(ONE_OF_TWO, scripts, one_of_two("first"), examiner=examiner)
    assert totals(scores) == [0, 0, 3, 0]
    assert statuses(scores) == ["provisional", "final", "final", "final"]
    assert [(entry.roll, entry.question) for entry in scores.review] == [("001", "1a")]
