"""Moulds and gating."""

from generators.figures.kit import Drawing


def bottom_gate(height: float, basin_depth: float, sprue_height: float) -> Drawing:
    """Draw a bottom-gated mould with its pouring basin and sprue."""
    d = Drawing()
    roof = 34 * height / sprue_height
    channel = [(0, 46), (0, 34), (7, 34), (8.5, 0), (70, 0), (70, roof), (30, roof), (30, 2.5)]
    d.polygon([*channel, (11.5, 2.5), (13, 34), (20, 34), (20, 46)], fill="light", style="none")
    d.polyline([(0, 49), *channel, (11.5, 2.5), (13, 34), (20, 34), (20, 49)], style="thick")
    d.liquid((0, 46), (20, 46))
    d.text((10, 38.5), "Basin")
    d.text((50, roof / 2), "Cavity")
    d.leader((12.7, 27), "Sprue", 20, 7)
    d.leader((28, 0), "Gate", -60, 6)
    d.vdim((0, 34), (0, 46), basin_depth, x=-7)
    d.vdim((8.5, 0), (0, 34), sprue_height, x=-7)
    d.vdim((70, 0), (70, roof), height, x=77)
    return d
