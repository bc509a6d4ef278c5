"""The sentence that asks for a number, in each form. It states the unit and the decimals."""

from graders.keys import Tolerance
from graders.units import Unit

BLANK = "\\_" * 8
_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight")
_OPENERS = ("The", "A", "An", "Its", "Their", "Each")
_UNIT_WORDS = {"°": "degrees", "%": "per cent", "day": "days"}


def _precision(tolerance: Tolerance) -> str:
    if not tolerance.decimals:
        return "the nearest integer"
    return f"{_COUNTS[tolerance.decimals - 1]} decimal place{'s' * (tolerance.decimals > 1)}"


def _rounding(tolerance: Tolerance) -> str:
    if tolerance.exact:
        return "give the exact value" if tolerance.decimals else "answer in integer"
    return f"round off to {_precision(tolerance)}"


def _with_verb(prompt: str) -> str:
    return prompt if prompt.endswith("?") else f"{prompt} is"


def for_options(prompt: str, *, approximate: bool = False) -> str:
    return _with_verb(prompt) + " closest to" * (approximate and not prompt.endswith("?"))


def for_blank(prompt: str, unit: Unit, tolerance: Tolerance) -> str:
    words = _UNIT_WORDS.get(unit.text, unit.text)
    blank = f"₹{BLANK}" if words == "rupees" else f"{BLANK}\u00a0{words}".strip()
    return f"{_with_verb(prompt)} {blank} ({_rounding(tolerance)})."


def for_part(prompt: str, unit: Unit, tolerance: Tolerance) -> str:
    """An instruction, as long questions have, where the prompt's first word allows one."""
    if prompt.split(" ")[0] in _OPENERS:
        prompt = prompt[0].lower() + prompt[1:]
    elif not prompt.startswith("$"):
        return for_blank(prompt, unit, tolerance)
    if prompt.endswith("?"):
        return for_blank(prompt[0].upper() + prompt[1:], unit, tolerance)
    words = [f"Find {prompt.rstrip(',')}"]
    if unit.text:
        words.append(f"in {_UNIT_WORDS.get(unit.text, unit.text)}")
    if not tolerance.exact:
        words.append(f"to {_precision(tolerance)}")
    return ", ".join(words) + "."
