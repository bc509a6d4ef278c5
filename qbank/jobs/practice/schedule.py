"""When a missed question comes back. The intervals are those of the FSRS scheduler."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from fsrs import Card, Rating, Scheduler

from generators.question import Question
from qbank.store.practice import Record

_FIRST_STEPS = (timedelta(minutes=10),)
_SCHEDULER = Scheduler(
    learning_steps=_FIRST_STEPS, relearning_steps=_FIRST_STEPS, enable_fuzzing=False
)


def after_attempt(
    record: Record, question: Question, *, right: bool, hinted: bool, moment: float
) -> Record:
    """Return a template's record after one more answer. A hinted answer counts as half learnt."""
    unaided = right and not hinted
    record = replace(
        record, attempts=record.attempts + 1, correct=record.correct + unaided, latest=moment
    )
    if unaided and not record.card:
        return record
    if not unaided:
        record = replace(record, form=question.form, ask=question.parts[0].item.ask)
    card = Card.from_json(record.card) if record.card else Card(card_id=1)
    rating = Rating.Good if unaided else Rating.Hard if right else Rating.Again
    card, _ = _SCHEDULER.review_card(card, rating, datetime.fromtimestamp(moment, UTC))
    return replace(record, card=card.to_json(), due=card.due.timestamp())
