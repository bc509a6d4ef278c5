"""The givens of a template: what each may be, and drawing one."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from random import Random
from typing import Any

from generators.templates.dimensions import kind_of, require_fit
from generators.templates.measure import Kind, prints_exactly, read_value, split_quantity
from generators.templates.schema import GivenFields
from generators.templates.solver_calls import known_formula
from graders.errors import QbankError
from graders.functions import MAX_LIST, number, same
from graders.items import Value
from graders.keys import rounded, to_decimal
from graders.units import NO_UNIT, Unit, UnitError, unit

Values = dict[str, Value]
_Pick = Callable[[Random, Values], Value]


class Refused(Exception):
    """This draw does not make a fair question, and another is tried. The message is the cause."""


@dataclass(frozen=True)
class Given:
    """One field under `givens`. A row draws several names at once.

    An `exact` one is not nudged.
    """

    kinds: dict[str, Kind]
    draw: Callable[[Random, Values], Values]
    exact: bool
    rows: tuple[Values, ...] = ()

    def matching(self, wanted: Values, rng: Random) -> Values | None:
        """Return a row with the `wanted` values, so that a steel keeps its own strength."""
        rows = [row for row in self.rows if all(same(row[n], v) for n, v in wanted.items())]
        return rng.choice(rows) if wanted and rows else None


def _leaves(written: Any) -> Iterator[Any]:
    if isinstance(written, list):
        for each in written:
            yield from _leaves(each)
    else:
        yield written


def _padded_values(written: Any, own: Unit) -> tuple[tuple[float, int], ...]:
    """Return each value that is written with trailing zeros, as 24.90 is, with its decimals."""
    padded = []
    for leaf in _leaves(written):
        found = re.match(r"\s*[-+−]?\d*\.(\d*0)(?![\d/eE])", str(leaf))
        parts = split_quantity(leaf) if found else None
        if found and parts and parts[1] in ("", own.text, own.name, own.ascii):
            padded.append((own.to_si(float(parts[0])), len(found[1])))
    return tuple(padded)


def _kind(written: Any, stated: str | None, text: bool) -> Kind:
    """Return a quantity if it has a unit or every value reads as one; otherwise text."""
    if stated is not None:
        return Kind(unit(stated), padded=_padded_values(written, unit(stated)))
    parts = [split_quantity(leaf) for leaf in _leaves(written)]
    if text or not parts or not all(parts):
        return Kind(None)
    try:
        units = [unit(part[1]) for part in parts if part]
    except UnitError:
        return Kind(None)
    own = next((each for each in units if each.text), NO_UNIT)
    return Kind(own, padded=_padded_values(written, own))


def _plain(written: str | None, field: str) -> Decimal:
    parts = split_quantity(written)
    if parts is None or parts[1]:
        raise QbankError(f"{field} must be a plain number. Give the unit in its own field, unit.")
    return parts[0]


def _step(fields: GivenFields) -> Decimal:
    step = _plain(fields.step, "step")
    if step <= 0:
        raise QbankError("step must be more than 0.")
    return step


def _from_range(fields: GivenFields, own: Unit) -> _Pick:
    start, end, step = _plain(fields.start, "from"), _plain(fields.to, "to"), _step(fields)
    if end < start or (end - start) / step > 10**9:
        raise QbankError("to must be at least from, and at most a thousand million steps beyond.")
    count = int((end - start) / step) + 1
    if not all(prints_exactly(to_decimal(float(each))) for each in (start + step, end - step)):
        raise QbankError("these values have too many figures to print. Use a coarser step.")
    return lambda rng, _: own.to_si(float(start + step * int(rng.random() * count)))


def _from_formula(fields: GivenFields, kinds: Mapping[str, Kind]) -> tuple[Kind, _Pick]:
    formula = known_formula(fields.formula or "", kinds)
    found = kind_of(formula, kinds)
    kind = found if fields.unit is None else Kind(unit(fields.unit))
    own, step = kind.unit or NO_UNIT, _step(fields) if fields.step else None
    if kind.unit:
        require_fit(found, own, f"'{formula.text}'")

    def as_printed(value: Value) -> Value:
        if isinstance(value, tuple):
            return tuple(map(as_printed, value))
        if isinstance(value, bool | str):
            return value
        printed = to_decimal(own.from_si(value))
        printed = rounded(printed / step, 0) * step if step else rounded(printed, 12)
        if not prints_exactly(printed):
            raise QbankError(f"'{formula.text}' gives {printed}, too long to print. Add a step.")
        return own.to_si(float(printed))

    return Kind(kind.unit), lambda _, values: as_printed(formula.evaluate(values))


def _list_picker(pick: _Pick, fields: GivenFields, kinds: Mapping[str, Kind]) -> _Pick:
    """Return a function that draws a list given, calling `pick` for each of its values."""
    length = known_formula(fields.length or "", kinds)

    def pick_list(rng: Random, values: Values) -> Value:
        size = round(number(length.evaluate(values)))
        if not 1 <= size <= MAX_LIST:
            raise QbankError(f"length must be from 1 to {MAX_LIST}.")
        drawn: list[Any] = []
        for _ in range(20 * size):
            value = pick(rng, values)
            if not (fields.distinct and value in drawn):
                drawn.append(value)
            if len(drawn) == size:
                falling = fields.order == "falling"
                return tuple(sorted(drawn, reverse=falling) if fields.order else drawn)
        raise Refused("too few distinct values for a list")

    return pick_list


def _rows(fields: GivenFields, wanted: Mapping[str, Kind]) -> Given:
    """Build the givens that are drawn together, as one row of a table."""
    rows = fields.rows or []
    for at, row in enumerate(rows, 1):
        if row.keys() != rows[0].keys():
            raise QbankError(f"row {at} must have the names of row 1: {', '.join(rows[0])}.")
    kinds = {
        name: _kind(
            [row[name] for row in rows], None, fields.text or wanted.get(name) == Kind(None)
        )
        for name in rows[0]
    }
    table = tuple({name: read_value(row[name], kinds[name]) for name in kinds} for row in rows)
    return Given(kinds, lambda rng, _: rng.choice(table), fields.exact, rows=table)


def read_given(
    name: str, fields: GivenFields, kinds: Mapping[str, Kind], wanted: Mapping[str, Kind]
) -> Given:
    """Read one given. `kinds` are those of earlier givens, and `wanted` the solver's own."""
    if fields.rows:
        return _rows(fields, wanted)
    fixed = False
    if fields.formula:
        kind, pick = _from_formula(fields, kinds)
    elif fields.start is not None:
        own = unit(fields.unit or "")
        kind, pick = Kind(own), _from_range(fields, own)
    else:
        written = fields.of or [fields.value]
        kind = _kind(written, fields.unit, fields.text or wanted.get(name) == Kind(None))
        options, fixed = [read_value(each, kind) for each in written], len(written) == 1

        def pick(rng: Random, _: Values) -> Value:
            return rng.choice(options)

    chosen = _list_picker(pick, fields, kinds) if fields.length else pick
    return Given(
        {name: kind}, lambda rng, values: {name: chosen(rng, values)}, fields.exact or fixed
    )
