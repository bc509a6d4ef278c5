"""Tanks of liquid at rest, in motion and draining."""

from math import degrees, sqrt

from generators.figures.kit import Drawing, arc_points, polar, scale


def _open_tank(width: float, height: float, level: float) -> Drawing:
    d = Drawing()
    d.polyline([(0, height), (0, 0), (width, 0), (width, height)], style="thick")
    d.liquid((0, level), (width, level))
    return d


def compound_manometer(oil: float, water: float, length: float, slope: float) -> Drawing:
    """Draw a closed tank of air, oil and water with an inclined mercury manometer."""
    d = Drawing()
    d.rect((0, 22), (26, 36), fill="light", style="thin")
    d.polyline([(17, 10), (0, 10), (0, 46), (26, 46), (26, 10), (20, 10)], style="thick")
    for y, name in ((41, "Air"), (29, "Oil"), (16, "Water")):
        d.text((13, y), name)
    tilt = degrees(slope)
    foot = polar(-7 / polar(1, tilt).y, tilt, (42, 0))
    top = polar(36, tilt, (42, 0))
    d.pipe([(18.5, 10), (18.5, 0)], width=3)
    d.pipe([(18.5, 0), (18.5, -7), foot, top], width=3, fill="grey")
    d.pipe([top, polar(9, tilt, top)], width=3)
    d.line((20, 0), (68, 0), style="dashed")
    d.angle((42, 0), 0, tilt, slope, radius=16)
    d.dimension((42, 0), top, length, offset=6)
    d.vdim((0, 22), (0, 36), oil, x=-7)
    d.vdim((17, 0), (0, 22), water, x=-7)
    d.label((24, -8.5), "Mercury", "below")
    return d


def curved_gate(radius: float, depth: float) -> Drawing:
    """Draw a quarter-circle gate that forms the lower corner of a tank."""
    d = Drawing()
    r = 22
    top = min(max(r * depth / radius, 12), 30)
    d.liquid((-28, top), (r, top), "Water")
    d.ground((r, 0), (r, top + 4), "right")
    d.ground((-28, -r), (0, -r))
    d.polyline(arc_points((0, 0), r, -90, 0), style="heavy")
    d.line((0, -r), (0, 0), (r, 0), style="dashed")
    d.dot((r, 0), "A", "below right")
    d.dot((0, -r), "B", "below right")
    d.vdim((0, -r), (0, 0), radius, x=-8)
    d.vdim((r + 3, 0), (r + 3, top), depth, x=r + 11)
    return d


def block_at_interface(above: float, below: float) -> Drawing:
    """Draw a block that floats across the interface of two liquids."""
    d = _open_tank(66, 52, 48)
    k = scale(28, above + below)
    level = k * below + 7
    d.rect((0, 0), (66, level), fill="light", style="thin")
    d.rect((12, 7), (34, 35), fill="grey")
    d.vdim((34, level), (34, 35), above, x=42)
    d.vdim((34, 7), (34, level), below, x=42)
    return d


def moving_tank(length: float, height: float, depth: float) -> Drawing:
    """Draw a part-filled tank that is about to be accelerated."""
    level = 26 * depth / height
    d = _open_tank(60, 26, level)
    d.hdim((0, 0), (60, 0), length, y=-7)
    d.vdim((0, 0), (0, 26), height, x=-7)
    d.vdim((60, 0), (60, level), depth, x=67)
    d.arrow((22, 31), (38, 31), "$a$")
    return d


def spinning_tank(diameter: float, height: float, depth: float) -> Drawing:
    """Draw a part-filled cylinder with the axis about which it will spin."""
    level = 42 * depth / height
    d = _open_tank(30, 42, level)
    d.line((15, -3), (15, 49), style="centre")
    d.label((15, 49), "Axis")
    d.hdim((0, 0), (30, 0), f"Ø {diameter}", y=-10)
    d.vdim((0, 0), (0, 42), height, x=-7)
    d.vdim((30, 0), (30, level), depth, x=37)
    return d


def siphon(drop: float) -> Drawing:
    """Draw a siphon with the drop from the tank's surface to its outlet."""
    d = _open_tank(32, 20, 15)
    d.pipe([(12, 5), (12, 34), (44, 34), (44, -8)], width=3, fill="white")
    d.arrow((44, -9), (44, -16))
    d.line((33, 15), (41, 15), style="dashed")
    d.vdim((46, 15), (46, 34), "$h$", x=54)
    d.vdim((46, -8), (46, 15), drop, x=54)
    return d


def tank_with_jet() -> Drawing:
    """Draw a jet that falls to the ground from a hole in a tank."""
    d = _open_tank(26, 44, 40)
    d.ground((-4, 0), (68, 0))
    reach = 2 * sqrt(10 * 30)
    d.curve([(26 + reach * i / 10, 30 - 0.3 * i * i) for i in range(11)], style="dashed")
    d.dot((26, 30))
    d.vdim((0, 0), (0, 40), "$H$", x=-8)
    d.vdim((26, 30), (26, 40), "$h$", x=36)
    return d


def tank_with_ports(
    tank: float, inlet: float, inlet_speed: float, feed: float, outlet: float, outlet_speed: float
) -> Drawing:
    """Draw a tank with two inlets and one outlet."""
    d = _open_tank(36, 34, 24)
    d.pipe([(-14, 10), (0.5, 10)], width=4, fill="white")
    d.pipe([(35.5, 5), (50, 5)], width=4, fill="white")
    d.pipe([(24, 42), (24, 31)], width=4)
    d.force((-15, 10), "right", f"Ø {inlet}\n{inlet_speed}", length=8)
    d.force((51, 5), "right", f"Ø {outlet}\n{outlet_speed}", length=8, pull=True)
    d.force((24, 43), "down", feed, length=7)
    d.hdim((0, 0), (36, 0), f"Ø {tank}", y=-8)
    return d
