"""Choosing a template for every slot, from what their entries say and without loading any."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import TypeAlias

from generators.papers.seating import Seating
from generators.papers.shortfall import check_named, shortfall
from generators.papers.slots import Slot, names_over
from generators.question import Form
from generators.templates.index_entry import Entry
from graders.errors import Conflict

Chosen: TypeAlias = tuple[Entry, Form]


@dataclass(frozen=True)
class Selection:
    """One template and form for each slot. `notes` say where the weights could not be met.

    Where a slot names levels, its entry has the level at which the template is to be asked.
    """

    chosen: tuple[Chosen, ...]
    notes: tuple[str, ...]


def _with_repeats(
    entries: Iterable[Entry], facts_per_pool: int, facts_used: Mapping[str, Collection[str]]
) -> Iterator[Entry]:
    """Yield each entry, and a pool of facts once for each fact that the paper may take from it."""
    for entry in entries:
        times = 1
        if entry.facts:
            unused = entry.facts - len(facts_used.get(entry.id, ()))
            times = min(unused, 1 if entry.families else facts_per_pool)
        yield from (replace(entry, repeat=n) if n else entry for n in range(times))


def select(
    slots: Sequence[Slot],
    entries: Mapping[str, Entry],
    rng: Random,
    *,
    origin: str,
    exam: str = "",
    exclude: Collection[str] = (),
    avoid: Collection[str] = (),
    exam_first: bool = False,
    facts_per_pool: int = 1,
    facts_used: Mapping[str, Collection[str]] | None = None,
    last_used: Mapping[str, int] | None = None,
    own: Collection[str] = (),
    own_share: Fraction | None = None,
    count_asks: Sequence[Callable[[Entry, Slot], int]] = (),
) -> Selection:
    """Choose a template and a form for each slot. `origin` names the request in errors.

    No template is chosen twice, nor two of one family, except that a pool may give up to
    `facts_per_pool` of its facts, not counting those in `facts_used`.
    `exclude` and `avoid` keep templates out, unless a slot names them. A template in `last_used`
    is taken only when no fresh one fits, and then the one with the lowest number.

    `own_share` of the questions come from the user's `own` templates: strictly if it is 0 or 1, and
    otherwise as nearly as can be. With `count_asks`, a bank that runs out sets its templates again,
    as often as the first of those functions allows, then the second, and so on.
    """
    check_named(slots, entries, origin)
    barred, named = {*exclude, *avoid}, {slot.template for slot in slots}
    if own_share in (0, 1):
        barred |= {name for name in entries.keys() - named if (name in own) != bool(own_share)}
        own_share = None
    allowed = [entry for entry in entries.values() if barred.isdisjoint(names_over(entry.id))]
    allowed = list(_with_repeats(allowed, facts_per_pool, facts_used or {}))
    by_line: dict[str, list[Entry]] = {}
    for slot in slots:
        if not slot.template and slot.line not in by_line:
            fitting = (e for e in allowed if slot.covers(e) and slot.forms_for(e))
            by_line[slot.line] = list(map(slot.with_suitable_asks, fitting))
    options = [
        [slot.with_suitable_asks(entries[slot.template])] if slot.template else by_line[slot.line]
        for slot in slots
    ]
    used = (*avoid, *(last_used or ()))
    stale = {family for name in used if name in entries for family in entries[name].families}
    seating = Seating(slots, options, exam, exam_first, stale, rng, last_used or {}, own, own_share)
    seating.fill()
    if len(once := dict(seating.seated)) < len(slots):
        for count in count_asks:
            seating.fill_with_repeats(count)
        if len(seating.seated) < len(slots):
            message = shortfall(slots, once, entries, barred, origin)
            if len(seating.seated) > len(once):
                most = len(seating.seated)
                message += f"\nWith other asks of the same templates, it holds {most} questions."
            raise Conflict(message)
    forms = [seating.form(at) for at in range(len(slots))]
    notes = list(seating.notes(forms))
    if repeats := len(slots) - len(once):
        notes.append(
            f"There are only {len(once)} suitable templates for {len(slots)} questions, so "
            f"{repeats} of the questions use a template again, with another ask."
        )
    if again := [slot.template for slot in slots if slot.template in avoid]:
        notes.append(f"Set again, because the blueprint names them: {', '.join(again)}.")
    chosen = tuple((seating.seated[at], form) for at, form in enumerate(forms))
    return Selection(chosen, tuple(notes))
