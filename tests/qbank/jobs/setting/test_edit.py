"""Rewording, redrawing, moving and removing a question of a stored test."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from sqlalchemy import update

from generators.papers.rewording import carry_over, replace_words
from qbank import (
    Conflict,
    QbankError,
    amend_key,
    edit_question,
    export_test,
    generate_test,
    grade_sheets,
    list_tests,
)
from qbank.cli import main
from qbank.jobs.setting.revising import draft_version
from qbank.store import open_store
from qbank.store.tables import SeatRow
from qbank.workspace import Workspace
from tests.engines import hide_engines
from tests.hall import open_now
from tests.made_up_bank import made_up  # noqa: F401

pytestmark = pytest.mark.usefixtures("made_up")


def read():
    with open_store() as store:
        test = store.test("t")
        return test, list(store.papers(test))


def draft(text=None, **options):
    if text:
        Path("plan.yaml").write_text(text)
        options["blueprint"] = "plan.yaml"
    else:
        options.setdefault("topic", "verbal")
    generate_test("t", seed=3, sets=3, pdf=False, **options)
    return read()[1]


def version_in(paper, question):
    return next(one for one in paper.questions if one.template == question.template)


def test_a_word_is_corrected_in_every_set_and_nothing_else_changes():
    before = draft(count=4)
    result = CliRunner().invoke(main, ["edit", "t", "2", "--set", "B", "--replace", "tie", "rod"])
    assert "Q2: for “tie” read “rod”." in result.output
    test, after = read()
    assert test.revision == 1 and not test.rewordings[0].erratum
    for was, paper in zip(before, after, strict=True):
        assert paper.items == was.items
        changed = version_in(was, before[1].questions[1])
        assert [q.text for q in paper.questions] == [
            q.text.replace("a tie", "a rod") if q is changed else q.text for q in was.questions
        ]


def test_a_new_wording_keeps_each_sets_own_numbers():
    before = draft(count=2)
    old = before[0].questions[0]
    text = old.text.replace("Two loads,", "A pair of forces,").replace(" in the same direction", "")
    edit_question("t", 1, wording=[text, old.parts[0].prompt])
    for was, paper in zip(before, read()[1], strict=True):
        first, second = re.findall(r"\d+\sN", version_in(was, old).text)
        assert (
            version_in(paper, old).text == f"A pair of forces, {first} and {second}, pull on a tie."
        )


def test_a_number_that_the_key_depends_on_cannot_be_reworded():
    old = draft(count=2)[0].questions[0]
    number = re.search(r"\d+", old.text)[0]
    with pytest.raises(Conflict, match=f"change the number {number}"):
        edit_question("t", 1, replace=(number, "5"))


@pytest.mark.parametrize(
    ("old", "new", "other", "expected"),
    [
        ("A 20 mm bar", "A 20 mm steel bar", "A 35.5 mm bar", "A 35.5 mm steel bar"),
        ("20 mm and 30 kN", "30 kN and 20 mm", "25 mm and 50 kN", None),
        ("20 mm and 20 kN", "20 kN and 20 mm", "25 mm and 50 kN", None),
        ("It is pinned.", "It is hinged.", "It is fixed.", None),
    ],
)
def test_an_edit_is_carried_to_another_set_only_where_that_is_safe(old, new, other, expected):
    assert carry_over(old, new, other) == expected


def test_only_whole_words_are_replaced():
    assert replace_words(r"rod, product, $\rod$", "rod", r"b\1") == r"b\1, product, $\rod$"


def test_after_responses_a_rewording_is_an_erratum_and_amendments_stay(monkeypatch):
    hide_engines(monkeypatch)
    draft(question="heat.t0.even18", topic=())
    Path("answers.csv").write_text("roll,set,Q1\n1,A,A\n")
    grade_sheets("t", "answers.csv")
    amend_key("t", "1", set="A", drop=True)
    done = edit_question("t", 1, replace=("even", "divisible by two"), by="The teacher")
    assert done.summary.startswith("Erratum recorded for Q1")
    test, (paper, *_) = read()
    assert test.rewordings[0].by == "The teacher" and paper.items[0].dropped
    assert all("divisible by two" in option for option in paper.items[0].options)
    amend_key("t", "1", set="A", undo=True)
    assert not read()[1][0].items[0].dropped
    export_test("t", only="paper,key")
    for name in ("paper-A.html", "key-A.html"):
        page = Path("exports/t", name).read_text()
        assert "Erratum" in page and "for “even” read “divisible by two”" in page
    with pytest.raises(Conflict, match="stored responses"):
        edit_question("t", 1, redraw=True)


def test_redrawing_changes_only_the_numbers_of_that_question():
    before = draft(count=3)
    edit_question("t", 2, redraw=True)
    for was, paper in zip(before, read()[1], strict=True):
        ((old, new),) = (
            (a, b) for a, b in zip(was.questions, paper.questions, strict=True) if a != b
        )
        assert new.template == before[0].questions[1].template and new.text != old.text
        first, second = (part.item for part in (old.parts[0], new.parts[0]))
        assert (first.type, first.marks, first.negative) == (
            second.type,
            second.marks,
            second.negative,
        )


MIXED = """
sections:
  - name: Short
    questions: [{count: 3, marks: 1, form: mcq}, {count: 3, marks: 2, form: nat}]
  - name: Long
    questions: [{count: 2, marks: 4, form: long}, {count: 1, marks: 2, form: written}]
