"""A draft's type and key, from its answer as the teacher wrote it."""

import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from generators.importing.names import is_filled_in, read_question_type
from graders.errors import Invalid
from graders.items import ItemType
from graders.key_files.spelling import is_dropped, parse_key
from graders.keys import LETTERS, Key, MarksToAll, NumberKey, OptionKey, Range
from graders.tables.faults import cell_fault
from graders.tables.headings import plain, short
from graders.units import UnitError, unit

_LABELS = re.compile(
    r"(?:option ?)?(?P<labels>\([a-f1-6]\)(?: ?(?:,|;|&|and|or) ?\([a-f1-6]\))*"
    r"|[a-f](?=[.):] | [-–] ))"
    r"[\s.:)–-]*(?P<rest>.+)",
    re.IGNORECASE,
)
_NUMBER = r"[-−+]?(?:\d+\.?\d*|\.\d+)"
_PLUS_OR_MINUS = re.compile(rf"({_NUMBER}) ?(?:±|\+/?-) ?(\d*\.?\d+)( ?%)?")
_VALUE_THEN_RANGE = re.compile(
    rf"{_NUMBER}(?P<unit>[^\d(\[]*\d?) ?[(\[](?:range|accept\w*)?:? ?"
    rf"(?P<range>{_NUMBER} ?(?:to|[-–]) ?{_NUMBER})[)\]]",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Answer:
    """A written question has no `key`. `remark` is what the answer said beyond the key."""

    type: ItemType
    key: Key | None
    unit: str = ""
    remark: str = ""


def read_answer(text: str, options: list[str], type_name: str) -> Answer:
    """Return what a teacher's answer means, given the options as plain text and the stated type."""
    type_ = read_question_type(type_name)
    if type_ and (type_ in ("MCQ", "MSQ")) != bool(options):
        raise Invalid("An MCQ or MSQ has options, and other types have none. Correct the type.")
    if type_ == "WRITTEN":
        return Answer(type_, None, remark=text)
    if (fault := cell_fault(text)) and text not in options:
        raise Invalid(f"The key cannot be read: {fault}.")
    if is_dropped(text):
        raise Invalid("The key says that the question was dropped. Give it a real key.")
    if options:
        key, remark = _option_key(text, options)
        several = isinstance(key, OptionKey) and max(map(len, key.accepted)) > 1
        answer = Answer("MSQ" if several else type_ or "MCQ", key, remark=remark)
    elif re.fullmatch(r"\(?[A-Fa-f]\)?\.?", text):
        raise Invalid(f"The key is {text}, and the question has no options. Add them.")
    elif is_filled_in(type_name) and not re.match(_NUMBER, text):
        raise Invalid("qbank cannot mark a blank that is filled with words. Make it an MCQ.")
    else:
        answer = _number_answer(text)
    if isinstance(answer.key, MarksToAll):
        raise Invalid("A question in a bank needs a real key, not marks to all.")
    return answer


def options_with_text(text: str, options: list[str]) -> list[int]:
    """Return the places of the options that are worded as `text`, exactly or else loosely."""

    def loosely(words: str) -> str:
        return " ".join(words.casefold().split()).rstrip(".")

    return [n for n, option in enumerate(options) if option == text and text] or [
        n for n, option in enumerate(options) if loosely(option) == loosely(text) and text
    ]


def _option_key(text: str, options: list[str]) -> tuple[Key, str]:
    """Read a letter, a number, the option's own text, or a letter followed by more words."""
    same = options_with_text(text, options)
    by_text = OptionKey((LETTERS[same[0]],)) if len(same) == 1 else None
    labels = re.sub(r"(?i)\b(?:option|opt|choice|answer)[ _]?(?=[a-f1-6]\b)", "", text)
    try:
        key = parse_key(labels, "MSQ", len(options))
    except Invalid:
        if by_text:
            return by_text, ""
        for separator in "|;,":
            each = [options_with_text(part.strip(), options) for part in text.split(separator)]
            if all(len(found) == 1 for found in each):
                return OptionKey(("".join(sorted({LETTERS[n] for (n,) in each})),)), ""
        if not (found := _LABELS.fullmatch(text)):
            raise
        key, named = parse_key(found["labels"], "MSQ", len(options)), found["rest"]
        same = options_with_text(named, options)
        if same and key != OptionKey((LETTERS[same[0]],)):
            raise Invalid(
                f'The key "{short(text)}" has the letter of one option and the text of option '
                f"{LETTERS[same[0]]}. Correct it."
            ) from None
        return key, "" if same else named
    if by_text and by_text != key and not re.fullmatch(r"\(?[A-Fa-f]\)?", text):
        raise Invalid(
            f"The key {short(text)} is also the text of option {by_text.accepted[0]}. "
            "Give the right option's letter."
        )
    return key, ""


def known_unit(text: str) -> str:
    """Return `text` if it is a unit that qbank knows, and otherwise ""."""
    try:
        return text if unit(text).text else ""
    except UnitError:
        return ""


def range_around(middle: Decimal, half_width: Decimal) -> Range:
    return Range((middle - half_width).normalize(), (middle + half_width).normalize())


def _number_key(text: str) -> Key:
    if found := _PLUS_OR_MINUS.fullmatch(text):
        middle, half = Decimal(found[1].replace("−", "-")), Decimal(found[2])
        return NumberKey((range_around(middle, half * abs(middle) / 100 if found[3] else half),))
    return parse_key(text, "NAT")


def _number_answer(text: str) -> Answer:
    """Read a number or a range, with or without a unit after it."""
    if found := _VALUE_THEN_RANGE.fullmatch(text):
        return Answer("NAT", _number_key(found["range"]), known_unit(found["unit"].strip()))
    try:
        is_percent = text.endswith("%") and not _PLUS_OR_MINUS.fullmatch(text)
        return Answer("NAT", _number_key(text), "%" * is_percent)
    except Invalid:
        for digit in reversed(list(re.finditer(r"\d", text[:100]))):
            name = text[digit.end() :].strip().rstrip(".")
            # A lone "k" or "L" may be thousands or lakhs, and "x" is algebra.
            if plain(name) not in ("", "k", "l") or name == "K":
                with suppress(Invalid):
                    if known_unit(name):
                        return Answer("NAT", _number_key(text[: digit.end()]), name)
        raise
