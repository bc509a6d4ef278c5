"""A course as a form gives it: a list of outcomes, and a choice for each question."""

from collections.abc import Mapping, Sequence
from typing import Any

from generators.course import is_question_place
from generators.papers.course_fields import MAX_NAME_LETTERS, CourseFields
from generators.templates.validation import validate
from graders.errors import Invalid
from qbank.jobs.outcomes.mapping import MappedTest

ORIGIN = "The course"


def course_from_form(
    test: MappedTest,
    statements: Sequence[tuple[str, str]],
    choices: Mapping[str, tuple[str, str]],
    **settings: Any,
) -> CourseFields:
    """Return the fields of a course. Topics that `test` already maps keep their outcomes.

    `statements` are each outcome's name and words. `choices` holds the outcome and the Bloom level
    typed for each question, by its number. `settings` are the other fields of a course.
    """
    outcomes: dict[str, dict[str, Any]] = {}
    names: dict[str, str] = {}
    for typed, text in statements:
        if not (name := typed.strip()) and not text.strip():
            continue
        if not 0 < len(name) <= MAX_NAME_LETTERS or name.casefold() in names:
            message = (
                f"Give each outcome a name of its own, of up to {MAX_NAME_LETTERS} characters."
            )
            raise Invalid(message, field="statements")
        names[name.casefold()], outcomes[name] = name, {"text": text, "covers": []}
    if not outcomes:
        raise Invalid("Give at least one outcome, such as CO1.", field="statements")
    for place, name in test.course.outcomes.items() if test.course else ():
        if not is_question_place(place) and name in outcomes:
            outcomes[name]["covers"].append(place)
    for number, (typed, _) in choices.items():
        if typed and typed.casefold() not in names:
            message = f"Question {number} has {typed[:20]!r}, which is not one of the outcomes."
            raise Invalid(message, field="outcomes")
        if typed:
            outcomes[names[typed.casefold()]]["covers"].append(number)
    bloom = {number: level for number, (_, level) in choices.items()}
    return validate(CourseFields, {"outcomes": outcomes, "bloom": bloom, **settings}, ORIGIN)
