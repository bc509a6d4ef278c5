"""From a graded class to its report, its score cards and its revision papers."""

import csv
import json
import math
import random
import re
import shlex
from pathlib import Path

import pypdfium2
import pytest
from click.testing import CliRunner

from qbank import QbankError, amend_key, generate_test, grade_sheets, import_key, write_report
from qbank.cli import main
from qbank.jobs.demo import TITLE
from qbank.store.address import address_of
from qbank.store.template_tallies import observed_facility
from tests.engines import can_print, hide_engines
from tests.made_up_bank import made_up, papers_of, rows_of, sit, worked, write_template  # noqa: F401

pytestmark = pytest.mark.usefixtures("made_up")
needs_pdf = pytest.mark.skipif(not can_print(), reason="no PDF engine works here")

OUT = Path("exports/t")
MEAN = "That is their mean."


@pytest.fixture
def no_pdf(monkeypatch):
    """As on a machine with no PDF engine, which is also much the quicker."""
    hide_engines(monkeypatch)


def run(*words):
    return CliRunner().invoke(main, words, catch_exceptions=False)


def text_of(path):
    if path.suffix == ".pdf":
        text = " ".join(
            page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)
        )
    else:
        text = re.sub(r"<style>.*?</style>|<[^>]*>", " ", path.read_text("utf-8"), flags=re.DOTALL)
    return " ".join(text.split())


def summary():
    return json.loads((OUT / "summary.json").read_text("utf-8"))


