"""What a typed answer can mean, before anyone asks whether it is right."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

Style = Literal["", "letter", "position", "text", "value", "decimal point", "decimal comma"]
"""The habit of spelling that a reading takes for granted, if any. "value" is the text of an
option without its unit."""

Convention = frozenset[Style]
"""The habits that a file is seen to keep."""

NO_CONVENTION: Convention = frozenset()


@dataclass(frozen=True, slots=True)
class Options:
    """The options chosen, as letters in order. More than one on an MCQ is a double mark."""

    letters: str
    style: Style = ""


@dataclass(frozen=True, slots=True)
class Number:
    """`value` is in the unit asked.

    `doubts` are values that the candidate may have meant instead, and `why` says how. They never
    earn marks, but an answer is not called wrong while one of them is right.
    """

    value: Decimal
    style: Style = ""
    doubts: tuple[Decimal, ...] = ()
    why: str = ""
    unchecked_unit: bool = False


@dataclass(frozen=True, slots=True)
class WrongDimension:
    """A number with the wrong kind of unit. Later parts may still follow from `value`."""

    unit: str
    value: Decimal
    style: Style = ""


@dataclass(frozen=True, slots=True)
class Prose:
    """A written answer."""

    text: str
    style: Style = ""


@dataclass(frozen=True, slots=True)
class Blank:
    """No answer. `declared` is true for the fifth bubble, or the words "not attempted"."""

    declared: bool = False
    style: Style = ""


@dataclass(frozen=True, slots=True)
class Unreadable:
    """An answer that cannot be read; `problem` says why."""

    problem: str
    style: Style = ""


Reading = Options | Number | WrongDimension | Prose | Blank | Unreadable
Readings = tuple[Reading, ...]


def convention_of(seen: Mapping[Style, int]) -> Convention:
    """Return a file's habits, from how often each style is the only reading of an answer."""
    letter, position, text = seen.get("letter", 0), seen.get("position", 0), seen.get("text", 0)
    point, comma = seen.get("decimal point", 0), seen.get("decimal comma", 0)
    # One stray cell in a hundred does not undo a habit of the tool that saved the file. A decimal
    # comma is a habit of one candidate, so a single one leaves the matter open.
    kept: dict[Style, bool] = {
        "letter": letter > 0 and letter >= 100 * (position + text),
        "position": position > letter and position >= 100 * text,
        "text": text > letter and text >= 100 * position,
        "decimal point": point > 0 and not comma,
        "decimal comma": comma > 0 and not point,
    }
    kept["value"] = kept["text"]
    return frozenset(style for style, holds in kept.items() if holds)


def narrow_readings(readings: Readings, convention: Convention) -> Readings:
    """Return the readings that remain once the file's habits are taken into account."""
    if len(readings) == 1:
        return readings
    if usual := tuple(reading for reading in readings if reading.style in convention):
        return usual
    # B is the second option, and 2 is not "2 mm", unless the file gives options by their text.
    lettered = tuple(r for r in readings if isinstance(r, Options) and r.style == "letter")
    return lettered or tuple(reading for reading in readings if reading.style != "value")
