"""The one reader of tables: a CSV file or a workbook, as a grid of trimmed text."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from graders.errors import Invalid, NotFound
from graders.tables import limits
from graders.tables.cells import (
    Block,
    IrregularText,
    loose_rows,
    numbering,
    regular_blocks,
    row_blocks,
)
from graders.tables.headings import heading_score, listed
from graders.tables.stacked_headings import join_heading_rows
from graders.tables.text_file import DELIMITERS, encoding_name, find_delimiter, find_encoding

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOT_TABLES = {
    rb"%PDF-": "a PDF",
    rb"\x89PNG|\xff\xd8\xff|II\*\x00|MM\x00\*": "a picture",
    rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)": "a web page or XML",
    rb"\{\\rtf": "a word-processor document",
}
_EDGES = " \t\r\n\u00a0\u202f\u3000\u200b\u200e\u200f\u2060\ufeff\x1a"
# How spreadsheets are told that a cell is text: ="007", '007 and '=1+1.
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'('*[=+@\t\r-].*|\d+)""", re.DOTALL)
_HEADING_ROWS = 60


@dataclass(frozen=True, eq=False)
class Table:
    """A file's rows that hold anything. Each distinct text is kept once, in `texts`.

    `cells[i, j]` indexes `texts`, where 0 is the empty text. `rows[i]` is the row number that a
    spreadsheet shows, and `widths[i]` the number of cells that the file gave for that row.

    `worksheet` is the worksheet's name, or "" for a text file. `hidden` says that the worksheet's
    tab is hidden and the user did not ask for it by name. `hidden_rows` holds row numbers, as in
    `rows`, and `hidden_columns` holds column indexes: their cells are read like any other.

    `shown` and `pictures` go by row number and column index. `shown` has a number's display where
    that hides digits, as 0.33 does of 0.333333. A workbook that is read with `details` has there
    every display that differs from its text, and fills `pictures`. A picture that cannot be taken
    out is empty, and one in no cell is at row 0.
    """

    file: str
    how: str
    texts: NDArray[np.object_]
    cells: NDArray[np.int32]
    rows: NDArray[np.int64]
    widths: NDArray[np.int32]
    delimiter: str = ""
    worksheet: str = ""
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    shown: Mapping[tuple[int, int], str] = field(default_factory=dict)
    pictures: Mapping[tuple[int, int], Sequence[bytes]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def row(self, index: int) -> list[str]:
        return list(self.texts[self.cells[index]])

    def column(self, index: int) -> list[str]:
        return list(self.texts[self.cells[:, index]])

    def categorical(self, codes: NDArray[np.int32]) -> pd.Categorical:
        """Return a column of `cells`, with only the texts that it holds as its categories."""
        if len(codes) == 1:  # a browser test gives a file for each candidate, by the thousand
            return _one_cell(self.texts[codes[0]]).copy()
        local, used = pd.factorize(codes)
        categories = pd.Index(self.texts[used], dtype=object)
        return pd.Categorical.from_codes(local, categories, validate=False)

    def take(self, which: slice | NDArray[np.bool_]) -> "Table":
        return replace(
            self, cells=self.cells[which], rows=self.rows[which], widths=self.widths[which]
        )

    def place(self, index: int) -> str:
        return f"{self.file}, row {self.rows[index]}"

    def heading_row(self, score: Callable[[list[str]], int] = heading_score) -> int | None:
        """Return the index of the top row with the best score, or None if none scores at all."""
        scores = [score(self.row(n)) for n in range(min(len(self), _HEADING_ROWS))]
        return scores.index(max(scores)) if any(scores) else None

    def under(self, heading_row: int) -> "Table":
        """Return the rows below the headings, without the headings' repeats on later pages."""
        body = self.take(slice(heading_row + 1, None))
        headings = self.cells[heading_row]
        first = int((headings > 0).argmax())
        alike = np.flatnonzero(body.cells[:, first] == headings[first])
        repeats = alike[(body.cells[alike] == headings).all(axis=1)]
        return body.take(~np.isin(np.arange(len(body)), repeats)) if len(repeats) else body

    def misshapen(self, body: "Table", heading_row: int) -> dict[int, str]:
        """Return the cause for each row of `body` whose cells may lie under the wrong headings."""
        width = int(self.widths[heading_row])
        headed = int(max(np.flatnonzero(self.cells[heading_row]), default=width - 1)) + 1
        long = body.widths > width
        if long.all() and len(set(body.widths.tolist())) == 1:  # every row ends in a delimiter
            long = body.cells[:, width:].any(axis=1)  # type: ignore[assignment]
        mark = DELIMITERS.get(self.delimiter, "delimiter")
        return {
            int(n): f"the row has {body.widths[n]} cells and the headings have {width}; "
            + (
                f"put quotes round a cell that holds a {mark}"
                if long[n]
                else f"a {mark} is missing"
            )
            for n in np.flatnonzero(long | (body.widths < headed))
        }


@lru_cache(maxsize=4096)
def _one_cell(text: str) -> pd.Categorical:
    return pd.Categorical.from_codes([0], pd.Index([text], dtype=object))


@contextmanager
def opening(path: Path) -> Iterator[bytes]:
    """Give a file's first bytes. A file that is too large or cannot be read is refused."""
    try:
        if not path.is_file():
            cause = "is a folder, or is not an ordinary file" if path.exists() else "was not found"
            raise NotFound(f"{path} {cause}. Check the file's name.")
        limits.check_limit(path.name, path.stat().st_size, limits.FILE_BYTES, "bytes")
        with path.open("rb") as file:
            start = file.read(1024)
        yield start
    except OSError as error:
        raise Invalid(
            f"{path} cannot be read: {error.strerror}. Close it if another program has it open."
        ) from error


def read_tables(
    path: str | Path,
    *,
    worksheet: str | Sequence[str] | None = None,
    encoding: str | None = None,
    details: bool = False,
) -> list[Table]:
    """Return a table for each worksheet that holds anything, or the one table of a text file.

    The kind of file is told from its content, whatever its extension says. `worksheet` names the
    only worksheets to read. Without it, hidden worksheets are returned too, marked `hidden`.
    """
    path = Path(path)
    names = [worksheet] if isinstance(worksheet, str) and worksheet else list(worksheet or ())
    with opening(path) as start:
        for signature, kind in _NOT_TABLES.items():
            if re.match(signature, start):
                raise Invalid(f"{path.name} is {kind}. Save the table as CSV or xlsx.")
        if start.startswith(_WORKBOOKS):
            tables = _read_workbook(path, names, details)
        else:
            tables = [_read_text(path, encoding)]
    tables = [_with_one_heading_row(table) for table in tables if len(table)]
    if not tables:
        raise Invalid(f"{path.name} is empty. Check that it is the right file, and was saved.")
    return tables


def read_table(
    path: str | Path, *, worksheet: str | None = None, encoding: str | None = None
) -> Table:
    """Return one table of a file: of a workbook, the first visible worksheet that has headings."""
    tables = read_tables(path, worksheet=worksheet, encoding=encoding)
    tables = [table for table in tables if not table.hidden] or tables
    if len(tables) == 1:
        return tables[0]
    headed = (
        table
        for table in tables
        if table.heading_row(lambda row: heading_score(row) > 1) is not None
    )
    chosen = next(headed, tables[0])
    others = listed([table.worksheet for table in tables if table is not chosen])
    return replace(chosen, how=f"{chosen.how} (not read: {others})")


def _read_workbook(path: Path, names: list[str], details: bool) -> list[Table]:
    from graders.tables.workbooks.worksheets import read_worksheets

    tables = []
    for sheet in read_worksheets(path, names, details=details):
        numbers, look = numbering(), sheet.appearance
        how = f'workbook, worksheet "{sheet.name}"'
        table = _gather(path.name, how, row_blocks(sheet.rows(), numbers), numbers)
        pictures = {(row + 1, column): own for (row, column), own in look.pictures.items()}
        if look.has_unplaced_pictures:
            pictures[0, 0] = [b""]
        table = replace(
            table,
            worksheet=sheet.name,
            hidden=sheet.hidden and not names,
            hidden_rows=frozenset(row + 1 for row in look.hidden_rows),
            hidden_columns=frozenset(look.hidden_columns),
            shown={(row + 1, column): text for (row, column), text in sheet.shown.items()},
            pictures=pictures if details else {},
        )
        tables.append(table)
    return tables


def _with_one_heading_row(table: Table) -> Table:
    """Return the table with headings that take two rows joined in the lower of them."""
    top = table.heading_row()
    for upper in () if top is None else (top - 1, top):
        if not 0 <= upper < len(table) - 2:
            continue
        if joined := join_heading_rows(table.row(upper), table.row(upper + 1)):
            known = {text: code for code, text in enumerate(table.texts)}
            codes = [known.setdefault(text, len(known)) for text in joined]
            # Later pages repeat both rows. They become repeats of the joined row.
            for original in table.cells[upper : upper + 2].copy():
                first = int(np.flatnonzero(original)[0])
                alike = np.flatnonzero(table.cells[:, first] == original[first])
                table.cells[alike[(table.cells[alike] == original).all(axis=1)]] = codes
            table.widths[upper + 1] = table.widths[upper : upper + 2].max()
            table = replace(table, texts=np.array(list(known), dtype=object))
            return table.take(np.arange(len(table)) != upper)
    return table


def _read_text(path: Path, given: str | None) -> Table:
    encoding = find_encoding(path, given)
    codec = "utf-8-sig" if encoding == "utf-8" else encoding
    with path.open(encoding=codec, newline="") as file:
        start = file.read(100_000)
    declared = re.match(r'"?sep=([^\w\r\n"])"?[,;\t]*(?:[\r\n]|$)', start, re.IGNORECASE)
    delimiter = declared[1] if declared else find_delimiter(start)

    usual = encoding.startswith(("utf", "cp1252", "ascii"))
    doubt = "" if usual or given else " (a guess: if names look wrong, save it as CSV UTF-8)"

    def read(manner: Literal["regular", "strict", "loose"]) -> Table:
        numbers = numbering()
        with path.open(encoding=codec, newline="") as text:
            if declared:
                text.readline()
            if manner == "regular":
                blocks = regular_blocks(text, delimiter, numbers)
            else:
                rows = loose_rows(path.name, text, delimiter, strict=manner == "strict")
                blocks = row_blocks(rows, numbers)
            return _gather(path.name, f"{encoding_name(encoding)} text{doubt}", blocks, numbers)

    try:
        table = read("regular")
    except IrregularText:
        try:
            table = read("strict")
        except IrregularText:
            table = read("loose")
    named = f", {DELIMITERS.get(delimiter, delimiter)}-separated" * (table.cells.shape[1] > 1)
    rows = table.rows + bool(declared)
    return replace(table, how=table.how + named, rows=rows, delimiter=delimiter)


def _gather(file: str, how: str, source: Iterable[Block], codes: dict[str, int]) -> Table:
    """Lay out blocks of numbered cells as one grid, trimmed and without its empty rows."""
    blocks = []
    height = width = 0
    for flat, widths in source:
        height, width = height + len(widths), max(width, int(widths.max()))
        limits.check_limit(file, width, limits.COLUMNS, "columns")
        limits.check_limit(file, height * width, limits.CELLS, "cells")
        blocks.append((flat, widths))

    texts, trimmed = _trim(list(codes))
    codes.clear()
    grid = np.zeros((height, width), np.int32, order="F")
    all_widths, numbers = np.zeros(height, np.int32), np.zeros(height, np.int64)
    kept = seen = 0
    blocks.reverse()
    while blocks:
        flat, widths = blocks.pop()
        part = np.zeros((len(widths), width), np.int32)
        part[np.arange(width) < widths[:, None]] = flat if trimmed is None else trimmed[flat]
        filled = np.flatnonzero(part.any(axis=1))
        into = slice(kept, kept + len(filled))
        grid[into], all_widths[into], numbers[into] = (
            part[filled],
            widths[filled],
            filled + seen + 1,
        )
        kept, seen = into.stop, seen + len(widths)

    table = Table(file, how, texts, grid[:kept], numbers[:kept], all_widths[:kept])
    longest = max(texts, key=len)
    if len(longest) > limits.CELL_CHARACTERS:
        row = np.flatnonzero((table.cells == list(texts).index(longest)).any(axis=1))[0]
        place = table.place(int(row))
        limits.check_limit(place, len(longest), limits.CELL_CHARACTERS, "characters in a cell")
    return table


def _trim(raw: list[str]) -> tuple[NDArray[np.object_], NDArray[np.int32] | None]:
    """Return the distinct trimmed texts, and each raw text's index among them if any changed."""
    clean = [text.strip(_EDGES) for text in raw]
    joined = "\0".join(clean)
    if not joined.isascii() or any(mark in joined for mark in ("\0=", "\0'", "\r")):
        clean = [
            text if text.isascii() and text[:1] not in "='" and "\r" not in text else _tidy(text)
            for text in clean
        ]
    if clean == raw:
        return np.array(clean, dtype=object), None
    places, texts = pd.factorize(np.array(clean, dtype=object))
    return texts, places.astype(np.int32)


def _tidy(text: str) -> str:
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = (kept[1] or kept[2] or "").strip()
    if "\u00a0" in text:  # pasted from a web page; only between digits does it mean something
        text = re.sub(r"(?<!\d)\u00a0|\u00a0(?!\d)", " ", text)
    return unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text))
