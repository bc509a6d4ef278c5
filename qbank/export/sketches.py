"""Where the figure of a solution goes, if a candidate earns marks for sketching it."""

import re
from collections.abc import Iterable

from generators.question import Part, Question
from graders.keys import PointsKey

_PART_HEADING = re.compile(r"^\*\*Part \(\w+\)\*\*$", re.MULTILINE)


def asks_for_sketch(parts: Iterable[Part]) -> bool:
    keys = (part.item.key for part in parts)
    return any(group.sketch for key in keys if isinstance(key, PointsKey) for group in key.groups)


def split_at_sketch(question: Question, solution: str) -> tuple[str, str]:
    """Return the solution before its figure, and the solution after it.

    The figure ends the last part that asks for a sketch, or else the whole solution.
    """
    parts = question.steps_by_printed_part
    starts = [heading.start() for heading in _PART_HEADING.finditer(solution)]
    sketched = [at for at, (_, steps) in enumerate(parts) if asks_for_sketch(steps)]
    if not sketched or len(starts) != len(parts) or sketched[-1] == len(parts) - 1:
        return solution, ""
    cut = starts[sketched[-1] + 1]
    return solution[:cut].strip(), solution[cut:]
