"""The lines of a key, still as text, from a table in any of its layouts."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from graders.errors import Invalid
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
    """A key's lines and how they were laid out. GATE's own layout brings GATE's marking."""

    name: str
    lines: list[KeyLine]
    gate: bool = False
    notes: tuple[str, ...] = ()
    in_columns: bool = False


def table_layout(table: Table) -> Layout | None:
    """Return a table's lines, or None if it is not laid out in columns, like pasted text."""
    top = table.heading_row(_key_heading_score)
    if top is None:
        _refuse_keyless(table)
        return _read_without_headings(table)
    headings = [read_heading(text) for text in table.row(top)]
    body, _ = without_summaries(table.under(top), headings)
    if sum(bool(h.label) for h in headings) > 1 and not _key_columns(headings):
        return _read_columns(table, top, body, headings)
    return _read_rows(table, top, body, headings)


def has_key_headings(table: Table) -> bool:
    """Return whether a table is headed as a key is, and not as a class's answers are."""
    top = table.heading_row(_key_heading_score)
    roles = set() if top is None else {read_heading(text).role for text in table.row(top)}
    return top is not None and not roles & {"roll", "name", "email", "id"}


def _refuse_keyless(table: Table) -> None:
    top = table.heading_row()
    roles = set() if top is None else {read_heading(text).role for text in table.row(top)}
    if top is not None and "question" in roles and len(roles & {"type", "section", "marks"}) > 1:
        raise Invalid(f"{table.place(top)}: no column is headed key. Use question,key.")


def _key_columns(headings: list[Heading]) -> dict[int, str]:
    """Return the columns of keys, each with the set that its heading names, if it names one."""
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


def _key_heading_score(cells: list[str]) -> int:
    headings = [read_heading(cell) for cell in cells]
    labels = [h.label for h in headings if h.label]
    numbered = sum(h.style not in ("", "title") for h in headings) > 1
    counted = len(labels) > 2 and labels == [str(n + 1) for n in range(len(labels))]
    counted = counted and not any(h.style == "title" for h in headings)
    return heading_score(cells) + 1 if _key_columns(headings) or numbered or counted else 0


def _read_rows(table: Table, top: int, body: Table, headings: list[Heading]) -> Layout:
    """Read a row per question. Several such blocks may be side by side, or a column per set."""
    roles = [h.role for h in headings]
    number = "question" if "question" in roles else "serial"
    starts = [n for n, role in enumerate(roles) if role == number]
    keys = _key_columns(headings)
    if not keys:
        raise Invalid(f"{table.place(top)}: no column is headed key. Use question,key.")
    faults = table.misshapen(body, top)
    lines = []
    for column, set_ in keys.items():
        start = max((n for n in starts if n < column), default=starts[0])
        end = min((n for n in starts if n > start), default=len(roles))
        block = range(start if len(starts) > 1 else 0, end)
        where = {roles[n]: n for n in reversed(block) if roles[n] in _FIELDS}
        if not set_ and sum(n in block for n in keys) > 1:
            raise Invalid(
                f"{table.place(top)}: several columns hold keys. Keep one, or head them "
                "Set A, Set B and so on."
            )
        above = table.row(top - 1) if top else []
        opened = _block_opened(above, where)
        for index in range(len(body)):
            cells = body.row(index)
            label = read_label(cells[start])
            if not label and (opening := _block_opened(cells, where)):
                opened |= opening
                continue
            if not label and _is_remark(cells, column):
                continue
            if index in faults and (len(starts) == 1 or body.widths[index] > table.widths[top]):
                raise Invalid(f"{body.place(index)}: {faults[index]}.")
            if not cells[start] and not cells[column]:
                continue
            if not label:
                raise Invalid(
                    f'{body.place(index)}: "{short(cells[start])}" is not a question number. '
                    "Number it as 4 or 4a, or delete the row."
                )
            if column + 1 < len(cells) and cells[column + 1] and not headings[column + 1].text:
                raise Invalid(
                    f"{body.place(index)}: the key runs on into a column with no heading. "
                    "Put it in one cell, as A;C, or give that column a heading."
                )
            fields = {field: cells[n] for field, n in where.items()}
            fields |= {field: name for field, name in opened.items() if not fields.get(field)}
            fields |= {"set": set_} if set_ else {}
            opened = {}
            lines.append(KeyLine(body.place(index), label, cells[column], **fields))
    written = {re.sub(r"\W", "", plain(h.text)) for h in headings}
    gate = "negative" not in roles and "type" in roles and bool(written & {"keyrange", "session"})
    gate |= "negative" not in roles and {"type", "section"} <= set(roles) and "qno" in written
    name = "a column per set" if any(keys.values()) else "a row per question"
    notes: list[str] = []
    for field in () if "template" in roles else ("set", "section"):
        lines = _carry_down(lines, field, notes, from_column=field in roles)
    return Layout("GATE's layout" if gate else name, lines, gate, tuple(notes))


