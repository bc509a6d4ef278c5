"""Keeping a test's roster, and the rolls of its stored sheets, in step."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from graders.candidates import Candidate
from graders.errors import Invalid
from graders.sheets import Problem, Roster, Sheet, match_roster
from graders.tables.headings import listed, short
from qbank.jobs.grading.sets import SetFinder
from qbank.store import Store, StoredTest
from qbank.store.responses import CURRENT, HELD, Response, StoredResponses
from qbank.store.series import MemberFinder, StoredSeries


def _spellings(names: Mapping[str, str], roster: Sequence[Candidate]) -> dict[str, str]:
    """Return each roll of `names` as the roster spells it."""
    rolls, nothing = list(names), [""] * len(names)
    people = (rolls, list(names.values()), nothing, nothing, nothing)
    matched = match_roster(Sheet("", "", np.zeros(len(rolls), np.int64), *people, {}, {}), roster)
    return dict(zip(rolls, matched.roll, strict=True))


def _rolls_to_respell(rows: Sequence[Response], roster: Sequence[Candidate]) -> dict[str, str]:
    """Map each stored roll to the roster's spelling, unless two candidates would become one."""
    spellings = _spellings({row.roll: row.name for row in rows}, roster)
    count = Counter(spellings.values())
    return {old: new for old, new in spellings.items() if old != new and count[new] == 1}


def _matched_problems(problems: Iterable[Problem], roster: Sequence[Candidate]) -> list[Problem]:
    """Give `problems` the roster's rolls, so that an unread row is not taken for an absence."""
    problems = list(problems)
    rolls = _spellings({problem.roll: "" for problem in problems if problem.roll}, roster)
    return [replace(problem, roll=rolls.get(problem.roll, "")) for problem in problems]


def admit_from_series(
    store: Store, test: StoredTest, sheets: Sequence[Sheet]
) -> tuple[StoredTest, Sequence[Sheet]]:
    """Return the test and the sheets, with the rolls that only the test's series knows settled.

    A member who joined late or sat with another batch goes on the test's roster. A sheet under a
    roll that has since been corrected gets the corrected one.
    """
    enrolled = {candidate.roll for candidate in test.roster}
    strangers = [roll for sheet in sheets for roll in sheet.roll if roll not in enrolled]
    if not enrolled or not strangers or not (series := StoredSeries(store).of_test(test.name)):
        return test, sheets
    finder = MemberFinder(series.members)
    own_roll = {finder.find(candidate.roll): candidate.roll for candidate in test.roster}
    found = {roll: member for roll in strangers if (member := finder.find(roll))}
    if guests := [m.as_candidate() for m in dict.fromkeys(found.values()) if m not in own_roll]:
        test = store.set_roster(test, (*test.roster, *guests))
    rolls = {roll: own_roll.get(member, member.roll) for roll, member in found.items()}
    return test, [replace(s, roll=[rolls.get(roll, roll) for roll in s.roll]) for s in sheets]


def matched_sheets(sheets: Iterable[Sheet], roster: Sequence[Candidate]) -> list[Sheet]:
    """Return the sheets with every roll as the roster spells it."""
    enrolled, matched = {candidate.roll for candidate in roster}, []
    for sheet in sheets:
        if not enrolled.issuperset(sheet.roll):
            sheet = match_roster(sheet, roster)
        if sheet.problems:
            sheet = replace(sheet, problems=tuple(_matched_problems(sheet.problems, roster)))
        matched.append(sheet)
    return matched


def enrol(store: Store, test: StoredTest, roster: Roster) -> tuple[StoredTest, list[str]]:
    """Put `roster` in place of the stored one, and return the test and notes on what changed.

    Whoever has a sheet stays, as does whoever was dealt a set, unless `roster` deals sets anew.
    """
    finder, before = SetFinder(test), {candidate.roll: candidate for candidate in test.roster}
    dealing = any(candidate.set for candidate in roster.candidates)
    listed_now = {}
    for new in roster.candidates:
        old = before.get(new.roll, new)
        if new.set and len(test.sets) > 1 and not finder.match(new.set):
            raise Invalid(
                f'{roster.file} gives roll {short(new.roll)} the set "{short(new.set)}", and the '
                f"test has {listed(list(test.sets))}. Correct the roster.",
                field="roster",
            )
        listed_now[new.roll] = replace(
            new, name=new.name or old.name, set=new.set or old.set, email=new.email or old.email
        )
    stored = StoredResponses(store, test)
    rows = list(stored.all())
    sat = {row.roll for row in rows if row.replaced_by in (CURRENT, HELD)}
    others = [candidate for candidate in test.roster if candidate.roll not in listed_now]
    kept = {c.roll: c for c in others if c.roll in sat or (c.set and not dealing)}
    candidates = (*kept.values(), *listed_now.values())
    if candidates == test.roster:
        return test, []
    notes = []
    if gone := [candidate.roll for candidate in others if candidate.roll not in kept]:
        notes.append(f"No longer on the roster: {listed(gone)}.")
    if changes := _rolls_to_respell(rows, candidates):
        stored.rename({row.id: changes[row.roll] for row in rows if row.roll in changes})
        examples = listed([f"{old} is {new}" for old, new in changes.items()], 3)
        notes.append(f"Stored sheets were matched to the roster: {examples}.")
    if problems := stored.problems():
        respelled = _matched_problems(problems, candidates)
        stored.set_problems(dict(zip(respelled, problems.values(), strict=True)))
    return store.set_roster(test, candidates), notes
