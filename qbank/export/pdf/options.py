"""Fitting a question to the page's width: its number, and the columns of its options."""

from dataclasses import dataclass
from math import ceil

from markupsafe import Markup

from generators.typeset import to_html
from qbank.export.pdf.tabs import PAGE_WIDTH, html_width, text_width
from qbank.export.question_outline import Block

# These lengths, in CSS pixels, are the same as in questions.css.
_NUMBER_WIDTH, _MARKS_WIDTH, _INDENT, _LETTER_WIDTH = 42, 38, 28, 26
_OUTCOMES_WIDTH = 84
_GAP_BETWEEN_OPTIONS, _GAP_AFTER_NUMBER = 20, 5


@dataclass(frozen=True)
class OptionRows:
    """Each row has up to `columns` options, each `width` pixels wide.

    `tabbed` says that the options are plain text, so that tab stops can set the columns.
    """

    rows: tuple[tuple[Markup, ...], ...]
    columns: int
    width: int
    tabbed: bool


def room_for(block: Block, under_marks: bool = False) -> int:
    """Return the width of a block's text, or with `under_marks` the width up to the margin."""
    marks = _MARKS_WIDTH + _OUTCOMES_WIDTH * bool(block.outcome_and_bloom)
    return PAGE_WIDTH - _NUMBER_WIDTH - _INDENT * block.depth - (0 if under_marks else marks)


def arrange_options(block: Block, room: int = 0) -> OptionRows:
    """Return the block's options in rows, as wide as `room` or else as the page allows.

    "Question not attempted" has a row of its own.
    """
    room = room or room_for(block, under_marks=True) - _MARKS_WIDTH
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


def hang_number(block: Block) -> Markup:
    """Return the style for a part's number that is too wide for its margin, such as (viii).

    The number then starts further left, and the text after it keeps its indent.
    """
    width = ceil(text_width(block.number)) + _GAP_AFTER_NUMBER
    if block.depth == 0 or width <= _INDENT:
        return Markup()
    return Markup(f' style="margin-left:-{width}px;display:inline-block;width:{width}px"')
