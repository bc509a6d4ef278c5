"""Tell who was absent, in whatever words and column an office says so."""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from graders.answers import is_blank
from graders.sheets.sheet import HANDED_IN_BLANK, Expected, Problem, Sheet, without_rows
from graders.tables.headings import Heading, plain, squashed
from graders.tables.table import Table

_ABSENT = "absent"  # the one word that grading knows
_WORDS = (
    "absent", "absentee", "abs", "abst", "absnt", "ab", "a/b", "missing", "not present", "no show",
    "not appeared", "did not appear", "on leave", "not started", "अनुपस्थित", "अनु",
)  # fmt: skip
_SPELLINGS = frozenset(
    form.format(case(word))
    for word in _WORDS
    for case in (str.lower, str.upper, str.title, str.capitalize)
    for form in ("{}", "{}.", "({})", "-{}-")
)
_REMARKS = re.compile(
    r"remarks?|comments?|(?:attendance|exam)?status|state|attendance|presentabsent|result|rank"
    r"|(?:total)?(?:score|marks|points)|total|grade|signature|टिप्पणी|उपस्थिति"
)
_AWAY = re.compile(
    r"absent\b|(?:on )?(?:(?:medical|sick|casual) )?leave\W*$"
    r"|(?:did not|not) (?:attend|attended|come|sit)\W*$"
)
_ATTENDANCE = re.compile("attendance(?:status)?|presentabsent|उपस्थिति")


def is_absence(text: str) -> bool:
    """Return whether `text` is one of the words that offices write for an absentee."""
    return text in _SPELLINGS


def _remarked_absent(body: Table, headings: list[Heading]) -> dict[int, str]:
    """Return the number of each row that a column such as Remarks calls absent, with the word."""
    found: dict[int, str] = {}
    for column, heading in enumerate(headings):
        title = squashed(heading.text[:40]) if heading.role else ""
        if not _REMARKS.fullmatch(title):
            continue
        codes = body.cells[:, column]
        for code in np.unique(codes).tolist():
            text = plain(body.texts[code])
            if (
                is_absence(text)
                or _AWAY.match(text)
                or (_ATTENDANCE.fullmatch(title) and text in ("a", "no", "n"))
            ):
                found |= dict.fromkeys(body.rows[codes == code].tolist(), body.texts[code][:40])
    return found


def _say_only_absent(columns: list[pd.Categorical], size: int) -> NDArray[np.bool_]:
    """Return which rows have a word for an absentee, and no other entry."""
    found = np.zeros(size, bool)
    for cells in columns:
        says_so = cells.categories.isin(_SPELLINGS)
        if says_so.any():
            found |= says_so[cells.codes]
    for cells in columns:
        if not found.any():
            break
        codes, texts = cells.codes[found], cells.categories
        silent = [c for c in np.unique(codes) if is_absence(texts[c]) or is_blank(texts[c])]
        found[found] = np.isin(codes, silent)
    return found


def _judge(answers: Mapping[str, str], marks: list[str], remark: str, expected: Expected) -> str:
    """Return "absent", or the doubt that sends a row to review, or "" for an ordinary script."""
    filled = {label: text for label, text in answers.items() if not is_blank(text)}
    entries = [*filled.values(), *(text for text in marks if not is_blank(text))]
    if not all(map(is_absence, entries)):
        if remark:
            return f'the row is marked "{remark}" and has answers or marks; delete one or the other'
        return ""
    if not entries and not remark:
        return ""
    # AB is also options A and B, so by itself it is sure only if it runs right across the row.
    only_ab = all(squashed(text) == "ab" for text in entries) and len(entries) == len(filled)
    if remark or not only_ab or len(filled) == len(answers) > 2:
        return _ABSENT
    if not expected.papers:
        return ""
    several = all(any(item.type == "MSQ" for item in expected.items(label)) for label in filled)
    if several and (len(answers) == 1 or next(iter(answers)) not in filled):
        return ""
    return '"AB" may mean absent, or options A and B; type absent or A;B in its place'


def _with_cells(cells: pd.Categorical, rows: list[int], text: str) -> pd.Categorical:
    cells = cells.copy() if text in cells.categories else cells.add_categories([text])
    cells[np.array(rows)] = text
    return cells.remove_unused_categories()


def _with_only(sheet: Sheet, rows: list[int], text: str) -> Sheet:
    """Return `sheet` with `text` in the first cell of `rows`, and their other cells empty."""
    if not rows:
        return sheet
    texts = iter([text])
    answers = {q: _with_cells(cells, rows, next(texts, "")) for q, cells in sheet.answers.items()}
    marks = {q: _with_cells(cells, rows, next(texts, "")) for q, cells in sheet.marks.items()}
    return replace(sheet, answers=answers, marks=marks)


def _blank_from_browser(sheet: Sheet, headings: list[Heading]) -> list[int]:
    """Return the rows with no answers that the exam page saved: each was handed in."""
    if [h.text for h in headings[:4]] != ["roll", "name", "set", "test"] or sheet.marks:
        return []
    blank = np.array(sheet.test, object) != ""
    for cells in sheet.answers.values():
        if not blank.any():
            break
        blank &= np.asarray(cells) == ""
    return list(np.flatnonzero(blank).tolist())


def mark_absences(sheet: Sheet, body: Table, headings: list[Heading], expected: Expected) -> Sheet:
    """Return `sheet` with "absent" for each absentee, and each doubtful row among its problems."""
    remarks = _remarked_absent(body, headings)
    suspect = np.isin(sheet.rows, list(remarks)) if remarks else np.zeros(len(sheet), bool)
    columns = [*sheet.answers.values(), *sheet.marks.values()]
    # Splitting a string of answers makes new texts, so then the table's own do not tell.
    if len(columns) > len(headings) or not _SPELLINGS.isdisjoint(body.texts):
        suspect |= _say_only_absent(columns, len(sheet))
    places = np.flatnonzero(suspect)
    rows = zip(*(cells[places].tolist() for cells in columns), strict=True) if len(places) else ()
    absent, doubts = [], {}
    for at, row in zip(places.tolist(), rows, strict=True):
        answers = dict(zip(sheet.answers, row, strict=False))
        marks = list(row[len(answers) :])
        remark = remarks.get(int(sheet.rows[at]), "")
        if sheet.test[at] and len(sheet) == 1 and not remark:
            continue  # the exam page saved this row, so AB is an answer
        verdict = _judge(answers, marks, remark, expected)
        if verdict == _ABSENT:
            if {text.lower() for text in (*answers.values(), *marks)} - {""} != {_ABSENT}:
                absent.append(at)
        elif verdict:
            doubts[at] = verdict
    sheet = _with_only(sheet, absent, _ABSENT)
    sheet = _with_only(sheet, _blank_from_browser(sheet, headings), HANDED_IN_BLANK)
    if not doubts:
        return sheet
    problems = [
        Problem(sheet.file, int(sheet.rows[at]), sheet.roll[at], "", "", f"not graded: {doubt}")
        for at, doubt in doubts.items()
    ]
    sheet = without_rows(sheet, [at in doubts for at in range(len(sheet))])
    return replace(sheet, problems=(*sheet.problems, *problems))
