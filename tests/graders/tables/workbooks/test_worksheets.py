import io
import re
import shutil
import subprocess
import zipfile
from fractions import Fraction

import pytest
import xlsxwriter
from PIL import Image

from graders.answers import read_answer
from graders.items import Item, Rules
from graders.keys import OptionKey
from graders.tables.table import read_table, read_tables
from graders.tables.workbooks.number_formats import format_number, meant_number

# A value, its format, what a spreadsheet shows, and the text to read.
NUMBERS = [
    (0.4, "0%", "40%", "40%"),
    (0.405, "0%", "41%", "40.5%"),
    (0.004, "0.0%", "0.4%", "0.4%"),
    (-0.07, "0.00%", "-7.00%", "-7%"),
    (40, '0"%"', "40%", "40%"),
    (1 / 3, "# ?/?", "1/3", "1/3"),
    (1.5, "# ?/?", "1 1/2", "1 1/2"),
    (0.3, "# ?/?", "2/7", "0.3"),
    (0.5, "# ?/4", "2/4", "2/4"),
    (7, "000", "007", "007"),
    (7, '"ME"000', "ME007", "ME007"),
    (21007, "00\\-000", "21-007", "21-007"),
    (12.55, '0.0" mm"', "12.6 mm", "12.55 mm"),
    (24.9, "0.00", "24.90", "24.9"),
    (1250, "#,##0", "1,250", "1250"),
    (1250, "0.00E+00", "1.25E+03", "1250"),
    (-3, "0;\\-0", "-3", "-3"),
]


def picture():
    content = io.BytesIO()
    Image.new("L", (9, 9)).save(content, "PNG")
    return content


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """One workbook as xlsx, and as LibreOffice saves it again in three formats."""
    folder = tmp_path_factory.mktemp("workbooks")
    with xlsxwriter.Workbook(folder / "book.xlsx") as book:
        sheet = book.add_worksheet("Numbers")
        for row, (value, code, _, _) in enumerate(NUMBERS):
            sheet.write(row, 1, value, book.add_format({"num_format": code}))
        sheet = book.add_worksheet("Text")
        up, down = (book.add_format({"font_script": n}) for n in (1, 2))
        struck = book.add_format({"font_strikeout": True})
        sheet.write_rich_string("A1", "10", up, "-3", " m", up, "2")
        sheet.write_rich_string("A2", "pV", up, "1.4", " of CO", down, "2")
        sheet.write_rich_string("A3", book.add_format({"font_name": "Symbol"}), "s", " = 5")
        sheet.write_rich_string("A4", struck, "A", " B")
        sheet.write("A5", "C", struck)
        sheet.write_formula("A6", "=1/0", None, "#DIV/0!")
        sheet = book.add_worksheet("Merged")
        sheet.merge_range("A1:A2", "Roll No")
        sheet.merge_range("B1:B2", "Set")
        sheet.merge_range("C1:D1", "Part A")
        sheet.write_row("C2", ["Q1", "Q2"])
        sheet.write_row("A3", [101, "", "B", "C"])
        sheet.write_row("A4", [102, "", "A", "D"])
        sheet.merge_range("B3:B4", "A")
        sheet.set_row(3, options={"hidden": True})
        sheet.set_column("D:D", options={"hidden": True})
    return folder


@pytest.fixture(scope="module", params=["ours", "xlsx", "xls", "ods"])
def tables(request, saved):
    path = saved / "book.xlsx"
    if request.param != "ours":
        if not shutil.which("soffice"):
            pytest.skip("LibreOffice is not installed")
        profile = f"-env:UserInstallation={(saved / 'profile').as_uri()}"
        command = ["soffice", profile, "--convert-to", request.param, "--outdir", saved / "again"]
        subprocess.run([*command, path], check=True, capture_output=True)
        path = saved / "again" / f"book.{request.param}"
    return [{t.worksheet: t for t in read_tables(path, details=d)} for d in (False, True)]


