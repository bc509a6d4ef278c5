"""A key as Moodle's answers, and a question of several parts in its embedded-answer syntax."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from html import escape
from math import lcm

from generators.question import Part
from generators.typeset import to_html
from graders.items import Item
from graders.keys import LETTERS, MarksToAll, NumberKey, OptionKey


@dataclass(frozen=True)
class Answer:
    """One of Moodle's answers, worth `share` of the marks. `feedback` and an option are HTML."""

    text: str
    share: Fraction
    feedback: str = ""
    tolerance: str = ""


def takes_several(item: Item) -> bool:
    return item.type == "MSQ" and isinstance(item.key, OptionKey)


def option_answers(item: Item) -> Iterator[Answer]:
    accepted = item.key.accepted if isinstance(item.key, OptionKey) else tuple(LETTERS)
    for letter, option in zip(LETTERS, item.options, strict=False):
        if takes_several(item):
            # Ticks add up, so a wrong one must cancel all the right ones.
            share = Fraction(1, len(accepted[0])) if letter in accepted[0] else Fraction(-1)
        else:
            share = Fraction(1) if letter in accepted else -item.negative / (item.marks or 1)
        whys = [
            to_html(slip.why, "tex", inline=True)
            for slip in item.slips
            if share <= 0 and isinstance(slip.leads_to, OptionKey)
            if letter in slip.leads_to.accepted
        ]
        yield Answer(to_html(option, "tex", inline=True), share, " ".join(whys))


def _ranges(key: NumberKey, share: int, feedback: str = "") -> Iterator[Answer]:
    # A direction may be given a turn lower: −30° for 330°.
    for turn in (Decimal(0), key.period) if key.period else (Decimal(0),):
        for span in key.ranges:
            middle, half = (span.low + span.high) / 2 - turn, (span.high - span.low) / 2
            yield Answer(f"{middle:f}", Fraction(share), feedback, f"{half:f}")


def number_answers(item: Item) -> Iterator[Answer]:
    """The key comes before the slips, since Moodle takes the first answer that fits."""
    if isinstance(item.key, MarksToAll):
        yield Answer("*", Fraction(1))
    elif isinstance(item.key, NumberKey):
        yield from _ranges(item.key, 1)
        for slip in item.slips:
            if isinstance(slip.leads_to, NumberKey):
                yield from _ranges(slip.leads_to, 0, to_html(slip.why, "tex", inline=True))


def _in_gap(html: str) -> str:
    """Inside a gap Moodle decodes entities once, then takes the backslash off \\} and \\#."""
    doubled = re.sub(r"\\(?=[}#])", r"\\\\", html).replace("&", "&amp;")
    return re.sub(r"[{}~#\\=%]", lambda found: f"&#{ord(found[0])};", doubled)


def outside_gaps(html: str) -> str:
    """Keeps a teacher's braces from opening a gap, or from standing for one."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html)


def _gap(item: Item, weight: int) -> str:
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
    """What the marks are multiplied by to make whole weights."""
    return lcm(*(part.item.marks.denominator for part in parts))


def gapped(parts: Sequence[Part]) -> str:
    """The parts as HTML, each with a gap for its answer."""
    scale, pieces = weight_scale(parts), []
    for letter, part in enumerate(parts, ord("a")):
        gap = _gap(part.item, int(part.item.marks * scale))
        prompt = outside_gaps(to_html(part.prompt, "tex"))
        if len(parts) > 1:
            lead = f"<b>({chr(letter)})</b> "
            prompt = f"<p>{lead}{prompt[3:]}" if prompt.startswith("<p>") else lead + prompt
        blank = None if part.item.options else re.search(r"_{4,}", prompt)
        if blank:
            pieces.append(prompt[: blank.start()] + gap + prompt[blank.end() :])
        else:
            unit = "" if part.item.options else escape(part.item.unit.replace("Δ", ""))
            pieces.append(f"{prompt}<div>{gap} {unit}</div>")
    return "".join(pieces)
