"""A formula as text and CSS, for a printer that knows no MathML.

Printing takes time in proportion to the number of boxes, so all that can be a character is one:
italic letters, raised and lowered digits, accents, spaces. The classes are those of maths.css, and
the lengths here are in em and follow that file and the fonts of `fonts`.
"""

import re
from html import escape
from typing import NamedTuple

from generators.typeset.drawn import draw_as_picture
from generators.typeset.symbols import (
    INTEGRALS,
    LIMITS_BELOW,
    LOWERED,
    RAISED,
    THIN,
    WIDE,
    gap,
    letter_in_face,
    roles,
)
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

TALL_HEIGHTS = (1.8, 2.5, 3.8)
"""The heights of the brackets and radicals in the three tall fonts."""

_UP, _DOWN, _AXIS = 0.95, 0.30, 0.26
_SMALL, _SCRIPT = 0.85, 0.7
_DISPLAY, _TEXT, _IN_SCRIPT = range(3)
_TAG = re.compile(r"<[^>]*>")
_MAY_BREAK = re.compile(r'[/|!}…-]|[)\]°%′][(\[−+]|class="[fgxtz]|<img')
_LONG_RUN = 45  # characters that are kept on one line, at most


class _Box(NamedTuple):
    """Markup, and how far its line reaches above and below the baseline."""

    html: str
    up: float = _UP
    down: float = _DOWN

    @property
    def tall(self) -> bool:
        return self.up + self.down > 1.6


def _join_boxes(*boxes: _Box) -> _Box:
    return _Box(
        "".join(box.html for box in boxes),
        max((box.up for box in boxes), default=_UP),
        max((box.down for box in boxes), default=_DOWN),
    )


def _length(html: str) -> int:
    return len(_TAG.sub("", html))


def to_print(row: Row, *, display: bool) -> str:
    """A line may break after a relation or a comma, and in a long sum after a sign."""
    runs = [""]
    brackets = 0
    pieces = _pieces(row, _DISPLAY if display else _TEXT)
    if display and sum(_length(box.html) for _, box in pieces) < 70:
        return "".join(box.html for _, box in pieces)
    last: Role | None = None
    for role, box in pieces:
        long = _length(runs[-1] + box.html) > _LONG_RUN
        after_sign = last in ("bin", "punct", "rel") and long
        between = not brackets and (last == "rel" and _length(runs[-1]) > 8)
        if role is None and box.html == WIDE * len(box.html) and len(box.html) > 3:
            runs += [runs.pop() + box.html[1:], ""]
        elif (after_sign or between) and box.html[:1] in (WIDE, THIN):
            runs.append(box.html[1:])
        else:
            runs[-1] += box.html
        brackets += (role == "open") - (role == "close")
        last = None if box.html.endswith(":") else role  # a ratio stays whole
    return " ".join(
        f"<nobr>{run}</nobr>" if _MAY_BREAK.search(run.replace("</", "")) else run for run in runs
    )


def _pieces(row: Row, style: int) -> list[tuple[Role | None, _Box]]:
    """Typeset each part of a row with the space before it, and return each with its role."""
    pieces: list[tuple[Role | None, _Box]] = []
    last: Role | None = None
    for node, role in zip(row, roles(row), strict=True):
        if isinstance(node, Space) and node.display and style == _TEXT:
            style = _DISPLAY
        box = _box(node, style)
        if role:
            if isinstance(node, Ratio) and style == _IN_SCRIPT and len(row) > 1:
                box = _Box(f"({box.html})")
            box = box._replace(html=gap(last, role, small=style == _IN_SCRIPT) + box.html)
            last = role
        pieces.append((role, box))
    return pieces


def _row(row: Row, style: int) -> _Box:
    return _join_boxes(*(box for _, box in _pieces(row, style)))


def _tall(sign: str, up: float, down: float) -> str:
    """Return a bracket or a radical that reaches from `down` to `up`."""
    height = up + down
    font = min(range(3), key=lambda n: abs(TALL_HEIGHTS[n] - height))
    size = height / TALL_HEIGHTS[font]
    look = f"font-size:{size:.2f}em;vertical-align:{(up - down) / 2 / size:.2f}em"
    return f'<span class="t{font + 1}" style="{look}">{sign}</span>' if sign else ""


def _script(html: str, tag: str, look: str = "") -> str:
    forms = RAISED if tag == "sup" else LOWERED
    if not look and all(letter in forms or letter in "′°" for letter in html):
        return "".join(forms.get(letter, letter) for letter in html)
    return f"<{tag}{look}>{html}</{tag}>" if html else ""


def _limits(base: _Box, below: str, above: str) -> _Box:
    top = f'<span class="l">{above}</span>' if above else ""
    bottom = f'<span class="l">{below or WIDE}</span>'
    html = f'<span class="x">{top}{base.html}{bottom}</span>'
    return _Box(html, _UP + 0.875 * bool(above), _DOWN + 0.875)


def _scripts(node: Scripts, style: int) -> _Box:
    """Typeset a base with its subscript and superscript, or with its limits."""
    base = _box(node.base, style)
    below, above = (_row(row, _IN_SCRIPT).html for row in (node.below, node.above))
    sign = node.base.text if isinstance(node.base, Atom) else ""
    stacked = style == _DISPLAY or (style == _TEXT and node.limits)
    if stacked and sign in LIMITS_BELOW and below:
        return _limits(base, below, above)
    above = above.replace("′′′", "‴").replace("′′", "″")
    if not above.strip("′″‴°") and not (base.tall and below and not above):
        return base._replace(html=base.html + above + _script(below, "sub"))
    if sign in INTEGRALS and above:
        above = THIN * 2 + above  # clear of the sign's overhang
    scripts = [(below, "sub", 0.1 - base.down), (above, "sup", base.up - 0.55)]
    scripts.sort(key=lambda script: _length(script[0]))
    html = base.html
    for place, (text, tag, shift) in enumerate(scripts):
        # The shorter of two scripts is given no width, so that the other stands over or under it.
        look = ' class="z"' if below and above and not place else ""
        if base.tall:
            look += f' style="vertical-align:{shift / _SCRIPT:.2f}em"'
        # Straight after a tag, a browser takes the character ² for an accent with no letter.
        html += (
            f"<{tag}{look}>{text}</{tag}>"
            if text and html[-1:] in ">"
            else _script(text, tag, look)
        )
    return base._replace(html=html)


