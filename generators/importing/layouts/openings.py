"""Telling the number that opens a question from one that opens a statement or a step."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from generators.importing.layouts.options import opens_options
from generators.importing.layouts.question import ANSWER, SOLUTION
from generators.importing.lines import Line

Stage = Literal["text", "options", "answer", "solution"]
"""How far a question has been read."""

_NAMED = re.compile(
    r"(?:Q|Q[Nn]|(?i:ques?|question)|प्रश्न|प्र)\s*[.:-]?\s*(?i:no\.?\s*)?(\d{1,5})"
    r"(?:\s*[.):–-](?!\d)|\s+(?![\s=<>≤≥+×/]|and |is )|$|(?=[(\[]))\s*"
)
_BARE = re.compile(r"(\d{1,5})(\s?[.)](?!\d)|\t)\s*")
_LINES_AHEAD = 60


@dataclass(frozen=True)
class Opening:
    """A number that starts a line. One that `is_named` has "Q" or "Question" before it."""

    number: int
    end: int
    is_named: bool
    style: str


def find_opening(line: Line) -> Opening | None:
    if found := _NAMED.match(line.text):
        # In a question about heat, Q with a lowered 1 is a symbol.
        if not getattr(line.marks[found.start(1)], "script", ""):
            return Opening(int(found[1]), found.end(), True, "named")
    elif found := _BARE.match(line.text):
        return Opening(int(found[1]), found.end(), False, line.list_style + found[2].strip())
    return None


def stage_after(stage: Stage, line: Line) -> Stage:
    """Return how far a question has been read once `line` is added to it."""
    if SOLUTION.match(line.text):
        return "solution"
    if stage != "solution" and ANSWER.match(line.text):
        return "answer"
    return "options" if stage == "text" and opens_options(line) else stage


def continues_list(opening: Opening, last: Opening | None) -> bool:
    """Return whether a number starts a list, or follows the `last` one in it."""
    return opening.number == (last.number + 1 if last else 1)


def is_followed_by_options(lines: Sequence[Line], at: int) -> bool:
    """Return whether options come before the next number, not counting a list of statements."""
    own, statement = find_opening(lines[at]), None
    if opens_options(lines[at][own.end + 1 if own else 0 :]):
        return True
    for line in lines[at + 1 : at + _LINES_AHEAD]:
        if opens_options(line):
            return statement is None or statement.number > 1  # One statement makes no list.
        if ANSWER.match(line.text) or SOLUTION.match(line.text):
            return False
        if opening := find_opening(line):
            if opening.is_named or not continues_list(opening, statement):
                return False
            statement = opening
    return False


def _is_followed_by_answer(lines: Sequence[Line], at: int) -> bool:
    for line in lines[at + 1 : at + _LINES_AHEAD]:
        if find_opening(line) or ANSWER.match(line.text):
            return not find_opening(line)
    return False


def _later_numbers(lines: Sequence[Line], at: int) -> list[tuple[int, bool]]:
    """Return the next numbers, each with whether it follows straight on from the one before."""
    later, last = [], find_opening(lines[at])
    for line in lines[at + 1 : at + _LINES_AHEAD]:
        if opening := find_opening(line):
            later.append((opening.number, last is not None and continues_list(opening, last)))
            last = opening
        elif stage_after("text", line) != "text":
            last = None
    return later


def opens_question(
    lines: Sequence[Line], at: int, current: Opening, stage: Stage, inner: Opening | None
) -> bool:
    """Return whether the bare number at line `at` opens a question.

    `current` opened the question that is being read, which has reached `stage`. `inner` is the
    last item of a list inside that question.
    """
    opening = find_opening(lines[at])
    assert opening
    number, is_next = opening.number, opening.number == current.number + 1
    in_list = continues_list(opening, inner)
    if current.is_named:
        return is_next and not in_list and stage != "text" and is_followed_by_options(lines, at)
    if not in_list:
        is_ahead = current.number < number <= current.number + 3
        return is_ahead or (stage != "text" and is_followed_by_options(lines, at))
    later = _later_numbers(lines, at)
    if number == 1:
        # A new section starts again at 1. A list of statements goes straight on to 2.
        if later[:1] == [(2, True)]:
            return False
        is_over = stage in ("answer", "solution") and _is_followed_by_answer(lines, at)
        return is_followed_by_options(lines, at) or is_over
    if not is_next or (inner and inner.style != current.style and opening.style == inner.style):
        return False
    if opening.style == current.style and inner and inner.style != current.style:
        return True
    # The number could be the list's next item or the next question. If it comes again outside a
    # list before the question after it does, that later one is the question.
    for other, follows_on in later:
        if (not follows_on and other in (number, number + 1)) or (stage, other) == ("text", number):
            return other != number
    return stage != "text" and (
        is_followed_by_options(lines, at) or _is_followed_by_answer(lines, at)
    )
