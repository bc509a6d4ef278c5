"""Saving, the clock, invigilating and results, in a store of either kind."""

import time
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from random import Random

import pytest

from graders.candidates import Candidate, roll_identity
from graders.errors import Conflict, Invalid, NotFound
from graders.items import Item
from graders.keys import OptionKey
from graders.marking import mark_answer
from qbank.jobs.keys.amend import Correction, apply_amendment
from qbank.jobs.marking.history import sheet_history
from qbank.jobs.marking.results import read_totals
from qbank.jobs.marking.sheets import Entry, request_for, take_sheets
from qbank.jobs.series.manage import change_series
from qbank.jobs.setting.manage import delete
from qbank.jobs.sitting import invigilating, logins, opening
from qbank.jobs.sitting.afterwards import ReleasedResults, Timing
from qbank.jobs.sitting.answering import own_seats
from qbank.jobs.sitting.challenges import answer_challenges, list_challenges
from qbank.jobs.sitting.collecting import collect_papers, response_cell
from qbank.jobs.staff import accounts
from qbank.workspace import Workspace
from tests.hall import ExamPage, add_test, open_now


@pytest.fixture(params=["sqlite", "postgres"])
def hall(request, tmp_path, monkeypatch):
    monkeypatch.delenv("QBANK_DB", raising=False)
    db = request.getfixturevalue("postgres") if request.param == "postgres" else None
    workspace = Workspace(tmp_path, db=db)
    add_test(workspace)
    yield workspace
    workspace.close()


@pytest.fixture
def wait(monkeypatch):
    """Stops the clock, and gives a function that moves it on."""
    now = [float(int(time.time()))]
    monkeypatch.setattr(time, "time", lambda: now[0])
    return lambda minutes=0, seconds=0: now.__setitem__(0, now[0] + 60 * minutes + seconds)


def totals(hall, name="mock"):
    collect_papers(hall)
    found = read_totals(hall, name)
    assert not found.review
    return {result.roll: result.total for result in map(found.result, found.rows)}


def states(hall):
    return {seat.roll: state for seat, state in invigilating.read_hall(hall, "mock").seats}


def test_screens_and_paper_make_one_rank_list(hall):
    slips = open_now(hall, batches=["Morning"])
    assert list(slips) == ["R101", "R102"]
    ExamPage(hall, slips["R101"]).save({"1": "C", "2": "4272"}, ending="candidate")
    ExamPage(hall, slips["R102"]).save({}, ending="candidate")
    sheet = Entry("R103", set="B", answers={"1": "4272", "2": "D"})
    take_sheets(hall, "mock", request_for(hall, "mock", [sheet], source="paper"))
    assert totals(hall) == {"R101": Fraction(5, 3), "R102": 0, "R103": 3}
    with pytest.raises(Conflict, match="already"):
        open_now(hall)
    opening.release_results(hall, "mock")
    from_paper = logins.list_slips(hall, "mock")[2]
    assert ReleasedResults(hall).result(from_paper.login_id, "mock").card["rank"] == 1


def test_saves_in_any_order_leave_the_newest(hall):
    slip = open_now(hall)["R101"]
    page, numbers = ExamPage(hall, slip), [*range(1, 21)] * 2
    Random(1).shuffle(numbers)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda number: page.save({"2": str(number)}, number=number), numbers))
    assert ExamPage(hall, slip).answers == {"2": "20"}


def test_another_computer_takes_the_paper_over(hall):
    slip = open_now(hall)["R101"]
    (old := ExamPage(hall, slip)).save({"1": "B"})
    new = ExamPage(hall, slip, browser="second")
    assert (new.answers, new.seat.moves, new.seat.started) == ({"1": "B"}, 1, old.seat.started)
    with pytest.raises(Conflict, match="another computer"):
        old.save({"1": "A"}, number=99)
    new.save({"1": "B"}, ending="candidate")
    new.save({"1": "A"})
    assert totals(hall)["R101"] == 1


def test_a_paper_starts_only_in_its_window_and_alone(hall, wait):
    slips = open_now(hall, opens=time.time() + 60)
    with pytest.raises(Conflict, match="not opened"):
        ExamPage(hall, slips["R101"])
    wait(45)
    assert ExamPage(hall, slips["R101"]).seat.deadline == time.time() + 15 * 60
    add_test(hall, "other")
    with pytest.raises(Conflict, match="middle of a test"):
        ExamPage(hall, open_now(hall, "other")["R101"], "other")
    wait(15)
    with pytest.raises(Conflict, match="closed"):
        ExamPage(hall, slips["R102"])


