"""What was read from a file of questions, kept beside the upload so that its pages open quickly."""

import json
from collections.abc import Iterable
from typing import Any
from zipfile import ZipFile

from generators.question import Paper, Question
from graders.errors import NotFound
from qbank.files import Batch
from qbank.jobs.authoring.read_question import ReadQuestions
from qbank.store import frozen
from qbank.web.base.transfers import Upload

Row = dict[str, Any]

_FILE = "read/preview.zip"  # In a folder, where no uploaded file can be.
_NEEDING_ATTENTION_FIRST = ("held", "left out", "new", "present")


def write_preview(upload: Upload, read: ReadQuestions, request: dict[str, str]) -> None:
    """Keep what was read. `request` holds the arguments with which to read the file again."""
    rows, images = [], dict[str, bytes]()
    with Batch() as batch, batch.file(upload.folder / _FILE) as path, ZipFile(path, "w") as archive:
        for at, one in enumerate(read.questions):
            about = {
                name: getattr(one, name) for name in ("number", "place", "status", "why", "id")
            }
            rows.append({**about, "at": at, "drawn": one.question is not None})
            if one.question:
                paper = frozen.encode_paper(Paper("A", (one.question,)))
                archive.writestr(f"{at}.items", paper.items)
                archive.writestr(f"{at}.text", paper.text)
                images.update(paper.images)
        for digest, image in images.items():
            archive.writestr(digest, image)
        summary = {"request": request, "how": read.read, "notes": read.notes, "questions": rows}
        archive.writestr("summary.json", json.dumps(summary))


def read_summary(upload: Upload) -> dict[str, Any]:
    if not (upload.folder / _FILE).is_file():
        raise NotFound("That file has not been read. Import it again.")
    with ZipFile(upload.folder / _FILE) as archive:
        summary: dict[str, Any] = json.loads(archive.read("summary.json"))
    return summary


def group_by_status(rows: list[Row]) -> dict[str, list[Row]]:
    groups = {
        status: [row for row in rows if row["status"] == status]
        for status in _NEEDING_ATTENTION_FIRST
    }
    return {status: group for status, group in groups.items() if group}


def read_drawn(upload: Upload, rows: Iterable[Row]) -> dict[int, Question]:
    """Return the question of each row that has one, by the row's `at`."""
    with ZipFile(upload.folder / _FILE) as archive:

        def image(digest: str) -> str:
            return str(frozen.unpack(archive.read(digest)))

        def question(at: int) -> Question:
            items = frozen.decode_items(archive.read(f"{at}.items"))
            return frozen.decode_paper("A", items, archive.read(f"{at}.text"), image).questions[0]

        return {row["at"]: question(row["at"]) for row in rows if row["drawn"]}
