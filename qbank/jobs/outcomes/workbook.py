"""attainment.xlsx: each outcome's level, each candidate's marks, the mapping and the method."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import floor
from pathlib import Path

from generators.course import bloom_label
from graders.marking.mark import short
from qbank.export.tables.workbook import write_tables_workbook
from qbank.files import Batch
from qbank.jobs.outcomes.attainment import CourseAttainment

FILE = "attainment.xlsx"

_TEXT_COLUMNS = (
    *("course", "outcome", "statement", "roll", "name", "attained"),
    *("test", "question", "topic", "Bloom level", "method"),
)

Row = Sequence[str]


def format_percent(share: Fraction | None) -> str:
    """Return a percentage, rounded down so that a near miss never shows as the target."""
    return "" if share is None else f"{floor(share * 10_000) / 100:.2f}"


def describe_method(attainment: CourseAttainment) -> list[str]:
    """Return the method in sentences, with this course's target and thresholds."""
    course = attainment.course
    levels = ", ".join(
        f"level {level} from {short(share * 100)} %"
        for level, share in enumerate(course.thresholds, 1)
    )
    return [
        f"Direct assessment by {', '.join(attainment.questions)}.",
        "A candidate's share of an outcome is the marks earned on its questions, negative marks "
        "included, over the marks of those questions. Marks are added up over the tests sat.",
        "Absent and disqualified candidates, dropped questions, and questions left out under a "
        "choice are not counted.",
        f"A candidate attains an outcome with at least {short(course.target * 100)} % of its "
        "marks.",
        f"An outcome's level goes by the share of candidates who attain it: {levels}. Below that "
        "it is 0.",
    ]


def _summary(attainment: CourseAttainment) -> Iterator[Row]:
    """Yield the workbook's summary row for each course outcome."""
    for one in attainment.outcomes():
        share = Fraction(one.attained, one.assessed) if one.assessed else None
        counts = (str(one.assessed), str(one.attained))
        level = "" if one.level is None else str(one.level)
        yield (
            one.name,
            one.statement,
            format_percent(one.mean),
            *counts,
            format_percent(share),
            level,
        )


def _candidates(attainment: CourseAttainment) -> Iterator[Row]:
    for roll, candidate in attainment.candidates.items():
        for outcome in attainment.statements:
            if (share := candidate.share(outcome)) is not None:
                marks = (f"{float(each):.2f}" for each in candidate.marks[outcome])
                attained = "yes" if share >= attainment.course.target else "no"
                yield roll, candidate.name, outcome, *marks, format_percent(share), attained


def _questions(attainment: CourseAttainment) -> Iterator[Row]:
    for test, questions in attainment.questions.items():
        for one in questions:
            bloom = bloom_label(one.bloom)
            yield test, one.number, one.topic, f"{float(one.marks):.2f}", one.outcome, bloom


def _method(attainment: CourseAttainment) -> Iterable[Row]:
    return ([line] for line in (*describe_method(attainment), *attainment.notes))


_SHEETS = {
    "Attainment": (
        _summary,
        ("outcome", "statement", "mean %", "assessed", "met target", "met target %", "level"),
    ),
    "Candidates": (_candidates, ("roll", "name", "outcome", "marks", "out of", "%", "attained")),
    "Questions": (_questions, ("test", "question", "topic", "marks", "outcome", "Bloom level")),
    "Method": (_method, ("method",)),
}


def attainment_workbook(title: str, courses: Sequence[CourseAttainment]) -> bytes:
    tables = {}
    for sheet, (rows_of, headings) in _SHEETS.items():
        rows = [(one.course.code, *row) for one in courses for row in rows_of(one)]
        tables[sheet] = {
            heading: [row[at] for row in rows] for at, heading in enumerate(("course", *headings))
        }
    return write_tables_workbook(title, tables, _TEXT_COLUMNS)


def write_attainment(
    batch: Batch, folder: Path, title: str, courses: Sequence[CourseAttainment]
) -> list[Path]:
    """Write the workbook into `folder` and return its path, or nothing if there is no course."""
    return [batch.write(folder / FILE, attainment_workbook(title, courses))] if courses else []
