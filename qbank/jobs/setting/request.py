"""From the options of `generate` to the blueprint that they describe."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from generators.papers import choosing
from generators.papers.blueprint import Blueprint, load_blueprint, load_pattern, quick_blueprint
from generators.papers.narrowing import check_names, find_names, narrowed, shortened, wanted_names
from generators.papers.slots import slots_of
from generators.templates.bank import Bank
from graders.errors import Conflict, NotFound, mention

USUAL_COUNT = 10


@dataclass(frozen=True)
class Request:
    """The paper that the user asked for.

    `origin` names the request in errors. A `quick` request came from no file. If the bank cannot
    fill `blueprint`, each of the `shorter` ones is tried in turn, unless templates `may_repeat`
    with another ask. `named` holds the templates that the user chose one by one.
    """

    blueprint: Blueprint
    origin: str
    pattern: str = ""
    quick: bool = False
    shorter: tuple[Blueprint, ...] = ()
    notes: tuple[str, ...] = ()
    may_repeat: bool = False
    named: tuple[str, ...] = ()


@dataclass(frozen=True)
class Wishes:
    """What a teacher asks for beyond subjects and topics. `own` is a share, such as "40%"."""

    questions: Sequence[str] = ()
    difficulties: Sequence[str] = ()
    without_topics: Sequence[str] = ()
    own: str | float | None = None


def _names_left_out(bank: Bank, wishes: Wishes) -> list[str]:
    return [
        name
        for word in wishes.without_topics
        for name in find_names(bank.entries, word, "without_topic", kinds=("subject", "topic"))
    ]


def _with_wishes(blueprint: Blueprint, bank: Bank, wishes: Wishes) -> Blueprint:
    if difficulties := choosing.read_difficulties(wishes.difficulties):
        blueprint = choosing.with_difficulties(blueprint, difficulties)
    left_out = _names_left_out(bank, wishes)
    share = choosing.read_own_share(wishes.own)
    if share and not bank.own:
        raise NotFound(
            "You have no questions of your own here. Add some with `qbank import-questions`.",
            field="own",
        )
    own = blueprint.own if share is None else share
    return choosing.without_topics(blueprint, left_out).model_copy(update={"own": own})


def _subjects_left(bank: Bank, wishes: Wishes) -> list[str]:
    """Return the subjects that the wishes leave, or nothing if they leave them all."""
    every = {entry.subject for entry in bank.entries.values()}
    only_own = choosing.read_own_share(wishes.own) == 1
    left = {name.partition(".")[0] for name in bank.own} if only_own else every
    left = left - set(_names_left_out(bank, wishes))
    return [] if left == every else sorted(left)


def _shorter_quick_papers(blueprint: Blueprint, bank: Bank) -> Iterator[Blueprint]:
    slots, (section,), (group,) = slots_of(blueprint), blueprint.sections, blueprint.groups
    most = min(len(slots) - 1, sum(map(slots[0].covers, bank.entries.values())))
    for count in range(most, 0, -1):
        fewer = section.model_copy(
            update={"questions": [group.model_copy(update={"count": count})]}
        )
        yield blueprint.model_copy(update={"sections": [fewer]})


def read_request(
    bank: Bank,
    pattern: str | None,
    file: str | Path | None,
    count: int | None,
    subjects: Sequence[str],
    topics: Sequence[str],
    wishes: Wishes | None = None,
    *,
    at_most: bool = False,
) -> Request:
    """Return the request that the options describe, narrowed to `subjects` and `topics`.

    The default count, and any count with `at_most`, is lowered to what those hold.
    """
    wishes = wishes or Wishes()
    named = choosing.find_named(bank.entries, wishes.questions)
    counts = choosing.read_topic_counts(bank.entries, subjects, topics)
    wanted = [] if counts else wanted_names(bank.entries, subjects, topics)
    if counts and (pattern, file, count) != (None, None, None):
        rival = "count" if count is not None else "pattern" if pattern else "blueprint"
        raise Conflict(f"The topics have counts of their own. Drop {mention(rival)}.", field=rival)
    if pattern is not None:
        request = Request(load_pattern(pattern), f"the pattern {pattern.lower()}", pattern.lower())
    elif file is not None:
        request = Request(load_blueprint(Path(file)), str(file))
    elif named or counts:
        custom = choosing.custom_blueprint(named, counts, count)
        request = Request(custom, "the test", quick=True, may_repeat=True)
    else:
        size, may_repeat = USUAL_COUNT if count is None else count, not (at_most or count is None)
        origin = f"{mention('count')} {size}"
        request = Request(quick_blueprint(size), origin, quick=True, may_repeat=may_repeat)
    whole = request.blueprint
    if request.pattern and not wanted:
        wanted = _subjects_left(bank, wishes)
    blueprint = narrowed(whole, wanted) if wanted else whole
    # A shipped pattern may exclude a topic that this bank does not hold.
    checked = blueprint.model_copy(update={"exclude": []} if request.pattern else {})
    check_names(checked, bank.entries, request.origin)
    scope = " or ".join(wanted) if len(wanted) < 5 else "any of the subjects to be drawn from"
    kept = {section.name for section in blueprint.sections}
    notes = tuple(
        f"{section.name} is left out, as it is not on {scope}."
        for section in whole.sections
        if section.name not in kept
    )
    blueprint, shorter = _with_wishes(blueprint, bank, wishes), list[Blueprint]()
    if wanted or wishes.difficulties or wishes.without_topics or blueprint.own == 1:
        # A pattern's length is that of the whole syllabus, which a part of it can seldom fill.
        if request.pattern:
            shorter = list(shortened(blueprint))
        elif request.quick and not request.may_repeat:
            shorter = list(_shorter_quick_papers(blueprint, bank))
    if named and not request.quick:
        blueprint = choosing.with_named(blueprint, named, request.origin)
        candidates, shorter = shorter, []
        for each in candidates:
            with suppress(Conflict):
                shorter.append(choosing.with_named(each, named, request.origin))
    ids = tuple(entry.id for entry in named)
    return replace(request, blueprint=blueprint, shorter=tuple(shorter), notes=notes, named=ids)
