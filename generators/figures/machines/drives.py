"""Hoists, belts, cams, crankshafts, axles and spinning discs."""

from math import cos, radians

from generators.figures.kit import Drawing, Point, polar


def geared_hoist() -> Drawing:
    """Draw a motor that raises a load through a gear pair and a drum."""
    d = Drawing()
    d.line((0, 20), (26, 20), style="thick")
    d.line((18, 0), (62, 0), style="thick")
    d.block((0, 20), "Motor")
    d.gear_edge((26, 20), 5, "")
    d.gear_edge((26, 0), 15, "")
    d.block((46, 0), "Drum", height=12)
    d.bearing((60, 0))
    d.bearing((19, 0))
    d.line((46, -6), (46, -20))
    d.block((46, -25), "Load")
    return d


def sprung_follower() -> Drawing:
    """Draw a flat follower that a spring presses on an eccentric circular cam."""
    d = Drawing()
    d.circle((6, 0), 15, style="thick")
    d.pin((0, 0), "O", "left")
    d.dot((6, 0), "C", "right")
    d.rect((-14, 15), (14, 17), fill="light")
    d.bar((0, 17), (0, 32))
    d.bearing((0, 25), angle=90, bore=2.4)
    d.spring((0, 32), (0, 48), "$k$", "right")
    d.fixed((0, 48), "above")
    return d


def lettered_cam(letters: str = "PQRS") -> Drawing:
    """Draw a cam with a roller follower, and mark the curves and points named in `letters`.

    P is the base circle, Q the prime circle, R the pitch curve and S the trace point.
    """
    d = Drawing()
    pitch = [polar(24 + 5 * (1 - cos(radians(turn - 90))), turn) for turn in range(0, 360, 5)]
    profile = []
    for index, point in enumerate(pitch):
        step = pitch[(index + 1) % len(pitch)] - pitch[index - 1]
        profile.append(point + Point(-step.y, step.x) * (7 / abs(step)))
    d.polygon(profile, style="thick", fill="light")
    d.polygon(pitch, style="dashed")
    if "P" in letters:
        d.circle((0, 0), 17, style="thin")
        d.leader(polar(17, 250), "P", 70, 6)
    if "Q" in letters:
        d.circle((0, 0), 24, style="centre")
        d.leader(polar(24, 300), "Q", 320, 15)
    d.circle((0, 24), 7)
    d.line((0, 24), (0, 42), style="thick")
    d.pin((0, 0))
    d.pin((0, 24))
    if "R" in letters:
        d.leader(pitch[46], "R", 230, 7)
    if "S" in letters:
        d.leader((0, 24), "S", 40, 14)
    return d


def inline_cranks(layout: str) -> Drawing:
    """Draw equally spaced cylinders with the angle of each crank, from a text such as "0-180"."""
    d = Drawing()
    angles = layout.split("-")
    d.line((-8, 0), (20 * len(angles) - 12, 0), style="thick")
    for index, angle in enumerate(angles):
        x = 20 * index
        d.line((x, 0), (x, 14), style="centre")
        d.block((x, 18), str(index + 1), width=10, height=8)
        d.label((x, -1), f"Crank\nat {angle}°", "below")
        if index:
            d.hdim((x - 20, 22), (x, 22), "$a$", y=28)
    return d


def axle_on_curve(track: float, radius: float) -> Drawing:
    """Draw the plan of a driving axle and the centre of its turn."""
    d = Drawing()
    d.dot((0, 0), "Centre of turn", "above")
    d.line((0, 0), (44, 0), style="centre")
    d.line((44, 0), (76, 0), style="thick")
    d.line((60, 0), (60, 16), style="thick")
    d.label((60, 16), "Propeller shaft", "above")
    d.circle((60, 0), 3.5, fill="light")
    for x in (44, 76):
        d.block((x, 0), "", width=4, height=13)
    d.hdim((44, -7), (76, -7), track, y=-13)
    d.hdim((0, 0), (60, -15), radius, y=-21)
    return d


def overhung_disc(arm: float) -> Drawing:
    """Draw a disc on a level axle that rests on a pivot at one end."""
    d = Drawing()
    d.line((0, 0), (48, 0), style="thick")
    d.pin_support((0, 0), "O")
    d.rect((46, -14), (50, 14), fill="light")
    d.label((50, 8), "Disc", "right")
    d.line((0, 0), (0, 18), style="centre")
    d.hdim((0, 18), (48, 14), arm, y=21)
    return d


def belt_element() -> Drawing:
    """Draw the forces on a short element of a flat belt that is about to slip."""
    d = Drawing()
    radius, half_angle = 40, 22
    left, right = (polar(radius, 90 + turn) for turn in (half_angle, -half_angle))
    d.arc((0, 0), radius, 90 - half_angle, 90 + half_angle, style="heavy")
    d.line(left, (0, 0), right, style="thin")
    d.angle((0, 0), right, left, "$dθ$", radius=10)
    d.label_line((0, 0), right, "$r$", "right")
    d.dot((0, 0), "O", "below")
    d.force(left, 180 + half_angle, "$T$", length=16, pull=True)
    d.force(right, -half_angle, "$T$ + $dT$", length=18, pull=True)
    d.force((0, radius), "up", "$mv^2$ $dθ$", pull=True)
    d.force((0, radius - 0.5), "up", "$dN$", length=13)
    d.arrow((-1.5, radius - 3.5), (-10.5, radius - 3.5), "$μ$ $dN$", side="below")
    return d
