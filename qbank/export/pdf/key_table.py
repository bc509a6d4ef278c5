"""The compact table of an answer key, in as few columns as bring it onto one page."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import ceil

from qbank.export.labels import format_marks
from qbank.export.outline import KeyRow
from qbank.export.pdf.tabs import PAGE_WIDTH, join_with_tabs, text_width

# The font size and these lengths, in CSS pixels, are the same as in questions.css.
_POINTS, _TAB, _GUTTER, _PADDING = 10, 12, 14, 8
_ROWS = 39  # This many rows fit on a page under the tallest heading.
_MAX_SECTIONS = 12


@dataclass(frozen=True)
class Row:
    """A question's row, or the heading of a section. `before` is the text before the key."""

    before: str = ""
    key: str = ""
    section: str = ""


@dataclass(frozen=True)
class KeyTable:
    """Each of `sheets` is a page of columns of rows. `common` says what all questions share."""

    heading: str
    sheets: tuple[tuple[tuple[Row, ...], ...], ...]
    width: int
    common: str


def _columns_before_key(items: Sequence[KeyRow]) -> dict[str, list[str]]:
    return {
        "Q": [item.label for item in items],
        "Type": [item.type for item in items],
        "Marks": [format_marks(item.marks) for item in items],
        "Wrong": [format_marks(-item.negative) for item in items],
    }


def _describe_common(same: dict[str, str]) -> str:
    words = {
        "Type": "type {}",
        "Marks": "{} mark" + "s" * (same.get("Marks") != "1"),
        "Wrong": "no negative marks" if same.get("Wrong") == "0" else "{} for a wrong answer",
    }
    return ", ".join(words[name].format(value) for name, value in same.items())


def _tab_stops_needed(texts: Sequence[str]) -> int:
    return ceil((max(text_width(text, _POINTS) for text in set(texts)) + 7) / _TAB)


def key_table(items: Sequence[KeyRow]) -> KeyTable:
    fields = _columns_before_key(items)
    same = {name: cells[0] for name, cells in fields.items() if name != "Q" and len(set(cells)) < 2}
    shown = {name: cells for name, cells in fields.items() if name not in same}
    stops = [_tab_stops_needed([name, *cells]) for name, cells in shown.items()]
    keys = [item.key + " *" * item.amended for item in items]
    # The key comes last, so that one long key wraps in place and leaves the columns as they are.
    lines = [
        join_with_tabs(cells, stops, _TAB, _POINTS) for cells in zip(*shown.values(), strict=True)
    ]
    rows = []
    runs = [(name, len(list(run))) for name, run in groupby(item.section for item in items)]
    questions = iter(zip(lines, keys, strict=True))
    for name, count in runs:
        if name and 1 < len(runs) <= _MAX_SECTIONS:
            rows.append(Row(section=name))
        rows += [Row(*next(questions)) for _ in range(count)]

    usual_key = sorted(text_width(key, _POINTS) for key in keys)[len(keys) * 9 // 10]
    needed = sum(stops) * _TAB + max(1.05 * usual_key, 28) + _PADDING + _GUTTER
    fitting = max(1, int((PAGE_WIDTH + _GUTTER) // needed))
    columns = min(fitting, max(ceil(len(rows) / (_ROWS - 5)), 2 if len(rows) > 5 else 1))
    sheets = []
    for start in range(0, len(rows), columns * _ROWS):
        sheet = rows[start : start + columns * _ROWS]
        depth = ceil(len(sheet) / columns)
        split = [sheet[n : n + depth] for n in range(0, len(sheet), depth)]
        for column, following in pairwise(split):
            if column[-1].section and len(column) > 1:
                following.insert(0, column.pop())
        sheets.append(tuple(map(tuple, split)))
    width = (PAGE_WIDTH + _GUTTER) // max(columns, min(fitting, 2)) - _GUTTER
    heading = join_with_tabs(list(shown), stops, _TAB, _POINTS) + "Key"
    return KeyTable(heading, tuple(sheets), width, _describe_common(same))
