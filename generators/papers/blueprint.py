"""A blueprint: the sections, questions, weights and marking of a paper. See docs/blueprints.md."""

import re
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, model_validator

from generators.papers.course_fields import CourseFields
from generators.question import Form, Level
from generators.templates.validation import Strict, validate
from generators.templates.yaml_files import DATA, read_yaml
from graders.errors import Invalid, NotFound, did_you_mean, mention

PATTERNS = DATA / "patterns"
MAX_QUESTIONS = 500

BY_STEPS: tuple[Form, ...] = ("long", "written")

_NUMBER = re.compile(r"\d{1,8}/[1-9]\d{0,7}|\d{1,4}(\.\d{1,4})?|\.\d{1,4}")


def _amount(value: Any) -> Fraction:
    text = str(value).replace(" ", "")
    if not _NUMBER.fullmatch(text):
        raise ValueError("must be a number with no sign, such as 2, 0.5 or 2/3")
    exact = Fraction(text)
    # 0.33 and 0.6667 are how people write thirds.
    third = Fraction(round(exact * 3), 3)
    return third if "." in text and abs(exact - third) < Fraction(1, 140) and third else exact


def _share(value: Any) -> Fraction:
    text = str(value).replace(" ", "")
    # A bare 0.25 or 1 could as well be meant as marks.
    if text != "0" and "/" not in text and not text.endswith("%"):
        raise ValueError("is a share. Write it as a fraction or a percentage, such as 1/3 or 25 %")
    share = _amount(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    if share > 1:
        raise ValueError("is a share, so it cannot be more than 100 %")
    return share


def _as_weights(value: Any) -> Any:
    """Turn one name, or a list of them, into a mapping with no weights."""
    names = [value] if isinstance(value, str) else value
    listed = isinstance(names, list) and all(isinstance(name, str) for name in names)
    return dict.fromkeys(names) if listed else value


def _drop_zero_weights(weights: dict[str, float | None]) -> dict[str, float | None]:
    if len({weight is None for weight in weights.values()}) > 1:
        raise ValueError("give a weight to each of them, or to none")
    wanted = {name: weight for name, weight in weights.items() if weight != 0}
    if not wanted:
        raise ValueError("name at least one, with a weight above 0")
    return wanted


_ONE_OR_MANY = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
_BY_TYPE = BeforeValidator(lambda value: value if isinstance(value, dict) else {"mcq": value})
_WEIGHED, _WANTED = BeforeValidator(_as_weights), AfterValidator(_drop_zero_weights)

Words = Annotated[list[str], _ONE_OR_MANY]
Share = Annotated[Fraction, PlainValidator(_share)]
Weight = Annotated[float, Field(ge=0, le=1e6)] | None
Forms = Annotated[dict[Form, Weight], _WEIGHED, _WANTED]
Sources = Annotated[dict[str, Weight], _WEIGHED, _WANTED]
Difficulties = Annotated[dict[Literal["easy", "medium", "hard"], Weight], _WEIGHED, _WANTED]
Levels = Annotated[dict[Level, Weight], _WEIGHED, _WANTED]


class Mix(Strict):
    """What questions are drawn from. The innermost one that is given applies."""

    sources: Sources | None = Field(None, alias="from")
    difficulty: Difficulties | None = None
    level: Levels | None = None
    figures: Share | None = None


class Group(Mix):
    """`count` questions alike. With `problems`, each is made of that many: 1a, 1b and so on."""

    count: int | None = Field(None, ge=1, le=MAX_QUESTIONS)
    templates: Words = Field([], max_length=MAX_QUESTIONS)
    form: Forms | None = None
    marks: Annotated[float, Field(ge=0.25, le=100, multiple_of=0.25)] | None = None
    negative: Annotated[Fraction, PlainValidator(_amount)] | None = None
    problems: int | None = Field(None, ge=2, le=26)
    answer: int | None = Field(None, ge=1)

    @property
    def linked(self) -> bool:
        """Whether this line asks for linked questions, which share one statement."""
        return "linked" in (self.form or ())

    @property
    def numbers(self) -> int:
        """How many question numbers this line takes up."""
        named = -(-len(self.templates) // (self.problems or 1))
        return self.count or max(named, 1) * (2 if self.linked else 1)

    @property
    def places(self) -> int:
        """How many templates this line takes."""
        return self.numbers // 2 if self.linked else self.numbers * (self.problems or 1)

    @model_validator(mode="after")
    def _check_fields_agree(self) -> Self:
        """Refuse a line of a blueprint whose fields contradict each other."""
        if not (self.count or self.templates or self.problems):
            raise ValueError("give a count, or name templates")
        if self.linked and (len(self.form or ()) > 1 or self.problems):
            raise ValueError("linked questions need a line of their own, with no problems")
        if self.linked and self.numbers % 2:
            raise ValueError("linked questions come in pairs, so make the count even")
        if len(self.templates) > self.places:
            raise ValueError(f"names {len(self.templates)} templates. Raise the count to hold them")
        if self.answer and not self.problems:
            raise ValueError(
                "answer goes with problems. For whole questions, put it on the section"
            )
        if self.answer and self.answer > (self.problems or 0):
            raise ValueError(f"answer is {self.answer}, of only {self.problems} problems")
        if self.negative and set(self.form or ["mcq"]) <= set(BY_STEPS):
            raise ValueError("long and written questions have no negative marks. Remove negative")
        return self


class Choosing(Mix):
    """Answer `answer` of the questions. The `compulsory` question numbers are among them."""

    answer: int | None = Field(None, ge=1)
    compulsory: Annotated[list[int], _ONE_OR_MANY] = Field([])

    def check_choice(self, groups: list[Group], first: int, place: str) -> None:
        numbers = range(first, first + sum(group.numbers for group in groups))
        if self.answer is None:
            if self.compulsory:
                raise ValueError(f"{place}compulsory: also say how many to answer, with answer")
            return
        if any(group.linked for group in groups):
            raise ValueError(f"{place}answer: linked questions cannot be offered as a choice")
        if not len(set(self.compulsory)) <= self.answer <= len(numbers):
            raise ValueError(
                f"{place}answer: must lie between the number of compulsory questions and the "
                f"number of questions, {len(numbers)}"
            )
        if not set(self.compulsory) <= set(numbers):
            raise ValueError(f"{place}compulsory: the questions are {first} to {numbers[-1]}")


class SectionFields(Choosing):
    name: str = Field("", max_length=80)
    instructions: str = Field("", max_length=2000)
    questions: Annotated[list[Group], _ONE_OR_MANY] = Field(min_length=1)


class BubbleFields(Strict):
    penalty: Share
    limit: Share


class Marking(Strict):
    """`penalty` is the share of a question's marks that a wrong answer loses."""

    penalty: Annotated[dict[Literal["mcq", "msq", "nat"], Share], _BY_TYPE] = Field({})
    partial_msq: bool = False
    fifth_bubble: BubbleFields | None = None
    counted: Literal["first", "best"] = "first"


class Blueprint(Choosing):
    title: str = Field("", max_length=120)
    exam: str = ""
    exam_first: bool = False
    facts_per_pool: int = Field(1, ge=1, le=20)
    minutes: int | None = Field(None, ge=1, le=1440)
    instructions: Words = Field([], max_length=30)
    marking: Marking = Marking.model_validate({})
    shuffle: bool = True
    exclude: Words = Field([])
    own: Share | None = None
    one_from_each_section: bool = False
    course: CourseFields | None = None
    sections: list[SectionFields] = Field(min_length=1, max_length=50)

    @property
    def groups(self) -> list[Group]:
        return [group for section in self.sections for group in section.questions]

    @model_validator(mode="after")
    def _check_limits_and_choices(self) -> Self:
        """Refuse too many questions, sections named alike, and a choice that cannot be met."""
        if sum(max(group.places, group.numbers) for group in self.groups) > MAX_QUESTIONS:
            raise ValueError(f"a paper holds at most {MAX_QUESTIONS} questions. Lower the counts")
        names = [section.name.strip().casefold() for section in self.sections]
        if len(names) > 1 and (not all(names) or len(set(names)) < len(names)):
            raise ValueError("sections: give each section a name of its own")
        first = 1
        for at, section in enumerate(self.sections, 1):
            section.check_choice(section.questions, first, f"sections[{at}].")
            first += sum(group.numbers for group in section.questions)
        self.check_choice(self.groups, 1, "")
        if self.answer and any(section.answer for section in self.sections):
            raise ValueError("answer: give it for the paper or for its sections, not for both")
        free = (self.answer or 0) - len(set(self.compulsory))
        if self.one_from_each_section and free < len(self.sections):
            raise ValueError(
                "one_from_each_section: answer must leave a place for each section, besides the "
                "compulsory questions"
            )
        return self


def _plain(value: Any) -> Any:
    """Return a blueprint's value as plain lists and dictionaries, without the defaults."""
    match value:
        case Strict():
            return {
                field.alias or name: _plain(getattr(value, name))
                for name, field in type(value).model_fields.items()
                if getattr(value, name) != field.default
            }
        case dict():
            return {name: _plain(each) for name, each in value.items()}
        case list():
            return [_plain(each) for each in value]
        case Fraction():
            return f"{value.numerator}/{value.denominator}"
        case _:
            return value


def blueprint_text(blueprint: Blueprint) -> str:
    """Return YAML that reads back as `blueprint`."""
    return yaml.safe_dump(_plain(blueprint), allow_unicode=True, sort_keys=False)


def load_blueprint(path: Path) -> Blueprint:
    return validate(Blueprint, read_yaml(path), path)


def pattern_names() -> list[str]:
    return sorted(path.stem for path in PATTERNS.glob("*.yaml"))


def pattern_path(name: str) -> Path:
    names = pattern_names()
    if name.lower() not in names:
        raise NotFound(
            f"There is no pattern {name[:80]!r}.{did_you_mean(name.lower(), names)} The patterns "
            f"are {', '.join(names)}. For a file of your own, use {mention('blueprint')}.",
            field="pattern",
        )
    return PATTERNS / f"{name.lower()}.yaml"


def load_pattern(name: str) -> Blueprint:
    return load_blueprint(pattern_path(name))


def quick_blueprint(count: int) -> Blueprint:
    """Return `count` objective questions in GATE's mix of types and under its marking."""
    if not 1 <= count <= MAX_QUESTIONS:
        message = f"A paper holds 1 to {MAX_QUESTIONS} questions. Correct {mention('count')}."
        raise Invalid(message, field="count")
    questions = {"count": count, "form": {"mcq": 34, "nat": 24, "msq": 6, "match": 1}}
    fields = {"marking": {"penalty": "1/3"}, "sections": [{"questions": questions}]}
    return Blueprint.model_validate(fields)
