"""A film of condensate on an upright tube."""

from generators.figures.kit import Drawing


def upright_tube(length: float, saturation: float, wall: float) -> Drawing:
    """Draw the film of condensate on an upright tube."""
    d = Drawing()
    edge = [(6 * (k / 40) ** 0.5, 42 * (1 - (k / 40) ** 2)) for k in range(41)]
    d.polygon([*edge, (0, 0)], style="thin", fill="light")
    d.rect((-4, 0), (0, 42), hatch=True)
    d.vdim((-4, 0), (-4, 42), length, x=-12)
    d.leader((-2, 42), f"Tube wall, {wall}", 60, 7)
    d.leader((3.5, 12), "Film", 10, 12)
    d.text((12, 28), f"Steam, {saturation}", "right")
    d.hdim((0, 0), (6, 0), "$δ$", y=-7)
    return d
