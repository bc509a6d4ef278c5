"""What each learner has practised, and the question that they have in front of them."""

from base64 import b64decode, b64encode
from dataclasses import dataclass, fields
from typing import Any

from sqlalchemy import Exists, delete, insert, select
from sqlmodel import col

from generators.question import Paper, Question
from qbank.store import frozen
from qbank.store.store import Store
from qbank.store.tables import (
    ExerciseRow,
    PaperRow,
    PracticeRow,
    ReleaseRow,
    SeatRow,
    TemplateRow,
    TestRow,
    UploadRow,
)


@dataclass(frozen=True)
class Record:
    """How a learner has fared on a template. Times are seconds since 1970.

    `card` is the scheduler's state as JSON, and `form` and `ask` say which question was missed.
    Those are "" and `due` is 0 for a template that was never missed.
    """

    template: str
    attempts: int = 0
    correct: int = 0
    latest: float = 0
    due: float = 0
    card: str = ""
    form: str = ""
    ask: str = ""


@dataclass(frozen=True)
class Exercise:
    """A question in hand. `scope` is what is being practised, and `typed` is None until marked."""

    id: str
    scope: str
    question: Question
    hints: int = 0
    typed: str | None = None


def read_records(store: Store, learner: str) -> dict[str, Record]:
    query = select(*(getattr(PracticeRow, each.name) for each in fields(Record)))
    rows = store.connection.execute(query.where(col(PracticeRow.learner) == learner))
    return {row.template: Record(*row) for row in rows}


def write_record(store: Store, learner: str, record: Record) -> None:
    old = delete(PracticeRow).filter_by(learner=learner, template=record.template)
    store.connection.execute(old)
    store.connection.execute(insert(PracticeRow), {"learner": learner, **vars(record)})


def read_exercise(store: Store, learner: str) -> Exercise | None:
    store.take_turn(f"/practice/{learner}", "another page of this learner")
    query = select(col(ExerciseRow.content)).where(col(ExerciseRow.learner) == learner)
    if (blob := store.connection.scalar(query)) is None:
        return None
    state, items, text, images = frozen.unpack(blob)

    def image(digest: str) -> str:
        return str(frozen.unpack(b64decode(images[digest])))

    paper = frozen.decode_paper("", frozen.decode_items(b64decode(items)), b64decode(text), image)
    return Exercise(question=paper.questions[0], **state)


def write_exercise(store: Store, learner: str, exercise: Exercise) -> None:
    store.take_turn(f"/practice/{learner}", "another page of this learner")
    paper = frozen.encode_paper(Paper("", (exercise.question,)))
    content = (
        {name: value for name, value in vars(exercise).items() if name != "question"},
        b64encode(paper.items).decode(),
        b64encode(paper.text).decode(),
        {digest: b64encode(image).decode() for digest, image in paper.images.items()},
    )
    store.connection.execute(delete(ExerciseRow).filter_by(learner=learner))
    store.connection.execute(
        insert(ExerciseRow).values(learner=learner, content=frozen.pack(content))
    )


def tests_still_to_sit(store: Store, template: str, *, now: float, graded_by: str) -> list[str]:
    """Return the unreleased tests that use a template and that somebody may still sit.

    A test is over if sheets of it were taken in by the time `graded_by`, and no seat is open.
    """

    def has(table: Any, *conditions: Any) -> Exists:
        return select(table.test_id).where(table.test_id == TestRow.id, *conditions).exists()

    open_seat = has(SeatRow, (col(SeatRow.closes) + SeatRow.extra_seconds > now) | SeatRow.pending)
    query = select(col(TestRow.name)).where(
        has(TemplateRow, col(TemplateRow.template) == template),
        ~has(ReleaseRow),
        open_seat | ~has(UploadRow, col(UploadRow.made) <= graded_by),
    )
    return list(store.connection.scalars(query))


def questions_without_figures(store: Store, name: str) -> list[Question]:
    """Return the questions of every set of a test, reading none of its figures."""
    query = select(col(PaperRow.items), col(PaperRow.text)).filter_by(test_id=store.id_of(name))
    return [
        question
        for items, text in store.connection.execute(query)
        for question in frozen.decode_paper("", frozen.decode_items(items), text, str).questions
    ]
