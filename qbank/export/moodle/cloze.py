"""A key as Moodle's answers, and a question of several parts in its embedded-answer syntax."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from html import escape
from math import lcm

from generators.question import Part
from graders.items import Item
from graders.keys import LETTERS, MarksToAll, NumberKey, OptionKey
from qbank.export.moodle.text import hide_emoticons, moodle_html
from qbank.export.question_outline import Block


@dataclass(frozen=True)
class Answer:
    """One of Moodle's answers, worth `share` of the marks. `feedback` and an option are HTML."""

    text: str
    share: Fraction
    feedback: str = ""
    tolerance: str = ""


def takes_several(item: Item) -> bool:
    """Return whether Moodle should let a candidate tick several options."""
    return item.type == "MSQ" and isinstance(item.key, OptionKey)


def option_answers(item: Item) -> Iterator[Answer]:
    """Yield each option with its share of the marks, and the slips that lead to it."""
    accepted = item.key.accepted if isinstance(item.key, OptionKey) else tuple(LETTERS)
    for letter, option in zip(LETTERS, item.options, strict=False):
        if takes_several(item):
            # Ticks add up, so a wrong one must cancel all the right ones.
            share = Fraction(1, len(accepted[0])) if letter in accepted[0] else Fraction(-1)
        else:
            share = Fraction(1) if letter in accepted else -item.negative / (item.marks or 1)
        whys = [
            moodle_html(slip.why, inline=True)
            for slip in item.slips
            if share <= 0 and isinstance(slip.leads_to, OptionKey)
            if letter in slip.leads_to.accepted
        ]
        yield Answer(moodle_html(option, inline=True), share, " ".join(whys))


def _ranges(key: NumberKey, share: int, feedback: str = "") -> Iterator[Answer]:
    # A direction may be given a turn lower: −30° for 330°.
    for turn in (Decimal(0), key.period) if key.period else (Decimal(0),):
        for span in key.ranges:
            middle, half = (span.low + span.high) / 2 - turn, (span.high - span.low) / 2
            yield Answer(f"{middle:f}", Fraction(share), feedback, f"{half:f}")


def number_answers(item: Item) -> Iterator[Answer]:
    """Yield the right ranges and then the slips, since Moodle takes the first answer that fits."""
    if isinstance(item.key, MarksToAll):
        yield Answer("*", Fraction(1))
    elif isinstance(item.key, NumberKey):
        yield from _ranges(item.key, 1)
        for slip in item.slips:
            if isinstance(slip.leads_to, NumberKey):
                yield from _ranges(slip.leads_to, 0, moodle_html(slip.why, inline=True))


def _in_gap(html: str) -> str:
    """Return HTML escaped for a gap, where Moodle decodes entities once and unescapes \\} and \\#.

    = and % need no escape, because every answer already opens with its share of the marks.
    Moodle leaves the backslash on \\~, so a tilde can only be written as an entity.
    """
    escaped = re.sub(r"[}#]", r"\\\g<0>", html.replace("&", "&amp;")).replace("~", "&#126;")
    return re.sub(r"\\\Z", "&bsol;", escaped)  # A last backslash would escape the separator.


def outside_gaps(html: str) -> str:
    """Return HTML in which no brace of a teacher's opens a gap, or stands for one."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html)


def _gap(item: Item, weight: int) -> str:
    """Return an item as an embedded answer in Moodle's Cloze syntax."""
    if item.options:
        kind = "MULTIRESPONSE" if takes_several(item) else "MULTICHOICE_V"
        answers = option_answers(item)
    else:
        kind, answers = "NUMERICAL", number_answers(item)
    spelled = (
        ("=" if answer.share == 1 else f"%{round(answer.share * 100)}%")
        + _in_gap(answer.text)
        + (f":{answer.tolerance}" if answer.tolerance else "")
        + (f"#{_in_gap(answer.feedback)}" if answer.feedback else "")
        for answer in answers
    )
    return f"{{{weight}:{kind}:{'~'.join(spelled)}}}"


def weight_scale(parts: Sequence[Part]) -> int:
    """Return the least number that makes the marks of all these parts whole."""
    return lcm(*(part.item.marks.denominator for part in parts))


def prompts_with_gaps(blocks: Sequence[Block]) -> str:
    """Return the blocks that ask something as HTML, each with a gap for its answer."""
    asked = [(block, block.part) for block in blocks if block.part]
    scale, pieces = weight_scale([part for _, part in asked]), []
    for letter, (block, part) in enumerate(asked, ord("a")):
        gap = _gap(part.item, int(part.item.marks * scale))
        prompt = outside_gaps(moodle_html(block.prompt))
        if len(blocks) > 1:
            # Linked questions have numbers of their own on paper, but are one question here.
            number = block.number if block.depth else f"({chr(letter)})"
            lead = f"<b>{hide_emoticons(number)}</b> "
            prompt = f"<p>{lead}{prompt[3:]}" if prompt.startswith("<p>") else lead + prompt
        blank = None if part.item.options else re.search(r"_{4,}", prompt)
        if blank:
            pieces.append(prompt[: blank.start()] + gap + prompt[blank.end() :])
        else:
            unit = "" if part.item.options else escape(part.item.unit.replace("Δ", ""))
            pieces.append(f"{prompt}<div>{gap} {unit}</div>")
    return "".join(pieces)
