"""Sitting a test as a candidate does."""

import csv
from dataclasses import replace
from decimal import Decimal

import pytest
from playwright.sync_api import expect

import qbank
from graders.candidates import Candidate
from graders.keys import NumberKey, OptionKey, Range
from qbank.export.browser import exam_page
from qbank.store import open_store

PHONE = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True}
NOON = 1_800_000_000


def stop_the_clock(page):
    page.clock.install(time=NOON)
    page.clock.pause_at(NOON + 60)


def begin(page, roll="007", name="Candidate 1"):
    page.fill("#roll", roll)
    page.fill("#name", name)
    page.click("#begin")


def choose(page, label, letters):
    for letter in letters:
        page.check(f"[name='{label}'][value={letter}]")
    page.click("#next")


def keypad(page, *keys):
    for key in keys:
        page.click(f".question:visible [data-key='{key}']")


def palette(page):
    return page.eval_on_selector_all("#palette button", "all => all.map(b => b.classList[1])")


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def saved(page, folder, action):
    with page.expect_download() as download:
        action()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def hand_in(page, folder):
    return saved(page, folder, lambda: page.click("#confirm-submit"))


def exported(test, paper):
    with open_store(write=True) as store:
        store.add_test(test, [paper])
    qbank.export_test(test.name, only=["practice"])


def test_a_class_sits_the_test_and_its_folder_is_graded(visit, folder, mock, paper):
    exported(mock, paper)
    inbox = folder / "inbox"
    for roll, name, first, ticks, number, last in (
        ("007", "परीक्षार्थी, एक", "B", "CA", "-63.66", "D"),
        ("21/ME/8", '=1+"1"', "A", "A", "-62.38", "C"),
    ):
        page = visit(folder / "exports/mock/practice-A.html")
        begin(page, roll, name)
        choose(page, "1", first)
        choose(page, "2", ticks)
        keypad(page, *number)
        page.click("#next")
        choose(page, "4", last)
        hand_in(page, inbox)
    assert sorted(path.name for path in inbox.iterdir()) == ["mock-007.csv", "mock-21_ME_8.csv"]
    assert rows(inbox / "mock-21_ME_8.csv")[0]["name"] == '\'=1+"1"'

    qbank.grade_sheets("mock", [inbox])
    results = {row["roll"]: row for row in rows(folder / "exports/mock/results.csv")}
    # The second earns −1/3 + 0 + 2 − 2/3.
    assert {roll: row["total"] for roll, row in results.items()} == {
        "007": "7.00",
        "21/ME/8": "1.00",
    }
    assert results["007"]["name"] == "परीक्षार्थी, एक"
    assert not rows(folder / "exports/mock/review.csv")


def test_long_and_written_answers_reach_the_grader(visit, folder, mock, descriptive):
    exported(mock, descriptive)
    page = visit(folder / "exports/mock/practice-A.html")
    begin(page)
    page.focus("[name='1a']")
    page.keyboard.type("10\n12\n")
    page.fill("[name='2']", '- in a "press",\n- and a mill')
    page.click("#next")
    qbank.grade_sheets("mock", [hand_in(page, folder)])
    assert rows(folder / "exports/mock/results.csv")[0]["total"] == "7.00"  # 3 + 0 + 4


# What each kind of browser does with the page's storage.
FORGETFUL = "{getItem: () => null, setItem() {}, removeItem() {}}"
STORAGE = {
    "allowed": "",
    "refused": "Object.defineProperty(window, 'localStorage', {get() {throw 1}})",
    "forgetful": f"Object.defineProperty(window, 'localStorage', {{value: {FORGETFUL}}})",
    "no databases": "delete IDBFactory.prototype.databases",
    "databases refused": "IDBFactory.prototype.databases = () => Promise.reject(new Error())",
}
# Chromium's race, always lost: storage that is asked for, or listened to, before the browser has
# answered the page anything stays forgetful.
LATE_BROWSER = f"""{{
  const real = Object.getOwnPropertyDescriptor(window, "localStorage").get.bind(window);
  const [listen, ask] = [addEventListener, indexedDB.databases.bind(indexedDB)];
  let answered = false, bound;
  const bind = () => (bound ??= answered ? real() : {FORGETFUL});
  Object.defineProperty(window, "localStorage", {{get: bind}});
  window.addEventListener = (type, act) => (type === "storage" && bind(), listen(type, act));
  IDBFactory.prototype.databases = () => ask().then(() => (answered = true));
}}"""


