"""Lining up the variants of one question across sets, whatever their numbers."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graders.items import Item
from graders.keys import MarksToAll
from graders.marking.mark import Mark, Outcome
from graders.scoring import Scores
from graders.scoring.responses import Flags, Integers
from graders.statistics.classical import Credit, Floats

_SUGGESTED = np.uint8(Outcome.SUGGESTED)
_PARTIAL = np.uint8(Outcome.PARTIAL)


class Variant(NamedTuple):
    """A question as one set has it. `paper` indexes the sets, and `column` the labels."""

    set: str
    item: Item
    paper: int
    column: int

    @property
    def live(self) -> bool:
        """Whether the answer makes any difference to the marks."""
        return not (self.item.dropped or isinstance(self.item.key, MarksToAll))


class Answer(NamedTuple):
    """One distinct answer to one set's form of a question, with its mark."""

    variant: Variant
    typed: str
    mark: Mark


@dataclass(frozen=True, eq=False)
class Answers:
    """The answers to one question: row `rows[i]` of the pool gave `distinct[codes[i]]`."""

    rows: Integers
    codes: Integers
    distinct: list[Answer]

    def counts(self) -> list[int]:
        """Return how many candidates gave each distinct answer."""
        counts: list[int] = np.bincount(self.codes, minlength=len(self.distinct)).tolist()
        return counts


@dataclass(frozen=True, eq=False)
class Pool:
    """The ranked candidates (rows; `who` indexes `scores`) against the questions (columns).

    A question is not `asked` of a candidate whose set lacks it or who chose another; nor of anyone
    while an answer to it awaits the examiner, or once it is dropped or gives marks to all.

    `credit` is the share of its marks that a written or long answer earned, and 1 or 0 for any
    other answer.
    """

    scores: Scores
    who: Integers
    paper: Integers
    questions: list[list[Variant]]
    credit: Credit
    asked: Flags

    @property
    def right(self) -> Flags:
        """Whether each answer counts as right, which takes at least half of the credit."""
        return self.credit >= 0.5

    def answers(self, question: int) -> Answers:
        """Return the answers of everyone who was asked this question."""
        variants = {variant.paper: variant for variant in self.questions[question]}
        rows = np.flatnonzero(self.asked[:, question])
        column_of = np.zeros(len(self.scores.papers), np.intp)
        column_of[list(variants)] = [variant.column for variant in variants.values()]
        columns = column_of[self.paper[rows]]
        codes, distinct = np.zeros(len(rows), np.intp), list[Answer]()
        for column in sorted({variant.column for variant in variants.values()}):
            here = np.flatnonzero(columns == column)
            verdicts = self.scores.verdicts[column]
            # One verdict never stands for two sets or two typed answers.
            own = verdicts.codes[self.who[rows[here]]]
            example = np.full(len(verdicts.marks), -1)
            example[own] = rows[here]
            codes[here] = len(distinct) + (np.cumsum(example >= 0) - 1)[own]
            for code in np.flatnonzero(example >= 0).tolist():
                variant = variants[int(self.paper[example[code]])]
                typed = self.scores.typed(int(self.who[example[code]]), variant.item.label)
                distinct.append(Answer(variant, typed, verdicts.marks[code]))
        return Answers(rows, codes, distinct)


def paper_numbers(scores: Scores) -> Integers:
    """Each candidate's set, as its place in `scores.papers`. It means nothing unless graded."""
    number = {name: at for at, name in enumerate(scores.papers)}
    sets = scores.responses.sets
    return np.array([number.get(cell, 0) for cell in sets.cells], np.intp)[sets.codes]


def _group_variants(scores: Scores) -> list[list[Variant]]:
    """Return, for each question, its variants in all the sets."""
    column = {label: at for at, label in enumerate(scores.labels)}
    found: dict[Hashable, list[Variant]] = {}
    for paper, (name, items) in enumerate(scores.papers.items()):
        seen: Counter[Hashable] = Counter()
        for item in items:
            # An outside key does not say which questions of two sets are the same.
            kind = (item.template, item.ask, item.type) if item.template else (name, item.label)
            seen[kind] += 1
            variant = Variant(name, item, paper, column[item.label])
            found.setdefault((kind, seen[kind]), []).append(variant)
    return list(found.values())


