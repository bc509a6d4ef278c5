"""Bodies at rest: cylinders, frames, levers, crates and trusses."""

import math

from generators.figures.kit import Drawing, Point, fit, polar


def cylinders_in_channel(lower_diameter: float, upper_diameter: float, width: float) -> Drawing:
    """Draw two cylinders that rest in a channel."""
    d = Drawing()
    size = 44 / width
    low, high = lower_diameter / 2 * size, upper_diameter / 2 * size
    a = Point(low, low)
    b = Point(44 - high, low + math.sqrt((low + high) ** 2 - (44 - low - high) ** 2))
    top = b.y + high + 2
    d.ground((0, top), (0, 0), "left")
    d.ground((0, 0), (44, 0), "below")
    d.ground((44, 0), (44, top), "right")
    for centre, radius, text in (
        (a, low, f"A\nØ{lower_diameter}"),
        (b, high, f"B\nØ{upper_diameter}"),
    ):
        d.circle(centre, radius, fill="light")
        d.text(centre, text)
    d.hdim((0, -2), (44, -2), width, y=-9)
    return d


def roller_at_kerb() -> Drawing:
    """Draw a roller against a step."""
    d = Drawing()
    d.circle((0, 18), 18, fill="light")
    d.ground((-24, 0), (14.4, 0), "below")
    d.polygon([(14.4, -2), (14.4, 7.2), (34, 7.2), (34, -2)], hatch=True)
    d.radius((0, 18), 18, "$R$", 140)
    d.dot((0, 18))
    d.vdim((34, 0), (34, 7.2), "$h$", x=40)
    return d


def propped_boom() -> Drawing:
    """Draw a boom held by a pinned link, with a roller on its tip."""
    d = Drawing()
    d.bar((0, 0), (60, 0))
    d.pin_support((0, 0), "", "left")
    d.link((0, -22), (34, 0))
    d.pin_support((0, -22), "", "left")
    d.pin((0, 0))
    for at, name, side in (
        ((2, 1), "A", "above"),
        ((34, 1), "B", "above"),
        ((1, -23), "D", "below right"),
        ((60, 0), "C", "right"),
    ):
        d.label(at, name, side)
    d.force((60, 1.2), "down", "$P$")
    return d


def boom_option(variant: str) -> Drawing:
    """Draw a free-body diagram of the boom."""
    d = Drawing()
    d.bar((0, 0), (30, 0), width=1.6)
    d.force((30, 0.8), "down", "$P$", length=9)
    d.force((17, -0.8), 90 if variant == "vertical-link" else 33, "$F_B$", length=11)
    if variant != "no-horizontal":
        d.force((0, 0), "left", "$A_x$", length=7, pull=True)
    if variant != "no-vertical":
        d.force((0, 0.8), "down", "$A_y$", length=9)
    if variant == "pin-moment":
        d.moment((0, 0), "$M_A$", radius=4, side="below")
    return d


def loaded_plate(width: float, height: float, down: float, across: float, couple: float) -> Drawing:
    """Draw a plate under two forces and a couple."""
    d = Drawing()
    corner = fit([(0, 0), (width, height)], 56, 32)[1]
    d.rect((0, 0), corner, fill="light")
    d.dot((0, 0), "O", "below left")
    d.force(corner, "down", down)
    d.force((0, corner.y), "right", across)
    d.moment(corner / 2 - (0, 2), couple, radius=4)
    d.hdim((0, 0), (corner.x, 0), width, y=-9)
    d.vdim((corner.x, 0), corner, height, x=corner.x + 9)
    return d


def compound_lever(
    handle: float, short_arm: float, long_arm: float, jaw: float, hand: float
) -> Drawing:
    """Draw the two linked levers of a clamp."""
    d = Drawing()
    d.bar((30, 20), (90, 20))
    d.pin_support((30, 21.2), "", "above")
    d.label((29, 20), "A", "left")
    d.force((90, 21.2), "down", hand)
    d.bar((0, 0), (46, 0))
    d.pin_support((0, -1.2), "")
    d.label((-1, 0), "D", "left")
    d.link((46, 20), (46, 0))
    d.label((47, 18), "B", "below right")
    d.label((47, 0), "C", "right")
    d.circle((17, -4.2), 3, fill="grey")
    d.ground((11, -7.2), (23, -7.2), "below")
    d.leader((20, -4), "Work", -15, 6)
    d.hdim((30, 29), (46, 22), short_arm, y=33)
    d.hdim((30, 33), (90, 39), handle, y=42)
    d.hdim((0, -9), (17, -9), jaw, y=-15)
    d.hdim((0, -15), (46, -2), long_arm, y=-22)
    return d


def disc_with_hole(diameter: float, hole: float, offset: float) -> Drawing:
    """Draw a disc with an eccentric hole."""
    d = Drawing()
    size = 46 / diameter
    d.circle((0, 0), 23, fill="light")
    d.circle((offset * size, 0), hole / 2 * size, fill="white")
    d.dot((0, 0), "O", "left")
    d.dot((offset * size, 0))
    d.hdim((0, 0), (offset * size, 0), offset, y=-29)
    d.leader(polar(23, 135), f"Ø{diameter}", 135)
    d.leader(polar(hole / 2 * size, 60, (offset * size, 0)), f"Ø{hole}", 60, 18)
    return d


