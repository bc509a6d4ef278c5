"""Rows and columns that are not what they first seem, and workbooks of several worksheets."""

from fractions import Fraction

import pytest
import xlsxwriter

from graders.errors import Invalid
from graders.items import Item
from graders.keys import OptionKey
from graders.sheets import Columns, Expected, list_columns, read_roster, read_sheet, read_sheets

HEADINGS = "roll,name,Q1,Q2,Q3"
BOTH = {"101": ["B", "C", "D"], "102": ["A", "-", "A"]}


def paper(*types):
    fields = zip("123", types, "BCD", strict=True)
    return [Item(label, kind, OptionKey((key,)), Fraction(1)) for label, kind, key in fields]


THREE = Expected.of({"A": paper("MCQ", "MCQ", "MCQ")})


@pytest.fixture
def read(tmp_path):
    def read(text, expected=THREE, **columns):
        (tmp_path / "class.csv").write_bytes(text.encode())
        (sheet,) = read_sheets(tmp_path / "class.csv", expected, Columns(**columns)).sheets
        return sheet

    return read


@pytest.fixture
def workbook(tmp_path):
    def save(worksheets, hidden=()):
        with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
            for name, text in worksheets.items():
                sheet = book.add_worksheet(name)
                for at, line in enumerate(text.split("\n")):
                    sheet.write_row(at, 0, line.split(","))
                if name in hidden:
                    sheet.hide()
        return tmp_path / "book.xlsx"

    return save


def answers(sheet):
    return {r: [c[n] for c in sheet.answers.values()] for n, r in enumerate(sheet.roll)}


