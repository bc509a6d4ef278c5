"""What a teacher types and reads, with the bank that ships."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

import qbank
from generators.papers.blueprint import load_blueprint, load_pattern
from generators.papers.narrowing import shortened
from generators.papers.slots import rules_of, slots_of
from generators.templates.bank import load_bank
from qbank.cli import main
from qbank.jobs.reporting.plots import Dot, question_map
from qbank.jobs.setting.plan import plan_test
from qbank.jobs.setting.request import read_request
from tests.made_up_bank import rows_of

pytestmark = pytest.mark.usefixtures("folder")

BLUEPRINT = "title: Unit test\nsections:\n  - questions:\n      - count: 2\n        form: mcq\n"


def blueprint(text):
    Path("mine.yaml").write_text(text, encoding="utf-8")
    return load_blueprint(Path("mine.yaml"))


def test_a_subject_goes_by_its_full_name_too():
    assert {entry.subject for entry in qbank.list_templates(subject="Machine Design")} == {"design"}
    qbank.generate_test("t", count=2, subject="theory of machines", seed=1, pdf=False)
    assert {row["template"].split(".")[0] for row in rows_of("exports/t/key.csv")} == {"machines"}


@pytest.mark.parametrize(
    ("pattern", "minutes", "choices"),
    [
        # 2 × 24 + 3 × 20 = 108 of 300 marks
        ("ese-mains", 65, [(8, 5)]),
        # 10 × 2 + 6 × 5 + 2 × 20 = 90 of 200
        ("rpsc-mains", 80, [(3, 2)]),
        # 2 × 4 + 2 × 2 × 4 + 3 × 8 = 48 of 100
        ("diploma", 115, [(3, 2)] * 3),
    ],
)
def test_half_a_paper_keeps_its_choices_in_proportion(pattern, minutes, choices):
    half = list(shortened(load_pattern(pattern)))[4]
    assert half.minutes == minutes
    assert [(len(choice.questions), choice.answer) for choice in rules_of(half).choices] == choices


@pytest.mark.parametrize("pattern", ["ese-mains", "rpsc-mains", "diploma"])
def test_a_written_pattern_narrows_to_a_subject(pattern):
    qbank.generate_test("t", pattern=pattern, subject="thermo", seed=1, pdf=False)
    assert {row["template"].split(".")[0] for row in rows_of("exports/t/key.csv")} == {"thermo"}


def test_the_last_resort_is_one_question_of_each_kind_and_no_choice():
    *_, last = shortened(load_pattern("ese-mains"))
    assert [slot.marks for slot in slots_of(last)] == [12, 20, 12, 20]
    assert not rules_of(last).choices
    assert last.minutes == 40  # 64 of 300 marks: 38.4 of 180 minutes


@pytest.mark.parametrize(
    "pattern", ["gate-me", "ese-prelims", "ese-mains", "rpsc-prelims", "rpsc-mains", "ssc-je"]
)
def test_a_pattern_narrows_to_each_of_its_subjects(pattern):
    bank, whole = load_bank(), load_pattern(pattern)
    sources = {name for slot in slots_of(whole) for name in slot.sources.of}
    for subject in sorted({name.split(".")[0] for name in sources}):
        request = read_request(bank, pattern, None, None, [subject], [])
        picks = plan_test(bank, request, "t", None, ["A"], 1, ()).picks["A"]
        assert {pick.template.split(".")[0] for pick in picks} == {subject}
        assert len(picks) >= 3


def test_moodle_pads_question_numbers_only_as_far_as_the_last():
    qbank.generate_test("t", pattern="ese-mains", subject="machines", seed=1, pdf=False)
    qbank.export_test("t", only="moodle")
    assert "/Q1a (12 marks)" in Path("exports/t/moodle.xml").read_text(encoding="utf-8")


def test_grading_names_the_disqualified():
    Path("key.csv").write_text("question,key\n1,A\n2,B\n")
    Path("class.csv").write_text("roll,Q1,Q2\n7,A,E\n8,A,\n")
    qbank.import_key("t", "key.csv", marking="rpsc-prelims")
    notes = " ".join(qbank.grade_sheets("t", "class.csv").notes)
    assert re.search(r"Disqualified[^:]*: 8\.", notes)


def test_a_key_is_read_back_when_its_sets_ask_different_questions():
    Path("key.csv").write_text(
        "set,question,type,key,marks,template\n"
        "A,1a,LONG,1 to 2,1,x.y.shaft\nA,1b,LONG,3 to 4,1,x.y.shaft\nA,2,MCQ,B,2,x.y.gear\n"
        "B,1,MCQ,C,2,x.y.gear\nB,2a,LONG,5 to 6,1,x.y.shaft\nB,2b,LONG,7 to 8,1,x.y.shaft\n"
    )
    assert "The sets differ" in " ".join(qbank.import_key("t", "key.csv").notes)
    Path("class.csv").write_text("roll,set,Q1,Q1a,Q1b,Q2,Q2a,Q2b\n7,A,,1,3,B,,\n8,B,C,,,,5,9\n")
    qbank.grade_sheets("t", "class.csv")
    assert [row["total"] for row in rows_of("exports/t/results.csv")] == ["4.00", "3.00"]


def test_a_match_lists_number_cannot_be_read_as_part_of_its_entry():
    entry = next(entry for entry in qbank.list_templates() if "match" in entry.forms)
    question = qbank.show_templates(entry.id, form="match", seed=1).questions[0]
    assert re.findall(r"\| \((\d)\) ", question.stem)[:4] == ["1", "2", "3", "4"]


def test_too_few_statements_are_told_as_such():
    (folder := Path("own/design/keys")).mkdir(parents=True)
    (folder / "few.yaml").write_text(
        "title: Keys\nstatements: {about: a key, right: [It shears.], wrong: [It melts.]}\n"
    )
    with pytest.raises(qbank.QbankError, match="Add options"):
        qbank.show_templates("design.keys.few", bank="own")


def test_a_folder_is_no_name_for_a_pdf():
    result = CliRunner().invoke(main, ["show", "design.brakes.band-max-tension", "--pdf", "."])
    assert result.exit_code == 2
    assert "is a directory" in result.stderr


def test_yaml_may_be_indented_with_no_break_spaces():
    pasted = BLUEPRINT.replace(" ", "\xa0").replace("Unit\xa0", "Unit ")
    assert blueprint(pasted) == blueprint(BLUEPRINT)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("mcq", "MCQ", "form: write MCQ in small letters"),
        ("mcq", "essay", "form: must be 'mcq'"),
        ("Unit test", "", "title: is empty"),
    ],
)
def test_a_mistake_in_yaml_is_told_in_plain_words(old, new, message):
    with pytest.raises(qbank.QbankError, match=message):
        blueprint(BLUEPRINT.replace(old, new))


def test_a_plots_axis_keeps_its_name_beside_negative_numbers():
    svg = question_map([Dot("1", 0.5, -0.37, False), Dot("2", 0.5, 0.9, False)])
    baseline = re.search(r'Point-biserial -->\s*<g transform="translate\(([-\d.]+)', svg)[1]
    assert float(baseline) > 7  # the height of a capital
