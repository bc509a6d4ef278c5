"""Parts of reciprocating engines."""

from generators.figures.kit import Drawing, Point, polar


def piston_rings_and_skirt() -> Drawing:
    """Draw a piston with its rings and skirt."""
    d = Drawing()
    grooves = (-8, -15, -22)
    wall: list[tuple[float, float]] = [(22, 0)]
    for top in grooves:
        wall += [(22, top), (18, top), (18, top - 3.5), (22, top - 3.5)]
    wall += [(22, -56), (19, -56), (19, -32), (14, -28), (14, -7)]
    d.polygon(wall + [(-x, y) for x, y in reversed(wall)], hatch=True)
    for top in grooves:
        for side in (-1, 1):
            d.rect((18.6 * side, top), (22.4 * side, top - 3.5), fill="black")
    d.line((-19, -56), (19, -56), style="thin")
    d.circle((0, -39), 5)
    d.line((0, 3), (0, -59), style="centre")
    d.hdim((-22, 0), (22, 0), "$D$", y=6)
    d.vdim((-22, -56), (-22, -25.5), "Skirt $l_s$", x=-28)
    d.vdim((-22, -8), (-22, 0), "Top land $b_1$", x=-28)
    d.leader((-22, -20.2), "Land $b_2$", 180, 8)
    d.leader((22.4, -9.7), "Ring, $t_2$ high", 25, 8)
    centre = (52, -34)
    d.arc(centre, 18, -80, 260)
    d.arc(centre, 14.5, -80, 260)
    for angle in (-80, 260):
        d.line(polar(14.5, angle, centre), polar(18, angle, centre))
    d.hdim((66.5, -34), (70, -34), "$t_1$", y=-15)
    d.label((52, -53), "Free gap", "below")
    return d


def rocker_arm() -> Drawing:
    """Draw the rocker arm of an engine's valve gear."""
    d = Drawing()
    left, right = polar(38, 190), polar(38, -10)
    d.polygon(
        [left + Point(0, 2), (0, 6), right + Point(0, 2), right - (0, 2), (0, -6), left - (0, 2)]
    )
    d.circle((0, 0), 8, fill="white")
    d.circle((0, 0), 4.8, fill="grey")
    d.circle((0, 0), 3.6, fill="white")
    d.circle(left, 4.5, fill="white")
    d.pin(left)
    d.rect(right + Point(-1.2, -7), right + Point(1.2, 6), fill="light")
    d.rect(right + Point(-3.5, -3.5), right + Point(3.5, 3.5), fill="white")
    for end in (left, right):
        d.line((0, 0), end, style="centre")
    d.angle((0, 0), 190, 350, "$θ$", radius=12)
    d.force(left - (0, 4.5), 100, "$P$ (cam)")
    d.force(right - (0, 7), 80, "$W$ (valve)")
    d.force((0, 8), "down", "$R_F$")
    d.leader(polar(8, 50), "Boss, bush and pin", 50, 9)
    d.leader(polar(4.5, 110, left), "Roller in fork", 100, 9)
    d.leader(right + Point(1.2, 5), "Tappet", 40, 6)
    return d
