"""Transmission shafts."""

from math import hypot

from generators.figures.kit import Drawing, number, scale, spread


def two_gears(
    span: float, gear_positions: tuple[float, ...], pitch_diameters: tuple[float, ...]
) -> Drawing:
    """Draw a shaft that carries two gears between its bearings."""
    d = Drawing()
    first, second = gear_positions
    lengths = [first, second - first, span - second]
    stations = spread(lengths, 100, 22)
    d.bar((-5, 0), (105, 0))
    d.bearing((0, 0), "A", bore=2.4)
    d.bearing((100, 0), "B", bore=2.4)
    k = scale(16, *pitch_diameters)
    for x, diameter, name in zip(stations[1:3], pitch_diameters, "CD", strict=True):
        d.rect((x - 2, -k * diameter), (x + 2, k * diameter), fill="grey")
        d.label((x, k * diameter), name)
    feet = (-8, -k * pitch_diameters[0], -k * pitch_diameters[1], -8)
    for at, length in enumerate(lengths):
        ends = (stations[at], feet[at]), (stations[at + 1], feet[at + 1])
        d.hdim(*ends, f"{number(1000 * length)} mm", y=-24)
    return d


def two_plane_moments(
    span: float,
    gear_positions: tuple[float, ...],
    vertical_a: float,
    vertical_b: float,
    horizontal_a: float,
    horizontal_b: float,
) -> Drawing:
    """Draw the bending moments in two planes and their resultant, all to one scale."""
    d = Drawing()
    first, second = gear_positions
    vertical = (vertical_a * first, vertical_b * (span - second))
    horizontal = (horizontal_a * first, horizontal_b * (span - second))
    # Each plane's moment is linear between the gears, so their resultant is curved there.
    resultant = [
        hypot(*(at_c + (at_d - at_c) * step / 20 for at_c, at_d in (vertical, horizontal)))
        for step in range(21)
    ]
    k = scale(18, *resultant)
    left, right = 90 * first / span, 90 * second / span
    base = 0.0
    for title, moments in (
        ("Vertical plane\n$M_V$ (N·m)", vertical),
        ("Horizontal plane\n$M_H$ (N·m)", horizontal),
        ("Resultant\n$M$ (N·m)", resultant),
    ):
        base -= k * max(0, *moments) + 10
        pitch = (right - left) / (len(moments) - 1)
        between = [(left + at * pitch, base + k * moment) for at, moment in enumerate(moments)]
        d.polygon([(0, base), *between, (90, base)], fill="light")
        d.text((-4, base), title, "left")
        for (x, y), moment in ((between[0], moments[0]), (between[-1], moments[-1])):
            d.line((x, base), (x, y), style="thin")
            d.label((x, y), number(moment), "above" if moment > 0 else "below")
        base += k * min(0, *moments)
    for x, name in zip((0, left, right, 90), "ACDB", strict=True):
        d.label((x, base), name, "below")
    return d
