"""A paper as the screens that a candidate steps through. Nothing here tells of the key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from markupsafe import Markup

from generators.question import Paper, Part, Question
from generators.typeset import to_html, to_plain
from graders.items import Item, Rules
from graders.keys import LETTERS
from graders.marking.mark import marks_words, short
from qbank.export.browser.wrapping import wrapping
from qbank.export.markup import picture_url

Entry = Literal["radio", "checkbox", "number", "text"]

_LETTERED = re.compile(r"\W*([A-Fa-f]\W*){1,6}")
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


@dataclass(frozen=True)
class Screen:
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
    return Markup(wrapping(to_html(markdown, "mathml", inline=inline)))


def fifth_letter(item: Item, rules: Rules) -> str:
    """The option that means "not attempted", where the item has one."""
    return "E" if rules.fifth_bubble and item.type == "MCQ" and len(item.options) < 5 else ""


def _field(part: Part, rules: Rules, heading: str) -> Field:
    item = part.item
    options = [(LETTERS[n], typeset(text, inline=True)) for n, text in enumerate(item.options)]
    for n, figure in enumerate(part.option_figures):
        picture = Markup('<img class="figure" src="{}" alt="Option {}">')
        options[n] = LETTERS[n], picture.format(picture_url(figure), LETTERS[n])
    if letter := fifth_letter(item, rules):
        options.append((letter, Markup("Question not attempted")))
    entry: Entry = "text" if item.type == "WRITTEN" else "number"
    if options:
        entry = "checkbox" if item.type == "MSQ" else "radio"
    return Field(
        label=item.label,
        entry=entry,
        heading=heading,
        marks=marks_words(item.marks),
        prompt=typeset(part.prompt),
        options=tuple(options),
        lettered=any(_LETTERED.fullmatch(to_plain(text)) for text in item.options),
        unit=item.unit.replace("Δ", ""),
        note="This has been dropped, and carries no marks." if item.dropped else "",
    )


def _penalty(marks: Fraction) -> str:
    """1/3 as the exam hall writes it, but 0.25."""
    return short(marks) if (marks * 100).denominator == 1 else str(marks)


def _notes(question: Question, first: Item, rules: Rules) -> Iterator[str]:
    if question.form == "linked":
        labels = " and ".join(part.item.label for part in question.parts)
        yield f"Common data for questions {labels}."
    for choice in rules.choices:
        if any(first.belongs_to(label) for label in choice.questions):
            note = f"Answer {choice.answer} of questions {', '.join(choice.questions)}"
            if choice.compulsory:
                note += f", including {' and '.join(choice.compulsory)}"
            yield f"{note}."


def pieces(paper: Paper) -> Iterator[tuple[Question, tuple[Part, ...]]]:
    """The parts on each screen. Linked questions have one each, with the common data on both."""
    for question in paper.questions:
        if question.form == "linked":
            yield from ((question, (part,)) for part in question.parts)
        else:
            yield question, question.parts_to_type


def _screen(question: Question, parts: tuple[Part, ...], rules: Rules) -> Screen:
    first = parts[0].item
    standing = [part.item for part in parts if not part.item.dropped]

    def heading(item: Item) -> str:
        return f"({item.label.removeprefix(question.label).lstrip('.')})" if parts[1:] else ""

    return Screen(
        label=question.label if parts[1:] else first.label,
        section=first.section,
        kind=_KINDS.get(first.type, first.type),
        marks=short(sum((item.marks for item in standing), Fraction(0))),
        negative=_penalty(sum((item.negative for item in standing), Fraction(0))),
        notes=tuple(_notes(question, first, rules)),
        text=typeset(question.text),
        figure=question.figure and picture_url(question.figure),
        fields=tuple(_field(part, rules, heading(part.item)) for part in parts),
    )


def screens_of(paper: Paper, rules: Rules) -> list[Screen]:
    return [_screen(question, parts, rules) for question, parts in pieces(paper)]
