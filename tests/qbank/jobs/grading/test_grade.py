from fractions import Fraction
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import qbank
from generators.question import Paper
from qbank.store import open_store
from qbank.store.responses import StoredResponses

CLASS = ("1,A,B,A,1.3,A;C", "2,B,2.4,B;D,C,A", "3,A,C,,1.41,A")
TOTALS = {"1": "7.00", "2": "3.00", "3": "-0.67"}
ROSTER = (("001", "Candidate 1", "A"), ("002", "Candidate 2", "B"), ("003", "Candidate 3", "A"))
NO_SET = "roll,Q1,Q2,Q3,Q4"


def stored_lines():
    with open_store() as store:
        rows = StoredResponses(store, store.test("mock")).all()
        return [(row.roll, row.answers, row.replaced_by) for row in rows]


def test_each_candidate_is_marked_by_their_own_set(either):
    either.make()
    graded = qbank.grade_sheets("MOCK", either.sheet(*CLASS))
    columns = ("roll", "set", "total", "max", "correct", "wrong", "blank", "rank", "status")
    assert either.table("results.csv", *columns) == [
        ("1", "A", "7.00", "7.00", "4", "0", "0", "1", "final"),
        ("2", "B", "3.00", "7.00", "2", "2", "0", "2", "final"),
        ("3", "A", "-0.67", "7.00", "0", "3", "1", "3", "final"),
    ]
    assert (graded.added, graded.candidates, graded.mean) == (3, 3, Fraction(28, 9))
    assert [file.name for file in graded.files] == ["results.csv", "review.csv", "results.xlsx"]
    assert either.table("review.csv", "roll") == []
    assert {row[1:] for row in either.state()[0]["qbank_tally"]} == {
        ("brake", 3, 1),
        ("gear", 3, 1),
        ("shaft", 3, 2),
        ("facts", 3, 2),
    }


def test_a_doubt_names_the_answers_own_row_where_each_answer_has_one(either):
    either.make()
    header = "roll,set,question,answer,marks"
    first, other, doubt, more = "1,A,1,B,", "2,A,1,B,", "1,A,3,1..3,", "1,A,2,A,"
    either.grade(first, other, doubt, more, header=header)
    assert either.table("review.csv", "row", "roll", "question") == [("4", "1", "3")]
    before = either.state()
    either.grade(first, other, doubt, more, header=header)
    assert either.state() == before

    assert "2 unchanged" in either.grade(first, other, more, doubt, header=header)
    either.run("amend", "mock", "1", "--set", "A", "--key", "MTA")
    assert either.table("review.csv", "row", "roll", "question") == [("5", "1", "3")]
    refusal = either.grade(first, other, "1,A,2,A,99", header=header, status=1)
    assert "row 4, roll 1, Q2 marks" in refusal


def test_grading_again_changes_nothing(either):
    either.make()
    rows = (*CLASS, "4,A,A,,,", "4,A,B,,,", "5,Z,A,,,", "6,A,?,,,", "7,A,B", ",A,B,A,1,A")
    either.grade(*rows)
    before = either.state()
    assert "5 unchanged" in either.grade(*rows)
    assert either.state() == before


def test_late_sheets_add_and_a_corrected_one_replaces(either):
    either.make()
    either.grade(*CLASS)
    either.grade("A;C,4,A,B,,", file="late.csv", header="Q4,Roll No,Set,Q1,Q2,Q3")
    said = either.grade("3,A,B,,1.41,A", file="corrected.csv")
    assert "Replaced the sheet of 3 (changed: Q1)" in said
    assert either.totals() == {"1": "7.00", "2": "3.00", "4": "4.00", "3": "2.00"}
    assert ("3", "C\t\t1.41\tA", 3) in stored_lines()

    assert "the correction stands: 3" in either.grade(*CLASS)
    assert either.totals()["3"] == "2.00"


def test_a_file_can_be_edited_and_edited_back(office):
    office.make()
    for first, total in (("C", "-0.67"), ("B", "2.00"), ("C", "-0.67")):
        office.grade("1,A,B,A,1.3,A;C", f"3,A,{first},,,", "4,A,,A,,")
        assert office.table("results.csv", "roll", "total")[1] == ("3", total)


def test_two_rows_for_one_roll_wait_until_it_is_settled(either):
    either.make()
    either.grade(*CLASS, "2,A,B,,,", CLASS[0])
    assert either.totals() == TOTALS | {"2": ""}
    assert either.statuses()["2"] == "provisional"
    assert either.table("review.csv", "row", "roll") == [("3", "2"), ("5", "2")]
    either.grade(*CLASS, "4,A,B,,,")
    assert either.totals() == TOTALS | {"4": "2.00"}
    assert either.table("review.csv", "roll") == []


