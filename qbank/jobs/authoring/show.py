"""Drawing loose questions from templates, to look at."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any, cast

from generators.checking.examples import read_givens
from generators.question import Form, Part
from generators.questions.draw import Drawn, draw_in_full
from generators.questions.solved_draw import draw_givens
from generators.templates.givens import Refused, Values
from generators.templates.measure import spelled
from generators.templates.template import Template
from generators.templates.yaml_files import parse_yaml
from graders.errors import Invalid, QbankError
from graders.items import Value
from graders.keys import LETTERS, OptionKey, PointsKey, spell
from qbank.workspace import Workspace, public_function

_SAMPLES = 40


@dataclass(frozen=True)
class ShownPart:
    """`key` is spelled as in key.csv. A written part has marking `points` instead.

    `reasons` says for each option why it is wrong, or is None for a right option or a filler.
    """

    prompt: str
    options: tuple[str, ...]
    key: str
    points: tuple[str, ...]
    marks: float = 0.0
    reasons: tuple[str | None, ...] = ()


@dataclass(frozen=True)
class Shown:
    """One draw, in Markdown with LaTeX. `stem` stands above the `parts`.

    `givens` and `answers` are full-precision quantities such as "250 mm", or lists of them.
    A long question may have `printed_parts`, the words on the paper; `parts` are then its steps.
    """

    id: str
    form: str
    givens: dict[str, Any]
    answers: dict[str, Any]
    stem: str
    figure: bool
    parts: tuple[ShownPart, ...]
    solution: str
    level: str = ""
    printed_parts: tuple[str, ...] = ()


@dataclass(frozen=True)
class Preview:
    """`file` is the PDF that was asked for, or the HTML that stands in for it."""

    questions: tuple[Shown, ...]
    file: Path | None = None
    notes: tuple[str, ...] = ()


def _require_usual_length(template: Template, name: str, value: Value, forced: Values) -> None:
    """Refuse a list of a length that the template never draws, or a list for a single value."""

    def length(of: Value) -> int | None:
        return len(of) if isinstance(of, tuple) else None

    others: Values = {n: v for n, v in forced.items() if n != name and not isinstance(v, tuple)}
    lengths = set()
    for seed in range(_SAMPLES):
        with suppress(Refused, QbankError):
            lengths.add(length(draw_givens(template, Random(seed), others)[name]))
    if lengths and length(value) not in lengths:
        counts = " or ".join(map(str, sorted(filter(None, lengths))))
        wanted = f"a list of {counts} values" if counts else "one value"
        raise QbankError(f"{name} takes {wanted}, and was given {length(value) or 1}.")


def _read_set_givens(template: Template, written: Mapping[str, Any]) -> Values:
    """Return the givens that the user sets, in SI. A list may be text, such as "1 m, 2 m"."""
    try:
        sample = draw_givens(template, Random(0), {}) if written else {}
    except Refused:
        sample = {}
    values = dict(written)
    for name, value in written.items():
        if isinstance(value, str) and (value[:1] == "[" or isinstance(sample.get(name), tuple)):
            listed = value if value[:1] == "[" else f"[{value}]"
            values[name] = parse_yaml(f"list: {listed}", f"--set {name}")["list"]
    try:
        forced = read_givens(template, values)
        for name, value in forced.items():
            _require_usual_length(template, name, value, forced)
        return forced
    except QbankError as error:
        raise Invalid(f"{template.id}: {error.message}", field="givens") from error


def _part(part: Part) -> ShownPart:
    """Describe one part of a drawn question: its options, key, marks and reasons."""
    key = part.item.key
    groups = key.groups if isinstance(key, PointsKey) else ()
    points = tuple(point.text for group in groups for point in group.points)
    whys = {
        letter: slip.why
        for slip in part.item.slips
        if isinstance(slip.leads_to, OptionKey)
        for letter in slip.leads_to.accepted
    }
    options = ("[figure]",) * len(part.option_figures) or part.item.options
    reasons = tuple(whys.get(letter) for letter in LETTERS[: len(options)])
    return ShownPart(part.prompt, options, spell(key), points, float(part.item.marks), reasons)


def _describe_question(drawn: Drawn) -> Shown:
    """Describe a drawn question with its givens and answers, for `qbank show`."""
    question, template, values = drawn.question, drawn.case.template, drawn.case.values
    answers = [*template.fields.ask, *(n for e in template.fields.examples for n in e.answers)]
    return Shown(
        template.id,
        question.form,
        {name: spelled(values[name], template.kinds[name]) for name in template.given_names},
        {name: spelled(values[name], template.kinds[name]) for name in answers if name in values},
        question.text,
        bool(question.figure),
        tuple(map(_part, question.parts)),
        question.parts[0].answer if question.form == "written" else question.solution,
        template.entry.level if question.form == "long" else question.parts[-1].item.level,
        tuple(printed.prompt for printed in question.printed_parts),
    )


def show(
    workspace: Workspace,
    *ids: str,
    form: str | None = None,
    seed: int | None = None,
    draws: int = 1,
    givens: Mapping[str, Any] | None = None,
    pdf: str | Path | None = None,
) -> Preview:
    """Draw questions from the templates `ids`, and store nothing.

    `givens` take the place of drawn values: {"torque": "1000 N·m"}.
    """
    templates, drawn = workspace.load_bank(), list[Drawn]()
    for template in map(templates.template, ids):
        forced = _read_set_givens(template, givens or {})
        rng = Random(None if seed is None else f"{seed} {template.id}")
        chosen = cast(Form, form.lower()) if form else template.entry.forms[0]
        drawn += [draw_in_full(template, chosen, rng, forced=forced) for _ in range(draws)]
    shown = tuple(map(_describe_question, drawn))
    if pdf is None:
        return Preview(shown)
    from qbank.export.pdf.preview import write_preview
    from qbank.export.pdf.printing import Printer

    printer = Printer(workspace.pdf_engine)
    file = write_preview([each.question for each in drawn], Path(pdf), printer)
    return Preview(shown, file, printer.notes)


show_templates = public_function(show, "show_templates", "bank", "engine")
