"""items.csv and summary.json. A figure that the data do not define is an empty cell, or null."""

import json
from dataclasses import asdict

from generators.typeset import to_plain
from graders.keys import LETTERS, spell
from graders.scoring import Status
from graders.statistics import ItemReport
from qbank.export.tables.csv_file import Cell, csv_bytes
from qbank.jobs.reporting.findings import Findings

COLUMNS = (
    "question", "facility", "point_biserial", "discrimination", "alpha_without", "rasch",
    "candidates", "set", "template", "type", "key", *(f"share_{letter}" for letter in LETTERS),
    "share_other", "share_blank", "remark", "commonest_slip", "slip_candidates",
)  # fmt: skip

_DECIMALS = 6


def _round_figure(value: float | None) -> float | None:
    return None if value is None else round(value, _DECIMALS) + 0.0  # never -0.0


def _cells(*values: float | None) -> list[Cell]:
    return [None if v is None else f"{_round_figure(v):.{_DECIMALS}f}" for v in values]


def _row(findings: Findings, report: ItemReport) -> list[Cell]:
    """Return one question's row of figures for the item analysis file."""
    item, figures = report.item, report.figures
    slip = report.slips[0] if report.slips else None
    return [
        item.label,
        *_cells(figures.facility, figures.point_biserial, figures.discrimination),
        *_cells(figures.alpha_without, report.rasch),
        figures.candidates,
        report.variants[0].set,
        item.template,
        item.type,
        spell(item.key),
        *_cells(*map(report.options.get, LETTERS), report.other, report.blank),
        findings.remark(report),
        to_plain(slip.why) if slip else None,
        slip.candidates if slip else None,
    ]


def items_csv(findings: Findings) -> bytes:
    return csv_bytes(COLUMNS, (_row(findings, report) for report in findings.analysis.items))


def summary_json(findings: Findings) -> str:
    fit, gate = findings.analysis.rasch, findings.gate
    summary = {
        "test": findings.test.name,
        "candidates": len(findings.totals),
        "mean": _round_figure(findings.mean),
        "sd": _round_figure(findings.sd),
        "alpha": _round_figure(findings.analysis.alpha),
        "sem": _round_figure(findings.sem),
        "median": _round_figure(findings.median),
        "lowest": _round_figure(findings.lowest),
        "highest": _round_figure(findings.highest),
        "max": _round_figure(findings.maximum),
        "provisional": findings.count(Status.PROVISIONAL),
        "absent": findings.count(Status.ABSENT),
        "disqualified": findings.count(Status.DISQUALIFIED),
        "rasch_variance": _round_figure(fit.variance if fit else None),
        "rasch_log_likelihood": _round_figure(fit.log_likelihood if fit else None),
        "gate_qualifying_mark": _round_figure(gate.qualifying if gate else None),
        "gate_top_mean": _round_figure(gate.top if gate else None),
        "sets": [
            {
                "set": s.set,
                "candidates": s.candidates,
                "mean": _round_figure(s.mean),
                "sd": _round_figure(s.sd),
            }
            for s in findings.sets
        ],
        "check_keys": [asdict(check) for check in findings.key_checks],
        "cautions": findings.cautions,
    }
    return json.dumps(summary, indent=2, allow_nan=False) + "\n"
