"""Steps, clauses and parts, and what `check` says when a template gets them wrong."""

from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest

from generators.checking.checks import check_template
from generators.questions.draw import draw_in_full
from generators.templates.loading import load_template
from graders.errors import QbankError
from graders.formulas import parse
from qbank.export.answers import describe_answer
from qbank.store.frozen import dump_item, load_item

ROD = """\
title: A rod
level: direct
givens:
  load: {from: 20, to: 90, step: 1, unit: kN}
  area: {from: 200, to: 600, step: 50, unit: mm^2}
  length: {from: 1, to: 4, step: 0.5, unit: m}
let:
  stress: load / area
  strain: stress / 200 GPa
  extension: strain * length
text: 'A rod of {{ area }} [[extension: and {{ length }}]] carries {{ load }}.'
ask:
  stress:
    prompt: The stress
    unit: MPa
    decimals: 1
    slips:
      - {value: 2 * stress, why: Counted twice.}
      - {value: stress / 2, why: Halved.}
      - {value: stress / 4, why: Radius for diameter.}
  extension:
    prompt: The extension
    unit: mm
    decimals: 3
    level: multi-step
    follows: strain * length
    slips:
      - {value: 2 * extension, why: Counted twice.}
      - {value: extension / 2, why: Halved.}
      - {value: 4 * extension, why: Diameter for radius.}
parts:
  - {prompt: Determine the stress., asks: stress}
  - {prompt: Hence calculate the extension., asks: extension}
solution: |
  The load is spread evenly over the section: {{ stress }}.
  ---
  The strain is {{ stress }} over the modulus, or {{ strain }}.
  ---
  So {{ strain }} of the length is {{ extension }}.
examples:
  - source: 200 MPa is a strain of one in a thousand.
    givens: {load: 50 kN, area: 250 mm^2, length: 2 m}
    answers: {stress: 200 MPa, extension: 2 mm}
"""
BEAM = """\
title: A beam
level: direct
givens:
  load: {from: 2, to: 9, step: 1, unit: kN}
  span: {from: 2, to: 9, step: 0.5, unit: m}
let: {reaction: load / 2, moment: reaction * span / 2}
symbols: {P: load, L: span}
text: A simply supported span $L$ carries $P$ at its middle.
ask:
  moment:
    prompt: The maximum moment
    expression: P * L / 4
    slips:
      - {value: P * L / 8, why: That is for a spread load.}
      - {value: P * L / 2, why: The reaction is half the load.}
      - {value: P * L, why: That is for a cantilever.}
solution: Half of the load acts at half of the span, giving ${{ moment }}$.
examples:
  - {source: 2 kN at 3 m., givens: {load: 4 kN, span: 6 m}, answers: {moment: 6 kN·m}}
"""
CASE = {"load": 50e3, "area": 250e-6, "length": 2.0}


def saved(tmp_path, old="", new="", source=ROD):
    assert old in source
    (path := tmp_path / "t.yaml").write_text(source.replace(old, new, 1), encoding="utf-8")
    return path


def question(path, form, ask=None, forced=CASE):
    template = load_template(path, "a.b.t")
    return draw_in_full(template, form, Random(1), ask=ask, forced=forced).question


@pytest.mark.parametrize("source", [ROD, BEAM], ids=["steps", "expression"])
def test_a_sound_template_passes_strictly(tmp_path, source):
    assert check_template(saved(tmp_path, source=source), "a.b.t", 30, strict=True).faults == ()


def test_a_question_prints_only_the_data_and_steps_that_its_ask_needs(tmp_path):
    stress, extension = (question(saved(tmp_path), "nat", ask) for ask in ("stress", "extension"))
    assert stress.text == "A rod of 250\xa0mm² carries 50\xa0kN."
    assert stress.solution_steps[1:] == ("**Answer:** 200.0\xa0MPa",)
    assert "and 2\xa0m carries" in extension.text
    assert extension.solution_steps[3:] == ("**Answer:** 2.000\xa0mm",)
    assert [each.parts[0].item.level for each in (stress, extension)] == ["direct", "multi-step"]


def test_follow_through_reaches_a_later_step_through_let(tmp_path):
    follows = question(saved(tmp_path), "long").parts[1].item.follows
    assert [source.name for source in follows.sources] == ["stress"]
    # A candidate's 100 MPa is a strain of 1 in 2000, or 1 mm in 2 m.
    own = {**dict(follows.values), "stress": 100e6}
    assert parse(follows.formula).evaluate(own) == pytest.approx(1e-3)


