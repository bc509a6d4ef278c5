"""What a class handed in, column by column."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from graders.answers.numbers import read_plain
from graders.answers.readings import Readings

if TYPE_CHECKING:
    import pandas as pd

Integers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Column:
    """A text for each candidate, with each text held once: candidate i has `cells[codes[i]]`.

    `cells` may hold texts that nobody has, so columns can share one list.
    """

    codes: Integers
    cells: Sequence[str]

    @classmethod
    def of(cls, texts: "Sequence[str] | NDArray[Any] | pd.Series[Any]") -> "Column":
        """From a list, an array or a series, categorical or not. A missing value is empty."""
        import pandas as pd

        series = texts if isinstance(texts, pd.Series) else pd.Series(texts, dtype=object)
        codes, distinct = pd.factorize(series)
        cells = list(distinct.tolist())
        if len(codes) and codes.min() < 0:
            codes[codes < 0] = len(cells)
            cells.append("")
        return cls(codes.astype(np.min_scalar_type(len(cells))), cells)

    def __getitem__(self, candidate: int) -> str:
        return self.cells[int(self.codes[candidate])]

    def texts(self, candidates: Integers | slice = slice(None)) -> list[str]:
        return [self.cells[code] for code in self.codes[candidates].tolist()]


@dataclass(frozen=True)
class Origin:
    """One file of answers, and the code for "omitted" that was named when it was graded.

    In a file with a row for each answer, `answer_rows` leads from a candidate's first row to the
    row of each of `labels`, or 0 where there is none. With `by_column`, each candidate has a
    column, whose number stands in place of that first row.
    """

    file: str = ""
    blank: str = ""
    labels: Sequence[str] = ()
    answer_rows: Mapping[int, Sequence[int]] = field(default_factory=dict)
    by_column: bool = False

    def row_of(self, first: int, label: str) -> int:
        own = self.answer_rows.get(first)
        return (
            own[self.labels.index(label)] if own and label in self.labels[: len(own)] else 0
        ) or (0 if self.by_column else first)


@dataclass(frozen=True, eq=False)
class Responses:
    """Every sequence and column has one entry for each candidate, in the same order.

    `answers` and `examiner` (the examiner's marks) are as typed, by item label; a label left out
    is blank for all. `origin` indexes `origins`, and `rows` is the row in that file. How a file
    spells its answers is worked out from its own candidates, so nothing else need be stored.

    `examiner` may also hold the label of a whole problem or question. Where some cells under a
    heading ("4a" or "4a marks") came from a second file, `other_places` holds their origins and
    rows, with a row of 0 for the other candidates. `set_confirmed` flags those whose set a person
    has checked.
    """

    rolls: Sequence[str]
    sets: Column
    answers: Mapping[str, Column]
    examiner: Mapping[str, Column] = field(default_factory=dict)
    names: Sequence[str] | None = None
    origins: Sequence[Origin] = (Origin(),)
    origin: Integers | None = None
    rows: Integers | None = None
    absent: Flags | None = None
    batches: Sequence[str] | None = None
    other_places: Mapping[str, tuple[Integers, Integers]] = field(default_factory=dict)
    set_confirmed: Flags | None = None

    @cached_property
    def plain(self) -> Callable[[str], Readings]:
        """`read_plain` with a memory, since the same numbers recur under many questions, and
        again when the class is scored under an amended key."""
        return cache(read_plain)

    def __len__(self) -> int:
        return len(self.rolls)

    def origin_of(self, label: str) -> Integers:
        """Return, for each candidate, the index in `origins` of their answer to `label`."""
        usual = np.zeros(len(self), np.uint8) if self.origin is None else self.origin
        if label not in self.other_places:
            return usual
        origins, rows = self.other_places[label]
        return np.where(rows > 0, origins, usual)

    def place(self, candidate: int, *headings: str) -> tuple[str, int | None]:
        """Return the file and row of a candidate's cell under one of `headings`.

        The last heading is the item's label.
        """
        label = headings[-1]
        for origins, rows in filter(None, map(self.other_places.get, headings)):
            if row := int(rows[candidate]):
                other = self.origins[int(origins[candidate])]
                return other.file, other.row_of(row, label) or None
        origin = self.origins[0 if self.origin is None else int(self.origin[candidate])]
        first = 0 if self.rows is None else int(self.rows[candidate])
        return origin.file, origin.row_of(first, label) or None
