"""Activity-on-arrow networks."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from generators.figures.kit import Drawing, number

_DAY = 86400
_NINE = {
    1: (0, 0), 2: (22, 21), 3: (22, -21), 4: (27, 0), 5: (54, 0),
    6: (54, 21), 7: (66, -21), 8: (80, 11), 9: (104, 0),
}  # fmt: skip
_SIX = {1: (0, 0), 2: (24, 14), 3: (24, -14), 4: (60, 14), 5: (60, -14), 6: (84, 0)}


def _draw_network(
    places: Mapping[int, tuple[int, int]],
    tails: Sequence[int],
    heads: Sequence[int],
    labels: Sequence[str],
    critical: Sequence[int] = (),
) -> Drawing:
    """Draw events at `places` and an arrow for each activity, bold along `critical`."""
    d, bold = Drawing(), set(pairwise(critical))
    for i, j, label in zip(tails, heads, labels, strict=True):
        d.connect(places[i], places[j], label, style="heavy" if (i, j) in bold else "solid")
    for event, at in places.items():
        d.node(at, event)
    return d


def nine_events(
    tail_events: tuple[int, ...], head_events: tuple[int, ...], durations: tuple[float, ...]
) -> Drawing:
    """Draw a network of nine events with each activity's duration."""
    return _draw_network(_NINE, tail_events, head_events, [number(t / _DAY) for t in durations])


def nine_events_critical(
    tail_events: tuple[int, ...],
    head_events: tuple[int, ...],
    durations: tuple[float, ...],
    critical_events: tuple[int, ...],
) -> Drawing:
    """Draw the nine-event network with its critical path in bold."""
    labels = [number(t / _DAY) for t in durations]
    d = _draw_network(_NINE, tail_events, head_events, labels, critical_events)
    d.text((52, -30), "The critical path is bold", small=True)
    return d


def nine_events_timed(
    tail_events: tuple[int, ...],
    head_events: tuple[int, ...],
    durations: tuple[float, ...],
    early: tuple[float, ...],
    late: tuple[float, ...],
    critical_events: tuple[int, ...],
) -> Drawing:
    """Draw the nine-event network with its event times and critical path."""
    labels = [number(t / _DAY) for t in durations]
    d = _draw_network(_NINE, tail_events, head_events, labels, critical_events)
    sides = {1: "left", 3: "below", 4: "above", 7: "below", 9: "right"}
    for (event, at), e, f in zip(_NINE.items(), early, late, strict=True):
        times = f"[{number(e / _DAY)}, {number(f / _DAY)}]"
        d.label(at, times, sides.get(event, "above"), gap=4.5, small=True)
    d.text((52, -34), "Event times [$E$, $L$] in days; the critical path is bold", small=True)
    return d


def six_events(tail_events: tuple[int, ...], head_events: tuple[int, ...]) -> Drawing:
    """Draw an activity network of six events."""
    return _draw_network(_SIX, tail_events, head_events, "ABCDEFG")
