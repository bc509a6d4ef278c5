"""The doubts about whole sheets, which no key can settle: whose they are, and which counts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from graders.scoring import Responses, Review
from graders.scoring.responses import Integers
from graders.tables.headings import short
from qbank.jobs.grading.loading import CurrentSheets
from qbank.jobs.grading.names import names_differ
from qbank.jobs.grading.sets import SetFinder
from qbank.store import Store, StoredTest
from qbank.store.responses import CURRENT, Response, StoredResponses

_FEW_ROLLS = 500


def _describe(stored: StoredResponses, row: Response) -> str:
    place = stored.uploads[row.origin or row.upload].place(row.line)
    details = (short(row.name), short(row.batch), place)
    return f"sheet {row.id} ({', '.join(filter(None, details))})"


def held_doubts(stored: StoredResponses, held: Sequence[Response]) -> Iterator[Review]:
    """Yield a doubt for each row that waits for a person to say whether it counts."""
    by_roll = defaultdict(list)
    for row in held:
        by_roll[row.roll].append(row)
    rolls = by_roll if len(by_roll) <= _FEW_ROLLS else None
    current = {row.roll: row for row in stored.all(state=CURRENT, rolls=rolls)} if held else {}
    for roll, rows in by_roll.items():
        waiting = "; ".join(_describe(stored, row) for row in rows[:5]) + "; …" * (len(rows) > 5)
        if old := current.get(roll):
            other = any(names_differ(old.name, row.name) for row in rows)
            cause = "comes again under another name" if other else "has different rows"
            outcome = f"the earlier {_describe(stored, old)} stands"
        else:
            cause, outcome = "has different rows", "none is graded"
        for row in rows:
            problem = (
                f"This roll {cause}: {waiting}. Meanwhile {outcome}. Correct the roll and grade "
                "again, or say which sheet to use and for which roll."
            )
            upload = stored.uploads[row.origin or row.upload]
            yield Review(upload.file, upload.row_number(row.line), roll, "", row.name, problem)


def roster_doubts(
    stored: StoredResponses, test: StoredTest, finder: SetFinder, sheets: CurrentSheets
) -> Iterator[Review]:
    """Yield a doubt for each sheet whose roll, name or personal paper is not the roster's."""
    if not test.roster:
        return
    enrolled = {candidate.roll: candidate.name for candidate in test.roster}
    fields = (sheets.origin, sheets.line, sheets.roll, sheets.name, sheets.set, sheets.id)
    for upload, line, roll, name, typed, number in zip(*fields, strict=True):
        if roll not in enrolled:
            problem = "The roll is not on the roster. Correct it, or grade with a fuller roster."
            question, value = "", roll
        elif test.personal and roll in finder.sets and (finder.match(typed) or roll) != roll:
            problem = "This is another candidate's paper. Check the roll and the set."
            question, value = "set", typed
        # A name in Devanagari cannot be compared with one in Latin letters.
        elif name.isascii() == enrolled[roll].isascii() and names_differ(name, enrolled[roll]):
            problem = (
                f"The roster gives this roll to {short(enrolled[roll])}. Correct the roll or the "
                f"name, or say for which roll to use sheet {number}."
            )
            question, value = "", name
        else:
            continue
        origin = stored.uploads[upload]
        yield Review(origin.file, origin.row_number(line), roll, question, value, problem)


def marks_without_answers(
    store: Store,
    stored: StoredResponses,
    test: StoredTest,
    sheets: CurrentSheets,
    responses: Responses,
    position: Integers,
) -> Iterator[Review]:
    """Yield a doubt for each candidate who has an examiner's marks and lacks objective answers."""
    uploads = {number for number in set(sheets.upload) if stored.uploads[number].marks_only}
    if not uploads or all(i.type in ("LONG", "WRITTEN") for i in store.items(test, test.sets[0])):
        return
    assert responses.absent is not None
    for at, upload in enumerate(sheets.upload):
        who = int(position[at])
        if upload not in uploads or responses.absent[who]:
            continue
        if not any(column.codes[who] for column in responses.answers.values()):
            problem = (
                "The examiner's marks are in, and the objective answers are not. Grade them. "
                f"If there are none, say to use sheet {sheets.id[at]} as it is."
            )
            origin = stored.uploads[sheets.origin[at]]
            yield Review(
                origin.file, origin.row_number(sheets.line[at]), sheets.roll[at], "", "", problem
            )
