"""The results as a formatted workbook, ready to print."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from io import BytesIO
from typing import Any

_MOST_DOUBTS = 20_000
_WIDEST = 70
_HEAD = {"bold": True, "bg_color": "#1F3864", "font_color": "#FFFFFF", "valign": "vcenter"}
_TINTS = {"provisional": "#FFF2CC", "absent": "#EDEDED", "disqualified": "#F8D7DA"}


def _new_workbook(title: str, content: BytesIO) -> Any:
    import xlsxwriter

    book = xlsxwriter.Workbook(content, {"in_memory": True})
    # A fixed date keeps the file the same when the results are.
    book.set_properties({"title": title, "created": datetime(2000, 1, 1)})
    return book


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    """Never a formula, a link or markup."""
    if text.startswith("<r>") and text.endswith("</r>"):  # write_string takes this for its own XML
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _sheet(
    book: Any, name: str, title: str, table: Mapping[str, Sequence[str]], text: Sequence[str]
) -> Any:
    """Headings are in the first row, so that the sheet sorts, filters and reads back plainly."""
    sheet = book.add_worksheet(name)
    styles = {
        "text": book.add_format({"num_format": "@", "valign": "top", "indent": 1}),
        "wrap": book.add_format({"num_format": "@", "valign": "top", "indent": 1, "text_wrap": 1}),
        "marks": book.add_format({"num_format": "0.00"}),
        "count": book.add_format({"num_format": "0"}),
    }
    rows = 0
    for column, (heading, cells) in enumerate(table.items()):
        rows = len(cells)
        width = max(len(heading) + 5, max(map(len, cells), default=0) + 3)
        sheet.set_column(column, column, min(width, _WIDEST))
        head = (
            {"align": "left", "indent": 1} if heading in text else {"align": "right", "indent": 2}
        )
        _write_text(
            sheet, 0, column, heading[:1].upper() + heading[1:], book.add_format(_HEAD | head)
        )
        for row, cell in enumerate(cells, 1):
            if cell and heading in text:
                _write_text(sheet, row, column, cell, styles["wrap" if width > _WIDEST else "text"])
            elif cell:
                sheet.write_number(
                    row, column, float(cell), styles["marks" if "." in cell else "count"]
                )
    sheet.set_row(0, 22)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, rows, len(table) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    sheet.hide_gridlines(0)
    sheet.set_header(f"&L{title[:100].replace('&', '&&')}&R{name}")
    sheet.set_footer("&CPage &P of &N")
    return sheet


def write_plain_workbook(
    title: str, name: str, table: Mapping[str, Sequence[str]], text: Sequence[str]
) -> bytes:
    """Return a workbook of one sheet called `name`. Columns not named in `text` are numbers."""
    with _new_workbook(title, content := BytesIO()) as book:
        sheet = _sheet(book, name, title, table, text)
        sheet.freeze_panes(1, 2)
        sheet.repeat_columns(0, 1)
        sheet.fit_to_pages(1 + len(table) // 16, 0)
    return content.getvalue()


def write_tables_workbook(
    title: str, tables: Mapping[str, Mapping[str, Sequence[str]]], text: Sequence[str]
) -> bytes:
    """Return a workbook with a sheet for each table. Columns not named in `text` are numbers."""
    with _new_workbook(title, content := BytesIO()) as book:
        for name, table in tables.items():
            _sheet(book, name, title, table, text)
    return content.getvalue()


def write_workbook(
    title: str,
    results: Mapping[str, Sequence[str]],
    text: Sequence[str],
    review_header: Sequence[str],
    review: Sequence[Sequence[str]],
) -> bytes:
    """`results` holds columns by heading, all of them numbers except those named in `text`."""
    with _new_workbook(title, content := BytesIO()) as book:
        sheet = _sheet(book, "Results", title, results, text)
        status = chr(ord("A") + list(results).index("status"))
        for word, tint in _TINTS.items() if results["status"] else ():
            rule = {"type": "formula", "criteria": f'=${status}2="{word}"'}
            rule["format"] = book.add_format({"bg_color": tint})
            sheet.conditional_format(1, 0, len(results["status"]), len(results) - 1, rule)
        if review:
            shown = list(review[:_MOST_DOUBTS])
            if len(review) > len(shown):
                shown.append([""] * (len(review_header) - 1) + ["The rest are in review.csv."])
            doubts = dict(zip(review_header, zip(*shown, strict=True), strict=True))
            _sheet(book, "Review", title, doubts, review_header)
    return content.getvalue()
