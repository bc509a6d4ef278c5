"""One question as numbered blocks, in no file format. outline.py puts these into documents."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import repeat

from generators.question import Part, Question
from graders.keys import LETTERS
from qbank.export.answers import Answer, describe_answer
from qbank.export.sketches import split_at_sketch

NOT_ATTEMPTED = "Question not attempted"


@dataclass(frozen=True)
class Option:
    """An option that is a drawing has a `figure` and no text."""

    letter: str
    text: str
    figure: str = ""


@dataclass(frozen=True)
class Block:
    """One numbered paragraph. It reads: number, lead, text, figure, prompt, note, options.

    `number` is "Q.4" at `depth` 0, "(a)" at depth 1 and "(ii)" at depth 2. The common data of
    linked questions has no number and no marks, and opens with the plain, bold words in `lead`.
    A block that asks something has a `part`. One that only introduces the blocks below it has none,
    and its `marks` are their total. Nor has a printed part of a long question, whose steps appear
    only in the marking scheme, down to depth 3. `answer` is filled in only for a key or solutions.
    """

    number: str
    text: str = ""
    marks: Fraction | None = None
    depth: int = 0
    lead: str = ""
    figure: str = ""
    prompt: str = ""
    options: tuple[Option, ...] = ()
    # The extra option that means "not attempted", in exams that have a fifth bubble.
    not_attempted: Option | None = None
    part: Part | None = None
    answer: Answer | None = None
    # The course outcome and the Bloom level, such as "CO2" and "L3", on a paper that prints them.
    outcome_and_bloom: tuple[str, str] | None = None

    @property
    def is_msq(self) -> bool:
        return self.part is not None and self.part.item.type == "MSQ"

    @property
    def note(self) -> str:
        """A plain line to show above an MSQ's options, unless the question already says as much."""
        said = "one or more" in f"{self.text} {self.prompt}".lower()
        return "One or more options may be correct." if self.is_msq and not said else ""


@dataclass(frozen=True)
class OutlinedQuestion:
    """A question as blocks. `source` is the stored question that they were made from.

    Where several problems make up one numbered question, the first of them has an `opening`, such
    as "Q.1 Answer any two of the following.". The last three fields follow the blocks, in order.
    """

    source: Question
    blocks: tuple[Block, ...]
    opening: Block | None = None
    solution: str = ""
    solution_figure: str = ""
    solution_after_figure: str = ""

    @property
    def asking_blocks(self) -> tuple[Block, ...]:
        return tuple(block for block in self.blocks if block.part)


def outline_question(
    question: Question,
    *,
    fifth_bubble: bool = False,
    with_answers: bool = False,
    with_steps: bool = False,
) -> OutlinedQuestion:
    """Return one question as blocks. Answers and the solution are left out unless asked for.

    `with_steps` puts the steps of the marking scheme under each printed part of a long question.
    """

    def asking(number: str, part: Part, depth: int) -> Block:
        item = part.item
        options = tuple(map(Option, LETTERS, item.options, part.option_figures or repeat("")))
        has_fifth = fifth_bubble and item.type == "MCQ" and bool(options)
        return Block(
            number,
            marks=item.marks,
            depth=depth,
            prompt=part.prompt,
            options=options,
            not_attempted=Option(chr(ord("A") + len(options)), NOT_ATTEMPTED)
            if has_fifth
            else None,
            part=part,
            answer=describe_answer(part) if with_answers else None,
        )

    parts, text, figure = question.parts, question.text, question.figure
    bundle = bundle_label(question)
    depth = 1 if bundle else 0
    number = f"({question.label.removeprefix(bundle)})" if bundle else f"Q.{question.label}"
    if question.form == "linked":
        *others, last = (part.item.label for part in parts)
        lead = f"Common data for questions {', '.join(others)} and {last}."
        blocks = [Block("", text, lead=lead, figure=figure)]
        blocks += (asking(f"Q.{part.item.label}", part, 0) for part in parts)
    elif question.printed_parts:
        # A worked solution states its own answers, but it knows nothing of an amended key.
        corrected = with_answers and any(part.item.amended or part.item.dropped for part in parts)
        whole = Block(number, text, _total_marks(parts), depth, figure=figure)
        blocks = list(_printed_part_blocks(question, whole, with_steps or corrected))
    elif len(parts) == 1:
        blocks = [replace(asking(number, parts[0], depth), text=text, figure=figure)]
    else:
        blocks = [Block(number, text, _total_marks(parts), depth, figure=figure)]
        for part in parts:
            letter = part.item.label.removeprefix(question.label).lstrip(".")
            blocks.append(asking(f"({letter})", part, depth + 1))
    if not with_answers:
        return OutlinedQuestion(question, tuple(blocks))
    before, after = split_at_sketch(question, question.standing_solution)
    outlined = OutlinedQuestion(
        question, tuple(blocks), None, before, question.solution_figure, after
    )
    return _with_one_answer_line(outlined)


def _with_one_answer_line(outlined: OutlinedQuestion) -> OutlinedQuestion:
    """Keep an answer from standing both above the working and at its end."""
    question, (block, *others) = outlined.source, outlined.blocks
    if outlined.solution == question.working or question.printed_parts:
        return outlined
    if others or block.answer is None:
        return replace(outlined, solution=question.working)
    accepted = re.search(r" \(accept .*\)$", block.answer.text)
    return replace(
        outlined,
        blocks=(replace(block, answer=replace(block.answer, text="")),),
        solution=outlined.solution + (accepted[0] if accepted else ""),
    )


def _total_marks(parts: Iterable[Part]) -> Fraction:
    return sum((part.item.marks for part in parts), Fraction(0))


def _printed_part_blocks(question: Question, whole: Block, with_steps: bool) -> Iterator[Block]:
    """Yield a long question in the examiner's words. `whole` holds its number, stem and figure."""

    def number_under(parent: str, label: str) -> str:
        return f"({label.removeprefix(parent).lstrip('.')})"

    lettered = len(question.printed_parts) > 1
    if lettered:
        yield whole
    for printed, steps in question.steps_by_printed_part:
        block = replace(whole, prompt=printed.prompt)
        if lettered:
            number, marks = number_under(question.label, printed.label), _total_marks(steps)
            block = Block(number, marks=marks, depth=whole.depth + 1, prompt=printed.prompt)
        if not with_steps:
            yield block
        elif len(steps) == 1:
            yield replace(block, part=steps[0], answer=describe_answer(steps[0]))
        else:
            yield block
            for step in steps:
                yield Block(
                    number_under(printed.label, step.item.label),
                    marks=step.item.marks,
                    depth=block.depth + 1,
                    prompt=step.prompt or "Written answer.",
                    options=tuple(map(Option, LETTERS, step.item.options)),
                    part=step,
                    answer=describe_answer(step),
                )


def bundle_label(question: Question) -> str:
    """Return the number of the question that this problem is part of: 1 for 1a, or else ""."""
    within = question.parts[0].item.within
    return within[0] if within and question.form != "linked" and within[0] != question.label else ""
