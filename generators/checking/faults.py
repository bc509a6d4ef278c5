"""What can be wrong with one drawn question. Each fault starts with the template's field."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations

from generators.question import Part, Question
from generators.questions.distractors import APART
from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.typeset import typeset_faults
from graders.formulas import FormulaError
from graders.functions import same
from graders.keys import LETTERS, NumberKey, OptionKey, spell, to_decimal
from graders.marking import mark_answer

_DIGITS = re.compile(r"\d+(?:\.\d+)?")
_LEADING_NUMBER = re.compile(r"(−?)₹?([\d.]+)")
_UNFILLED = re.compile(r"\{\{\s*[a-z_]\w*\s*(?:\|[^{}]*)?\}\}|\{%.*?%\}|(?<![\w^}\]\\{])\{ \w+ \}")


def _texts(question: Question) -> Iterator[tuple[str, str]]:
    """Yield every text that a question prints, with the name of its field."""
    yield "text", question.text
    yield "solution", question.solution
    yield from (("parts", printed.prompt) for printed in question.printed_parts)
    for part in question.parts:
        yield "prompt", part.prompt
        yield "solution", part.answer
        yield from (("options", option) for option in part.item.options)
        yield from (("why", slip.why) for slip in part.item.slips)
        for group in getattr(part.item.key, "groups", ()):
            yield from (("points", point.text) for point in group.points)


def text_faults(question: Question, literal: bool, seen: set[str]) -> Iterator[str]:
    """Yield typesetting faults. A text that is in `seen`, numbers apart, is not tried again."""
    for field, text in _texts(question):
        if (shape := _DIGITS.sub("0", text)) in seen:
            continue
        seen.add(shape)
        if not literal and (left := _UNFILLED.search(text)):
            yield f"{field}: {left[0]} is not filled in. Write a placeholder as {{{{ name }}}}."
        yield from (f"{field}: {fault}" for fault in typeset_faults(text))


def key_faults(part: Part) -> Iterator[str]:
    """Check that the printed key earns full marks, and that the options differ."""
    item = part.item
    if len(set(part.option_figures or item.options)) < len(item.options):
        yield f"options: two print alike ({' | '.join(item.options)}). Change one."
    if isinstance(item.key, NumberKey | OptionKey):
        for typed in re.split(" OR | to ", spell(item.key)):
            if mark_answer(item, typed).marks != item.marks:
                yield f"key: the printed key {typed} does not earn full marks. Check its unit."


def option_numbers(part: Part) -> list[Decimal]:
    """Return the options of a numerical MCQ, read back from their printed text."""
    found = [_LEADING_NUMBER.match(option) for option in part.item.options]
    return [Decimal(each[2]) * (-1 if each[1] else 1) for each in found if each]


def option_faults(case: Case, ask: Ask, part: Part) -> Iterator[str]:
    """Check that just one printed option is in the key, and that they lie apart and in bounds."""
    numbers, key, shown = option_numbers(part), case.key(ask), " | ".join(part.item.options)
    if (bounds := case.bounds(ask)) and not bounds[0] <= min(numbers) <= max(numbers) <= bounds[1]:
        yield f"ask.{ask.name}.options_between: one of {shown} lies outside. Ask for more decimals."
    inside = "".join(LETTERS[at] for at, number in enumerate(numbers) if key.holds(number))
    if inside != spell(part.item.key):
        yield f"ask.{ask.name}: not just one of {shown} is in the key. Ask for more decimals."
    if not ask.tolerance(ask.number(ask.value(case.values))).exact and any(
        abs(a - b) < APART * max(abs(a), abs(b)) for a, b in combinations(numbers, 2)
    ):
        yield f"ask.{ask.name}: two of {shown} lie within 5 %. Ask for more decimals."


def follow_faults(case: Case, ask: Ask, part: Part) -> Iterator[str]:
    if ask.follows is None or part.item.follows is None:
        return
    field = f"ask.{ask.name}.follows"
    if ask.index is None and ask.name in ask.follows.names:
        yield f"{field}: it uses the answer itself. Write it from earlier parts and givens."
    if not part.item.follows.sources and not ask.index:
        yield f"{field}: it uses no earlier part. Name one in it, or remove it."
    try:
        value, true = ask.follows.evaluate(ask.scope(case.values)), ask.value(case.values)
        value = ask.rounded(value)
        if ask.choices:
            agrees = same(value, true)
        else:
            gap = abs(ask.number(value) - ask.number(true))
            close = gap <= 1e-3 * abs(ask.number(true)) + 1e-7 or ask.fields.direction
            agrees = bool(close) and case.key(ask).holds(to_decimal(ask.number(value)))
    except FormulaError as error:
        yield f"{field}: {error}"
    else:
        if not agrees:
            yield f"{field}: it does not give the key from the true values. Correct the formula."
