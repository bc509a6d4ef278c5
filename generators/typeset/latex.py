"""Reading LaTeX strictly, so that a formula is either set as its author meant or refused.

Converters in general use print an unknown command as a word and say nothing.
"""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from generators.typeset.symbols import (
    ACCENTS,
    DELIMITERS,
    FUNCTIONS,
    SPACES,
    WIDE,
    atom,
    sign_of,
)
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

MAX_LENGTH = 4000
MAX_DEPTH = 30

_TOKEN = re.compile(r"[ \t\r\n]*(\\[A-Za-z]+|\\.|.|$)", re.DOTALL)
_NUMBER = re.compile(r"[0-9]*(?:(?:\.|\{,\})[0-9]+)*")
_IN_WORDS = re.compile(r"\\[A-Za-z]+ ?|\\.|[{}~^_]", re.DOTALL)
_ENDS = frozenset({"", "}", "&", r"\\", r"\right", r"\end"})
_IGNORED = re.compile(r"\\(?:(?:text|script)style|(?:no)?limits|big[lrm]?|middle|hline|nonumber)")
_HEIGHTS = {
    rf"\{name}{side}": height
    for name, height in (("Big", 1.8), ("bigg", 2.4), ("Bigg", 3.0))
    for side in ("", "l", "r", "m")
}
_SWITCHES: dict[str, Face] = {r"\rm": "upright", r"\it": "italic", r"\bf": "bold"}
_INSTEAD = {
    r"\over": r"\frac{a}{b}",
    r"\choose": r"\binom{n}{k}",
    r"\ohm": r"\Omega",
    r"\micro": r"\mu",
    r"\celsius": r"^\circ\text{C}",
    r"\textdegree": r"^\circ",
    r"\hspace": r"\quad",
    r"\newline": r"\begin{aligned}",
    r"\tag": r"\qquad (1)",
    **{
        f"\\{name}": rf"\operatorname{{{name}}}"
        for name in ("adj", "curl", "diag", "grad", "rank", "trace", "Var")
    },
}
_FACES: dict[str, Face] = {
    r"\mathrm": "upright",
    r"\mathsf": "upright",
    r"\mathtt": "upright",
    r"\mathit": "italic",
    r"\mathbf": "bold",
    r"\boldsymbol": "bold-italic",
    r"\bm": "bold-italic",
    r"\mathcal": "script",
    r"\mathscr": "script",
    r"\mathbb": "double-struck",
}
_WORDS: dict[str, Face] = {
    **dict.fromkeys((r"\text", r"\textrm", r"\textnormal", r"\textsf", r"\mbox"), "upright"),
    r"\texttt": "upright",
    r"\textit": "italic",
    r"\textbf": "bold",
}
_RATIOS: dict[str, Literal["", "full", "small"]] = {
    r"\frac": "",
    r"\dfrac": "full",
    r"\cfrac": "full",
    r"\tfrac": "small",
}
_RULES: dict[str, Literal["over", "under", "around"]] = {
    r"\overline": "over",
    r"\underline": "under",
    r"\boxed": "around",
}
_GRIDS: dict[str, tuple[str, Literal["matrix", "cases", "aligned"], str]] = {
    **dict.fromkeys(("matrix", "smallmatrix", "array", "gathered"), ("", "matrix", "")),
    "pmatrix": ("(", "matrix", ")"),
    "bmatrix": ("[", "matrix", "]"),
    "Bmatrix": ("{", "matrix", "}"),
    "vmatrix": ("|", "matrix", "|"),
    "Vmatrix": ("‖", "matrix", "‖"),
    **dict.fromkeys(("cases", "dcases"), ("{", "cases", "")),
    **dict.fromkeys(("aligned", "align", "align*", "split"), ("", "aligned", "")),
}
_STRAY = {
    "}": "a } has no {",
    "&": r"& belongs in a matrix; write \& for the sign",
    r"\\": r"\\ belongs in \begin{aligned} or a matrix",
    r"\right": r"\right has no \left",
    r"\end": r"\end has no \begin",
}


