"""The appearance of an xlsx workbook's cells.

A worksheet may hold millions of cells and few whose look matters, so its XML is searched for those
few. Only the small parts, such as the styles, are parsed whole.
"""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from typing import IO

from graders.errors import Invalid
from graders.tables import limits
from graders.tables.archive import (
    Element,
    attribute,
    read_part,
    related_parts,
    stream_xml,
)
from graders.tables.faults import UNCALCULATED
from graders.tables.headings import column_index, column_letter
from graders.tables.styled_text import Run, Script, from_symbol_font
from graders.tables.workbooks.appearance import Appearance, Cell
from graders.tables.workbooks.number_formats import (
    BUILT_IN,
    changes_meaning,
    decimals_shown,
    format_matters,
)

_FILLED = re.compile(rb' r="([A-Z]{1,7})(\d{1,10})"[^>/]*>')
_ATTRIBUTE = re.compile(r"""(\w+)=["']([^"']*)""")
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_PREFIX = re.compile(rb"(</?)\w+:")
_STYLED = re.compile(rb"vertAlign|strike|Symbol")
_SPARSE_CELLS = 20_000_000  # The reader of values lays out every cell between the corners.
_SCRIPTS: dict[str, Script] = {"superscript": "raised", "subscript": "lowered"}


@dataclass(frozen=True)
class _Style:
    code: str = ""
    struck: bool = False
    symbol_font: bool = False

    def rounding(self) -> int | None:
        """Return the decimals shown, if the style does nothing else to a cell. Else None."""
        if self.struck or self.symbol_font or changes_meaning(self.code):
            return None
        decimals = decimals_shown(self.code)
        return None if decimals == -1 else decimals


class _Workbook:
    """The parts that all worksheets share.

    Without `every_format`, a format is recorded only where it adds meaning or hides digits.
    """

    def __init__(self, archive: zipfile.ZipFile, file: str, every_format: bool) -> None:
        self.archive, self.file = archive, file
        self.root = read_part(archive, "xl/workbook.xml", file)
        self.links = related_parts(archive, "xl/workbook.xml", file)
        self.styles = self._styles(every_format)
        self.styled_strings = self._styled_strings()
        # Programs that cannot calculate store 0 for every formula, and ask for a recalculation.
        self.zero_is_placeholder = _is_on(self.root.find("{*}calcPr"), "fullCalcOnLoad", "0")
        marks = [rb't="e"', rb"<f[ >/]", rb"<r>"]
        by_rounding = defaultdict(list)
        for number, style in self.styles.items():
            by_rounding[None if every_format else style.rounding()].append(number)
        for decimals, numbers in by_rounding.items():
            longer = (
                ""
                if decimals is None
                else rf"[^>]*>\s*<v>-?\d*(?:\.\d{{{decimals + 1}}}|[.\d]*[eE])"
            )
            marks.append(f' s="(?:{"|".join(numbers)})"{longer}'.encode())
        if self.styled_strings:
            marks.append(rb't="s"')
        self.marks = [re.compile(mark) for mark in marks]

    def part(self, name: str) -> Element:
        return read_part(self.archive, name, self.file)

    def _styles(self, every_format: bool) -> dict[str, _Style]:
        """Return the cell styles that change how a value is read, by their numbers."""
        root = self.part("xl/styles.xml")
        codes = {str(number): code for number, code in BUILT_IN.items()}
        for each in root.iterfind("{*}numFmts/{*}numFmt"):
            codes[each.get("numFmtId", "")] = each.get("formatCode", "")
        fonts = {str(n): font for n, font in enumerate(root.iterfind("{*}fonts/{*}font"))}
        styles = {}
        for number, each in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
            code, font = codes.get(each.get("numFmtId", ""), ""), fonts.get(each.get("fontId", ""))
            if not format_matters(code, every_format):
                code = ""
            struck = font is not None and _is_on(font.find("{*}strike"))
            symbol = font is not None and attribute(font.find("{*}name"), "val") == "Symbol"
            if code or struck or symbol:
                styles[str(number)] = _Style(code, struck, symbol)
        return styles

    def _styled_strings(self) -> dict[str, list[Run]]:
        name = next((name for kind, name in self.links.values() if kind == "sharedStrings"), "")
        xml = self.archive.read(name) if name else b""
        styled = {}
        if _STYLED.search(xml):
            for number, string in enumerate(stream_xml(BytesIO(xml), self.file, "{*}si")):
                if runs := _styled_runs(string):
                    styled[str(number)] = runs
                string.clear()
        return styled

    def picture_in_cell(self, number: int) -> bytes:
        """Return the picture that Excel's "Place in Cell" gave this number, or empty bytes."""
        name = "xl/richData/richValueRel.xml"
        try:
            block = self.part("xl/metadata.xml").findall(".//{*}rvb")[number - 1]
            value = self.part("xl/richData/rdrichvalue.xml")[int(block.get("i", ""))]
            link = attribute(self.part(name)[int(value[0].text or "")], "id")
            return self.archive.read(related_parts(self.archive, name, self.file)[link][1])
        except (LookupError, ValueError):
            return b""


