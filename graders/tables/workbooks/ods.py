"""The appearance of an ods workbook's cells. The file stores each number's displayed text."""

import zipfile
from collections.abc import Iterator
from itertools import product

from graders.tables import limits
from graders.tables.archive import Element, attribute, has_part, local_name, stream_xml
from graders.tables.faults import UNCALCULATED
from graders.tables.styled_text import Run, Script, from_symbol_font
from graders.tables.workbooks.appearance import Appearance, Cell

_Look = tuple[Script, bool, bool]
"""A style's script, whether it is struck out, and whether its font is Symbol."""

_PLAIN: _Look = ("", False, False)
_NUMBERS = {"float", "percentage", "currency"}
_VALUES = _NUMBERS | {"date", "time"}
_MOST_REPEATS = 1_000_000


def read_ods_appearance(
    archive: zipfile.ZipFile, file: str, every_format: bool
) -> dict[str, Appearance]:
    """Return each worksheet's appearance by its name. With `every_format`, dates count too."""
    appearances: dict[str, Appearance] = {}
    looks: dict[str, _Look] = {}
    appearance, row, column_styles = Appearance(), 0, list[str]()
    tags = ("{*}style", "{*}table-column", "{*}table-row", "{*}table")
    with archive.open("content.xml") as xml:
        for element in stream_xml(xml, file, *tags):
            hidden = attribute(element, "visibility", "visible") != "visible"
            match local_name(element):
                case "style":
                    looks[attribute(element, "name")] = _look(element.find("{*}text-properties"))
                case "table-column":
                    column = len(column_styles)
                    end = min(column + _count(element, "columns-repeated"), limits.COLUMNS)
                    appearance.hidden_columns.update(range(column, end) if hidden else ())
                    style = attribute(element, "default-cell-style-name")
                    column_styles += [style] * (end - column)
                case "table-row":
                    rows = range(row, row + _count(element, "rows-repeated"))
                    for cell, place in _filled_cells(element, rows, file):
                        style = attribute(cell, "style-name")
                        style = style or "".join(column_styles[place[1] : place[1] + 1])
                        _read_cell(cell, place, style, looks, appearance, every_format)
                        _read_pictures(cell, place, archive, appearance)
                        if hidden:
                            appearance.hidden_rows.add(place[0])
                    row = rows.stop
                    element.clear()
                case _:
                    appearance.has_unplaced_pictures = element.find("{*}shapes") is not None
                    appearances[attribute(element, "name")] = appearance
                    appearance, row, column_styles = Appearance(), 0, []
    return appearances


def _count(element: Element, what: str) -> int:
    return int(attribute(element, f"number-{what}", "1"))


def _look(properties: Element | None) -> _Look:
    position = attribute(properties, "text-position", "0").partition(" ")[0].rstrip("%")
    script: Script = "lowered" if position == "sub" or position[:1] == "-" else "raised"
    lines = (attribute(properties, f"text-line-through-{x}", "none") for x in ("style", "type"))
    struck = set(lines) != {"none"}
    return "" if position == "0" else script, struck, attribute(properties, "font-name") == "Symbol"


def _filled_cells(row: Element, rows: range, file: str) -> Iterator[tuple[Element, Cell]]:
    column = 0
    for cell in row:
        columns = range(column, column + _count(cell, "columns-repeated"))
        if len(cell) or attribute(cell, "formula"):
            limits.check_limit(file, len(rows) * len(columns), _MOST_REPEATS, "repeats of a cell")
            yield from ((cell, place) for place in product(rows, columns))
        column = columns.stop


def _runs(element: Element, look: _Look, looks: dict[str, _Look]) -> Iterator[tuple[str, _Look]]:
    yield element.text or "", look
    for child in element:
        if local_name(child) in ("s", "tab", "line-break"):
            yield "\n" if local_name(child) == "line-break" else " ", look
        yield from _runs(child, looks.get(attribute(child, "style-name"), look), looks)
        yield child.tail or "", look


def _read_cell(
    cell: Element,
    place: Cell,
    style: str,
    looks: dict[str, _Look],
    appearance: Appearance,
    every_format: bool,
) -> None:
    look = looks.get(style, _PLAIN)
    pieces = [
        piece
        for paragraph in cell.iterfind("{*}p")
        for piece in (*_runs(paragraph, look, looks), ("\n", _PLAIN))
    ][:-1]
    text = "".join(words for words, _ in pieces)
    kinds = {value for key, value in cell.items() if key.endswith("value-type")}
    if "error" in kinds:
        appearance.spoilt[place] = text or "#VALUE!"
    elif attribute(cell, "formula") and not kinds and not len(cell):
        appearance.spoilt[place] = UNCALCULATED
    elif any(look != _PLAIN for _, look in pieces):
        appearance.runs[place] = [
            Run(from_symbol_font(words) if symbol else words, script, struck)
            for words, (script, struck, symbol) in pieces
        ]
    elif "percentage" in kinds and not text:
        appearance.formats[place] = "General%"
    elif text != attribute(cell, "value") and kinds & (_VALUES if every_format else _NUMBERS):
        appearance.displayed[place] = text
    if (rows := _count(cell, "rows-spanned")) > 1:
        last = place[0] + rows - 1, place[1] + _count(cell, "columns-spanned") - 1
        appearance.merged.append((place, last))


def _read_pictures(
    cell: Element, place: Cell, archive: zipfile.ZipFile, appearance: Appearance
) -> None:
    for drawing in cell:
        if ":drawing:" in str(drawing.tag):
            name = attribute(drawing.find("{*}image"), "href")
            picture = archive.read(name) if has_part(archive, name) else b""
            appearance.pictures.setdefault(place, []).append(picture)
