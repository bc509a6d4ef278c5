"""Turn a teacher's spreadsheet of fixed questions into templates in their own bank."""

import hashlib
import os
import re
import tempfile
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

import yaml

from generators.importing.question_rows import QuestionRow, read_questions
from generators.importing.typed_text import from_typed
from generators.questions.draw import draw
from generators.templates.bank import load_bank
from generators.templates.loading import MAX_IMAGE_BYTES, load_template
from generators.templates.yaml_files import read_yaml
from generators.typeset import typeset_faults
from graders.errors import QbankError
from graders.keys import spell
from graders.tables.headings import short
from qbank.files import Batch, safe_name
from qbank.jobs.authoring.bank import OWN_BANK
from qbank.workspace import Workspace, public_function

_DIFFICULTIES = {"moderate": "medium", "average": "medium", "difficult": "hard", "tough": "hard"}
_TAG = 8  # hexadecimal digits that end a template's name, and tell its question from any other


@dataclass(frozen=True)
class ImportedQuestions:
    """`added` and `present` are template ids. `left_out` names each other row, with the cause."""

    bank: Path
    read: str
    added: tuple[str, ...]
    present: tuple[str, ...]
    left_out: tuple[str, ...]
    notes: tuple[str, ...]


def add_questions(
    workspace: Workspace,
    file: str | Path,
    *,
    bank: str | Path = OWN_BANK,
    subject: str | None = None,
    topic: str | None = None,
    worksheet: str | None = None,
) -> ImportedQuestions:
    """Write a template into the folder `bank` for each sound row. No file is ever overwritten.

    `subject` and `topic` are for the rows that give none.
    """
    file, bank = workspace.folder / file, workspace.folder / bank
    sheet = read_questions(file, worksheet=worksheet)
    paths = load_bank([bank] if bank.exists() else []).paths
    known = {name[-_TAG:]: (name, path) for name, path in paths.items()}
    added: list[str] = []
    present: list[str] = []
    faults, seen = list(sheet.faults), dict[str, str]()
    with Batch() as batch, tempfile.TemporaryDirectory() as scratch:
        for row in sheet.rows:
            try:
                picture = _picture(file.parent, row.image) if row.image else b""
                stem = _stem(row, picture)
                if (first := seen.get(stem)) is not None:
                    raise QbankError(f"It repeats the question of {first}. Delete one.")
                fields = _fields(row, stem, picture)
                source = yaml.dump(fields, Dumper=_Dumper, allow_unicode=True, sort_keys=False)
                _try_out(Path(scratch), source, fields, picture)
                seen[stem] = row.place.rpartition(", ")[2]
                if stem[-_TAG:] in known:
                    name, path = known[stem[-_TAG:]]
                    _require_same(path, fields)
                    present.append(name)
                    continue
                folders = (
                    _slug(row.subject or subject or "") or "own",
                    _slug(row.topic or topic or file.stem) or "general",
                )
                path = bank.joinpath(*folders, f"{stem}.yaml")
                image = path.with_name(fields["image"]) if picture else None
                if os.path.lexists(path) or (image and _holds_other(image, picture)):
                    raise QbankError(f"{image or path} is in the way. Move it.")
            except QbankError as error:
                faults.append(f"{row.place}: {error}")
                continue
            batch.write(path, source)
            if image and not image.exists():
                batch.write(image, picture)
            added.append(".".join((*folders, stem)))
    faults.sort(key=lambda fault: int(re.findall(r"\d+", fault[len(file.name) :])[0]))
    if not added and not present:
        more = f"\nand {len(faults) - 20:,} more rows." * (len(faults) > 20)
        raise QbankError("No question was imported.\n" + "\n".join(faults[:20]) + more)
    return ImportedQuestions(bank, sheet.how, (*added,), (*present,), (*faults,), sheet.notes)


import_questions = public_function(add_questions, "import_questions")


class _Dumper(yaml.SafeDumper):
    """Writes paragraphs as a block, which a teacher can edit."""

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def _slug(text: str, words: int = 8) -> str:
    """Part of an id, and a name that any system allows a file."""
    letters = (c if unicodedata.category(c)[0] in "LNM" else " " for c in text[:200].casefold())
    slug = "-".join("".join(letters).split()[:words])[:40].strip("-")
    return slug and safe_name(slug)


