"""The self-check page's marks against the Python grader's."""

import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
import yaml

from generators.question import Paper, Part, Question
from graders.items import Choice, FifthBubble, Item, Rules
from graders.key_files.spelling import parse_key
from graders.keys import NumberKey
from graders.marking import two_decimals
from graders.scoring import Column, Responses, Status, score_class
from qbank.export.browser import exam_page

CASES = yaml.safe_load((Path(__file__).parents[2] / "marking_cases.yaml").read_text("utf-8"))
MARK = """scripts => scripts.map(answers => {
  const { marks, total, disqualified } = markPaper(test.check, answers);
  const exact = ({ top, bottom }) => `${top}/${bottom}`;
  const each = test.check.items.map(i => marks[i.label]).map(m => [m.outcome, exact(m.marks)]);
  return [exact(total), twoDecimals(total), disqualified, each];
})"""

each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])


def items_of(case):
    listed = case["items"]
    for label, line in listed.items() if isinstance(listed, dict) else enumerate(listed, 1):
        label, (kind, marks, negative, spelled) = str(label), line.split(" ", 3)
        key = parse_key(spelled, kind)
        if isinstance(key, NumberKey) and "period" in case:
            key = replace(key, period=Decimal(case["period"]))
        yield Item(
            label,
            kind,
            key,
            Fraction(marks),
            -Fraction(negative),
            within=() if label.isdigit() else (label[:-1],),
            options=() if kind == "NAT" else ("north", "south", "east", "west"),
            dropped=label in case.get("dropped", ()),
        )


def rules_of(case):
    fifth = FifthBubble(*map(Fraction, case["fifth_bubble"])) if "fifth_bubble" in case else None
    choices = tuple(Choice(**choice) for choice in case.get("choices", ()))
    return Rules(case.get("partial_msq", False), fifth, choices)


def graded(items, rules, scripts):
    answers = {item.label: Column.of([s[at] for s in scripts]) for at, item in enumerate(items)}
    rolls = [str(number) for number in range(len(scripts))]
    scores = score_class(
        {"A": items}, rules, Responses(rolls, Column.of(["A"] * len(rolls)), answers)
    )
    for who in range(len(scripts)):
        total = scores.exact(scores.total[who])
        each = [verdicts.marks[verdicts.codes[who]] for verdicts in scores.verdicts]
        out = scores.status[who] == Status.DISQUALIFIED
        yield total, two_decimals(total), out, [(mark.outcome.word, mark.marks) for mark in each]


def expected(case):
    count = len(case["items"])
    return [(Fraction(row[count]), row[count + 1 :] == ["disqualified"]) for row in case["scripts"]]


def any_answer(item, rules, rng):
    if item.type == "MCQ":
        return rng.choice(["", "A", "A", "B", "C", "D", *"E" * bool(rules.fifth_bubble)])
    if item.type == "MSQ":
        return ";".join(letter for letter in "ABCD" if rng.random() < 0.5)
    ends = [end for span in getattr(item.key, "ranges", ()) for end in (span.low, span.high)]
    step = Decimal(rng.choice(["0", "0", "1e-15", "-1e-15", "360", "-720"]))
    return rng.choice(["", *(f"{end + step:f}" for end in ends or [Decimal(1)])])


@pytest.fixture(scope="module")
def tab(browser):
    page = browser.new_page(offline=True)
    yield page
    page.close()


@each_case
def test_the_grader_gives_the_worked_totals(case):
    marked = graded(list(items_of(case)), rules_of(case), case["scripts"])
    assert [(total, out) for total, _, out, _ in marked] == expected(case)


@each_case
def test_the_page_gives_the_worked_totals_and_the_graders_marks(case, tab, mock, tmp_path):
    items, rules, rng = list(items_of(case)), rules_of(case), random.Random(1)
    paper = Paper("A", tuple(Question("", "mcq", "", (Part("", i),), label=i.label) for i in items))
    path = tmp_path / "page.html"
    path.write_text(exam_page(replace(mock, rules=rules), paper, self_check=True), "utf-8")
    tab.goto(path.as_uri())
    scripts = case["scripts"] + [[any_answer(i, rules, rng) for i in items] for _ in range(100)]
    by_label = [{item.label: script[at] for at, item in enumerate(items)} for script in scripts]
    marked = [
        (Fraction(total), shown, out, [(outcome, Fraction(marks)) for outcome, marks in each])
        for total, shown, out, each in tab.evaluate(MARK, by_label)
    ]
    assert [(total, out) for total, _, out, _ in marked[: len(case["scripts"])]] == expected(case)
    assert marked == list(graded(items, rules, scripts))
    maximum = case.get("maximum", sum(item.marks for item in items))
    assert Fraction(tab.evaluate("test.check.maximum")) == maximum
