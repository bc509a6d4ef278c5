"""Where printed letters stand, measured on the page."""

from io import BytesIO

import numpy as np
import pypdfium2
import pytest
from fontTools.ttLib import TTFont

from generators.question import Part, Question
from generators.typeset import to_html
from graders.items import Item
from graders.keys import OptionKey
from qbank.export.pdf import fonts
from qbank.export.pdf.preview import write_preview


def clearance_before(sign, page):
    """The blank width, in points, between the ink of `sign` and that of the letter before it."""
    text = page.get_textpage()
    letters = (chr(pypdfium2.raw.FPDFText_GetUnicode(text, n)) for n in range(text.count_chars()))
    left, bottom, _, top = text.get_charbox(list(letters).index(sign))
    crop = (left - 12, bottom, page.get_width() - left + 0.2, page.get_height() - top)
    ink = np.asarray(page.render(scale=10, crop=crop).to_pil().convert("L")).min(axis=0) < 128
    return np.argmax(ink[::-1]) / 10


@pytest.mark.parametrize("letter", "WVYT")
def test_an_italic_capital_keeps_the_space_after_it(tmp_path, letter):
    item = Item("1", "MCQ", OptionKey(("A",)), 1, options=("1", "2"))
    part = Part(f"A load ${letter}$ Hangs.", item)
    question = Question("design.x.rod", "mcq", "", (part,), label="1")
    write_preview([question], tmp_path / "page.pdf")
    page = pypdfium2.PdfDocument((tmp_path / "page.pdf").read_bytes())[0]
    assert clearance_before("H", page) > 2.4  # a space is a quarter of 11 pt


def test_the_dots_of_a_derivative_are_as_bold_as_a_full_stop():
    font = TTFont(BytesIO(fonts.font_data(fonts.TEXT[0])))
    stop, *dots = (font["glyf"][font.getBestCmap()[ord(sign)]] for sign in ".\u0307\u0308")
    assert all(dot.yMax - dot.yMin >= stop.yMax - stop.yMin for dot in dots)


def test_no_line_ends_inside_a_ratio():
    assert to_html("as 5 : 3 : 2", "print") == "<p>as 5\xa0:\xa03\xa0:\xa02</p>"