class LatexError(ValueError):
    """The error that says why a formula cannot be typeset."""


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source
        self.at = 0
        self.depth = 0
        self.face: Face | None = None

    def look(self) -> tuple[str, int]:
        found = _TOKEN.match(self.source, self.at)
        assert found
        return found[1], found.end()

    def peek(self) -> str:
        return self.look()[0]

    def take(self) -> str:
        token, self.at = self.look()
        return token

    def close(self, wanted: str, otherwise: str) -> None:
        if (token := self.take()) != wanted:
            raise LatexError(_STRAY.get(token, otherwise))

    def row(self, until: str = "") -> Row:
        nodes: list[Node] = []
        outer = self.face
        while (token := self.peek()) not in _ENDS and token != until:
            if token in _SWITCHES:
                self.face = _SWITCHES[self.take()]
                continue
            base = Group(()) if token in "^_" else self.node(whole_number=True)
            nodes.append(self.scripts(base))
        self.face = outer
        return tuple(nodes)

    def scripts(self, base: Node) -> Node:
        found: dict[str, Row] = {}
        primes: Row = ()
        limits = isinstance(base, Atom) and base.text == "lim"  # as exam papers set it
        while (token := self.peek()) in ("^", "_", "'", r"\limits", r"\nolimits"):
            self.take()
            if token == "'":
                primes += (Atom("′"),)
            elif token.endswith("limits"):
                limits = token == r"\limits"
            elif token in found:
                kind = "superscript" if token == "^" else "subscript"
                raise LatexError(f"double {kind}; put braces round the first")
            else:
                found[token] = self.argument(token)
        above = primes + found.get("^", ())
        if above == (Atom("∘", "bin"),):
            above = (Atom("°"),)
        return Scripts(base, found.get("_", ()), above, limits) if found or primes else base

    def argument(self, command: str) -> Row:
        """Read the one symbol or braced group that `command` acts on."""
        if (token := self.peek()) in _ENDS or token in "^_":
            raise LatexError(f"{command} needs something to act on")
        node = self.node(whole_number=False)
        return node.body if isinstance(node, Group) else (node,)

    def node(self, *, whole_number: bool) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise LatexError(f"it is nested more than {MAX_DEPTH} deep")
        token = self.take()
        node: Node
        if token == "{":
            node = Group(self.row())
            self.close("}", "a { is never closed")
        elif token in SPACES:
            node = Space(SPACES[token])
        elif "0" <= token <= "9":
            if whole_number and (rest := _NUMBER.match(self.source, self.at)):
                token, self.at = token + rest[0].replace("{,}", ","), rest.end()
            node = Atom(token, face="bold" if self.face in ("bold", "bold-italic") else "upright")
        elif token[0] == "\\":
            node = self.command(token)
        elif token in "%#$":
            raise LatexError(f"write \\{token} for the sign {token}")
        else:
            node = atom(token, self.face)
        self.depth -= 1
        return node

    def command(self, name: str) -> Node:
        if name in _RATIOS:
            return Ratio(self.argument(name), self.argument(name), _RATIOS[name])
        if name in _WORDS:
            return Words(self.words(name), _WORDS[name])
        if name in _FACES:
            outer, self.face = self.face, _FACES[name]
            body, self.face = self.argument(name), outer
            return Group(body)
        if name in ACCENTS:
            return Accent(self.argument(name), ACCENTS[name])
        if name in _RULES:
            return Ruled(self.argument(name), _RULES[name])
        if name[1:] in FUNCTIONS:
            return Atom(name[1:], "op")
        if name in _HEIGHTS:
            sign = self.delimiter(name)
            return replace(atom(sign, None), height=_HEIGHTS[name]) if sign else Space("")
        if name == r"\displaystyle" or _IGNORED.fullmatch(name):
            return Space("", display=name == r"\displaystyle")
        return self.construction(name)

    def construction(self, name: str) -> Node:
        match name[1:]:
            case "sqrt":
                index: Row = ()
                if self.peek() == "[":
                    self.take()
                    index = self.row(until="]")
                    self.close("]", r"the [ of \sqrt is never closed")
                return Root(self.argument(name), index)
            case "left":
                left, body = self.delimiter(name), self.row()
                self.close(r"\right", r"\left has no \right")
                return Fenced(left, body, self.delimiter(r"\right"))
            case "begin":
                return self.grid()
            case "not":
                return self.read_negation()
            case "pmod":
                words = (Atom("(", "open"), Words(f"mod{WIDE}"), *self.argument(name))
                return Group((Space(WIDE), *words, Atom(")", "close")))
            case "operatorname":
                if self.peek() == "*":
                    self.take()
                return Atom(self.words(name), "op")
            case "bmod" | "mod":
                return Atom("mod", "bin")
            case "binom" | "dbinom" | "tbinom":
                rows = ((self.argument(name),), (self.argument(name),))
                return Fenced("(", (Grid(rows, "matrix"),), ")")
            case "overset" | "stackrel" | "underset" | "xrightarrow":
                note = self.argument(name)
                base = (atom("⟶", None),) if name == r"\xrightarrow" else self.argument(name)
                return Stack(base, note, over=name != r"\underset")
            case "overbrace" | "underbrace":
                over = name == r"\overbrace"
                braced = Stack(self.argument(name), (Atom("⏞" if over else "⏟"),), over)
                if self.peek() != ("^" if over else "_"):
                    return braced
                return Stack((braced,), self.argument(self.take()), over)
        if sign := sign_of(name):
            return atom(sign, self.face)
        instead = f"; write {_INSTEAD[name]}" if name in _INSTEAD else ""
        raise LatexError(f"unknown command {name}{instead}")

    def read_negation(self) -> Node:
        match self.argument(r"\not"):
            case (Atom(sign, "rel"),):
                if len(struck := unicodedata.normalize("NFC", sign + "\u0338")) == 1:
                    return Atom(struck, "rel")
        raise LatexError(r"\not needs a relation after it, such as = or \in")

    def delimiter(self, command: str) -> str:
        token = self.take()
        sign = sign_of(token) if token.startswith("\\") else {"<": "⟨", ">": "⟩"}.get(token, token)
        if sign == ".":
            return ""
        if sign is None or sign not in DELIMITERS or token in "{}":
            raise LatexError(rf"{command} needs a bracket after it, such as ( [ \{{ | or a dot")
        return sign

    def words(self, command: str) -> str:
        self.close("{", f"{command} needs its words in braces")
        pieces, depth = [], 1
        for found in _IN_WORDS.finditer(self.source, self.at):
            pieces.append(self.source[self.at : found.start()])
            token, self.at = found[0], found.end()
            depth += (token == "{") - (token == "}")
            if not depth:
                return re.sub(r"[ \t\r\n]+", WIDE, "".join(pieces))
            if token in SPACES:
                pieces.append(SPACES[token])
            elif len(token) == 2 and token[1] in "%$&#_{}":
                pieces.append(token[1])
            elif token in "^_":
                raise LatexError(rf"{token} cannot stand inside {command}{{}}; use \mathrm{{}}")
            elif token not in "{}":
                raise LatexError(
                    f"{token.strip()} cannot stand inside {command}{{}}; put it outside"
                )
        raise LatexError("a { is never closed")

    def grid(self) -> Node:
        name = self.words(r"\begin")
        if name not in _GRIDS:
            raise LatexError(f"unknown environment {name}; use one of {', '.join(_GRIDS)}")
        columns = re.sub("[^lcr|]", "", self.words(r"\begin{array}")) if name == "array" else ""
        bars = tuple(n - columns.count("|", 0, n) for n, sign in enumerate(columns) if sign == "|")
        rows = [[self.row()]]
        while (token := self.take()) in ("&", r"\\"):
            if token != "&":
                rows.append([])
                if extra := re.match(r"\[[0-9.]+[a-z]{2}\]", self.source[self.at :]):
                    self.at += extra.end()
            rows[-1].append(self.row())
        if token != r"\end" or self.words(token) != name:
            raise LatexError(rf"\begin{{{name}}} has no \end{{{name}}}")
        if len(rows) > 1 and rows[-1] == [()]:
            rows.pop()
        left, layout, right = _GRIDS[name]
        grid = Grid(tuple(map(tuple, rows)), layout, bars)
        return Fenced(left, (grid,), right) if left else grid


@lru_cache(maxsize=4096)
def read_latex(source: str) -> Row:
    if len(source) > MAX_LENGTH:
        raise LatexError(f"it is longer than {MAX_LENGTH} characters")
    reader = _Reader(source)
    row = reader.row()
    reader.close("", "")
    return row
