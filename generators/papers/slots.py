"""A blueprint laid out: a slot for each template that it takes, and the rules that span them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import floor
from string import ascii_lowercase
from typing import Any

from generators.papers.blueprint import BY_STEPS, Blueprint, Choosing, Group, SectionFields
from generators.question import Form
from generators.templates.index_entry import Entry
from graders.items import LEVELS, Choice, FifthBubble, Rules

OBJECTIVE: tuple[Form, ...] = ("mcq", "nat", "msq", "match")
SHORT_FORMS: tuple[Form, ...] = (*OBJECTIVE, "coded", "assertion")
"""The forms that make one objective question. The last two are drawn only if asked for."""
NAMED_FORMS: tuple[Form, ...] = (*OBJECTIVE, "assertion", *BY_STEPS)
"""The forms in which a named template is set, where the blueprint gives none."""
LEAST_WORTH, MOST_WORTH = Fraction(3, 5), Fraction(8, 5)
"""A long or written template suits a slot when it is worth between these shares of its marks."""
_LEAST_NEAR, _MOST_NEAR = Fraction(4, 5), Fraction(13, 10)


def names_over(template: str) -> tuple[str, str, str]:
    """Return the names that select a template: its id, its subject.topic and its subject."""
    return template, template.rpartition(".")[0], template.partition(".")[0]


def levels_apart(one: str, other: str) -> int:
    return abs(LEVELS.index(one) - LEVELS.index(other))


@dataclass(frozen=True, eq=False)
class Weights:
    """Names with their weights, or all with None. Slots that share one are weighed together."""

    of: Mapping[str, float | None]

    @property
    def shares(self) -> dict[str, float]:
        """The share of each name, or nothing if the names have no weights."""
        total = sum(weight or 0 for weight in self.of.values())
        return {name: weight / total for name, weight in self.of.items() if weight}

    def source_of(self, template: str) -> str | None:
        """Return the narrowest name that holds `template`."""
        return next((name for name in names_over(template) if name in self.of), None)


@dataclass(frozen=True)
class Slot:
    """The place of one template in a paper.

    `line` is its place in the blueprint, and `label` its question before any shuffling. `levels`
    and the share of `figures` are preferences, so a bank that lacks them still fills the paper.

    Without `marks`, a question carries what its effort is worth. `bundle` is the number of the
    question of which it is one problem. Slots of one `deck` change places from set to set.
    """

    line: str
    label: str
    section: str
    bundle: str
    deck: str
    template: str
    forms: Weights
    sources: Weights | None
    difficulties: Weights | None
    marks: Fraction | None
    negative: Fraction | None
    penalty: Mapping[str, Fraction]
    levels: Weights | None = None
    figures: Fraction | None = None

    def lost(self, marks: Fraction) -> dict[str, Fraction]:
        """Return what a wrong answer loses, by the type of an item that carries `marks`."""
        if self.negative is not None:
            return dict.fromkeys(("MCQ", "MSQ", "NAT"), self.negative)
        return {kind: share * marks for kind, share in self.penalty.items()}

    def marks_for(self, entry: Entry, form: Form) -> Fraction:
        """Return the marks of a whole long or written question, or of each part of any other."""
        if self.marks:
            return self.marks
        if form in BY_STEPS or entry.own_marks:
            return entry.marks
        return Fraction(1 + (entry.difficulty != "easy"))

    def forms_for(self, entry: Entry) -> list[Form]:
        """Return the forms in which `entry` is worth this slot's marks, or all if it is named."""
        forms = [form for form in entry.forms if form in self.forms.of]
        if self.marks and not self.template and any(form in BY_STEPS for form in forms):
            worth = LEAST_WORTH <= entry.marks / self.marks <= MOST_WORTH
            return [form for form in forms if worth or form not in BY_STEPS]
        return forms

    @property
    def takes_long_questions(self) -> bool:
        """Whether a long or written question may stand here."""
        return not set(BY_STEPS).isdisjoint(self.forms.of)

    @cached_property
    def _near_worth(self) -> tuple[Fraction, Fraction] | None:
        """The least and the most that a long or written template here should be worth."""
        if not (self.marks and self.takes_long_questions):
            return None
        # One mark off always counts as near. Above 10 marks the lower limit is rounded down, so
        # that a template worth 9 suits a place of 12.
        least = min(_LEAST_NEAR * self.marks, self.marks - 1)
        most = max(_MOST_NEAR * self.marks, self.marks + 1)
        return Fraction(floor(least)) if self.marks > 10 else least, most

    def is_near_worth(self, entry: Entry) -> bool:
        """Return whether `entry` is about as much work as this slot's marks call for."""
        if not (near := self._near_worth) or near[0] <= entry.marks <= near[1]:
            return True
        return any(form not in BY_STEPS for form in self.forms_for(entry))

    def divides_evenly(self, entry: Entry) -> bool:
        """Return whether equal marking points, as in "any three", come to whole or half marks."""
        return entry.equal_shares == 1 or not (self.marks and self.marks * 2 % entry.equal_shares)

    def with_suitable_asks(self, entry: Entry) -> Entry:
        """Return `entry` with only the asks whose own levels suit this slot, if it has any.

        The result has the level of those asks that is nearest to the template's own.
        """
        if not (self.levels and entry.ask_levels):
            return entry
        offered = [pair for pair in entry.ask_levels if pair[0] in self.forms.of]
        asks = [pair for pair in offered if pair[1] in self.levels.of] or offered
        if not entry.facts:
            # Insight is scarce, so a template that has it is not spent on an easier ask.
            asks = [pair for pair in asks if pair[1] == "insight"] or asks
        levels = (level for _, level in asks)
        level = min(levels, key=lambda own: levels_apart(own, entry.level), default=entry.level)
        return replace(entry, level=level, ask_levels=tuple(asks))

    def forms_at_level(self, entry: Entry) -> list[Form]:
        """Return those of `forms_for` in which `entry` has an ask of its `level`, or else all."""
        forms = self.forms_for(entry)
        at_level = [form for form in forms if (form, entry.level) in entry.ask_levels]
        return at_level if self.levels and at_level else forms

    def suits_level(self, entry: Entry) -> bool:
        """Return whether `entry` is of a level that this slot names. A written one always is."""
        return not self.levels or entry.level in self.levels.of or "written" in entry.forms

    def covers(self, entry: Entry) -> bool:
        """Return whether `entry` is of this slot's subjects and difficulty."""
        return (not self.sources or self.sources.source_of(entry.id) is not None) and (
            not self.difficulties or entry.difficulty in self.difficulties.of
        )


