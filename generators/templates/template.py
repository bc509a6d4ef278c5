"""A template, checked and ready to draw from."""

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from generators.question import Form, Level
from generators.templates.asks import Ask
from generators.templates.givens import Given, Refused, Values
from generators.templates.index_entry import Entry, fills_an_mcq, main_asks
from generators.templates.measure import Kind, measured
from generators.templates.placeholders import Text
from generators.templates.schema import TemplateFields
from generators.templates.solver_calls import Call
from generators.templates.steps import LongPart, Step
from graders.errors import QbankError
from graders.formulas import Formula, FormulaError
from graders.items import Value


@dataclass(frozen=True)
class Option:
    """`id` is the same in every draw. Options that share a tag never stand together."""

    id: str
    text: Text
    why: Text
    tags: frozenset[str]
    when: Formula | None
    figure: Call | None = None


@dataclass(frozen=True)
class Pool:
    """One way to ask a concept.

    `verdicts` are the words for a right and a wrong option, where the options are statements.
    An assertion with its reason has no options of its own, and its key is in `answer`.
    """

    id: str
    form: Form
    prompt: Text
    when: Formula | None
    right: tuple[Option, ...]
    wrong: tuple[Option, ...]
    solution: Text
    verdicts: tuple[str, str] | None = None
    level: Level | None = None
    answer: str = ""


def _plain(value: Any) -> Value:
    """Return a solver's result as the formula language knows it, whatever library worked it out."""
    if (type(value) is float and math.isfinite(value)) or isinstance(value, (bool, str)):
        return value
    if isinstance(value, tuple | list):
        return tuple(map(_plain, value))
    if isinstance(value, complex) or not math.isfinite(value):
        raise ValueError("a result is not a real number")
    return float(value)


@dataclass(frozen=True, eq=False)
class Template:
    """`texts` holds the other fields with placeholders, by their source."""

    entry: Entry
    path: Path
    source: str
    fields: TemplateFields
    kinds: dict[str, Kind]
    givens: dict[str, Given]
    solver: Call | None
    lets: dict[str, Formula]
    requires: tuple[Formula, ...]
    text: Text
    steps: tuple[Step, ...]
    figure: Call | None
    solution_figure: Call | None
    image: str
    images: dict[str, str]  # Every picture that the template names, by its file's name.
    parts: dict[str, Ask]
    long_parts: tuple[LongPart, ...]
    pools: dict[str, Pool]
    texts: dict[str, Text]

    @property
    def id(self) -> str:
        return self.entry.id

    @cached_property
    def given_names(self) -> dict[str, Given]:
        return {name: given for given in self.givens.values() for name in given.kinds}

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The givens that answers are worked out from."""
        used = set(self.solver.names if self.solver else ())
        needed = {ask.name for ask in self.parts.values()}
        for name, formula in reversed(self.lets.items()):
            if name in needed:
                needed |= formula.names
        return tuple(name for name in self.given_names if name in used | needed)

    @cached_property
    def givens_to_nudge(self) -> tuple[str, ...]:
        """The measured givens, in which a small change must not take an answer out of its key."""
        counts = self.solver.counts if self.solver else ()
        return tuple(
            name
            for name in self.inputs
            if self.kinds[name].unit and not self.given_names[name].exact and name not in counts
        )

    @cached_property
    def _main_asks(self) -> list[Ask]:
        names = main_asks({name: dict(ask) for name, ask in self.fields.ask.items()})
        return [ask for ask in self.parts.values() if ask.name in names]

    def _linked_pairs(self) -> tuple[str, ...]:
        """Return pairs of a main ask and another, with slips if possible, in working order."""
        order, pairs = list(self.parts), []
        for main in self._main_asks:
            others = [
                a for a in self.parts.values() if a is not main and fills_an_mcq(dict(a.fields))
            ]
            for other in [ask for ask in others if ask.slips] or others:
                pairs.append("+".join(sorted((main.id, other.id), key=order.index)))
        return tuple(dict.fromkeys(pairs))

    def asks(self, form: Form) -> tuple[str, ...]:
        """Return the ids of what can be asked in `form`. All sets of a test ask the same one."""
        if form not in self.entry.forms:
            offered = " or ".join(self.entry.forms)
            raise QbankError(f"{self.id} cannot be set as {form}. Set it as {offered}.")
        if self.pools:
            return tuple(pool.id for pool in self.pools.values() if pool.form == form)
        if form == "linked":
            return self._linked_pairs()
        if self.parts and form != "long":
            return tuple(ask.id for ask in self._main_asks if form == "mcq" or not ask.choices)
        return ("",)

    def level_of(self, ask: str) -> Level:
        """Return the level of an ask or pool, by its id: its own, or else the template's."""
        if ask in self.parts:
            return self.parts[ask].fields.level or self.entry.level
        return (self.pools[ask].level if ask in self.pools else None) or self.entry.level

    @cached_property
    def _rounded_asks(self) -> dict[str, Ask]:
        return {ask.name: ask for ask in self.parts.values() if ask.fields.round}

    def solve(self, givens: Values) -> Values:
        """Return `givens` together with every result of the solver and of `let`."""
        values, rounded = dict(givens), self._rounded_asks
        if self.solver:
            try:
                result = self.solver(givens)
                for name, value in zip(result._fields, result, strict=True):
                    if name not in self.given_names:
                        value = _plain(value)
                        values[name] = rounded[name].rounded(value) if name in rounded else value
            except (ValueError, ArithmeticError, TypeError, LookupError, FormulaError) as error:
                raise Refused(f"solver: {error}") from error
        for name, formula in self.lets.items():
            try:
                value = formula.evaluate(values)
                values[name] = rounded[name].rounded(value) if name in rounded else value
            except FormulaError as error:
                raise Refused(f"let.{name}: {error}") from error
        return values

    def measures(self, values: Values) -> dict[str, Any]:
        """Return `values` with their units attached, for text and figures to print."""
        return {
            name: measured(value, self.kinds[name], name in self.given_names)
            for name, value in values.items()
        }
