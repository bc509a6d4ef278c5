"""Tell what a column is from the cells that it holds, where its heading does not say."""

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from graders.answers import is_blank, read_answer
from graders.answers.readings import Unreadable
from graders.items import Item, Rules
from graders.sheets.identity import IDENTITY
from graders.sheets.sheet import Columns, ColumnUse, Expected
from graders.tables.headings import Heading, column_letter, read_heading
from graders.tables.table import Table

_ROWS_SAMPLED = 200
_SAMPLES_SHOWN = 3
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+")
_PHONE = re.compile(r"(?:\+\d{1,3}[ -]?|0|91)?(?:\d{5}[ -]?\d{5}|\d{3}[ -]\d{3}[ -]\d{4})")
_LINK_OR_TIME = re.compile(r"https?://\S+|\d{1,4}[-/]\d\d?[-/]\d{1,4},? \d\d?:\d\d.*")
_ANSWER = re.compile(r"(?i)[a-f](?:[;, ]*[a-f]){0,3}|[-+]?\d*[.,]?\d+|-+")
_ANSWER_STRING = re.compile(r"[A-F1-6 ._*-]{3,}")
_ROLL = re.compile(r"[\w/-]*\d[\w/-]*")
_NAME = re.compile(r"(?![A-Fa-f]{1,2}$)[^\d@;,]{3,}")
_USES = {"id": "roll", "file": "roll", "first": "name", "middle": "name", "last": "name"}
_OWN_USES = ("roll", "name", "email", "set", "batch", "question")


def _sample(body: Table, column: int) -> list[str]:
    texts: list[str] = body.texts[body.cells[:_ROWS_SAMPLED, column]].tolist()
    return [text for text in texts if not is_blank(text)]


def _mostly(texts: Sequence[str], test: Callable[[str], object]) -> bool:
    return sum(bool(test(text[:200])) for text in texts) * 2 > len(texts)


def holds_contact_details(body: Table, column: int) -> bool:
    """Return whether a column holds email addresses, phone numbers, links or times."""
    return _mostly(
        _sample(body, column),
        lambda text: any(kind.fullmatch(text) for kind in (_EMAIL, _PHONE, _LINK_OR_TIME)),
    )


def fits_question(body: Table, column: int, items: Sequence[Item]) -> bool:
    """Return whether most of a column can be read as answers to one of `items`."""

    def readable(text: str) -> bool:
        if not items:
            return bool(_ANSWER.fullmatch(text))
        return any(not isinstance(read_answer(i, text, Rules())[0], Unreadable) for i in items)

    texts = _sample(body, column)[:20]
    return not texts or _mostly(texts, readable)


def is_row_of_answers(table: Table, index: int) -> bool:
    """Return whether a row that would be the headings is really the first candidate."""
    cells = [cell for cell in table.row(index) if cell]
    if len(cells) < 2 or any(read_heading(cell).style not in ("", "title") for cell in cells):
        return False
    if read_heading(cells[0]).role:
        return False
    if any(map(_EMAIL.fullmatch, cells)):
        return True
    if sum(bool(read_heading(cell).role) for cell in cells) > 1:
        return False
    answers = [cell for cell in cells[1:] if _ANSWER.fullmatch(cell)]
    if not _ROLL.fullmatch(cells[0]) and not _ANSWER.fullmatch(cells[0]):
        # After a word, 1, 2, 3 or A, B, C may be headings. They are if rolls stand below the word.
        below = _sample(table.take(slice(index + 1, None)), table.row(index).index(cells[0]))
        if _mostly(below, _ROLL.fullmatch):
            return False
    if len(answers) > 1 and answers == [str(n + 1) for n in range(len(answers))]:
        return bool(_ROLL.fullmatch(cells[0])) and not read_heading(cells[0]).role
    if cells == [str(n + 1) for n in range(len(cells))]:
        return False
    return len(answers) * 2 >= len(cells) - 1 > 0 or bool(_ANSWER_STRING.fullmatch(cells[-1]))


def name_by_content(
    body: Table, headings: list[Heading], expected: Expected, columns: Columns
) -> list[Heading]:
    """Return the headings with the roll, name and email found by content, if none names them.

    Only a column with no heading is taken for the rolls or names, and only if no other could be.
    """
    if any(h.role in IDENTITY for h in headings) or not expected.labels:
        return headings
    headings = list(headings)
    unknown = [n for n, h in enumerate(headings) if not h.role and not h.label]
    numbered = [n for n, h in enumerate(headings) if h.label or h.role == "answer"]
    filled = np.flatnonzero(body.cells.any(axis=0)).tolist()
    first_answer = numbered[0] if numbered else filled[-1] + 1 - len(expected.labels)
    too_narrow = not numbered and first_answer <= 0 and not headings[filled[-1]].text
    if too_narrow and _mostly(_sample(body, filled[-1]), _ANSWER_STRING.fullmatch):
        first_answer = filled[-1]
        headings[first_answer] = Heading(f"column {column_letter(first_answer)}", "answer")
    leading = [n for n in unknown if n < first_answer and not headings[n].text]
    for role, kind, among in (
        ("email", _EMAIL, unknown),
        ("roll", _ROLL, leading),
        ("name", _NAME, leading),
    ):
        found = [n for n in among if _mostly(_sample(body, n), kind.fullmatch)]
        if role == "roll":
            found = [n for n in found if len(found) == 1 or not holds_contact_details(body, n)]
            if len(found) > 1 or columns.answers:
                break
        if len(found) == 1 or (found and role == "email"):
            title = headings[found[0]].text or f"column {column_letter(found[0])}"
            headings[found[0]] = Heading(title, role)
    return headings


def describe_columns(
    body: Table, headings: list[Heading], answers: Mapping[str, int], marks: Mapping[str, int]
) -> tuple[ColumnUse, ...]:
    """Return what each column was taken for. `answers` and `marks` give the questions' columns."""
    questions = {column: ("answers", label) for label, column in answers.items()}
    questions |= {column: ("marks", label) for label, column in marks.items()}
    samples = body.texts[body.cells[:_SAMPLES_SHOWN]].T.tolist()
    uses = []
    for column, heading in enumerate(headings):
        role = heading.role if heading.role in _OWN_USES else _USES.get(heading.role, "")
        use, label = questions.get(column, (role, ""))
        uses.append(ColumnUse(column_letter(column), heading.text, use, label, (*samples[column],)))
    return tuple(uses)
