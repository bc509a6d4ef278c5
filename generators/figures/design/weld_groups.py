"""Brackets held by groups of fillet welds."""

from generators.figures.kit import Drawing, scale


def three_fillets(load: float, overhang: float, lap: float, depth: float) -> Drawing:
    """Draw a bracket on three fillet welds under an overhung load."""
    d = Drawing()
    k = min(scale(75, lap + overhang), scale(36, depth))
    b, h, tip = k * lap, k * depth, k * (lap + overhang)
    d.rect((-7, -7), (b, h + 7))
    d.text((b / 2 - 3.5, -4.2), "Column", small=True)
    d.polygon([(0, 0), (b, 0), (tip + 3, 0.7 * h), (tip + 3, h), (0, h)], fill="light")
    d.polyline([(b, h), (0, h), (0, 0), (b, 0)], style="heavy")
    d.leader((0, 0.4 * h), "Weld", 20, 6)
    d.force((tip, h), "down", length=9)
    d.label((tip, h + 5), f"$P$ = {load}", "right")
    d.vdim((-7, 0), (-7, h), depth, x=-14)
    d.hdim((0, h), (b, h + 7), lap, y=h + 14)
    d.hdim((b, h + 7), (tip, h + 9), overhang, y=h + 14)
    return d