def test_the_server_hands_in_and_keeps_late_answers_aside(hall, wait):
    slips = open_now(hall)
    silent, slow, late = (ExamPage(hall, slip) for slip in slips.values())
    silent.save({"1": "B"})
    late.save({"1": "B"})
    wait(1)
    slow.save({})
    assert states(hall) == {"R101": "Offline", "R102": "Sitting", "R103": "Offline"}
    wait(29, 30)
    assert not slow.save({"1": "4272"}, ending="clock").late
    wait(seconds=1)
    assert late.save({"1": "B", "2": "4272"}, ending="clock").late
    assert totals(hall) == {"R101": 1, "R102": 2, "R103": 1}
    invigilating.settle_late_answers(hall, "mock", slips["R103"].login_id, count=True)
    assert totals(hall)["R103"] == 3


def test_extra_time_reaches_a_page_that_has_not_heard_of_it(hall, wait):
    slips = open_now(hall)
    first, second, done = (ExamPage(hall, slip) for slip in slips.values())
    done.save({}, ending="candidate")
    invigilating.give_extra_time(hall, "mock", 5, login_id=slips["R101"].login_id)
    wait(30)
    assert not first.save({}, ending="clock").ended
    assert second.save({}, ending="clock").ended
    wait(2)
    totals(hall)
    assert invigilating.give_extra_time(hall, "mock", 10) == 2
    assert first.save({}).deadline == time.time() + 13 * 60
    assert second.save({"1": "4272"}, ending="candidate").deadline == time.time() + 8 * 60
    assert totals(hall)["R102"] == 2


@pytest.mark.parametrize(
    ("again", "total"),
    [({"1": "B", "2": ""}, 1), ({"1": "", "2": "-"}, 0), ({"1": "C", "2": "4272"}, Fraction(5, 3))],
)
def test_a_reopened_paper_replaces_its_sheet(hall, wait, again, total):
    slip = open_now(hall)["R101"]
    ExamPage(hall, slip).save({"1": "C", "2": "4272"}, ending="candidate")
    assert totals(hall)["R101"] == Fraction(5, 3)
    wait(90)
    invigilating.reopen_paper(hall, "mock", slip.login_id, 5)
    page = ExamPage(hall, slip)
    assert page.answers == {"1": "C", "2": "4272"}
    assert page.save(again, ending="candidate").deadline == time.time() + 300
    assert totals(hall)["R101"] == total


def test_codes(hall):
    slips = open_now(hall)
    slip = slips["R101"]
    assert logins.sign_in(hall, " r101", slip.code.lower().replace("-", " ")).id == slip.login_id
    for _ in range(5):
        with pytest.raises(Invalid):
            logins.sign_in(hall, "R101", slips["R102"].code, address="one desk")
    with pytest.raises(Conflict, match="too many"):
        logins.sign_in(hall, "R101", slip.code, address="one desk")
    login, page = logins.sign_in(hall, "R101", slip.code, address="own"), ExamPage(hall, slip)
    logins.renew_code(hall, login.id)
    assert logins.signed_in_login(hall, login.id, login.stamp) is None
    with pytest.raises(Conflict):
        page.save({})
    add_test(
        hall, "other", (Candidate("R101", "Someone Else"), Candidate("R102", "Second Candidate"))
    )
    others = open_now(hall, "other")
    assert others["R101"].login_id != slip.login_id
    assert others["R102"].code == slips["R102"].code


def test_a_corrected_roll_keeps_its_code_and_result(hall, tmp_path):
    (tmp_path / "roster.csv").write_text("roll,name\nR101,First Candidate\n")
    change_series(hall, "term", roster=tmp_path / "roster.csv", add=["mock"])
    slip = open_now(hall)["R101"]
    ExamPage(hall, slip).save({"1": "B"})
    opening.close_sitting(hall, "mock")
    change_series(hall, "term", correct_roll={"R101": "R901"})
    opening.release_results(hall, "mock")
    steps, (place,) = ReleasedResults(hall).progress(logins.sign_in(hall, "R901", slip.code).id)
    assert ([step.card["total"] for step in steps], place.rank) == (["1.00"], 1)