LAYOUTS = {
    "a column each": "Roll No,101,102\nQ1,B,A\nQ2,C,-\nQ3,D,A",
    "columns under a title": "Mock 1,,\nName,X,Y\nRoll,101,102\nQ1,B,A\nQ2,C,-\nQ3,D,A\nTotal,3,0",
    "columns beside the key": "Q. No.,Key,101,102\n1,B,B,A\n2,C,C,-\n3,D,D,A",
    "columns with an empty corner": ",101,102\nQ1,B,A\nQ2,C,-\nQ3,D,A",
    "strings": "roll,name,answers\n101,X,BCD\n102,Y,A-A",
    "strings with gaps": "roll,Responses\n101,B C D\n102,A A",
    "strings with commas": 'roll,answers\n101,"B,C,D"\n102,"A, -, A"',
    "strings with no headings": "101,BCD\n102,A.A",
    "no headings": "101,Asha Rao,B,C,D\n102,Vikram Sen,A,-,A",
    "gradescope": "SID,Status,Submission ID,Max Points,"
    + ",".join(
        f"Question {n} {what}"
        for n in "123"
        for what in ("Score", "Weight", "Student Response(s)", "Correct Response")
    )
    + "\n101,Graded,1,3,1,1,B,B,1,1,C,C,1,1,D,D\n102,Graded,2,3,0,1,A,B,0,1,-,C,0,1,A,D",
    "a form's own fields": "Timestamp,Email Address,Score,Roll No,Parent's mail,Call me on,Hostel"
    ",,,\nnoon,a@x.in,3,101,p@x.in,9876543210,Ganga,B,C,D\nnoon,b@x.in,0,102,q@x.in,,Ravi,A,-,A",
    "a form's titled questions": "Timestamp,Roll No,Hostel,Gears,Belts,Cams,Any feedback\n"
    "noon,101,Ganga,B,C,D,Too long\nnoon,102,Ravi,A,-,A,Good",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_answers(read, layout):
    sheet = read(LAYOUTS[layout])
    assert (answers(sheet), sheet.problems) == (BOTH, ())


@pytest.mark.parametrize(
    "row",
    [
        "KEY,,B,C,D",
        ",Answer key,B,C,D",
        "0,KEY,B,C,D",
        "Key Set A,,B,C,D",
        "Correct answer,,B,C,D",
        "Marks,,1,1,2",
        "Sub-total,,1,0,1",
        "Checked by: A. Kumar,,,,",
        "Checked by,A. Kumar,,,",
        "Date: 05/01/2026",
        "Page 1 of 2",
        "-----,,,,",
    ],
)
def test_a_caption_is_no_candidate(read, row):
    sheet = read(f"{HEADINGS}\n101,X,B,C,D\n{row}\n102,Y,A,-,A")
    assert (answers(sheet), sheet.problems) == (BOTH, ())
    assert "row 3" in sheet.notes[0]


def test_a_phrase_that_is_not_understood_goes_to_review(read):
    sheet = read(f"{HEADINGS}\n101,X,B,C,D\nLate comers,,,,\n102,Y,A,-,A")
    assert answers(sheet) == BOTH
    assert [(p.row, p.value) for p in sheet.problems] == [(3, "Late comers")]


def test_a_divider_with_a_total_filled_down_through_it(read):
    sheet = read(f"S.No,{HEADINGS},Total\n1,Batch A,,,,,0\n2,101,X,B,C,D,3\n3,102,Y,A,-,A,0")
    assert (answers(sheet), sheet.batch) == (BOTH, ["Batch A"] * 2)


@pytest.mark.parametrize("text", ["101,B,C\n102,A,A", "Chest,one,two\n101,B,C"])
def test_rolls_never_stand_in_for_a_missing_answer(read, text):
    with pytest.raises(Invalid, match="no row of headings"):
        read(text)


def test_a_key_row_that_is_not_the_tests_key_goes_to_review(read):
    sheet = read(f"{HEADINGS}\nKEY,,B,A,D\n101,X,B,C,D\n102,Y,A,-,A")
    assert answers(sheet) == BOTH
    assert [(p.row, "at Q2." in p.problem) for p in sheet.problems] == [(2, True)]


def test_dividers_give_the_batch_or_set(read, tmp_path):
    text = f"Batch A\n{HEADINGS}\n101,X,B,C,D\nEvening batch,,,,\nSet: B\n102,Y,A,-,A"
    sheet = read(text)
    assert (answers(sheet), sheet.problems) == (BOTH, ())
    assert (sheet.batch, sheet.set) == (["Batch A", "Evening batch"], ["", "B"])
    roster = read_roster(tmp_path / "class.csv").candidates
    assert [(c.roll, c.batch) for c in roster] == [("101", "Batch A"), ("102", "Evening batch")]


@pytest.mark.parametrize(
    "cells", ["AB,AB,AB,", "ABS,,,", "Abs.,-,-,", ",,,Absent", "--,--,--,Missing", "Ab,,,AB"]
)
def test_words_for_absent(read, cells):
    sheet = read(f"{HEADINGS},Remarks\n101,X,B,C,D,\n102,Y,{cells}")
    assert answers(sheet) == {"101": ["B", "C", "D"], "102": ["absent", "", ""]}


@pytest.mark.parametrize(("cells", "cause"), [("Ab,,,", "may mean"), ("B,,,Absent", "has answers")])
def test_a_doubtful_absence_goes_to_review(read, cells, cause):
    sheet = read(f"{HEADINGS},Remarks\n101,X,B,C,D,\n102,Y,{cells}")
    assert sheet.roll == ["101"]
    assert [(p.roll, cause in p.problem) for p in sheet.problems] == [("102", True)]


def test_ab_is_an_answer_to_a_question_with_several_right_options(read):
    sheet = read(f"{HEADINGS}\n1,X,,AB,\n2,Y,C,AB,", Expected.of({"A": paper("MCQ", "MSQ", "MCQ")}))
    assert answers(sheet) == {"1": ["", "AB", ""], "2": ["C", "AB", ""]}


def test_a_blank_paper_from_the_browser_is_not_empty(read):
    assert answers(read("roll,name,set,test,Q1,Q2,Q3\n7,X,7,mock,,,")) == {
        "7": ["no answer", "", ""]
    }


def test_a_string_of_the_wrong_length_is_never_shifted(read):
    sheet = read('roll,answers\n1,BCD\n2," CD"\n3,"1-B, 3-D"\n4,ABSENT')
    assert answers(sheet) == {"1": [*"BCD"], "3": ["B", "", "D"], "4": ["ABSENT", "", ""]}
    assert [p.roll for p in sheet.problems] == ["2"]
    with pytest.raises(Invalid, match="one answer for each of the test's 3"):
        read("roll,answers\n1,BCDA")


def test_a_column_per_candidate_keeps_the_true_rows(read):
    sheet = read("Roll No,1,2,3\nQ1,B,B,A\nQ2,C,C,C\nQ3,D,A,D")
    assert answers(sheet) == {"1": [*"BCD"], "2": [*"BCA"], "3": [*"ACD"]}
    assert list(sheet.answer_rows.values()) == [[2, 3, 4]] * 3


@pytest.mark.parametrize("columns", [{}, {"roll": "12-20", "answers": "22"}])
def test_fixed_width_lines(read, columns):
    sheet = read("RAO       A000000101 214\r\nIYER      B000000102  4\r\n\x1a", **columns)
    assert answers(sheet) == {"000000101": ["2", "1", "4"], "000000102": ["", "4", ""]}
    assert "roll in characters 12 to 20, answers in 22 to 24" in sheet.how


@pytest.mark.parametrize("text", ["101214\n102413", "001 101 ABC\n002 102 ABD", "101 AB\n102 CD"])
def test_fixed_width_lines_that_could_be_cut_two_ways_are_refused(read, text):
    with pytest.raises(Invalid, match="character positions"):
        read(text)


def test_a_phone_number_never_stands_in_for_a_missing_answer(read):
    with pytest.raises(Invalid, match="2 columns that could hold answers") as refusal:
        read("Timestamp,Roll No,Call me on,,\nnoon,101,9876543210,B,C")
    assert refusal.value.field == "answer_columns"


def test_the_first_candidate_is_kept_when_columns_are_named_in_a_file_with_no_headings(read):
    assert answers(read("1,101,B,C,D\n2,102,A,-,A", roll="B", answers="C:E")) == BOTH


def test_the_reading_is_described(read, tmp_path):
    columns = read("Roll,Hostel,Q1,Q2,Q3\n101,Ganga,B,C,D").description.columns
    assert [(c.letter, c.use, c.question, c.samples) for c in columns[:3]] == [
        ("A", "roll", "", ("101",)),
        ("B", "", "", ("Ganga",)),
        ("C", "answers", "1", ("B",)),
    ]
    (listed,) = list_columns(tmp_path / "class.csv")
    assert [c.heading for c in listed.columns] == ["Roll", "Hostel", "Q1", "Q2", "Q3"]


def test_every_worksheet_that_fits_is_read(workbook):
    worksheets = {
        "Notes": "Held in the main hall",
        "Morning": f"{HEADINGS}\n101,X,B,C,D",
        "Set B": f"{HEADINGS}\n102,Y,A,-,A",
        "Key": "question,answer\n1,B\n2,C\n3,D",
        "Short": "roll,Q1,Q2\n103,A,B",
        "Old": f"{HEADINGS}\n104,Z,A,A,A",
    }
    path = workbook(worksheets, hidden=["Old"])
    read = read_sheets(path, THREE)
    assert [(s.file, s.roll, s.batch, s.set) for s in read.sheets] == [
        ("book.xlsx [Morning]", ["101"], ["Morning"], [""]),
        ("book.xlsx [Set B]", ["102"], [""], ["B"]),
    ]
    short, hidden = read.skipped
    assert "[Short] has no column for Q3" in short
    assert '"Old" is hidden' in hidden
    named = read_sheets(path, THREE, Columns(worksheet=["Morning", "Old"]))
    assert [s.roll for s in named.sheets] == [["101"], ["104"]]


def test_a_worksheet_for_each_candidate(workbook):
    path = workbook(dict.fromkeys(("101", "102"), "question,answer\n1,B\n2,C\n3,D"))
    assert [s.roll for s in read_sheets(path, THREE).sheets] == [["101"], ["102"]]


def test_a_roster_takes_every_worksheet(workbook):
    lists = {"All": "roll,name\n1,X\n2,Y", "Day": "roll,name\n1,X", "Night": "roll,name\n2,Y\n3,Z"}
    roster = read_roster(workbook(lists | {"Staff": "name,phone\nW,1"}))
    assert [(c.roll, c.batch) for c in roster.candidates] == [
        ("1", "Day"),
        ("2", "Night"),
        ("3", "Night"),
    ]
    with pytest.raises(Invalid, match='"1" is also on the worksheet "Day"'):
        read_roster(workbook({"Day": "roll,name\n1,X", "Night": "roll,name\n1,Y"}))


def test_the_key_row_is_kept_for_whoever_asks_for_the_key(tmp_path):
    (tmp_path / "a.csv").write_text(f"{HEADINGS}\nKEY,,B,C,D\n1,X,A,A,A")
    assert read_sheet(tmp_path / "a.csv", None).roll == ["KEY", "1"]
