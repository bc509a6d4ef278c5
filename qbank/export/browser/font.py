"""A maths font inside the page. Most phones have none, and would draw no tall bracket or root."""

import hashlib
import re
from base64 import b64encode
from functools import lru_cache, partial
from io import BytesIO

from generators.typeset.typefaces import symbols_file
from qbank.export.pdf.fonts import Face, font_data

# Nearly every paper needs only these, so the font is cut once and then comes from the cache.
_RANGES = ((0x20, 0x7E), (0x391, 0x3A9), (0x1D434, 0x1D467), (0x1D6FC, 0x1D71B))
_USUAL = frozenset(chr(code) for first, last in _RANGES for code in range(first, last + 1)) | set(
    "\xa0\u2009\u202fℎ−±×÷·⋅°′″²³µμ√∑∫∂∇∞≈≠≤≥∝→⇒∠…⋯¯˙¨ˆ‖⌈⌉⌊⌋"
)


def _subset_font(letters: str) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    # Only the copyright and licence are kept of its names, as the licence asks of a changed copy.
    options = subset.Options(hinting=False, layout_features=["ssty"], name_IDs=[0, 13, 14])
    cutter = subset.Subsetter(options)
    cutter.populate(text=letters)
    with TTFont(symbols_file(), recalcTimestamp=False) as font:
        cutter.subset(font)
        font.flavor = "woff"
        font.save(saved := BytesIO())
    return saved.getvalue()


@lru_cache(maxsize=16)
def _font_face_rule(letters: str) -> str:
    tag = hashlib.sha256(letters.encode()).hexdigest()[:12]
    data = b64encode(font_data(Face(f"screen {tag}", partial(_subset_font, letters)))).decode()
    return f'@font-face {{ font-family: "Screen Maths"; src: url(data:font/woff;base64,{data}) }}'


def maths_font(html: str) -> str:
    """Return CSS that embeds the glyphs of the formulas in `html`, or "" if it has none."""
    used = set("".join(re.findall(r"<math\b.*?</math>", html, re.DOTALL)))
    return _font_face_rule("".join(sorted(used | _USUAL))) if used else ""