def _with_slashes(row: Row) -> str:
    html = _row(row, _IN_SCRIPT).html
    return html if len(row) == 1 and not isinstance(row[0], Ratio | Group) else f"({html})"


def _ratio(node: Ratio, style: int) -> _Box:
    """Typeset a fraction: stacked, or with a slash inside a subscript or superscript."""
    if style == _IN_SCRIPT:
        return _Box(f"{_with_slashes(node.top)}/{_with_slashes(node.bottom)}")
    full = node.size == "full" or (style == _DISPLAY and not node.size)
    size = 1 if full else _SMALL
    top, bottom = _row(node.top, _TEXT), _row(node.bottom, _TEXT)
    look = ""
    if bottom.up != _UP:
        look = f' style="vertical-align:{_AXIS / size - bottom.up - 0.025:.2f}em"'
    html = (
        f'<span class="{"f" if full else "f s"}"{look}>{top.html or WIDE}'
        f'<span class="d">{bottom.html or WIDE}</span></span>'
    )
    up, down = (size * (box.up + box.down + 0.025) for box in (top, bottom))
    return _Box(html, up + _AXIS, down - _AXIS)


def _root(node: Root, style: int) -> _Box:
    """Typeset a root, with a sign as tall as what is under it."""
    body = _row(node.body, style)
    index = _row(node.index, _IN_SCRIPT).html
    index = f'<sup class="i">{index}</sup>' if index else ""
    if style == _IN_SCRIPT:  # a bar this small would run into the line above
        return _Box(f"{index}√{_with_slashes(node.body)}")
    if body.up == _UP:
        return _Box(f'{index}√<span class="r">{body.html}</span>', _UP + 0.15, _DOWN + 0.15)
    sign = _tall("√", body.up + 0.05, body.down - 0.05)
    return _Box(f'{index}{sign}<span class="tr">{body.html}</span>', body.up + 0.2, body.down)


def _accent(node: Accent, style: int) -> _Box:
    """Typeset a symbol with a mark over it, such as a dot or a bar."""
    match node.body:
        case (Atom(text) as letter,) if len(text) == 1:
            return _Box(_box(letter, style).html + node.mark)
        case (Group(body),):
            return _accent(Accent(body, node.mark), style)
        case (Scripts(base, below, above),):
            return _scripts(Scripts(Accent((base,), node.mark), below, above), style)
    if node.mark == "\u0304":
        return _box(Ruled(node.body, "over"), style)
    return _picture(node)


def _picture(node: Node) -> _Box:
    html, up, down = draw_as_picture(node)
    return _Box(html, max(up, _UP), max(down, _DOWN))


def _set_in_brackets(node: Fenced, style: int) -> _Box:
    body = _row(node.body, style)
    if not body.tall:
        return body._replace(html=node.left + body.html + node.right)
    left, right = (
        _tall(sign, body.up - 0.08, body.down - 0.05) for sign in (node.left, node.right)
    )
    return body._replace(html=left + body.html + right)


def _grid(node: Grid) -> _Box:
    """Typeset a matrix, a list of cases or aligned equations."""
    aligned = node.layout == "aligned"
    html, height = "", 0.0
    for cells in node.rows:
        # The empty group gives the = that opens a cell its space on the left.
        boxes = [
            _row((Group(()), *cell) if aligned and n % 2 else cell, _DISPLAY if aligned else _TEXT)
            for n, cell in enumerate(cells)
        ]
        line = _join_boxes(*boxes)
        height += line.up + line.down + (0.3 if aligned else 0.1)
        html += '<span class="row">'
        for n, box in enumerate(boxes):
            html += f'<span class="cell{" bar" * (n in node.bars)}">{box.html or WIDE}</span>'
        html += "</span>"
    html = f'<span class="g {node.layout}">{html}</span>'
    return _Box(html, height / 2 + _AXIS, height / 2 - _AXIS)


def _box(node: Node, style: int) -> _Box:
    """Typeset any one part of a formula as HTML, with its height and depth."""
    match node:
        case Atom(text) if style == _DISPLAY and text in INTEGRALS:
            return _Box(f'<span class="int">{text}</span>', 1.2, 0.6)
        case Atom(text, height=height) if height and style != _IN_SCRIPT:
            up, down = height / 2 + _AXIS, height / 2 - _AXIS
            return _Box(_tall(text, up, down), up, down)
        case Atom(text, _, face) | Words(text, face):
            return _Box(
                escape("".join(letter_in_face(letter, face) for letter in text), quote=False)
            )
        case Space(text):
            return _Box(text)
        case Group(body):
            return _row(body, style)
        case Scripts():
            return _scripts(node, style)
        case Ratio():
            return _ratio(node, style)
        case Root():
            return _root(node, style)
        case Accent():
            return _accent(node, style)
        case Ruled(body, where):
            box = _row(body, style)
            return box._replace(html=f'<span class="{where}">{box.html}</span>')
        case Stack():
            return _picture(node)
        case Fenced():
            return _set_in_brackets(node, style)
        case Grid():
            return _grid(node)
