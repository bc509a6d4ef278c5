"""Judging by content, never by name alone, whether a file is a later copy of a stored one."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from pathlib import PurePosixPath

from graders.sheets import Problem
from qbank.jobs.grading.names import names_differ
from qbank.jobs.grading.register import Register
from qbank.jobs.grading.scripts import Script, are_unlike
from qbank.store.responses import Response, Upload

_CELLS_THAT_PROVE_A_COPY = 20
_ROWS_THAT_SHOW_ANOTHER_CLASS = 3
_MANY_ANSWERS = 5
_RENUMBERED = "A later file of this name has these very answers under roll"


def _stem(upload: Upload) -> str:
    return PurePosixPath(upload.file).stem


def _is_known_by_place(row: Response) -> bool:
    return row.roll.endswith(f" row {row.line}")


def _pair_with_stored(register: Register, rows: Sequence[Response]) -> list[tuple[Script, Script]]:
    stored = ((register.current.get(row.roll), row) for row in rows)
    return [(register.script(old), register.script(new)) for old, new in stored if old]


def keep_unnamed_apart(
    register: Register, upload: Upload, rows: list[Response], owners: dict[str, Upload]
) -> list[Response]:
    """Return `rows`, with the file's folder put before rolls such as "answers row 2" if another
    file of that name has taken them. `owners` holds the rolls taken earlier in this run."""
    if not rows or not all(map(_is_known_by_place, rows)):
        return rows
    folder = PurePosixPath(upload.source or upload.file).parent
    apart = [row._replace(roll=f"{folder}/{row.roll}") for row in rows]
    if any(row.roll in register.current for row in apart):
        return apart
    pairs = _pair_with_stored(register, rows)
    same = [new for old, new in pairs if old.contains(new)]
    proof = sum(len(script.cells) for script in same)
    is_copy = 2 * len(same) > len(pairs) and proof >= _CELLS_THAT_PROVE_A_COPY
    elsewhere = any(not register.came_from(old.place()[0], upload) for old, _ in pairs)
    if (elsewhere and not is_copy) or any(row.roll in owners for row in rows):
        return apart
    owners.update((row.roll, upload) for row in rows)
    return rows


def rolls_of_another_class(
    register: Register, upload: Upload, rows: Sequence[Response]
) -> Collection[str]:
    """Return the stored rolls that `rows` repeat with no name to go by, if their answers suggest
    other people, as when each section is numbered from 1."""
    current = register.current
    nameless = [r for r in rows if r.roll in current and not (r.name and current[r.roll].name)]
    changed = [row for row in nameless if row.answers != current[row.roll].answers]
    if not changed or 2 * len(changed) <= len(nameless):
        return ()
    pairs = _pair_with_stored(register, changed)
    first = changed[0]
    if _is_known_by_place(first):
        suspect = 2 * sum(are_unlike(*pair, least=1) for pair in pairs) > len(nameless)
    elif first.roll == _stem(upload) and not any(map(str.isdigit, first.roll)):
        suspect = not register.origin(current[first.roll]).is_same_file(upload)
    else:
        unlike = sum(are_unlike(*pair, least=_MANY_ANSWERS) for pair in pairs)
        suspect = unlike >= _ROWS_THAT_SHOW_ANOTHER_CLASS and 2 * unlike > len(nameless)
    return {row.roll for row in changed} if suspect else ()


def rows_under_new_rolls(
    register: Register, added: Sequence[Response], named: Collection[str]
) -> Iterator[tuple[Response, Response]]:
    """Yield each stored row that the run no longer `named`, with the added row that has its cells,
    its line and its file's name. The roll may have been corrected, or these may be two people."""
    by_line = defaultdict(list)
    lines = {row.line for row in added} - {0} if register.current else set()
    for roll, row in register.current.items():
        if row.line in lines and roll not in named:
            by_line[row.line, PurePosixPath(register.origin(row).file).name].append(row)
    for new in added if by_line else ():
        file = PurePosixPath(register.uploads[new.upload].file).name
        for old in by_line.get((new.line, file), ()):
            before, after = register.script(old), register.script(new)
            alike = before.answers == after.answers and before.contains(after)
            if after.pieces and alike and not names_differ(old.name, new.name):
                yield old, new
                break


def is_about_renumbering(problem: Problem) -> bool:
    """Return whether `problem` came from `maybe_renumbered`, which no later copy can settle."""
    return problem.problem.startswith(_RENUMBERED)


def maybe_renumbered(register: Register, old: Response, new: Response) -> Problem:
    problem = (
        f"{_RENUMBERED} {new.roll}. If that "
        f"corrects the roll, withdraw {old.roll}. If they are two candidates, dismiss this doubt."
    )
    origin = register.origin(old)
    return Problem(origin.file, origin.row_number(old.line) or 0, old.roll, "", new.roll, problem)
