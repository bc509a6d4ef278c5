"""Making a test, changing its draft and downloading its files."""

from collections import Counter
from io import BytesIO
from zipfile import ZipFile

import lxml.html

from qbank.jobs.keys.amend import Correction, apply_amendment
from qbank.jobs.series.manage import change_series
from qbank.jobs.setting.generate import generate
from tests.made_up_bank import made_up  # noqa: F401
from tests.web import check_page, error_beside, words

TOPICS = {"topic_name": ["heat", "aptitude.verbal"], "topic_count": ["3", "2"]}


def read(workspace, name):
    with workspace.open_store() as store:
        test = store.test(name)
        return test, list(store.papers(test))


def download_links(page):
    return lxml.html.fromstring(page.text).xpath("//a[contains(@href, '/files/')]/@href")


def test_topics_for_a_batch_of_a_series(made_up, site, tmp_path):  # noqa: F811
    (tmp_path / "class.csv").write_text("roll,name,batch\n1,One,Morning\n2,Two,Evening\n")
    change_series(site.workspace, "2027", roster=tmp_path / "class.csv")
    teacher = site.client("teacher")
    typed = {"name": "Week #1 50%?", "series": "2027/Evening", "sets": "2", **TOPICS}
    refused = teacher.press("/make/topics", "Make the draft", **typed)
    assert "cannot name a folder" in error_beside(refused, "name")

    refused = teacher.press(refused, "Make the draft", name="Week #1 50%", topic_count=["300", "2"])
    assert "The bank cannot fill" in words(refused) and "--" not in words(refused)
    page = teacher.press(refused, "Make the draft", topic_count=["3", "2"])
    assert "The draft has 5 questions" in words(page)
    test, papers = read(site.workspace, "Week #1 50%")
    assert test.sets == ("A", "B") and [one.roll for one in test.roster] == ["2"]
    assert Counter(q.template.split(".")[0] for q in papers[0].questions) == {
        "heat": 3,
        "aptitude": 2,
    }


def test_an_outside_key_is_pasted_and_never_replaces_a_test(site):
    teacher = site.client("teacher")
    page = teacher.press(
        "/make/key", "Read the key", name="k", pasted="1. B\n2. D", marking="+4/-1"
    )
    assert "2 questions for 8 marks" in words(page) and "1MCQ B 4−1" in words(page)
    assert "Assumed 4 options" in words(page) and "--" not in words(page)
    again = teacher.press("/make/key", "Read the key", name="K", pasted="1. A\n2. A")
    assert "already a test" in error_beside(again, "name")


def test_a_file_that_is_out_of_date_is_never_offered(made_up, site):  # noqa: F811
    generate(site.workspace, "t", count=3, pdf=False, seed=1)
    teacher = site.client("teacher")
    page = teacher.press("/tests/t/files", "Prepare for printing")
    links = download_links(page)
    assert {"paper-A.html", "key-A.html", "key.csv"} <= {link.rpartition("/")[2] for link in links}
    assert "attachment" in teacher.get(links[0]).headers["Content-Disposition"]
    assert "paper-A.html" in ZipFile(BytesIO(teacher.get("/tests/t/files.zip").data)).namelist()
    assert teacher.get("/tests/t/files/paper/key.csv").status_code == 404
    assert teacher.get("/tests/t/files/paper/..%2F..%2Fqbank.db").status_code == 404

    apply_amendment(site.workspace, "t", Correction("1", drop=True))
    left = download_links(teacher.get("/tests/t/files"))
    assert links[0] in left and not any("key" in link or "solutions" in link for link in left)
    teacher.press("/tests/t/questions", "Redraw")
    assert not download_links(teacher.get("/tests/t/files"))
    assert teacher.get(links[0]).status_code == 404
    assert not (site.workspace.output_folder("t") / "paper-A.html").exists()


def test_two_people_cannot_both_remove_question_one(made_up, site):  # noqa: F811
    generate(site.workspace, "t", count=3, pdf=False)
    first, second = site.client("teacher"), site.client("owner")
    stale = second.get("/tests/t/questions")
    assert "Q1 is removed" in words(first.press("/tests/t/questions", "Remove question 1"))
    assert "Someone else changed this test" in words(second.press(stale, "Remove question 1"))
    assert len(read(site.workspace, "t")[1][0].questions) == 2


