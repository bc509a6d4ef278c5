"""Cantilevers."""

from generators.figures.kit import Drawing, spread


def cantilever_with_inner_load(length: float, load_at: float, load: float) -> Drawing:
    """Draw a cantilever with a point load short of its tip."""
    d = Drawing()
    a, b, c = spread([load_at, length - load_at], 80)
    d.bar((a, 0), (c, 0))
    d.fixed((a, 0), "left", 14)
    d.force((b, 1.2), "down", load)
    for x, name in ((a, "A"), (b, "B"), (c, "C")):
        d.label((x + 1, 1.5), name, "above right")
    d.hdim((a, -7), (b, -2), load_at, y=-11)
    d.hdim((a, -7), (c, -2), length, y=-18)
    return d


def cantilever_on_spring(length: float, udl: float, stiffness: float) -> Drawing:
    """Draw a uniformly loaded cantilever whose tip rests on a spring."""
    d = Drawing()
    d.bar((0, 0), (75, 0))
    d.fixed((0, 0), "left", 16)
    d.distributed((0, 1.2), (75, 1.2), udl)
    d.spring((75, -1.2), (75, -16), stiffness, "right")
    d.fixed((75, -16), "below", 10)
    d.hdim((0, -8), (75, -19), length, y=-25)
    return d
