"""What a numerical template asks: its unit, its tolerance, its slips and its follow-through."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, cast

from generators.templates.dimensions import kind_of, require_fit, require_shown
from generators.templates.expressions import Expression, require_printable
from generators.templates.givens import Refused, Values
from generators.templates.measure import Kind, read_value, split_quantity
from generators.templates.placeholders import Text
from generators.templates.schema import AskFields
from generators.templates.solver_calls import known_formula
from graders.errors import QbankError
from graders.formulas import Formula
from graders.functions import round_down, round_up
from graders.items import Value
from graders.keys import Tolerance, to_decimal
from graders.units import NO_UNIT, Unit, convert, unit

DEFAULT_SHARE = Decimal("0.02")
FIGURES = 3
_ANGLE_WIDTH = math.radians(0.5)
_SMALL_ANGLE = math.radians(10)


@dataclass(frozen=True)
class SlipRule:
    """Solve again with `changes` to the givens, then take `value`, or else the answer itself."""

    why: Text
    value: Formula | None
    changes: dict[str, Formula]


@dataclass(frozen=True, eq=False)
class Ask:
    """One answer: the result `name`, or its element `index`, which formulas know as i.

    `choices` is None where the answer is a number to type. Otherwise it gives the options.
    """

    name: str
    index: int | None
    prompt: Text
    kind: Kind
    unit: Unit
    fields: AskFields
    width: tuple[Decimal, Decimal] | None
    choices: tuple[tuple[Value, Text], ...] | Formula | Expression | None
    slips: tuple[SlipRule, ...]
    follows: Formula | None
    also: tuple[Formula, ...]
    bounds: tuple[Formula, ...]

    @property
    def id(self) -> str:
        return self.name if self.index is None else f"{self.name}[{self.index}]"

    @property
    def marks(self) -> Fraction:
        return Fraction(self.fields.marks)

    def scope(self, values: Values) -> Values:
        return values if self.index is None else {**values, "i": self.index}

    def value(self, values: Values) -> Value:
        value = values[self.name]
        if self.index is None:
            return value
        if not isinstance(value, tuple) or self.index >= len(value):
            raise Refused(f"{self.name} has fewer elements than prompts")
        return value[self.index]

    @property
    def asked_names(self) -> frozenset[str]:
        """Return the names for which `asked(...)` holds when this ask is set, as in `force[1]`."""
        element = [] if self.index is None else [f"{self.name}[{self.index}]"]
        return frozenset({self.name, *element})

    @property
    def rounding_step(self) -> float:
        """Return the size of the last digit asked, in SI units."""
        return float(self.unit.factor / 10 ** (self.fields.decimals or 0))

    def rounded(self, value: Value) -> Value:
        """Return `value` rounded up or down to the last digit asked, if the ask says to."""
        if not self.fields.round or isinstance(value, bool | str):
            return value
        if isinstance(value, tuple):
            return tuple(map(self.rounded, value))
        rounding = round_up if self.fields.round == "up" else round_down
        return rounding(value, self.rounding_step)

    def number(self, value: Value) -> float:
        """Return `value` as a number in the unit asked."""
        if isinstance(value, (bool, str, tuple)):
            raise QbankError(
                f"ask.{self.name}: the answer is not one number. Give choices for text or a "
                "verdict, and a list of prompts for a list."
            )
        if self.fields.direction:
            value = round(value, 11) % math.tau
            value = 0.0 if math.tau - value < 1e-9 else value
        number = self.unit.from_si(value)
        if self.fields.round:
            number = self.unit.from_si(cast(float, self.rounded(value)))
        # An answer that cancels to nothing must print as 0, not as the noise of floats.
        return 0.0 if abs(number) < 1e-10 else number

    def _width(self, number: float) -> tuple[Decimal, Decimal]:
        """Return how far an answer may be from `number`: as a share of it, and as an amount."""
        none = Decimal(0)
        if self.width:
            return self.width
        if self.kind.whole or self.fields.round:
            return none, none
        if self.unit.name == "dB":
            return none, Decimal("0.2")
        if self.unit.offset or (self.kind.unit and self.kind.unit.offset):
            return none, Decimal(f"{max(1, abs(number) / 200):.1g}")
        # Half a degree would be far too wide for a twist or a slope.
        if self.unit.dimension == unit("rad").dimension and (
            self.fields.direction or not 0 < abs(self.unit.to_si(number)) < _SMALL_ANGLE
        ):
            return none, Decimal(f"{_ANGLE_WIDTH / self.unit.factor:.1g}")
        return DEFAULT_SHARE, none

    @lru_cache(maxsize=256)  # noqa: B019  One question needs it many times, and few asks are kept.
    def tolerance(self, number: float) -> Tolerance:
        relative, absolute = self._width(number)
        decimals = self.fields.decimals
        if not (relative or absolute):
            decimals = max(0, -int(to_decimal(number).normalize().as_tuple().exponent))
        elif decimals is None and absolute:
            decimals = max(0, -absolute.adjusted() + (absolute.as_tuple().digits[0] < 5))
        elif decimals is None:
            decimals = max(0, FIGURES - 1 - to_decimal(number).adjusted())
        period = to_decimal(math.tau / self.unit.factor) if self.fields.direction else None
        return Tolerance(decimals, relative, absolute, period)


def _read_width(written: str | None, asked: Unit) -> tuple[Decimal, Decimal] | None:
    if written is None or written == "exact":
        return None if written is None else (Decimal(0), Decimal(0))
    amount, name = split_quantity(written) or (Decimal(0), "")
    if name == "%" and 0 < amount <= 25:
        return amount / 100, Decimal(0)
    own = unit("delta_degC" if asked.offset else asked.name)
    width = convert(amount, unit(name), own) if name else amount
    if name == "%" or width is None or width <= 0:
        raise QbankError(
            "tolerance must be exact, a share up to 25 % such as 1 %, or an amount in the unit "
            "asked such as 0.5."
        )
    return Decimal(0), width.normalize()


def _choice_value(written: Any, kind: Kind) -> Value:
    """Read a choice as text or as a number. A formula's kind does not always say which."""
    if kind.inferred and not split_quantity(written):
        return read_value(written, Kind(None))
    return read_value(written, kind)


