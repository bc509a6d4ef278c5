"""No numerical MCQ offers a number that a candidate can strike out as impossible at a glance."""

import re
from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from generators.questions.draw import draw_in_full
from generators.templates.bank import load_bank
from generators.templates.loading import load_template

BANK = load_bank()
DRAWS = 40
INF = float("inf")

# How a prompt begins, and what such a quantity lies within, in SI units.
KINDS = {
    "fraction": (
        r"(\w+ ){0,2}(efficiency|probability|reliability|dryness fraction|mass fraction|emissivity"
        r"|view factor|bypass factor)\b|effectiveness$|(percentage|share) of the ",
        (0, 1),
    ),
    "count": (r"(least )?(whole )?number of (?!degrees)|net requirement", (0, INF)),
    "size": (
        r"(\w+ ){0,2}(length|thickness|diameter|radius|mass|speed|life|time)\b(?!.*\bsign\b)"
        r"|(magnitude|size) of ",
        (1e-12, INF),
    ),
    "poisson": (r"Poisson's ratio", (0, 0.5)),
    "contact ratio": (r"contact ratio", (1, INF)),
}

# A template, an ask, and what the givens on the page confine it to.
CONFINED = [
    ("thermo.engines.morse-test", "indicated_power", "brake_power", INF),
    ("machines.belts.power-from-tensions", "slack_tension", 0, "max_tension"),
    ("machines.flywheels.punch-mass-from-speed-drop", "energy_fluctuation", 0, "energy_per_hole"),
    ("machines.flywheels.punch-press-mass", "energy_fluctuation", 0, "energy_per_hole"),
    ("machines.gear-trains.epicyclic-mobility", "degrees_of_freedom", 0, "links"),
    ("machines.dynamics.rod-thrust-and-turning-moment", "crank_angle", 0, 3.1416),
    ("machines.mechanisms.quick-return-crank-and-lever-speed", "crank", 0, "centre_distance"),
    ("heat.conduction.furnace-wall", "interface_temperature", "air_temperature", "gas_temperature"),
    ("heat.exchangers.counterflow-effectiveness-ntu", "hot_out", "cold_in", "hot_in"),
    ("heat.transient.semi-infinite-depth-and-time", "second_time", "first_time", INF),
    ("thermo.second-law.heat-pump-least-power", "power", 0, "heat_loss"),
    ("strength.torsion.stepped-shaft-fixed-ends", "torque_a", 0, "torque"),
    ("design.bolts.preloaded-joint", "bolt_load", "preload", INF),
    ("fluids.open-channels.uniform-flow-by-manning", "radius", 0, "depth"),
    ("manufacturing.machining.drill-life-in-holes", "holes", "holes_2", "holes_1"),
    ("industrial.linear-programming.two-variable-maximum", "best_x", 0, INF),
    ("aptitude.quantitative.three-overlapping-groups", "no_game", 0, "people"),
]

SHARE = """\
title: A share
givens: {whole: {from: 100, to: 900, step: 10, unit: kN}}
let: {part: SIGN 0.82 * whole}
text: The whole is {{ whole }}.
ask:
  part:
    prompt: The part
    unit: kN
    decimals: 1
    options_between: [0, SIGN whole]
    slips:
      - {value: -part, why: The sign is wrong.}
      - {value: 2 * part, why: Counted twice.}
      - {value: part / 100000, why: It prints as nothing.}
"""


def ways(template):
    """For each ask that is offered with numbers to choose from, a form and a way that set it."""
    return {
        name: (form, way)
        for form in ("linked", "mcq")
        if template.parts and form in template.entry.forms
        for way in template.asks(form)
        for name in way.split("+")
        if not template.parts[name].choices
    }


def offers(template, name, draws=DRAWS):
    """Each draw's values, its options as printed but in SI units, and the key's place."""
    template, rng = replace(template, figure=None, solution_figure=None), Random(name)
    form, way = ways(template)[name]
    for _ in range(draws):
        drawn = draw_in_full(template, form, rng, ask=way)
        item = drawn.question.parts[way.split("+").index(name)].item
        printed = [re.search(r"-?[\d.]+", text.replace("−", "-"))[0] for text in item.options]
        numbers = [template.parts[name].unit.to_si(float(each)) for each in printed]
        yield drawn.case.values, numbers, item.identities.index("key")


@pytest.mark.parametrize("kind", KINDS)
def test_options_lie_in_the_range_of_their_kind(kind):
    opening, (low, high) = KINDS[kind]
    met, outside = 0, {}
    for template in map(BANK.template, BANK.entries):
        for name in ways(template):
            ask = template.parts[name]
            if re.match(f"The (?:{opening})", ask.fields.prompt[ask.index or 0]):
                met += 1
                for _, numbers, _ in offers(template, name):
                    if not low <= min(numbers) <= max(numbers) <= high:
                        outside[f"{template.id} {name}"] = numbers
    assert met
    assert outside == {}


@pytest.mark.parametrize(("template_id", "name", "low", "high"), CONFINED)
def test_options_lie_within_what_the_givens_allow(template_id, name, low, high):
    for values, numbers, _ in offers(BANK.template(template_id), name, 100):
        least, most = (values[each] if isinstance(each, str) else each for each in (low, high))
        assert least - 1e-9 <= min(numbers) <= max(numbers) <= most + 1e-9


@pytest.mark.parametrize(
    ("template_id", "name"),
    [
        ("machines.belts.power-from-tensions", "wrap"),
        ("machines.dynamics.rod-thrust-and-turning-moment", "rod_thrust"),
        ("machines.hooke-joint.max-driven-speed", "min_speed"),
        ("industrial.inventory.break-even-discount", "eoq_annual_cost_rs"),
    ],
)
def test_an_answer_hard_against_its_limit_is_only_ever_typed(template_id, name):
    template = BANK.template(template_id)
    assert name in template.parts
    assert name not in ways(template)


@pytest.mark.parametrize("sign", ["", "-"])
def test_a_key_near_a_bound_takes_every_rank_and_no_slip_passes_the_bound(tmp_path, sign):
    # Three options 5 % apart just fit beyond the key: 0.82 / 0.95³ = 0.956.
    path = tmp_path / "share.yaml"
    path.write_text(SHARE.replace("SIGN ", sign), encoding="utf-8")
    ranks = Counter()
    for values, numbers, rank in offers(load_template(path, "a.b.share"), "part", 400):
        assert all(0 < number / values["part"] < 1 / 0.82 for number in numbers)
        ranks[rank] += 1
    assert [ranks[rank] / 400 for rank in range(4)] == pytest.approx([0.25] * 4, abs=0.07)
