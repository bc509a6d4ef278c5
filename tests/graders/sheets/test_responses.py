import pytest

from graders.errors import QbankError
from graders.sheets import Columns, read_sheet

TWO = ["1", "2"]


@pytest.fixture
def read(tmp_path):
    def read(text, labels=TWO, **options):
        (tmp_path / "class.csv").write_text(text, encoding="utf-8")
        return read_sheet(tmp_path / "class.csv", labels, **options)

    return read


def answers(sheet):
    return {r: [c[n] for c in sheet.answers.values()] for n, r in enumerate(sheet.roll)}


LAYOUTS = {
    "plain": "roll,Q1,Q2\n07,B,1.5",
    "any order": "Q.2, q 1 ,ROLL NO.\n1.5,B,07",
    "bare numbers": "Reg. No,1,2\n07,B,1.5",
    "items": "id,Item.1,Question 2\n07,B,1.5",
    "titles and totals": "Mock 1\nSet:,A\n\nS.No,Enrolment No,,Q1,Q2,Total\n1,07,,B,1.5,2\n"
    ",Average,,,,2\n,,,,,2",
    "repeated headings": "roll,Q1,Q2\nroll,Q1,Q2\n07,B,1.5",
    "closing delimiter": "roll,Q1,Q2\n07,B,1.5,",
    "a row per answer": "roll,question,answer\n07,Q2,1.5\n07,1,B\n07,1,B",
    "one candidate": "Roll No: 07\nquestion,answer\n1,B\n2,1.5",
    "google download": "Timestamp,Total score,Roll number,Roll number [Score],Roll number "
    "[Feedback],Gears,Gears [Score],Gears [Feedback],School (old),School (old) [Score],"
    "School (old) [Feedback]\nnoon,1 / 2,07,-- / 0,,B,1 / 1,,1.5,0 / 1,",
    "google linked": "Timestamp,Email address,Score,Your name,Roll No,Branch,,\n"
    "noon,c@example.com,1 / 2,Candidate 07,07,ME,B,1.5",
    "google untitled": "Timestamp,Roll No,Question,Question\nnoon,07,B,1.5",
    "google numbered": "Timestamp,Roll No,Hostel,2. How long?,1. Which gear?\nnoon,07,x,1.5,B",
    "microsoft": "ID,Start time,Completion time,Email,Name,Total points,Roll No,Question 12,"
    "Points - Question 12,Feedback - Question 12,Q2,Points - Q2,Feedback - Q2\n"
    "1,noon,one,anonymous,,1,07,B,1,,1.5,0,",
    "moodle": "Last name,First name,ID number,Grade/10.00,Question 1,Response 1,Right answer 1,"
    "Question 2,Response 2,Right answer 2\n07,Candidate,07,5,Which?,B,C,How long?,1.5,2\n"
    "Overall average,,,5,,,,,,",
    "omrchecker": "file_id,input_path,output_path,score,Roll,q1,q2\n07,in,out,0,,B,1.5",
    "openmcr": "Last Name,First Name,Test Form Code,Student ID,Q1,Q2,Q3\nX,Y,A,07,B,1.5,",
    "zipgrade": "FirstName,LastName,StudentID,Key Version,Stu1,PriKey1,Points1,Mark1,Stu2,"
    "PriKey2,Points2,Mark2\nX,Y,07,A,B,C,0,X,1.5,2,0,X",
    "evalbee": "Exam Set,Roll No,Name,Total Marks,Correct Answers,Q 1 Options,Q 1 Key,Q 1 Marks,"
    "Q 2 Options,Q 2 Key,Q 2 Marks\nA,07,X,0,0,B,C,-1,1.5,2,0",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_answers(read, layout):
    sheet = read(LAYOUTS[layout])
    assert answers(sheet) == {"07": ["B", "1.5"]}
    assert not sheet.marks
    assert not sheet.problems


def test_it_says_how_it_read_the_file(read):
    sheet = read("Mock\nRoll No.;name;set;test;First;Second\n1;Candidate 01;b;mock;A;B")
    assert sheet.how == (
        "class.csv: UTF-8 text, semicolon-separated, a row per candidate, headings on row 2, "
        '1 candidate by "Roll No.".'
    )
    assert "taken in order, from column E to column F" in sheet.notes[0]
    assert (sheet.name, sheet.set, sheet.test) == (["Candidate 01"], ["b"], ["mock"])


def test_parts_and_examiners_marks(read):
    text = "roll,Q4(a),Q4a marks,Q1a(ii),Q 5 (b) Marks\n1,12,1.5,B,3"
    sheet = read(text, ["1a.ii", "4a", "5b", "6"], optional=["6"])
    assert answers(sheet) == {"1": ["B", "12", "", ""]}
    assert {label: cells[0] for label, cells in sheet.marks.items()} == {"4a": "1.5", "5b": "3"}


def test_roll_else_email_else_name(read):
    sheet = read("roll,email,name,Q1,Q2\n1,a@x.in,N,A,A\n,B@x.in,N,A,A\n,,Candidate 03,A,A\n,,,A,A")
    assert sheet.roll == ["1", "b@x.in", "Candidate 03"]
    assert [(p.row, "no roll" in p.problem) for p in sheet.problems] == [(5, True)]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2,A,C,B", "has 4 cells"),
        ("2,A,C,", "has 4 cells"),
        ("2,A", "has 2 cells"),
        ("2.3E+11,A,B", "rounded"),
        ("?12,A,B", "in doubt"),
    ],
)
def test_a_doubtful_row_goes_to_review_and_the_rest_are_read(read, row, cause):
    sheet = read(f"roll,Q1,Q2\n1,A,B\n\n{row}\n3,C,")
    assert answers(sheet) == {"1": ["A", "B"], "3": ["C", ""]}
    assert sheet.rows.tolist() == [2, 5]
    assert [(p.row, cause in p.problem) for p in sheet.problems] == [(4, True)]


