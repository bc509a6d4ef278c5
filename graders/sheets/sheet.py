"""The responses of a class, column by column, as they were typed."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from graders.items import Item

HANDED_IN_BLANK = "no answer"
"""The first cell of a paper that was handed in with no answers. An empty row is an absence."""


@dataclass(frozen=True)
class Problem:
    """A line of review.csv. `question` is a label, or "" where the whole row is at fault."""

    file: str
    row: int
    roll: str
    question: str
    value: str
    problem: str


@dataclass(frozen=True)
class ColumnUse:
    """What one column of a file was taken for, with a few of its cells as `samples`.

    `use` is roll, name, email, set, batch, question, answers or marks, or "" if it was not read.
    `question` is the label whose answers or marks it holds.
    """

    letter: str
    heading: str
    use: str
    question: str
    samples: tuple[str, ...]


@dataclass(frozen=True)
class Description:
    """How a table was read, for a person to check. `heading_row` is 0 where there is none."""

    layout: str = ""
    worksheet: str = ""
    heading_row: int = 0
    columns: tuple[ColumnUse, ...] = ()


@dataclass(frozen=True, eq=False)
class Sheet:
    """Entry i of every column belongs to the candidate on row `rows[i]` of the file.

    Every cell is trimmed text, and "" where it is empty or the file has no such column. `roll` is
    never empty: it is the roll number, else the email address, else the name. A roll may repeat.
    `answers` has every label asked for, or none at all in a sheet of examiner's marks alone.
    `marks` has the labels with a column of marks, which may be a whole problem's or question's.
    A row that could not be read is in `problems`, and in no column. Where each answer has a row
    of its own, `answer_rows` leads from a candidate's first row to those of `answers`, 0 for none.
    With `by_column`, each candidate has a column, and `rows` holds the columns' numbers.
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
    description: Description = Description()
    by_column: bool = False

    def __post_init__(self) -> None:
        if not self.batch:
            object.__setattr__(self, "batch", [""] * len(self.rows))

    def __len__(self) -> int:
        return len(self.rows)


def without_rows(sheet: Sheet, unwanted: Sequence[bool]) -> Sheet:
    """Return `sheet` without the candidates for whom `unwanted` is true."""
    if not any(unwanted):
        return sheet
    keep = ~np.array(unwanted, bool)
    fields = (sheet.roll, sheet.name, sheet.email, sheet.set, sheet.test, sheet.batch)
    roll, name, email, set_, test, batch = (list(compress(field, keep)) for field in fields)
    return replace(
        sheet,
        rows=sheet.rows[keep],
        roll=roll,
        name=name,
        email=email,
        set=set_,
        test=test,
        batch=batch,
        answers={label: cells[keep] for label, cells in sheet.answers.items()},
        marks={label: cells[keep] for label, cells in sheet.marks.items()},
    )


@dataclass(frozen=True)
class Expected:
    """What a test tells the reader about its answer sheets.

    Each of `labels` needs a column of answers or of examiner's marks, unless it is `optional`. With
    no labels, the sheet itself says what the questions are. `within` gives the problems and
    questions that enclose a label, which an examiner may mark as a whole. `papers` holds each
    set's items, and is empty where only the labels are known.
    """

    labels: Sequence[str] | None
    optional: Collection[str] = ()
    within: Mapping[str, Sequence[str]] = field(default_factory=dict)
    papers: Mapping[str, Sequence[Item]] = field(default_factory=dict)

    @classmethod
    def of(cls, papers: Mapping[str, Sequence[Item]]) -> "Expected":
        """Return what the sheets of a test with these sets must hold."""
        from graders.scoring.totals import columns_of

        items = columns_of(papers)
        asked = Counter(item.label for paper in papers.values() for item in paper)
        optional = {label for label, sets in asked.items() if sets < len(papers)}
        within = {item.label: item.within for item in items}
        return cls([item.label for item in items], optional, within, papers)

    def items(self, label: str) -> list[Item]:
        """Return the question that each set has under `label`."""
        return [item for paper in self.papers.values() for item in paper if item.label == label]


@dataclass(frozen=True)
class Columns:
    """Columns named by hand, each by its heading or its spreadsheet letter.

    `answers` is a range such as "E:BQ", or a list such as "E,G,I", in the order of the questions.
    In a scanner's fixed-width lines, each is a range of character positions, such as "12-20".
    `worksheet` names the only worksheets to read, and `encoding` overrides the one detected.
    """

    roll: str | None = None
    name: str | None = None
    set: str | None = None
    answers: str | None = None
    worksheet: str | Sequence[str] | None = None
    encoding: str | None = None
