import csv
import datetime
import io
import random
import zipfile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from graders.errors import QbankError
from graders.tables import cells, limits
from graders.tables.table import read_table, read_tables

ROWS = [["roll", "name", "Q1", "Q2"], ["007", "Café 01", "A;C", "0,5"], ["8", "X", "B;D", "1,5"]]


def read(tmp_path, content, **options):
    path = tmp_path / "sheet.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_table(path, **options)


def grid(table):
    return [table.row(n) for n in range(len(table))]


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm"}) as book:
        for name, content in sheets.items():
            sheet = book.add_worksheet(name)
            for place, values in content.items():
                sheet.write_row(place, values)
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_every_way_of_saving_gives_the_same_cells(tmp_path, encoding, delimiter, ending):
    lines = [delimiter.join(f'"{c}"' if delimiter in c else c for c in row) for row in ROWS]
    assert grid(read(tmp_path, ending.join(lines).encode(encoding))) == ROWS


def test_row_numbers_are_the_files_own(tmp_path):
    table = read(tmp_path, 'sep=;\nMock 1, March\n\nroll;Q1\n;\n1;"two\r\nlines"\n2; B\u00a0\n')
    assert table.rows.tolist() == [2, 4, 6, 7]
    assert grid(table)[1:] == [["roll", "Q1"], ["1", "two\nlines"], ["2", "B"]]
    assert table.how == "UTF-8 text, semicolon-separated"


def test_guards_against_formulas_are_taken_off(tmp_path):
    table = read(tmp_path, """a,b,c,d\n'=1+1,="007",'007,'tis\n""")
    assert table.row(1) == ["=1+1", "007", "007", "'tis"]


def test_a_space_after_a_quoted_cell_is_harmless(tmp_path):
    assert read(tmp_path, 'roll,Q1,Q2\n1, "A,C" ,B\n').row(1) == ["1", "A,C", "B"]


def test_a_workbook_is_read_whatever_its_extension(tmp_path):
    day = datetime.date(2025, 1, 2)
    cells = {"C3": ["roll", "Q1", "Q2", "Q3"], "C5": [230001234567, 0.1 + 0.2, day, 0.00002]}
    path = workbook(tmp_path / "sheet.csv", Notes={"A1": ["Read me"]}, Answers=cells)
    table = read_table(path)
    assert table.rows.tolist() == [3, 5]
    assert table.row(1) == ["", "", "230001234567", "0.3", "2025-01-02", "0.00002"]
    assert table.how == 'workbook, worksheet "Answers" (not read: Notes)'
    assert grid(read_table(path, worksheet="notes")) == [["Read me"]]


