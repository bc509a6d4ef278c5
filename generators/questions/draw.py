"""From a template to a frozen question."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import Any

from generators.question import Form, Part, Question
from generators.questions.concepts import TOO_FEW, match_part, pool_part
from generators.questions.numerical import chosen_part, long_parts, typed_part
from generators.questions.solved_draw import Case, draw_givens, fair_case
from generators.questions.written import fixed_part, written_part
from generators.templates.asks import Ask
from generators.templates.givens import Refused, Values
from generators.templates.solver_calls import Call
from generators.templates.template import Template
from graders.errors import QbankError

MAX_TRIES = 400


@dataclass(frozen=True)
class Drawn:
    """A question, the case behind it, and why each earlier try was refused."""

    question: Question
    case: Case
    refusals: tuple[str, ...]


def split_marks(total: Fraction, weights: Sequence[Fraction]) -> list[Fraction]:
    """`total` shared in proportion: in whole marks if each part is worth one, else in halves,
    or in quarters where halves are too few."""
    if total == sum(weights):
        return list(weights)
    step = Fraction(1, 2 if total >= Fraction(len(weights), 2) and not total * 2 % 1 else 4)
    shares = [total * weight / sum(weights) for weight in weights]
    step = Fraction(1) if min(shares) >= 1 and not total % 1 else step
    steps = total / step
    if steps % 1 or steps < len(weights) or not any(share % step for share in shares):
        return shares
    marks = [step] * len(weights)
    for _ in range(int(steps) - len(weights)):
        marks[max(reversed(range(len(marks))), key=lambda at: shares[at] - marks[at])] += step
    return marks


def drawing(call: Call, case: Case) -> Any:
    try:
        return call(case.measures)
    except (ValueError, ArithmeticError, TypeError, LookupError, AttributeError) as error:
        name = call.signature.function.__name__
        raise QbankError(
            f"figure: {name} cannot be drawn from these givens ({error}). Narrow their ranges."
        ) from error


def _svg(call: Call | None, case: Case) -> str:
    if call is None:
        return ""
    shown = tuple(case.values[name] for name in sorted(call.names) if name in case.values)
    if shown not in call.drawn:
        if len(call.drawn) >= 64:
            call.drawn.clear()
        call.drawn[shown] = drawing(call, case).svg()
    return call.drawn[shown]


def _question(
    case: Case, form: Form, ask: str, asks: Sequence[Ask], marks: Fraction | None, rng: Random
) -> Question:
    template = case.template
    table = reasons = ""
    parts: Sequence[Part]
    shares = [marks or Fraction(1 if template.entry.difficulty == "easy" else 2)] * 2
    if form == "long":
        parts = long_parts(case, rng)
        shares = split_marks(marks or template.entry.marks, [each.marks for each in asks])
    elif form == "written":
        shares = [marks or template.entry.marks]
        parts = [written_part(case, shares[0])]
    elif asks:
        parts = [typed_part(case, a) if form == "nat" else chosen_part(case, a, rng) for a in asks]
    elif template.pools:
        part, reasons = pool_part(case, template.pools[ask], rng)
        parts = [part]
    elif template.fields.pairs:
        table, part, reasons = match_part(case, rng)
        parts = [part]
    else:
        parts = [fixed_part(case)]
    solution = "" if form == "written" else template.solution.fill(case.measures)
    return Question(
        template=template.id,
        form=form,
        text="\n\n".join(filter(None, (template.text.fill(case.measures), table))),
        parts=tuple(
            replace(p, item=replace(p.item, label=str(n), marks=m, template=template.id, ask=ask))
            for n, (p, m) in enumerate(zip(parts, shares, strict=False), 1)
        ),
        figure=template.image or _svg(template.figure, case),
        solution="\n\n".join(filter(None, (solution, reasons))),
        solution_figure=_svg(template.solution_figure, case),
        label="1",
    )


def asked(template: Template, form: Form, ask: str) -> list[Ask]:
    if form == "long":
        return list(template.parts.values())
    return [template.parts[name] for name in ask.split("+")] if template.parts else []


def _draw(
    template: Template, form: Form, ask: str, marks: Fraction | None, forced: Values, rng: Random
) -> Drawn:
    asks, refusals = asked(template, form, ask), list[str]()
    for attempt in range(MAX_TRIES * (2 if forced else 1)):
        try:
            if attempt < MAX_TRIES:
                case = fair_case(template, rng, asks, forced)
            else:  # values that a user sets are solved even where a test would refuse them
                case = Case(template, template.solve(draw_givens(template, rng, forced)))
            return Drawn(_question(case, form, ask, asks, marks, rng), case, tuple(refusals))
        except Refused as refusal:
            refusals.append(str(refusal))
    cause = Counter(refusals[-MAX_TRIES:]).most_common(1)[0][0].rstrip(".")
    remedy = "Set other values" if forced else "Change the givens' ranges or that condition"
    if cause.endswith(TOO_FEW):
        remedy = "Add options, until four with different tags can be offered"
    raise QbankError(f"no fair question in {MAX_TRIES} draws, mostly because {cause}. {remedy}.")


def draw_in_full(
    template: Template,
    form: Form,
    rng: Random,
    *,
    ask: str | None = None,
    marks: Fraction | None = None,
    forced: Values | None = None,
) -> Drawn:
    """As `draw`. `forced` givens take the place of drawn ones."""
    offered = template.asks(form)
    if ask is not None and ask not in offered:
        raise QbankError(f"{template.path}: it no longer asks {ask}. Restore it, or use another.")
    if ask is None and forced and template.pools:
        ask = _pool_that_suits(template, offered, forced, rng)
    try:
        chosen = rng.choice(offered) if ask is None else ask
        return _draw(template, form, chosen, marks and Fraction(marks), forced or {}, rng)
    except QbankError as error:
        if str(error).startswith(f"{template.path}: "):
            raise
        raise QbankError(f"{template.path}: {error}") from error


def _pool_that_suits(
    template: Template, offered: Sequence[str], forced: Values, rng: Random
) -> str | None:
    try:
        case = Case(template, template.solve(draw_givens(template, rng, forced)))
        suited = [name for name in offered if case.holds(template.pools[name].when)]
    except Refused:
        return None
    return rng.choice(suited) if suited else None


def draw(
    template: Template,
    form: Form,
    rng: Random,
    *,
    ask: str | None = None,
    marks: Fraction | None = None,
) -> Question:
    """A question whose items are labelled 1, 2, …

    `ask` is one of `template.asks(form)`. `marks` is the total of a long or written question, and
    that of each part in other forms.
    """
    return draw_in_full(template, form, rng, ask=ask, marks=marks).question
