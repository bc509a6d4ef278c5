"""The steps of a worked solution, and the printed parts of a long question."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from generators.templates.asks import Ask
from generators.templates.placeholders import Text
from generators.templates.schema import PointGroupFields

_STEP_MARK = re.compile(r"^---(?: +([\w, ]*))?$", re.MULTILINE)


@dataclass(frozen=True)
class Step:
    """A step of a solution. One that has no `results` is printed with every question.

    Its results are the values that it is the first to quote, and those `named` after its `---`.
    """

    text: Text
    results: frozenset[str]
    named: frozenset[str] = frozenset()


@dataclass(frozen=True)
class WrittenStep:
    """A derivation, sketch or explanation within a long question, with its model `answer`."""

    points: list[PointGroupFields]
    answer: Text

    @property
    def marks(self) -> Fraction:
        return sum((group.marks for group in self.points), Fraction(0))


@dataclass(frozen=True)
class LongPart:
    """A lettered part as the examiner words it, with the steps that earn its marks."""

    prompt: Text
    steps: tuple[Ask | WrittenStep, ...]


def split_solution(solution: str) -> Iterator[tuple[list[str], str]]:
    """Yield the text after each line of `---`, with the names that stand on that line."""
    pieces = ["", *_STEP_MARK.split(solution)]
    for names, text in zip(pieces[::2], pieces[1::2], strict=True):
        if text.strip():
            yield (names or "").replace(",", " ").split(), text


def steps_needed(steps: Sequence[Step], asked: frozenset[str]) -> list[int]:
    """Return the positions of the steps that lead to the results in `asked`, in order.

    These are the steps for those results, the steps for every question, and the earlier steps for
    each result that any of them quotes. If no step is for those results, all are needed.
    """
    if not any(step.results & asked for step in steps):
        return list(range(len(steps)))
    needed, results = [], set(asked)
    for position in reversed(range(len(steps))):
        step = steps[position]
        if not step.results or step.results & results:
            needed.append(position)
            results.update(step.text.quoted(asked))
    return needed[::-1]
