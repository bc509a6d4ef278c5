"""Band and block brakes."""

from math import degrees

from generators.figures.kit import Drawing, Point, arc_points, polar, spread

RADIUS = 18


def _draw_banded_drum(d: Drawing, start: float, wrap: float) -> tuple[Point, Point]:
    """Draw a drum and its arc of contact, and return the two points where the band leaves."""
    end = start + degrees(wrap)
    d.circle((0, 0), RADIUS - 0.6, fill="white")
    d.arc((0, 0), RADIUS, start, end, style="thick")
    ends = polar(RADIUS, start), polar(RADIUS, end)
    for point in ends:
        d.line((0, 0), point, style="thin")
    d.angle((0, 0), start, end, wrap, radius=5)
    d.dot((0, 0))
    return ends


def pulled_band(tight_tension: float, drum_diameter: float, wrap: float) -> Drawing:
    """Draw a band round a drum, with its tight-side tension and angle of wrap."""
    d = Drawing()
    start = 90 - degrees(wrap) / 2
    right, left = _draw_banded_drum(d, start, wrap)
    anchor, free = polar(26, 270 - start, left), polar(18, start - 90, right)
    d.line(left, anchor, style="thick")
    d.fixed(anchor, 270 - start, 9)
    d.line(right, free, style="thick")
    d.force(free, start - 90, tight_tension, length=10, pull=True)
    d.moment((0, 0), "Rotation", radius=RADIUS + 4, sweep=50)
    d.leader(polar(RADIUS - 0.6, 40), f"Drum, diameter\n{drum_diameter}", 30, 10)
    return d


def band_with_lever(
    force: float, force_arm: float, band_arm: float, drum_radius: float, wrap: float
) -> Drawing:
    """Draw a simple band brake and its lever."""
    d = Drawing()
    right, left = _draw_banded_drum(d, 0, wrap)
    leaving = degrees(wrap) + 90
    anchor = polar(12.5, leaving, left)
    d.line(left, anchor, style="thick")
    d.fixed(anchor, leaving, 5)
    _, band, end = spread([band_arm, force_arm - band_arm], 80, least=22)
    pivot, joint, tip = (RADIUS - band, -36), (RADIUS, -36), (RADIUS - band + end, -36)
    d.bar(pivot, tip)
    d.line(right, joint, style="thick")
    d.pin(joint)
    d.pin_support(pivot)
    d.label(pivot, "O", "left", gap=3)
    d.force((tip[0], -34.8), "down", force)
    d.hdim((pivot[0], -44), joint, band_arm, y=-50)
    d.hdim((pivot[0], -44), tip, force_arm, y=-57)
    d.leader(polar(RADIUS - 0.6, 40), f"Drum, radius {drum_radius}", 30, 10)
    return d


def single_block(force: float, force_arm: float, block_arm: float, drum_diameter: float) -> Drawing:
    """Draw a single-block brake and its lever."""
    d = Drawing()
    _, block, end = spread([block_arm, force_arm - block_arm], 90, least=30)
    pivot, level = (-block, RADIUS), RADIUS + 7
    d.pulley((0, 0), RADIUS)
    face = arc_points((0, 0), RADIUS, 67.5, 112.5)
    d.polygon([*face, (face[-1][0], level), (face[0][0], level)], fill="grey")
    d.line(pivot, (-block, level), (end - block, level), style="heavy")
    d.line(pivot, (16, RADIUS), style="centre")
    d.pin_support(pivot)
    d.label(pivot, "O", "left", gap=3)
    d.force((end - block, level), "down", "", length=19)
    d.label((end - block, level + 6), force, "right")
    d.hdim((-block, level), (0, level), block_arm, y=level + 7)
    d.hdim((-block, level), (end - block, level + 14), force_arm, y=level + 14)
    d.moment((0, 0), "", clockwise=True, radius=11, side="below", sweep=100)
    d.leader(polar(RADIUS, -20), f"Diameter {drum_diameter}", -20, 8)
    return d


def band_element() -> Drawing:
    """Draw the forces on a small element of a band that slips on its drum."""
    d = Drawing()
    radius, left, right = 32, 112, 68
    d.arc((0, 0), radius, right, left, style="heavy")
    for angle in (left, right):
        d.line((0, 0), polar(radius, angle), style="dashed")
    d.angle((0, 0), right, left, "$dϕ$")
    d.force(polar(radius, left), left + 90, "$T + dT$", length=16, pull=True)
    d.force(polar(radius, right), right - 90, "$T$", pull=True)
    d.force((0, radius), "up", "$dN$", pull=True)
    d.arrow((-5, radius - 3), (5, radius - 3), "$μ$ $dN$", side="below")
    d.text((0, -5), "Element of the band")
    return d
