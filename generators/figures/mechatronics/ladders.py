"""Ladder diagrams and their timing diagrams."""

from generators.figures.kit import Drawing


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


def latch_and_timer(start: float, stop: float, delay: float) -> Drawing:
    """Draw a seal-in rung, a timer and its output, above one-second pulses of inputs A and B."""
    d = Drawing()
    for x in (0, 70):
        d.line((x, 7), (x, -43), style="thick")
    _draw_rung(d, "AMBM", "B")
    for y, name in ((-25, "M"), (-38, "T")):
        d.line((0, y), (70, y))
        _draw_contact(d, 13, y, name)
    d.block((49, -25), f"T: on-delay {delay:g} s", width=32, height=7, fill="white")
    d.circle((58, -38), 3, fill="white")
    d.label((55, -36), "Y", "above left")
    for y, name, time in ((-8, "A", start), (-38, "B", stop)):
        g = d.sketch("$t$ (s)", name, x=(0, 13), xticks=[time, time + 1], size=(55, 10), at=(82, y))
        g.line([(0, 0), (time, 0), (time, 0.8), (time + 1, 0.8), (time + 1, 0), (12.5, 0)])
    return d


def pulse_option(rise: float, fall: float) -> Drawing:
    """Draw an output that is on between two times."""
    d = Drawing()
    g = d.sketch("$t$ (s)", "Y", x=(0, 15), xticks=[rise, fall], size=(44, 10))
    g.line([(0, 0), (rise, 0), (rise, 0.8), (fall, 0.8), (fall, 0), (14.5, 0)])
    return d
