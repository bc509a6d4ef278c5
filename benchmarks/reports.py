"""Score cards and the class report with each engine, beside the first release doing the same."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks.grading import sit
from benchmarks.harness import Row, first_release, measure, qbank


def _compare(folder: Path, job: str, candidates: int, *options: str) -> Iterator[Row]:
    """Both versions report on one graded class, each from its own copy of the store."""
    old, before, now = first_release(folder), folder / "before", folder / "now"
    before.mkdir()
    pattern = ("--pattern", "gate-me", "--sets", "4", "--seed", "1", "--no-pdf")
    measure([*old, "generate", "mock", *pattern], before)
    sit(before, candidates)
    measure([*old, "grade", "mock", "sheet.csv"], before)
    shutil.copytree(before, now)
    # The fonts are prepared once after an install, and the store is upgraded once.
    for command, place in ((old, before), (qbank(), now)):
        measure([*command, "export", "mock", "--only", "key"], place)
    report = ("report", "mock", "--jobs", "2", *options)
    baseline = measure([*old, *report], before).wall
    cost = measure(qbank(*report), now)
    ratio = cost.wall / baseline
    job += " (no flag: the browser)"
    yield Row(job, cost, baseline, f"{ratio:.2f} ×", "≤ 0.5 ×", ratio <= 0.5)
    cost = measure(qbank(*report, "--engine", "weasyprint"), now)
    yield Row("The same with WeasyPrint", cost, baseline, f"{cost.wall / baseline:.2f} ×", "", True)


def cards(folder: Path) -> Iterator[Row]:
    return _compare(folder, "`report` with 500 score cards", 500)


def class_report(folder: Path) -> Iterator[Row]:
    return _compare(folder, "`report --no-cards` for 1,000", 1000, "--no-cards")
