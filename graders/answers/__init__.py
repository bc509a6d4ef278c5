"""Reading one answer as typed. Marking it is another job: see graders.marking."""

import re
from dataclasses import replace
from decimal import Decimal

from graders.answers.numbers import read_number
from graders.answers.options import read_options
from graders.answers.readings import Blank, Options, Prose, Readings, Unreadable
from graders.answers.wording import options_worded
from graders.items import Item, Rules
from graders.keys import LETTERS, NumberKey, OptionKey, PointsKey
from graders.tables.faults import cell_fault, missing_value, stored_and_shown

_DECLARED = frozenset(["not attempted", "question not attempted", "unattempted"])
_BLANK = _DECLARED | {"na", "n/a", "n.a.", "blank", "not answered", "unanswered", "no answer"}
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_GUARD = re.compile(r"^'(?=[=+\-@\d])")  # how a spreadsheet is told that a cell is text
_DOUBT = Unreadable("A question mark stands for a doubtful answer.")
_EMPTY: Readings = (Blank(),)


def tidy(typed: str) -> str:
    """Return a cell without outer spaces, invisible characters or a spreadsheet's apostrophe."""
    text = (typed if typed.isascii() else _INVISIBLE.sub("", typed)).strip()
    return _GUARD.sub("", text) if text.startswith("'") else text


def is_blank(typed: str) -> bool:
    """Return whether a cell is empty, dashes, or a word such as NA. Zero is an answer."""
    text = tidy(typed)
    return not text.strip("-–—−") or (len(text) < 30 and " ".join(text.lower().split()) in _BLANK)


def takes_options(item: Item) -> bool:
    """Return whether the item is answered by choosing options."""
    if isinstance(item.key, OptionKey | NumberKey | PointsKey):
        return isinstance(item.key, OptionKey)
    return item.type in ("MCQ", "MSQ") or bool(item.options)


def _option_count(item: Item) -> int:
    """Return how many options the item has; at least four where an imported key does not say."""
    count = len(item.options)
    if not count:
        keyed = "".join(item.key.accepted) if isinstance(item.key, OptionKey) else ""
        count = LETTERS.index(max(keyed + "D")) + 1
    return min(count, len(LETTERS))


def _is_blank_code(text: str, code: str) -> bool:
    """Return whether a cell holds the file's own code for an omitted answer."""
    if text.casefold() == code.casefold():
        return True
    number = r"-?[0-9]{1,9}(\.0+)?"  # a spreadsheet may save 9 as 9.0
    both = re.fullmatch(number, text) and re.fullmatch(number, code)
    return bool(both) and Decimal(text) == Decimal(code)


def _read_choice(item: Item, text: str, rules: Rules) -> Readings:
    """Read the options chosen, taking E as "not attempted" where there is a fifth bubble."""
    count, several = _option_count(item), item.type == "MSQ"
    keyed = isinstance(item.key, OptionKey) and "E" in "".join(item.key.accepted)
    if rules.fifth_bubble is None or keyed or any(item.options[4:]):
        return read_options(text, item.options, count, several=several)
    return tuple(
        Blank(declared=True, style=reading.style)
        if isinstance(reading, Options) and reading.letters == "E"
        else reading
        for reading in read_options(text, item.options, max(count, 5), several=several)
    )


def read_answer(item: Item, typed: str, rules: Rules, blank: str = "") -> Readings:
    """Everything that `typed` can mean as an answer to `item`: nearly always one thing.

    `blank` is a file's own code for "omitted".
    """
    text = tidy(typed)
    if not text:
        return _EMPTY
    if text[-1] == ")" and len(both := dict.fromkeys(stored_and_shown(text))) > 1:
        # No habit of the file can say which is meant, so these readings carry no style.
        found = (read_answer(item, each, rules, blank) for each in both)
        return tuple(dict.fromkeys(replace(one, style="") for own in found for one in own))
    options = takes_options(item)
    if (not text[-1].isdigit() and len(text) != 1 and is_blank(text)) or text in "-–—−":
        omitted = Blank(declared=" ".join(text.lower().split()) in _DECLARED)
        worded = options_worded(text, item.options[: len(LETTERS)]) if options else []
        return (omitted, *(Options(LETTERS[at], "text") for at in worded))
    coded = bool(blank) and _is_blank_code(text, blank.strip())
    readings: Readings
    if isinstance(item.key, PointsKey) or (item.type == "WRITTEN" and not item.unit):
        readings = (Prose(text) if text.strip("? ") else _DOUBT,)
    elif ("?" in text or (text[-1] in "!A)" and missing_value(text))) and text not in item.options:
        readings = (_DOUBT,)
    elif options:
        readings = _read_choice(item, text, rules)
    else:
        # An imported key does not say what unit was asked.
        readings = read_number(text, item.unit if item.unit or item.template else None)
    if isinstance(readings[0], Unreadable | Prose):
        fault = missing_value(text) if isinstance(readings[0], Prose) else cell_fault(text)
        readings = (Unreadable(f"{fault[0].upper()}{fault[1:]}."),) if fault else readings
    if not coded or isinstance(readings[0], Blank):
        return readings
    if isinstance(item.key, NumberKey):
        values = [getattr(reading, "value", None) for reading in readings]
        if any(value is not None and item.key.holds(value) for value in values):
            return (Unreadable(f"{text} is the code for a blank, and also the right answer."),)
    if options and (worded := options_worded(text, item.options, unit_needed=True)):
        return (Blank(style="position"), Options(LETTERS[worded[0]], "text"))
    return _EMPTY
