"""Bolted joints."""

from generators.figures.kit import Drawing, spread


def _draw_bolt_end(d: Drawing, x: float, y: float) -> None:
    """Draw a bolt seen end-on, with its centre lines."""
    d.circle((x, y), 2.4, fill="white")
    d.line((x - 3.6, y), (x + 3.6, y), style="thin")
    d.line((x, y - 3.6), (x, y + 3.6), style="thin")


def three_bolt_column(load: float, eccentricity: float, pitch: float) -> Drawing:
    """Draw a plate on a column of three bolts under an eccentric load."""
    d = Drawing()
    reach = min(max(13 * eccentricity / pitch, 28), 58)
    d.rect((-11, -27), (11, 27), fill="light")
    outline = [(-7, -20), (13, -20), (reach + 4, 12), (reach + 4, 20), (-7, 20)]
    d.polygon(outline, fill="white")
    for y in (-13, 0, 13):
        _draw_bolt_end(d, 0, y)
    d.line((0, -23), (0, 27), style="centre")
    d.force((reach, 20), "down", "", length=17)
    d.label((reach, 27), load, "right")
    d.hdim((0, 27), (reach, 33), eccentricity, y=33)
    d.vdim((-4, 0), (-4, 13), pitch, x=-17)
    d.vdim((-4, -13), (-4, 0), pitch, x=-17)
    return d


def two_bolts_in_line(load: float, eccentricity: float, bolt_spacing: float) -> Drawing:
    """Draw a strap on two bolts in line under an eccentric load."""
    d = Drawing()
    _, near, end = spread([bolt_spacing, eccentricity - bolt_spacing / 2], 90, least=24)
    d.rect((-10, -11), (near + 8, 11), fill="light")
    d.ground((-10, -11), (-10, 11), "left")
    d.rect((-6, -5), (end + 2, 5), fill="white")
    for x, name in ((0, "A"), (near, "B")):
        _draw_bolt_end(d, x, 0)
        d.text((x + 3.5, -8), name)
    d.line((near / 2, -14), (near / 2, 8), style="centre")
    d.force((end, 5), "down", load)
    d.hdim((0, 4), (near, 4), bolt_spacing, y=16)
    d.hdim((near / 2, -14), (end, -5), eccentricity, y=-18)
    return d


def _draw_thread(d: Drawing, x: float, half: float, low: int, high: int) -> None:
    """Draw thread lines from level `low` to `high` on a shank of half-width `half`."""
    for y in range(low, high, 2):
        d.line((x - half, y), (x + half, y + 1), style="thin")


def tightened_bolt(pitch: float) -> Drawing:
    """Draw a tightened bolt, labelled with its pitch."""
    d = Drawing()
    for side in (-1, 1):
        d.rect((5 * side, 0), (26 * side, 8), hatch=45)
        d.rect((5 * side, -8), (26 * side, 0), hatch=135)
    d.rect((-4, -8), (4, 23), fill="white")
    _draw_thread(d, 0, 4, 3, 22)
    for low, high in ((-13, -8), (8, 14)):
        d.rect((-8, low), (8, high), fill="white")
        d.rect((-4, low), (4, high))
    d.line((0, -16), (0, 26), style="centre")
    d.leader((4, 19), f"Pitch {pitch}", 20, 10)
    d.leader((-8, 12), "Nut", 150, 9)
    return d


def uniform_strength() -> Drawing:
    """Draw the ways to make a bolt of uniform strength."""
    d = Drawing()
    for x, shank, name in (
        (0, 5, "Ordinary"),
        (40, 3.6, "Shank reduced"),
        (80, 5, "Shank drilled"),
    ):
        side: list[tuple[float, float]] = [(5, 0), (5, -2), (shank, -4), (shank, -22), (5, -24)]
        side += [(3.6 if step % 2 else 5, -24 - 1.2 * step) for step in range(1, 12)]
        d.polygon([(x + a, y) for a, y in side] + [(x - a, y) for a, y in reversed(side)])
        d.rect((x - 8.5, 0), (x + 8.5, 6))
        d.line((x, 9), (x, -40), style="centre")
        d.text((x, -44), name)
    d.polyline([(76.5, 6), (76.5, -21), (80, -23), (83.5, -21), (83.5, 6)], style="dashed")
    d.leader((5, -13), "$d$", 20, 6)
    d.leader((3.6, -32.4), "$d_c$", 0, 7)
    d.leader((43.6, -13), "$d_c$", 20, 7)
    d.hdim((76.5, 6), (83.5, 6), "$d_h$", y=12)
    return d
