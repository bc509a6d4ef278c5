"""The standings of a long series, and grading while another command prints."""

import subprocess
import time
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path

import numpy as np

from benchmarks.harness import Row, measure, qbank

_TESTS, _CANDIDATES, _QUESTIONS = 100, 1000, 65


def _write_class(folder: Path) -> None:
    keys = "".join(f"{number},{'ABCD'[number % 4]}\n" for number in range(1, _QUESTIONS + 1))
    (folder / "key.csv").write_text("question,key\n" + keys)
    people = (f"ME{n:04},Candidate {n},Batch {n % 3}\n" for n in range(_CANDIDATES))
    (folder / "class.csv").write_text("roll,name,batch\n" + "".join(people))


def _write_sheet(path: Path, seed: int) -> None:
    cells = np.random.default_rng(seed).choice([*"ABCD", ""], (_CANDIDATES, _QUESTIONS))
    header = ",".join(["roll", *(f"Q{number}" for number in range(1, _QUESTIONS + 1))])
    rows = (f"ME{n:04},{','.join(row)}" for n, row in enumerate(cells.tolist()))
    path.write_text("\n".join([header, *rows]))


def standings(folder: Path) -> Iterator[Row]:
    import qbank as library

    _write_class(folder)
    names = [f"test-{number}" for number in range(_TESTS)]
    with chdir(folder):
        for seed, name in enumerate(names):
            library.import_key(name, "key.csv", marking="+1/-1/3", roster="class.csv")
            _write_sheet(Path("sheet.csv"), seed)
            library.grade_sheets(name, "sheet.csv")
        library.update_series("year", roster="class.csv", add=names)
    cost = measure(qbank("series", "year"), folder, runs=3)
    job = f"Standings of {_TESTS} tests of {_CANDIDATES:,} candidates, with the workbook"
    yield Row(job, cost, None, f"{cost.wall:.1f} s", "under 3 s", cost.wall < 3)


def grading_beside_printing(folder: Path) -> Iterator[Row]:
    _write_class(folder)
    for name in ("alone", "beside"):
        measure(qbank("import-key", name, "key.csv"), folder)
    _write_sheet(folder / "sheet.csv", 1)
    alone = measure(qbank("grade", "alone", "sheet.csv"), folder)
    command = qbank("generate", "long", "--pattern", "gate-me", "--sets", 40, "--jobs", 1)
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as generating:
        while generating.poll() is None and not (folder / "exports" / "long").exists():
            time.sleep(0.1)
        cost = measure(qbank("grade", "beside", "sheet.csv"), folder)
        overlapped = generating.poll() is None
        generating.kill()
    ratio = cost.wall / alone.wall
    job = f"Grade {_CANDIDATES:,} while `generate` prints 40 `gate-me` sets"
    yield Row(job, cost, alone.wall, f"{ratio:.1f} ×", "≤ 2 ×", overlapped and ratio <= 2)
