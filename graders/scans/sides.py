"""What reading a page gives. Pictures are JPEG files in base64, or ""."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from graders.scans.marks import Reading

SCAN_SUFFIX = re.compile(r"\.(pdf|jpe?g|jfif|png|tiff?|webp|bmp|gif|p[bgpn]m|hei[cf]|avif)", re.I)


@dataclass(frozen=True)
class ReadSide:
    """Side `number` of a sheet of `count` sides, printed for `set`, which is "" if unknown.

    `readings` has "roll", "set" and the labels of this side. A `named` sheet was printed with its
    roll. With a `fault`, no bubble was trusted and every answer is in doubt. `pictures` has the
    "header", and each answer that is in doubt.
    """

    id: str
    place: str
    set: str
    number: int
    count: int
    named: bool
    readings: Mapping[str, Reading]
    pictures: Mapping[str, str]
    fault: str = ""

    @property
    def answers(self) -> dict[str, Reading]:
        return {k: reading for k, reading in self.readings.items() if k not in ("roll", "set")}


@dataclass(frozen=True)
class Unread:
    """A page or a file from which nothing was taken. `problem` ends with the remedy."""

    id: str
    place: str
    problem: str
    picture: str = ""
