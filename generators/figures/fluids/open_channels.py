"""Open channels."""

from generators.figures.kit import Drawing


def hydraulic_jump(depth: float) -> Drawing:
    """Draw a hydraulic jump with its upstream depth."""
    d = Drawing()
    d.ground((0, 0), (85, 0))
    d.line((0, 7), (28, 7), style="thin")
    d.curve([(28, 7), (33, 9), (41, 17), (49, 22), (56, 23)], style="thin")
    d.liquid((56, 23), (85, 23))
    for x, y in ((38, 10), (44, 15), (50, 17)):
        d.arc((x, y), 2, 0, 280, style="thin")
    d.arrow((8, 3.5), (24, 3.5))
    d.arrow((62, 10), (70, 10))
    d.vdim((0, 0), (0, 7), depth, x=-6)
    d.vdim((85, 0), (85, 23), "$y_2$", x=91)
    return d
