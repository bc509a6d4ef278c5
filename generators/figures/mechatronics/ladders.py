"""Ladder diagrams and their timing diagrams."""

from generators.figures.kit import Drawing, Point


def _draw_contact(d: Drawing, x: float, y: float, name: str, *, closed: bool = False) -> None:
    """Draw a contact over a wire that is already there."""
    d.rect((x - 1.5, y - 1), (x + 1.5, y + 1), fill="white", style="none")
    for side in (-1.5, 1.5):
        d.line((x + side, y - 2.5), (x + side, y + 2.5))
    if closed:
        d.line((x - 3, y - 2.5), (x + 3, y + 2.5))
    d.label((x, y + 2.5), name)


def _draw_rung(d: Drawing, names: str, closed: str) -> None:
    """Draw two parallel contacts, a third in series and a coil, named by four letters."""
    d.line((0, 0), (70, 0))
    d.line((0, -12), (26, -12), (26, 0))
    for name, (x, y) in zip(names[:3], [(13, 0), (13, -12), (38, 0)], strict=True):
        _draw_contact(d, x, y, name, closed=name in closed)
    d.circle((58, 0), 3, fill="white")
    d.label((58, 3), names[3])


def rung(names: str, closed: str) -> Drawing:
    """Draw one rung; `closed` names the contacts that are normally closed."""
    d = Drawing()
    for x in (0, 70):
        d.line((x, 7), (x, -17), style="thick")
    _draw_rung(d, names, closed)
    return d


def _draw_pulse(
    d: Drawing, at: Point, name: str, times: tuple[float, float], *, second: float
) -> None:
    """Draw a signal that is on between two times, at `second` millimetres to a second."""
    rise, fall = (at + Point(time * second, 0) for time in times)
    on, end = Point(0, 5), at + Point(14.5 * second, 0)
    d.arrow(at, end + Point(3, 0), style="thin")
    d.line(at, at + Point(0, 7), style="thin")
    d.text(at + Point(-1, 5), name, "left")
    d.text(end + Point(3, 3), "$t$ (s)", small=True)
    d.line(at, rise, rise + on, fall + on, fall, end, style="thick")
    for edge, time in zip((rise, fall), times, strict=True):
        d.text(edge - Point(0, 2.6), f"{time:g}", small=True)


def latch_and_timer(start: float, stop: float, delay: float) -> Drawing:
    """Draw a seal-in rung, a timer and its output, beside one-second pulses of inputs A and B."""
    d = Drawing()
    for x in (0, 64):
        d.line((x, 4), (x, -26), style="thick")
    d.line((0, -7.5), (22, -7.5), (22, 0))
    for y in (0, -15, -22.5):
        d.line((0, y), (64, y))
    contacts = ((13, 0, "A"), (13, -7.5, "M"), (36, 0, "B"), (13, -15, "M"), (13, -22.5, "T"))
    for x, y, name in contacts:
        _draw_contact(d, x, y, "", closed=name == "B")
        d.text((x - 5, y + 2.4), name)
    d.block((43, -15), f"T: on-delay {delay:g} s", width=32, height=6, fill="white")
    for y, name in ((0, "M"), (-22.5, "Y")):
        d.circle((54, y), 2.6, fill="white")
        d.text((48.5, y + 2.2), name)
    for y, name, time in ((-4, "A", start), (-21, "B", stop)):
        _draw_pulse(d, Point(76, y), name, (time, time + 1), second=4.2)
    return d


def pulse_option(rise: float, fall: float) -> Drawing:
    """Draw an output that is on between two times."""
    d = Drawing()
    _draw_pulse(d, Point(0, 0), "Y", (rise, fall), second=2)
    return d
