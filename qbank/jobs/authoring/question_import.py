"""Turn a teacher's file of fixed questions into templates in their own bank.

`read_questions` gives values and writes nothing, so that a front can show them first.
`save_questions` writes them. `add_questions` does both.
"""

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from generators.importing.draft import Draft
from generators.importing.names import find_subject, find_topic
from generators.importing.new_template import TAG_LENGTH, NewTemplate, build_template, slug
from generators.importing.question_file import read_question_file
from generators.templates.bank import SHIPPED, load_bank
from generators.templates.yaml_files import read_yaml
from graders.commas import split_commas
from graders.errors import Conflict, Invalid, NotFound, QbankError, mention
from graders.plural import counted
from graders.tables.headings import listed
from qbank.files import Batch, safe_name
from qbank.jobs.authoring.read_question import ReadQuestion, ReadQuestions, Status
from qbank.workers import Progress, in_order
from qbank.workspace import OWN_BANK, Workspace, public_function

_MIN_QUESTIONS_PER_WORKER = 1_000  # Below this, starting a process costs more than it saves.
_QUESTIONS_PER_TASK = 50
_DESCRIPTIONS = ("title", "exams", "source", "year", "image_widths")


@dataclass(frozen=True)
class ImportedQuestions:
    """What an import did. `added` and `present` are template ids.

    `left_out` names each question that cannot be imported, and `held` each that lost something and
    was not accepted, with the cause. `preview` is the PDF of what was read, if one was asked for.
    """

    bank: Path
    read: str
    added: tuple[str, ...]
    present: tuple[str, ...]
    left_out: tuple[str, ...]
    notes: tuple[str, ...]
    held: tuple[str, ...] = ()
    preview: Path | None = None


