"""Plane pin-jointed trusses."""

from generators.figures.kit import Drawing, Point, fit


def two_bar_bracket(layout: str) -> Drawing:
    """Draw a loaded bracket of two bars in the layout named."""
    d = Drawing()
    a, b, c = Point(0, 0), Point(45, 0), Point(0, 28 if layout == "above" else -28)
    for support, name in ((a, "A"), (c, "C")):
        d.link(support, b)
        d.pin_support(support, side="left")
        d.label(support, name, "above" if support.y == max(a.y, c.y) else "below", gap=3)
    d.label(b, "B", "above right")
    d.force(b, "down", "$W$", pull=True)
    d.angle(b, a, c, "$θ$", radius=12)
    return d


def _three_panel_joints(panel: float, height: float) -> list[Point]:
    """Return the four bottom and two top joints of the truss, on the paper."""
    bottom = [(i * panel, 0.0) for i in range(4)]
    return list(fit([*bottom, (panel, height), (2 * panel, height)], 84, 32))


def three_panel_truss(panel: float, height: float, load_b: float, load_c: float) -> Drawing:
    """Draw a truss of three panels, loaded at its bottom joints B and C."""
    d = Drawing()
    joints = dict(zip("ABCDEF", _three_panel_joints(panel, height), strict=True))
    for member in ("AB", "BC", "CD", "AE", "EF", "FD", "BE", "CF", "EC"):
        d.link(joints[member[0]], joints[member[1]])
    for (name, joint), side in zip(joints.items(), (135, 225, 315, 45, 135, 45), strict=True):
        d.label(joint, name, side)
    d.pin_support(joints["A"])
    d.roller_support(joints["D"])
    d.force(joints["B"], "down", load_b, length=9, pull=True)
    d.force(joints["C"], "down", load_c, length=9, pull=True)
    for span in ("AB", "BC", "CD"):
        d.hdim(joints[span[0]] - (0, 16), joints[span[1]] - (0, 16), panel, y=-22)
    d.vdim(joints["D"] + Point(5, 0), joints["F"] + Point(6, 0), height, x=joints["D"].x + 11)
    return d


def left_of_section(panel: float, height: float, load_b: float) -> Drawing:
    """Draw the free body to the left of a cut through the truss's middle panel."""
    d = Drawing()
    a, b, c, _, e, _ = _three_panel_joints(panel, height)
    for start, end in ((a, b), (a, e), (b, e)):
        d.link(start, end)
    for joint, name, side in ((a, "A", 135), (b, "B", 225), (e, "E", 135)):
        d.label(joint, name, side)
    d.force(a, "up", "$R_A$")
    d.force(b, "down", load_b, pull=True)
    d.force(e, "right", "$F_{EF}$", length=17, pull=True)
    d.arrow(b, b + (c - b) * 0.6, "$F_{BC}$", side="below")
    d.arrow(e, e + (c - e) * 0.55)
    d.label(e + (c - e) * 0.55, "$F_{EC}$", "right", gap=2.5)
    d.line(b + (c - b) * 0.6, c, e + (c - e) * 0.55, style="dashed")
    d.dot(c, "C", "right")
    return d
