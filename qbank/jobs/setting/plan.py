"""From a request to a plan: the cover, the rules, and what each set of the test will ask."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from generators.papers.blueprint import (
    Blueprint,
    blueprint_text,
)
from generators.papers.cover import cover_of, marking_instructions, minutes_for
from generators.papers.draw_paper import Pick, picks_for, stream
from generators.papers.seating import UNMET_WEIGHTS
from generators.papers.selection import Selection, select
from generators.papers.slots import Slot, rules_of, slots_of
from generators.question import Cover
from generators.templates.bank import Bank
from generators.templates.index_entry import Entry
from graders.candidates import Candidate
from graders.errors import NotFound, QbankError, mention
from graders.items import Rules
from qbank.jobs.series.seen import Seen
from qbank.jobs.setting.request import Request
from qbank.jobs.setting.revise import tests_to_revise, to_revise
from qbank.store import Store


@dataclass(frozen=True)
class Plan:
    """A test before its numbers are drawn. `picks` holds what each set asks, by the set's name."""

    cover: Cover
    rules: Rules
    picks: Mapping[str, Sequence[Pick]]
    blueprint: str = ""
    notes: tuple[str, ...] = ()


def _allow_named_twins(bank: Bank, named: Sequence[str]) -> tuple[dict[str, Entry], list[str]]:
    """Return the index with near-twins free to stand together if the user named both, and notes."""
    entries, holders, notes = dict(bank.entries), dict[str, Entry](), []
    for entry in map(bank.entries.__getitem__, named):
        if twin := next((holders[name] for name in entry.families if name in holders), None):
            notes.append(
                f"“{twin.title}” and “{entry.title}” are alike: one may give away the other."
            )
        families = tuple(name for name in entry.families if name not in holders)
        entries[entry.id] = replace(entry, families=families)
        holders.update(dict.fromkeys(families, entry))
    return entries, notes


def _choose_templates(
    bank: Bank,
    request: Request,
    seed: int,
    avoid: Collection[str],
    facts_used: Mapping[str, Collection[str]],
    seen: Seen,
) -> tuple[Blueprint, Selection]:
    entries, twins = _allow_named_twins(bank, request.named)

    def count_asks(entry: Entry, slot: Slot, most_of_statements: int) -> int:
        template = bank.template(entry.id)
        count = len({ask for form in slot.forms_for(entry) for ask in template.asks(form)})
        return min(count, most_of_statements) if template.fields.statements else count

    # Two questions on one list of statements overlap, so they are the last resort.
    repeats = [partial(count_asks, most_of_statements=most) for most in (1, 2)]

    def fill(blueprint: Blueprint) -> Selection:
        selection = select(
            slots_of(blueprint),
            entries,
            stream(seed, "templates"),
            origin=request.origin,
            exam=blueprint.exam,
            exclude=blueprint.exclude,
            avoid=avoid,
            exam_first=blueprint.exam_first,
            facts_per_pool=blueprint.facts_per_pool,
            facts_used=facts_used,
            last_used=seen.templates,
            own=bank.own,
            own_share=blueprint.own,
            count_asks=repeats if request.may_repeat else (),
        )
        # Whoever gave only a count did not ask for any weights.
        notes = (n for n in selection.notes if not (request.quick and n.startswith(UNMET_WEIGHTS)))
        return replace(selection, notes=(*twins, *notes))

    try:
        return request.blueprint, fill(request.blueprint)
    except QbankError:
        for shorter in request.shorter:
            with suppress(QbankError):
                selection = fill(shorter)
                bundled = any(group.problems for group in request.blueprint.groups)
                note = (
                    f"The test has {len(selection.chosen)} {'problems' if bundled else 'questions'}"
                    ", with time in proportion: the bank has too few templates for "
                    f"{len(slots_of(request.blueprint))}."
                )
                return shorter, replace(selection, notes=(note, *selection.notes))
        raise


def _without_fresh_pools(seen: Seen, bank: Bank, facts_per_pool: int) -> Seen:
    """Return `seen` without the pools that still hold a paper's worth of facts not yet asked."""
    asked = Counter(template for template, _ in seen.asks)
    fresh = {
        name
        for name in seen.templates.keys() & bank.entries.keys()
        if bank.entries[name].facts - asked[name] >= facts_per_pool > 1
    }
    return replace(seen, templates={t: n for t, n in seen.templates.items() if t not in fresh})