@pytest.mark.parametrize(("value", "code", "shown", "meant"), NUMBERS)
def test_number_formats(value, code, shown, meant):
    assert format_number(value, code) == shown
    assert meant_number(value, shown) == meant


def test_numbers_are_read_as_they_show(tables):
    for each in tables:
        assert each["Numbers"].column(1) == [meant for *_, meant in NUMBERS]
    assert tables[1]["Numbers"].shown[14, 1] == "24.90"


def test_styled_text_and_errors(tables):
    expected = ["10⁻³ m²", "pV^(1.4) of CO₂", "σ = 5", "B", "C (struck out)", "#DIV/0!"]
    assert tables[0]["Text"].column(0) == expected
    assert tables[1]["Text"].shown[2, 0] == "pV${}^{1.4}$ of CO₂"


def test_merged_and_hidden_cells(tables):
    table = tables[0]["Merged"]
    assert [table.row(n)[:4] for n in range(len(table))] == [
        ["Roll No", "Set", "Q1", "Q2"],
        ["101", "A", "B", "C"],
        ["102", "A", "A", "D"],
    ]
    assert (table.hidden_rows, table.hidden_columns) == ({4}, {3})


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("Roll,Name,Part A,,Part B\n,,Q1,Q2,Q3", "Roll,Name,Q1,Q2,Q3"),
        ("Roll,Name,Answers,,\n,,1,2,3", "Roll,Name,1,2,3"),
        ("Roll,Q1,,Q2,\n,Ans,Marks,Ans,Marks", "Roll,Q1 answer,Q1 marks,Q2 answer,Q2 marks"),
        ("Roll,Answers,,Marks,\n,Q1,Q2,Q1,Q2", "Roll,Q1,Q2,Q1 marks,Q2 marks"),
        ("Question,Options,,,Answer\n,A,B,C,", "Question,A,B,C,Answer"),
        ("Roll,Name,Q1,Q2,Q3\n,,A,B,C", "Roll,Name,Q1,Q2,Q3"),
        ("Roll,Name,Q1,Q2,Q3\n,,1,2,3", "Roll,Name,Q1,Q2,Q3"),
    ],
)
def test_headings_in_two_rows(tmp_path, text, headings):
    (tmp_path / "a.csv").write_text(f"{text}\n7,x,y,z,w\n")
    table = read_table(tmp_path / "a.csv")
    assert ",".join(table.row(0)) == headings
    assert len(table) == (3 if text.startswith(headings) else 2)


@pytest.mark.parametrize("stored", [b"<v>0</v>", b"<v></v>", b"<v/>", b""])
def test_what_has_no_value_goes_to_review_with_its_cause(tmp_path, stored):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", ["roll", "Q1", "Q2", "Q3", "Q4"])
        sheet.write("A2", 1)
        sheet.write("B2", 46054, book.add_format({"num_format": "d-mmm"}))
        sheet.write("C2", 121 / 1440, book.add_format({"num_format": "h:mm"}))
        sheet.insert_image("D2", "a.png", {"image_data": picture()})
        sheet.write_formula("E2", "=1+1")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as old, zipfile.ZipFile(tmp_path / "b", "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"(?<=</f>)<v>0</v>", stored, old.read(name)))
    item = Item("1", "MCQ", OptionKey(("B",)), Fraction(1))
    causes = ["into a date", "into a time", "a picture", "never calculated"]
    for text, cause in zip(read_table(tmp_path / "b").row(1)[1:], causes, strict=True):
        assert cause in str(read_answer(item, text, Rules()))


def test_pictures_over_and_in_cells(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["text", "one", "two"])
        sheet.insert_image("B2", "a.png", {"image_data": picture()})
        sheet.embed_image("C3", "a.png", {"image_data": picture()})
        sheet.insert_textbox("D3", "x")
    (table,) = read_tables(tmp_path / "a.xlsx", details=True)
    content = picture().getvalue()
    assert table.pictures == {(2, 1): [content], (3, 2): [content], (3, 3): [b""]}
