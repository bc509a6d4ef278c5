"""Arrangements of masses, springs and dampers."""

import math

from generators.figures.kit import Drawing, number, polar


def spring_network(
    first: float, second: float, third: float, fourth: float, mass: float
) -> Drawing:
    """Draw a mass between two walls, on four springs."""
    d = Drawing()
    d.fixed((0, 0), "left", 24)
    d.spring((0, 7), (24, 7), first, "above")
    d.spring((0, -7), (24, -7), second, "below")
    d.line((24, -9), (24, 9), style="thick")
    d.spring((24, 0), (48, 0), third, "above")
    d.block((56, 0), mass)
    d.spring((64, 0), (90, 0), fourth, "above")
    d.fixed((90, 0), "right", 24)
    return d


def beam_and_spring(layout: str, length: float, stiffness: float, mass: float) -> Drawing:
    """Draw a mass carried by a cantilever and a spring."""
    d = Drawing()
    d.bar((0, 0), (60, 0), width=2)
    d.fixed((0, 0), "left")
    if layout == "series":
        d.spring((60, -1), (60, -20), stiffness, "right")
        d.block((60, -24), mass, height=8)
        d.hdim((0, 6), (60, 1), length, y=10)
    else:
        d.block((60, 0), mass, height=8)
        d.spring((60, 4), (60, 24), stiffness, "right")
        d.fixed((60, 24), "above")
        d.hdim((0, -6), (60, -4), length, y=-12)
    return d


def rolling_disc() -> Drawing:
    """Draw a disc on a floor with a spring above its centre."""
    d = Drawing()
    d.circle((0, 16), 16, fill="light")
    d.ground((-44, 0), (22, 0), "below")
    d.fixed((-44, 25), "left")
    d.spring((-44, 25), (-16, 25), "$k$", "above")
    d.line((-16, 25), (0, 25))
    d.pin((0, 25))
    d.dot((0, 16))
    d.vdim((0, 16), (0, 25), "$a$", x=22)
    d.radius((0, 16), 16, "$R$", 215)
    return d


def pulley_on_springs() -> Drawing:
    """Draw a mass under a pulley whose cord ends in two springs."""
    d = Drawing()
    d.ground((-16, 34), (16, 34), "above")
    for x, name, side in ((-8, "$k_1$", "left"), (8, "$k_2$", "right")):
        d.spring((x, 34), (x, 12), name, side)
        d.line((x, 12), (x, 0))
    d.pulley((0, 0), 8)
    d.line((0, 0), (0, -14))
    d.block((0, -18), "$m$", width=12, height=8)
    return d


def trough() -> Drawing:
    """Draw a cylinder in a circular trough."""
    d = Drawing()
    d.arc((0, 0), 36, 215, 325, style="heavy")
    d.dot((0, 0))
    d.radius((0, 0), 36, "$R$", 230)
    d.line((0, 0), (0, -36), style="centre")
    d.circle(polar(27, -65), 8.6, fill="light")
    d.radius(polar(27, -65), 8.6, "$r$", 20)
    return d


def two_masses(
    first_mass: float, second_mass: float, first_spring: float, second_spring: float
) -> Drawing:
    """Draw two masses in a chain from a wall."""
    d = Drawing()
    d.fixed((0, 0), "left")
    for x, spring, mass in ((0, first_spring, first_mass), (42, second_spring, second_mass)):
        d.spring((x, 0), (x + 26, 0), spring, "above")
        d.block((x + 34, 0), mass)
    d.ground((0, -5), (90, -5), "below")
    return d


def mass_chain(masses: int, walls: int) -> Drawing:
    """Draw masses joined by springs, tied to no wall, one wall or two."""
    d = Drawing()
    for i in range(masses):
        d.block((26 * i + 5, 0), "$m$", width=10, height=8)
    for i in range(0 if walls else 1, masses + (walls == 2)):
        d.spring((26 * i - 16, 0), (26 * i, 0), "$k$", "above")
    d.ground((-16, -4), (26 * masses, -4), "below")
    if walls:
        d.fixed((-16, 1), "left", 10)
    if walls == 2:
        d.fixed((26 * masses, 1), "right", 10)
    return d


