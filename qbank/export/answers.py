"""Wording a part's key for whoever reads the answer key or the solutions. Text is Markdown."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from generators.question import Part
from graders.items import Item
from graders.keys import LETTERS, Key, MarksToAll, NumberKey, OptionKey, PointGroup, PointsKey
from graders.keys import spell as spell_key
from graders.marking.mark import marks_words
from qbank.export.labels import format_label, format_marks


@dataclass(frozen=True)
class MarkingPoints:
    """One group of a written answer's points.

    `rule` says how they are marked: "any 4 of these, 1.5 marks each (6 in all)".
    """

    heading: str
    rule: str
    points: tuple[str, ...]
    # True where the points are for a sketch and the heading does not already say so.
    mention_sketch: bool = False


@dataclass(frozen=True)
class Mistake:
    """A known mistake. `leads_to` is the wrong option, "(A)", or the wrong value, "12.5:"."""

    leads_to: str
    why: str


@dataclass(frozen=True)
class Answer:
    """What a key or a solution shows under one part.

    `text` is one line, such as "(B) 24 kN". It is empty for a written answer, which has a
    `model_answer` and `marking_points` instead. `follows_from` names the earlier parts whose values
    may be carried into this one: "(a) and (b)".
    """

    text: str
    amended: bool = False
    follows_from: str = ""
    model_answer: str = ""
    marking_points: tuple[MarkingPoints, ...] = ()
    mistakes: tuple[Mistake, ...] = ()


def describe_answer(part: Part) -> Answer:
    """Return all that is shown of a part's key, with any amendment applied."""
    item, text = part.item, _answer_line(part)
    groups = item.key.groups if isinstance(item.key, PointsKey) and not text else ()
    return Answer(
        text,
        item.amended,
        "" if item.dropped else _name_source_parts(item),
        "" if text else part.answer,
        tuple(map(_describe_points, groups)),
        _one_for_each_result(_known_mistakes(item)),
    )


def format_key(key: Key) -> str:
    """Return a key as key.csv spells it, but with true minus signs."""
    return spell_key(key).replace("-", "−")


def _format_letters(letters: str) -> str:
    return ", ".join(f"({letter})" for letter in letters)


def _format_ranges(key: NumberKey) -> str:
    spans = (f"{r.low:f}" if r.low == r.high else f"{r.low:f} to {r.high:f}" for r in key.ranges)
    return " or ".join(spans).replace("-", "−")


def _format_option(item: Item, letters: str) -> str:
    place = LETTERS.find(letters)
    words = item.options[place] if len(letters) == 1 and 0 <= place < len(item.options) else ""
    return f"{_format_letters(letters)} {words}".strip()


def _answer_line(part: Part) -> str:
    item = part.item
    if item.dropped:
        return "Dropped: it counts for nobody"
    match item.key:
        case MarksToAll():
            return "Marks to all"
        case OptionKey(accepted):
            return " or ".join(_format_option(item, letters) for letters in accepted)
        case NumberKey() as key:
            exact = all(r.low == r.high for r in key.ranges)
            # The value stored with the question may contradict a key that was corrected since.
            if item.amended or not part.answer:
                return _format_ranges(key)
            if exact and len(key.ranges) == 1:
                return part.answer
            return f"{part.answer} (accept {_format_ranges(key)})"
        case _:
            return ""


def _marking_rule(group: PointGroup) -> str:
    """Return how a group's points earn marks: "any 2 of these, 1.5 marks each (3 in all)"."""
    which = f"any {group.take} of these, " * (group.take < len(group.points))
    total = group.each * group.take
    if group.take > 1 and group.each * 4 % 1:  # No examiner writes "3.33 marks each".
        return f"{which}{marks_words(total)} in all, shared equally"
    rule = which + marks_words(group.each) + " each" * (len(group.points) > 1)
    return f"{rule} ({format_marks(total)} in all)" if group.take > 1 else rule


def _describe_points(group: PointGroup) -> MarkingPoints:
    rule = _marking_rule(group)
    heading = group.heading or ("Sketch" if group.sketch else "Marking points")
    points = tuple(point.text for point in group.points)
    return MarkingPoints(heading, rule, points, group.sketch and "sketch" not in heading.lower())


def _name_from(own: str, other: str) -> str:
    """Return how the part `own` refers to the part `other`: 4(b)(ii) calls 4(a)(i) "(a)(i)"."""
    mine, theirs = (re.findall(r"\(\w+\)|[^(]+", format_label(label)) for label in (own, other))
    shared = next((at for at, (a, b) in enumerate(zip(mine, theirs, strict=False)) if a != b), 0)
    return "".join(theirs[shared:]) if shared else f"Q.{format_label(other)}"


def _name_source_parts(item: Item) -> str:
    labels = dict.fromkeys(source.label for source in item.follows.sources) if item.follows else {}
    names = [_name_from(item.label, label) for label in labels]
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def _known_mistakes(item: Item) -> Iterator[Mistake]:
    """Yield the mistakes in order, leaving out any whose result an amendment has since accepted."""
    plausible = (slip for slip in item.slips if slip.plausible)
    for slip in sorted(plausible, key=lambda slip: _sort_order(slip.leads_to)):
        match slip.leads_to, item.key:
            case OptionKey(wrong), OptionKey(right) if set(wrong) & set(right):
                continue
            case NumberKey(ranges), NumberKey() as key if item.amended and any(
                key.holds((r.low + r.high) / 2) for r in ranges
            ):
                continue
            case OptionKey(wrong), _:
                yield Mistake(" or ".join(map(_format_letters, wrong)), slip.why)
            case NumberKey() as numbers, _:
                yield Mistake(f"{_format_ranges(numbers)}:", slip.why)


def _one_for_each_result(mistakes: Iterable[Mistake]) -> tuple[Mistake, ...]:
    """Join the mistakes that happen to give the same wrong value."""
    whys: dict[str, list[str]] = {}
    for mistake in mistakes:
        whys.setdefault(mistake.leads_to, []).append(mistake.why)
    return tuple(Mistake(result, " Or: ".join(each)) for result, each in whys.items())


def _sort_order(key: OptionKey | NumberKey) -> tuple[str, float]:
    return (key.accepted[0], 0) if isinstance(key, OptionKey) else ("", float(key.ranges[0].low))
