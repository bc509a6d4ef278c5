"""The subjects and topics that a request names, and a blueprint narrowed to them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TypeVar

from generators.papers.blueprint import Blueprint, Choosing, Group, Mix, SectionFields
from generators.papers.slots import names_over, numbered
from generators.templates.index_entry import Entry, subject_named
from graders.errors import NotFound, did_you_mean, mention

Level = TypeVar("Level", bound=Mix)


def _names_matching(word: str, names: Collection[str]) -> list[str]:
    """Return the `names` that `word` is, or is the last part of."""
    wanted = word.casefold().replace("/", ".").replace(" ", "-").replace("_", "-")
    found = [
        name for name in names if f".{name.casefold().replace('_', '-')}".endswith(f".{wanted}")
    ]
    return sorted(found) or [short for short in [subject_named(word)] if short in names]


def find_names(
    entries: Mapping[str, Entry], word: str, field: str, kinds: Sequence[str] = ()
) -> list[str]:
    """Return the subjects or topics that `word` names, as the bank spells them.

    `kinds` says which of "subject" and "topic" it may be. By default it is what `field` is.
    """
    known = {
        "subject": {entry.subject for entry in entries.values()},
        "topic": {f"{entry.subject}.{entry.topic}" for entry in entries.values()},
    }
    kinds = kinds or [field]
    for kind in kinds:
        if found := _names_matching(word, known[kind]):
            return found
    plain = sorted({name.rpartition(".")[2] for kind in kinds for name in known[kind]})
    listed = f"Choose from {', '.join(plain)}" if 0 < len(plain) < 30 else "See `qbank list`"
    raise NotFound(
        f"{mention(field)} {word[:80]}: the bank has no such {' or '.join(kinds)}."
        f"{did_you_mean(word.casefold(), plain)} {listed}, or add your own templates with "
        f"{mention('bank')}.",
        field=field,
    )


def wanted_names(
    entries: Mapping[str, Entry], subjects: Sequence[str], topics: Sequence[str]
) -> list[str]:
    """Return the subjects and each subject.topic to draw from, as the bank spells them.

    A topic inside a named subject narrows that subject. One outside them all is added.
    """
    chosen = {name for word in subjects for name in find_names(entries, word, "subject")}
    wanted = set(chosen)
    for word in topics:
        found = find_names(entries, word, "topic")
        inside = [name for name in found if name.partition(".")[0] in chosen]
        wanted = wanted - {name.partition(".")[0] for name in inside} | {*(inside or found)}
    return sorted(wanted)


def _names_by_field(blueprint: Blueprint) -> Iterator[tuple[str, Collection[str]]]:
    yield "exclude", blueprint.exclude
    yield "from", blueprint.sources or ()
    for at, section in enumerate(blueprint.sections, 1):
        yield f"sections[{at}].from", section.sources or ()
        for row, group in enumerate(section.questions, 1):
            yield f"sections[{at}].questions[{row}].from", group.sources or ()


def check_names(blueprint: Blueprint, entries: Mapping[str, Entry], origin: str) -> None:
    """Refuse a name that the bank lacks, whose weight would quietly go to the others."""
    known = {name for template in entries for name in names_over(template)}
    for field, names in _names_by_field(blueprint):
        if unknown := [name for name in names if name not in known]:
            in_full = sorted(name for name in known if name.endswith(f".{unknown[0]}"))
            hint = f" Did you mean {in_full[0]}?" if in_full else did_you_mean(unknown[0], known)
            raise NotFound(
                f"{origin}: {field}: the bank has nothing under {', '.join(unknown)[:300]}.{hint} "
                "Name a subject or a subject.topic that `qbank list` shows, or add it with "
                f"{mention('bank')}."
            )


def _overlap(sources: Mapping[str, float | None], wanted: Sequence[str]) -> dict[str, float | None]:
    shared: dict[str, float | None] = {}
    for name, weight in sources.items():
        if any(over in wanted for over in names_over(name)):
            shared[name] = weight
        else:
            inside = [one for one in wanted if name in names_over(one) and one not in sources]
            shared |= {one: weight and weight / len(inside) for one in inside}
    return shared


def _narrow(level: Level, wanted: Sequence[str], **changes: object) -> Level:
    if level.sources or isinstance(level, Blueprint):
        changes["sources"] = _overlap(level.sources or {}, wanted) or dict.fromkeys(wanted, 1.0)
    return level.model_copy(update=changes)


def _most_marks(choice: Choosing, marks: Mapping[int, float]) -> float:
    """Return the most that can be earned from questions of these numbers and marks."""
    fixed = set(choice.compulsory)
    free = sorted((worth for n, worth in marks.items() if n not in fixed), reverse=True)
    return sum(marks[n] for n in fixed) + sum(free[: (choice.answer or len(marks)) - len(fixed)])


def _marks(blueprint: Blueprint) -> float:
    whole: dict[int, float] = {}
    total = 0.0
    for section, groups in numbered(blueprint):
        own = {n: (g.answer or g.problems or 1) * (g.marks or 1) for g, ns in groups for n in ns}
        total += _most_marks(section, own)
        whole |= own
    return _most_marks(blueprint, whole) if blueprint.answer else total


def _with_share_of_time(part: Blueprint, whole: Blueprint) -> Blueprint:
    """Return `part` with its share of the time of `whole`."""
    share = _marks(part) / _marks(whole)
    if not whole.minutes or share == 1:
        return part
    return part.model_copy(update={"minutes": max(5, 5 * round(whole.minutes * share / 5))})


def narrowed(blueprint: Blueprint, wanted: Sequence[str]) -> Blueprint:
    """Return the same paper on `wanted` alone.

    A section on other things, such as GATE's aptitude, is
    left out with its share of the time, unless the rules of choice count on its numbers."""

    def is_on_wanted(section: SectionFields) -> bool:
        given = (g.sources or section.sources or blueprint.sources for g in section.questions)
        return any(not sources or _overlap(sources, wanted) for sources in given)

    kept = list(filter(is_on_wanted, blueprint.sections))
    if not kept or blueprint.answer or any(section.compulsory for section in blueprint.sections):
        kept = blueprint.sections
    sections = [
        _narrow(section, wanted, questions=[_narrow(g, wanted) for g in section.questions])
        for section in kept
    ]
    return _with_share_of_time(_narrow(blueprint, wanted, sections=sections), blueprint)


def _shorter_line(group: Group, percent: int, keep_numbers: bool) -> Group:
    if not group.problems:
        count = group.numbers if keep_numbers else max(1, group.numbers * percent // 100)
        return group.model_copy(update={"count": count})
    problems = group.problems * percent // 100
    answer = group.answer and max(1, group.answer * problems // group.problems)
    fewer = {"problems": problems, "answer": answer}
    return group.model_copy(
        update={"count": group.numbers, **(fewer if problems > 1 else dict.fromkeys(fewer))}
    )


def _shorter_section(section: SectionFields, percent: int, keep_numbers: bool) -> SectionFields:
    groups = [_shorter_line(group, percent, keep_numbers) for group in section.questions]
    before, after = (sum(g.numbers for g in lines) for lines in (section.questions, groups))
    answer = section.answer and max(1, section.answer * after // before)
    return section.model_copy(update={"questions": groups, "answer": answer})


def _without_choice(blueprint: Blueprint) -> Blueprint:
    """Return the paper with one question of each line, all to be answered."""
    no_choice: dict[str, object] = {"answer": None, "compulsory": []}
    single = {"count": 1, "problems": None, "answer": None}
    sections = [
        section.model_copy(
            update={"questions": [g.model_copy(update=single) for g in section.questions]}
            | no_choice
        )
        for section in blueprint.sections
    ]
    paper = {"sections": sections, "one_from_each_section": False}
    return blueprint.model_copy(update=paper | no_choice)


def _shorter(blueprint: Blueprint) -> Iterator[Blueprint]:
    keep = bool(blueprint.answer) or any(section.compulsory for section in blueprint.sections)
    long = sum(group.places for group in blueprint.groups) >= 100
    for percent in (*range(90, 0, -10), *[5] * long):
        sections = [_shorter_section(section, percent, keep) for section in blueprint.sections]
        yield blueprint.model_copy(update={"sections": sections})
    if keep:
        yield _without_choice(blueprint)


def shortened(blueprint: Blueprint) -> Iterator[Blueprint]:
    """Yield the paper at nine tenths of its length and time, then at eight, and so on. One of 100
    questions or more goes down to a twentieth. Questions made of problems lose problems, so that
    rules such as "Q1 and Q5 are compulsory" still hold. Only the last resort gives those up."""
    if not any(group.templates or group.linked for group in blueprint.groups):
        yield from (_with_share_of_time(shorter, blueprint) for shorter in _shorter(blueprint))
