"""The indicator diagram of a reciprocating pump."""

from generators.figures.kit import Drawing, number


def indicator_diagram(
    atmosphere: float,
    suction_lift: float,
    delivery_lift: float,
    suction_inertia: float,
    delivery_inertia: float,
    suction_friction: float,
    delivery_friction: float,
) -> Drawing:
    """Draw the head in a reciprocating pump's cylinder against the piston's place.

    The piston's place runs from -1, where suction begins, to 1.
    """

    def suction(x: float) -> float:
        return atmosphere - suction_lift + suction_inertia * x - suction_friction * (1 - x**2)

    def delivery(x: float) -> float:
        return atmosphere + delivery_lift + delivery_inertia * x + delivery_friction * (1 - x**2)

    d = Drawing()
    g = d.axes((0, 3), (0, 1.08 * delivery(1)), "Stroke", "Absolute head", size=(85, 58))
    middle = 1.7
    g.plot(lambda at: suction(at - middle), middle - 1, middle + 1, arrow=True)
    g.plot(lambda at: delivery(at - middle), middle + 1, middle - 1, arrow=True)
    for x in (-1, 1):
        g.line([(middle + x, suction(x)), (middle + x, delivery(x))])
    d.line(g(middle - 1, atmosphere), g(3, atmosphere), style="dashed")
    d.label(g(3, atmosphere), "Atmosphere", "right")
    d.label(g(middle, delivery(0)), "Delivery", "above left", gap=2)
    for head in (suction(-1), delivery(-1)):
        g.point(middle - 1, head, f"{number(head, 3)} m", "left")
    return d
