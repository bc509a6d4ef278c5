"""One key, as examiners spell it: B OR C, A;C, 1.2 to 1.4, MTA."""

import re
from decimal import Decimal
from fractions import Fraction

from graders.errors import QbankError
from graders.items import ItemType
from graders.keys import LETTERS, Key, MarksToAll, NumberKey, OptionKey, PointsKey, Range
from graders.tables import limits
from graders.tables.headings import plain, short

_TO_ALL = re.compile(r"mta|marks? to all|bonus|grace(?: marks?)?")
_NUMBER = r"[+-]? ?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?"
_RANGE = re.compile(rf"({_NUMBER})(?: ?(?:to|:|-) ?({_NUMBER}))?")
_DASHES = str.maketrans(dict.fromkeys("−–—‐‑‒", "-"))
_DATE = re.compile(r"\d\d:\d\d:\d\d|\d{4}-\d\d-\d\d|\d-[a-z]{3}\b")


def _words(text: str) -> str:
    if len(text) > limits.KEY_CHARACTERS:
        raise QbankError(f'"{short(text)}" is too long for a key. Write it as B or 1.2 to 1.4.')
    if re.search("[²³¹⁰-⁹¼-¾⅐-⅞]", text):  # folding them would make 103 of 10³
        raise QbankError(f'"{short(text)}" is not a key. Write it in decimals, as 1.2 to 1.4.')
    return plain(text).translate(_DASHES).rstrip("* ")


def is_dropped(text: str) -> bool:
    return plain(text).rstrip("*. ") in ("drop", "dropped", "deleted", "cancelled", "canceled")


def could_be_options(text: str) -> bool:
    """Whether a key is only small whole numbers, which may be options or may be values."""
    return bool(re.fullmatch(r"\(?[1-6]\)?(?:(?: ?[,;&] ?| or | )\(?[1-6]\)?)*", plain(text)))


def parse_key(text: str, type: ItemType | None = None, options: int = len(LETTERS)) -> Key:
    """Read the key of a question of this type, which has so many options.

    With no type, or for a LONG part, letters are options and digits are values.

    >>> parse_key("a,b,d or A, B", "MSQ")
    OptionKey(accepted=('ABD', 'AB'))
    """
    words = _words(text)
    if _TO_ALL.fullmatch(words):
        return MarksToAll()
    if type == "WRITTEN":
        if words in ("", "-"):
            return PointsKey(())
        raise QbankError("A written answer is marked by an examiner. Its key is empty, or MTA.")
    if not words:
        raise QbankError("The key is empty. Give the answer, or MTA for marks to all.")
    if _DATE.search(words):
        raise QbankError(
            f'A spreadsheet has turned the key into a date or time, "{short(text)}". '
            "Type it again as a range, such as 1.2 to 1.4."
        )
    alternatives = re.split(r" or |(?<=[\d)\]]),? ?or ?(?=[\d(\[-])", words)
    numeric = type == "NAT" or (type not in ("MCQ", "MSQ") and re.search(r"\d", words))
    if numeric and (type == "NAT" or not words.startswith("option")):
        return NumberKey(tuple(dict.fromkeys(_range(part, text) for part in alternatives)))
    if type == "MCQ":
        alternatives = [letter for part in alternatives for letter in part.split("/")]
    accepted = tuple(dict.fromkeys(_letters(part, text, options) for part in alternatives))
    if type == "MCQ" and (several := next((a for a in accepted if len(a) > 1), "")):
        raise QbankError(
            f'"{short(text)}" needs several options at once, and an MCQ takes one. '
            f"To accept any of them, write {' OR '.join(several)}."
        )
    return OptionKey(accepted)


def _letters(part: str, text: str, options: int) -> str:
    marks = re.sub(r"\boptions?|\band\b|[\s,;&|()\[\]]|\.$", "", part).upper()
    if not re.fullmatch("[A-Z]|[A-F]+|[1-9]+", marks) or len(set(marks)) < len(marks):
        raise QbankError(
            f'"{short(text)}" is not a key to options. Write it as B, A;C, B OR C or MTA; '
            "a numerical question takes a range, such as 1.2 to 1.4."
        )
    places = sorted(int(mark) - 1 if mark.isdigit() else ord(mark) - ord("A") for mark in marks)
    options = min(options, len(LETTERS))
    if places[-1] >= options:
        raise QbankError(
            f'"{short(text)}" is not among the {options} options, A to {LETTERS[options - 1]}. '
            "Correct the key, or the number of options."
        )
    return "".join(LETTERS[place] for place in places)


def _range(part: str, text: str) -> Range:
    found = _RANGE.fullmatch(part.strip("()[] "))
    if not found:
        raise QbankError(
            f'"{short(text)}" is not a numerical key. Write it as 256, 1.2 to 1.4, '
            "1 to 2 OR 5 to 6, or MTA, with no unit."
        )
    low, high = _number(found[1]), _number(found[2] or found[1])
    if low > high and low >= 0:  # official keys do give negative ranges by size: -2.1 to -2.3
        raise QbankError(f'The range "{short(text)}" runs backwards. Put the lower end first.')
    return Range(min(low, high), max(low, high))


def _number(written: str) -> Decimal:
    written = written.replace(" ", "")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", written):
        raise QbankError(
            f"{written} may be {written.replace(',', '')} or {written.replace(',', '.')}. "
            "Write the one that is meant."
        )
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?", written):
        written = written.replace(",", "")
    elif "," in written and not re.fullmatch(r"[+-]?\d+,\d+(?:e.*)?", written):
        raise QbankError(f"{short(written)} is not one number. Write it without commas.")
    value = Decimal(written.replace(",", "."))
    return value if value else abs(value)


def parse_marks(text: str) -> Fraction:
    """Marks without their sign, as 2, 0.5 or 2/3. A rounded 0.6667 is exactly two thirds."""
    words = plain(text[:40]).translate(_DASHES).replace(",", ".").replace("⁄", "/").lstrip("+- ")
    if re.fullmatch(r"\d{1,4} ?/ ?[1-9]\d{0,2}", words) and "⁄" not in plain(text)[2:]:
        return Fraction(words.replace(" ", ""))
    if re.fullmatch(r"\d(?:\.\d+)?e[+-]?0?\d", words):  # a column formatted as scientific
        words = f"{Decimal(words):f}"
    if not re.fullmatch(r"\d{1,4}(?:\.\d{0,20})?|\.\d{1,20}", words):
        raise QbankError(f'"{short(text)}" is not a number of marks. Write it as 2, 0.5 or 0.6667.')
    value, decimals = Fraction(words), len(words.partition(".")[2])
    simple = value.limit_denominator(12 if decimals == 3 else 60)
    return simple if decimals > 2 and abs(simple - value) < Fraction(1, 10**decimals) else value
