"""A formula once it has been read: what the print, MathML and plain-text writers all start from."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Role = Literal["ord", "op", "bin", "rel", "open", "close", "punct", "inner"]
"""TeX's classes of symbol, which decide the space between neighbours."""

Face = Literal["upright", "italic", "bold", "bold-italic", "script", "double-struck"]


@dataclass(frozen=True)
class Atom:
    """A letter, a number, a sign or a function's name. `height` is a \\Big bracket's, in em."""

    text: str
    role: Role = "ord"
    face: Face = "upright"
    height: float = 0


@dataclass(frozen=True)
class Words:
    text: str
    face: Face = "upright"


@dataclass(frozen=True)
class Space:
    """A gap made of no-break spaces. With `display`, the node stands for \\displaystyle."""

    text: str
    display: bool = False


@dataclass(frozen=True)
class Group:
    body: "Row"


@dataclass(frozen=True)
class Scripts:
    """A base with scripts. With `limits` they stand under and over it, even in a line of text."""

    base: "Node"
    below: "Row" = ()
    above: "Row" = ()
    limits: bool = False


@dataclass(frozen=True)
class Ratio:
    """A fraction. \\dfrac and \\tfrac fix its `size`; \\frac takes that from its surroundings."""

    top: "Row"
    bottom: "Row"
    size: Literal["", "full", "small"] = ""


@dataclass(frozen=True)
class Root:
    body: "Row"
    index: "Row" = ()


@dataclass(frozen=True)
class Accent:
    """A symbol under an accent. `mark` is a combining character."""

    body: "Row"
    mark: str


@dataclass(frozen=True)
class Ruled:
    body: "Row"
    where: Literal["over", "under", "around"]


@dataclass(frozen=True)
class Stack:
    """Something set over or under `base`, such as a brace or its caption."""

    base: "Row"
    note: "Row"
    over: bool


@dataclass(frozen=True)
class Fenced:
    left: str
    body: "Row"
    right: str


@dataclass(frozen=True)
class Grid:
    """A matrix or aligned rows. `bars` are the columns that have a rule to their left."""

    rows: tuple[tuple["Row", ...], ...]
    layout: Literal["matrix", "cases", "aligned"]
    bars: tuple[int, ...] = ()


Node: TypeAlias = (
    Atom | Words | Space | Group | Scripts | Ratio | Root | Accent | Ruled | Stack | Fenced | Grid
)
Row: TypeAlias = tuple[Node, ...]
