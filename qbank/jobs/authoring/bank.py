"""Finding templates in the bank, and starting a new one."""

from dataclasses import dataclass
from pathlib import Path

from generators.templates.bank import ID, load_bank
from generators.templates.index_entry import Entry, subject_named
from generators.templates.yaml_files import DATA, read_text
from graders.errors import Conflict, Invalid, NotFound, QbankError, did_you_mean, mention
from qbank.store.template_tallies import observed_facility
from qbank.workspace import OWN_BANK, Workspace, public_function


@dataclass(frozen=True)
class ListedTemplate:
    """`facility` is the share that were right of the `attempts` at it in the store."""

    id: str
    title: str
    subject: str
    topic: str
    forms: tuple[str, ...]
    figure: bool
    difficulty: str
    exams: tuple[str, ...]
    facility: float | None
    attempts: int
    level: str = ""


def _require_known(what: str, wanted: str, known: set[str]) -> None:
    if wanted not in known:
        hint = did_you_mean(wanted, known) or " `qbank list --coverage` shows what there is."
        raise NotFound(f"The bank has no {what} '{wanted}'.{hint}", field=what)


def _names(entry: Entry, what: str) -> set[str]:
    names = {
        "subject": [entry.subject],
        "topic": [entry.topic, f"{entry.subject}.{entry.topic}"],
        "exam": entry.exams,
        "level": [entry.level],
        "form": entry.forms,
    }
    return {name.casefold() for name in names[what]}


def find_templates(
    workspace: Workspace,
    *,
    subject: str | None = None,
    topic: str | None = None,
    exam: str | None = None,
    search: str | None = None,
    level: str | None = None,
    form: str | None = None,
) -> tuple[ListedTemplate, ...]:
    """Return templates in order of id. Every word of `search` must be in the id or the title."""
    entries = list(workspace.load_bank().entries.values())
    subject = subject and subject_named(subject)
    filters = {"subject": subject, "topic": topic, "exam": exam, "level": level, "form": form}
    for what, wanted in filters.items():
        if wanted:
            known = {name for entry in entries for name in _names(entry, what)}
            _require_known(what, wanted.casefold(), known)
            entries = [entry for entry in entries if wanted.casefold() in _names(entry, what)]
    words, observed = (search or "").casefold().split(), observed_facility(workspace.address)
    return tuple(
        ListedTemplate(
            *(e.id, e.title, e.subject, e.topic, e.forms, e.figure, e.difficulty, e.exams),
            facility=observed.get(e.id, (None, 0))[0],
            attempts=observed.get(e.id, (None, 0))[1],
            level=e.level,
        )
        for e in entries
        if all(word in f"{e.id} {e.title}".casefold() for word in words)
    )


list_templates = public_function(find_templates, "list_templates", "db", "bank")


def start_template(
    workspace: Workspace,
    template_id: str,
    *,
    like: str | None = None,
) -> Path:
    """Write a working template to edit into the first folder of `bank`, or into questions/.

    It is a copy of the template `like`, or else a short one that needs no Python.
    """
    if not ID.fullmatch(template_id):
        raise Invalid(
            f"'{template_id[:80]}' is not an id. Write subject.topic.name, with no spaces, "
            "such as strength.axial.my-bar."
        )
    folders = workspace.banks or [workspace.folder / OWN_BANK]
    known = load_bank(folder for folder in folders if folder.is_dir())
    if template_id in known.paths:
        raise Conflict(f"{known.paths[template_id]} has that id already. Choose another name.")
    source = known.template(like).source if like else read_text(DATA / "starter.yaml")
    path = folders[0].joinpath(*f"{template_id}.yaml".split(".", 2))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(source)
    except OSError as error:
        raise QbankError(
            f"{path}: cannot be written ({error.strerror}). "
            f"Give another folder with {mention('bank')}.",
            field="bank",
        ) from error
    return path


new_template = public_function(start_template, "new_template", "bank")
