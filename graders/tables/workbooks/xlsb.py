"""The appearance of the cells of a binary workbook (xlsb).

Its parts are runs of numbered records, laid out as Microsoft's specification MS-XLSB describes.
"""

import struct
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from graders.tables import limits
from graders.tables.archive import related_parts
from graders.tables.styled_text import Run, Script, from_symbol_font
from graders.tables.workbooks.appearance import Appearance
from graders.tables.workbooks.number_formats import BUILT_IN, format_matters
from graders.tables.workbooks.xlsx import refuse_far_cells

_ROW, _SHARED_CELL, _STRING, _FONT, _FORMAT, _STYLE, _COLUMNS = 0, 7, 19, 43, 44, 47, 60
_WORKSHEET, _MERGED, _CELL_STYLES_START = 156, 176, 617
_FILLED_CELLS, _ERROR_CELLS = range(2, 12), (3, 11)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_SCRIPTS: dict[int, Script] = {1: "raised", 2: "lowered"}


@dataclass(frozen=True)
class _Font:
    script: Script = ""
    struck: bool = False
    symbol: bool = False

    def run(self, text: str) -> Run:
        return Run(from_symbol_font(text) if self.symbol else text, self.script, self.struck)


_Style = tuple[str, _Font]
"""A cell's format code and its font."""


def read_xlsb_appearance(
    archive: zipfile.ZipFile, file: str, every_format: bool
) -> dict[str, Appearance]:
    """Return each worksheet's appearance by its name. With `every_format`, dates count too."""
    links = related_parts(archive, "xl/workbook.bin", file)
    shared = {kind: name for kind, name in links.values() if kind in ("styles", "sharedStrings")}
    parts = {kind: archive.read(name) for kind, name in shared.items()}
    appearances = {}
    try:
        fonts, styles = _read_styles(parts.get("styles", b""), every_format)
        strings = _styled_strings(parts.get("sharedStrings", b""), fonts)
        for record, content in _records(archive.read("xl/workbook.bin")):
            if record != _WORKSHEET or content[8:12] == b"\xff" * 4:  # the second has no part
                continue
            link, end = _text_at(content, 8)
            kind, name = links.get(link, ("", ""))
            if kind == "worksheet":
                appearance = _read_worksheet(archive.read(name), file, styles, strings)
                beside = related_parts(archive, name, file).values()
                appearance.has_unplaced_pictures = any(kind == "drawing" for kind, _ in beside)
                appearances[_text_at(content, end)[0]] = appearance
    except (struct.error, LookupError) as error:
        raise ValueError("The workbook is damaged.") from error
    return appearances


def _number_at(data: bytes, at: int) -> tuple[int, int]:
    """Return a number that is stored seven bits to a byte, and the place after it."""
    number = 0
    for shift in (0, 7, 14, 21):
        number |= (data[at] & 0x7F) << shift
        at += 1
        if data[at - 1] < 0x80:
            break
    return number, at


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        record, at = _number_at(data, at)
        size, at = _number_at(data, at)
        yield record, data[at : at + size]
        at += size


def _text_at(content: bytes, at: int) -> tuple[str, int]:
    """Return the text that starts at `at`, and the place after it."""
    end = at + 4 + 2 * struct.unpack_from("<I", content, at)[0]
    return content[at + 4 : end].decode("utf-16-le", "replace"), end


def _read_styles(data: bytes, every_format: bool) -> tuple[list[_Font], list[_Style]]:
    codes, fonts = dict(BUILT_IN), []
    styles: list[_Style] = []
    for record, content in _records(data):
        if record == _FORMAT:
            codes[struct.unpack_from("<H", content)[0]] = _text_at(content, 2)[0]
        elif record == _FONT:
            flags, script = struct.unpack_from("<2xH2xH", content)
            symbol = _text_at(content, 21)[0] == "Symbol"
            fonts.append(_Font(_SCRIPTS.get(script, ""), bool(flags & 8), symbol))
        elif record == _CELL_STYLES_START:
            styles.clear()  # Those before are the named styles, to which no cell refers.
        elif record == _STYLE:
            number, font = struct.unpack_from("<2xHH", content)
            code = codes.get(number, "")
            styles.append((code if format_matters(code, every_format) else "", fonts[font]))
    return fonts, styles


def _styled_strings(data: bytes, fonts: list[_Font]) -> dict[int, list[Run]]:
    styled = {}
    strings = (content for record, content in _records(data) if record == _STRING)
    for number, content in enumerate(strings):
        if not content[0] & 1:
            continue
        text, end = _text_at(content, 1)
        (count,) = struct.unpack_from("<I", content, end)
        changes = struct.iter_unpack("<HH", content[end + 4 : end + 4 + 4 * count])
        starts = [(0, _Font()), *((at, fonts[font]) for at, font in changes), (len(text), _Font())]
        if any(font != _Font() for _, font in starts):
            styled[number] = [
                font.run(text[a:b]) for (a, font), (b, _) in pairwise(starts) if b > a
            ]
    return styled


def _read_worksheet(
    data: bytes, file: str, styles: list[_Style], strings: dict[int, list[Run]]
) -> Appearance:
    appearance = Appearance()
    row = height = width = filled = 0
    for record, content in _records(data):
        if record in _FILLED_CELLS:
            column, style = struct.unpack_from("<IH", content)
            cell = row, column
            height, width, filled = max(height, row + 1), max(width, column + 1), filled + 1
            code, font = styles[style] if styles else ("", _Font())
            if code:
                appearance.formats[cell] = code
            if font.struck:
                appearance.struck.add(cell)
            if font.symbol:
                appearance.symbol_font.add(cell)
            if record in _ERROR_CELLS:
                appearance.spoilt[cell] = _ERRORS.get(content[8], "#VALUE!")
            elif record == _SHARED_CELL and (
                runs := strings.get(struct.unpack_from("<I", content, 8)[0])
            ):
                appearance.add_runs(cell, runs)
        elif record == _ROW:
            (row,) = struct.unpack_from("<I", content)
            if content[11] & 0x10:
                appearance.hidden_rows.add(row)
        elif record == _COLUMNS and content[16] & 1:
            first, last = struct.unpack_from("<II", content)
            appearance.hidden_columns.update(range(first, min(last + 1, limits.COLUMNS)))
        elif record == _MERGED:
            top, bottom, left, right = struct.unpack_from("<4I", content)
            appearance.merged.append(((top, left), (bottom, right)))
    refuse_far_cells(file, height, width, filled)
    return appearance
