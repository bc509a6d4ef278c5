import inspect
import math
import re
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generators.figures import kit
from generators.figures.kit import Drawing, Graph, Point
from generators.figures.kit.ink import line_crosses
from generators.figures.kit.lettering import UNITS, letter

MANUAL = (Path(__file__).parents[3] / "docs" / "figures.md").read_text(encoding="utf-8")
SVG = "{http://www.w3.org/2000/svg}"


class Metres(float):
    def __str__(self):
        return f"{float(self):g} m"


def texts(drawing):
    return [each.text for each in ElementTree.fromstring(drawing.svg()).iter(SVG + "text")]


def position(drawing, text):
    """Where the baseline of a label starts, in millimetres with y upwards."""
    root = ElementTree.fromstring(drawing.svg())
    (found,) = (each for each in root.iter(SVG + "text") if each.text == text)
    return Point(int(found.get("x")) / UNITS, -int(found.get("y")) / UNITS)


@pytest.fixture(scope="module")
def examples():
    names = {}
    for block in re.findall(r"```python\n(.*?)```", MANUAL, re.S):
        exec(block, names)
    return names


@pytest.mark.parametrize(("left", "right"), [(1.5, 4), (0.1, 9), (9, 0.1), (2, 2)])
def test_the_manuals_beam(examples, left, right):
    d = examples["loaded_beam"]("12 kN", Metres(left), Metres(right))
    assert d.faults() == []
    assert {"A", "B", "W", "= 12 kN", f"{left} m", f"{right} m"} == set(texts(d))


def test_the_manuals_four_bar(examples):
    d = examples["four_bar"](*map(Metres, (0.04, 0.15, 0.08, 0.16)))
    assert d.faults() == []
    assert 60 < d.size().x < 110


def test_the_manual_names_every_part_and_only_real_arguments():
    for owner, prefix in ((Drawing, r"(?:`|d\.)"), (Graph, r"`g\."), (kit, "`")):
        for name, function in inspect.getmembers(owner, inspect.isfunction):
            if name.startswith("_"):
                continue
            calls = re.findall(rf"{prefix}{name}\(([^`\n]*)\)`", MANUAL)
            assert calls, name
            named = {word for call in calls for word in re.findall(r"(\w+)=", call)}
            assert named <= set(inspect.signature(function).parameters), name


A, B = (0, 0), (30, 0)
PARTS = {
    "arrow": (A, B), "label_line": (A, B), "dimension": (A, B), "distributed": (A, B),
    "bar": (A, B), "link": (A, B), "spring": (A, B), "damper": (A, B), "liquid": (A, B),
    "connect": (A, B), "dot": (A,), "pin": (A,), "leader": (A,), "moment": (A,), "node": (A,),
    "pin_support": (A,), "roller_support": (A,), "bearing": (A,), "block": (A,), "ball": (A,),
    "slider": (A,), "torsion_spring": (A,), "radius": (A, 12), "pulley": (A, 9), "gear": (A, 9),
    "gear_edge": (A, 9), "force": (A, "down"), "angle": (A, 0, 40),
}  # fmt: skip


@pytest.mark.parametrize("text", ["P", "1250.5 kN·m"])
@pytest.mark.parametrize("part", PARTS)
def test_every_part_finds_room_for_its_label(part, text):
    d = Drawing()
    getattr(d, part)(*PARTS[part], text)
    assert d.faults() == []
    assert texts(d) == [text]


@pytest.mark.parametrize(
    ("draw", "obstacle"),
    [
        (lambda d: d.line((-9, 0), (9, 0)), "a line"),
        (lambda d: d.line((-9, -9), (9, 9), style="dashed"), "a line"),
        (lambda d: d.circle((0, 20), 20), "a line"),
        (lambda d: d.hatch([(-9, -9), (9, -9), (9, 9), (-9, 9)]), "hatching"),
        (lambda d: d.rect((-9, -9), (9, 9), fill="black"), "a black fill"),
        (lambda d: d.text((2, 1), "other"), "the label 'other'"),
    ],
)
def test_fixed_text_on_something_is_a_fault(draw, obstacle):
    d = Drawing()
    draw(d)
    d.text(A, "40 kN")
    assert d.faults() == [f"the label '40 kN' lies on {obstacle}"]


