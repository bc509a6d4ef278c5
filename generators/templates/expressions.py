"""Options that are algebraic expressions. Each is printed from its formula, as that is written."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from generators.templates.givens import Values
from generators.templates.measure import Kind
from graders.errors import QbankError
from graders.formulas import Formula, parse
from graders.functions import CONSTANTS
from graders.items import Value

_GREEK = re.compile(
    "alpha|beta|gamma|delta|(?:var)?epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau"
    "|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Pi|Sigma|Phi|Psi|Omega"
)
_ACCENTS = ("dot", "ddot", "bar")
NAMED_FUNCTIONS = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "ln")},
    **{f"a{name}": f"\\{name}^{{-1}}" for name in ("sin", "cos", "tan")},
    "log10": r"\log_{10}",
}
_WRAPPERS = {
    "sqrt": r"\sqrt{@}",
    "cbrt": r"\sqrt[3]{@}",
    "exp": "e^{@}",
    "abs": r"\left|@\right|",
}
_LARGEST_DENOMINATOR = 5000


def symbol_latex(name: str) -> str:
    """Return a symbol as LaTeX: sigma_y, m_dot, T_inf, Delta_T and lambda_ mean what they say."""
    base, *pieces = (
        f"\\{piece} " if _GREEK.fullmatch(piece) else r"\infty " if piece == "inf" else piece
        for piece in name.split("_")
    )
    pieces = [piece for piece in pieces if piece]
    if base == r"\Delta " and pieces:
        base += pieces.pop(0)
    if pieces and pieces[0] in _ACCENTS:
        base = f"\\{pieces.pop(0)}{{{base}}}"
    return f"{base}_{{{''.join(pieces)}}}" if pieces else base


def require_printable(
    formula: Formula, symbols: Mapping[str, Any], kinds: Mapping[str, Kind]
) -> None:
    """Refuse a formula that cannot be printed as algebra."""
    arithmetic = ast.Add | ast.Sub | ast.Mult | ast.Div | ast.Pow | ast.USub
    for node in ast.walk(formula.tree):
        match node:
            case ast.Call(func=ast.Name(id=name), args=[_]) if name in NAMED_FUNCTIONS | _WRAPPERS:
                continue
            case ast.Constant(value=int() | float()) | ast.Name() | ast.Load():
                continue
            case _ if not isinstance(node, ast.BinOp | ast.UnaryOp | arithmetic):
                raise QbankError(
                    f"'{formula.text}' cannot be printed as an option. Use only symbols, plain "
                    f"numbers, + - * / ^ and {', '.join([*_WRAPPERS, *NAMED_FUNCTIONS])}."
                )
    for name in sorted((formula.names & kinds.keys()) - symbols.keys()):
        own = kinds[name].unit
        if own is None or any(own.dimension):
            raise QbankError(
                f"'{formula.text}' uses {name}, which is neither a symbol nor a plain number. "
                "Add it to symbols."
            )


def _in_brackets(latex: str) -> str:
    return rf"\left({latex}\right)" if r"\frac" in latex else f"({latex})"


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _fraction_latex(top: str, bottom: str, inline: bool) -> str:
    return top if bottom == "1" else f"{top}/{bottom}" if inline else rf"\frac{{{top}}}{{{bottom}}}"


@lru_cache(maxsize=4096)
def _formula_of(node: ast.expr) -> Formula:
    return parse(ast.unparse(node))


class _Printer:
    """Prints symbols as letters. Every other name is a drawn number, and is worked into the
    coefficients, so that `n * P / 4` with n = 2 prints as P/2."""

    def __init__(self, numbers: Values) -> None:
        self.numbers = numbers

    def fraction(self, node: ast.expr) -> Fraction | None:
        """Return the value of `node`, if it holds no symbol and is a simple fraction."""
        formula = _formula_of(node)
        if not formula.names <= self.numbers.keys():
            return None
        if not formula.names and any(
            isinstance(each, ast.Call | ast.Pow) or "." in str(getattr(each, "value", ""))
            for each in ast.walk(node)
        ):
            return None  # The writer chose the look of 0.707 or 2^(1/3).
        value = float(str(formula.evaluate(self.numbers)))
        fraction = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
        return fraction if abs(fraction - value) <= 1e-12 * abs(value) else None

    def factors(self, node: ast.expr) -> tuple[Fraction, list[ast.expr]]:
        """Split a product into its numerical coefficient and its other factors."""
        if (value := self.fraction(node)) is not None:
            return value, []
        match node:
            case ast.UnaryOp(operand=operand):
                coefficient, others = self.factors(operand)
                return -coefficient, others
            case ast.BinOp(op=ast.Mult(), left=left, right=right):
                (a, first), (b, second) = self.factors(left), self.factors(right)
                return a * b, first + second
            case ast.BinOp(op=ast.Div(), left=left, right=right) if divisor := self.fraction(right):
                coefficient, others = self.factors(left)
                if (coefficient / divisor).denominator == 1:
                    return coefficient / divisor, others
            case ast.BinOp(op=ast.Pow(), left=base, right=power) if self.fraction(power) in (0, 1):
                return self.factors(base) if self.fraction(power) else (Fraction(1), [])
        return Fraction(1), [node]

    def product(self, coefficient: str, factors: list[ast.expr], inline: bool) -> str:
        pieces = [coefficient] * (coefficient != "1" or not factors)
        alone = len(pieces) + len(factors) == 1
        for factor in factors:
            latex = self.latex(factor, inline)
            if not alone and (_is_sum(factor) or latex[0] == "-" or (inline and "/" in latex)):
                latex = _in_brackets(latex)
            pieces.append(rf"\times {latex}" if pieces and latex[0].isdigit() else latex)
        return " ".join(pieces)

    def term(self, node: ast.expr, inline: bool) -> str:
        """Print a product or a quotient. With `inline`, as in an exponent, it uses a slash."""
        coefficient, top = self.factors(node)
        match top:
            case [ast.BinOp(op=ast.Div(), left=left, right=right)]:
                (a, top), (b, bottom) = self.factors(left), self.factors(right)
                if not b:
                    raise ZeroDivisionError
                coefficient *= a / b
            case _:
                bottom = []
        if not coefficient:
            return "0"
        sign, size = "-" * (coefficient < 0), abs(coefficient)
        if not bottom and len(top) > 1 and any(r"\frac" in self.latex(f, inline) for f in top):
            lead = _fraction_latex(str(size.numerator), str(size.denominator), inline)
            return sign + self.product(lead, top, inline)
        above = self.product(str(size.numerator), top, inline)
        below = self.product(str(size.denominator), bottom, inline)
        lone_sum = size.numerator == 1 and len(top) == 1 and _is_sum(top[0])
        if lone_sum and (inline if below != "1" else sign):
            above = _in_brackets(above)
        if inline and (len(bottom) + (size.denominator != 1) > 1 or any(map(_is_sum, bottom))):
            below = _in_brackets(below)
        return sign + _fraction_latex(above, below, inline)

    def sum(self, left: ast.expr, right: ast.expr, minus: bool, inline: bool) -> str:
        first = self.latex(left, inline)
        second = self.latex(ast.UnaryOp(ast.USub(), right) if minus else right, inline)
        if "0" in (first, second):
            return second if first == "0" else first
        return f"{first} - {second[1:]}" if second[0] == "-" else f"{first} + {second}"

    def call(self, name: str, argument: ast.expr, inline: bool, power: str = "") -> str:
        inner = self.latex(argument, inline or name == "exp")
        if name in _WRAPPERS:
            return _WRAPPERS[name].replace("@", inner)
        # Brackets always, or sin θ cos θ could be read as the sine of a product.
        bare = isinstance(argument, ast.Name | ast.Constant) and inner[0] != "-"
        return NAMED_FUNCTIONS[name] + power + (rf" {inner}\," if bare else _in_brackets(inner))

    def power(self, base: ast.expr, exponent: ast.expr, inline: bool) -> str:
        raised = f"^{{{self.latex(exponent, True)}}}"
        match base:
            case ast.Call(func=ast.Name(id="sin" | "cos" | "tan" as name), args=[argument]) if (
                raised[2] != "-"
            ):
                return self.call(name, argument, inline, raised)
        latex = self.latex(base, inline)
        is_symbol = isinstance(base, ast.Name) and base.id not in self.numbers
        plain = is_symbol or latex.replace(".", "").isdigit()
        return (latex if plain else _in_brackets(latex)) + raised

    def latex(self, node: ast.expr, inline: bool = False) -> str:
        if self.factors(node) != (Fraction(1), [node]):
            return self.term(node, inline)
        match node:
            case ast.Name(id=name) if name in self.numbers:
                return f"{self.numbers[name]:.4g}"
            case ast.Name(id=name):
                return symbol_latex(name)
            case ast.BinOp(op=ast.Add() | ast.Sub() as op, left=left, right=right):
                return self.sum(left, right, isinstance(op, ast.Sub), inline)
            case ast.BinOp(op=ast.Pow(), left=base, right=exponent):
                return self.power(base, exponent, inline)
            case ast.BinOp():
                return self.term(node, inline)
            case ast.Call(func=ast.Name(id=name), args=[argument]):
                return self.call(name, argument, inline)
        return ast.unparse(node)


@dataclass(frozen=True)
class Expression:
    """The answer to an ask, as a formula in `symbols`. Each symbol stands for a formula in turn."""

    formula: Formula
    symbols: Mapping[str, Formula]

    def scope(self, values: Values) -> Values:
        """Return the values of a draw together with the values of the symbols."""
        return values | {name: each.evaluate(values) for name, each in self.symbols.items()}

    def latex(self, values: Values, formula: Formula | None = None) -> str:
        """Return the answer, or another `formula` in the same symbols, as LaTeX without $ signs."""
        formula = formula or self.formula
        drawn = (formula.names & values.keys()) - self.symbols.keys() - CONSTANTS.keys()
        return _printed(formula.tree, tuple((name, values[name]) for name in sorted(drawn)))


@lru_cache(maxsize=4096)  # Printing is slow, and most draws print the same expression.
def _printed(tree: ast.expr, numbers: tuple[tuple[str, Value], ...]) -> str:
    latex = _Printer(dict(numbers)).latex(tree)
    return re.sub(r"\\,(?=\}|\)|\\right|$| [-+])", "", " ".join(latex.split()))