def grade(rows):
    with Path("class.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    grade_sheets("t", "class.csv")


def own_test(*kinds, **options):
    """The test `t`, of the templates own.ties.q0 and so on, each a (kind, form)."""
    for n, (kind, form) in enumerate(kinds):
        if not Path(f"mine/own/ties/q{n}.yaml").exists():
            path = write_template("mine", f"own.ties.q{n}", kind, forms=f"[{form}]")
            # Where one load is thrice the other, their mean is also their difference.
            path.write_text(path.read_text().replace("610, to: 990", "1610, to: 1990"))
    generate_test("t", count=len(kinds), subject="own", bank="mine", seed=1, pdf=False, **options)
    return {paper.set: paper for paper in papers_of("t")}


def loads(question):
    return sum(map(int, re.findall(r"\d+", question.text)))


def as_typed(question, value):
    """A number, or the letter of the option that shows it. Blank where none does."""
    options = dict(zip("ABCD", question.parts[0].item.options, strict=False))
    shown = (x for x, text in options.items() if float(re.search(r"[\d.]+", text)[0]) == value)
    return next(shown, "") if options else f"{value:g}"


def imported(*candidates):
    Path("key.csv").write_text(
        "question,type,section,key,marks,negative\n"
        "1,MCQ,Basics,A,1,1/3\n2,MCQ,Basics,B,2,2/3\n3,NAT,Core,4.9 to 5.1,2,0\n"
        "4,NAT,Core,19 to 21,2,0\n5,MSQ,Core,A;C,2,0\n"
    )
    import_key("t", "key.csv")
    header = ["roll", "name", "Q1", "Q2", "Q3", "Q4", "Q5"]
    grade([dict(zip(header, line.split(","), strict=True)) for line in candidates])


THREE = ("1,Asha Rao,A,B,5,20,A;C", "2,Bala <b>Iyer</b>,B,C,5000,-20,A", "../3,Chitra Sen,A,,5,7,")


@pytest.mark.usefixtures("no_pdf")
def test_the_report_says_when_no_key_is_in_doubt_and_whether_it_could_tell():
    imported(*THREE)
    assert "under 8 candidates none could be" in run("report", "t", "--no-cards").stdout
    grade(
        [
            {"roll": f"R{n}", "Q1": "A", "Q2": "B" * (n % 2), "Q3": "5", "Q4": "", "Q5": ""}
            for n in range(10)
        ]
    )
    write_report("t", cards=False)
    assert "No key is in doubt: the strongest" in text_of(OUT / "report.html")


@pytest.mark.usefixtures("no_pdf")
def test_each_candidate_has_a_small_card_for_a_phone():
    imported(*THREE)
    card = write_report("t").phone_cards["2"]
    assert "Bala &lt;b&gt;Iyer&lt;/b&gt; · Roll 2" in text_of(card)
    assert "Asha" not in text_of(card)
    assert 'name="viewport"' in card.read_text("utf-8")
    assert card.stat().st_size < 50_000


@pytest.mark.usefixtures("no_pdf")
def test_many_topics_stand_under_their_subjects_weakest_first():
    names = [f"{subject}.topic-{n}.q" for subject in ("fluids", "heat") for n in range(8)]
    rows = "".join(f"{n},MCQ,A,1,0,{name}\n" for n, name in enumerate(names, 1))
    Path("key.csv").write_text("question,type,key,marks,negative,template\n" + rows)
    import_key("t", "key.csv")
    # Both candidates miss only question 4, which is on the first subject's topic 3.
    grade([{"roll": roll, **{f"Q{n}": "AB"[n == 4] for n in range(1, 17)}} for roll in "12"])
    write_report("t", cards=False)
    found = text_of(OUT / "report.html")
    assert re.search(r"Fluid\D* 88 % Topic 3 0 % Topic 0 100 %.*Heat\D* 100 % Topic 0 100 %", found)


@needs_pdf
def test_a_card_holds_its_own_candidate_and_no_other():
    imported(*THREE)
    done = write_report("t")
    names = {"1": "Asha Rao", "2": "Bala <b>Iyer</b>", "../3": "Chitra Sen"}
    assert sorted(done.cards.values()) == sorted((OUT / "cards").iterdir())
    cards = {roll: text_of(path) for roll, path in done.cards.items()}
    for roll, text in cards.items():
        assert [name for name in names.values() if name in text] == [names[roll]]
    # Totals are 9, −1 and 3, so the mean is 11/3.
    for words in (
        "Marks −1.00 out of 9",
        "Rank 3 of 3",
        "Percentile 33.33",
        "Class mean 3.67",
        "Negative marking 1.00",
        "Basics −1.00 / 3 −33 % 33 %",
        "2 C B wrong −0.67 / 2 33 %",
        "1,000 times too large",
        "the sign is wrong",
        "You left out C.",
    ):
        assert words in cards["2"]
    assert "Negative marking 0.00" in cards["1"]
    assert "GATE" not in cards["1"]
    pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(done.files[-1])]
    assert [sum(name in page for name in names.values()) for page in pages[:5]] == [1, 0, 1, 0, 1]
    for report in ("report.pdf", "report.html"):
        assert re.search(r"1 1 Asha Rao 9.00 100.00.*Chitra.*Bala", text_of(OUT / report))


@pytest.mark.usefixtures("no_pdf")
@pytest.mark.parametrize("lines", [THREE[:1], THREE, ("1,,B,A,1,1,B", "2,,B,A,1,1,B")])
def test_a_small_class_gets_a_caution_and_no_nan(lines):
    imported(*lines)
    result = run("report", "t")
    assert "small class" in result.stdout
    assert "small class" in text_of(OUT / "report.html")
    assert (summary()["candidates"], summary()["check_keys"]) == (len(lines), [])
    files = [OUT / name for name in ("report.html", "cards.html", "items.csv", "summary.json")]
    for text in (result.stdout, *map(text_of, files)):
        assert not re.search(r"\b(nan|NaN|inf|Infinity|None)\b", text)


@pytest.mark.usefixtures("no_pdf")
def test_cards_that_no_longer_stand_are_pointed_out():
    imported(*THREE)
    write_report("t")
    grade_sheets("t", withdraw="2")
    assert "from an earlier report" in " ".join(write_report("t", cards=False).notes)
    assert "Do not send 2.html" in " ".join(write_report("t").notes)


def test_a_test_without_answers_is_refused():
    own_test(("sum", "nat"))
    for words in ("report t", "generate again --revise t --bank mine"):
        result = run(*words.split())
        assert (result.exit_code, "qbank grade" in result.stderr) == (1, True)
    assert not (OUT / "items.csv").exists()