def test_a_slipped_row_is_seen_after_a_spreadsheet_has_padded_the_others(read):
    sheet = read("roll,Q1,Q2,\n1,A,B,\n2,A,C,B\n3,A,B,")
    assert sheet.roll == ["1", "3"]
    assert "slipped" in sheet.problems[0].problem


@pytest.mark.parametrize(
    ("headings", "cause"),
    [
        ("roll,Q1,Q2,Q4,Q5", "no column for Q3"),
        ("roll,Q1,Q2,Q3,Hostel", "no column for Q4"),
        ("roll,Q1,Q2,Q2,Q4", "C and D are both headed as question 2"),
        ("roll,Q1,Q2,Q3,Q4,Q4", "E and F are both headed as question 4"),
        ("roll,Q1,Q2,Q3,Q4,Q5", "entries under Q5"),
        ("roll,one,two,three", "3 columns that could hold answers"),
        ("Chest,Q1,Q2,Q3,Q4", "--roll-column"),
    ],
)
def test_columns_are_never_shifted(read, headings, cause):
    with pytest.raises(QbankError, match=cause):
        read(f"{headings}\n7{',A' * headings.count(',')}", ["1", "2", "3", "4"])


def test_two_tables_with_different_columns_are_refused(read):
    with pytest.raises(QbankError, match="row 3: other headings"):
        read("roll,Q1,Q2\n1,A,B\nroll,Q2,Q1\n2,A,B")


def test_columns_named_by_hand(read):
    text = "Chest,Who,Paper,Hostel,one,two\n07,Candidate 07,B,x,B,1.5"
    sheet = read(text, columns=Columns(roll="chest", name="B", set="Paper", answers="E:two"))
    assert answers(sheet) == {"07": ["B", "1.5"]}
    assert (sheet.name, sheet.set) == (["Candidate 07"], ["B"])
    with pytest.raises(QbankError, match="names 3 columns"):
        read(text, columns=Columns(roll="A", answers="D:F"))


def test_a_row_per_answer_keeps_each_answers_row_and_refuses_to_choose(read):
    sheet = read("roll,question,answer\n1,1,A\n2,1,A\n2,1,B\n3,9,A\n1,2,C\n4,2,D")
    assert answers(sheet) == {"1": ["A", "C"], "4": ["", "D"]}
    assert sheet.answer_rows == {2: [2, 6], 7: [0, 7]}
    assert [p.roll for p in sheet.problems] == ["2", "3"]


@pytest.mark.parametrize(
    ("file", "questions", "candidates", "roll", "first"),
    [
        ("sheets/google-forms-download.csv", 14, 3, "google-forms-download row 2", "20+"),
        ("sheets/microsoft-forms.xlsx", 10, 7, "test1@test.com", "a"),
        ("sheets/moodle-responses.csv", 2, 26, "u004@example.com", "intuitively"),
        ("sheets/omrchecker-scans.csv", 100, 3, "angle-1.jpg", "D"),
        ("sheets/openmcr-results.csv", 45, 10, "0000000001", "B"),
        ("statistics/sat12-responses.csv", 32, 600, "1", "1"),
    ],
)
def test_real_exports(reference, file, questions, candidates, roll, first):
    sheet = read_sheet(reference / "data" / file, [str(n + 1) for n in range(questions)])
    assert (len(sheet), sheet.roll[0], sheet.problems) == (candidates, roll, ())
    assert sheet.answers["1"][0].split()[0] == first


@pytest.mark.parametrize("roll", ["", "N/A", "-", "#DIV/0!", "#####"])
@pytest.mark.parametrize(
    "rows",
    ["1,1,A\n{},2,B\n2,1,C\n2,2,D", "1,1,A\n2,1,C\n3,1,A\n2,2,D\n{},2,B"],
    ids=["by candidate", "by question"],
)
def test_an_answer_with_no_roll_holds_back_whoever_may_own_it(read, rows, roll):
    sheet = read("roll,question,answer\n" + rows.format(roll))
    assert answers(sheet) == {"2": ["C", "D"]}
    assert "may be this candidate's" in sheet.problems[0].problem


def test_an_answer_with_no_roll_does_not_hold_back_a_distant_candidate(read):
    sheet = read("roll,question,answer\n1,1,A\n,2,B\n2,1,C\n2,2,D\n3,1,A")
    assert sheet.roll == ["2", "3"]


def test_a_roll_is_the_same_in_any_digits(read):
    assert answers(read("roll,question,answer\n०७,1,A\n07,2,B")) == {"07": ["A", "B"]}


def test_a_stand_in_for_a_roll_gives_way_to_the_name(read):
    assert read("roll,name,Q1,Q2\nN/A,X,A,B\nN/A,Y,C,D").roll == ["X", "Y"]


def test_a_sheet_of_marks_alone_may_mark_a_whole_problem_or_question(read):
    within = {"4a.i": ("4", "4a"), "4a.ii": ("4", "4a"), "5a": ("5",), "5b": ("5",)}
    text = "roll,name,set,batch,Q4a marks,Q5 marks\n7,X,A,Morning,6,12.5"
    sheet = read(text, ["1", *within], within=within)
    assert {label: cells[0] for label, cells in sheet.marks.items()} == {"4a": "6", "5": "12.5"}
    assert (sheet.answers, sheet.batch) == ({}, ["Morning"])
