"""Answers whose cell shows fewer digits than it holds. Either number may be the one meant."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

import pandas as pd

from graders.answers.numbers import split_quantity
from graders.sheets.sheet import Sheet
from graders.tables.faults import with_display
from graders.tables.table import Table


@lru_cache(maxsize=4096)
def _differ(stored: str, shown: str) -> bool:
    held, seen = ({value for value, _ in split_quantity(text)[0]} for text in (stored, shown))
    return bool(held and seen) and held.isdisjoint(seen)


def with_rounded_displays(sheet: Sheet, table: Table, columns: Mapping[str, int]) -> Sheet:
    """Return `sheet` with the display beside each answer that a format in `table` has rounded.

    `columns` gives each label's column, or under "" the one column that holds all the answers.
    """
    indexes = {row: index for index, row in enumerate(table.rows.tolist())} if table.shown else {}
    rounded, displays = set(), {}
    for (row, column), shown in table.shown.items():
        text = table.texts[table.cells[indexes[row], column]] if row in indexes else ""
        if _differ(text, shown):
            rounded.add(text)
            displays[row, column, text] = with_display(text, shown)
    if not rounded:
        return sheet
    answers = dict(sheet.answers)
    for at, (label, cells) in enumerate(sheet.answers.items()):
        if rounded.isdisjoint(cells.categories):
            continue
        texts = []
        for first, text in zip(sheet.rows.tolist(), cells, strict=True):
            row = own[at] if (own := sheet.answer_rows.get(first)) else first
            column = first - 1 if sheet.by_column else columns.get(label, columns.get("", -1))
            texts.append(displays.get((row, column, text), text))
        answers[label] = pd.Categorical(pd.Index(texts, dtype=object))
    return replace(sheet, answers=answers)
