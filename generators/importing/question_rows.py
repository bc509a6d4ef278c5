"""A teacher's spreadsheet of fixed questions, a row each."""

import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from graders.errors import QbankError
from graders.items import ItemType
from graders.key_files.key_file import read_type
from graders.key_files.spelling import parse_key, parse_marks
from graders.keys import LETTERS, Key, MarksToAll, OptionKey
from graders.tables.headings import column_letter, listed, plain, read_heading, short, squashed
from graders.tables.limits import QUESTION_ROWS, check_limit
from graders.tables.table import Table, read_table

_FIELDS = {
    "text": "text|question(?:text|statement)|stem|statement",
    "question": "questions?|प्रश्न",
    "options": "options|choices",
    "topic": "topic(?:name)?|chapter",
    "subject": "subject(?:name)?",
    "solution": "(?:worked)?solution|explanation",
    "image": "(?:image|figure|picture|diagram)(?:file|path|name)?",
    "title": "title",
    "unit": "units?",
    "difficulty": "difficulty(?:level)?|level",
}
_OPTION = re.compile(r"(?:option|opt|choice|answer|विकल्प)?([a-h1-8])")


@dataclass(frozen=True)
class QuestionRow:
    """Every text is as the teacher typed it."""

    place: str
    text: str
    options: tuple[str, ...]
    type: ItemType
    key: Key
    marks: Fraction | None
    subject: str
    topic: str
    solution: str
    image: str
    title: str
    unit: str
    difficulty: str


@dataclass(frozen=True)
class QuestionRows:
    """`faults` has a sentence for each row that is not among `rows`."""

    how: str
    rows: tuple[QuestionRow, ...]
    faults: tuple[str, ...]
    notes: tuple[str, ...]


def _field(heading: str) -> str:
    """The field under this heading. An option's field is its letter."""
    word = squashed(heading[:60])
    if option := _OPTION.fullmatch(word):
        return chr(ord("A") + int(option[1]) - 1) if option[1].isdigit() else option[1].upper()
    for field, pattern in _FIELDS.items():
        if re.fullmatch(pattern, word):
            return field
    role = read_heading(heading).role
    return {"answer": "key", "key": "key", "marks": "marks", "type": "type"}.get(role, "")


def read_questions(path: str | Path, *, worksheet: str | None = None) -> QuestionRows:
    table = read_table(path, worksheet=worksheet)
    check_limit(table.file, len(table), QUESTION_ROWS, "questions")
    top = table.heading_row(lambda cells: sum(len(_field(cell)) > 1 for cell in set(cells)))
    columns, notes = _columns(table, top or 0)
    body = table.under(top or 0)
    while len(body) and _is_closing(body.row(len(body) - 1), columns):
        notes += (f"{body.place(len(body) - 1)} is a summary, and was left out.",)
        body = body.take(slice(-1))
    if not len(body):
        raise QbankError(f"{table.file} has headings and no questions. Put one on each row.")
    misshapen = table.misshapen(body, top or 0)
    rows, faults = [], []
    for index in range(len(body)):
        cells = body.row(index)
        # Rows that end early are usual here, since the last columns are optional.
        if index in misshapen and body.widths[index] > table.widths[top or 0]:
            faults.append(f"{body.place(index)}: {misshapen[index]}.")
            continue
        try:
            rows.append(_row(body.place(index), {f: cells[n] for f, n in columns.items()}))
        except QbankError as error:
            faults.append(f"{body.place(index)}: {error}")
    how = f"{table.file}: {table.how}, headings on row {table.rows[top or 0]}."
    return QuestionRows(how, tuple(rows), tuple(faults), notes)


def _is_closing(cells: list[str], columns: dict[str, int]) -> bool:
    """A total of the marks, or a ruled line."""
    words = (squashed(cell) for n, cell in enumerate(cells) if n != columns.get("marks"))
    said = [word for word in words if word]
    return not said or (said[0] in ("total", "totalmarks") and all(map(str.isdigit, said[1:])))


