"""Levers."""

from generators.figures.kit import Drawing, scale


def bell_crank(load: float, load_arm: float, effort_arm: float) -> Drawing:
    """Draw a bell-crank lever with its load and arms."""
    d = Drawing()
    k = scale(55, load_arm, effort_arm)
    x, y = max(k * load_arm, 22), max(k * effort_arm, 18)
    d.line((x, 0), (0, 0), (0, y), style="heavy")
    d.pin_support((0, 0))
    d.label((0, 0), "O", "above right", gap=2)
    d.pin((x, 0))
    d.pin((0, y))
    d.force((x, -1), "down", f"$W$ = {load}", length=20, pull=True)
    d.force((-1, y), "left", "$P$", length=20, pull=True)
    d.hdim((0, -7), (x, -7), load_arm, y=-14)
    d.vdim((-3, 0), (-3, y), effort_arm, x=-13)
    return d


def three_classes() -> Drawing:
    """Draw the three classes of lever."""
    d = Drawing()
    classes = (("First", 20, 0, 50), ("Second", 0, 20, 50), ("Third", 0, 50, 20))
    for row, (name, fulcrum, load, effort) in enumerate(classes):
        y = -26 * row
        d.bar((0, y + 1.2), (50, y + 1.2))
        d.pin_support((fulcrum, y), "F")
        d.force((load, y + 2.4), "down", "$W$", length=8)
        d.force((effort, y + 2.4), "up" if row else "down", "$P$", length=8, pull=bool(row))
        d.text((58, y + 1), f"{name} class", "right")
    return d
