"""Loading and checking a teacher's template: each mistake is named with its file and field."""

from random import Random

import pytest
from PIL import Image

from generators.checking.checks import check_template
from generators.questions.draw import draw_in_full
from generators.templates.loading import load_template
from graders.errors import QbankError
from graders.keys import spell

ROD = """\
title: A rod
level: direct
givens:
  load: {from: 20, to: 90, step: 1, unit: kN}
  area: {from: 200, to: 600, step: 50, unit: mm^2}
let:
  stress: load / area
  strain: stress / 200 GPa
text: A rod of {{ area }} carries {{ load }}.
ask:
  stress:
    prompt: The stress
    unit: MPa
    decimals: 1
    slips:
      - {value: 2 * stress, why: Counted twice.}
      - {value: stress / 2, why: Halved.}
      - {with: {area: 4 * area}, why: Radius for diameter.}
  strain: {prompt: The strain, unit: '%', follows: stress / 200 GPa}
parts: [Determine the stress and the strain.]
solution: The load is spread evenly over the section, so $\\sigma = {{ stress }}$.
examples:
  - source: By hand.
    givens: {load: 50 kN, area: 250 mm^2}
    answers: {stress: 200 N/mm^2, strain: 0.1 %}
"""
BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join([f'*{old}'] * 9)}]\n"
    for old, new in zip("abcdefghij", "bcdefghijk", strict=True)
)


def saved(tmp_path, old="", new=""):
    assert old in ROD
    path = tmp_path / "bank" / "rod.yaml"
    path.parent.mkdir(exist_ok=True)
    path.write_text(ROD.replace(old, new, 1), encoding="utf-8")
    return path


def test_a_sound_template_passes_and_is_measured(tmp_path):
    checked = check_template(saved(tmp_path), "a.b.rod", 600)
    assert checked.faults == checked.advice == ()
    assert checked.acceptance == 1
    # 600 draws from 71 × 9 cases leave 639 (1 − e^(−600/639)) = 389 distinct, give or take 8.
    assert 360 < checked.variants < 420
    name, low, high = checked.spreads[0]
    assert name == "stress"
    assert 20_000 / 600 - 0.01 <= float(low.split()[0]) < float(high.split()[0]) <= 90_000 / 200
    # Two slips lie below the key and one above it, so it is nearly always the third option.
    assert checked.ranks[2] > 0.8 * sum(checked.ranks)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("200 N/mm^2", "210 N/mm^2", "examples[1]: stress should be 210 N/mm^2"),
        ("{load: 50 kN, ", "{", "examples[1]: stress should be"),
        ("load: 50 kN", "load: 50 mm", "examples[1]: load: unit mismatch"),
        ("{{ load }}", "{{ lode }}", "text: the placeholder lode has no value"),
        ("{{ load }}", "{{ load }", "text: a placeholder is not closed"),
        ("{{ load }}", "{ load }", "text: { load } is not filled in"),
        (" carries {{ load }}", "", "givens.load: stress depends on it"),
        ("\\sigma", "\\sigmaa", "solution: "),
        ("let:", "let:\n  none: 2 * load", "let.none: 'none' cannot be a name"),
        ("unit: MPa", "unit: kN", "ask.stress: unit mismatch"),
        ("load / area", "load + area", "let.stress: unit mismatch"),
        ("decimals: 1", "decimal: 1", "ask.stress.decimal: is not a known field"),
        ("unit: MPa", "unit: GPa", "the decimals asked show under three figures"),
        ("2 * stress", "1.01 * stress", "ask.stress.slips[1]: it nearly always lands in the key"),
        ("follows: stress / 200", "follows: stress / 210", "ask.strain.follows: it does not give"),
        ("follows: stress /", "follows: load / area /", "ask.strain.follows: it uses no earlier"),
        ("text:", "require: [stress > 1 GPa]\ntext:", "'stress > 1 GPa' is not met"),
        ("text:", "require: [stress > 380 MPa]\ntext:", "of draws are accepted"),
        ("text:", "solver: design.brakes.nothing\ntext:", "solver: there is no solver"),
    ],
)
def test_a_mistake_fails_the_check(tmp_path, old, new, message):
    path = saved(tmp_path, old, new)
    faults = check_template(path, "a.b.rod", 40).faults
    assert any(fault.startswith(f"{path}") and message in fault for fault in faults), faults


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("load / area", "load.__class__", "let.stress: .* which a formula may not"),
        ("load / area", "__import__('os')", "let.stress: .*not a function"),
        ("load / area", "9**9**9", "let.stress: .*too large"),
        ("{{ load }}", "{{ load.__class__ }}", "text: a placeholder holds only a name"),
        ("{{ load }}", "{{ load['__class__'] }}", "text: a placeholder may not reach inside"),
        ("{{ load }}", "{{ load|attr('real') }}", "text: there is no filter attr"),
        ("{{ load }}", "{{ 9**9**9 }}", "text: a placeholder holds only a name"),
        ("{{ load }}", "{% include 'x' %}", "text: a placeholder holds only a name"),
        ("title:", BOMB + "title:", "line 2: aliases"),
        ("A rod\n", "!!python/object/apply:os.getcwd []\n", "line 1: tags"),
        ("A rod\n", "[" * 50 + "]" * 50 + "\n", "nested more than"),
        ("A rod\n", "x" * 300_000 + "\n", "larger than 200 kB"),
        ("text:", "image: ../outside.png\ntext:", "image: .*own folder"),
        ("text:", "image: link.png\ntext:", "image: .*own folder"),
        ("text:", "image: https://example.invalid/a.png\ntext:", "image: .*own folder"),
        ("text:", "solver: os.path.exists\ntext:", "solver: there is no solver"),
    ],
    ids=lambda value: value[:24],
)
def test_a_hostile_template_is_refused_on_loading(tmp_path, old, new, message):
    path = saved(tmp_path, old, new)
    Image.new("L", (4, 4)).save(tmp_path / "outside.png")
    (path.parent / "link.png").symlink_to(tmp_path / "outside.png")
    with pytest.raises(QbankError, match=message) as refusal:
        load_template(path, "a.b.rod")
    assert str(refusal.value).startswith(str(path))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_template_saved_by_notepad_reads_the_same(tmp_path, encoding):
    plain = load_template(saved(tmp_path), "a.b.rod")
    plain.path.write_bytes(ROD.replace("\n", "\r\n").encode(encoding))
    assert load_template(plain.path, "a.b.rod").fields == plain.fields


