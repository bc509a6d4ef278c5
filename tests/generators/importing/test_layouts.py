import pytest

FOUR = "(a) Saddle (b) Woodruff (c) Feather (d) Tangent"
NAMES = ["Saddle", "Woodruff", "Feather", "Tangent"]


@pytest.mark.parametrize(
    "text",
    [
        "Which key?\nA. Saddle\nB. Woodruff\nC. Feather\nD. Tangent\nANSWER: B",
        "1. Which key?\nA) Saddle\nB) Woodruff\nC) Feather\nD) Tangent\nAnswer: B) Woodruff",
        f"Q1. Which key? {FOUR} Ans. (b)",
        f"Q.1 (MCQ, 1 Mark) Which key?\n{FOUR}\nCorrect: b",
        f"Question 1: Which key? [2 marks]\n{FOUR}\nउत्तर: B",
        f"1) Which key? [GATE 2019]\n{FOUR}\nCorrect answer - Woodruff",
        "1. Which key?\n(a) Saddle\t(c) Feather\n(b) Woodruff\t(d) Tangent\nAns: b",
        "1. Which key?\n(1) Saddle (2) Woodruff\n(3) Feather (4) Tangent\nAns. (2)",
        "1. Which key?\n(क) Saddle\n(ख) Woodruff\n(ग) Feather\n(घ) Tangent\nउत्तर: (ख)",
        "1. Which key?\na) Saddle\n*b) Woodruff\nc) Feather\nd) Tangent",
        "1. Which key?\na) Saddle\nb) Woodruff *\nc) Feather\nd) Tangent",
        f"1. Which key?\n{FOUR}\nSol. (b) It is a segment of a disc.",
        f"1. Which key?\n{FOUR}\nAnswer key\n1. B",
        f"1. Which key?\n{FOUR}\n1-b",
        f"Mock\nInstructions\n1. Answer all.\n2. No calculator.\n1. Which key?\n{FOUR}\nAns: b",
    ],
)
def test_every_plain_layout_gives_the_same_question(read, text):
    (one,) = read(text)
    assert (one.status, one.text, one.options, one.key) == ("new", "Which key?", NAMES, "B")


def test_numbered_statements_and_steps_open_no_question(read):
    statements = "Consider:\n1. One\n2. Two\n3. Three\nWhich hold?"
    first, second, third, fourth = read(
        f"1. {statements}\n(a) 1 only (b) 2 only (c) Both (a) and (b) (d) None\nAns: c\n"
        f"2. Also {statements}\n{FOUR}\nAns: a\nSolution:\n1. Cut.\n2. Join.\n"
        "3. Find the force in kN.\nAns: 12.5 kN\n"
        f"4. Match.\nA. Belt\nB. Gear\nC. Cam\nD. Key\n{FOUR}\nAns: d"
    )
    assert first.text == "Consider: 1. One 2. Two 3. Three Which hold?"
    assert first.options == ["1 only", "2 only", "Both (a) and (b)", "None"]
    assert (second.key, second.solution) == ("A", "1\\. Cut.\n\n2\\. Join.")
    assert (third.type, third.key) == ("NAT", "12.5 to 12.5")
    assert "unit: kN" in third.source
    assert (fourth.options, fourth.text[-6:]) == (NAMES, "D. Key")


def test_keys_and_solutions_listed_after_sections_that_start_again(read):
    found = read(
        f"Section A: Strength of Materials\n1. One?\n{FOUR}\n2. Two?\n{FOUR}\n"
        f"Section B: Fluid Mechanics\n1. Three?\n{FOUR}\n2. Four in mm?\n"
        "Answers\n1. (a)  2. (b), (c)\n1. D\n2. 1.5 to 1.6\n"
        "Solutions\n1. (a) First.\n1. Step.\n2. Step.\n2. (b), (c)\n1. (d) Third.\n2. Fourth."
    )
    assert [x.key for x in found] == ["A", "B;C", "D", "1.5 to 1.6"]
    assert [x.number for x in found] == ["1", "2", "1/2", "2/2"]
    assert [x.id.split(".")[0] for x in found] == ["strength"] * 2 + ["fluids"] * 2


def test_common_data_and_marks_reach_their_questions(read):
    found = read(
        "Q.1 – Q.2 carry two marks each\nCommon data for questions 1 and 2: A bar is 2 m long.\n"
        "Q.1 Find x.\nAns: 4\nQ.2 Find y.\nAns: 5 ± 0.5\nQ.3 Find z.\nAns: 6"
    )
    assert [x.text for x in found] == [f"A bar is 2 m long. Find {x}." for x in "xy"] + ["Find z."]
    assert ["marks: 2" in x.source for x in found] == [True, True, False]
    assert found[1].key == "4.5 to 5.5"


def test_written_questions_keep_their_parts_and_marks(read):
    first, second = read(
        "1. (a) Define creep. [2 marks]\n(b) Explain fatigue. [4 marks]\n"
        "2. What is annealing? (5 marks)\nAnswer: Heating, and then slow cooling."
    )
    assert (first.type, first.question.parts[0].item.marks) == ("WRITTEN", 6)
    assert "(b) Explain fatigue." in first.text
    assert second.question.parts[0].answer == "Heating, and then slow cooling."


@pytest.mark.parametrize(
    ("text", "status", "cause"),
    [
        (f"2. Which?\n{FOUR}", "left out", "No key was found"),
        (f"2. Which?\n{FOUR}\nAns: e", "left out", "not among the 4 options"),
        (f"2. Which?\n{FOUR}\nAns: (a) Feather", "left out", "text of option C"),
        (f"2. Which?\n{FOUR}\nAns: a\nAnswer key\n2. c", "left out", "two keys"),
        (f"2. Which?\n{FOUR}\nTake g as 10.\nAns: a", "held", "Take g as 10."),
        ("2. Name a key.", "held", "taken as written"),
        (f"2. Which?\n{FOUR}\nAns: a\n4. Next?\n{FOUR}\nAns: a", "held", "jump from 2 to 4"),
    ],
)
def test_nothing_is_lost_in_silence(read, text, status, cause):
    first, second, *_ = read(f"1. Which key?\n{FOUR}\nAns: b\n{text}")
    assert (first.status, second.status) == ("new", status)
    assert "question 2" in second.why
    assert cause in second.why


def test_keys_from_a_file_of_their_own(read, tmp_path):
    (tmp_path / "key.csv").write_text("question,key\n1,C\n2,4 to 5\n")
    found = read(f"1. Which key?\n{FOUR}\n2. Find x.", key="key.csv")
    assert [x.key for x in found] == ["C", "4 to 5"]


def test_aiken_with_statements_and_no_empty_lines(read):
    found = read("Is it?\n1. One\n2. Two\nA. Yes\nB. No\nANSWER: B\nAnd?\nA) x\nB) y\nANSWER: A")
    assert [(x.text, x.key) for x in found] == [("Is it? 1. One 2. Two", "B"), ("And?", "A")]
