"""The marks that an examiner enters, which override what an answer earns by itself."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from graders.answers import is_blank, tidy
from graders.answers.numbers import split_quantity
from graders.errors import Invalid
from graders.items import Item
from graders.keys import MarksToAll
from graders.marking.mark import Mark, Outcome, short

_OUT_OF = re.compile(r"(\d{1,4}(?:\.\d{1,4})?)\s*/\s*(\d{1,4})")


def _read_number(text: str, maximum: Fraction) -> Fraction:
    most = short(maximum)
    if out_of := _OUT_OF.fullmatch(text):
        if maximum == 2 and text.replace(" ", "") == "1/2":
            raise Invalid("'1/2' may be half a mark or one mark out of 2. Enter 0.5 or 1.")
        if int(out_of[2]) == maximum:
            return Fraction(out_of[1])  # 3/4 on a part of 4 marks is 3
        if text != "1/2" or maximum > 1:
            raise Invalid(f"'{text}' is not out of {most}. Enter a number from 0 to {most}.")
    values, rest = split_quantity(text)
    if len(values) != 1 or rest.lower() not in ("", "mark", "marks"):
        raise Invalid(f"'{text[:30]}' is not a mark. Enter a number from 0 to {most}.")
    return Fraction(values[0][0])


def read_marks(typed: str, maximum: Fraction) -> Fraction:
    """Return the marks in an examiner's cell. Raise Invalid unless they are from 0 to `maximum`."""
    text, most = tidy(typed), short(maximum)
    marks = _read_number(text, maximum)
    # A spreadsheet saves two thirds as 0.6667. Rounding also keeps the denominator small.
    simple = marks.limit_denominator(12)
    if marks >= 0:
        marks = simple if abs(simple - marks) < Fraction(1, 20_000) else round(marks, 4)
    if not 0 <= marks <= maximum:
        fault = "is negative" if marks < 0 else f"is above the maximum of {most}"
        raise Invalid(f"{text[:30]} {fault}. Enter a number from 0 to {most}.")
    return marks


def outranks_examiner(item: Item) -> bool:
    """Return whether `item` is dropped or gives marks to all, whatever an examiner enters."""
    return item.dropped or isinstance(item.key, MarksToAll)


def award_marks(item: Item, own: Mark, marks: Fraction, note: str) -> Mark:
    """Return the answer's `own` mark with the examiner's `marks` and `note` in its place."""
    if outranks_examiner(item):
        return own
    outcome = (
        Outcome.CORRECT if marks == item.marks else Outcome.PARTIAL if marks else Outcome.WRONG
    )
    return replace(own, marks=marks, outcome=outcome, note=note)


def examiners_mark(item: Item, typed: str, own: Mark) -> Mark:
    """Return the mark of an answer once the examiner's cell `typed` overrides its `own` mark."""
    if is_blank(typed) or item.dropped:
        return own
    marks = read_marks(typed, item.marks)
    return award_marks(
        item, own, marks, f"The examiner gave {short(marks)} of {short(item.marks)}."
    )


def share_marks(total: Fraction, maxima: Sequence[Fraction]) -> list[Fraction]:
    """Split `total` in proportion to `maxima`, to two decimals, so that the shares add up to it."""
    if not total:
        return [Fraction(0)] * len(maxima)
    rate = total / sum(maxima)
    shares = [Fraction(math.floor(100 * rate * most), 100) for most in maxima]
    left = total - sum(shares)
    for at, most in enumerate(maxima):
        extra = min(left, most - shares[at])
        shares[at] += extra
        left -= extra
    return shares
