"""Small precedence diagrams and arrow networks."""

from generators.figures.kit import Drawing


def network_option(variant: str) -> Drawing:
    """Draw activities A to D, with the middle events tied together as `variant` says."""
    d = Drawing()
    start, upper, lower, end = (0, 0), (22, 10), (22, -10), (44, 0)
    top, bottom = "DC" if variant.endswith("crossed") else "CD"
    for a, b, name in (
        (start, upper, "A"),
        (start, lower, "B"),
        (upper, end, top),
        (lower, end, bottom),
    ):
        d.connect(a, b, name, radius=2.5)
    if variant.startswith("down"):
        d.connect(upper, lower, style="dashed", radius=2.5)
    if variant.startswith("up"):
        d.connect(lower, upper, style="dashed", radius=2.5)
    events = [start, lower, upper, end] if variant.startswith("up") else [start, upper, lower, end]
    for event, at in enumerate(events, 1):
        d.node(at, event, radius=2.5)
    return d


def timed_network(times: tuple[float, ...]) -> Drawing:
    """Draw activities A to G on six events, with their durations in days."""
    d = Drawing()
    places = [(0, 0), (24, 14), (24, -14), (62, 14), (62, -14), (86, 0)]
    arrows = [(0, 1), (0, 2), (1, 3), (1, 4), (2, 4), (3, 5), (4, 5)]
    for name, (i, j), time in zip("ABCDEFG", arrows, times, strict=True):
        d.connect(places[i], places[j], f"{name}, {time / 86400:g}")
    for event, at in enumerate(places, 1):
        d.node(at, event)
    return d


def assembly_tasks(times: tuple[float, ...]) -> Drawing:
    """Draw six tasks as nodes, in two branches between the first and the last."""
    d = Drawing()
    places = [(0, 0), (24, 10), (24, -10), (52, 10), (52, -10), (76, 0)]
    for i, j in [(0, 1), (0, 2), (1, 3), (2, 4), (3, 5), (4, 5)]:
        d.connect(places[i], places[j])
    for name, at, time in zip("ABCDEF", places, times, strict=True):
        d.node(at, name)
        d.label(at, f"{time:g} s", "below" if at[1] < 0 else "above", gap=4.5)
    return d
