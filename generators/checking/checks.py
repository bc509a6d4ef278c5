"""Trying a template on its examples and on many draws."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import cycle, islice, zip_longest
from pathlib import Path
from random import Random

from generators.checking import faults
from generators.checking.examples import example_faults
from generators.question import Form, Part
from generators.questions.draw import Drawn, asked, draw_in_full, drawing
from generators.questions.numerical import slip_numbers
from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS, SLIPS_TO_STAND_ALONE
from generators.templates.loading import load_template
from generators.templates.measure import Measure
from generators.templates.template import Template
from graders.errors import QbankError

LEAST_ACCEPTANCE = 0.05
MOST_COLLISIONS = 0.9
ENOUGH_VARIANTS = 200
_DRAWS_TO_JUDGE = 20
_FIGURES_IN_FULL = 40  # placing labels is slow, so later drawings are examined one in twenty


@dataclass(frozen=True)
class Checked:
    """A template passes if it has no `faults`. `advice` names what would make it better.

    `spreads` holds each answer's least and greatest value, as printed. `ranks` counts how often the
    key was the smallest option, the second smallest and so on. `longest` is how often the key was
    the longest option of a text MCQ, and how many of those there were.
    """

    id: str
    path: Path
    faults: tuple[str, ...]
    advice: tuple[str, ...] = ()
    draws: int = 0
    acceptance: float = 0.0
    variants: int = 0
    spreads: tuple[tuple[str, str, str], ...] = ()
    ranks: tuple[int, ...] = ()
    longest: tuple[int, int] = (0, 0)


class _Trial:
    def __init__(self, template: Template) -> None:
        self.template = template
        self.faults: dict[str, str] = {}
        self.draws = 0
        self.refusals = Counter[str]()
        self.variants: set[object] = set()
        self.numbers: dict[str, list[float]] = {}
        self.slip_tries, self.slip_hits = Counter[str](), Counter[tuple[str, str]]()
        self.ranks = [0] * OPTIONS
        self.longest: list[bool] = []
        self.typeset: set[str] = set()
        self.last: Case | None = None

    def note(self, found: Iterator[str]) -> None:
        """Keeps the first fault of each field."""
        for fault in found:
            self.faults.setdefault(fault.partition(": ")[0], fault)

    def figures(self, case: Case) -> Iterator[str]:
        for field in ("figure", "solution_figure"):
            if call := getattr(self.template, field):
                made = drawing(call, case)
                if self.draws <= _FIGURES_IN_FULL or not self.draws % 20:
                    yield from (f"{field}: {fault}" for fault in made.faults())

    def tally_slips(self, case: Case) -> None:
        for ask in self.template.parts.values():
            if ask.slips and not ask.choices:
                self.slip_tries[ask.id] += 1
                self.slip_hits.update((ask.id, s) for s in slip_numbers(case, ask, case.key(ask)))

    def tally_options(self, case: Case, part: Part, ask: Ask | None, alone: bool) -> None:
        item = part.item
        if item.type != "MCQ":
            return
        if ask and not ask.choices:
            self.note(faults.option_faults(case, ask, part))
            self.ranks[item.identities.index("key")] += alone
        elif self.template.fields.key is None:
            lengths = [len(option) for option in item.options]
            key = lengths.pop(ord(getattr(item.key, "accepted", "A")[0]) - ord("A"))
            self.longest.append(key > max(lengths))

    def examine(self, drawn: Drawn, asks: list[Ask], early: bool) -> None:
        question, case = drawn.question, replace(drawn.case, template=self.template)
        self.draws += 1
        self.refusals.update(drawn.refusals)
        worded = [] if asks else [question.text, *sorted(question.parts[0].item.options)]
        self.variants.add((*case.givens.values(), *worded))
        self.note(faults.text_faults(question, self.template.fields.literal, self.typeset))
        self.note(self.figures(drawn.case))
        if early:
            self.tally_slips(case)
            self.note(faults.hidden_givens(case, asks, self.last or case))
        self.last = case
        for part, ask in zip_longest(question.parts, asks):
            self.note(faults.key_faults(part))
            self.tally_options(case, part, ask, question.form == "mcq")
            if ask:
                self.note(faults.follow_faults(case, ask, part))
                if not ask.choices:
                    self.numbers.setdefault(ask.id, []).append(ask.number(ask.value(case.values)))

    @property
    def acceptance(self) -> float:
        return self.draws / max(1, self.draws + self.refusals.total())

    def overall_faults(self) -> Iterator[str]:
        if self.draws < _DRAWS_TO_JUDGE:
            return
        if self.acceptance < LEAST_ACCEPTANCE:
            cause = self.refusals.most_common(1)[0][0].rstrip(".")
            yield (
                f"givens: only {self.acceptance:.1%} of draws are accepted, mostly because "
                f"{cause}. Change the ranges."
            )
        for name, fields in self.template.fields.ask.items():
            ids = [a.id for a in self.template.parts.values() if a.name == name and not a.choices]
            for at in range(1, len(fields.slips) + 1) if ids else ():
                used = max(
                    self.slip_hits[each, f"slip:{at}"] / self.slip_tries[each] for each in ids
                )
                if used <= 1 - MOST_COLLISIONS:
                    yield (
                        f"ask.{name}.slips[{at}]: it nearly always lands in the key or has no "
                        "value. Set a tighter tolerance, or use another slip."
                    )

    def advice(self) -> Iterator[str]:
        fields = self.template.fields
        if fields.ask and not fields.examples:
            yield "examples: none. Add a case whose answer you know from elsewhere."
        if not fields.solution and (fields.ask or fields.points):
            yield "solution: none. Candidates will get no working."
        slips = max((len(ask.slips) for ask in fields.ask.values()), default=SLIPS_TO_STAND_ALONE)
        if slips < SLIPS_TO_STAND_ALONE:
            yield "slips: fewer than three, so most wrong options will be fillers."
        expected = ENOUGH_VARIANTS * (1 - math.exp(-self.draws / ENOUGH_VARIANTS))
        if fields.ask and len(self.variants) < 0.9 * expected:
            yield f"givens: fewer than {ENOUGH_VARIANTS} variants, so sets will repeat each other."
        if len(self.longest) >= _DRAWS_TO_JUDGE and sum(self.longest) > 0.5 * len(self.longest):
            yield "options: the key is mostly the longest. Lengthen some wrong options."

    def spreads(self) -> Iterator[tuple[str, str, str]]:
        for name, ask in self.template.parts.items():
            if numbers := self.numbers.get(name):
                low, high = (Measure(ask.unit.to_si(f(numbers)), ask.unit) for f in (min, max))
                yield name, str(low), str(high)


def _ways(template: Template) -> list[tuple[Form, str]]:
    """Every way to set it, the forms taking turns so that a few draws reach them all."""
    by_form = [[(form, ask) for ask in template.asks(form)] for form in template.entry.forms]
    return [way for turn in zip_longest(*by_form) for way in turn if way]


def check_template(path: Path, template_id: str, draws: int) -> Checked:
    """The draws are the same on every run, and more draws only add to them."""
    try:
        template = load_template(path, template_id)
    except QbankError as error:
        return Checked(template_id, path, tuple(str(error).splitlines()))
    trial, rng, ways = _Trial(template), Random(template_id), _ways(template)
    trial.note(example_faults(template))
    undrawn = replace(template, figure=None, solution_figure=None)
    try:
        for at, (form, ask) in enumerate(islice(cycle(ways), max(draws, len(ways)))):
            drawn = draw_in_full(undrawn, form, rng, ask=ask)
            trial.examine(drawn, asked(template, form, ask), at < max(100, 4 * len(ways)))
        trial.note(trial.overall_faults())
    except (QbankError, Refused) as error:
        trial.faults[""] = str(error).removeprefix(f"{path}: ")
    return Checked(
        template_id,
        path,
        tuple(f"{path}: {fault}" for fault in trial.faults.values()),
        tuple(trial.advice()),
        trial.draws,
        trial.acceptance,
        len(trial.variants),
        tuple(trial.spreads()),
        tuple(trial.ranks),
        (sum(trial.longest), len(trial.longest)),
    )
