"""Moodle's answers, each worth a share of the marks, as a draft's options and key."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation

from generators.importing.answers import range_around
from generators.importing.draft import Draft
from generators.importing.lines import Line, plain_text, typed_line
from generators.importing.names import find_subject
from graders.keys import NumberKey, spell
from graders.tables.headings import short

_FULL = 99.9  # percent
_NOT_A_TOPIC = re.compile(r"\$\w+\$|top|default for .*|Q\d\S* .*\(.* marks?\)", re.IGNORECASE)


@dataclass(frozen=True)
class Choice:
    """One answer. `percent` is its share of the marks, and `tolerance` is for a number."""

    text: list[Line]
    percent: float
    feedback: list[Line] = field(default_factory=list)
    tolerance: str = ""


def unheld_type(name: str) -> str:
    """Return the fault of a question whose type qbank does not have."""
    return (
        f'qbank cannot hold a question of the type "{short(name)}". It takes multiple choice, true '
        "or false, numerical and essay questions."
    )


def read_category(path: str) -> dict[str, str]:
    """Return the subject and the topic that a category's path names."""
    names = [name.replace("//", "/").strip() for name in re.split(r"(?<!/)/(?!/)", path)]
    names = [name for name in names if name and not _NOT_A_TOPIC.fullmatch(name)]
    subject = next((name for name in names if find_subject(name)), "")
    below = names[names.index(subject) + 1 :] if subject else names
    found = {"subject": subject, "topic": below[-1] if below else ""}
    return {name: value for name, value in found.items() if value}


def set_options(draft: Draft, choices: Sequence[Choice], *, several: bool) -> None:
    """Give a draft its options and key. Each option's feedback joins the solution."""
    lettered = [(chr(ord("A") + n), choice) for n, choice in enumerate(choices)]
    draft.options = [choice.text for choice in choices]
    right = [letter for letter, x in lettered if x.percent >= _FULL or (several and x.percent > 0)]
    draft.key = (";" if several else " OR ").join(right)
    draft.details["type"] = "MSQ" if several else "MCQ"
    if not right:
        draft.fault = "No option earns full marks. Mark the right one."
    if not several and any(0 < choice.percent < _FULL for choice in choices):
        draft.losses.append("an option that earned part of the marks now earns none")
    if any(choice.percent < 0 for choice in choices) and not several:
        draft.details["negative"] = "some"
    for letter, choice in lettered:
        _add_feedback(draft, f"({letter}) ", choice.feedback)


def _add_feedback(draft: Draft, lead: str, feedback: list[Line]) -> None:
    if feedback and feedback[0].grid:
        draft.solution += [typed_line(lead), *feedback]
    elif feedback:
        draft.solution += [typed_line(lead) + feedback[0], *feedback[1:]]


def set_ranges(draft: Draft, choices: Sequence[Choice]) -> None:
    """Give a numerical draft the ranges that earn full marks."""
    draft.details["type"] = "NAT"
    ranges = []
    for choice in choices:
        text = plain_text(choice.text)
        if choice.percent < _FULL:
            _add_feedback(draft, "" if text == "*" else f"If you got {text}: ", choice.feedback)
            if choice.percent > 0:
                draft.losses.append(f"the answer {short(text)} no longer earns part of the marks")
            continue
        _add_feedback(draft, "", choice.feedback)
        try:
            low, dots, high = text.partition("..")
            first, half = _decimal(low), abs(_decimal(choice.tolerance or "0"))
            middle = (first + _decimal(high)) / 2 if dots else first
            ranges.append(range_around(middle, abs(middle - first) if dots else half))
        except InvalidOperation:
            draft.fault = f'The answer "{short(text)}" is not a number. Correct it.'
    if ranges:
        draft.key = spell(NumberKey(tuple(dict.fromkeys(ranges))))
    draft.fault = draft.fault or (
        "" if ranges else "No answer earns full marks. Mark the right one."
    )


def _decimal(text: str) -> Decimal:
    if not re.fullmatch(
        r"\s*[-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?\s*", text
    ):
        raise InvalidOperation
    return Decimal(text)


def set_short_answer(draft: Draft, choices: Sequence[Choice]) -> None:
    """Take a short answer as a numerical one if it is a number. Any other cannot be held."""
    set_ranges(draft, choices)
    draft.fault = draft.fault and unheld_type("short answer")
