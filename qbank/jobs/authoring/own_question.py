"""Trying out, saving and deleting a question that a teacher writes or changes in a form."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from hashlib import sha256
from io import BytesIO
from itertools import count
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from generators.checking.checks import check_template
from generators.importing.names import find_subject, find_topic
from generators.importing.new_template import slug
from generators.question import Question
from generators.questions.draw import draw
from generators.templates.bank import Bank
from generators.templates.loading import MAX_IMAGE_BYTES, load_template
from generators.templates.template import Template
from generators.templates.yaml_files import read_text
from graders.errors import Conflict, Invalid, QbankError
from qbank.files import Batch, folded, safe_name
from qbank.jobs.authoring.check import DRAWS
from qbank.jobs.authoring.question_form import QuestionForm, to_source
from qbank.jobs.versions import check_unchanged, version_of
from qbank.pictures import read_picture
from qbank.workspace import Workspace

PREVIEW_DRAWS = 12
_PICTURE_PIXELS = (1600, 1600)
_TRIAL_ID = "own.own.question"

# The field of the form that each field of a template comes from. The first match counts.
_FORM_FIELDS = (
    (r"ask\.answer\.slips", "mistakes"),
    (r"ask\.answer\.prompt", "prompt"),
    (r"ask\.answer\.decimals", "decimals"),
    (r"ask\.answer\.unit|unit", "unit"),
    (r"ask\.answer|let\.answer", "formula"),
    (r"givens", "givens"),
    (r"options|key", "options"),
    (r"image", "picture"),
    *((name, name) for name in ("text", "solution", "title", "marks", "level", "difficulty")),
)
_ALWAYS_SHOWN = ("picture", "text", "solution", "title", "marks", "level", "difficulty")


@dataclass(frozen=True)
class Trial:
    """What `check` finds, by the form's fields, and a `question` drawn if one can be."""

    question: Question | None = None
    faults: dict[str, str] = field(default_factory=dict)
    advice: dict[str, str] = field(default_factory=dict)


def prepare_picture(content: bytes) -> bytes:
    """Return an uploaded picture upright, and small enough for a template."""
    picture = read_picture(content, field="picture")
    picture.thumbnail(_PICTURE_PIXELS)
    picture.save(saved := BytesIO(), "PNG")
    if saved.tell() > MAX_IMAGE_BYTES // 4:
        picture.save(saved := BytesIO(), "JPEG", quality=85)
    return saved.getvalue()


def _template_files(
    form: QuestionForm, picture: bytes | None, base: Template | None
) -> tuple[str, dict[str, bytes]]:
    """Return a template's YAML and its pictures. A `picture` of None keeps that of `base`."""
    pictures, image = {}, ""
    if base:
        fields = base.fields
        image = (fields.image or "") if picture is None else ""
        for name in filter(None, (image, fields.solution_image, *fields.option_images)):
            pictures[name] = (base.path.parent / name).read_bytes()
    if picture:
        suffix = ".png" if picture.startswith(b"\x89PNG") else ".jpg"
        image = f"picture-{sha256(picture).hexdigest()[:12]}{suffix}"
        pictures[image] = picture
    return to_source(form, image), pictures


def _by_form_field(findings: Iterable[str], form: QuestionForm, path: Path) -> dict[str, str]:
    placed: dict[str, str] = {}
    for finding in findings:
        text = finding.replace(f"{path}: ", "").replace(f"{_TRIAL_ID}: ", "")
        place, _, cause = text.partition(": ")
        name = next((own for start, own in _FORM_FIELDS if re.match(rf"({start})\b", place)), "")
        if name == "options" and form.kind == "range":
            name = "low"
        if not name or (form.kind == "template" and name not in _ALWAYS_SHOWN):
            name, cause = "rest" if form.rest else "", text
        elif name == "givens" and "." in place:
            cause = f"{place.split('.')[1]}: {cause}"
        elif number := re.search(r"(slips|options)\[(\d+)\]", place):
            cause = f"Number {number[2]}: {cause}"
        cause = cause or text
        placed.setdefault(
            name, cause if name in ("givens", "rest") else cause[:1].upper() + cause[1:]
        )
    return placed


