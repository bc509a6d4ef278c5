"""Systems in free vibration."""

from generators.figures.kit import Drawing, polar


def centre_pivoted_rod(mass: float, stiffness: float) -> Drawing:
    """Draw a rod pivoted at its centre, with a spring at one end."""
    d = Drawing()
    d.bar((0, 0), (76, 0))
    d.label((18, -1.2), f"$m$ = {mass}", "below")
    d.pin_support((38, 0), "O")
    d.spring((76, -1.2), (76, -21), f"$k$ = {stiffness}", "right")
    d.fixed((76, -21), "below")
    d.hdim((0, 2), (38, 2), "$L$/2", y=9)
    d.hdim((38, 2), (76, 2), "$L$/2", y=9)
    return d


def hanging_rod_with_spring(parts: float) -> Drawing:
    """Draw a hanging rod restrained by a spring."""
    d = Drawing()
    pivot = (0, -54 / parts)
    d.bar((0, 0), (0, -54))
    d.pin_support(pivot, "O", "right")
    d.spring((1.2, 0), (26, 0), "$k$", "above")
    d.fixed((26, 0), "right", 9)
    d.label((1.2, -40), "$m$", "right")
    d.vdim((-2, 0), (-2, pivot[1]), f"$L$/{parts}", x=-9)
    d.vdim((-2, 0), (-2, -54), "$L$", x=-23)
    d.arrow((22, -34), (22, -46), "$g$", side="right")
    return d


def inverted_pendulum(mass_multiple: float, length_multiple: float) -> Drawing:
    """Draw a spring-restrained inverted pendulum."""
    d = Drawing()
    top = polar(44, 74)
    d.line((0, 0), (0, 46), style="centre")
    d.line((0, 0), top, style="thick")
    d.label_line((0, 0), top, f"{length_multiple}$L$", "right")
    d.fixed(d.torsion_spring((0, 0), "$k_t$", radius=5, end="left"), "left", 8)
    d.pin_support((0, 0))
    d.ball(top, f"{mass_multiple}$m$", "right", radius=3)
    d.angle((0, 0), 74, 90, "$θ$", radius=30)
    d.arrow((32, 32), (32, 20), "$g$", side="right")
    return d


def mass_spring_with_pulley(mass: float, disc_mass: float, stiffness: float) -> Drawing:
    """Draw a mass and a spring joined over a heavy pulley."""
    d = Drawing()
    d.pulley((0, 0), 11)
    d.label(polar(11, 20), f"Disc, {disc_mass}", "right")
    d.line((0, 0), (0, 17), style="thick")
    d.fixed((0, 17), "above")
    d.pin((0, 0))
    d.line((-11, 0), (-11, -16))
    d.spring((-11, -16), (-11, -38), stiffness, "left")
    d.fixed((-11, -38), "below")
    d.line((11, 0), (11, -21))
    d.block((11, -26), mass)
    return d


def offset_hinged_rod(parts: float) -> Drawing:
    """Draw a vibrating rod that is hinged away from its centre."""
    d = Drawing()
    hinge = 84 / parts
    d.bar((0, 0), (84, 0))
    d.label((56, -1.2), "$m$", "below")
    d.pin_support((hinge, 0), "O")
    d.damper((0, -1.2), (0, -20), "$c$", "left")
    d.fixed((0, -20), "below")
    d.spring((84, -1.2), (84, -20), "$k$", "right")
    d.fixed((84, -20), "below")
    d.hdim((0, 2), (hinge, 2), "$l$", y=8)
    d.hdim((0, 2), (84, 2), f"{parts}$l$", y=15)
    return d
