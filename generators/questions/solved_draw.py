"""One case of a template: its givens drawn, solved, and held to the rules for keys."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random
from typing import Any

from generators.templates.asks import FIGURES, Ask, SlipRule
from generators.templates.expressions import Expression
from generators.templates.givens import Refused, Values
from generators.templates.measure import Measure
from generators.templates.placeholders import ASKED
from generators.templates.template import Template
from graders.formulas import Formula, FormulaError
from graders.functions import same
from graders.items import Value
from graders.keys import NumberKey, rounded, to_decimal
from graders.units import NO_UNIT, Unit

NUDGE = 0.001
MOST_DECIMALS = 8
_MOST_FIGURES = 8
# The personal papers of a large class draw many cases again, so this many are kept.
RECENT_CASES = 1 << 13


def _figures_that_round_alike(ask: Ask, number: float, least: int) -> int:
    """Return how many figures the working needs, so that its result rounds to the answer.

    To four figures 37.948 is 37.95, which a reader would round to 38.0 and not to 37.9.
    """
    decimals, exact = ask.tolerance(number).decimals, to_decimal(number)
    answer = rounded(exact, decimals)
    for figures in range(least, _MOST_FIGURES):
        if rounded(rounded(exact, figures - 1 - exact.adjusted()), decimals) == answer:
            return figures
    return _MOST_FIGURES


@dataclass(frozen=True, eq=False)
class Case:
    """One draw of a template, solved.

    `values` holds the givens and all that follows from them, in SI units. `asked` holds the names
    of the asks that the question sets, and also "long" if it is a long question.
    """

    template: Template
    values: Values
    asked: frozenset[str] = frozenset()

    @cached_property
    def givens(self) -> Values:
        return {name: self.values[name] for name in self.template.given_names}

    @cached_property
    def measures(self) -> dict[str, Any]:
        """What placeholders print. An answer that is an expression prints as LaTeX."""
        measures = {**self.template.measures(self.values), ASKED: self.asked}
        for ask in self.template.parts.values():
            if isinstance(ask.choices, Expression):
                measures[ask.name] = ask.choices.latex(self.values)
            elif not ask.choices and isinstance(answer := measures[ask.name], Measure):
                answer.figures = _figures_that_round_alike(ask, ask.number(answer), answer.figures)
        return measures

    def holds(self, condition: Formula | None) -> bool:
        try:
            return condition is None or bool(condition.evaluate(self.values))
        except FormulaError as error:
            raise Refused(str(error)) from error

    @lru_cache(maxsize=RECENT_CASES)  # noqa: B019  These cases are kept in any event.
    def key(self, ask: Ask) -> NumberKey:
        """Return the range round the answer, and one round each accepted alternative."""
        number = ask.number(ask.value(self.values))
        try:
            others = [ask.number(each.evaluate(ask.scope(self.values))) for each in ask.also]
        except FormulaError as error:
            raise Refused(f"ask.{ask.name}.also: {error}") from error
        tolerance = ask.tolerance(number)
        ranges = (span for each in (number, *others) for span in tolerance.around(each).ranges)
        return NumberKey(tuple(dict.fromkeys(ranges)), tolerance.period)

    def bounds(self, ask: Ask) -> tuple[float, ...]:
        """Return the values of the ask's `options_between`, in the unit asked."""
        try:
            return tuple(sorted(ask.number(b.evaluate(ask.scope(self.values))) for b in ask.bounds))
        except FormulaError as error:
            raise Refused(f"ask.{ask.name}.options_between: {error}") from error

    def slip_value(self, ask: Ask, slip: SlipRule) -> "Value | None":
        """Return where a slip leads, or None if it leads nowhere with these numbers."""
        try:
            values = self.values
            if slip.changes:
                scope = ask.scope(values)
                changes = {name: each.evaluate(scope) for name, each in slip.changes.items()}
                values = self.template.solve({**self.givens, **changes})
            value = slip.value.evaluate(ask.scope(values)) if slip.value else ask.value(values)
            return value[ask.index] if isinstance(value, tuple) and ask.index is not None else value
        except (Refused, FormulaError, IndexError):
            return None


