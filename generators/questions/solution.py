"""The worked solution of one question: the steps that it needs, and then its answer."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate

from generators.question import Part
from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.templates.measure import signed, with_unit
from generators.templates.placeholders import Text
from generators.templates.steps import WrittenStep, steps_needed
from generators.templates.template import Template
from graders.keys import LETTERS, OptionKey, rounded, spell, to_decimal
from graders.units import unit

_BETWEEN_STEPS = "\n\n"


def join_steps(steps: Sequence[str]) -> tuple[str, tuple[int, ...]]:
    """Return `steps` as one text, and the offset in it of each step after the first."""
    steps = [step for step in steps if step]
    starts = accumulate(len(step) + len(_BETWEEN_STEPS) for step in steps[:-1])
    return _BETWEEN_STEPS.join(steps), tuple(starts)


@lru_cache(maxsize=512)
def _texts_needed(template: Template, asked: frozenset[str]) -> tuple[Text, ...]:
    return tuple(template.steps[at].text for at in steps_needed(template.steps, asked))


def working(case: Case) -> list[str]:
    """Return the steps of the template's solution that lead to what `case` asks."""
    texts = _texts_needed(case.template, case.asked)
    return [filled for text in texts if (filled := text.fill(case.measures))]


def _value_as_asked(case: Case, ask: Ask, part: Part) -> str:
    """Return the answer in the unit and to the decimals that the question asks for."""
    if ask.choices:
        return part.answer
    number = ask.number(ask.value(case.values))
    return with_unit(
        signed(rounded(to_decimal(number), ask.tolerance(number).decimals) + 0), ask.unit
    )


def _answer(case: Case, ask: Ask | None, part: Part) -> str:
    """Return a part's right answer, as the solution prints it."""
    item = part.item
    if isinstance(item.key, OptionKey):
        return " or ".join(
            f"({letters}) {item.options[LETTERS.index(letters)]}".strip()
            if len(letters) == 1
            else ", ".join(f"({letter})" for letter in letters)
            for letters in item.key.accepted
        )
    if ask:
        return _value_as_asked(case, ask, part)
    return with_unit(spell(item.key).replace("-", "−"), unit(item.unit))


def _list_answers(case: Case, answers: Sequence[tuple[Ask, Part]]) -> str:
    lines = [
        f"{ask.prompt.fill(case.measures).rstrip(',')}: **{_value_as_asked(case, ask, part)}**"
        for ask, part in answers
    ]
    if len(lines) == 1:
        return f"**Answer:** {_value_as_asked(case, *answers[0])}"
    return "\n".join(["**Answers:**\n", *(f"- {line}" for line in lines)]) if lines else ""


def objective_solution(
    case: Case, asks: Sequence[Ask], parts: Sequence[Part], reasons: str
) -> list[str]:
    """Return the working, the `reasons` that come with the options drawn, and the answer line.

    A template with no working and no reasons has no solution at all.
    """
    steps = [*working(case), reasons]
    if not any(steps):
        return []
    answers = [_answer(case, asks[at] if asks else None, part) for at, part in enumerate(parts)]
    return [*steps, f"**Answer{'s' * (len(answers) > 1)}:** {'; '.join(answers)}"]


def _part_of_each_step(case: Case) -> list[int]:
    """Return, for each step of the solution, the printed part under which it stands.

    The steps keep their written order, and each stands under the first part that needs it.
    """
    steps, parts = case.template.steps, case.template.long_parts
    asks = [frozenset(s.name for s in part.steps if isinstance(s, Ask)) for part in parts]
    owners = [max(number for number, names in enumerate(asks) if names)] * len(steps)
    for number in reversed(range(len(parts))):
        own = [position for position, step in enumerate(steps) if step.results & asks[number]]
        for position in range(own[-1] + 1 if own else 0):
            owners[position] = min(owners[position], number)
    return owners


def _solution_by_parts(case: Case, parts: Sequence[Part]) -> Iterator[str]:
    template, remaining = case.template, iter(parts)
    texts = [step.text.fill(case.measures) for step in template.steps]
    owners = _part_of_each_step(case)
    if len(texts) == 1 and len(template.long_parts) > 1:  # The working has no steps to share out.
        yield from texts
        texts = [""] * len(texts)
    for number, long_part in enumerate(template.long_parts):
        own = [(step, next(remaining)) for step in long_part.steps]
        before, after = (
            [part.answer for step, part in side if isinstance(step, WrittenStep)]
            for side in (own[:1], own[1:])
        )
        steps = [text for text, owner in zip(texts, owners, strict=True) if owner == number]
        answers = _list_answers(case, [(s, part) for s, part in own if isinstance(s, Ask)])
        steps = [text for text in (*before, *steps, *after, answers) if text]
        if steps and len(template.long_parts) > 1:
            steps[0] = f"{part_heading('abcd'[number])}{_BETWEEN_STEPS}{steps[0]}"
        yield from steps


def part_heading(letter: str) -> str:
    return f"**Part ({letter})**"


def long_solution(case: Case, asks: Sequence[Ask], parts: Sequence[Part]) -> list[str]:
    """Return all the working, part by part where there are printed parts, with the answers."""
    if case.template.long_parts:
        return list(_solution_by_parts(case, parts))
    steps = [step.text.fill(case.measures) for step in case.template.steps]
    return [*steps, _list_answers(case, list(zip(asks, parts, strict=True)))] if any(steps) else []
