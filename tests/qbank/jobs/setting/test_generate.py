import os
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

import qbank.jobs.setting.generate
from generators.papers.draw_paper import set_names
from qbank import (
    QbankError,
    amend_key,
    export_test,
    import_key,
    list_tests,
    replace_question,
    run_demo,
)
from tests.engines import hide_engines
from tests.made_up_bank import (
    made_up,  # noqa: F401
    papers_of,
    rows_of,
    sit,
    stored,
    worked,
    write_template,
    wrong,
)
from tests.qbank.jobs.setting.generating import generate, one_section, run

pytestmark = pytest.mark.usefixtures("made_up")


def roster(text="roll,name\n21/ME/1,Candidate 1\n21/ME/2,Candidate 2\n21/ME/3,Candidate 3\n"):
    Path("class.csv").write_text(text, encoding="utf-8")
    return "class.csv"


def test_sets_ask_the_same_things_with_other_numbers_in_another_order():
    generate(count=20, sets=3)
    papers = papers_of("t")
    assert [paper.set for paper in papers] == ["A", "B", "C"]
    asked = {frozenset((i.template, i.ask, i.type, i.marks) for i in p.items) for p in papers}
    assert [len({template for template, *_ in each}) for each in asked] == [20]
    assert len({tuple(item.template for item in paper.items) for paper in papers}) == 3
    assert len({frozenset(q.text for q in paper.questions) for paper in papers}) == 3


def test_key_csv_holds_the_answers_under_gate_marking():
    generate(count=30, sets=2)
    right = {paper.set: worked(paper) for paper in papers_of("t")}
    rows = rows_of("exports/t/key.csv")
    assert ",".join(rows[0]).startswith("set,question,type,section,key,marks,negative,template")
    assert len(rows) == 60
    for row in rows:
        answer = right[row["set"]][row["question"]]
        if row["type"] == "NAT":
            low, high = map(float, row["key"].split(" to "))
            assert low < int(answer) < high
        else:
            assert row["key"] == answer
        lost = {"1": "0.3333", "2": "0.6667"}[row["marks"]] if row["type"] == "MCQ" else "0"
        assert row["negative"] == lost


@pytest.mark.parametrize("pattern", ["gate-me", "diploma"])
def test_key_csv_reads_back_as_the_same_key(pattern):
    generate(pattern=pattern, sets=2)
    amend_key("t", papers_of("t")[0].items[0].label, set="A", drop=True)
    import_key("again", "exports/t/key.csv")
    assert rows_of("exports/again/key.csv") == rows_of("exports/t/key.csv")
    with pytest.raises(QbankError, match="made from a key alone"):
        export_test("again", only="paper")


def test_a_seed_gives_the_same_test_in_another_process_and_on_two_workers(made_up):  # noqa: F811
    generate("here", count=12, sets=4, seed=77)
    script = (
        "import pathlib, generators.templates.bank, qbank.jobs.setting.generate as g\n"
        f"generators.templates.bank.SHIPPED = pathlib.Path({str(made_up)!r})\n"
        "generators.templates.index_cache.user_cache_path = pathlib.Path\n"
        "g.MIN_QUESTIONS_PER_WORKER //= 1000\n"
        "g.generate_test('there', count=12, sets=4, seed=77, pdf=False, jobs=2)\n"
    )
    root = str(Path(qbank.jobs.setting.generate.__file__).parents[3])
    others = {"PYTHONHASHSEED": "123", "PYTHONPATH": root}
    subprocess.run([sys.executable, "-c", script], check=True, env={**os.environ, **others})
    assert papers_of("there") == papers_of("here")


def test_sets_that_are_drawn_together_are_those_drawn_one_by_one():
    generate("few", count=6, sets=5)
    generate("many", count=6, sets=50)
    assert papers_of("many")[:5] == papers_of("few")
    assert [paper.set for paper in papers_of("many")] == set_names(50)


