"""A few loose questions with their keys and solutions, for an author to look at."""

from collections.abc import Sequence
from pathlib import Path

from generators.papers.numbering import number_question
from generators.question import Question
from qbank.export.outline import OutlinedSection
from qbank.export.pdf.printing import Printer, fill
from qbank.export.question_outline import outline_question
from qbank.files import Batch


def write_preview(
    questions: Sequence[Question], path: Path, printer: Printer | None = None
) -> Path:
    """Write each question under its template's id. With no PDF engine the file is .html."""
    sections, number = [], 1
    for question in questions:
        outlined = outline_question(number_question(question, str(number)), with_answers=True)
        sections.append(OutlinedSection(f"{question.template} ({question.form})", "", (outlined,)))
        number += len(question.parts) if question.form == "linked" else 1
    page = fill("preview", style="questions", sections=sections)
    with Batch() as batch:
        return (printer or Printer()).write_page(batch, path, page)
