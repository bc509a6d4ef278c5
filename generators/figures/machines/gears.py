"""A spur tooth, and the line of action of a pair."""

from math import acos, cos, degrees, radians, sin, sqrt, tan

from generators.figures.kit import Drawing, Point, arc_points, polar


def _involute(angle: float) -> float:
    """Return tan(angle) − angle in degrees, for an angle in radians."""
    return degrees(tan(angle) - angle)


def tooth_chord(teeth: int) -> Drawing:
    """Draw a spur tooth with its chordal thickness and its height above the chord."""
    return _draw_tooth(teeth, show_thickness=True)


def tooth_height(teeth: int) -> Drawing:
    """Draw a spur tooth with only its height above the chord dimensioned."""
    return _draw_tooth(teeth, show_thickness=False)


def _draw_tooth(teeth: int, show_thickness: bool) -> Drawing:
    """Draw a spur tooth and the chord across it at the pitch circle.

    Drawn as if the gear had few teeth, so that the chord stands clear of the pitch circle.
    """
    d = Drawing()
    pitch, root, tip, half, phi = 50.0, 39.0, 61.0, 15.0, radians(24)
    base = pitch * cos(phi)
    radii = [base + (tip - base) * step / 12 for step in range(13)]
    flank = [(r, half + _involute(phi) - _involute(acos(min(1, base / r)))) for r in radii]
    flank.insert(0, (root, flank[0][1]))
    foot, top = flank[0][1], flank[-1][1]
    d.polyline(
        [
            *arc_points((0, 0), root, 52, 90 - foot),
            *(polar(r, 90 - turn) for r, turn in flank),
            *arc_points((0, 0), tip, 90 - top, 90 + top),
            *(polar(r, 90 + turn) for r, turn in reversed(flank)),
            *arc_points((0, 0), root, 90 + foot, 128),
        ],
        style="thick",
    )
    d.arc((0, 0), pitch, 54, 126, style="centre")
    left, right = polar(pitch, 90 + half), polar(pitch, 90 - half)
    d.line(left, right, style="thin")
    d.dot(left, "A", "above left")
    d.dot(right, "B", "below left")
    if show_thickness:
        d.hdim(left, right, "$w$", y=tip + 6)
    d.vdim(right, (0, tip), "$h$", x=34)
    d.leader(polar(pitch, 120), "Pitch circle", 130)
    d.text((0, 30), f"{teeth} teeth (not to scale)", small=True)
    return d


def _draw_mesh(*, with_radii: bool) -> Drawing:
    """Draw the line of action of two gears; `with_radii` names the sides of its triangles.

    Not to scale: the teeth are made deep, to part the points on the line.
    """
    d = Drawing()
    phi, addendum = 25, 6
    pitch_point = Point(0, 0)
    for sense, radius, name, foot in ((-1, 38, "Pinion", "M"), (1, 52, "Gear", "N")):
        centre, facing = Point(sense * radius, 0), 90 + 90 * sense
        base, reach = radius * cos(radians(phi)), radius * sin(radians(phi))
        sweep = 1500 / radius
        d.arc(centre, radius, facing - sweep, facing + sweep, style="centre")
        d.arc(centre, radius + addendum, facing - sweep, facing + sweep)
        tangent = polar(sense * reach, 90 - phi)
        d.line(centre, tangent, style="thin")
        d.dot(centre, f"{name} centre", "below" if sense > 0 else "above")
        d.dot(tangent, foot, "above right" if sense > 0 else "below left")
        end = polar(-sense * (sqrt((radius + addendum) ** 2 - base**2) - reach), 90 - phi)
        d.line(pitch_point, end, style="heavy")
        d.line(pitch_point, tangent, style="thin")
        d.line(pitch_point, centre, style="centre")
        d.dot(end, "K" if sense > 0 else "L", "left" if sense > 0 else "right")
        if with_radii:
            letter, outer, inner = ("R", "above", "below") if sense > 0 else ("r", "below", "above")
            d.line(centre, end, style="dashed")
            d.label_line(centre, end, f"${letter}_a$", inner)
            d.label_line(centre, tangent, f"${letter}$ cos $ϕ$", outer)
            d.label(centre * 0.45, f"${letter}$", outer)
            d.angle(centre, pitch_point, tangent, "$ϕ$", radius=13)
            d.right_angle(tangent, centre, pitch_point)
    d.dot(pitch_point, "P", "below right")
    d.text(
        (7, -38),
        "Full arcs: addendum circles. Chain arcs: pitch circles. Not to scale.",
        small=True,
    )
    return d


def line_of_action(approach: float, recess: float) -> Drawing:
    """Draw the line of action of two gears, with the paths of approach and recess."""
    d = _draw_mesh(with_radii=False)
    d.text((7, -33), f"Approach KP = {approach}; recess PL = {recess}")
    return d


def contact_triangles() -> Drawing:
    """Draw the right-angled triangles from which the path of contact is derived."""
    d = _draw_mesh(with_radii=True)
    d.text((7, -33), "Path of approach KP; path of recess PL")
    return d
