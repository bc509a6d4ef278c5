"""A question as a teacher fills it in, turned into a template's YAML and back."""

import re
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import yaml

from generators.templates.yaml_files import parse_yaml
from graders.errors import Invalid
from graders.keys import LETTERS

KINDS = ("options", "range", "formula", "template")

_DETAILS = ("title", "difficulty", "level", "exams", "marks", "text", "image", "solution")
_FIELDS_OF_KIND = {
    "options": ("literal", "options", "key", "form"),
    "range": ("literal", "key", "unit", "form"),
    "formula": ("givens", "let", "ask"),
    "template": (),
}
_FIELD_START = re.compile(r"^(?=\w+:)", re.MULTILINE)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)")
_RANGE = re.compile(r"(\S+)(?: to (\S+))?")


class Given(NamedTuple):
    """A number that is drawn afresh, from `low` to `high` in steps. With no `high` it is fixed."""

    name: str
    low: str
    high: str = ""
    step: str = ""
    unit: str = ""


class Mistake(NamedTuple):
    formula: str
    why: str


@dataclass(frozen=True)
class QuestionForm:
    """What was typed. `kind` says how the question is answered, and so which fields count.

    "options" uses `options`, and the letters in `right`. "range" uses `low`, `high` and `unit`.
    "formula" uses `givens`, `formula`, `prompt`, `unit`, `decimals` and `mistakes`. `rest` is YAML
    for any other fields of a template, and holds the whole answer if the kind is "template".
    """

    kind: str = "options"
    title: str = ""
    subject: str = ""
    topic: str = ""
    difficulty: str = "medium"
    level: str = ""
    exams: tuple[str, ...] = ()
    marks: str = ""
    text: str = ""
    solution: str = ""
    options: tuple[str, ...] = ()
    right: tuple[str, ...] = ()
    several: bool = False
    low: str = ""
    high: str = ""
    unit: str = ""
    givens: tuple[Given, ...] = ()
    formula: str = ""
    prompt: str = ""
    decimals: str = ""
    mistakes: tuple[Mistake, ...] = ()
    rest: str = ""


class _Dumper(yaml.SafeDumper):
    """Writes paragraphs as a block, which a teacher can edit."""

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def _drop_empty_fields(**fields: Any) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}


def _number(text: str, field: str, what: str) -> str:
    if not _NUMBER.fullmatch(number := text.replace("−", "-")):
        raise Invalid(f"{what} must be a plain number, such as 12.5.", field=field)
    return number


def _options_fields(form: QuestionForm) -> dict[str, Any]:
    options = list(form.options)
    while options and not options[-1]:
        options.pop()
    if len(options) < 2 or not all(options):
        raise Invalid("Give two or more options, with no empty one between them.", field="options")
    if len(set(options)) < len(options):
        raise Invalid("Two options are the same. Change one.", field="options")
    if not form.right or not set(form.right) <= set(LETTERS[: len(options)]):
        raise Invalid("Tick the option that is right.", field="options")
    kind = "msq" if form.several or len(form.right) > 1 else "mcq"
    return {"literal": True, "form": kind, "options": options, "key": ";".join(sorted(form.right))}


def _range_fields(form: QuestionForm) -> dict[str, Any]:
    low = _number(form.low, "low", "The lowest answer")
    high = _number(form.high or form.low, "high", "The highest answer")
    if float(high) < float(low):
        raise Invalid("This is below the lowest answer.", field="high")
    return _drop_empty_fields(literal=True, form="nat", key=f"{low} to {high}", unit=form.unit)


def _given_fields(given: Given) -> dict[str, Any]:
    if not re.fullmatch(r"[A-Za-z]\w*", given.name, re.ASCII) or given.name == "answer":
        raise Invalid(
            f"{given.name[:30]!r} cannot name a given. Use one word, such as load or bore_2.",
            field="givens",
        )
    low = _number(given.low, "givens", f"The lowest value of {given.name}")
    if not given.high:
        return _drop_empty_fields(of=[low], unit=given.unit)
    high = _number(given.high, "givens", f"The highest value of {given.name}")
    step = _number(given.step, "givens", f"The step of {given.name}")
    return _drop_empty_fields(**{"from": low}, to=high, step=step, unit=given.unit)


def _formula_fields(form: QuestionForm) -> dict[str, Any]:
    givens = {given.name: _given_fields(given) for given in form.givens}
    if not givens or len(givens) < len(form.givens):
        raise Invalid("Give one or more givens, each with a name of its own.", field="givens")
    if not form.formula:
        raise Invalid("Give the formula of the answer, from the givens' names.", field="formula")
    if not form.prompt:
        raise Invalid("Say what is asked, such as: The stress in the rod", field="prompt")
    if not all(map(all, form.mistakes)):
        raise Invalid("Give each mistake both a formula and a reason.", field="mistakes")
    slips = [{"value": mistake.formula, "why": mistake.why} for mistake in form.mistakes]
    ask = _drop_empty_fields(
        prompt=form.prompt, unit=form.unit, decimals=form.decimals, slips=slips
    )
    return {"givens": givens, "let": {"answer": form.formula}, "ask": {"answer": ask}}


