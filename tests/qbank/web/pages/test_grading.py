"""Uploading, doubts, the grid, and marking written answers."""

import re

import numpy as np
import pytest

from qbank.jobs.grade import grade
from qbank.jobs.marking.history import sheet_history
from qbank.jobs.setting.generate import generate
from qbank.workspace import Workspace
from tests.qbank.web.pages.classroom import ANSWERS, file, make_test, totals
from tests.web import check_page, error_beside, words

MODES = """\
title: The modes of heat transfer
exams: [diploma]
difficulty: easy
marks: 3
text: Name the three modes of heat transfer.
solution: They are conduction, convection and radiation.
points:
  - of:
      - {text: Conduction, terms: conduction}
      - {text: Convection, terms: convection}
      - {text: Radiation, terms: radiation}
"""


def upload(client, name, *files):
    return client.press(f"/tests/{name}/grade", "Read the files", files=list(files))


def type_in(client, name, roll, cells, seen):
    return client.post(
        f"/tests/{name}/grade/cells", json={"roll": roll, "cells": cells, "seen": seen}
    )


def test_nothing_counts_until_the_preview_is_accepted(site):
    make_test(site.workspace, "t")
    teacher = site.client("teacher")
    preview = upload(teacher, "t", file(ANSWERS), file("\0\1\2", "notes.bin"))
    assert "3 new sheets" in words(preview) and "1 file could not be read" in words(preview)
    assert totals(site.workspace, "t") == {}
    assert "Graded: 3 new sheets" in words(teacher.press(preview, "Grade these sheets"))
    assert totals(site.workspace, "t") == {"1": 16, "2": 7, "3": 3}
    assert "t: doubts to settle" in words(teacher.get("/"))

    again = upload(teacher, "t", file(ANSWERS.replace("D,\n3", "C,\n3")))
    assert "7.00 → 12.00" in words(again) and "uploads/" not in words(again)
    type_in(site.client("clerk"), "t", "1", {"4": "770"}, {"4": "772"})
    teacher.press(again, "Grade these sheets")
    assert totals(site.workspace, "t") == {"1": 11, "2": 12, "3": 3}


def test_a_file_cannot_replace_what_was_typed_after_its_preview(site):
    make_test(site.workspace, "t")
    clerk = site.client("clerk")
    preview = upload(clerk, "t", file(ANSWERS))
    clerk.press("/tests/t/grade/answers", "Open this sheet", roll="1")
    type_in(clerk, "t", "1", {"1": "D", "2": "B", "3": "C", "4": "772"}, {})
    assert "nothing was stored" in words(clerk.press(preview, "Grade these sheets"))
    assert totals(site.workspace, "t") == {"1": 11}


def test_a_clerk_sees_no_key_and_no_total(site):
    make_test(site.workspace, "t")
    clerk = site.client("clerk")
    # Against an imported key, the reason for doubting a number with a unit gives the range away.
    answers = ANSWERS.replace("D,\n3", "D,5 kN\n3")
    pages = [
        preview := upload(clerk, "t", file(answers)),
        clerk.press(preview, "Grade these sheets"),
    ]
    pages.append(upload(clerk, "t", file(answers.replace("C,772", "D,772"))))
    pages += map(
        clerk.get,
        ("/", "/tests/t/", *(f"/tests/t/grade/{p}" for p in ("answers", "marks", "doubts"))),
    )
    assert "5 kN" in words(pages[-1]) and "Q3" in words(pages[2])
    for page in pages:
        assert page.status_code == 200 and not re.search(r"771\.5|\b16\.00|11\.00", page.text)
    assert type_in(clerk, "t", "1", {"1": "B"}, {"1": "A"}).json == {"doubted": {"1": False}}
    assert clerk.post("/tests/t/grade", {"form": "roster"}).status_code == 403


def test_a_clerk_is_not_told_where_a_key_row_differs_from_the_key(site):
    make_test(site.workspace, "t")
    clerk, teacher = site.client("clerk"), site.client("teacher")
    answers, told = f"{ANSWERS}KEY,,A,A,A,\n", "differs from the test's at Q2"
    assert told in words(upload(teacher, "t", file(answers)))
    preview = upload(clerk, "t", file(answers))
    assert "differs" not in words(preview)
    clerk.press(preview, "Grade these sheets")
    assert "differs" not in words(clerk.get("/tests/t/grade/doubts"))
    assert told in words(teacher.get("/tests/t/grade/doubts"))


