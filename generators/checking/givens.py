"""Whether a question prints just the givens that its answer needs."""

from collections.abc import Iterator, Sequence

from generators.checking.advice import asks_set_alone, steps_for
from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.templates.expressions import Expression
from generators.templates.givens import Refused
from generators.templates.placeholders import LONG
from generators.templates.template import Template
from graders.formulas import parse
from graders.functions import same
from graders.items import Value

_FACTORS = (1.3, 0.8, 2.0, 0.4)


def _names_in_words(template: Template, asks: Sequence[Ask], asked: frozenset[str]) -> set[str]:
    """Return the names that the stem and the printed prompts of a question quote."""
    lettered = template.long_parts if LONG in asked else ()
    texts = [template.text, *(each.prompt for each in lettered or asks)]
    return {name for text in texts for name in text.quoted(asked)}


def _changes_answer(case: Case, ask: Ask, name: str, value: Value) -> bool:
    values = case.template.solve({**case.givens, name: value})
    return not same(ask.value(values), ask.value(case.values))


def hidden_givens(case: Case, asks: Sequence[Ask], other: Case) -> Iterator[str]:
    """Yield a fault for each given that is not printed, though its value in `other` changes the
    answer. An expression in symbols depends only on the drawn numbers that stand in it."""
    template = case.template
    figure = template.figure.for_asked(case.asked) if template.figure else None
    shown = _names_in_words(template, asks, case.asked).union(
        template.fields.unprinted, figure.names if figure else ()
    )
    for name in template.inputs:
        if name in shown or same(case.values[name], other.values[name]):
            continue
        for ask in asks:
            if isinstance(ask.choices, Expression):
                needed = name in ask.choices.formula.names - ask.choices.symbols.keys()
            else:
                try:
                    needed = _changes_answer(case, ask, name, other.values[name])
                except Refused:
                    continue
            if needed:
                where = "the long question" if LONG in case.asked else "the question"
                yield (
                    f"givens.{name}: {ask.name} depends on it, but {where} does not print it. "
                    "Put it in the text, or under unprinted if the text implies it."
                )


def _scale(value: Value, factor: float) -> Value:
    if isinstance(value, tuple):
        return tuple(_scale(each, factor) for each in value)
    return value if isinstance(value, bool | str) else (value or 1.0) * factor


def _tied_givens(template: Template, name: str) -> set[str]:
    """Return the givens that are drawn in one row with `name`, or linked to it by a formula."""
    tied = set(template.given_names[name].kinds)
    for field, given in template.fields.givens.items():
        names = {field, *parse(given.formula).names} if given.formula else set()
        tied |= names if name in names else set()
    return tied & template.given_names.keys()


class UnneededGivens:
    """Finds the numbers that a stem prints, but that neither its answer nor its working uses."""

    def __init__(self, template: Template) -> None:
        self.template = template
        self.suspects: dict[str, set[str]] = {}
        self.printed: dict[str, set[str]] = {}
        self.tried: set[str] = set()
        for ask in asks_set_alone(template):
            asked = frozenset({ask.name})
            worked = {name for step in steps_for(template, ask) for name in step.text.quoted(asked)}
            self.printed[ask.id] = _names_in_words(template, [ask], asked)
            numbers = {name for name in template.given_names if template.kinds[name].unit}
            meant = {*template.fields.spare, *ask.fields.spare, *worked}
            self.suspects[ask.id] = (self.printed[ask.id] & numbers) - meant

    def _matters(self, case: Case, ask: Ask, name: str) -> bool:
        try:
            values = (_scale(case.values[name], factor) for factor in _FACTORS)
            return any(_changes_answer(case, ask, name, value) for value in values)
        except Refused:
            return True

    def examine(self, case: Case) -> None:
        """Clear each suspect that changes an answer, directly or through a given it implies."""
        for ask_id, suspects in self.suspects.items():
            self.tried.add(ask_id)
            ask, printed = self.template.parts[ask_id], self.printed[ask_id]
            for name in list(suspects):
                implied = _tied_givens(self.template, name) - printed
                if any(self._matters(case, ask, each) for each in (name, *implied)):
                    suspects.remove(name)

    def advice(self) -> Iterator[str]:
        for ask_id, suspects in self.suspects.items():
            if suspects and ask_id in self.tried:
                yield (
                    f"text, for {ask_id}: it prints {', '.join(sorted(suspects))}, which the "
                    "answer does not need. Put those words in [[other_ask: ...]], or list a trap "
                    "under spare."
                )
