"""The fields of a template file. docs/templates.md describes each."""

from fractions import Fraction
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from generators.question import Form, Level
from generators.templates.validation import Strict

MAX_PRINTED_PARTS = 4


def _or_just(field: str) -> BeforeValidator:
    """Let a value stand for a mapping that holds only `field`."""
    return BeforeValidator(lambda value: value if isinstance(value, dict) else {field: value})


_ONE_OR_MANY = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Words = Annotated[list[str], _ONE_OR_MANY]
Marks = Annotated[float, Field(ge=0.25, le=100, multiple_of=0.25)]


class GivenFields(Strict):
    start: str | None = Field(None, alias="from")
    to: str | None = None
    step: str | None = None
    of: list[Any] | None = Field(None, min_length=1)
    value: Any = None
    formula: str | None = None
    rows: list[dict[str, Any]] | None = Field(None, min_length=1)
    unit: str | None = None
    length: str | None = None
    order: Literal["rising", "falling"] | None = None
    distinct: bool = False
    exact: bool = False
    text: bool = False

    @model_validator(mode="after")
    def _require_one_source(self) -> Self:
        sources = (self.start, self.of, self.value, self.formula, self.rows)
        if sum(source is not None for source in sources) != 1:
            raise ValueError("give exactly one of from, of, value, formula and rows")
        if (self.start is None) != (self.to is None) or (self.start is not None and not self.step):
            raise ValueError("a range needs from, to and step")
        return self


class LetFields(Strict):
    formula: str
    unit: str | None = None


class CallFields(Strict):
    use: str
    arguments: dict[str, str] = Field({}, alias="with")


class FigureFields(CallFields):
    asks: Words = Field([], alias="for")


class SlipFields(Strict):
    why: str
    value: str | None = None
    changes: dict[str, str] = Field({}, alias="with")

    @model_validator(mode="after")
    def _require_value_or_changes(self) -> Self:
        if self.value is None and not self.changes:
            raise ValueError("a slip needs value, with, or both")
        return self


class AskFields(Strict):
    prompt: Words = Field(min_length=1)
    unit: str = ""
    decimals: int | None = Field(None, ge=0, le=8)
    tolerance: str | None = None
    within: tuple[float, float] | None = None
    options_between: tuple[str, str] | None = None
    direction: bool = False
    choices: dict[Any, str] | list[str] | str | None = None
    expression: str | None = None
    slips: list[SlipFields] = Field([], max_length=20)
    follows: str | None = None
    also: Words = Field([])
    marks: Marks = 2
    level: Level | None = None
    round: Literal["up", "down"] | None = None
    spare: Words = Field([])

    @model_validator(mode="after")
    def _require_roundable(self) -> Self:
        if self.round and (self.choices or self.direction or self.tolerance not in (None, "exact")):
            raise ValueError("round makes an exact number. Remove tolerance, choices and direction")
        return self

    @model_validator(mode="after")
    def _require_plain_expression(self) -> Self:
        if self.expression is None:
            return self
        if self.choices or self.round or self.follows or len(self.prompt) > 1:
            raise ValueError("an expression takes one prompt, and no choices, round or follows")
        if len(self.slips) < 3 or any(slip.changes for slip in self.slips):
            raise ValueError("an expression needs three or more slips, each a value in its symbols")
        return self


class OptionFields(Strict):
    text: str = ""
    variant: str = ""
    changes: dict[str, str] = Field({}, alias="with")
    why: str = ""
    tag: Words = Field([])
    when: str | None = None


Options = Annotated[list[Annotated[OptionFields, _or_just("text")]], Field(max_length=100)]


class PoolFields(Strict):
    prompt: str
    form: Literal["mcq", "msq"] = "mcq"
    when: str | None = None
    figure: Annotated[CallFields, _or_just("use")] | None = None
    right: Options
    wrong: Options
    solution: str = ""
    level: Level | None = None


class StatementFields(Strict):
    about: str = ""
    right: Options
    wrong: Options


class AssertionFields(Strict):
    assertion: str
    reason: str
    answer: Literal["explains", "both-true", "reason-false", "assertion-false"]
    why: str
    level: Level | None = None


def _with_reason(pair: Any) -> Any:
    """Give a pair that has no reason an empty one, and refuse an entry that a comma has split."""
    if not isinstance(pair, list):
        return pair
    if len(pair) == 2:
        return [*pair, ""]
    reason = str(pair[2]) if len(pair) == 3 else ""
    if reason[:1].islower() or not reason.rstrip("$)”\"' \n").endswith("."):
        raise ValueError(
            "write [left, right], or [left, right, A reason as a sentence with its full stop.]. "
            "Put 'single quotes' round any text that holds a comma"
        )
    return pair


