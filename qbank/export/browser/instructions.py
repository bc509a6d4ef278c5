"""A paper's instructions as they apply on a screen."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from generators.question import Cover
from qbank.export.browser.questions import Screen, typeset
from qbank.export.outline import Outline

_SENTENCE_END = re.compile(r"(?<=[.!?])\s+(?=[A-Z*])")
_NEEDS_PAPER = re.compile(
    r"\b(answer[ -]?(sheet|book(let)?)s?|OMR|ball[ -]?point|pens?|pencils?|ink|darken\w*|bubbles"
    r"|sketch(es)?|neat diagrams?|rough work|show (all )?(your|the) (work(ing)?|steps))\b",
    re.IGNORECASE,
)
# A sentence about marks or a choice of questions holds on a screen too, whatever else it mentions.
_STATES_A_RULE = re.compile(r"\b(marks|answer (any|all)|attempt|compulsory)\b", re.IGNORECASE)
_STEP_MARKS = re.compile(r"^Steps earn marks, and a\b")
_NO_CALCULATOR = re.compile(
    r"\b(no|not use( an?| any)?) calculator"
    r"|calculators?\b[^.]*\b(not (allowed|permitted)|prohibited)",
    re.IGNORECASE,
)


def _for_the_screen(instruction: str) -> str:
    """Return an instruction without its sentences about pens, sheets, sketches and working."""
    return " ".join(
        _STEP_MARKS.sub("In a long question, type the final value of each part. A", sentence)
        for sentence in _SENTENCE_END.split(instruction)
        if _STATES_A_RULE.search(sentence) or not _NEEDS_PAPER.search(sentence)
    )


def screen_instructions(outline: Outline) -> list[Markup]:
    """Return the paper's instructions and then each section's, as HTML."""
    general = map(_for_the_screen, outline.cover.instructions)
    by_section = {part.name: _for_the_screen(part.instructions) for part in outline.sections}
    return [typeset(line, inline=True) for line in general if line] + [
        Markup("<b>{}:</b> " if name else "{}").format(name) + typeset(line, inline=True)
        for name, line in by_section.items()
        if line
    ]


def offers_calculator(cover: Cover, screens: Sequence[Screen]) -> bool:
    """Return whether the page has a calculator.

    There is none if the instructions forbid one. Nor is there one in an exam pattern that has no
    numbers to type and never mentions a calculator, since such exams allow none.
    """
    instructions = " ".join(cover.instructions)
    has_numbers = any(field.entry == "number" for screen in screens for field in screen.fields)
    if _NO_CALCULATOR.search(instructions):
        return False
    return not cover.pattern or has_numbers or "calculator" in instructions.lower()
