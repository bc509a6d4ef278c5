"""The bank as pages see it, and the words in which they name its parts."""

from flask import current_app, g

from generators.templates.index_entry import Entry
from qbank.jobs.authoring.catalogue import Catalogue, name_in_words
from qbank.jobs.authoring.collecting import read_collected
from qbank.web.base.context import signed_in, workspace

FORMS = {
    "mcq": "Multiple choice",
    "msq": "Multiple select",
    "nat": "Numerical answer",
    "match": "Match the lists",
    "coded": "Coded statements",
    "assertion": "Assertion and reason",
    "linked": "Linked pair",
    "long": "Long answer",
    "written": "Written answer",
}
LEVELS = {"recall": "Recall", "direct": "Direct", "multi-step": "Multi-step", "insight": "Insight"}
DIFFICULTIES = {"easy": "Easy", "medium": "Medium", "hard": "Hard"}
EXAMS = {"gate": "GATE", "ese": "ESE", "rpsc": "RPSC", "ssc": "SSC JE", "diploma": "Diploma"}


def catalogue() -> Catalogue:
    if "catalogue" not in g:
        g.catalogue = current_app.extensions["catalogue"].current()
    found: Catalogue = g.catalogue
    return found


def collected() -> list[Entry]:
    """Return the questions that the visitor has collected, without any deleted since."""
    entries = catalogue().entries
    ids = read_collected(workspace(), signed_in().account_id)
    return [entries[name] for name in ids if name in entries]


def place_in_words(template_id: str) -> str:
    """Return a template's subject and topic, as in "Heat transfer · Fins"."""
    return " · ".join(map(name_in_words, template_id.split(".")[:2]))


def subject_options() -> list[tuple[str, str]]:
    return [(subject, name_in_words(subject)) for subject in catalogue().subjects]


def topic_options(subject: str) -> list[tuple[str, str]]:
    """Return each topic of a subject as subject.topic, with its name and size."""
    return [
        (f"{own}.{topic}", f"{name_in_words(topic)} ({size:,})")
        for (own, topic), size in sorted(catalogue().topics.items())
        if own == subject
    ]
