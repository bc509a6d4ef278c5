"""The jobs that a screen calls. None of them writes a file."""

import gc
from fractions import Fraction
from pathlib import Path

import pytest

import qbank
from graders.errors import Conflict, Invalid, NotFound
from qbank.jobs.keys.amend import Correction, apply_amendment, preview_amendment
from qbank.jobs.marking import results
from qbank.jobs.marking.doubts import Waiting, count_waiting, list_doubts, settle_doubt
from qbank.jobs.marking.history import sheet_history
from qbank.jobs.marking.marks import set_marks
from qbank.jobs.marking.results import candidate_result, results_page
from qbank.jobs.marking.sheets import Entry, hand_in, preview_sheets, request_for, take_sheets
from qbank.workspace import Workspace

CLASS = (
    Entry("1", "Asha Rao", batch="Morning", answers={"1": "B", "2": "A"}),
    Entry("2", "Vikram Sen", batch="Evening", answers={"1": "A", "2": "A"}),
    Entry("10", "Meera Nair", batch="Morning", answers={"1": "B", "2": "A"}),
)


@pytest.fixture
def desk(either, mixed):
    workspace = Workspace(Path())
    take(workspace, *CLASS)
    yield workspace
    workspace.close()
    assert not Path("exports").exists()


def take(desk, *entries):
    return take_sheets(desk, "mock", request_for(desk, "mock", entries, source="grid"))


def ranks(desk, **filters):
    return [(r.roll, r.total, r.rank) for r in results_page(desk, "mock", **filters).results]


def test_pages_and_marks_never_score_the_class_again(desk, monkeypatch):
    monkeypatch.delattr(results, "scored_class")
    assert ranks(desk) == [("1", 3, 1), ("10", 3, 1), ("2", Fraction(1, 3), 3)]
    assert set_marks(desk, "mock", "2", {"3": "4.25"}, seen={}).result.rank == 1
    assert ranks(desk, size=2) == [("2", Fraction(55, 12), 1), ("1", 3, 2)]
    assert ranks(desk, order="roll", page=2, size=2) == [("10", 3, 2)]
    assert ranks(desk, batch="Morning", search="NAIR") == [("10", 3, 2)]
    own = candidate_result(desk, "mock", "2")
    assert [a.mark.marks for a in own.answers] == [Fraction(-2, 3), 1, Fraction(17, 4), 0]


def test_a_stale_or_impossible_mark_is_refused_and_each_change_is_recorded(desk):
    set_marks(desk, "mock", "1", {"3": "4"}, seen={}, by="first")
    with pytest.raises(Conflict, match='is now "4"'):
        set_marks(desk, "mock", "1", {"3": "2"}, seen={}, by="second")
    with pytest.raises(Invalid, match="above the maximum") as refusal:
        set_marks(desk, "mock", "1", {"4": "6"}, seen={})
    assert refusal.value.field == "4"
    with pytest.raises(NotFound):
        set_marks(desk, "mock", "99", {"4": "1"}, seen={})
    set_marks(desk, "mock", "1", {"4": "1"}, seen={}, by="second")
    assert set_marks(desk, "mock", "1", {"3": ""}, seen={"3": "4"}, by="third").result.total == 4
    assert [(v.by, *v.changes) for v in sheet_history(desk, "mock", "1")[1:]] == [
        ("first", ("3 marks", "", "4")),
        ("second", ("4 marks", "", "1")),
        ("third", ("3 marks", "4", "")),
    ]


def test_previews_store_nothing(desk, mixed):
    before = mixed.state()
    entries = [Entry("2", answers={"1": "B"}), Entry("3", answers={"1": "B"})]
    preview = preview_sheets(desk, "mock", request_for(desk, "mock", entries, source="grid"))
    assert preview.intake.added == ["3"]
    assert preview.moved == (("2", "Vikram Sen", Fraction(1, 3), 2),)
    amended = preview_amendment(desk, "mock", Correction(1, key="A"))
    assert [[m.roll for m in moved] for moved in (amended.gained, amended.lost)] == [
        ["2"],
        ["1", "10"],
    ]
    assert mixed.state() == before


def test_an_amendment_is_applied_once_and_undone(desk):
    assert apply_amendment(desk, "mock", Correction(1, key="A", by="head"), number=1).amendment
    assert ranks(desk)[0] == ("2", 3, 1)
    with pytest.raises(Conflict):
        apply_amendment(desk, "mock", Correction(1, drop=True), number=1)
    apply_amendment(desk, "mock", Correction(1, undo=True))
    assert ranks(desk)[0] == ("1", 3, 1)
    assert [a.by for a in qbank.list_tests("mock")[0].amendments] == ["head", ""]


def test_doubts_are_settled_one_by_one(desk):
    entries = [
        Entry("1", "Kiran Das", "A", answers={"2": "A"}),
        Entry("4", set="A", answers={"1": "?", "2": "A"}),
        Entry("5", set="Z", answers={"1": "B"}),
    ]
    with desk.open_store(write=True) as store:
        hand_in(store, store.test("mock"), entries, source="hall")
    assert count_waiting(desk, "mock") == Waiting(0, 3, 3)
    doubts = {doubt.kind: doubt.id for doubt in list_doubts(desk, "mock")}
    settle_doubt(desk, "mock", doubts["sheet"], roll="3")
    settle_doubt(desk, "mock", doubts["answer"], value="B")
    settle_doubt(desk, "mock", doubts["set"], value="A")
    with pytest.raises(Conflict):
        settle_doubt(desk, "mock", doubts["set"], value="A")
    assert list_doubts(desk, "mock") == []
    assert [total for _, total, _ in ranks(desk, order="roll")] == [3, Fraction(1, 3), 1, 3, 2, 3]


def test_the_callers_collector_stays_on(office, monkeypatch):
    office.make()
    monkeypatch.delattr(gc, "disable")
    assert qbank.grade_sheets("mock", office.sheet("1,A,B,,,")).mean == 2
    assert qbank.amend_key("mock", 1, set="A", drop=True).lost
