"""Dimensioned linkages, and velocity and acceleration diagrams that serve as options."""

from math import cos, degrees, pi, radians, sin, sqrt

from generators.figures.kit import Drawing, Point, circles_meet, fit, polar


def _draw_four_bar(d: Drawing, points: list[Point], labels: tuple[object, object, object]) -> None:
    """Draw the chain ABCD, which is pivoted to the frame at A and D."""
    a, b, c, e = points
    d.link(a, b, labels[0], "left")
    d.link(b, c, labels[1], "above")
    d.link(c, e, labels[2], "right")
    d.pin_support(a, "A")
    d.pin_support(e, "D")
    d.label(b, "B", "above left")
    d.label(c, "C", "above right")


def crank_rocker(crank: float, coupler: float, rocker: float, frame: float) -> Drawing:
    """Draw a crank-rocker with its four lengths."""
    d = Drawing()
    pin = polar(crank, 100)
    joint, _ = circles_meet(pin, coupler, (frame, 0), rocker)
    points = list(fit([(0, 0), pin, joint, (frame, 0)], 70, 45))
    _draw_four_bar(d, points, (crank, coupler, rocker))
    d.hdim(points[0] - (0, 7), points[3] - (0, 7), frame, y=-16)
    return d


def loaded_rocker(crank: float, rocker: float, arm: float, force: float, angle: float) -> Drawing:
    """Draw a four-bar with a level coupler, and a level force on its upright rocker."""
    d = Drawing()
    pin = polar(30 / sin(angle), degrees(angle))
    depth = 30 * rocker / (crank * sin(angle))
    joint, pivot = pin + Point(36, 0), pin + Point(36, -depth)
    _draw_four_bar(d, [Point(0, 0), pin, joint, pivot], (f"AB = {crank}", "", ""))
    d.line((0, 0), (18, 0), style="thin")
    d.angle((0, 0), 0, degrees(angle), angle)
    loaded = pivot + Point(0, depth * arm / rocker)
    d.force(loaded, "right", force)
    d.vdim(pivot + Point(5, 0), loaded, arm, x=joint.x + 9)
    d.vdim(pivot + Point(5, 0), joint, rocker, x=joint.x + 28)
    return d


def offset_slider(crank: float, rod: float, offset: float) -> Drawing:
    """Draw a slider-crank whose line of stroke passes below the crank's pivot."""
    d = Drawing()
    pin, block = polar(20, 60), Point(68, -13)
    d.line((-14, -13), (60, -13), style="centre")
    d.slider(block)
    d.link((0, 0), pin, crank, "above left")
    d.link(pin, block, rod, "above right")
    d.pin_support((0, 0))
    d.vdim((0, 0), (-8, -13), offset, x=-12)
    return d


def parallel_cranks(cranks: int, rollers: int) -> Drawing:
    """Draw equal parallel cranks under one coupler, which lifts guided roller followers."""
    d = Drawing()
    reach = polar(18, 65)
    for index in range(cranks):
        foot = Point(66 * index / (cranks - 1), 0)
        d.link(foot, foot + reach)
        d.pin_support(foot)
    d.line(reach, reach + Point(66, 0), style="heavy")
    for index in range(rollers):
        centre = reach + Point(11 + 44 * index, 4.4)
        d.circle(centre, 4)
        d.line(centre, centre + Point(0, 20), style="thick")
        d.pin(centre)
        d.bearing(centre + Point(0, 14), angle=90)
    return d


def turning_crank(angle: float) -> Drawing:
    """Draw a slider-crank whose crank turns clockwise."""
    d = Drawing()
    pin = polar(20, degrees(angle))
    block = Point(pin.x + sqrt(42**2 - pin.y**2), 0)
    d.line((0, 0), block, style="centre")
    d.slider(block)
    d.link((0, 0), pin)
    d.link(pin, block)
    d.pin_support((0, 0), "O")
    d.label(pin, "A", "above")
    d.label(block + Point(0, 3), "B", "above")
    d.moment((0, 0), "$ω$", clockwise=True, radius=11, side="left", sweep=70)
    return d


