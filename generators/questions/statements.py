"""Two forms of ESE and the state exams: coded statements, and Statement I with Statement II."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations
from random import Random

from generators.question import Part
from generators.questions.concepts import TOO_FEW, pick_options
from generators.questions.solved_draw import Case
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS
from generators.templates.template import Pool
from graders.items import Item, Slip
from graders.keys import LETTERS, OptionKey

Code = tuple[int, ...]
"""The numbers of the statements that an option calls correct."""

_STATEMENT_COUNTS = (2, 3, 3, 3, 3, 4)
_ASSERTION_OPTIONS = {
    "explains": "Both statements are true, and Statement II is the correct explanation of "
    "Statement I",
    "both-true": "Both statements are true, but Statement II is not the correct explanation of "
    "Statement I",
    "reason-false": "Statement I is true, but Statement II is false",
    "assertion-false": "Statement I is false, but Statement II is true",
}


def _codes(count: int, rng: Random) -> list[Code]:
    """Return four options. The key is chosen among them afterwards, so none is a better guess."""
    numbers = tuple(range(1, count + 1))
    if count == 2:
        return [(1,), (2,), (1, 2), ()]
    nearly_all = [*combinations(numbers, count - 1), numbers]
    mixed = [*combinations(numbers, count - 2), *nearly_all]
    codes = rng.sample(nearly_all if rng.random() < 0.6 else mixed, OPTIONS)
    return sorted(codes, key=lambda code: (len(code), code))


def _join_numbers(numbers: Sequence[int]) -> str:
    *others, last = map(str, numbers)
    return f"{', '.join(others)} and {last}" if others else last


def _code_words(code: Code, count: int) -> str:
    if count == 2 and len(code) != 1:
        return "Both 1 and 2" if code else "Neither 1 nor 2"
    return _join_numbers(code) + " only" * (len(code) < count)


def _describe_mistake(code: Code, key: Code) -> str:
    sides = {"false": sorted({*code} - {*key}), "true": sorted({*key} - {*code})}
    return " ".join(
        f"Statement{'s' * (len(own) > 1)} {_join_numbers(own)} "
        f"{'are' if own[1:] else 'is'} {verdict}."
        for verdict, own in sides.items()
        if own
    )


def _item(options: Sequence[str], key: int, whys: Sequence[str], identities: Sequence[str]) -> Item:
    """Build a one-mark MCQ, with a reason for each wrong option."""
    slips = (Slip(why, OptionKey((LETTERS[at],))) for at, why in enumerate(whys) if at != key)
    return Item(
        "",
        "MCQ",
        OptionKey((LETTERS[key],)),
        Fraction(1),
        options=tuple(options),
        identities=tuple(identities),
        slips=tuple(slips),
    )


def coded_part(case: Case, pool: Pool, rng: Random) -> tuple[str, Part, str]:
    """Return the numbered statements, the part that asks which are correct, and the reasons."""
    right, wrong = ([o for o in side if case.holds(o.when)] for side in (pool.right, pool.wrong))
    texts = {option.id: option.text.fill(case.measures) for option in (*right, *wrong)}
    count = rng.choice(_STATEMENT_COUNTS)
    codes, at = _codes(count, rng), rng.randrange(OPTIONS)
    key = codes[at]
    chosen = pick_options(right, wrong, len(key), texts, rng, count)
    if chosen is None:
        raise Refused(f"statements: {TOO_FEW}")
    true, false = iter(chosen[: len(key)]), iter(chosen[len(key) :])
    numbered = {n: next(true if n in key else false) for n in range(1, count + 1)}
    statements = (f"{n}. {' '.join(texts[option.id].split())}" for n, option in numbered.items())
    reasons = (
        f"Statement {n} is {'true' if n in key else 'false'}. {option.why.fill(case.measures)}"
        for n, option in numbered.items()
    )
    item = _item(
        [_code_words(code, count) for code in codes],
        at,
        [_describe_mistake(code, key) for code in codes],
        ["key" if code == key else "" for code in codes],
    )
    return (
        pool.prompt.fill(case.measures) + "\n\n" + "\n".join(statements),
        Part("Which of the above statements is/are correct?", item),
        "\n\n".join(reason.strip() for reason in reasons),
    )


def _assertion_mistake(chosen: str, answer: str) -> str:
    return {
        "assertion-false": "Statement I is false.",
        "reason-false": "Statement II is false.",
    }.get(answer) or {
        "assertion-false": "Statement I is true.",
        "reason-false": "Statement II is true.",
        "explains": "Statement II is true, but it is not the reason for Statement I.",
        "both-true": "Statement II does give the reason for Statement I.",
    }[chosen]


def assertion_part(case: Case, pool: Pool) -> tuple[str, Part, str]:
    """Return the two statements, the part with the four standard options, and the reason."""
    answers = list(_ASSERTION_OPTIONS)
    item = _item(
        list(_ASSERTION_OPTIONS.values()),
        answers.index(pool.answer),
        [_assertion_mistake(each, pool.answer) if each != pool.answer else "" for each in answers],
        answers,
    )
    return pool.prompt.fill(case.measures), Part("", item), pool.solution.fill(case.measures)
