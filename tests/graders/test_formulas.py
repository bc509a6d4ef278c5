"""The formula language: what it works out, and what it refuses."""

import math
import random

import pytest

from graders.formulas import FormulaError, parse

VALUES = {"x": 2.0, "teeth": 18, "loads": (1.0, 2.5, 4.0), "ends": "fixed", "huge": 1e308}


def value(text):
    return parse(text).evaluate(VALUES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-x^2 + 2^3^2", 508),
        ("6 × x ÷ 4 − 1", 2),
        ("sin(30°) + cos(60 degree) + ln(exp(x))", 3),
        ("g * x", 19.62),
        ("1 if ends == 'fixed' else 1 / (x - 2)", 1),
        ("loads[-1] + sum(loads[:2]) + len(loads)", 10.5),
        ("cumsum(loads * x)", (2, 7, 15)),
        ("index(loads, 2.5)", 1),
        ("comb(5, 2) + factorial(4)", 34),
        ("0.3 % 0.1", 0),
        ("0.3 // 0.1", 3),
    ],
)
def test_arithmetic(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("20 mm", 0.02),
        ("600 rpm", 20 * math.pi),
        ("5 mm^2", 5e-6),
        ("5 mm ** 2", 5e-6),
        ("5 mm²", 5e-6),
        ("(5 mm)^2", 25e-6),
        ("20 N/mm^2", 20e6),
        ("36 km/h", 10),
        ("3 kN·m", 3000),
        ("3 m/s² * x", 6),
        ("36 mm/teeth", 0.002),
        ("36 mm/min(x, 3)", 0.018),
        ("(x / 1 mm)^x", 4e6),
        ("10 °C", 283.15),
        ("-10 °C", 263.15),
        ("30 °C - 10 °C", 20),
        ("-10 mm", -0.01),
        ("2 if x > 1 else 3", 2),
    ],
)
def test_a_constant_with_a_unit_is_in_si(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("round_up((16 * 500 / (pi * 40 MPa))^(1/3), 5 mm)", 0.04),  # 39.93 mm
        ("round_up(35 mm, 5 mm)", 0.035),
        ("round_up(35.001 mm, 5 mm)", 0.04),
        ("round_up(0.1 + 0.2, [0.4, 0.3, 0.2])", 0.3),
        ("round_down(3.9, loads)", 2.5),
        ("round_up(loads, [2, 5])", (2, 5, 5)),
        ("round_down(loads, 2)", (0, 2, 4)),
        ("round_to(2.5)", 3),
        ("round_to(0.35, 0.1)", 0.4),
        ("floor(0.29 * 100)", 29),
        ("floor(1e8 * 0.29 * 100)", 2.9e9),
        ("ceil(-1.5)", -1),
    ],
)
def test_rounding_ignores_the_noise_of_floats(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    ["0.1 + 0.2 == 0.3", "0.1 + 0.2 <= 0.3", "not 0.1 + 0.2 > 0.3", "1 < x <= 2", "teeth in [18]",
     "not 5 < x < 1 / (x - 2)", "x == 2 or 1 / (x - 2) > 0", "'5 mm^2 #' != '5 mm**2 #'"],
)  # fmt: skip
def test_conditions(text):
    assert value(text) is True


def test_names_are_those_read_and_a_given_hides_a_constant():
    formula = parse("sqrt(g * depth) + 2 m/s")
    assert formula.names == {"g", "depth"}
    assert formula.evaluate({"g": 4, "depth": 9}) == 8


@pytest.mark.parametrize(
    "text",
    ["x.real", "().__class__.__bases__", "__import__('os')", "__builtins__", "open('notes.txt')",
     "eval('1')", "(lambda: 1)()", "[a for a in loads]", "(y := 1)", "f'{x}'", "max(*loads)",
     "max(loads, key=abs)", "{1: 2}", "x is x", "1 << 99999999", "9**9**9", "x + 9^9^9", "1e999",
     "9" * 400, "'a' * 999999999", "'%999999999d' % 1", "factorial(99999999)", "1j", "x\0", "",
     "(" * 400 + "1" + ")" * 400, "-" * 900 + "x", "x+" * 600 + "x", "_quantity(1, 'zz')"],
    ids=lambda text: ascii(text[:24]),
)  # fmt: skip
def test_a_hostile_formula_is_refused_when_it_is_read(text):
    with pytest.raises(FormulaError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("log(x)", "ln or log10"),
        ("sqr(x)", "sqrt"),
        ("2 pi", r"\* between factors"),
        ("2x", r"\* between factors"),
        ("1,500 * x", "comma inside a number"),
        ("x * (1,500)", "comma inside a number"),
        ("5 mm^x", r"\(5 mm\)\^n"),
        ("x # twice\n * 2", "comment"),
        ("depth", "'depth', which has no value"),
        ("1 / (x - 2)", "division by zero"),
        ("(-x)^0.5", "no value"),
        ("x^teeth^teeth", "too large"),
        ("huge * 10 - huge * 10 < 1", "too large"),
        ("round_to(huge, 1e-9)", "too large"),
        ("round_up(x, -5)", "greater than zero"),
        ("round_up(5, loads)", "past the end of the series"),
        ("loads + [1, 2]", "differ in length"),
        ("loads[0.5]", "whole number"),
        ("index(loads, 7)", "value is not in the list"),
        ("ends * teeth", "a number is needed"),
        ("[" + "loads," * 60 + "]", "at most 200"),
    ],
)
def test_a_mistake_is_named(text, says):
    with pytest.raises(FormulaError, match=says):
        value(text)


@pytest.mark.filterwarnings("error")
def test_any_text_ends_in_a_value_or_a_refusal():
    rng, worked = random.Random(3), 0
    pieces = [
        *VALUES, *VALUES, *"0129+-*/^%()[],:<'°", " mm", "/s", " in ", " if x else ", "1e308",
        "(x)", "(loads)", "(ends, x)", "(x, loads)", "[0]", "round_up", "round_to", "index", "mean",
    ]  # fmt: skip
    for _ in range(10_000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 5)))
        try:
            result = value(text)
        except FormulaError:
            continue
        worked += 1
        assert isinstance(result, int | str | tuple) or math.isfinite(result), text
    assert worked > 500


def test_a_constant_takes_a_unit_with_brackets():
    assert parse("1.005 kJ/(kg·K) * 2").evaluate({}) == pytest.approx(2010)
    assert parse("15 W/(m^2·K)").evaluate({}) == 15
    assert parse("6 m/(a + b)").evaluate({"a": 1.0, "b": 2.0}) == 2


@pytest.mark.filterwarnings("error")
def test_spellings_that_python_warns_of_are_read_quietly():
    assert parse("1if x1 > 2else 3").evaluate({"x1": 5.0}) == 1
    assert parse(r"'\sigma'").evaluate({}) == r"\sigma"
