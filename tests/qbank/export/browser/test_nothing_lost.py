"""What a candidate meant is what is handed in, and the page says so where it may not be."""

import csv
from dataclasses import replace
from fractions import Fraction

import pytest
from playwright.sync_api import expect

import qbank
from generators.question import Section
from graders.candidates import Candidate
from graders.items import Choice, FifthBubble, Rules
from qbank.export.browser import exam_page
from qbank.store import open_store

PHONE = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True}
ON_ITS_SIDE = PHONE | {"viewport": {"width": 740, "height": 300}}


def begin(page, roll="007"):
    page.fill("#roll", roll)
    page.click("#begin")
    page.wait_for_selector("#exam")
    return page


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def download(page, button, folder):
    with page.expect_download() as started:
        page.click(button)
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def with_text(paper, text):
    return replace(paper, questions=(replace(paper.questions[0], text=text),))


def test_a_number_is_handed_in_as_typed_however_the_question_is_left(
    visit, page_file, paper, folder
):
    nat = paper.questions[2]
    nats = [
        replace(
            nat, label=n, parts=(replace(nat.parts[0], item=replace(nat.parts[0].item, label=n)),)
        )
        for n in "234"
    ]
    page = begin(visit(page_file(replace(paper, questions=(paper.questions[0], *nats)))))
    for label, typed, leave in (
        (2, "1/2", "#palette button >> nth=0"),
        (3, "2.5e-3", "#previous"),
        (4, "0,5", "#sections button >> nth=0"),
    ):
        page.click(f"#palette button >> nth={label - 1}")
        page.locator(f"[name='{label}']").press_sequentially(typed)
        expect(page.locator(".remark:visible")).to_contain_text("saved as typed")
        page.click(leave)
    page.click("#submit")
    expect(page.locator("#warnings")).to_contain_text("Q2 (1/2), Q3 (2.5e-3) and Q4 (0,5)")
    (row,) = read_rows(download(page, "#confirm-submit", folder))
    assert [row["Q2"], row["Q3"], row["Q4"]] == ["1/2", "2.5e-3", "0,5"]


def test_the_grader_marks_a_fraction_or_an_exponent_from_the_page(visit, folder, mock, paper):
    with open_store(write=True) as store:
        store.add_test(mock, [paper])
    qbank.export_test("mock", only="practice")
    for roll, typed in (("1", "-127/2"), ("2", "-6.35e1")):
        page = begin(visit(folder / "exports/mock/practice-A.html"), roll)
        page.click("#palette button >> nth=2")
        page.fill("[name='3']", typed)
        page.click("#submit")
        download(page, "#confirm-submit", folder / "inbox")
    qbank.grade_sheets("mock", [folder / "inbox"])
    assert [row["total"] for row in read_rows(folder / "exports/mock/results.csv")] == ["2.00"] * 2


def test_self_check_reads_fractions_and_exponents_and_guesses_nothing(visit, page_file):
    page = visit(page_file(self_check=True))
    outcomes = {  # The key is −64.94 to −62.38.
        "-127/2": "correct",
        "-6.35e1": "correct",
        "-635E-1": "correct",
        "-63,5": "correct",
        "1/2": "wrong",
        "-63,500": "unreadable",
        "1/0": "unreadable",
        "about 5": "unreadable",
    }
    mark = "typed => markPaper(test.check, {3: typed}).marks[3].outcome"
    assert {typed: page.evaluate(mark, typed) for typed in outcomes} == outcomes


def test_parts_are_stepped_through_and_cleared_one_at_a_time(visit, page_file, descriptive):
    page = begin(visit(page_file(descriptive)))
    page.fill("[name='1a']", "10")
    page.click("#next")
    expect(page.locator("[name='1b']")).to_be_focused()
    expect(page.locator("#palette button >> nth=0")).to_have_class("badge partly")
    page.click("#submit")
    expect(page.locator("#warnings")).to_have_text("Some parts are not answered in Q1.")
    page.click("text=No, go back")
    page.fill("[name='1b']", "12")
    page.click("#clear")
    assert [page.input_value(f"[name='1{part}']") for part in "ab"] == ["10", ""]
    page.click(".undo:visible button")
    expect(page.locator("[name='1b']")).to_have_value("12")
    expect(page.locator("#palette button >> nth=0")).to_have_class("badge answered")


