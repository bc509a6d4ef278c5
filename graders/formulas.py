"""The formula language of `let`, `require`, slips and follow-through, on SI values.

Teachers swap template files, so a formula is never run as Python. Its syntax tree is turned into
calls of the functions in graders.functions. It has no loops, and every number is a float, so its
time and size are bounded by its length.
"""

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

from graders.errors import Invalid, did_you_mean
from graders.functions import ARITHMETIC, CONSTANTS, FUNCTIONS, MAX_LIST, OPERATORS, number
from graders.items import Value
from graders.quiet import warnings_ignored
from graders.units import UnitError, unit

MAX_LENGTH = 1000
MAX_DEPTH = 50
QUANTITY = "_quantity"

Scope = Mapping[str, Any]
_Step = Callable[[Scope], Any]

_SIGNS = {"^": "**", "×": "*", "−": "-", "÷": "/"}
_POWER = r"(?:\ ?(?:\^|\*\*)\ ?-?\d+(?:\.\d+)?)?"
# Quoted text is matched first, and so left alone. A unit takes its own power (5 mm^2 is an area)
# and runs on over a slash without spaces, but only to the usual divisors: 5 mm/pitch is a ratio.
_SUGAR = re.compile(
    rf"""(?P<quoted>'[^']*'|"[^"]*") | (?P<sign>[\^×−÷\#])
    | (?<![\w.])(?P<figure>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
      (?P<unit>(?:\ (?!(?:if|else|and|or|not|in)\b)[^\W\d]+|\ ?°C?){_POWER}
        (?:(?:·[^\W\d]+|/(?:[cm]?m|s|min|h|kg|K|rad|rev)[²³]?(?![\w(\[])
          |/\([^\W\d]+{_POWER}(?:·[^\W\d]+{_POWER})+\)){_POWER})*)
      (?P<power>\ ?(?:\^|\*\*))?""",
    re.VERBOSE,
)
_GROUPED = re.compile(r"\d,\d{3}(?!\d)")


class FormulaError(Invalid):
    """A formula that cannot be read, or has no value for these numbers."""


@dataclass(frozen=True)
class Formula:
    """A parsed formula. `names` are the values that it reads; a given may shadow a constant."""

    text: str
    tree: ast.expr
    names: frozenset[str]
    _run: _Step

    def evaluate(self, values: Scope) -> Value:
        """Return the formula's result for these named SI values, or raise FormulaError."""
        result: Value = _run_or_refuse(self.text, self._run, values)
        return result


def _run_or_refuse(text: str, run: _Step, values: Scope) -> Any:
    """Run a compiled formula, and turn any arithmetic failure into a FormulaError."""
    try:
        result = _require_finite(run(values))
    except OverflowError as error:
        raise FormulaError(f"'{text}' gives a number that is too large. Check it.") from error
    except KeyError as error:
        raise FormulaError(f"'{text}' uses {error}, which has no value.") from error
    except (ArithmeticError, ValueError, TypeError, IndexError) as error:
        raise FormulaError(f"'{text}' has no value: {error}.") from error
    return result


def _check_size(value: Any, room: list[int]) -> None:
    """Refuse an infinite number, or lists with more elements in all than `room[0]` allows."""
    if isinstance(value, float) and not math.isfinite(value):
        raise OverflowError
    if isinstance(value, tuple):
        room[0] -= len(value)
        if room[0] < 0:
            raise ValueError(f"a list holds at most {MAX_LIST} values")
        for element in value:
            _check_size(element, room)


def _to_python(found: re.Match[str]) -> str:
    """Return the Python for one matched sign (^, ×) or number with a unit (5 mm)."""
    text = found.string
    if found["sign"] == "#":  # Python would drop the rest of the formula
        raise FormulaError(f"'{text}' holds a #. Put the comment on a line of its own.")
    if not found["unit"]:
        return found["quoted"] or _SIGNS[found["sign"]]
    figure, word = found["figure"], found["unit"].strip()
    if found["power"]:
        raise FormulaError(
            f"'{text}' does not show what is raised to the power. Write ({figure} {word})^n."
        )
    try:
        unit(word)
    except UnitError as error:
        raise FormulaError(
            f"'{text}' has {word} after a number, and that is not a known unit. "
            "Write a unit like 20 mm, and * between factors."
        ) from error
    return f"{QUANTITY}({figure}, '{word}')"


def _require_finite(value: Any) -> Any:
    """Return the value, and refuse an overflow, which a comparison or `min` would hide."""
    if type(value) is not float or not math.isfinite(value):
        _check_size(value, [MAX_LIST])
    return value


