"""A spreadsheet of questions, a row each, on any number of worksheets."""

import io
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PIL import Image

from generators.importing.draft import Draft, DraftFile
from generators.importing.layouts.columns import (
    draft_from_cells,
    field_under,
    settle_numbered_keys,
)
from generators.importing.lines import OBJECT, Line, Picture, typed_lines
from generators.importing.names import find_subject
from graders.errors import Invalid
from graders.key_files.spelling import key_as_shown
from graders.tables.faults import missing_value, turned_to_date
from graders.tables.headings import column_letter, listed, read_heading, short, squashed
from graders.tables.limits import QUESTION_ROWS, check_limit
from graders.tables.table import Table, read_tables

_MAX_PICTURE_BYTES = 20_000_000
_DEFAULT_NAME = re.compile(r"(?:sheet|table|page) ?\d*|questions?", re.IGNORECASE)


def read_spreadsheet(path: Path, worksheet: str | Sequence[str] | None = None) -> DraftFile:
    """Return the questions of each worksheet that has their headings. Its name is their topic."""
    tables = read_tables(path, worksheet=worksheet, details=True)
    visible = [table for table in tables if not table.hidden] or tables
    check_limit(path.name, sum(map(len, visible)), QUESTION_ROWS, "questions")
    fitting = [table for table in visible if _heading_row(table) is not None] or visible[:1]
    drafts: list[Draft] = []
    notes: list[str] = []
    for table in fitting:
        several = len(fitting) > 1
        named = f'{table.file}, worksheet "{table.worksheet}"' if several else table.file
        own = _read_table(replace(table, file=named), path.parent, notes)
        for draft in own if several else ():
            draft.number = f"{table.worksheet}:{draft.number}"
            if not _DEFAULT_NAME.fullmatch(table.worksheet):
                field = "subject" if find_subject(table.worksheet) else "topic"
                draft.details.setdefault(field, table.worksheet)
        drafts += own
    if not drafts:
        raise Invalid(f"{path.name} has headings and no questions. Put one on each row.")
    first = fitting[0]
    how = f"{first.how}, headings on row {first.rows[_heading_row(first) or 0]}"
    if len(fitting) > 1:
        how = f"workbook, worksheets {listed([table.worksheet for table in fitting])}"
    if others := [t.worksheet + " (hidden)" * t.hidden for t in tables if t not in fitting]:
        how += f" (not read: {listed(others)})"
    return DraftFile(f"{path.name}: {how}.", drafts, list(dict.fromkeys(notes)))


def has_question_headings(text: str) -> bool:
    """Return whether one of a text's first lines is the row of headings of a table of questions."""
    rows = (re.split(r"[,;\t|]", line[:2000]) for line in text.splitlines()[:60])
    return any(_heading_score([cell.strip('" ') for cell in row]) for row in rows)


def _heading_score(cells: list[str]) -> int:
    fields = {field_under(cell) for cell in cells if len(cell) > 1} - {""}
    has_text = fields & {"text", "question", "title"}
    has_more = fields - {"text", "question", "title"} or "A" in cells
    return len(fields) if has_text and has_more else 0


def _heading_row(table: Table) -> int | None:
    return table.heading_row(_heading_score)


def _read_table(table: Table, folder: Path, notes: list[str]) -> list[Draft]:
    top = _heading_row(table) or 0
    columns = _find_columns(table, top, notes)
    body = table.under(top)
    while len(body) and _is_closing(body.row(len(body) - 1), columns):
        if any(row == body.rows[-1] for row, _ in table.pictures):
            break
        notes.append(f"{body.place(len(body) - 1)} is a summary, and was left out.")
        body = body.take(slice(-1))
    misshapen = table.misshapen(body, top)
    pictures: dict[int, list[tuple[int, bytes]]] = {}
    for (row, column), contents in table.pictures.items():
        pictures.setdefault(row, []).extend((column, content) for content in contents)
    drafts = []
    for index, row in enumerate(map(int, body.rows)):
        try:
            # Rows that end early are usual here, since the last columns are optional.
            if index in misshapen and body.widths[index] > table.widths[top]:
                raise Invalid(f"{misshapen[index]}.")
            drafts.append(_read_row(body, index, columns, pictures.pop(row, []), folder))
        except Invalid as fault:
            drafts.append(Draft(body.place(index), str(row), fault=str(fault)))
    _report_stray_pictures(table, top, drafts, set(pictures), notes)
    _scale_difficulties(drafts)
    key_heading = squashed(table.row(top)[columns["key"]]) if "key" in columns else ""
    says_index = "option 0" in columns or key_heading.endswith(("index", "idx"))
    notes += settle_numbered_keys(drafts, may_count_from_zero=says_index)
    return drafts