class PairFields(Strict):
    headings: tuple[str, str]
    of: list[Annotated[tuple[str, str, str], BeforeValidator(_with_reason)]] = Field(
        min_length=4, max_length=100
    )
    decoys: list[str] = Field([])


class PointFields(Strict):
    text: str
    terms: Words = Field([])


class PointGroupFields(Strict):
    heading: str = ""
    of: list[Annotated[PointFields, _or_just("text")]] = Field(min_length=1)
    take: int | None = Field(None, ge=1)
    each: Marks = 1
    sketch: bool = False

    @model_validator(mode="after")
    def _require_enough_points(self) -> Self:
        if self.take and self.take > len(self.of):
            raise ValueError(f"take is {self.take}, but there are only {len(self.of)} points")
        return self

    @property
    def marks(self) -> Fraction:
        return Fraction(self.each) * (self.take or len(self.of))


class PartFields(Strict):
    prompt: str = ""
    asks: Words = Field([])
    points: list[PointGroupFields] = Field([])
    answer: str = ""

    @model_validator(mode="after")
    def _require_points_for_answer(self) -> Self:
        if self.answer and not self.points:
            raise ValueError("answer is the model answer to points. Add points, or remove it")
        return self


class ExampleFields(Strict):
    givens: dict[str, Any] = Field({})
    answers: dict[str, Any] = Field(min_length=1)
    source: str = ""
    tolerance: str = "0.1 %"


Call = Annotated[CallFields, _or_just("use")]
Figures = Annotated[list[Annotated[FigureFields, _or_just("use")]], _ONE_OR_MANY]


class TemplateFields(Strict):
    title: str
    exams: Words = Field([])
    source: str = ""
    year: int | None = None
    difficulty: Literal["easy", "medium", "hard"] = "medium"
    level: Level | None = None
    marks: Marks | None = None
    forms: list[Form] | None = None
    family: Words = Field([])
    givens: dict[str, Annotated[GivenFields, _or_just("value")]] = Field({}, max_length=60)
    unprinted: Words = Field([])
    spare: Words = Field([])
    solver: Call | None = None
    let: dict[str, Annotated[LetFields, _or_just("formula")]] = Field({}, max_length=60)
    require: Words = Field([], max_length=30)
    text: str = ""
    literal: bool = False
    figure: Figures | None = None
    image: str | None = None
    option_images: list[str] = Field([], max_length=6)
    solution_image: str | None = None
    image_widths: dict[str, Annotated[float, Field(gt=0, le=200)]] = Field({})
    symbols: dict[str, str] | list[str] = Field({})
    ask: dict[str, AskFields] = Field({})
    parts: list[Annotated[PartFields, _or_just("prompt")]] = Field([], max_length=MAX_PRINTED_PARTS)
    pools: list[PoolFields] = Field([])
    statements: StatementFields | None = None
    facts: dict[str, dict[str, str | None]] = Field({}, max_length=200)
    assertions: list[AssertionFields] = Field([], max_length=200)
    pairs: PairFields | None = None
    points: list[PointGroupFields] = Field([])
    options: list[str] = Field([], max_length=6)
    key: str | None = None
    form: Literal["mcq", "msq", "nat"] | None = None
    unit: str = ""
    solution: str = ""
    solution_figure: Figures | None = None
    examples: list[ExampleFields] = Field([], max_length=30)

    @model_validator(mode="after")
    def _require_one_kind(self) -> Self:
        pools = self.pools or self.statements
        kinds = (self.ask, pools, self.facts, self.assertions, self.pairs, self.points, self.key)
        if sum(map(bool, kinds)) != 1:
            raise ValueError(
                "give exactly one of ask, pools or statements, facts, assertions, pairs, points "
                "and key"
            )
        if self.key is None and (self.options or self.form or self.unit):
            raise ValueError("options, form and unit belong to a fixed question, which has a key")
        if self.parts and not self.ask:
            raise ValueError("parts belong to a numerical question, which has ask")
        if self.parts and any(ask.expression for ask in self.ask.values()):
            raise ValueError("an expression is set only as an MCQ. Remove parts")
        if self.option_images and (self.options or self.key is None):
            raise ValueError("option_images take the place of a fixed question's options")
        if self.figure and self.image:
            raise ValueError("give a figure or an image, not both")
        return self
