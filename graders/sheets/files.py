"""Read a whole file of responses: each worksheet that fits, a scanner's lines, or a saved page."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from graders.errors import Invalid
from graders.response_pages.page import is_web_page, read_page
from graders.response_pages.unshuffle import answers_on_page
from graders.sheets.captions import KEY_CAPTION, group_of_worksheet
from graders.sheets.contents import describe_columns
from graders.sheets.fixed_width import cut_fixed_width, is_fixed_width
from graders.sheets.identity import IDENTITY, read_headings
from graders.sheets.reshaping import table_of, turn_candidate_columns
from graders.sheets.responses import NoResponses, find_heading_row, read_responses
from graders.sheets.sheet import HANDED_IN_BLANK, Columns, Description, Expected, Sheet
from graders.tables.headings import read_heading, short, squashed
from graders.tables.table import Table, read_table, read_tables


@dataclass(frozen=True)
class SheetFile:
    """A sheet for each worksheet that was read.

    `skipped` says why each other worksheet that seems to hold answers was not, for review.
    """

    sheets: tuple[Sheet, ...]
    skipped: tuple[str, ...] = ()


def read_sheets(path: str | Path, expected: Expected, columns: Columns | None = None) -> SheetFile:
    """Return all the responses in a file, as typed. The file's kind is told from its content."""
    path, columns = Path(path), columns or Columns()
    if is_web_page(path):
        return SheetFile((_read_response_page(path, expected),))
    tables = read_tables(path, worksheet=columns.worksheet, encoding=columns.encoding)
    if len(tables) > 1:
        return _read_worksheets(tables, expected, columns)
    sheet = _read_one(path, tables[0], expected, columns)
    return SheetFile((_with_group(sheet, expected, one_of_several=bool(columns.worksheet)),))


def read_sheet(
    path: str | Path,
    labels: Sequence[str] | None,
    *,
    columns: Columns | None = None,
    optional: Collection[str] = (),
    within: Mapping[str, Sequence[str]] | None = None,
) -> Sheet:
    """Return the responses in one table of a file. The arguments are as in `Expected`."""
    columns = columns or Columns()
    named = columns.worksheet
    worksheet = named if isinstance(named, str) else next(iter(named or ()), None)
    table = read_table(path, worksheet=worksheet, encoding=columns.encoding)
    return _read_one(Path(path), table, Expected(labels, optional, within or {}), columns)


def list_columns(path: str | Path, columns: Columns | None = None) -> list[Description]:
    """Return each worksheet's columns with a few cells, so that a person can name them."""
    columns, descriptions = columns or Columns(), []
    for whole in read_tables(path, worksheet=columns.worksheet, encoding=columns.encoding):
        table, top = find_heading_row(whole, Columns(roll="A"))
        headings = read_headings(table, top, Columns())
        uses = describe_columns(table.take(slice(top + 1, None)), headings, {}, {})
        descriptions.append(Description("", table.worksheet, int(table.rows[top]), uses))
    return descriptions


def _read_one(path: Path, table: Table, expected: Expected, columns: Columns) -> Sheet:
    if not expected.labels or not is_fixed_width(table, columns):
        return read_responses(table, expected, columns)
    table = cut_fixed_width(path, expected.labels, columns)
    return _in_layout(read_responses(table, expected, Columns()), table, "fixed-width lines")


def _read_response_page(path: Path, expected: Expected) -> Sheet:
    page = read_page(path)
    answers, how = answers_on_page(page, expected.papers)
    cells = list(answers.values())
    if not any(cells):
        cells[0] = HANDED_IN_BLANK
    rows = [
        ["roll", "name", *(f"Q{label} answer" for label in answers)],
        [page.roll or page.name or path.stem, page.name, *cells],
    ]
    table = table_of(path.name, how, rows, [0, 1])
    # The labels alone are passed on: on such a page, AB is never a clerk's word for absent.
    sheet = read_responses(table, Expected(expected.labels), Columns())
    return _in_layout(sheet, table, "a candidate's response page")


