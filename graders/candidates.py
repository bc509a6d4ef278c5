"""One line of a roster, and when two spellings are the same roll."""

import unicodedata
from dataclasses import dataclass


@dataclass(frozen=True)
class Candidate:
    """A person on a roster. `set` is the set that they were given. Unknown fields are ""."""

    roll: str
    name: str = ""
    set: str = ""
    email: str = ""
    batch: str = ""


def roll_identity(roll: str) -> str:
    """Return `roll` without what typing and spreadsheets change, so that look-alikes are equal.

    Capitals, spaces, leading zeros and the script of the digits make no difference.
    """
    if not roll.isascii():
        letters = unicodedata.normalize("NFKC", roll)
        roll = "".join(str(int(c)) if c.isdecimal() else c for c in letters)
    compact = "".join(roll.casefold().split())
    return compact.lstrip("0") or compact[:1]
