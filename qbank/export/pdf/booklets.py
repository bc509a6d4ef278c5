"""The question paper, answer key and worked solutions of one set, as pages ready to print."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby

from markupsafe import Markup

from generators.question import Cover, Paper, Question
from graders.items import Item, Rules
from graders.keys import PointsKey
from graders.marking.mark import short
from graders.scoring.choices import maximum_marks
from qbank.export import answers
from qbank.export.layout import Block, Placed, blocks, bundle_of, spell_label
from qbank.export.markup import Page, fill, run_in
from qbank.export.pdf.key_table import key_table
from qbank.export.pdf.printing import to_pdf
from qbank.settings import Settings

_FOOTER_LETTERS = 90
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


@dataclass(frozen=True)
class Correction:
    """An amendment that stands. `now` is empty where the question was dropped."""

    label: str
    was: str
    now: str
    why: str
    date: str


@dataclass(frozen=True)
class Booklet:
    """All that a worker needs to print one set. `roll` and `name` are a personal paper's."""

    paper: Paper
    cover: Cover
    rules: Rules
    settings: Settings
    revision: int = 1
    roll: str = ""
    name: str = ""
    corrections: tuple[Correction, ...] = ()

    @property
    def edition(self) -> str:
        """What tells this paper from the others of its test."""
        which = f"Roll no. {self.roll}" if self.roll else f"Set {self.paper.set}"
        return which + f" · Revision {self.revision}" * (self.revision > 1)

    def footer(self, kind: str = "") -> str:
        rest = " · ".join(filter(None, (kind, self.edition)))
        title, half = self.cover.title, max(_FOOTER_LETTERS - len(rest), 30) // 2
        if len(title) > 2 * half:  # its end tells one test of a series from the next
            title = f"{title[:half].rstrip()}…{title[1 - half :].lstrip()}"
        return " · ".join(filter(None, (title, rest)))


def _duration(minutes: int) -> str:
    hours, rest = divmod(minutes, 60)
    pieces = ((hours, "hour"), (rest, "minute"))
    return " ".join(f"{count} {unit}{'s' * (count != 1)}" for count, unit in pieces if count)


def _bundle_heading(label: str, problems: Sequence[Question], rules: Rules) -> Block:
    labels = {problem.label for problem in problems}
    choices = tuple(choice for choice in rules.choices if set(choice.questions) <= labels)
    items = [replace(part.item, dropped=False) for problem in problems for part in problem.parts]
    words = "Answer the following."
    if choices and (count := choices[0].answer) < len(problems):
        words = f"Answer any **{_NUMBERS[count] if count <= 10 else count}** of the following."
    marks = maximum_marks(items, Rules(choices=choices))
    return Block(f"Q.{label}", run_in(words), Markup("<b>[{}]</b>").format(short(marks)))


def _placed(booklet: Booklet, questions: Sequence[Question], fifth: bool) -> Iterator[Placed]:
    instructions = {section.name: section.instructions for section in booklet.cover.sections}
    for section, in_section in groupby(questions, lambda question: question.section):
        heading, note = section, instructions.get(section, "")
        for bundle, run in groupby(in_section, bundle_of):
            problems = list(run)
            opening = _bundle_heading(bundle, problems, booklet.rules) if bundle else None
            for question in problems:
                laid_out = blocks(question, fifth_bubble=fifth)
                yield Placed(question, laid_out, heading, note, opening)
                heading, note, opening = "", "", None


def _issued_maximum(items: Sequence[Item], rules: Rules) -> Fraction:
    return maximum_marks([replace(i, dropped=False) if i.dropped else i for i in items], rules)


def paper_page(booklet: Booklet) -> Page:
    """As it was issued: nothing on it depends on a key or an amendment."""
    fifth, minutes = booklet.rules.fifth_bubble is not None, booklet.cover.minutes
    return fill(
        "paper",
        style="questions",
        footer=booklet.footer(),
        booklet=booklet,
        time=_duration(minutes) if minutes else "",
        maximum=_issued_maximum(booklet.paper.items, booklet.rules),
        questions=list(_placed(booklet, booklet.paper.questions, fifth)),
    )


def _for_examiner(question: Question) -> bool:
    return any(
        isinstance(part.item.key, PointsKey)
        or (part.item.type in ("LONG", "WRITTEN") and bool(question.text or part.prompt))
        for part in question.parts
    )


def _with_answers(template: str, booklet: Booklet, kind: str, **context: object) -> Page:
    return fill(
        template,
        style="questions",
        footer=booklet.footer(kind),
        booklet=booklet,
        kind=kind,
        answers=answers,
        spell_label=spell_label,
        **context,
    )


def key_page(booklet: Booklet) -> Page:
    """A table of the objective questions, and a marking scheme for the others."""
    questions = booklet.paper.questions
    listed = [part.item for q in questions if not _for_examiner(q) for part in q.parts]
    marked = [replace(question, figure="") for question in questions if _for_examiner(question)]
    return _with_answers(
        "key",
        booklet,
        "Marking scheme" if marked and not listed else "Answer key",
        maximum=maximum_marks(booklet.paper.items, booklet.rules),
        table=key_table(listed) if listed else None,
        spellings=" ".join(answers.printed_key(item.key) for item in listed),
        questions=list(_placed(booklet, marked, fifth=False)),
    )


def solutions_page(booklet: Booklet) -> Page:
    questions = list(_placed(booklet, booklet.paper.questions, fifth=False))
    return _with_answers("solutions", booklet, "Worked solutions", questions=questions)


def print_booklet(page_of: Callable[[Booklet], Page], booklet: Booklet) -> bytes:
    """A worker's task. It is here so that a worker need not import the store."""
    return to_pdf(page_of(booklet))
