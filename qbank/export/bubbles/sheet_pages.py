"""A bubble sheet in two layers: the form that many candidates share, and each one's own imprint."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, TypeVar

import segno

from graders.scans import geometry
from graders.scans.geometry import MINUS, POINT, RADIUS, Bubble, Field, Side
from qbank.export.pdf.page import Page, fill

_BLOCK = 5  # option rows between two breaks


@dataclass(frozen=True)
class Number:
    """A question's number, for the row or the grid whose corner is at x, y."""

    label: str
    kind: str
    x: float
    y: float


@dataclass(frozen=True)
class Form:
    """One side, as it is for many. `several` is whether it has an MSQ."""

    institute: str
    title: str
    header: tuple[Field, ...]
    side: Side
    fifth_bubble: bool
    several: bool
    numbers: tuple[Number, ...]


@dataclass(frozen=True)
class Imprint:
    """`set` is "" on a personal sheet, and `roll` where the candidate fills it in.

    Each personal paper has its own order, so its `numbers` are here and not on the form.
    """

    code: str
    side: int
    sides: int
    set: str
    roll: str
    name: str
    numbers: tuple[Number, ...]


Placed = TypeVar("Placed")


def numbers_of(side: Side) -> tuple[Number, ...]:
    return tuple(Number(f.label, f.kind, f.box.x, f.box.y) for f in side.fields)


def _circles(centres: Iterable[tuple[float, float]], radius: float) -> str:
    arcs = f"a{radius} {radius} 0 1 0 {2 * radius} 0a{radius} {radius} 0 1 0 {-2 * radius} 0z"
    return "".join(f"M{x - radius:.2f} {y:.2f}{arcs}" for x, y in centres)


def _rules(grids: Sequence[Field]) -> Iterator[str]:
    """A frame round each grid, a box to write in above each column, and the minus sign."""
    for grid in grids:
        box, pitch = grid.box, geometry.PITCH
        yield f"M{box.x:.2f} {box.y:.2f}h{box.width:.2f}v{box.height:.2f}h{-box.width:.2f}z"
        for first, *_ in grid.groups:
            if first.symbol == MINUS:
                yield f"M{first.x - 0.7:.2f} {first.y:.2f}h1.4"
            else:
                yield f"M{first.x - pitch / 2:.2f} {first.y - 7:.2f}h{pitch}v4.4h{-pitch}z"


def _blocks(rows: Iterable[Placed], left: Callable[[Placed], float]) -> Iterator[list[Placed]]:
    for _, run in groupby(rows, left):
        column = list(run)
        yield from (column[at : at + _BLOCK] for at in range(0, len(column), _BLOCK))


def _letter_runs(blocks: Iterable[Sequence[Field]]) -> Iterator[list[Bubble]]:
    """Like letters one below another. A box for each letter would treble the time to print."""
    for block in blocks:
        for place in range(max(len(row.bubbles) for row in block)):
            for has, run in groupby((row.bubbles[place : place + 1] for row in block), bool):
                if has:
                    yield [bubble for (bubble,) in run]


def _numbered(numbers: Sequence[Number]) -> dict[str, Any]:
    """What bubble-numbers.html needs."""
    rows = (number for number in numbers if number.kind != "NAT")
    return {
        "row_numbers": list(_blocks(rows, lambda row: row.x)),
        "grid_numbers": [number for number in numbers if number.kind == "NAT"],
    }


def form_page(form: Form) -> Page:
    fields = (*form.header, *form.side.fields)
    grids = [field for field in fields if field.kind in ("NAT", "roll")]
    rows = (field for field in fields if field.kind in ("MCQ", "MSQ"))
    blocks = list(_blocks(rows, lambda row: row.box.x))
    sets = next((field for field in fields if field.kind == "set"), None)
    bubbles = [bubble for field in fields for bubble in field.bubbles]
    return fill(
        "bubble-form",
        style="bubbles",
        form=form,
        geometry=geometry,
        named=all(field.kind != "roll" for field in fields),
        rings=_circles(((b.x, b.y) for b in bubbles), RADIUS),
        points=_circles(((b.x, b.y) for b in bubbles if b.symbol == POINT), 0.25),
        rules="".join(_rules(grids)),
        grids=grids,
        sets=sets,
        letters=list(_letter_runs([*blocks, [sets]] if sets else blocks)),
        **_numbered(form.numbers),
    )


def _code_squares(text: str) -> tuple[int, str]:
    matrix = segno.make_qr(text, error="m", mask=2).matrix  # choosing a mask is most of the work
    runs = []
    for y, row in enumerate(matrix):
        x = 0
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                runs.append(f"M{x} {y}h{length}v1h-{length}z")
            x += length
    return len(matrix), "".join(runs)


def _imprint_body(imprint: Imprint | None) -> str:
    if imprint is None:
        return ""
    size, squares = _code_squares(imprint.code)
    return fill(
        "bubble-imprint",
        imprint=imprint,
        box=geometry.CODE,
        size=size,
        squares=squares,
        **_numbered(imprint.numbers),
    ).body


def _pages(bodies: Iterable[str]) -> Page:
    return Page("".join(f'<div class="side">{body}</div>' for body in bodies), "bubbles")


def whole_page(form: Form | None, imprint: Imprint | None) -> str:
    """Both layers as the HTML of one side."""
    return _pages([(form_page(form).body if form else "") + _imprint_body(imprint)]).body


def form_layer(form: Form) -> Page:
    """Return the side that many candidates share, to be printed once."""
    return _pages([form_page(form).body])


def imprint_layers(imprints: Sequence[Imprint | None]) -> Page:
    """Return a side for each imprint. None stands for the blank back of a leaf."""
    return _pages(map(_imprint_body, imprints))