def _in_layout(sheet: Sheet, table: Table, layout: str) -> Sheet:
    """Return `sheet` described by its file's own layout, and not by the table made from it."""
    count = f"{len(sheet):,} candidate{'s' * (len(sheet) != 1)}"
    uses = tuple(replace(use, letter="") for use in sheet.description.columns)
    how = f"{sheet.file}: {layout}, {table.how}, {count}."
    return replace(sheet, how=how, description=Description(layout, columns=uses))


def _with_group(sheet: Sheet, expected: Expected, *, one_of_several: bool) -> Sheet:
    """Return `sheet` with its worksheet's name as the set or batch of whoever has none."""
    sets = list(expected.papers) if len(expected.papers) > 1 else []
    set_, batch = group_of_worksheet(sheet.description.worksheet, sets)
    if set_ and (sets or one_of_several):
        return replace(sheet, set=[own or set_ for own in sheet.set])
    if batch and one_of_several:
        return replace(sheet, batch=[own or batch for own in sheet.batch])
    return sheet


def _roles(table: Table) -> set[str]:
    """Return the roles in a table's headings, with "answers" if any is a question's number."""
    top = table.heading_row()
    headings = [] if top is None else [read_heading(text) for text in table.row(top)]
    return {"answers" if heading.label else heading.role for heading in headings}


def _seems_to_hold_answers(table: Table, expected: Expected) -> bool:
    roles = _roles(table)
    if turn_candidate_columns(table, expected) or {"answers", "answer"} & roles:
        return "key" not in roles
    # A form's export may have no question numbers, but it is wider than a list of names.
    return table.cells.shape[1] > max(len(expected.labels or ()), 6) and len(table) > 1


def _read_worksheets(tables: list[Table], expected: Expected, columns: Columns) -> SheetFile:
    """Read every worksheet that fits the test. If none does, refuse with the likeliest cause."""
    file = tables[0].file
    shown = [table for table in tables if not table.hidden] or tables
    fitting: list[tuple[Table, Sheet]] = []
    errors: list[tuple[bool, Invalid]] = []
    skipped, others = [], []
    for table in tables:
        name = f'the worksheet "{short(table.worksheet)}"'
        if not columns.worksheet and KEY_CAPTION.fullmatch(squashed(table.worksheet)):
            others.append(name)
            continue
        try:
            named = replace(table, file=f"{file} [{table.worksheet}]")
            sheet = read_responses(named, expected, columns, table.worksheet)
        except Invalid as error:
            likely = _seems_to_hold_answers(table, expected) and not isinstance(error, NoResponses)
            if columns.worksheet:
                raise
            if table in shown:
                errors.append((likely, error))
            if likely and table in shown:
                skipped.append(f"not graded: {error}")
            else:
                others.append(name)
            continue
        if table in shown:
            fitting.append((table, sheet))
        else:
            skipped.append(f"not graded: {name} is hidden. Unhide it to grade it, or delete it.")
    if any(_roles(table) & set(IDENTITY) for table, _ in fitting) and not columns.worksheet:
        # Beside lists of candidates, answers that belong to nobody are probably the key.
        for table, sheet in list(fitting):
            if all(roll.startswith(table.worksheet) for roll in sheet.roll) and len(sheet):
                fitting.remove((table, sheet))
                skipped.append(
                    f'not graded: the worksheet "{short(table.worksheet)}" names nobody. '
                    "Give it a column of rolls, or name it Key if it holds the key."
                )
    if not fitting:
        if errors:
            raise max(errors, key=lambda entry: entry[0])[1]
        raise Invalid(f"{file} has no worksheet of answers. Check that it is the filled sheet.")
    several = len(fitting) > 1 or bool(skipped)
    if not several:  # the file's name alone is then enough to find a row
        fitting = [(table, read_responses(table, expected, columns)) for table, _ in fitting]
    sheets = [_with_group(sheet, expected, one_of_several=several) for _, sheet in fitting]
    notes = [f"{file}: {name} holds no candidates' answers, and was not read." for name in others]
    sheets[0] = replace(sheets[0], notes=(*notes, *sheets[0].notes))
    return SheetFile(tuple(sheets), tuple(skipped))