def _columns(table: Table, top: int) -> tuple[dict[str, int], tuple[str, ...]]:
    headings = table.row(top)
    columns: dict[str, int] = {}
    for n, field in enumerate(map(_field, headings)):
        if field and columns.setdefault(field, n) != n:
            raise QbankError(
                f"{table.file}: columns {column_letter(columns[field])} and {column_letter(n)} "
                f"both hold the {'option ' * (len(field) == 1)}{field}. Delete or rename one."
            )
    if "question" in columns:  # beside a column of text, it holds the question's number
        columns.setdefault("text", columns.pop("question"))
    if missing := [field for field in ("text", "key") if field not in columns]:
        raise QbankError(
            f"{table.file} has no column headed {' or '.join(missing)}. "
            "Use the headings: text, A, B, C, D, key, marks, topic, solution, image."
        )
    unread = [
        heading or f"column {column_letter(n)}"
        for n, heading in enumerate(headings)
        if n not in columns.values()
        and table.cells[top + 1 :, n].any()
        and read_heading(heading).role not in ("serial", "question", "id")
    ]
    return columns, (f"{table.file}: not read: {listed(unread)}.",) if unread else ()


def _row(place: str, cells: dict[str, str]) -> QuestionRow:
    if not cells["text"]:
        raise QbankError("The question's text is empty. Type it, or delete the row.")
    options = _options(cells)
    type_ = read_type(cells["type"]) if cells.get("type") else None
    if type_ in ("LONG", "WRITTEN") or (type_ and (type_ == "NAT") == bool(options)):
        raise QbankError("An MCQ or MSQ has options and a NAT has none. Correct the type.")
    if options:
        key = _option_key(cells["key"], options, type_ or "MSQ")
    elif re.fullmatch("[A-Fa-f]", cells["key"]):
        raise QbankError(f"The key is {cells['key']}, and the row has no options. Add them.")
    else:
        key = parse_key(cells["key"], "NAT")
    if isinstance(key, MarksToAll):
        raise QbankError("A question in a bank needs a real key, not marks to all.")
    several = isinstance(key, OptionKey) and max(map(len, key.accepted)) > 1
    type_ = type_ or ("MSQ" if several else "MCQ" if options else "NAT")
    marks = parse_marks(cells["marks"]) if cells.get("marks") else None
    if marks is not None and (not marks or cells["marks"][0] in "-−"):
        raise QbankError(f"A question cannot carry {cells['marks']} marks. Give 1 or 2.")
    rest = ("subject", "topic", "solution", "image", "title", "unit", "difficulty")
    return QuestionRow(
        place, cells["text"], options, type_, key, marks, *(cells.get(f, "") for f in rest)
    )


def _options(cells: dict[str, str]) -> tuple[str, ...]:
    options = [cells.get(letter, "") for letter in "ABCDEFGH"]
    if joined := cells.get("options"):
        if any(options):
            raise QbankError("The options are given twice. Use one cell, or a column for each.")
        parts = joined.split(next((mark for mark in "\n|" if mark in joined), ";"))
        options = [part.strip() for part in parts]
    while options and not options[-1]:
        options.pop()
    # The paper prints its own letters.
    lettered = [
        re.match(rf"\(?[{x}{x.lower()}][.)]\s+", o)
        for x, o in zip("ABCDEFGH", options, strict=False)
    ]
    if len(options) <= len(lettered) and all(lettered):
        options = [found.string[found.end() :] for found in lettered if found]
    if "" in options:
        empty = chr(ord("A") + options.index(""))
        raise QbankError(f"Option {empty} is empty, and a later one is not. Fill it in.")
    if len(options) == 1 or len(options) > len(LETTERS):
        raise QbankError(
            f"A question has 2 to {len(LETTERS)} options, not {len(options)}. "
            "Give each its own column, or part them with | in one cell."
        )
    if twice := next((option for option in options if options.count(option) > 1), ""):
        raise QbankError(f'Two options are both "{short(twice)}". Change one.')
    return tuple(options)


def _option_key(text: str, options: tuple[str, ...], type_: ItemType) -> Key:
    """The key is a letter, a number, or the option's own text."""
    same = [n for n, option in enumerate(options) if option == text] or [
        n for n, option in enumerate(options) if plain(option) == plain(text)
    ]
    by_text = OptionKey((LETTERS[same[0]],)) if len(same) == 1 else None
    try:
        key = parse_key(text, type_, len(options))
    except QbankError:
        if by_text is None:
            raise
        return by_text
    if by_text and by_text != key and not re.fullmatch("[A-Fa-f]", text):
        raise QbankError(
            f"The key {short(text)} is also the text of option {by_text.accepted[0]}. "
            "Give the right option's letter."
        )
    return key