def try_question(
    form: QuestionForm,
    *,
    picture: bytes | None = None,
    base: Template | None = None,
    draws: int = PREVIEW_DRAWS,
    seed: int = 0,
) -> Trial:
    """Check a question and draw it once, without saving anything.

    `base` is the template that is being changed or copied. A `picture` of b"" takes its one away.
    """
    try:
        source, pictures = _template_files(form, picture, base)
    except Invalid as error:
        return Trial(faults={error.field: error.message})
    with TemporaryDirectory() as scratch:
        path, question = Path(scratch, "question.yaml"), None
        for name, content in {**pictures, path.name: source.encode()}.items():
            path.with_name(Path(name).name).write_bytes(content)
        checked = check_template(path, _TRIAL_ID, draws)
        with suppress(QbankError):
            template = load_template(path, _TRIAL_ID)
            question = draw(template, template.entry.forms[0], Random(seed))
    advice = _by_form_field(checked.advice, form, path)
    # The form itself offers no worked examples, and a level is optional there.
    advice = {name: text for name, text in advice.items() if name not in ("", "rest", "level")}
    return Trial(question, _by_form_field(checked.faults, form, path), advice)


def _folders(bank: Bank, form: QuestionForm) -> tuple[str, str]:
    """Return the subject's and the topic's ids, which are the bank's own where the words fit."""
    places = {tuple(name.split(".")[:2]) for name in bank.paths}
    known = form.subject in {subject for subject, _ in places}
    subject = form.subject if known else find_subject(form.subject) or slug(form.subject)
    if not subject:
        raise Invalid("Choose a subject.", field="subject")
    topics = sorted(topic for own, topic in places if own == subject)
    topic = form.topic if form.topic in topics else find_topic(form.topic, topics)
    return safe_name(subject), safe_name(topic or slug(form.topic) or "general")


def _require_own(bank: Bank, template_id: str, version: str | None) -> Path:
    if template_id not in bank.own:
        raise Conflict("Only your own questions can be changed, and this is not one, or no longer.")
    check_unchanged(version, version_of(read_text(bank.paths[template_id])), "this question")
    return bank.paths[template_id]


def save_question(
    workspace: Workspace,
    form: QuestionForm,
    *,
    picture: bytes | None = None,
    like: str | None = None,
    changing: str | None = None,
    version: str | None = None,
) -> str:
    """Put a question in the user's own bank if it passes `check`, and return its id.

    The question is new, or a copy of the template `like`, or takes the place of `changing`, whose
    source must still be of this `version`. Tests that were drawn from it keep their questions.
    """
    bank = workspace.load_bank()
    subject, topic = _folders(bank, form)
    base = bank.template(base_id) if (base_id := changing or like) else None
    for name, fault in try_question(form, picture=picture, base=base, draws=DRAWS).faults.items():
        raise Invalid(fault, field=name)
    source, pictures = _template_files(form, picture, base)
    with workspace.open_store(write=True) as store, Batch() as batch:
        store.take_turn("/own questions", "the bank of your own questions")
        bank = workspace.load_bank()
        old = _require_own(bank, changing, version) if changing else None
        if old and changing and changing.startswith(f"{subject}.{topic}."):
            template_id, path = changing, old
        else:
            stem = old.stem if old else safe_name(slug(form.title or form.text, 6) or "question")
            taken = set(map(folded, bank.paths))
            ids = (f"{subject}.{topic}.{stem}" + f"-{n}" * (n > 1) for n in count(1))
            template_id = next(name for name in ids if folded(name) not in taken)
            path = workspace.own_bank.joinpath(*f"{template_id}.yaml".split(".", 2))
            if old:
                batch.remove(old)
        for name, content in pictures.items():
            file = path.with_name(Path(name).name)
            if not file.exists():
                batch.write(file, content)
            elif file.read_bytes() != content:
                raise Conflict(f"That topic has another picture called {name}.", field="topic")
        batch.write(path, source)
    return template_id


def delete_question(workspace: Workspace, template_id: str, *, version: str | None = None) -> None:
    """Delete one of the user's own templates. Its pictures stay, as a copy may share them."""
    with workspace.open_store(write=True) as store, Batch() as batch:
        store.take_turn("/own questions", "the bank of your own questions")
        batch.remove(_require_own(workspace.load_bank(), template_id, version))
