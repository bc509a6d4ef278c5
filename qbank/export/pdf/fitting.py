"""Fitting questions to pages, so that no page is left a third empty.

An engine moves whatever must stay together to the next page, and leaves a gap of up to its height.
So every such piece is kept under a third of a page: a figure is made smaller, or set beside its
text, and figure options share one row. Heights are estimated, so that a page is laid out only once
and both engines get the same HTML. Lengths are CSS pixels.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product, zip_longest
from math import ceil

from generators.typeset import to_html
from qbank.export.outline import OutlinedSection
from qbank.export.pdf.options import arrange_options, room_for
from qbank.export.pdf.tabs import html_width
from qbank.export.question_outline import Block, OutlinedQuestion

_MM = 96 / 25.4
_MAX_PIECE = 81 * _MM  # A third of the room on a page is 87 mm, and estimates can be low.
_MIN_ON_LAST_PAGE = 38 * _MM
_LINE, _ABOVE_BLOCK, _AROUND_FIGURE = 19.4, 12, 14
_HEADING, _END_MARK, _START_OF_SOLUTION = 46, 38, 48
_UNKNOWN_FIGURE = (0.0, 62 * _MM)
_MIN_COLUMN, _GUTTER, _OPTION_GAP = 60 * _MM, 16, 8
# Each scale of a figure, with how unwelcome it is.
_SCALES = {1.0: 0, 0.9: 1, 0.82: 3, 0.75: 7}
_COST_OF_BESIDE = 2
_SMALLEST_LABEL = 6.95 * 4 / 3  # Labels of 7 pt still survive a photocopier.
_CELL_PADDING = 19

_SVG_SIZE = re.compile(r'(<svg[^>]*? )width="(\d+\.?\d*)mm" height="(\d+\.?\d*)mm"(?= viewBox=)')
_VIEW_WIDTH = re.compile(r' viewBox="\S+ \S+ ([1-9]\d*\.?\d*) ')
_FONT_SIZE = re.compile(r'font-size="(\d+\.?\d*)"')
_CELL = re.compile(r"<t[hd]\b[^>]*>(.*?)</t[hd]>")
_LINE_END = re.compile(r'</p>|</li>|</tr>|<br ?/?>|(?=<span class="display)')
_FORMULA = re.compile(r"\$+([^$]+)\$+")


@dataclass(frozen=True)
class Fitted:
    """A block, with its figures at the size to print, and how to set it.

    With a `column`, the text is that wide and the figure stands beside it. `in_one_row` is for
    options that are figures. A `running` block may break within its text.
    """

    block: Block
    column: int = 0
    options_in_column: bool = False
    in_one_row: bool = False
    running: bool = False
    stays_with_next: bool = False

    @property
    def column_percent(self) -> int:
        return 100 * self.column // room_for(self.block)


FittedQuestion = tuple[OutlinedQuestion, list[Fitted]]


def _size(figure: str) -> tuple[float, float]:
    """Return a figure's width and height. A teacher's own picture has width 0, for unknown."""
    if found := _SVG_SIZE.match(figure):
        return float(found[2]) * _MM, float(found[3]) * _MM
    return _UNKNOWN_FIGURE if figure else (0, 0)


def _scales(figure: str) -> dict[float, int]:
    """Return the scales at which a figure's labels can be read, each with its cost."""
    width, view = _size(figure)[0], _VIEW_WIDTH.search(figure, 0, 300)
    if not (width and view):
        return {1.0: 0}
    if "<text" not in figure:
        return _SCALES
    sizes = {float(size) * width / float(view[1]) for size in _FONT_SIZE.findall(figure)}
    # Anything smaller is a subscript.
    least = min((size for size in sizes if size >= _SMALLEST_LABEL), default=_SMALLEST_LABEL)
    return {scale: cost for scale, cost in _SCALES.items() if least * scale >= _SMALLEST_LABEL}


def _scaled(figure: str, scale: float) -> str:
    """Return a figure at `scale`. A teacher's own picture is left as it is."""
    if scale == 1 or not (found := _SVG_SIZE.match(figure)):
        return figure
    width, height = (float(side) * scale for side in found.group(2, 3))
    return f'{found[1]}width="{width:.1f}mm" height="{height:.1f}mm"{figure[found.end() :]}'


