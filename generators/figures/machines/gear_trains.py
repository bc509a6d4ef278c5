"""Compound, reverted and epicyclic gear trains, and a layshaft gearbox."""

from generators.figures.kit import Drawing, Point, polar, scale


def _draw_shaft(d: Drawing, start: float, end: float, y: float, *bearings: float) -> None:
    """Draw a level shaft at height y, with a bearing at each x of `bearings`."""
    d.line((start, y), (end, y), style="thick")
    for x in bearings:
        d.bearing((x, y), bore=0.6)


def _draw_gear(
    d: Drawing, x: float, y: float, radius: float, label: str, side: str, at: float
) -> None:
    """Draw a gear edge-on, named on its `side` at the share `at` of its radius above the shaft."""
    d.gear_edge((x, y), radius)
    d.label((x, y + at * radius), label, side, gap=2.6)


def _gear_label(name: object, teeth: int) -> str:
    """Return a label such as "P (20 teeth)"."""
    return f"{name} ({teeth} teeth)"


def _draw_sleeve(d: Drawing, x: float, y: float) -> None:
    """Draw a bearing in a moving part, unhatched so that it is not taken for the frame."""
    for side in (1.2, -1.2):
        d.line((x - 4, y + side), (x + 4, y + side), style="thick")


def _draw_carrier(d: Drawing, x: float, height: float, reach: float, label: str) -> None:
    """Draw an arm at `x`, whose pin runs through a planet as far as `reach`."""
    d.line((x, 0), (x, height), (reach, height), style="heavy")
    d.label((x, height / 2), label, "left" if reach > x else "right")


def _draw_annulus(d: Drawing, x: float, radius: float, web: float) -> None:
    """Draw an internal gear in section, joined by a drum to its shaft at `web`."""
    d.gear_edge((x, 0), radius, internal=True)
    rim = radius + 1.5
    d.line((x + 1.5, rim), (web, rim), (web, -rim), (x + 1.5, -rim), style="thick")


def compound_row(teeth_p: int, teeth_q: int, teeth_r: int, teeth_s: int) -> Drawing:
    """Draw a compound train P-Q, R-S. It is not to scale, which would give the modules away."""
    d = Drawing()
    shafts = (0, 34, 66)
    for x in shafts:
        d.line((x, -9), (x, 23), style="thick")
        d.bearing((x, -6), angle=90, bore=0.6)
        d.bearing((x, 20), angle=90, bore=0.6)
    for name, teeth, x, y, radius, shift in (
        ("P", teeth_p, 0, 13, 12, -1),
        ("Q", teeth_q, 34, 13, 22, 1),
        ("R", teeth_r, 34, 1, 11, -1),
        ("S", teeth_s, 66, 1, 21, 1),
    ):
        d.gear_edge((x, y), radius, angle=90)
        d.text(
            (x + shift * 2, y - 4.5 if y > 7 else y + 4.5),
            _gear_label(name, teeth),
            90 - 90 * shift,
        )
    d.hdim((0, -9), (66, -9), "$L$", y=-16)
    d.text((33, -21), "Not to scale", small=True)
    return d


def reverted(pinion_teeth: int, gear_teeth: int) -> Drawing:
    """Draw a reverted gear train, whose input and output shafts are in line."""
    d = Drawing()
    span = 26
    first = span * pinion_teeth / (pinion_teeth + gear_teeth)
    _draw_shaft(d, -26, 4, 0, -18)
    _draw_shaft(d, 20, 50, 0, 42)
    _draw_shaft(d, -22, 46, -span, -18, 42)
    _draw_gear(d, 0, 0, first, "", "left", 0)
    d.label((0, first), _gear_label(1, pinion_teeth), "above")
    _draw_gear(d, 0, -span, span - first, _gear_label(2, gear_teeth), "left", -0.6)
    _draw_gear(d, 24, -span, 9, "3", "right", -0.6)
    _draw_gear(d, 24, 0, span - 9, "4", "right", 0.6)
    d.label((-26, 0), "Input", "left")
    d.label((50, 0), "Output", "right")
    d.label((46, -span), "Countershaft", "right")
    return d


