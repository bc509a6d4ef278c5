"""A course's outcomes, and the outcome and Bloom level of each question. See docs/outcomes.md."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from graders.items import Item

BLOOM_LEVELS = ("Remember", "Understand", "Apply", "Analyse", "Evaluate", "Create")

# The Bloom level of a question that is answered in words, and of one that is worked out.
_DEFAULT_BLOOM = {
    "recall": (1, 1),
    "direct": (2, 3),
    "multi-step": (4, 3),
    "insight": (4, 4),
    "": (2, 3),
}
_QUESTION_MARK = "#"  # No subject, topic or template begins with this.


def bloom_label(level: int) -> str:
    """Return a Bloom level as it is printed, such as "L3 Apply"."""
    return f"L{level} {BLOOM_LEVELS[level - 1]}"


def question_place(set_name: str, item: Item) -> str:
    """Return the name under which a course knows the question that `item` is, or is a step of.

    A drawn question is known by its template, so the name holds in every set, however shuffled.
    """
    if not item.template:
        return f"{_QUESTION_MARK}{set_name} {item.label}"
    ask = "" if item.type in ("LONG", "WRITTEN") else item.ask
    return f"{_QUESTION_MARK}{item.template} {ask}"


def is_question_place(place: str) -> bool:
    return place.startswith(_QUESTION_MARK)


def _places_of(set_name: str, item: Item) -> Iterator[str]:
    """Yield an item's question, template, topic, subject and section, narrowest first."""
    yield question_place(set_name, item)
    path = item.template
    while path:
        yield path
        path = path.rpartition(".")[0]
    yield item.section


def default_bloom_level(items: Sequence[Item]) -> int:
    """Return the Bloom level, 1 to 6, that the form and level of a question's items suggest."""
    level = items[0].level
    in_words, worked_out = _DEFAULT_BLOOM.get(level, _DEFAULT_BLOOM[""])
    is_worked = any(
        item.type in ("NAT", "LONG") or (item.type == "MCQ" and level) for item in items
    )
    return worked_out if is_worked else in_words


@dataclass(frozen=True)
class Course:
    """What a test assesses, and how attainment is judged.

    `statements` holds each outcome's words by its name. `outcomes` and `bloom` are keyed by place:
    a question, template, topic, subject or section. A candidate attains an outcome with the share
    `target` of its marks. `thresholds` are the shares of candidates needed for levels 1, 2 and so
    on. `printed` puts the code, the outcomes and the Bloom levels on the paper.
    """

    code: str
    statements: Mapping[str, str]
    outcomes: Mapping[str, str]
    bloom: Mapping[str, int]
    target: Fraction
    thresholds: tuple[Fraction, ...]
    printed: bool

    def outcome_of(self, set_name: str, item: Item) -> str:
        """Return the name of the outcome that an item assesses, or "" if it assesses none."""
        return next(
            (self.outcomes[p] for p in _places_of(set_name, item) if p in self.outcomes), ""
        )

    def bloom_level_of(self, set_name: str, items: Sequence[Item]) -> int:
        """Return the Bloom level of the question that is made of `items`."""
        given = (self.bloom[p] for p in _places_of(set_name, items[0]) if p in self.bloom)
        return next(given, 0) or default_bloom_level(items)