def test_the_tables_made_while_drawing_are_those_exported_from_the_store(monkeypatch):
    folder = generate(count=6, sets=35).folder
    drawn = {name: (folder / name).read_bytes() for name in ("key.csv", "answers.csv")}
    for name in drawn:
        (folder / name).unlink()
    hide_engines(monkeypatch)
    export_test("t", only="key,sheet")
    assert {name: (folder / name).read_bytes() for name in drawn} == drawn
    assert drawn["key.csv"].count(b"\r\n") == 1 + 6 * 35


def test_a_set_does_not_depend_on_how_many_there_are_and_an_unseeded_test_is_new():
    generate("one")
    generate("three", sets=3)
    assert papers_of("one") == papers_of("three")[:1]
    first, second = generate("a", seed=None), generate("b", seed=None)
    assert first.seed != second.seed
    generate("c", seed=stored("a").seed)
    assert papers_of("c") == papers_of("a") != papers_of("b")


def test_editing_a_template_changes_nothing_in_a_test_already_drawn():
    path = write_template("mine", "own.ties.sum")
    generate(count=1, subject="own", bank="mine")
    kinds = "paper,key,solutions,practice,moodle"
    before = export_test("t", only=kinds, out="before").files
    right = worked(papers_of("t")[0])
    path.write_text(path.read_text().replace("first + second", "9 * first").replace("tie", "rod"))
    after = export_test("t", only=kinds, out="after").files
    assert len(before) == 6
    assert [file.read_bytes() for file in after] == [file.read_bytes() for file in before]
    generate("edited", count=1, subject="own", bank="mine")
    assert papers_of("edited")[0].items[0] != papers_of("t")[0].items[0]
    assert float(sit("t", one=right)["one"]["total"]) == 2


def test_linked_questions_stay_together_and_other_marks_keep_their_numbers():
    lines = ("{count: 3, marks: 2}", "{count: 2, marks: 1}", "{count: 4, form: linked, marks: 2}")
    generate(text=one_section(*lines, top="marking: {penalty: 25 %}"), sets=6)
    for paper in papers_of("t"):
        assert [item.label for item in paper.items] == [str(n) for n in range(1, 10)]
        assert [item.marks for item in paper.items] == [2, 2, 2, 1, 1, 2, 2, 2, 2]
        linked = [question for question in paper.questions if question.form == "linked"]
        assert [[part.item.negative for part in q.parts] for q in linked] == [[0.5, 0.5]] * 2


def test_linked_questions_move_among_their_neighbours():
    generate(text=one_section("{count: 4, marks: 2}", "{count: 2, form: linked, marks: 2}"), sets=8)
    pairs = [q for paper in papers_of("t") for q in paper.questions if q.form == "linked"]
    assert all(int(q.parts[1].item.label) == int(q.parts[0].item.label) + 1 for q in pairs)
    assert len({question.label for question in pairs}) > 1


def test_long_questions_of_different_lengths_keep_their_columns_in_every_set():
    for n, kind in enumerate(("steps", "three", "steps", "three", "ways")):
        write_template("mine", f"own.ties.q{n}", kind, marks=6)
    generate(
        text=one_section("{count: 5, form: [long, written], marks: 6, from: own}"),
        bank="mine",
        sets=8,
    )
    assert len({tuple(item.label for item in paper.items) for paper in papers_of("t")}) == 1


def test_named_templates_keep_their_order_without_shuffle():
    names = ["heat.t0.sum0", "heat.t1.steps1", "heat.t0.ways0", "heat.t0.even18"]
    generate(text=one_section(f"{{templates: [{', '.join(names)}]}}", top="shuffle: false"), sets=2)
    for paper in papers_of("t"):
        assert [question.template for question in paper.questions] == names
        assert [item.marks for item in paper.items] == [1, 2, 2, 2, 1]


def test_a_question_keeps_its_own_marks_unless_the_blueprint_sets_them():
    for n, marks in enumerate((1, 1.5, 3)):
        write_template("mine", f"own.ties.even{n}", "even", marks=marks)
    write_template("mine", "own.ties.sum", marks=12)  # its worth as a long question
    assert generate(count=4, subject="own", bank="mine").marks == 1 + 1.5 + 3 + 2
    assert generate("set", one_section("{count: 4, marks: 1, from: own}"), bank="mine").marks == 4


