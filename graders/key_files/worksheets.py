"""The lines of a key from a file of tables. Each worksheet of a workbook is a set or a section."""

import re
from dataclasses import replace

from graders.errors import Invalid, mention
from graders.key_files.layouts import KeyLine, Layout, has_key_headings, table_layout
from graders.key_files.running_text import text_layout
from graders.key_files.spelling import key_as_shown
from graders.sheets.roster import set_name
from graders.tables import limits
from graders.tables.headings import listed, squashed
from graders.tables.table import Table

_DEFAULT_NAME = re.compile(r"(?:sheet|table|page) ?\d+", re.IGNORECASE)
_EDITION = re.compile(r"provisional|final|revised|old|new|draft|copy|\(\d\)", re.IGNORECASE)


def read_key_tables(tables: list[Table]) -> tuple[str, Layout]:
    """Return how the tables were read, and the lines of all those that hold a key."""
    visible = [table for table in tables if not table.hidden] or tables
    found: list[tuple[Table, Layout]] = []
    faults = []
    for table in visible:
        named = replace(table, file=f'{table.file}, worksheet "{table.worksheet}"')
        try:
            found.append((table, _read_table(named if len(visible) > 1 else table)))
        except Invalid as fault:
            if has_key_headings(table) or _names_a_set(table.worksheet):
                raise
            faults.append(fault)
    if not found:
        raise faults[0]
    # Beside a real key, a page of numbered notes or a list of marks must not pass for a set.
    sure = [x for x in found if has_key_headings(x[0]) or _names_a_set(x[0].worksheet)]
    found = sure or found
    read = [table for table, _ in found]
    others = [t.worksheet + " (hidden)" * t.hidden for t in tables if t not in read]
    unread = f" (not read: {listed(others)})" if others else ""
    if len(found) > 1:
        names = listed([table.worksheet for table in read])
        return f"workbook, worksheets {names}{unread}", _join_worksheets(found)
    table, layout = found[0]
    how = table.how if layout.in_columns else re.sub(r", \w+-separated", "", table.how)
    return how + unread, layout


def _names_a_set(worksheet: str) -> bool:
    return set_name(worksheet) != worksheet or (len(worksheet) == 1 and worksheet.isalpha())


def _read_table(table: Table) -> Layout:
    limits.check_limit(table.file, len(table), limits.KEY_ROWS, "rows for a key")
    _refuse_option_ids(table)
    if layout := table_layout(table):
        return replace(layout, lines=_as_shown(table, layout.lines), in_columns=True)
    glue = table.delimiter if table.delimiter in (",", ";") else " "
    lines = [(table.place(n), glue.join(filter(None, table.row(n)))) for n in range(len(table))]
    layout = text_layout(table.file, lines)
    pairs = [line for line in layout.lines if re.fullmatch(r"\d+,\d+", line.key)]
    if layout.name == "an answer on each line" and len(pairs) * 2 > len(layout.lines):
        raise Invalid(
            f"{pairs[0].place}: {pairs[0].key} may be two cells or one number with a decimal "
            "comma. Head the columns question,key."
        )
    return layout


def _refuse_option_ids(table: Table) -> None:
    def names_ids(cells: list[str]) -> int:
        return any(
            re.fullmatch(r"(?:correct|right)(?:option|answer)ids?", squashed(c)) for c in cells
        )

    if (top := table.heading_row(names_ids)) is not None:
        raise Invalid(
            f"{table.place(top)}: the key gives each right option's ID, and an ID does not say "
            "which of A to D it is. Give the question's number and the option's letter, under "
            "the headings question,key."
        )


def _as_shown(table: Table, lines: list[KeyLine]) -> list[KeyLine]:
    """Return the lines with each key that a number format has rounded settled, or refuse it."""
    indexes = {int(row): index for index, row in enumerate(table.rows)} if table.shown else {}
    displays = {
        (table.place(indexes[row]), table.texts[table.cells[indexes[row], column]]): shown
        for (row, column), shown in table.shown.items()
        if row in indexes
    }
    settled = []
    for line in lines:
        try:
            key = key_as_shown(line.key, displays.get((line.place, line.key), line.key))
        except Invalid as error:
            raise Invalid(f"{line.place}, question {line.label}: {error}") from error
        settled.append(replace(line, key=key))
    return settled


def _join_worksheets(found: list[tuple[Table, Layout]]) -> Layout:
    """Worksheets that number the same questions are sets. Those that run on are sections."""
    first, file = found[0][1], found[0][0].file
    names = [table.worksheet for table, _ in found]
    numbered = [{(set_name(x.set), x.label) for x in layout.lines} for _, layout in found]
    runs_on = sum(map(len, numbered)) == len(set().union(*numbered))
    editions = any(_EDITION.search(name) for name in names)
    if not runs_on and not all(map(_names_a_set, names)):
        if len({tuple(replace(x, place="") for x in own.lines) for _, own in found}) == 1:
            return first
        unnamed = any(_DEFAULT_NAME.fullmatch(name) for name in names)
        if editions or unnamed or any(own != numbered[0] for own in numbered):
            raise Invalid(
                f"{file}: worksheets {listed(names)} each hold a key to the same question numbers. "
                "If they are sets, name them Set A, Set B and so on. If they are sections, number "
                f"the questions straight through. To read only one, give {mention('worksheet')}.",
                field="worksheet",
            )
    lines = []
    for table, layout in found:
        name = table.worksheet
        is_section = not (editions or _DEFAULT_NAME.fullmatch(name) or _names_a_set(name))
        for line in layout.lines:
            if not runs_on:
                line = replace(line, set=line.set or name)
            elif is_section and not line.set:
                line = replace(line, section=line.section or name)
            lines.append(line)
    kind = "joined" if runs_on else "a worksheet per set"
    return replace(first, name=f"{first.name}, {kind}", lines=lines)