def fit_figure(figure: str) -> str:
    """Return a figure that stands alone, as in a solution, made smaller if it is too tall."""
    room, height = _MAX_PIECE - _AROUND_FIGURE, _size(figure)[1]
    return _scaled(figure, max(min(_scales(figure)), room / height)) if height > room else figure


def _text_height(text: str, width: float) -> float:
    if not text.strip():
        return 0
    html = to_html(text, "print")
    pieces = (piece for piece in _LINE_END.split(html) if piece.strip())
    # Lines end short of the margin, by about half a word.
    lines = sum(ceil(html_width(piece) / (width - 25)) for piece in pieces)
    rows, fractions = html.count('class="row"'), min(lines, html.count('class="f'))
    spaces = 4 * (html.count("<p>") - 1 + html.count("<tr>")) + 12 * html.count("<table>")
    return (lines + rows) * _LINE + 12 * (fractions + html.count('class="display')) + spaces


def _options_height(fitted: Fitted) -> float:
    block = fitted.block
    if not block.options:
        return 0
    if block.options[0].figure:
        tallest = max(_size(option.figure)[1] for option in block.options) + 10
        rows = tallest + _LINE if fitted.in_one_row else tallest * ceil(len(block.options) / 2)
        return rows + _LINE * bool(block.not_attempted)
    width = fitted.column if fitted.options_in_column else room_for(block)
    arranged = arrange_options(block, width)
    if arranged.columns == 1:
        return sum(_text_height(option.text, width - 26) + 2 for option in block.options)
    has_fractions = any('class="f' in cell for row in arranged.rows for cell in row)
    return len(arranged.rows) * (_LINE + 3 + 14 * has_fractions)


def _height(fitted: Fitted) -> float:
    """Estimate the height of a block, or of the end of a running one, which must stay together."""
    block, width = fitted.block, fitted.column or room_for(fitted.block)
    figure = _size(block.figure)[1] + _AROUND_FIGURE * bool(block.figure)
    options, note = _options_height(fitted), _LINE * bool(block.note)
    if not fitted.column:
        text = _text_height(f"{block.lead} {block.text}".strip(), width)
        if fitted.running:  # The last two lines stay with the figure, or else a whole table.
            last = block.text.strip().rpartition("\n\n")[2]
            text = _text_height(last, width) if last.startswith("|") else min(text, 2 * _LINE)
        return _ABOVE_BLOCK + text + figure + _text_height(block.prompt, width) + note + options
    words = _text_height(f"{block.lead} {block.text}\n\n{block.prompt}".strip(), width) + note
    if fitted.options_in_column:
        return _ABOVE_BLOCK + max(words + options, figure)
    return _ABOVE_BLOCK + max(words, figure) + options


def _table_width(text: str) -> float:
    rows = [_CELL.findall(row) for row in to_html(text, "print").split("<tr>")]
    columns = zip_longest(*rows, fillvalue="")
    return sum(1.1 * max(map(html_width, cells)) + _CELL_PADDING for cells in columns)


def _fits_column(block: Block, column: int) -> bool:
    """Return whether the block's words can wrap within `column`. A table or formula may not."""
    texts = (block.text, block.prompt, *(option.text for option in block.options))
    if any(_table_width(text) > column for text in texts[:2]):
        return False
    formulas = (found[0] for text in texts for found in _FORMULA.finditer(text))
    return all(html_width(to_html(each, "print", inline=True)) < column - 50 for each in formulas)


def _figure_layouts(block: Block) -> Iterator[tuple[int, str, int]]:
    """Yield each way to set a block's figure: its cost, the figure, and the column of text or 0."""
    width = _size(block.figure)[0]
    for scale, cost in _scales(block.figure).items():
        figure, column = (
            _scaled(block.figure, scale),
            int(room_for(block) - width * scale - _GUTTER),
        )
        yield cost, figure, 0
        if width and column >= _MIN_COLUMN:
            yield cost + _COST_OF_BESIDE, figure, column


