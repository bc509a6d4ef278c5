"""The outlines of a paper, a key and worked solutions, as Word files."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from docx.text.paragraph import Paragraph

from graders.marking.mark import marks_words
from qbank.export.answers import Answer
from qbank.export.booklet import Booklet
from qbank.export.embedded import xml_text
from qbank.export.labels import format_label, format_marks
from qbank.export.outline import KeyRow, Outline, key_outline, paper_outline, solutions_outline
from qbank.export.question_outline import Block, OutlinedQuestion
from qbank.export.word.styles import INDENTS, NUMBERED_STYLES, file_content, new_document
from qbank.export.word.text import Writer

_KEY_LEGEND = {
    " to ": "A range includes both its ends.",
    ";": "A;C means both A and C.",
    "MTA": "MTA means marks to all.",
}
_FOLLOW_THROUGH = (
    "A wrong value costs its marks once. A part that follows through earns full marks if it is "
    "correctly worked from the candidate’s own earlier answer."
)


def paper_file(booklet: Booklet) -> bytes:
    """Return the question paper as a .docx file."""
    outline = paper_outline(booklet)
    cover = outline.cover
    writer = _start(outline, f"Time: {cover.duration}" if cover.duration else "")
    writer.paragraph(
        "Normal", f"Name: {cover.name or '_' * 40}\u2003\u2003Roll no.: {cover.roll or '_' * 22}"
    )
    if cover.instructions:
        writer.paragraph("Heading 2", "Instructions")
        list_id = writer.numbering.new_list("bullet", "•", 6)
        for line in cover.instructions:
            writer.numbering.add_to_list(paragraph := writer.paragraph("Instruction"), list_id, 6)
            writer.inline(paragraph, line)
    for line in outline.outcome_legend:
        writer.paragraph("Instruction", line)
    for question in _questions_under_headings(writer, outline):
        _add_question(writer, question)
    return file_content(writer.document)


def key_file(booklet: Booklet) -> bytes:
    """Return the table of keys and the marking scheme as a .docx file."""
    outline = key_outline(booklet)
    writer = _start(outline, outline.cover.kind)
    if outline.cover.name:
        writer.paragraph("Normal", f"Candidate: {outline.cover.name}")
    if outline.key_rows:
        _add_key_table(writer, outline.key_rows)
    _add_corrections(writer, outline)
    if outline.key_rows and outline.questions:
        writer.paragraph("Heading 1", "Marking scheme")
    if any(part.item.follows for one in outline.questions for part in one.source.parts):
        writer.paragraph("Instruction", _FOLLOW_THROUGH)
    for question in _questions_under_headings(writer, outline):
        for block in filter(None, (question.opening, *question.blocks)):
            with _kept_together(writer, with_next=True):
                _add_block(writer, block)
            if block.answer:
                _add_answer(writer, block.answer, "", INDENTS[block.depth])
        if question.solution_figure:
            writer.figure(question.solution_figure, INDENTS[0], "Sketch for the answer")
    return file_content(writer.document)


def solutions_file(booklet: Booklet) -> bytes:
    """Return the worked solutions as a .docx file."""
    outline = solutions_outline(booklet)
    writer = _start(outline, outline.cover.kind)
    _add_corrections(writer, outline)
    if any(not one.erratum for one in outline.corrections):
        writer.paragraph("Instruction", "The working below is as first written.")
    for question in _questions_under_headings(writer, outline):
        _add_question(writer, question)
        _add_solution(writer, question)
    return file_content(writer.document)


def _start(outline: Outline, left_fact: str) -> Writer:
    """Return a writer on a new document that holds the top of the first page."""
    cover, settings = outline.cover, outline.cover.settings
    writer = Writer(new_document(*map(xml_text, (cover.title, settings.institute, outline.footer))))
    if settings.logo:
        writer.picture(writer.paragraph("Centred"), settings.logo, "Logo", 50, 18)
    lines = {"Institute": settings.institute, "Centred": settings.address, "Title": cover.title}
    for style, text in lines.items():
        if text:
            writer.paragraph(style, text)
    if cover.course_code:
        writer.paragraph("Centred", f"Course code: {cover.course_code}")
    maximum = format_marks(cover.maximum)
    writer.paragraph("Facts", f"{left_fact}\t{cover.edition}\tMaximum marks: {maximum}")
    return writer


def _questions_under_headings(writer: Writer, outline: Outline) -> Iterator[OutlinedQuestion]:
    """Yield the questions, writing each section's heading before its first one."""
    for section in outline.sections:
        with _kept_together(writer, with_next=True):
            if section.name:
                writer.paragraph("Heading 1", section.name)
            writer.markdown(section.instructions, "Instruction", 0)
        yield from section.questions