def test_an_answer_that_is_rounded_up_says_so_and_is_exact(tmp_path):
    path = saved(tmp_path, "decimals: 3", "round: up")
    (part,) = question(path, "nat", "extension", {**CASE, "load": 51e3}).parts  # 2.04 mm
    assert "rounded up to a whole number" in part.prompt
    assert [(span.low, span.high) for span in part.item.key.ranges] == [(3, 3)]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("level: direct\n", "", "level: none"),
        (
            "---\n  The strain is {{ stress }} over the modulus, or {{ strain }}.\n  ---\n  ",
            "",
            "solution: it is all one step",
        ),
        ("  ---\n", "\n", "for stress: it ends on strain"),
        (
            "So {{ strain }} of the",
            "So {{ stress }} acts on a rod whose",
            "step 2: no answer needs",
        ),
        ("[[extension: and {{ length }}]]", "and {{ length }}", "for stress: it prints length"),
        ("carries", "is warmed through 5 K and carries", "no examiner writes 'warmed through'"),
        ("evenly", "as shown in the figure", "solution: it says 'as shown'"),
        ("stress / 4", "stress / 2.01", "ask.stress.slips: 3"),
        ("stress / 4", "-stress", "ask.stress: an option is negative"),
        ("source: 200 MPa is a strain of one in a thousand.\n    ", "", "examples[1]: no source"),
        ("stress: 200 MPa, ", "", "examples: none gives stress"),
        (
            "Determine the stress., asks: stress}\n  - {prompt: Hence calculate",
            "Find the stress., asks: stress}\n  - {prompt: Find",
            "every part begins with Find",
        ),
    ],
)
def test_a_weakness_is_advice_unless_strict(tmp_path, old, new, message):
    path = saved(tmp_path, old, new)
    checked = check_template(path, "a.b.t", 40)
    assert checked.faults == ()
    assert any(message in line for line in checked.advice), checked.advice
    assert check_template(path, "a.b.t", 40, strict=True).faults


@pytest.mark.parametrize("text", ["", "text: Match each metal with its symbol.\n"])
def test_lists_to_match_need_a_question(tmp_path, text):
    pairs = "[[Iron, Fe], [Tin, Sn], [Lead, Pb], [Zinc, Zn], [Gold, Au]]"
    source = (
        f"title: Metals\nlevel: recall\n{text}pairs: {{headings: [Metal, Sign], of: {pairs}}}\n"
    )
    checked = check_template(saved(tmp_path, source=source), "a.b.t", 10)
    assert checked.faults == ()
    assert any(line.startswith("text: none") for line in checked.advice) == (not text)


def test_an_impossible_value_is_graded_but_not_listed_in_the_solution(tmp_path):
    path = saved(tmp_path, "    decimals: 1\n", "    options_between: [0 MPa, 300 MPa]\n")
    (part,) = question(path, "nat", "stress").parts  # The slips give 400, 100 and 50 MPa.
    stored = replace(part, item=load_item(dump_item(part.item)))
    assert [each.why for each in describe_answer(stored).mistakes] == [
        "Radius for diameter.",
        "Halved.",
    ]
    (twice,) = (slip for slip in stored.item.slips if slip.leads_to.holds(Decimal(400)))
    assert twice.why == "Counted twice."


def test_a_given_that_a_clause_hides_from_an_ask_that_needs_it_is_a_fault(tmp_path):
    path = saved(tmp_path, "[[extension:", "[[stress:")
    assert "givens.length: extension depends on it" in check_template(path, "a.b.t", 30).faults[0]


def test_an_expression_that_is_not_the_result_is_never_drawn(tmp_path):
    path = saved(tmp_path, "P * L / 4", "P * L / 3", BEAM)
    with pytest.raises(QbankError, match=r"ask\.moment\.expression: it gives"):
        question(path, "mcq", forced={})


def test_a_slip_that_is_the_key_in_disguise_is_a_fault(tmp_path):
    disguised = "    slips:\n      - {value: P * L / 2 - P * L / 4, why: None.}\n"
    (fault,) = check_template(saved(tmp_path, "    slips:\n", disguised, BEAM), "a.b.t", 5).faults
    assert "slips[1]: it is the same formula as expression" in fault
