"""The figures of a class report, kept in the store for a screen to show."""

from typing import Any

import numpy as np

from graders.statistics import ItemReport
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.reporting import spelling
from qbank.jobs.reporting.class_page import commonest_slips, option_shares
from qbank.jobs.reporting.findings import Findings, summarise_class
from qbank.jobs.reporting.key_checks import key_check, suggest_amendments
from qbank.jobs.reporting.plots import band_edges
from qbank.jobs.summaries import Kept, to_json_values
from qbank.jobs.topics import Area
from qbank.store.summaries import Summaries
from qbank.store.totals import stamp_of
from qbank.workspace import Workspace

_PART = "report"


def read_class_report(workspace: Workspace, name: str) -> Kept:
    """Return what `refresh_class_report` last stored. Its content is None if nobody is ranked."""
    with workspace.open_store() as store:
        test = store.test(name)
        kept = Summaries(store, test_id=store.id_of(name)).load(_PART)
        current = bool(kept and kept.stamp == stamp_of(store, test))
        return Kept(kept.content if kept else None, current, 0 if current else store.graded(test))


def refresh_class_report(workspace: Workspace, name: str) -> None:
    """Analyse the class as it now stands, and store the figures."""
    with workspace.open_store() as store:
        test = store.test(name)
        stamp, templates = stamp_of(store, test), store.templates(test)
        scores = scored_class(store, test) if store.graded(test) else None
    content = None
    if scores is not None and scores.rank.any():
        content = to_json_values(_figures(summarise_class(test, scores, templates)))
    with workspace.open_store(write=True) as store:
        Summaries(store, test_id=store.id_of(name)).save_one(stamp, _PART, content)


def _question(findings: Findings, report: ItemReport) -> dict[str, Any]:
    """Return one question's figures as plain values, for a page to show."""
    return {
        "label": report.item.label,
        "set": report.variants[0].set,
        "about": findings.about(report.item),
        "key": spelling.key_of(report.item),
        "facility": report.figures.facility,
        "point_biserial": report.figures.point_biserial,
        "blank": report.blank,
        "shares": option_shares(report),
        "remark": findings.remark(report),
        "doubted": bool(report.doubts),
    }


def _weakest_first(areas: list[Area]) -> list[tuple[str, float]]:
    shares = [(area.name, area.share) for area in areas if area.share is not None]
    return sorted(shares, key=lambda pair: pair[1]) if len(shares) > 1 else []


def _doubtful_keys(findings: Findings) -> list[dict[str, Any]]:
    found = []
    for doubt in (doubt for report in findings.analysis.items for doubt in report.doubts):
        check = key_check(findings.test, doubt)
        found.append({**vars(check), "amendments": suggest_amendments(findings.test, doubt)[0]})
    return found


def _figures(findings: Findings) -> dict[str, Any]:
    """Return the class report's figures as plain values, for a page to show."""
    edges = band_edges(findings.totals, findings.maximum)
    figures = ("mean", "median", "sd", "highest", "lowest", "maximum", "sem", "no_doubt", "sets")
    return {
        **{name: getattr(findings, name) for name in (*figures, "sets_differ", "cautions")},
        "candidates": len(findings.totals),
        "alpha": findings.analysis.alpha,
        "edges": edges.tolist(),
        "counts": np.histogram(findings.totals, edges)[0].tolist(),
        "doubtful_keys": _doubtful_keys(findings),
        "sections": _weakest_first(findings.sections),
        "topics": _weakest_first(findings.topics),
        "slips": [
            (report.item.label, findings.about(report.item), slip.why, int(slip.candidates))
            for report, slip in commonest_slips(findings)
        ],
        "questions": [_question(findings, report) for report in findings.analysis.items],
    }
