"""paper-A.docx, key-A.docx and solutions-A.docx, for every set of a test."""

from itertools import count
from pathlib import Path

from qbank.export.booklet import Booklet
from qbank.export.request import ExportRequest, Written
from qbank.export.word.documents import key_file, paper_file, solutions_file
from qbank.export.word.styles import was_edited
from qbank.files import Batch, safe_names
from qbank.workers import in_order

_NOTE = (
    "Grading uses the stored key, whatever you change in Word. "
    "Keep the questions and options in their order."
)


def word_files(booklet: Booklet) -> dict[str, bytes]:
    """Return one set's three files, by the first word of their names."""
    makers = {"paper": paper_file, "key": key_file, "solutions": solutions_file}
    return {stem: make(booklet) for stem, make in makers.items()}


def _keep_copy(batch: Batch, path: Path) -> Path:
    """Copy a file that a teacher has edited to a name that no export will overwrite."""
    names = (f"edited-{n}-{path.name}" if n > 1 else f"edited-{path.name}" for n in count(1))
    free = next(copy for copy in map(path.with_name, names) if not copy.exists())
    return batch.write(free, path.read_bytes())


def write(request: ExportRequest) -> Written:
    """Write the Word files of every set."""
    sets = request.test.sets
    made = in_order(
        word_files,
        request.booklets(),
        len(sets),
        stage="Writing Word files",
        jobs=request.jobs,
        per_worker=2,
        progress=request.progress,
    )
    files, notes = [], [_NOTE]
    for name, contents in zip(safe_names(sets).values(), made, strict=True):
        for stem, content in contents.items():
            path = request.folder / f"{stem}-{name}.docx"
            if was_edited(path):
                copy = _keep_copy(request.batch, path)
                notes.append(f"{path.name} had been edited. That copy is kept as {copy.name}.")
            files.append(request.batch.write(path, content))
    return Written(tuple(files), tuple(notes))
