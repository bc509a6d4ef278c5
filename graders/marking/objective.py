"""Marking one reading against a key of options or numbers."""

from decimal import Decimal
from fractions import Fraction

from graders.answers.readings import (
    Blank,
    Convention,
    Number,
    Options,
    Prose,
    Reading,
    Readings,
    Unreadable,
    WrongDimension,
    narrow_readings,
)
from graders.items import Item, Rules
from graders.keys import MarksToAll, NumberKey, OptionKey, PointsKey, spell
from graders.marking.mark import Mark, Outcome, short
from graders.marking.written import suggest

ZERO = Fraction(0)

_BLANK = Mark(ZERO, Outcome.BLANK, "Not answered.")
_DECLARED = Mark(ZERO, Outcome.BLANK, "Marked as not attempted.")
_DROPPED = Mark(ZERO, Outcome.DROPPED, "This question was dropped, and counts for no one.")


def unreadable(problem: str) -> Mark:
    """Return the mark of an answer that goes to review for this reason."""
    return Mark(ZERO, Outcome.UNREADABLE, problem)


def _wrong_mark(item: Item, why: str, letters: str = "") -> Mark:
    """Return the mark of a wrong answer, with the item's penalty if it has one."""
    if not item.negative:
        return Mark(ZERO, Outcome.WRONG, why, letters)
    return Mark(-item.negative, Outcome.WRONG, f"{why} Penalty {short(item.negative)}.", letters)


def _key_sentence(item: Item) -> str:
    """Return the sentence that states the item's key and unit."""
    return f"The key is {spell(item.key)} {item.unit.replace('Δ', '')}".rstrip() + "."


def _mark_options(item: Item, key: OptionKey, letters: str, rules: Rules) -> Mark:
    """Mark the options chosen, in part where the rules allow it for an MSQ."""
    if letters in key.accepted:
        return Mark(item.marks, Outcome.CORRECT, "Matches the key.", letters)
    why = f"The key is {spell(key)}."
    if item.type != "MSQ":
        return _wrong_mark(
            item, f"More than one option is marked. {why}" if letters[1:] else why, letters
        )
    if rules.partial_msq and (whole := [a for a in key.accepted if set(letters) < set(a)]):
        right = min(map(len, whole))
        note = f"{len(letters)} of the {right} right options, and no wrong one."
        return Mark(item.marks * len(letters) / right, Outcome.PARTIAL, note, letters)
    return _wrong_mark(item, why, letters)


def _mark_number(item: Item, key: NumberKey, number: Number) -> Mark:
    """Mark a number against the key. A doubt about its unit makes it unreadable."""
    if key.holds(number.value):
        if number.unchecked_unit:
            note = "The number is within the key, which gives no unit to compare."
            return Mark(item.marks, Outcome.CORRECT, note)
        return Mark(item.marks, Outcome.CORRECT, "Within the key.")
    if number.unchecked_unit:
        return unreadable(
            "The key gives no unit to convert to. Enter the number in the unit asked."
        )
    if any(map(key.holds, number.doubts)):
        return unreadable(number.why)
    return _wrong_mark(item, _key_sentence(item))


def _mark_reading(item: Item, reading: Reading, rules: Rules) -> Mark:
    """Mark one reading of an answer, whatever its kind."""
    match reading, item.key:
        case Options(letters), OptionKey() as key:
            return _mark_options(item, key, letters, rules)
        case Number() as number, NumberKey() as key:
            return _mark_number(item, key, number)
        case Blank(declared=True), _:
            return _DECLARED
        case Blank(), _:
            if rules.fifth_bubble is None or item.type != "MCQ":
                return _BLANK
            lost = item.marks * rules.fifth_bubble.penalty
            note = f"No bubble is filled, not even the fifth. Penalty {short(lost)}."
            return Mark(-lost, Outcome.NO_BUBBLE, note)
        case WrongDimension(unit), _:
            return _wrong_mark(
                item, f"'{unit}' measures another kind of quantity. {_key_sentence(item)}"
            )
        case Prose(text), PointsKey() as key:
            return suggest(key, text, item.marks)
        case Unreadable(problem), _:
            return unreadable(problem)
    return Mark(ZERO, Outcome.SUGGESTED, "There are no marking points to suggest marks from.")


def _describe_reading(reading: Reading) -> str:
    """Return a few words that tell one reading from another in a review note."""
    match reading:
        case Options(letters, style):
            return f"{';'.join(letters)} (by its {style or 'label'})"
        case Number(value):
            return f"{value.normalize() + Decimal(0):f}"[:30]
    return "not answered"


def mark_readings(item: Item, readings: Readings, rules: Rules, convention: Convention) -> Mark:
    """Mark an answer from its readings. It is unreadable if they earn different marks."""
    if item.dropped:
        return _DROPPED
    readings = narrow_readings(readings, convention)
    first = readings[0]
    if isinstance(item.key, MarksToAll):
        letters = first.letters if len(readings) == 1 and isinstance(first, Options) else ""
        return Mark(item.marks, Outcome.CORRECT, "Marks to all.", letters)
    mark = _mark_reading(item, first, rules)
    if len(readings) == 1:
        return mark
    others = [_mark_reading(item, reading, rules) for reading in readings[1:]]
    if any(other.marks != mark.marks or other.outcome is Outcome.UNREADABLE for other in others):
        meanings = " or ".join(dict.fromkeys(map(_describe_reading, readings)))
        return unreadable(f"This may be {meanings}, and the rest of the file does not say which.")
    if any(other.letters != mark.letters for other in others):
        return Mark(mark.marks, mark.outcome, mark.note)
    return mark
