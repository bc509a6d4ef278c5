"""Bubble sheets from either PDF engine are the same sheet."""

import numpy as np
import pypdfium2
from scipy.ndimage import minimum_filter

from benchmarks.scans import print_sheets
from tests.engines import use_engine
from tests.qbank.jobs.scanning.conftest import TYPES, Hall

DOTS_PER_MM = 8


def drawn_shapes(path):
    """Yield each side without its text, whose baselines a browser rounds to whole pixels."""
    for page in pypdfium2.PdfDocument(path):
        for text in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]):
            pypdfium2.raw.FPDFPageObj_SetFillColor(text, 255, 255, 255, 0)
        picture = page.render(scale=DOTS_PER_MM * 25.4 / 72, grayscale=True).to_pil()
        yield np.array(picture)[: 296 * DOTS_PER_MM, : 209 * DOTS_PER_MM]


def is_near(dots, others):
    """Whether each dark dot has ink of the other sheet within one dot, which is 0.125 mm."""
    assert (dots < 100).sum() > 10_000
    return (minimum_filter(others, size=3)[dots < 100] < 200).all()


def test_sheets_from_both_engines_have_the_same_geometry_and_scan_alike(folder, monkeypatch):
    sheets = []
    for engine in ("weasyprint", "browser"):
        use_engine(monkeypatch, engine)
        (folder / engine).mkdir()
        hall = Hall(print_sheets(folder / engine, "mock", TYPES, "+1/0"))
        sheets.append(list(drawn_shapes(hall.out / "sheet-A.pdf")))
        front = hall.side(1, "007", set="A", Q1="B", Q4="A;C", Q22="-12.5")
        hall.scan(front.scan(folder / f"{engine}.jpg", ["tilt"]))
        (row,) = hall.rows()
        assert [row[name] for name in ("roll", "Q1", "Q4", "Q22")] == ["007", "B", "A;C", "-12.5"]
    for first, second in zip(*sheets, strict=True):
        assert is_near(first, second)
        assert is_near(second, first)
