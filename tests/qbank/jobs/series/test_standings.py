from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import qbank
from benchmarks.simulated_year import SERIES, Year
from tests.engines import hide_engines
from tests.made_up_bank import made_up  # noqa: F401


def test_averages_ranks_and_ties(on_either_store):
    year = on_either_store
    year.test("t1", {"1": "AAAA", "2": "AA--", "3": "AAAB"})
    year.test("t2", {"1": "----", "2": "AA--", "3": "A---"})
    lines = Path("exports/year/standings.csv").read_text("utf-8-sig").splitlines()
    assert lines == [
        "roll,name,batch,taken,average,rank,t1,t2,batch_rank,missed,status",
        "1,Candidate 1,Morning,2,50.00,1,16.00,0.00,1,0,final",
        "2,Candidate 2,Morning,2,50.00,1,8.00,8.00,1,0,final",
        "3,Candidate 3,Evening,2,46.88,3,11.00,4.00,1,0,final",
        "4,Candidate 4,Evening,0,,,,,,2,final",
    ]
    cells = CalamineWorkbook.from_path("exports/year/standings.xlsx").get_sheet_by_index(0)
    assert cells.to_python()[3][:8] == ["3", "Candidate 3", "Evening", 2, 46.88, 3, 11, 4]
    results = year.table("batch", "rank", "batch_rank", file="t1/results.csv")
    assert list(results.values()) == ["Morning 1 1", "Morning 3 2", "Evening 2 1", "Evening . ."]

    year.run("series year --best 1")
    year.run("series YEAR")
    assert year.table("average") == {"1": "100.00", "3": "68.75", "2": "50.00", "4": "."}


def test_standings_follow_every_change_of_marks(institute):
    institute.test("t", {"1": "AAAA", "2": "BAAA"})
    qbank.amend_key("t", 1, key="B")
    assert institute.table("t", "rank") == {"2": "16.00 1", "1": "11.00 2", "3": ". .", "4": ". ."}
    institute.grade("t", {"3": "BAA-"})
    assert institute.table("t", "rank")["3"] == "12.00 2"
    qbank.grade_sheets("t", withdraw="2")
    assert institute.table("t", "rank")["3"] == "12.00 1"
    qbank.delete_test("t")
    assert set(institute.table("taken").values()) == {"0"}


def test_results_follow_joins_leaves_moves_and_corrected_rolls(on_either_store):
    year = on_either_store
    year.test("t1", {"1": "AAAA", "2": "AAA-", "3": "AA--", "4": "A---"})
    year.test("t2")
    done = year.roster(
        "20,Candidate 2,Morning,two@example.org",
        "3,Candidate 3,morning,three@example.org",
        year.lines[3],
        "5,Candidate 5,Evening,",
    )
    assert "Corrected rolls: 2 is now 20." in done.notes
    year.grade("t2", {"20": "AAA-", "3": "AA--", "4": "A---"})
    assert year.table("batch", "taken", "missed", "rank", "status") == {
        "20": "Morning 2 0 1 final",
        "3": "Morning 2 0 2 final",
        "4": "Evening 2 0 3 final",
        "5": "Evening 0 1 . final",
        "1": "Morning 1 0 . left",
    }
    # The late joiner catches up, and the first file is graded again with its old roll.
    assert year.grade("t1", {"5": "AAAB"}).to_review == 0
    again = year.grade("t1", {"1": "AAAA", "2": "AAA-", "3": "AA--", "4": "A---"})
    assert (again.unchanged, again.to_review) == (4, 0)
    totals = year.table("total", file="t1/results.csv")
    assert totals == {"1": "16.00", "20": "12.00", "3": "8.00", "4": "4.00", "5": "11.00"}


def test_two_candidates_swap_rolls(institute):
    institute.test("t", {"1": "AAAA", "2": "A---"})
    institute.run("series year --correct-roll 1=2 --correct-roll 2=1")
    table = institute.table("name", "t")
    assert (table["2"], table["1"]) == ("Candidate 1 16.00", "Candidate 2 4.00")


