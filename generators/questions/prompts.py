"""The sentence that asks for a number, in each form. It states the unit and the decimals."""

from graders.keys import Tolerance
from graders.plural import count_in_words
from graders.units import Unit

BLANK = "\\_" * 8
_OPENERS = ("The", "A", "An", "Its", "Their", "Each")
_UNIT_WORDS = {"°": "degrees", "%": "per cent", "day": "days"}


def _precision(tolerance: Tolerance) -> str:
    if not tolerance.decimals:
        return "the nearest integer"
    return f"{count_in_words(tolerance.decimals)} decimal place{'s' * (tolerance.decimals > 1)}"


def _rounded_one_way(tolerance: Tolerance, way: str) -> str:
    return f"rounded {way} to {_precision(tolerance) if tolerance.decimals else 'a whole number'}"


def _rounding(tolerance: Tolerance, way: str | None) -> str:
    """Return the words that tell the candidate how to round the answer."""
    if way:
        return _rounded_one_way(tolerance, way)
    if tolerance.exact:
        return "give the exact value" if tolerance.decimals else "answer in integer"
    return f"round off to {_precision(tolerance)}"


def _with_verb(prompt: str) -> str:
    return prompt if prompt.endswith("?") else f"{prompt} is"


def for_options(prompt: str, *, approximate: bool = False) -> str:
    return _with_verb(prompt) + " closest to" * (approximate and not prompt.endswith("?"))


def with_rounding(prompt: str, tolerance: Tolerance, way: str | None) -> str:
    """Return the prompt of an MCQ with the words "rounded up" or "rounded down", if `way` says."""
    if not way:
        return prompt
    words = f"{prompt.rstrip(',?')}, {_rounded_one_way(tolerance, way)}"
    return words + ("?" if prompt.endswith("?") else ",")


def for_blank(prompt: str, unit: Unit, tolerance: Tolerance, way: str | None = None) -> str:
    words = _UNIT_WORDS.get(unit.text, unit.text)
    blank = f"₹{BLANK}" if words == "rupees" else f"{BLANK}\u00a0{words}".strip()
    return f"{_with_verb(prompt)} {blank} ({_rounding(tolerance, way)})."


def for_part(prompt: str, unit: Unit, tolerance: Tolerance, way: str | None = None) -> str:
    """Word a step of a long question as 'Find …', where the prompt's first word allows it."""
    if prompt.split(" ")[0] in _OPENERS:
        prompt = prompt[0].lower() + prompt[1:]
    elif not prompt.startswith("$"):
        return for_blank(prompt, unit, tolerance, way)
    if prompt.endswith("?"):
        return for_blank(prompt[0].upper() + prompt[1:], unit, tolerance, way)
    words = [f"Find {prompt.rstrip(',')}"]
    if unit.text:
        words.append(f"in {_UNIT_WORDS.get(unit.text, unit.text)}")
    if way:
        words.append(_rounded_one_way(tolerance, way))
    elif not tolerance.exact:
        words.append(f"to {_precision(tolerance)}")
    return ", ".join(words) + "."
