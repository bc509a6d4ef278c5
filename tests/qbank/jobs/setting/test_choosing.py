"""Setting exactly the paper that a teacher wants, with no blueprint file."""

from collections import Counter
from pathlib import Path

import pytest
from click.testing import CliRunner

import generators.templates.bank
from qbank import QbankError, generate_test, replace_question
from qbank.cli import main
from tests.made_up_bank import made_up, papers_of, write_template  # noqa: F401

pytestmark = pytest.mark.usefixtures("made_up")

TWO_ASKS = """\
  double:
    prompt: Twice the total load
    unit: N
    slips:
      - {value: total, why: Not doubled.}
      - {value: 3 * total, why: Trebled.}
      - {value: 4 * total, why: Doubled twice.}
"""


def templates(name="t", **options):
    generate_test(name, **{"seed": 3, "pdf": False, **options})
    return [question.template for question in first_paper(name).questions]


def first_paper(name="t"):
    return papers_of(name)[0]


def difficulty(template):
    return generators.templates.bank.load_bank().entries[template].difficulty


def write_two_ask_topic():
    for n in range(3):
        path = write_template("questions", f"heat.fins.own{n}")
        text = path.read_text().replace("proof: 2 * design", "double: 2 * total")
        path.write_text(text + TWO_ASKS)


def test_named_questions_stand_in_their_order_in_every_set():
    named = ["thermo.t1.sum4", "design.t0.ways0", "heat.t0.sum0", "heat.t0.even18"]
    assert templates(question=[",".join(named[:3]), named[3]], sets=3) == named
    assert {tuple(q.template for q in paper.questions) for paper in papers_of("t")} == {(*named,)}


def test_a_count_draws_the_rest_from_the_subject():
    drawn = templates(question="thermo.t1.sum4", count=5, subject="heat")
    assert drawn[0] == "thermo.t1.sum4" and len(set(drawn)) == 5
    assert all(name.startswith("heat.") for name in drawn[1:])


def test_a_pattern_seats_named_questions_in_their_own_sections():
    named = ["thermo.t1.sum4", "aptitude.verbal.sum0", "heat.t0.sum0"]
    drawn = templates(question=named, pattern="gate-me")
    assert len(set(drawn)) == 65
    assert drawn.index(named[1]) < 10 <= drawn.index(named[0]) < drawn.index(named[2])
    assert sum(item.marks for item in first_paper().items) == 100


def test_named_near_twins_are_set_with_a_warning():
    for name in "ab":
        write_template("questions", f"heat.fins.{name}", family="fins")
    made = generate_test("t", question="heat.fins.a,heat.fins.b", bank="questions", pdf=False)
    assert made.questions == 2 and "may give away" in made.notes[0]


def test_difficulties_and_topics_left_out_also_hold_for_a_swap():
    options = {"subject": "thermo", "difficulty": "Easy,hard", "without_topic": "thermo.t0"}
    drawn = templates(count=6, **options)
    drawn += [replace_question("t", number).now for number in (1, 2)]
    assert {difficulty(name) for name in drawn} <= {"easy", "hard"}
    assert {name.rpartition(".")[0] for name in drawn} <= {"thermo.t1", "thermo.t2"}


def test_a_topic_outside_the_subjects_is_added_and_one_inside_narrows():
    drawn = templates(count=30, subject="heat,thermo", topic="verbal,thermo.t1")
    sources = {name.rpartition(".")[0] if "heat" not in name else "heat" for name in drawn}
    assert sources == {"heat", "thermo.t1", "aptitude.verbal"}


def test_each_topic_may_have_its_own_count_and_difficulty():
    drawn = templates(topic="verbal=3:hard,heat.t1=2", subject="thermo=4")
    assert Counter(name.partition(".")[0] for name in drawn) == {
        "aptitude": 3,
        "heat": 2,
        "thermo": 4,
    }
    assert {difficulty(name) for name in drawn if "verbal" in name} == {"hard"}


def test_a_small_topic_asks_other_things_of_its_templates():
    write_two_ask_topic()
    made = generate_test("t", topic="fins", count=6, sets=2, bank="questions", pdf=False)
    assert "3 of the questions use a template again" in made.notes[0]
    wanted = {(f"heat.fins.own{n}", ask) for n in range(3) for ask in ("total", "double")}
    for paper in papers_of("t"):
        assert {(item.template, item.ask) for item in paper.items} == wanted
    with pytest.raises(QbankError, match="it holds 6 questions"):
        generate_test("u", topic="fins", count=7, bank="questions", pdf=False)

    gone = first_paper().items[5]
    replace_question("t", 6, template="heat.t0.sum0", bank="questions")
    for paper in papers_of("t"):
        left = {(item.template, item.ask) for item in paper.items} & wanted
        assert left == wanted - {(gone.template, gone.ask)}


@pytest.mark.parametrize(("own", "expected"), [("all", 10), ("40%", 4), (0.5, 5), ("none", 0)])
def test_a_share_comes_from_the_teachers_own_bank(own, expected):
    for n in range(12):
        write_template("questions", f"heat.mine.own{n}")
    assert sum(".mine." in name for name in templates(count=10, own=own)) == expected


def import_plain_questions(subjects):
    for subject in subjects:
        for n in range(80):
            path = Path(f"questions/{subject}/mine/q{n}.yaml")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(f"title: Q\ntext: Which is {n}?\noptions: [a, b, c, d]\nkey: A\n")


def test_imported_questions_with_no_exam_or_level_take_part_in_a_pattern():
    import_plain_questions(["thermo", "fluids", "manufacturing"])
    assert sum(".mine." in name for name in templates(pattern="gate-me", bank="questions")) >= 3


def test_a_section_that_the_wishes_empty_is_left_out():
    import_plain_questions(["thermo"])
    assert [".mine." in name for name in templates(pattern="gate-me", own="all")] == [True] * 55
    made = generate_test("u", pattern="gate-me", without_topic="aptitude,heat", pdf=False)
    assert made.questions == 55 and "General Aptitude is left out" in made.notes[0]


@pytest.mark.parametrize(
    ("options", "field", "message"),
    [
        ({"question": "heat.t0.sum"}, "question", "Did you mean heat.t0.sum"),
        ({"question": "heat.t0.sum0,heat.t0.sum0"}, "question", "named twice"),
        ({"question": "heat.t0.sum0,heat.t1.sum1", "count": 1}, "count", "Raise it"),
        ({"question": "design.t0.ways0", "pattern": "gate-me"}, "question", "No place"),
        ({"difficulty": "tricky"}, "difficulty", "not a difficulty"),
        ({"without_topic": "verbs"}, "without_topic", "Did you mean verbal"),
        ({"topic": "verbal=2,spatial"}, "topic", "give every subject and topic a count"),
        ({"topic": "verbal=2", "count": 5}, "count", "counts of their own"),
        ({"own": "40"}, "own", "such as 40%"),
        ({"own": "all"}, "own", "no questions of your own"),
    ],
)
def test_a_refusal_names_its_field(options, field, message):
    with pytest.raises(QbankError, match=message) as refused:
        templates(**options)
    assert refused.value.field == field


def test_the_command_line_takes_commas_for_banks_too():
    write_template("one", "heat.mine.a")
    write_template("two", "heat.mine.b")
    words = "generate t --no-pdf --bank one,two --question heat.mine.b,heat.mine.a"
    assert CliRunner().invoke(main, words.split()).exit_code == 0
    assert [q.template for q in first_paper().questions] == ["heat.mine.b", "heat.mine.a"]
    assert Path("exports/t/key.csv").exists()
