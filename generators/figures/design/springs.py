"""Leaf springs."""

from generators.figures.kit import Drawing


def _draw_leaf(d: Drawing, half_length: float, level: float, curvature: float) -> None:
    """Draw one curved leaf of a spring, with its middle at `level`."""
    xs = [half_length * n / 12 for n in range(-12, 13)]
    upper = [(x, level + curvature * x * x) for x in xs]
    d.polygon([*upper, *((x, y - 2) for x, y in reversed(upper))], fill="light")


def semi_elliptic() -> Drawing:
    """Draw a semi-elliptic leaf spring."""
    d = Drawing()
    for at, half_length in enumerate((45, 42, 33, 24, 15)):
        _draw_leaf(d, half_length, -2 * at, 0.006)
    for side in (-1, 1):
        d.circle((45 * side, 13.5), 3.2, fill="light")
        d.circle((45 * side, 13.5), 1.5, fill="white")
        d.rect((7 * side - 0.8, -12), (7 * side + 0.8, 2), fill="black")
        d.force((45 * side, 10), "down", "$W$", pull=True)
    d.force((0, -10), "up", "$2W$")
    d.hdim((-45, 17), (45, 17), "Span $2L_1$", y=24)
    d.hdim((-7, 2), (7, 2), "Ineffective length $l$", y=14)
    d.leader((-45, 16), "Eye", 150)
    d.leader((-26, 4), "Master leaf", 90)
    d.leader((-7, -12), "U-bolt", 230)
    d.leader((20, -5.6), "Graduated leaves", 295, 14)
    for at in range(5):
        d.rect((64, -2 * at - 2), (76, -2 * at), fill="light")
    d.hdim((64, 0), (76, 0), "$b$", y=7)
    d.vdim((76, -10), (76, 0), "$nt$", x=82)
    d.text((70, -15), "Mid-section", small=True)
    return d


def nip() -> Drawing:
    """Draw the gap, or nip, between the leaves of a spring before it is clamped."""
    d = Drawing()
    _draw_leaf(d, 45, 0, 0.003)
    for at, half_length in enumerate((44, 32, 20)):
        _draw_leaf(d, half_length, -11 - 2 * at, 0.003 + 9 / 44**2)
    d.dimension((0, -11), (0, -2), "Nip $C$", 0)
    d.leader((20, 1.2), "Full-length leaf: larger radius", 100)
    d.leader((27, -9.4), "Graduated leaves", 300)
    return d