def _names_read(tree: ast.expr) -> frozenset[str]:
    """Return the names whose values a formula reads, leaving out the functions it calls."""
    called = {id(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}
    return frozenset(
        node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and id(node) not in called
    )


def _whole_index(value: Any) -> int:
    """Return a list index as an integer, and refuse a fraction."""
    if not number(value).is_integer():
        raise ValueError("an index is a whole number")
    return int(value)


def _compile(node: ast.expr, text: str, depth: int) -> _Step:
    """Return a function that evaluates a syntax tree. Constant parts are worked out at once."""
    if depth > MAX_DEPTH:
        raise FormulaError(f"'{text[:40]}…' is nested too deeply. Split it into several formulas.")
    step = _compile_node(node, text, lambda child: _compile(child, text, depth + 1))
    if _names_read(node):
        return step
    constant = _run_or_refuse(text, step, {})  # so 9**9**9 is refused when it is read
    return lambda _: constant


def _compile_operator(name: str, left: _Step, right: _Step) -> _Step:
    """Return a function that applies an operator to two results, directly if both are floats."""
    apply = OPERATORS[name]
    on_floats = ARITHMETIC.get(name, apply)

    def operate(scope: Scope) -> Any:
        a, b = left(scope), right(scope)
        if type(a) is type(b) is float and math.isfinite(result := on_floats(a, b)):
            return result
        return _require_finite(apply(a, b))

    return operate


def _compile_node(node: ast.expr, text: str, build: Callable[[ast.expr], _Step]) -> _Step:
    """Return a function that evaluates one node, whose children `build` compiles."""
    match node:
        case ast.Constant(value=str() | bool() as constant):
            return lambda _: constant
        case ast.Constant(value=int() | float() as figure):
            return lambda _: float(figure)
        case ast.Name(id=name) if name in CONSTANTS:
            return lambda scope: scope.get(name, CONSTANTS[name])
        case ast.Name(id=name) if not name.startswith("_"):
            return lambda scope: scope[name]
        case ast.BinOp() if type(node.op).__name__ in OPERATORS:
            return _compile_operator(type(node.op).__name__, build(node.left), build(node.right))
        case ast.UnaryOp(
            op=ast.USub(),
            operand=ast.Call(
                func=ast.Name(id="_quantity"),
                args=[ast.Constant(value=int() | float() as figure), ast.Constant(value=str(word))],
            ),
        ):
            return lambda _: unit(word).to_si(-float(figure))  # -10 °C is not -(283.15 K)
        case ast.UnaryOp() if type(node.op).__name__ in OPERATORS:
            apply, a = OPERATORS[type(node.op).__name__], build(node.operand)
            return lambda scope: apply(a(scope))
        case ast.BoolOp():
            join = all if isinstance(node.op, ast.And) else any
            steps = [build(value) for value in node.values]
            return lambda scope: join(step(scope) for step in steps)
        case ast.Compare() if all(type(op).__name__ in OPERATORS for op in node.ops):
            tests = [OPERATORS[type(op).__name__] for op in node.ops]
            steps = [build(side) for side in (node.left, *node.comparators)]
            if len(tests) == 1:
                test, (a, b) = tests[0], steps
                return lambda scope: test(a(scope), b(scope))

            def compare(scope: Scope) -> bool:
                pairs = pairwise(step(scope) for step in steps)
                return all(test(*pair) for test, pair in zip(tests, pairs, strict=True))

            return compare
        case ast.IfExp():
            test, a, b = build(node.test), build(node.body), build(node.orelse)
            return lambda scope: a(scope) if test(scope) else b(scope)
        case ast.List() | ast.Tuple():
            steps = [build(element) for element in node.elts]
            return lambda scope: tuple(step(scope) for step in steps)
        case ast.Subscript(slice=ast.Slice(lower=lower, upper=upper, step=None)):
            a = build(node.value)
            ends = [end and build(end) for end in (lower, upper)]
            return lambda scope: a(scope)[
                slice(*(end and _whole_index(end(scope)) for end in ends))
            ]
        case ast.Subscript():
            a, b = build(node.value), build(node.slice)
            return lambda scope: a(scope)[_whole_index(b(scope))]
        case ast.Call(
            func=ast.Name(id="_quantity"),
            args=[ast.Constant(value=int() | float() as figure), ast.Constant(value=str(word))],
        ):
            return lambda _: unit(word).to_si(float(figure))
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            if name not in FUNCTIONS:
                hint = {"log": " Write ln or log10.", "round": " Write round_to(value, step)."}
                hint_text = hint.get(name) or did_you_mean(name, FUNCTIONS)
                raise FormulaError(f"'{text}' calls {name}, which is not a function.{hint_text}")
            apply, steps = FUNCTIONS[name], [build(argument) for argument in node.args]
            return lambda scope: _require_finite(apply(*[step(scope) for step in steps]))
    raise FormulaError(
        f"'{text}' holds '{ast.unparse(node)[:40]}', which a formula may not. "
        "Use only numbers, names, arithmetic, comparisons, lists and the listed functions."
    )


@lru_cache(maxsize=8192)
def parse(text: str) -> Formula:
    """Read a formula such as `round_up((16 * torque / (pi * stress))^(1/3), 5 mm)`."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"A formula holds at most {MAX_LENGTH} characters. Split this one.")
    text = " ".join(text.split())
    try:
        with warnings_ignored():  # they speak of Python, not of formulas
            tree = ast.parse(_SUGAR.sub(_to_python, text), mode="eval").body
        if _GROUPED.search(text) and any(isinstance(n, ast.Tuple) for n in ast.walk(tree)):
            raise FormulaError(
                f"'{text}' has a comma inside a number. Write 1500, or [1, 500] for a list."
            )
        return Formula(text, tree, _names_read(tree), _compile(tree, text, 0))
    except (SyntaxError, ValueError, RecursionError, MemoryError, UnitError) as error:
        raise FormulaError(
            f"'{text[:80]}' is not a formula. Check its brackets, and write * between factors."
        ) from error
