"""A question on one element of a list works out that element alone."""

from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.bank import load_bank
from generators.templates.loading import load_template
from graders.errors import QbankError

RODS = """\
title: Two rods
level: direct
givens:
  loads: {of: [[20, 30]], unit: kN}
  area: 100 mm^2
let:
  stresses: loads / area
text: Two rods of {{ area }} carry {{ loads }}.
ask:
  stresses:
    prompt: [The stress in the first, The stress in the second]
    unit: MPa
    slips:
      - {value: '2 * stresses[i]', why: Counted twice.}
      - {value: '3 * stresses[i]', why: Counted three times.}
      - {value: 'stresses[i] / 2', why: Halved.}
solution: |
  {% if asked(stresses[0]) %}The first bears {{ stresses[0] }}.{% endif %}
  {% if asked(stresses[1]) %}The second bears {{ stresses[1] }}.{% endif %}
"""


def test_a_solution_works_out_only_the_elements_asked(tmp_path):
    path = tmp_path / "strength" / "axial" / "two-rods.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(RODS)
    template = load_template(path, "strength.axial.two-rods")
    first, second = (draw(template, "nat", Random(1), ask=ask) for ask in template.asks("nat"))
    assert "first bears 200" in first.solution and "second" not in first.solution
    assert "second bears 300" in second.solution and "first" not in second.solution
    both = draw(template, "long", Random(1)).solution
    assert "first bears 200" in both and "second bears 300" in both


def test_a_figure_shows_only_the_elements_asked():
    template = load_bank().template("machines.mechanisms.kutzbach-mobility")
    asks = template.asks("nat")
    linkage, wheeled = (draw(template, "nat", Random(1), ask=ask) for ask in asks)
    assert linkage.figure != wheeled.figure
    for alone in (linkage, wheeled):
        assert "a planar assembly" in alone.text
        assert alone.figure and "Assembly" not in alone.figure
        assert alone.solution_figure and "Assembly" not in alone.solution_figure
    both = draw(template, "long", Random(1))
    assert "two planar assemblies" in both.text
    assert both.figure.count("Assembly") == both.solution_figure.count("Assembly") == 2
    linked = template.figure.for_asked(frozenset({"mobility", "mobility[0]", "mobility[1]"}))
    assert linked.signature.function.__name__ == "two_mechanisms"


@pytest.mark.parametrize("name", ["stresses[2]", "loads[0]"])
def test_a_figure_for_an_element_that_is_not_asked_is_refused(tmp_path, name):
    path = tmp_path / "two-rods.yaml"
    path.write_text(f"{RODS}figure: [{{use: strength.bars.broken_bars, for: ['{name}']}}]\n")
    with pytest.raises(QbankError, match="is not an ask of this template"):
        load_template(path, "strength.axial.two-rods")
