"""What one answer earns."""

from dataclasses import dataclass
from enum import IntEnum
from fractions import Fraction


class Outcome(IntEnum):
    """How an answer fared. Whole numbers, so that a class's outcomes fit in one array."""

    NOT_ASKED = 0  # the candidate's set has no such item, or they have no script
    CORRECT = 1  # marks to all, too
    FOLLOWED = 2  # follows correctly from the candidate's own earlier values
    PARTIAL = 3
    WRONG = 4
    BLANK = 5  # the fifth bubble, too
    NO_BUBBLE = 6  # blank where the rules demand the fifth bubble
    UNREADABLE = 7
    SUGGESTED = 8  # a written answer that awaits the examiner's marks
    DROPPED = 9

    @property
    def word(self) -> str:
        """The outcome as files and pages print it, such as "no bubble"."""
        return self.name.lower().replace("_", " ")


@dataclass(frozen=True, slots=True)
class Mark:
    """What an answer earns. `note` is plain text, and `letters` any options chosen: "AC"."""

    marks: Fraction
    outcome: Outcome
    note: str = ""
    letters: str = ""


def two_decimals(marks: Fraction) -> str:
    """Format marks to two decimals: 70.67. A half goes away from zero; there is no -0.00."""
    hundredths = (abs(marks.numerator) * 200 + marks.denominator) // (2 * marks.denominator)
    sign = "-" if marks < 0 and hundredths else ""
    return f"{sign}{hundredths // 100}.{hundredths % 100:02}"


def short(marks: Fraction) -> str:
    """Format marks for a sentence, without trailing zeros: 4, 1.5, 0.67."""
    return two_decimals(marks).rstrip("0").rstrip(".")


def marks_words(marks: Fraction) -> str:
    """Return marks with their noun: "1 mark", "2.5 marks"."""
    return f"{short(marks)} mark{'s' * (marks != 1)}"
