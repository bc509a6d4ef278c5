"""Robot arms and their frames."""

from generators.figures.kit import Drawing, Point, polar


def dh_parameters() -> Drawing:
    """Draw one link in pictorial view with its Denavit-Hartenberg parameters."""
    d = Drawing()
    old, foot = Point(0, 0), Point(0, 18)
    new = polar(27, 12, foot)
    d.arrow(old, (0, 36))
    d.label((0, 36), "$z_{i−1}$")
    d.arrow(old, polar(28, -25))
    d.label(polar(28, -25), "$x_{i−1}$", "right")
    d.line(old, polar(28, 12), style="dashed")
    d.angle(old, -25, 12, "$θ_i$", radius=16, arrow=True)
    d.line(old, foot, new, style="heavy")
    d.label_line(old, foot, "$d_i$", "left")
    d.label_line(foot, new, "$a_i$", "above")
    d.right_angle(foot, (0, 36), new)
    d.arrow(new, polar(13, 12, new))
    d.label(polar(13, 12, new), "$x_i$", "right")
    d.line(new, new + Point(0, 18), style="dashed")
    d.arrow(new, polar(19, 55, new))
    d.label(polar(19, 55, new), "$z_i$", "above right")
    d.angle(new, 90, 55, "$α_i$", radius=13, arrow=True)
    d.dot(old, "$O_{i−1}$", "below")
    d.dot(new, "$O_i$", "below")
    return d
