"""A long question: the steps of its marking scheme, and how each follows from earlier ones."""

import ast
from copy import deepcopy
from dataclasses import replace
from fractions import Fraction
from random import Random

from generators.question import Part, PrintedPart
from generators.questions.marks import split_marks
from generators.questions.numerical import choice_part, typed_part
from generators.questions.solved_draw import Case
from generators.questions.written import written_part
from generators.templates.asks import Ask
from generators.templates.steps import WrittenStep
from generators.templates.template import Template
from graders.formulas import Formula, parse
from graders.items import FollowThrough, Source


def scheme_steps(template: Template) -> list[Ask | WrittenStep]:
    """Return the steps of the template's marking scheme, in the order in which they are marked."""
    listed = [step for part in template.long_parts for step in part.steps]
    return listed or list(template.parts.values())


class _LetExpander(ast.NodeTransformer):
    """Replaces the names in `lets` by their formulas, all the way down."""

    def __init__(self, lets: dict[str, Formula]) -> None:
        self.lets = lets

    def visit_Call(self, node: ast.Call) -> ast.AST:
        node.args = [self.visit(argument) for argument in node.args]
        return node

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return self.visit(deepcopy(self.lets[node.id].tree)) if node.id in self.lets else node


def _expand_lets(template: Template, formula: Formula, answered: set[str]) -> Formula:
    """Write out each name under `let` through which an `answered` step reaches `formula`.

    Otherwise such a name would keep its true value, whatever the candidate found earlier.
    """
    hiding: dict[str, Formula] = {}
    for name, let in template.lets.items():
        if name not in answered and let.names & (answered | hiding.keys()):
            hiding[name] = let
    if not formula.names & hiding.keys():
        return formula
    return parse(ast.unparse(_LetExpander(hiding).visit(deepcopy(formula.tree))))


def _follow_through(case: Case, ask: Ask, earlier: dict[str, Ask]) -> FollowThrough | None:
    """Return how `ask` follows from the `earlier` steps, which are keyed by their labels."""
    if ask.follows is None:
        return None
    answered = {ask.name, *(each.name for each in earlier.values())}
    formula, *also = (_expand_lets(case.template, f, answered) for f in (ask.follows, *ask.also))
    names = formula.names.union(*(each.names for each in also))
    scope, text = ask.scope(case.values), formula.text
    if ask.fields.round:
        text = f"round_{ask.fields.round}({text}, {ask.rounding_step!r})"
    return FollowThrough(
        text,
        tuple((name, scope[name]) for name in sorted(names) if name in scope),
        tuple(Source(label, a.name, a.index) for label, a in earlier.items() if a.name in names),
        None if ask.choices else ask.tolerance(ask.number(ask.value(case.values))),
        tuple(each.text for each in also),
        *((ask.name, ask.index) if ask.also else ("", None)),
    )


def long_steps(case: Case, total: Fraction, rng: Random) -> list[Part]:
    """Return a part for each step of the marking scheme, with its share of `total` marks."""
    steps, parts, earlier = scheme_steps(case.template), list[Part](), dict[str, Ask]()
    for step, marks in zip(steps, split_marks(total, [s.marks for s in steps]), strict=True):
        if isinstance(step, WrittenStep):
            parts.append(written_part(case, step.points, step.answer.fill(case.measures), marks))
            continue
        part = (
            choice_part(case, step, rng, True)
            if step.choices
            else typed_part(case, step, long=True)
        )
        follows = _follow_through(case, step, earlier)
        item = replace(part.item, type="LONG", ask="", marks=marks, follows=follows)
        parts.append(replace(part, item=item))
        earlier[str(len(parts))] = step
    return parts


def printed_parts(case: Case) -> tuple[PrintedPart, ...]:
    return tuple(
        PrintedPart(part.prompt.fill(case.measures), len(part.steps))
        for part in case.template.long_parts
    )