def _find_columns(table: Table, top: int, notes: list[str]) -> dict[str, int]:
    headings = table.row(top)
    columns: dict[str, int] = {}
    for n, field in enumerate(map(field_under, headings)):
        if field == "question" and re.search(r"#|\bno\b", headings[n], re.IGNORECASE):
            continue
        if field == "wrong 1" and field in columns:  # The same heading stands over each one.
            field = f"wrong 1 in column {n:04}"
        if field and columns.setdefault(field, n) != n:
            if field in ("text", "question", "key") or field.startswith("option"):
                raise Invalid(
                    f"{table.file}: columns {column_letter(columns[field])} and "
                    f"{column_letter(n)} both hold the {field}. Delete or rename one."
                )
            if headings[n].lower() == field:  # Topic is preferred to Category.
                columns[field] = n
    for stand_in in ("question", "title"):  # Beside a column of text, "question" is its number.
        if stand_in in columns and (stand_in == "question" or "text" not in columns):
            columns.setdefault("text", columns.pop(stand_in))
    starred = any(text.startswith("*") for text in table.texts) or "type" in columns
    if missing := [f for f in ("text", "key")[: 1 if starred else 2] if f not in columns]:
        raise Invalid(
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
    notes += [f"{table.file}: not read: {listed(unread)}."] if unread else []
    return columns


def _is_closing(cells: list[str], columns: dict[str, int]) -> bool:
    """Return whether a row is a total of the marks, or a ruled line."""
    words = (squashed(cell) for n, cell in enumerate(cells) if n != columns.get("marks"))
    said = [word for word in words if word]
    return not said or (said[0] in ("total", "totalmarks") and all(map(str.isdigit, said[1:])))


def _read_row(
    body: Table, index: int, columns: dict[str, int], pasted: list[tuple[int, bytes]], folder: Path
) -> Draft:
    texts, row = body.row(index), int(body.rows[index])
    cells: dict[str, list[Line]] = {}
    losses: list[str] = []
    for field, n in columns.items():
        text, shown = texts[n], body.shown.get((row, n), texts[n])
        if fault := missing_value(text):
            raise Invalid(f"Column {column_letter(n)} cannot be read: {fault}.")
        is_printed = field in ("text", "solution") or field.startswith(("option", "wrong"))
        if is_printed and not losses and (doubt := turned_to_date(text)):
            losses.append(f'column {column_letter(n)} shows "{short(shown)}": {doubt}')
        is_option = field == "key" and any(
            each.startswith("wrong") or (each.startswith("option") and texts[other] == text)
            for each, other in columns.items()
        )
        if field == "key" and not (is_option and not text.isdigit()):
            text = key_as_shown(text, shown)
        elif is_printed or is_option:
            text = shown
        cells[field] = typed_lines(text)
    if name := texts[columns["image"]] if "image" in columns else "":
        if re.match(r"https?://", name):
            losses.append("its picture is a link, which is not followed; save it beside the file")
        else:
            pasted = [(columns["text"], _named_picture(folder, name)), *pasted]
    fields = {n: field for field, n in columns.items()}
    for n, content in sorted(pasted, key=lambda picture: picture[0]):
        field = fields.get(n, "")
        is_empty_option = field.startswith("option ") and not texts[n]
        if content:
            field = field if is_empty_option or field == "solution" else "text"
            cells[field].append(Line(OBJECT, (Picture(content),)))
        else:
            losses.append("a shape, chart or equation drawn over its row was not read")
    draft = draft_from_cells(body.place(index), str(row), cells)
    draft.losses += losses
    return draft


def _report_stray_pictures(
    table: Table, top: int, drafts: list[Draft], rows: set[int], notes: list[str]
) -> None:
    """Hold back the questions that may own a picture which lies in no question's row."""
    if 0 in rows:
        notes.append(
            f"{table.file} has pictures that lie in no cell. Save it as xlsx to read them."
        )
        for draft in drafts:
            if re.search(
                r"(?i)\b(?:fig|diagram|shown|sketch)", " ".join(x.text for x in draft.text)
            ):
                draft.losses.append("it speaks of a figure, and the file's pictures were not read")
    for row in sorted(row for row in rows if row > table.rows[top]):
        above = [draft for draft in drafts if int(draft.number) < row]
        for draft in above[-1:] + drafts[len(above) : len(above) + 1]:
            draft.losses.append(f"a picture in the empty row {row} may be its figure; move it")


def _scale_difficulties(drafts: list[Draft]) -> None:
    """Where difficulties run from 1 to 5, make 2 easy and 3 medium."""
    if any(draft.details.get("difficulty") in ("4", "5") for draft in drafts):
        for draft in drafts:
            if word := {"2": "easy", "3": "medium"}.get(draft.details.get("difficulty", "")):
                draft.details["difficulty"] = word


def _named_picture(folder: Path, name: str) -> bytes:
    """Return a picture, but only from the spreadsheet's own folder, since teachers swap files."""
    missing = Invalid(
        f'The image "{short(name)}" is not a file in the spreadsheet\'s folder, or below it. '
        "Copy it there, and give its name."
    )
    try:
        path = (folder / name.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder.resolve()) or not path.is_file():
            raise missing
        check_limit(short(name), path.stat().st_size, _MAX_PICTURE_BYTES, "bytes")
        picture = path.read_bytes()
    except (OSError, ValueError, RuntimeError) as error:
        raise missing from error
    try:
        Image.open(io.BytesIO(picture)).verify()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise Invalid("The image cannot be read. Save it as a PNG or JPEG.") from error
    return picture
