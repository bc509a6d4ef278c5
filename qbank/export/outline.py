"""What a paper, a key or a booklet of solutions says, and in what order, in no file format.

    for booklet in request.booklets():
        outline = paper_outline(booklet)      # or key_outline, or solutions_outline
        for section in outline.sections:
            for question in section.questions:
                for block in question.blocks: ...

Numbering, marks, headings and the wording of answers are decided here, so that every format agrees.
A writer decides only how they look. Text is Markdown with $LaTeX$ unless it is said to be plain,
and a figure is SVG markup or a data: URI, as in `generators.question`.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby

from generators.course import BLOOM_LEVELS, Course
from generators.importing.typed_text import from_typed
from generators.question import Part, Question
from graders.items import Item, Rules
from graders.keys import PointsKey
from graders.plural import count_in_words
from graders.scoring.choices import maximum_marks
from qbank.export.answers import format_key
from qbank.export.booklet import Booklet, Correction
from qbank.export.labels import format_label
from qbank.export.question_outline import Block, OutlinedQuestion, bundle_label, outline_question
from qbank.export.sketches import asks_for_sketch
from qbank.settings import Settings


@dataclass(frozen=True)
class OutlinedSection:
    """`name` is plain, and empty in a test without sections."""

    name: str
    instructions: str
    questions: tuple[OutlinedQuestion, ...]


@dataclass(frozen=True)
class KeyRow:
    """An objective question's row in the table of a key. Its text is plain."""

    label: str
    section: str
    type: str
    marks: Fraction
    negative: Fraction
    key: str
    amended: bool


@dataclass(frozen=True)
class FirstPage:
    """The cover: what stands at the top of the first page. Only `instructions` are Markdown.

    `kind` is empty for a paper, and otherwise "Answer key", "Marking scheme" or "Worked solutions".
    """

    settings: Settings
    title: str
    kind: str
    edition: str
    maximum: Fraction
    roll: str = ""
    name: str = ""
    duration: str = ""
    instructions: tuple[str, ...] = ()
    course_code: str = ""


@dataclass(frozen=True)
class Outline:
    """A whole document. In a key, `sections` hold only the questions that an examiner marks."""

    cover: FirstPage
    footer: str
    sections: tuple[OutlinedSection, ...]
    key_rows: tuple[KeyRow, ...] = ()
    corrections: tuple[Correction, ...] = ()
    # Plain lines that explain the outcomes and Bloom levels, on a paper that prints them.
    outcome_legend: tuple[str, ...] = ()

    @property
    def corrections_heading(self) -> str:
        """The star points to the amended keys, and an erratum changes no key."""
        return "Errata" if all(one.erratum for one in self.corrections) else "* Amendments"

    @property
    def questions(self) -> tuple[OutlinedQuestion, ...]:
        return tuple(question for section in self.sections for question in section.questions)


def paper_outline(booklet: Booklet) -> Outline:
    """Return the paper as issued, with any errata. Nothing in it depends on a key."""
    cover = replace(
        _first_page(booklet, "", _as_if_none_dropped(booklet.paper.items)),
        duration=_format_duration(booklet.cover.minutes or 0),
        instructions=(*booklet.cover.instructions, *_errata_lines(booklet)),
    )
    fifth_bubble = booklet.rules.fifth_bubble is not None
    questions = (outline_question(q, fifth_bubble=fifth_bubble) for q in booklet.paper.questions)
    legend: tuple[str, ...] = ()
    if (course := booklet.cover.course) and course.printed:
        questions = (_with_outcomes(q, course, booklet.paper.set) for q in questions)
        cover, legend = replace(cover, course_code=course.code), _outcome_legend(course)
    sections = _group_into_sections(booklet, questions)
    return Outline(cover, booklet.footer(), sections, outcome_legend=legend)


def _with_outcomes(question: OutlinedQuestion, course: Course, set_name: str) -> OutlinedQuestion:
    """Put the outcome and Bloom level on a problem's first block, or on each linked question."""

    def tagged(block: Block, parts: Sequence[Part]) -> Block:
        items = [part.item for part in parts]
        outcome, level = (
            course.outcome_of(set_name, items[0]),
            course.bloom_level_of(set_name, items),
        )
        return replace(block, outcome_and_bloom=(outcome or "–", f"L{level}"))

    first, *others = question.blocks
    if question.source.form == "linked":
        others = [tagged(block, [block.part]) if block.part else block for block in others]
    else:
        first = tagged(first, question.source.parts)
    return replace(question, blocks=(first, *others))


