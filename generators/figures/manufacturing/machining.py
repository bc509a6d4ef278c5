"""Cutting forces, feed marks, milling and tool wear."""

from math import cos, degrees, sqrt

from generators.figures.kit import Drawing, Point, polar


def merchant_circle(
    rake: float,
    shear_angle: float,
    cutting_force: float,
    thrust_force: float,
    shear_force: float,
    friction_force: float,
) -> Drawing:
    """Draw Merchant's circle of cutting forces."""
    d = Drawing()
    k = 56 / abs(Point(cutting_force, thrust_force))
    tip, end = Point(0, 0), Point(-k * cutting_force, -k * thrust_force)
    face, plane = 90 - degrees(rake), 180 - degrees(shear_angle)
    d.polygon([tip, polar(20, face), polar(20, face) + Point(13, -2), polar(17, 8)], fill="light")
    d.text((10, 9), "Tool")
    d.circle(end / 2, 28, style="thin")
    for corner, first, second in (
        (Point(end.x, 0), "$F_c$", "$F_t$"),
        (polar(k * shear_force, plane), "$F_s$", "$F_n$"),
        (polar(k * friction_force, face + 180), "$F$", "$N$"),
    ):
        d.arrow(tip, corner, first)
        d.arrow(corner, end, second)
    d.arrow(tip, end, "$R$", style="thick")
    d.line(tip, (0, 23), style="centre")
    d.angle(tip, plane, 180, "$φ$", radius=14)
    d.label((0, 23), f"Rake $α$ = {rake}", "above right")
    return d


def feed_marks(approach_angle: float, feed: float) -> Drawing:
    """Draw the feed marks that a sharp tool leaves."""
    d = Drawing()
    lead = degrees(approach_angle)
    # The tool feeds to the left; the end edge is drawn at a nominal angle, which is what is asked.
    main, trail = polar(30, 180 - lead), polar(42, 17)
    shoulder = polar(17, 180 - lead)
    run = 28
    rise = run * trail.y / trail.x
    back = rise * cos(approach_angle) / sqrt(1 - cos(approach_angle) ** 2)
    pitch = run + back
    marks = [p for n in range(2) for p in ((n * pitch + run, rise), ((n + 1) * pitch, 0))]
    work = [(-32, shoulder.y), shoulder, (0, 0), *marks, (2 * pitch, -10), (-32, -10)]
    d.polygon(work, fill="light")
    d.polygon([(0, 0), trail, (trail.x, main.y), main], fill="white", style="thick")
    d.text((8, 0.7 * main.y), "Tool")
    d.text((2 * pitch - 8, -6), "Work")
    d.line((-22, 0), (pitch, 0), style="thin")
    d.angle((0, 0), 180 - lead, 180, approach_angle, radius=7)
    d.angle((0, 0), 0, 17, "$C_e$", radius=18)
    d.arrow((20, main.y + 4), (4, main.y + 4), "Feed", side="above")
    d.hdim((pitch, 0), (2 * pitch, 0), feed, y=-16)
    d.text((-20, -16), "Not to scale", small=True)
    return d


def slab_milling(length: float, depth: float, cutter_diameter: float) -> Drawing:
    """Draw a slab-milling cutter and its workpiece."""
    d = Drawing()
    start = -sqrt(5 * (28 - 5))
    d.rect((0, -10), (60, 5), fill="light")
    d.line((0, 0), (60, 0), style="dashed")
    d.circle((start, 14), 14, style="thick")
    d.circle((60, 14), 14, style="dashed")
    d.dot((start, 14), "Start")
    d.dot((60, 14), "Finish")
    d.arrow((15, 18), (35, 18), "Feed", side="above")
    d.leader(polar(14, 60, (start, 14)), f"Diameter {cutter_diameter}", 45, 6)
    d.hdim((0, -10), (60, -10), length, y=-17)
    d.vdim((60, 0), (60, 5), depth, x=79)
    return d


def tool_wear() -> Drawing:
    """Draw the wear of a cutting tool."""
    d = Drawing()
    crater = [(6, 28), (8, 26.4), (11.5, 25.8), (15, 26.4), (17, 28)]
    d.polygon([(2, 28), *crater, (32, 28), (32, 4), (7, 4), (2, 20)], fill="light")
    d.polyline([(2, 28), (-0.5, 28), (2, 20)], style="dashed")
    d.line((2, 28), (2, 20), style="heavy")
    d.leader((11.5, 25.8), "Crater, on the rake face", 80, 10)
    d.leader((2, 22), "Flank\nwear land", 215, 8)
    d.text((19, 14), "Tool")
    g = d.axes((0, 10), (0, 10), "Cutting time", "Flank wear", size=(55, 36), at=(52, 0))
    g.curve([(0, 0), (0.6, 1.9), (1.6, 3), (4, 4), (7, 5.2), (8.3, 6.6), (9.3, 9.5)])
    for x in (1.6, 7):
        g.line([(x, 0), (x, 9)], style="dashed")
    for x, name in ((0.8, "I"), (4.3, "II"), (7.8, "III")):
        d.text(g(x, 8.4), name)
    return d