@pytest.mark.parametrize(
    ("line", "remedy", "rows"),
    [
        ("40,Candidate 4,Evening,", {"correct_roll": "4=40"}, {"40": "Candidate 4 4.00"}),
        (
            "40,Candidate 4,Evening,",
            {"leave": "4"},
            {"40": "Candidate 4 .", "4": "Candidate 4 4.00"},
        ),
        ("4,Someone Else,Evening,", {"correct_roll": "4=4"}, {"4": "Someone Else 4.00"}),
        (
            "4,Someone Else,Evening,",
            {"correct_roll": "4=old"},
            {"4": "Someone Else .", "old": "Candidate 4 4.00"},
        ),
    ],
)
def test_who_is_who_is_never_guessed(institute, line, remedy, rows):
    institute.test("t", {"1": "AAAA", "4": "A---"})
    before = qbank.list_series()
    with pytest.raises(qbank.Conflict, match="If they are one person, add --correct-roll 4="):
        institute.roster(*institute.lines[:3], line)
    assert qbank.list_series() == before
    institute.roster(*institute.lines[:3], line, **remedy)
    assert rows.items() <= institute.table("name", "t").items()


def test_a_test_for_one_batch_is_not_missed_by_another(institute):
    institute.test("t", {"1": "AAAA"}, batch="morning")
    assert institute.table("missed") == {"1": "0", "2": "1", "3": "0", "4": "0"}


def test_an_earlier_test_joins_and_leaves(institute):
    institute.test("old", {"001": "AAAA", "3": "A---", "77": "AA--"}, series=None)
    assert "77 in old" in institute.run("series year --add old")
    assert institute.table("old") == {"1": "16.00", "3": "4.00", "2": ".", "4": "."}
    assert "only one" in institute.run("series other --add old", status=1)
    institute.run("series year --remove old")
    institute.run("series other --add old")
    assert institute.table("rank", file="other/standings.csv")["77"] == "2"
    assert "other" in institute.run("series")
    institute.run("delete other --yes")
    assert [series.name for series in qbank.list_series()] == ["year"]
    assert qbank.list_tests()[0].graded == 3


def test_a_test_of_other_people_cannot_join(institute):
    Path("others.csv").write_text("roll,name\n1,Someone Else\n")
    institute.test("theirs", series=None, roster="others.csv")
    assert "other people" in institute.run("series year --add theirs", status=1)


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("generate year --no-pdf --count 1", "share a folder"),
        ("series t", "share a folder"),
        ("series ../up", "cannot name a folder"),
        ("import-key u key.csv --series yeer", "Did you mean year?"),
        ("import-key u key.csv --series year --batch Noon", "It has Evening"),
        ("import-key u key.csv --batch Morning", "--batch needs --series"),
        ("import-key u key.csv --series year --roster class.csv", "Drop --roster"),
        ("series year --correct-roll 1=2", "Two people would have roll 2"),
        ("series year --correct-roll 1", "as in 1207=1270"),
        ("series year --leave 9", "no roll 9"),
        ("series year --roster exports/year/standings.csv", "would be lost"),
        ("report year", "has a result yet"),
    ],
)
@pytest.mark.usefixtures("made_up")
def test_refusals(institute, command, said):
    institute.test("t")
    before = qbank.list_series(), qbank.list_tests()
    assert said in institute.run(command, status=1)
    assert (qbank.list_series(), qbank.list_tests()) == before


def test_the_report_and_the_cards(institute, monkeypatch):
    hide_engines(monkeypatch)
    institute.roster(*institute.lines[:3], "4,<b>Candidate</b> 4,Evening,", correct_roll="4=4")
    for week in range(5):
        sheets = {"1": "AAAA" if week < 2 else "ABBB", "2": "AAA-", "3": "AA--"}
        institute.test(f"t{week}", sheets | ({"4": "A---"} if week < 3 else {}))
    done = qbank.write_series_report("year")
    (fall,), (absence,) = done.review.falling_behind, done.review.often_absent
    assert (fall.standing.roll, fall.earlier) == ("1", 100)
    assert fall.lately == pytest.approx((25 + 100 / 3 + 100 / 3) / 3)
    assert (absence.standing.roll, absence.recently_missed) == ("4", ("t3", "t4"))
    assert done.review.tests[0].batch_means == (37.5, 87.5)
    assert {card.standing.roll: card.lost for card in done.review.cards}["1"] == 9
    card = done.cards["4"].read_text("utf-8")
    assert "&lt;b&gt;Candidate" in card and "Candidate 1" not in card


@pytest.mark.usefixtures("made_up")
def test_a_simulated_year_agrees_with_pandas():
    year = Year(per_batch=4, questions=4)
    year.run(tests=14)
    year.check()
    qbank.update_series(SERIES, best=5)
    year.check(best=5)
