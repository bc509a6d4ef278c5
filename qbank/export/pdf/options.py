"""Arranging a question's options in as many columns as fit across the page."""

from dataclasses import dataclass

from markupsafe import Markup

from generators.typeset import to_html
from qbank.export.outline import Block
from qbank.export.pdf.tabs import PAGE_WIDTH, html_width

# These lengths, in CSS pixels, are the same as in questions.css.
_NUMBER_WIDTH, _MARKS_WIDTH, _INDENT, _LETTER_WIDTH = 42, 38, 28, 26
_GAP_BETWEEN_OPTIONS = 20


@dataclass(frozen=True)
class OptionRows:
    """Each row has up to `columns` options, each `width` pixels wide.

    `tabbed` says that the options are plain text, so that tab stops can set the columns.
    """

    rows: tuple[tuple[Markup, ...], ...]
    columns: int
    width: int
    tabbed: bool


def arrange_options(block: Block) -> OptionRows:
    """Return the block's options in rows. "Question not attempted" has a row of its own."""
    room = PAGE_WIDTH - _NUMBER_WIDTH - _MARKS_WIDTH - _INDENT * block.depth
    cells = [to_html(option.text, "print", inline=True) for option in block.options]
    widest = max(map(html_width, cells)) + _LETTER_WIDTH + _GAP_BETWEEN_OPTIONS
    tried = (len(cells), 3 if len(cells) > 4 else 2, 2)
    columns = next((count for count in tried if widest <= room // count), 1)
    space = "\u00a0\u00a0" if columns > 1 else "\t"
    lettered = [
        Markup(f"({option.letter}){space}{cell}")
        for option, cell in zip(block.options, cells, strict=True)
    ]
    rows = [tuple(lettered[n : n + columns]) for n in range(0, len(cells), columns)]
    if extra := block.not_attempted:
        rows.append((Markup("({}){}{}").format(extra.letter, space, extra.text),))
    plain = not any("<" in cell or "\n" in cell or "\t" in cell for cell in cells)
    return OptionRows(tuple(rows), columns, room // columns, plain and columns > 1)
