"""Naming the mistake that a wrong answer points to."""

from decimal import Decimal

from graders.answers import read_answer
from graders.answers.readings import NO_CONVENTION, Number, Options, narrow_readings
from graders.items import Item, Rules
from graders.keys import NumberKey, OptionKey

_POWERS = (3, 6, 9, 1, 2, 4, 5)


def _option_slip(item: Item, key: OptionKey, letters: str) -> str:
    """Return the mistake that leads to the options chosen, or ""."""
    if letters in key.accepted:
        return ""
    slips = [(slip.why, slip.leads_to) for slip in item.slips]
    named = [(why, to.accepted) for why, to in slips if isinstance(to, OptionKey)]
    if whole := [why for why, accepted in named if letters in accepted]:
        return whole[0]
    if item.type != "MSQ":
        return ""
    false = set(letters) - set("".join(key.accepted))
    return " ".join(why for why, accepted in named if false & set(accepted))


def _number_slip(item: Item, key: NumberKey, value: Decimal) -> str:
    """Return the mistake that leads to this number: a named one, a power of ten or a sign."""
    if key.holds(value):
        return ""
    # The ranges of two slips may overlap, and then the nearer one is the likelier.
    matches = [
        (min(abs((span.low + span.high) / 2 - value) for span in slip.leads_to.ranges), slip.why)
        for slip in item.slips
        if isinstance(slip.leads_to, NumberKey) and slip.leads_to.holds(value)
    ]
    if matches:
        return min(matches, key=lambda match: match[0])[1]
    if not value:
        return ""
    for power in _POWERS if key.period is None else ():
        for shift, size in ((-power, "large"), (power, "small")):
            if key.holds(value.scaleb(shift)):
                return f"The digits are right, but {10**power:,} times too {size}. Check the units."
    return "The size is right, but the sign is wrong." if key.holds(-value) else ""


def name_slip(item: Item, typed: str, letters: str = "") -> str:
    """The slip that `typed` matches, in Markdown, or nothing if it is right or matches none.

    Pass the `letters` of its mark where the file's convention was needed to read it.
    """
    if letters and isinstance(item.key, OptionKey):
        return _option_slip(item, item.key, letters)
    match narrow_readings(read_answer(item, typed, Rules()), NO_CONVENTION), item.key:
        case (Options(chosen),), OptionKey() as key:
            return _option_slip(item, key, chosen)
        case (Number(value),), NumberKey() as key:
            return _number_slip(item, key, value)
    return ""
