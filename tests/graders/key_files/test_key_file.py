from fractions import Fraction

import pytest
from matplotlib.figure import Figure

from graders.errors import QbankError
from graders.key_files.key_file import read_key, read_key_row
from graders.key_files.marking import flat_marking, gate_marking, key_items, own_marking
from graders.keys import spell

GATE = [
    ["Q. No.", "Session", "Question Type", "Section", "Key/Range", "Marks"],
    ["1", "7", "MCQ", "GA", "B OR C", "1"],
    ["2", "7", "MSQ", "ME", "A,B,D OR A, B", "2"],
    ["3", "7", "NAT", "ME", "256", "2"],
    ["4", "7", "NAT", "ME", "-2 to -1 OR 1 to 2", "1"],
    ["5", "7", "MCQ", "ME", "MTA*", "2"],
]
PAGES = [["Answer Key for ME 2030"], *GATE[:3], ["Page 1 of 2"], GATE[0], *GATE[3:]]
PAGES += [["*MTA means marks to all"]]


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "key.csv").write_text(text, encoding="utf-8")
        return read_key(tmp_path / "key.csv", **options)

    return read


def keys(key):
    return {name: [spell(e.key) for e in entries] for name, entries in key.sets.items()}


def test_gates_key_is_alike_as_a_table_pasted_and_in_pdf(read, tmp_path):
    table = read("\n".join("\t".join(row) for row in PAGES))
    spelled = ["B OR C", "A;B;D OR A;B", "256 to 256", "-2 to -1 OR 1 to 2", "MTA"]
    assert keys(table) == {"A": spelled}
    assert [entry.marks for entry in table.sets["A"]] == [1, 2, 2, 1, 2]
    page = Figure()
    for n, row in enumerate(PAGES):
        page.text(0.05, 0.9 - n / 12, " ".join(row))
    page.savefig(tmp_path / "key.pdf")
    for other in (
        read("\n".join(" \n".join(row) for row in PAGES)),
        read("\n".join(" ".join(row) for row in PAGES)),
        read_key(tmp_path / "key.pdf"),
    ):
        assert (other.sets, other.gate) == (table.sets, True)


def test_pasted_text_with_a_row_missing_is_refused(read):
    with pytest.raises(QbankError, match="numbering breaks after question 2"):
        read("\n".join(" ".join(row) for row in GATE[:3] + GATE[4:]))


@pytest.mark.parametrize(
    "text",
    [
        "question,key\n1,B\n2,D\n3,A\n4,C",
        "Answer;Q.No\nD;Q2\nB;Q1\nA;Q3\nC;Q4",
        "Q,Ans,Q,Ans\n1,B,3,A\n2,D,4,C",
        "1,B\n2,D\n3,A\n4,C",
        "Q1,Q2,Q3,Q4,Q5\nB,D,A,C,",
        "1,2,3,4\nB,D,A,C",
        "B,D,A,C",
        "B D A C",
        "BDAC",
        "B\nD\nA\nC",
        "Answers\n1. (b)\n2. (d)\n3. (a)\n4. (c)",
        "1-B 3-A\n2-D 4-C",
        "1. B, 2. D, 3. A, 4. C",
        "Question\nKey\n1\nB\n2\nD\n3\nA\n4\nC",
    ],
)
def test_plain_layouts(read, text):
    key = read(text)
    assert keys(key) == {"A": ["B", "D", "A", "C"]}
    assert [entry.label for entry in key.sets["A"]] == ["1", "2", "3", "4"]


@pytest.mark.parametrize(
    "text",
    [
        "set,question,key\nA,1,B\nA,2,D\nb,1,C\nb,2,A",
        "question,Set A,Set B\n1,B,C\n2,D,A",
        "Q.No,A,B\n1,B,C\n2,D,A",
        "Series,Q1,Q2\nA,B,D\nB,C,A",
        "Set A\n1. B\n2. D\nSet B\n1. C\n2. A",
    ],
)
def test_a_key_per_set(read, text):
    assert keys(read(text)) == {"A": ["B", "D"], "B": ["C", "A"]}


def test_types_and_options_are_assumed_aloud(read):
    key = read("question,key\n1,E\n2,AC\n3,1 to 2\n4,3")
    assert [(e.type, e.options) for e in key.sets["A"]] == [
        ("MCQ", 5),
        ("MSQ", 5),
        ("NAT", 0),
        ("NAT", 0),
    ]
    assert "Assumed 5 options" in key.notes[1]


def test_small_whole_numbers_need_a_type(read):
    text = "question,key\n1,2\n2,4"
    with pytest.raises(QbankError, match="--type"):
        read(text)
    assert keys(read(text, type="mcq")) == {"A": ["B", "D"]}
    assert keys(read(text, type="NAT")) == {"A": ["2 to 2", "4 to 4"]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("question,key\n1,B\n2,A,C", "row 3: the row has 3 cells"),
        ("question,key,\n1,B,\n2,A,C", "row 3: the key runs on"),
        ("question,key\n1,B\n2,", "row 3, question 2: The key is empty"),
        ("question,key\n1,B\n1,C", "row 3: question 1 is also at row 2"),
        ("question,key\n1,B\n,C", "row 3: .* not a question number"),
        ("question,key\n", "holds no key"),
        ("Q1,Q2,Q3\nA,,C", "question 2: The key is empty"),
        ("roll,Q1,Q2\n1,A,B\n2,A,C", "--key-row"),
        ("set,question,key\nA,1,B\nA,2,B\nB,1,C", "question 2 is in only one of sets A and B"),
        ("question,key,marks\n1,B,02-Mar", "not a number of marks"),
    ],
)
def test_refusals(read, text, cause):
    with pytest.raises(QbankError, match=cause):
        read(text)


