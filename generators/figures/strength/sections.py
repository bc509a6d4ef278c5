"""Cross-sections of beams, their shear stresses and their shear centres."""

from generators.figures.kit import Drawing


def flitched(width: float, depth: float, plate: float) -> Drawing:
    """Draw a timber section between two steel plates."""
    d = Drawing()
    d.rect((0, 0), (22, 36), fill="light")
    for x in (-3, 22):
        d.rect((x, 0), (x + 3, 36), fill="black")
    d.text((11, 18), "Timber")
    d.hdim((0, 0), (22, 0), width, y=-8)
    d.vdim((-3, 0), (-3, 36), depth, x=-11)
    d.leader((25, 26), f"Steel, {plate} thick,\non each side", 20)
    return d


def nailed_tee(width: float, thickness: float, web: float) -> Drawing:
    """Draw a T-section of two planks nailed together."""
    d = Drawing()
    d.rect((-20, 30), (20, 38), fill="light")
    d.rect((-4, 0), (4, 30), fill="light")
    d.line((0, 38), (0, 22), style="heavy")
    d.hdim((-20, 38), (20, 38), width, y=44)
    d.hdim((-4, 0), (4, 0), thickness, y=-7)
    d.vdim((20, 30), (20, 38), thickness, x=28)
    d.vdim((-4, 0), (-20, 30), web, x=-28)
    return d


def channel(flange: float, web: float, flange_thickness: float, web_thickness: float) -> Drawing:
    """Draw a thin channel, dimensioned on its centre line."""
    d = Drawing()
    d.polyline([(24, 0), (0, 0), (0, 40), (24, 40)], style="heavy")
    d.hdim((0, 40), (24, 40), flange, y=47)
    d.vdim((0, 0), (0, 40), web, x=-9)
    d.leader((0, 24), f"{web_thickness} thick", 0)
    d.leader((14, 0), f"Both flanges {flange_thickness} thick", -50)
    return d


def shear_stress_option(variant: str) -> Drawing:
    """Draw the shape of the shear stress over the depth of a section."""
    d = Drawing()

    def width(y: float) -> float:
        wide = {"I": not 0.18 < y < 0.82, "T": y > 0.78, "cross": 0.36 < y < 0.64}
        return 1.001 - y if variant == "triangle" else 3.5 if wide.get(variant) else 1

    levels = [(i + 0.5) / 200 for i in range(200)]
    centroid = sum(y * width(y) for y in levels) / sum(map(width, levels))
    points, first_moment = [(0.0, 0.0)], 0.0
    for y in levels[:-1]:
        first_moment += (centroid - y) * width(y)
        points.append((y, first_moment / width(y + 0.0025)))
    d.signed_diagram([*points, (1, 0)], size=(20, 26), upright=True)
    return d


def shear_centre_option(shape: str, variant: str) -> Drawing:
    """Draw a thin open section with a point S marked."""
    d = Drawing()
    places: dict[str, dict[str, tuple[float, float]]] = {
        "angle": {"true": (0, 0), "centroid": (5.5, 5.5), "outside": (-6, -6), "wall": (0, 11)},
        "tee": {"true": (0, 22), "centroid": (0, 16), "outside": (0, 28), "wall": (0, 0)},
        "slit tube": {"true": (-20, 0), "centroid": (0, 0), "outside": (20, 0), "wall": (-10, 0)},
    }
    if shape == "angle":
        d.polyline([(0, 22), (0, 0), (22, 0)], style="thick")
    elif shape == "tee":
        d.line((-11, 22), (11, 22), style="thick")
        d.line((0, 22), (0, 0), style="thick")
    else:
        d.arc((0, 0), 10, 6, 354, style="thick")
    d.circle(places[shape][variant], 1.1, fill="black")
    d.label(places[shape][variant], "S", "above left", gap=2)
    return d