def _outcome_legend(course: Course) -> tuple[str, ...]:
    levels = ", ".join(f"L{at} {word}" for at, word in enumerate(BLOOM_LEVELS, 1))
    statements = (f"{name}: {text}" for name, text in course.statements.items() if text)
    return (f"CO is the course outcome, and BL the Bloom level: {levels}.", *statements)


def key_outline(booklet: Booklet) -> Outline:
    """Return a table of the objective questions' keys, and a marking scheme for the others."""
    rows: list[KeyRow] = []
    schemes = []
    for question in booklet.paper.questions:
        if _is_marked_by_examiner(question):
            # A figure that earns no marks would only lengthen the key.
            earns_marks = question.form == "written" or asks_for_sketch(question.parts)
            sketch = question.solution_figure if earns_marks else ""
            bare = replace(question, figure="", solution="", solution_figure=sketch)
            schemes.append(outline_question(bare, with_answers=True, with_steps=True))
        else:
            rows += (_key_row(part.item) for part in question.parts)
    kind = "Marking scheme" if schemes and not rows else "Answer key"
    cover = _first_page(booklet, kind, booklet.paper.items)
    sections = _group_into_sections(booklet, schemes)
    return Outline(cover, booklet.footer(kind), sections, tuple(rows), booklet.corrections)


def solutions_outline(booklet: Booklet) -> Outline:
    """Return every question with its answer, its working and its known mistakes."""
    cover = _first_page(booklet, "Worked solutions", booklet.paper.items)
    questions = (outline_question(q, with_answers=True) for q in booklet.paper.questions)
    sections = _group_into_sections(booklet, questions)
    return Outline(cover, booklet.footer(cover.kind), sections, corrections=booklet.corrections)


def _first_page(booklet: Booklet, kind: str, items: Sequence[Item]) -> FirstPage:
    maximum = maximum_marks(items, booklet.rules)
    title, edition = booklet.cover.title, booklet.edition
    return FirstPage(booklet.settings, title, kind, edition, maximum, booklet.roll, booklet.name)


def _errata_lines(booklet: Booklet) -> Iterator[str]:
    """Yield a line for each question whose words were corrected after the test was sat."""
    for one in booklet.corrections:
        if one.erratum:
            label = format_label(one.label)
            yield from_typed(f"Erratum of {one.date}, corrected below. In Q.{label}, {one.why}.")


def _as_if_none_dropped(items: Iterable[Item]) -> list[Item]:
    """Return the items with none of them marked as dropped."""
    return [replace(item, dropped=False) if item.dropped else item for item in items]


def _format_duration(minutes: int) -> str:
    hours, rest = divmod(minutes, 60)
    pieces = ((hours, "hour"), (rest, "minute"))
    return " ".join(f"{count} {unit}{'s' * (count != 1)}" for count, unit in pieces if count)


def _is_marked_by_examiner(question: Question) -> bool:
    """Return whether any part is marked by points, or is a long or written one with words."""
    return any(
        isinstance(part.item.key, PointsKey)
        or (part.item.type in ("LONG", "WRITTEN") and bool(question.text or part.prompt))
        for part in question.parts
    )


def _key_row(item: Item) -> KeyRow:
    label, key = format_label(item.label), "Dropped" if item.dropped else format_key(item.key)
    return KeyRow(label, item.section, item.type, item.marks, item.negative, key, item.amended)


def _bundle_opening(label: str, problems: Sequence[Question], rules: Rules) -> Block:
    labels = {problem.label for problem in problems}
    choices = tuple(choice for choice in rules.choices if set(choice.questions) <= labels)
    items = _as_if_none_dropped(part.item for problem in problems for part in problem.parts)
    words = "Answer the following."
    if choices and (count := choices[0].answer) < len(problems):
        words = f"Answer any **{count_in_words(count)}** of the following."
    return Block(f"Q.{label}", words, maximum_marks(items, Rules(choices=choices)))


def _add_openings(
    questions: Iterable[OutlinedQuestion], rules: Rules
) -> Iterator[OutlinedQuestion]:
    for label, run in groupby(questions, lambda question: bundle_label(question.source)):
        first, *others = problems = list(run)
        if label:
            sources = [problem.source for problem in problems]
            first = replace(first, opening=_bundle_opening(label, sources, rules))
        yield from (first, *others)


def _group_into_sections(
    booklet: Booklet, questions: Iterable[OutlinedQuestion]
) -> tuple[OutlinedSection, ...]:
    instructions = {section.name: section.instructions for section in booklet.cover.sections}
    return tuple(
        OutlinedSection(name, instructions.get(name, ""), tuple(_add_openings(run, booklet.rules)))
        for name, run in groupby(questions, lambda question: question.source.section)
    )