def test_qbanks_own_key_is_read_back(read):
    key = read(
        "set,question,type,section,key,marks,negative,template\n"
        "A,1,MCQ,One,B,2,0.6667,a.b.c\nA,2a.ii,LONG,Two,1 to 2,2.5,0,\nA,3,WRITTEN,Two,,4,0,"
    )
    choice, part, written = key_items(key, own_marking(key))["A"]
    assert (choice.negative, choice.template, key.gate) == (Fraction(2, 3), "a.b.c", False)
    assert (part.label, part.within, part.marks) == ("2a.ii", ("2", "2a"), Fraction(5, 2))
    assert (written.type, written.marks) == ("WRITTEN", 4)


def test_marking_schemes(read):
    key = read("question,key,marks\n1,B,2\n2,AC,1")
    assert flat_marking(key, "+2/-2/3").marks["A"] == [(2, Fraction(2, 3))] * 2
    assert flat_marking(key, "+5/-1").marks["A"] == [(5, 1)] * 2
    assert flat_marking(key, "+1/0").marks["A"] == [(1, 0)] * 2
    assert gate_marking(key).marks["A"] == [(2, Fraction(2, 3)), (1, 0)]
    assert own_marking(key).marks["A"] == [(2, 0), (1, 0)]
    with pytest.raises(QbankError, match=r"\+4/-1"):
        flat_marking(key, "4/1")


def test_the_key_in_a_row_of_the_sheet(tmp_path):
    path = tmp_path / "class.csv"
    path.write_text("roll,set,Q1,Q2,Q3\n1,A,A,A,\nKEY,A,B,D,\nKEY,B,C,A,")
    key, roll = read_key_row(path, "key")
    assert (keys(key), roll) == ({"A": ["B", "D"], "B": ["C", "A"]}, "KEY")
    with pytest.raises(QbankError, match='no row for "9"'):
        read_key_row(path, "9")


def test_official_keys(reference):
    folder = reference / "data" / "keys"
    read = {path.name: read_key(path) for path in folder.glob("gate-*")}
    items = {name: key_items(key, gate_marking(key))["A"] for name, key in read.items()}
    assert all(key.gate for key in read.values())
    assert {(len(own), sum(item.marks for item in own)) for own in items.values()} == {(65, 100)}
    assert items["gate-da-2025.pdf"] == items["gate-da-2025.csv"]
    assert items["gate-da-2026-pasted.txt"] == items["gate-da-2026.csv"]
    issues = zip(items["gate-da-2026-first-issue.csv"], items["gate-da-2026.csv"], strict=True)
    changed = [(a.label, spell(a.key), spell(b.key)) for a, b in issues if a != b]
    assert changed == [("59", "3 to 3", "2 to 3")]


def test_a_section_is_one_however_it_is_typed(read):
    key = read("question,section,key\n1,Physics,A\n2,physics,B\n3,PHYSICS.,C\n4,Maths,D\n")
    assert [entry.section for entry in key.sets["A"]] == ["Physics"] * 3 + ["Maths"]


@pytest.mark.parametrize("text", ["BCABBD", "B C A B B D", "Mechanics quiz\n-----\nbcabbd"])
def test_a_row_of_letters_may_repeat_them(read, text):
    assert keys(read(text)) == {"A": list("BCABBD")}


@pytest.mark.parametrize("text", ["dropped\nB\nC", "1. Cancelled\n2. B\n3. C"])
def test_a_dropped_question_keeps_its_place_in_a_typed_list(read, text):
    entries = read(text).sets["A"]
    assert [(e.label, e.dropped) for e in entries] == [("1", True), ("2", False), ("3", False)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("AA\nB\nC", 'row 1: "AA"'),
        ("?\nB\nC", 'row 1: "\\?"'),
        ("A\nthis one was withdrawn\nC", 'row 2: "this one was withdrawn" is not a key'),
        ("question,type,marks\n1,MCQ,1\n2,MSQ,2", "no column is headed key"),
    ],
)
def test_no_line_is_passed_over_that_would_shift_the_keys(read, text, cause):
    with pytest.raises(QbankError, match=cause):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "Mock test 3\nBCAB",
        "Mock 3\n1. B\n2. C\n3. A\n4. B",
        "1-B,2-C,3-A,4-B",
        "1.B,2.C\n3.A,4.B",
        "| Q | Key |\n|---|---|\n| 1 | B |\n| 2 | C |\n| 3 | A |\n| 4 | B |",
    ],
)
def test_keys_as_they_are_sent_in_a_message(read, text):
    assert keys(read(text)) == {"A": list("BCAB")}


@pytest.mark.parametrize("first", ["Question 1 unsure", "1 unsure"])
def test_a_first_question_that_cannot_be_read_is_no_title(read, first):
    with pytest.raises(QbankError, match="row 1"):
        read(f"{first}\n2. B\n3. C")