def train_with_idler(first: str, second: str, third: str, fourth: str, last: str) -> Drawing:
    """Draw a train of five gears that includes an idler."""
    d = Drawing()
    for name, x, radius in ((first, 0, 9), (fourth, 49, 14), (last, 79, 16)):
        d.gear((x, 0), radius, name)
    d.circle((27, 0), 18)
    d.label((27, 12), second, "on")
    d.gear((27, 0), 8, third)
    d.moment((0, 0), "Input", clockwise=True, radius=12, side="above left", sweep=60)
    d.label((79, 16), "Output")
    return d


def two_suns(teeth_1: int, teeth_2: int, teeth_3: int, teeth_4: int) -> Drawing:
    """Draw an epicyclic train in which a compound planet meshes with two suns."""
    d = Drawing()
    height = 28
    left, right = height * teeth_1 / (teeth_1 + teeth_2), height * teeth_4 / (teeth_3 + teeth_4)
    _draw_shaft(d, -24, 0, 0, -18)
    _draw_shaft(d, 30, 54, 0, 48)
    # The carrier turns on a stub of each sun's shaft, between the two meshes.
    _draw_shaft(d, 0, 13.5, 0)
    _draw_shaft(d, 16.5, 30, 0)
    _draw_shaft(d, 0, 30, height)
    for y in (0, height):
        _draw_sleeve(d, 15, y)
    d.line((15, 1.2), (15, height - 1.2), style="heavy")
    d.label((15, height / 2), "5", "right")
    d.gear_edge((0, 0), left)
    d.label((0, -left), _gear_label(1, teeth_1), "below")
    _draw_gear(d, 0, height, height - left, _gear_label(2, teeth_2), "left", 0)
    _draw_gear(d, 30, height, height - right, _gear_label(3, teeth_3), "right", 0)
    _draw_gear(d, 30, 0, right, _gear_label(4, teeth_4), "right", -0.7)
    return d


def sun_and_ring(teeth_2: int, teeth_3: int, teeth_4: int, teeth_5: int) -> Drawing:
    """Draw an epicyclic train in which a compound planet meshes with a sun and a ring."""
    d = Drawing()
    height = 19
    sun = height * teeth_2 / (teeth_2 + teeth_3)
    planet = height * teeth_4 / (teeth_5 - teeth_4)
    _draw_shaft(d, -38, 0, 0, -32)
    for y in (0, height):
        _draw_sleeve(d, -14, y)
    d.line((-14, 1.2), (-14, height - 1.2), style="heavy")
    d.label((-14, height / 2), "Arm", "left")
    _draw_shaft(d, -20, 22, height)
    d.gear_edge((0, 0), sun)
    d.label((0, -sun), _gear_label(2, teeth_2), "below")
    d.gear_edge((0, height), height - sun)
    d.label((0, 2 * height - sun), _gear_label(3, teeth_3), "above")
    _draw_gear(d, 22, height, planet, _gear_label(4, teeth_4), "right", 0)
    _draw_annulus(d, 22, height + planet, 50)
    d.label((36, height + planet + 1.5), _gear_label(5, teeth_5), "above")
    _draw_shaft(d, 50, 66, 0, 59)
    return d


def two_annuli(teeth_b: int, teeth_c: int, teeth_d: int) -> Drawing:
    """Draw an epicyclic train in which a compound planet runs in two annuli.

    The annuli are drawn further apart in size than they are.
    """
    d = Drawing()
    height, large, small = 17, 11, 8
    _draw_shaft(d, -32, -10, 0, -25)
    _draw_carrier(d, -10, height, 24, "Arm")
    d.bar((0, height), (20, height), width=3.4)
    _draw_gear(d, 0, height, large, "", "left", 0)
    d.label((0, height - large), _gear_label("D", teeth_d), "below right", gap=0.6)
    _draw_gear(d, 20, height, small, "E", "right", 0.55)
    d.gear_edge((0, 0), height + large, internal=True)
    rim = height + large + 3
    d.fixed((0, rim), "above", 9)
    d.fixed((0, -rim), "below", 9)
    d.label((-5, rim - 2), _gear_label("C", teeth_c), "left")
    _draw_annulus(d, 20, height + small, 34)
    d.label((34, height + small - 2), _gear_label("B", teeth_b), "right")
    _draw_shaft(d, 34, 54, 0, 46)
    d.label((-32, 0), "Input", "left")
    d.label((54, 0), "Output", "right")
    return d


