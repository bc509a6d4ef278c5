"""Choosing a template for every slot, from what their entries say and without loading any."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import ceil
from random import Random
from typing import TypeAlias

from generators.papers.blueprint import BY_STEPS
from generators.papers.shortfall import check_named, shortfall
from generators.papers.slots import LEAST_WORTH, MOST_WORTH, Slot, Weights, names_over
from generators.question import Form
from generators.templates.index_entry import Entry
from graders.errors import QbankError

Chosen: TypeAlias = tuple[Entry, Form]

_MISFIT = {
    "light": {"easy": 0, "medium": 1, "hard": 2},
    "heavy": {"easy": 1, "medium": 0, "hard": 0},
    "any": {"easy": 0, "medium": 0, "hard": 0},
}
# Against 1 for each question already set on the topic, and up to 1 of chance.
_OTHER_EXAM, _TWIN_OF_AVOIDED = 0.8, 1.5


@dataclass(frozen=True)
class Selection:
    """One template and form for each slot. `notes` say where the weights could not be met."""

    chosen: tuple[Chosen, ...]
    notes: tuple[str, ...]


def claims(entry: Entry) -> tuple[str, ...]:
    """What no other template of its paper may share."""
    return (f"={entry.id}", *entry.families)


def _size(slot: Slot) -> float:
    """Its part in the weights."""
    return float(slot.marks or 1) * (2 if "linked" in slot.forms.of else 1)


def _weighed(slot: Slot, entry: Entry) -> Iterator[tuple[Weights, str | None]]:
    if slot.sources:
        yield slot.sources, slot.sources.source_of(entry.id)
    if slot.levels:
        yield slot.levels, entry.difficulty


def _wanted_forms(slots: Sequence[Slot], rng: Random) -> list[str]:
    """Forms dealt to each line's slots in proportion to their weights; "" where any will do."""
    dealt: Counter[tuple[Weights, str]] = Counter()
    wanted = []
    for slot in slots:
        turn = {
            form: ((dealt[slot.forms, form] + 0.5) / weight, rng.random())
            for form, weight in slot.forms.of.items()
            if weight
        }
        wanted.append(min(turn, key=turn.__getitem__, default=""))
        dealt[slot.forms, wanted[-1]] += 1
    return wanted


def _efforts(slots: Sequence[Slot]) -> list[str]:
    """Where a section's objective questions differ in marks, the lowest go to easy ones."""

    def objective(slot: Slot) -> bool:
        return bool(slot.marks) and not set(slot.forms.of) & set(BY_STEPS)

    marks: dict[str, set[float]] = {}
    for slot in filter(objective, slots):
        marks.setdefault(slot.section, set()).add(float(slot.marks or 0))
    return [
        "any"
        if slot.levels or not objective(slot) or len(marks[slot.section]) < 2
        else ("light" if slot.marks == min(marks[slot.section]) else "heavy")
        for slot in slots
    ]


