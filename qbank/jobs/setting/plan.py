"""From a request to a plan: the cover, the rules, and what each set of the test will ask."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from generators.papers.blueprint import (
    Blueprint,
    blueprint_text,
    load_blueprint,
    load_pattern,
    quick_blueprint,
)
from generators.papers.cover import cover_of, marking_instructions, minutes_for
from generators.papers.draw_paper import Pick, picks_for, stream
from generators.papers.narrowing import check_names, narrowed, shortened, wanted_names
from generators.papers.selection import Selection, select
from generators.papers.slots import rules_of, slots_of
from generators.question import Cover
from generators.templates.bank import Bank
from graders.candidates import Candidate
from graders.errors import NotFound, QbankError, mention
from graders.items import Rules
from qbank.jobs.series.seen import Seen
from qbank.jobs.setting.revise import tests_to_revise, to_revise
from qbank.store import Store

USUAL_COUNT = 10


@dataclass(frozen=True)
class Request:
    """The paper that the user asked for.

    `origin` names the request in errors. A `quick` request came from a count, not from a file.
    If the bank cannot fill `blueprint`, each of the `shorter` ones is tried in turn.
    """

    blueprint: Blueprint
    origin: str
    pattern: str = ""
    quick: bool = False
    shorter: tuple[Blueprint, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plan:
    """A test before its numbers are drawn. `picks` holds what each set asks, by the set's name."""

    cover: Cover
    rules: Rules
    picks: Mapping[str, Sequence[Pick]]
    blueprint: str = ""
    notes: tuple[str, ...] = ()


def read_request(
    bank: Bank,
    pattern: str | None,
    file: str | Path | None,
    count: int | None,
    subjects: Sequence[str],
    topics: Sequence[str],
    *,
    at_most: bool = False,
) -> Request:
    """Return the request that the options describe, narrowed to `subjects` and `topics`.

    The default count, and any count with `at_most`, is lowered to what those hold.
    """
    at_most = at_most or count is None
    if pattern is not None:
        request = Request(load_pattern(pattern), f"the pattern {pattern.lower()}", pattern.lower())
    elif file is not None:
        request = Request(load_blueprint(Path(file)), str(file))
    else:
        count = USUAL_COUNT if count is None else count
        request = Request(quick_blueprint(count), f"--count {count}", quick=True)
    if wanted := wanted_names(bank.entries, subjects, topics):
        narrow = narrowed(request.blueprint, wanted)
        kept = {section.name for section in narrow.sections}
        notes = tuple(
            f"{section.name} is left out, as it is not on {' or '.join(wanted)}."
            for section in request.blueprint.sections
            if section.name not in kept
        )
        # A pattern's length is that of the whole syllabus, which one subject can seldom fill.
        shorter = tuple(shortened(narrow)) if request.pattern else ()
        if request.quick and at_most and count:
            slot = slots_of(narrow)[0]
            most = min(count - 1, sum(map(slot.covers, bank.entries.values())))
            shorter = tuple(narrowed(quick_blueprint(n), wanted) for n in range(most, 0, -1))
        request = replace(request, blueprint=narrow, shorter=shorter, notes=notes)
    # A shipped pattern may exclude a topic that this bank does not hold.
    named = request.blueprint.model_copy(update={"exclude": []} if request.pattern else {})
    check_names(named, bank.entries, request.origin)
    return request


def _choose_templates(
    bank: Bank,
    request: Request,
    seed: int,
    avoid: Collection[str],
    facts_used: Mapping[str, Collection[str]],
    seen: Seen,
) -> tuple[Blueprint, Selection]:
    def fill(blueprint: Blueprint) -> Selection:
        selection = select(
            slots_of(blueprint),
            bank.entries,
            stream(seed, "templates"),
            origin=request.origin,
            exam=blueprint.exam,
            exclude=blueprint.exclude,
            avoid=avoid,
            exam_first=blueprint.exam_first,
            facts_per_pool=blueprint.facts_per_pool,
            facts_used=facts_used,
            last_used=seen.templates,
        )
        return replace(selection, notes=()) if request.quick else selection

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
