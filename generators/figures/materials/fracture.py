"""Cracked plates."""

from generators.figures.kit import Drawing


def edge_crack(crack: float, max_stress: float, min_stress: float) -> Drawing:
    """Draw a plate with its edge crack enlarged, beside the stress that it bears."""
    d = Drawing()
    outline = [(0, 0), (28, 0), (28, 32), (0, 32), (0, 16.7), (8, 16), (0, 15.3)]
    d.polygon(outline, fill="white")
    for x in (2, 10, 18, 26):
        d.arrow((x, 32), (x, 38))
        d.arrow((x, 0), (x, -6))
    d.label((14, 37), "$σ$")
    d.label((14, -5), "$σ$", "below")
    d.hdim((0, 16.7), (8, 16), "$a$", y=22)
    d.label((0, 22), f"Initially\n$a_0$ = {crack}", "left")
    d.text((14, 5), "Not to scale", small=True)
    ticks = {min_stress: min_stress, max_stress: max_stress}
    top = 1.2 * max_stress
    g = d.axes((0, 6.4), (0, top), "Time", "$σ$", yticks=ticks, size=(42, 32), at=(56, 0))
    g.line([(i, max_stress if i % 2 else min_stress) for i in range(7)])
    for level in ticks:
        g.line([(0, level), (6.2, level)], style="dotted")
    return d