def test_an_unknown_or_missing_set_is_not_guessed(office):
    office.make()
    office.grade("1,Set a,B,A,1.3,A;C", "2,C,B,A,1.3,A;C", "3,,B,A,1.3,A;C")
    assert office.totals() == {"1": "7.00", "2": "", "3": ""}
    assert office.table("review.csv", "roll", "question", "value") == [
        ("2", "set", "C"),
        ("3", "set", ""),
    ]


def test_the_only_set_is_assumed_unless_the_class_sat_others(office):
    office.make("A")
    office.grade("1,,B,A,1.3,A;C")
    office.grade("2,B,B,A,1.3,A;C", "3,,B,A,1.3,A;C", file="other.csv")
    assert office.totals() == {"1": "7.00", "2": "", "3": ""}


def test_the_roster_gives_sets_and_zeros_and_shows_who_is_missing(either):
    either.make(roster=ROSTER)
    said = either.grade("2,2.3,B;D,A,D", "1,B,,,", "9,B,,,", header=NO_SET)
    assert either.table("results.csv", "roll", "name", "total", "rank", "status") == [
        ("001", "Candidate 1", "2.00", "2", "final"),
        ("002", "Candidate 2", "7.00", "1", "final"),
        ("003", "Candidate 3", "", "", "absent"),
        ("9", "", "", "", "provisional"),
    ]
    assert "Absent: 003." in said
    assert "not on the roster" in either.table("review.csv", "problem")[0][0]
    either.grade("2,2.3,B;D,A,D", "1,B,,,", "3,B,,,", header=NO_SET)
    assert either.totals() == {"001": "2.00", "002": "7.00", "003": "2.00"}


def test_a_roster_given_later_is_matched_to_the_stored_sheets(either):
    either.make()
    either.grade(*CLASS)
    roster = either.sheet("01,x", "02,y", "03,z", "04,w", file="class.csv", header="roll,name")
    either.run("grade", "mock", "--roster", roster)
    assert either.totals() == {"01": "7.00", "02": "3.00", "03": "-0.67", "04": ""}
    roster = either.sheet("05,v", file="class.csv", header="roll,name")
    assert "No longer on the roster: 04" in either.run("grade", "mock", "--roster", roster)
    assert list(either.statuses().values()) == ["final"] * 3 + ["absent"]


def test_an_empty_row_is_an_absence_only_on_a_roster(office):
    office.make(roster=ROSTER)
    office.grade("001,A,-,,,", "002,B,,,,", "003,A,Absent,,,", "9,A,,,,")
    assert office.table("results.csv", "total", "status") == [
        ("0.00", "final"),
        ("", "absent"),
        ("", "absent"),
        ("0.00", "provisional"),
    ]


def test_two_typists_fill_copies_of_the_blank_sheet(office):
    office.make(roster=ROSTER)
    office.grade("001,A,B,,,", "002,B,,,,", file="first.csv")
    office.grade("001,A,,,,", "002,B,2.3,,,D", file="second.csv")
    assert office.totals() == {"001": "2.00", "002": "3.00", "003": ""}


def test_the_unfilled_sheet_is_refused(office):
    office.make(roster=ROSTER)
    assert "holds no answers" in office.grade("001,A,,,,", "002,B,,,,", status=1)


def test_a_candidate_whose_row_cannot_be_read_is_not_absent(office):
    office.make(roster=ROSTER)
    office.grade("001,A,B,,,", "002,B,2,3,B;D,A,D", "3,A,B,A,1,3,A;C")
    office.grade("001,A,B,A,,", file="late.csv")
    assert office.statuses() == {"001": "final", "002": "provisional", "003": "provisional"}
    office.grade("002,B,2.3,B;D,A,D", "003,A,B,,,", file="retyped.csv")
    assert set(office.statuses().values()) == {"final"}
    assert office.table("review.csv", "roll") == []


def test_an_unread_row_is_matched_to_a_roster_given_later(office):
    office.make()
    office.grade("1,A,B,,,", "3,A,B,A,1,3,A;C")
    roster = office.sheet("001,x", "002,y", "003,z", file="class.csv", header="roll,name")
    office.run("grade", "mock", "--roster", roster)
    assert office.statuses() == {"001": "final", "002": "absent", "003": "provisional"}
    office.grade("3,A,B,,,", file="retyped.csv")
    assert office.table("review.csv", "roll") == []


