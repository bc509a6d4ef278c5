"""Listing what a person must look at before a result is final."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from graders.items import Choice, Item
from graders.marking.mark import Outcome
from graders.scoring.choices import counted_answers
from graders.scoring.judging import STRAY, Cases
from graders.scoring.responses import Flags, Integers, Responses
from graders.scoring.scores import Review, Verdicts

Doubt = tuple[int, str, str, str]
"""The candidate, the question, what was typed and the problem."""

_SETS_SHOWN = 8


def doubtful_answers(
    read: Mapping[str, Cases], judged: Sequence[Verdicts], surplus: Flags
) -> Iterator[Doubt]:
    waiting = (Outcome.UNREADABLE, Outcome.SUGGESTED)
    for at, ((label, cases), verdicts) in enumerate(zip(read.items(), judged, strict=True)):
        open_ = [mark.outcome in waiting or mark is STRAY for mark in verdicts.marks]
        if not any(open_):
            continue
        who = np.flatnonzero(np.array(open_)[verdicts.codes] & ~surplus[:, at])
        found = zip(
            who.tolist(), cases.codes[who].tolist(), verdicts.codes[who].tolist(), strict=True
        )
        for candidate, case, verdict in found:
            mark = verdicts.marks[verdict]
            problem = mark.note
            if mark.outcome is Outcome.SUGGESTED:
                problem += f" Enter the examiner's marks under 'Q{label} marks'."
            yield candidate, label, cases.cells[case], problem


def costly_zeros(
    items: Sequence[Item],
    choices: Sequence[Choice],
    read: Mapping[str, Cases],
    marks: Integers,
    outcomes: Integers,
    attempted: Flags,
    counted: Flags,
) -> Iterator[Doubt]:
    """Where an examiner's 0 beside an empty answer pushes a later answer out of the count.

    Many examiners write 0 for a question that was left out.
    """
    if all(choice.counted != "first" for choice in choices):
        return
    zeros = np.column_stack([cases.blanks() for cases in read.values()])
    zeros &= outcomes == Outcome.WRONG
    who = np.flatnonzero(zeros.any(axis=1))
    otherwise, _ = counted_answers(items, choices, marks[who], attempted[who] & ~zeros[who])
    gain = (marks[who] * otherwise).sum(axis=1) - (marks[who] * counted[who]).sum(axis=1)
    suspects = zeros[who] & counted[who] & ~otherwise
    for at in np.flatnonzero((gain > 0) & suspects.any(axis=1)).tolist():
        label = items[int(suspects[at].argmax())].label
        problem = (
            "The examiner's 0 counts as an attempt, and keeps a later answer out of the total. "
            "If the question was left out, empty its marks. If it was tried, type 'tried' under "
            f"'Q{label}'."
        )
        yield int(who[at]), label, "", problem


def unknown_sets(responses: Responses, unknown: Flags, sets: Sequence[str]) -> Iterator[Doubt]:
    listed = ", ".join(sets[:_SETS_SHOWN]) + (", …" if len(sets) > _SETS_SHOWN else "")
    for candidate in np.flatnonzero(unknown).tolist():
        typed = responses.sets[candidate]
        fault = "The test has no such set" if typed.strip() else "The set is missing"
        yield candidate, "set", typed, f"{fault}, so this sheet is not graded. Sets: {listed}."


def review_rows(responses: Responses, doubts: Sequence[Doubt]) -> list[Review]:
    """Return `doubts` as rows of review.csv, in the order of the candidates."""
    rolls = responses.rolls
    return [
        Review(*responses.place(who, f"{label} marks", label), rolls[who], label, typed, problem)
        for who, label, typed, problem in sorted(doubts, key=lambda doubt: doubt[0])
    ]