def test_an_essay_is_never_cut_in_silence_and_survives_clearing(
    visit, page_file, descriptive, folder
):
    page = begin(visit(page_file(descriptive)))
    page.click("#palette button >> nth=1")
    page.fill("[name='2']", "word " * 6001)
    expect(page.locator(".remark:visible")).to_contain_text("4 characters too long")
    page.fill("[name='2']", essay := "word " * 4000 + "end")
    page.click("#clear")
    page.click("#clear")
    page.reload()
    page.click(".undo:visible button")
    page.click("#submit")
    assert read_rows(download(page, "#confirm-submit", folder))[0]["Q2"] == essay


def test_a_roll_is_corrected_during_the_test_and_after_it(visit, page_file, folder):
    page = begin(visit(page_file()), "700")
    page.check("[name='1'][value=B]")
    page.click("#panel .change-roll")
    page.fill("#new-roll", "070")
    page.click("#save-roll")
    page.click("#submit")
    assert download(page, "#confirm-submit", folder).name == "mock-070.csv"
    page.click("#done .change-roll")
    page.fill("#new-roll", "007")
    (row,) = read_rows(download(page, "#save-roll", folder))
    assert (row["roll"], row["Q1"]) == ("007", "B")


def test_submitting_warns_of_surplus_choices_and_of_disqualification(visit, page_file, mock):
    rules = Rules(
        fifth_bubble=FifthBubble(Fraction(1, 3), Fraction(1, 10)), choices=(Choice(("1", "2"), 1),)
    )
    page = begin(visit(page_file(test=replace(mock, rules=rules))))
    page.check("[name='1'][value=B]")
    page.click("#next")
    page.check("[name='2'][value=A]")
    page.click("#submit")
    expect(page.locator("#warnings li")).to_contain_text(
        ["chosen for Q4. You will be disqualified", "Q1 and Q2, but only 1 of them can count"]
    )
    page.click("text=No, go back")
    page.click("#clear")
    page.click("#palette button >> nth=3")
    page.check("[name='4'][value=E]")
    page.click("#submit")
    expect(page.locator("#warnings li")).to_have_count(0)


def test_a_blank_personal_paper_is_not_an_absence(visit, folder, mock, paper):
    roster = (Candidate("1", "One"), Candidate("2", "Two"))
    test = replace(mock, sets=("1", "2"), personal=True, roster=roster)
    with open_store(write=True) as store:
        store.add_test(test, [replace(paper, set=roll) for roll in test.sets])
    qbank.export_test("mock", only="practice")
    page = visit(folder / "exports/mock/practice-1.html")
    page.click("#begin")
    assert not page.locator(".change-roll").count()
    page.click("#submit")
    qbank.grade_sheets("mock", [download(page, "#confirm-submit", folder)])
    results = read_rows(folder / "exports/mock/results.csv")
    assert {row["roll"]: row["status"] for row in results} == {"1": "final", "2": "absent"}


def test_instructions_ask_for_nothing_that_needs_paper(mock, paper):
    instructions = (
        "Mark your answers on the answer sheet only, with a blue ballpoint pen.",
        "Illustrate your answers with neat sketches where they help. Symbols are as usual.",
        "Show your working. Steps earn marks, and a wrong value loses its marks only once.",
        "Two bubbles for one question are a wrong answer.",
    )
    html = exam_page(replace(mock, cover=replace(mock.cover, instructions=instructions)), paper)
    assert (
        "<ol><li>Symbols are as usual.</li><li>In a long question, type the final value of each "
        "part. A wrong value loses its marks only once.</li></ol>"
    ) in html


