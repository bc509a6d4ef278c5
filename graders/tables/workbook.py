"""The rows of an xlsx, xls or ods workbook, as text."""

import datetime
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import IO

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from graders.errors import Invalid, NotFound
from graders.tables import limits
from graders.tables.headings import column_index, column_letter, listed

_FILLED = re.compile(rb' r="([A-Z]{1,7})(\d{1,10})"[^>/]*>')
_ERROR = re.compile(rb' r="([A-Z]{1,3})(\d{1,7})"[^>/]* t="e"')
_SPARSE_CELLS = 20_000_000  # the reader lays out every cell between the corners, filled or not


@dataclass(frozen=True)
class Worksheet:
    """One worksheet: its name, whether its tab is hidden, and its rows from cell A1 on."""

    name: str
    hidden: bool
    rows: Iterator[list[str]]


def read_worksheets(path: Path, names: Sequence[str]) -> list[Worksheet]:
    """Return the worksheets called `names`, or every worksheet if `names` is empty."""
    with _refusing(path), path.open("rb") as file:
        errors = _inspect(path) if zipfile.is_zipfile(path) else set()
        book = CalamineWorkbook.from_filelike(file)
        tabs = [tab for tab in book.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
        for name in names:
            if not any(_same(tab.name, name) for tab in tabs):
                raise NotFound(
                    f"{path.name} has no worksheet {name}. "
                    f"It has {listed([tab.name for tab in tabs])}.",
                    field="worksheet",
                )
        worksheets = []
        for tab in tabs:
            if names and not any(_same(tab.name, name) for name in names):
                continue
            if (sheet := book.get_sheet_by_name(tab.name)).start:
                part = f"sheet{book.sheet_names.index(tab.name) + 1}.xml"
                rows = _rows(sheet, {(row, column) for name, row, column in errors if name == part})
                worksheets.append(
                    Worksheet(tab.name, tab.visible != SheetVisibleEnum.Visible, rows)
                )
        return worksheets


def _same(name: str, typed: str) -> bool:
    return name.strip().casefold() == typed.strip().casefold()


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    damage = (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError)
    try:
        yield
    except PasswordError as error:
        raise Invalid(f"{path.name} has a password. Save a copy without one.") from error
    except BaseException as error:
        # The reader is written in Rust, and its panic is no Exception and cannot be imported.
        if not isinstance(error, damage) and type(error).__name__ != "PanicException":
            raise
        raise Invalid(
            f"{path.name} is damaged, or is not an xlsx, xls or ods workbook. "
            "Open it in a spreadsheet and save it again as xlsx or CSV."
        ) from error


def _inspect(path: Path) -> set[tuple[str, int, int]]:
    """Refuse a workbook that would fill the memory. Return where its error cells are.

    The reader shows #VALUE! as an empty cell, which would pass for a blank answer.
    """
    with zipfile.ZipFile(path) as archive:
        parts = archive.infolist()
        unpacked = sum(part.file_size for part in parts)
        limits.check_limit(path.name, unpacked, limits.UNPACKED_BYTES, "bytes when unpacked")
        if unpacked > 100_000_000:
            ratio = unpacked // path.stat().st_size
            limits.check_limit(path.name, ratio, 200, "times its own size when unpacked")
        errors = set()
        for part in parts:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", part.filename):
                with archive.open(part) as xml:
                    name = part.filename.rpartition("/")[2]
                    errors |= {(name, *cell) for cell in _inspect_worksheet(xml, path.name)}
        return errors


def _inspect_worksheet(xml: IO[bytes], file: str) -> list[tuple[int, int]]:
    filled = height = width = 0
    errors = []
    rest = b""
    while block := xml.read(1 << 20):
        block, _, rest = (rest[-1000:] + block).rpartition(b"<")
        if cells := _FILLED.findall(block):
            filled += len(cells)
            height = max(height, *map(int, {row for _, row in cells}))
            width = max(width, *(column_index(c.decode()) + 1 for c in {c for c, _ in cells}))
        if b't="e"' in block:
            errors += [(int(r) - 1, column_index(c.decode())) for c, r in _ERROR.findall(block)]
    if width > limits.COLUMNS or height * width > _SPARSE_CELLS + 20 * filled:
        raise Invalid(
            f"{file} has cells as far out as column {column_letter(width - 1)} and row "
            f"{height:,}, past the limit of {limits.COLUMNS:,} columns or with almost nothing "
            "between. Copy the table alone into a new workbook."
        )
    return errors


def _rows(sheet: CalamineSheet, errors: set[tuple[int, int]]) -> Iterator[list[str]]:
    width = sheet.end[1] + 1 if sheet.end else 0
    faulty = {row for row, _ in errors}
    for number, values in enumerate(sheet.iter_rows()):
        row = [""] * (width - len(values))
        row += [value if type(value) is str else _text(value) for value in values]
        if number in faulty:
            row = ["#VALUE!" if (number, n) in errors else cell for n, cell in enumerate(row)]
        yield row


def _text(value: object) -> str:
    match value:
        case bool():
            return "TRUE" if value else "FALSE"
        case float():
            shown = f"{value:.15g}"  # all the digits that a spreadsheet shows
            return f"{Decimal(shown):f}" if "e-0" in shown else shown
        case datetime.datetime():
            return value.isoformat(" ", "seconds")
        case _:
            return str(value)