@contextmanager
def _kept_together(writer: Writer, *, with_next: bool = False) -> Iterator[None]:
    """Keep all that is written inside the `with` block on one page."""
    start = len(writer.paragraphs)
    yield
    for paragraph in writer.paragraphs[start:]:
        paragraph.paragraph_format.keep_together = True
        if with_next or paragraph is not writer.paragraphs[-1]:
            paragraph.paragraph_format.keep_with_next = True


def _add_question(writer: Writer, question: OutlinedQuestion) -> None:
    with _kept_together(writer):
        for block in filter(None, (question.opening, *question.blocks)):
            _add_block(writer, block)


def _add_block(writer: Writer, block: Block) -> None:
    indent, start = INDENTS[block.depth], len(writer.paragraphs)
    if block.number:
        first = writer.paragraph(NUMBERED_STYLES[block.depth])
        writer.numbering.number_block(first, block.number, block.depth)
    else:
        writer.paragraph("Heading 2", block.lead)
        first = writer.paragraph("Question Text")
    if block.is_msq:
        writer.words(first, "[MSQ] ", "Strong")
    writer.markdown(block.text, "Question Text", indent, first)
    has_text = bool(block.text.strip())
    if block.figure and has_text:
        writer.figure(block.figure, indent, f"Figure for {block.number or 'the common data'}")
    # As in print, the prompt runs on from the text, unless a figure or a table stands between.
    last = writer.paragraphs[-1]
    runs_on = last is first or _is_running_text(last)
    if runs_on and has_text and block.prompt.strip():
        writer.words(last, " ")
    writer.markdown(block.prompt, "Question Text", indent, last if runs_on else None)
    if block.marks is not None:
        beside = next(filter(_is_running_text, reversed(writer.paragraphs[start:])), first)
        margin = "  ".join((f"[{marks_words(block.marks)}]", *(block.outcome_and_bloom or ())))
        writer.words(beside, "\t" + margin.replace(" ", "\xa0"), "Marks")
    if block.figure and not has_text:
        writer.figure(block.figure, indent, f"Figure for {block.number or 'the common data'}")
    if block.note:
        writer.words(writer.paragraph("Question Text", indent=indent), block.note, "Emphasis")
    options = []
    for option in filter(None, (*block.options, block.not_attempted)):
        options.append(writer.paragraph("Option"))
        writer.inline(options[-1], option.text)
        if option.figure:
            writer.picture(options[-1], option.figure, f"Option {option.letter}", 120, 50)
    if options:
        writer.numbering.letter_options(options, block.depth)


def _is_running_text(paragraph: Paragraph) -> bool:
    """Return whether a paragraph is a question's own text, and no list item, cell or figure."""
    return paragraph._p.style == "QuestionText" and not paragraph._p.xpath("w:pPr/w:numPr")