def _partly_marked(scores: Scores, questions: list[list[Variant]]) -> list[Variant]:
    """Return the written and long questions on which someone earned a part of the marks."""
    written = [v for row in questions for v in row if v.item.type in ("WRITTEN", "LONG")]
    columns = {
        column
        for column in {variant.column for variant in written}
        if (scores.outcomes[:, column] == _PARTIAL).any()
    }
    return [variant for variant in written if variant.column in columns and variant.item.marks]


def _credit_and_asked(
    scores: Scores, column: int, who: Integers, most: Floats
) -> tuple[Credit, Flags]:
    """Return each candidate's credit in one column, and whether their answer there counts.

    `most` is the full marks of each candidate's question, or 0 where a part earns no credit.
    """
    outcome, asked = scores.outcomes[:, column][who], scores.counted[:, column][who]
    full = (outcome == np.uint8(Outcome.CORRECT)) | (outcome == np.uint8(Outcome.FOLLOWED))
    if not most.any():
        return full & asked, asked
    credit = (full & asked).astype(float)
    part = (outcome == _PARTIAL) & asked & (most > 0)
    credit[part] = scores.marks[who[part], column] / scores.denominator / most[part]
    return credit, asked


def pool_class(scores: Scores) -> Pool:
    """Tabulate the ranked candidates' credit, with each question's variants in one column."""
    who = np.flatnonzero(scores.rank > 0)
    paper, questions = paper_numbers(scores)[who], _group_variants(scores)
    spare = len(questions)  # the column that takes what is not analysed
    place = np.full((len(scores.labels), len(scores.papers)), spare)
    for at, variants in enumerate(questions):
        for variant in variants:
            if variant.live:
                place[variant.column, variant.paper] = at
    most = np.zeros(place.shape)
    for variant in _partly_marked(scores, questions):
        most[variant.column, variant.paper] = variant.item.marks
    asked = np.zeros((len(who), spare + 1), bool, order="F")
    # Flags take an eighth of the memory, which matters in an objective test of a million.
    credit = np.zeros_like(asked, float if most.any() else bool)
    everyone, waiting = np.arange(len(who)), np.zeros(spare + 1, bool)
    for column, places in enumerate(place):
        cells = np.s_[:, places[0]] if (places == places[0]).all() else (everyone, places[paper])
        own_most = most[column][paper] if most[column].any() else most[column]
        credit[cells], asked[cells] = _credit_and_asked(scores, column, who, own_most)
        unmarked = scores.counted[:, column] & (scores.outcomes[:, column] == _SUGGESTED)
        waiting[places[paper[unmarked[who]]]] = True
    # Blanks need no examiner, so the answers settled so far would make a question look hard.
    credit[:, waiting] = asked[:, waiting] = False
    return Pool(scores, who, paper, questions, credit[:, :spare], asked[:, :spare])


def template_tallies(scores: Scores) -> dict[str, tuple[int, int]]:
    """Return, for each template, the number of right answers and of all answers.

    Blanks are included, and a part counts once. Shares of marks are added up and then rounded.
    """
    if not any(item.template for items in scores.papers.values() for item in items):
        return {}
    pool = pool_class(scores)
    tallies: dict[str, tuple[float, int]] = {}
    for variants, credit, asked in zip(
        pool.questions,
        pool.credit.sum(axis=0).tolist(),
        pool.asked.sum(axis=0).tolist(),
        strict=True,
    ):
        if (template := variants[0].item.template) and asked:
            before = tallies.get(template, (0, 0))
            tallies[template] = (before[0] + credit, before[1] + asked)
    return {template: (round(credit), asked) for template, (credit, asked) in tallies.items()}
