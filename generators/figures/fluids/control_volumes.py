"""Jets and bends."""

from math import degrees

from generators.figures.kit import Drawing, Point, arc_points, polar


def jet_on_moving_vane(jet_speed: float, vane_speed: float, deflection: float) -> Drawing:
    """Draw a jet deflected by a moving curved vane."""
    d = Drawing()
    turn, centre = degrees(deflection), (42, 12)
    tip = polar(12, turn - 90, centre)
    away = polar(14, turn, tip)
    d.pipe([(0, 0), *arc_points(centre, 12, -90, turn - 90), away], width=2.6, fill="light")
    d.polygon([(-10, 4), (0, 1.5), (0, -1.5), (-10, -4)], fill="grey")
    d.arc(centre, 13.8, -90, turn - 90, style="heavy")
    d.arrow((10, -4), (26, -4), jet_speed, side="below")
    d.arrow(away, polar(6, turn, away))
    d.arrow((57, 6), (73, 6), vane_speed)
    corner = polar(13.8, turn - 90, centre)
    d.line(corner, polar(17, 0, corner), style="dashed")
    d.line(corner, polar(14, turn, corner), style="dashed")
    d.angle(corner, 0, turn, deflection, radius=7)
    return d


def reducing_bend(inlet: float, outlet: float, turn: float) -> Drawing:
    """Draw a reducing pipe bend with its diameters and angle."""
    d = Drawing()
    sweep, half = degrees(turn), 8 * outlet / inlet
    centre = (0, 30)
    end = polar(30, sweep - 90, centre)
    for side in (1, -1):
        wall = [
            polar(30 + side * (8 + (half - 8) * n / 24), sweep * n / 24 - 90, centre)
            for n in range(25)
        ]
        d.polyline([Point(-16, -8 * side), *wall, polar(10, sweep, wall[-1])], style="thick")
    d.arrow((-28, 0), (-12, 0))
    d.label((-10, 8), f"Ø {inlet}")
    mouth = polar(10, sweep, end)
    d.arrow(end, polar(20, sweep, mouth))
    d.label(polar(half, sweep + 90, mouth), f"Ø {outlet}", "above left")
    d.line(mouth, polar(20, 0, mouth), style="dashed")
    d.angle(mouth, 0, sweep, turn, radius=12)
    d.text((10, -15), "Plan")
    return d
