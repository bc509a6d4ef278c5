"""Where everything lies on a bubble sheet. The printer and the reader both ask here.

Lengths are millimetres from the top left corner of an A4 page. Sheets already printed depend on
these numbers: the fingerprint in their QR code stops them from being read by any others.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from functools import lru_cache
from math import ceil
from typing import Literal, NamedTuple

from graders.errors import Invalid
from graders.items import Item, Rules
from graders.keys import LETTERS, NumberKey, Range, rounded

WIDTH, HEIGHT = 210.0, 297.0
LEFT, RIGHT = 12.0, 198.0
MARKER = 7.0
MARKERS = ((12.5, 12.5), (197.5, 12.5), (197.5, 284.5), (12.5, 284.5))  # centres, clockwise
RADIUS = 1.7
PITCH = 4.2  # six to the inch, as on commercial sheets
ROLL_DIGITS = 12
MOST_SETS = 12  # that the header has bubbles for
MOST_COLUMNS = 20
MINUS, POINT, DIGITS = "-", ".", "0123456789"

_TOP, _BOTTOM = 75.0, 280.0
_HEADING = 5.0
_ROW, _OPTION, _LABEL, _BREAK = 5.0, 5.0, 9.5, 1.6  # a break follows every fifth row
_GRID_HEIGHT, _GRID_PAD, _GRID_GAP = 57.2, 1.2, 1.0


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float


CODE = Box(172.0, 20.0, 26.0, 26.0)
HEADER = Box(10.0, 18.0, 160.0, 56.0)  # roll number, name and set


@dataclass(frozen=True)
class Bubble:
    symbol: str
    x: float
    y: float


@dataclass(frozen=True)
class Field:
    """The bubbles of one answer. Each of `groups` is a row of options, a sign, or a column."""

    label: str
    kind: Literal["MCQ", "MSQ", "NAT", "roll", "set"]
    box: Box
    groups: tuple[tuple[Bubble, ...], ...]

    @property
    def bubbles(self) -> tuple[Bubble, ...]:
        return tuple(bubble for group in self.groups for bubble in group)


@dataclass(frozen=True)
class Side:
    """`options_at` and `numbers_at` are the heights of the two headings, where they are needed."""

    fields: tuple[Field, ...]
    options_at: float | None
    numbers_at: float | None


class _Slot(NamedTuple):
    label: str
    kind: Literal["MCQ", "MSQ", "NAT"]
    letters: str


def has_bubbles(item: Item) -> bool:
    return item.type in ("MCQ", "MSQ", "NAT")


def grid_columns(items: Iterable[Item]) -> int:
    """Return one width for every numerical grid of a test, so that none hints at its key.

    The width holds the ends of every range as the key prints them, up to eight characters, and
    beyond that the shortest right answer.
    """
    columns = 6
    for item in items:
        if item.type == "NAT" and isinstance(item.key, NumberKey):
            ends = [end for r in item.key.ranges for end in (r.low, r.high)]
            shortest = min(map(_shortest, item.key.ranges))
            if shortest > MOST_COLUMNS:
                raise Invalid(
                    f"The answer to question {item.label} needs more than {MOST_COLUMNS} digits, "
                    "which no bubble sheet holds. Ask for it in another unit."
                )
            columns = max(columns, shortest, min(8, max(map(_length, ends))))
    return columns


def _length(value: Decimal) -> int:
    return len(f"{value.copy_abs():f}")


def _shortest(span: Range) -> int:
    if span.low <= 0 <= span.high:
        return 1
    near, far = sorted((span.low.copy_abs(), span.high.copy_abs()))
    if near.adjusted() < MOST_COLUMNS:
        for decimals in range(MOST_COLUMNS):
            if (value := rounded(near, decimals, ROUND_CEILING)) <= far:
                return _length(value)
    return MOST_COLUMNS + 1


def roll_field() -> Field:
    box = Box(LEFT, 20.0, ROLL_DIGITS * PITCH + 2 * _GRID_PAD, _GRID_HEIGHT - PITCH)
    return Field("roll", "roll", box, _columns(box, ROLL_DIGITS, DIGITS))


def set_field(sets: Sequence[str]) -> Field | None:
    """Bubbles for the set on the question paper, which show up a sheet dealt with the wrong one."""
    if not 1 < len(sets) <= MOST_SETS or any(len(name) != 1 for name in sets):
        return None
    box = Box(68.0, 47.5, 34.0 + len(sets) * _OPTION, 6.5)
    row = tuple(Bubble(name, box.x + 36 + n * _OPTION, box.y + 3.2) for n, name in enumerate(sets))
    return Field("set", "set", box, (row,))


def header_fields(sets: Sequence[str], side: int, *, named: bool) -> tuple[Field, ...]:
    """The bubbles above the answers. A `named` sheet is printed with its candidate's roll."""
    fields = (None if named else roll_field(), set_field(sets) if side == 1 else None)
    return tuple(field for field in fields if field)


