"""Dealing a blueprint's shares of forms, levels and figures out to its slots."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from random import Random

from generators.papers.blueprint import BY_STEPS
from generators.papers.slots import Slot, Weights, levels_apart
from generators.question import Level
from generators.templates.index_entry import Entry

_WIDE_CHOICE, _NARROW_CHOICE = 20, 10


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
        if entry.ask_levels and self.form:
            return any(form == self.form for form, _ in entry.ask_levels)
        return not self.form or self.form in entry.forms

    def best_levels(self, entry: Entry) -> list[Level]:
        """Return the levels of the asks of `entry` that come nearest to this form and level."""
        in_form = [level for form, level in entry.ask_levels if form == self.form]
        levels = in_form or [level for _, level in entry.ask_levels] or [entry.level]
        if self.level:
            return [min(levels, key=lambda level: levels_apart(level, self.level))]
        return levels

    def level_distance(self, entry: Entry) -> int:
        level = self.best_levels(entry)[0] if entry.ask_levels else entry.level
        return levels_apart(level, self.level) if self.level else 0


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


def with_insight_where_supplied(
    slots: Sequence[Slot], wishes: Sequence[Wish], options: Sequence[Sequence[Entry]], rng: Random
) -> list[Wish]:
    """Move each line's wishes for insight to the slots that `options` can best supply.

    Insight templates are scarce. A slot that also wants a rare form, or a figure, would take the
    same one or two of them in every paper.
    """
    moved, lines = list(wishes), defaultdict(list)
    for at, slot in enumerate(slots):
        if not slot.template:
            lines[slot.line].append(at)
    for places in lines.values():
        others = [wishes[at].level for at in places if wishes[at].level != "insight"]
        if len(others) in (0, len(places)):
            continue
        scarce = [entry for entry in options[places[0]] if entry.level == "insight"]
        alike = Counter((wishes[at].form, wishes[at].figure) for at in places)
        odds = {}
        for at in places:
            wish = wishes[at]
            supply = sum(wish.form_is_met(e) and wish.figure in (None, e.figure) for e in scarce)
            odds[at] = (supply + 0.01) / alike[wish.form, wish.figure]
        lottery = sorted(places, key=lambda at: rng.expovariate(odds[at]), reverse=True)
        rng.shuffle(others)
        for at in lottery:
            moved[at] = replace(wishes[at], level=others.pop() if others else "insight")
    return moved


def nearest(
    entries: Sequence[Entry], distance: Callable[[Entry], tuple[float, ...]], widen: bool = False
) -> list[Entry]:
    """Return the entries at the least distance.

    With `widen`, a wide choice is never cut down to a few templates, which would then stand in
    nearly every paper: the next nearest are kept too.
    """
    distances = list(map(distance, entries))
    widen = widen and len(entries) >= _WIDE_CHOICE
    limit = sorted(distances)[_NARROW_CHOICE - 1] if widen else min(distances)
    return [entry for entry, own in zip(entries, distances, strict=True) if own <= limit]


def trade_wishes(
    slots: Sequence[Slot], wishes: list[Wish], seated: Mapping[int, Entry], at: int, rng: Random
) -> None:
    """Pass a level or figure that slot `at` did not get to an empty slot, to keep the mix."""
    empty = [n for n, slot in enumerate(slots) if n not in seated and not slot.template]
    for field, shares in (("level", "levels"), ("figure", "figures")):
        wanted, got = getattr(wishes[at], field), getattr(seated[at], field)
        if wanted in ("", None, got):
            continue
        peers = [n for n in empty if getattr(slots[n], shares) == getattr(slots[at], shares)]
        if partners := [n for n in peers if getattr(wishes[n], field) == got]:
            partner = rng.choice(partners)
            wishes[partner] = replace(wishes[partner], **{field: wanted})
            wishes[at] = replace(wishes[at], **{field: got})
