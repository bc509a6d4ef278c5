"""The `course:` block of a blueprint, and turning it into the course of a test."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Annotated, Any, Self, TypeVar

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from generators.course import BLOOM_LEVELS, Course, question_place
from generators.templates.validation import Strict
from graders.commas import split_commas
from graders.errors import Invalid, did_you_mean
from graders.items import Item

MAX_NAME_LETTERS = 8  # The paper's column is this wide.

_NUMBERS = re.compile(r"(?:(.+):)?q?(\d+[a-z]?)(?:(?:-|–|to)q?(\d+))?")
Value = TypeVar("Value")


def _percentage(value: Any) -> str:
    text = str(value).replace(" ", "").removesuffix("%")
    if not re.fullmatch(r"\d{1,3}(\.\d{1,2})?", text) or not 1 < float(text) <= 100:
        raise ValueError("must be a percentage above 1 and up to 100, such as 60")
    return text


def _bloom_level(value: Any) -> int:
    text = str(value).strip().capitalize().replace("yze", "yse")
    if text in BLOOM_LEVELS:
        return BLOOM_LEVELS.index(text) + 1
    if found := re.fullmatch(r"(?:[KL]|Bl|Btl)?-?([1-6])", text):
        return int(found[1])
    raise ValueError(f"must be 1 to 6, or one of {', '.join(BLOOM_LEVELS).lower()}")


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list) else split_commas(str(value))


Percentage = Annotated[str, PlainValidator(_percentage)]
_LISTED = BeforeValidator(_as_list)


class OutcomeFields(Strict):
    text: str = Field("", max_length=300)
    covers: Annotated[list[str], _LISTED] = Field([], max_length=5000)


class CourseFields(Strict):
    code: str = Field("", max_length=40)
    outcomes: dict[str, OutcomeFields] = Field(min_length=1, max_length=30)
    bloom: dict[str, Annotated[int, PlainValidator(_bloom_level)]] = Field({}, max_length=5000)
    target: Percentage = "60"
    thresholds: Annotated[list[Percentage], _LISTED] = Field(
        ["50", "60", "70"], min_length=1, max_length=5
    )
    printed: bool = Field(False, alias="print")

    @model_validator(mode="after")
    def _check_names_and_thresholds(self) -> Self:
        """Refuse an outcome's name of the wrong length, and thresholds that do not rise."""
        for name in self.outcomes:
            if not 0 < len(name.strip()) <= MAX_NAME_LETTERS:
                raise ValueError(
                    f"outcomes: a name has 1 to {MAX_NAME_LETTERS} characters, such as CO1. "
                    f"Change {name[:40]!r}"
                )
        shares = list(map(float, self.thresholds))
        if shares != sorted(set(shares)):
            raise ValueError("thresholds: must rise from the lowest level, such as 50, 60, 70")
        return self


class _PlaceFinder:
    """Reads what a teacher wrote for a group of questions, as the places that a course holds."""

    def __init__(self, papers: Mapping[str, Sequence[Item]], templates: Collection[str]) -> None:
        self._papers = papers
        items = [item for paper in papers.values() for item in paper]
        self._sections = {item.section.casefold(): item.section for item in items if item.section}
        ids = {*templates, *(item.template for item in items if item.template)}
        self._paths = {".".join(each.split(".")[:depth]) for each in ids for depth in (1, 2, 99)}

    def find(self, written: str) -> Iterator[str]:
        """Yield the places that `written` names. Raise ValueError with the cause if none."""
        word = written.strip().casefold()
        if numbers := _NUMBERS.fullmatch(re.sub(r"[\s.()]", "", word)):
            yield from self._places_in_range(*numbers.groups())
            return
        slug = word.replace(" ", "-")
        topics = sorted(path for path in self._paths if path.split(".")[1:] == [slug])
        if word in self._sections:
            yield self._sections[word]
        elif slug in self._paths:
            yield slug
        elif len(topics) == 1:
            yield topics[0]
        elif topics:
            raise ValueError(f"could be {' or '.join(topics)}. Write one in full")
        else:
            hint = did_you_mean(slug, self._paths) or " See `qbank list`."
            raise ValueError(f"is no question, section, subject, topic or template.{hint}")

    def _places_in_range(self, set_name: str | None, first: str, last: str | None) -> Iterator[str]:
        """Yield the places of the questions numbered from `first` to `last` in a set."""
        sets = {name.casefold(): name for name in self._papers}
        name = sets.get(set_name) if set_name else next(iter(self._papers))
        if name is None:
            raise ValueError("names a set that the test does not have")
        items = self._papers[name]
        if not set_name and len(sets) > 1 and not all(item.template for item in items):
            raise ValueError(
                f"may be another question in each set. Name each set's own, such as {name}:{first}"
            )
        labels = [first]
        if last:
            if not first.isdigit() or not 0 <= int(last) - int(first) < len(items):
                raise ValueError("is not a range of the paper's questions, such as 1-5")
            labels = [str(number) for number in range(int(first), int(last) + 1)]
        for label in labels:
            places = {question_place(name, item) for item in items if item.belongs_to(label)}
            if not places:
                raise ValueError(f"names question {label}, which set {name} does not have")
            if any(question_place(name, i) in places and not i.belongs_to(label) for i in items):
                raise ValueError("is only part of a problem. Give the whole problem's number")
            yield from sorted(places)


def course_of(
    fields: CourseFields,
    papers: Mapping[str, Sequence[Item]],
    templates: Collection[str],
    origin: str,
) -> Course:
    """Return the course of a test whose items, by set, are `papers`.

    `templates` are the bank's ids: a course may name topics that this test does not touch.
    `origin` says in an error where the fields came from.
    """
    finder = _PlaceFinder(papers, templates)

    def by_place(field: str, entries: Sequence[tuple[str, Value]]) -> dict[str, Value]:
        found: dict[str, Value] = {}
        for written, value in entries:
            try:
                for place in finder.find(written):
                    if found.setdefault(place, value) != value:
                        raise ValueError(f"is given both {found[place]} and {value}. Keep one")
            except ValueError as error:
                problem = f"{written[:60]!r} {error}".removesuffix(".")
                end = "" if problem.endswith("?") else "."
                raise Invalid(f"{origin}: {field}: {problem}{end}", field=field) from error
        return found

    covered = [(w, name.strip()) for name, one in fields.outcomes.items() for w in one.covers]
    return Course(
        code=" ".join(fields.code.split()),
        statements={name.strip(): " ".join(o.text.split()) for name, o in fields.outcomes.items()},
        outcomes=by_place("outcomes", covered),
        bloom=by_place("bloom", list(fields.bloom.items())),
        target=Fraction(fields.target) / 100,
        thresholds=tuple(Fraction(each) / 100 for each in fields.thresholds),
        printed=fields.printed,
    )
