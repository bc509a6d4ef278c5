"""What only a self-check page holds: the key for its script, and the solutions for its reader."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from markupsafe import Markup

from graders.items import Item, Rules
from graders.keys import Key, MarksToAll, NumberKey, OptionKey, spell
from graders.scoring import maximum_marks
from qbank.export.browser.questions import fifth_letter, item_of, split_into_screens, typeset
from qbank.export.embedded import marking_points
from qbank.export.markup import picture_url
from qbank.export.outline import Outline
from qbank.export.question_outline import Block

_OBJECTIVE = ("MCQ", "MSQ", "NAT")


@dataclass(frozen=True)
class ShownKey:
    """What is shown under one field once the test is over."""

    key: str
    amended: bool
    answer: Markup
    points: tuple[tuple[Markup, list[Markup]], ...]
    slips: tuple[tuple[str, Markup], ...]


@dataclass(frozen=True)
class Solution:
    """The solution of one screen. `keys` are in the order of its fields."""

    keys: tuple[ShownKey, ...]
    text: Markup
    figure: str


def _format_key(key: Key, item: Item) -> str:
    if isinstance(key, NumberKey):
        ends = (f"{r.low:f}" if r.low == r.high else spell(NumberKey((r,))) for r in key.ranges)
        return f"{' or '.join(ends).replace('-', '−')} {item.unit.replace('Δ', '')}".strip()
    return "Marks to all" if isinstance(key, MarksToAll) else spell(key)


def _show_key(block: Block) -> ShownKey:
    assert block.part and block.answer
    part, item = block.part, item_of(block)
    return ShownKey(
        key=_format_key(item.key, item),
        amended=item.amended,
        # The drawn answer may contradict an amended key.
        answer=Markup() if item.amended or item.options else typeset(part.answer),
        points=tuple(marking_points(block.answer, "mathml")),
        slips=tuple(
            (_format_key(s.leads_to, item), typeset(s.why, inline=True))
            for s in item.slips
            if s.plausible
        ),
    )


def solutions_of(outline: Outline) -> list[Solution]:
    """Return a solution for each screen, from the outline of the worked solutions."""
    return [
        Solution(
            tuple(map(_show_key, blocks)),
            typeset(question.solution),
            question.solution_figure and picture_url(question.solution_figure),
        )
        for question, blocks in split_into_screens(outline)
    ]


def _key_data(key: Key) -> dict[str, object]:
    """Return a key for the script. Numbers are fractions in text, so that none is rounded."""
    match key:
        case OptionKey(accepted):
            return {"accepted": accepted}
        case NumberKey(ranges, period):
            ends = [[str(Fraction(end)) for end in (r.low, r.high)] for r in ranges]
            return {"ranges": ends, "period": period and str(Fraction(period))}
        case MarksToAll():
            return {"toAll": True}
    return {}


def _items_to_score(items: Sequence[Item], rules: Rules) -> tuple[list[Item], Rules]:
    """Return the objective items that compete in no choice with what an examiner marks."""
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
    """Return the keys and rules by which marking.js marks a self-check test."""
    scored, rules = _items_to_score(items, rules)
    labels = {item.label for item in scored}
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
                "slips": [_key_data(slip.leads_to) for slip in item.slips if slip.plausible],
            }
            for item in items
        ],
        "maximum": str(maximum_marks(scored, rules)) if scored else "0",
        "partialMsq": rules.partial_msq,
    } | rules_data(rules)


def rules_data(rules: Rules) -> dict[str, object]:
    """Return the fifth bubble and the choices of questions, which tell nothing of the key."""
    fifth = rules.fifth_bubble
    return {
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
