"""What the QR code of a side says. It holds nothing that the page does not show."""

import hashlib
import re
import unicodedata
from base64 import b32encode
from collections.abc import Iterable
from dataclasses import dataclass

from graders.scans.geometry import MOST_COLUMNS, Field

_CODE = re.compile(r"QB:([A-Z2-7]{6})([A-Z2-7]{5}):(\d{1,2}):([1-9]\d{0,2}):([^:]*):([^:]*)")
_AS_IT_IS = re.compile(r"[A-Za-z0-9 ./_-]{0,16}")


def _digest(text: str, length: int) -> str:
    return b32encode(hashlib.sha256(text.encode(errors="replace")).digest()).decode()[:length]


def name_tag(test: str) -> str:
    """Return a short tag made from a test's name alone, so that it gives away no seed or key."""
    return _digest(unicodedata.normalize("NFC", test).casefold(), 6)


def fingerprint(fields: Iterable[Field]) -> str:
    """Return a short digest of where a side's bubbles are, which tells an outdated sheet."""
    places = [(f.label, [(b.symbol, f"{b.x:.2f} {b.y:.2f}") for b in f.bubbles]) for f in fields]
    return _digest(repr(places), 5)


def token(text: str) -> str:
    """Return a set or a roll short enough for the code's squares to stay large for a phone."""
    return text if _AS_IT_IS.fullmatch(text) else "*" + _digest(text, 12)


@dataclass(frozen=True)
class SheetCode:
    """`set` and `roll` are tokens. `roll` is "" where the candidate fills it in.

    `columns` is the width of the numerical grids, which a key amended since would not tell.
    """

    test: str
    layout: str
    columns: int
    side: int
    set: str
    roll: str

    @property
    def text(self) -> str:
        set_ = "" if self.set == self.roll else self.set  # a personal set is named by its roll
        return f"QB:{self.test}{self.layout}:{self.columns}:{self.side}:{set_}:{self.roll}"


def parse_code(text: str) -> SheetCode | None:
    """Return what the text of a QR code says, or None if it is not one of ours."""
    found = _CODE.fullmatch(text)
    if not found or not 0 < int(found[3]) <= MOST_COLUMNS:
        return None
    test, layout, columns, side, set_, roll = found.groups()
    return SheetCode(test, layout, int(columns), int(side), set_ or roll, roll)
