"""The figures, doubts and cautions that the reports give for a class, worked out once."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from generators.templates.yaml_files import parse_yaml
from graders.items import Item
from graders.marking import Outcome
from graders.plural import counted
from graders.scoring import Scores, Status
from graders.scoring.set_codes import MOST_SETS
from graders.statistics import Analysis, ItemReport, analyse
from graders.statistics.classical import Floats
from graders.statistics.doubts import FEWEST
from graders.statistics.gate import GateScale, gate_scale
from graders.statistics.pooling import paper_numbers
from qbank.jobs.reporting.key_checks import KeyCheck, key_check
from qbank.jobs.topics import (
    Area,
    areas,
    names_of,
    subject_of,
    topic_of,
    topics_by_subject,
)
from qbank.store import StoredTest

SMALL_CLASS = 30
_MOST_TOPICS = 14  # With more, most topics hold one question, so subjects tell more.


@dataclass(frozen=True)
class SetFigures:
    set: str
    candidates: int
    mean: float | None
    sd: float | None
    highest: float | None


@dataclass(frozen=True, eq=False)
class Findings:
    """`totals` are the marks of the ranked candidates. `titles` are by template id.

    `topics` are whole subjects if `by_subject`. `sets_differ` is None where that cannot be told.
    """

    test: StoredTest
    scores: Scores
    analysis: Analysis
    titles: Mapping[str, str]
    totals: Floats
    sections: list[Area]
    topics: list[Area]
    by_subject: bool
    sets: list[SetFigures]
    sets_differ: bool | None
    gate: GateScale | None
    key_checks: tuple[KeyCheck, ...]
    cautions: tuple[str, ...]

    @property
    def mean(self) -> float | None:
        return _mean(self.totals)

    @property
    def median(self) -> float | None:
        return float(np.median(self.totals)) if len(self.totals) else None

    @property
    def sd(self) -> float | None:
        return _sd(self.totals)

    @property
    def highest(self) -> float | None:
        return float(self.totals.max()) if len(self.totals) else None

    @property
    def lowest(self) -> float | None:
        return float(self.totals.min()) if len(self.totals) else None

    @property
    def maximum(self) -> float:
        return float(self.scores.exact(self.scores.maximum.max()))

    @property
    def sem(self) -> float | None:
        """The standard error of a total, in marks. It is never more than the SD of the totals."""
        alpha, sd = self.analysis.alpha, self.sd
        return None if alpha is None or sd is None else sd * math.sqrt(min(max(1 - alpha, 0), 1))

    @property
    def topics_under(self) -> dict[str, list[Area]]:
        """The topics of each subject, where `topics` holds whole subjects."""
        return topics_by_subject(self.scores) if self.by_subject else {}

    @property
    def no_doubt(self) -> str:
        """The sentence that stands in place of key checks when there are none."""
        if len(self.totals) < FEWEST:
            return f"No key is in doubt, but with under {FEWEST} candidates none could be."
        return "No key is in doubt: the strongest candidates agree on no other answer."

    def count(self, status: Status) -> int:
        return int((self.scores.status == status).sum())

    def about(self, item: Item) -> str:
        """Return a few words on the question: its template's title, or else its topic."""
        return self.titles.get(item.template) or topic_of(item)

    def gate_score(self, candidate: int) -> int | None:
        scores = self.scores
        if self.gate is None or not scores.rank[candidate]:
            return None
        return self.gate.score(100 * int(scores.total[candidate]) / int(scores.maximum[candidate]))

    def remark(self, report: ItemReport) -> str:
        """Return what a teacher should know of a question, in a few words."""
        figures = report.figures
        if not any(variant.live for variant in report.variants):
            return "dropped" if report.item.dropped else "marks to all"
        if report.doubts:
            return "check this key"
        if figures.facility is None or figures.candidates < SMALL_CLASS:
            return ""
        if figures.facility < 0.1:
            return "very hard"
        if figures.facility > 0.9:
            return "very easy"
        if figures.point_biserial is not None and figures.point_biserial < 0.1:
            return "separates poorly"
        return ""


