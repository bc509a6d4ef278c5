"""Drawing a template's figures for one case."""

from typing import Any

from generators.questions.solved_draw import Case
from generators.templates.solver_calls import Call
from graders.errors import QbankError


def drawing(call: Call, case: Case) -> Any:
    """Draw a template's figure with the values of one draw."""
    try:
        return call(case.measures)
    except (ValueError, ArithmeticError, TypeError, LookupError, AttributeError) as error:
        name = call.signature.function.__name__
        raise QbankError(
            f"figure: {name} cannot be drawn from these givens ({error}). Narrow their ranges."
        ) from error


def figure_svg(call: Call | None, case: Case) -> str:
    """Return the figure that goes with what `case` asks, or "" if there is none."""
    call = call.for_asked(case.asked) if call else None
    if call is None:
        return ""
    shown = tuple(case.values[name] for name in sorted(call.names) if name in case.values)
    # Another thread may clear the cache at any moment, so it is read only once.
    if (svg := call.drawn.get(shown)) is None:
        if len(call.drawn) >= 512:
            call.drawn.clear()
        svg = call.drawn[shown] = drawing(call, case).svg()
    return svg
