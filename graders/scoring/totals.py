"""Scoring a class: from each answer's mark to totals, ranks and status."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from graders.answers import is_blank
from graders.errors import Invalid
from graders.items import FifthBubble, Item, Rules
from graders.marking.mark import Outcome
from graders.scoring.choices import counted_answers, maximum_marks
from graders.scoring.judging import Cases, Paper, judge_class, read_class
from graders.scoring.responses import Flags, Integers, Responses
from graders.scoring.review import costly_zeros, doubtful_answers, review_rows, unknown_sets
from graders.scoring.scores import Scores, Status, Verdicts
from graders.scoring.set_codes import likely_wrong_sets
from graders.scoring.whole_marks import apply_whole_marks

Outcomes = NDArray[np.uint8]

_LARGEST_TOTAL = 2**60  # in units of the common denominator


def _arrays(
    judged: Sequence[Verdicts], maxima: Sequence[Fraction], size: int
) -> tuple[int, Integers, Outcomes]:
    """The common denominator, the marks over it, and the outcomes."""
    # Marks are mostly the same few objects, and a Fraction is slow to take apart.
    used = {id(mark.marks): mark.marks for verdicts in judged for mark in verdicts.marks}
    unit = math.lcm(*{marks.denominator for marks in (*used.values(), *maxima)})
    whole = {at: marks.numerator * (unit // marks.denominator) for at, marks in used.items()}
    largest = max(map(abs, whole.values()), default=0)
    if max(largest * len(judged), max(maxima, default=0) * unit) > _LARGEST_TOTAL:
        raise Invalid("The marks are too finely divided to add up. Give them to two decimals.")
    kind = np.promote_types(np.min_scalar_type(-largest - 1), np.int16)
    marks = np.empty((size, len(judged)), kind, order="F")
    outcomes = np.empty(marks.shape, np.uint8, order="F")
    for at, verdicts in enumerate(judged):
        codes = verdicts.codes.astype(np.intp)
        marks[:, at] = np.array([whole[id(m.marks)] for m in verdicts.marks], kind)[codes]
        outcomes[:, at] = np.array([m.outcome for m in verdicts.marks], np.uint8)[codes]
    return unit, marks, outcomes


def _among(outcomes: Outcomes, *kinds: Outcome) -> Flags:
    found: Flags = outcomes == np.uint8(kinds[0])
    for kind in kinds[1:]:
        found |= outcomes == np.uint8(kind)
    return found


def _count(flags: Flags) -> Integers:
    counts: Integers = flags.view(np.uint8).sum(axis=1, dtype=np.min_scalar_type(flags.shape[1]))
    return counts.astype(np.int32)


def _attempted(
    items: Sequence[Item], read: Mapping[str, Cases], responses: Responses, outcomes: Outcomes
) -> Flags:
    """A mark from the examiner shows an attempt. Marks to all, by themselves, do not."""
    empty = _among(outcomes, Outcome.BLANK, Outcome.NO_BUBBLE, Outcome.NOT_ASKED)
    for at, (label, cases) in enumerate(read.items()):
        hidden = cases.hidden_blanks(label)
        for marked in (label, *items[at].within) if hidden.any() else ():
            if entered := responses.examiner.get(marked):
                hidden &= np.array([is_blank(cell) for cell in entered.cells])[entered.codes]
        empty[:, at] |= hidden
    return ~empty


def _sections(
    labels: Sequence[str], papers: Sequence[Paper], paper_of: Integers, earned: Integers
) -> dict[str, Integers]:
    """Return every candidate's total in each named section."""
    names = dict.fromkeys(item.section for paper in papers for item in paper.values())
    totals = {name: np.zeros(len(earned), np.int64) for name in names if name}
    for at, label in enumerate(labels if totals else ()):
        by_paper = [paper[label].section if label in paper else "" for paper in papers]
        present = set(by_paper) - {""}
        uniform = len({p[label].section for p in papers if label in p}) == 1
        for name in present:
            inside = True if uniform else (np.array(by_paper) == name)[paper_of]
            np.add(totals[name], earned[:, at], out=totals[name], where=inside)
    return dict(totals)


def _find_disqualified(
    rule: FifthBubble | None, papers: Sequence[Paper], paper_of: Integers, unmarked: Flags
) -> Flags:
    """Flag the candidates who left more rows with no bubble marked than the rule allows."""
    if rule is None:
        return np.zeros(len(paper_of), bool)
    questions = [sum(item.type == "MCQ" for item in paper.values()) for paper in papers]
    allowed = np.array([math.floor(rule.limit * count) for count in questions])
    over: Flags = _count(unmarked) > allowed[paper_of]
    return over


def _standing(total: Integers, ranked: Flags) -> tuple[Integers, NDArray[np.float64]]:
    """Ties share the better rank. Percentile is the share that scores the same or less."""
    _, place, tied = np.unique(total[ranked], return_inverse=True, return_counts=True)
    same_or_less = tied.cumsum()[place]
    rank, percentile = np.zeros(len(total), np.int64), np.full(len(total), np.nan)
    rank[ranked] = len(place) - same_or_less + 1
    percentile[ranked] = 100 * same_or_less / max(len(place), 1)
    return rank, percentile


