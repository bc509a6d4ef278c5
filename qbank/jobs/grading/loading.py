"""From stored lines back to a class, column by column."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from graders.scoring import Column
from graders.scoring.responses import Integers
from qbank.store.answers import split_rows
from qbank.store.responses import StoredResponses, Upload


class _Growing:
    """A column that arrives in pieces, each with its own codes. Code 0 is the empty cell."""

    def __init__(self) -> None:
        self._codes = {"": 0}
        self._pieces: list[tuple[Integers, Integers]] = []

    def add(self, places: Integers, codes: Integers, cells: Sequence[str]) -> None:
        ours = [self._codes.setdefault(cell, len(self._codes)) for cell in cells]
        self._pieces.append((places, np.array(ours, np.min_scalar_type(len(self._codes)))[codes]))

    def column(self, position: Integers, size: int) -> Column:
        codes = np.zeros(size, np.min_scalar_type(len(self._codes)))
        for places, piece in self._pieces:
            codes[position[places]] = piece
        return Column(codes, list(self._codes))


@dataclass
class CurrentSheets:
    """The sheets that count, in the order that they came. Each list has an entry per sheet."""

    upload: list[int] = field(default_factory=list)
    line: list[int] = field(default_factory=list)
    roll: list[str] = field(default_factory=list)
    name: list[str] = field(default_factory=list)
    set: list[str] = field(default_factory=list)
    _answers: dict[str, _Growing] = field(default_factory=lambda: defaultdict(_Growing))
    _marks: dict[str, _Growing] = field(default_factory=lambda: defaultdict(_Growing))

    def add_lines(self, layout: Upload, places: Integers, lines: Sequence[str]) -> None:
        columns = [self._answers[label] for label in layout.answers]
        columns += [self._marks[label] for label in layout.marks]
        for column, (codes, cells) in zip(columns, split_rows(lines), strict=True):
            column.add(places, codes, cells)

    def answers(self, position: Integers, size: int) -> dict[str, Column]:
        """For a class of `size`, in which sheet i belongs to candidate `position[i]`."""
        return {label: cells.column(position, size) for label, cells in self._answers.items()}

    def marks(self, position: Integers, size: int) -> dict[str, Column]:
        return {label: cells.column(position, size) for label, cells in self._marks.items()}


def _layouts(uploads: Mapping[int, Upload]) -> Integers:
    """For each upload, the first with the same columns, so that many small files split as one."""
    first: dict[tuple[str, ...], int] = {}
    layouts = np.zeros(max(uploads, default=0) + 1, np.intp)
    for number, upload in uploads.items():
        layouts[number] = first.setdefault(upload.headings, number)
    return layouts


def current_sheets(stored: StoredResponses) -> CurrentSheets:
    sheets, layouts = CurrentSheets(), _layouts(stored.uploads)
    for block in stored.blocks(current=True):
        upload, line, roll, name, set_, lines, *_ = zip(*block, strict=True)
        layout_of = layouts[np.array(upload)]
        for layout in np.unique(layout_of).tolist():
            places = np.flatnonzero(layout_of == layout)
            own = lines if len(places) == len(lines) else [lines[at] for at in places.tolist()]
            sheets.add_lines(stored.uploads[layout], places + len(sheets.roll), own)
        sheets.upload += upload
        sheets.line += line
        sheets.roll += roll
        sheets.name += name
        sheets.set += set_
    return sheets
