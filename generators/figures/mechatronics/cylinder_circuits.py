"""How a hydraulic cylinder is connected."""

from generators.figures.kit import Drawing, Point


def _draw_cylinder(d: Drawing, at: Point, piston: float, caption: str) -> None:
    """Draw a captioned cylinder with its piston `piston` mm from the left end."""
    d.rect(at, at + Point(28, 11))
    d.rect(at + Point(piston, 4), at + Point(piston + 24, 7), fill="light")
    d.rect(at + Point(piston - 2.5, 0), at + Point(piston, 11), fill="grey")
    d.text(at + Point(16, -27), caption)


def _draw_pump(d: Drawing, port: Point) -> None:
    """Draw a pump and its tank below a port."""
    d.line(port, port - (0, 11))
    d.circle(port - (0, 14.5), 3.5)
    d.polygon([port - (0, 11), port - (1.4, 13.5), port - (-1.4, 13.5)], fill="black")
    _draw_drain(d, port - (0, 18), 3)


def _draw_drain(d: Drawing, start: Point, drop: float) -> None:
    """Draw a line that drops from `start` into a tank."""
    end = start - (0, drop)
    d.line(start, end)
    d.line(end + Point(-3, 1.5), end + Point(-3, -1), end + Point(3, -1), end + Point(3, 1.5))


def _draw_pressure_valve(d: Drawing, at: Point) -> None:
    """Draw a spring-loaded valve that is opened by the pressure above it."""
    d.rect(at - (3, 3), at + Point(3, 3), fill="white")
    d.arrow(at + Point(-1.5, 2.6), at + Point(-1.5, -2.6), style="thin")
    pilot = ((0, 5.5), (-6, 5.5), (-6, 0), (-3, 0))
    d.polyline([at + Point(*step) for step in pilot], style="dashed")
    d.spring(at + Point(3, 0), at + Point(11, 0), width=2.6)


def three_stages(load: float, back_pressure: float) -> Drawing:
    """Draw the paths that the valves open in each stage of a regenerative cycle."""
    d = Drawing()
    fast, slow, back = Point(0, 0), Point(45, 0), Point(104, 0)
    cap, rod = Point(2.5, 0), Point(25.5, 0)
    _draw_cylinder(d, fast, 9, "Rapid approach")
    _draw_pump(d, fast + cap)
    d.line(fast + rod, fast + rod - (0, 6), fast + cap - (0, 6))
    d.dot(fast + cap - (0, 6))
    _draw_cylinder(d, slow, 15, "Working stroke")
    _draw_pump(d, slow + cap)
    _draw_drain(d, slow + rod, 21)
    _draw_pressure_valve(d, slow + rod - (0, 12))
    d.dot(slow + rod - (0, 3.5), back_pressure, "right")
    d.arrow(slow + Point(54, 5.5), slow + Point(39, 5.5), load, side="above")
    _draw_cylinder(d, back, 12, "Return")
    _draw_pump(d, back + rod)
    _draw_drain(d, back + cap, 21)
    for at, start, end in ((fast, 9, 19), (slow, 9, 19), (back, 19, 9)):
        d.arrow(at + Point(start, 14), at + Point(end, 14))
    return d
