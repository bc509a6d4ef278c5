"""The class report: one page template, for PDF and HTML alike."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from graders.scoring import Status
from graders.statistics import ItemReport, SlipCount
from graders.statistics.pooling import paper_numbers
from qbank.export.pdf.engines.pool import call_in_worker
from qbank.export.pdf.printing import Page, fill
from qbank.jobs.reporting import spelling
from qbank.jobs.reporting.findings import Findings
from qbank.jobs.reporting.plots import Dot, distribution, question_map
from qbank.settings import Settings

MOST_RANKS = 1000
_MOST_SLIPS = 12


class RankRow(NamedTuple):
    rank: str
    roll: str
    name: str
    set: str
    total: str
    percentile: str
    counts: tuple[str, ...]
    gate: int | None
    status: str


def _rank_list(findings: Findings) -> Iterator[RankRow]:
    scores, size = findings.scores, len(findings.totals)
    names, sets, paper = scores.responses.names, list(scores.papers), paper_numbers(scores)
    merit = np.argsort(np.where(scores.rank > 0, scores.rank, size + 1), kind="stable")
    for at in merit[:MOST_RANKS].tolist():
        rank, graded, status = int(scores.rank[at]), scores.graded[at], Status(scores.status[at])
        counts = (scores.correct, scores.wrong, scores.blank)
        yield RankRow(
            str(rank or spelling.NONE),
            scores.responses.rolls[at],
            "" if names is None else names[at],
            sets[paper[at]] if graded else "",
            spelling.marks(scores.exact(scores.total[at])) if graded else "",
            spelling.percentile(rank, size) if rank else "",
            tuple(str(count[at]) if graded else "" for count in counts),
            findings.gate_score(at),
            "" if status is Status.FINAL else status.word,
        )


def commonest_slips(findings: Findings) -> list[tuple[ItemReport, SlipCount]]:
    """Return the slips made most. Doubted questions are left out, as their slip may be right."""
    slips = [
        (report, slip)
        for report in findings.analysis.items
        for slip in report.slips
        if slip.candidates > 1 and not report.doubts
    ]
    return sorted(slips, key=lambda pair: -pair[1].candidates)[:_MOST_SLIPS]


def option_shares(report: ItemReport) -> list[tuple[str, str, bool]]:
    """Return each letter, the percentage who chose it, and whether it is in the key."""
    keyed = "".join(getattr(report.item.key, "accepted", ()))
    return [(x, spelling.number(100 * share, 0), x in keyed) for x, share in report.options.items()]


def class_page(findings: Findings, settings: Settings) -> Page:
    test, reports = findings.test, findings.analysis.items
    first_set = next(iter(findings.scores.papers))

    def label(report: ItemReport) -> str:
        own = report.variants[0].set
        apart = any(other.variants[0].set != first_set for other in reports)
        return f"{report.item.label} ({own})" if apart else report.item.label

    dots = [
        Dot(label(report), figures.facility, figures.point_biserial, bool(report.doubts))
        for report in reports
        if (figures := report.figures).facility is not None and figures.point_biserial is not None
    ]
    pooled = any(len(report.variants) > 1 for report in reports)
    return fill(
        "report",
        footer=f"Class report · {test.name}",
        settings=settings,
        title=test.cover.title or test.name,
        findings=findings,
        size=len(findings.totals),
        left_out={s.word: findings.count(s) for s in (Status.ABSENT, Status.DISQUALIFIED)},
        distribution=call_in_worker(distribution, findings.totals, findings.maximum)
        if findings.totals.size
        else "",
        question_map=call_in_worker(question_map, dots) if dots else "",
        numbered_as=first_set if pooled else "",
        slips=commonest_slips(findings),
        ranks=list(_rank_list(findings)),
        unlisted=max(len(findings.scores.responses) - MOST_RANKS, 0),
        label=label,
        longest_label=max(len(label(report)) for report in reports),
        shares=option_shares,
        key_of=spelling.key_of,
        number=spelling.number,
        percent=spelling.percent,
    )
