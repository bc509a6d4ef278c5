"""A question as it stands on a page: its numbers, marks, words, figure and options."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from markupsafe import Markup

from generators.question import Part, Question
from generators.typeset import to_html
from graders.items import Item
from graders.keys import LETTERS
from graders.marking.mark import short
from qbank.export.markup import run_in
from qbank.export.pdf.tabs import PAGE_WIDTH, html_width

NOT_ATTEMPTED = "Question not attempted"

_NUMBER, _MARKS, _INDENT, _LETTER = 42, 38, 28, 26  # as in questions.css
_LABEL = re.compile(r"(\d*)([a-z]*)\.?([a-z]*)")


@dataclass(frozen=True)
class Options:
    """`rows` of `columns` each. Rows that are `tabbed` hold no markup."""

    rows: tuple[tuple[Markup, ...], ...]
    columns: int
    width: int
    tabbed: bool


@dataclass(frozen=True)
class Block:
    """One numbered paragraph, with all that belongs under it. `depth` 1 is "(a)", 2 is "(i)"."""

    number: str
    words: Markup
    marks: str = ""
    depth: int = 0
    figure: str = ""
    prompt: Markup = Markup()  # noqa: RUF009
    part: Part | None = None
    options: Options | None = None
    several: bool = False


@dataclass(frozen=True)
class Placed:
    """A question, with the headings that open just above it."""

    question: Question
    blocks: list[Block]
    section: str = ""
    instructions: str = ""
    bundle: Block | None = None


def spell_label(label: str) -> str:
    """4a as 4(a), and 1a.ii as 1(a)(ii)."""
    if not (found := _LABEL.fullmatch(label)):
        return label
    return found[1] + "".join(f"({piece})" for piece in found.groups()[1:] if piece)


def total_marks(items: Iterable[Item]) -> Fraction:
    return sum((item.marks for item in items), Fraction(0))


def _options(texts: Sequence[str], depth: int, fifth_bubble: bool) -> Options | None:
    if not texts:
        return None
    room = PAGE_WIDTH - _NUMBER - _MARKS - _INDENT * depth
    cells = [to_html(text, "print", inline=True) for text in texts]
    widest = max(map(html_width, cells)) + _LETTER + 20
    across = (len(cells), 3 if len(cells) > 4 else 2, 2)
    columns = next((n for n in across if widest <= room // n), 1)
    lettered = [
        Markup(f"({letter})\u00a0\u00a0{cell}" if columns > 1 else f"({letter})\t{cell}")
        for letter, cell in zip(LETTERS + "G", [*cells, NOT_ATTEMPTED], strict=False)
    ]
    rows = [tuple(lettered[:-1][n : n + columns]) for n in range(0, len(cells), columns)]
    if fifth_bubble:
        rows.append((lettered[-1],))
    plain = not any("<" in cell or "\n" in cell or "\t" in cell for cell in cells)
    return Options(tuple(rows), columns, room // columns, plain and columns > 1)


def _asking(
    number: str, part: Part, depth: int, fifth_bubble: bool, text: str = "", figure: str = ""
) -> Block:
    item = part.item
    apart = bool(figure and text.strip())
    return Block(
        number,
        run_in(text) if apart else run_in(text, part.prompt),
        f"[{short(item.marks)}]",
        depth,
        figure,
        run_in(part.prompt) if apart else Markup(),
        part,
        _options(item.options, depth, fifth_bubble and item.type == "MCQ"),
        item.type == "MSQ",
    )


def bundle_of(question: Question) -> str:
    """The question of which this is one problem: 1 for 1a. Empty where it stands alone."""
    within = question.parts[0].item.within
    return within[0] if within and question.form != "linked" and within[0] != question.label else ""


def blocks(question: Question, *, fifth_bubble: bool = False) -> list[Block]:
    parts, text, figure = question.parts, question.text, question.figure
    if question.form == "linked":
        *others, last = (part.item.label for part in parts)
        heading = Markup("<b>Common data for questions {} and {}.</b> ").format(
            ", ".join(others), last
        )
        return [
            Block("", heading + run_in(text), figure=figure),
            *(_asking(f"Q.{part.item.label}", part, 0, fifth_bubble) for part in parts),
        ]
    bundle = bundle_of(question)
    depth = 1 if bundle else 0
    number = f"({question.label.removeprefix(bundle)})" if bundle else f"Q.{question.label}"
    if len(parts) == 1:
        return [_asking(number, parts[0], depth, fifth_bubble, text, figure)]
    marks = short(total_marks(part.item for part in parts))
    found = [Block(number, run_in(text), Markup("<b>[{}]</b>").format(marks), depth, figure)]
    for part in parts:
        letter = part.item.label.removeprefix(question.label).lstrip(".")
        found.append(_asking(f"({letter})", part, depth + 1, fifth_bubble))
    return found
