"""Internal expanding brakes."""

from math import degrees

from generators.figures.kit import Drawing, Point, arc_points, polar

_DRUM = 32
_HINGE = -75


def two_shoes(
    radius: float, hinge_radius: float, force_arm: float, heel_angle: float, toe_angle: float
) -> Drawing:
    """Draw an internal expanding brake with two hinged shoes."""
    d = Drawing()
    o, a = Point(0, 0), _DRUM * hinge_radius / radius
    heel, toe = _HINGE + degrees(heel_angle), _HINGE + degrees(toe_angle)
    hinge, tip = polar(a, _HINGE), polar(a, -_HINGE)
    lining = [*arc_points(o, _DRUM, heel, toe), *arc_points(o, _DRUM - 2, toe, heel)]
    web = [
        *arc_points(o, _DRUM - 2, _HINGE - 5, -_HINGE),
        *arc_points(o, a - 2.5, -_HINGE, _HINGE - 5),
    ]
    d.circle(o, _DRUM)
    d.circle(o, _DRUM + 2)
    for side in (1, -1):
        d.polygon([(side * x, y) for x, y in web], fill="light")
        d.polygon([(side * x, y) for x, y in lining], fill="black")
        d.pin((side * hinge.x, hinge.y))
        d.arrow((side * 0.6, tip.y), (side * tip.x, tip.y), style="thick")
        d.label((side * 3, tip.y), "$F$", "below")
    d.line(o, hinge, style="centre")
    for angle in (heel, toe):
        d.line(o, polar(_DRUM - 2, angle), style="thin")
    d.angle(o, _HINGE, toe, "$θ_2$", radius=7, arrow=True)
    d.line(polar(_DRUM + 2, _HINGE), polar(_DRUM + 9, _HINGE), style="thin")
    d.line(polar(_DRUM + 2, heel), polar(_DRUM + 9, heel), style="thin")
    d.angle(o, _HINGE, heel, "$θ_1$", radius=_DRUM + 7)
    d.dot(o, "O", "above left")
    d.label_line(o, hinge, "$a$", "left")
    d.label(polar(a - 2.5, _HINGE - 5), "H", "above left", gap=0.5)
    d.vdim(hinge, tip, f"$c$ = {force_arm}", x=_DRUM + 9)
    d.moment(o, "Drum", clockwise=True, radius=_DRUM + 5, side=135, sweep=35)
    return d