def fixed_sun(sun_teeth: int, planet_teeth: int) -> Drawing:
    """Draw a planet that an arm carries round a fixed sun."""
    d = Drawing()
    k = scale(32, sun_teeth + planet_teeth)
    sun, planet = k * sun_teeth, k * planet_teeth
    centre = polar(sun + planet, 20)
    d.gear((0, 0), sun)
    d.gear(centre, planet)
    d.link((0, 0), centre)
    d.pin_support((0, 0))
    d.label(polar(0.45 * sun, 20), "Arm", 110)
    d.leader(polar(sun, 160), f"Fixed sun\n{sun_teeth} teeth", 160)
    d.leader(polar(planet, -20, centre), f"Planet\n{planet_teeth} teeth", -20)
    return d


def simple_planetary(sun_teeth: int) -> Drawing:
    """Draw a sun, planet and ring. They are not to scale, which would give the teeth away."""
    d = Drawing()
    centre = polar(20, 50)
    d.gear((0, 0), 27, internal=True)
    d.gear((0, 0), 13)
    d.gear(centre, 7)
    d.link((0, 0), centre)
    d.pin_support((0, 0))
    d.label(polar(5, 50), "Arm", 150)
    d.label((0, -13), f"Sun, {sun_teeth} teeth", "below", gap=2)
    d.label(polar(7, 175, centre), "Planet", 160)
    d.leader(polar(29.4, 15), "Ring", 15)
    d.text((0, -34), "Not to scale", small=True)
    return d


def geared_chain(planets: int, arms: int, sun: str, ring: str) -> Drawing:
    """Draw a geared mechanism whose degrees of freedom are to be counted."""
    d = Drawing()
    inner, size = 12, 8 if ring == "absent" else 12 / (planets + 0.5)
    centres = [Point(0, 0), polar(inner + size, 35)]
    for _ in range(planets - 1):
        centres.append(polar(2 * size, 35 if arms == 1 else -25, centres[-1]))
    if ring != "absent":
        outer = inner + 2 * size * planets
        d.gear((0, 0), outer, internal=True)
        d.leader(polar(outer + 2.4, 160), f"Ring ({ring})", 160)
    d.gear((0, 0), inner)
    for at in range(1, planets + 1):
        d.gear(centres[at], size)
        d.link(centres[at - 1], centres[at])
    d.pin_support((0, 0))
    d.label((0, 0), "O", "left", gap=2)
    d.leader(polar(7, 35), "Arm" if arms == 1 else "First arm", 115, 11)
    if arms == 2:
        d.leader(polar(1.4 * size, -25, centres[1]), "Second arm", 60, 13)
    d.label((0, -inner), f"Sun ({sun})", "below")
    return d


def three_speed_gearbox() -> Drawing:
    """Draw a three-speed layshaft gearbox."""
    d = Drawing()
    lay = -24
    _draw_shaft(d, -16, 5, 0, -10)
    _draw_shaft(d, 7, 88, 0, 82)
    _draw_shaft(d, -14, 86, lay, -10, 82)
    _draw_shaft(d, 62, 78, lay - 11)
    for name, x, radius in (("A", 0, 8.0), ("F", 18, 11), ("D", 57, 16)):
        d.gear_edge((x, 0), radius, name)
    for name, x, radius in (("B", 0, 16), ("E", 28, 13), ("C", 46, 8), ("G", 70, 5.5)):
        _draw_gear(d, x, lay, radius, name, "left", -0.6 if radius > 6 else 0.7)
    d.gear_edge((70, lay - 11), 5.5)
    d.label(
        (70, lay - 16.5), "Idler I (shown out of place):\nD slides to meet it", "below", small=True
    )
    d.rect((3, -2.5), (5.5, 2.5), fill="black")
    d.rect((14, -2.5), (16.5, 2.5), fill="black")
    for x, y, left, right in ((18, 19, "Top", "Second"), (57, 24, "First", "Reverse")):
        d.arrow((x - 5, y), (x + 5, y), both=True)
        d.label((x - 5, y), left, "left")
        d.label((x + 5, y), right, "right")
    d.label((9.5, -3), "Dog\nclutch", "below", small=True)
    d.label((-16, 0), "Clutch\nshaft", "left")
    d.label((88, 0), "Main\nshaft", "right")
    d.label((86, lay), "Layshaft", "right")
    return d
