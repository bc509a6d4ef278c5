"""One key, as examiners spell it: B OR C, A;C, 1.2 to 1.4, MTA."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from graders.errors import Invalid
from graders.items import ItemType
from graders.keys import LETTERS, Key, MarksToAll, NumberKey, OptionKey, PointsKey, Range
from graders.tables import limits
from graders.tables.faults import missing_value
from graders.tables.headings import plain, short

_TO_ALL = re.compile(r"mta|marks? to all|bonus|grace(?: marks?)?")
_NUMBER = r"[+-]? ?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?"
_RANGE = re.compile(rf"({_NUMBER})(?: ?(?:to|:|-) ?({_NUMBER}))?")
_OPTION_NUMBERS = re.compile(r"[(\[]?[0-9](?:(?: ?[,;&|] ?| (?:or|OR) | )[0-9])*[)\]]?")
_DASHES = str.maketrans(dict.fromkeys("−–—‐‑‒", "-"))
_DATE = re.compile(r"\d\d:\d\d:\d\d|\d{4}-\d\d-\d\d|\d-[a-z]{3}\b")


def _words(text: str) -> str:
    """Return a key in lower case with plain signs, or refuse one that cannot be so written."""
    if len(text) > limits.KEY_CHARACTERS:
        raise Invalid(f'"{short(text)}" is too long for a key. Write it as B or 1.2 to 1.4.')
    if fault := missing_value(text):
        raise Invalid(f"The key cannot be read: {fault}.")
    if re.search("[²³¹⁰-⁹¼-¾⅐-⅞]", text):  # folding them would make 103 of 10³
        raise Invalid(f'"{short(text)}" is not a key. Write it in decimals, as 1.2 to 1.4.')
    return plain(text).translate(_DASHES).rstrip("* ")


def is_dropped(text: str) -> bool:
    return plain(text).rstrip("*. ") in ("drop", "dropped", "deleted", "cancelled", "canceled")


def could_be_options(text: str) -> bool:
    """Return whether a key is only small whole numbers, which may be options or values."""
    return bool(re.fullmatch(r"\(?[1-6]\)?(?:(?: ?[,;&] ?| or | )\(?[1-6]\)?)*", plain(text)))


def counts_from_zero(keys: Sequence[tuple[str, str, int]]) -> bool:
    """Return whether a file numbers options from 0, given each key's place, text and option count.

    One key of 0 shows that it does. A file that also has a key of 4 among 4 options is refused.
    """
    numbered = [key for key in keys if _OPTION_NUMBERS.fullmatch(key[1])]
    zero = next((place for place, text, _ in numbered if "0" in text), None)
    for place, text, options in numbered if zero else ():
        if max(map(int, re.findall(r"\d", text))) >= options:
            raise Invalid(
                f"{zero} has the key 0, as if options were counted from 0, but "
                f"{place.rpartition(', ')[2]} has {text} among {options} options. Give each key "
                "as a letter, or as MTA or dropped."
            )
    return zero is not None


def counted_from_one(text: str) -> str:
    """Return a key whose options are numbered from 0 as letters: "0,2" is "A,C"."""
    if not _OPTION_NUMBERS.fullmatch(text):
        return text
    return re.sub(r"\d", lambda digit: chr(ord("A") + int(digit[0])), text)


def key_as_shown(stored: str, shown: str) -> str:
    """Return the key that is meant by a cell which holds `stored` and displays `shown`.

    A calculated value such as 0.333333333333333 is meant as it is displayed. If the display hides
    digits that somebody typed, either may be meant, and the key is refused.
    """
    numbers = [re.fullmatch(r"-?[\d,]*\.?\d+(?:E[+-]\d+)?%?", x) for x in (stored, shown)]
    if not numbers[0] or not numbers[1]:
        return stored
    held, seen = (Decimal(x.rstrip("%").replace(",", "")) for x in (stored, shown))
    if held == seen or held == _with_decimal_comma(shown):
        return stored
    if len(held.as_tuple().digits) >= 12 and seen and abs(seen - held) < abs(held):
        return f"{seen:f}"
    raise Invalid(
        f"The key's cell shows {shown} and holds {stored}. Type the one that is meant as text, "
        "or as a range such as 1.2 to 1.4."
    )


def _with_decimal_comma(shown: str) -> Decimal | None:
    return Decimal(shown.replace(",", ".")) if re.fullmatch(r"-?\d+,\d+", shown) else None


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
        raise Invalid("A written answer is marked by an examiner. Its key is empty, or MTA.")
    if not words:
        raise Invalid("The key is empty. Give the answer, or MTA for marks to all.")
    if _DATE.search(words):
        raise Invalid(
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
        raise Invalid(
            f'"{short(text)}" needs several options at once, and an MCQ takes one. '
            f"To accept any of them, write {' OR '.join(several)}."
        )
    return OptionKey(accepted)


def _letters(part: str, text: str, options: int) -> str:
    """Read a key's options, written as letters or numbers, and return their letters."""
    marks = re.sub(r"\boptions?|\band\b|[\s,;&|()\[\]]|\.$", "", part).upper()
    if not re.fullmatch("[A-Z]|[A-F]+|[1-9]+", marks) or len(set(marks)) < len(marks):
        raise Invalid(
            f'"{short(text)}" is not a key to options. Write it as B, A;C, B OR C or MTA; '
            "a numerical question takes a range, such as 1.2 to 1.4."
        )
    places = sorted(int(mark) - 1 if mark.isdigit() else ord(mark) - ord("A") for mark in marks)
    options = min(options, len(LETTERS))
    if places[-1] >= options:
        raise Invalid(
            f'"{short(text)}" is not among the {options} options, A to {LETTERS[options - 1]}. '
            "Correct the key, or the number of options."
        )
    return "".join(LETTERS[place] for place in places)