def test_every_worksheet_with_content_is_a_table(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for name in ("Morning", "Empty", "Evening", "Old"):
            sheet = book.add_worksheet(name)
            sheet.write("A1", "" if name == "Empty" else name)
        sheet.hide()

    def tabs(**options):
        return [(t.worksheet, t.hidden) for t in read_tables(tmp_path / "a.xlsx", **options)]

    assert tabs() == [("Morning", False), ("Evening", False), ("Old", True)]
    assert tabs(worksheet=["old", "Evening"]) == [("Evening", False), ("Old", False)]
    with pytest.raises(QbankError, match="no worksheet Night"):
        tabs(worksheet=["Evening", "Night"])


def test_an_error_cell_is_not_taken_for_a_blank(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("B2", ["roll", "Q1"])
        sheet.write("B3", 1)
        sheet.write_formula("C3", "=1/0", None, "#DIV/0!")
    assert read_table(tmp_path / "a.xlsx").row(1) == ["", "1", "#DIV/0!"]


def test_an_ods_workbook(tmp_path):
    urn = "urn:oasis:names:tc:opendocument:xmlns"
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(
        f"<table:table-row>{''.join(map(cell.format, r))}</table:table-row>" for r in ROWS
    )
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr(
            "content.xml",
            f'<office:document-content xmlns:office="{urn}:office:1.0" '
            f'xmlns:table="{urn}:table:1.0" xmlns:text="{urn}:text:1.0"><office:body>'
            f'<office:spreadsheet><table:table table:name="One">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert grid(read_table(tmp_path / "a.ods")) == ROWS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b" \n,,\n", "is empty"),
        (b"%PDF-1.7", "is a PDF"),
        (b"<html><table>", "web page"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"roll,Q1\n1,A\x00\n", "neither text nor a workbook"),
        (b'roll,Q1\n1,"A\n2,B\n', "row 2: a quotation mark"),
        (b'roll,Q1\n1,"A\n2,"B"\n', "row 2: a quotation mark"),
        ("name\nनाम\n".encode() + b"caf\xe9\n", "line 3: this is not UTF-8"),
        pytest.param(b"a\n" + b"x" * 40_000, "row 2 is past the limit of 32,767", id="cell"),
        pytest.param(b"a," * 6000, "5,000 columns", id="columns"),
        pytest.param(b"a" * 5_000_000, "characters in a line", id="line"),
    ],
)
def test_refusals_name_the_cause(tmp_path, content, cause):
    with pytest.raises(QbankError, match=cause):
        read(tmp_path, content)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(QbankError, match="was not found"):
        read_table(tmp_path / "none.csv")
    with pytest.raises(QbankError, match="is a folder"):
        read_table(tmp_path)


@pytest.mark.parametrize("limit", ["FILE_BYTES", "UNPACKED_BYTES", "CELLS"])
def test_each_size_limit_is_held(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(QbankError, match="past the limit of 3 "):
        read_table(workbook(tmp_path / "a.xlsx", One={"A1": ROWS[0]}))


def test_a_stray_cell_far_away_is_refused_before_the_grid_is_laid_out(tmp_path):
    path = workbook(tmp_path / "a.xlsx", One={"A1": ["roll"], "ZZ1048576": ["x"]})
    with pytest.raises(QbankError, match="column ZZ and row 1,048,576"):
        read_table(path)


def test_a_damaged_workbook_ends_in_a_table_or_a_refusal(tmp_path):
    whole = workbook(tmp_path / "a.xlsx", One={"A1": ROWS[0], "A2": ROWS[1]}).read_bytes()
    rng, refused = random.Random(1), 0
    for _ in range(150):
        content = bytearray(whole)
        for _ in range(3):
            content[rng.randrange(len(content))] = rng.randrange(256)
        try:
            assert grid(read(tmp_path, bytes(content))) == ROWS[:2]
        except QbankError:
            refused += 1
    assert 0 < refused < 150


@given(st.lists(st.lists(st.text('ab,"\n न', max_size=11), min_size=2, max_size=4), max_size=6))
def test_bulk_splitting_gives_back_what_the_csv_module_wrote(rows):
    text = io.StringIO(newline="")
    csv.writer(text).writerows(rows)
    text.seek(0)
    numbers = cells.numbering()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cells, "_BLOCK", 7)
        blocks = list(cells.regular_blocks(text, ",", numbers))
    texts = [text.removesuffix("\r") for text in numbers]
    assert [texts[n] for flat, _ in blocks for n in flat] == [cell for row in rows for cell in row]
    assert [n for _, widths in blocks for n in widths] == list(map(len, rows))


def test_a_pasted_no_break_space_is_a_space_except_inside_a_number(tmp_path):
    (tmp_path / "a.csv").write_text("name,Q1\nCandidate\u00a01,1\u00a0250\n", encoding="utf-8")
    assert read_table(tmp_path / "a.csv").row(1) == ["Candidate 1", "1\u00a0250"]


def test_an_encoding_that_nothing_marks_is_called_a_guess(tmp_path):
    (tmp_path / "a.csv").write_bytes("roll,name\n1,Кандидат один\n".encode("cp1251"))
    assert "a guess" in read_table(tmp_path / "a.csv").how
    named = read_table(tmp_path / "a.csv", encoding="cp1251")
    assert "a guess" not in named.how
    assert named.row(1) == ["1", "Кандидат один"]
