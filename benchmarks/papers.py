"""Drawing and printing personal gate-me papers, beside WeasyPrint alone on a plain paper."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Cost, Row, first_release, measure, python, qbank

_JOBS = ("--jobs", "2")
_FLAT = 1.15  # the most that memory may grow with three times the class


def _baseline() -> float:
    here = Path(__file__).parent.parent
    return float(subprocess.check_output(python("-m", "benchmarks.bare_page"), cwd=here))


def _generate(folder: Path, candidates: int, command: list[str]) -> Cost:
    """Draw the test `class`, in a folder of its own. The seed fixes the templates."""
    folder.mkdir()
    rows = (f"ME{number:05},Candidate {number}\n" for number in range(1, candidates + 1))
    (folder / "roster.csv").write_text("roll,name\n" + "".join(rows), encoding="utf-8")
    options = ("--pattern", "gate-me", "--personal", "--roster", "roster.csv", "--seed", "1")
    return measure([*command, "generate", "class", *options, "--no-pdf", *_JOBS], folder)


def _export(folder: Path, *more: str) -> Cost:
    return measure(qbank("export", "class", "--only", "paper,key", *_JOBS, *more), folder)


def drawing(folder: Path) -> Iterator[Row]:
    baseline, cost = _baseline(), _generate(folder / "now", 1000, qbank())
    ratio = cost.wall / 1000 / baseline
    size = sum(file.stat().st_size for file in folder.glob("now/qbank.db*")) / 1000 / 1000
    yield Row(
        "Draw and store 1,000 `gate-me` papers",
        cost,
        baseline,
        f"{ratio:.3f} × and {size:.0f} kB a paper",
        "≤ 0.1 ×, under 150 kB",
        ratio <= 0.1 and size < 150,
    )
    before = _generate(folder / "before", 1000, first_release(folder)).wall
    ratio = cost.wall / before
    job = "The same, against the first release"
    yield Row(job, cost, before, f"{ratio:.2f} ×", "≤ 0.5 ×", ratio <= 0.5)


def printing(folder: Path) -> Iterator[Row]:
    for candidates in (1, 100, 300):
        _generate(folder / str(candidates), candidates, qbank())
    _export(folder / "1")  # The fonts are prepared once after an install.
    baseline, cost = _baseline(), _export(folder / "100")
    ratio = cost.wall / 100 / baseline
    job = "Print 100 personal `gate-me` papers with keys (no flag: the browser)"
    yield Row(job, cost, baseline, f"{ratio:.2f} × a candidate", "≤ 0.6 ×", ratio <= 0.6)
    larger = _export(folder / "300")
    growth = larger.memory / cost.memory
    result, target = f"{growth:.2f} × the memory of 100", f"flat: ≤ {_FLAT} ×"
    yield Row("The same for 300", larger, None, result, target, growth <= _FLAT)
    cost = _export(folder / "100", "--engine", "weasyprint")
    result = f"{cost.wall / 100 / baseline:.2f} × a candidate"
    yield Row("The same 100 with WeasyPrint", cost, baseline, result, "", True)
