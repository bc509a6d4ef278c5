"""An option that is printed from a formula must mean what the formula means."""

import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from generators.templates.expressions import Expression
from generators.typeset import typeset_faults
from graders.formulas import FormulaError, parse

SYMBOLS = {"P": 1.7, "Q": 2.9, "R": 0.6}


def printed(formula, n=2.0):
    return Expression(parse(formula), {}).latex({"n": n})


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("P * L^3 / (3 * E * I)", r"\frac{PL^{3}}{3EI}"),
        ("1 / (2 * pi) * sqrt(k / m)", r"\frac{1}{2\pi}\sqrt{\frac{k}{m}}"),
        ("n * P * L / 4", r"\frac{PL}{2}"),
        ("(n - 1) * P - (n + 1) * Q + (n - 2) * R", "P-3Q"),
        ("R * ((P + Q) / (n - 1))", "R(P+Q)"),
        ("exp(-mu * theta / 2)", r"e^{-\mu\theta/2}"),
        ("m_dot * c_p * (Delta_T - T_inf)", r"\dot{m}c_{p}(\DeltaT-T_{\infty})"),
    ],
)
def test_a_formula_prints_as_a_textbook_would(formula, latex):
    assert printed(formula).replace(" ", "") == latex
    assert typeset_faults(f"${printed(formula)}$") == []


def read_back(latex):
    """Evaluate LaTeX as a reader would: factors side by side multiply."""
    text = re.sub(r"\\left|\\right| ", "", latex.replace(r"\times", "*"))
    innermost = r"\{([^{}]*)\}"
    while "{" in text:
        before = text
        text = re.sub(rf"\\frac{innermost}{innermost}", r"((\1)/(\2))", text)
        text = re.sub(rf"\\sqrt{innermost}", r"((\1)^(0.5))", text)
        text = re.sub(rf"\^{innermost}", r"^(\1)", text)
        assert text != before
    text = re.sub(r"(?<=[\dPQR)])(?=[PQR(])|(?<=[PQR)])(?=\d)", "*", text)
    return parse(text).evaluate(SYMBOLS)


FORMULAS = st.recursive(
    st.sampled_from(["P", "Q", "R", "n", "1", "2", "3", "(n - 1)"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/*/"), inner),
        st.builds("(-{})".format, inner),
        st.builds("({}^{})".format, inner, st.sampled_from(["2", "n", "(n - 1)", "(R / 2)"])),
        st.builds("sqrt({})".format, inner),
    ),
    max_leaves=8,
)


@given(FORMULAS, st.sampled_from([1.0, 2.0, 3.0]))
def test_what_is_printed_has_the_value_of_the_formula(formula, n):
    try:
        value = parse(formula).evaluate({**SYMBOLS, "n": n})
    except FormulaError:
        assume(False)
    assert math.isclose(read_back(printed(formula, n)), value, rel_tol=1e-9, abs_tol=1e-9)
