"""A formula as one of Word's own equations (Office Math), which a teacher can click and edit."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from docx.oxml.ns import qn

from generators.typeset.plain import plain_row
from generators.typeset.symbols import INTEGRALS, LIMITS_BELOW, THIN, roles
from generators.typeset.tree import (
    Accent,
    Atom,
    Face,
    Fenced,
    Grid,
    Group,
    Node,
    Ratio,
    Root,
    Row,
    Ruled,
    Scripts,
    Space,
    Stack,
    Words,
)
from qbank.export.word.elements import Element, element

_STYLES = {"bold": "b", "bold-italic": "bi"}
_LARGE_OPERATORS = INTEGRALS | set("∑∏⋃⋂")
_NOTHING = "\u200b"  # An empty argument would show as a dotted box.
_MAX_LETTERS_IN_LINE = 80
_NUMBER = re.compile(r"\d[\d.]*")


def equation(row: Row) -> Element:
    """Return the m:oMath element for a formula."""
    return _argument("m:oMath", row)


def split_into_lines(row: Row) -> list[Row]:
    """Break a long displayed formula before its relations, because LibreOffice never wraps one."""
    steps: list[Row] = [()]
    for node in _pair_brackets(row):
        if isinstance(node, Atom) and node.role == "rel":
            steps.append(())
        steps[-1] += (node,)
        if isinstance(node, Space) and len(node.text) >= 4:
            steps.append(())
    lines: list[Row] = [()]
    for step in steps:
        started = any(isinstance(node, Atom) and node.role == "rel" for node in lines[-1])
        if started and step and len(plain_row(lines[-1] + step)) > _MAX_LETTERS_IN_LINE:
            lines.append(())
        lines[-1] += step
    return lines


def _base_of(node: Node) -> Node:
    return node.base if isinstance(node, Scripts) else node


def _pair_brackets(row: Row) -> Row:
    """Return `row` with each pair of brackets as one node, so that a power belongs to all of it."""
    nodes: list[Node] = []
    opened: list[tuple[int, str]] = []
    for node, role in zip(row, roles(row), strict=True):
        base = _base_of(node)
        if role == "open" and isinstance(node, Atom):
            opened.append((len(nodes), node.text))
        elif role == "close" and opened and isinstance(base, Atom) and base.text != "!":
            start, left = opened.pop()
            fenced = Fenced(left, tuple(nodes[start + 1 :]), base.text)
            del nodes[start:]
            node = Scripts(fenced, node.below, node.above) if isinstance(node, Scripts) else fenced
        nodes.append(node)
    return tuple(nodes)


def _argument(tag: str, row: Row) -> Element:
    """Return the Word element `tag` holding a row of a formula, which may be empty."""
    return element(tag, *(list(_elements(row)) or [_run(_NOTHING, literal=True)]))


def _properties(tag: str, **values: object) -> Element:
    return element(tag, *(element(f"m:{name}", val=value) for name, value in values.items()))


def _run(text: str, face: Face = "upright", *, literal: bool = False) -> Element:
    """Return a run of symbols or, if `literal`, of ordinary text such as a unit."""
    font = element("w:rPr", element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
    if literal:
        style = element("m:rPr", element("m:nor"))
        font.extend(element(f"w:{name[0]}") for name in ("bold", "italic") if name in face)
    elif face in ("script", "double-struck"):
        style = _properties("m:rPr", scr=face, sty="p")
    elif face == "italic":
        style = element("m:rPr")  # Letters are italic unless told otherwise.
    else:
        style = _properties("m:rPr", sty=_STYLES.get(face, "p"))
    content = element("m:t")
    content.text = text
    content.set(qn("xml:space"), "preserve")
    return element("m:r", style, font, content)


def _flatten(row: Row) -> Iterator[Node]:
    """Yield the nodes without the braces round them, and with degrees and primes on the line."""
    for node in row:
        match node:
            case Group(body):
                yield from _flatten(body)
            case Scripts(base, below, above) if above and all(
                isinstance(sign, Atom) and sign.text in "′°" for sign in above
            ):  # These signs are drawn raised already.
                yield from _flatten((Scripts(base, below) if below else base, *above))
            case _:
                yield node


def _is_upright_text(node: Node) -> bool:
    if isinstance(node, Atom):
        is_letter = node.text.isascii() and node.text.isalpha()
        return is_letter and (node.role, node.face) == ("ord", "upright")
    return isinstance(node, Space) or (isinstance(node, Words) and node.face == "upright")


def _join_upright_text(row: Iterable[Node]) -> Iterator[Node]:
    """Yield the nodes, with the letters and spaces of a unit such as kN as one piece of text."""
    for is_text, run in groupby(row, _is_upright_text):
        if not is_text:
            yield from run
        elif text := "".join(n.text for n in run if isinstance(n, Atom | Words | Space)):
            yield Words(text)


def _is_function(node: Node) -> bool:
    base = _base_of(node)
    return isinstance(base, Atom) and base.role == "op" and base.text.isalpha()


def _elements(row: Row) -> Iterator[Element]:
    """Yield the Word equation elements for a row of a formula."""
    nodes = tuple(_join_upright_text(_flatten(_pair_brackets(row))))
    found = roles(nodes)
    at = 0
    while at < len(nodes):
        node, base, end = nodes[at], _base_of(nodes[at]), at + 1
        if isinstance(base, Atom) and base.text in _LARGE_OPERATORS:
            while end < len(nodes) and found[end] not in ("rel", "bin", "punct"):
                end += 1
            yield _large_operator(base.text, node, nodes[at + 1 : end])
        elif _is_function(node):
            if at and found[at - 1] in ("ord", "close", "inner"):
                yield _run(THIN, literal=True)
            yield _node(node)
            if end == len(nodes) or not isinstance(nodes[end], Fenced):
                yield _run(THIN if end < len(nodes) else _NOTHING, literal=True)
        elif isinstance(node, Atom) and node.role in ("rel", "bin"):
            # LibreOffice shows an error mark where an operator has nothing on one side.
            if node.text not in "+−±∓" and (not at or found[at - 1] in ("rel", "bin")):
                yield _run(_NOTHING, literal=True)
            yield _run(node.text)
            if end == len(nodes):
                yield _run(_NOTHING, literal=True)
        else:
            yield _node(node)
        at = end


def _large_operator(sign: str, node: Node, operand: Row) -> Element:
    below, above = (node.below, node.above) if isinstance(node, Scripts) else ((), ())
    look = _properties(
        "m:naryPr",
        chr=sign,
        limLoc="subSup" if sign in INTEGRALS else "undOvr",
        subHide=int(not below),
        supHide=int(not above),
    )
    limits = (element("m:sub", *_elements(below)), element("m:sup", *_elements(above)))
    return element("m:nary", look, *limits, _argument("m:e", operand))


def _scripts(node: Scripts) -> Element:
    """Return the Word element for a base with its subscript and superscript."""
    base = node.base
    if isinstance(base, Atom) and base.text in LIMITS_BELOW and node.below and not node.above:
        name = element("m:e", _run(base.text, literal=True))
        return element("m:limLow", name, _argument("m:lim", node.below))
    body = element("m:e", _node(base)) if _is_function(base) else _argument("m:e", (base,))
    scripts = [
        _argument(tag, row) for tag, row in (("m:sub", node.below), ("m:sup", node.above)) if row
    ]
    tag = "m:s" + "Sub" * bool(node.below) + "Sup" * bool(node.above)
    return element(tag, body, *scripts) if scripts else element("m:box", body)


def _grid(node: Grid) -> Element:
    """Return the Word element for a matrix, a list of cases or aligned equations."""
    width = max(map(len, node.rows), default=1)
    sides = {"matrix": ("center",), "cases": ("left",), "aligned": ("right", "left")}[node.layout]
    columns = (
        element("m:mc", _properties("m:mcPr", count=1, mcJc=sides[n % len(sides)]))
        for n in range(width)
    )
    rows = (
        element("m:mr", *(_argument("m:e", cell) for cell in cells + ((),) * (width - len(cells))))
        for cells in node.rows
    )
    return element("m:m", element("m:mPr", element("m:mcs", *columns)), *rows)


def _stack(node: Stack) -> Element:
    match node.note:
        case (Atom("⏞" | "⏟" as brace),):
            look = _properties("m:groupChrPr", chr=brace, pos="top" if node.over else "bot")
            return element("m:groupChr", look, _argument("m:e", node.base))
    tag = "m:limUpp" if node.over else "m:limLow"
    return element(tag, _argument("m:e", node.base), _argument("m:lim", node.note))


def _node(node: Node) -> Element:
    """Return the Word element for any one part of a formula."""
    match node:
        case Atom(text, _, face):
            # LibreOffice takes a lone %, |, & or bracket for a command unless it is marked as text.
            is_symbol = text.isalpha() or _NUMBER.fullmatch(text) or text in ",;!∞∂∇"
            return _run(text, face, literal=not is_symbol)
        case Words(text, face):
            return _run(text, face, literal=True)
        case Space(text):
            return _run(text, literal=True)
        case Group(body):
            return element("m:box", _argument("m:e", body))
        case Scripts():
            return _scripts(node)
        case Ratio(top, bottom):
            return element("m:f", _argument("m:num", top), _argument("m:den", bottom))
        case Root(body, index):
            look = _properties("m:radPr", degHide=int(not index))
            degree = element("m:deg", *_elements(index))
            return element("m:rad", look, degree, _argument("m:e", body))
        case Accent(body, mark):
            look = _properties("m:accPr", chr="\u0305" if mark == "\u0304" else mark)
            return element("m:acc", look, _argument("m:e", body))
        case Ruled(body, "around"):
            return element("m:borderBox", _argument("m:e", body))
        case Ruled(body, where):
            look = _properties("m:barPr", pos="top" if where == "over" else "bot")
            return element("m:bar", look, _argument("m:e", body))
        case Stack():
            return _stack(node)
        case Fenced(left, body, right):
            look = _properties("m:dPr", begChr=left, endChr=right)
            return element("m:d", look, _argument("m:e", body))
        case Grid():
            return _grid(node)
