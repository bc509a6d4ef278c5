"""The appearance of the cells of an xls workbook, the kind that Excel saved until 2003."""

import io
import struct
from itertools import pairwise
from typing import Any

import xlrd

from graders.tables.styled_text import Run, Script, from_symbol_font
from graders.tables.workbooks.appearance import Appearance
from graders.tables.workbooks.number_formats import format_matters

_SCRIPTS: dict[int, Script] = {1: "raised", 2: "lowered"}
_PICTURES = (b"\x89PNG\r\n", b"JFIF\0", b"Exif\0", b" EMF")


def read_xls_appearance(content: bytes, every_format: bool) -> dict[str, Appearance]:
    """Return each worksheet's appearance by its name. With `every_format`, dates count too."""
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True
        )
        appearances = {sheet.name: _read(book, sheet, every_format) for sheet in book.sheets()}
    except (
        xlrd.XLRDError,
        xlrd.compdoc.CompDocError,
        struct.error,
        LookupError,
        AssertionError,
    ) as error:
        raise ValueError("The workbook is damaged.") from error
    for appearance in appearances.values():
        appearance.has_unplaced_pictures = any(mark in content for mark in _PICTURES)
    return appearances


def _read(book: Any, sheet: Any, every_format: bool) -> Appearance:
    """Collect a sheet's merged and hidden cells, number formats and styled text."""
    appearance = Appearance(
        merged=[
            ((top, left), (end - 1, right - 1)) for top, end, left, right in sheet.merged_cells
        ],
        hidden_rows={n for n, row in sheet.rowinfo_map.items() if row.hidden},
        hidden_columns={n for n, column in sheet.colinfo_map.items() if column.hidden},
    )
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            place, style = (row, column), book.xf_list[cell.xf_index]
            code = getattr(book.format_map.get(style.format_key), "format_str", None) or "General"
            if format_matters(code, every_format):
                appearance.formats[place] = code
            if book.font_list[style.font_index].struck_out:
                appearance.struck.add(place)
            if book.font_list[style.font_index].name == "Symbol":
                appearance.symbol_font.add(place)
            if cell.ctype == xlrd.XL_CELL_ERROR:
                appearance.spoilt[place] = xlrd.error_text_from_code.get(cell.value, "#VALUE!")
            elif changes := sheet.rich_text_runlist_map.get(place):
                starts = [(0, style.font_index), *changes, (len(cell.value), 0)]
                runs = [
                    _run(cell.value[start:end], book.font_list[font])
                    for (start, font), (end, _) in pairwise(starts)
                ]
                appearance.add_runs(place, runs)
    return appearance


def _run(text: str, font: Any) -> Run:
    text = from_symbol_font(text) if font.name == "Symbol" else text
    return Run(text, _SCRIPTS.get(font.escapement, ""), bool(font.struck_out))
