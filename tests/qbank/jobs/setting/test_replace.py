"""Replacing one question of a stored test."""

from collections import Counter
from pathlib import Path

import pytest

from qbank import (
    QbankError,
    export_test,
    replace_question,
)
from tests.made_up_bank import (
    made_up,  # noqa: F401
    papers_of,
    rows_of,
    sit,
    write_template,
)
from tests.qbank.jobs.setting.generating import generate

pytestmark = pytest.mark.usefixtures("made_up")


def test_replace_changes_one_question_in_every_set_and_nothing_else():
    generate("before", count=8, subject="heat")
    generate(count=8, subject="heat", sets=3, avoid="before")
    export_test("t", only="moodle")
    before, moodle = papers_of("t"), Path("exports/t/moodle.xml").read_bytes()
    done = replace_question("t", "Q3", set="b")
    assert (done.was, done.revision) == (before[1].questions[2].template, 2)
    assert done.now.startswith("heat.")
    assert done.now not in {
        i.template for paper in (*before, *papers_of("before")) for i in paper.items
    }
    for was, now in zip(before, papers_of("t"), strict=True):
        ((old, new),) = [(a, b) for a, b in zip(was.items, now.items, strict=True) if a != b]
        assert (old.template, new.template) == (done.was, done.now)
        assert (new.label, new.marks) == (old.label, old.marks)
        assert new.negative == (new.marks / 3 if new.type == "MCQ" else 0)
    keyed = Counter(row["template"] for row in rows_of("exports/t/key.csv"))
    assert (keyed[done.now], keyed[done.was]) == (3, 0)
    export_test("t", only="moodle", out="fresh")
    assert (
        moodle != Path("exports/t/moodle.xml").read_bytes() == Path("fresh/moodle.xml").read_bytes()
    )


def test_replace_keeps_a_problem_in_its_question():
    generate(pattern="diploma", sets=2)
    write_template("mine", "own.ties.three", "three", marks=6)
    with pytest.raises(QbankError, match="Name one: 4a, 4b, 4c"):
        replace_question("t", "4")
    replace_question("t", "4(b)", template="own.ties.three", bank="mine")
    paper = papers_of("t")[0]
    parts = [item for item in paper.items if item.template == "own.ties.three"]
    assert [(i.label, i.within) for i in parts] == [
        (f"4b.{n}", ("4", "4b")) for n in ("i", "ii", "iii")
    ]
    assert sum(item.marks for item in parts) == 8
    assert [source.label for source in parts[2].follows.sources] == ["4b.ii"]


def test_replace_refusals():
    generate(count=20, subject="heat")
    first, second = (question.template for question in papers_of("t")[0].questions[:2])
    for question, options, message in (
        (21, {}, "has no question '21'. It has 1 to 20"),
        (1, {}, "no unused template"),
        (1, {"set": "B"}, "no set 'B'"),
        (1, {"template": second}, "already in the test"),
        (1, {"template": "heat.t0.ways0"}, "can be set as written"),
    ):
        with pytest.raises(QbankError, match=message):
            replace_question("t", question, **options)
    assert replace_question("t", 1, template=first).revision == 2
    sit("t", one={"1": "A"})
    with pytest.raises(QbankError, match="stored responses"):
        replace_question("t", 1, template=first)


@pytest.mark.parametrize("self_check", [True, False])
def test_replace_keeps_the_kind_of_browser_page(self_check):
    generate(count=2)
    export_test("t", only="practice", self_check=self_check)
    replace_question("t", 1)
    page = Path("exports/t/practice-A.html").read_bytes()
    export_test("t", only="practice", self_check=self_check, out="fresh")
    assert page == Path("fresh/practice-A.html").read_bytes()
