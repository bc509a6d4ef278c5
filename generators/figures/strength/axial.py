"""Bars under axial load."""

from generators.figures.kit import Drawing, fit, scale, spread


def rigid_bar_on_two_rods(
    load: float,
    load_arm: float,
    steel_arm: float,
    steel_length: float,
    bronze_arm: float,
    bronze_length: float,
) -> Drawing:
    """Draw a hinged rigid bar held by a steel rod and a bronze rod."""
    d = Drawing()
    hinge, steel, bronze, end = spread(
        [steel_arm, bronze_arm - steel_arm, load_arm - bronze_arm], 90, least=22
    )
    tall = scale(26, steel_length, bronze_length)
    for x, name, length in ((steel, "Steel", steel_length), (bronze, "Bronze", bronze_length)):
        top = (x, tall * length)
        d.line((x, 0), top, style="thick")
        d.fixed(top, "above", 8)
        d.label_line((x, 0), top, f"{name}\n{length}", "right")
    d.bar((hinge, 0), (end, 0), width=3)
    d.pin_support((hinge, 0), "A", "left")
    d.pin((steel, 0))
    d.pin((bronze, 0))
    d.force((end, 1.5), "down", load)
    for row, (x, arm) in enumerate(((steel, steel_arm), (bronze, bronze_arm), (end, load_arm))):
        d.hdim((hinge, -2), (x, -2), arm, y=-10 - 6 * row)
    return d


def rotating_rod() -> Drawing:
    """Draw a rod that rotates about an axis across it."""
    d = Drawing()
    d.line((0, -14), (0, 16), style="centre")
    d.bar((0, 0), (65, 0), width=3.5)
    d.curve([(-5, 12), (-4, 10.6), (0, 9.8), (4, 10.6), (5, 12)])
    d.arrowhead((5.3, 12.8), 65)
    d.label((6, 12), "$ω$", "right")
    d.label((0, 16), "Axis")
    d.hdim((0, -2), (65, -2), "$l$", y=-10)
    return d


def wall_bracket(
    height: float, distance_c: float, distance_d: float, load_c: float, load_d: float
) -> Drawing:
    """Draw a level boom held to a wall by ties at its loaded joints C and D."""
    d = Drawing()
    a, b, c, e = fit([(0, height), (0, 0), (distance_c, 0), (distance_d, 0)], 80, 36)
    for start, end in ((b, c), (c, e), (a, c), (a, e)):
        d.link(start, end)
    d.pin_support(a, side="left")
    d.pin_support(b, side="left")
    d.label(a, "A", "above right")
    d.label(b, "B", "above right")
    for joint, name, load in ((c, "C", load_c), (e, "D", load_d)):
        d.label(joint, name, "below left")
        d.force(joint, "down", load, length=10, pull=True)
    d.vdim(b - (8, 0), a - (8, 0), height, x=-14)
    d.hdim(b - (0, 5), c - (0, 16), distance_c, y=-21)
    d.hdim(b - (0, 5), e - (0, 16), distance_d, y=-28)
    return d


def two_rods_between_walls(
    load: float,
    steel_diameter: float,
    steel_length: float,
    aluminium_diameter: float,
    aluminium_length: float,
) -> Drawing:
    """Draw steel and aluminium rods between two walls, loaded at their joint."""
    d = Drawing()
    left, joint, right = spread([steel_length, aluminium_length], 95, least=36)
    k = scale(13, steel_diameter, aluminium_diameter)
    for start, end, name, diameter, length in (
        (left, joint, "Steel", steel_diameter, steel_length),
        (joint, right, "Aluminium", aluminium_diameter, aluminium_length),
    ):
        d.bar((start, 0), (end, 0), width=k * diameter, fill="white")
        d.label(((start + end) / 2, 7), f"{name}\nØ{diameter}")
        d.hdim((start, -7), (end, -7), length, y=-16)
    d.fixed((left, 0), "left", 20)
    d.fixed((right, 0), "right", 20)
    d.force((joint, 0), "left", load, pull=True)
    return d


def bar_with_gap(length: float, gap: float) -> Drawing:
    """Draw a fixed bar with a gap between its free end and a wall."""
    d = Drawing()
    d.bar((0, 0), (70, 0), width=6)
    d.fixed((0, 0), "left", 16)
    d.fixed((74, 0), "right", 16)
    d.hdim((0, -8), (70, -3), length, y=-14)
    d.leader((72, 2), f"Gap {gap}", 115, 11)
    return d
