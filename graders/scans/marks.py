"""From the marks in a field's bubbles to the answer that they spell."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from graders.scans.geometry import MINUS, POINT, Bubble, Field

DOUBT = "?"
_ALIKE = 0.75  # of two fills in one row, one paler than this share of the other may be rubbed out


class State(IntEnum):
    EMPTY = 0
    FILLED = 1
    FAINT = 2
    PARTIAL = 3
    STRUCK = 4
    HIDDEN = 5


_PROBLEMS = {
    State.FAINT: "a faint or erased mark",
    State.PARTIAL: "a half-filled bubble, tick, cross or dot",
    State.STRUCK: "a bubble that is crossed out or circled",
    State.HIDDEN: "a bubble that cannot be seen",
}


@dataclass(frozen=True)
class Mark:
    """`ink` is how much darker the bubble is than an empty one, from 0 to 1."""

    state: State
    ink: float


@dataclass(frozen=True)
class Reading:
    """An answer as it was read. With a `problem`, `text` is only the best guess."""

    text: str
    problem: str = ""

    @property
    def cell(self) -> str:
        return DOUBT + self.text if self.problem else self.text


def read_field(field: Field, marks: Sequence[Mark]) -> Reading:
    """Return the answer that a field's marks spell. They are in the order of `field.bubbles`."""
    rest = iter(marks)
    groups = [[(bubble, next(rest)) for bubble in group] for group in field.groups]
    worst = max(mark.state for mark in marks)
    if field.kind in ("NAT", "roll"):
        reading = _number([_likeliest(group) for group in groups], signed=field.kind == "NAT")
    else:
        reading = _options(field, _likeliest(groups[0]))
    return Reading(reading.text, _PROBLEMS.get(worst, reading.problem))


def _likeliest(group: list[tuple[Bubble, Mark]]) -> list[tuple[str, float]]:
    """The filled bubbles of a group, or failing that the darkest of the doubtful ones."""
    filled = [(bubble.symbol, mark.ink) for bubble, mark in group if mark.state is State.FILLED]
    touched = [(b.symbol, m.ink) for b, m in group if m.state not in (State.EMPTY, State.HIDDEN)]
    return filled or sorted(touched, key=lambda chosen: chosen[1])[-1:]


def _options(field: Field, chosen: list[tuple[str, float]]) -> Reading:
    """Read the chosen options from the bubbles filled in a row, noting any doubt."""
    darkest = max((ink for _, ink in chosen), default=0)
    sure = [symbol for symbol, ink in chosen if ink >= _ALIKE * darkest]
    if len(sure) < len(chosen):
        return Reading(";".join(sure), "one mark is paler than the other, and may be erased")
    if field.kind == "set" and len(sure) > 1:
        return Reading("", "two sets are marked")
    if field.kind == "MCQ" and len(sure) > 1:
        return Reading(";".join(sure), "two options are marked, and one may be cancelled")
    return Reading(";".join(sure))


def _number(columns: list[list[tuple[str, float]]], *, signed: bool) -> Reading:
    """Read a number or a roll from the bubbles filled in each column, noting any doubt."""
    sign = MINUS if signed and columns[0] else ""
    columns = columns[signed:]
    spaced = "".join(max(c, key=lambda chosen: chosen[1])[0] if c else " " for c in columns).strip()
    digits = spaced.replace(" ", "")
    problem = ""
    if any(len(column) > 1 for column in columns):
        problem = "two marks in one column"
    elif " " in spaced:
        problem = "an empty column between digits"
    elif digits.count(POINT) > 1:
        problem = "two decimal points"
    elif (sign or digits) and not digits.strip(POINT):
        problem = "a sign or a point without digits"
    elif not signed and not digits:
        problem = "no roll number is marked"
    else:
        digits = digits.removesuffix(POINT)
    return Reading(sign + digits, problem)