def damped_lever() -> Drawing:
    """Draw a pivoted bar with a damper, a spring and an end mass."""
    d = Drawing()
    d.bar((0, 0), (72, 0), width=1.8)
    d.pin_support((0, 0), "", "left")
    d.damper((24, 1), (24, 20), "$c$", "right")
    d.spring((48, 1), (48, 20), "$k$", "right")
    d.ground((18, 20), (54, 20), "above")
    d.ball((72, 0), "$m$", "above", radius=3.5)
    for row, (x, name) in enumerate(((24, "$a$"), (48, "$b$"), (72, "$L$"))):
        d.hdim((0, -5), (x, -4), name, y=-10 - 7 * row)
    return d


def response_option(variant: str) -> Drawing:
    """Draw the free response of a mass released from rest."""
    d = Drawing()

    def displacement(t: float) -> float:
        return {
            "undamped": math.cos(t),
            "underdamped": math.exp(-0.16 * t) * math.cos(t),
            "overdamped": 1.1 * math.exp(-0.2 * t) - 0.1 * math.exp(-2.2 * t),
            "dry": max(0, 1 - t / 22) * math.cos(t),
            "growing": 0.25 * math.exp(0.062 * t) * math.cos(t),
        }[variant]

    graph = d.sketch("$t$", "$x$", x=(0, 24), y=(-1.1, 1.2), size=(32, 22))
    graph.plot(displacement, 0, 22, steps=120)
    return d


def force_polygon_option(variant: str) -> Drawing:
    """Draw the polygon of spring, damping, inertia and exciting forces."""
    d = Drawing()
    inertia = {"below": 10, "resonance": 20, "above": 30, "adding": -9}[variant]
    d.arrow((0, 0), (0, -20), "$kX$", side="left")
    d.arrow((0, -20), (15, -20), "$cωX$", side="below")
    d.arrow((15, -20), (15, inertia - 20), "$mω^2X$", side="right")
    d.arrow((15, inertia - 20), (0, 0), style="thick")
    d.label((0, 0), "$F_0$", "above left")
    return d


def resonance_curve(lower: float, upper: float, peak: float) -> Drawing:
    """Draw a resonance curve with its half-power frequencies."""
    d = Drawing()
    level = 1 / math.sqrt(2)
    frequencies = {2.0: number(lower), 3.0: number((lower + upper) / 2), 4.0: number(upper)}
    heights = {level: f"{peak * level * 1000:.2f}", 1.0: f"{peak * 1000:.2f}"}
    graph = d.axes(
        (0, 6),
        (0, 1.2),
        "Frequency (Hz)",
        "Amplitude (mm)",
        xticks=frequencies,
        yticks=heights,
        size=(72, 38),
    )
    graph.plot(lambda x: 1 / math.hypot(1, x - 3), 0.3, 5.7)
    for x, y in ((2, level), (3, 1), (4, level)):
        graph.point(x, y, guides=True)
    return d


def trailer() -> Drawing:
    """Draw a sprung trailer on a wavy road."""
    d = Drawing()
    d.polyline([(x, 2.5 * math.cos(x * math.pi / 20)) for x in range(-30, 51)], style="thick")
    d.circle((0, 6.5), 4)
    d.line((0, 6.5), (0, 13))
    d.line((-6, 13), (6, 13))
    d.spring((-6, 13), (-6, 29), "$k$", "left")
    d.damper((6, 13), (6, 29), "$c$", "right")
    d.block((0, 33), "$m$", width=22, height=8)
    d.arrow((14, 33), (28, 33), "$v$", side="above")
    d.hdim((-20, -3), (20, -3), "Wavelength", y=-10)
    return d
