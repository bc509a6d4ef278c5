"""Drawing a learner's next question, giving hints, and marking the answer.

A learner is any text that stands for one person. Only the templates that ship with qbank are
offered, so an institute's own questions stay for its tests.
"""

import secrets
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

from generators.question import ANSWER_LEAD, Form, Question
from generators.templates.bank import Bank, load_bank
from generators.templates.index_entry import Entry
from graders.errors import Conflict, Invalid, NotFound, QbankError
from graders.marking import Mark, Outcome, mark_answer
from qbank.jobs.practice.reserved import ReservedQuestions
from qbank.jobs.practice.schedule import after_attempt
from qbank.jobs.practice.topics import Area, subjects_of
from qbank.jobs.reporting.cards import likely_slip
from qbank.jobs.sitting.collecting import response_cell
from qbank.store import Store, practice
from qbank.store.practice import Exercise, Record
from qbank.workspace import Workspace

REVIEW = "review"  # The scope that holds whatever is due to come back.
_OBJECTIVE_FORMS = ("mcq", "msq", "nat", "match", "coded", "assertion")
_DRAWS_FROM_ONE_TEMPLATE = 4
_MOST_TEMPLATES_TRIED = 25
_MAX_ANSWER_CHARACTERS = 100


@dataclass(frozen=True)
class Marked:
    """`slip` is Markdown. `comes_back` is when the question will, or 0."""

    mark: Mark
    right: bool
    slip: str
    comes_back: float


@dataclass(frozen=True)
class Overview:
    """`due` counts the missed questions that are back, and `next_due` is when one more will be."""

    subjects: list[Area]
    due: int
    next_due: float


def hints_of(question: Question) -> list[str]:
    """Return the steps of the working. A solution that only states a fact gives no hint."""
    steps = [step for step in question.solution_steps if not step.startswith(ANSWER_LEAD)]
    return steps if question.step_starts else []


def _forms_of(entry: Entry) -> list[Form]:
    return [form for form in entry.forms if form in _OBJECTIVE_FORMS]


def _mark(question: Question, typed: str) -> Mark:
    item = question.parts[0].item
    return mark_answer(item, response_cell(item, typed))


def _require_open_exercise(store: Store, learner: str, exercise_id: str) -> Exercise:
    """Return the learner's exercise, or refuse if it has been answered or replaced."""
    exercise = practice.read_exercise(store, learner)
    if exercise is None or exercise.id != exercise_id or exercise.typed is not None:
        raise Conflict("That question has been answered or left. This is your present one.")
    return exercise


class Practice:
    """The practice of all learners on one workspace."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._reserved = workspace, ReservedQuestions(workspace)

    @cached_property
    def _shipped_bank(self) -> Bank:
        return load_bank()

    @cached_property
    def _entries(self) -> dict[str, Entry]:
        return {id: entry for id, entry in self._shipped_bank.entries.items() if _forms_of(entry)}

    def _records(self, learner: str) -> dict[str, Record]:
        with self._workspace.open_briefly() as store:
            return practice.read_records(store, learner)

    def overview(self, learner: str) -> Overview:
        records, now = self._records(learner), time.time()
        dues = [
            each.due for each in records.values() if each.due and each.template in self._entries
        ]
        return Overview(
            subjects_of(self._entries.values(), records),
            sum(due <= now for due in dues),
            min((due for due in dues if due > now), default=0),
        )

    def _in_turn(self, scope: str, records: Mapping[str, Record], rng: Random) -> list[Record]:
        """Return what is due in a scope first, then what is new, then what was seen longest ago."""
        now = time.time()
        chosen = [records.get(id) or Record(id) for id in self._entries]
        if scope == REVIEW:
            chosen = [record for record in chosen if 0 < record.due <= now]
        else:
            chosen = [record for record in chosen if record.template.startswith(f"{scope}.")]
        rng.shuffle(chosen)
        return sorted(chosen, key=lambda record: (not 0 < record.due <= now, record.latest))

    def _draws(self, record: Record, rng: Random) -> Iterator[Question]:
        """Yield fresh draws of a template, in the form that the learner missed if possible."""
        from generators.questions.draw import draw  # Slow to import, and a hall never needs it.

        with suppress(QbankError):  # Another template will do.
            template = self._shipped_bank.template(record.template)
            forms = _forms_of(self._entries[record.template])
            missed = [f for f in forms if f == record.form and record.ask in template.asks(f)]
            for _ in range(_DRAWS_FROM_ONE_TEMPLATE):
                form = rng.choice(missed or forms)
                yield draw(template, form, rng, ask=record.ask if missed else None)

    def draw_next(self, learner: str, scope: str, *, seed: int | None = None) -> Exercise:
        """Put a fresh question from a subject, a topic or `REVIEW` in front of a learner."""
        rng = Random(seed)
        in_turn = self._in_turn(scope, self._records(learner), rng)
        if not in_turn and scope == REVIEW:
            raise NotFound("Nothing more is due for review. Choose a topic.", field="scope")
        for record in in_turn[:_MOST_TEMPLATES_TRIED]:
            for question in self._draws(record, rng):
                if not self._reserved.gives_away(question):
                    exercise = Exercise(secrets.token_hex(8), scope, question)
                    with self._workspace.open_briefly(write=True) as store:
                        practice.write_exercise(store, learner, exercise)
                    return exercise
        raise NotFound(
            "There is nothing to practise here just now. Choose another topic.", field="scope"
        )

    def current(self, learner: str) -> tuple[Exercise, Marked | None] | None:
        """Return the question in front of a learner, with its marking once it is answered."""
        with self._workspace.open_briefly() as store:
            exercise = practice.read_exercise(store, learner)
        if exercise is None or self._reserved.gives_away(exercise.question):
            return None
        if exercise.typed is None:
            return exercise, None
        question, mark = exercise.question, _mark(exercise.question, exercise.typed)
        slip = likely_slip(question.parts[0].item, exercise.typed, mark)
        due = self._records(learner)[question.template].due
        return exercise, Marked(mark, mark.outcome is Outcome.CORRECT, slip, due)

    def take_hint(self, learner: str, exercise_id: str) -> None:
        with self._workspace.open_briefly(write=True) as store:
            exercise = _require_open_exercise(store, learner, exercise_id)
            hints = min(exercise.hints + 1, len(hints_of(exercise.question)))
            practice.write_exercise(store, learner, replace(exercise, hints=hints))

    def answer(self, learner: str, exercise_id: str, typed: str | None) -> None:
        """Mark an answer, and schedule the question if it was missed. None gives it up."""
        with self._workspace.open_briefly(write=True) as store:
            exercise = _require_open_exercise(store, learner, exercise_id)
            question, cell = exercise.question, (typed or "")[:_MAX_ANSWER_CHARACTERS]
            outcome = _mark(question, cell).outcome
            if typed is not None and outcome in (Outcome.BLANK, Outcome.UNREADABLE):
                advice = (
                    "Choose an option." if question.parts[0].item.options else "Type one number."
                )
                raise Invalid(advice, field="answer")
            record = after_attempt(
                practice.read_records(store, learner).get(question.template)
                or Record(question.template),
                question,
                right=outcome is Outcome.CORRECT,
                hinted=exercise.hints > 0,
                moment=time.time(),
            )
            practice.write_record(store, learner, record)
            practice.write_exercise(store, learner, replace(exercise, typed=cell))