def _is_on(element: Element | None, name: str = "val", default: str = "1") -> bool:
    return element is not None and element.get(name, default) in ("1", "true")


def _styled_runs(string: Element) -> list[Run]:
    """Return the runs of a string if the look of any of them matters, else nothing."""
    runs, matters = [], False
    for run in string.iterfind("{*}r"):
        text = re.sub("_x000D_", "", run.findtext("{*}t") or "")
        script = _SCRIPTS.get(attribute(run.find("{*}rPr/{*}vertAlign"), "val"), "")
        struck = _is_on(run.find("{*}rPr/{*}strike"))
        symbol = attribute(run.find("{*}rPr/{*}rFont"), "val") == "Symbol"
        runs.append(Run(from_symbol_font(text) if symbol else text, script, struck))
        matters |= bool(script) or struck or symbol
    return runs if matters else []


def read_xlsx_appearance(
    archive: zipfile.ZipFile, file: str, every_format: bool
) -> dict[str, Appearance]:
    """Return each worksheet's appearance by its name. Refuse one that would fill the memory."""
    book = _Workbook(archive, file, every_format)
    appearances = {}
    for sheet in book.root.iterfind("{*}sheets/{*}sheet"):
        kind, name = book.links.get(attribute(sheet, "id"), ("", ""))
        if kind == "worksheet" and name.endswith(".xml"):
            appearances[sheet.get("name", "")] = appearance = Appearance()
            with archive.open(name) as xml:
                _search_worksheet(xml, book, appearance)
            for kind, part in related_parts(archive, name, file).values():
                if kind == "drawing":
                    _read_drawing(book, part, appearance)
    return appearances


def _whole_rows(xml: IO[bytes], file: str) -> Iterator[bytes]:
    """Yield a worksheet's XML in blocks that end with a row, with no prefixes on its tags."""
    rest, prefixed = b"", None
    while block := xml.read(1 << 20):
        if prefixed is None:
            prefixed = bool(re.search(rb"<\w+:worksheet", block[:2000]))
        block = _PREFIX.sub(rb"\1", rest + block) if prefixed else rest + block
        rows, end, rest = block.rpartition(b"</row>")
        limits.check_limit(file, len(rest), 200_000_000, "bytes in a row")
        yield rows + end
    yield rest


def _search_worksheet(xml: IO[bytes], book: _Workbook, appearance: Appearance) -> None:
    filled = height = width = rows_before = 0
    for block in _whole_rows(xml, book.file):
        if cells := _FILLED.findall(block):
            filled += len(cells)
            height = max(height, *map(int, {row for _, row in cells}))
            width = max(width, *(column_index(c.decode()) + 1 for c in {c for c, _ in cells}))
        starts = set()
        for mark in book.marks:
            for found in mark.finditer(block):
                starts.add(block.rfind(b"<c ", max(0, found.start() - 300), found.start()))
                if mark.pattern in (rb"<f[ >/]", rb"<r>"):  # The cell may have no attributes.
                    starts.add(block.rfind(b"<c>", max(0, found.start() - 8), found.start()))
        for start in starts - {-1}:
            _read_cell(block, start, rows_before, book, appearance)
        _read_layout(block, appearance)
        rows_before += block.count(b"<row")
    refuse_far_cells(book.file, height, width, filled)


def refuse_far_cells(file: str, height: int, width: int, filled: int) -> None:
    """Refuse a worksheet whose `filled` cells lie too far apart to be laid out in memory."""
    if width > limits.COLUMNS or height * width > _SPARSE_CELLS + 20 * filled:
        raise Invalid(
            f"{file} has cells as far out as column {column_letter(width - 1)} and row "
            f"{height:,}, past the limit of {limits.COLUMNS:,} columns or with almost nothing "
            "between. Copy the table alone into a new workbook."
        )


