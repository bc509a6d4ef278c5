"""The list of a class, and matching what candidates typed to it."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from graders.candidates import Candidate, roll_identity
from graders.errors import Invalid
from graders.sheets.captions import group_of_worksheet, set_name, without_captions
from graders.sheets.identity import (
    IDENTITY,
    read_headings,
    read_people,
    roll_fault,
    without_summaries,
)
from graders.sheets.sheet import Columns, Sheet
from graders.tables.headings import Heading, listed, plain, read_heading, short
from graders.tables.table import Table, read_tables

_BARE_ROLL = re.compile(r"\S*\d\S*")

__all__ = ["Roster", "match_roster", "match_set", "read_roster", "set_name"]


@dataclass(frozen=True)
class Roster:
    """The candidates in a file. `how` says how the file was read."""

    file: str
    how: str
    candidates: tuple[Candidate, ...]
    notes: tuple[str, ...] = ()


def read_roster(path: str | Path) -> Roster:
    """Return the candidates in a table of rolls, with their names, sets, emails and batches.

    Every worksheet that lists candidates is read, and its name is their batch or set.
    """
    tables = read_tables(path)
    shown = [table for table in tables if not table.hidden] or tables
    lists = [t for t in shown if _lists(t, ("roll", "id"))] or [
        t for t in shown if _lists(t, IDENTITY)
    ]
    lists = lists or shown[:1]
    notes = [
        f'{table.file}: the worksheet "{short(table.worksheet)}" was not read, because it '
        + ("is hidden." if table.hidden else "lists no roll numbers.")
        for table in tables
        if table not in lists
    ]
    candidates: dict[str, tuple[Candidate, str]] = {}
    hows = []
    for table in lists:
        several = len(lists) > 1
        named = replace(table, file=f"{table.file} [{table.worksheet}]") if several else table
        part = _read_list(named)
        set_, batch = group_of_worksheet(table.worksheet) if several else ("", "")
        for listed_here in part.candidates:
            new = replace(
                listed_here, set=listed_here.set or set_, batch=listed_here.batch or batch
            )
            old, where = candidates.get(new.roll.casefold(), (new, table.worksheet))
            candidates[new.roll.casefold()] = (_merge(old, new, named.file, where), where)
        hows.append(part.how)
        notes += part.notes
    everyone = tuple(candidate for candidate, _ in candidates.values())
    return Roster(tables[0].file, " ".join(hows), everyone, tuple(notes))


def _lists(table: Table, roles: Collection[str]) -> bool:
    """Return whether a worksheet has candidates under a heading with one of `roles`."""
    top = table.heading_row()
    if top is None:
        return table.cells.shape[1] <= 2 and all(map(_BARE_ROLL.fullmatch, table.column(0)))
    return top + 1 < len(table) and any(read_heading(h).role in roles for h in table.row(top))


def _merge(old: Candidate, new: Candidate, file: str, worksheet: str) -> Candidate:
    """Return one candidate for a roll that two worksheets list, or refuse if they disagree."""
    if old is new:
        return old
    pairs = ((old.name, new.name), (old.set, new.set), (old.email, new.email))
    if any(one and other and plain(one) != plain(other) for one, other in pairs):
        raise Invalid(
            f'{file}: "{short(new.roll)}" is also on the worksheet "{short(worksheet)}", with '
            "another name, set or email address. Give each candidate a roll number of their own."
        )
    name, set_, email = (one or other for one, other in pairs)
    return Candidate(old.roll, name, set_, email, old.batch or new.batch)


def _read_list(table: Table) -> Roster:
    """Return the candidates of one table, in which no roll may stand for two people."""
    top = table.heading_row()
    if top is None:
        headings, body = _assumed_headings(table), table
        notes = [f"{table.file} has no headings, so its first column was taken as the roll."]
    else:
        headings = read_headings(table, top, Columns())
        body, notes = without_summaries(table.under(top), headings)
    captions = without_captions(table, top or 0, body, headings, roster=True)
    body, notes = captions.body, [*notes, *captions.notes]
    if top is not None:
        for index, fault in table.misshapen(body, top).items():
            # A row may stop early, where the last columns are optional.
            if body.widths[index] > table.widths[top] or not _starts_with_roll(headings):
                raise Invalid(f"{body.place(index)}: {fault}.")
    people = captions.apply(read_people(body, headings))
    if not people.by:
        raise Invalid(f"{table.file} lists no candidates. It needs the columns roll and name.")

    candidates: dict[str, tuple[Candidate, int]] = {}
    fields = zip(people.roll, people.name, people.set, people.email, people.batch, strict=True)
    rolls = [n for n, h in enumerate(headings) if h.text == people.by and h.role == "roll"]
    for index, candidate in enumerate(Candidate(*row) for row in fields):
        if fault := roll_fault(candidate.roll):
            raise Invalid(f"{body.place(index)}: {fault}.")
        if rolls and candidate.roll == candidate.name and not body.cells[index, rolls[0]]:
            notes.append(f"{body.place(index)} has no roll number, so the name stands for it.")
        earlier, at = candidates.setdefault(candidate.roll.casefold(), (candidate, index))
        if replace(earlier, batch=candidate.batch) != candidate:
            raise Invalid(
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
        raise Invalid(f"{table.file} has no row of headings. Add one, such as: roll,name")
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


def match_set(typed: str, sets: Collection[str]) -> str | None:
    """Which of `sets` a candidate meant. None for an empty, unknown or double-marked code."""
    if typed in sets:
        return typed
    wanted = roll_identity(set_name(typed))
    found = [name for name in sets if wanted and roll_identity(name) == wanted]
    return found[0] if len(found) == 1 else None
