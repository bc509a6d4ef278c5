"""From stored lines back to a class, column by column."""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from graders.scoring import Column
from graders.scoring.responses import Integers
from qbank.store.answers import split_rows
from qbank.store.responses import CURRENT, StoredResponses, Upload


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
    """The sheets that count. Each list has an entry per sheet, as the fields of Response.

    `origin` is the upload that a sheet's answers came from, and `places` is keyed by sheet.
    """

    upload: list[int] = field(default_factory=list)
    origin: list[int] = field(default_factory=list)
    line: list[int] = field(default_factory=list)
    roll: list[str] = field(default_factory=list)
    name: list[str] = field(default_factory=list)
    set: list[str] = field(default_factory=list)
    batch: list[str] = field(default_factory=list)
    id: list[int] = field(default_factory=list)
    places: dict[int, dict[str, list[int]]] = field(default_factory=dict)
    _answers: dict[str, _Growing] = field(default_factory=lambda: defaultdict(_Growing))
    _marks: dict[str, _Growing] = field(default_factory=lambda: defaultdict(_Growing))

    def add_lines(self, layout: Upload, places: Integers, lines: Sequence[str]) -> None:
        columns = [self._answers[label] for label in layout.answers]
        columns += [self._marks[label] for label in layout.marks]
        for column, (codes, cells) in zip(columns, split_rows(lines), strict=bool(columns)):
            column.add(places, codes, cells)

    def answers(self, position: Integers, size: int) -> dict[str, Column]:
        """Return the columns of a class of `size`, where sheet i is candidate `position[i]`'s."""
        return {label: cells.column(position, size) for label, cells in self._answers.items()}

    def marks(self, position: Integers, size: int) -> dict[str, Column]:
        return {label: cells.column(position, size) for label, cells in self._marks.items()}


def _layouts(uploads: Mapping[int, Upload], numbers: Collection[int]) -> Integers:
    """Map each upload to the first with the same columns, so that small files split as one."""
    first: dict[tuple[str, ...], int] = {}
    layouts = np.zeros(max(numbers) + 1, np.intp)
    for number in sorted(numbers):
        layouts[number] = first.setdefault(uploads[number].headings, number)
    return layouts


def current_sheets(stored: StoredResponses, rolls: Collection[str] | None = None) -> CurrentSheets:
    """Read the sheets that count: everyone's, or those of a few `rolls`."""
    sheets = CurrentSheets()
    for block in stored.blocks(state=CURRENT, rolls=rolls):
        upload, line, roll, name, set_, lines, batch, _, origin, places, ids = zip(
            *block, strict=True
        )
        stored.uploads.load(numbers := set(upload))
        layout_of = _layouts(stored.uploads, numbers)[np.array(upload)]
        for layout in np.unique(layout_of).tolist():
            at = np.flatnonzero(layout_of == layout)
            own = lines if len(at) == len(lines) else [lines[index] for index in at.tolist()]
            sheets.add_lines(stored.uploads[layout], at + len(sheets.roll), own)
        if any(places):
            numbered = enumerate(places, len(sheets.roll))
            sheets.places.update((index, json.loads(text)) for index, text in numbered if text)
        sheets.upload += upload
        sheets.origin += np.where(origin, origin, upload).tolist() if any(origin) else upload
        sheets.line += line
        sheets.roll += roll
        sheets.name += name
        sheets.set += set_
        sheets.batch += batch
        sheets.id += ids
    return sheets
