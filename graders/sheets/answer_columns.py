"""Which column of a sheet answers which question."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from graders.errors import Invalid, mention
from graders.sheets.contents import fits_question, holds_contact_details
from graders.sheets.identity import find_column
from graders.sheets.sheet import Expected
from graders.tables.headings import Heading, column_letter, listed, read_label, squashed
from graders.tables.table import Table

# A tool is known by headings that it always writes.
_TOOLS = {
    "Microsoft Forms": {"starttime", "completiontime"},
    "Google Forms": {"timestamp"},
    "Moodle": {"response1", "firstname"},
    "OMRChecker": {"fileid", "inputpath"},
    "OpenMCR": {"testformcode"},
    "ZipGrade": {"stu1"},
    "Evalbee": {"q1options"},
    "Gradescope": {"submissionid", "maxpoints"},
}
_SCANNERS = ("OMRChecker", "OpenMCR", "ZipGrade", "Evalbee")  # fixed sheets, with bubbles to spare
_MOST_OWN_FIELDS = 30  # A form with more spare columns than this belongs to another test.
_FIELD = "answer_columns"
_BY_HAND = f"or name the columns in order with {mention(_FIELD)}, as in E:BQ"


@dataclass(frozen=True)
class AnswerColumns:
    """A column for each label that has one."""

    answers: dict[str, int]
    marks: dict[str, int]
    notes: tuple[str, ...] = ()


def tool_of(headings: list[Heading]) -> str:
    """Return the name of the program that writes these headings, or ""."""
    written = {squashed(h.text[:40]) for h in headings}
    return next((tool for tool, marks in _TOOLS.items() if marks <= written), "")


def find_answer_columns(
    body: Table, headings: list[Heading], expected: Expected | None, by_hand: str | None = None
) -> AnswerColumns:
    """Return the column of each question.

    Numbers in the headings decide if they are the test's own. Otherwise the columns that hold
    answers are taken in order, if there are exactly as many as the test needs.
    """
    expected = expected or Expected(None)
    labels, optional, within = expected.labels, expected.optional, expected.within
    columns = (
        _named_columns(body, headings, by_hand) if by_hand else _possible_columns(body, headings)
    )
    if labels is None:
        labels = _own_labels(headings, columns)
    ours = {read_label(label) or label: label for label in labels}
    # Evalbee's "Q 1 Marks" are its own scoring, not an examiner's.
    examiner = [] if tool_of(headings) == "Evalbee" else range(len(headings))
    mark_columns = [n for n in examiner if headings[n].holds == "marks" and n not in columns]
    wholes = {read_label(whole) or whole: whole for outer in within.values() for whole in outer}
    marks = _by_label(body, headings, mark_columns, ours | wholes)
    if by_hand:
        if len(columns) != len(labels):
            raise _refusal(
                f"{body.file}: {mention(_FIELD)} names {len(columns)} columns, and the test has "
                f"{len(labels)} questions and parts. Name one column for each."
            )
        return AnswerColumns(dict(zip(labels, columns, strict=True)), marks)

    found = {ours.get(headings[n].label) for n in columns} | set(marks) | set(optional)
    missing = [label for label in labels if found.isdisjoint((label, *within.get(label, ())))]
    if not missing or (marks and not any(headings[n].label for n in columns)):
        answers = _by_label(body, headings, columns, ours)
        spare = [n for n in columns + mark_columns if headings[n].label not in {"", *ours}]
        spare = [n for n in spare if n not in marks.values()]
        return AnswerColumns(answers, marks, _spare_notes(body, headings, spare))
    if len(columns) != len(labels) and len(missing) == len(labels):
        columns = _told_by_content(body, headings, columns, expected) or columns
    if len(columns) == len(labels) and _in_order(headings, columns, list(ours)):
        note = (
            f"{body.file}: the headings are not the test's question numbers, so the "
            f"{len(columns)} answer columns were taken in order, from column "
            f"{column_letter(columns[0])} to column {column_letter(columns[-1])}."
        )
        return AnswerColumns(dict(zip(labels, columns, strict=True)), marks, (note,))
    if len(missing) < len(labels):
        _by_label(body, headings, columns, ours)
        raise _refusal(
            f"{body.file} has no column for {listed([f'Q{label}' for label in missing])}. Check "
            f"that it is this test's sheet. Add the column, even if it is empty, {_BY_HAND}."
        )
    seen = f" ({listed([_title(headings, n) for n in columns])})" if columns else ""
    raise _refusal(
        f"{body.file} has {len(columns)} column{'s' * (len(columns) != 1)} that could hold "
        f"answers{seen}, against the test's {len(labels)} questions and parts. "
        f"Head them Q1, Q2 and so on, {_BY_HAND}."
    )


def _refusal(message: str) -> Invalid:
    return Invalid(message, field=_FIELD)


def _told_by_content(
    body: Table, headings: list[Heading], columns: list[int], expected: Expected
) -> list[int]:
    """Return the only run of columns that can be the test's answers, or none if that is in doubt.

    This tells a form's own fields, such as "Hostel", from its questions.
    """
    labels = expected.labels or ()
    # A question with no title, which nobody answered, leaves a column that is wholly empty.
    unheaded = [n for n, h in enumerate(headings) if not h.text and not h.role]
    unheaded = [n for n in unheaded if n in columns or not body.cells[:, n].any()]
    if len(unheaded) == len(labels) and tool_of(headings).endswith("Forms"):
        after = [n for n in columns if n > unheaded[0] and n not in unheaded]
        if not after and body.cells[:, unheaded].any():
            return unheaded
    runs = [columns[at : at + len(labels)] for at in range(len(columns) - len(labels) + 1)]
    fitting = [
        run
        for run in (runs if len(runs) <= _MOST_OWN_FIELDS else ())
        if all(
            fits_question(body, column, expected.items(label))
            for column, label in zip(run, labels, strict=True)
        )
    ]
    return fitting[0] if len(fitting) == 1 else []


def _title(headings: list[Heading], column: int) -> str:
    return headings[column].text or f"column {column_letter(column)}"


def _named_columns(body: Table, headings: list[Heading], named: str) -> list[int]:
    columns: list[int] = []
    for span in named.split(","):
        ends = [find_column(body, headings, end, _FIELD) for end in span.split(":", 1)]
        within = range(ends[0], ends[-1] + 1)
        columns += [n for n in within if len(ends) == 1 or headings[n].role != "beside"]
    if len(set(columns)) < len(columns):
        raise _refusal(f"{mention(_FIELD)} {named} names a column twice. Name each one once.")
    return columns


def _possible_columns(body: Table, headings: list[Heading]) -> list[int]:
    """The columns that could hold answers."""
    # A form's untitled questions are all headed "Question".
    columns = [
        n
        for n, h in enumerate(headings)
        if h.role in ("", "question", "answer")
        and h.holds == "answers"
        and (h.text or body.cells[:, n].any())
        and (h.label or not holds_contact_details(body, n))
    ]
    for style in ("response", "stu", "options", "answer", "ans"):
        # Beside these, "Question 1" holds the question's text.
        if answered := {headings[n].label for n in columns if headings[n].style == style}:
            columns = [
                n
                for n in columns
                if headings[n].style == style or headings[n].label not in answered
            ]
    numbered = [n for n in columns if headings[n].label]
    if len(numbered) * 2 > len(columns) and tool_of(headings)[-5:] != "Forms":
        return numbered
    return columns


def _own_labels(headings: list[Heading], columns: list[int]) -> list[str]:
    labels = [headings[n].label for n in columns if headings[n].label]
    appended = tool_of(headings) == "Microsoft Forms"
    if len(labels) * 2 > len(columns) and not appended:
        return sorted(dict.fromkeys(labels), key=label_order)
    return [str(n + 1) for n in range(len(columns))]


def label_order(label: str) -> int:
    """Return the question's number, to sort by. Its parts keep the order that they came in."""
    return int("".join(c if c.isdigit() else " " for c in label).split()[0])