class _Seating:
    """Each slot takes the free template that the paper needs most. Where none is free, earlier
    slots move to make room, so a bank with just enough templates fills the paper on every seed."""

    def __init__(
        self,
        slots: Sequence[Slot],
        options: Sequence[Sequence[Entry]],
        exam: str,
        stale: Collection[str],
        rng: Random,
    ) -> None:
        self.slots, self.options, self.exam, self.stale, self.rng = slots, options, exam, stale, rng
        self.wanted, self.efforts = _wanted_forms(slots, rng), _efforts(slots)
        self.seated: dict[int, Entry] = {}
        self.holder: dict[str, int] = {}
        self.topics: Counter[tuple[str, str]] = Counter()
        self.due: dict[tuple[Weights, str | None], float] = {}
        for slot in slots:
            for weights in filter(None, (slot.sources, slot.levels)):
                for name, share in weights.shares.items():
                    self.due[weights, name] = self.due.get((weights, name), 0) + share * _size(slot)
        self.asked = dict(self.due)

    def _count(self, at: int, entry: Entry, step: int) -> None:
        self.topics[entry.subject, entry.topic] += step
        for share in _weighed(self.slots[at], entry):
            if share in self.due:
                self.due[share] -= step * _size(self.slots[at])

    def _take(self, at: int, entry: Entry) -> None:
        self.seated[at] = entry
        self.holder.update(dict.fromkeys(claims(entry), at))
        self._count(at, entry, 1)

    def _release(self, at: int) -> Entry:
        entry = self.seated.pop(at)
        for claim in set(claims(entry)):
            del self.holder[claim]
        self._count(at, entry, -1)
        return entry

    def _needs(self, weights: Weights | None, size: float) -> dict[str | None, tuple[int, float]]:
        """For each name, how far one more question would overshoot its share, and its place in
        a lottery with a ticket for each mark still due."""
        needs: dict[str | None, tuple[int, float]] = {}
        if weights:
            for name in weights.shares:
                due = self.due[weights, name]
                overshoot = max(0, ceil(2 * (size - due) / size - 1e-6))
                needs[name] = overshoot, self.rng.random() / max(due, 0.01)
        return needs

    def _best(self, at: int, free: Sequence[Entry]) -> Entry:
        slot, wanted, misfit = self.slots[at], self.wanted[at], _MISFIT[self.efforts[at]]
        sources, levels = (self._needs(each, _size(slot)) for each in (slot.sources, slot.levels))

        def rank(entry: Entry) -> tuple[float, ...]:
            source = sources.get(slot.sources.source_of(entry.id) if slot.sources else None, (0, 0))
            level = levels.get(entry.difficulty, (0, 0))
            staleness = (
                self.topics[entry.subject, entry.topic]
                + _OTHER_EXAM * (bool(self.exam) and self.exam not in entry.exams)
                + _TWIN_OF_AVOIDED * any(family in self.stale for family in entry.families)
                + self.rng.random()
            )
            other_form = bool(wanted) and wanted not in entry.forms
            effort = level[0] + misfit.get(entry.difficulty, 0)
            return other_form, source[0], effort, source[1], level[1], staleness

        return min(free, key=rank)

    def seat(self, at: int, moved: set[int]) -> bool:
        holder = self.holder
        blocked = [
            (entry, {holder[claim] for claim in claims(entry) if claim in holder})
            for entry in self.options[at]
        ]
        if free := [entry for entry, others in blocked if not others]:
            self._take(at, self._best(at, free))
            return True
        for entry, (other, *more) in blocked:
            if not more and other not in moved:
                moved.add(other)
                displaced = self._release(other)
                self._take(at, entry)
                if self.seat(other, moved):
                    return True
                self._release(at)
                self._take(other, displaced)
        return False

    def fill(self) -> None:
        """Slots with the fewest templates to choose from go first."""
        supply: dict[tuple[int, str], int] = {}

        def turn(at: int) -> tuple[bool, int, float]:
            slot, options, form = self.slots[at], self.options[at], self.wanted[at]
            if (id(options), form) not in supply:
                supply[id(options), form] = sum(not form or form in e.forms for e in options)
            return not slot.template, supply[id(options), form], -_size(slot)

        exhausted = set()
        for at in sorted(range(len(self.slots)), key=turn):
            if self.slots[at].line not in exhausted and not self.seat(at, {at}):
                exhausted.add(self.slots[at].line)

    def form(self, at: int) -> Form:
        slot, entry = self.slots[at], self.seated[at]
        forms = slot.forms_for(entry)
        if slot.template and not slot.forms.shares:
            steps = bool(slot.marks and slot.marks > 2)
            steps = steps and LEAST_WORTH <= entry.marks / (slot.marks or 1) <= MOST_WORTH
            forms = [form for form in forms if (form in BY_STEPS) == steps] or forms
        return self.rng.choice([form for form in forms if form == self.wanted[at]] or forms)

    def notes(self, forms: Sequence[Form]) -> Iterator[str]:
        largest: dict[Weights | None, float] = {}
        for slot in self.slots:
            for weights in (slot.sources, slot.levels):
                largest[weights] = max(largest.get(weights, 0), _size(slot))
        short = [
            f"{name} has {asked - self.due[weights, name]:.0f} of its {asked:.0f} marks"
            for (weights, name), asked in self.asked.items()
            if self.due[weights, name] > max(1.5 * largest[weights], asked / 4)
        ]
        wanted, got = Counter(self.wanted), Counter[str](forms)
        short += [
            f"{form} has {got[form]} of its {count} questions"
            for form, count in wanted.items()
            if form and count - got[form] > max(1, count / 4)
        ]
        if short:
            yield f"The bank has too few templates to meet every weight: {'; '.join(short)}."


def select(
    slots: Sequence[Slot],
    entries: Mapping[str, Entry],
    rng: Random,
    *,
    origin: str,
    exam: str = "",
    exclude: Collection[str] = (),
    avoid: Collection[str] = (),
) -> Selection:
    """No template is chosen twice, nor two of one family. `origin` names the request in errors.

    `exclude` and `avoid` keep templates out, unless a slot names them.
    """
    check_named(slots, entries, origin)
    barred = {*exclude, *avoid}
    allowed = [entry for entry in entries.values() if barred.isdisjoint(names_over(entry.id))]
    by_line: dict[str, list[Entry]] = {}
    for slot in slots:
        if not slot.template and slot.line not in by_line:
            by_line[slot.line] = [e for e in allowed if slot.covers(e) and slot.forms_for(e)]
    options = [[entries[slot.template]] if slot.template else by_line[slot.line] for slot in slots]
    stale = {family for name in avoid if name in entries for family in entries[name].families}
    seating = _Seating(slots, options, exam, stale, rng)
    seating.fill()
    if len(seating.seated) < len(slots):
        raise QbankError(shortfall(slots, seating.seated, entries, barred, origin))
    forms = [seating.form(at) for at in range(len(slots))]
    notes = list(seating.notes(forms))
    if again := [slot.template for slot in slots if slot.template in avoid]:
        notes.append(f"Set again, because the blueprint names them: {', '.join(again)}.")
    chosen = tuple((seating.seated[at], form) for at, form in enumerate(forms))
    return Selection(chosen, tuple(notes))
