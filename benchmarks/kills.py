"""Kills generate, grade and amend at random moments, and checks what each kill leaves.

Files take their names in a few milliseconds, which blind kills would hardly ever hit. So the kills
are dealt round the stages of a run, each at a random moment of its stage.
"""

import os
import random
import shutil
import subprocess
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from enum import IntEnum
from itertools import cycle, islice
from pathlib import Path

from benchmarks.grading import set_test, sit
from benchmarks.harness import Row, measure, qbank
from benchmarks.remains import Holdings, faults, holdings

_KILLS = 50
_FEWEST = 5  # kills in each stage of writing, or the run proves too little
_RUN_AGAIN_EVERY = 5
_EARLY = 500  # candidates, graded beforehand so that there are old files to replace
_CLASS = 12_000  # enough for SQLite to write to its file before the commit


class Stage(IntEnum):
    READING = 0
    STORING = 1
    WRITING = 2
    RENAMING = 3
    COMMITTED = 4


def _files(folder: Path) -> dict[str, int]:
    found = {}
    for test in (folder / "exports").iterdir():
        with os.scandir(test) as entries, suppress(FileNotFoundError):
            found |= {entry.path: entry.inode() for entry in entries}
    return found


class _Run:
    """A command in a copy of a working folder, seen from outside."""

    def __init__(self, command: list[str], start: Path, folder: Path) -> None:
        self.folder = shutil.copytree(start, folder)
        self._old = _files(folder)
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.process = subprocess.Popen([*command, "--db", "qbank.db"], cwd=folder, **quiet)

    def stage(self) -> Stage:
        new = [name for name, _ in _files(self.folder).items() - self._old.items()]
        unfinished = any(name.endswith(".part") for name in new)
        if any(not name.endswith(".part") for name in new):
            return Stage.RENAMING if unfinished else Stage.COMMITTED
        opened = (self.folder / "qbank.db-wal").exists()
        return Stage.WRITING if new else Stage.STORING if opened else Stage.READING

    def reach(self, stage: Stage) -> float:
        """Waits for `stage` or a later one, and returns the time."""
        while self.process.poll() is None and self.stage() < stage:
            time.sleep(0.0002)
        return time.perf_counter()


def _lengths(run: _Run) -> dict[Stage, float]:
    starts = [run.reach(stage) for stage in Stage]
    run.process.wait()
    ends = [*starts[1:], time.perf_counter()]
    return {stage: ends[stage] - starts[stage] for stage in Stage}


def _killed(command: list[str], start: Path, after: Holdings) -> tuple[Counter[Stage], list[str]]:
    """Where the kills landed, and what was wrong after them."""
    before, rng = holdings(start), random.Random(1)
    lengths = _lengths(_Run(command, start, start.with_name(f"{start.name}-timed")))
    landed, wrong = Counter[Stage](), []
    aims = cycle([*Stage, Stage.WRITING, Stage.RENAMING])
    for attempt, aim in enumerate(islice(aims, 3 * _KILLS)):
        run = _Run(command, start, start.with_name(f"{start.name}-{attempt}"))
        run.reach(aim)
        time.sleep(rng.random() * lengths[aim])
        run.process.kill()
        if run.process.wait() < 0:  # else it finished first, and does not count
            stage = run.stage()
            landed[stage] += 1
            found = holdings(run.folder)
            problems = faults(found, before, after, may_lag=True)
            if found.rows == before.rows and attempt % _RUN_AGAIN_EVERY == 0:
                measure(command, run.folder)
                if holdings(run.folder) != after:
                    problems.append("running it again does not finish the job")
            wrong += [f"killed while {stage.name.lower()}: {problem}" for problem in problems]
        shutil.rmtree(run.folder, ignore_errors=True)
        if landed.total() == _KILLS:
            break
    return landed, wrong


def _prepared(folder: Path) -> Path:
    folder.mkdir()
    set_test(folder)
    sit(folder, _EARLY)
    measure(qbank("grade", "mock", "sheet.csv"), folder)
    sit(folder, _CLASS)  # the same rolls first, so that the run also replaces sheets
    return folder


def killing(folder: Path) -> Iterator[Row]:
    start = _prepared(folder / "start")
    for arguments in (
        ("generate", "quiz", "--count", 5, "--sets", 2, "--seed", 1),
        ("grade", "mock", "sheet.csv"),
        ("amend", "mock", 65, "--set", "A", "--all-sets", "--key", "MTA"),
    ):
        command, finished = qbank(*arguments), shutil.copytree(start, folder / arguments[0])
        cost = measure(command, finished)
        landed, wrong = _killed(command, start, holdings(finished))
        stages = ", ".join(f"{landed[stage]} {stage.name.lower()}" for stage in Stage)
        writing = min(landed[Stage.WRITING], landed[Stage.RENAMING])
        yield Row(
            f"Kill `{arguments[0]}` {landed.total()} times",
            cost,
            None,
            "; ".join([f"{len(wrong)} faults: {stages}", *wrong[:3]]),
            "no fault",
            not wrong and landed.total() == _KILLS and writing >= _FEWEST,
        )
        start = finished
