"""The frozen question and paper: what the store keeps, and what every writer reads.

Text is Markdown with $LaTeX$. A figure is SVG markup, a data: URI of a PNG or JPEG, or "".
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from generators.course import Course
from graders.items import Item

Form = Literal["mcq", "msq", "nat", "match", "linked", "long", "written", "coded", "assertion"]
Level = Literal["recall", "direct", "multi-step", "insight"]

ANSWER_LEAD = "**Answer"
"""How the closing step of a solution begins, where it states the answer."""


@dataclass(frozen=True)
class Part:
    """`prompt` is complete: it states the unit and decimals, and holds a NAT's blank.

    `answer` is for the key's reader only: the true value with its unit, or the model answer.
    Where the options are drawings, `option_figures` holds them, and the item's options are "".
    """

    prompt: str
    item: Item
    answer: str = ""
    option_figures: tuple[str, ...] = ()


@dataclass(frozen=True)
class PrintedPart:
    """A lettered part of a long question, in the examiner's own words.

    It stands on the paper in place of the next `steps` of the question's `parts`, which appear only
    in the marking scheme. `label` is such as "4a" or "1a.ii", or the question's own label where
    the question has just one printed part.
    """

    prompt: str
    steps: int
    label: str = ""


@dataclass(frozen=True)
class Question:
    """Printed as its text, its figure, then each part's prompt and options.

    A `linked` question has two parts, each a numbered question on the common data in `text`.
    A `long` one has lettered parts. The other forms have one part. `label` is "4", or "1a" where
    several problems make up one question; a linked question has the label of its first part.
    A question from an imported key has an item and nothing to print.

    Where a long question has `printed_parts`, the paper shows those, and `parts` are the steps of
    its marking scheme. `step_starts` are the offsets in `solution` at which its later steps begin.
    """

    template: str
    form: Form
    text: str
    parts: tuple[Part, ...]
    figure: str = ""
    solution: str = ""
    solution_figure: str = ""
    label: str = ""
    printed_parts: tuple[PrintedPart, ...] = ()
    step_starts: tuple[int, ...] = ()

    @property
    def section(self) -> str:
        return self.parts[0].item.section

    @property
    def solution_steps(self) -> tuple[str, ...]:
        """Return the solution step by step. The last step is usually the line with the answer."""
        spans = pairwise((0, *self.step_starts, len(self.solution)))
        return tuple(self.solution[start:end].strip() for start, end in spans if start < end)

    @property
    def working(self) -> str:
        """Return the solution without the steps that only state answers."""
        if not self.step_starts:
            return self.solution
        return "\n\n".join(s for s in self.solution_steps if not s.startswith(ANSWER_LEAD))

    @property
    def standing_solution(self) -> str:
        """Return the solution, but without its answers if a key has since been amended."""
        corrected = any(part.item.amended or part.item.dropped for part in self.parts)
        return self.working if corrected else self.solution

    @property
    def steps_by_printed_part(self) -> tuple[tuple[PrintedPart, tuple[Part, ...]], ...]:
        """Return each printed part with the steps of the marking scheme that it covers."""
        groups, start = [], 0
        for printed in self.printed_parts:
            groups.append((printed, self.parts[start : start + printed.steps]))
            start += printed.steps
        return tuple(groups)

    @property
    def parts_to_type(self) -> tuple[Part, ...]:
        """Return `parts` for a screen, on which every step has a box of its own.

        The words of each printed part stand before the prompt of its first step.
        """
        parts: list[Part] = []
        for printed, (first, *others) in self.steps_by_printed_part:
            prompt = "\n\n".join(filter(None, (printed.prompt, first.prompt)))
            parts += [replace(first, prompt=prompt), *others]
        return tuple(parts) or self.parts


@dataclass(frozen=True)
class Paper:
    """One set of a test, its questions in printed order."""

    set: str
    questions: tuple[Question, ...]

    @property
    def items(self) -> tuple[Item, ...]:
        return tuple(part.item for question in self.questions for part in question.parts)


@dataclass(frozen=True)
class Section:
    name: str
    instructions: str = ""


@dataclass(frozen=True)
class Cover:
    """What all sets of a test share. `pattern` is the name of its exam pattern, if it has one."""

    title: str
    minutes: int | None = None
    instructions: tuple[str, ...] = ()
    sections: tuple[Section, ...] = ()
    pattern: str = ""
    course: Course | None = None
