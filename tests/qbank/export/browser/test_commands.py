"""From the command that writes a page to the command that grades what it saved."""

import webbrowser
from pathlib import Path

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

import qbank
from qbank.cli import main
from tests.made_up_bank import made_up, papers_of, rows_of, worked  # noqa: F401

pytestmark = pytest.mark.usefixtures("made_up")

# Works the made-up bank's questions from what the screen shows.
ANSWER_ON_SCREEN = r"""() => {
  const question = document.querySelector(".question:not([hidden])");
  const numbers = (element) => (element.innerText.match(/\d+/g) ?? []).map(Number);
  const options = [...question.querySelectorAll(".options label")];
  const letters = (right) =>
    options.filter((one) => right(numbers(one)[0])).map((one) => one.control.value).join(";");
  const prompt = question.querySelector(".part > p").innerText;
  if (prompt.includes("statements")) return letters((n) => n % 2 === +/\bnot\b/.test(prompt));
  const [first, second] = numbers(question.querySelector(".body > p"));
  return options.length ? letters((n) => n === first + second) : `${first + second}`;
}"""


def run(line, status=0):
    result = CliRunner().invoke(main, line.split(), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def answer(page, text):
    if text.isdigit():
        page.fill(".question:visible input", text)
    else:
        for letter in text.split(";"):
            page.check(f".question:visible [value={letter}]")
    page.keyboard.press("Alt+n")


def sit(page, answers, roll=None):
    """Gives the first questions these answers, submits, and puts the saved file in inbox/."""
    if roll:
        page.fill("#roll", roll)
    page.click("#begin")
    for text in answers:
        answer(page, text)
    if page.is_hidden("#confirm-submit"):
        page.click("#submit")
    with page.expect_download() as download:
        page.click("#confirm-submit")
    path = Path("inbox", download.value.suggested_filename)
    download.value.save_as(path)
    return path


def results():
    shown = ("set", "correct", "wrong", "blank", "status")
    return {r["roll"]: [r[name] for name in shown] for r in rows_of("exports/mock/results.csv")}


def right_answers():
    return {paper.set: list(worked(paper).values()) for paper in papers_of("mock")}


@pytest.fixture
def opened(monkeypatch):
    addresses = []
    monkeypatch.setattr(webbrowser, "open", lambda address: addresses.append(address) or True)
    return addresses


def test_one_saved_file_is_graded_and_then_the_folder(visit):
    run("generate mock --count 4 --subject heat --sets 2 --seed 1 --no-pdf")
    assert "qbank grade mock FOLDER" in run("export mock --only practice")
    right = right_answers()
    first = sit(visit(Path("exports/mock/practice-A.html")), right["A"], "01")
    run(f"grade mock {first} --strict")
    assert results() == {"01": ["A", "4", "0", "0", "final"]}

    sit(visit(Path("exports/mock/practice-B.html")), right["B"][:3], "02")
    Path("inbox/mock-01 (1).csv").write_bytes(first.read_bytes())  # "Save the file again"
    page = visit(Path("exports/mock/practice-B.html"))
    sit(page, right["B"][:1], "03").unlink()
    Path("inbox/message.csv").write_text(page.input_value("#response").strip(), "utf-8")
    run("grade mock inbox")
    assert results() == {
        "01": ["A", "4", "0", "0", "final"],
        "02": ["B", "3", "0", "1", "final"],
        "03": ["B", "1", "0", "3", "final"],
    }


def test_a_personal_page_knows_its_candidate(visit):
    Path("class.csv").write_text("roll,name\n21/ME/1,First\n21/ME/2,Second\n", "utf-8")
    run("generate mock --count 2 --subject heat --personal --roster class.csv --seed 1 --no-pdf")
    page = visit(qbank.export_test("mock", only=["practice"]).files[1])
    expect(page.locator("#name")).to_have_value("Second")
    expect(page.locator("#roll")).not_to_be_editable()
    sit(page, right_answers()["21/ME/2"])
    run("grade mock inbox --strict")
    assert results()["21/ME/2"] == ["21/ME/2", "2", "0", "0", "final"]
    assert results()["21/ME/1"][-1] == "absent"


def test_a_page_from_before_a_replacement_is_not_marked_by_the_new_key(visit):
    path = Path("exports/mock/practice-A.html")
    run("generate mock --count 2 --subject heat --seed 1 --no-pdf")
    run("export mock --only practice")
    sit(visit(path), right_answers()["A"], "old")
    run("replace mock 1")
    run("export mock --only practice")
    (row,) = rows_of(sit(visit(path), right_answers()["A"], "new"))
    assert row["test"] == "mock (revision 2)"
    run("grade mock inbox")
    assert results() == {"new": ["A", "2", "0", "0", "final"]}
    (doubt,) = rows_of("exports/mock/review.csv")
    assert doubt["roll"] == "old"
    assert "replaced" in doubt["problem"]


def test_only_self_check_puts_the_solutions_in_the_page():
    path = Path("exports/mock/practice-A.html")
    run("generate mock --count 4 --subject heat --seed 1 --no-pdf")
    run("export mock --only practice")
    assert "They add up to" not in path.read_text("utf-8")
    assert "holds the key" in run("export mock --only practice --self-check")
    assert "They add up to" in path.read_text("utf-8")


def test_practice_opens_a_page_that_marks_itself(visit, opened, folder):
    assert run("practice --subject heat --topic t2 --count 6 --seed 1").startswith("6 questions")
    path = folder / "exports/practice/practice-1.html"
    assert opened == [path.resolve().as_uri()]
    assert [entry.name for entry in folder.iterdir()] == ["exports"], "no store is made"
    page = visit(path)
    assert not page.locator("#roll").count()
    page.click("#begin")
    for _ in range(6):
        answer(page, page.evaluate(ANSWER_ON_SCREEN))
    page.click("#confirm-submit")
    earned, maximum = page.inner_text("#score").split(" out of ")
    assert earned == maximum
    page.click("#review")
    expect(page.locator("#palette .right")).to_have_count(6)


def test_each_practice_is_a_new_file_and_only_a_seed_repeats_it(opened):
    def questions(number):
        page = Path(f"exports/practice/practice-{number}.html").read_text("utf-8")
        return page[page.index('<div id="questions">') : page.index('<div class="actions">')]

    for seed in ("--seed 5", "--seed 5", "", ""):
        assert "Open that file" in run(f"practice --subject heat --no-open {seed}")
    assert questions(1) == questions(2)
    assert len({questions(2), questions(3), questions(4)}) == 3
    assert questions(1).count("Question No.") == 10
    assert not opened


def test_practice_names_the_file_where_no_browser_opens(monkeypatch):
    monkeypatch.setattr(webbrowser, "open", lambda address: False)
    said = run("practice --subject heat --count 1 --out mine")
    assert said.splitlines() == [
        f"1 question: {Path('mine/practice-1.html')}",
        "Open that file in a browser to begin.",
    ]


@pytest.mark.parametrize(
    ("options", "status", "said"),
    [
        ("--subject haet", 1, "Did you mean heat?"),
        ("--count 0", 2, "--count"),
    ],
)
def test_a_refused_practice_leaves_nothing(options, status, said, opened, folder):
    assert said in run(f"practice {options}", status)
    assert not opened
    assert not list(folder.iterdir())


def test_practice_gives_all_that_a_small_subject_holds_and_says_so(opened):
    assert "too few templates for 500" in run("practice --subject heat --count 500")
    assert len(opened) == 1