def test_a_likely_wrong_set_code_is_flagged_and_marked_as_written(office):
    keys = {"A": "ABCD" * 5, "B": "BCDA" * 5}
    rows = (f"{s},{n},{letter}" for s, key in keys.items() for n, letter in enumerate(key, 1))
    office.run("import-key", "mock", office.sheet(*rows, file="k.csv", header="set,question,key"))
    header = "roll,set," + ",".join(f"Q{n}" for n in range(1, 21))
    office.grade(f"1,A,{','.join(keys['B'])}", f"2,B,{','.join(keys['B'])}", header=header)
    assert office.totals() == {"1": "0.00", "2": "20.00"}
    ((roll, problem),) = office.table("review.csv", "roll", "problem")
    assert roll == "1"
    assert "wrong set code: 20 answers fit the key of set B" in problem


def test_names_stay_text_and_totals_stay_numbers(either):
    either.make("A")
    names = ["=1+1", "<b>", "परीक्षार्थी ३", "'); DROP TABLE qbank_test; -- %s ?"]
    rows = (f"00{roll},{name},A,,," for roll, name in enumerate(names))
    either.grade(*rows, header="roll,name,Q1,Q2,Q3,Q4")
    shown = ["'=1+1", *names[1:]]
    assert either.table("results.csv", "name", "total") == [(name, "-0.67") for name in shown]
    assert Path("exports/mock/results.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    with CalamineWorkbook.from_path("exports/mock/results.xlsx") as workbook:
        cells = workbook.get_sheet_by_index(0).to_python()
    for roll, name in enumerate(names):
        (row,) = (row for row in cells if f"00{roll}" in row)
        assert name in row
        assert pytest.approx(-2 / 3, abs=0.005) in row
    either.run("amend", "mock", 1, "--key", "MTA")
    assert either.table("amendment-1.csv", "name") == [(name,) for name in shown]


def test_published_results(office, reference):
    sheets, statistics = reference / "data/sheets", reference / "data/statistics"
    office.run("import-key", "mock", sheets / "omrchecker-key.csv", "--marking", "+2/-2/3")
    said = office.run("grade", "mock", sheets / "omrchecker-scans.csv")
    assert "OMRChecker layout" in said.splitlines()[0]
    assert list(office.totals().values()) == ["70.67"] * 3
    qbank.import_key("sat", statistics / "sat12-key.csv", type="mcq", options=5)
    graded = qbank.grade_sheets("sat", statistics / "sat12-responses.csv", blank="8")
    assert (graded.candidates, graded.to_review) == (600, 0)
    assert graded.mean == pytest.approx(18.202, abs=0.0005)


def test_rolls_that_a_spreadsheet_shortened_are_not_counted_twice(office):
    office.make()
    office.grade(*(f"00{row}" for row in CLASS))
    office.grade(*CLASS)
    assert office.totals() == TOTALS


def test_centres_may_send_files_of_one_name(office):
    office.make()
    north = office.sheet("1,A,B,A,1.3,A;C", file="north/answers.csv")
    south = office.sheet("2,A,B,A,1.3,A;C", file="south/answers.csv")
    office.run("grade", "mock", north)
    office.run("grade", "mock", south)
    assert office.totals() == {"1": "7.00", "2": "7.00"}
    office.sheet("1,A,B,,,", file=south)
    office.run("grade", "mock", north, south)
    assert office.table("review.csv", "file") == [("north/answers.csv",), ("south/answers.csv",)]


def test_a_withdrawn_sheet_leaves_the_results_and_stays_stored(either):
    either.make()
    either.grade(*CLASS)
    either.run("grade", "mock", "--withdraw", "2")
    assert either.totals() == {"1": "7.00", "3": "-0.67"}
    assert len(stored_lines()) == 3
    assert "No sheet is stored" in either.run("grade", "mock", "--withdraw", "8", status=1)


def test_a_file_cannot_bring_back_the_sheet_that_its_run_withdraws(office):
    office.make()
    office.grade(*CLASS)
    before = office.state()
    assert "a row for roll '2'" in office.grade(*CLASS, flags=["--withdraw", "2"], status=1)
    assert office.state() == before


def test_strict_lists_the_doubts_and_stores_nothing(either):
    either.make()
    before = either.state()
    said = either.grade(*CLASS, "4,A,B,A,12 or 13,", "5,Z,B,,,", flags=["--strict"], status=1)
    assert 'sheet.csv, row 5, roll 4, Q3, "12 or 13"' in said
    assert "row 6, roll 5, set" in said
    assert either.state() == before
    either.grade("4,A,B,A,12 or 13,", file="earlier.csv")
    either.grade(*CLASS, flags=["--strict"])
    assert either.totals() == TOTALS | {"4": "3.00"}


def test_the_code_for_a_blank_belongs_to_its_file(office):
    office.make()
    office.grade("1,A,9,A,,", flags=["--blank", "9"])
    office.grade("2,A,9,A,,", file="late.csv")
    assert office.table("results.csv", "blank", "unreadable") == [("3", "0"), ("2", "1")]


def test_the_file_of_each_answer_comes_on_request(office):
    office.make()
    office.grade(CLASS[1])
    assert not Path("exports/mock/marks.csv").exists()
    office.run("grade", "mock", "--per-answer")
    assert office.table("marks.csv", "answer", "marks") == [
        ("2.4", "2.00"),
        ("B;D", "2.00"),
        ("C", "-0.67"),
        ("A", "-0.33"),
    ]


def test_a_folder_of_browser_files_leaves_out_what_is_not_this_tests(office):
    office.make(revision=2)
    header = "roll,name,set,test,Q1,Q2,Q3,Q4"
    for roll, test in enumerate(("mock (revision 2)", "mock", "other", "mock (revision 2)"), 1):
        row = f"{roll},'=x,A,{test},Option B,Option A,1.{roll},"
        office.sheet(row, file=f"inbox/{roll}.csv", header=header)
    office.sheet("tea,2", file="inbox/shopping.csv", header="thing,kilos")
    Path("inbox/photo.jpg").write_bytes(b"\xff\xd8\xff")
    office.run("grade", "mock", "inbox")
    assert office.totals() == {"1": "3.00", "4": "5.00"}
    assert sorted(office.table("review.csv", "file")) == [("2.csv",), ("3.csv",), ("shopping.csv",)]
    assert "another test" in office.run("grade", "mock", "inbox/3.csv", status=1)


def test_a_personal_paper_is_found_by_roll(office):
    papers = [Paper("7", office.questions("A")), Paper("8", office.questions("B"))]
    office.make(papers=papers, personal=True, roster=[("7", "", "7"), ("8", "", "8")])
    office.grade("7,,B,A,1.3,A;C", "8,7,B,A,1.3,A;C")
    assert office.table("results.csv", "total", "status") == [
        ("7.00", "final"),
        ("7.00", "provisional"),
    ]


def test_a_sheet_is_never_overwritten_by_the_results(office):
    office.make()
    said = office.grade(*CLASS, file="results.csv", flags=["--out", "."], status=1)
    assert "would be lost" in said
    assert CLASS[0] in Path("results.csv").read_text()


def test_one_bad_file_stores_none(office):
    office.make()
    before = office.state()
    assert "gone.csv" in office.run("grade", "mock", office.sheet(*CLASS), "gone.csv", status=1)
    assert office.state() == before


def test_a_row_of_the_sheet_can_be_the_key(either):
    rows = ("KEY,A,B,C,D", "1,A,B,C,A", "2,B,,C,D")
    flags = ["--key-row", "key", "--marking", "+4/-1"]
    either.grade(*rows, header=NO_SET, flags=flags)
    assert either.totals() == {"1": "11.00", "2": "7.00"}
    before = either.state()
    either.grade(*rows, header=NO_SET, flags=flags)
    assert either.state() == before
    said = either.grade("KEY,A,B,C,A", *rows[1:], header=NO_SET, flags=flags)
    assert either.totals() == {"1": "16.00", "2": "2.00"}
    assert "Q4 was D, now A" in said


@pytest.mark.parametrize("arguments", [["mock"], []])
def test_a_missing_file_is_wrong_usage(office, arguments):
    assert "Missing argument" in office.run("grade", *arguments, status=2)


def test_listing_and_deleting(either):
    assert "No tests" in either.run("tests")
    either.make(name="other")
    before = either.state()[0]
    either.make()
    either.grade(*CLASS, "4,A,B")
    either.run("amend", "mock", 1, "--set", "A", "--drop")
    assert either.run("tests").splitlines()[2].split()[2:6] == ["4", "2", "3", "1"]
    either.run("delete", "mock", input="n\n", status=1)
    assert "its 3 stored sheets" in either.run("delete", "mock", input="y\n")
    assert either.state()[0] == before
    assert "Did you mean other?" in either.run("delete", "othr", "--yes", status=1)
