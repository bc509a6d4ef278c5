"""The rows of an xlsx, xls or ods workbook, as text."""

import datetime
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import islice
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

from graders.errors import QbankError
from graders.tables import limits
from graders.tables.headings import column_index, column_letter, heading_score, listed

_FILLED = re.compile(rb' r="([A-Z]{1,7})(\d{1,10})"[^>/]*>')
_ERROR = re.compile(rb' r="([A-Z]{1,3})(\d{1,7})"[^>/]* t="e"')
_SPARSE_CELLS = 20_000_000  # the reader lays out every cell between the corners, filled or not


def read_workbook(path: Path, worksheet: str | None) -> tuple[Iterator[list[str]], str]:
    """The rows from row 1 and column A, and the words that say which worksheet they are."""
    with _refusing(path), path.open("rb") as file:
        errors = _inspect(path) if zipfile.is_zipfile(path) else set()
        book = CalamineWorkbook.from_filelike(file)
        names = [
            sheet.name
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
            and (worksheet or sheet.visible == SheetVisibleEnum.Visible)
        ]
        wanted = [name for name in names if not worksheet or _same(name, worksheet)]
        if worksheet and not wanted:
            raise QbankError(f"{path.name} has no worksheet {worksheet}. It has {listed(names)}.")
        sheets = [sheet for name in wanted if (sheet := book.get_sheet_by_name(name)).start]
        if not sheets:
            return iter(()), "workbook"
        chosen = next((sheet for sheet in sheets if _has_headings(sheet)), sheets[0])
        part = f"sheet{book.sheet_names.index(chosen.name) + 1}.xml"
    how = f'workbook, worksheet "{chosen.name}"'
    if others := [sheet.name for sheet in sheets if sheet is not chosen]:
        how += f" (not read: {listed(others)})"
    return _rows(chosen, {(row, column) for name, row, column in errors if name == part}), how


def _same(name: str, typed: str) -> bool:
    return name.strip().casefold() == typed.strip().casefold()


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    damage = (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError)
    try:
        yield
    except PasswordError as error:
        raise QbankError(f"{path.name} has a password. Save a copy without one.") from error
    except BaseException as error:
        # The reader is written in Rust, and its panic is no Exception and cannot be imported.
        if not isinstance(error, damage) and type(error).__name__ != "PanicException":
            raise
        raise QbankError(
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
        raise QbankError(
            f"{file} has cells as far out as column {column_letter(width - 1)} and row "
            f"{height:,}, past the limit of {limits.COLUMNS:,} columns or with almost nothing "
            "between. Copy the table alone into a new workbook."
        )
    return errors


def _has_headings(sheet: CalamineSheet) -> bool:
    return any(heading_score(row) > 1 for row in islice(_rows(sheet, set()), 30))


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