"""


def layouts(papers):
    return {tuple((item.label, item.marks) for item in paper.items) for paper in papers}


def test_removing_takes_one_template_from_every_set_and_restates_the_marks():
    before = draft(MIXED)
    edit_question("t", 2, remove=True)
    test, after = read()
    kept = {q.template for q in before[0].questions} - {before[0].questions[1].template}
    assert all({q.template for q in paper.questions} == kept for paper in after)
    assert len(layouts(after)) == 1 and list_tests("t")[0].questions == 8
    assert [item.label for item in after[0].items] == [*"12345", "6a", "6b", "7a", "7b", "8"]
    assert after[0].items[6].follows.sources[0].label == "6a"
    assert test.cover.sections[0].instructions == (
        "Q.1 to Q.2 carry 1 mark each. Q.3 to Q.5 carry 2 marks each."
    )


def test_moving_keeps_one_answer_sheet_for_all_sets():
    before = draft(MIXED)
    edit_question("t", 9, move_to=7)
    edit_question("t", 1, move_to=5)
    test, after = read()
    order = [before[0].questions[at].template for at in (1, 2, 3, 4, 0, 5, 8, 6, 7)]
    assert [q.template for q in after[0].questions] == order and len(layouts(after)) == 1
    assert "carry" not in test.cover.sections[0].instructions
    with pytest.raises(Conflict, match="within its section"):
        edit_question("t", 1, move_to=8)


def test_a_change_to_an_older_version_is_refused():
    draft(count=3)
    seen = draft_version(read()[0])
    edit_question("t", 1, remove=True, version=seen)
    with pytest.raises(QbankError, match="Someone else changed this test"):
        edit_question("t", 1, remove=True, version=seen)
    assert list_tests("t")[0].questions == 2


def test_questions_stay_in_place_once_a_candidate_has_started_on_the_server():
    Path("class.csv").write_text("roll,name\n1,One\n")
    draft(count=3, roster="class.csv")
    workspace = Workspace(Path())
    open_now(workspace, "t")
    edit_question("t", 3, remove=True)
    with workspace.open_store(write=True) as store:
        store.connection.execute(update(SeatRow).values(started=1))
    with pytest.raises(Conflict, match="stored responses"):
        edit_question("t", 1, move_to=2)
    assert "Erratum" in edit_question("t", 1, replace=("tie", "rod")).summary