def add_questions(
    workspace: Workspace,
    file: str | Path,
    *,
    bank: str | Path = OWN_BANK,
    subject: str | None = None,
    topic: str | None = None,
    worksheet: str | Sequence[str] | None = None,
    key: str | Path | None = None,
    accept: str | Collection[str] = (),
    preview: int = 0,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> ImportedQuestions:
    """Write a template into the folder `bank` for each sound question. Nothing is overwritten.

    `subject` and `topic` are for questions that give none, and `key` is a separate file of keys.
    `accept` has the numbers of questions to add although they lost something, or is "all".
    Up to `preview` questions are also printed to a PDF. See docs/importing.md.
    """
    read = read_questions(
        workspace,
        file,
        bank=bank,
        subject=subject,
        topic=topic,
        worksheet=worksheet,
        key=key,
        jobs=jobs,
        progress=progress,
    )
    if all(question.status == "left out" for question in read.questions):
        faults = [question.sentence for question in read.questions]
        more = f"\nand {len(faults) - 20:,} more." * (len(faults) > 20)
        raise Invalid("No question was imported.\n" + "\n".join(faults[:20]) + more, field="file")
    imported = save_questions(workspace, read, accept=accept, progress=progress)
    if not preview:
        return imported
    from qbank.jobs.authoring.import_preview import write_import_preview

    printed, notes = write_import_preview(workspace, read, Path(file).stem, preview)
    return replace(imported, preview=printed, notes=(*imported.notes, *notes))


import_questions = public_function(add_questions, "import_questions", "out", "engine")


def read_questions(
    workspace: Workspace,
    file: str | Path,
    *,
    bank: str | Path = OWN_BANK,
    subject: str | None = None,
    topic: str | None = None,
    worksheet: str | Sequence[str] | None = None,
    key: str | Path | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> ReadQuestions:
    """Return each question of a file as it would be saved in `bank`. Nothing is written."""
    file, bank = workspace.folder / file, workspace.folder / bank
    found = read_question_file(
        file, worksheet=worksheet, key=workspace.folder / key if key else None
    )
    paths = load_bank([bank] if bank.exists() else []).paths
    known = {name[-TAG_LENGTH:]: (name, path) for name, path in paths.items()}
    folders = _Folders(subject or "", topic or "", file.stem)
    drafts, size = found.drafts, _QUESTIONS_PER_TASK
    tasks = [drafts[start : start + size] for start in range(0, len(drafts), size)]
    per_worker = _MIN_QUESTIONS_PER_WORKER // size
    built = in_order(
        _build,
        tasks,
        len(tasks),
        stage="Reading",
        jobs=jobs,
        per_worker=per_worker,
        progress=progress,
    )
    questions: list[ReadQuestion] = []
    seen: dict[str, tuple[Draft, NewTemplate]] = {}
    for draft, template in zip(drafts, (each for task in built for each in task), strict=True):
        try:
            if isinstance(template, str):
                raise Invalid(template)
            first = seen.setdefault(template.name, (draft, template))[0]
            if first is not draft:
                earlier = first.place.removeprefix(f"{file.name}, ")
                raise Conflict(f"It repeats the question of {earlier}. Delete one.")
            questions.append(_placed(draft, template, bank, folders.of(draft), known))
        except QbankError as error:
            questions.append(ReadQuestion(draft.number, draft.place, "left out", (str(error),)))
    return ReadQuestions(
        bank, found.how, tuple(questions), (*found.notes, *_notes(drafts, questions))
    )


def save_questions(
    workspace: Workspace,
    read: ReadQuestions,
    *,
    accept: str | Collection[str] = (),
    progress: Progress | None = None,
) -> ImportedQuestions:
    """Write the new questions, and the held ones whose numbers are in `accept` (or "all")."""
    given = [accept] if isinstance(accept, str) else accept
    numbers = set(split_commas(map(str, given)))
    if unknown := sorted(numbers - {"all"} - {question.number for question in read.questions}):
        raise NotFound(
            f"The file has no question {unknown[0]}. Give {mention('accept')} the numbers of "
            "questions that were held back, or all.",
            field="accept",
        )
    by_status: dict[Status, list[ReadQuestion]] = {
        "new": [],
        "held": [],
        "present": [],
        "left out": [],
    }
    for question in read.questions:
        is_accepted = question.status == "held" and numbers & {"all", question.number}
        status = "new" if is_accepted else question.status
        # Somebody may have saved the same file since it was read.
        if status == "new" and os.path.lexists(read.bank / next(iter(question.files))):
            status = "present"
        by_status[status].append(question)
    with Batch() as batch:
        for done, question in enumerate(by_status["new"], 1):
            for name, content in question.files.items():
                if not (read.bank / name).exists():
                    batch.write(read.bank / name, content)
            if progress:
                progress("Saving", done, len(by_status["new"]))
    return ImportedQuestions(
        read.bank,
        read.read,
        added=tuple(question.id for question in by_status["new"]),
        present=tuple(question.id for question in by_status["present"]),
        left_out=tuple(question.sentence for question in by_status["left out"]),
        notes=read.notes,
        held=tuple(question.sentence for question in by_status["held"]),
    )


def _draw_svg(markup: str) -> tuple[bytes, float]:
    from qbank.export.word.pictures import picture_of

    picture = picture_of(markup)
    return picture.content, picture.width


def _build(drafts: list[Draft]) -> list[NewTemplate | str]:
    """Return each draft's template, or the reason why it has none."""
    built: list[NewTemplate | str] = []
    for draft in drafts:
        try:
            built.append(build_template(draft, _draw_svg))
        except QbankError as error:
            built.append(str(error))
    return built


class _Folders:
    """Chooses the subject's and the topic's folder, using the shipped bank's names if they fit."""

    def __init__(self, subject: str, topic: str, file_name: str) -> None:
        self._subject, self._topic, self._file_name = subject, topic, file_name
        self._chosen: dict[tuple[str, str], tuple[str, str]] = {}

    def of(self, draft: Draft) -> tuple[str, str]:
        subject = draft.details.get("subject") or self._subject
        topic = draft.details.get("topic") or self._topic
        if (subject, topic) not in self._chosen:
            shipped = find_subject(subject)
            topics = sorted(path.name for path in (SHIPPED / shipped).iterdir()) if shipped else []
            name = topic or self._file_name
            own = (
                find_topic(name, topics) or find_topic(subject, topics) * (not topic) or slug(name)
            )
            folders = shipped or slug(subject) or "own", own or "general"
            self._chosen[subject, topic] = safe_name(folders[0]), safe_name(folders[1])
        return self._chosen[subject, topic]


def _placed(
    draft: Draft,
    template: NewTemplate,
    bank: Path,
    folders: tuple[str, str],
    known: Mapping[str, tuple[str, Path]],
) -> ReadQuestion:
    """Return a question with its place in the bank, or as present if the bank has it already."""
    if stored := known.get(template.name[-TAG_LENGTH:]):
        if not template.losses:  # One that lost something was accepted, and may have been mended.
            _require_same(stored[1], template.fields)
        question = replace(template.question, template=stored[0])
        return ReadQuestion(draft.number, draft.place, "present", (), stored[0], question)
    files = {"/".join((*folders, name)): content for name, content in template.files.items()}
    for name, content in files.items():
        path = bank / name
        if os.path.lexists(path) and not (path.is_file() and path.read_bytes() == content):
            raise Conflict(f"{path} is in the way. Move it.")
    id_ = ".".join((*folders, template.name))
    status: Status = "held" if template.losses else "new"
    question = replace(template.question, template=id_)
    return ReadQuestion(draft.number, draft.place, status, template.losses, id_, question, files)


def _require_same(path: Path, fields: Mapping[str, Any]) -> None:
    stored = read_yaml(path)
    compared = (name for name in fields if name not in (*_DESCRIPTIONS, "points"))
    if changed := [name for name in compared if str(stored.get(name)) != str(fields[name])]:
        raise Conflict(
            f"{path} has this question with another {' and '.join(changed)}, and was kept. "
            "Edit that file, or delete it and import again."
        )


def _notes(drafts: Sequence[Draft], questions: Sequence[ReadQuestion]) -> list[str]:
    """Return warnings about lost negative marks, and subjects that no pattern draws from."""
    notes = []
    if any(draft.details.get("negative", "").strip("0.-− ") for draft in drafts):
        notes.append("Negative marks were not kept: each test's pattern or blueprint sets them.")
    new = [question.id.partition(".")[0] for question in questions if question.files]
    if outside := [subject for subject in new if not (SHIPPED / subject).is_dir()]:
        notes.append(
            f"A mock exam will not draw the {counted(len(outside), 'question')} under "
            f"{listed(sorted(set(outside)))}. It draws from subjects such as Strength of materials."
        )
    return notes
