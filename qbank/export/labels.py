"""How question numbers and marks are written on a page."""

import re
from fractions import Fraction

from graders.marking.mark import short

_LABEL = re.compile(r"(\d*)([a-z]*)\.?([a-z]*)(?:\.(\d+))?")


def format_label(label: str) -> str:
    """Return an item's label as it is printed: 4a as 4(a), and 1a.ii as 1(a)(ii)."""
    if not (found := _LABEL.fullmatch(label)):
        return label
    return found[1] + "".join(f"({piece})" for piece in found.groups()[1:] if piece)


def format_marks(marks: Fraction) -> str:
    """Return marks with no needless decimals, and with a true minus sign."""
    return short(marks).replace("-", "−")
