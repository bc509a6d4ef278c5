"""Holding the options of an algebraic ask against the solver and each other, with sympy."""

import ast
import operator
from collections.abc import Callable, Iterator, Mapping
from itertools import combinations
from typing import Any

import sympy

from generators.questions.algebra import agree, value_of
from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.templates.expressions import Expression
from graders.functions import CONSTANTS

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_RENAMED = {"ln": sympy.log, "log10": lambda x: sympy.log(x, 10), "abs": sympy.Abs}


def _to_sympy(node: ast.expr, names: Mapping[str, Any]) -> Any:
    """Build the expression from its syntax tree, since sympy's own parser would run it as code."""
    match node:
        case ast.BinOp(left=left, op=op, right=right):
            return _OPERATORS[type(op)](_to_sympy(left, names), _to_sympy(right, names))
        case ast.UnaryOp(operand=operand):
            return -_to_sympy(operand, names)
        case ast.Call(func=ast.Name(id=name), args=[argument]):
            return (_RENAMED.get(name) or getattr(sympy, name))(_to_sympy(argument, names))
        case ast.Name(id=name):
            return names.get(name, sympy.pi)
    return sympy.Rational(ast.unparse(node))


def expression_faults(case: Case, ask: Ask) -> Iterator[str]:
    """Yield a fault unless the key equals the solver's result and every slip is another formula."""
    expression = ask.choices
    assert isinstance(expression, Expression)
    scope = {"g": CONSTANTS["g"], **expression.scope(case.values)}
    formulas = {"expression": expression.formula}
    formulas |= {f"slips[{n}]": slip.value for n, slip in enumerate(ask.slips, 1) if slip.value}
    used = {name for formula in formulas.values() for name in formula.names} & scope.keys()
    symbols = {
        name: sympy.Symbol(name, positive=float(str(scope[name])) > 0 or None) for name in used
    }
    exact = {field: _to_sympy(formula.tree, symbols) for field, formula in formulas.items()}
    key = exact["expression"].evalf(30, subs={symbols[name]: scope[name] for name in used})
    true = float(str(ask.value(case.values)))
    if not (key.is_real and agree(float(key), true)):
        yield f"ask.{ask.name}.expression: sympy makes it {key:.6}, but {ask.name} is {true:.6g}."
    values = {field: value_of(case, expression, formula) for field, formula in formulas.items()}
    for first, second in combinations(formulas, 2):
        # Formulas that differ for this draw are not the same, and simplifying is slow.
        if (
            agree(values[first], values[second])
            and sympy.simplify(exact[first] - exact[second]) == 0
        ):
            yield f"ask.{ask.name}.{second}: it is the same formula as {first}. Change it."
