"""No file, in any order, loses a candidate or a mark. The marks are those given in conftest.py."""

import re
from fractions import Fraction
from itertools import count, permutations
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from qbank.jobs.grade import read_files
from qbank.jobs.grading.names import names_differ
from qbank.jobs.marking.history import sheet_history
from qbank.jobs.marking.results import results_page
from qbank.jobs.marking.sheets import take_sheets
from qbank.workspace import Workspace

NAMED = "roll,name,Q1,Q2,Q3,Q4"
ASHA, VIKRAM = "1,Asha Rao,B,A,1.3,A;C", "1,Vikram Sen,B,,,"


def sheet_numbers(office, roll):
    said = office.run("grade", "mock", "--history", roll)
    return {state: number for number, state in re.findall(r"Sheet (\d+) \((\w+)\)", said)}


def people(office):
    return sorted(office.table("results.csv", "roll", "name", "total", "status"))


@pytest.mark.parametrize(
    "other",
    ["ASHA  RAO", "Rao, Asha", "A. Rao", "Asha", "Aasha Roa", "", "Ms Asha K Rao", "AshaRao"],
)
def test_one_name_spelled_otherwise(other):
    assert not names_differ("Asha Rao", other)


@pytest.mark.parametrize(
    "names",
    [
        "Asha Rao/Vikram Rao",
        "Amit Kumar/Sumit Kumar",
        "Candidate 1/Candidate 11",
        "A. Rao/V. Rao",
        "आशा राव/विक्रम सेन",
    ],
)
def test_two_names(names):
    assert names_differ(*names.split("/"))


@pytest.mark.parametrize("second", ["two/answers.csv", "one/answers.csv"])
def test_a_second_file_of_one_name_loses_nobody(office, second):
    office.make("A")
    office.grade("101,A,B,A,,", "102,A,B,,,", file="one/answers.csv")
    office.grade("201,A,B,A,,", "102,A,B,,,", file=second)
    assert office.totals() == {"101": "3.00", "102": "2.00", "201": "3.00"}
    # Saved over the first, it may as well be a corrected copy, so a person is asked.
    assert office.table("review.csv", "roll") == [("101",)] * (second == "one/answers.csv")
    if second == "one/answers.csv":
        office.run("grade", "mock", "--dismiss", "answers.csv:2")
        assert set(office.statuses().values()) == {"final"}


def test_files_that_name_nobody_are_kept_apart(office):
    office.make("A")
    for _ in range(2):
        office.grade("B,A,,", "B,,,", file="one/answers.csv", header="Q1,Q2,Q3,Q4")
        office.grade("B,A,,", ",A,,", file="two/answers.csv", header="Q1,Q2,Q3,Q4")
        assert list(office.totals().values()) == ["3.00", "2.00", "3.00", "1.00"]


@pytest.fixture
def clash(either):
    either.make("A")
    either.grade(ASHA, file="a.csv", header=NAMED)
    either.grade(VIKRAM, file="b.csv", header=NAMED)
    return either


def test_a_roll_under_another_name_waits(clash):
    for _ in range(2):
        assert people(clash) == [("1", "Asha Rao", "7.00", "provisional")]
        assert clash.table("review.csv", "file", "value") == [("b.csv", "Vikram Sen")]
        before = clash.state()
        clash.run("grade", "mock", "a.csv")
        clash.run("grade", "mock", "b.csv")
        assert clash.state() == before


@pytest.mark.parametrize("remedy", ["use", "prefix", "retype"])
def test_the_second_candidate_gets_a_roll(clash, remedy):
    if remedy == "use":
        clash.run("grade", "mock", "--use", sheet_numbers(clash, 1)["waiting"] + "=B-1")
        clash.run("grade", "mock", "b.csv")
    elif remedy == "prefix":
        clash.run("grade", "mock", "b.csv", "--roll-prefix", "B-")
    else:
        clash.grade("B-" + VIKRAM, file="c.csv", header=NAMED)
    assert people(clash) == [
        ("1", "Asha Rao", "7.00", "final"),
        ("B-1", "Vikram Sen", "2.00", "final"),
    ]


def test_the_first_candidate_may_be_the_one_to_move(clash):
    clash.run("grade", "mock", "--use", sheet_numbers(clash, 1)["counts"] + "=7")
    clash.run("grade", "mock", "a.csv", "b.csv")
    assert people(clash) == [
        ("1", "Vikram Sen", "2.00", "final"),
        ("7", "Asha Rao", "7.00", "final"),
    ]


def test_any_sheet_can_be_brought_back(clash):
    numbers = sheet_numbers(clash, 1)
    clash.run("grade", "mock", "--use", numbers["waiting"])
    assert people(clash) == [("1", "Vikram Sen", "2.00", "final")]
    clash.run("grade", "mock", "--withdraw", "1")
    clash.run("grade", "mock", "--use", numbers["counts"])
    assert people(clash) == [("1", "Asha Rao", "7.00", "final")]
    assert "no sheet 999" in clash.run("grade", "mock", "--use", "999", status=1)
    assert "number of a sheet" in clash.run("grade", "mock", "--use", "Asha", status=1)