def _columns(box: Box, count: int, symbols: str) -> tuple[tuple[Bubble, ...], ...]:
    left = box.x + _GRID_PAD + PITCH / 2
    top = box.y + box.height - 0.9 - (len(symbols) - 0.5) * PITCH
    return tuple(
        tuple(Bubble(s, left + column * PITCH, top + row * PITCH) for row, s in enumerate(symbols))
        for column in range(count)
    )


def _letters(item: Item, rules: Rules) -> str:
    if item.type == "NAT":
        return ""
    return LETTERS[: max(len(item.options) or 4, 5 * (rules.fifth_bubble is not None))]


def shape_of(items: Iterable[Item], rules: Rules) -> str:
    """Return all of a set that its sheet depends on, as text that is cheap to send to a worker."""
    return json.dumps([(i.label, i.type, _letters(i, rules)) for i in items if has_bubbles(i)])


def unnumbered(shape: str) -> str:
    """Return a shape without its question numbers, which shuffled sets then have in common."""
    slots = [("", "MCQ" if letters else "NAT", letters) for _, _, letters in json.loads(shape)]
    return json.dumps(sorted(slots, key=lambda slot: slot[1]))


def _rows_height(rows: int) -> float:
    return rows * _ROW + (rows - 1) // 5 * _BREAK


def _option_rows(items: Sequence[_Slot], rows: int, across: int) -> list[Field]:
    fields = []
    for index, item in enumerate(items):
        column, row = divmod(index, rows)
        x = LEFT + column * (RIGHT - LEFT) / across
        y = _TOP + _HEADING + _rows_height(row + 1) - _ROW
        bubbles = tuple(
            Bubble(letter, x + _LABEL + (n + 0.5) * _OPTION, y + _ROW / 2)
            for n, letter in enumerate(item.letters)
        )
        box = Box(x, y, _LABEL + len(item.letters) * _OPTION, _ROW)
        fields.append(Field(item.label, item.kind, box, (bubbles,)))
    return fields


def _grids(items: Sequence[_Slot], columns: int, across: int, top: float) -> list[Field]:
    """Place a grid of digit bubbles for each numerical question, `across` to a row."""
    width = columns * PITCH + 2 * _GRID_PAD
    stride = (RIGHT - LEFT - width) / max(1, across - 1)
    fields = []
    for index, item in enumerate(items):
        row, place = divmod(index, across)
        box = Box(
            LEFT + place * stride, top + row * (_GRID_HEIGHT + _GRID_GAP), width, _GRID_HEIGHT
        )
        sign = Bubble(MINUS, box.x + width - _GRID_PAD - PITCH / 2, box.y + 2.5)
        groups = ((sign,), *_columns(box, columns, POINT + DIGITS))
        fields.append(Field(item.label, "NAT", box, groups))
    return fields


@lru_cache(maxsize=32)
def lay_out(shape: str, columns: int) -> tuple[Side, ...]:
    """The sides of one set's sheet: options first, then numbers, each in the paper's order.

    Where that order would take a side more, every side is given its full share of grids and the
    options fill the space above them.
    """
    items = [_Slot(*slot) for slot in json.loads(shape)]
    options = [item for item in items if item.kind != "NAT"]
    numbers = [item for item in items if item.kind == "NAT"]
    return min(
        (_sides(options, numbers, columns, grids_first) for grids_first in (False, True)),
        key=len,
    )


def _sides(
    options: list[_Slot], numbers: list[_Slot], columns: int, grids_first: bool
) -> tuple[Side, ...]:
    """Share the option rows and number grids among as many sides as they need."""
    widest = max((len(item.letters) for item in options), default=4)
    across = int((RIGHT - LEFT) // (_LABEL + widest * _OPTION + 1.5))
    grids_across = int((RIGHT - LEFT + _GRID_GAP) // (columns * PITCH + 2 * _GRID_PAD + _GRID_GAP))
    band = _GRID_HEIGHT + _GRID_GAP

    def bands_below(y: float) -> int:
        return max(0, int((_BOTTOM + _GRID_GAP - y - _HEADING) // band))

    sides = []
    while options or numbers:
        bands = min(bands_below(_TOP), ceil(len(numbers) / grids_across)) if grids_first else 0
        room = _BOTTOM - _TOP - _HEADING - (bands * band + _HEADING if bands else 0)
        most = max(rows for rows in range(60) if _rows_height(rows) <= room)
        most = most // 5 * 5 or most
        here, options = options[: most * across], options[most * across :]
        rows = ceil(len(here) / across)
        if not numbers or rows <= 5:  # columns that begin at 1, 6, 11 are easier to follow
            rows = min(most, len(here), ceil(rows / 5) * 5)
        fields = _option_rows(here, rows, across)
        y = _TOP + _HEADING + _rows_height(rows) + _GRID_GAP if here else _TOP
        count = bands_below(y) * grids_across
        grids, numbers = (
            _grids(numbers[:count], columns, grids_across, y + _HEADING),
            numbers[count:],
        )
        sides.append(Side((*fields, *grids), _TOP if here else None, y if grids else None))
    return tuple(sides)
