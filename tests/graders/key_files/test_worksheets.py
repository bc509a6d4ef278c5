import pytest
import xlsxwriter

from graders.errors import Invalid
from graders.key_files.key_file import read_key
from graders.keys import spell

HEAD = ["question", "key"]


def from_workbook(tmp_path, code="General", **sheets):
    with xlsxwriter.Workbook(tmp_path / "key.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name.replace("_", " "))
            for number, row in enumerate(rows):
                sheet.write(number, 0, row[0])
                sheet.write_row(number, 1, row[1:], book.add_format({"num_format": code}))
    return read_key(tmp_path / "key.xlsx")


def from_text(tmp_path, text, **options):
    (tmp_path / "key.csv").write_text(text)
    return read_key(tmp_path / "key.csv", **options)


def keys(key):
    return {name: [spell(e.key) for e in entries] for name, entries in key.sets.items()}


def test_each_worksheet_is_a_set_and_others_are_named(tmp_path):
    key = from_workbook(
        tmp_path,
        Notes=[["Checked by the exam cell"]],
        Set_A=[HEAD, [1, "B"], [2, "C"]],
        Set_B=[[1, "D"], [2, "A"]],
        Class=[["roll", "Q1", "Q2"], [1, "A", "A"], [2, "B", "B"]],
    )
    assert keys(key) == {"A": ["B", "C"], "B": ["D", "A"]}
    assert "not read: Notes, Class" in key.how


def test_worksheets_that_number_straight_through_are_sections(tmp_path):
    key = from_workbook(tmp_path, Physics=[HEAD, [1, "B"]], Maths=[HEAD, [2, "C"]])
    assert [(e.label, e.section) for e in key.sets["A"]] == [("1", "Physics"), ("2", "Maths")]


def test_two_editions_of_a_key_are_not_taken_for_sets(tmp_path):
    with pytest.raises(Invalid, match="--worksheet"):
        from_workbook(tmp_path, Provisional=[HEAD, [1, "B"]], Final=[HEAD, [1, "C"]])


def test_a_fault_names_its_worksheet(tmp_path):
    with pytest.raises(Invalid, match='worksheet "B", row 2'):
        from_workbook(tmp_path, A=[HEAD, [1, "B"]], B=[HEAD, [1, "?"]])


@pytest.mark.parametrize(
    ("value", "code", "meant"),
    [(0.4, "0%", "40"), (1 / 3, "0.00", "0.33"), (0.5, "# ?/?", "0.5"), (12.5, "0.00", "12.5")],
)
def test_a_key_is_what_its_cell_shows(tmp_path, value, code, meant):
    assert keys(from_workbook(tmp_path, code, Key=[HEAD, [1, value]])) == {
        "A": [f"{meant} to {meant}"]
    }


@pytest.mark.parametrize(
    ("value", "code", "cause"),
    [
        (12.345, "0.0", "shows 12.3 and holds 12.345"),
        (1 / 3, "# ?/?", "No decimal answer"),
        (46054, "d-mmm", "into a date"),
        ("=1+1", "General", "never calculated"),
    ],
)
def test_an_uncertain_key_is_refused(tmp_path, value, code, cause):
    with pytest.raises(Invalid, match=cause):
        from_workbook(tmp_path, code, Key=[HEAD, [1, value]])


@pytest.mark.parametrize(
    "text",
    [
        "section,question,key\nPhysics,1,B\n,2,C\nMaths,3,A\n,4,D",
        "section,question,key\nPhysics,,\n,1,B\n,2,C\nMaths,,\n,3,A\n,4,D",
        "question,key\nSection Physics,\n1,B\n2,C\nSection Maths,\n3,A\n4,D",
    ],
)
def test_a_section_named_once_covers_its_block(tmp_path, text):
    sections = [entry.section.split()[-1] for entry in from_text(tmp_path, text).sets["A"]]
    assert sections == ["Physics", "Physics", "Maths", "Maths"]


@pytest.mark.parametrize(
    "text",
    [
        "set,question,key\nA,1,B\n,2,C\nB,1,A\n,2,D",
        "Set A,\nquestion,key\n1,B\n2,C\nSet B,\nquestion,key\n1,A\n2,D",
    ],
)
def test_a_set_named_once_covers_its_block(tmp_path, text):
    assert keys(from_text(tmp_path, text)) == {"A": ["B", "C"], "B": ["A", "D"]}


def test_options_counted_from_zero(tmp_path):
    key = from_text(tmp_path, "question,key\n1,2\n2,0\n3,3", type="mcq")
    assert keys(key) == {"A": ["C", "A", "D"]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("question,type,key\n1,mcq,0\n2,mcq,4", "row 3 has 4 among 4 options"),
        ("question,key\n1,0\n2,0", "may be an option's number"),
        ("section,question,key\nP,1,B\nP,2,B\n,3,C\nM,4,A", "row 4: the section is missing"),
        ("Question ID,Correct Option ID\n5550001001,5550003403", "right option's ID"),
        ("Paper code,Choice code\n5550001001,5550003403\n5550001002,5550003405", "two cells"),
    ],
)
def test_an_ambiguous_key_says_why(tmp_path, text, cause):
    with pytest.raises(Invalid, match=cause):
        from_text(tmp_path, text)
