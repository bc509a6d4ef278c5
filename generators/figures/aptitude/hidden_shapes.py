"""A small outline, and line drawings on a 4 × 4 lattice of points in which it may be hidden."""

from itertools import pairwise, product
from random import Random

from generators.figures.kit import Drawing

Spot = tuple[int, int]
Segment = tuple[Spot, Spot]

_STEP = 8
_SEGMENTS_IN_DRAWING = 25
# Each outline fits a 2 × 2 square, and differs from its reflections and its half turn.
_SHAPES = (
    ((0, 0), (1, 0), (2, 0), (2, 1), (1, 1), (0, 2), (0, 1)),
    ((0, 0), (1, 0), (2, 1), (2, 2), (1, 1), (0, 1)),
    ((0, 0), (1, 0), (2, 0), (1, 1), (1, 2), (0, 1)),
    ((1, 0), (2, 0), (2, 1), (1, 2), (0, 2), (1, 1)),
)


def _segment(a: Spot, b: Spot) -> Segment:
    """Return the segment between two points, the same whichever is given first."""
    return min(a, b), max(a, b)


def _outline(shape: int, across: int, up: int, variant: str = "same") -> set[Segment]:
    """Return the unit segments of a shape that is reflected or rotated, and then shifted."""
    spots = [
        (
            across + (2 - x if variant in ("mirrored", "rotated") else x),
            up + (2 - y if variant in ("inverted", "rotated") else y),
        )
        for x, y in _SHAPES[shape]
    ]
    return {_segment(a, b) for a, b in pairwise([*spots, spots[0]])}


def _draw(segments: set[Segment], heavy: bool = False) -> Drawing:
    d = Drawing()
    for ends in sorted(segments):
        d.polyline([(x * _STEP, y * _STEP) for x, y in ends], style="heavy" if heavy else "solid")
    return d


def target(shape: int) -> Drawing:
    """Draw the shape that is to be found."""
    return _draw(_outline(shape, 0, 0))


def drawing_option(shape: int, across: int, up: int, pattern: int, variant: str) -> Drawing:
    """Draw a form of the shape in a frame, among other lines that never complete the shape."""
    spots = list(product(range(4), range(4)))
    every = [
        (a, b) for a in spots for b in spots if a < b and b[0] - a[0] <= 1 and abs(b[1] - a[1]) <= 1
    ]
    frame = {(a, b) for a, b in every if any(a[k] == b[k] and a[k] in (0, 3) for k in (0, 1))}
    segments = _outline(shape, across, up, variant) | frame
    places = [_outline(shape, x, y) for x, y in product(range(2), repeat=2)]
    absent = [place for place in places if not place <= segments]
    for segment in Random(f"{pattern} {variant}").sample(every, len(every)):
        completes = any(place <= segments | {segment} for place in absent)
        if len(segments) < _SEGMENTS_IN_DRAWING and not completes:
            segments.add(segment)
    return _draw(segments)


def target_in_drawing(shape: int, across: int, up: int, pattern: int) -> Drawing:
    """Draw the right option with the hidden shape in heavy lines."""
    d = drawing_option(shape, across, up, pattern, "same")
    d.paste(_draw(_outline(shape, across, up), heavy=True), (0, 0))
    return d