def test_two_people_cannot_overwrite_one_cell_or_one_doubt(site):
    make_test(site.workspace, "t", ANSWERS)
    clerk, teacher = site.client("clerk"), site.client("teacher")
    stale, own = (client.get("/tests/t/grade/doubts") for client in (clerk, teacher))
    assert "Give the answer" in error_beside(teacher.press(own, "Save"), "value")
    assert "Nothing is in doubt" in words(teacher.press(own, "Save", value="B"))
    assert "Yours was not saved" in words(clerk.press(stale, "Not answered"))
    assert type_in(clerk, "t", "3", {"2": "C"}, {"2": "B or so"}).status_code == 409
    assert clerk.post("/tests/t/grade/cells", json={"roll": 3}).status_code == 400
    assert totals(site.workspace, "t")["3"] == 7
    assert sheet_history(site.workspace, "t", "3")[-1].by == "The teacher"


def test_two_sheets_under_one_roll_are_told_apart(site):
    make_test(site.workspace, "t", "roll,name,Q1,Q2,Q3,Q4\n1,Left,A,B,C,772\n1,Right,D,,,\n")
    teacher = site.client("teacher")
    right = sheet_history(site.workspace, "t", "1")
    (number,) = (version.number for version in right if version.name == "Right")
    page = teacher.press("/tests/t/grade/doubts", "Count this sheet", sheet=number, roll="7")
    assert "Nothing is in doubt" in words(page)
    assert totals(site.workspace, "t") == {"1": 16, "7": -1}


def test_a_set_that_looks_wrong_can_be_confirmed(site):
    key = "set,question,key\n" + "".join(f"{s},{n},{s}\n" for s in "AB" for n in range(1, 13))
    heading = ",".join(["roll", "set", *(f"Q{number}" for number in range(1, 13))])
    make_test(site.workspace, "t", f"{heading}\n1,A{',B' * 12}\n2,A{',B' * 12}\n", key)
    clerk = site.client("clerk")
    assert "fit the key" in words(site.client("teacher").get("/tests/t/grade/doubts"))
    assert "fit the key" not in words(clerk.get("/tests/t/grade/doubts"))
    clerk.press("/tests/t/grade/doubts", "Save", value="A")
    assert "Nothing is in doubt" in words(clerk.press("/tests/t/grade/doubts", "Save", value="B"))
    assert totals(site.workspace, "t") == {"1": -12, "2": 48}


def test_a_roster_shows_who_is_absent(site):
    make_test(site.workspace, "t", ANSWERS)
    roster = file("roll\n1\n2\n3\n4\n", "class.csv")
    page = site.client("teacher").press("/tests/t/grade", "Use this roster", roster=roster)
    assert "4 candidates, of whom 1 without a sheet" in words(page)


def test_grading_files_and_typing_in_a_browser(visit, server):
    make_test(server.workspace, "typed")
    page = visit("clerk", "/tests/typed/")
    check_page(page, "grade")
    odd = "first,second,third,fourth,fifth\nx1,A,B,C,772\nx2,A,B or so,D,\n"
    sent = {"name": "odd.csv", "mimeType": "text/csv", "buffer": odd.encode()}
    page.get_by_label("Sheets, scans or photos").set_input_files(sent)
    page.get_by_role("button", name="Read the files").click()
    page.get_by_role("link", name="Name the columns").click()
    page.get_by_label("Roll column").fill("A")
    page.get_by_label("Answer columns").fill("B:E")
    check_page(page, "columns")
    page.get_by_role("button", name="Read it again").click()
    page.get_by_text("2 new sheets").wait_for()
    check_page(page, "preview")
    page.get_by_role("button", name="Grade these sheets").click()
    page.get_by_role("link", name="Settle the doubts").click()
    page.get_by_label("The answer that was meant").press_sequentially("B\n")
    page.get_by_text("Nothing is in doubt").wait_for()

    page.get_by_role("link", name="Type answers").click()
    page.get_by_label("Roll on the sheet").press_sequentially("x3\n")
    page.locator("[aria-label='Q1 of x3']:focus").wait_for()
    page.keyboard.type("a c772\n")
    page.get_by_text("Saved", exact=True).wait_for()
    page.get_by_role("link", name="Show everyone").click()
    page.get_by_label("Q3 of x1").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.type("c")
    check_page(page, "grid")
    page.get_by_role("link", name="Upload").click()  # Leaving the page saves the open row.
    page.get_by_text("3 sheets in").wait_for()
    assert totals(server.workspace, "typed") == {"x1": 16, "x2": 12, "x3": 12}


