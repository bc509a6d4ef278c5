"""Walls and pipes."""

from generators.figures.kit import Drawing, polar, spread


def furnace_wall(
    brick_thickness: float,
    insulation_thickness: float,
    gas_temperature: float,
    air_temperature: float,
    inner_film: float,
    outer_film: float,
) -> Drawing:
    """Draw a wall of brick and insulation between hot gas and air."""
    d = Drawing()
    a, b, c = spread([brick_thickness, insulation_thickness], 52, least=20)
    d.rect((a, 0), (b, 30), fill="light")
    d.rect((b, 0), (c, 30), fill="white")
    d.text(((a + b) / 2, 15), "Firebrick")
    d.text(((b + c) / 2, 15), "Insulation")
    d.text((a - 3, 15), f"Gas, {gas_temperature}\n{inner_film}", "left")
    d.text((c + 3, 15), f"Air, {air_temperature}\n{outer_film}", "right")
    d.hdim((a, 0), (b, 0), brick_thickness, y=-7)
    d.hdim((b, 0), (c, 0), insulation_thickness, y=-7)
    return d


def lagged_pipe(
    diameter: float, thickness: float, pipe_temperature: float, air_temperature: float
) -> Drawing:
    """Draw an insulated pipe with its sizes and temperatures."""
    d = Drawing()
    outer = 20
    inner = outer * diameter / (diameter + 2 * thickness)
    d.circle((0, 0), outer, fill="light")
    d.circle((0, 0), inner, fill="white", style="thick")
    d.hdim((-inner, 0), (inner, 0), diameter, y=-outer - 7)
    d.vdim((0, inner), (0, outer), thickness, x=-outer - 5)
    d.leader(polar((inner + outer) / 2, 50), "Insulation", 40, 14)
    d.leader(polar(inner, 10), f"Pipe surface, {pipe_temperature}", 10, outer - inner + 6)
    d.text((outer + 4, -10), f"Air, {air_temperature}", "right")
    return d
