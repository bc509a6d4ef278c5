"""A formula as one line of Unicode text."""

import re

from generators.typeset.symbols import LOWERED, RAISED, THIN, WIDE, gap, roles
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

_ONE_TERM = re.compile(r"[0-9.]+|[^\W\d_][\u0300-\u036f′⁰¹²³⁴-⁹⁻₀-₉]*(_\w+)?")
_OPEN_SCRIPT = re.compile(r"[_^][^\W_]+$")
_FACTORS = ("ord", "inner", "open", "op")


def plain_row(row: Row, *, small: bool = False) -> str:
    pieces = []
    last: Role | None = None
    for place, (node, role) in enumerate(zip(row, found := roles(row), strict=True)):
        text = _plain(node, small)
        if role:
            factor_follows = next(filter(None, found[place + 1 :]), None) in _FACTORS
            if isinstance(node, Ratio) and (factor_follows or last in ("ord", "close", "op")):
                text = f"({text})"  # or 1/2 m would read as 1/(2m)
            elif factor_follows and isinstance(node, Root) and not text.endswith(")"):
                text = f"({text})"
            elif factor_follows and _OPEN_SCRIPT.search(text):
                text += " " * (not small)
            role = "ord" if role == "inner" else role
            pieces.append(gap(last, role, small=small))
            last = role
        pieces.append(text)
    return "".join(pieces).replace(THIN, " ").replace(WIDE, " ")


def _term(row: Row, *, small: bool = False) -> str:
    """Return the text in brackets, unless it is clear without them."""
    text = plain_row(row, small=small)
    whole = len(row) == 1 and isinstance(row[0], Fenced | Root | Words)
    return text if whole or _ONE_TERM.fullmatch(text) else f"({text})"


def _script(row: Row, sign: str, forms: dict[str, str]) -> str:
    text = plain_row(row, small=True)
    if all(letter in forms or letter in "′°" for letter in text):
        return "".join(forms.get(letter, letter) for letter in text)
    return sign + (text if sign == "_" and text.isalnum() else _term(row, small=True))


def _plain(node: Node, small: bool) -> str:
    """Return one part of a formula as plain text."""
    match node:
        case Atom(text) | Words(text) | Space(text):
            return text
        case Group(body):
            return plain_row(body, small=small)
        case Scripts(base, below, above):
            text = f"({_plain(base, small)})" if isinstance(base, Ratio) else _plain(base, small)
            return text + _script(below, "_", LOWERED) + _script(above, "^", RAISED)
        case Ratio(top, bottom):
            return f"{_term(top, small=small)}/{_term(bottom, small=small)}"
        case Root(body, index):
            return f"{_script(index, '^', RAISED)}√{_term(body, small=small)}"
        case Accent(body, mark):
            return plain_row(body, small=small) + mark
        case Ruled(body, where):
            return _term(body) + "\u0305" if where == "over" else plain_row(body, small=small)
        case Stack(base, note):
            caption = plain_row(note).strip("⏞⏟")
            return plain_row(base) + (f" ({caption})" if caption else "")
        case Fenced(left, body, right):
            return left + plain_row(body, small=small) + right
        case Grid(rows, layout):
            between = " " if layout == "aligned" else ", "
            return "; ".join(between.join(map(plain_row, cells)) for cells in rows)