def test_a_fill_hides_the_lines_under_it_but_not_those_over_it():
    d = Drawing()
    d.line((-20, 0), (20, 0))
    d.rect((-9, -5), (9, 5), fill="white")
    d.text(A, "m")
    assert d.faults() == []
    d.line((0, -9), (0, 9))
    assert d.faults() == ["the label 'm' lies on a line"]


def test_a_label_with_no_room_anywhere_is_a_fault_unless_it_clears_the_hatching():
    for clear, faults in ((False, ["the label 'W' lies on hatching"]), (True, [])):
        d = Drawing()
        d.rect((-45, -45), (45, 45), hatch=True)
        d.label(A, "W", "on", clear=clear)
        assert d.faults() == faults


def test_a_label_keeps_its_side_until_a_later_line_takes_it():
    d = Drawing()
    d.label(A, "P", "above")
    assert position(d, "P").y > 0
    d.rect((-9, 0), (9, 20), hatch=True)
    assert position(d, "P").y < -2
    assert d.faults() == []


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (r"$\omega$", "LaTeX"),
        ("$\theta$", "LaTeX"),
        ("$\beta$", "LaTeX"),
        (0.1 + 0.2, "raw float"),
        (2e-5, "raw float"),
        (math.nan, "raw float"),
    ],
)
def test_misprints_are_faults(text, fault):
    d = Drawing()
    d.label(A, text)
    (found,) = d.faults()
    assert fault in found


@pytest.mark.parametrize(("length", "fault"), [(0.4, "scale the givens"), (400, "over 165 × 110")])
def test_a_figure_that_was_not_scaled_is_a_fault(length, fault):
    d = Drawing()
    d.rect(A, (length, length / 2))
    (found,) = d.faults()
    assert fault in found


def test_an_empty_figure_is_a_fault():
    assert Drawing().faults() == ["the figure is empty"]


@given(st.text(st.characters(exclude_categories=["Cs", "Cn"]) | st.sampled_from("$_^{}<&\n")))
def test_any_label_stays_text(text):
    d = Drawing()
    d.label(A, text)
    assert {each.tag for each in ElementTree.fromstring(d.svg()).iter()} <= {
        SVG + tag for tag in ("svg", "g", "text")
    }


def test_like_lines_share_an_element_but_keep_their_place_under_a_fill():
    d = Drawing()
    d.arrow(A, B)
    d.arrow(A, (0, 30))
    d.rect((-5, -5), (5, 5), fill="white")
    d.line(A, (9, 9))
    paths = ElementTree.fromstring(d.svg()).iter(SVG + "path")
    assert [(path.get("fill"), path.get("d").count("M")) for path in paths] == [
        (None, 2), ("#000", 2), ("#fff", 1), (None, 1),
    ]  # fmt: skip


def test_the_svg_is_true_to_size():
    d = Drawing()
    d.rect(A, (60, 20))
    root = ElementTree.fromstring(d.svg())
    assert 60 < float(root.get("width").removesuffix("mm")) < 62.5
    assert 20 < float(root.get("height").removesuffix("mm")) < 22.5


def test_symbols_are_italic_units_upright_and_the_minus_true():
    runs = letter("$σ_{max}$ = -40 MPa").runs
    assert [(run.text, run.italic) for run in runs] == [
        ("σ", True), ("max", False), ("= −40 MPa", False),
    ]  # fmt: skip
    assert runs[1].y < runs[0].y == runs[2].y


@pytest.mark.parametrize(("typed", "base", "accent"), [("ṁ", "m", "˙"), ("x\u0304", "x", "¯")])
def test_an_accent_sits_over_its_letter(typed, base, accent):
    lettering = letter(f"${typed}$")
    under, over = lettering.runs
    assert (under.text, under.italic, over.text) == (base, True, accent)
    assert lettering.width == letter(f"${base}$").width
    assert under.x < over.x < under.x + lettering.width / 2


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (1200, "1200"),
        (0.1 + 0.2, "0.3"),
        (-2 / 3, "−0.6667"),
        (2e-5, "0.00002"),
    ],
)
def test_number(value, text):
    assert kit.number(value) == text


def test_constructions():
    assert kit.circles_meet(A, 3, (5, 0), 4) == (
        pytest.approx((1.8, 2.4)),
        pytest.approx((1.8, -2.4)),
    )
    assert kit.lines_meet(A, (2, 2), (0, 6), (3, 0)) == pytest.approx((2, 2))
    assert Point(2, 1).turned(90, (1, 1)) == pytest.approx((1, 2))
    assert kit.fit([A, (2, 0), (2, 1)], 70, 20) == [A, (40, 0), (40, 20)]
    with pytest.raises(ValueError, match="do not meet"):
        kit.circles_meet(A, 1, (5, 0), 1)


