"""Reliability block diagrams."""

from generators.figures.kit import Drawing


def parallel_pair(first: float, upper: float, lower: float, last: float) -> Drawing:
    """Draw the block diagram of two units in series with a parallel pair."""
    d = Drawing()
    d.line((0, 0), (30, 0))
    d.line((62, 0), (92, 0))
    d.rect((30, -8), (62, 8))
    blocks = {"P": (15, 0), "Q": (46, 8), "R": (46, -8), "S": (77, 0)}
    for (name, at), value in zip(blocks.items(), (first, upper, lower, last), strict=True):
        d.block(at, f"{name}: {value}", width=19, height=9, fill="white")
    d.dot((0, 0))
    d.dot((92, 0))
    return d
