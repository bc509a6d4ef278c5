"""Trying a template on its examples and on many draws."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import cycle, islice, zip_longest
from pathlib import Path
from random import Random

from generators.checking import faults
from generators.checking.advice import missing_figure_advice, template_advice
from generators.checking.examples import example_faults
from generators.checking.givens import UnneededGivens, hidden_givens
from generators.question import Form, Part, Question
from generators.questions.draw import Drawn, asked, draw_in_full
from generators.questions.figures import drawing
from generators.questions.long import scheme_steps
from generators.questions.numerical import slip_numbers
from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS
from generators.templates.loading import load_template
from generators.templates.measure import Measure
from generators.templates.solver_calls import Call
from generators.templates.template import Template
from graders.errors import QbankError

LEAST_ACCEPTANCE = 0.05
MOST_COLLISIONS = 0.9
ENOUGH_VARIANTS = 200
MOST_FILLERS = 0.1  # The share of an ask's wrong options that may have no named mistake.
WIDEST_OPTION = 70  # millimetres
_DRAWS_FOR_SYMPY = 3
_DRAWS_TO_JUDGE = 20
_FIGURES_IN_FULL = 40  # Placing labels is slow, so only one in twenty later drawings is examined.


@dataclass(frozen=True)
class Checked:
    """A template passes if it has no `faults`. `advice` names what would make it better.

    `spreads` holds each answer's least and greatest value, as printed. `ranks` counts how often the
    key was the smallest option, the second smallest and so on. `longest` is how often the key was
    the longest option of a text MCQ, and how many of those there were. `named` is how many wrong
    options named their mistake, and how many wrong options were drawn.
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
    named: tuple[int, int] = (0, 0)


