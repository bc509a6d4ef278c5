"""Binary eutectic diagrams."""

from generators.figures.kit import Drawing


def straight_boundaries(
    melting_a: float,
    melting_b: float,
    eutectic_temperature: float,
    alpha_limit: float,
    eutectic: float,
    beta_limit: float,
    alpha_room: float,
    beta_room: float,
) -> Drawing:
    """Draw a eutectic diagram with labelled corners.

    It is not to scale, so that no answer can be measured.
    """
    d = Drawing()
    a, b, level = (0, 50), (100, 43), 22
    alpha, middle, beta = (20, level), (58, level), (85, level)
    d.line((0, 55), (0, 0), (100, 0), (100, 55))
    d.line(a, middle, b, style="thick")
    d.line(a, alpha, (6, 0), style="thick")
    d.line(b, beta, (95, 0), style="thick")
    d.line(alpha, beta, style="thick")
    d.line((0, level), alpha, style="dotted")
    d.label(a, melting_a, "left")
    d.label(b, melting_b, "right")
    d.label((0, level), eutectic_temperature, "left")
    d.label((0, 1), "Room\ntemperature", "left")
    d.dot(alpha, alpha_limit, "below right")
    d.dot(middle, eutectic, "below")
    d.dot(beta, beta_limit, "below left")
    d.dot((6, 0), alpha_room, "below")
    d.dot((95, 0), beta_room, "below")
    for at, name in (
        ((55, 43), "Liquid, $L$"),
        ((28, 28), "$α + L$"),
        ((79, 26), "$β + L$"),
        ((7, 27), "$α$"),
        ((94, 21), "$β$"),
        ((52, 9), "$α + β$"),
    ):
        d.text(at, name)
    d.label((0, 55), "Pure A")
    d.label((100, 55), "Pure B")
    d.label((50, 0), "Percentage of B by mass (not to scale)", "below")
    return d
