"""The one CSV writer: UTF-8 with a byte-order mark, so that Excel shows Hindi, and text that a
spreadsheet would run as a formula guarded by a leading apostrophe."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from qbank.files import Batch

Cell = str | int | float | None

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NUMBER = r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?"
# Negative numbers, dashes for a blank and keys such as -0.06 to -0.05 call nothing.
_HARMLESS = re.compile(rf"-+|{_NUMBER}(?: (?:to|OR) {_NUMBER})*")
_QUOTED = re.compile(r'[",;\t\r\n]')  # Excel splits at semicolons in some countries
_NOT_PLAIN = re.compile(r"""[",;\t\r\n]|\0['=+\-@]""")
_ROWS_AT_ONCE = 20_000


def field(cell: Cell) -> str:
    """A cell as it stands in the file."""
    if not isinstance(cell, str):
        return "" if cell is None else str(cell)
    if _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell):
        cell = "'" + cell
    return '"' + cell.replace('"', '""') + '"' if _QUOTED.search(cell) else cell


def fields(texts: Sequence[str]) -> Sequence[str]:
    """`field` of each text, at the cost of one search where none needs care."""
    return [field(text) for text in texts] if _NOT_PLAIN.search("\0" + "\0".join(texts)) else texts


def encoded(header: Sequence[str], rows: Iterable[Iterable[str]]) -> Iterator[bytes]:
    """The file in pieces, from rows whose cells have already been through `field`."""
    yield ("\ufeff" + ",".join(fields(header)) + "\r\n").encode(errors="replace")
    lines = map(",".join, rows)
    while piece := list(islice(lines, _ROWS_AT_ONCE)):
        yield ("\r\n".join(piece) + "\r\n").encode(errors="replace")


def csv_bytes(header: Sequence[str], rows: Iterable[Iterable[Cell]]) -> bytes:
    """A whole file, for `Batch.write`."""
    return b"".join(encoded(header, (map(field, row) for row in rows)))


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Iterable[Cell]]) -> Path:
    """Writes one file, whole or not at all."""
    with Batch() as batch:
        return batch.write(path, csv_bytes(header, rows))