def numbered(blueprint: Blueprint) -> Iterator[tuple[SectionFields, list[tuple[Group, range]]]]:
    """Yield each section, with its groups and their question numbers."""
    first = 1
    for section in blueprint.sections:
        groups = []
        for group in section.questions:
            groups.append((group, range(first, first + group.numbers)))
            first += group.numbers
        yield section, groups


def _labels(group: Group, numbers: range) -> list[tuple[int, str]]:
    letters = ascii_lowercase[: group.problems] if group.problems else [""]
    return [(number, letter) for number in numbers[:: 1 + group.linked] for letter in letters]


def slots_of(blueprint: Blueprint) -> list[Slot]:
    shared: dict[int, Weights] = {}

    def innermost(*given: Mapping[Any, float | None] | None) -> Weights | None:
        found = next(filter(None, given), None)
        return shared.setdefault(id(found), Weights(found)) if found else None

    slots = []
    penalty = {kind.upper(): share for kind, share in blueprint.marking.penalty.items()}
    for at, (section, groups) in enumerate(numbered(blueprint), 1):
        for row, (group, numbers) in enumerate(groups, 1):
            nest = (group, section, blueprint)
            usual = NAMED_FORMS if group.templates else OBJECTIVE
            forms = Weights(dict((group.form or dict.fromkeys(usual)).items()))
            for place, (number, letter) in enumerate(_labels(group, numbers)):
                deck = f"problems of {number}" if letter else f"section {at}, {group.marks} marks"
                compulsory = number in blueprint.compulsory + section.compulsory and not letter
                slot = Slot(
                    line=f"sections[{at}].questions[{row}]",
                    label=f"{number}{letter}",
                    section=section.name.strip(),
                    bundle=str(number) if letter else "",
                    deck=deck if blueprint.shuffle and not compulsory else "",
                    template=group.templates[place] if place < len(group.templates) else "",
                    forms=forms,
                    sources=innermost(*(mix.sources for mix in nest)),
                    difficulties=innermost(*(mix.difficulty for mix in nest)),
                    levels=innermost(*(mix.level for mix in nest)),
                    figures=next((mix.figures for mix in nest if mix.figures is not None), None),
                    marks=Fraction(group.marks) if group.marks else None,
                    negative=group.negative,
                    penalty=penalty,
                )
                slots.append(slot)
    return slots


def rules_of(blueprint: Blueprint) -> Rules:
    marking, choices, sections = blueprint.marking, [], []

    def offer(fields: Choosing, labels: list[str], each: list[tuple[str, ...]]) -> None:
        if fields.answer and fields.answer < len(labels):
            compulsory = tuple(map(str, sorted(set(fields.compulsory))))
            choice = Choice(tuple(labels), fields.answer, marking.counted, compulsory, tuple(each))
            choices.append(choice)

    for section, groups in numbered(blueprint):
        for group, numbers in groups:
            if group.answer and group.answer != group.problems:
                for number in numbers:
                    problems = (f"{number}{letter}" for letter in ascii_lowercase[: group.problems])
                    choices.append(Choice(tuple(problems), group.answer, marking.counted))
        sections.append([str(number) for _, numbers in groups for number in numbers])
        offer(section, sections[-1], [])
    each = [tuple(n for n in labels if int(n) not in blueprint.compulsory) for labels in sections]
    everything = [label for labels in sections for label in labels]
    offer(blueprint, everything, list(filter(None, each)) * blueprint.one_from_each_section)
    bubble = marking.fifth_bubble
    fifth = FifthBubble(bubble.penalty, bubble.limit) if bubble else None
    return Rules(marking.partial_msq, fifth, tuple(choices))
