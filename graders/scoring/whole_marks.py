"""One mark for a whole problem or question, shared out among its steps.

Totals, choices, sections and statistics all work on steps, so they need know nothing of it.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from graders.answers import is_blank
from graders.errors import Invalid
from graders.items import Choice, Item, Rules
from graders.marking.examiner import award_marks, outranks_examiner, read_marks, share_marks
from graders.marking.mark import Mark, Outcome, short
from graders.scoring.choices import counted_answers, maximum_marks
from graders.scoring.distinct import distinct
from graders.scoring.judging import Paper
from graders.scoring.responses import Column, Integers, Responses
from graders.scoring.review import Doubt
from graders.scoring.scores import Verdicts

_UNANSWERED = (Outcome.BLANK, Outcome.NO_BUBBLE)


class _Script:
    """One candidate's marks for the steps of one question.

    `given` holds the marks of each step that the examiner has fixed so far, before amendments.
    """

    def __init__(self, steps: Sequence[Item], marks: dict[str, Mark], rules: Rules) -> None:
        self.steps, self.marks, self.rules = steps, marks, rules
        self.given: dict[str, Fraction] = {}

    def apply_cells(self, cells: Mapping[str, str]) -> Iterator[tuple[str, str]]:
        """Apply the examiner's `cells`, by label. Yield each label that is in doubt, and why."""
        for step in self.steps:
            if step.label in cells:
                try:
                    self.given[step.label] = read_marks(cells[step.label], step.marks)
                except Invalid:
                    continue  # only a dropped step gets here, and its marks count for nothing
        groups = dict.fromkeys(label for step in self.steps for label in step.within)
        # A problem's label is longer than its question's, and its mark is applied first.
        for label in sorted(groups.keys() & cells.keys(), key=lambda label: (-len(label), label)):
            try:
                self._apply_whole(label, cells[label])
            except Invalid as error:
                yield label, f"Q{label} marks: {error}"

    def _inner_choices(self, label: str, steps: Sequence[Item]) -> tuple[Choice, ...]:
        inside = {name for step in steps for name in (step.label, *step.within) if name != label}
        return tuple(
            choice
            for choice in self.rules.choices
            if all(name in inside and name.startswith(label) for name in choice.questions)
        )

    def _chosen_steps(self, steps: Sequence[Item], choices: Sequence[Choice]) -> list[Item]:
        """Return the steps that count under `choices`, preferring those that were attempted."""
        if not choices:
            return list(steps)
        marks = [self.marks[step.label] for step in steps]
        earned = np.array([[int(10_000 * mark.marks) for mark in marks]])
        attempted = np.array([[mark.outcome not in _UNANSWERED for mark in marks]])
        counted, _ = counted_answers(steps, choices, earned, attempted)
        return [step for step, counts in zip(steps, counted[0], strict=True) if counts]

    def _apply_whole(self, label: str, typed: str) -> None:
        steps = [step for step in self.steps if label in step.within]
        if all(step.dropped for step in steps):
            return
        choices = self._inner_choices(label, steps)
        as_issued = [replace(step, dropped=False) for step in steps] if choices else []
        maximum = (
            maximum_marks(as_issued, Rules(choices=choices))
            if choices
            else sum((step.marks for step in steps), Fraction(0))
        )
        total = read_marks(typed, maximum)
        chosen = self._chosen_steps(steps, choices)
        fixed = sum(
            (self.given[step.label] for step in chosen if step.label in self.given), Fraction(0)
        )
        free = [step for step in chosen if step.label not in self.given]
        rest, room = total - fixed, sum((step.marks for step in free), Fraction(0))
        if not 0 <= rest <= room:
            allowed = f"{short(fixed)} to {short(fixed + room)}" if room else short(fixed)
            raise Invalid(
                f"{short(total)} disagrees with the marks entered for its parts, which make "
                f"{allowed}. Correct the one or the other."
            )
        own = [self.marks[step.label].marks for step in free]
        agrees = sum(own) == rest and min(own, default=0) >= 0
        shares = own if agrees else share_marks(rest, [step.marks for step in free])
        share_of = {step.label: share for step, share in zip(free, shares, strict=True)}
        note = f"The examiner gave {short(total)} of {short(maximum)} for Q{label} as a whole."
        for step in steps:
            mark = self.marks[step.label]
            left_out = step.label not in share_of and mark.outcome in _UNANSWERED
            if step.label not in self.given and not left_out:
                self.given[step.label] = share = share_of.get(step.label, Fraction(0))
                self.marks[step.label] = award_marks(step, mark, share, note)
        amended = [step.label for step in free if outranks_examiner(step)]
        if 0 < rest < room and 0 < len(amended) < len(free):
            raise Invalid(
                f"Q{amended[0]} is dropped or gives marks to all, so it matters how much of the "
                f"{short(total)} it earned. Enter that under 'Q{amended[0]} marks' as well."
            )