def draw_givens(template: Template, rng: Random, forced: Values) -> Values:
    values: Values = {}
    for field, given in template.givens.items():
        own = {name: forced[name] for name in given.kinds if name in forced}
        if len(own) < len(given.kinds):
            try:
                values |= given.matching(own, rng) or given.draw(rng, values)
            except FormulaError as error:
                raise Refused(f"givens.{field}: {error}") from error
        values |= own
    return values


def _nudges(value: Value, printed_in: Unit) -> Iterator[Value]:
    if isinstance(value, tuple):
        for at, element in enumerate(value):
            for nudged in _nudges(element, printed_in):
                yield (*value[:at], nudged, *value[at + 1 :])
    elif isinstance(value, float) and (number := printed_in.from_si(value)):
        yield printed_in.to_si(number * (1 + NUDGE))
        yield printed_in.to_si(number * (1 - NUDGE))


def _require_steady(case: Case, asks: Sequence[Ask]) -> None:
    template = case.template
    asks = [ask for ask in asks if not isinstance(ask.choices, Expression)]
    keys = {ask.id: case.key(ask) for ask in asks if not ask.choices}
    for name in template.givens_to_nudge if asks else ():
        for nudged in _nudges(case.values[name], template.kinds[name].unit or NO_UNIT):
            values = template.solve({**case.givens, name: nudged})
            for ask in asks:
                value = ask.value(values)
                if not same(value, ask.value(case.values)) and (
                    ask.choices or not keys[ask.id].holds(to_decimal(ask.number(value)))
                ):
                    raise Refused(
                        f"a change of 0.1 % in {name} takes {ask.name} out of its key "
                        f"(if {name} is a count or a nominal size, mark it exact)"
                    )


def _require_askable(case: Case, ask: Ask) -> None:
    number = ask.number(ask.value(case.values))
    low, high = ask.fields.within or (number, number)
    if not low - 1e-9 <= number <= high + 1e-9:
        raise Refused(f"ask.{ask.name}.within: the answer is outside it")
    tolerance = ask.tolerance(number)
    if tolerance.decimals > MOST_DECIMALS or abs(number) >= 1e9:
        raise Refused(f"ask.{ask.name}: the answer has too many digits (change unit or tolerance)")
    if tolerance.relative and abs(to_decimal(number)).scaleb(tolerance.decimals + 1) < 10**FIGURES:
        raise Refused(
            f"ask.{ask.name}: the decimals asked show under three figures "
            "(an answer that can be zero needs a tolerance in its own unit)"
        )


def fair_case(
    template: Template, givens: Values, asks: Sequence[Ask], asked: frozenset[str]
) -> Case:
    """Return the case of these givens, and raise Refused unless `asks` are fair questions in it."""
    found = _recent_case(template, tuple(givens.items()), tuple(asks), asked)
    if isinstance(found, str):
        raise Refused(found)
    return found


@lru_cache(maxsize=RECENT_CASES)
def _recent_case(
    template: Template,
    givens: tuple[tuple[str, Value], ...],
    asks: tuple[Ask, ...],
    asked: frozenset[str],
) -> Case | str:
    """Return the case if it is fair, or else why it is not."""
    try:
        case = Case(template, template.solve(dict(givens)), asked)
        _require_fair(case, asks)
    except Refused as refusal:
        return str(refusal)
    return case


def _require_fair(case: Case, asks: Sequence[Ask]) -> None:
    template = case.template
    for condition in template.requires:
        if not case.holds(condition):
            raise Refused(f"require: '{condition.text}' is not met")
    # Every ask is held to these, since the worked solution shows them all.
    for ask in template.parts.values():
        if not ask.choices:
            _require_askable(case, ask)
    _require_steady(case, asks)
