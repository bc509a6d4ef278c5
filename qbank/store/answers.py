"""A candidate's answers as one line of text: the cells as typed, with a tab between them."""

import re
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from graders.tables.cells import numbering, split_lines

_ESCAPES = {"\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r", "\0": "\\0"}
_ESCAPE = str.maketrans(_ESCAPES)
_UNESCAPE = {escaped: plain for plain, escaped in _ESCAPES.items()}
_ESCAPED = re.compile(r"\\[\\tnr0]")
_BLOCK = 20_000  # rows at a time, which keeps memory flat
_SPLIT_AT_ONCE = 5_000  # rows, whose bytes then stay in the processor's cache


def _escape_cells(cells: list[str]) -> list[str]:
    """Escape the characters that separate cells in a stored row."""
    joined = "".join(cells)
    if any(special in joined for special in _ESCAPES):
        return [cell.translate(_ESCAPE) for cell in cells]
    return cells


def _unescape_cell(cell: str) -> str:
    return _ESCAPED.sub(lambda found: _UNESCAPE[found[0]], cell) if "\\" in cell else cell


def join_rows(columns: Sequence[pd.Categorical]) -> Iterator[str]:
    """Yield a stored line for each row of `columns`."""
    cells = [
        np.array(_escape_cells(column.categories.tolist()), dtype=object) for column in columns
    ]
    for start in range(0, len(columns[0]), _BLOCK):
        block = [
            texts[column.codes[start : start + _BLOCK]].tolist()
            for texts, column in zip(cells, columns, strict=True)
        ]
        yield from map("\t".join, zip(*block, strict=True))


def join_row(cells: list[str]) -> str:
    return "\t".join(_escape_cells(cells))


def split_row(line: str) -> list[str]:
    return [_unescape_cell(cell) for cell in line.split("\t")]


def split_rows(lines: Sequence[str]) -> Iterator[tuple[np.ndarray, list[str]]]:
    """Yield each column of `lines`, which are of one width, as codes into its distinct cells."""
    numbers = numbering()
    grid = np.empty((len(lines), lines[0].count("\t") + 1), np.int32, order="F")
    for start in range(0, len(lines), _SPLIT_AT_ONCE):
        rows = slice(start, start + _SPLIT_AT_ONCE)
        data = ("\n".join(lines[rows]) + "\n").encode()
        cells, widths = split_lines(data, "\t", numbers, quoting=False)
        grid[rows] = cells.reshape(len(widths), grid.shape[1])
    texts = np.array([_unescape_cell(cell) for cell in numbers], dtype=object)
    for column in grid.T:
        codes, used = pd.factorize(column)
        yield codes, texts[used].tolist()
