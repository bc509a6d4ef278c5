"""The printed sheet, and reading its marks."""

import json
import shutil
import subprocess
from contextlib import closing
from pathlib import Path

import cv2
import numpy as np
import pypdfium2
import pytest
from PIL import Image

from benchmarks.scans import GATE, print_sheets, simulate, sit
from benchmarks.simulated_sheets import FLAWS, SPOILS, Side
from graders.scans.geometry import HEIGHT, RADIUS, grid_columns, lay_out, shape_of
from qbank import QbankError, export_test, generate_test, import_key, scan_sheets
from tests.made_up_bank import made_up, papers_of, rows_of, stored, worked  # noqa: F401


def test_simulated_sheets_are_never_silently_misread(folder):
    tally = simulate(folder, sheets=4, seed=3)
    assert tally.misread == []
    assert tally.clean_reviewed < 0.01
    assert sum(tally.answers[flaw, "review"] for flaw in FLAWS) >= 10


def test_each_printed_letter_lies_in_the_bubble_that_is_read_as_it(hall):
    mm = 72 / 25.4
    with closing(pypdfium2.PdfDocument(hall.out / "sheet-A.pdf")) as pdf:
        text = pdf[0].get_textpage()
        for bubble in (b for field in hall.printed.fields[0] for b in field.bubbles):
            if bubble.symbol.isalnum():
                x, y, reach = bubble.x * mm, (HEIGHT - bubble.y) * mm, 0.6 * mm
                seen = text.get_text_bounded(x - reach, y - reach, x + reach, y + reach)
                assert seen.strip() == bubble.symbol, bubble


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs poppler")
def test_another_viewer_finds_no_fault_in_the_pdf(hall):
    command = ["pdftoppm", "-r", "10", hall.out / "sheet-A.pdf", "page"]
    assert subprocess.run(command, capture_output=True, check=True).stderr == b""


@pytest.mark.parametrize(
    ("options", "letters", "numbers", "columns", "sides"),
    [
        (150, "ABCDE", 0, 6, 1),
        *((65 - n, "ABCD", n, c, 2) for n in (20, 26, 28, 30) for c in (6, 7, 8)),
    ],
)
def test_a_whole_paper_fits_and_no_bubbles_touch(options, letters, numbers, columns, sides):
    slots = [("MCQ", letters)] * options + [("NAT", "")] * numbers
    laid = lay_out(json.dumps([(str(n), *slot) for n, slot in enumerate(slots)]), columns)
    assert len(laid) <= sides
    assert sorted(int(f.label) for side in laid for f in side.fields) == list(range(len(slots)))
    for side in laid:
        places = np.array([complex(b.x, b.y) for f in side.fields for b in f.bubbles])
        assert np.sort(abs(places[:, None] - places))[:, 1].min() > 2 * RADIUS + 0.5
        assert places.real.max() < 198
        assert places.imag.max() < 280


def test_an_unmarked_printed_sheet_gives_its_roll_and_no_answer(hall):
    Path("key.csv").write_text("question,key\n" + "".join(f"{n},A\n" for n in range(1, 61)))
    roll = "2021/ME/EVENING/0042"  # too long for the QR code to spell
    Path("roster.csv").write_text(f"roll,name\n1,One\n{roll},<b>अभ्यर्थी\n", encoding="utf-8")
    import_key("named", "key.csv", roster="roster.csv")
    export_test("named", only="sheet")
    side = Side(Path("exports/named/sheets.pdf"), 1, np.random.default_rng(1), dpi=150)
    scan_sheets("named", side.scan(Path("blank.jpg"), SPOILS))
    hall.out = Path("exports/named")
    (row,) = hall.rows()
    assert (row["roll"], row["name"]) == (roll, "<b>अभ्यर्थी")
    assert {row[f"Q{n}"] for n in range(1, 61)} == {""}


def test_marks_that_spell_no_one_answer_are_doubts(hall):
    side = hall.side(1, "1", Q1="AB", Q5="12", Q6="1.2.", Q7="-", Q8="1", Q9="0", Q10=".5")
    side.answer(hall.field(1, "5"), "7")
    side.mark(hall.field(1, "8").groups[3][4])
    hall.scan(hall.picture(side, "odd"))
    (row,) = hall.rows()
    assert [row[f"Q{n}"] for n in (1, 6, 7, 8, 9, 10)] == ["?A;B", "?1.2.", "?-", "?13", "0", ".5"]
    assert row["Q5"] in ("?12", "?72")


