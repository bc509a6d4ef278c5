"""Split a file into cells, and number each distinct text, so that a cell costs four bytes."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, count, islice
from typing import TextIO, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from graders.errors import Invalid
from graders.tables import limits

Block: TypeAlias = tuple[NDArray[np.int32], NDArray[np.int32]]
"""Some rows: the numbers of their cells' texts, end to end, and each row's count of cells."""

_QUOTED = re.compile(r'"((?:[^"]|"")*+)"\r?')
_FIRST_BYTES = np.array([(1 << 8 * n) - 1 for n in range(9)] + [0], np.uint64)
_BLOCK = 1 << 19


class IrregularText(Exception):
    """Quotes or line ends that need a more forgiving reader."""


def numbering() -> defaultdict[str, int]:
    """Return a dictionary that gives each new text the next number. The empty text is 0."""
    return defaultdict(count(1).__next__, {"": 0})


def row_blocks(rows: Iterable[list[str]], numbers: defaultdict[str, int]) -> Iterator[Block]:
    rows = iter(rows)
    while block := list(islice(rows, 256)):
        widths = np.fromiter(map(len, block), np.int32, len(block))
        cells = map(numbers.__getitem__, chain.from_iterable(block))
        yield np.fromiter(cells, np.int32, int(widths.sum())), widths


def loose_rows(file: str, text: TextIO, delimiter: str, strict: bool) -> Iterator[list[str]]:
    """Yield the rows of a file typed by hand. Unless `strict`, text may follow a closing quote."""
    number = 0
    try:
        for row in csv.reader(text, delimiter=delimiter, strict=strict, skipinitialspace=True):
            # Loose quoting is safe only while no cell swallows the rows after it.
            if not strict and any("\n" in cell or "\r" in cell for cell in row):
                raise csv.Error
            number += 1
            yield row
    except csv.Error as error:
        if strict and "expected after" in str(error):
            raise IrregularText from error
        raise Invalid(
            f'{file}, row {number + 1}: a quotation mark (") is never closed, or a cell is past '
            f"the limit of {limits.CELL_CHARACTERS:,} characters. Correct that row."
        ) from error


def regular_blocks(text: TextIO, delimiter: str, numbers: defaultdict[str, int]) -> Iterator[Block]:
    """Yield blocks of rows from CSV as programs write it. docs/speed.md has the gain over `csv`."""
    if not delimiter.isascii():
        raise IrregularText
    while block := text.read(_BLOCK):
        lines = [block, text.readline()]
        if (block.count('"') + lines[1].count('"')) % 2:  # the block ends inside a quoted cell
            for line in islice(text, 1000):
                lines.append(line)
                if line.count('"') % 2:
                    break
            else:
                raise IrregularText
        data = "".join(lines).encode(errors="replace")
        if b"\r" in data and data.count(b"\r") != data.count(b"\r\n"):
            raise IrregularText
        yield split_lines(data if data.endswith(b"\n") else data + b"\n", delimiter, numbers)


def split_lines(
    data: bytes, delimiter: str, numbers: defaultdict[str, int], *, quoting: bool = True
) -> Block:
    """Split whole lines of UTF-8 with no NUL into cells. Without `quoting`, a quote is a letter."""
    octets = np.frombuffer(data + bytes(8), np.uint8)
    breaks = (octets == ord(delimiter)) | (octets == ord("\n"))
    quoted = quoting and b'"' in data
    if quoted:
        breaks &= ~np.logical_xor.accumulate(octets == ord('"'))
    ends = np.flatnonzero(breaks)
    starts = np.concatenate(([0], ends[:-1] + 1))
    lengths = ends - starts
    widths = np.diff(np.flatnonzero(octets[ends] == ord("\n")), prepend=-1)

    def number_cells(cells: list[bytes]) -> NDArray[np.int32]:
        texts = b"\0".join(cells).decode().split("\0") if cells else []
        if quoted:
            texts = [_remove_quotes(text) if '"' in text else text for text in texts]
        return np.fromiter(map(numbers.__getitem__, texts), np.int32, len(texts))

    # Nearly every answer fits in eight bytes, so it is told from the others as one integer.
    words = np.ndarray((len(data),), "<u8", octets, strides=(1,))
    short, distinct = pd.factorize(words[starts] & _FIRST_BYTES.take(lengths, mode="clip"))
    cells = number_cells(distinct.astype("<u8").view("S8").tolist())[short]
    long = np.flatnonzero(lengths > 8)
    spans = zip(starts[long].tolist(), ends[long].tolist(), strict=True)
    cells[long] = number_cells([data[start:end] for start, end in spans])
    return cells, widths.astype(np.int32)


def _remove_quotes(cell: str) -> str:
    if found := _QUOTED.fullmatch(cell):
        return found[1].replace('""', '"')
    raise IrregularText
