"""A PDF of imported questions with their keys, for the teacher to check against the original."""

from pathlib import Path

from generators.importing.typed_text import from_typed
from generators.papers.numbering import number_question
from qbank.export.outline import OutlinedSection
from qbank.export.pdf.printing import Printer, fill
from qbank.export.question_outline import outline_question
from qbank.files import Batch, safe_name
from qbank.jobs.authoring.read_question import ReadQuestion, ReadQuestions
from qbank.workspace import Workspace

_TITLES = {
    "left out": "Left out",
    "held": "Questions that lost something",
    "new": "New questions",
    "present": "In the bank already",
}


def write_import_preview(
    workspace: Workspace, read: ReadQuestions, name: str, most: int
) -> tuple[Path, tuple[str, ...]]:
    """Print up to `most` questions, those with faults first. Return the file and any notes."""
    order = list(_TITLES)
    shown = sorted(read.questions, key=lambda question: order.index(question.status))[:most]
    sections = []
    for n, question in enumerate(shown):
        is_first = not n or shown[n - 1].status != question.status
        sections.append(_section(question, _TITLES[question.status] if is_first else ""))
    printer = Printer(workspace.load_settings().engine)
    path = workspace.output_folder("imports") / f"{safe_name(name)}-preview.pdf"
    with Batch() as batch:
        page = fill("preview", style="questions", footer=f"Preview of {name}", sections=sections)
        path = printer.write_page(batch, path, page)
    notes = () if printer.makes_pdf else printer.notes
    if len(shown) < len(read.questions):
        notes += (f"The preview shows {len(shown):,} of the {len(read.questions):,} questions.",)
    return path, notes


def _section(read: ReadQuestion, title: str) -> OutlinedSection:
    remark = from_typed(read.sentence.replace("$", "\\$")) if read.why else ""
    if not read.question:
        return OutlinedSection(title, remark, ())
    # Only digits can number a question here. Its full place is in the remark, if it has one.
    digits = "".join(filter(str.isdigit, read.number.rpartition(":")[2].partition("/")[0]))
    outlined = outline_question(number_question(read.question, digits or "1"), with_answers=True)
    return OutlinedSection(title, remark, (outlined,))
