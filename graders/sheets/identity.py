"""Who each row of a table belongs to."""

import re
from dataclasses import dataclass, replace

import numpy as np

from graders.errors import Invalid
from graders.sheets.sheet import Columns, Problem
from graders.tables.faults import cell_fault, missing_value
from graders.tables.headings import (
    Heading,
    column_index,
    column_letter,
    listed,
    read_heading,
    squashed,
)
from graders.tables.table import Table

IDENTITY = ("roll", "id", "email", "name", "first", "middle", "last", "file")

SUMMARY = re.compile(
    r"(?:grand|sub|class|overall|group)?(?:totals?|average|avg|mean|median|sum|count)"
    r"(?:marks|score|correct|candidates|students)?|(?:maximum|minimum|highest|lowest)(?:marks)?"
    r"|maxmarks|page\d+(?:of\d+)?|कुल|योग|औसत"
)
_WHOLE = re.compile(r"\d+\.0")
_ROUNDED = re.compile(r"\d[.,]\d+[eE]\+\d\d")


@dataclass(frozen=True)
class People:
    """A list per field, with an entry per row. `by` names the columns that identify them."""

    roll: list[str]
    name: list[str]
    email: list[str]
    set: list[str]
    test: list[str]
    batch: list[str]
    by: str


def find_column(table: Table, headings: list[Heading], named: str, field: str) -> int:
    """Return the column that a user names in `field`, by its heading or else by its letter."""
    for same in (str.strip, squashed):
        found = [n for n, h in enumerate(headings) if h.text and same(h.text) == same(named)]
        if len(found) == 1:
            return found[0]
    letters = named.strip()
    if re.fullmatch("[A-Za-z]{1,3}", letters) and column_index(letters) < len(headings):
        return column_index(letters)
    raise Invalid(
        f'{table.file} has no single column "{named}". Give a letter from A to '
        f"{column_letter(len(headings) - 1)}, or a heading: "
        f"{listed([h.text for h in headings if h.text], 12)}.",
        field=field,
    )


def read_headings(table: Table, row: int, columns: Columns) -> list[Heading]:
    """The headings, with the columns named by hand in place of those found."""
    headings = [read_heading(text) for text in table.row(row)]
    if {"starttime", "completiontime"} <= {squashed(h.text) for h in headings}:
        # In Microsoft Forms, ID only counts the rows.
        headings = [Heading(h.text, "other") if h.role == "id" else h for h in headings]
    if "Submission ID" in table.row(row):
        # Gradescope heads a column of scores as "1: Beam (2.0 pts)".
        headings = [replace(h, holds="marks") if h.text.endswith(" pts)") else h for h in headings]
    for role, named in (("roll", columns.roll), ("name", columns.name), ("set", columns.set)):
        if named:
            index = find_column(table, headings, named, f"{role}_column")
            headings = [replace(h, role="other") if h.role == role else h for h in headings]
            headings[index] = Heading(headings[index].text or named, role)
    return headings


def without_summaries(body: Table, headings: list[Heading]) -> tuple[Table, list[str]]:
    """Leave out the closing rows of totals and averages, and say so."""
    rolls = [n for n, h in enumerate(headings) if h.role in ("roll", "id", "email")]
    end = len(body)
    while end:
        cells = body.row(end - 1)
        words = [cell for cell in cells if cell]
        if any(cells[n] and cells[n] != words[0] for n in rolls):
            break
        ruled = len(words) == 1 and not squashed(words[0])  # a closing line of dashes or backticks
        summary = SUMMARY.fullmatch(squashed(words[0])) or _is_bare_total(body, headings, end)
        if not ruled and not summary:
            break
        end -= 1
    notes = [f"{body.place(n)} is a summary, and was left out." for n in range(end, len(body))]
    return body.take(slice(end)), notes


def _is_bare_total(body: Table, headings: list[Heading], end: int) -> bool:
    """Return whether the row before `end` names nobody and fills only the columns of scores."""
    filled = [headings[n] for n in np.flatnonzero(body.cells[end - 1])]
    return any(h.role in IDENTITY for h in headings) and all(
        h.role in ("other", "beside", "marks") for h in filled
    )


def read_people(body: Table, headings: list[Heading]) -> People:
    """Return who each row belongs to.

    `roll` is the roll number, else the email address, else the name, else the scan's file.
    """
    used: list[str] = []

    def field(*roles: str) -> list[str]:
        found = [n for n, h in enumerate(headings) if h.role in roles and body.cells[:, n].any()]
        if not found:
            return [""] * len(body)
        first, *others = sorted(found, key=lambda n: headings[n].rank)
        codes = body.cells[:, first]
        for other in (n for n in others if headings[n].rank == headings[first].rank):
            second = body.cells[:, other]
            if (
                roles[0] in ("roll", "set")
                and ((codes != second) & (codes > 0) & (second > 0)).any()
            ):
                raise Invalid(
                    f"{body.file}: columns {column_letter(first)} and {column_letter(other)} both "
                    f"give the {roles[0]}, and they differ. Delete or rename one of them."
                )
            codes = np.where(codes > 0, codes, second)
        used.append(headings[first].text)
        texts: list[str] = body.texts[codes].tolist()
        if roles[0] in ("roll", "set"):
            return texts
        # A look-up that failed, such as #N/A, is nobody's name.
        return ["" if text[:1] == "#" and missing_value(text) else text for text in texts]

    roll = [r if r.isascii() and r.isdigit() else _clean_roll(r) for r in field("roll", "id")]
    email = [address if address != "anonymous" else "" for address in field("email")]
    if not any(email):
        used = used[: any(roll)]
    name = field("name")
    if not any(name):
        parts = zip(field("first"), field("middle"), field("last"), strict=True)
        name = [" ".join(filter(None, words)) for words in parts]
    if not all(roll):
        choices = zip(roll, email, name, field("file"), strict=True)
        roll = [r or e.lower() or " ".join(n.split()) or f for r, e, n, f in choices]
    by = used[0] if used else ""
    return People(roll, name, email, field("set"), field("test"), field("batch"), by)


def _clean_roll(typed: str) -> str:
    """The roll in ordinary digits. A stand-in such as N/A is nobody's roll."""
    if not typed.isascii():
        typed = re.sub(r"\d", lambda digit: str(int(digit[0])), typed)
    if typed.lower() in ("-", "--", "–", "—", "na", "n/a", "nan", "null"):
        return ""
    return typed[:-2] if ".0" in typed and _WHOLE.fullmatch(typed) else typed


def roll_fault(roll: str) -> str:
    """Return why `roll` cannot stand for a candidate, or "" if it can."""
    if not roll:
        return "the row has no roll number, email address or name"
    if roll[0] == "?":  # as `qbank scan` writes its best guess
        return "the roll number is in doubt; type the right one in place of it"
    if "+" in roll and _ROUNDED.fullmatch(roll):
        return "a spreadsheet has rounded this roll number; format the column as text and retype it"
    if not roll.isalnum() and (fault := cell_fault(roll)):
        return f"the roll number cannot be read: {fault}"
    return ""


def list_problems(body: Table, people: People, faults: dict[int, str]) -> list[Problem]:
    """Add the rows that name nobody to `faults`, and list them all."""
    for index, fault in enumerate(map(roll_fault, people.roll)):
        if fault:
            faults.setdefault(index, fault)
    return [
        Problem(body.file, int(body.rows[n]), people.roll[n], "", "", f"not graded: {fault}")
        for n, fault in sorted(faults.items())
    ]
