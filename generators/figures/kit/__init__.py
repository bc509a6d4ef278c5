"""Black line art in a few lines: millimetres of paper, y upwards, angles in degrees."""

from generators.figures.kit.charts import round_ticks
from generators.figures.kit.drawing import Drawing
from generators.figures.kit.geometry import (
    Point,
    along,
    arc_points,
    belt_tangents,
    circles_meet,
    direction,
    fit,
    lines_meet,
    polar,
    scale,
    spread,
)
from generators.figures.kit.graphs import Graph
from generators.figures.kit.lettering import number
from generators.figures.kit.sketches import beam_curves
from generators.figures.kit.solids import ellipse_points, isometric

__all__ = [
    "Drawing",
    "Graph",
    "Point",
    "along",
    "arc_points",
    "beam_curves",
    "belt_tangents",
    "circles_meet",
    "direction",
    "ellipse_points",
    "fit",
    "isometric",
    "lines_meet",
    "number",
    "polar",
    "round_ticks",
    "scale",
    "spread",
]
