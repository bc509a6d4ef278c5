"""Each label takes the first free spot on its list; failing that, one further off, on a leader."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import cos, radians, sin

from generators.figures.kit.geometry import XY, along, direction, polar
from generators.figures.kit.ink import Box, Stroke, line_crosses, overlap, stroke
from generators.figures.kit.lettering import Lettering

# A point, the direction from it (None: centred on it), and the gap to the label's edge.
Spot = tuple[XY, float | None, float]

_CLEARANCE = 0.4
_TURNS = (0, 45, -45, 90, -90, 135, -135, 180)
_AROUND = sorted(
    ((turn, further) for turn in (*_TURNS, 22, -22, 68, -68) for further in (0, 0.8, 1.7, 2.8, 4)),
    key=lambda step: abs(step[0]) / 45 + step[1] * 0.9,
)


@dataclass(frozen=True, slots=True)
class Label:
    """`target` is where a leader would point; a label without one keeps to its spots."""

    lettering: Lettering
    spots: Sequence[Spot]
    target: XY | None
    clear: bool = False


@dataclass(frozen=True, slots=True)
class Placed:
    label: Label
    box: Box


def around(point: XY, angle: float, gap: float) -> list[Spot]:
    """Return the spots for a label round a point, starting nearest to the direction `angle`."""
    return [(point, angle + turn, gap + further) for turn, further in _AROUND]


def beside(a: XY, b: XY, prefer: float, gap: float) -> list[Spot]:
    """Spots along a line, first on the side that faces the direction `prefer`."""
    normal = direction(a, b) + 90
    if cos(radians(normal - prefer)) < 0:
        normal += 180
    points = [along(a, b, share) for share in (0.5, 0.4, 0.6, 0.28, 0.72)]
    return [
        (point, normal + turn, gap + further)
        for turn, further in ((0, 0), (0, 1), (180, 0), (180, 1), (0, 2.4), (180, 2.4))
        for point in points
    ]


def _label_box(lettering: Lettering, spot: Spot) -> Box:
    """Return the box that the label would take up at this spot."""
    (x, y), angle, gap = spot
    w, h = lettering.width / 2, lettering.height / 2
    if angle is not None:
        c, s = cos(radians(angle)), sin(radians(angle))
        # Turn an edge or a corner to the point, then back off until all is `gap` beyond it.
        dx, dy = w * max(-1, min(1, 1.6 * c)), h * max(-1, min(1, 1.6 * s))
        gap += w * abs(c) + h * abs(s) - dx * c - dy * s
        x, y = x + dx + gap * c, y + dy + gap * s
    return x - w, y - h, x + w, y + h


def _obstacle(
    box: Box, clear: bool, strokes: Sequence[Stroke], placed: Sequence[Placed], margin: float
) -> str:
    """Name what would be in the way of a label in `box`, or return "" if nothing is."""
    left, bottom, right, top = room = (
        box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin,
    )  # fmt: skip
    # Labels side by side need a wider gap, or they read as one.
    apart = left - 2 * margin, bottom, right + 2 * margin, top
    for other in placed:
        if overlap(apart, other.box):
            return f"the label {other.label.lettering.text!r}"
    for mark in reversed(strokes):
        a, b, c, d = mark.box
        if a > right or c < left or b > top or d < bottom or (clear and mark.style == "hatch"):
            continue
        if mark.crosses(room):
            return "hatching" if mark.style == "hatch" else "a line"
        if mark.covers((left + right) / 2, (bottom + top) / 2):
            # A fill hides whatever was drawn before it.
            return "a black fill" if mark.fill == "black" else ""
    return ""


def _leader_positions(label: Label, target: XY) -> Iterator[tuple[Box, list[XY]]]:
    """Yield boxes ever further from `target`, each with the leader line that reaches it."""
    first = label.spots[0][1] or 0
    for reach in (5, 8, 12, 17, 23):
        for turn in (30, -30, 60, -60, 120, -120, 150, -150, 0, 90, -90, 180):
            end = polar(reach, first + turn, target)
            yield _label_box(label.lettering, (end, first + turn, 0.7)), [target, end]


def place(
    labels: Sequence[Label], drawn: Sequence[Stroke]
) -> tuple[list[Placed], list[Stroke], list[str]]:
    """Place the labels. Return them, the strokes with any leaders, and the unavoidable overlaps."""
    placed: list[Placed] = []
    strokes, faults = list(drawn), []

    def free(label: Label) -> Box | None:
        for spot in label.spots:
            box = _label_box(label.lettering, spot)
            if not _obstacle(box, label.clear, strokes, placed, _CLEARANCE):
                return box
        for box, leader in _leader_positions(label, label.target) if label.target else ():
            if not _obstacle(box, False, strokes, placed, _CLEARANCE) and not any(
                line_crosses(leader, other.box) for other in placed
            ):
                strokes.append(stroke([leader], "hatch"))
                return box
        return None

    # Those with the least choice choose first.
    for label in sorted(labels, key=lambda label: (label.target is not None, len(label.spots))):
        box = free(label)
        if box is None:
            box = _label_box(label.lettering, label.spots[0])
            if obstacle := _obstacle(box, label.clear, strokes, placed, 0):
                faults.append(f"the label {label.lettering.text!r} lies on {obstacle}")
        placed.append(Placed(label, box))
    return placed, strokes, faults
