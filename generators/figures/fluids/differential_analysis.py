"""Flow between plates."""

from generators.figures.kit import Drawing


def couette_flow(gap: float, plate_speed: float) -> Drawing:
    """Draw the gap between a fixed plate and a moving one."""
    d = Drawing()
    d.rect((0, 0), (70, 18), style="none", fill="light")
    d.ground((0, 0), (70, 0))
    d.bar((0, 19), (70, 19), width=2, fill="grey")
    d.arrow((25, 23), (45, 23), plate_speed)
    d.vdim((70, 0), (70, 18), gap, x=77)
    d.arrow((-14, 0), (-5, 0))
    d.arrow((-14, 0), (-14, 10))
    d.label((-5, 0), "$x$", "below")
    d.label((-14, 10), "$y$")
    return d
