"""The steps of a worked solution, and the printed parts of a long question."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from generators.templates.asks import Ask
from generators.templates.placeholders import Text
from generators.templates.schema import PointGroupFields


@dataclass(frozen=True)
class Step:
    """A step of a solution. One that names no `results` is printed with every question."""

    text: Text
    results: frozenset[str]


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


def steps_needed(steps: Sequence[Step], wanted: frozenset[str], asked: frozenset[str]) -> list[int]:
    """Return the positions of the steps that lead to the results in `wanted`, in order.

    These are the steps for those results, the steps for every question, and the earlier steps for
    each result that any of them quotes.
    """
    needed, results = [], set(wanted)
    for position in reversed(range(len(steps))):
        step = steps[position]
        if not step.results or step.results & results:
            needed.append(position)
            results.update(step.text.quoted(asked))
    return needed[::-1]
