"""Measuring a command as a whole process, and setting the figures beside their targets."""

import ctypes
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from threading import Event, Thread
from zipfile import ZipFile

import psutil

MB = 10**6
GB = 10**9
FIRST_RELEASE = "849a8bf"

_LOOK_EVERY = 0.5  # seconds
_PR_SET_CHILD_SUBREAPER = 36
_UNSET = ("QBANK_DB", "QBANK_ENGINE")


@dataclass(frozen=True)
class Cost:
    """Seconds and bytes. `cpu` and `memory` are those of the process and its workers together."""

    wall: float
    cpu: float
    memory: int


@dataclass(frozen=True)
class Row:
    """`baseline` is in seconds. `result` and `target` are in the same words, such as "3.1 ×"."""

    job: str
    cost: Cost
    baseline: float | None
    result: str
    target: str
    met: bool


def python(*arguments: object) -> list[str]:
    return [sys.executable, *map(str, arguments)]


def qbank(*arguments: object) -> list[str]:
    """The installed command, as a user starts it."""
    return [str(Path(sys.executable).with_name("qbank")), *map(str, arguments)]


def compile_source(root: Path) -> None:
    """Write the bytecode of the source under `root`, as installing a wheel does."""
    packages = (root / name for name in ("qbank", "generators", "graders"))
    subprocess.run(python("-m", "compileall", "-q", *packages), check=True)


def first_release(folder: Path) -> list[str]:
    """The command of the first release, which is unpacked from this clone into `folder`."""
    source = folder / "first-release"
    archive = ["git", "archive", "--format=zip", FIRST_RELEASE]
    ZipFile(BytesIO(subprocess.check_output(archive, cwd=Path(__file__).parent.parent))).extractall(
        source
    )
    compile_source(source)
    return ["env", f"PYTHONPATH={source}", *python("-m", "qbank")]


def _memory_of(process: psutil.Process) -> int:
    """A browser's processes share much. On Linux, a shared page is divided among its users."""
    with suppress(psutil.Error):
        if sys.platform == "linux":
            return process.memory_full_info().pss
        return process.memory_info().rss
    return 0


def _watch(pid: int, ended: Event, sizes: list[int]) -> None:
    while not ended.wait(_LOOK_EVERY):
        with suppress(psutil.Error):
            top = psutil.Process(pid)
            sizes.append(sum(map(_memory_of, (top, *top.children(True)))))


def _adopt_orphans() -> None:
    """A browser does not wait for all its processes. On Linux they then become ours to count."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)


def _cpu_of_orphans() -> float:
    seconds = 0.0
    time.sleep(0.1)
    with suppress(ChildProcessError):
        while (ended := os.wait4(-1, os.WNOHANG))[0]:
            seconds += ended[2].ru_utime + ended[2].ru_stime
    return seconds


def _once(command: Sequence[str], folder: Path) -> Cost:
    environment = {name: value for name, value in os.environ.items() if name not in _UNSET}
    ended, sizes = Event(), [0]
    _adopt_orphans()
    with tempfile.TemporaryFile() as said:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=said, stderr=said)
        watcher = Thread(target=_watch, args=(process.pid, ended, sizes), daemon=True)
        watcher.start()
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        ended.set()
        watcher.join()
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            said.seek(0)
            raise SystemExit(f"{' '.join(command)} failed:\n{said.read().decode()[-2000:]}")
    # The kernel's own peak catches what falls between two looks. It starts at the size of this
    # process, though, so it tells something only where it is greater.
    largest = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    own = _own_peak()
    cpu = usage.ru_utime + usage.ru_stime + _cpu_of_orphans()
    return Cost(wall, cpu, max(*sizes, largest * (largest > own)))


def _own_peak() -> int:
    import resource

    size = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return size * (1 if sys.platform == "darwin" else 1024)


def measure(command: Sequence[str], folder: Path, *, runs: int = 1) -> Cost:
    """Runs `command` in `folder`. Of several `runs`, the one of middle length is returned."""
    costs = sorted((_once(command, folder) for _ in range(runs)), key=lambda cost: cost.wall)
    return costs[runs // 2]


def _seconds(value: float) -> str:
    return f"{value:.0f} s" if value >= 100 else f"{value:#.3g} s"


def table(rows: Iterable[Row]) -> Iterable[str]:
    """The lines of a Markdown table, each as soon as its row is known."""
    yield "| Job | Wall | CPU | Memory | Baseline | Result | Target | Met |"
    yield "|---|--:|--:|--:|--:|---|---|---|"
    for row in rows:
        cells = (
            row.job,
            _seconds(row.cost.wall),
            _seconds(row.cost.cpu),
            f"{row.cost.memory / MB:,.0f} MB" if row.cost.memory else "",
            _seconds(row.baseline) if row.baseline else "",
            row.result,
            row.target,
            ("yes" if row.met else "no") if row.target else "",
        )
        yield f"| {' | '.join(cells)} |"
