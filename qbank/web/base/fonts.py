"""The fonts of the web app, taken from installed packages so that no other host is needed."""

from collections.abc import Callable
from functools import cache
from io import BytesIO
from pathlib import Path

import fontpkg

from generators.typeset.typefaces import symbols_file
from qbank.export.pdf.fonts import Face, font_data

_TEXT = [*range(0x20, 0x180), *range(0x391, 0x3CA), *range(0x2010, 0x2090), 0x20B9, 0x2212]
_MATHS = [
    *range(0x20, 0x100),
    *range(0x2C6, 0x3F6),
    *range(0x2000, 0x2400),
    *range(0x27E6, 0x2800),
    *range(0x1D400, 0x1D4D0),
    *range(0x1D6A8, 0x1D756),
]


def _subset_as_woff(source: Path, characters: list[int], features: list[str]) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    # Of the font's names, a changed copy keeps the copyright and the licence.
    options = subset.Options(hinting=False, layout_features=features, name_IDs=[0, 13, 14])
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=characters)
    with TTFont(source, recalcTimestamp=False) as font:
        cutter.subset(font)
        font.flavor = "woff"
        font.save(saved := BytesIO())
    return saved.getvalue()


@cache
def _text_font() -> bytes:
    whole = fontpkg.path("Inter")
    return font_data(Face("web text 1", lambda: _subset_as_woff(whole, _TEXT, ["kern", "tnum"])))


@cache
def _maths_font() -> bytes:
    return font_data(Face("web maths 1", lambda: _subset_as_woff(symbols_file(), _MATHS, ["ssty"])))


FONTS: dict[str, Callable[[], bytes]] = {"text": _text_font, "maths": _maths_font}