def read_asks(
    name: str,
    fields: AskFields,
    kinds: Mapping[str, Kind],
    text: Callable[[str, str], Text],
    symbols: Mapping[str, Formula],
) -> list[Ask]:
    """Return one ask, or one for each element where there is a list of prompts."""
    kind, place, asked = kinds[name], f"ask.{name}", unit(fields.unit)
    listed = len(fields.prompt) > 1
    known = {**kinds, "i": Kind(NO_UNIT)} if listed else kinds
    choices: Any = fields.choices
    if fields.expression:
        known = {**known, **dict.fromkeys(symbols, Kind(None))}
        for source in (fields.expression, *(slip.value or "" for slip in fields.slips)):
            require_printable(known_formula(source, known), symbols, kinds)
        choices = Expression(known_formula(fields.expression, known), symbols)
    elif choices is None:
        require_shown(kind, asked, name)
    elif isinstance(choices, str):
        choices = known_formula(choices, known)
    else:
        pairs = choices.items() if isinstance(choices, dict) else zip(choices, choices, strict=True)
        choices = tuple(
            (_choice_value(value, kind), text(words, f"{place}.choices")) for value, words in pairs
        )
    if fields.direction and asked.name != "°":
        raise QbankError("a direction is asked in degrees. Set unit: degree.")
    if fields.round and asked.offset:
        raise QbankError("round does not apply to a temperature. Remove it.")
    slips = tuple(
        SlipRule(
            text(slip.why, f"{place}.slips[{at}].why"),
            None if slip.value is None else known_formula(slip.value, known),
            {given: known_formula(change, known) for given, change in slip.changes.items()},
        )
        for at, slip in enumerate(fields.slips, 1)
    )
    bounds = tuple(known_formula(each, known) for each in fields.options_between or ())
    for bound in bounds:
        require_fit(replace(kind_of(bound, known), inferred=True), asked, f"'{bound.text}'")
    return [
        Ask(
            name=name,
            index=index if listed else None,
            prompt=text(prompt, f"{place}.prompt"),
            kind=kind,
            unit=asked,
            fields=fields,
            width=_read_width(fields.tolerance, asked),
            choices=choices,
            slips=slips,
            follows=known_formula(fields.follows, known) if fields.follows else None,
            also=tuple(known_formula(each, known) for each in fields.also),
            bounds=bounds,
        )
        for index, prompt in enumerate(fields.prompt)
    ]