def _block_opened(cells: list[str], where: dict[str, int]) -> dict[str, str]:
    """Return the section or the set that a row names, if that is all the row holds."""
    filled = [n for n, cell in enumerate(cells) if cell]
    if len(filled) != 1:
        return {}
    text = cells[filled[0]]
    if len(text) > 3 and len(set_name(text)) == 1:
        return {"set": text} if "set" not in where or filled[0] == where["set"] else {}
    if filled[0] == where.get("section") and len(text) < 40 and not _is_caption(text):
        return {"section": text}
    named = re.match(r"(?:section|part)\b", plain(text)) and "section" not in where
    return {"section": text} if named and len(text) < 60 else {}


def _is_caption(text: str) -> bool:
    return bool(re.search(r"^\W|\bpage \d|\bkey\b", plain(text)))


def _carry_down(
    lines: list[KeyLine], field: str, notes: list[str], *, from_column: bool
) -> list[KeyLine]:
    """Return the lines with a set or section that is named once given to its whole block."""
    names: list[str] = [getattr(line, field) for line in lines]
    if all(names) or not any(names):
        return lines
    if not from_column and (not names[0] or len(set(filter(None, names))) < 2):
        return [replace(line, **{field: ""}) for line in lines]  # It was only a title.
    named_once = not any(name and name == after for name, after in pairwise(names))
    for n, name in enumerate(names):
        if not name:
            if not n or not (named_once or names[n - 1] == next(filter(None, names[n:]), "")):
                raise Invalid(
                    f"{lines[n].place}: the {field} is missing. Give it on every row, or once at "
                    "the start of each block."
                )
            names[n] = names[n - 1]
    notes.append(f"A row with no {field} was given the {field} named above it.")
    return [replace(line, **{field: name}) for line, name in zip(lines, names, strict=True)]


def _is_remark(cells: list[str], key_column: int) -> bool:
    """Return whether a row is a ruled line, or only a page number, a title or a footnote."""
    filled = [cell for cell in cells if cell]
    if all(re.fullmatch(":?[-=]{3,}:?", cell) for cell in filled):
        return True
    if len(filled) != 1 or re.match(r"(?:set|series|booklet)\b|q?\W*\d", plain(filled[0])):
        return False
    return not cells[key_column] or (" " in filled[0].strip()[3:] and len(filled[0]) > 25)


def _read_columns(table: Table, top: int, body: Table, headings: list[Heading]) -> Layout:
    """Read a column per question, and a row per set."""
    for index, fault in table.misshapen(body, top).items():
        raise Invalid(f"{body.place(index)}: {fault}.")
    columns = find_answer_columns(body, headings, None).answers
    sets = [n for n, h in enumerate(headings) if h.role == "set"]
    if len(body) > 1 and not sets and not headings[0].label and not headings[0].role:
        sets = [0] if all(len(set_name(cell)) == 1 for cell in body.column(0)) else []
    if len(body) > 1 and (not sets or len(set(body.column(sets[0]))) < len(body)):
        raise Invalid(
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
    """Return the lines of one row of answers, up to the last. A bubble sheet has spare ones."""
    lines = [KeyLine(place, label, key, set_) for label, key in keys.items()]
    while lines and not lines[-1].key:
        lines.pop()
    return lines


def _read_without_headings(table: Table) -> Layout | None:
    """Read a table with no headings: "1,B" on each row, or just one row of answers."""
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
            raise Invalid(
                f"{table.place(index)} has more than a question and its key, and the file has no "
                "headings. Add them, as in: question,key,marks"
            )
        lines.append(KeyLine(table.place(index), read_label(label), key))
    return Layout("a row per question", lines)
