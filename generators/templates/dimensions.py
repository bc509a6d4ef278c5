"""The dimension of a formula, worked out from its names, so that a unit mismatch fails at load.

Angle is left out: a formula may turn a length over a radius into an angle.
"""

import ast
from collections.abc import Iterable, Mapping

from generators.templates.measure import Kind
from graders.errors import QbankError
from graders.formulas import QUANTITY, Formula, parse
from graders.functions import OF_PURE_NUMBERS
from graders.units import DIMENSIONLESS, Dimension, Unit, unit

_Found = Dimension | None  # None fits anything: a zero, text, or a list of mixed things
_SI = ("m", "kg", "s", "K", "A", "mol")
_NAMED = ("N", "N·m", "MPa", "W", "N/m", "N·s/m", "Pa·s", "J/kg", "J/(kg·K)", "W/m^2", "V")
_KEEP = ("abs", "min", "max", "sum", "mean", "cumsum", "sorted", "hypot", "floor", "ceil")


def _flat(dimension: Dimension) -> Dimension:
    return (*(round(power, 6) + 0.0 for power in dimension[:-1]), 0.0)


def _usual_unit(dimension: Dimension) -> Unit:
    for name in _NAMED:
        if unit(name).dimension == dimension:
            return unit(name)
    powers = zip(_SI, dimension, strict=False)
    return unit(" ".join(f"{base}^{round(power, 2):g}" for base, power in powers if power))


def _words(dimension: Dimension) -> str:
    return _usual_unit(dimension).text or "a plain number"


class _Inference:
    def __init__(self, formula: Formula, kinds: Mapping[str, Kind]) -> None:
        self.text, self.kinds = formula.text, kinds

    def alike(self, nodes: Iterable[ast.expr], *others: Dimension) -> _Found:
        found = {dimension for node in nodes if (dimension := self.of(node))} | set(others)
        if len(found) > 1:
            a, b = sorted(found)[:2]
            raise QbankError(
                f"unit mismatch: '{self.text}' mixes {_words(a)} with {_words(b)}. "
                "Write a constant with its unit, like 20 mm."
            )
        return found.pop() if found else None

    def of_power(self, base: ast.expr, power: ast.expr | float) -> _Found:
        dimension = self.of(base)
        if isinstance(power, ast.expr):
            self.alike([power], DIMENSIONLESS)
            if dimension in (None, DIMENSIONLESS):
                return dimension
            exponent = parse(ast.unparse(power))
            if exponent.names:
                raise QbankError(
                    f"unit mismatch: '{self.text}' raises a unit to a varying power. "
                    "Divide by the unit first, like (depth / 1 mm)^n."
                )
            power = float(str(exponent.evaluate({})))
        return dimension and _flat(tuple(own * power for own in dimension))

    def of_call(self, name: str, arguments: list[ast.expr]) -> _Found:
        if name in ("sqrt", "cbrt") and arguments:
            return self.of_power(arguments[0], 1 / 2 if name == "sqrt" else 1 / 3)
        if name in (*OF_PURE_NUMBERS, "ln", "factorial", "comb", "prod", "floor", "ceil"):
            return self.alike(arguments, DIMENSIONLESS)
        if name in _KEEP or name.startswith("round"):
            return self.alike(arguments, *[DIMENSIONLESS] * (name[0] == "r" and len(arguments) < 2))
        if name == "atan2":
            self.alike(arguments)
        return DIMENSIONLESS

    def of(self, node: ast.expr) -> _Found:
        match node:
            case ast.Constant(value=value):
                return None if isinstance(value, str | bool) or not value else DIMENSIONLESS
            case ast.Name(id=name) if name in self.kinds:
                own = self.kinds[name].unit
                return _flat(own.dimension) if own else None
            case ast.Name(id=name):
                return {"g": unit("m/s^2").dimension, "pi": DIMENSIONLESS}.get(name)
            case ast.BinOp(op=ast.Pow()):
                return self.of_power(node.left, node.right)
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mod()):
                return self.alike([node.left, node.right])
            case ast.BinOp():
                left, right = self.of(node.left), self.of(node.right)
                sign = 1 if isinstance(node.op, ast.Mult) else -1
                if left is None or right is None:
                    return None
                return _flat(tuple(a + sign * b for a, b in zip(left, right, strict=True)))
            case ast.UnaryOp():
                return self.of(node.operand)
            case ast.Compare():
                self.alike([node.left, *node.comparators])
            case ast.BoolOp():
                for operand in node.values:
                    self.of(operand)
            case ast.IfExp():
                self.of(node.test)
                return self.alike([node.body, node.orelse])
            case ast.List() | ast.Tuple():
                return self.alike(node.elts)
            case ast.Subscript():
                return self.of(node.value)
            case ast.Call(func=ast.Name(id=name), args=[_, ast.Constant(value=str(word))]) if (
                name == QUANTITY
            ):
                return _flat(unit(word).dimension)
            case ast.Call(func=ast.Name(id=name)):
                return self.of_call(name, node.args)
        return None


def kind_of(formula: Formula, kinds: Mapping[str, Kind]) -> Kind:
    """Return the kind of a formula's result. A bare name or its element keeps that name's kind."""
    tree = formula.tree
    while isinstance(tree, ast.Subscript):
        tree = tree.value
    if isinstance(tree, ast.Name) and tree.id in kinds:
        return kinds[tree.id]
    dimension = _Inference(formula, kinds).of(formula.tree)
    return Kind(_usual_unit(dimension) if dimension else None, inferred=True)


def require_fit(kind: Kind, wanted: Unit, what: str) -> None:
    """Refuse to put a value of `kind` into the unit `wanted` where that would change it."""
    if kind.unit is None:
        if kind.inferred:
            return
        raise QbankError(f"{what} is text, where a number is needed. Check its values and units.")
    end = -1 if kind.inferred else None
    if kind.unit.dimension[:end] != wanted.dimension[:end]:
        own, other = (each.text or "no unit" for each in (kind.unit, wanted))
        raise QbankError(f"unit mismatch: {what} has {own}, which does not convert to {other}.")
    if {kind.unit.name, wanted.name} == {"°C", "Δ°C"}:
        raise QbankError(
            f"unit mismatch: {what} mixes a temperature (°C) with a difference (delta_degC or K)."
        )


def require_shown(kind: Kind, wanted: Unit, what: str) -> None:
    """Refuse as `require_fit` does, and also kelvins that may or may not be a difference."""
    require_fit(kind, wanted, what)
    if kind.inferred and wanted.offset:
        raise QbankError(
            f"{what} may be a temperature or a difference. Write it under let as "
            "{formula: ..., unit: °C} for a temperature, or with unit: delta_degC for a difference."
        )
