"""The files that grading writes: results.csv, review.csv, marks.csv and results.xlsx."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain
from pathlib import Path

import numpy as np

from graders.keys import spell
from graders.marking.mark import Mark, Outcome, two_decimals
from graders.scoring import Column, Review, Scores, Status
from graders.scoring.distinct import distinct
from graders.scoring.responses import Flags, Integers
from graders.scoring.scores import uncounted
from qbank.export.tables.csv_file import encoded, field, fields
from qbank.export.tables.workbook import write_workbook
from qbank.files import Batch

WORKBOOK_LIMIT = 20_000
"""Candidates. A workbook takes some thirty times as long to write as the same CSV."""

COLUMNS = (
    "roll", "name", "set", "total", "max", "correct", "wrong", "blank", "unreadable", "rank",
    "percentile", "status",
)  # fmt: skip
MARKS_COLUMNS = ("roll", "set", "question", "answer", "key", "marks", "max", "outcome", "note")

_TEXT_COLUMNS = ("roll", "name", "set", "status", "batch")
_LONGEST_VALUE = 2000
_CANDIDATES_AT_ONCE = 2000


@dataclass(frozen=True)
class ResultFiles:
    files: tuple[Path, ...]
    notes: tuple[str, ...]
    to_review: int


def _numbers(values: Integers, shown: Flags, denominator: int | None = None) -> Column:
    """Each distinct value is spelled once: as marks if there is a `denominator`."""
    found, codes = np.unique(values, return_inverse=True)
    cells = [
        two_decimals(Fraction(value, denominator)) if denominator else str(value)
        for value in found.tolist()
    ]
    return Column(np.where(shown, codes, len(cells)), [*cells, ""])


def _table(scores: Scores) -> dict[str, Column]:
    """The columns of results.csv."""
    responses, graded, ranked = scores.responses, scores.graded, scores.rank > 0
    everyone, unit = np.arange(len(responses)), scores.denominator
    names = [""] * len(responses) if responses.names is None else responses.names
    sets = responses.sets
    if len(scores.papers) == 1:
        sets = Column(sets.codes, [cell or next(iter(scores.papers)) for cell in sets.cells])
    size = int(ranked.sum())
    counts = (scores.correct, scores.wrong, scores.blank, scores.unreadable)
    fixed = (
        Column(everyone, list(responses.rolls)),
        Column(everyone, list(names)),
        sets,
        _numbers(scores.total, graded, unit),
        _numbers(scores.maximum, graded, unit),
        *(_numbers(count, graded) for count in counts),
        _numbers(scores.rank, ranked),
        _numbers(100 * (size + 1 - scores.rank), ranked, max(size, 1)),
        Column(scores.status, [status.word for status in Status]),
    )
    table = dict(zip(COLUMNS, fixed, strict=True))
    for section, totals in scores.sections.items():
        heading = section
        while heading.lower() in (*COLUMNS, "partial", "batch", "batch_rank") or heading in table:
            heading += " section"
        table[heading] = _numbers(totals, graded, unit)
    if scores.partial.any():
        table["partial"] = _numbers(scores.partial, graded)
    if responses.batches is not None:
        in_batch = scores.batch_ranks()
        table["batch"] = Column(everyone, list(responses.batches))
        table["batch_rank"] = _numbers(in_batch, in_batch > 0)
    return table


def _spread(cells: Sequence[str], codes: Integers) -> list[str]:
    spread: list[str] = np.array(cells, object)[codes].tolist()
    return spread


def _review(entries: Iterable[Review]) -> list[tuple[str, ...]]:
    return [
        (file, str(row or ""), roll, question, value[:_LONGEST_VALUE], problem)
        for file, row, roll, question, value, problem in entries
    ]


def _answer_cells(scores: Scores, at: int, who: Integers, sets: Column) -> list[str]:
    """For each of `who`, all of a row of marks.csv after the roll, or nothing."""
    label, verdicts = scores.labels[at], scores.verdicts[at]
    answers = scores.responses.answers.get(label) or Column(np.zeros_like(scores.status), [""])
    codes, _, _ = distinct(verdicts.codes[who], answers.codes[who], max(len(answers.cells), 1))
    codes, cases, _ = distinct(codes, scores.counted[who, at].view(np.uint8), 2)
    example = np.zeros(len(cases), np.intp)
    example[codes] = who
    cells = []
    for candidate in example.tolist():
        mark: Mark = verdicts.marks[verdicts.codes[candidate]]
        if mark.outcome is Outcome.NOT_ASKED:
            cells.append("")
            continue
        mark = mark if scores.counted[candidate, at] else uncounted(mark)
        item = next(item for item in scores.papers[sets[candidate]] if item.label == label)
        most = two_decimals(Fraction(0) if item.dropped else item.marks)
        asked = (sets[candidate], label, answers[candidate], spell(item.key))
        earned = (two_decimals(mark.marks), most, mark.outcome.word, mark.note)
        cells.append(",".join(map(field, (*asked, *earned))))
    return _spread(cells, codes)


def _per_answer(scores: Scores, sets: Column) -> Iterator[tuple[str, str]]:
    graded = np.flatnonzero(scores.graded)
    for start in range(0, len(graded), _CANDIDATES_AT_ONCE):
        who = graded[start : start + _CANDIDATES_AT_ONCE]
        columns = [_answer_cells(scores, at, who, sets) for at in range(len(scores.labels))]
        for candidate, cells in zip(who.tolist(), zip(*columns, strict=True), strict=False):
            roll = field(scores.responses.rolls[candidate])
            yield from ((roll, rest) for rest in cells if rest)


def write_results(
    batch: Batch,
    folder: Path,
    scores: Scores,
    *,
    title: str,
    review: Sequence[Review] = (),
    per_answer: bool = False,
) -> ResultFiles:
    """Stages the files in `batch`. `review` is listed before what scoring itself found.

    A marks.csv from earlier grading is written afresh, so that it never disagrees with the rest.
    """
    files, notes = [], []

    def write(name: str, header: Sequence[str], rows: Iterable[Iterable[str]]) -> None:
        with batch.file(folder / name) as temporary, temporary.open("wb") as file:
            file.writelines(encoded(header, rows))
        files.append(folder / name)

    table, doubts = _table(scores), _review(chain(review, scores.review))
    columns = [_spread(fields(column.cells), column.codes) for column in table.values()]
    write("results.csv", list(table), zip(*columns, strict=True))
    write("review.csv", Review._fields, zip(*map(fields, zip(*doubts, strict=True)), strict=True))
    if per_answer or (folder / "marks.csv").exists():
        write("marks.csv", MARKS_COLUMNS, _per_answer(scores, table["set"]))

    workbook = folder / "results.xlsx"
    if len(scores.responses) > WORKBOOK_LIMIT:
        batch.remove(workbook)
        notes.append(
            f"results.xlsx is written for up to {WORKBOOK_LIMIT:,} candidates. "
            "results.csv holds the same figures."
        )
    else:
        merit = np.argsort(
            np.where(scores.rank > 0, scores.rank, WORKBOOK_LIMIT + 1), kind="stable"
        )
        sheet = {heading: column.texts(merit) for heading, column in table.items()}
        batch.write(workbook, write_workbook(title, sheet, _TEXT_COLUMNS, Review._fields, doubts))
        files.append(workbook)
    return ResultFiles(tuple(files), tuple(notes), len(doubts))
