"""Stress raisers and their remedies."""

from generators.figures.kit import Drawing, Point, arc_points


def _draw_round_part(d: Drawing, at: Point, profile: list[Point], caption: str) -> None:
    """Draw a turned part about `at` from the upper half of its outline."""
    lower = [Point(p.x, -p.y) for p in reversed(profile)]
    d.polygon([at + p for p in profile + lower], fill="light")
    d.line(at - (21, 0), at + Point(21, 0), style="centre")
    d.text(at - (0, 12), caption)


def _points(*places: tuple[float, float]) -> list[Point]:
    return [Point(*place) for place in places]


def remedies() -> Drawing:
    """Draw a fillet, a relief groove, additional holes and a reduced shank."""
    d = Drawing()
    fillet = _points((-18, 8), *arc_points((4, 8), 4, 180, 270), (18, 4))
    _draw_round_part(d, Point(0, 0), fillet, "Fillet")
    groove = _points((-18, 8), *arc_points((-4.5, 8), 2.5, 180, 360), (0, 8), (0, 4), (18, 4))
    _draw_round_part(d, Point(52, 0), groove, "Relief groove")
    d.rect((-18, -37), (18, -21), fill="light")
    for x, radius in ((-8, 2), (0, 4), (8, 2)):
        d.circle((x, -29), radius, fill="white")
    d.text((0, -41), "Additional holes")
    thread = [(4 + tooth, 5.5 if tooth % 2 else 3.8) for tooth in range(15)]
    shank = _points((-18, 8), (-13, 8), *arc_points((-11, 5.8), 2, 180, 270), *thread)
    _draw_round_part(d, Point(52, -29), shank, "Reduced shank")
    return d
