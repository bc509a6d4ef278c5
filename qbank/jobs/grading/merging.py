"""Joining a new row to a candidate's stored script, and seeing when the two may not be joined."""

from dataclasses import replace

from graders.answers import is_blank
from qbank.jobs.grading.names import names_differ
from qbank.jobs.grading.register import Register
from qbank.jobs.grading.scripts import LONG, MARKS, OBJECTIVE, Piece, Script, count_filled

_MANY_ANSWERS = 5


def are_two_people(old: Script, new: Script) -> bool:
    """Return whether two rows for one roll differ clearly in name, or else in batch."""
    if old.row.name and new.row.name:
        return names_differ(old.row.name, new.row.name) or (
            old.row.name.casefold() != new.row.name.casefold() and _batches_differ(old, new)
        )
    return _batches_differ(old, new)


def _batches_differ(old: Script, new: Script) -> bool:
    return len({old.row.batch.casefold(), new.row.batch.casefold(), ""}) == 3


def marks_name_another_set(register: Register, old: Script, new: Script) -> bool:
    """Return whether one row holds the answers, and the other holds only marks for another set.

    The blank sheet is filled in with the roster's set, which therefore says nothing new.
    """
    if bool(old.answers) == bool(new.answers):
        return False
    marked, answered = (new, old) if old.answers else (old, new)
    dealt = register.sets.of(marked.row.roll, "", False)
    known = (dealt, register.set_of(answered))
    return bool(marked.row.set and known[1]) and register.set_of(marked) not in known


def erases_answers(register: Register, old: Script, new: Script) -> bool:
    """Return whether a row from another file would wipe all, or many, of the stored answers."""
    upload = register.uploads[new.row.upload]
    if new.says_absent:
        return not old.says_absent and not register.came_from(old.place()[0], upload)
    for key in {OBJECTIVE, LONG} & old.pieces.keys() & new.pieces.keys():
        before, after = count_filled(old.pieces[key].cells), count_filled(new.pieces[key].cells)
        wiped = before > after == 0 or (before - after >= _MANY_ANSWERS and before > 2 * after)
        if wiped and not register.came_from(old.pieces[key].upload, upload):
            return True
    return False


def can_join(register: Register, first: Script, second: Script) -> bool:
    """Return whether two rows of one run are one person's, and disagree in no cell."""
    shared = first.pieces.keys() & second.pieces.keys()
    both_answer = bool(first.answers and second.answers)
    return (
        all(first.holds(key, second.pieces[key]) for key in shared)
        and first.says_absent == second.says_absent
        and not (both_answer and register.set_of(first) != register.set_of(second))
        and not are_two_people(first, second)
        and not marks_name_another_set(register, first, second)
    )


def merge(register: Register, old: Script, new: Script) -> Script:
    """Return `old` with each piece that `new` fills. An empty cell erases nothing, except in a
    later copy of the very row that filled it."""
    upload = register.uploads[new.row.upload]
    pieces = {} if old.says_absent or new.says_absent else dict(old.pieces)
    own = {key for key, piece in pieces.items() if register.came_from(piece.upload, upload)}
    rows = {pieces[key][1:] for key in own if pieces[key].cells.items() & new.cells.items()}
    for key in own - new.pieces.keys():
        if pieces[key][1:] in rows and pieces[key].cells.keys() <= set(upload.headings):
            del pieces[key]
    for key, piece in new.pieces.items():
        # One examiner may put a dash against the questions that another marks.
        dash = key.endswith(MARKS) and key in pieces and is_blank(piece.cells[key])
        if not dash or key in own:
            pieces[key] = piece
    replaces_all = bool(new.answers) and new.pieces.keys() >= old.pieces.keys() & {OBJECTIVE, LONG}
    if replaces_all and old.answers:
        set_ = new.row.set
    else:
        set_ = old.row.set or new.row.set if old.answers else new.row.set or old.row.set
    name = new.row.name or old.row.name if new.answers else old.row.name or new.row.name
    row = new.row._replace(name=name, set=set_, batch=new.row.batch or old.row.batch)
    return Script(row, pieces)


def without_outdated(register: Register, new: Script) -> Script:
    """Return `new` without the pieces that its file gave before, and that were since corrected
    from another file or by hand. Grading the first file again must not undo a correction."""
    upload, roll = register.uploads[new.row.upload], new.row.roll
    current = register.script(register.current[roll]) if roll in register.current else None
    if current and current.contains(new) and not are_two_people(current, new):
        return new
    past = [
        (register.script(row), register.uploads[row.replaced_by])
        for row in sorted(register.past.get(roll, ()), key=lambda row: row.replaced_by)
        if register.uploads[row.replaced_by].action != "withdrawal"
        and not names_differ(row.name, new.row.name)
    ]

    def gave(script: Script, key: str) -> bool:
        return key in script.pieces and register.came_from(script.pieces[key].upload, upload)

    def is_outdated(key: str, piece: Piece) -> bool:
        earlier = [(script, successor) for script, successor in past if gave(script, key)]
        if any(s.contains(new) and successor.action == "decision" for s, successor in earlier):
            return True
        # A cell that was typed over leaves its piece with the file's name on it.
        as_filed = [s for s, _ in earlier if register.came_from(s.row.upload, upload)]
        if current and gave(current, key) and not register.came_from(current.row.upload, upload):
            return (
                bool(as_filed) and as_filed[-1].holds(key, piece) and not current.holds(key, piece)
            )
        return (
            any(script.holds(key, piece) for script, _ in earlier)
            and not earlier[-1][1].is_same_file(upload)
            and not (current and (gave(current, key) or current.holds(key, piece)))
        )

    return replace(new, pieces={k: p for k, p in new.pieces.items() if not is_outdated(k, p)})
