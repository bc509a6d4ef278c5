"""The rank list, the report, cards, the record of changes, and amending a key."""

from io import BytesIO
from zipfile import ZipFile

import lxml.html

from qbank.jobs.keys.amend import Correction, apply_amendment
from qbank.jobs.marking.grid import enter_cells
from tests.qbank.web.pages.classroom import ANSWERS, KEY, file, make_test, totals
from tests.web import check_page, error_beside, words


def printed_links(page):
    return lxml.html.fromstring(page.text).xpath("//a[starts-with(@href, '/printed/')]/@href")


def test_every_page_opens_before_any_sheet_is_in(site):
    make_test(site.workspace, "t")
    teacher = site.client("teacher")
    for page in ("", "/report"):
        assert "No results yet" in words(teacher.get(f"/tests/t/results{page}"))
    for page in ("results/changes", "results/downloads", "key", "key/1", "written", "grade/marks"):
        assert teacher.get(f"/tests/t/{page}").status_code == 200
    assert teacher.get("/tests/t/results/candidate?roll=9").status_code == 404


def test_ranks_and_the_report_follow_the_key(site):
    make_test(site.workspace, "t", ANSWERS)
    teacher = site.client("teacher")
    ranks = teacher.get("/tests/t/results?search=two")
    assert "2 <b>Two</b> 2" in words(ranks) and "7.00 / 16" in words(ranks)
    assert "Three" not in words(ranks)
    assert "Mean, of 168.67" in words(teacher.get("/tests/t/results/report"))
    apply_amendment(site.workspace, "t", Correction("4", drop=True))
    assert "Mean, of 127.33" in words(teacher.get("/tests/t/results/report"))


def test_files_are_offered_only_while_they_show_the_present_marks(site):
    make_test(site.workspace, "t", ANSWERS)
    teacher = site.client("teacher")
    links = printed_links(teacher.press("/tests/t/results/downloads", "Print the score cards"))
    assert "cards/2.html" in ZipFile(BytesIO(teacher.get(links[-1]).data)).namelist()
    assert site.client("owner").get(links[0]).status_code == 404
    (card,) = printed_links(
        teacher.press("/tests/t/results/candidate?roll=1", "Print the score card")
    )
    assert "16.00" in teacher.get(card).text
    tables = printed_links(teacher.press("/tests/t/results/downloads", "Make the spreadsheets"))
    assert "1,One" in teacher.get(next(link for link in tables if "results.csv" in link)).text
    apply_amendment(site.workspace, "t", Correction("4", drop=True))
    assert not printed_links(teacher.get("/tests/t/results/downloads"))


def test_an_amendment_made_after_the_preview_stops_it(site):
    make_test(site.workspace, "t", ANSWERS)
    teacher = site.client("teacher")
    assert error_beside(teacher.press("/tests/t/key/3", "See who gains and loses", key="Z"), "key")
    preview = teacher.press("/tests/t/key/3", "See who gains and loses", key="D")
    apply_amendment(site.workspace, "t", Correction("4", drop=True))
    assert "amended after your preview" in words(teacher.press(preview, "Amend and regrade"))
    assert totals(site.workspace, "t") == {"1": 12, "2": 7, "3": 3}


def test_a_revised_key_changes_nothing_until_its_preview_is_confirmed(site):
    make_test(site.workspace, "t", ANSWERS)
    teacher = site.client("teacher")

    def upload(key):
        return teacher.press("/tests/t/key", "See who gains and loses", file=file(key, "final.csv"))

    assert "has no question 5" in words(upload(KEY + "5,MCQ,A\n"))
    same = words(upload(KEY))
    assert "already so" in same and "Amend and regrade" not in same
    preview = upload(KEY.replace("3,MCQ,C", "3,MCQ,D"))
    # At +4/-1, Q3 moves each total by 5.
    for shown in ("Q3 would go from C to D", "One16.0011.00 −5", "Three3.008.00 +5"):
        assert shown in words(preview)
    assert totals(site.workspace, "t") == {"1": 16, "2": 7, "3": 3}
    apply_amendment(site.workspace, "t", Correction("4", drop=True))
    assert "amended after your preview" in words(teacher.press(preview, "Amend and regrade"))
    assert totals(site.workspace, "t") == {"1": 12, "2": 7, "3": 3}


