"""Dry friction."""

from math import degrees

from generators.figures.kit import Drawing, Point, along, polar


def ladder(angle: float) -> Drawing:
    """Draw a ladder that leans on a wall."""
    d = Drawing()
    foot, top = Point(0, 0), polar(50, degrees(angle))
    d.ground((-14, 0), (top.x, 0))
    d.ground((top.x, 0), top + Point(0, 5))
    d.line(foot, top, style="heavy")
    d.label(foot, "A", "above left")
    d.label(top, "B", "above left")
    d.label((top.x + 3, top.y / 2), "Smooth wall", "right")
    d.label((top.x / 2 - 7, -3), "Rough floor", "below")
    d.angle(foot, 0, degrees(angle), angle, radius=7)
    return d


def ladder_forces(angle: float) -> Drawing:
    """Draw the free-body diagram of the ladder."""
    d = Drawing()
    foot, top = Point(0, 0), polar(50, degrees(angle))
    d.line(foot, top, style="heavy")
    d.force(foot, "up", "$N_A$")
    d.force(foot, "right", "$μN_A$")
    d.force(top, "left", "$N_B$")
    d.force(along(foot, top), "down", "$W$", pull=True)
    d.force(along(foot, top, 0.75), "down", "$P$", pull=True)
    d.dimension(foot, along(foot, top, 0.75), "$s$", offset=6)
    return d


def tied_block(upper_mass: float, lower_mass: float) -> Drawing:
    """Draw a block under another that is held by a cord."""
    d = Drawing()
    d.ground((0, 0), (76, 0))
    d.ground((0, 26), (0, 0))
    d.block((40, 6), f"B, {lower_mass}", width=36, height=12)
    d.block((40, 17), f"A, {upper_mass}", width=22, fill="white")
    d.line((0, 17), (29, 17))
    d.label((14, 17), "Cord")
    d.force((58, 6), "right", "$P$", length=14, pull=True)
    return d


def pulled_block_forces(slope: float) -> Drawing:
    """Draw the free-body diagram of a block that is about to be pulled up an incline."""
    d = Drawing()
    rise = degrees(slope)
    foot, base = Point(0, 0), polar(42, rise)
    centre = polar(5, rise + 90, base)
    front = polar(8, rise, centre)
    d.line((24, 0), foot, polar(70, rise), style="thin")
    d.angle(foot, 0, rise, "$α$", radius=12)
    d.block(centre, "", angle=rise)
    d.force(centre, "down", "$W$", length=20, pull=True)
    d.force(base, rise + 90, "$N$", length=15)
    d.force(polar(-8, rise, polar(1.5, rise + 90, base)), rise + 180, "$μN$", pull=True)
    d.force(front, rise + 25, "$P$", length=22, pull=True)
    d.line(front, polar(20, rise, front), style="dashed")
    d.angle(front, rise, rise + 25, "$θ$", radius=13)
    d.text((38, -6), "Block about to move up the plane under the pull", small=True)
    return d
