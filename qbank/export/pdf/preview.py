"""A few loose questions with their keys and solutions, for an author to look at."""

from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase

from generators.papers.numbering import relabelled
from generators.question import Question
from qbank.export import answers
from qbank.export.layout import Placed, blocks
from qbank.export.pdf.printing import fill, write_page
from qbank.files import Batch


def _numbered(question: Question, number: int) -> Question:
    if question.form == "linked":
        labels = [str(number + n) for n in range(len(question.parts))]
    elif len(question.parts) > 1:
        labels = [f"{number}{letter}" for letter in ascii_lowercase[: len(question.parts)]]
    else:
        labels = [str(number)]
    return relabelled(question, str(number), labels)


def write_preview(questions: Sequence[Question], path: Path) -> Path:
    """Each question is headed by its template's id. Without Pango the file is .html instead."""
    placed, number = [], 1
    for question in questions:
        numbered = _numbered(question, number)
        placed.append(Placed(numbered, blocks(numbered), f"{question.template} ({question.form})"))
        number += len(question.parts) if question.form == "linked" else 1
    page = fill("preview", style="questions", questions=placed, answers=answers)
    with Batch() as batch:
        return write_page(batch, path, page)
