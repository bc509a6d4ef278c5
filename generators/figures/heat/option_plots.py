"""Small temperature plots that stand as the options of a question."""

from collections.abc import Callable
from math import cos, cosh, exp, pi, sin

from generators.figures.kit import Drawing

Curve = Callable[[float], float]


def wall_profile(variant: str) -> Drawing:
    """Draw a falling temperature profile that is straight or bent."""
    bends: dict[str, Curve] = {
        "straight": lambda _: 0,
        "steepens": lambda x: 0.6 * x * (1 - x),
        "flattens": lambda x: -0.6 * x * (1 - x),
        "wavy": lambda x: 0.1 * sin(2 * pi * x),
    }
    d = Drawing()
    d.sketch("$x$", "$T$").plot(lambda x: 0.9 - 0.75 * x + bends[variant](x), 0, 1)
    return d


def clad_profile(variant: str) -> Drawing:
    """Draw the temperature through a generating layer A and its cladding B."""
    d = Drawing()
    g = d.sketch("$x$", "$T$", xticks={0.3: "A", 0.8: "B"}, size=(30, 24))
    g.line([(0.6, 0), (0.6, 1)], style="dashed")
    fall = 0.45 if variant == "flatter-cladding" else 0.18
    power = 1 if variant == "sloping-start" else 2
    g.plot(lambda x: 0.95 - fall * (x / 0.6) ** power, 0, 0.6)
    if variant == "curved-cladding":
        g.plot(lambda x: 0.1 + 0.67 * ((1 - x) / 0.4) ** 3, 0.6, 1)
    else:
        g.line([(0.6, 0.95 - fall), (1, 0.4 if variant == "flatter-cladding" else 0.1)])
    return d


def fin_profiles(variant: str) -> Drawing:
    """Draw the excess temperature along a copper fin (solid) and a steel fin (dashed)."""

    def curve(steepness: float) -> Curve:
        tip = 1 / cosh(steepness)
        if variant == "straight":
            return lambda x: 1 - (1 - tip) * x
        if variant == "steep-tip":
            return lambda x: 1 - (1 - tip) * x * x
        return lambda x: cosh(steepness * (1 - x)) * tip

    d = Drawing()
    g = d.sketch("$x$", "$θ$", y=(0, 1.1))
    copper, steel = (2.6, 1.1) if variant == "swapped" else (1.1, 2.6)
    g.plot(curve(copper), 0, 1)
    g.plot(curve(steel), 0, 1, style="dashed")
    return d


def slab_profile(variant: str) -> Drawing:
    """Draw the temperature across a cooling slab and the fluid on each side."""
    shapes = {"uniform": (22, 21.6), "pinned": (22, 4.2), "shared": (22, 13), "hollow": (10, 20)}
    middle, face = shapes[variant]
    d = Drawing()
    d.rect((-9, 0), (9, 26), fill="light", style="thin")
    inside = [(x, face + (middle - face) * cos(pi * x / 18)) for x in range(-9, 10)]
    outside = [(9 + x / 2, 4 + (face - 4) * exp(-x / 4)) for x in range(19)]
    d.polyline([*((-x, y) for x, y in reversed(outside)), *inside, *outside], style="thick")
    return d


def tube_temperatures(variant: str) -> Drawing:
    """Draw the wall (solid) and bulk (dashed) temperatures along a heated tube."""
    walls: dict[str, Curve] = {
        "flux": lambda x: 0.1 + 0.55 * x + 0.3 * (1 - exp(-12 * x)),
        "diverging": lambda x: 0.1 + 0.55 * x + 0.35 * x * x,
    }
    d = Drawing()
    g = d.sketch("$x$", "$T$")
    g.plot(walls.get(variant, lambda _: 0.85), 0, 1)
    if variant == "isothermal":
        g.plot(lambda x: 0.85 - 0.75 * exp(-2.5 * x), 0, 1, style="dashed")
    else:
        g.line([(0, 0.1), (1, 0.65)], style="dashed")
    return d


def exchanger_profiles(variant: str) -> Drawing:
    """Draw the temperatures of the hot and cold streams along an exchanger."""
    # Each row holds the temperatures at the left and right ends of the hot stream, then the cold.
    hot_left, hot_right, cold_left, cold_right = {
        "hot-smaller": (0.95, 0.3, 0.35, 0.1),
        "cold-smaller": (0.95, 0.7, 0.75, 0.1),
        "parallel": (0.95, 0.6, 0.1, 0.45),
        "condenser": (0.9, 0.9, 0.1, 0.7),
        "evaporator": (0.95, 0.35, 0.15, 0.15),
    }[variant]
    growth = (hot_right - cold_right) / (hot_left - cold_left)
    shares = [(i / 20, (growth ** (i / 20) - 1) / (growth - 1)) for i in range(21)]
    hot = [(x, hot_left + (hot_right - hot_left) * share) for x, share in shares]
    cold = [(x, cold_left + (cold_right - cold_left) * share) for x, share in shares]
    d = Drawing()
    g = d.sketch("$x$", "$T$")
    g.line(hot, arrow=True)
    g.line(cold[::-1] if variant.endswith("smaller") else cold, arrow=True)
    return d
