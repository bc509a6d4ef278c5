"""Tall questions leave no page a third empty, and are not parted from their figures."""

import re
from dataclasses import replace

import numpy as np
import pypdfium2
import pytest

from qbank.export.outline import OutlinedSection
from qbank.export.pdf.fitting import fit_figure, fit_sections
from qbank.export.question_outline import outline_question
from tests.engines import use_engine
from tests.qbank.export.pdf.test_printing import export, mcq, pages, paper, solutions, with_parts

TOP, BOTTOM = 16, 278  # The room on a page, in millimetres from its top.


@pytest.fixture(params=["weasyprint", "browser"])
def engine(request, monkeypatch):
    use_engine(monkeypatch, request.param)


def figure(width, height, label="", size=3.3):
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}"><path d="M1 1H{width - 1}V{height - 1}H1Z" fill="none" '
        f'stroke="#000" stroke-width=".3"/><text y="9" font-size="{size}">{label}</text></svg>'
    )


def with_tall_figure(n):
    question = mcq(n, ("1", "2", "3", f"last{n}."), f"stem{n}.")
    return replace(question, figure=figure(70, 85, f"figure{n}."))


def with_drawn_options(n):
    question = mcq(n, ("",) * 4, f"stem{n}.")
    drawn = (*[figure(44, 40)] * 3, figure(44, 40, f"last{n}."))
    part = replace(question.parts[0], option_figures=drawn)
    return replace(question, figure=figure(60, 35, f"figure{n}."), parts=(part,))


def with_long_stem(n):
    text = "data " * 300 + f"stem{n}."
    return replace(with_parts(f"{n}a", ["i"] * 2), text=text, figure=figure(120, 50, f"figure{n}."))


def empty_shares(file):
    """Return how much of each page is empty below its last ink."""
    shares = []
    for page in pypdfium2.PdfDocument(file.read_bytes()):
        grey = np.asarray(page.render(scale=25.4 / 72).to_pil().convert("L"))[:BOTTOM]
        shares.append((BOTTOM - np.flatnonzero(grey.min(axis=1) < 235)[-1]) / (BOTTOM - TOP))
    return shares


@pytest.mark.parametrize("kind", [paper, solutions])
@pytest.mark.parametrize("make", [with_tall_figure, with_drawn_options, with_long_stem])
def test_no_page_is_a_third_empty_and_no_question_is_parted(engine, folder, kind, make):
    (file,) = export(kind, folder, [make(n) for n in range(1, 8)]).files
    assert max(empty_shares(file)[:-1]) < 1 / 3
    texts = pages(file)
    for n in range(1, 8):
        (page,) = (text for text in texts if f"stem{n}." in text)
        assert f"figure{n}." in page
        assert f"last{n}." in page or make is with_long_stem


def test_the_last_page_holds_more_than_a_line_or_two(engine, folder):
    lengths = set()
    for count in range(12, 17):
        (file,) = export(paper, folder, [mcq(n) for n in range(1, count + 1)]).files
        *earlier, last = pages(file)
        lengths.add(len(earlier))
        assert "End of the question paper" in last
        assert last.count("A rod is pulled") >= 2
    assert lengths == {0, 1}


def height_of(svg):
    return float(re.search(r'height="([\d.]+)mm"', svg)[1])


@pytest.mark.parametrize("size", [3.3, 2.8, 2])
def test_a_figure_shrinks_only_while_its_labels_stay_at_seven_points(size):
    tall = figure(140, 105, "label", size)
    question = outline_question(replace(mcq(1), figure=tall))
    ((_, ((_, (fitted,)),)),) = fit_sections([OutlinedSection("", "", (question,))])
    for shown in fitted.block.figure, fit_figure(tall):
        scale = height_of(shown) / 105
        assert 7 <= size * scale * 72 / 25.4 < 7.3 if size > 2 else scale == 1


def test_a_question_that_is_short_enough_keeps_its_figure_below_it_at_true_size():
    questions = [replace(mcq(n), figure=figure(60, 45, "label")) for n in (1, 2)]
    section = OutlinedSection("", "", tuple(map(outline_question, questions)))
    ((_, ((_, (fitted,)), _)),) = fit_sections([section])
    assert (fitted.block.figure, fitted.column) == (questions[0].figure, 0)
