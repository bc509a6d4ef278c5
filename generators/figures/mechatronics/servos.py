"""Block diagrams of servos."""

from generators.figures.kit import Drawing


def _draw_summing_point(d: Drawing, x: float) -> None:
    """Draw a summing junction with its plus and minus signs."""
    d.circle((x, 0), 3, fill="white")
    d.text((x - 5, 3), "+")
    d.text((x + 3, -5.5), "−")


def rate_feedback() -> Drawing:
    """Draw the block diagram of a position loop round a tachometer loop."""
    d = Drawing()
    for x in (14, 32):
        _draw_summing_point(d, x)
    d.block((49, 0), "$K$", width=12, height=11, fill="white")
    for x, width, below in ((74, 18, "$Js + B$"), (104, 10, "$s$")):
        d.block((x, 0), "", width=width, height=13, fill="white")
        d.text((x, 3), "1")
        d.line((x - width / 2 + 2.5, 0), (x + width / 2 - 2.5, 0), style="thin")
        d.text((x, -3), below)
    for start, end in ((0, 11), (17, 29), (35, 43), (55, 65), (83, 99), (109, 124)):
        d.arrow((start, 0), (end, 0))
    d.label((0, 0), "$θ_r$", "left")
    d.label((124, 0), "$θ$", "right")
    d.label((60, 0), "$T$")
    d.dot((90, 0), "$ω$", "above")
    d.dot((115, 0))
    d.block((62, -15), "$K_t$", width=12, height=9, fill="white")
    d.line((90, 0), (90, -15))
    d.arrow((90, -15), (68, -15))
    d.line((56, -15), (32, -15))
    d.arrow((32, -15), (32, -3))
    d.line((115, 0), (115, -24), (14, -24))
    d.arrow((14, -24), (14, -3))
    return d
