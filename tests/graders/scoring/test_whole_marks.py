"""One mark for a problem (4a) or a whole question (4)."""

from dataclasses import replace
from fractions import Fraction

import pytest

from graders.items import Choice, Item, Rules
from graders.keys import MarksToAll
from graders.marking.examiner import share_marks
from graders.statistics.pooling import pool_class
from tests.graders.marking.hall import PLAIN, between, score, statuses, totals


def step(label, marks):
    within = (label[0], label[:2])
    return Item(label, "LONG", between("1", "1"), Fraction(marks), within=within)


# Problem 4a is worth 7 and problem 4b is worth 3.
FOUR = [step("4a.i", 1), step("4a.ii", 2), step("4a.iii", 4), step("4b.i", 1), step("4b.ii", 2)]
SEVEN = [step(f"1{letter}.{part}", 1) for letter in "abcdefg" for part in ("i", "ii")]


def marked(entered, items=FOUR, answers=None, rules=PLAIN):
    return score(items, [answers or {}], rules, examiner=[entered])


@pytest.mark.parametrize(
    ("entered", "total"),
    [
        ({"4a": "5"}, 5),
        ({"4a": "5/7", "4b": "2½"}, 7.5),
        ({"4": "0"}, 0),
        ({"4": "10"}, 10),
        ({"4": "6", "4a": "5"}, 6),
        ({"4": "8", "4a": "5", "4b": "3", "4a.iii": "4"}, 8),
    ],
)
def test_a_whole_mark_is_the_total_and_is_final(entered, total):
    scores = marked(entered)
    assert (totals(scores), statuses(scores)) == ([total], ["final"])


def test_a_whole_mark_overrides_the_steps_that_were_typed():
    answers = {"4a.i": "1", "4a.ii": "1 or 2", "4a.iii": "1", "4b.i": "1"}
    scores = marked({"4a": "2"}, answers=answers)
    assert (totals(scores), statuses(scores)) == ([3], ["final"])
    agreeing = marked({"4a": "5"}, answers=answers)
    assert [agreeing.mark(0, item.label).marks for item in FOUR] == [1, 0, 4, 1, 0]


@pytest.mark.parametrize(
    ("entered", "problem"),
    [
        ({"4a": "8"}, "above the maximum of 7"),
        ({"4a": "good"}, "not a mark"),
        ({"4a": "3", "4a.iii": "4"}, "which make 4 to 7"),
        ({"4a": "7", "4a.iii": "1"}, "which make 1 to 4"),
        ({"4": "9", "4a": "5", "4b": "3"}, "which make 8."),
    ],
)
def test_an_impossible_mark_goes_to_review(entered, problem):
    scores = marked(entered)
    assert statuses(scores) == ["provisional"]
    assert problem in scores.review[0].problem


@pytest.mark.parametrize("counted", ["first", "best"])
def test_any_five_of_seven(counted):
    rules = Rules(choices=(Choice(tuple(f"1{letter}" for letter in "abcdefg"), 5, counted),))
    each = {"1a": "1", "1b": "0.5", "1d": "1", "1e": "1", "1f": "1", "1g": "2"}
    assert totals(marked(each, SEVEN, rules=rules)) == [4.5 if counted == "first" else 6]
    assert totals(marked({"1": "7"}, SEVEN, rules=rules)) == [7]
    assert totals(marked({"1": "3"}, SEVEN, {s.label: "1" for s in SEVEN}, rules)) == [3]
    assert "maximum of 10" in marked({"1": "11"}, SEVEN, rules=rules).review[0].problem


@pytest.mark.parametrize(("change", "gift"), [({"dropped": True}, 0), ({"key": MarksToAll()}, 1)])
def test_an_amended_step_needs_its_own_mark(change, gift):
    items = [replace(FOUR[0], **change), *FOUR[1:]]
    assert "'Q4a.i marks'" in marked({"4a": "5"}, items).review[0].problem
    scores = marked({"4a": "5", "4a.i": "1"}, items)
    assert (totals(scores), statuses(scores)) == ([4 + gift], ["final"])
    whole = marked({"4a": "5", "4b": "1"}, [*(replace(s, **change) for s in FOUR[:3]), *FOUR[3:]])
    assert (totals(whole), statuses(whole)) == ([1 + 7 * gift], ["final"])


def test_each_candidate_has_their_own_mark_and_statistics_count_them():
    scores = score(FOUR, [{}] * 4, examiner=[{"4": "10"}, {"4": "5"}, {}, {"4": "5"}])
    assert totals(scores) == [10, 5, 0, 5]
    assert pool_class(scores).asked.all()


def test_shares_add_up_exactly_and_stay_within_their_steps():
    maxima = [Fraction(1, 3), Fraction(2, 3), Fraction(6)]
    for halves in range(15):
        shares = share_marks(Fraction(halves, 2), maxima)
        assert sum(shares) == Fraction(halves, 2)
        assert all(0 <= share <= most for share, most in zip(shares, maxima, strict=True))
