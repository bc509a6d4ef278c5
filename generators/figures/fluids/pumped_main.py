"""A pump between a sump and a tank, and the curves that fix its duty."""

from math import sqrt

from generators.figures.kit import Drawing


def layout(lift: float, suction_length: float, delivery_length: float) -> Drawing:
    """Draw a pump with its suction and delivery pipes between a sump and a tank."""
    d = Drawing()
    d.line((0, 3), (0, -10), (24, -10), (24, 3), style="thick")
    d.liquid((0, 0), (24, 0))
    d.line((76, 38), (76, 24), (98, 24), (98, 38), style="thick")
    d.liquid((76, 35), (98, 35))
    d.line((5, -7), (5, 11), (33, 11), style="heavy")
    d.line((41, 11), (52, 11), (68, 27), (76, 27), style="heavy")
    d.circle((37, 11), 4, fill="white")
    d.text((37, 11), "P")
    d.label((17, 11), f"{suction_length} long", "above", gap=2)
    d.label((62, 21), f"{delivery_length} long", "above left", gap=2)
    d.vdim((24, 0), (98, 35), lift, x=106)
    return d


def curves(
    shutoff_head: float,
    droop: float,
    lift: float,
    resistance: float,
    flow: float,
    parallel_flow: float,
    series_flow: float,
) -> Drawing:
    """Draw the system curve and the head curves of one pump and of two."""
    d = Drawing()
    end = 1.15 * max(parallel_flow, series_flow)
    top = max(2.15 * shutoff_head, lift + resistance * end**2)
    ticks = {float(h): str(h) for h in (lift, shutoff_head)}
    g = d.axes((0, 1.05 * end), (0, top), "$Q$", "$H$", yticks=ticks, size=(85, 55))

    def pump(head: float, fall: float, name: str, duty: float) -> None:
        last = min(1.15 * duty, sqrt(head / fall))
        points = g.plot(lambda q: head - fall * q**2, 0, last, style="solid")
        d.label(g(*points[-1]), name, "below right")

    pump(shutoff_head, droop, "One pump", flow)
    pump(shutoff_head, droop / 4, "Parallel", parallel_flow)
    pump(2 * shutoff_head, 2 * droop, "Series", series_flow)
    needed = g.plot(lambda q: lift + resistance * q**2, 0, end)
    d.label(g(*needed[-1]), "Pipeline", "right")
    for q in (flow, parallel_flow, series_flow):
        d.dot(g(q, lift + resistance * q**2))
    return d