@pytest.mark.usefixtures("no_pdf")
@pytest.mark.parametrize("form", ["nat", "mcq"])
@pytest.mark.parametrize("sets", [1, 3, "personal"])
def test_planted_slips_and_a_wrong_key_are_found_and_the_command_mends_it(sets, form):
    size, faulty = 48, "own.ties.q0"
    # The template doubles the load, and takes the true one for a slip.
    path = write_template("mine", faulty, forms=f"[{form}]")
    path.write_text(path.read_text().replace("total: first + second", "total: 2*(first + second)"))
    Path("roster.csv").write_text("roll\n" + "".join(f"R{n}\n" for n in range(size)))
    dealt = {"personal": True} if sets == "personal" else {"sets": sets}
    papers = own_test(*[("sum", "nat"), ("sum", "mcq")] * 5, roster="roster.csv", **dealt)
    rng, rows, slipped, true = random.Random(1), [], {}, {}
    for n in range(size):
        paper = [*papers.values()][n % len(papers)]
        rows.append({"roll": f"R{n}", "set": paper.set})
        for question in paper.questions:
            able = rng.random() < 1 / (1 + math.exp(2 - 5 * n / size))
            typed = as_typed(question, loads(question) / (1 if able else 2))
            rows[-1][f"Q{question.label}"] = typed
            if typed:
                (true if able else slipped).setdefault(question.template, []).append(f"R{n}")
    grade(rows)

    done = write_report("t", cards=sets == 3)
    items = {row["template"]: row for row in rows_of(OUT / "items.csv")}
    assert len(items) == 10
    for template, row in items.items():
        assert int(row["candidates"]) == size
        assert (row["remark"] == "check this key") == (template == faulty)
        if template != faulty:
            assert float(row["facility"]) == pytest.approx(len(true[template]) / size, abs=1e-6)
            made = len(slipped.get(template, ()))
            assert (row["commonest_slip"], int(row["slip_candidates"] or 0)) == (
                MEAN * bool(made),
                made,
            )
    for roll, card in done.cards.items():
        made = sum(roll in rolls for template, rolls in slipped.items() if template != faulty)
        assert text_of(card).count(MEAN) == made + (roll in true[faulty])
    page, (check,) = text_of(OUT / "report.html"), done.check_keys
    assert MEAN in page
    assert ("The sets compared" in page) == (sets == 3)

    printed = run("report", "t", "--no-cards").stdout
    for command in check.commands:
        assert command in printed
        assert command in page.replace("&#34;", '"')
        assert run(*shlex.split(command)[1:]).exit_code == 0
    assert not write_report("t", cards=False).check_keys
    (mended,) = (row for row in rows_of(OUT / "items.csv") if row["template"] == faulty)
    if sets == "personal" and "MTA" in check.commands[0]:
        assert mended["remark"] == "marks to all"
    else:
        assert float(mended["facility"]) == pytest.approx(len(true[faulty]) / size, abs=1e-6)


@pytest.mark.usefixtures("no_pdf")
def test_a_false_statement_is_named_by_its_letter_and_counted_by_its_words():
    papers = own_test(("even", "msq"), sets=12).values()
    paper = next(paper for paper in papers if len(worked(paper)["1"].split(";")) == 2)
    options, right = dict(zip("ABCD", paper.items[0].options, strict=True)), worked(paper)["1"]
    first, second = (letter for letter in options if letter not in right)
    answers = {"a": first, "b": f"{first};{second}", "c": f"{right};{first}"}
    grade([{"roll": roll, "set": paper.set, "Q1": typed} for roll, typed in answers.items()])
    done = write_report("t")
    said = f"({first}) This statement is false."
    assert f"{said} You left out {right.replace(';', ', ')}." in text_of(done.cards["a"])
    assert f"{said} ({second}) This statement is false." in text_of(done.cards["b"])
    assert "left out" not in text_of(done.cards["c"])
    (row,) = rows_of(OUT / "items.csv")
    assert row["commonest_slip"] == f"“{options[first]}” This statement is false."
    assert row["slip_candidates"] == "3"