@pytest.mark.parametrize("storage", STORAGE)
def test_answers_marks_and_the_clock_survive_a_reload(visit, page_file, storage):
    def prepare(page):
        stop_the_clock(page)
        page.add_init_script(STORAGE[storage])

    page = visit(page_file(), prepare=prepare)
    begin(page)
    page.check("[name='1'][value=C]")
    page.click("#mark")
    page.click("#mark")
    keypad(page, *"12.5")
    page.clock.fast_forward("10:00")
    page.reload()
    expect(page.locator("#clock")).to_have_text("00:20:00")
    expect(page.locator("[name='3']")).to_have_value("12.5")
    assert palette(page) == ["answered-marked", "marked", "answered", "unvisited"]
    assert page.is_visible("#no-storage") == (storage == "refused")
    page.click("#sections button >> nth=0")
    expect(page.locator("[name='1'][value=C]")).to_be_checked()
    page.click("#clear")
    page.click("#mark")
    assert palette(page)[0] == "unanswered"


def test_answers_outlive_the_tab_when_the_page_is_ready_before_the_browser(visit, page_file):
    page = visit(page_file(), prepare=lambda page: page.context.add_init_script(LATE_BROWSER))
    begin(page)
    page.check("[name='1'][value=C]")
    again = page.context.new_page()
    page.close()
    again.goto(page.url)
    expect(again.locator("[name='1'][value=C]")).to_be_checked()


def test_the_page_opens_though_the_browser_never_answers(visit, page_file):
    silent = "IDBFactory.prototype.databases = () => new Promise(() => {})"
    page = visit(page_file(), prepare=lambda page: page.add_init_script(silent))
    begin(page)
    expect(page.locator("#exam")).to_be_visible()


def test_a_second_tab_follows_the_first(visit, page_file):
    page = visit(page_file())
    begin(page)
    second = page.context.new_page()
    second.goto(page.url)
    expect(second.locator("#exam")).to_be_visible()
    page.check("[name='1'][value=C]")
    expect(second.locator("[name='1'][value=C]")).to_be_checked()


def test_the_test_submits_itself_when_time_runs_out(visit, page_file, tmp_path):
    page = visit(page_file(), prepare=stop_the_clock)
    begin(page)
    choose(page, "1", "B")
    page.clock.fast_forward("29:59")
    expect(page.locator("#clock")).to_have_text("00:00:01")
    (row,) = rows(saved(page, tmp_path, lambda: page.clock.fast_forward("00:01")))
    assert list(row.values()) == ["007", "Candidate 1", "A", "mock", "B", "", "", ""]
    page.reload()
    expect(page.locator("#done-heading")).to_contain_text("Time is up")
    assert page.is_hidden("#exam")


def test_a_phone_that_slept_past_the_end_takes_no_late_answer(visit, page_file, tmp_path):
    page = visit(page_file(), prepare=stop_the_clock)
    begin(page)
    page.clock.set_system_time(NOON + 3600)  # no timer fires
    (row,) = rows(saved(page, tmp_path, lambda: page.click("[name='1'][value=B]")))
    assert row["Q1"] == ""


def test_the_keyboard_alone_is_enough(visit, page_file, tmp_path):
    page = visit(page_file())

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    def tab_to(selector):
        for _ in range(15):
            if page.evaluate("wanted => document.activeElement.matches(wanted)", selector):
                return
            press("Tab")
        pytest.fail(f"Tab never reaches {selector}")

    tab_to("#roll")
    page.keyboard.type("42\n")
    press("Tab", "ArrowDown", "Enter")
    press("Tab", "Space", "Tab", "Tab", "Space", "Alt+m")
    press("Tab", *"99", "Alt+c", *"-63.7", "Alt+n", "Alt+p")
    tab_to("#palette button")
    press("ArrowRight", "Enter", "Tab", "Space")
    assert palette(page) == ["answered", "answered-marked", "answered", "answered"]
    tab_to("#submit")
    press("Enter")
    tab_to("#confirm-submit")
    (row,) = rows(saved(page, tmp_path, lambda: press("Enter")))
    assert list(row.values()) == ["42", "", "A", "mock", "B", "A;C", "-63.7", "Option A"]


def test_the_keypad_edits_a_plain_decimal(visit, page_file):
    page = visit(page_file())
    begin(page)
    page.click("#palette button >> nth=2")
    box = page.locator("[name='3']")
    keypad(page, *"1.5.-", "left", "left", "2", "right", "right", "back")
    expect(box).to_have_value("-12.")
    keypad(page, "clear", "-")
    assert palette(page)[2] == "unanswered"
    keypad(page, "clear")
    box.fill("−१२.५")
    expect(box).to_have_value("-12.5")


