"""The responses of a class, column by column, as they were typed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray


@dataclass(frozen=True)
class Problem:
    """A line of review.csv. `question` is a label, or "" where the whole row is at fault."""

    file: str
    row: int
    roll: str
    question: str
    value: str
    problem: str


@dataclass(frozen=True, eq=False)
class Sheet:
    """Entry i of every column belongs to the candidate on row `rows[i]` of the file.

    Every cell is trimmed text, and "" where it is empty or the file has no such column. `roll` is
    never empty: it is the roll number, else the email address, else the name. A roll may repeat.
    `answers` has every label asked for, or none at all in a sheet of examiner's marks alone.
    `marks` has the labels with a column of marks, which may be a whole problem's or question's.
    A row that could not be read is in `problems`, and in no column. Where each answer has a row
    of its own, `answer_rows` leads from a candidate's first row to those of `answers`, 0 for none.
    """

    file: str
    how: str
    rows: NDArray[np.int64]
    roll: list[str]
    name: list[str]
    email: list[str]
    set: list[str]
    test: list[str]
    answers: Mapping[str, pd.Categorical]
    marks: Mapping[str, pd.Categorical]
    notes: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    answer_rows: Mapping[int, Sequence[int]] = field(default_factory=dict)
    batch: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if not self.batch:
            object.__setattr__(self, "batch", [""] * len(self.rows))

    def __len__(self) -> int:
        return len(self.rows)


@dataclass(frozen=True)
class Columns:
    """Columns named by hand, each by its heading or its spreadsheet letter.

    `answers` is a range such as "E:BQ", or a list such as "E,G,I", in the order of the questions.
    `worksheet` picks one of a workbook's sheets, and `encoding` overrides the one detected.
    """

    roll: str | None = None
    name: str | None = None
    set: str | None = None
    answers: str | None = None
    worksheet: str | None = None
    encoding: str | None = None
