"""Workbooks as offices keep them: rounded cells, a key among the rows, a column per candidate."""

import pytest
import xlsxwriter

HEADINGS = ["roll", "name", "Q1", "Q2"]


def workbook(**worksheets):
    """Save book.xlsx. A cell that is a pair holds a number and its format."""
    with xlsxwriter.Workbook("book.xlsx") as book:
        for name, rows in worksheets.items():
            sheet = book.add_worksheet(name.replace("_", " "))
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    value, code = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.write(row, column, value, book.add_format({"num_format": code}))
    return "book.xlsx"


@pytest.mark.parametrize("turned", [False, True])
def test_a_rounded_answer_goes_to_review_only_if_the_rounding_decides_its_marks(office, turned):
    office.make(sets="A")  # Q3's key is 1.2 to 1.4, for 2 marks
    answers = [(1.44, "0.0"), (1.3, "0"), (1.34, "0.0"), (1.74, "0.0"), (1.3, "0.00"), 1.44]
    rows = [["roll", "Q1", "Q2", "Q3", "Q4"]]
    rows += [[101 + n, "-", "-", answer, "-"] for n, answer in enumerate(answers)]
    office.run("grade", "mock", workbook(S=zip(*rows, strict=True) if turned else rows))
    assert office.table("review.csv", "roll", "value") == [
        ("101", "1.44 (shown as 1.4)"),
        ("102", "1.3 (shown as 1)"),
    ]
    assert office.table("results.csv", "total", "status")[2:] == [
        (total, "final") for total in ("2.00", "0.00", "2.00", "0.00")
    ]


def test_the_key_row_may_be_in_a_later_worksheet_or_in_each(office):
    key, asha, bala = ["KEY", "", "B", "C"], [1, "Asha", "B", "C"], [2, "Bala", "B", "A"]
    for morning in ([HEADINGS, asha], [HEADINGS, key, asha]):
        book = workbook(Morning=morning, Evening=[HEADINGS, key, bala])
        office.run("grade", "mock", book, "--key-row", "KEY")
        assert office.totals() == {"1": "2.00", "2": "1.00"}
    book = workbook(Morning=[HEADINGS, ["KEY", "", "A", "A"], asha], Evening=[HEADINGS, key, bala])
    refusal = office.run("grade", "other", book, "--key-row", "KEY", status=1)
    assert "rows 2 [Morning], 2 [Evening]" in refusal


def test_each_set_has_its_key_row_in_its_own_worksheet(office):
    book = workbook(
        Set_A=[HEADINGS, ["KEY", "", "A", (1 / 3, "0.00")], [1, "Asha", "A", 0.33]],
        Set_B=[HEADINGS, ["KEY", "", "B", 5.5], [2, "Bala", "B", 0.33]],
    )
    office.run("grade", "mock", book, "--key-row", "KEY", "--strict")
    assert office.totals() == {"1": "2.00", "2": "1.00"}


def test_a_doubt_about_a_column_of_answers_names_no_row(office):
    office.make(roster=[("101", "Asha Rao", "A"), ("102", "Bala Iyer", "B")])
    answers = [f"Q{n},-,-,A" for n in (1, 2, 3, 4)]
    office.grade("name,Asha Rao,Bala Iyer,Chitra", "set,A,B,Z", *answers, header="roll,101,102,103")
    office.grade("101,Vikram Sen,A,B,A,,", header="roll,name,set,Q1,Q2,Q3,Q4", file="late.csv")
    doubts = office.table("review.csv", "file", "row", "roll", "problem")
    assert {(row, roll) for file, row, roll, _ in doubts if file == "sheet.csv"} == {("", "103")}
    assert any("Asha Rao, sheet.csv column B" in problem for *_, problem in doubts)


def test_a_master_row_and_a_candidate_on_leave_are_not_ranked(office):
    office.make(sets="A")
    rows = "Master,B,A,1.3,A;C,", "101,B,,,,", "102,,,,,Medical leave", "103,,,,,Did not attend"
    office.grade(*rows, header="roll,Q1,Q2,Q3,Q4,Remarks")
    assert office.statuses() == {"101": "final", "102": "absent", "103": "absent"}