def velocity_option(angle: float, variant: str) -> Drawing:
    """Draw the velocity triangle of `turning_crank`, or one with the named mistake."""
    d = Drawing()
    slope = 20 * sin(angle) / sqrt(42**2 - (20 * sin(angle)) ** 2)
    a = Point(20 * sin(angle), -20 * cos(angle))
    b = Point(a.x - a.y * slope, 0)
    if variant == "reversed":
        a, b = a * -1, b * -1
    elif variant == "mirrored":
        a = Point(a.x, -a.y)
    elif variant == "along":
        a = polar(14, degrees(angle))
        b = Point(a.x + a.y / slope, 0)
    for start, end in (((0, 0), a), (a, b), ((0, 0), b)):
        d.arrow(start, end)
    d.label((0, 0), "$o$", "left" if b.x > 0 else "right")
    d.label(a, "$a$", "above" if a.y > 0 else "below")
    d.label(b, "$b$", "right" if b.x > 0 else "left")
    return d


def sliding_block(angle: float, sense: str, sliding: str) -> Drawing:
    """Draw a block that slides along a turning link."""
    d = Drawing()
    slope = degrees(angle)
    block = polar(30, slope)
    d.slider(block, angle=slope, guide=0)
    d.line((0, 0), polar(48, slope), style="thick")
    d.pin_support((0, 0), "O")
    d.moment((0, 0), "$ω$", clockwise=sense == "clockwise", radius=13, sweep=100)
    ends = [polar(6, slope - 90, polar(reach, slope)) for reach in (24, 36)]
    start, end = ends if sliding == "outwards" else ends[::-1]
    d.arrow(start, end, "$v$", side=slope - 90)
    return d


def arrow_option(angle: float, heading: float) -> Drawing:
    """Draw an arrow from a point on a dashed line that stands for the link."""
    d = Drawing()
    d.circle((0, 0), 14, style="none")
    d.line(polar(-14, degrees(angle)), polar(14, degrees(angle)), style="dotted")
    d.dot((0, 0))
    d.arrow((0, 0), polar(12, degrees(heading)), style="thick")
    return d


def geneva(slots: int, distance: float) -> Drawing:
    """Draw an external Geneva drive as the pin enters a slot."""
    d = Drawing()
    half = 180 / slots
    radius, driver = 40 * cos(radians(half)), Point(40, 0)
    outline = []
    for index in range(slots):
        axis = half * (2 * index + 1)
        for reach, across in (
            (radius, -1.4),
            (0.3 * radius, -1.4),
            (0.3 * radius, 1.4),
            (radius, 1.4),
        ):
            outline.append(Point(reach, across).turned(axis, (0, 0)))
        outline.append(polar(0.8 * radius * cos(radians(half)), axis + half))
    d.polygon(outline, fill="light")
    d.link(driver, polar(radius, half), "Crank", "above right")
    d.pin((0, 0))
    d.pin_support(driver)
    d.hdim((0, 0), driver - (0, 7), distance, y=-radius - 6)
    return d


def steered_axle(wheelbase: float, pivots: float) -> Drawing:
    """Draw the plan of a car's wheels in a left turn."""
    d = Drawing()
    d.line((0, 0), (26, 0), style="thick")
    d.line((0, 42), (26, 42), style="thick")
    d.line((13, 0), (13, 42), style="centre")
    for x, y, turn in ((0, 0, 0), (26, 0, 0), (0, 42, 32), (26, 42, 24)):
        d.block((x, y), "", width=12, height=3.5, angle=90 + turn)
    d.pin((0, 42))
    d.pin((26, 42))
    d.label((-5, 40), "Inner wheel", "left")
    d.hdim((0, 48), (26, 48), pivots, y=54)
    d.vdim((29, 0), (31, 42), wheelbase, x=38)
    return d


def acceleration_option(variant: str) -> Drawing:
    """Draw a follower's acceleration against cam angle, for the named motion."""
    d = Drawing()
    g = d.sketch("$θ$", "$a$", x=(0, 1.15), y=(-1.2, 1.2))
    if variant == "parabolic":
        g.line([(0, 0.8), (0.5, 0.8), (0.5, -0.8), (1, -0.8), (1, 0)])
    elif variant == "harmonic":
        g.plot(lambda share: cos(pi * share), 0, 1)
    else:
        g.plot(lambda share: sin((2 if variant == "cycloidal" else 1) * pi * share), 0, 1)
    return d
