"""Columns set with tab stops. A row of them is one line of text, where a table would be dozens of
boxes, and boxes are what printing spends its time on. Lengths are CSS pixels."""

import re
from collections.abc import Sequence
from functools import cache
from html import unescape
from io import BytesIO
from itertools import repeat

from qbank.export.pdf import fonts

PAGE_WIDTH = 665  # The room between the margins that base.css sets.

_TAG = re.compile(r"<[^>]*>")
_SCRIPT = re.compile(r"<su[bp][^>]*>(.*?)</su[bp]>")


@cache
def _letter_widths() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    font = TTFont(BytesIO(fonts.font_data(fonts.TEXT[0])), lazy=True)
    widths = font["hmtx"].metrics
    return {chr(code): widths[name][0] / 1000 for code, name in font.getBestCmap().items()}


def text_width(text: str, points: float = 11) -> float:
    return sum(map(_letter_widths().get, text, repeat(1.0))) * points * 4 / 3


def html_width(html: str) -> float:
    """Estimate the printed width of HTML, erring high: a fraction's halves count side by side."""
    scripts = _TAG.sub("", "".join(_SCRIPT.findall(html)))
    width = text_width(unescape(_TAG.sub("", html))) - 0.3 * text_width(scripts)
    if "<strong" in html or "<em" in html:
        width *= 1.12
    return width + 6 * html.count("<span") + 150 * html.count("<img")


def join_with_tabs(cells: Sequence[str], stops: Sequence[int], tab: int, points: float) -> str:
    """Join plain `cells`, with enough tabs after each to fill its column of `stops` tab stops."""
    return "".join(
        cell + "\t" * max(1, columns - int(text_width(cell, points) / tab))
        for cell, columns in zip(cells, stops, strict=True)
    )