def test_results_times_and_challenges(hall):
    slips, results = open_now(hall), ReleasedResults(hall)
    first, second, _ = (slip.login_id for slip in slips.values())
    ExamPage(hall, slips["R101"]).save({"1": "C"}, seconds={"1": 10, "2": 50})
    ExamPage(hall, slips["R102"]).save({"2": "C"}, seconds={"1": 70, "2": 30})
    with pytest.raises(Conflict, match="3 candidates can still sit"):
        opening.release_results(hall, "mock")
    assert opening.close_sitting(hall, "mock") == 2
    with pytest.raises(Conflict, match="not released"):
        results.result(first, "mock")
    assert results.progress(first) == ([], [])
    opening.release_results(hall, "mock")
    with pytest.raises(Conflict, match="released"):
        invigilating.reopen_paper(hall, "mock", first, 5)
    with pytest.raises(NotFound):
        results.result(slips["R103"].login_id, "mock")
    assert results.result(first, "mock").timings == {"1": Timing(10, 20), "2": Timing(50, 60)}
    assert results.question(first, "mock", "1").parts[0].line.slip == "SLIP-WORDS"

    results.challenge(first, "mock", "1", "C", "An earlier reason")
    results.challenge(first, "mock", "1", "C", "The lever is upside down")
    results.challenge(second, "mock", "2", "", "See the figure")
    (lever,) = list_challenges(hall, "mock")
    assert [(c.roll, c.set, c.label) for c in lever.waiting] == [
        ("R101", "A", "1"),
        ("R102", "B", "2"),
    ]
    apply_amendment(hall, "mock", Correction("1", set="A", key="C"))
    answer_challenges(hall, "mock", [lever.challenges[0].id], "Agreed")
    with pytest.raises(Conflict, match="Someone else has replied"):
        answer_challenges(hall, "mock", [each.id for each in lever.waiting], "The key stands")
    (own,) = results.question(first, "mock", "1").parts
    assert (own.line.result, own.challenge.reply) == ("right", "Agreed")
    delete(hall, "mock")
    with pytest.raises(NotFound):
        results.result(first, "mock")


def test_a_started_test_keeps_its_questions(hall):
    ExamPage(hall, open_now(hall)["R101"])
    with hall.open_store(write=True) as store, pytest.raises(Conflict, match="have started"):
        snapshot = store.snapshot(store.test("mock"))
        store.save_revision(snapshot, snapshot.next_revision([]), {})


def test_a_new_roster_shuts_out_those_who_are_not_on_it(hall, tmp_path):
    open_now(hall)
    (tmp_path / "new.csv").write_text("roll,name\nR102,Second Candidate\n")
    slips = open_now(hall, roster=tmp_path / "new.csv")
    ExamPage(hall, slips["R102"])
    with pytest.raises(Conflict, match="closed"):
        ExamPage(hall, slips["R101"])


def test_a_new_roster_takes_a_seat_from_whoever_had_the_roll_before(hall, tmp_path):
    old = open_now(hall)
    (tmp_path / "new.csv").write_text("roll,name,set\nR101,Someone Else,A\nR102,S Candidate,A\n")
    new = open_now(hall, roster=tmp_path / "new.csv")
    assert not own_seats(hall, old["R101"].login_id)
    assert (new["R101"].name, new["R102"].code) == ("Someone Else", old["R102"].code)
    assert ExamPage(hall, new["R102"]).seat.set_name == "A"


def test_no_answer_is_taken_once_the_keys_are_out(hall):
    slip = open_now(hall)["R101"]
    (page := ExamPage(hall, slip)).save({"1": "C"})
    opening.close_sitting(hall, "mock")
    assert page.save({"1": "B"}).late
    opening.release_results(hall, "mock")
    with pytest.raises(Conflict, match="released"):
        page.save({"1": "B", "2": "4272"})
    invigilating.settle_late_answers(hall, "mock", slip.login_id, count=True, by="A teacher")
    assert totals(hall)["R101"] == 1
    assert [sheet.by for sheet in sheet_history(hall, "mock", "R101")] == ["", "A teacher"]


def test_a_test_that_is_being_sat_is_not_deleted(hall):
    ExamPage(hall, open_now(hall)["R101"]).save({"1": "B"})
    with pytest.raises(Conflict, match="being sat by 1 candidate"):
        delete(hall, "mock")
    opening.close_sitting(hall, "mock")
    assert delete(hall, "mock").graded == 1


def test_tries_at_the_staff_sign_in_do_not_lock_a_candidate_out(hall):
    slip = open_now(hall)["R101"]
    for _ in range(5):
        with pytest.raises(Invalid):
            accounts.sign_in(hall, f"candidate {roll_identity('R101')} desk", "", address="desk")
    assert logins.sign_in(hall, "R101", slip.code, address="desk").id == slip.login_id


def test_a_chosen_option_is_not_mistaken_for_an_option_that_is_a_letter():
    item = Item("1", "MCQ", OptionKey(("B",)), Fraction(1), options=("B", "A", "D", "C"))
    assert [mark_answer(item, response_cell(item, c)).marks for c in "AB"] == [0, 1]


def test_two_people_who_set_the_times_do_not_overwrite_each_other(tmp_path):
    workspace = Workspace(tmp_path)
    add_test(workspace)
    seen = opening.times_version(workspace, "mock")
    open_now(workspace, minutes=45, version=seen)
    with pytest.raises(Conflict, match="Someone else changed the times"):
        open_now(workspace, minutes=20, version=seen)
    assert open_now(workspace, minutes=20, version=opening.times_version(workspace, "mock"))