def _curled(image, millimetres):
    y, x = np.indices(image.shape, np.float32)
    bulge = np.sin(np.pi * y / len(image)) * np.float32(millimetres * 150 / 25.4)
    return cv2.remap(image, x, y + bulge, cv2.INTER_LINEAR, borderValue=230)


def _covered(image):
    return cv2.rectangle(image.copy(), (60, 465), (500, 570), int(np.median(image)), -1)


@pytest.mark.parametrize(
    ("spoil", "readable"),
    [
        pytest.param(lambda image: image.astype(np.uint16) * 257, True, id="16 bits"),
        pytest.param(lambda image: _curled(image, 1), True, id="slightly curled"),
        pytest.param(lambda image: _curled(image, 4.2), False, id="curled by a row"),
        pytest.param(lambda image: image[:, ::-1], False, id="mirrored"),
        pytest.param(lambda image: cv2.GaussianBlur(image, (0, 0), 3), False, id="out of focus"),
        pytest.param(lambda image: cv2.resize(image, (500, 707)), False, id="thumbnail"),
        pytest.param(_covered, False, id="covered"),
    ],
)
def test_a_poor_picture_is_read_rightly_or_doubted(hall, sheet, spoil, readable):
    Image.fromarray(spoil(np.asarray(Image.open(sheet["front"])))).save("poor.tif")
    try:
        hall.scan("poor.tif")
    except QbankError as refusal:
        assert not readable
        assert "poor.tif" in str(refusal)
        return
    (row,) = hall.rows()
    meant = {"roll": "007", "Q1": "B", "Q2": "B", "Q4": "A;C", "Q5": "1.30", "Q6": "-12.5"}
    for name, text in (dict.fromkeys((f"Q{n}" for n in range(7, 23)), "") | meant).items():
        assert row[name] == text or (not readable and row[name].startswith("?")), name
    assert row["Q3"].startswith("?")


def test_a_black_and_white_scan_is_read_with_hardly_a_needless_doubt(hall, sheet):
    Image.fromarray(np.asarray(Image.open(sheet["front"])) > 150).save("fax.tif")
    hall.scan("fax.tif")
    cells = [hall.rows()[0][f"Q{n}"] for n in range(1, 23)]
    assert [cell.lstrip("?") for cell in cells] == ["B"] * 3 + ["A;C", "1.30", "-12.5"] + [""] * 16
    assert cells.pop(2) == "?B"
    assert sum(cell.startswith("?") for cell in cells) <= 1


def test_a_dark_desk_at_the_edge_of_a_photo_is_not_taken_for_a_marker(folder):
    printed = print_sheets(folder, "gate", GATE, "gate")
    sit((printed, 19, 1))  # this candidate's second side lies so
    scanned = scan_sheets("gate", "gate-scans", **printed.where)
    assert (scanned.sides, scanned.unread) == (2, 0)


@pytest.mark.usefixtures("made_up")
def test_right_answers_on_a_personal_gate_sheet_earn_full_marks():
    Path("roster.csv").write_text("roll,name\n21/ME/1,One\n21/ME/2,Two\n")
    generate_test("own", pattern="gate-me", personal=True, roster="roster.csv", seed=1, pdf=False)
    export_test("own", only="sheet")
    papers = papers_of("own")
    columns, right = max(grid_columns(paper.items) for paper in papers), worked(papers[1])
    laid = lay_out(shape_of(papers[1].items, stored("own").rules), columns)
    for page, printed in enumerate(laid, 2):
        side = Side(Path("exports/own/sheets.pdf"), page, np.random.default_rng(1), dpi=150)
        for field in printed.fields:
            side.answer(field, right[field.label])
        side.scan(Path(f"scans/{page}.jpg"))
    scan_sheets("own", "scans")
    results = {row["roll"]: row for row in rows_of("exports/own/results.csv")}
    assert (float(results["21/ME/2"]["total"]), results["21/ME/2"]["status"]) == (100, "final")
    assert results["21/ME/1"]["status"] == "absent"