class _Trial:
    """What the draws of one template have shown so far."""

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
        # The figures that were merely drawn, or examined in full, by the values that they show.
        self.drawn: set[object] = set()
        self.examined: set[object] = set()
        self.last: Case | None = None
        self.warnings: dict[str, str] = {}
        self.wrong_options, self.named_options = Counter[str](), Counter[str]()
        self.below_zero: set[str] = set()
        self.sympy_draws = Counter[str]()
        self.unneeded = UnneededGivens(template)

    def note(self, found: Iterator[str]) -> None:
        """Keep the first fault of each field."""
        for fault in found:
            self.faults.setdefault(fault.partition(": ")[0], fault)

    def figures_of(self, case: Case, question: Question) -> Iterator[tuple[str, Call]]:
        for field in ("figure", "solution_figure"):
            first: Call | None = getattr(self.template, field)
            if call := first and first.for_asked(case.asked):
                yield field, call
        item = question.parts[0].item
        if pool := self.template.pools.get(item.ask):
            for option in (*pool.right, *pool.wrong):
                if option.figure and option.id in item.identities:
                    yield option.id, option.figure

    def figure_faults(self, case: Case, question: Question) -> Iterator[str]:
        for field, call in self.figures_of(case, question):
            in_full = self.draws <= _FIGURES_IN_FULL or not self.draws % 20
            shown = field, id(call), *(case.values.get(name) for name in call.names)
            if shown in self.examined or (shown in self.drawn and not in_full):
                continue
            made = drawing(call, case)
            (self.examined if in_full else self.drawn).add(shown)
            if in_full:
                yield from (f"{field}: {fault}" for fault in made.faults())
                if "[" in field and made.size()[0] > WIDEST_OPTION:
                    yield f"{field}: it is over {WIDEST_OPTION} mm wide. Two must fit side by side."

    def note_missing_figures(self, case: Case, question: Question) -> None:
        fields = {field for field, _ in self.figures_of(case, question)}
        stem = " ".join(
            [question.text, *(p.prompt for p in question.printed_parts or question.parts)]
        )
        has_figure = bool(fields - {"solution_figure"} or self.template.image)
        for line in missing_figure_advice(stem, question.solution, has_figure, bool(fields)):
            self.warnings.setdefault(line.partition(":")[0], line)

    def expression_faults(self, case: Case, ask: Ask) -> Iterator[str]:
        if ask.fields.expression and self.sympy_draws[ask.id] < _DRAWS_FOR_SYMPY:
            from generators.checking.algebra import expression_faults  # sympy is slow to import.

            self.sympy_draws[ask.id] += 1
            yield from expression_faults(case, ask)

    def tally_slips(self, case: Case) -> None:
        for ask in self.template.parts.values():
            if ask.slips and not ask.choices:
                self.slip_tries[ask.id] += 1
                self.slip_hits.update((ask.id, s) for s in slip_numbers(case, ask, case.key(ask)))

    def tally_options(self, case: Case, part: Part, ask: Ask | None, alone: bool) -> None:
        item = part.item
        if item.type != "MCQ":
            return
        if alone and self.template.fields.key is None:
            self.wrong_options[ask.id if ask else ""] += len(item.options) - 1
            self.named_options[ask.id if ask else ""] += len(item.slips)
        if ask and not ask.choices:
            self.note(faults.option_faults(case, ask, part))
            if alone and not ask.bounds and min(faults.option_numbers(part), default=0) < 0:
                self.below_zero.add(ask.id)
            self.ranks[item.identities.index("key")] += alone
        elif (
            self.template.fields.key is None
            and any(item.options)
            and not self.has_set_options(part)
        ):
            lengths = [len(option) for option in item.options]
            key = lengths.pop(ord(getattr(item.key, "accepted", "A")[0]) - ord("A"))
            self.longest.append(key > max(lengths))

    def has_set_options(self, part: Part) -> bool:
        """Return whether the wording of the options is the exam's own, and not the writer's."""
        pool = self.template.pools.get(part.item.ask)
        return pool is not None and pool.form in ("coded", "assertion")

    def examine(self, drawn: Drawn, asks: list[Ask], early: bool) -> None:
        question, case = drawn.question, replace(drawn.case, template=self.template)
        self.draws += 1
        self.refusals.update(drawn.refusals)
        worded = [] if asks else [question.text, *sorted(question.parts[0].item.options)]
        self.variants.add((*case.givens.values(), *worded))
        self.note(faults.text_faults(question, self.template.fields.literal, self.typeset))
        self.note(self.figure_faults(drawn.case, question))
        if early:
            self.tally_slips(case)
            self.note(hidden_givens(case, asks, self.last or case))
            self.unneeded.examine(case)
            self.note_missing_figures(case, question)
        self.last = case
        if question.form == "long":
            steps = [
                step if isinstance(step, Ask) else None for step in scheme_steps(self.template)
            ]
        else:
            steps = list(asks)
        for part, ask in zip_longest(question.parts, steps):
            self.note(faults.key_faults(part))
            self.tally_options(case, part, ask, question.form != "linked")
            if ask:
                self.note(self.expression_faults(case, ask))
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

    def option_advice(self) -> Iterator[str]:
        for name, count in self.wrong_options.items():
            fillers = count - self.named_options[name]
            # Two fillers are let pass, since a few draws may hold them by chance.
            if name and fillers > MOST_FILLERS * count + 2:
                yield (
                    f"ask.{name}.slips: {fillers / count:.0%} of the wrong options are fillers. "
                    "Add slips that lie 5 % apart and inside options_between."
                )
        for name in sorted(self.below_zero):
            if min(self.numbers[name]) > 0:
                yield (
                    f"ask.{name}: an option is negative, though the answer never is. Give "
                    "options_between, with a lower bound of 0 unless the sign is a fair trap."
                )

    def advice(self) -> Iterator[str]:
        yield from template_advice(self.template)
        yield from self.warnings.values()
        yield from self.unneeded.advice()
        yield from self.option_advice()
        expected = ENOUGH_VARIANTS * (1 - math.exp(-self.draws / ENOUGH_VARIANTS))
        if self.numbers and len(self.variants) < 0.9 * expected:
            yield f"givens: fewer than {ENOUGH_VARIANTS} variants, so sets will repeat each other."
        if len(self.longest) >= _DRAWS_TO_JUDGE and sum(self.longest) > 0.5 * len(self.longest):
            yield "options: the key is mostly the longest. Lengthen some wrong options."

    def spreads(self) -> Iterator[tuple[str, str, str]]:
        for name, ask in self.template.parts.items():
            if numbers := self.numbers.get(name):
                low, high = (Measure(ask.unit.to_si(f(numbers)), ask.unit) for f in (min, max))
                yield name, str(low), str(high)


def _ways(template: Template) -> list[tuple[Form, str]]:
    """Return every form and ask. The forms take turns, so that a few draws reach them all."""
    by_form = [[(form, ask) for ask in template.asks(form)] for form in template.entry.forms]
    return [way for turn in zip_longest(*by_form) for way in turn if way]


def check_template(path: Path, template_id: str, draws: int, strict: bool = False) -> Checked:
    """Check one template. With `strict`, each piece of advice counts as a fault.

    The draws are the same on every run, and more draws only add to them.
    """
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
    advice = tuple(dict.fromkeys(trial.advice()))
    return Checked(
        template_id,
        path,
        tuple(f"{path}: {fault}" for fault in (*trial.faults.values(), *advice * strict)),
        () if strict else advice,
        trial.draws,
        trial.acceptance,
        len(trial.variants),
        tuple(trial.spreads()),
        tuple(trial.ranks),
        (sum(trial.longest), len(trial.longest)),
        (trial.named_options.total(), trial.wrong_options.total()),
    )
