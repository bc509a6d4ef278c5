"""Measures each job as a whole process beside its baseline, and prints a Markdown table.

    python -m benchmarks [JOB...]

It runs on Linux and macOS, and exits with 1 if a target is missed. See docs/speed.md.
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from benchmarks.harness import Row, compile_source, table

# Job -> its module and function here. The function takes an empty folder and yields rows.
JOBS = {
    "start": ("start", "starting"),
    "draw": ("papers", "drawing"),
    "print": ("papers", "printing"),
    "cards": ("reports", "cards"),
    "report": ("reports", "class_report"),
    "grade": ("grading", "grading"),
    "million": ("grading", "million"),
    "series": ("series", "standings"),
    "beside": ("series", "grading_beside_printing"),
    "import": ("importing", "importing"),
    "csv": ("importing", "splitting"),
    "kills": ("kills", "killing"),
    "pages": ("pages", "pages"),
}


def _rows(jobs: list[str], missed: list[Row]) -> Iterator[Row]:
    for job in jobs:
        module, function = JOBS[job]
        with tempfile.TemporaryDirectory(prefix="qbank-benchmark-") as folder:
            for row in getattr(import_module(f"benchmarks.{module}"), function)(Path(folder)):
                if not row.met:
                    missed.append(row)
                yield row


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__.splitlines()[0])
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"{', '.join(JOBS)}; default: all")
    jobs = parser.parse_args().jobs or list(JOBS)
    if unknown := [job for job in jobs if job not in JOBS]:
        parser.error(f"there is no job {unknown[0]}. Choose from {', '.join(JOBS)}.")
    compile_source(Path(__file__).parent.parent)
    missed: list[Row] = []
    for line in table(_rows(jobs, missed)):
        print(line, flush=True)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
