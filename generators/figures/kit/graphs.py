"""Axes, and drawing on them in the units of the problem."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.geometry import XY, Point, Side, along, direction, polar, smooth
from generators.figures.kit.lettering import number
from generators.figures.kit.placing import Spot, beside

Ticks = Iterable[float] | Mapping[float, object]


@dataclass(frozen=True)
class Graph:
    """Axes on a drawing. Calling it turns a pair of values into a point of the paper."""

    drawing: Canvas
    x: XY
    y: XY
    size: XY
    at: XY

    def __call__(self, x: float, y: float) -> Point:
        return Point(
            self.at[0] + (x - self.x[0]) / (self.x[1] - self.x[0]) * self.size[0],
            self.at[1] + (y - self.y[0]) / (self.y[1] - self.y[0]) * self.size[1],
        )

    @property
    def origin(self) -> Point:
        """The values at which the axes cross: zero where it is in range, else the first end."""
        x, y = (0 if min(ends) <= 0 <= max(ends) else ends[0] for ends in (self.x, self.y))
        return Point(x, y)

    def _draw_path(self, path: list[XY], label: object, style: str, arrow: bool) -> None:
        """Draw a path of paper points, with a label beside it and an optional arrowhead."""
        self.drawing.polyline(path, style=style)
        last = len(path) - 1
        if arrow:
            a, b = path[(last - 1) // 2], path[(last - 1) // 2 + 1]
            heading = direction(a, b)
            self.drawing.arrowhead(polar(1.5, heading, along(a, b)), heading, 3)
        if label != "":
            steps = dict.fromkeys(int(last * share) for share in (0.75, 0.6, 0.9, 0.45, 0.3, 0.15))
            sides = [beside(path[i], path[i + 1], 80, 1) for i in steps]
            spots: list[Spot] = [side[k] for k in (0, 10, 5, 15, 3, 4, 13, 14) for side in sides]
            self.drawing._write(label, spots, spots[0][0])

    def line(
        self, points: Iterable[XY], label: object = "", *, style: str = "thick", arrow: bool = False
    ) -> None:
        """Draw straight lines through the points; `arrow` shows the direction of a process."""
        self._draw_path([self(*point) for point in points], label, style, arrow)

    def curve(
        self, points: Iterable[XY], label: object = "", *, style: str = "thick", arrow: bool = False
    ) -> None:
        """Draw a smooth curve through the points; `arrow` shows the direction of a process."""
        self._draw_path(smooth([self(*point) for point in points], False), label, style, arrow)

    def plot(
        self,
        function: Callable[[float], float],
        start: float,
        end: float,
        label: object = "",
        *,
        style: str = "thick",
        arrow: bool = False,
        steps: int = 60,
    ) -> list[XY]:
        """Draw a function from `start` to `end`, and return its points for use with `area`."""
        xs = [start + (end - start) * i / steps for i in range(steps + 1)]
        points = [(x, function(x)) for x in xs]
        self.line(points, label, style=style, arrow=arrow)
        return points

    def point(
        self,
        x: float,
        y: float,
        label: object = "",
        side: Side = "above right",
        *,
        guides: bool = False,
    ) -> None:
        """Draw a labelled dot; `guides` adds dashed lines to both axes."""
        if guides:
            corner = self.origin
            self.drawing.line(self(corner.x, y), self(x, y), self(x, corner.y), style="dashed")
        self.drawing.dot(self(x, y), label, side)

    def area(
        self,
        points: Iterable[XY],
        label: object = "",
        *,
        base: float | None = None,
        angle: float = 45,
    ) -> None:
        """Hatch the polygon, or what lies between the points and the level `base`."""
        values = list(points)
        if base is not None:
            values += [(values[-1][0], base), (values[0][0], base)]
        outline = [self(*point) for point in values]
        self.drawing.hatch(outline, angle=angle)
        if label != "":
            self.drawing.label(_centroid(outline), label, "on", clear=True)

    def bar(
        self,
        x: float,
        height: float,
        label: object = "",
        *,
        width: float = 0.6,
        fill: str = "light",
    ) -> None:
        """Draw one bar of a bar chart, centred on x and labelled at its end."""
        base = self.origin.y
        self.drawing.rect(self(x - width / 2, base), self(x + width / 2, height), fill=fill)
        self.drawing.label(self(x, height), label, "above" if height >= base else "below")

    def grid(self, xs: Iterable[float] = (), ys: Iterable[float] = ()) -> None:
        """Draw dotted lines across the graph at these values. Draw them before the data."""
        for x in xs:
            self.drawing.line(self(x, self.y[0]), self(x, self.y[1]), style="dotted")
        for y in ys:
            self.drawing.line(self(self.x[0], y), self(self.x[1], y), style="dotted")

    def steps(self, points: Iterable[XY], label: object = "", *, style: str = "thick") -> None:
        """Draw a staircase in which each point's y holds until the next point's x."""
        corners = [p for a, b in pairwise(points) for p in (a, (b[0], a[1]), b)]
        self.line(dict.fromkeys(corners), label, style=style)


def _centroid(outline: list[Point]) -> Point:
    """Return the centre of a polygon's area."""
    total, moment = 0.0, Point(0, 0)
    for a, b in zip(outline, outline[1:] + outline[:1], strict=True):
        cross = a.x * b.y - b.x * a.y
        total, moment = total + cross, moment + (a + b) * cross
    return moment / (3 * total) if abs(total) > 1e-6 else outline[0]


def _tick_labels(ticks: Ticks) -> Iterable[tuple[float, object]]:
    """Return each tick's value with the text to write beside it."""
    if isinstance(ticks, Mapping):
        return ticks.items()
    return [(value, number(value)) for value in ticks]


def axes(
    d: Canvas,
    x: XY,
    y: XY,
    xlabel: object = "",
    ylabel: object = "",
    *,
    xticks: Ticks = (),
    yticks: Ticks = (),
    size: XY = (70, 42),
    at: XY = (0, 0),
) -> Graph:
    """Draw axes for the ranges x and y, in a box of `size` whose lower left corner is `at`."""
    if x[0] == x[1] or y[0] == y[1]:
        raise ValueError(f"the ranges {x} and {y} must each have two different ends")
    graph = Graph(d, x, y, size, at)
    x0, y0 = graph.origin
    cross = graph(x0, y0)
    right, top = (at[0] + size[0] + 5, cross.y), (cross.x, at[1] + size[1] + 5)
    d.arrow((at[0], cross.y), right, style="thin")
    d.arrow((cross.x, at[1]), top, style="thin")
    d.label(right, xlabel, "right")
    d.label(top, ylabel, "above")
    ticks = [(graph(value, y0), text, 270) for value, text in _tick_labels(xticks)]
    ticks += [(graph(x0, value), text, 180) for value, text in _tick_labels(yticks)]
    for point, text, side in ticks:
        d.line(point, polar(1, side, point), style="thin")
        spots: list[Spot] = [(point, side + turn, 1.6) for turn in (0, -40, 40, 180, 140, 220)]
        d._write(text, spots, point, small=True, clear=True)
    return graph