def _option_layouts(block: Block) -> Iterator[tuple[int, float, bool]]:
    """Yield each way to set figure options: its cost, their scale, and whether in one row."""
    widths = [_size(option.figure)[0] for option in block.options]
    if not (widths and all(widths)):
        yield 0, 1, False
        return
    for scale, cost in min((_scales(option.figure) for option in block.options), key=len).items():
        if len(widths) == 4 and max(widths) * scale + _OPTION_GAP <= room_for(block, True) / 4:
            yield cost, scale, True
        yield cost, scale, False


def _layouts(block: Block) -> Iterator[Fitted]:
    """Yield the ways to set a block, the most welcome first."""
    pairs = sorted(
        product(_figure_layouts(block), _option_layouts(block)), key=lambda p: p[0][0] + p[1][0]
    )
    for (_, figure, column), (_, scale, in_one_row) in pairs:
        if column and not _fits_column(block, column):
            continue
        options = tuple(replace(o, figure=_scaled(o.figure, scale)) for o in block.options)
        sized = replace(block, figure=figure, options=options)
        if column and options and not options[0].figure:
            yield Fitted(sized, column, options_in_column=True)
        yield Fitted(sized, column, in_one_row=in_one_row)


def _fit(block: Block, above: float, below: float, may_break: bool) -> Fitted:
    """Return the best way to set a block.

    `above` is the height of the headings that stay with the block, and `below` that of what should
    follow on the same page. Only if the block `may_break` is it parted from that, or within itself.
    """
    tried = []
    for fitted in _layouts(block):
        tried.append((_height(fitted), fitted))
        if above + tried[-1][0] + below <= _MAX_PIECE:
            return replace(fitted, stays_with_next=below > 0)
    if may_break:
        for height, fitted in tried:
            if above + height <= _MAX_PIECE:
                return fitted
        ends = [replace(fitted, running=True) for _, fitted in tried if not fitted.column]
        for after, fitted in product((below, 0), ends):
            if _height(fitted) + after <= _MAX_PIECE:
                return replace(fitted, stays_with_next=after > 0)
        tried += [(_height(fitted), fitted) for fitted in ends]
        below = 0
    _, fitted = min(tried, key=lambda pair: pair[0])
    return replace(fitted, stays_with_next=below > 0)


def _fit_question(question: OutlinedQuestion, above: float, below: float) -> list[Fitted]:
    """Fit a question's blocks. A stem stays with its first part, and linked questions together."""
    first, *others = question.blocks
    form = question.source.form
    parts = [Fitted(block, stays_with_next=below > 0 and block is others[-1]) for block in others]
    if form == "linked":
        below += sum(map(_height, parts))
    elif others:
        below = _height(parts[0]) + below * (len(others) == 1)
    may_break = form in ("long", "written")
    if not (may_break or first.figure or any(option.figure for option in first.options)):
        return [Fitted(first, stays_with_next=below > 0), *parts]
    return [_fit(first, above, below, may_break), *parts]


def _fill_last_page(questions: Sequence[FittedQuestion]) -> None:
    """Keep the last few blocks of a paper together, so that no page holds only a line or two."""
    height = float(_END_MARK)
    places = [(blocks, at) for _, blocks in questions for at in range(len(blocks))]
    for count, (blocks, at) in enumerate(reversed(places)):
        if height >= _MIN_ON_LAST_PAGE:
            return
        height += _height(blocks[at])
        if count and height > _MAX_PIECE:
            return
        blocks[at] = replace(blocks[at], stays_with_next=True)


def fit_sections(
    sections: Sequence[OutlinedSection], solved: bool = False
) -> list[tuple[OutlinedSection, list[FittedQuestion]]]:
    """Return each section with its questions fitted. If `solved`, a solution follows each one."""
    fitted = []
    for section in sections:
        questions = []
        for at, question in enumerate(section.questions):
            above = (_ABOVE_BLOCK + _LINE) * bool(question.opening)
            if at == 0:
                above += _HEADING * bool(section.name) + _LINE * bool(section.instructions)
            is_last = section is sections[-1] and question is section.questions[-1]
            below = _START_OF_SOLUTION if solved else _END_MARK * is_last
            questions.append((question, _fit_question(question, above, below)))
        fitted.append((section, questions))
    if fitted and not solved:
        _fill_last_page(fitted[-1][1])
    return fitted
