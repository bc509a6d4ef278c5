"""The lines of a key, still as text, from a table in any of its layouts."""

import re
from dataclasses import dataclass

from graders.errors import QbankError
from graders.sheets.answer_columns import find_answer_columns
from graders.sheets.identity import without_summaries
from graders.sheets.roster import set_name
from graders.tables.headings import Heading, heading_score, plain, read_heading, read_label, short
from graders.tables.table import Table

_FIELDS = ("set", "type", "section", "marks", "negative", "template", "options", "level")
_NUMBERED_KEY = re.compile(r"(?:q\.? ?)?\d{1,4}\W{1,3}[a-f]\)?", re.IGNORECASE)


@dataclass(frozen=True)
class KeyLine:
    """One question's cells. `place` names the file and the row."""

    place: str
    label: str
    key: str
    set: str = ""
    type: str = ""
    section: str = ""
    marks: str = ""
    negative: str = ""
    template: str = ""
    options: str = ""
    level: str = ""


@dataclass(frozen=True)
class Layout:
    """`gate` is whether this is GATE's own layout, which brings GATE's marking with it."""

    name: str
    lines: list[KeyLine]
    gate: bool = False


def table_layout(table: Table) -> Layout | None:
    """None where the file is not laid out in columns, as pasted text is not."""
    top = table.heading_row(_score)
    if top is None:
        _refuse_keyless(table)
        return _unheaded(table)
    headings = [read_heading(text) for text in table.row(top)]
    body, _ = without_summaries(table.under(top), headings)
    if sum(bool(h.label) for h in headings) > 1 and not _key_columns(headings):
        return _across(table, top, body, headings)
    return _down(table, top, body, headings)


def _refuse_keyless(table: Table) -> None:
    top = table.heading_row()
    roles = set() if top is None else {read_heading(text).role for text in table.row(top)}
    if top is not None and "question" in roles and len(roles & {"type", "section", "marks"}) > 1:
        raise QbankError(f"{table.place(top)}: no column is headed key. Use question,key.")


def _key_columns(headings: list[Heading]) -> dict[int, str]:
    """The columns of keys, each with the set that its heading names, if it names one."""
    if not any(h.role in ("question", "serial") for h in headings):
        return {}
    for role in ("key", "answer"):
        if found := {n: "" for n, h in enumerate(headings) if h.role == role}:
            return found
    return {
        n: set_name(h.text)
        for n, h in enumerate(headings)
        if not h.role and not h.label and h.text and (set_name(h.text) != h.text or len(h.text) < 2)
    }


def _score(cells: list[str]) -> int:
    headings = [read_heading(cell) for cell in cells]
    labels = [h.label for h in headings if h.label]
    numbered = sum(h.style not in ("", "title") for h in headings) > 1
    counted = len(labels) > 2 and labels == [str(n + 1) for n in range(len(labels))]
    counted = counted and not any(h.style == "title" for h in headings)
    return heading_score(cells) + 1 if _key_columns(headings) or numbered or counted else 0


def _down(table: Table, top: int, body: Table, headings: list[Heading]) -> Layout:
    """A row per question. Several such blocks may stand side by side, or a column per set."""
    roles = [h.role for h in headings]
    number = "question" if "question" in roles else "serial"
    starts = [n for n, role in enumerate(roles) if role == number]
    keys = _key_columns(headings)
    if not keys:
        raise QbankError(f"{table.place(top)}: no column is headed key. Use question,key.")
    faults = table.misshapen(body, top)
    lines = []
    for column, set_ in keys.items():
        start = max((n for n in starts if n < column), default=starts[0])
        end = min((n for n in starts if n > start), default=len(roles))
        block = range(start if len(starts) > 1 else 0, end)
        where = {roles[n]: n for n in reversed(block) if roles[n] in _FIELDS}
        if not set_ and sum(n in block for n in keys) > 1:
            raise QbankError(
                f"{table.place(top)}: several columns hold keys. Keep one, or head them "
                "Set A, Set B and so on."
            )
        for index in range(len(body)):
            cells = body.row(index)
            label = read_label(cells[start])
            if not label and _is_remark(cells, column):
                continue
            if index in faults and (len(starts) == 1 or body.widths[index] > table.widths[top]):
                raise QbankError(f"{body.place(index)}: {faults[index]}.")
            if not cells[start] and not cells[column]:
                continue
            if not label:
                raise QbankError(
                    f'{body.place(index)}: "{short(cells[start])}" is not a question number. '
                    "Number it as 4 or 4a, or delete the row."
                )
            if column + 1 < len(cells) and cells[column + 1] and not headings[column + 1].text:
                raise QbankError(
                    f"{body.place(index)}: the key runs on into a column with no heading. "
                    "Put it in one cell, as A;C, or give that column a heading."
                )
            fields = {field: cells[n] for field, n in where.items()} | (
                {"set": set_} if set_ else {}
            )
            lines.append(KeyLine(body.place(index), label, cells[column], **fields))
    written = {re.sub(r"\W", "", plain(h.text)) for h in headings}
    gate = "negative" not in roles and "type" in roles and bool(written & {"keyrange", "session"})
    gate |= "negative" not in roles and {"type", "section"} <= set(roles) and "qno" in written
    name = "a column per set" if any(keys.values()) else "a row per question"
    return Layout("GATE's layout" if gate else name, lines, gate)


