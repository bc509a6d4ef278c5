"""A machine with a dynamic absorber."""

from generators.figures.kit import Drawing


def machine_with_absorber() -> Drawing:
    """Draw a machine on a spring with a dynamic absorber attached."""
    d = Drawing()
    d.ground((-20, 0), (20, 0))
    d.spring((0, 0), (0, 14), "$k_1$", "left")
    d.block((0, 19), "$m_1$", width=28, height=10)
    d.label((-14, 19), "Fan", "left")
    d.spring((0, 24), (0, 37), "$k_2$", "left", width=3)
    d.block((0, 40), "$m_2$", width=12, height=6)
    d.label((-6, 40), "Absorber", "left")
    d.force((11, 24), "up", length=9, pull=True)
    d.label((11, 30), "$F$ sin $ωt$", "right")
    return d
