"""Planar robot arms."""

from generators.figures.kit import Drawing, Point, polar


def two_links(upper_arm: float, forearm: float) -> Drawing:
    """Draw a two-link arm with both angles positive, to show how they are measured."""
    d = Drawing()
    base = Point(0, 0)
    elbow = polar(42, 25)
    tip = polar(32, 70, elbow)
    for end, name, side in (((66, 0), "$x$", "right"), ((0, 48), "$y$", "above")):
        d.arrow(base, end, style="thin")
        d.label(end, name, side)
    d.pin_support(base, "O")
    d.link(base, elbow, f"$l_1$ = {upper_arm}", "above left")
    d.link(elbow, tip, f"$l_2$ = {forearm}", "left")
    d.line(elbow, polar(20, 25, elbow), style="dashed")
    d.angle(base, 0, 25, "$θ_1$", radius=17, arrow=True)
    d.angle(elbow, 25, 70, "$θ_2$", radius=12, arrow=True)
    d.label(elbow, "E", "below right")
    d.label(tip, "P", "above right")
    d.text((33, -11), "A general pose, with both angles positive", small=True)
    return d