def _is_remark(cells: list[str], key_column: int) -> bool:
    """A page number, a title or a footnote, alone on its row, or a ruled line."""
    filled = [cell for cell in cells if cell]
    if all(re.fullmatch(":?[-=]{3,}:?", cell) for cell in filled):
        return True
    if len(filled) != 1 or re.match(r"(?:set|series|booklet)\b|q?\W*\d", plain(filled[0])):
        return False
    return not cells[key_column] or (" " in filled[0].strip()[3:] and len(filled[0]) > 25)


def _across(table: Table, top: int, body: Table, headings: list[Heading]) -> Layout:
    """A column per question, and a row per set."""
    for index, fault in table.misshapen(body, top).items():
        raise QbankError(f"{body.place(index)}: {fault}.")
    columns = find_answer_columns(body, headings, None).answers
    sets = [n for n, h in enumerate(headings) if h.role == "set"]
    if len(body) > 1 and not sets and not headings[0].label and not headings[0].role:
        sets = [0] if all(len(set_name(cell)) == 1 for cell in body.column(0)) else []
    if len(body) > 1 and (not sets or len(set(body.column(sets[0]))) < len(body)):
        raise QbankError(
            f"{table.file} has {len(body):,} rows of answers, and a key has one for each set. If "
            "this is the class's sheet with the key as one row, use: qbank grade --key-row ROLL"
        )
    lines = []
    for index in range(len(body)):
        cells = body.row(index)
        keys = {label: cells[n] for label, n in columns.items()}
        lines += row_lines(body.place(index), keys, cells[sets[0]] if sets else "")
    return Layout("a column per question", lines)


def row_lines(place: str, keys: dict[str, str], set_: str = "") -> list[KeyLine]:
    """One row of answers. It ends at its last answer, since a bubble sheet has rows to spare."""
    lines = [KeyLine(place, label, key, set_) for label, key in keys.items()]
    while lines and not lines[-1].key:
        lines.pop()
    return lines


def _unheaded(table: Table) -> Layout | None:
    """Just "1,B" on each row, or just one row of answers."""
    wide = [n for n in range(len(table)) if any(table.row(n)[1:])]
    if wide and all(map(_NUMBERED_KEY.fullmatch, filter(None, table.row(wide[0])))):
        return None
    if len(table) == 1 and wide and not any(re.match(r"\d+\W* [(a-fA-F]", c) for c in table.row(0)):
        keys = {str(n + 1): cell for n, cell in enumerate(table.row(0))}
        return Layout("one row of answers", row_lines(table.place(0), keys))
    numbers = table.column(0)[wide[0] :] if wide else []
    if not numbers or not all(
        re.fullmatch(r"\D{0,9}\d+\S{0,8}", n) and read_label(n) for n in numbers
    ):
        return None
    lines = []
    for index in range(wide[0], len(table)):
        label, key, *rest = table.row(index)
        if any(rest):
            raise QbankError(
                f"{table.place(index)} has more than a question and its key, and the file has no "
                "headings. Add them, as in: question,key,marks"
            )
        lines.append(KeyLine(table.place(index), read_label(label), key))
    return Layout("a row per question", lines)
