import math
import re

import pytest

from generators.figures import kit
from generators.figures.kit import Drawing

SALES = {"Made": [40, 55, 70], "Sold": [35, 50, 20]}
SAMPLES = {
    "bars": lambda d: d.bar_chart("PQR", SALES, "Plant", "Pumps"),
    "stack": lambda d: d.bar_chart("PQR", SALES, "Plant", "Pumps", stacked=True),
    "losses": lambda d: d.bar_chart("PQR", {"": [20, -10, 30]}, "", "Profit", values=False),
    "lines": lambda d: d.line_chart([2021, 2022, 2023], SALES, "Year", "Pumps"),
    "pie": lambda d: d.pie_chart({"Rent 30%": 30, "Food 45%": 45, "Other 25%": 25}),
    "element": lambda d: d.stress_element(80, -40, 30, ("80 MPa", "40 MPa", "30 MPa")),
}
OPTIONS = {
    "steps": lambda d: d.sketch("$t$", "$Q$").steps([(0, 0), (0.3, 0.8), (0.7, 0), (1, 0)]),
    "moment": lambda d: d.signed_diagram(
        kit.beam_curves(4, [(0, 2), (4, 2)], [], [(0, 4, -1, -1)])[1]
    ),
    "depth": lambda d: d.signed_diagram([(0, -1), (1, 1)], upright=True, size=(18, 24)),
    "profile": lambda d: d.profile((0, 0), (0, 24), lambda y: 2 * y * y - y),
    "mohr": lambda d: d.mohr_sketch(30, 50, reach=100),
    "steam": lambda d: (dome := d.dome()).graph.line(dome.isobar(0.75, 1.2, start=0.3)),
    "p-h": lambda d: d.dome("p-h"),
    "field": lambda d: d.vector_field(d.sketch(x=(-1, 1), y=(-1, 1)), lambda x, y: (-y, x)),
    "cubes": lambda d: d.cubes([(0, 0, 1), (1, 0, 0), (0, 0, 0), (0, 1, 0)]),
    "box": lambda d: d.cuboid((20, 12, 9), wire=True),
    "cells": lambda d: d.cells([[1, "", None], ["", "?", 7]], shaded=[(0, 1)]),
    "heat": lambda d: d.wavy_arrow((0, 0), (16, 0), "$q$"),
}


def draw(sample):
    d = Drawing()
    sample(d)
    return d


@pytest.mark.parametrize("name", SAMPLES | OPTIONS)
def test_samples_have_no_faults_and_options_fit_four_across(name):
    d = draw((SAMPLES | OPTIONS)[name])
    assert d.faults() == []
    assert d.size().x <= (42 if name in OPTIONS else 120)


def test_bars_show_their_values_and_a_stack_reaches_its_sum():
    d = Drawing()
    g = d.bar_chart("PQR", SALES, stacked=True)
    assert {"55", "35", "Made", "Sold", "Q"} <= set(re.findall(r">([^<]+)</text>", d.svg()))
    assert g.y == (0, 120)
    assert f" {round(-105 / 120 * 45 * 20)}" in d.svg()


def test_a_series_of_the_wrong_length_is_refused():
    with pytest.raises(ValueError, match="3 values for 2 categories"):
        Drawing().line_chart("PQ", SALES)


def test_round_ticks():
    assert kit.round_ticks(0, 70) == [0, 10, 20, 30, 40, 50, 60, 70]
    assert kit.round_ticks(-0.12, 0.3, 5) == [-0.2, -0.1, 0, 0.1, 0.2, 0.3]


def test_a_uniform_load_gives_w_l_squared_over_eight():
    shear, moment = kit.beam_curves(4, [(0, 6), (4, 6)], [], [(0, 4, -3, -3)])
    assert (shear[0], shear[-1]) == ((0, 6), (4, -6))
    assert max(value for _, value in moment) == pytest.approx(3 * 4**2 / 8)


def test_pasting_is_the_same_as_drawing_in_place():
    def shapes(d, x, y):
        d.circle((x, y), 8)
        d.line((x - 20, y), (x, y - 12))
        d.label((x, y), "O")

    pasted = Drawing()
    pasted.paste(draw(lambda d: shapes(d, 0, 0)), (30, -7))
    assert pasted.svg() == draw(lambda d: shapes(d, 30, -7)).svg()


def test_four_panels_fit_a_page():
    d = Drawing()
    d.panels([draw(OPTIONS["steps"]) for _ in range(4)], "PQRS", gap=4)
    assert d.faults() == []


def test_isometric_axes_and_ellipses():
    assert kit.isometric(2, 0, 5) == pytest.approx((-math.sqrt(3), 4))
    assert all(
        (x / 5) ** 2 + (y / 2) ** 2 == pytest.approx(1) for x, y in kit.ellipse_points((0, 0), 5, 2)
    )