@pytest.mark.parametrize(("crossed", "offset"), [(False, 9 - 4), (True, 9 + 4)])
def test_belt_tangents(crossed, offset):
    for on_a, on_b in kit.belt_tangents(A, 9, B, 4, crossed=crossed):
        assert (abs(on_a), abs(on_b - B)) == pytest.approx((9, 4))
        assert abs(on_b - on_a) == pytest.approx(math.sqrt(30**2 - offset**2))


@given(st.lists(st.floats(0.001, 1000), min_size=1, max_size=6))
def test_spread_fills_the_size_and_keeps_every_span_wide_enough(lengths):
    stations = kit.spread(lengths, 90, 14)
    assert (stations[0], stations[-1]) == pytest.approx((0, 90))
    assert all(b - a > 13.999 for a, b in pairwise(stations))


def test_a_line_that_passes_a_corner_does_not_cross():
    assert not line_crosses([(0, 3), (3, 0)], (0, 0, 1, 1))
    assert line_crosses([(0, 1.9), (1.9, 0)], (0, 0, 1, 1))


def test_a_graph_maps_values_to_the_paper():
    d = Drawing()
    g = d.axes((0, 5), (-2, 10), "V", "p", xticks=[1, 4], yticks={8: "top"}, size=(50, 36))
    g.area(g.plot(lambda v: 8 / v, 1, 4, "C", arrow=True), "W", base=0)
    g.point(1, 8, "a", guides=True)
    g.bar(4.7, 5, "b")
    assert g(1, 8) == pytest.approx((10, 30))
    assert d.faults() == []
    assert set(texts(d)) == {"V", "p", "1", "4", "top", "C", "W", "a", "b"}


@pytest.mark.parametrize(
    ("beam", "values"),
    [
        # wL/2 and wL²/8
        ((6, [(0, 12), (6, 12)], [], [(0, 6, -4, -4)]), ["12", "−12", "18"]),
        # A cantilever held on the left: P and −PL
        ((2, [(0, 5), (2, -5)], [(0, -10)]), ["5", "−10"]),
        # A triangular load: wL/6, wL/3 and wL²/(9√3)
        ((6, [(0, 9), (6, 18)], [], [(0, 6, 0, -9)]), ["9", "−18", "20.78"]),
        # A clockwise couple at a quarter of the span: M/L, then a jump of M
        ((4, [(0, -2), (4, 2)], [(1, 8)]), ["−2", "−2", "6"]),
    ],
)
def test_shear_and_moment_diagrams_show_the_textbook_values(beam, values):
    d = Drawing()
    d.shear_and_moment(*beam)
    assert sorted(text for text in texts(d) if text[-1].isdigit()) == sorted(values)
    assert d.faults() == []


def test_a_beam_without_its_reactions_is_refused():
    with pytest.raises(ValueError, match="not in equilibrium"):
        Drawing().shear_and_moment(4, [(2, -10)])


def test_mohrs_circle_shows_the_principal_values():
    d = Drawing()
    d.mohr_circle(80, 20, 40)  # centre 50, radius 50
    assert {"= 100", "= 0", "= 50", "X (80, −40)", "Y (20, 40)"} <= set(texts(d))


@pytest.mark.parametrize(("sx", "sy", "marked"), [(120, 60, 1), (-120, -60, 1), (100, -60, 0)])
def test_mohrs_circle_says_when_its_shear_is_only_the_in_plane_maximum(sx, sy, marked):
    d = Drawing()
    d.mohr_circle(sx, sy, 40)
    assert d.svg().count("In-plane") == marked


@given(*[st.integers(-20, 20).map(lambda tens: 10 * tens)] * 3)
def test_any_mohrs_circle_is_legible(sx, sy, txy):
    d = Drawing()
    d.mohr_circle(sx, sy, txy)
    assert d.faults() == []


def test_a_vector_polygon_keeps_its_shape():
    d = Drawing()
    points = d.vector_polygon({"o": A, "a": (3, 4), "_b": (3, 0)}, [("o", "a", "v")], size=(60, 40))
    assert points["a"] == pytest.approx((30, 40))
    assert sorted(texts(d)) == ["a", "o", "v"]
