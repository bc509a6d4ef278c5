"""From a template to a frozen question."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from random import Random

from generators.copies import copy_with
from generators.question import Form, Part, Question
from generators.questions.concepts import TOO_FEW, match_part, pool_part
from generators.questions.distractors import TooFewSlips
from generators.questions.figures import figure_svg
from generators.questions.long import long_steps, printed_parts
from generators.questions.numerical import chosen_part, typed_part
from generators.questions.solution import join_steps, long_solution, objective_solution, working
from generators.questions.solved_draw import Case, draw_givens, fair_case
from generators.questions.statements import assertion_part, coded_part
from generators.questions.written import fixed_part, written_part
from generators.templates.asks import Ask
from generators.templates.givens import Refused, Values
from generators.templates.placeholders import LONG
from generators.templates.template import Template
from graders.errors import QbankError

MAX_TRIES = 400
MAX_REDRAWS_FOR_SLIPS = 3  # After this many, numbers whose slips collide get fillers.


@dataclass(frozen=True)
class Drawn:
    """A question, the case behind it, and why each earlier try was refused."""

    question: Question
    case: Case
    refusals: tuple[str, ...]


def _objective_parts(
    case: Case, form: Form, ask: str, asks: Sequence[Ask], rng: Random, named_only: bool
) -> tuple[list[Part], str, str]:
    """Return the parts, any text that follows the stem, and reasons that follow the working."""
    template = case.template
    if form == "nat" and asks:
        return [typed_part(case, each) for each in asks], "", ""
    if asks:
        return [chosen_part(case, each, rng, named_only) for each in asks], "", ""
    if form in ("coded", "assertion"):
        pool = template.pools[ask]
        text, part, reasons = (
            coded_part(case, pool, rng) if form == "coded" else assertion_part(case, pool)
        )
        return [part], text, reasons
    if template.pools:
        part, reasons = pool_part(case, template.pools[ask], rng)
        return [part], "", reasons
    if template.fields.pairs:
        table, part, reasons = match_part(case, rng)
        return [part], table, reasons
    return [fixed_part(case)], "", ""


def _question(
    case: Case, form: Form, ask: str, marks: Fraction | None, rng: Random, named_only: bool
) -> Question:
    """Build the question, with its parts and solution, from one solved draw."""
    template, table = case.template, ""
    asks, each = asked(template, form, ask), None
    if form == "long":
        parts = long_steps(case, marks or template.entry.marks, rng)
        steps = long_solution(case, asks, parts)
    elif form == "written":
        answer, steps = join_steps(working(case))[0], []
        parts = [written_part(case, template.fields.points, answer, marks or template.entry.marks)]
    else:
        parts, table, reasons = _objective_parts(case, form, ask, asks, rng, named_only)
        steps = objective_solution(case, asks, parts, reasons)
        each = marks or Fraction(1 if template.entry.difficulty == "easy" else 2)
    for at, part in enumerate(parts):
        level = template.level_of(part.item.ask or ask)
        item = copy_with(
            part.item,
            label=str(at + 1),
            template=template.id,
            ask=ask,
            level=level,
            marks=each or part.item.marks,
        )
        parts[at] = copy_with(part, item=item)
    solution, step_starts = join_steps(steps)
    return Question(
        template=template.id,
        form=form,
        text="\n\n".join(filter(None, (template.text.fill(case.measures), table))),
        parts=tuple(parts),
        figure=template.image or figure_svg(template.figure, case),
        solution=solution,
        solution_figure=template.images.get(template.fields.solution_image or "")
        or figure_svg(template.solution_figure, case),
        label="1",
        printed_parts=printed_parts(case) if form == "long" else (),
        step_starts=step_starts,
    )


def asked_names(template: Template, form: Form, ask: str) -> frozenset[str]:
    """Return the names for which `asked(...)` holds in a question of this form and ask."""
    names = frozenset(name for each in asked(template, form, ask) for name in each.asked_names)
    return names | {LONG} if form == "long" else names


def asked(template: Template, form: Form, ask: str) -> list[Ask]:
    """Return the asks that a question of this form sets; `ask` joins their names with +."""
    if form == "long":
        return list(template.parts.values())
    return [template.parts[name] for name in ask.split("+")] if template.parts else []


def _draw(
    template: Template, form: Form, ask: str, marks: Fraction | None, forced: Values, rng: Random
) -> Drawn:
    """Draw givens until they make a fair question, or say why none could be made."""
    asks, refusals = asked(template, form, ask), list[str]()
    names, redraws = asked_names(template, form, ask), 0 if forced else MAX_REDRAWS_FOR_SLIPS
    for attempt in range(MAX_TRIES * (2 if forced else 1)):
        try:
            givens = draw_givens(template, rng, forced)
            if attempt < MAX_TRIES:
                case = fair_case(template, givens, asks, names)
            else:  # values that a user sets are solved even where a test would refuse them
                case = Case(template, template.solve(givens), names)
            question = _question(case, form, ask, marks, rng, named_only=redraws > 0)
            return Drawn(question, case, tuple(refusals))
        except TooFewSlips:
            redraws -= 1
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
    """Draw as `draw` does, but return the case too. `forced` givens replace drawn ones."""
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
    """Draw a question, whose items are labelled 1, 2, …

    `ask` is one of `template.asks(form)`. `marks` is the total of a long or written question, and
    that of each part in other forms.
    """
    return draw_in_full(template, form, rng, ask=ask, marks=marks).question
