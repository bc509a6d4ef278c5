"""The bank as a whole: it covers the syllabus, and its options do not give their keys away."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.bank import load_bank
from generators.typeset import to_plain

BANK = load_bank()
SYLLABUS = {
    "mechanics": "equilibrium trusses friction virtual-work kinematics kinetics",
    "strength": "elasticity strain axial torsion beams transformation bending deflection columns "
    "thin-shells energy",
    "design": "basics fatigue joints shafts keys gears bearings springs clutches brakes",
    "machines": "mechanisms dynamics cams gears gear-trains flywheels governors "
    "balancing gyroscope",
    "vibrations": "free damped forced isolation whirling",
    "fluids": "properties statics kinematics bernoulli control-volumes differential-analysis "
    "internal-flow external-flow open-channels turbomachinery",
    "heat": "conduction transient fins free-convection forced-convection radiation exchangers",
    "thermo": "closed-systems open-systems pure-substances second-law entropy gas-cycles "
    "vapour-cycles refrigeration air-conditioning",
    "materials": "crystals properties heat-treatment",
    "manufacturing": "casting forming welding machining metrology cad-cam",
    "industrial": "forecasting planning scheduling mrp inventory linear-programming transportation "
    "assignment queues projects maintenance",
    "mechatronics": "control robotics hydraulics",
    "maths": "linear-algebra calculus differential-equations complex-variables probability "
    "numerical-methods",
    "aptitude": "verbal quantitative analytical spatial",
}


def test_every_topic_of_the_syllabus_has_an_objective_question():
    covered = {(e.subject, e.topic) for e in BANK.entries.values() if "mcq" in e.forms}
    wanted = {(subject, topic) for subject, own in SYLLABUS.items() for topic in own.split()}
    assert wanted - covered == set()


def test_the_docs_count_the_templates_of_each_subject():
    page = (Path(__file__).parents[2] / "docs/bank.md").read_text(encoding="utf-8")
    stated = {subject: int(n) for subject, n in re.findall(r"^\| `(\w+)` \| (\d+) ", page, re.M)}
    assert stated == Counter(entry.subject for entry in BANK.entries.values())


def test_neither_rank_nor_letter_nor_length_gives_a_key_away():
    ranks, letters, worded_letters, longest, rng = Counter(), Counter(), Counter(), [], Random(1)
    for template_id in (name for name, entry in BANK.entries.items() if "mcq" in entry.forms):
        template = replace(BANK.template(template_id), figure=None, solution_figure=None)
        for _ in range(8):
            item = draw(template, "mcq", rng).parts[0].item
            texts, letter = [to_plain(option) for option in item.options], item.key.accepted[0]
            at = "ABCD".index(letter)
            if template.parts and not template.parts[item.ask].choices:
                numbers = [
                    float(re.sub("[₹]", "", t.replace("−", "-")).split()[0].rstrip("°%"))
                    for t in texts
                ]
                ranks[sorted(numbers).index(numbers[at])] += 1
                letters[letter] += 1
            else:
                worded_letters[letter] += 1
                longest.append(all(len(texts[at]) > len(t) for t in texts[:at] + texts[at + 1 :]))
    for counts in (ranks, letters, worded_letters):
        shares = [count / counts.total() for count in counts.values()]
        assert shares == pytest.approx([0.25] * 4, abs=0.07)
    assert sum(longest) / len(longest) <= 0.35
