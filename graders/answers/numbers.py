"""Reading a number in any notation, with or without a unit."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from itertools import product

from graders.answers.readings import Number, Reading, Readings, Style, Unreadable, WrongDimension
from graders.units import DIMENSIONLESS, Unit, UnitError, convert, unit

LONGEST = 120
_LARGEST_POWER = 300

_PLAIN = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,20})?")
_SIGNS = str.maketrans("−–—‐‑‒﹣－＋⁄．˚", "--------+/.°")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER = r"(?:(?:\^|\*\*)\s*[({]?\s*(?P<power>[+-]?\d+)\s*[)}]?|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))"
_QUANTITY = re.compile(
    rf"""(?P<sign>[+-]?)\s*
    (?: (?:(?P<whole>\d+)\ )?(?P<above>\d+(?:\.\d+)?)\s*/\s*(?P<below>\d+(?:\.\d+)?)
      | (?:(?P<factor>[.,]?\d[\d.,]*)\s*[x×X*·⋅]\s*)? 10\s*{_POWER}
      | (?P<digits>[.,]?\d(?:[\d.,]*\d)?)\.?(?:[eE](?P<exponent>[+-]?\d+))?
    )\s*(?P<unit>(?:[^\W\d]|[°%₹℃(/]|1/).*)?""",
    re.VERBOSE,
)
_NOTATIONS: tuple[tuple[re.Pattern[str], Style], ...] = (
    (re.compile(r"\d+"), ""),
    (re.compile(r"\d*\.\d+"), "decimal point"),
    (re.compile(r"([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?"), "decimal point"),
    (re.compile(r"\d*,\d+|[1-9]\d{0,2}(\.\d{3})+,\d+"), "decimal comma"),
)
_MONEY = re.compile(r"(?i)(?:₹|rs\.?|inr)\s*(.*?)(?:/-)?|(.*\d)\s*/-")
_SHORT_WORD = re.compile(r"((?<![A-Za-z])[A-Za-z]{1,4}(?![A-Za-z]))")
_CELSIUS = re.compile(r"(?i)[°º]|deg(?:rees?)?\.?|o? ?c\.?|(?:degrees? )?centigrade")
_KELVIN = re.compile(r"(?i)(?:[°º]|deg(?:rees?)?\.?) ?k(?:elvin)?")
_NOT_A_NUMBER = Unreadable("This is not one number.")


def _plain_digits(text: str) -> str:
    """Return the text with ASCII digits and signs, and with ½ written as 1/2."""
    if text.isascii():
        return text
    text = re.sub(r"(?<=\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))", "", text.translate(_SIGNS))
    text = re.sub(r"\s*([¼-¾⅐-⅞])", lambda m: " " + unicodedata.normalize("NFKC", m[1]), text)
    text = re.sub(r"\d", lambda digit: str(int(digit[0])), text).replace("⁄", "/")
    return " ".join(text.split())


def _possible_values(found: re.Match[str]) -> list[tuple[Decimal, Style]]:
    """Return each value that a matched number can have, with the notation it assumes."""
    if found["above"]:
        above, below = Decimal(found["above"]), Decimal(found["below"])
        if not below or (found["whole"] and above >= below):
            return []
        return [(Decimal(found["whole"] or 0) + above / below, "")]
    digits = found["digits"] or found["factor"] or "1"
    power = int((found["exponent"] or found["power"] or found["raised"] or "0").translate(_RAISED))
    if abs(power) > _LARGEST_POWER:
        return []
    values = []
    for notation, style in _NOTATIONS:
        if notation.fullmatch(digits):
            comma = style == "decimal comma"
            plain = digits.replace(".", "").replace(",", ".") if comma else digits.replace(",", "")
            values.append((Decimal(f"{plain}e{power}"), style))
    return values


def split_quantity(text: str) -> tuple[list[tuple[Decimal, Style]], str]:
    """Return each value that `text` may begin with (none if no number), and the rest."""
    if len(text) > LONGEST:
        return [], ""
    text = _plain_digits(text)
    if money := _MONEY.fullmatch(text):
        text = f"{money[1] or money[2] or ''} rupees"
    found = _QUANTITY.fullmatch(text)
    if not found:
        return [], ""
    values = _possible_values(found)
    if found["sign"] == "-":
        values = [(value.copy_negate(), style) for value, style in values]
    return values, found["unit"] or ""


def _unit_or_none(text: str) -> Unit | None:
    """Return the unit spelled `text`, or None if there is none."""
    try:
        return unit(text)
    except UnitError:
        return None


def _units_in_any_case(text: str) -> set[Unit]:
    """Return the units that `text` could be if its capitals are not to be trusted."""
    pieces = _SHORT_WORD.split(text)
    if len(pieces) > 9:
        return set()
    # Only the first two letters of a word tell units apart: mN and MN, nm and Nm.
    cases = [
        {a + b + piece[2:] for a in {piece[0].lower(), piece[0].upper()}
         for b in {piece[1:2].lower(), piece[1:2].upper()}} if at % 2 else {piece}
        for at, piece in enumerate(pieces)
    ]  # fmt: skip
    return {found for words in product(*cases) if (found := _unit_or_none("".join(words)))}


def _respell_unit(text: str, asked: Unit) -> str:
    """Respell a unit that only the question explains: 26° or 26 C, where °C is asked."""
    if asked.text == "°C" and _CELSIUS.fullmatch(text):
        return "°C"
    return "K" if _KELVIN.fullmatch(text) else text.replace("per cent", "%")


@lru_cache(maxsize=4096)
def _units_meant(text: str, asked: Unit) -> tuple[Unit, ...]:
    """Return the unit as spelled if it fits `asked`, else those that fit in another case."""

    def fits(given: Unit) -> bool:
        return convert(Decimal(1), given, asked) is not None

    spelled = unit("MPa") if text == "mpa" else _unit_or_none(text)
    if spelled and fits(spelled):
        return (spelled,)
    fitting = sorted(filter(fits, _units_in_any_case(text)), key=lambda given: given.name)
    same = [given for given in fitting if convert(Decimal(1), given, asked) == 1]
    return tuple(same[:1] or fitting)


def _read_unfit_unit(value: Decimal, text: str, asked: Unit) -> Reading:
    """Read a number whose unit does not convert: wrong if surely a unit, else unreadable."""
    given = _unit_or_none(text)
    if given is None and len(dimensions := {u.dimension for u in _units_in_any_case(text)}) == 1:
        return WrongDimension(text, value) if dimensions != {DIMENSIONLESS} else _NOT_A_NUMBER
    stray = (
        given is None
        or (len(text.rstrip(".")) == 1 and text[0] in "aAcCfFklLtTvV")
        or (given.dimension == DIMENSIONLESS and given.factor == 1)
        # 10 /s may well mean rad/s, and 300° a temperature.
        or given.dimension[:-1] == asked.dimension[:-1]
        or (given.text == "°" and asked.dimension == unit("K").dimension)
    )
    if stray:
        wanted = f"a unit that converts to {asked.text}" if asked.text else "understood"
        return Unreadable(f"'{text[:30]}' after the number is not {wanted}.")
    return WrongDimension(text, value)


def _convert_reading(value: Decimal, style: Style, given: Unit, asked: Unit) -> Number:
    """Return the reading of a value in the unit asked, noting if it may be a difference."""
    result = convert(value, given, asked)
    assert result is not None
    if given.offset != asked.offset:
        why = f"Right as a difference of temperature, but not when converted to {asked.text}."
        return Number(result, style, (value,), why)
    return Number(result, style)


def read_plain(text: str) -> Readings:
    """Read bare digits, which mean the same in any unit asked. Other text has no reading."""
    plain = _PLAIN.fullmatch(text)
    return (Number(Decimal(text), "decimal point" if plain[1] else ""),) if plain else ()


def read_number(text: str, asked: str | None) -> Readings:
    """Return every reading of a typed number, converted to the unit asked.

    `asked` is the unit asked: empty for a pure number, None where the key does not say.
    """
    if plain := read_plain(text):
        return plain
    values, rest = split_quantity(text)
    if not values:
        return (_NOT_A_NUMBER,)
    if not rest:
        return tuple(Number(value, style) for value, style in values)
    wanted = None if asked is None else _unit_or_none(asked)
    if wanted is None:
        if len(rest.rstrip(".")) == 1 and rest[0] in "acfklt":
            return (_NOT_A_NUMBER,)
        if not (_unit_or_none(rest) or _units_in_any_case(rest)):
            return (Unreadable(f"'{rest[:30]}' after the number is not a known unit."),)
        return tuple(Number(value, style, unchecked_unit=True) for value, style in values)
    rest = _respell_unit(rest, wanted)
    meant = _units_meant(rest, wanted)
    if not meant:
        return (_read_unfit_unit(values[0][0], rest, wanted),)
    return tuple(
        _convert_reading(value, style, given, wanted) for value, style in values for given in meant
    )
