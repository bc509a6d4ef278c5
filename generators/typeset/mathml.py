"""A formula as MathML Core, which browsers set themselves."""

from html import escape

from generators.typeset.symbols import LIMITS_BELOW, SPACING_ACCENTS, THIN, letter_in_face, roles
from generators.typeset.tree import (
    Accent,
    Atom,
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

_RULES = {
    "over": "border-top:.06em solid;padding-top:.1em",
    "under": "border-bottom:.06em solid;padding-bottom:.1em",
    "around": "border:.06em solid;padding:.2em",
}
_THIN_SPACE = '<mspace width="0.17em"></mspace>'


def to_mathml(row: Row, *, display: bool) -> str:
    return f'<math display="{"block" if display else "inline"}">{_row(row)}</math>'


def _is_function(node: Node) -> bool:
    base = node.base if isinstance(node, Scripts) else node
    return isinstance(base, Atom) and base.role == "op" and base.text.isalpha()


def _row(row: Row) -> str:
    """Return the MathML for parts of a formula that stand side by side."""
    pieces = []
    found = [None, *roles(row), None]
    for before, role, after, node in zip(found, found[1:], found[2:], row, strict=False):
        markup = _node(node)
        if isinstance(node, Atom) and node.role == "bin" and role == "ord":
            markup = f'<mo lspace="0" rspace="0">{escape(node.text)}</mo>'
        elif _is_function(node):
            markup = _THIN_SPACE * (before in ("ord", "close", "inner")) + markup
            markup += _THIN_SPACE * (after in ("ord", "inner", "op"))
        pieces.append(markup)
    display = ' displaystyle="true"' * any(isinstance(n, Space) and n.display for n in row)
    return f"<mrow{display}>{''.join(pieces)}</mrow>"


def _atom(node: Atom) -> str:
    """Return the MathML for one letter, number or sign."""
    text = escape("".join(letter_in_face(letter, node.face) for letter in node.text))
    if node.height:
        size = f'minsize="{node.height}em" maxsize="{node.height}em"'
        return f'<mo stretchy="true" symmetric="true" lspace="0" rspace="0" {size}>{text}</mo>'
    if node.text[:1].isdigit():
        return f"<mn>{text}</mn>"
    if node.role == "ord" or (node.role == "op" and node.text.isalpha()):
        return f'<mi mathvariant="normal">{text}</mi>'
    return f'<mo stretchy="false">{text}</mo>'


def _scripts(node: Scripts) -> str:
    """Return the MathML for a base with its subscript and superscript."""
    base, above = _node(node.base), node.above
    signs = [sign.text for sign in above if isinstance(sign, Atom) and sign.text in "′°"]
    if signs and len(signs) == len(above):  # these are drawn raised already
        base, above = f"<mrow>{base}<mtext>{''.join(signs)}</mtext></mrow>", ()
    stacked = isinstance(node.base, Atom) and node.base.text in LIMITS_BELOW
    below_tag, above_tag = ("under", "over") if stacked else ("sub", "sup")
    tag = below_tag * bool(node.below) + above_tag * bool(above)
    scripts = "".join(_row(row) for row in (node.below, above) if row)
    return f"<m{tag}>{base}{scripts}</m{tag}>" if tag else base


def _grid(node: Grid) -> str:
    """Return the MathML for a matrix, a list of cases or aligned equations."""

    def cell(row: Row, column: int) -> str:
        if node.layout == "matrix":
            rule = ' style="border-left:.06em solid"' * (column in node.bars)
            return f"<mtd{rule}>{_row(row)}</mtd>"
        if node.layout == "cases":
            return f'<mtd style="text-align:left">{_row(row)}</mtd>'
        side = "left" if column % 2 else "right;text-align:-webkit-right"
        return f'<mtd style="text-align:{side};padding:.2em 0">{_row((Group(()), *row))}</mtd>'

    rows = ("".join(cell(row, n) for n, row in enumerate(cells)) for cells in node.rows)
    display = ' displaystyle="true"' if node.layout == "aligned" else ""
    return f"<mtable{display}>{''.join(f'<mtr>{row}</mtr>' for row in rows)}</mtable>"


def _node(node: Node) -> str:
    """Return the MathML for any one part of a formula."""
    match node:
        case Atom("⏞" | "⏟" as brace):
            return f'<mo stretchy="true">{brace}</mo>'
        case Atom():
            return _atom(node)
        case Words(text, face):
            return (
                f"<mtext>{escape(''.join(letter_in_face(letter, face) for letter in text))}</mtext>"
            )
        case Space(text):
            return f'<mspace width="{0.17 if text == THIN else len(text) / 4}em"></mspace>'
        case Group(body):
            return _row(body)
        case Scripts():
            return _scripts(node)
        case Ratio(top, bottom, size):
            display = f' displaystyle="{str(size == "full").lower()}"' if size else ""
            return f"<mfrac{display}>{_row(top)}{_row(bottom)}</mfrac>"
        case Root(body, index):
            if index:
                return f"<mroot>{_row(body)}{_row(index)}</mroot>"
            return f"<msqrt>{_row(body)}</msqrt>"
        case Accent(body, mark):
            sign = f'<mo stretchy="{str(len(body) > 1).lower()}">{SPACING_ACCENTS[mark]}</mo>'
            return f'<mover accent="true">{_row(body)}{sign}</mover>'
        case Ruled(body, where):
            return f'<mrow style="{_RULES[where]}">{_row(body)}</mrow>'
        case Stack(base, note, over):
            tag = "mover" if over else "munder"
            body_and_note = (_node(row[0]) if len(row) == 1 else _row(row) for row in (base, note))
            return f"<{tag}>{''.join(body_and_note)}</{tag}>"
        case Fenced(left, body, right):
            opening, closing = (f"<mo>{sign}</mo>" if sign else "" for sign in (left, right))
            return f"<mrow>{opening}{_row(body)}{closing}</mrow>"
        case Grid():
            return _grid(node)