def score_class(
    papers: Mapping[str, Sequence[Item]],
    rules: Rules,
    responses: Responses,
    *,
    check_sets: bool = True,
) -> Scores:
    """Scores every candidate against the items of their set, which `papers` holds by name.

    `check_sets` looks for wrong set codes, which changes no mark and takes a third of the time.
    Raises Invalid, naming the places, if any of the examiner's marks cannot be accepted.
    """
    size, sets = len(responses), list(papers)
    # The last paper is empty. It stands for absentees and for unknown sets.
    by_label: list[Paper] = [*({item.label: item for item in papers[s]} for s in sets), {}]
    number = {name: at for at, name in enumerate(sets)}
    if len(sets) == 1:
        number.setdefault("", 0)
    known = np.array([number.get(cell, len(sets)) for cell in responses.sets.cells], np.intp)
    absent = np.zeros(size, bool) if responses.absent is None else responses.absent
    paper_of = np.where(absent, len(sets), known[responses.sets.codes])
    graded = paper_of < len(sets)
    columns = columns_of(papers)
    labels = tuple(item.label for item in columns)

    read = read_class(labels, by_label, paper_of, rules, responses)
    verdicts_of = dict(zip(labels, judge_class(read, rules, responses), strict=True))
    doubts = apply_whole_marks(verdicts_of, by_label, paper_of, rules, responses)
    judged = list(verdicts_of.values())
    maxima = [maximum_marks(papers[name], rules) for name in sets]
    unit, marks, outcomes = _arrays(judged, maxima, size)

    counted = ~_among(outcomes, Outcome.NOT_ASKED, Outcome.DROPPED)
    surplus = np.broadcast_to(False, marks.shape)
    earned = marks
    doubts += unknown_sets(responses, ~graded & ~absent, sets)
    if rules.choices:
        attempted = _attempted(columns, read, responses, outcomes)
        chosen, surplus = counted_answers(columns, rules.choices, marks, attempted)
        counted &= chosen
        earned = marks * counted
        doubts += costly_zeros(columns, rules.choices, read, marks, outcomes, attempted, counted)
    total = earned.sum(axis=1, dtype=np.int64)

    def count(*kinds: Outcome) -> Integers:
        return _count(_among(outcomes, *kinds) & counted)

    correct, wrong = count(Outcome.CORRECT, Outcome.FOLLOWED), count(Outcome.WRONG)
    partial, unreadable = count(Outcome.PARTIAL, Outcome.SUGGESTED), count(Outcome.UNREADABLE)

    # With a choice, answers outside the count would inflate only the other set's tally.
    right = _count(_among(outcomes, Outcome.CORRECT)) if rules.choices else correct
    answered = correct + wrong + partial + unreadable
    checked = graded & check_sets
    if responses.set_confirmed is not None:
        checked &= ~responses.set_confirmed
    for who, other, hits in likely_wrong_sets(by_label[:-1], read, checked, right, answered):
        if other != paper_of[who]:
            problem = (
                f"Likely a wrong set code: {hits} answers fit the key of set {sets[other]}, and "
                f"only {right[who]} that of set {sets[paper_of[who]]}. Check the sheet."
            )
            doubts.append((who, "set", responses.sets[who], problem))
    doubts += doubtful_answers(read, judged, surplus)

    unmarked = _among(outcomes, Outcome.NO_BUBBLE) & counted
    out = _find_disqualified(rules.fifth_bubble, by_label, paper_of, unmarked)
    status = np.full(size, Status.FINAL, np.uint8)
    status[[doubt[0] for doubt in doubts]] = Status.PROVISIONAL
    status[out], status[absent] = Status.DISQUALIFIED, Status.ABSENT
    rank, percentile = _standing(total, graded & ~out)
    return Scores(
        papers=papers,
        responses=responses,
        labels=labels,
        denominator=unit,
        verdicts=tuple(judged),
        marks=marks,
        outcomes=outcomes,
        counted=counted,
        graded=graded,
        total=total,
        maximum=np.array([int(most * unit) for most in maxima] + [0], np.int64)[paper_of],
        sections=_sections(labels, by_label, paper_of, earned),
        correct=correct,
        partial=partial,
        wrong=wrong,
        blank=count(Outcome.BLANK, Outcome.NO_BUBBLE),
        unreadable=unreadable,
        rank=rank,
        percentile=percentile,
        status=status,
        review=review_rows(responses, doubts),
    )


def columns_of(papers: Mapping[str, Sequence[Item]]) -> list[Item]:
    """One item for each label of any set, in the order of the papers."""
    found: dict[str, Item] = {}
    order: list[str] = []
    for items in papers.values():
        for at, item in enumerate(items):
            if item.label not in found:
                found[item.label] = item
                order.insert(order.index(items[at - 1].label) + 1 if at else 0, item.label)
    return [found[label] for label in order]
