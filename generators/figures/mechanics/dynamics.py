"""Moving bodies, and graphs of their motion."""

import math

from generators.figures.kit import Drawing, Point, ellipse_points, polar


def acceleration_graph(peak: float, hold: float, finish: float) -> Drawing:
    """Draw an acceleration that is constant and then falls to zero."""
    d = Drawing()
    graph = d.axes(
        (0, finish * 1.12),
        (0, peak * 1.25),
        "$t$ (s)",
        "$a$ (m/s²)",
        xticks=[0, float(hold), float(finish)],
        yticks=[float(peak)],
        size=(62, 30),
    )
    graph.line([(0, peak), (hold, peak), (finish, 0)])
    graph.line([(hold, 0), (hold, peak)], style="dashed")
    return d


def movable_pulley(table_mass: float, hanging_mass: float) -> Drawing:
    """Draw a block on a table, tied round a movable pulley that carries another."""
    d = Drawing()
    d.ground((-8, 0), (34, 0), "below")
    d.block((8, 5), "A")
    d.label((8, 10), table_mass)
    d.line((34, 0), (40, 1), style="thick")
    d.pulley((40, 1), 4)
    d.line((16, 5), (40, 5))
    d.line((44, 1), (44, -16))
    d.line((54, -16), (54, 10))
    d.fixed((54, 10), "above")
    d.pulley((49, -16), 5)
    d.line((49, -16), (49, -26))
    d.block((49, -30), "B", width=10, height=8)
    d.label((54, -30), hanging_mass, "right")
    return d


def rod_on_cord() -> Drawing:
    """Draw a level rod on a pin and a cord."""
    d = Drawing()
    d.bar((0, 0), (60, 0))
    d.pin_support((0, -1.2), "A")
    d.line((60, 0), (60, 16))
    d.fixed((60, 16), "above")
    d.label((60, 0), "B", "right")
    d.hdim((0, -9), (60, -2), "$L$", y=-14)
    return d


def bullet_and_rod() -> Drawing:
    """Draw a bullet about to strike the foot of a hanging rod."""
    d = Drawing()
    d.bar((0, 0), (0, -40))
    d.pin_support((0, 0), "", "above")
    d.pin((0, 0))
    d.ball((-22, -39), radius=1.2)
    d.arrow((-20, -39), (-5, -39), "$v$", side="above")
    d.vdim((2, 0), (2, -40), "$L$", x=11)
    return d


def spool(hub: float, rim: float, angle: float) -> Drawing:
    """Draw a spool pulled by a thread that leaves the underside of its hub."""
    d = Drawing()
    d.circle((0, 18), 18, fill="light")
    inner, slope = 18 * hub / rim, math.degrees(angle)
    d.circle((0, 18), inner, fill="white")
    d.ground((-24, 0), (38, 0), "below")
    start = polar(inner, slope - 90, (0, 18))
    d.force(start, slope, "$P$", pull=True, length=36)
    corner = polar(21, slope, start)
    d.line(corner, corner + Point(15, 0), style="dashed")
    d.angle(corner, 0, slope, "$θ$", radius=9)
    d.radius((0, 18), inner, "$r$", 90)
    d.leader(polar(18, 135, (0, 18)), "Radius $R$", 135)
    return d


def dome() -> Drawing:
    """Draw a particle on a smooth dome."""
    d = Drawing()
    d.arc((0, 0), 28, 0, 180, style="thick")
    d.ground((-34, 0), (34, 0), "below")
    d.ball((0, 30), radius=2)
    d.arrow((3, 30), (16, 30), "$u$", side="above")
    d.line((0, 28), (0, 0), polar(28, 48), style="dashed")
    d.angle((0, 0), 48, 90, "$θ$", radius=11)
    return d


def bead_on_hoop() -> Drawing:
    """Draw a bead on a hoop that turns about its vertical diameter."""
    d = Drawing()
    d.circle((0, 0), 19, style="thick")
    d.line((0, -24), (0, 30), style="centre")
    d.line((0, 0), polar(19, -40), style="dashed")
    d.label_line((0, 0), polar(19, -40), "$R$", "above right")
    d.ball(polar(19, -40), "$m$", "below right")
    d.angle((0, 0), -90, -40, "$θ$")
    d.polyline(ellipse_points((0, 25), 6, 2, 120, 400))
    d.arrowhead((4, 26.5), 155)
    d.label((7, 25), "$Ω$", "right")
    return d


def spring_pendulum() -> Drawing:
    """Draw a mass that swings on a spring."""
    d = Drawing()
    d.ground((-12, 0), (12, 0), "above")
    d.line((0, 0), (0, -34), style="centre")
    d.line((0, 0), polar(14, -55))
    d.spring(polar(14, -55), polar(38, -55), "$k$", "above right")
    d.ball(polar(40, -55), "$m$", "right")
    d.pin((0, 0))
    d.angle((0, 0), -90, -55, "$θ$", radius=11)
    return d
