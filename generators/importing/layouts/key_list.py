"""Keys and solutions that are listed after the questions, in lines or in tables."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from generators.importing.layouts.columns import field_under
from generators.importing.layouts.question import ANSWER, SOLUTION
from generators.importing.lines import Grid, Line, join_lines, plain_text
from graders.tables.headings import read_heading, read_label

KEYS_HEADING = re.compile(
    r"\W*(?:answers?(?: ?keys?| sheet)?|keys?|key answers|उत्तर ?(?:माला|कुंजी)?)"
    r"(?: ?(?:[-–:(]|for|to) ?(?:set|series|section|chapter|test|the) .{0,40})?\W*",
    re.IGNORECASE,
)
SOLUTIONS_HEADING = re.compile(
    r"\W*(?:(?:hints?|answers?|answer key|keys?) (?:and|&|with) )?(?:detailed |worked )?"
    r"(?:solutions|explanations)\W*",
    re.IGNORECASE,
)

_NUMBER = r"(?:(?:Q|Ans|Sol)\.? ?)?(\d{1,5})"
_KEY = (
    r"\(?[a-f]\)?(?: ?(?:[,;&]|and|or) ?\(?[a-f]\)?)*|\([1-6कखगघअबसद]\)|[कखगघअबसद]|mta|true|false"
    r"|[-−]?\d*\.?\d+(?: ?to ?[-−]?\d*\.?\d+)?"
)
_PAIR = re.compile(
    rf"{_NUMBER}(?: ?[.):=–-]\s+| ?[):=–-]|[.\s]\s*(?=[(a-f]))({_KEY})(?:[\s,;|]+|\.?$)",
    re.IGNORECASE,
)
_ENTRY = re.compile(rf"{_NUMBER}(?: ?[.):–-](?!\d)|\s(?=\())\s*", re.IGNORECASE)
_LEADING_KEY = re.compile(r"\([a-f1-6]\)(?:\W|$)|[a-f](?:[.):]\s|$)", re.IGNORECASE)


@dataclass
class Listed:
    """What a list gives for one question number."""

    number: str
    answer: list[Line] = field(default_factory=list)
    solution: list[Line] = field(default_factory=list)
    details: dict[str, str] = field(default_factory=dict)


def pairs_in(line: Line) -> list[Listed]:
    """Return the keys of a line such as "1. B  2. (c)", or nothing if it holds anything else."""
    pairs, at = [], 0
    while found := _PAIR.match(line.text, at):
        pairs.append(Listed(str(int(found[1])), [line[found.start(2) : found.end(2)]]))
        at = found.end()
    return pairs if at == len(line.text) else []


def keys_in_table(grid: Grid) -> list[Listed]:
    """Return the keys in a table that has headings for them, or holds only numbers and keys."""
    rows = [[join_lines(cell) for cell in row] for row in grid.rows]
    rows = [row for row in rows if any(cell.text for cell in row)]
    if len(rows) > 1 and (found := list(_under_headings(rows))):
        return found
    found = []
    # Numbers along one row, with their keys in the row below.
    for upper, lower in zip(rows[::2], rows[1::2], strict=False):
        numbers = [read_label(cell.text) for cell in upper]
        counted = [int(number) for number in numbers if number.isdigit()]
        if len(counted) > 1 and counted == list(range(counted[0], counted[0] + len(counted))):
            cells = zip(numbers, lower, strict=False)
            found += [Listed(number, [key]) for number, key in cells if number and key.text]
    if len(found) * 3 > sum(bool(cell.text) for row in rows for cell in row):
        return found
    lines = [join_lines([cell for cell in row if cell.text]) for row in rows]
    in_cells = [pairs_in(line) for line in lines]
    return [pair for pairs in in_cells for pair in pairs] if all(in_cells) else []


def _under_headings(rows: list[list[Line]]) -> Iterator[Listed]:
    roles = [read_heading(cell.text).role for cell in rows[0]]
    fields = [field_under(cell.text) for cell in rows[0]]
    starts = [n for n, role in enumerate(roles) if role in ("question", "serial")]
    for start, end in zip(starts, [*starts[1:], len(roles)], strict=False):
        block = {fields[n]: n for n in range(start + 1, end)}
        if "key" not in block or block.keys() & {"text", "question", "option 1"}:
            continue
        for row in rows[1:]:
            cells = {name: row[n] for name, n in block.items() if n < len(row) and row[n].text}
            if "key" in cells and (number := read_label(row[start].text)):
                key = cells["key"][: len(cells["key"].text.rstrip(" *"))]
                details: dict[str, str] = {
                    x: plain_text([cells[x]]) for x in ("type", "marks") if x in cells
                }
                yield Listed(
                    number, [key], [cells["solution"]] if "solution" in cells else [], details
                )


def read_list(lines: Sequence[Line], *, are_solutions: bool) -> tuple[list[Listed], list[Line]]:
    """Return the entries of a list of keys or of solutions, and the lines that belong to none."""
    entries: list[Listed] = []
    strays, step = [], 0
    for line in lines:
        pairs = keys_in_table(line.grid) if line.grid else pairs_in(line)
        opening = _ENTRY.match(line.text)
        rest = line[opening.end() :] if opening else line
        answer = ANSWER.match(rest.text)
        has_key = bool(answer or _LEADING_KEY.match(rest.text))
        if opening and entries and not has_key and opening[0][0].isdigit():
            # A solution's own steps are numbered from 1 as well.
            in_solution = are_solutions or bool(entries[-1].solution)
            if in_solution and int(opening[1]) == step + 1:
                opening, pairs, rest, step = None, [], line, step + 1
        if pairs and (not are_solutions or has_key):
            entries += pairs
            step = 0
        elif opening:
            entries.append(entry := Listed(str(int(opening[1]))))
            step = 0
            if found := SOLUTION.match(rest.text):
                entry.solution.append(rest[found.end() :])
            elif rest.text or rest.losses:
                is_key = has_key or not are_solutions
                (entry.answer if is_key else entry.solution).append(
                    rest[answer.end() if answer else 0 :]
                )
        elif not entries:
            strays.append(line)
        elif answer and not entries[-1].answer:
            entries[-1].answer.append(line[answer.end() :])
        else:
            found = SOLUTION.match(line.text)
            entries[-1].solution.append(line[found.end() if found else 0 :])
    return entries, strays
