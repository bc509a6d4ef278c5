"""A paper as the screens that a candidate steps through. Nothing here tells of the key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from markupsafe import Markup

from generators.typeset import to_html, to_plain
from graders.items import Item, Rules
from graders.marking.mark import marks_words, short
from qbank.export.browser.wrapping import let_formulas_wrap
from qbank.export.markup import picture_url
from qbank.export.outline import Outline
from qbank.export.question_outline import Block, Option, OutlinedQuestion

Entry = Literal["radio", "checkbox", "number", "text"]

_LETTERED = re.compile(r"\W*([A-Fa-f]\W*){1,6}")
_ASKS_FOR_SKETCH = re.compile(
    r"\b(sketch(es)?|draw|plot|(neat|labelled) diagrams?)\b", re.IGNORECASE
)
_NO_SKETCH = "You cannot draw here. Describe in words what your sketch would show."
_KINDS = {"LONG": "Long answer", "WRITTEN": "Written"}


@dataclass(frozen=True)
class Field:
    """Where one item is answered. `heading` is empty unless the screen has several.

    `lettered` says that an option's own text is a letter, so that a bare B could mean either.
    """

    label: str
    entry: Entry
    heading: str
    marks: str
    prompt: Markup
    options: tuple[tuple[str, Markup], ...]
    lettered: bool
    unit: str
    note: str
    item: Item


@dataclass(frozen=True)
class Screen:
    """One question as it is shown, with a field for each of its parts."""

    label: str
    section: str
    kind: str
    marks: str
    negative: str
    notes: tuple[str, ...]
    text: Markup
    figure: str
    fields: tuple[Field, ...]


def typeset(markdown: str, *, inline: bool = False) -> Markup:
    """Return Markdown as HTML, with MathML formulas that can wrap on a phone."""
    return Markup(let_formulas_wrap(to_html(markdown, "mathml", inline=inline)))


def fifth_letter(item: Item, rules: Rules) -> str:
    """Return the letter of the option that means "not attempted", or "" if there is none."""
    return "E" if rules.fifth_bubble and item.type == "MCQ" and len(item.options) < 5 else ""


@lru_cache(maxsize=4096)
def _is_lettered(option: str) -> bool:
    return bool(_LETTERED.fullmatch(to_plain(option)))


def has_lettered_options(item: Item) -> bool:
    """Return whether an option's own text is a letter, so that a bare B could mean either."""
    return any(map(_is_lettered, item.options))


def item_of(block: Block) -> Item:
    """Return the item of a block that asks something."""
    assert block.part
    return block.part.item


def _show_option(option: Option) -> Markup:
    if not option.figure:
        return typeset(option.text, inline=True)
    picture = Markup('<img class="figure" src="{}" alt="Option {}">')
    return picture.format(picture_url(option.figure), option.letter)


def _field(block: Block, rules: Rules, heading: str) -> Field:
    """Build the on-screen answer field for one part of a question."""
    item = item_of(block)
    options = [(option.letter, _show_option(option)) for option in block.options]
    if block.not_attempted and (letter := fifth_letter(item, rules)):
        options.append((letter, typeset(block.not_attempted.text, inline=True)))
    asked = f"{block.text} {block.prompt}"
    wants_sketch = item.type == "WRITTEN" and bool(_ASKS_FOR_SKETCH.search(asked))
    note = _NO_SKETCH if wants_sketch else block.note
    entry: Entry = "text" if item.type == "WRITTEN" else "number"
    if options:
        entry = "checkbox" if item.type == "MSQ" else "radio"
    return Field(
        label=item.label,
        entry=entry,
        heading=heading,
        marks=marks_words(item.marks),
        prompt=typeset(block.prompt),
        options=tuple(options),
        lettered=has_lettered_options(item),
        unit=item.unit.replace("Δ", ""),
        note="This has been dropped, and carries no marks." if item.dropped else note,
        item=item,
    )


def _format_penalty(marks: Fraction) -> str:
    """Return marks as a decimal such as 0.25, or as a fraction such as 1/3 if that is exact."""
    return short(marks) if (marks * 100).denominator == 1 else str(marks)


def _notes(question: OutlinedQuestion, first: Item, rules: Rules) -> Iterator[str]:
    if lead := question.blocks[0].lead:
        yield lead
    for choice in rules.choices:
        if any(first.belongs_to(label) for label in choice.questions):
            note = f"Answer {choice.answer} of questions {', '.join(choice.questions)}"
            if choice.compulsory:
                note += f", including {' and '.join(choice.compulsory)}"
            yield f"{note}."


def split_into_screens(outline: Outline) -> Iterator[tuple[OutlinedQuestion, tuple[Block, ...]]]:
    """Yield each screen's question and asking blocks. Each of two linked questions has a screen."""
    for question in outline.questions:
        if question.source.form == "linked":
            yield from ((question, (block,)) for block in question.asking_blocks)
        else:
            yield question, question.asking_blocks


def _screen(question: OutlinedQuestion, blocks: tuple[Block, ...], rules: Rules) -> Screen:
    """Build the screen that shows one question and its answer fields."""
    first, opening, has_parts = item_of(blocks[0]), question.blocks[0], len(blocks) > 1
    standing = [item for item in map(item_of, blocks) if not item.dropped]
    return Screen(
        label=question.source.label if has_parts else first.label,
        section=first.section,
        kind=_KINDS.get(first.type, first.type),
        marks=short(sum((item.marks for item in standing), Fraction(0))),
        negative=_format_penalty(sum((item.negative for item in standing), Fraction(0))),
        notes=tuple(_notes(question, first, rules)),
        text=typeset(opening.text),
        figure=opening.figure and picture_url(opening.figure),
        fields=tuple(_field(block, rules, block.number if has_parts else "") for block in blocks),
    )


def screens_of(outline: Outline, rules: Rules) -> list[Screen]:
    """Return the screens of a paper, in order."""
    return [_screen(question, blocks, rules) for question, blocks in split_into_screens(outline)]
