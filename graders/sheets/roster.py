"""The list of a class, and matching what candidates typed to it."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from graders.candidates import Candidate, roll_identity
from graders.errors import QbankError
from graders.sheets.identity import read_headings, read_people, roll_fault, without_summaries
from graders.sheets.sheet import Columns, Sheet
from graders.tables.headings import Heading, listed, plain, short
from graders.tables.table import Table, read_table


@dataclass(frozen=True)
class Roster:
    file: str
    how: str
    candidates: tuple[Candidate, ...]
    notes: tuple[str, ...] = ()


def read_roster(path: str | Path) -> Roster:
    """A table of rolls, with names, sets and email addresses if it has them. No roll repeats."""
    table = read_table(path)
    top = table.heading_row()
    if top is None:
        headings, body = _assumed_headings(table), table
        notes = [f"{table.file} has no headings, so its first column was taken as the roll."]
    else:
        headings = read_headings(table, top, Columns())
        body, notes = without_summaries(table.under(top), headings)
        for index, fault in table.misshapen(body, top).items():
            # A row may stop early, where the last columns are optional.
            if body.widths[index] > table.widths[top] or not _starts_with_roll(headings):
                raise QbankError(f"{body.place(index)}: {fault}.")
    people = read_people(body, headings)
    if not people.by:
        raise QbankError(f"{table.file} lists no candidates. It needs the columns roll and name.")

    candidates: dict[str, tuple[Candidate, int]] = {}
    fields = zip(people.roll, people.name, people.set, people.email, people.batch, strict=True)
    rolls = [n for n, h in enumerate(headings) if h.text == people.by and h.role == "roll"]
    for index, candidate in enumerate(Candidate(*row) for row in fields):
        if fault := roll_fault(candidate.roll):
            raise QbankError(f"{body.place(index)}: {fault}.")
        if rolls and candidate.roll == candidate.name and not body.cells[index, rolls[0]]:
            notes.append(f"{body.place(index)} has no roll number, so the name stands for it.")
        earlier, at = candidates.setdefault(candidate.roll.casefold(), (candidate, index))
        if earlier != candidate:
            raise QbankError(
                f'{body.place(index)}: "{short(candidate.roll)}" is also on row {body.rows[at]}. '
                "Give each candidate a roll number of their own."
            )
        if at != index:
            notes.append(f"{body.place(index)} repeats row {body.rows[at]}, and was left out.")
    how = f'{table.file}: {table.how}, {len(candidates):,} on the roster by "{short(people.by)}".'
    return Roster(table.file, how, tuple(c for c, _ in candidates.values()), tuple(notes))


def _starts_with_roll(headings: list[Heading]) -> bool:
    return headings[0].role in ("roll", "id")


def _assumed_headings(table: Table) -> list[Heading]:
    width = table.cells.shape[1]
    if width > 2 or not all(re.search(r"\d", roll) for roll in table.column(0)):
        raise QbankError(f"{table.file} has no row of headings. Add one, such as: roll,name")
    return [Heading("column A", "roll"), Heading("column B", "name")][:width]


def match_roster(sheet: Sheet, candidates: Iterable[Candidate]) -> Sheet:
    """The sheet with each roll as the roster spells it, wherever just one candidate fits."""
    candidates = list(candidates)
    known = {candidate.roll for candidate in candidates}
    strangers = [n for n, roll in enumerate(sheet.roll) if roll not in known]
    if not strangers:
        return sheet

    def unique(key: Callable[[Candidate], str]) -> dict[str, str]:
        keys = [key(candidate) for candidate in candidates]
        counts = Counter(keys)
        return {k: c.roll for k, c in zip(keys, candidates, strict=True) if k and counts[k] == 1}

    by_roll = unique(lambda candidate: roll_identity(candidate.roll))
    by_email = unique(lambda candidate: plain(candidate.email))
    by_name = unique(lambda candidate: plain(candidate.name))
    rolls, changes = list(sheet.roll), {}
    for n in strangers:
        typed = plain(rolls[n])
        found = by_roll.get(roll_identity(typed)) or by_email.get(typed)
        if not found and typed in (plain(sheet.name[n]), plain(sheet.email[n])):
            found = by_name.get(plain(sheet.name[n]))  # only where the row gave no roll number
        if found:
            changes[rolls[n]] = rolls[n] = found
    if not changes:
        return sheet
    examples = listed([f"{typed} is {roll}" for typed, roll in changes.items()], 3)
    note = f"{sheet.file}: matched to the roster: {examples}."
    return replace(sheet, roll=rolls, notes=(*sheet.notes, note))


def set_name(typed: str) -> str:
    """A set's name without its trimmings: "Set-a" and "(A)" are A. A roll stays as it is."""
    words = r"(?:(?:set|series|booklet|version|form|code|key)(?![a-z]{2})[\s:_-]*)*"
    found = re.fullmatch(rf"{words}[(\[]?([a-z]|\d{{1,3}})[)\].]?(?: key)?", plain(typed[:60]))
    return found[1].upper() if found else typed


def match_set(typed: str, sets: Collection[str]) -> str | None:
    """Which of `sets` a candidate meant. None for an empty, unknown or double-marked code."""
    if typed in sets:
        return typed
    wanted = roll_identity(set_name(typed))
    found = [name for name in sets if wanted and roll_identity(name) == wanted]
    return found[0] if len(found) == 1 else None
