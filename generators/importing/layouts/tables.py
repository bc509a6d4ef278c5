"""Questions in a document's tables: a table for each question, or a row for each."""

from collections.abc import Iterator, Sequence

from generators.importing.draft import Draft
from generators.importing.layouts.columns import draft_from_cells, field_under
from generators.importing.lines import Grid, Line, plain_text
from graders.tables.headings import read_heading, read_label, short, squashed

Row = Sequence[Sequence[Line]]


def drafts_in_table(grid: Grid) -> list[Draft]:
    """Return the questions of a table that is laid out for them, with no place or number yet."""
    rows = [row for row in grid.rows if any(row)]
    if len(rows) < 2:
        return []
    labels = [_row_label(row) for row in rows]
    if labels[0] == "text" and {"option", "key", "type", "option 1", "solution"} & set(labels):
        is_key_list = all(len(plain_text(cell)) < 6 for cell in rows[0][1:]) and len(rows[0]) > 3
        starts = [n for n, label in enumerate(labels) if label == "text"]
        spans = zip(starts, [*starts[1:], len(rows)], strict=True)
        return [] if is_key_list else [_from_rows(rows[a:b], labels[a:b]) for a, b in spans]
    return list(_row_for_each(rows))


def _row_label(row: Row) -> str:
    label = plain_text(row[0])
    word = squashed(label)
    if word in ("option", "choice"):
        return "option"
    is_question = word.rstrip("0123456789") == "question" or field_under(label) == "question"
    return "text" if is_question else field_under(label)


def _from_rows(rows: Sequence[Row], labels: Sequence[str]) -> Draft:
    """Read a table whose first column names what each row holds."""
    cells: dict[str, list[Line]] = {}
    right, losses = [], []
    for label, row in zip(labels, rows, strict=True):
        values = [list(cell) for cell in row[1:] if cell]
        if label == "option" or label.startswith("option "):
            count = sum(field.startswith("option ") for field in cells)
            verdict = squashed(plain_text(values[-1])) if len(row) > 2 and values else ""
            if verdict in ("correct", "incorrect", "wrong") and row[-1]:
                values.pop()
                right += [chr(ord("A") + count)] if verdict == "correct" else []
            label = f"option {count + 1}"
        elif label == "marks":
            cells["negative"] = [line for cell in values[1:] for line in cell]
            values = values[:1]
        elif not label and values:
            losses.append(f'its row "{short(plain_text(row[0]))}" was not read')
        cells.setdefault(label, []).extend(line for cell in values for line in cell)
    draft = draft_from_cells("", "", cells)
    draft.losses += losses
    if right:
        draft.key = ";".join(right)
    elif draft.options and draft.key.isdigit() and 0 < int(draft.key) <= len(draft.options):
        draft.key = chr(ord("@") + int(draft.key))  # This layout counts the options from 1.
    return draft


def _row_for_each(rows: Sequence[Row]) -> Iterator[Draft]:
    headings = [plain_text(cell) for cell in rows[0]]
    fields = ["text" if x == "question" else x for x in map(field_under, headings)]
    if "text" not in fields or not {"option 1", "options", "wrong 1"} & set(fields):
        return
    is_numbered = fields[0] != "text" and read_heading(headings[0]).role in ("serial", "question")
    for row in rows[1:]:
        cells = {field: list(cell) for field, cell in zip(fields, row, strict=False) if field}
        yield draft_from_cells("", read_label(plain_text(row[0])) if is_numbered else "", cells)