def _by_label(
    body: Table, headings: list[Heading], columns: list[int], ours: dict[str, str]
) -> dict[str, int]:
    found = defaultdict(list)
    for n in columns:
        if headings[n].label in ours:
            found[ours[headings[n].label]].append(n)
    for label, (first, *others) in found.items():
        if others:
            raise _refusal(
                f"{body.file}: columns {column_letter(first)} and {column_letter(others[0])} are "
                f"both headed as question {label}. Correct or delete one, {_BY_HAND}."
            )
    return {label: found[label][0] for label in ours.values() if label in found}


def _in_order(headings: list[Heading], columns: list[int], labels: list[str]) -> bool:
    """Whether no number in a heading speaks against taking the columns as they come."""
    written = [headings[n].label for n in columns]
    counted = [str(n) for n in range(len(columns) + 1)]
    if written in (counted[:-1], counted[1:]) or len(set(written)) == 1:
        return True
    pairs = [(seen, label) for seen, label in zip(written, labels, strict=True) if seen]
    if all(seen.startswith(label) for seen, label in pairs):  # Microsoft Forms appends digits
        return True
    numbers = [label_order(seen) for seen, _ in pairs]
    return not set(written) & set(labels) and numbers == sorted(set(numbers))


def _spare_notes(body: Table, headings: list[Heading], spare: list[int]) -> tuple[str, ...]:
    """Return a note on stray entries past the last question. Full columns there are refused."""
    filled = {n: np.count_nonzero(body.cells[:, n]) for n in spare if body.cells[:, n].any()}
    if not filled:
        return ()
    names = listed([headings[n].text for n in filled])
    if max(filled.values()) * 2 > len(body) and tool_of(headings) not in _SCANNERS:
        raise _refusal(
            f"{body.file} has entries under {names}, which the test does not have. Check that it "
            f"is this test's sheet. Delete those columns, {_BY_HAND}."
        )
    return (f"{body.file}: the test has no {names}, so the entries there were not read.",)
