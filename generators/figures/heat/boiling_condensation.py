"""The boiling curve."""

from generators.figures.kit import Drawing


def boiling_curve() -> Drawing:
    """Draw the pool-boiling curve of water at one atmosphere, on logarithmic axes."""
    d = Drawing()
    g = d.axes(
        (0, 3.2),
        (2.8, 7.4),
        "$ΔT_e$ (K), log scale",
        "Heat flux, log scale",
        xticks={0.7: "5", 1.48: "30", 2.08: "120", 3: "1000"},
        size=(105, 58),
    )
    g.curve(
        [
            (0.05, 3.0),
            (0.4, 3.4),
            (0.7, 3.85),
            (1.0, 4.9),
            (1.25, 5.75),
            (1.48, 6.05),
            (1.7, 5.6),
            (1.9, 4.7),
            (2.08, 4.35),
            (2.4, 4.7),
            (3.0, 6.05),
            (3.1, 6.3),
        ]
    )
    for x in (0.7, 1.48, 2.08):
        g.line([(x, 2.8), (x, 7.2)], style="dotted")
    for x, name in (
        (0.35, "Free\nconvection"),
        (1.09, "Nucleate"),
        (1.78, "Transition"),
        (2.6, "Film"),
    ):
        d.text(g(x, 6.85), name, small=True)
    g.line([(1.48, 6.05), (3.0, 6.05)], style="dashed")
    d.text(g(2.5, 6.25), "Burnout", small=True)
    g.point(0.7, 3.85, "A", "above left")
    g.point(1.48, 6.05, "B", "above right")
    g.point(2.08, 4.35, "C", "below right")
    return d