def _range(part: str, text: str) -> Range:
    """Read a key's number, fraction or range as the range of answers that it accepts."""
    if found := re.fullmatch(r"(-?)(?:(\d{1,9}) )?(\d{1,9})/([1-9]\d{0,8})", part):
        value = Decimal(found[2] or 0) + Decimal(found[3]) / Decimal(found[4])
        if len(value.as_tuple().digits) > 12:
            raise Invalid(
                f'No decimal answer equals the key "{short(text)}". Write it as a range, such as '
                "0.33 to 0.34."
            )
        return Range(-value, -value) if found[1] else Range(value, value)
    # A question that is answered 40% asks for a percentage, so its key is 40.
    found = _RANGE.fullmatch(re.sub(r"(?<=\d) ?%", "", part).strip("()[] "))
    if not found:
        raise Invalid(
            f'"{short(text)}" is not a numerical key. Write it as 256, 1.2 to 1.4, '
            "1 to 2 OR 5 to 6, or MTA, with no unit."
        )
    low, high = _number(found[1]), _number(found[2] or found[1])
    if low > high and low >= 0:  # official keys do give negative ranges by size: -2.1 to -2.3
        raise Invalid(f'The range "{short(text)}" runs backwards. Put the lower end first.')
    return Range(min(low, high), max(low, high))


def _number(written: str) -> Decimal:
    """Read a number in a key, and refuse one whose comma could mean two things."""
    written = written.replace(" ", "")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", written):
        raise Invalid(
            f"{written} may be {written.replace(',', '')} or {written.replace(',', '.')}. "
            "Write the one that is meant."
        )
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?", written):
        written = written.replace(",", "")
    elif "," in written and not re.fullmatch(r"[+-]?\d+,\d+(?:e.*)?", written):
        raise Invalid(f"{short(written)} is not one number. Write it without commas.")
    value = Decimal(written.replace(",", "."))
    return value if value else abs(value)


def parse_marks(text: str) -> Fraction:
    """Return marks without their sign: 2, 0.5 or 2/3. A rounded 0.6667 is exactly two thirds."""
    words = plain(text[:40]).translate(_DASHES).replace(",", ".").replace("⁄", "/").lstrip("+- ")
    words = re.sub(r"(?<=\d) ?(?:marks?|points?|pts?)$", "", words)
    if mixed := re.fullmatch(r"(\d{1,3}) (\d/[1-9])", text):
        return int(mixed[1]) + Fraction(mixed[2])
    if re.fullmatch(r"\d{1,4} ?/ ?[1-9]\d{0,2}", words) and "⁄" not in plain(text)[2:]:
        return Fraction(words.replace(" ", ""))
    if re.fullmatch(r"\d(?:\.\d+)?e[+-]?0?\d", words):  # a column formatted as scientific
        words = f"{Decimal(words):f}"
    if not re.fullmatch(r"\d{1,4}(?:\.\d{0,20})?|\.\d{1,20}", words):
        raise Invalid(f'"{short(text)}" is not a number of marks. Write it as 2, 0.5 or 0.6667.')
    value, decimals = Fraction(words), len(words.partition(".")[2])
    simple = value.limit_denominator(12 if decimals == 3 else 60)
    return simple if decimals > 2 and abs(simple - value) < Fraction(1, 10**decimals) else value
