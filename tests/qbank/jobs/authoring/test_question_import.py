from decimal import Decimal
from pathlib import Path
from random import Random

import pytest
from click.testing import CliRunner
from PIL import Image

from generators.questions.draw import draw
from generators.templates.bank import load_bank
from generators.typeset import to_plain
from graders.keys import LETTERS
from qbank import QbankError, import_questions
from qbank.cli import main
from qbank.jobs.authoring.question_import import read_questions, save_questions
from qbank.workspace import Workspace

pytestmark = pytest.mark.usefixtures("folder")

HEAD = "text,A,B,C,D,key,marks,topic,solution,image\n"
GOOD = (
    "Which key is semicircular?,Saddle,Woodruff,Feather,Tangent,B,1,Keys,It tilts in its seat.,\n"
    "Which are metals?,Iron,Wood,Zinc,Glass,a;c,2,Materials,,\n"
    "Find 2*3*4 in {{ mm }}.,,,,,23.5 to 24.5,1.5,,,\n"
)


def imported(rows, **options):
    Path("Unit 1.csv").write_text(HEAD + rows, encoding="utf-8")
    return import_questions("Unit 1.csv", **options)


def drawn(template_id):
    template = load_bank(["questions"]).template(template_id)
    return draw(template, template.entry.forms[0], Random(1))


def right(question):
    item = question.parts[0].item
    return {to_plain(item.options[LETTERS.index(letter)]) for letter in item.key.accepted[0]}


def words(question):
    return to_plain(f"{question.text} {question.parts[0].prompt}")


def files():
    return {path: path.read_bytes() for path in Path("questions").rglob("*") if path.is_file()}


def test_each_row_becomes_a_template_with_its_key():
    result = imported(GOOD)
    assert [name.rpartition(".")[0] for name in result.added] == [
        "own.keys",
        "own.materials",
        "own.unit-1",
    ]
    mcq, msq, nat = map(drawn, result.added)
    assert [question.form for question in (mcq, msq, nat)] == ["mcq", "msq", "nat"]
    assert right(mcq) == {"Woodruff"}
    assert "It tilts in its seat." in mcq.solution
    assert right(msq) == {"Iron", "Zinc"}
    assert "Find 2*3*4 in {{ mm }}." in words(nat)
    holds = nat.parts[0].item.key.holds
    assert [holds(Decimal(x)) for x in ("23.4", "23.5", "24.5")] == [False, True, True]
    assert load_bank(["questions"]).entries[result.added[2]].marks == 1.5


def test_options_that_yaml_would_reinterpret_stay_as_typed():
    (name,) = imported("Which?,No,010,1.10,null,1.10,,,,\n").added
    assert set(drawn(name).parts[0].item.options) == {"No", "010", "1.10", "null"}
    assert right(drawn(name)) == {"1.10"}
    assert imported("Which?,No,010,1.10,null,1.10,,,,\n").present == (name,)


