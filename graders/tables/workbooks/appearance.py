"""What a worksheet shows beyond its bare values, whichever kind of workbook it is in."""

from dataclasses import dataclass, field
from typing import TypeAlias

from graders.tables.styled_text import Run

Cell: TypeAlias = tuple[int, int]
"""A row and a column, both counted from 0."""


@dataclass
class Appearance:
    """The cells whose look matters. Plain cells have no entry.

    `formats` holds format codes, and `displayed` the text of numbers where the file stores it.
    `runs` holds styled text, and `spoilt` the text for errors and uncalculated formulas.
    `merged` pairs each merged block's first cell with its last. In `pictures`, empty bytes stand
    for a shape, a chart or anything else that cannot be taken out.
    """

    formats: dict[Cell, str] = field(default_factory=dict)
    displayed: dict[Cell, str] = field(default_factory=dict)
    runs: dict[Cell, list[Run]] = field(default_factory=dict)
    spoilt: dict[Cell, str] = field(default_factory=dict)
    struck: set[Cell] = field(default_factory=set)
    symbol_font: set[Cell] = field(default_factory=set)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    pictures: dict[Cell, list[bytes]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    has_unplaced_pictures: bool = False

    def add_runs(self, cell: Cell, runs: list[Run]) -> None:
        """Record a cell's styled text, which takes the place of the look of the whole cell."""
        self.runs[cell] = runs
        self.struck.discard(cell)
        self.symbol_font.discard(cell)
