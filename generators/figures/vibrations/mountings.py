"""Reciprocating machines on springs."""

from generators.figures.kit import Drawing, polar


def reciprocating_machine(mass: float, reciprocating_mass: float, speed: float) -> Drawing:
    """Draw a reciprocating machine on its mountings."""
    d = Drawing()
    d.ground((-24, 0), (24, 0))
    for x in (-15, 15):
        d.spring((x, 0), (x, 15))
    d.damper((0, 0), (0, 15), "$c$", "right")
    d.polygon(
        [(-19, 15), (19, 15), (19, 32), (6, 32), (6, 48), (-6, 48), (-6, 32), (-19, 32)],
        fill="light",
    )
    shaft, piston = (0, 23), (0, 41)
    pin = polar(5, 35, shaft)
    d.circle(shaft, 5, style="centre")
    d.rect((-4.5, 38), (4.5, 44), fill="grey")
    d.link(shaft, pin)
    d.link(pin, piston)
    d.leader((4.5, 42), f"$m$ = {reciprocating_mass}", 20, 9)
    d.leader((5, 22), speed, 0, 19)
    d.label((-19, 24), f"$M$ = {mass}", "left")
    return d
