"""Series, their rosters and batches, their standings, and mailing their cards."""

from qbank.jobs.keys.amend import Correction, apply_amendment
from qbank.jobs.series.manage import find_series
from qbank.web.pages.series import routes
from tests.qbank.jobs.series.test_mail import server as mail_server
from tests.qbank.web.pages.classroom import ANSWERS, file, make_test
from tests.web import check_page, error_beside, words

ROSTER = (
    "roll,name,batch,email\n1,One,Morning,one@example.org\n2,Two,Morning,\n"
    "3,Three,Evening,three@example.org\n"
)
SETTLED = ANSWERS.replace("B or so", "").replace("<b>Two</b>", "Two")


def start_series(site):
    teacher = site.client("teacher")
    teacher.press("/series/", "Start the series", name="year", roster=file(ROSTER))
    make_test(site.workspace, "t", SETTLED, series="year")
    return teacher


def test_standings_are_never_out_of_date(site, monkeypatch):
    monkeypatch.setattr(routes, "_RESULTS_WORKED_OUT_AT_ONCE", 0)
    teacher = start_series(site)
    assert "43.75" in words(teacher.get("/series/year/"))  # 7 of 16
    apply_amendment(site.workspace, "t", Correction("4", drop=True))
    assert "58.33" in words(teacher.get("/series/year/candidate?roll=2"))  # 7 of 12
    assert "Two" not in words(teacher.get("/series/year/?batch=Evening"))
    again = teacher.press("/series/", "Start the series", name="YEAR")
    assert "already a series" in error_beside(again, "name")


def test_a_corrected_roll_keeps_its_results_and_a_stale_change_is_refused(site):
    teacher = start_series(site)
    stale = teacher.get("/series/year/roster/candidate?roll=1")
    assert "Two has or had" in error_beside(teacher.press(stale, "Save", roll="2"), "roll")
    teacher.press(stale, "Save", roll="10", email="")
    assert "100.00" in words(teacher.get("/series/year/candidate?roll=10"))
    assert "Someone else changed" in words(
        teacher.press("/series/year/roster", "Move", rolls="2", to_batch="X", version="old")
    )
    (series,) = find_series(site.workspace)
    assert [(m.roll, m.batch, m.email) for m in series.members[:2]] == [
        ("10", "Morning", ""),
        ("2", "Morning", ""),
    ]


def test_a_new_roster_is_previewed_and_a_doubtful_roll_is_asked_about(site):
    teacher = start_series(site)
    newer = file("roll,name,batch\n1,One,Evening\n20,Two,Morning\n")
    page = teacher.press("/series/year/roster", "See what changes", roster=newer, scope="whole")
    assert "If they are one person" in error_beside(page, "correct_roll")
    page = teacher.press(page, "Check again", correct_roll="2=20")
    assert "0 joining, 1 leaving and 1 changing batch" in words(page)
    assert not any(member.left for member in find_series(site.workspace)[0].members)
    assert "2 is now 20" in words(teacher.press(page, "Save the roster"))
    assert "No series yet" in words(teacher.press("/series/year/tests", "Delete the series"))


def test_cards_are_mailed_only_after_their_addresses_were_shown(site, monkeypatch):
    teacher = start_series(site)
    monkeypatch.chdir(site.workspace.folder)
    with mail_server() as inbox:
        page = teacher.press("/series/year/mail", "Check the addresses")
        assert "three@example.org" in words(page) and inbox.take() == []
        assert "2 sent, 1 skipped" in words(teacher.press(page, "Send 2 cards"))
        assert inbox.take() == ["one", "three"]
    assert "cards.zip" in teacher.press("/series/year/cards", "Print the progress cards").text
    assert "standings.csv" in words(teacher.press("/series/year/cards", "Make the spreadsheets"))


def test_the_attainment_workbook_is_offered_once_a_test_has_outcomes(site):
    teacher, link = start_series(site), "/attainment/year.xlsx"
    assert link not in teacher.get("/series/year/cards").text
    typed = {"statement_name": "CO1", "statement_text": "Find stresses", "outcome-1": "CO1"}
    teacher.press("/tests/t/outcomes", "Save the outcomes", **typed)
    assert link in teacher.get("/series/year/cards").text
    assert teacher.get(link).data.startswith(b"PK")


def test_a_series_in_a_browser(visit, server):
    make_test(server.workspace, "week-1", SETTLED)
    page = visit("teacher", "/series/")
    page.get_by_label("Name").fill("GATE batch")
    sent = {"name": "class.csv", "mimeType": "text/csv", "buffer": ROSTER.encode()}
    page.get_by_label("Roster file").set_input_files(sent)
    check_page(page, "series-list")
    page.get_by_role("button", name="Start the series").click()
    page.get_by_role("checkbox", name="2").check()
    page.get_by_label("Move the ticked to batch").fill("Evening")
    page.get_by_role("button", name="Move").click()
    page.get_by_text("Changed batch: 2").wait_for()
    check_page(page, "roster")
    tabs = page.get_by_role("navigation", name="This series")
    tabs.get_by_role("link", name="Tests").click()
    page.get_by_label("Add a test").select_option("week-1")
    page.get_by_role("button", name="Add to the series").click()
    page.get_by_role("button", name="Take out").wait_for()
    check_page(page, "series-tests")
    make_test(server.workspace, "week-2", SETTLED.replace("D,\n3", "C,\n3"), series="GATE batch")
    tabs.get_by_role("link", name="Standings").click()
    page.get_by_text("59.38").wait_for()  # 7 and 12, each of 16
    check_page(page, "standings")
    page.get_by_role("link", name="Two").click()
    check_page(page, "progress-card")
    tabs.get_by_role("link", name="Progress").click()
    check_page(page, "progress")
    tabs.get_by_role("link", name="Cards").click()
    page.get_by_role("link", name="Mail the cards").click()
    page.get_by_role("button", name="Check the addresses").click()
    page.get_by_text("2 to send").wait_for()
    check_page(page, "mail")

    page.goto("/tests/week-1/outcomes")
    page.locator("[name=statement_name]").first.fill("CO1")
    page.locator("[name=statement_text]").first.fill("Find stresses")
    page.get_by_label("Outcome of question 3").fill("CO1")
    page.get_by_role("button", name="Save the outcomes").click()
    page.get_by_role("cell", name="1 of 3").wait_for()  # Only roll 1 has Q3 right.
    check_page(page, "outcomes")
    page.goto("/series/GATE batch/cards")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the workbook").click()
    assert download.value.path().read_bytes().startswith(b"PK")