def _mean(marks: Floats) -> float | None:
    return float(marks.mean()) if len(marks) else None


def _sd(marks: Floats) -> float | None:
    return float(marks.std(ddof=1)) if len(marks) > 1 else None


def _means_differ(groups: list[Floats]) -> bool | None:
    """Return whether a one-way analysis of variance finds a difference at the 5 % level."""
    from scipy.special import fdtrc

    groups = [group for group in groups if len(group)]
    if len(groups) < 2 or min(map(len, groups)) < 5:
        return None
    everyone = np.concatenate(groups)
    between = sum(len(group) * (group.mean() - everyone.mean()) ** 2 for group in groups)
    within = sum(len(group) * group.var() for group in groups)
    if within < 1e-9:
        return None
    few, many = len(groups) - 1, len(everyone) - len(groups)
    return bool(fdtrc(few, many, (between / few) / (within / many)) < 0.05)


def _gate_scale(test: StoredTest, scores: Scores) -> GateScale | None:
    issued = {sum(item.marks for item in paper) for paper in scores.papers.values()}
    ranked = scores.rank > 0
    if test.cover.pattern.startswith("gate") and issued == {100} and scores.maximum[ranked].all():
        return gate_scale(100 * scores.total[ranked] / scores.maximum[ranked])
    return None


def _candidates(count: int) -> str:
    return counted(count, "candidate")


def _cautions(scores: Scores, analysis: Analysis) -> Iterator[str]:
    """Yield warnings about how far this class's statistics can be trusted."""
    size = int((scores.rank > 0).sum())
    takers = [report.figures.candidates for report in analysis.items if report.figures.candidates]
    if size < SMALL_CLASS:
        yield (
            f"Caution: this is a small class ({_candidates(size)}). With fewer than "
            f"{SMALL_CLASS}, the statistics of the questions are rough hints, and a wrong key "
            "may go unnoticed."
        )
    elif takers and np.median(takers) < SMALL_CLASS:
        yield (
            f"Caution: most questions were set to fewer than {SMALL_CLASS} candidates, so their "
            "statistics are rough hints, and a wrong key may go unnoticed."
        )
    if provisional := int((scores.status == Status.PROVISIONAL).sum()):
        yield (
            f"Results are provisional for {_candidates(provisional)}: see review.csv. "
            "Marks and ranks may change."
        )
    if (scores.counted & (scores.outcomes == np.uint8(Outcome.SUGGESTED))).any():
        yield "Questions that still await the examiner’s marks are left out of the item analysis."
    if len(np.unique(scores.maximum[scores.rank > 0])) > 1:
        yield "The sets differ in their maximum marks, so totals and ranks do not compare fairly."


def _title(template: str, source: str) -> str:
    return str(parse_yaml(source, template).get("title", "")) if source.strip() else ""


def summarise_class(test: StoredTest, scores: Scores, templates: Mapping[str, str]) -> Findings:
    analysis, ranked = analyse(scores), scores.rank > 0
    totals = scores.total[ranked] / scores.denominator
    paper = paper_numbers(scores)[ranked]
    compared = not test.personal and 1 < len(scores.papers) <= MOST_SETS
    by_set = {name: totals[paper == at] for at, name in enumerate(scores.papers) if compared}
    by_subject = (
        len(names_of(scores, topic_of)) > _MOST_TOPICS and len(names_of(scores, subject_of)) > 1
    )
    return Findings(
        test=test,
        scores=scores,
        analysis=analysis,
        titles={template: _title(template, source) for template, source in templates.items()},
        totals=totals,
        sections=areas(scores, lambda item: item.section),
        topics=sorted(areas(scores, subject_of if by_subject else topic_of), key=lambda a: a.name),
        by_subject=by_subject,
        sets=[
            SetFigures(name, len(own), _mean(own), _sd(own), float(own.max()) if len(own) else None)
            for name, own in by_set.items()
        ],
        sets_differ=_means_differ(list(by_set.values())),
        gate=_gate_scale(test, scores),
        key_checks=tuple(key_check(test, d) for report in analysis.items for d in report.doubts),
        cautions=tuple(_cautions(scores, analysis)),
    )
