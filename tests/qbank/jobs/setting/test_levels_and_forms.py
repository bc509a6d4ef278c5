"""Levels, pools of facts, figure options and printed parts, from a blueprint to the files."""

import csv
import json
from collections import Counter
from pathlib import Path
from random import Random
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from generators.papers.blueprint import load_pattern
from generators.papers.selection import select
from generators.papers.slots import slots_of
from generators.templates.index_entry import Entry
from graders.items import LEVELS
from qbank import export_test, generate_test, grade_sheets
from qbank.cli import main
from qbank.export.question_outline import outline_question
from qbank.store import open_store
from tests.made_up_bank import APTITUDE, SUBJECTS, rows_of

pytestmark = pytest.mark.usefixtures("folder")

CYLINDER = "strength.thin-shells.closed-cylinder-under-pressure"
KAPLAN = "fluids.turbomachinery.kaplan-runner"
CIRCLES = "strength.transformation.mohr-circle-for-element"


def generate(name, line, head="", **options):
    Path("plan.yaml").write_text(f"{head}sections:\n  - questions:\n      - {line}\n")
    generate_test(name, blueprint="plan.yaml", pdf=False, seed=1, **options)
    with open_store(None) as store:
        return store.paper(store.test(name), "A").questions


@pytest.mark.parametrize("seed", range(3))
def test_a_gate_mock_has_its_insight_questions_and_figures(seed):
    topics = [f"aptitude.{topic}" for topic in APTITUDE] + [f"{name}.t" for name in SUBJECTS]
    forms, levels = ("mcq", "nat", "msq"), (*LEVELS[:3] * 3, "insight")
    entries = {
        (name := f"{topic}.q{n}"): Entry(
            *(name, "", *topic.split("."), forms, n % 7 < 3, "medium", (), 1, ()),
            level=levels[n % 10],
        )
        for topic in topics
        for n in range(30)
    }
    slots = slots_of(load_pattern("gate-me"))
    chosen = [entry for entry, _ in select(slots, entries, Random(seed), origin="").chosen]
    assert Counter(entry.level for entry in chosen)["insight"] >= 11
    assert 13 <= sum(entry.figure for entry in chosen) <= 19
    assert "recall" not in {e.level for e, s in zip(chosen, slots, strict=True) if s.marks == 2}
    assert [entry.topic for entry in chosen[:5]].count("verbal") == 2


def write_pools(name, level, *pools):
    """Save a template of pools, each given as its form and its own level."""
    path = Path(f"own/quiz/sums/{name}.yaml")
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = (
        f"  - {{form: {form}, level: {own}, prompt: Which?, right: [a, b], wrong: [c, d, e]}}\n"
        for form, own in pools
    )
    path.write_text(f"title: Sums\nlevel: {level}\npools:\n" + "".join(lines))


def levels_asked(name, line):
    questions = generate(name, line, "from: quiz\n", bank="own")
    return Counter((question.form, question.parts[0].item.level) for question in questions)


def test_a_slot_takes_the_ask_of_the_level_that_it_wishes():
    for n in range(20):  # Enough for the second paper to read the cached index.
        write_pools(f"q{n}", "multi-step", *(("mcq", level) for level in LEVELS[:3]))
    mixed = levels_asked("mixed", "{count: 12, level: {direct: 1, multi-step: 3}}")
    assert mixed == {("mcq", "direct"): 3, ("mcq", "multi-step"): 9}
    assert levels_asked("easy", "{count: 6, level: recall}") == {("mcq", "recall"): 6}


def test_a_form_whose_only_ask_is_too_easy_gives_way_to_the_level():
    for n in range(6):
        write_pools(f"q{n}", "multi-step", ("mcq", "recall"), ("msq", "multi-step"))
        write_pools(f"easy{n}", "multi-step", ("mcq", "direct"))
    asked = levels_asked("t", "{count: 6, form: {mcq: 1, msq: 1}, level: [multi-step, insight]}")
    assert asked == {("msq", "multi-step"): 6}


def test_a_pool_gives_several_facts_and_avoid_keeps_out_only_those():
    path = Path("own/quiz/sums/facts.yaml")
    path.parent.mkdir(parents=True)
    facts = (f"  What is {n} + 10?: {{{n + 10}: Yes., 1: No., 2: No., 3: No.}}\n" for n in range(6))
    path.write_text("title: Sums\nfacts:\n" + "".join(facts))
    request = ("{count: 3, form: mcq}", "from: quiz\nfacts_per_pool: 3\n")
    first = generate("first", *request, bank="own")
    second = generate("second", *request, bank="own", avoid="first")
    assert len({question.parts[0].prompt for question in first + second}) == 6


def test_figure_options_are_stored_and_reach_the_browser_and_moodle():
    (question,) = generate("t", f"{{templates: [{CIRCLES}]}}")
    assert len(set(question.parts[0].option_figures)) == 4
    export_test("t", only=["moodle", "practice"])
    answers = ElementTree.parse("exports/t/moodle.xml").findall(".//answer")
    assert len({answer.findtext("file") for answer in answers}) == 4
    assert sorted(answer.get("fraction") for answer in answers) == ["0", "0", "0", "100"]
    pages = "".join(page.read_text(encoding="utf-8") for page in Path("exports/t").glob("*.html"))
    assert all(f'alt="Option {letter}"' in pages for letter in "ABCD")


def test_a_long_question_prints_its_parts_and_marks_its_steps():
    line = f"{{problems: 2, form: long, marks: 20, templates: [{CYLINDER}, {KAPLAN}]}}"
    question, _ = generate("t", line, "shuffle: false\n")
    paper = outline_question(question).blocks
    assert [(b.number, b.marks) for b in paper] == [("(a)", 20), ("(i)", 10), ("(ii)", 10)]
    assert len(outline_question(question, with_answers=True, with_steps=True).blocks) == 9
    keys = {row["question"]: row for row in rows_of("exports/t/key.csv")}
    assert keys["1a.i.2"]["level"] == "multi-step"
    # The hoop stress is wrong, and the shear stress is rightly taken as half of it.
    with Path("sheet.csv").open("w", newline="") as file:
        sheet = csv.DictWriter(file, ["roll", "set", *(f"Q{label}" for label in keys)])
        sheet.writeheader()
        sheet.writerow({"roll": "1", "set": "A", "Q1a.i.2": 400, "Q1a.i.3": 200})
    grade_sheets("t", "sheet.csv")
    assert float(rows_of("exports/t/results.csv")[0]["total"]) == 2


def test_show_gives_the_level_the_solution_and_each_options_reason():
    record = json.loads(CliRunner().invoke(main, ["show", KAPLAN, "--json", "--seed", "1"]).stdout)
    (part,) = record["parts"]
    at = "ABCD".index(record["key"])
    assert (record["level"], part["marks"]) == ("multi-step", 2)
    assert record["solution"].endswith(part["options"][at])
    assert part["reasons"][at] is None
    assert sum(map(bool, part["reasons"])) >= 2


def test_show_refuses_a_list_of_the_wrong_length():
    path = Path("own/a/b/c.yaml")
    path.parent.mkdir(parents=True)
    path.write_text(
        "title: T\ngivens: {loads: {of: [2, 3], unit: kN, length: 3}}\nlet: {last: 'loads[2]'}\n"
        "text: '{{ loads }}'\nask: {last: {prompt: The last, unit: kN}}\n"
    )
    result = CliRunner().invoke(main, ["show", "a.b.c", "--bank", "own", "--set", "loads=2, 3"])
    assert "loads takes a list of 3 values, and was given 2" in result.output
