"""A teacher's wishes written into a blueprint: named questions, counts by topic, difficulty."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeVar

from generators.papers.blueprint import MAX_QUESTIONS, Blueprint, Group, Mix, quick_blueprint
from generators.papers.narrowing import find_names
from generators.papers.slots import NAMED_FORMS, Slot, names_over, slots_of
from generators.templates.index_entry import Entry
from graders.errors import Conflict, Invalid, NotFound, did_you_mean, mention

DIFFICULTIES = ("easy", "medium", "hard")

Level = TypeVar("Level", bound=Mix)

_COUNTED = re.compile(r"(.+?)\s*=\s*(\d{1,6})\s*(?::(.*))?")


@dataclass(frozen=True)
class TopicCount:
    """So many questions from these subjects or topics, of one difficulty or of any."""

    names: tuple[str, ...]
    count: int
    difficulty: str = ""


def read_difficulties(words: Sequence[str], field: str = "difficulty") -> list[str]:
    for word in words:
        if word.casefold() not in DIFFICULTIES:
            raise Invalid(
                f"{word[:40]!r} is not a difficulty. Choose from easy, medium and hard.",
                field=field,
            )
    return list(dict.fromkeys(word.casefold() for word in words))


def read_own_share(given: str | float | None) -> Fraction | None:
    """Return the share that "all", "none", "40%", "2/5" or 0.4 means."""
    if given is None:
        return None
    text = str(given).casefold().replace(" ", "")
    text = {"all": "1", "only": "1", "true": "1", "none": "0", "false": "0"}.get(text, text)
    if re.fullmatch(r"\d{1,3}(\.\d{1,20})?%?|\d{1,3}/[1-9]\d{0,2}", text):
        share = Fraction(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
        if share <= 1:
            return share.limit_denominator(10_000)
    raise Invalid(f"{mention('own')} takes all, none or a share such as 40%.", field="own")


def read_topic_counts(
    entries: Mapping[str, Entry], subjects: Sequence[str], topics: Sequence[str]
) -> list[TopicCount]:
    """Read words such as casting=5 and thermo=10:hard. Return nothing if none has a count."""
    words = [("subject", word) for word in subjects] + [("topic", word) for word in topics]
    if not any("=" in word for _, word in words):
        return []
    counts = []
    for field, word in words:
        found = _COUNTED.fullmatch(word)
        if not found or not int(found[2]):
            raise Invalid(
                f"{mention(field)} {word[:80]}: give every subject and topic a count, as in "
                "casting=5 or casting=5:hard, or give none of them one.",
                field=field,
            )
        names = find_names(entries, found[1], field, kinds=("subject", "topic"))
        difficulty = "".join(read_difficulties([found[3].strip()], field)) if found[3] else ""
        counts.append(TopicCount(tuple(names), int(found[2]), difficulty))
    return counts


def find_named(entries: Mapping[str, Entry], ids: Sequence[str]) -> list[Entry]:
    for at, name in enumerate(ids):
        if name not in entries:
            raise NotFound(
                f"There is no template {name[:250]}.{did_you_mean(name, entries)} "
                f"`qbank list` shows the ids, and {mention('bank')} adds your own.",
                field="question",
            )
        if name in ids[:at]:
            raise Conflict(f"{name} is named twice. Keep one.", field="question")
    return [entries[name] for name in ids]


def _with_groups(blueprint: Blueprint, groups: Sequence[Sequence[Group]]) -> Blueprint:
    sections = [
        section.model_copy(update={"questions": list(own)})
        for section, own in zip(blueprint.sections, groups, strict=True)
    ]
    return blueprint.model_copy(update={"sections": sections})


def custom_blueprint(
    named: Sequence[Entry], counts: Sequence[TopicCount], count: int | None
) -> Blueprint:
    """Return a paper under GATE's marking: the `named` questions in order, then those drawn.

    The drawn ones follow `counts`, or else fill the paper up to `count`.
    """
    total = len(named) + sum(each.count for each in counts) if count is None else count
    if total > MAX_QUESTIONS:
        field = "count" if count else "topic" if counts else "question"
        raise Invalid(f"A paper holds 1 to {MAX_QUESTIONS} questions. Ask for fewer.", field=field)
    if total < len(named):
        raise Conflict(
            f"{len(named)} questions are named, and {mention('count')} is {count}. Raise it.",
            field="count",
        )
    quick = quick_blueprint(total)
    (usual,), groups = quick.groups, []
    for entry in named:
        form = None if set(entry.forms) & set(NAMED_FORMS) else entry.forms[0]
        groups.append(Group.model_validate({"templates": entry.id, "form": form}))
    for each in counts:
        sources = dict.fromkeys(each.names)
        difficulty = {each.difficulty: None} if each.difficulty else None
        changes = {"count": each.count, "sources": sources, "difficulty": difficulty}
        groups.append(usual.model_copy(update=changes))
    if not counts and total > len(named):
        groups.append(usual.model_copy(update={"count": total - len(named)}))
    return _with_groups(quick, [groups]).model_copy(update={"shuffle": not named})


def _change_levels(blueprint: Blueprint, changes: Callable[[Mix], dict[str, object]]) -> Blueprint:
    """Return the blueprint with `changes` made to itself, to its sections and to their lines."""

    def change(level: Level, **inner: object) -> Level:
        return level.model_copy(update=changes(level) | inner)

    sections = [change(s, questions=list(map(change, s.questions))) for s in blueprint.sections]
    return change(blueprint, sections=sections)


def with_difficulties(blueprint: Blueprint, wanted: Sequence[str]) -> Blueprint:
    """Return the blueprint held to these difficulties, keeping its own weights among them."""

    def changes(level: Mix) -> dict[str, object]:
        kept = {name: w for name, w in (level.difficulty or {}).items() if name in wanted}
        applies = level.difficulty or isinstance(level, Blueprint)
        return {"difficulty": kept or dict.fromkeys(wanted)} if applies else {}

    return _change_levels(blueprint, changes)


def without_topics(blueprint: Blueprint, names: Sequence[str]) -> Blueprint:
    """Return the blueprint with these subjects and topics kept out, and their weights shared."""

    def changes(level: Mix) -> dict[str, object]:
        sources = (level.sources or {}).items()
        kept = {name: w for name, w in sources if set(names).isdisjoint(names_over(name))}
        return {"sources": kept} if kept else {}

    excluding = blueprint.model_copy(update={"exclude": [*blueprint.exclude, *names]})
    return _change_levels(excluding, changes) if names else blueprint


def with_named(blueprint: Blueprint, named: Sequence[Entry], origin: str) -> Blueprint:
    """Return a pattern in which the `named` templates take places that suit them.

    They keep their order, as far as the pattern's sections and marks allow.
    """
    groups = blueprint.groups
    slots = list({slot.line: replace(slot, template="") for slot in slots_of(blueprint)}.values())
    held = [list(group.templates) for group in groups]
    latest = 0

    def misfit(slot: Slot, entry: Entry, at: int) -> tuple[bool, ...]:
        in_subjects = replace(slot, difficulties=None).covers(entry)
        return not in_subjects, at < latest, not slot.forms_for(entry), not slot.suits_level(entry)

    for entry in named:
        if any(entry.id in names for names in held):
            continue
        free = [
            at
            for at, group in enumerate(groups)
            if len(held[at]) < group.places and set(entry.forms) & set(slots[at].forms.of)
        ]
        if not free:
            raise Conflict(
                f"No place in {origin} is left for {entry.id}, which can be set as "
                f"{' or '.join(entry.forms)}. Leave it out, or make the test without a pattern.",
                field="question",
            )
        latest = min(free, key=lambda at: misfit(slots[at], entry, at))
        held[latest].append(entry.id)
    filled = iter(
        group.model_copy(update={"templates": names, "count": group.numbers, "form": slot.forms.of})
        if names != group.templates
        else group
        for group, slot, names in zip(groups, slots, held, strict=True)
    )
    return _with_groups(
        blueprint, [[next(filled) for _ in s.questions] for s in blueprint.sections]
    )