def test_self_check_shows_marks_solutions_and_the_slip_made(visit, page_file):
    page = visit(page_file(self_check=True, hand_in=False))
    page.click("#begin")
    assert page.is_hidden("#screen-0 .key")
    choose(page, "1", "D")
    choose(page, "2", "AD")
    page.fill("[name='3']", "-15.9")
    page.click("#next")
    choose(page, "4", "D")
    page.click("#confirm-submit")
    expect(page.locator("#score")).to_have_text("1.67 out of 7")
    page.click("#review")
    assert palette(page) == ["wrong", "wrong", "wrong", "right"]
    expect(page.locator("#screen-0 .verdict")).to_have_text("Wrong. Marks: −0.33")
    expect(page.locator(".yours")).to_contain_text(["doubled", "Work depends", "for the radius"])
    page.click("#palette button >> nth=2")
    expect(page.locator(".solution:visible")).to_contain_text("load over area")
    expect(page.locator("[name='3']")).not_to_be_editable()
    page.click("#to-result")
    page.click("#again")
    page.click("#confirm-again")
    page.click("#begin")
    assert palette(page) == ["unanswered", "unvisited", "unvisited", "unvisited"]


def test_self_check_leaves_long_and_written_answers_out_of_the_marks(visit, page_file, descriptive):
    page = visit(page_file(descriptive, self_check=True))
    page.click("#begin")
    page.fill("[name='1a']", "10")
    page.click("#submit")
    page.click("#confirm-submit")
    expect(page.locator("#score-note")).to_contain_text("not in the marks")
    page.click("#review")
    expect(page.locator(".verdict:visible")).to_have_text(["Right.", "Not answered."])


def test_nothing_is_wider_than_a_phone(visit, page_file):
    page = visit(page_file(self_check=True), **PHONE)
    overflowing = """[...document.querySelectorAll('html, main, #questions, dialog')]
        .filter(box => box.scrollWidth > Math.min(box.clientWidth, 360))
        .map(box => box.id || box.tagName)"""
    for step in (
        "#begin",
        "#next",
        "#next",
        "#open-palette",
        "#submit",
        "#confirm-submit",
        "#review",
    ):
        assert not page.evaluate(overflowing)
        page.tap(step)


def test_a_long_formula_wraps_on_a_phone_and_loses_nothing(visit, page_file, paper):
    formula = r"""$$T = 8000 \times \frac{e^{a=1}}{5.342 - 1} = 8000 \times 1.2304 = 9843\,\text{N}
        \approx 9.84\,\text{kN}, \quad 1 < 2$$"""
    path = page_file(replace(paper, questions=(replace(paper.questions[0], text=formula),)))
    heights = []
    for device in ({}, PHONE):
        page = visit(path, **device)
        begin(page)
        shown = page.locator(".formula")
        assert shown.evaluate("box => box.scrollWidth <= box.clientWidth")
        assert shown.text_content() == "𝑇=8000×𝑒𝑎=15.342−1=8000×1.2304=9843N≈9.84kN,1<2"
        heights.append(shown.bounding_box()["height"])
    assert heights[0] < heights[1]


def test_users_text_stays_text(visit, page_file, mock, paper):
    odd = '</script></style><img src="x"> & "<b>'
    question = replace(paper.questions[0], text=odd)
    test = replace(mock, name=odd, cover=replace(mock.cover, title=odd))
    page = visit(page_file(replace(paper, questions=(question,)), test, candidate=Candidate(odd)))
    page.click("#begin")
    for shown in ("h1", "#candidate", ".body > p"):
        expect(page.locator(shown)).to_have_text(odd)


def test_an_exam_page_is_the_same_whatever_the_key(mock, paper, descriptive):
    def rekeyed(part):
        key = (
            OptionKey(("A",)) if part.item.options else NumberKey((Range(Decimal(0), Decimal(1)),))
        )
        return replace(part, answer="0", item=replace(part.item, key=key, slips=()))

    for own in (paper, descriptive):
        others = (
            replace(question, solution="ℵ $ℵ$", parts=tuple(map(rekeyed, question.parts)))
            for question in own.questions
        )
        assert exam_page(mock, replace(own, questions=tuple(others))) == exam_page(mock, own)