def test_a_draw_near_a_pole_is_refused(tmp_path):
    # Nudging the load by 0.1 % moves 1 / (91 − load) by over 2 % once load / (91 − load) > 20.
    path = saved(tmp_path, "load / area", "load / area * 41 kN / (91 kN - load)")
    path.write_text(path.read_text().replace("decimals: 1", "decimals: 2"))
    checked = check_template(path, "a.b.rod", 300)
    assert 0.9 < checked.acceptance < 0.98
    assert float(checked.spreads[0][2].split()[0]) <= 86_000 / 200 * 41 / 5


def test_a_slip_beside_the_key_shares_no_number_with_it(tmp_path):
    template = load_template(saved(tmp_path, "2 * stress", "1.03 * stress"), "a.b.rod")
    forced = {"load": 50e3, "area": 250e-6}
    item = draw_in_full(template, "nat", Random(1), forced=forced).question.parts[0].item
    # 200 ± 2 % is the key, and 206 ± 2 % runs from 201.8 to 210.2.
    assert spell(item.key) == "196.0 to 204.0"
    assert spell(item.slips[0].leads_to) == "204.1 to 210.2"
    assert spell(item.slips[1].leads_to) == "98.0 to 102.0"


def test_a_choice_that_is_a_list_prints_its_elements_and_days_are_plural(tmp_path):
    path = tmp_path / "jobs.yaml"
    path.write_text(
        "title: Jobs\ngivens: {first: 1 day, second: 4 days}\nlet: {order: '[1, 2]'}\n"
        "text: They take {{ first }} and {{ second }}.\n"
        "ask: {order: {prompt: The order, choices: '[[1, 2], [2, 1], [1, 1], [2, 2]]'}}\n"
    )
    question = draw_in_full(load_template(path, "a.b.jobs"), "mcq", Random(1)).question
    assert question.text == "They take 1\u00a0day and 4\u00a0days."
    assert sorted(question.parts[0].item.options) == ["1, 1", "1, 2", "2, 1", "2, 2"]


def test_no_option_lies_outside_the_bounds_that_a_template_sets(tmp_path):
    bounds = "decimals: 1\n    options_between: [0.6 * stress, 1.5 * stress]"
    template, rng = load_template(saved(tmp_path, "decimals: 1", bounds), "a.b.rod"), Random(1)
    for _ in range(60):
        drawn = draw_in_full(template, "mcq", rng, forced={"load": 50e3, "area": 250e-6})
        assert all(120 < float(o.split()[0]) < 300 for o in drawn.question.parts[0].item.options)
    with pytest.raises(QbankError, match="unit mismatch"):
        load_template(saved(tmp_path, "decimals: 1", "options_between: [0, load]"), "a.b.rod")