def test_partial_msq_and_negative_marks_are_graded_as_the_cover_says():
    top = "marking: {partial_msq: true}"
    generate(text=one_section("{count: 8, form: msq, marks: 6, negative: 2}", top=top))
    right = worked(papers_of("t")[0])
    label = next(label for label, letters in right.items() if ";" in letters)
    other = next(n for n, letters in right.items() if n != label and len(letters) < 7)
    cells = {label: right[label][0], other: min(set("ABCD") - set(right[other]))}
    total = Fraction(6, right[label].count(";") + 1) - 2
    assert float(sit("t", one=cells)["one"]["total"]) == total
    (instruction,) = stored("t").cover.instructions
    assert "share of the marks" in instruction
    assert "loses 2 marks" in instruction


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"count": 23, "subject": "heat"}, r"23 objective templates from heat needed, 3 missing"),
        ({"subject": "termo"}, "Did you mean thermo"),
        ({"subject": "heat", "topic": "verbs"}, "no such topic. Did you mean verbal"),
        ({"pattern": "gate"}, "Did you mean gate-me"),
        ({"pattern": "ese-mains", "subject": "aptitude"}, "worth 12 to 32 marks from aptitude"),
        ({"avoid": "nothing"}, "no test called 'nothing'"),
        ({"personal": True}, "needs --roster"),
        ({"count": 0}, "1 to 500"),
        ({"count": 10**9}, "1 to 500"),
        ({"sets": 10**9}, "1 to 10,000 sets"),
        ({"blueprint": "absent.yaml"}, "absent.yaml: cannot be read"),
        ({"text": one_section("{count: 2, from: verbal}")}, "Did you mean aptitude.verbal"),
        ({"text": one_section("{templates: heat.t0.sum}")}, r"questions\[1\].templates: there is"),
        ({"text": one_section("{templates: heat.t0.sum0, form: msq}")}, "cannot be set as msq"),
        ({"text": one_section("{templates: [heat.t0.sum0, heat.t0.sum0]}")}, "named twice"),
    ],
)
def test_a_refusal_says_what_is_missing_and_leaves_nothing(options, message):
    with pytest.raises(QbankError, match=message):
        generate(**options)
    assert not Path("exports").exists()
    assert not list_tests()


def test_a_shortfall_counts_what_avoid_keeps_out():
    generate("one", count=12, subject="heat")
    with pytest.raises(QbankError, match=r"4 missing. The bank has 20 \(12 kept out by --avoid"):
        generate(count=12, subject="heat", avoid=["one"])


def test_a_name_in_use_is_refused():
    generate()
    before = Path("exports/t/key.csv").read_bytes()
    done = run("generate", "T", "--no-pdf", "--out", "exports/t")
    assert (done.exit_code, "already a test" in done.stderr) == (1, True)
    assert Path("exports/t/key.csv").read_bytes() == before


@pytest.mark.parametrize(
    "words",
    [
        "--count 5 --pattern gate-me",
        "--sets 2 --personal --roster r",
        "--revise x --sets 2",
        "--personal",
    ],
)
def test_options_that_do_not_go_together_are_wrong_usage(words):
    assert run("generate", "t", *words.split()).exit_code == 2


def test_a_shown_pattern_is_a_blueprint_for_the_same_test():
    generate("copy", text=run("generate", "--show-pattern", "diploma").stdout)
    generate(pattern="diploma")
    assert papers_of("copy") == papers_of("t")


def test_sets_are_dealt_round_the_roster_unless_it_names_them():
    generate(sets=2, roster=roster())
    assert [row["set"] for row in rows_of("exports/t/answers.csv")] == ["A", "B", "A"]
    generate("given", sets=2, roster=roster("roll,set\n1,b\n2,Set B\n3,A\n"))
    assert [candidate.set for candidate in stored("given").roster] == ["B", "B", "A"]
    with pytest.raises(QbankError, match="Raise --sets"):
        generate("few", roster="class.csv")


