"""A question as a file gives it, before its key is understood or its template is written."""

from dataclasses import dataclass, field

from generators.importing.lines import Line


@dataclass
class Draft:
    """One question of a file.

    `place` names the file and the row, line or question. `number` is what a teacher types to accept
    the question. `details` holds any of: type, marks, negative, subject, topic, title, unit,
    difficulty, exam, source and year, as they were written. `losses` say what could not be read,
    and `fault` says why the question cannot be imported at all.
    """

    place: str
    number: str
    text: list[Line] = field(default_factory=list)
    options: list[list[Line]] = field(default_factory=list)
    key: str = ""
    solution: list[Line] = field(default_factory=list)
    details: dict[str, str] = field(default_factory=dict)
    losses: list[str] = field(default_factory=list)
    fault: str = ""


@dataclass(frozen=True)
class DraftFile:
    """A file's questions in order. `how` says how the file was read."""

    how: str
    drafts: list[Draft]
    notes: list[str] = field(default_factory=list)
