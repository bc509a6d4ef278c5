"""All that grading needs to know of a paper: its items, and the rules that span them."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, TypeAlias

from graders.keys import Key, NumberKey, OptionKey, Tolerance

ItemType = Literal["MCQ", "MSQ", "NAT", "LONG", "WRITTEN"]

LEVELS = ("recall", "direct", "multi-step", "insight")

Value: TypeAlias = "bool | int | float | str | tuple[Value, ...]"
"""What a formula works on. Numbers are in SI units."""


@dataclass(frozen=True)
class Slip:
    """A named mistake, and the option or the numbers that it leads to. `why` is Markdown.

    A mistake that is not `plausible` leads to an impossible value, such as an efficiency over
    100 %. Grading still recognises it, but solutions do not list it.
    """

    why: str
    leads_to: OptionKey | NumberKey
    plausible: bool = True


@dataclass(frozen=True)
class Source:
    """An earlier part whose answer stands in for `name`, or for its element `index`."""

    label: str
    name: str
    index: int | None = None


@dataclass(frozen=True)
class FollowThrough:
    """How a part follows from earlier ones.

    `values` holds the true value of every name in `formula`. The candidate's own answers to
    `sources` take their place. `tolerance` is None where the part is answered by an option.
    `also` are formulas for other accepted answers, in which the result of `formula` is `name`, or
    its element `index`.
    """

    formula: str
    values: tuple[tuple[str, Value], ...]
    sources: tuple[Source, ...]
    tolerance: Tolerance | None
    also: tuple[str, ...] = ()
    name: str = ""
    index: int | None = None


@dataclass(frozen=True)
class Item:
    """One column of the answer sheet: a question, or one part of it.

    `label` is the heading without its Q: "4", "4a" or "1a.ii". `within` holds the labels of the
    questions that enclose it, outermost first: ("1", "1a") for "1a.ii", and () for "4".

    `options` are Markdown, in printed order, and empty strings for an imported key. A LONG part
    may have them too. `identities` says what each option is, whatever its letter or number in
    this set ("" for a filler), and `option_values` what each stands for in a formula.
    `ask` names what the template asks here, and is the same in every set. `level` is the kind of
    thinking that the question needs, such as "recall", or "" where that is not known.
    """

    label: str
    type: ItemType
    key: Key
    marks: Fraction
    negative: Fraction = Fraction(0)
    section: str = ""
    within: tuple[str, ...] = ()
    template: str = ""
    ask: str = ""
    options: tuple[str, ...] = ()
    identities: tuple[str, ...] = ()
    option_values: tuple[Value, ...] = ()
    unit: str = ""
    slips: tuple[Slip, ...] = ()
    follows: FollowThrough | None = None
    amended: bool = False
    dropped: bool = False
    level: str = ""

    def belongs_to(self, question: str) -> bool:
        """Return whether this item is the question with that label, or a part of it."""
        return question == self.label or question in self.within


@dataclass(frozen=True)
class Choice:
    """Answer `answer` of `questions`, which are labels such as "4" or "1a".

    The `compulsory` ones are among them and always take up a place. Of the others, at least one
    comes from each group in `one_from_each`; a group left unanswered forfeits its place.
    """

    questions: tuple[str, ...]
    answer: int
    counted: Literal["first", "best"] = "first"
    compulsory: tuple[str, ...] = ()
    one_from_each: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class FifthBubble:
    """An extra bubble means "not attempted". No bubble at all loses `penalty` of the question's
    marks, and disqualifies when it happens on more than the share `limit` of the questions."""

    penalty: Fraction
    limit: Fraction


@dataclass(frozen=True)
class Rules:
    """The marking rules of a test that no single item holds. They are the same in every set."""

    partial_msq: bool = False
    fifth_bubble: FifthBubble | None = None
    choices: tuple[Choice, ...] = ()
