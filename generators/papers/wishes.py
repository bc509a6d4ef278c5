"""Dealing a blueprint's shares of forms, levels and figures out to its slots."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from generators.papers.blueprint import BY_STEPS
from generators.papers.slots import Slot, Weights
from generators.templates.index_entry import Entry
from graders.items import LEVELS


@dataclass(frozen=True)
class Wish:
    """What one slot would best be filled with. "" and None mean that anything will do.

    `effort` is "light" or "heavy" where a section's questions differ in marks, and otherwise "any".
    """

    form: str
    level: str
    figure: bool | None
    effort: str

    def form_is_met(self, entry: Entry) -> bool:
        return not self.form or self.form in entry.forms

    def level_distance(self, entry: Entry) -> int:
        return abs(LEVELS.index(entry.level) - LEVELS.index(self.level)) if self.level else 0


def _deal(weights: Sequence[Weights | None], rng: Random) -> list[str]:
    """Deal names to the slots that share each of `weights`, in proportion to those weights."""
    dealt: Counter[tuple[Weights | None, str]] = Counter()
    names = []
    for own in weights:
        turn = {
            name: ((dealt[own, name] + 0.5) / weight, rng.random())
            for name, weight in (own.of.items() if own else ())
            if weight
        }
        names.append(min(turn, key=turn.__getitem__, default=""))
        dealt[own, names[-1]] += 1
    return names


def _shuffle_within_lines(slots: Sequence[Slot], names: list[str], rng: Random) -> list[str]:
    """Shuffle `names` within each line, so that a level does not always meet the same form."""
    hands = defaultdict(list)
    for slot, name in zip(slots, names, strict=True):
        hands[slot.line].append(name)
    for hand in hands.values():
        if any(hand):
            rng.shuffle(hand)
    return [hands[slot.line].pop() for slot in slots]


def _efforts(slots: Sequence[Slot]) -> list[str]:
    """Return each slot's effort. The lowest marks of a section go to its easy questions."""

    def is_objective(slot: Slot) -> bool:
        return bool(slot.marks) and not set(slot.forms.of) & set(BY_STEPS)

    marks: dict[str, set[float]] = {}
    for slot in filter(is_objective, slots):
        marks.setdefault(slot.section, set()).add(float(slot.marks or 0))
    return [
        "any"
        if slot.difficulties or not is_objective(slot) or len(marks[slot.section]) < 2
        else ("light" if slot.marks == min(marks[slot.section]) else "heavy")
        for slot in slots
    ]


def wishes_for(slots: Sequence[Slot], rng: Random) -> list[Wish]:
    forms = _deal([slot.forms for slot in slots], rng)
    levels = _shuffle_within_lines(slots, _deal([slot.levels for slot in slots], rng), rng)
    shares = {
        slot.figures: Weights({"with": float(slot.figures), "without": float(1 - slot.figures)})
        for slot in slots
        if slot.figures is not None
    }
    dealt = _deal([None if slot.figures is None else shares[slot.figures] for slot in slots], rng)
    figures = [
        name == "with" if name else None for name in _shuffle_within_lines(slots, dealt, rng)
    ]
    return list(map(Wish, forms, levels, figures, _efforts(slots)))
