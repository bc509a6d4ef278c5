"""What only a self-check page holds: the key for its script, and the solutions for its reader."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from markupsafe import Markup

from generators.question import Paper, Part
from graders.items import Item, Rules
from graders.keys import Key, MarksToAll, NumberKey, OptionKey, spell
from graders.scoring import maximum_marks
from qbank.export.browser.questions import fifth_letter, pieces, typeset
from qbank.export.embedded import marking_points
from qbank.export.markup import picture_url

_OBJECTIVE = ("MCQ", "MSQ", "NAT")


@dataclass(frozen=True)
class ShownKey:
    key: str
    amended: bool
    answer: Markup
    points: tuple[tuple[Markup, list[Markup]], ...]
    slips: tuple[tuple[str, Markup], ...]


@dataclass(frozen=True)
class Solution:
    """For one screen. `keys` are in the order of its fields."""

    keys: tuple[ShownKey, ...]
    text: Markup
    figure: str


def _spelled(key: Key, item: Item) -> str:
    if isinstance(key, NumberKey):
        ends = (f"{r.low:f}" if r.low == r.high else spell(NumberKey((r,))) for r in key.ranges)
        return f"{' or '.join(ends).replace('-', '−')} {item.unit.replace('Δ', '')}".strip()
    return "Marks to all" if isinstance(key, MarksToAll) else spell(key)


def _shown(part: Part) -> ShownKey:
    item = part.item
    return ShownKey(
        key=_spelled(item.key, item),
        amended=item.amended,
        # The drawn answer may contradict an amended key.
        answer=Markup() if item.amended or item.options else typeset(part.answer),
        points=tuple(marking_points(item.key, "mathml")),
        slips=tuple((_spelled(s.leads_to, item), typeset(s.why, inline=True)) for s in item.slips),
    )


def solutions_of(paper: Paper) -> list[Solution]:
    return [
        Solution(
            tuple(map(_shown, parts)),
            typeset(question.solution),
            question.solution_figure and picture_url(question.solution_figure),
        )
        for question, parts in pieces(paper)
    ]


def _key_data(key: Key) -> dict[str, object]:
    """Numbers go as exact fractions in text, which JavaScript would otherwise round."""
    match key:
        case OptionKey(accepted):
            return {"accepted": accepted}
        case NumberKey(ranges, period):
            ends = [[str(Fraction(end)) for end in (r.low, r.high)] for r in ranges]
            return {"ranges": ends, "period": period and str(Fraction(period))}
        case MarksToAll():
            return {"toAll": True}
    return {}


def _scored(items: Sequence[Item], rules: Rules) -> tuple[list[Item], Rules]:
    """The objective items, less any that compete in a choice with what an examiner marks."""
    out = {item.label for item in items if item.type not in _OBJECTIVE or item.follows}
    members = [
        {item.label for item in items if any(map(item.belongs_to, choice.questions))}
        for choice in rules.choices
    ]
    for _ in members:  # a choice may lie inside another
        out = out.union(*(labels for labels in members if labels & out))
    choices = [c for c, labels in zip(rules.choices, members, strict=True) if not labels & out]
    return [item for item in items if item.label not in out], replace(rules, choices=tuple(choices))


def marking_data(items: Sequence[Item], rules: Rules) -> dict[str, object]:
    """What marking.js marks by."""
    scored, rules = _scored(items, rules)
    labels = {item.label for item in scored}
    fifth = rules.fifth_bubble
    return {
        "items": [
            {
                "label": item.label,
                "within": item.within,
                "type": item.type,
                "scored": item.label in labels,
                "dropped": item.dropped,
                "marks": str(item.marks),
                "negative": str(item.negative),
                "fifth": fifth_letter(item, rules),
                "key": _key_data(item.key),
                "slips": [_key_data(slip.leads_to) for slip in item.slips],
            }
            for item in items
        ],
        "maximum": str(maximum_marks(scored, rules)) if scored else "0",
        "partialMsq": rules.partial_msq,
        "fifth": fifth and {"penalty": str(fifth.penalty), "limit": str(fifth.limit)},
        "choices": [
            {
                "questions": choice.questions,
                "answer": choice.answer,
                "counted": choice.counted,
                "compulsory": choice.compulsory,
                "oneFromEach": choice.one_from_each,
            }
            for choice in rules.choices
        ],
    }