def pushed_crate(width: float, height: float, level: float) -> Drawing:
    """Draw a crate pushed by a level force."""
    d = Drawing()
    size = 42 / height
    d.rect((0, 0), (width * size, 42), fill="light")
    d.ground((-22, 0), (width * size + 14, 0), "below")
    d.force((0, level * size), "right", "$P$", length=10)
    d.vdim((-16, 0), (-16, level * size), level, x=-19)
    d.hdim((0, 42), (width * size, 42), width, y=48)
    d.vdim((width * size, 0), (width * size, 42), height, x=width * size + 9)
    return d


def friction_option(variant: str) -> Drawing:
    """Draw the friction force against the pull."""
    d = Drawing()
    graph = d.sketch("$P$", "$F$")
    graph.line(
        {
            "correct": [(0, 0), (0.5, 0.8), (0.5, 0.55), (0.95, 0.55)],
            "constant": [(0, 0.8), (0.5, 0.8), (0.5, 0.55), (0.95, 0.55)],
            "no-drop": [(0, 0), (0.5, 0.8), (0.95, 0.8)],
            "jump-up": [(0, 0), (0.4, 0.55), (0.4, 0.8), (0.95, 0.8)],
            "rising": [(0, 0), (0.5, 0.8), (0.5, 0.4), (0.95, 0.9)],
        }[variant]
    )
    return d


def rope_over_drum(slope: float, mass: float) -> Drawing:
    """Draw a block on an incline, tied over a fixed drum to a hanging mass."""
    d = Drawing()
    angle = math.degrees(slope)
    top = polar(58, angle)
    d.polygon([(0, 0), (top.x, 0), top])
    d.ground((-3, 0), (top.x, 0), "below")
    block = polar(4, angle + 90, polar(32, angle))
    drum = polar(63, angle)
    d.line(top, drum, style="thick")
    d.circle(drum, 4, fill="grey")
    d.line(block, polar(4, angle + 90, drum))
    d.block(block, width=14, height=8, angle=angle)
    d.label(polar(4, angle + 90, block), mass, "above left")
    d.line(drum + Point(4, 0), drum + Point(4, -16))
    d.block(drum + Point(4, -19), "$m$", width=7, height=7)
    d.leader(polar(4, 45, drum), "Fixed drum", 45)
    d.angle((0, 0), 0, angle, slope, radius=14)
    return d


def stacked_blocks() -> Drawing:
    """Draw one block on another, with the lower one pulled."""
    d = Drawing()
    d.ground((-26, 0), (34, 0), "below")
    d.block((0, 5), "B", width=36)
    d.block((0, 14), "A", height=8)
    d.force((18, 5), "right", "$P$", pull=True)
    return d


def warren_truss(panels: int, joint: int, load: float) -> Drawing:
    """Draw a Warren truss with verticals and two equal loads."""
    d = Drawing()
    bay = 88 / panels
    d.line((0, 0), (88, 0), style="thick")
    d.line((bay, 16), (88 - bay, 16), style="thick")
    d.polyline([(i * bay, 16 * (i % 2)) for i in range(panels + 1)], style="thick")
    for i in range(1, panels):
        d.link((i * bay, 0), (i * bay, 16))
    d.pin_support((0, 0))
    d.roller_support((88, 0))
    for i in (joint, panels - joint):
        d.force((i * bay, 0), "down", load, pull=True, length=9)
    return d


def ladder_with_cord() -> Drawing:
    """Draw a two-bar frame whose feet are tied by a cord."""
    d = Drawing()
    d.link((0, 0), (24, 32), "$L$", "above left")
    d.link((24, 32), (48, 0), "$L$", "above right")
    d.line((0, 0), (48, 0), style="thin")
    d.label((26, 0), "Cord", "below")
    d.pin_support((0, 0))
    d.roller_support((48, 0))
    d.force((24, 32), "down", "$P$")
    d.angle((0, 0), 0, 53, "$θ$")
    return d


def hinged_column() -> Drawing:
    """Draw two rigid bars in line, with a side spring at their joint."""
    d = Drawing()
    d.link((0, 0), (30, 0), "$a$", "above")
    d.link((30, 0), (72, 0), "$b$", "above")
    d.pin_support((0, 0))
    d.roller_support((72, 0))
    d.spring((30, 0), (30, -18), "$k$", "right")
    d.fixed((30, -18), "below")
    d.force((73, 0), "left", "$P$")
    return d


def equilateral_truss(load: float) -> Drawing:
    """Draw a truss of three equilateral triangles with a load at an upper joint."""
    d = Drawing()
    joints = {"A": (0, 0), "B": (17, 29.4), "C": (34, 0), "D": (51, 29.4), "E": (68, 0)}
    for start, end in zip("ABCDACB", "BCDECED", strict=True):
        d.link(joints[start], joints[end])
    for name, side in zip("ABCDE", ("left", "left", "below", "right", "right"), strict=True):
        d.label(joints[name], name, side)
    d.pin_support((0, 0))
    d.roller_support((68, 0))
    d.force(joints["B"], "down", load)
    return d


def block_on_cylinder() -> Drawing:
    """Draw a block balanced on a fixed half cylinder."""
    d = Drawing()
    d.arc((0, 0), 20, 0, 180, style="thick")
    d.ground((-26, 0), (26, 0), "below")
    d.rect((-12, 20), (12, 36), fill="light")
    d.radius((0, 0), 20, "$R$")
    d.vdim((12, 20), (12, 36), "$h$", x=20)
    return d
