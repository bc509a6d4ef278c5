"""Oil films, sheared layers, wakes and other flows past walls."""

from math import pi, sin, sqrt

from generators.figures.kit import Drawing, polar


def plate_in_gap() -> Drawing:
    """Draw a thin plate that is pulled between two oils."""
    d = Drawing()
    d.ground((0, 0), (60, 0))
    d.ground((0, 26), (60, 26), "above")
    d.line((0, 10), (60, 10), style="heavy")
    d.force((60, 10), "right", "$U$", pull=True)
    d.text((36, 5), "$μ_1$")
    d.text((36, 18), "$μ_2$")
    d.dimension((14, 0), (14, 10), "$y$", offset=0)
    d.vdim((0, 0), (0, 26), "$h$", x=-7)
    return d


def disc_on_film() -> Drawing:
    """Draw a disc on a shaft above an oil film, in side view."""
    d = Drawing()
    d.rect((-26, 0), (26, 6), fill="light", style="thin")
    d.ground((-32, 0), (32, 0))
    d.rect((-26, 6), (26, 9), fill="grey")
    d.rect((-1.5, 9), (1.5, 24), fill="grey")
    d.text((0, 3), "Oil")
    d.label((0, 24), "$ω$")
    d.hdim((0, 9), (26, 9), "$R$", y=16)
    d.vdim((-26, 0), (-26, 6), "$h$", x=-37)
    return d


def two_layers(
    lower: float, upper: float, lower_mu: float, upper_mu: float, speed: float
) -> Drawing:
    """Draw two liquid layers under a moving plate."""
    d = Drawing()
    level = 32 * lower / (lower + upper)
    d.rect((0, 0), (60, level), fill="light", style="none")
    d.line((0, level), (60, level), style="thin")
    d.ground((0, 0), (60, 0))
    d.line((0, 32), (60, 32), style="heavy")
    d.force((60, 32), "right", speed, pull=True)
    d.text((30, level / 2), f"$μ$ = {lower_mu}")
    d.text((30, 16 + level / 2), f"$μ$ = {upper_mu}")
    d.vdim((0, 0), (0, level), lower, x=-7)
    d.vdim((0, level), (0, 32), upper, x=-7)
    return d


def falling_film() -> Drawing:
    """Draw a film of liquid on an inclined plane."""
    d = Drawing()
    top, lift = polar(64, 25), polar(9, 115)
    d.polygon([(0, 0), top, top + lift, lift], fill="light", style="none")
    d.line((0, 0), top, style="thick")
    d.line(lift, top + lift)
    d.line((0, 0), (40, 0), style="thin")
    d.angle((0, 0), 0, 25, "$θ$", radius=18)
    d.arrow(polar(40, 25, lift / 2), polar(22, 25, lift / 2))
    d.dimension(top, top + lift, "$h$", offset=-5)
    d.force((70, 16), "down", "$g$", pull=True)
    return d


def half_body() -> Drawing:
    """Draw the half-body that a source forms in a uniform stream."""
    d = Drawing()
    angles = [0.3 + (pi - 0.31) * i / 40 for i in range(41)]
    upper = [polar(6 * (pi - a) / sin(a), a * 180 / pi) for a in angles]
    d.polyline([*upper, *((p.x, -p.y) for p in reversed(upper))], style="thick")
    d.dot((0, 0), "O", "right")
    d.dot((-6, 0), "S", "left")
    for y in (-14, -7, 0, 7, 14):
        d.arrow((-32, y), (-20, y))
    d.label((-26, 15), "$U$")
    return d


def wake(speed: float, centre: float, half: float) -> Drawing:
    """Draw the velocity profiles ahead of a cylinder and in its wake."""
    d = Drawing()
    share = centre / speed
    d.profile((0, -21), (0, 21), lambda _: 1, length=14)
    d.circle((30, 0), 4, fill="grey")
    d.profile((48, -21), (48, 21), lambda s: min(1, share + (1 - share) * abs(s - 0.5) * 3))
    d.label((7, 22), speed)
    d.label((57, 22), speed)
    d.label((48 + 18 * share, 0), centre, "right", gap=3)
    d.vdim((67, 14), (80, 0), half, x=84)
    d.vdim((80, 0), (67, -14), half, x=84)
    return d


def duct_entrance() -> Drawing:
    """Draw the boundary layers that grow in the entrance of a duct."""
    d = Drawing()
    for sign, side in ((1, "above"), (-1, "below")):
        d.ground((0, 14 * sign), (70, 14 * sign), side)
        edge = [(70 * (i / 12) ** 2, sign * (14 - i / 2)) for i in range(13)]
        d.polyline(edge, style="dashed")
    d.profile((-14, -13), (-14, 13), lambda _: 1, length=11)
    d.profile((54, -14), (54, 14), lambda s: sqrt(min(1, 5.3 * min(s, 1 - s))), length=13)
    d.label((0, -17), "1", "below")
    d.label((54, -17), "2", "below")
    return d
