"""The network of a project that is to be crashed."""

from generators.figures.kit import Drawing

_EVENTS = {1: (0, -12), 2: (20, 8), 3: (48, 20), 4: (48, 0), 5: (80, -12), 6: (106, -12)}
_ARROWS = ((1, 2), (1, 5), (2, 3), (2, 4), (3, 5), (4, 5), (5, 6))


def network() -> Drawing:
    """Draw the activity network of the project that is to be crashed."""
    d = Drawing()
    for name, (tail, head) in zip("ABCDEFG", _ARROWS, strict=True):
        d.connect(_EVENTS[tail], _EVENTS[head], name)
    for event, at in _EVENTS.items():
        d.node(at, event)
    return d