def _cell_at(reference: str) -> Cell:
    found = _REFERENCE.fullmatch(reference)
    if not found:
        raise ValueError(reference)
    return int(found[2]) - 1, column_index(found[1])


def _counted_place(block: bytes, start: int, rows_before: int) -> Cell:
    """Return the place of a cell that does not name it, by counting those before it."""
    row_start = block.rfind(b"<row", 0, start)
    named = re.compile(rb'<row[^>]* r="(\d+)"').match(block, row_start)
    row = int(named[1]) - 1 if named else rows_before + block.count(b"<row", 0, row_start)
    return row, len(re.findall(rb"<c[ >/]", block[row_start:start]))


def _read_cell(
    block: bytes, start: int, rows_before: int, book: _Workbook, appearance: Appearance
) -> None:
    opened = block.find(b">", start)
    if block[opened - 1 : opened] == b"/":
        return
    given = dict(_ATTRIBUTE.findall(block[start:opened].decode()))
    content = block[opened + 1 : block.find(b"</c>", opened)]
    value = found[1].decode() if (found := re.search(rb"<v[^>/]*>([^<]*)", content)) else ""
    cell = _cell_at(given["r"]) if "r" in given else _counted_place(block, start, rows_before)
    if style := book.styles.get(given.get("s", "")):
        if style.code:
            appearance.formats[cell] = style.code
        if style.struck:
            appearance.struck.add(cell)
        if style.symbol_font:
            appearance.symbol_font.add(cell)
    kind = given.get("t", "n")
    if kind == "e" and given.get("vm", "").isdigit():
        appearance.spoilt[cell] = ""
        appearance.pictures[cell] = [book.picture_in_cell(int(given["vm"]))]
    elif kind == "e":
        appearance.spoilt[cell] = value or "#VALUE!"
    elif kind == "s" and value in book.styled_strings:
        appearance.add_runs(cell, book.styled_strings[value])
    elif kind == "inlineStr" and _STYLED.search(content):
        if runs := _styled_runs(next(stream_xml(BytesIO(content), book.file))):
            appearance.add_runs(cell, runs)
    elif b"<f" in content:
        is_empty = not value and (kind != "str" or b"<v" not in content) and b"<is" not in content
        if is_empty or (value == "0" and book.zero_is_placeholder):
            appearance.spoilt[cell] = UNCALCULATED


def _read_layout(block: bytes, appearance: Appearance) -> None:
    for first, last in re.findall(rb'<mergeCell ref="(\w+):(\w+)"', block):
        appearance.merged.append((_cell_at(first.decode()), _cell_at(last.decode())))
    if b'hidden="1"' in block or b'hidden="true"' in block:
        for tag, rest in re.findall(rb'<(row|col) ([^>]*hidden="(?:1|true)"[^>]*)', block):
            given = dict(_ATTRIBUTE.findall(rest.decode()))
            if tag == b"col":
                end = min(int(given.get("max", 0)), limits.COLUMNS)
                appearance.hidden_columns.update(range(max(int(given.get("min", 1)), 1) - 1, end))
            elif "r" in given:
                appearance.hidden_rows.add(int(given["r"]) - 1)


def _read_drawing(book: _Workbook, name: str, appearance: Appearance) -> None:
    links = related_parts(book.archive, name, book.file)
    drawing = book.part(name)
    appearance.has_unplaced_pictures |= drawing.find("{*}absoluteAnchor") is not None
    for anchor in drawing.iter("{*}oneCellAnchor", "{*}twoCellAnchor"):
        row, column = (int(anchor.findtext(f"{{*}}from/{{*}}{x}") or 0) for x in ("row", "col"))
        # A picture dropped a little too high starts in the row above the one that it fills.
        below = int(anchor.findtext("{*}to/{*}row") or row)
        into_first, into_last = (
            int(anchor.findtext(f"{{*}}{end}/{{*}}rowOff") or 0) for end in ("from", "to")
        )
        height = int(attribute(anchor.find(".//{*}xfrm/{*}ext"), "cy", "0"))
        if below == row + 1 and into_first and into_last > height / 2 > 0:
            row = below
        _, part = links.get(attribute(anchor.find("{*}pic//{*}blip"), "embed"), ("", ""))
        picture = book.archive.read(part) if part else b""
        appearance.pictures.setdefault((row, column), []).append(picture)