def test_set_names_go_on_past_z_and_none_reads_as_a_blank():
    names = set_names(1000)
    assert (names[:2], names[25:28], len(set(names))) == (["A", "B"], ["Z", "AA", "AB"], 1000)
    assert "NA" not in names


def test_personal_papers_are_named_by_roll_and_printed_together():
    made = generate(count=2, personal=True, roster=roster(), pdf=True)
    assert made.sets == ("21/ME/1", "21/ME/2", "21/ME/3")
    files = ["papers.pdf", "keys.pdf", "sheets.pdf", "key.csv", "answers.csv"]
    assert [file.name for file in made.files] == files
    assert all(file.stat().st_size for file in made.files)


def test_revision_papers_ask_each_candidate_what_they_missed():
    generate(count=6)
    (paper,) = papers_of("t")
    right = worked(paper)
    sit("t", all=right, one=right | {"2": wrong(right["2"])}, two=right | {"1": "", "5": ""})
    made = generate("again", revise="t")
    assert (made.sets, made.personal) == (("one", "two"), True)

    def asked(items):
        return [(item.template, item.ask, item.type, item.marks, item.negative) for item in items]

    one, two = papers_of("again")
    assert asked(one.items) == asked([paper.items[1]])
    assert asked(two.items) == asked([paper.items[0], paper.items[4]])
    results = sit("again", one=worked(one), two=worked(two))
    assert [row["total"] == row["max"] for row in results.values()] == [True, True]


def test_a_filled_answer_sheet_is_never_written_over():
    generate(count=2, roster=roster())
    path = Path("exports/t/answers.csv")
    assert [file.name for file in replace_question("t", 1).files] == ["key.csv", "answers.csv"]
    path.write_bytes(filled := path.read_bytes().replace(b"A,,", b"A,B,", 1))
    done = replace_question("t", 1)
    assert path.read_bytes() == filled
    assert "The blank sheet is answers-2.csv" in done.notes[0]


def test_files_of_an_earlier_test_are_pointed_out():
    Path("exports/t").mkdir(parents=True)
    Path("exports/t/paper-C.pdf").write_bytes(b"")
    assert "Do not hand them out: paper-C.pdf" in generate().notes[0]


def test_an_unknown_kind_of_export_is_refused():
    generate()
    done = run("export", "t", "--only", "key,papers")
    assert (done.exit_code, "Did you mean paper?" in done.stderr) == (1, True)


def test_the_demo_does_the_whole_job_and_leaves_a_test_of_its_name_alone():
    generate("demo", count=1)
    demo = run_demo()
    assert (demo.generated.name, len(papers_of("demo")[0].items)) == ("demo-2", 1)
    names = {path.name for path in demo.generated.folder.iterdir()}
    assert names >= {"paper-B.pdf", "key-A.pdf", "solutions-A.pdf", "results.csv", "items.csv"}
    results = rows_of(demo.generated.folder / "results.csv")
    assert Counter(row["status"] for row in results) == {"final": 30}
    assert len({row["total"] for row in results}) > 10
    assert "simulated" in demo.generated.title


@pytest.mark.parametrize(
    "words", ["generate t --count 2 --count=3", "import-key t k.csv --marking gate --marking +4/-1"]
)
def test_an_option_that_takes_one_value_is_refused_twice(words):
    result = run(*words.split())
    assert result.exit_code == 2
    assert "takes one value, and was given 2 times" in result.stderr


def test_a_small_topic_lowers_the_default_count():
    for number in range(3):
        write_template("bank", f"thermo.small.sum{number}")
    said = run("practice", "--topic", "small", "--bank", "bank", "--no-open").stdout
    assert said.startswith("3 questions") and "too few templates for 10" in said
    assert generate(topic="small", bank="bank").questions == 3
