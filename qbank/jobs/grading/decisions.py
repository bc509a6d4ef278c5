"""What a person decides about stored sheets: which one counts, whose it is, and which to drop."""

from collections.abc import Collection
from dataclasses import astuple
from itertools import combinations

from graders.candidates import roll_identity
from graders.errors import Conflict, Invalid, NotFound, mention
from graders.scoring import Review
from graders.sheets.identity import roll_fault
from graders.tables.headings import short
from qbank.jobs.grading import merging
from qbank.jobs.grading.names import names_differ
from qbank.jobs.grading.register import Papers, Register
from qbank.jobs.grading.scripts import Script
from qbank.store import Store, StoredTest
from qbank.store.responses import CURRENT, HELD, StoredResponses


def withdraw_sheets(store: Store, test: StoredTest, rolls: Collection[str], by: str) -> None:
    """Take the sheets of `rolls` out of the results and the review. They stay as history."""
    register = Register(store, test, {})
    rows = [register.current[roll] for roll in rolls if roll in register.current]
    rows += [row for roll in rolls for row in register.held.get(roll, ())]
    problems = register.stored.problems()
    found = {row.roll for row in rows} | {p.roll for p, still in problems.items() if still}
    if unknown := sorted(set(rolls) - found):
        raise NotFound(
            f"No sheet is stored for roll {unknown[0][:50]!r}, so it cannot be withdrawn. "
            "Give the roll as results.csv or review.csv spells it.",
            field="withdraw",
        )
    register.retire(rows, register.begin_action("withdrawal", by).number)
    register.write()
    register.stored.set_problems({p: up and p.roll not in rolls for p, up in problems.items()})


def dismiss_problems(store: Store, test: StoredTest, place: str) -> int:
    """Close the doubts about a file's own rows at `place`, FILE or FILE:ROW, and count them."""
    stored = StoredResponses(store, test)
    problems = stored.problems()
    closed = [p for p, up in problems.items() if up and place in (p.file, f"{p.file}:{p.row}")]
    if not closed:
        raise NotFound(
            f'No doubt at "{short(place)}" can be dismissed. Give the file and row as review.csv '
            "does, such as answers.csv:12. A doubt about an answer is settled by correcting it.",
            field="dismiss",
        )
    stored.set_problems(problems | dict.fromkeys(closed, False))
    return len(closed)


def close_problem(stored: StoredResponses, entry: Review) -> None:
    """Close the one doubt `entry` about a file's own row."""
    problems = stored.problems()
    stored.set_problems({p: up and astuple(p) != tuple(entry) for p, up in problems.items()})


def _join(register: Register, old: Script | None, new: Script) -> Script:
    """Return `new` joined to `old`. Another person's answers take no marks from `old`."""
    if old is None or (old.answers and new.answers and merging.are_two_people(old, new)):
        return new
    return merging.merge(register, old, new)


def _current(register: Register, roll: str) -> Script | None:
    """Return the script that now counts for this roll, or None if there is none."""
    return register.script(register.current[roll]) if roll in register.current else None


def _make_current(register: Register, script: Script, roll: str, upload: int) -> None:
    """Store `script` as the sheet that counts for `roll`. The roster's name overrules its own."""
    enrolled = next((c.name for c in register.test.roster if c.roll == roll), "")
    name = enrolled if names_differ(enrolled, script.row.name) else script.row.name
    register.retire([register.current[roll]] if roll in register.current else [], upload)
    register.add(script.with_row(roll=roll, name=name), upload)


def _settle_remaining(register: Register, roll: str, gone: int, upload: int) -> None:
    """After the row `gone` has left `roll`, accept the held rows if nothing now disputes them."""
    held = [register.script(row) for row in register.held.get(roll, ()) if row.id != gone]
    current = _current(register, roll)
    if current and current.row.id == gone:
        del register.current[roll]
        current = None
    scripts = [*([current] if current else []), *held]
    if held and all(merging.can_join(register, *two) for two in combinations(scripts, 2)):
        joined = scripts[0]
        for script in scripts[1:]:
            joined = merging.merge(register, joined, script)
        register.retire([script.row for script in held], upload)
        register.retire([current.row] if current else [], upload)
        register.add(joined, upload)


def use_sheet(
    store: Store, test: StoredTest, papers: Papers, number: int, roll: str | None, by: str
) -> str:
    """Make the stored sheet `number` count, for its own roll or for `roll`. Return a note on it.

    Under its own roll, the sheet settles the rows that were held for that roll. A replaced or
    withdrawn sheet comes back exactly as it was.
    """
    row = StoredResponses(store, test).find(number)
    if row is None:
        raise NotFound(
            f"Test {test.name!r} has no sheet {number}. {mention('history')} lists them.",
            field="use",
        )
    roll = row.roll if roll is None else " ".join(roll.replace("\0", "").split())
    if fault := roll_fault(roll):
        raise Invalid(f'"{short(roll)}" cannot be a roll: {fault}.', field="use")
    spellings = [c.roll for c in test.roster if roll_identity(c.roll) == roll_identity(roll)]
    roll = spellings[0] if len(spellings) == 1 and roll != row.roll else roll
    register = Register(store, test, papers, {row.roll, roll})
    upload = register.begin_action("decision", by).number
    chosen, old = register.script(row), _current(register, roll)
    note = f"Sheet {number} now counts for roll {short(roll)}."
    if roll == row.roll:
        held = register.held.get(roll, [])
        script = _join(register, old, chosen) if row.replaced_by == HELD else chosen
        # A held row of marks, or of the other half of the answers, was never in dispute.
        joinable = [s for s in map(register.script, held) if merging.can_join(register, script, s)]
        for other in joinable:
            script = merging.merge(register, script, other)
        register.retire(held, upload)
        kept = {number, *(other.row.id for other in joinable)}
        if aside := [str(r.id) for r in (*([old.row] if old else []), *held) if r.id not in kept]:
            note += f" Kept as history: sheet {', '.join(aside[:10])}."
    else:
        moved = chosen.with_row(roll=roll)
        if old and old.pieces and not merging.can_join(register, old, moved):
            raise Conflict(
                f"Roll {short(roll)} already has a different sheet, number {old.row.id}. Choose "
                "another roll, or first move or withdraw that sheet.",
                field="use",
            )
        script = _join(register, old, moved)
        if row.replaced_by in (CURRENT, HELD):
            register.retire([row], upload)
            _settle_remaining(register, row.roll, row.id, upload)
    _make_current(register, script, roll, upload)
    register.write()
    return note
