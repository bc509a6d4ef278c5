"""Read one table of a class's responses, whatever its layout."""

from dataclasses import replace
from itertools import compress
from pathlib import Path

import numpy as np
import pandas as pd

from graders.errors import Invalid, mention
from graders.plural import counted
from graders.sheets.absences import mark_absences
from graders.sheets.answer_columns import AnswerColumns, find_answer_columns, tool_of
from graders.sheets.captions import without_captions
from graders.sheets.contents import (
    describe_columns,
    holds_contact_details,
    is_row_of_answers,
    name_by_content,
)
from graders.sheets.identity import (
    IDENTITY,
    People,
    list_problems,
    read_headings,
    read_people,
    without_summaries,
)
from graders.sheets.reshaping import (
    split_answer_strings,
    turn_candidate_columns,
    with_empty_headings,
    with_true_places,
)
from graders.sheets.rounded import with_rounded_displays
from graders.sheets.row_per_answer import only_candidate, read_row_per_answer
from graders.sheets.sheet import Columns, Description, Expected, Sheet
from graders.tables.headings import Heading, column_letter, listed, read_heading, short
from graders.tables.table import Table


class NoResponses(Invalid):
    """A table has headings, and no candidate under them."""


def read_responses(table: Table, expected: Expected, columns: Columns, stem: str = "") -> Sheet:
    """Return the answers in `table`, as typed.

    `stem` stands for the candidate in a table that names nobody. It is the file's name by default.
    """
    stem = stem or Path(table.file).stem
    original, turned = table, None if columns.answers else turn_candidate_columns(table, expected)
    table, top = (turned, 0) if turned else find_heading_row(table, columns)
    headings = read_headings(table, top, columns)
    body, notes = without_summaries(table.under(top), headings)
    captions = without_captions(table, top, body, headings, keep_keys=expected.labels is None)
    body = captions.body
    if not len(body):
        raise NoResponses(
            f"{table.file} has headings on row {table.rows[top]} and no responses below them. "
            "Check that it is the filled sheet."
        )
    faults = table.misshapen(body, top)
    headings = name_by_content(body, headings, expected, columns)
    if not (table.rows[top] or columns.answers or any(h.role in IDENTITY for h in headings)):
        raise _no_headings(table)
    people = captions.apply(read_people(body, headings))
    _refuse_second_table(body, people, headings)
    roles = [h.role for h in headings]
    per_answer = roles.count("question") == 1 and roles.count("answer") == 1
    if per_answer and not columns.answers and not any(h.label for h in headings):
        if not people.by:
            people = only_candidate(table, top, len(body), stem)
        sheet = read_row_per_answer(body, headings, people, faults, expected.labels)
        layout, found = "a row per answer", AnswerColumns({"": roles.index("answer")}, {})
    elif strings := split_answer_strings(body, headings, expected, columns):
        found = AnswerColumns({"": strings.column}, {})
        faults = strings.faults | faults
        sheet = _read_rows(
            strings.body,
            headings,
            people,
            faults,
            expected,
            AnswerColumns(strings.answers, {}),
            stem,
        )
        layout = "a string of answers per candidate"
    else:
        sound = body.take(~np.isin(np.arange(len(body)), list(faults))) if faults else body
        found = find_answer_columns(sound, headings, expected, columns.answers)
        if not columns.answers:
            faults = _slipped_rows(body, headings, found) | faults
        sheet = _read_rows(body, headings, people, faults, expected, found, stem)
        layout = f"{tool} layout" if (tool := tool_of(headings)) else "a row per candidate"
    sheet = mark_absences(sheet, body, headings, expected)
    sheet = replace(
        sheet,
        notes=(*notes, *captions.notes, *sheet.notes),
        problems=(
            *captions.problems,
            *captions.other_keys(found.answers, expected),
            *sheet.problems,
        ),
    )
    heading_row = int(table.rows[top])
    place = f"headings on row {heading_row}" if heading_row else "no headings"
    uses = describe_columns(body, headings, found.answers, found.marks)
    if turned:
        sheet, layout = with_true_places(sheet, original), "a column per candidate"
        place, heading_row = f"headings in column {column_letter(heading_row - 1)}", 0
        uses = tuple(replace(use, letter="") for use in uses)
    who = f' by "{short(people.by)}"' if people.by else ""
    how = f"{table.file}: {table.how}, {layout}, {place}, {counted(len(sheet), 'candidate')}{who}."
    description = Description(layout, table.worksheet, heading_row, uses)
    sheet = with_rounded_displays(sheet, original, found.answers)
    return replace(sheet, how=how, description=description)