def _note_reuse(picks: Sequence[Pick], seen: Seen) -> tuple[str, ...]:
    again = [pick for pick in picks if pick.template in seen.templates]
    if not again:
        return ()
    anew = sum((pick.template, pick.ask or "") not in seen.asks for pick in again)
    return (
        f"Reused {len(again)} of the {len(picks)} templates, the least recently used, as no fresh "
        f"ones fit. Their numbers are drawn afresh, and {anew} of them ask for something new.",
    )


def plan_test(
    bank: Bank,
    request: Request,
    name: str,
    title: str | None,
    sets: Sequence[str],
    seed: int,
    avoid: Collection[str],
    asked_before: Mapping[str, Collection[str]] | None = None,
    seen: Seen | None = None,
) -> Plan:
    """`avoid` holds the templates to keep out, and `asked_before` what each of them has asked.

    A paper that takes several facts from a pool keeps out only the facts that have been asked.
    What a series has `seen` is not kept out, but is taken last.
    """
    seen = _without_fresh_pools(seen or Seen(), bank, request.blueprint.facts_per_pool)
    by_fact = request.blueprint.facts_per_pool > 1
    pools = {name for name, entry in bank.entries.items() if entry.facts and by_fact}
    facts_used = {name: asks for name, asks in (asked_before or {}).items() if name in pools}
    blueprint, selection = _choose_templates(
        bank, request, seed, {*avoid} - {*facts_used}, facts_used, seen
    )
    slots, rules = slots_of(blueprint), rules_of(blueprint)
    picks = picks_for(bank, slots, selection.chosen, seed, facts_used, seen.asks)
    # Every test of a series has its pattern's title, so the name is there to tell them apart.
    usual = f"{blueprint.title}: {name}" if request.pattern else blueprint.title or name
    cover = cover_of(blueprint, picks, rules, title or usual, request.pattern)
    if request.quick:
        cover = replace(cover, minutes=minutes_for(picks))
    picks = [replace(pick, deck="") if pick.template in request.named else pick for pick in picks]
    # Kept with the test, so that a replaced question also stays clear of what was avoided.
    kept = blueprint.model_copy(update={"exclude": sorted({*blueprint.exclude, *avoid})})
    notes = request.notes + selection.notes + _note_reuse(picks, seen)
    return Plan(cover, rules, dict.fromkeys(sets, picks), blueprint_text(kept), notes)


def plan_revision(
    bank: Bank,
    store: Store,
    earlier: Iterable[str],
    title: str | None,
    rolls: Collection[str] | None,
) -> tuple[Plan, list[Candidate]]:
    """Plan a paper for each candidate, or each of `rolls`, on what they missed in `earlier`."""
    tests, revised = tests_to_revise(store, earlier)
    revisions, notes = to_revise(store, tests, rolls)
    if gone := sorted({m.template for r in revisions for m in r.missed} - bank.paths.keys()):
        raise NotFound(
            f"The questions to revise were drawn from templates that are not in the bank: "
            f"{', '.join(gone[:5])}{' and more' * (len(gone) > 5)}. "
            f"Give their folder with {mention('bank')}.",
            field="bank",
        )
    picks = {
        revision.candidate.roll: [
            Pick(
                missed.template,
                missed.form,
                missed.ask or None,
                missed.marks,
                dict.fromkeys(("MCQ", "MSQ", "NAT"), missed.negative),
                missed.section,
            )
            for missed in revision.missed
        ]
        for revision in revisions
    }
    schemes = {replace(test.rules, choices=()) for test in tests}
    rules = schemes.pop() if len(schemes) == 1 else Rules()
    instructions = marking_instructions([pick for own in picks.values() for pick in own], rules)
    cover = Cover(title or f"Revision of {revised}", instructions=tuple(instructions))
    roster = [replace(revision.candidate, set=revision.candidate.roll) for revision in revisions]
    return Plan(cover, rules, picks, notes=tuple(notes)), roster