def _add_answer(writer: Writer, answer: Answer, number: str, indent: int) -> None:
    name = f"Answer {number}".strip()
    if answer.text:
        paragraph = writer.paragraph("Answer", indent=indent)
        writer.words(paragraph, name + ", as amended" * answer.amended + ": ", "Strong")
        writer.inline(paragraph, answer.text)
        if answer.follows_from:
            writer.words(
                paragraph, f"\u2003Follows through from {answer.follows_from}.", "Emphasis"
            )
        return
    if number:
        writer.words(writer.paragraph("Answer", indent=indent), name, "Strong")
    if answer.model_answer:
        writer.words(
            paragraph := writer.paragraph("Answer", indent=indent), "Model answer. ", "Strong"
        )
        writer.markdown(answer.model_answer, "Solution", indent, paragraph)
    for group in answer.marking_points:
        heading = writer.paragraph("Answer", indent=indent)
        heading.paragraph_format.keep_with_next = True
        writer.inline(heading, group.heading, bold=True)
        writer.words(heading, " (sketch)" * group.mention_sketch + f": {group.rule}")
        list_id = writer.numbering.new_list("bullet", "•", indent + 6)
        for point in group.points:
            paragraph = writer.paragraph("Solution")
            writer.numbering.add_to_list(paragraph, list_id, indent + 6)
            writer.inline(paragraph, point)


def _add_solution(writer: Writer, question: OutlinedQuestion) -> None:
    indent, asked = INDENTS[question.blocks[0].depth], question.asking_blocks
    answers = [(b, b.number if asked[1:] else "", b.answer) for b in asked if b.answer]
    for _, number, answer in answers:
        _add_answer(writer, answer, number, indent)
    if question.solution:
        writer.words(first := writer.paragraph("Solution", indent=indent), "Solution: ", "Strong")
        writer.markdown(question.solution, "Solution", indent, first)
    if question.solution_figure:
        writer.figure(question.solution_figure, indent, "Figure for the solution")
    if question.solution_after_figure:
        writer.markdown(question.solution_after_figure, "Solution", indent)
    for block, number, answer in answers:
        if answer.mistakes:
            what = ("options" if block.options else "values") + (number and f" of {number}")
            heading = writer.paragraph("Answer", indent=indent)
            heading.paragraph_format.keep_with_next = True
            writer.words(heading, f"Where the wrong {what} come from", "Emphasis")
        for mistake in answer.mistakes:
            writer.inline(writer.paragraph("Solution", f"{mistake.leads_to} ", indent), mistake.why)


def _add_key_table(writer: Writer, rows: Sequence[KeyRow]) -> None:
    keys = " ".join(row.key for row in rows)
    if legend := " ".join(words for sign, words in _KEY_LEGEND.items() if sign in keys):
        writer.paragraph("Instruction", legend)
    columns = {
        "Question": (22, [row.label for row in rows]),
        "Section": (52, [row.section for row in rows]),
        "Type": (18, [row.type for row in rows]),
        "Marks": (16, [format_marks(row.marks) for row in rows]),
        "Wrong": (18, [format_marks(-row.negative) for row in rows]),
        "Key": (44, [row.key + " *" * row.amended for row in rows]),
    }
    if len({row.section for row in rows}) < 2:
        del columns["Section"]
    table = writer.table([width for width, _ in columns.values()], 0)
    for paragraph, name in zip(writer.row(table, heading=True), columns, strict=True):
        writer.words(paragraph, name, "Strong")
    for cells in zip(*(cells for _, cells in columns.values()), strict=True):
        for paragraph, name, cell in zip(writer.row(table), columns, cells, strict=True):
            writer.words(paragraph, cell, "Strong" if name == "Key" else "")


def _add_corrections(writer: Writer, outline: Outline) -> None:
    if outline.corrections:
        writer.paragraph("Heading 2", outline.corrections_heading)
    for one in outline.corrections:
        change = "is dropped, and its marks are taken off the maximum"
        if one.now:
            change = (f"was {one.was}, " * bool(one.was) + f"now {one.now}").replace("-", "−")
        line = f"Q.{format_label(one.label)} {change} ({one.date}). {one.why}"
        if one.erratum:
            line = f"Q.{format_label(one.label)} Erratum ({one.date}): {one.why}."
        writer.paragraph("Instruction", line.strip())