def find_heading_row(table: Table, columns: Columns) -> tuple[Table, int]:
    """Return the table and the index of its headings. A table without any gets an empty row."""
    top = table.heading_row()
    if top is not None and not is_row_of_answers(table, top):
        return table, top
    first = table.heading_row(lambda cells: min(2, sum(map(bool, cells))))
    if is_row_of_answers(table, first or 0):
        return with_empty_headings(table, first or 0), 0
    if columns.answers or columns.roll or columns.name:
        return table, first or 0
    raise _no_headings(table)


def _no_headings(table: Table) -> Invalid:
    return Invalid(
        f"{table.file} has no row of headings such as roll, Q1, Q2. Add one, or name the columns "
        f"with {mention('roll_column')} and {mention('answer_columns')}.",
        field="answer_columns",
    )


def _slipped_rows(body: Table, headings: list[Heading], found: AnswerColumns) -> dict[int, str]:
    """Return the rows that run on past the last answer, each with the cause.

    A spreadsheet pads every row to one width, so counting the cells does not find them.
    """
    after = max((*found.answers.values(), *found.marks.values()), default=len(headings)) + 1
    if after >= len(headings) or headings[after].text or holds_contact_details(body, after):
        return {}
    fault = (
        f"column {column_letter(after)} has an entry and no heading, so the answers may "
        "have slipped; move them back, or give the column a heading"
    )
    return dict.fromkeys(np.flatnonzero(body.cells[:, after]).tolist(), fault)


def _refuse_second_table(body: Table, people: People, headings: list[Heading]) -> None:
    """Refuse two tables pasted together, since their columns may be in different orders."""
    questions = {h.text for h in headings if h.label}
    for code in np.flatnonzero(body.texts == people.by) if people.by else ():
        for index in np.flatnonzero((body.cells == code).any(axis=1)):
            if questions & set(body.row(int(index))):
                raise Invalid(
                    f"{body.place(int(index))}: other headings start here. "
                    "Save each table as a file of its own."
                )


def _read_rows(
    body: Table,
    headings: list[Heading],
    people: People,
    faults: dict[int, str],
    expected: Expected,
    found: AnswerColumns,
    stem: str,
) -> Sheet:
    """Return the sheet of a table with a row per candidate. The rows in `faults` go to review."""
    notes = list(found.notes)
    read = {*found.answers.values(), *found.marks.values()}
    if not read:
        raise Invalid(f"{body.file} has no columns of answers. Head them Q1, Q2 and so on.")
    if not people.by:
        people = _name_by_row(body, headings, people, read, stem)
        notes.append(f"{body.file} names nobody, so each candidate is known by the file and row.")
    problems = list_problems(body, people, faults)
    good = np.ones(len(body), bool)
    good[list(faults)] = False
    keep = good if faults else slice(None)

    def column(index: int | None) -> pd.Categorical:
        codes = np.zeros(len(body), np.int32) if index is None else body.cells[:, index]
        return body.categorical(codes[keep])

    fields = (people.roll, people.name, people.email, people.set, people.test)
    roll, name, email, set_, test = (list(compress(f, good)) if faults else f for f in fields)
    answered = (expected.labels or found.answers) if found.answers else ()
    answers = {label: column(found.answers.get(label)) for label in answered}
    marks = {label: column(index) for label, index in found.marks.items()}
    who = (roll, name, email, set_, test)
    sheet = Sheet(body.file, "", body.rows[keep], *who, answers, marks, (*notes,), (*problems,))
    return replace(sheet, batch=list(compress(people.batch, good)))


def _name_by_row(
    body: Table, headings: list[Heading], people: People, read: set[int], stem: str
) -> People:
    """Return `people` with the file and row for a roll, unless some column may hold the rolls."""
    unknown = [
        h.text or f"column {column_letter(n)}"
        for n, h in enumerate(headings)
        if not h.role and n not in read and (h.text or body.cells[:, n].any())
    ]
    if unknown := [text for text in unknown if not read_heading(text).label]:
        raise Invalid(
            f"{body.file} has no column of roll numbers, email addresses or names. If it is one "
            f"of {listed(unknown)}, head it Roll or name it with {mention('roll_column')}.",
            field="roll_column",
        )
    if any(h.role in IDENTITY for h in headings) and len(body) > 1 and not tool_of(headings):
        return people  # the column is there and was left empty: each row goes to review
    return replace(people, roll=[f"{stem} row {row}" for row in body.rows])
