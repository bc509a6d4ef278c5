"""Giving each slot of a paper the free template that suits it best."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil
from random import Random

from generators.papers.blueprint import BY_STEPS
from generators.papers.slots import LEAST_WORTH, MOST_WORTH, Slot, Weights
from generators.papers.wishes import (
    Wish,
    nearest,
    trade_wishes,
    wishes_for,
    with_insight_where_supplied,
)
from generators.question import Form
from generators.templates.index_entry import Entry
from graders.items import LEVELS

UNMET_WEIGHTS = "The bank has too few templates to meet every weight"

_MISFIT = {
    "light": {"easy": 0, "medium": 1, "hard": 2},
    "heavy": {"easy": 1, "medium": 0, "hard": 0},
    "any": {"easy": 0, "medium": 0, "hard": 0},
}
# These count against a template, as does 1 for each question already set on its topic, and a
# random amount up to 1.
_OTHER_EXAM, _TWIN_OF_AVOIDED = 0.8, 1.5
# A subject with fewer templates than this for a slot wins it less often, and other slots make up
# its share. Otherwise those few templates would stand in most papers.
_ENOUGH_RIVALS = 4


def claims(entry: Entry) -> tuple[str, ...]:
    """Return the names that no other template of the same paper may share with `entry`."""
    return (f"={entry.id}{'+' * entry.repeat}", *entry.families)


def _size(slot: Slot) -> float:
    """Return how many marks a slot counts for when subjects are weighed."""
    return float(slot.marks or 1) * (2 if "linked" in slot.forms.of else 1)


def _shares_filled(slot: Slot, entry: Entry) -> Iterator[tuple[Weights, str | None]]:
    if slot.sources:
        yield slot.sources, slot.sources.source_of(entry.id)
    if slot.difficulties:
        yield slot.difficulties, entry.difficulty


class Seating:
    """Each slot takes the free template that the paper needs most. Where none is free, earlier
    slots move to make room, so a bank with just enough templates fills the paper on every seed."""

    def __init__(
        self,
        slots: Sequence[Slot],
        options: Sequence[Sequence[Entry]],
        exam: str,
        exam_first: bool,
        stale: Collection[str],
        rng: Random,
        last_used: Mapping[str, int],
        own: Collection[str],
        own_share: Fraction | None,
    ) -> None:
        self.own, self.own_wanted = (
            own,
            None if own_share is None else round(own_share * len(slots)),
        )
        lists = {id(entries): entries for entries in options}
        with_own = {key for key, entries in lists.items() if any(e.id in own for e in entries)}
        self.open_to_own = {at for at, entries in enumerate(options) if id(entries) in with_own}
        self.last_used = last_used
        self.slots, self.options, self.exam, self.stale, self.rng = slots, options, exam, stale, rng
        self.exam_first = exam_first
        fresh = {key: [e for e in each if e.id not in last_used] for key, each in lists.items()}
        self.wishes = with_insight_where_supplied(
            slots, wishes_for(slots, rng), [fresh[id(entries)] for entries in options], rng
        )
        self.seated: dict[int, Entry] = {}
        self.holder: dict[str, int] = {}
        self.topics: Counter[tuple[str, str]] = Counter()
        self.due: dict[tuple[Weights, str | None], float] = {}
        for slot in slots:
            for weights in filter(None, (slot.sources, slot.difficulties)):
                for name, share in weights.shares.items():
                    self.due[weights, name] = self.due.get((weights, name), 0) + share * _size(slot)
        self.asked = dict(self.due)

    def _count(self, at: int, entry: Entry, step: int) -> None:
        self.topics[entry.subject, entry.topic] += step
        for share in _shares_filled(self.slots[at], entry):
            if share in self.due:
                self.due[share] -= step * _size(self.slots[at])

    def _take(self, at: int, entry: Entry) -> None:
        if entry.ask_levels and self.slots[at].levels:
            entry = replace(entry, level=self.rng.choice(self.wishes[at].best_levels(entry)))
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
        """Return, by name, how far one more question would overshoot its share, and its place in
        a lottery with a ticket for each mark still due."""
        needs: dict[str | None, tuple[int, float]] = {}
        if weights:
            for name in weights.shares:
                due = self.due[weights, name]
                overshoot = max(0, ceil(2 * (size - due) / size - 1e-6))
                needs[name] = overshoot, self.rng.random() / max(due, 0.01)
        return needs

    def count_own(self) -> int:
        return sum(entry.id in self.own for entry in self.seated.values())

    def _is_unrated(self, entry: Entry) -> bool:
        return entry.id in self.own and entry.level_guessed

    def _wants_own(self) -> bool | None:
        """Decide if the next slot takes one of the user's own, so that the share comes out."""
        if self.own_wanted is None:
            return None
        places = len(self.open_to_own - self.seated.keys())
        return self.rng.random() * places < self.own_wanted - self.count_own()

    def _best(self, at: int, free: Sequence[Entry]) -> Entry:
        """Return the free template that best fits the slot numbered `at`."""
        slot, wish, wants_own = self.slots[at], self.wishes[at], self._wants_own()
        scarce, by_steps = wish.level == "insight", slot.takes_long_questions
        sources, difficulties = (
            self._needs(each, _size(slot)) for each in (slot.sources, slot.difficulties)
        )

        def source(entry: Entry) -> tuple[int, float]:
            return sources.get(slot.sources.source_of(entry.id) if slot.sources else None, (0, 0))

        def other_exam(entry: Entry) -> bool:
            return bool(self.exam and entry.exams) and self.exam not in entry.exams

        def unrated(entry: Entry) -> bool:
            # An imported question seldom states its level, and a guess must not keep it out.
            return self._is_unrated(entry) and not scarce

        def firm_needs(entry: Entry) -> tuple[float, ...]:
            overshoot = source(entry)[0]
            return (
                wants_own not in (None, entry.id in self.own),
                not slot.divides_evenly(entry),
                # A fresh template comes first, until its subject has had more than its share.
                bool(self.last_used) and overshoot > 2,
                self.last_used.get(entry.id, 0),
                not (unrated(entry) or slot.suits_level(entry)),
                self.exam_first and other_exam(entry),
                # The right worth comes first, until a subject is a whole question over its share.
                by_steps and overshoot > 3,
                by_steps and not slot.is_near_worth(entry),
                not wish.form_is_met(entry),
                overshoot,
            )

        def misfit(entry: Entry) -> int:
            if slot.difficulties:
                return difficulties.get(entry.difficulty, (0, 0))[0]
            if scarce or (unrated(entry) and entry.difficulty == "medium"):
                return 0
            return _MISFIT[wish.effort].get(entry.difficulty, 0)

        def lottery(entry: Entry) -> tuple[float, ...]:
            staleness = (
                self.topics[entry.subject, entry.topic]
                + _OTHER_EXAM * other_exam(entry)
                + _TWIN_OF_AVOIDED * any(family in self.stale for family in entry.families)
                + self.rng.random()
            )
            # Scarce templates all get an equal chance, and other slots make up the subjects.
            subject = 0 if scarce else source(entry)[1] / min(rivals[source(entry)], _ENOUGH_RIVALS)
            return subject, difficulties.get(entry.difficulty, (0, 0))[1], staleness

        best = nearest(free, firm_needs)
        best = nearest(best, lambda e: (0 if unrated(e) else wish.level_distance(e),), not scarce)
        best = nearest(best, lambda e: (wish.figure not in (None, e.figure),), widen=True)
        best = nearest(best, lambda e: (misfit(e),), widen=not slot.difficulties)
        rivals = Counter(map(source, best))
        return min(best, key=lottery)

    def seat(self, at: int, moved: set[int]) -> bool:
        holder = self.holder
        blocked = [
            (entry, {holder[claim] for claim in claims(entry) if claim in holder})
            for entry in self.options[at]
        ]
        if free := [entry for entry, others in blocked if not others]:
            self._take(at, self._best(at, free))
            trade_wishes(self.slots, self.wishes, self.seated, at, self.rng)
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
        """Seat every slot, starting with those that have the fewest templates to choose from."""
        supply: dict[tuple[int, Wish], int] = {}

        def turn(at: int) -> tuple[bool, int, float]:
            slot, options, wish = self.slots[at], self.options[at], self.wishes[at]
            if (id(options), wish) not in supply:
                in_form = [e for e in options if wish.form_is_met(e) and slot.is_near_worth(e)]
                # Only the scarcest level goes early, so that light slots are left to fill gaps.
                insight = sum(wish.level == entry.level == "insight" for entry in in_form)
                supply[id(options), wish] = insight or len(in_form)
            return not slot.template, supply[id(options), wish], -_size(slot)

        exhausted = set()
        for at in sorted((at for at in range(len(self.slots)) if at not in self.seated), key=turn):
            if self.slots[at].line not in exhausted and not self.seat(at, {at}):
                exhausted.add(self.slots[at].line)

    def fill_with_repeats(self, count_asks: Callable[[Entry, Slot], int]) -> None:
        """Fill the empty slots by asking something else of seated templates, a round at a time."""
        firsts = {entry.id: entry for entry in self.seated.values()}.values()
        while empty := [at for at in range(len(self.slots)) if at not in self.seated]:
            uses, options = Counter(entry.id for entry in self.seated.values()), list(self.options)
            for at in empty:
                slot = self.slots[at]
                options[at] = [
                    replace(entry, repeat=uses[entry.id], families=())
                    for entry in firsts
                    if slot.covers(entry) and uses[entry.id] < count_asks(entry, slot)
                ]
            self.options = options
            if not [at for at in empty if self.seat(at, set(range(len(self.slots))))]:
                return

    def form(self, at: int) -> Form:
        slot, entry = self.slots[at], self.seated[at]
        forms = slot.forms_at_level(entry)
        if slot.template and not slot.forms.shares:
            steps = bool(slot.marks and slot.marks > 2)
            steps = steps and LEAST_WORTH <= entry.marks / (slot.marks or 1) <= MOST_WORTH
            forms = [form for form in forms if (form in BY_STEPS) == steps] or forms
        return self.rng.choice([form for form in forms if form == self.wishes[at].form] or forms)

    def notes(self, forms: Sequence[Form]) -> Iterator[str]:
        largest: dict[Weights | None, float] = {}
        for slot in self.slots:
            for weights in (slot.sources, slot.difficulties):
                largest[weights] = max(largest.get(weights, 0), _size(slot))
        short = [
            f"{name} has {asked - self.due[weights, name]:.0f} of its {asked:.0f} marks"
            for (weights, name), asked in self.asked.items()
            if self.due[weights, name] > max(1.5 * largest[weights], asked / 4)
        ]
        wanted, got = Counter(wish.form for wish in self.wishes), Counter[str](forms)
        short += [
            f"{form} has {got[form]} of its {count} questions"
            for form, count in wanted.items()
            if form and count - got[form] > max(1, count / 4)
        ]
        wanted = Counter(wish.level for wish in self.wishes)
        got = Counter(entry.level for entry in self.seated.values())
        short += [
            f"{level} has {got[level]} of its {wanted[level]} questions"
            for level in LEVELS
            if wanted[level] - got[level] > max(1, wanted[level] / 4)
        ]
        rated = {at for at, entry in self.seated.items() if not self._is_unrated(entry)}
        drawn = (at for at in rated if not self.slots[at].template)
        if count := sum(not self.slots[at].suits_level(self.seated[at]) for at in drawn):
            short.append(
                f"{count} of the questions {'is' if count == 1 else 'are'} of another level"
            )
        if self.own_wanted not in (None, count := self.count_own()):
            yield (
                f"{count} of the {len(self.slots)} questions are your own, not {self.own_wanted}: "
                "that is as near as the questions which suit this paper allow."
            )
        if short:
            yield f"{UNMET_WEIGHTS}: {'; '.join(short)}."