def _answer_fields(form: QuestionForm) -> dict[str, Any]:
    if form.kind not in KINDS:
        raise Invalid("Choose how the question is answered.", field="kind")
    read = {"options": _options_fields, "range": _range_fields, "formula": _formula_fields}
    return read[form.kind](form) if form.kind in read else {}


def _pieces(source: str) -> dict[str, str]:
    """Return the text of each top-level field of a template, by its name."""
    return {piece.partition(":")[0]: piece for piece in _FIELD_START.split(source) if piece}


def to_source(form: QuestionForm, image: str = "") -> str:
    """Return the YAML of a template. `image` is the name of its picture's file, if it has one."""
    if not form.text and form.kind != "template":
        raise Invalid("Write the question.", field="text")
    title = form.title or " ".join(re.sub(r"\{\{.*?\}\}|\$", " ", form.text).split()[:10])
    fields = _drop_empty_fields(title=title[:200], difficulty=form.difficulty, level=form.level)
    fields |= _drop_empty_fields(
        exams=list(form.exams), marks=form.marks, text=form.text, image=image
    )
    fields |= _answer_fields(form) | _drop_empty_fields(solution=form.solution)
    if twice := sorted(fields.keys() & _pieces(form.rest).keys()):
        raise Invalid(f"{twice[0]} is set by the form above. Take it out here.", field="rest")
    rest = form.rest.strip("\n")
    dumped = yaml.dump(fields, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=100)
    return f"{dumped}{rest}\n" if rest else dumped


def _text(value: object) -> str:
    return "" if value is None else str(value).strip()


def _with_fixed_answer(form: QuestionForm, data: dict[str, Any]) -> QuestionForm:
    key = _text(data["key"])
    if options := data.get("options"):
        return replace(
            form,
            kind="options",
            options=tuple(map(_text, options)),
            right=tuple(key.split(";")),
            several=data.get("form") == "msq",
        )
    low, high = found.groups("") if (found := _RANGE.fullmatch(key)) else ("", "")
    return replace(form, kind="range", low=low, high=high, unit=_text(data.get("unit")))


def _with_formula(form: QuestionForm, data: dict[str, Any]) -> QuestionForm:
    ask, givens = data["ask"]["answer"], []
    for name, given in data["givens"].items():
        low = given["of"][0] if "of" in given else given["from"]
        others = (_text(given.get(field)) for field in ("to", "step", "unit"))
        givens.append(Given(name, _text(low), *others))
    return replace(
        form,
        kind="formula",
        givens=tuple(givens),
        formula=_text(data["let"]["answer"]),
        prompt=_text(ask["prompt"]),
        unit=_text(ask.get("unit")),
        decimals=_text(ask.get("decimals")),
        mistakes=tuple(Mistake(_text(s["value"]), _text(s["why"])) for s in ask.get("slips", ())),
    )


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _as_text(each) for name, each in value.items()}
    return list(map(_as_text, value)) if isinstance(value, list) else _text(value)


def _with_answer(form: QuestionForm, data: dict[str, Any]) -> QuestionForm:
    """Return the form with the answer in its own fields, if those can hold all of it."""
    try:
        if "key" in data and (data.get("literal") or not {"givens", "let"} & data.keys()):
            filled = _with_fixed_answer(form, data)
            _answer_fields(filled)
            return filled
        filled = _with_formula(form, data)
        same = _as_text(_answer_fields(filled)) == {
            name: _as_text(data[name]) for name in _FIELDS_OF_KIND["formula"]
        }
    except (Invalid, LookupError, TypeError, AttributeError):
        return form
    return filled if same else form


def from_source(template_id: str, source: str) -> QuestionForm:
    """Return the form that stands for a template. What the form has no field for is in `rest`."""
    data = parse_yaml(source, template_id)
    subject, topic, _ = template_id.split(".")
    exams = data.get("exams") or []
    details = {name: _text(data.get(name)) for name in ("title", "level", "marks", "text")}
    form = QuestionForm(
        "template",
        subject=subject,
        topic=topic,
        difficulty=_text(data.get("difficulty")) or "medium",
        exams=tuple(map(_text, exams if isinstance(exams, list) else [exams])),
        solution=_text(data.get("solution")),
        **details,  # type: ignore[arg-type]
    )
    form = _with_answer(form, data)
    in_form = {*_DETAILS, *_FIELDS_OF_KIND[form.kind]}
    rest = "".join(piece for name, piece in _pieces(source).items() if name not in in_form)
    return replace(form, rest=rest.rstrip())
