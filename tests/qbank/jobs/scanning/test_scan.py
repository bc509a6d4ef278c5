"""From pictures to results, and what a teacher does in between."""

import sys

import pytest
from click.testing import CliRunner
from PIL import Image

from qbank import QbankError, grade_sheets, import_key, scan_sheets
from qbank.cli import main
from qbank.jobs.scanning import scan
from qbank.jobs.scanning.record import stage_scans


def test_sides_in_any_order_make_one_row_and_doubt_goes_to_review(hall, sheet):
    scanned = hall.scan(sheet["back"], sheet["front"])
    (row,) = hall.rows()
    del row["scans"]
    marked = {"Q1": "B", "Q2": "B", "Q3": "?B", "Q4": "A;C", "Q5": "1.30", "Q6": "-12.5"}
    assert {k: v for k, v in row.items() if v} == {
        "roll": "007",
        "set": "A",
        **marked,
        "Q24": "1.25",
    }
    assert (scanned.sides, scanned.doubts) == (2, 1)
    assert hall.results() == {"007": (5, "provisional")}
    assert [(r["question"], r["value"]) for r in hall.rows("review.csv")] == [("3", "?B")]
    assert hall.review_page.count("<img") == 1
    assert "half-filled" in hall.review_page

    hall.correct(0, Q3="B")
    grade_sheets("mock", scanned.answers, **hall.printed.where)
    assert hall.results() == {"007": (6, "final")}


@pytest.mark.parametrize("record_lost", [False, True])
def test_corrections_outlive_scanning_again(hall, sheet, record_lost):
    hall.scan(sheet["front"])
    assert hall.rows()[0]["Q24"] == "?"
    assert "Side 2" in hall.review_page
    hall.correct(0, Q1="", Q3="B", Q23="1.4", remarks="=checked")
    if record_lost:
        (hall.out / ".scanned.json").unlink()
    hall.scan(sheet["front"], sheet["back"])
    scanned = hall.scan(sheet["front again"])
    (row,) = hall.rows()
    cells = [row[name] for name in ("Q1", "Q3", "Q23", "Q24", "remarks")]
    assert cells == ["", "B", "1.4", "1.25", "'=checked"]
    assert hall.results() == {"007": (6, "final")}
    assert scanned.doubts == 0
    assert scanned.notes == ("Scanned twice, and counted once: 007.",)


def test_a_side_without_a_roll_is_joined_once_the_roll_is_typed(hall, sheet):
    hall.scan(sheet["back, no roll"])
    assert hall.results() == {}
    hall.scan(sheet["front"])
    assert [row["roll"] for row in hall.rows()] == ["?", "007"]
    hall.correct(0, roll="007")
    hall.correct(1, Q3="")
    assert hall.scan().doubts == 0
    assert hall.results() == {"007": (5, "final")}
    assert hall.rows("review.csv") == []


def test_a_corrected_roll_leaves_no_ghost_even_when_its_page_is_scanned_again(hall, sheet):
    hall.scan(sheet["front"])
    hall.correct(0, roll="12")
    hall.scan(sheet["front again"])
    assert hall.results() == {"12": (4, "provisional")}


def test_two_sheets_under_one_roll_wait_and_a_deleted_row_stays_deleted(hall, sheet):
    files = sheet["front"], sheet["another back"], sheet["back"]
    hall.scan(*files)
    assert [row["Q24"] for row in hall.rows()] == ["?", "9", "1.25"]
    assert hall.review_page.count("Another row has this roll") == 3
    assert [(r["total"], r["status"]) for r in hall.rows("results.csv")] == [("", "provisional")]
    front, other, back = hall.rows()
    hall.save([front, back])
    assert hall.scan(*files).repeated == 3
    assert hall.results() == {"007": (5, "provisional")}

    assert other["scans"] in hall.review_page
    hall.save([*hall.rows(), {"scans": other["scans"]}])
    hall.scan()
    assert [row["Q24"] for row in hall.rows()] == ["1.25", "9"]


def test_what_a_spreadsheet_does_to_a_roll_parts_no_sheet(hall, sheet):
    hall.scan(sheet["front"])
    hall.correct(0, roll="7.00E+00")
    hall.scan()
    assert hall.rows()[0]["roll"] == "007"
    hall.correct(0, roll="7")
    hall.scan(sheet["back"])
    assert hall.results() == {"7": (5, "provisional")}


def test_a_sheet_dealt_with_another_paper_is_not_graded_by_the_wrong_key(hall):
    hall.scan(hall.picture(hall.side(1, "5", set="B", Q1="B"), "swapped"))
    assert hall.rows()[0]["set"] == "?B"
    assert "set" in [row["question"] for row in hall.rows("review.csv")]
    assert "set A, but set B is marked" in hall.review_page


def test_bad_pages_do_not_stop_the_batch(hall, sheet, folder):
    (scans := folder / "batch").mkdir()
    front, back = Image.open(sheet["front"]), Image.open(sheet["back"])
    pages = [Image.new("L", front.size, 240), front.crop((0, 0, 1200, 1500)), back]
    front.save(scans / "all.pdf", save_all=True, append_images=pages, resolution=150)
    (scans / "cut & short.jpg").write_bytes(sheet["front"].read_bytes()[:5000])
    (scans / "empty.pdf").touch()
    result = CliRunner().invoke(main, ["scan", "mock", "batch", "--out", "mock", "--jobs", "1"])
    assert result.exit_code == 0, result.output
    assert "Sides: 2 read, 3 not read." in result.output
    assert "all.pdf, page 3: no bubble sheet with all four corner squares" in result.output
    assert hall.results() == {"007": (5, "provisional")}
    assert len(hall.rows("review.csv")) == 4
    hall.scan()
    assert "cut &amp; short.jpg" in hall.review_page


def test_another_test_takes_neither_the_sheet_nor_the_folder(hall, sheet, folder):
    import_key("other", "mock-key.csv")
    with pytest.raises(QbankError, match=r"front\.jpg: this sheet belongs to another test"):
        scan_sheets("other", sheet["front"])
    assert not (folder / "exports/other/scanned.csv").exists()
    hall.scan(sheet["front"])
    with pytest.raises(QbankError, match="scans of another test"):
        scan_sheets("other", out=hall.out)


def test_a_spoiled_scanned_csv_is_refused_and_left_alone(hall, sheet):
    path = hall.scan(sheet["front"]).answers
    good = path.read_bytes()
    for old, new, message in (
        (b",scans", b",other", 'no column "scans"'),
        (b"?B", b"A,B", "row 2"),
        (b",name,", b",Q1,", "heading of its own"),
        (b"Q2,", b"Remark,", "Q2"),
    ):
        path.write_bytes(spoiled := good.replace(old, new))
        with pytest.raises(QbankError, match=message):
            hall.scan(sheet["back"])
        assert path.read_bytes() == spoiled


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "zxingcpp", None)
    with pytest.raises(QbankError, match=r'pip install "\.\[scan\]"'):
        scan_sheets("mock", "scans.pdf")


def test_a_scan_that_comes_between_is_not_kept_waiting_or_overwritten(hall, sheet, monkeypatch):
    def scan_the_back_meanwhile(*arguments):
        monkeypatch.setattr(scan, "stage_scans", stage_scans)
        hall.scan(sheet["back"])
        return stage_scans(*arguments)

    monkeypatch.setattr(scan, "stage_scans", scan_the_back_meanwhile)
    hall.scan(sheet["front"])
    (row,) = hall.rows()
    assert (row["Q1"], row["Q24"]) == ("B", "1.25")
    assert not list(hall.out.glob("*.part"))
