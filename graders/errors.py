"""The errors that a user's mistake raises, and how each front words the fields that they name."""

import re
from collections.abc import Callable, Iterable
from difflib import get_close_matches

# Two Unicode noncharacters, which no ordinary text holds, enclose the name of a field.
_MENTION = re.compile("\ufdd0(\\w+)\ufdd1")


def mention(field: str) -> str:
    """Return a stand-in for a job's keyword, which each front replaces with its own name for it."""
    return f"\ufdd0{field}\ufdd1"


def flag_name(field: str) -> str:
    """Return the command line's name for a keyword, such as --roll-column for roll_column."""
    return "--" + field.replace("_", "-")


def word_mentions(message: str, name_field: Callable[[str], str] = flag_name) -> str:
    """Return `message` with each stand-in from `mention` replaced by `name_field` of its field."""
    return _MENTION.sub(lambda found: name_field(found[1]), message)


class QbankError(Exception):
    """A refusal. The message names the file, the place and the remedy.

    `field` is the keyword of the job whose value is at fault, or "". `message` may hold stand-ins
    from `mention`. `str(error)` words them as flags, and a web form words them as its labels.
    """

    def __init__(self, message: object = "", *details: object, field: str = "") -> None:
        super().__init__(word_mentions(str(message)), *details)
        self.message = str(message)
        self.field = field


class NotFound(QbankError):
    """A test, template, file or other thing that the user named does not exist."""


class Conflict(QbankError):
    """The request disagrees with what is stored, or two of its fields exclude each other."""


class Invalid(QbankError):
    """A value, or the content of a file, cannot be used as it is."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing where none is near."""
    nearest = get_close_matches(word[:100], list(known), n=1)
    return f" Did you mean {nearest[0]}?" if nearest else ""