def test_the_record_names_who_revised_a_key_and_who_withdrew_a_sheet(site):
    make_test(site.workspace, "t", ANSWERS)
    revised = file(KEY.replace("3,MCQ,C", "3,MCQ,D"), "final.csv")
    owner = site.client("owner")
    preview = owner.press("/tests/t/key", "See who gains and loses", file=revised)
    page = owner.press(preview, "Amend and regrade")
    assert "2 candidates gained and 1 lost" in words(page)
    teacher = site.client("teacher")
    page = teacher.press("/tests/t/results/candidate?roll=1", "Withdraw")
    assert "1" not in totals(site.workspace, "t")
    teacher.press(page, "Bring back")
    assert totals(site.workspace, "t")["1"] == 11
    record = words(teacher.get("/tests/t/results/changes"))
    assert "Q3: C → D Revised key: final.csv The owner" in record
    assert "Withdrew the sheet for 1 The teacher" in record


def test_a_sheet_that_changed_meanwhile_is_neither_withdrawn_nor_replaced(site):
    make_test(site.workspace, "t", ANSWERS)
    teacher = site.client("teacher")
    enter_cells(site.workspace, "t", "1", {"1": "B"}, seen={"1": "A"})
    stale = teacher.get("/tests/t/results/candidate?roll=1")
    enter_cells(site.workspace, "t", "1", {"2": "A"}, seen={"2": "B"})
    for button in ("Withdraw", "Bring back"):
        assert "Someone else changed this sheet" in words(teacher.press(stale, button))
    assert totals(site.workspace, "t")["1"] == 6


def test_a_doubtful_key_is_amended_and_undone_in_a_browser(visit, server):
    # Candidate n gets the first n // 3 of twelve questions right. The key of Q13 should be B.
    key = "question,key\n" + "".join(f"{number},A\n" for number in range(1, 14))
    rows = (
        [f"R{n:02}", f"Candidate {n}", *"A" * (n // 3), *"C" * (12 - n // 3), "AB"[n >= 10]]
        for n in range(39)
    )
    heading = ["roll", "name", *(f"Q{number}" for number in range(1, 14))]
    make_test(server.workspace, "doubted", "\n".join(map(",".join, [heading, *rows])), key)
    page = visit("teacher", "/tests/doubted/results")
    check_page(page, "ranks")
    page.get_by_role("link", name="Report").click()
    page.get_by_role("img", name="A histogram").wait_for()
    check_page(page, "report")
    page.get_by_role("link", name="Look at Q13").click()
    page.get_by_label("Reason").fill("A misprint")
    check_page(page, "amend")
    page.get_by_role("button", name="See who gains and loses").click()
    page.get_by_text("would go from A to B").wait_for()
    check_page(page, "gains")
    assert totals(server.workspace, "doubted")["R38"] == 47
    page.get_by_role("button", name="Amend and regrade").click()
    page.get_by_text("29 candidates gained and 10 lost").wait_for()
    assert totals(server.workspace, "doubted")["R38"] == 52
    check_page(page, "key")
    page.get_by_role("button", name="Undo Q13").click()
    page.get_by_role("button", name="Undo and regrade").click()
    page.get_by_text("10 candidates gained and 29 lost").wait_for()
    assert totals(server.workspace, "doubted")["R38"] == 47

    page.goto("/tests/doubted/results/changes")
    page.get_by_text("Undid an amendment").wait_for()
    check_page(page, "changes")
    page.get_by_role("link", name="Cards").click()
    check_page(page, "downloads")
    page.get_by_role("link", name="Rank list").click()
    page.get_by_role("link", name="Candidate 20").click()
    page.get_by_role("button", name="Print the score card").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="R20.pdf").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    check_page(page, "card")