def test_scans_are_previewed_and_settled_beside_their_bubbles(visit, server):
    pytest.importorskip("cv2")
    from benchmarks.scans import print_sheets

    # The key is B throughout. Our own copy of the test prints the sheets that the server reads.
    printed = print_sheets(server.folder, "scanned", ["MCQ"] * 4, "+1/0")
    fields = {field.label: field for field in printed.fields[0]}
    pictures = []
    for name, roll in (("first", "11"), ("second", "")):
        side = printed.side(0, 0, np.random.default_rng(1), dpi=150)
        for label, text in {"roll": roll, "set": "A", "1": "B", "2": "A"}.items():
            if text:
                side.answer(fields[label], text)
        if roll:
            side.mark(fields["3"].bubbles[1], "half")
        pictures.append(side.scan(server.folder / "scans" / f"{name}.jpg"))
    page = visit("clerk", "/tests/scanned/grade")
    page.get_by_label("Sheets, scans or photos").set_input_files(pictures)
    page.get_by_role("button", name="Read the files").click()
    page.get_by_text("2 scanned sheets").wait_for()
    assert totals(server.workspace, "scanned") == {}
    check_page(page, "scan-preview")
    page.get_by_role("button", name="Grade these sheets").click()
    page.get_by_role("link", name="Settle the doubts").click()
    page.get_by_text("Whose sheet is this?").wait_for()
    assert page.get_by_alt_text("The part of the scan").count() == 2
    check_page(page, "doubts")
    page.get_by_label("The answer that was meant").press_sequentially("B\n")
    page.get_by_text("Saved for roll 11").wait_for()
    # This grades all the scans again, which must not bring the doubtful reading back.
    page.get_by_label("The roll on the sheet").press_sequentially("12\n")
    page.get_by_text("Nothing is in doubt").wait_for()
    assert totals(server.workspace, "scanned") == {"11": 2, "12": 1}
    assert sheet_history(server.workspace, "scanned", "12")[0].by == "The clerk"


def test_marking_written_answers_in_a_browser(visit, server, tmp_path):
    (topic := tmp_path / "bank" / "heat" / "basics").mkdir(parents=True)
    (topic / "own-modes.yaml").write_text(MODES)
    own = Workspace(server.folder, bank=tmp_path / "bank")
    generate(own, "essay", question=["heat.basics.own-modes"], pdf=False)
    (tmp_path / "typed.csv").write_text(
        "roll,Q1\n1,Conduction and radiation\n2,Only convection\n3,\n"
    )
    grade(own, "essay", tmp_path / "typed.csv")
    own.close()
    page = visit("teacher", "/tests/essay/grade")
    page.get_by_role("link", name="Mark the answers").click()
    check_page(page, "written")
    page.get_by_role("link", name="Mark Q1").click()
    page.get_by_role("button", name="Take the suggested 2").wait_for()
    check_page(page, "marking")
    page.get_by_label("Marks for Q1 of 1").press("Enter")
    page.keyboard.type("9\n")
    page.get_by_text("above the maximum of 3").wait_for()
    visit.faults.pop()
    page.get_by_label("Marks for Q1 of 2").fill("1.5")
    page.keyboard.press("Enter")
    page.get_by_text("Saved", exact=True).nth(1).wait_for()
    page.get_by_role("link", name="Type marks").click()
    page.get_by_label("Q1 marks of 3").press_sequentially("3\n")
    page.get_by_text("Saved", exact=True).wait_for()
    check_page(page, "marks-grid")
    assert totals(server.workspace, "essay") == {"1": 2, "2": 1.5, "3": 3}
