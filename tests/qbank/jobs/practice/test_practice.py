"""Practice on a made-up bank, whose questions are worked from the page."""

import time
from itertools import pairwise
from pathlib import Path

import pytest

import generators.templates.bank
from generators.question import Cover, Paper
from graders.errors import Conflict, Invalid, NotFound
from qbank.jobs.practice.exercises import REVIEW, Practice, hints_of
from qbank.store import StoredTest, seats
from qbank.workspace import Workspace
from tests.made_up_bank import made_up, worked, write_template, wrong  # noqa: F401


@pytest.fixture
def desk(made_up, tmp_path, monkeypatch):  # noqa: F811
    write_template(tmp_path / "shipped", "strength.axial.sum")
    write_template(tmp_path / "own", "strength.secret.sum")
    monkeypatch.setattr(generators.templates.bank, "SHIPPED", tmp_path / "shipped")
    workspace = Workspace(Path(), bank=tmp_path / "own")
    yield workspace
    workspace.close()


def right_answer(exercise):
    return worked(Paper("", (exercise.question,)))["1"]


def test_a_mistake_comes_back_with_new_numbers_at_growing_intervals(desk, monkeypatch):
    now, practice = [time.time()], Practice(desk)
    monkeypatch.setattr(time, "time", lambda: now[0])
    exercise = practice.draw_next("me", "strength", seed=0)
    practice.answer("me", exercise.id, wrong(right_answer(exercise)))
    with pytest.raises(Conflict):
        practice.answer("me", exercise.id, right_answer(exercise))
    assert practice.overview("another").next_due == 0
    texts, gaps = {exercise.question.text}, []
    for seed in range(1, 6):
        with pytest.raises(NotFound):
            practice.draw_next("me", REVIEW)
        gaps.append(practice.overview("me").next_due - now[0])
        now[0] += gaps[-1] + 1
        exercise = practice.draw_next("me", REVIEW, seed=seed)
        practice.answer("me", exercise.id, right_answer(exercise))
        assert practice.current("me")[1].right
        texts.add(exercise.question.text)
    assert round(gaps[0]) == 600 and all(a < b for a, b in pairwise(gaps))
    assert len(texts) == 6
    (topic,) = practice.overview("me").subjects[0].topics
    assert (topic.correct, topic.attempts, topic.is_strong) == (5, 6, True)


def test_a_hinted_answer_comes_back_and_an_empty_one_is_not_marked(desk):
    practice = Practice(desk)
    exercise = practice.draw_next("me", "strength.axial", seed=0)
    with pytest.raises(Invalid):
        practice.answer("me", exercise.id, " ")
    practice.take_hint("me", exercise.id)
    assert hints_of(exercise.question)[0].startswith("They add up to")
    practice.answer("me", exercise.id, right_answer(exercise))
    overview = practice.overview("me")
    assert overview.next_due and (overview.subjects[0].correct, overview.subjects[0].attempts) == (
        0,
        1,
    )


def test_own_questions_and_the_numbers_of_a_coming_test_are_never_offered(desk):
    practice = Practice(desk)
    with pytest.raises(NotFound):
        practice.draw_next("me", "strength.secret")
    question = practice.draw_next("me", "strength", seed=7).question
    with desk.open_store(write=True) as store:
        test, paper = StoredTest("coming", Cover("Coming")), Paper("A", (question,))
        store.add_test(test, [paper], {question.template: ""})
    assert practice.current("me") is None
    assert practice.draw_next("me", "strength", seed=7).question.text != question.text
    with desk.open_store(write=True) as store:
        seats.set_released(store, "coming", True)
    assert practice.draw_next("me", "strength", seed=7).question == question
