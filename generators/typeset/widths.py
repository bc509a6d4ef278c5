"""About how wide a formula prints, to refuse one that would run off the page. Lengths are in em."""

from generators.typeset.symbols import THIN, WIDE, gap, roles
from generators.typeset.tree import (
    Accent,
    Atom,
    Fenced,
    Grid,
    Group,
    Node,
    Ratio,
    Role,
    Root,
    Row,
    Ruled,
    Scripts,
    Space,
    Stack,
    Words,
)

LINE = 40
"""The room for a displayed formula in a worked solution."""

_NARROW = {**dict.fromkeys(f"{WIDE}.,;:()[]/|ijlft", 0.29), THIN: 0.17}


def _text(text: str) -> float:
    return sum(_NARROW.get(c, 0.5 if c.isdigit() or c.islower() else 0.68) for c in text)


def _row(row: Row) -> float:
    width = 0.0
    last: Role | None = None
    for node, role in zip(row, roles(row), strict=True):
        width += _node(node)
        if role:
            width, last = width + _text(gap(last, role, small=False)), role
    return width


def _node(node: Node) -> float:
    """Estimate the printed width of one part of a formula."""
    match node:
        case Atom(text) | Words(text) | Space(text):
            return _text(text)
        case Group(body) | Accent(body) | Ruled(body):
            return _row(body)
        case Root(body) | Fenced(_, body):
            return _row(body) + 1
        case Scripts(base, below, above):
            return _node(base) + 0.7 * max(_row(below), _row(above))
        case Ratio(top, bottom) | Stack(top, bottom):
            return max(_row(top), _row(bottom)) + 0.3
        case Grid(rows, layout):
            columns = range(max(map(len, rows)))
            widths = (max(_row(cells[n]) for cells in rows if n < len(cells)) for n in columns)
            return sum(width + 0.8 * (layout != "aligned") for width in widths)


def widest_piece(row: Row) -> float:
    """Return the width of the widest stretch that holds no sign after which a line may break."""
    pieces = [0.0]
    for node, role in zip(row, roles(row), strict=True):
        pieces[-1] += _node(node)
        if role in ("bin", "rel", "punct") or (isinstance(node, Space) and len(node.text) > 3):
            pieces.append(0)
    return max(pieces)