@pytest.mark.usefixtures("no_pdf")
def test_the_gate_score_is_estimated_for_a_whole_gate_paper():
    Path("key.csv").write_text("question,key,marks\n" + "".join(f"{n},A,2\n" for n in range(1, 51)))
    import_key("t", "key.csv", marking="gate")
    rights = [40] * 10 + [30] + [20] * 9  # mean + SD is above the cap of 40; the top ten have 80
    grade([{"roll": f"R{at}", **{f"Q{n + 1}": "A" * (n < right) for n in range(50)}}
           for at, right in enumerate(rights)])  # fmt: skip
    done = write_report("t")
    assert (summary()["gate_qualifying_mark"], summary()["gate_top_mean"]) == (40, 80)
    for roll, score in (("R0", 900), ("R10", 625), ("R11", 350)):
        assert f"GATE score {score} an estimate only" in text_of(done.cards[roll])
    assert "R10 60.00 50.00 30 0 20 625" in text_of(OUT / "report.html")


@pytest.mark.usefixtures("no_pdf")
def test_a_written_question_is_analysed_once_the_examiner_has_marked_it():
    generate_test("t", pattern="diploma", seed=1, pdf=False)
    (paper,) = papers_of("t")
    label = next(item.label for item in paper.items if item.type == "WRITTEN")
    other = next(item.label for item in paper.items if item.type != "WRITTEN")

    def analysed(**marks):
        sit("t", a={label: "It yields", **marks}, b={other: "1"})
        write_report("t", cards=False)
        return next(row for row in rows_of(OUT / "items.csv") if row["question"] == label)

    assert analysed()["facility"] == ""
    full = next(str(item.marks) for item in paper.items if item.label == label)
    assert float(analysed(**{f"{label} marks": full})["facility"]) == 0.5


def test_revision_papers_hold_fresh_variants_of_what_each_missed():
    (paper,) = own_test(*[("sum", "nat")] * 4).values()
    right = worked(paper)
    sit("t", top=right, one=right | {"1": "7", "2": "7 or 8"}, two=right | {"3": "", "4": "7"})
    amend_key("t", 4, drop=True)
    command = "generate again --revise t --bank mine --seed 2 --no-pdf"
    assert run(*command.split()).exit_code == 0
    again = {paper.set: paper.questions for paper in papers_of("again")}
    assert list(again) == ["one", "two"]
    for (fresh,), old in zip(again.values(), paper.questions[::2], strict=True):
        assert (fresh.template, fresh.form) == (old.template, old.form)
        assert fresh.text != old.text


def test_an_imported_test_has_nothing_to_revise():
    imported(*THREE)
    with pytest.raises(QbankError, match="key alone"):
        generate_test("again", revise="t", pdf=False)


def test_observed_difficulty_adds_up_over_tests_and_follows_an_amendment():
    assert observed_facility(address_of(None)) == {}
    assert not Path("qbank.db").exists()
    (paper,) = own_test(("sum", "nat"), ("sum", "nat")).values()
    first, second = (question.template for question in paper.questions)
    right = worked(paper)
    sit("t", a=right, b=right | {"1": "7"}, c=right | {"1": ""}, d=right | {"1": "7", "2": "7"})
    assert observed_facility(address_of(None)) == {first: (0.25, 4), second: (0.75, 4)}
    for name in ("u", "demo"):  # The title is the demonstration's, and is only a title.
        options = {"title": TITLE, "simulated": name == "demo", "pdf": False}
        generate_test(name, count=2, subject="own", bank="mine", **options)
        sit(name, a=worked(papers_of(name)[0]))
    assert observed_facility(address_of(None)) == {first: (0.4, 5), second: (0.8, 5)}
    amend_key("t", 1, drop=True)
    assert observed_facility(address_of("sqlite:///qbank.db"))[first] == (1, 1)
    Path("other.db").write_text("not a store")
    assert observed_facility(address_of("other.db")) == {}