def _flag_filled_cells(column: Column) -> np.ndarray:
    """Flag the candidates whose cell in this column is not blank."""
    filled: np.ndarray = np.array([not is_blank(cell) for cell in column.cells], bool)[column.codes]
    return filled


def _group_alike(who: Integers, columns: Sequence[Integers]) -> tuple[list[int], Integers]:
    """Return one example of each distinct script among `who`, and each candidate's example."""
    script: Integers = np.zeros(len(who), np.uint8)
    for codes in columns:
        script = distinct(script, codes[who], int(codes.max()) + 1)[0]
    _, firsts, example_of = np.unique(script, return_index=True, return_inverse=True)
    return who[firsts].tolist(), example_of


def _with_marks(
    verdicts: Verdicts, who: Integers, examples: list[int], example_of: Integers, new: list[Mark]
) -> Verdicts:
    """Return `verdicts` with the mark `new[example_of[i]]` for candidate `who[i]`."""
    # The old verdict is part of the key, so that no verdict stands for two sets or two answers.
    found: dict[tuple[int, Mark], int] = {}
    keys = zip(verdicts.codes[examples].tolist(), new, strict=True)
    numbers = [found.setdefault(key, len(verdicts.marks) + len(found)) for key in keys]
    marks = [*verdicts.marks, *(mark for _, mark in found)]
    codes = verdicts.codes.astype(np.min_scalar_type(len(marks)))
    codes[who] = np.array(numbers)[example_of]
    return Verdicts(codes, marks)


def apply_whole_marks(
    judged: dict[str, Verdicts],
    papers: Sequence[Paper],
    paper_of: Integers,
    rules: Rules,
    responses: Responses,
) -> list[Doubt]:
    """Change `judged` by the marks for whole problems and questions, and return their doubts."""
    examiner = responses.examiner
    labels_of: dict[str, set[str]] = {}  # question -> its steps and problems, in any set
    wholes: set[str] = set()
    for step in (step for paper in papers for step in paper.values()) if examiner else ():
        labels_of.setdefault((*step.within, step.label)[0], set()).update(step.within, [step.label])
        wholes.update(step.within)
    doubts: list[Doubt] = []
    has_paper = np.array([bool(paper) for paper in papers])[paper_of]
    for labels in labels_of.values():
        entered = {label: examiner[label] for label in sorted(labels & examiner.keys())}
        filled = [
            _flag_filled_cells(column) for label, column in entered.items() if label in wholes
        ]
        if not filled or not len(who := np.flatnonzero(np.any(filled, axis=0) & has_paper)):
            continue
        own = {label: judged[label] for label in labels & judged.keys()}
        codes = [v.codes for v in own.values()] + [column.codes for column in entered.values()]
        examples, example_of = _group_alike(who, [paper_of, *codes])
        new: dict[str, list[Mark]] = {label: [] for label in own}
        for number, candidate in enumerate(examples):
            steps = [step for step in papers[paper_of[candidate]].values() if step.label in own]
            marks = {label: v.marks[v.codes[candidate]] for label, v in own.items()}
            cells = {k: c[candidate] for k, c in entered.items() if not is_blank(c[candidate])}
            faults = list(_Script(steps, marks, rules).apply_cells(cells))
            asked = {name for step in steps for name in (step.label, *step.within)}
            faults += [
                (label, f"Q{label} marks: the candidate's set has no such question.")
                for label in sorted(cells.keys() - asked)
            ]
            for label, problem in faults:
                alike = who[example_of == number].tolist()
                doubts += [(one, label, cells[label], problem) for one in alike]
            for label, mark in marks.items():
                new[label].append(mark)
        for label, verdicts in own.items():
            judged[label] = _with_marks(verdicts, who, examples, example_of, new[label])
    return doubts
