"""An ask whose options are algebraic expressions."""

import math
from random import Random

from generators.questions.solved_draw import Case
from generators.templates.asks import Ask
from generators.templates.expressions import Expression
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS
from graders.errors import QbankError
from graders.formulas import Formula, FormulaError

_TRIES_FOR_LENGTH = 8


def agree(a: float | None, b: float | None) -> bool:
    """Return whether two values are equal, allowing for a solver that integrates or iterates."""
    return a is not None and b is not None and math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-18)


def value_of(case: Case, expression: Expression, formula: Formula) -> float | None:
    """Return the value of a formula in the symbols, or None if it has none for this draw."""
    try:
        value = formula.evaluate(expression.scope(case.values))
    except FormulaError:
        return None
    return value if isinstance(value, float) else None


def _wrong_options(case: Case, ask: Ask, expression: Expression, key: float) -> dict[str, str]:
    """Return the slips that differ from the key and from each other, as LaTeX by identity."""
    options, values = {"key": expression.latex(case.values)}, list[float | None]([key])
    for number, slip in enumerate(ask.slips, 1):
        assert slip.value
        value = value_of(case, expression, slip.value)
        try:
            latex = expression.latex(case.values, slip.value)
        except (FormulaError, ZeroDivisionError):
            continue
        if latex not in options.values() and not any(agree(value, other) for other in values):
            options[f"slip:{number}"] = latex
            values.append(value)
    del options["key"]
    return options


def expression_options(case: Case, ask: Ask, rng: Random) -> dict[str, str]:
    """Return four options in a random order, as Markdown by their identities."""
    expression, true = ask.choices, ask.value(case.values)
    assert isinstance(expression, Expression)
    key = value_of(case, expression, expression.formula)
    if key is None or not isinstance(true, float) or not agree(key, true):
        raise QbankError(
            f"ask.{ask.name}.expression: it gives {key}, but {ask.name} is {true} in SI units. "
            "Correct the expression or its symbols."
        )
    right, wrong = expression.latex(case.values), _wrong_options(case, ask, expression, key)
    if len(wrong) < OPTIONS - 1:
        raise Refused(f"ask.{ask.name}.slips: fewer than three differ from the key and each other")
    # The key's rank by length is drawn first, so that the longest option is no safer a guess.
    rank = rng.randrange(OPTIONS)
    chosen = min(
        (rng.sample(list(wrong), OPTIONS - 1) for _ in range(_TRIES_FOR_LENGTH)),
        key=lambda names: abs(sum(len(wrong[name]) < len(right) for name in names) - rank),
    )
    latex = {"key": right, **wrong}
    order = rng.sample(["key", *chosen], OPTIONS)
    return {name: rf"$\displaystyle {latex[name]}$" for name in order}