def _stem(row: QuestionRow, picture: bytes) -> str:
    """The same for the same question, wherever its row moves and whatever its key becomes."""
    question = "\0".join(" ".join(text.split()) for text in (row.text, *sorted(row.options)))
    tag = hashlib.sha256(question.encode() + picture).hexdigest()[:_TAG]
    return f"{_slug(row.text, 5) or 'question'}-{tag}"


def _picture(folder: Path, name: str) -> bytes:
    """Only from the spreadsheet's own folder, since teachers swap spreadsheets."""
    missing = QbankError(
        f'The image "{short(name)}" is not a file in the spreadsheet\'s folder, or below it. '
        "Copy it there, and give its name."
    )
    try:
        path = (folder / name.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder.resolve()) or not path.is_file():
            raise missing
        with path.open("rb") as file:
            picture = file.read(MAX_IMAGE_BYTES + 1)
    except (OSError, ValueError, RuntimeError) as error:
        raise missing from error
    if len(picture) > MAX_IMAGE_BYTES:
        raise QbankError(f"{short(name)} is over {MAX_IMAGE_BYTES // 10**6} MB. Save it smaller.")
    if not picture.startswith((b"\x89PNG", b"\xff\xd8")):
        raise QbankError(f"{short(name)} is not a PNG or JPEG picture. Save it as one.")
    return picture


def _holds_other(path: Path, content: bytes) -> bool:
    return os.path.lexists(path) and not (path.is_file() and path.read_bytes() == content)


def _printable(typed: str, field: str) -> str:
    markdown = from_typed(typed)
    if faults := typeset_faults(markdown):
        raise QbankError(f"The {field} cannot be printed: {faults[0]}. Retype it.")
    return markdown


def _fields(row: QuestionRow, stem: str, picture: bytes) -> dict[str, Any]:
    difficulty = _DIFFICULTIES.get(row.difficulty.lower(), row.difficulty.lower())
    if difficulty not in ("", "easy", "medium", "hard"):
        raise QbankError(
            f'"{short(row.difficulty)}" is not a difficulty. Use easy, medium or hard.'
        )
    if row.marks and (row.marks * 4 % 1 or row.marks > 100):
        raise QbankError("Marks go in steps of 0.25, up to 100. Round them.")
    words = " ".join((row.title or row.text).split())
    fields = {
        "title": words if len(words) <= 70 else words[:68].rsplit(" ", 1)[0] + "…",
        "difficulty": difficulty,
        "marks": row.marks and (float(row.marks) if row.marks % 1 else int(row.marks)),
        "literal": True,
        "text": _printable(row.text, "text"),
        "image": picture and stem + (".png" if picture.startswith(b"\x89") else ".jpg"),
        "form": row.type.lower(),
        "options": [_printable(" ".join(option.split()), "option") for option in row.options],
        "key": spell(row.key),
        "unit": row.unit if row.type == "NAT" else "",
        "solution": _printable(row.solution, "solution"),
    }
    return {name: value for name, value in fields.items() if value}


def _try_out(scratch: Path, source: str, fields: dict[str, Any], picture: bytes) -> None:
    """Loads and draws the template, so that the bank never gains one that fails on exam eve."""
    path = scratch / "question.yaml"
    path.write_bytes(source.encode())
    if picture:
        (scratch / fields["image"]).write_bytes(picture)
    try:
        template = load_template(path, "own.own.question")
        draw(template, fields["form"], Random(0))
    except QbankError as error:
        cause = str(error).replace(f"{path}: ", "").replace("own.own.question: ", "")
        raise QbankError(cause.replace(fields.get("image", "\0"), "The image")) from error


def _require_same(path: Path, fields: dict[str, Any]) -> None:
    stored = read_yaml(path)
    if changed := [name for name in fields if str(stored.get(name)) != str(fields[name])]:
        raise QbankError(
            f"{path} has this question with another {' and '.join(changed)}, and was kept. "
            "Edit that file, or delete it and import again."
        )