def test_a_name_that_the_roster_gives_to_another_roll_waits(office):
    office.make("A", roster=[("1", "Asha Rao"), ("2", "Vikram Sen")])
    office.grade(VIKRAM, header=NAMED)
    assert office.statuses() == {"1": "provisional", "2": "absent"}
    office.run("grade", "mock", "--use", sheet_numbers(office, 1)["counts"] + "=2")
    assert office.statuses() == {"1": "absent", "2": "final"}


def test_an_absence_in_another_file_does_not_wipe_a_sheet(office):
    office.make("A")
    office.grade("1,A,B,A,,")
    office.grade("1,A,Absent,,,", file="other.csv")
    assert office.table("results.csv", "total", "status") == [("3.00", "provisional")]


@pytest.mark.parametrize(
    ("order", "together"),
    [*((order, False) for order in permutations(range(3))), ((2, 0, 1), True)],
)
def test_marks_and_answers_merge_in_any_order(mixed, order, together):
    files = [
        mixed.sheet("1,Asha Rao,B,A,,", file="browser.csv", header="roll,name,Q1,Q2,Q3,Q4"),
        mixed.sheet("1,,,,4,,", file="answers.csv", header="roll,Q1,Q2,Q3,Q3 marks,Q4,Q4 marks"),
        mixed.sheet("1,2.5", file="examiner.csv", header="roll,Q4 marks"),
    ]
    files = [files[at] for at in order]
    for run in [files] if together else [[file] for file in files]:
        mixed.run("grade", "mock", *run)
    assert people(mixed) == [("1", "Asha Rao", "9.50", "final")]
    before = mixed.state()[1]
    assert "1 unchanged" in mixed.run("grade", "mock", *files)
    assert mixed.state()[1] == before


def test_marks_alone_are_provisional_and_can_be_emptied_by_their_own_file(mixed):
    header = "roll,Q3 marks,Q4 marks"
    mixed.grade("1,4,2", file="examiner.csv", header=header)
    assert mixed.statuses() == {"1": "provisional"}
    mixed.grade("1,A,B,,,")
    mixed.grade("1,4,", file="examiner.csv", header=header)
    assert people(mixed) == [("1", "", "6.00", "final")]
    mixed.grade("1,5,", file="moderated.csv", header=header)
    mixed.grade("1,4,1", file="examiner.csv", header=header)
    assert mixed.totals() == {"1": "8.00"}


def test_a_merged_sheet_keeps_its_own_files_code_for_a_blank(mixed):
    mixed.grade("1,A,9,A,,", flags=["--blank", "9"])
    mixed.grade("1,A,,,9,", file="long.csv")
    assert mixed.table("results.csv", "total", "unreadable") == [("6.00", "0")]


_NAMES = ("Asha Rao", "Vikram Sen", "Meera Nair")
_numbers = count()
_facts = st.tuples(
    st.integers(1, 3), st.sampled_from(_NAMES), st.sampled_from(["Q1", "Q3 marks", "Q4 marks"])
)


@settings(max_examples=30, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    st.lists(
        st.tuples(st.lists(_facts, min_size=1, max_size=4), st.integers(0, 2)),
        min_size=1,
        max_size=5,
    )
)
def test_no_order_of_files_loses_a_candidate_or_a_mark(mixed, files):
    """Every file is answers.csv in one of three folders, and may be saved over an earlier one."""
    name, workspace = f"test-{next(_numbers)}", Workspace(Path())
    mixed.make(name=name, papers=mixed.papers)
    given_cells = {}
    for facts, folder in files:
        rows = []
        for roll, person, heading in facts:
            # A roll's number in the name keeps one person from holding two rolls.
            cell = "B" if heading == "Q1" else str(_NAMES.index(person) + 1)
            given_cells.setdefault(str(roll), {}).setdefault(f"{person} {roll}", {})[
                heading[1:]
            ] = cell
            cells = [cell * (h == heading) for h in ("Q1", "Q2", "Q3 marks", "Q4 marks")]
            rows.append(",".join([str(roll), f"{person} {roll}", *cells]))
        header = "roll,name,Q1,Q2,Q3 marks,Q4 marks"
        path = mixed.sheet(*rows, file=f"{folder}/answers.csv", header=header)
        take_sheets(workspace, name, read_files(workspace, name, [path]))
    results = {result.roll: result for result in results_page(workspace, name).results}
    assert results.keys() == given_cells.keys()
    for roll, persons in given_cells.items():
        alive = [
            v for v in sheet_history(workspace, name, roll) if v.state in ("counts", "waiting")
        ]
        kept = {}
        for version in alive:
            kept.setdefault(version.name, {}).update(version.cells)
        assert kept == persons
        if len(persons) > 1:
            assert results[roll].status == "provisional"
        else:
            (cells,) = persons.values()
            assert results[roll].total == sum(
                2 if c == "B" else Fraction(c) for c in cells.values()
            )