def test_nothing_is_overwritten_or_added_twice():
    first = imported(GOOD)
    before = files()
    again = imported(GOOD, subject="design")
    assert (again.added, again.present, again.left_out) == ((), first.added, ())
    changed = imported(GOOD.replace("Tangent,B", "Tangent,C"))
    assert "row 2" in changed.left_out[0]
    assert "another key, and was kept" in changed.left_out[0]
    assert files() == before


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Which?,One,Two,,,C,,,,", "not among the 2 options"),
        ("Which?,One,,Three,,A,,,,", "Option B is empty"),
        ("Which?,One,One,,,A,,,,", "both"),
        ("Which?,2,1,3,4,1,,,,", "also the text of option B"),
        ("Which?,One,Two,,,,,,,", "key is empty"),
        ("Which?,One,Two,,,MTA,,,,", "real key"),
        ("Which?,One,Two,,,A,0.3,,,", "steps of 0.25"),
        ("Which?,,,,,B,,,,", "no options"),
        (",One,Two,,,A,,,,", "text is empty"),
        (r"Is $\nosuch{x}$ so?,One,Two,,,A,,,,", "cannot be printed"),
        ("Which?,One,Two,,,A,,,,lost.png", "lost.png"),
        ("Which?,One,Two,,,A,,,,Unit 1.csv", "PNG or JPEG"),
        ("Which are metals?,Wood,Iron,Zinc,Glass,B;C,,,,", "repeats the question of row 3"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_are_imported(row, cause):
    result = imported(f"{GOOD}{row}\n")
    (fault,) = result.left_out
    assert fault.startswith("Unit 1.csv, row 5: ")
    assert cause in fault
    assert len(result.added) == len(files()) == 3


def test_with_no_sound_row_nothing_is_made():
    with pytest.raises(QbankError, match="row 2"):
        imported("Which?,One,Two,,,C,,,,\n")
    assert not Path("questions").exists()


def test_an_image_is_copied_only_from_the_spreadsheets_folder():
    Path("mine/figures").mkdir(parents=True)
    for path in ("mine/figures/beam.png", "private.png"):
        Image.new("L", (9, 9)).save(path)
    Path("mine/cut.png").write_bytes(Path("private.png").read_bytes()[:30])
    names = ("figures\\beam.png", "../private.png", "cut.png")
    Path("mine/q.csv").write_text(HEAD + "".join(f"Which?,x,y,,,A,,,,{n}\n" for n in names))
    result = import_questions("mine/q.csv")
    Path("mine/figures/beam.png").unlink()
    assert drawn(*result.added).figure.startswith("data:image/png")
    assert "not a file in the spreadsheet's folder" in result.left_out[0]
    assert "The image cannot be read" in result.left_out[1]


@pytest.mark.parametrize("topic", ["../../up", "CON", "धुरा और कुंजी", "a.b: c?", "***"])
def test_any_topic_gives_a_folder_inside_the_bank(topic):
    (name,) = imported(f"Which?,x,y,,,A,,{topic},,\n").added
    assert [len(path.parts) for path in files()] == [4]
    assert right(drawn(name)) == {"x"}


def test_imported_questions_make_a_paper():
    Path("q.csv").write_text(HEAD + GOOD + "Which?,One,Two,,,C,,,,\n")
    result = CliRunner().invoke(main, ["import-questions", "q.csv", "--bank", "mine"])
    assert result.exit_code == 0
    assert "Added 3 questions to mine." in result.stdout
    assert "q.csv, row 5" in result.stderr
    generate = "generate t --count 3 --subject own --bank mine --no-pdf"
    result = CliRunner().invoke(main, generate.split())
    assert result.exit_code == 0, result.output
    assert Path("exports/t/key.csv").read_text("utf-8-sig").count("own.") == 3

    Path("key.csv").write_text("question,key\n1,A\n")
    result = CliRunner().invoke(main, ["import-key", "t", "key.csv"])
    assert result.exit_code == 1
    assert "qbank amend" in result.stderr


def test_a_closing_total_is_no_question():
    result = imported(GOOD + "Total,,,,,,4.5,,,\n")
    assert (len(result.added), result.left_out) == (3, ())
    assert "row 5 is a summary" in result.notes[0]


PAPER = "1. Which?\n(a) x (b) y\nAns: a\n2. And which?\n(a) x (b) y\nTake g as 10.\nAns: b\n"


def test_a_question_that_lost_something_waits_until_it_is_accepted():
    Path("paper.txt").write_text(PAPER)
    result = CliRunner().invoke(main, ["import-questions", "paper.txt"])
    assert "Added 1 question" in result.stdout
    assert 'question 2 (line 4): "Take g as 10."' in result.stderr
    assert len(files()) == len(list(Path("exports/imports").glob("paper-preview.*"))) == 1
    with pytest.raises(QbankError, match="no question 3"):
        import_questions("paper.txt", accept="2,3")
    accepted = import_questions("paper.txt", accept="2")
    assert (len(accepted.added), len(accepted.present), accepted.held) == (1, 1, ())
    assert len(import_questions("paper.txt").present) == len(files()) == 2


def test_reading_writes_nothing_and_saving_twice_adds_no_twins():
    Path("paper.txt").write_text(PAPER)
    read = read_questions(workspace := Workspace("."), "paper.txt")
    assert not Path("questions").exists()
    assert len(save_questions(workspace, read, accept="all").added) == 2
    assert save_questions(workspace, read, accept="all").added == ()
    assert imported("Which?,x,y,,,A,,,,\n").present != ()


def test_imported_questions_take_part_in_a_mock():
    subjects = ("Strength of Materials", "Fluid Mechanics", "Thermodynamics", "Production")
    rows = "".join(f"Find value {n}.,{n},{subjects[n % 4]},Unit {n % 25}\n" for n in range(200))
    Path("q.csv").write_text("text,key,subject,topic\n" + rows)
    added = import_questions("q.csv").added
    command = "generate t --pattern gate-me --bank questions --seed 1 --no-pdf"
    assert CliRunner().invoke(main, command.split()).exit_code == 0
    key = Path("exports/t/key.csv").read_text("utf-8-sig")
    assert any(name in key for name in added)


@pytest.mark.parametrize("file", ["paper-A.docx", "moodle.xml"])
def test_our_own_exports_read_back(file):
    for command in (
        "generate t --count 8 --subject strength --seed 2 --no-pdf",
        "export t --only word --only moodle",
    ):
        assert CliRunner().invoke(main, command.split()).exit_code == 0
    workspace = Workspace(".")
    with workspace.open_store() as store:
        paper = store.paper(store.test("t"), "A")

    def facts(question):
        item = question.parts[0].item
        texts = ["".join(text.split()) for text in (words(question), *map(to_plain, item.options))]
        return texts, item.type, getattr(item.key, "ranges", item.key), bool(question.figure)

    read = read_questions(workspace, f"exports/t/{file}").questions
    assert [facts(each.question) for each in read] == list(map(facts, paper.questions))
