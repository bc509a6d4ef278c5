"""Drawing tests for a series, and revising it."""

import shutil
from pathlib import Path

import pytest

import qbank
from qbank.jobs.series.report import read_review
from qbank.workspace import Workspace
from tests.made_up_bank import made_up, papers_of, sit, stored, worked, write_template  # noqa: F401
from tests.qbank.store.test_old_store import STORE

pytestmark = pytest.mark.usefixtures("made_up")

SECOND_ASK = """\
  design:
    prompt: The design load, three times the total,
    unit: N
    slips:
      - {value: total, why: That is the total.}
      - {value: 2 * total, why: The factor is three.}
      - {value: proof, why: That is the proof load.}
"""


def generate(name, count=2, templates=5, **options):
    for number in range(templates):
        path = write_template("bank", f"thermo.small.one{number}")
        path.write_text(path.read_text() + SECOND_ASK)
    options = {"series": "year", "seed": 1, "pdf": False, "bank": "bank", **options}
    return qbank.generate_test(name, count=count, topic="small", **options)


def asked(name, set_number=0):
    return {question.template for question in papers_of(name)[set_number].questions}


def test_fresh_templates_come_first_and_then_the_least_recently_used(institute):
    notes = [" ".join(generate(name).notes) for name in ("a", "b", "c", "d")]
    a, b, c, d = map(asked, "abcd")
    assert (len(a | b), len(a | b | c)) == (4, 5)
    assert (len(c & a), len(c & b)) == (1, 0)
    assert a - c < d and len(d & b) == 1
    assert ["Reused" in note for note in notes] == [False, False, True, True]
    assert "Reused 1 of the 2" in notes[2] and "Reused 2 of the 2" in notes[3]


def test_a_reused_template_has_another_ask_and_new_numbers(institute):
    for name in "abc":
        generate(name, count=1, templates=1)
    questions = [papers_of(name)[0].questions[0] for name in "abc"]
    assert len({question.parts[0].item.ask for question in questions[:2]}) == 2
    assert len({question.text for question in questions}) == 3


def test_each_batch_has_its_own_history(institute):
    generate("a", count=5, batch="Morning")
    assert [candidate.roll for candidate in stored("a").roster] == ["1", "2"]
    assert not any("Reused" in note for note in generate("b", count=3, batch="Evening").notes)
    assert any("Reused 1" in note for note in generate("c", count=3, batch="Evening").notes)


def test_replace_avoids_what_the_series_has_seen(institute):
    generate("a", count=3)
    generate("b", count=1)
    seen = asked("a") | asked("b")
    assert qbank.replace_question("b", 1, bank="bank").now not in seen


def sit_with_slips(name, **wrong):
    """Candidates 1 and 2 answer rightly, but 1,000 times too large on the `wrong` templates."""
    (paper,) = papers_of(name)
    right = worked(paper)
    sheets = {
        roll: {
            q.label: right[q.label] + "000" * (q.template in wrong.get(word, ()))
            for q in paper.questions
        }
        for roll, word in (("1", "one"), ("2", "two"))
    }
    sit(name, **sheets)


def numerical(name, *numbers):
    lines = "".join(f"      - {{templates: [thermo.small.one{n}], form: nat}}\n" for n in numbers)
    for number in numbers:
        write_template("bank", f"thermo.small.one{number}")
    Path("plan.yaml").write_text(f"sections:\n  - questions:\n{lines}")
    qbank.generate_test(name, blueprint="plan.yaml", series="year", bank="bank", pdf=False)


@pytest.mark.parametrize("what", ["--revise year", "--revise a --revise b", "--revise a,b"])
def test_revising_several_tests_asks_what_is_still_wrong(institute, what):
    t0, t1, t2 = (f"thermo.small.one{number}" for number in range(3))
    numerical("a", 0, 1)
    sit_with_slips("a", one=(t0, t1), two=(t1,))
    numerical("b", 1, 2)
    sit_with_slips("b", one=(t2,))
    institute.run(f"generate again {what} --bank bank --no-pdf")
    assert (stored("again").sets, asked("again")) == (("1",), {t0, t2})

    cards = {card.standing.roll: card for card in read_review(Workspace(Path()), "year").cards}
    (mistake,) = cards["1"].mistakes
    assert "power of ten" in mistake.why and mistake.tests == ("a", "b")
    assert cards["2"].mistakes == ()
    (topic,) = cards["1"].subjects
    assert (topic.own, topic.others) == (1 / 4, 4 / 8)


def test_the_tests_of_the_first_release_can_join_a_series(folder):
    shutil.copyfile(STORE, "qbank.db")
    rows = qbank.update_series("year", add=["objective", "personal"]).standings.rows
    # See test_old_store.py: 001 has 11 of 11 and 6 of 6, and 003 has 3 of 11 and 2 of 6.
    averages = {row.roll: float(row.average) for row in rows}
    assert (averages["001"], averages["003"]) == (100, pytest.approx(50 * (3 / 11 + 2 / 6)))
