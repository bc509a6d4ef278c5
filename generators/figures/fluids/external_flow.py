"""Boundary layers."""

from generators.figures.kit import Drawing


def separation() -> Drawing:
    """Draw a boundary layer as it separates from a surface."""
    d = Drawing()
    d.ground((-6, 0), (98, 0))
    # Pohlhausen's quartic profiles; a shape factor of -12 has no slope at the wall.
    for x, height, shape, caption in (
        (0, 16, 0, "Attached"),
        (36, 22, -12, "S: separation"),
        (74, 29, -36, "Reversed flow"),
    ):
        shares = [n / 20 for n in range(21)]
        profile = [
            (x + 17 * (2 * s - 2 * s**3 + s**4 + shape * s * (1 - s) ** 3 / 6), height * s)
            for s in shares
        ]
        d.line((x, 0), (x, height), style="thin")
        d.polyline(profile, style="thick")
        for tip in profile[4::4]:
            if abs(tip[0] - x) > 2.5:
                d.arrow((x, tip[1]), tip, style="thin")
        d.text((x + 4, -6), caption)
    d.curve([(-6, 15.2), (0, 16), (36, 22), (74, 29), (98, 34)], style="dashed")
    d.dot((36, 0))
    d.arrow((4, 30), (40, 30), "Flow, with pressure rising")
    return d