@pytest.mark.parametrize(("columns", "fits"), [(7, True), (20, False)])
def test_a_wide_table_fits_a_phone_or_says_that_it_goes_on(visit, page_file, paper, columns, fits):
    table = "\n".join("|" + f"{cell}|" * columns for cell in ("Month", "---", "12345"))
    page = begin(visit(page_file(with_text(paper, table)), **PHONE))
    shown = page.locator(".question table")
    assert shown.evaluate("table => table.scrollWidth <= table.clientWidth + 1") == fits
    assert page.is_visible(".sideways") != fits


def test_the_palette_is_usable_on_a_phone_on_its_side(visit, page_file):
    page = begin(visit(page_file(), **ON_ITS_SIDE))
    page.tap("#open-palette")
    assert page.locator("#palette").bounding_box()["height"] > 200
    expect(page.locator("#submit")).to_be_in_viewport(ratio=1)
    page.tap("#palette button >> nth=3")
    expect(page.locator("#screen-3")).to_be_visible()


def test_the_calculator(visit, page_file):
    page = begin(visit(page_file()))
    page.click("#open-calculator")
    sums = {
        "2 + 3 × 4 =": "14",
        "( 2 + 3 ) × 4 =": "20",
        "2 × ( 3 + 4 =": "14",
        "8 − 3 − 2 =": "3",
        "6 + × 2 =": "12",
        ". 1 + . 2 =": "0.3",
        "3 0 sin": "0.5",
        "1 8 0 sin": "0",
        "9 0 tan": "Math Error",
        "1 atan": "45",
        "2 ^ 1 0 =": "1024",
        "8 sign yroot 3 =": "-2",
        "8 logbase 2 =": "3",
        "2 . 5 Exp 3 sign × 2 =": "0.005",
        "1 2 3 back factorial": "479001600",
        "1 + 9 sqrt =": "4",
        "7 MS C 2 M+ MR": "9",
        "7 mod 4 =": "3",
        "1 ÷ 0 =": "Math Error",
    }
    work = """keys => {
        for (const key of ["C", ...keys]) document.querySelector(`[data-press="${key}"]`).click();
        return document.getElementById("calculator-value").value;
    }"""
    assert {keys: page.evaluate(work, keys.split()) for keys in sums} == sums
    page.check("#radians")
    assert page.evaluate(work, ["pi", "cos"]) == "-1"


def test_the_first_page_counts_problems_and_names_no_nameless_section(mock, descriptive):
    written = descriptive.questions[1]

    def problem(label):
        item = replace(written.parts[0].item, label=label, within=("1",))
        return replace(written, label=label, parts=(replace(written.parts[0], item=item),))

    cover = replace(mock.cover, sections=(Section("", "Answer briefly."),))
    paper = replace(descriptive, questions=(problem("1a"), problem("1b")))
    html = exam_page(replace(mock, cover=cover), paper)
    assert "<dd>1, in 2 parts</dd>" in html
    assert "<li>Answer briefly.</li>" in html


def test_no_calculator_where_the_instructions_forbid_one(mock, paper):
    cover = replace(mock.cover, instructions=("Calculators are not allowed.",))
    assert 'id="open-calculator"' not in exam_page(replace(mock, cover=cover), paper)


def test_another_host_owns_the_saving_the_clock_and_handing_in(visit, page_file):
    script = """const told = [];
    let time = 0;
    const host = {
      open: async () => ({ ...freshAttempt(), began: 0, answers: { 1: "C" } }),
      now: () => time,
      deadline: () => 90000,
      save: (attempt, warn) => warn(attempt.answers[1] === "B" ? "Offline." : ""),
      handIn: (attempt) => told.push(attempt.answers[1], attempt.ended),
    };"""
    page = visit(page_file(host_script=script))
    expect(page.locator("#clock")).to_have_text("00:01:30")
    expect(page.locator("[name='1'][value=C]")).to_be_checked()
    page.check("[name='1'][value=B]")
    expect(page.locator("#no-storage")).to_have_text("Offline.")
    page.evaluate("time = 95000")
    expect(page.locator("#done-heading")).to_contain_text("Time is up")
    assert page.evaluate("[told, localStorage.length]") == [["B", 90000], 0]