def test_the_sample_is_loaded_and_removed(made_up, site):  # noqa: F811
    teacher = site.client("teacher")
    home = teacher.press("/", "Load the sample test")
    assert "30 graded" in words(home) and "Remove the sample test" in words(home)
    assert site.workspace.output_folder("demo").is_dir()
    assert "No tests yet" in words(teacher.press("/tests/demo/delete", "Remove the sample"))
    assert not site.workspace.output_folder("demo").exists()


def test_deleting_a_test_keeps_a_folder_that_it_shares(site):
    teacher = site.client("teacher")
    teacher.press("/make/key", "Read the key", name="k", pasted="1. B\n2. D")
    site.workspace.out = site.workspace.folder / "shared"
    site.workspace.out.mkdir()
    assert "k is deleted" in teacher.press("/tests/k/delete", "Delete for good").text
    assert site.workspace.out.is_dir()


def test_making_a_test_in_a_browser(visit, server):
    page = visit("teacher", "/make/")
    check_page(page, "make")
    page.get_by_role("link", name="From an exam pattern").click()
    page.get_by_text("Narrow what is drawn").click()
    check_page(page, "make-pattern")
    page.goto("/make/key")
    check_page(page, "make-key")
    page.goto("/make/topics")
    page.get_by_role("button", name="Add a topic").click()
    for at, subject in ((0, "strength"), (2, "thermo")):
        page.locator("[name=topic_name]").nth(at).select_option(subject)
        page.locator("[name=topic_count]").nth(at).fill("2")
    page.get_by_label("Name", exact=True).fill("Weekly test")
    check_page(page, "make-topics")
    page.get_by_role("button", name="Make the draft").click()
    page.get_by_text("The draft has 4 questions").wait_for()
    check_page(page, "draft")

    def templates():
        return [q.template for q in read(server.workspace, "Weekly test")[1][0].questions]

    before = templates()
    page.get_by_role("button", name="Swap").first.click()
    page.get_by_text("Q1 is now “").wait_for()
    page.get_by_role("button", name="Move question 2 down").click()
    page.get_by_text("Q2 is now Q3").wait_for()
    page.get_by_role("button", name="Remove question 4").click()
    page.get_by_role("dialog").get_by_role("button", name="Remove").click()
    page.get_by_text("Q4 is removed").wait_for()
    assert templates()[0] not in before and templates()[1:] == [before[2], before[1]]
    page.get_by_role("link", name="Reword").first.click()
    box = page.locator("textarea").first
    box.fill("Read with care. " + box.input_value())
    check_page(page, "reword")
    page.get_by_role("button", name="Save the wording").click()
    page.get_by_text("add “Read with care.”").wait_for()

    page.get_by_role("link", name="Get the files").click()
    page.get_by_role("button", name="Prepare: Question paper").click()
    page.get_by_text("The files are ready").wait_for()
    check_page(page, "files")
    with page.expect_download() as download:
        page.get_by_role("link", name="as a zip").click()
    assert ZipFile(download.value.path()).read("paper-A.pdf").startswith(b"%PDF")
    page.goto("/")
    check_page(page, "home")


def test_a_pattern_a_key_and_the_sample_in_a_browser(visit):
    page = visit("teacher", "/make/pattern")
    page.get_by_label("Name", exact=True).fill("Mock in a browser")
    page.get_by_role("button", name="Make the draft").click()
    page.get_by_text("The draft has 65 questions for 100 marks").wait_for()
    page.get_by_role("link", name="Next").click()
    page.get_by_role("heading", name="Q.26").wait_for()

    page.goto("/make/key")
    page.get_by_label("Name", exact=True).fill("Key in a browser")
    page.get_by_label("Or paste the key").fill("1. B\n2. A;C\n3. 4.5 to 4.7")
    page.get_by_role("button", name="Read the key").click()
    page.get_by_role("cell", name="4.5 to 4.7").wait_for()
    check_page(page, "key")

    page.goto("/")
    page.get_by_role("button", name="Load the sample test").click()
    page.get_by_role("progressbar").wait_for()
    page.get_by_role("link", name="Remove the sample test").click(timeout=300_000)
    check_page(page, "delete")
    page.get_by_role("button", name="Remove the sample").click()
    page.get_by_text("is deleted").wait_for()
