"""The rows of an xlsx, xlsb, xls or ods workbook, as the text that its cells show."""

import datetime
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, repeat
from pathlib import Path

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
from graders.tables.archive import check_archive, has_part
from graders.tables.faults import PICTURE, STRUCK_OUT
from graders.tables.headings import listed
from graders.tables.styled_text import from_symbol_font, join_runs
from graders.tables.workbooks.appearance import Appearance, Cell
from graders.tables.workbooks.number_formats import (
    format_date,
    format_number,
    meant_number,
    plain_number,
)
from graders.tables.workbooks.ods import read_ods_appearance
from graders.tables.workbooks.xlsb import read_xlsb_appearance
from graders.tables.workbooks.xlsx import read_xlsx_appearance


@dataclass(frozen=True)
class Worksheet:
    """One worksheet. `shown` is filled as `rows` is read, with each display that differs."""

    name: str
    hidden: bool
    values: CalamineSheet
    appearance: Appearance
    details: bool
    shown: dict[Cell, str] = field(default_factory=dict)

    def rows(self) -> Iterator[list[str]]:
        """Yield the rows from cell A1 on. A cell merged downwards is repeated in each row."""
        look = self.appearance
        styled = defaultdict(set)
        kinds = (look.formats, look.displayed, look.runs, look.spoilt, look.struck)
        for number, column in chain(*kinds, look.symbol_font):
            styled[number].add(column)
        pictured = defaultdict(list)
        for (number, column), pictures in look.pictures.items():
            if any(pictures) and not self.details:
                pictured[number].append(column)
        merged_from = defaultdict(list)
        for (top, column), (bottom, _) in look.merged:
            merged_from[top].append((column, bottom))

        height, width = (size + 1 for size in self.values.end or (0, 0))
        beyond = max(styled, default=0) + 1 - height  # Formulas with no value may lie further out.
        carried: list[tuple[int, int, str]] = []
        headed: set[int] = set()
        for number, values in enumerate(chain(self.values.iter_rows(), repeat([], beyond))):
            indent = width - len(values)
            row = [""] * indent + [v if type(v) is str else _plain_text(v) for v in values]
            for column in styled.get(number, ()):
                row += [""] * (column + 1 - len(row))
                value = values[column - indent] if indent <= column < width else ""
                row[column] = self._styled_text((number, column), value, row[column])
            if (carried or pictured) and any(row):
                carried = [each for each in carried if each[1] >= number]
                for column, _, text in carried:
                    row += [""] * (column + 1 - len(row))
                    row[column] = row[column] or text
                for column in headed.intersection(pictured.get(number, ())):
                    row[column] = row[column] or PICTURE
            if pictured:
                headed.update(column for column in range(width) if row[column])
            carried += [(c, end, row[c]) for c, end in merged_from.get(number, ()) if c < len(row)]
            yield row

    def _styled_text(self, cell: Cell, value: object, text: str) -> str:
        look = self.appearance
        if cell in look.spoilt:
            return look.spoilt[cell]
        shown = text
        if runs := look.runs.get(cell):
            text, shown = join_runs(runs), join_runs(runs, latex=True)
        elif isinstance(value, float | int) and not isinstance(value, bool):
            shown = look.displayed.get(cell) or format_number(value, look.formats.get(cell, ""))
            text = meant_number(value, shown)
        elif isinstance(value, datetime.date | datetime.time):
            shown = look.displayed.get(cell) or format_date(value, look.formats.get(cell, ""))
        elif cell in look.symbol_font:
            text = shown = from_symbol_font(text)
        if cell in look.struck and text.strip():
            return text + STRUCK_OUT
        if shown and shown != text and (self.details or isinstance(value, float | int)):
            self.shown[cell] = shown.strip()
        return text


def read_worksheets(path: Path, names: Sequence[str], *, details: bool) -> list[Worksheet]:
    """Return the worksheets called `names`, or every worksheet if `names` is empty."""
    with _refusing_damage(path), path.open("rb") as file:
        # An archive is checked against the limits before its values are laid out in memory.
        appearances = _read_zipped_appearance(path, details) if file.read(2) == b"PK" else None
        file.seek(0)
        book = CalamineWorkbook.from_filelike(file)
        if appearances is None:
            from graders.tables.workbooks.xls import read_xls_appearance

            appearances = read_xls_appearance(path.read_bytes(), details)
        tabs = [tab for tab in book.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
        # Commas part several names, unless a worksheet has that very name.
        whole = {text for text in names if any(_same_name(tab.name, text) for tab in tabs)}
        names = [
            n.strip() for text in names for n in ([text] if text in whole else text.split(","))
        ]
        for name in names:
            if not any(_same_name(tab.name, name) for tab in tabs):
                raise NotFound(
                    f"{path.name} has no worksheet {name}. "
                    f"It has {listed([tab.name for tab in tabs])}.",
                    field="worksheet",
                )
        worksheets = []
        for tab in tabs:
            if names and not any(_same_name(tab.name, name) for name in names):
                continue
            if (values := book.get_sheet_by_name(tab.name)).start:
                hidden = tab.visible != SheetVisibleEnum.Visible
                appearance = appearances.get(tab.name, Appearance())
                worksheets.append(Worksheet(tab.name, hidden, values, appearance, details))
        return worksheets


def _read_zipped_appearance(path: Path, details: bool) -> dict[str, Appearance]:
    with zipfile.ZipFile(path) as archive:
        check_archive(archive, path.name, path.stat().st_size, limits.UNPACKED_BYTES)
        if has_part(archive, "word/document.xml"):
            raise Invalid(
                f"{path.name} is a Word document. Copy its table into a spreadsheet, and save "
                "that as xlsx or CSV."
            )
        if has_part(archive, "xl/workbook.bin"):
            return read_xlsb_appearance(archive, path.name, details)
        read = read_ods_appearance if has_part(archive, "content.xml") else read_xlsx_appearance
        return read(archive, path.name, details)


def _same_name(name: str, typed: str) -> bool:
    return name.strip().casefold() == typed.strip().casefold()


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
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


def _plain_text(value: object) -> str:
    match value:
        case bool():
            return "TRUE" if value else "FALSE"
        case float():
            return plain_number(value)
        case datetime.datetime():
            return value.isoformat(" ", "seconds")
        case _:
            return str(value)
