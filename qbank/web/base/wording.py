"""A job's messages in the words of the web app: no flags, no commands and no server's paths."""

import os
import re
from collections.abc import Mapping

from graders.errors import mention, word_mentions
from qbank.web.base.context import workspace

# The button or page that does the job of each command.
_COMMANDS = {
    "amend": "Amend the key",
    "check": "Check",
    "delete": "Delete",
    "export": "Files",
    "generate": "Make a test",
    "grade": "Grade",
    "import-key": "Make a test",
    "import-questions": "Import",
    "list": "Bank",
    "replace": "Swap",
    "report": "Results",
    "scan": "Grade",
    "series": "Series",
    "show": "Bank",
    "tests": "Tests",
}
_COMMAND = re.compile(r"`qbank ([a-z-]+)[^`]*`|(?<=: )qbank ([a-z-]+)\b.*")
_FLAG = re.compile(r"(?<=[ (])--([a-z]{2,}(?:-[a-z]+)*)\b")


def _name_page(found: re.Match[str]) -> str:
    page = _COMMANDS.get(found[1] or found[2])
    return f"“{page}”" if page else found[0]


def without_paths(message: str) -> str:
    """Return a message without the server's folders and commands. Its mentions are left in."""
    place = workspace()
    message = message.replace(f" in {place.address}", "")
    folder = re.escape(f"{place.folder}{os.sep}")
    message = re.sub(rf"(?:{folder})?uploads[/\\][0-9a-f]{{32}}[/\\]|{folder}", "", message)
    message = _COMMAND.sub(_name_page, message)
    return _FLAG.sub(lambda found: mention(found[1].replace("-", "_")), message)


def name_field(field: str, labels: Mapping[str, str]) -> str:
    return f"“{labels.get(field) or field.replace('_', ' ').capitalize()}”"


def in_web_words(message: str) -> str:
    """Return a job's error or note as a page shows it outside a form."""
    return word_mentions(without_paths(message), lambda field: name_field(field, {}))


def matters_to_a_teacher(note: str) -> bool:
    """Return False for the note that only says which engine printed the PDFs."""
    return not re.fullmatch(r"Printed with [\w .()-]+\d\.", note)
