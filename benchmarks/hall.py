"""A hall of candidates sits a GATE paper on `qbank serve`, driven by Locust over loopback.

    python -m benchmarks.hall [sqlite] [kill] [postgres] [--candidates N]

Prints a Markdown table, and exits with 1 if a target is missed. See docs/sitting.md.
"""

import argparse
import json
import os
import re
import secrets
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from random import Random
from typing import Any

import numpy as np
import psutil
from sqlalchemy import NullPool, create_engine, make_url

from benchmarks.harness import python
from qbank.jobs.grading.scored import papers_of, scored_class
from qbank.jobs.setting.generate import generate
from qbank.jobs.sitting import invigilating, logins, opening
from qbank.jobs.sitting.collecting import response_cell
from qbank.workspace import Workspace

RUNS = {
    "sqlite": "SQLite",
    "kill": "SQLite, server killed",
    "postgres": "PostgreSQL, two servers",
}
HAND_IN_SECONDS = 10
SLOWEST_SAVE_SECONDS = 0.25
ROOT = Path(__file__).parents[1]


class Server:
    def __init__(self, folder: Path, db: str) -> None:
        self.folder, self.db, self.port, self.cpu = folder, db, "0", 0.0
        self.start()

    def start(self) -> None:
        command = python("-m", "qbank", "serve", "--no-open", "--port", self.port, "--db", self.db)
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True)
        assert self.process.stdout
        found = re.search(r"http://127.0.0.1:(\d+)", self.process.stdout.readline())
        assert found, "the server did not start"
        self.address, self.port = found.group(0, 1)
        self.cpu -= self._cpu_so_far()

    def _cpu_so_far(self) -> float:
        return sum(psutil.Process(self.process.pid).cpu_times()[:2])

    def kill(self) -> None:
        self.cpu += self._cpu_so_far()
        self.process.kill()
        self.process.communicate()


@contextmanager
def _empty_store(run: str, folder: Path) -> Iterator[str]:
    if run != "postgres":
        yield str(folder / "qbank.db")
        return
    url, schema = make_url(os.environ["QBANK_TEST_POSTGRES"]), f"hall_{secrets.token_hex(6)}"
    engine = create_engine(url.set(drivername="postgresql+psycopg"), poolclass=NullPool)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"CREATE SCHEMA {schema}")
    try:
        own = url.update_query_dict({"options": f"-csearch_path={schema}"})
        yield own.render_as_string(hide_password=False)
    finally:
        with engine.begin() as connection:
            connection.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")


def _plan_candidates(workspace: Workspace, options: Any, kill: bool) -> list[dict[str, Any]]:
    """Make and open the test, and return what each candidate will do."""
    roster, size = workspace.folder / "roster.csv", options.candidates
    roster.write_text("roll,name\n" + "".join(f"R{n},Candidate {n}\n" for n in range(size)))
    generate(workspace, "hall", pattern="gate-me", sets=4, roster=roster, seed=1, pdf=False)
    now, rng = time.time(), Random(1)
    opening.open_sitting(workspace, "hall", opens=now, closes=now + 4 * 3600, minutes=180)
    with workspace.open_store() as store:
        papers = papers_of(store, store.test("hall"))
    seats, slips = (
        invigilating.read_hall(workspace, "hall").seats,
        logins.list_slips(workspace, "hall"),
    )
    numbers = ["1.5", "12", "-3", "0.25"]
    return [
        {
            "roll": slip.roll,
            "code": slip.code,
            "starts": options.start_seconds * n / size,
            "hands_in": options.start_seconds
            + options.sit_seconds
            + rng.uniform(0, HAND_IN_SECONDS),
            # These never come back after the kill, so no later save can repair a lost one.
            "dies": kill and n % 4 == 0,
            "choices": {
                item.label: list("ABCD") if item.options else numbers
                for item in papers[seat.set_name]
            },
        }
        for n, ((seat, _), slip) in enumerate(zip(seats, slips, strict=True))
    ]


def _count_answers(workspace: Workspace, acknowledged: dict[str, Any]) -> tuple[int, int]:
    """Return how many answers were acknowledged, and how many of them the results lack.

    The results may instead hold a newer answer, whose save was stored just before the kill.
    """
    with workspace.open_store() as store:
        scores = scored_class(store, store.test("hall"))
    total = lost = 0
    for at, roll in enumerate(scores.responses.rolls):
        own = acknowledged[roll]
        items = {item.label: item for item in scores.papers[scores.responses.sets.texts()[at]]}
        for label, answer in own["saved"].items():
            allowed = {response_cell(items[label], each) for each in (answer, own["sent"][label])}
            total += 1
            lost += not scores.graded[at] or scores.typed(at, label) not in allowed
    return total, lost


def _drive(
    folder: Path, servers: list[Server], options: Any, kill: bool
) -> tuple[Any, float, float]:
    """Run Locust. Return what it saw, and when the server went down and came back, if it did."""
    size, down, up = options.candidates, 0.0, 0.0
    file = Path(__file__).with_name("hall_candidates.py")
    command = python("-m", "locust", "-f", file, "--headless", "-u", size, "-r", size)
    limit = options.start_seconds + options.sit_seconds + 300
    command += ["--only-summary", "--loglevel", "ERROR", "--run-time", f"{limit}s"]
    with (folder / "locust.log").open("w") as log:
        locust = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
    try:
        if kill:
            while not (folder / "began").exists() and locust.poll() is None:
                time.sleep(0.2)
            time.sleep(options.start_seconds + options.sit_seconds / 2)
            down = time.time()
            servers[0].kill()
            servers[0].start()
            up = time.time()
        locust.wait()
    finally:
        locust.kill()
    if not (folder / "seen.json").exists():
        sys.exit((folder / "locust.log").read_text())
    return json.loads((folder / "seen.json").read_text()), down, up


def measure_hall(run: str, folder: Path, options: Any) -> tuple[list[str], bool]:
    """Return the cells of one run's column, and whether it met every target."""
    kill = run == "kill"
    with _empty_store(run, folder) as db, closing(Workspace(folder, db=db)) as workspace:
        candidates = _plan_candidates(workspace, options, kill)
        with ExitStack() as stack:
            servers = []
            for _ in range(2 if run == "postgres" else 1):
                servers.append(Server(folder, db))
                stack.callback(servers[-1].kill)
            plan = {"servers": [server.address for server in servers], "candidates": candidates}
            (folder / "plan.json").write_text(json.dumps(plan))
            seen, down, up = _drive(folder, servers, options, kill)
            wall = time.time() - seen["began"]
            time.sleep(8)  # The server collects the papers by itself once the rush is over.
        if kill:
            opening.close_sitting(workspace, "hall")  # For those who never came back.
        answers, lost = _count_answers(workspace, seen["acknowledged"])
    seconds, cpu = seen["seconds"], sum(server.cpu for server in servers)
    while_down = sum(sent <= up and ended >= down > 0 for sent, ended, *_ in seen["failures"])
    failed, requests = len(seen["failures"]) - while_down, sum(map(len, seconds.values()))
    finishers = sum(not each["dies"] for each in candidates)

    def percentile(kind: str, share: int = 95) -> float:
        return float(np.percentile(seconds.get(kind) or [np.nan], share))

    met = (
        not (failed or lost)
        and len(seconds.get("hand in", ())) >= finishers
        and percentile("save") < SLOWEST_SAVE_SECONDS
    )
    times = [("save", 50), ("save", 95), ("save", 100), ("sign in",), ("exam page",), ("hand in",)]
    return [
        f"{len(seconds.get('exam page', ())):,}",
        f"{len(seconds.get('hand in', ())):,}",
        f"{requests:,}",
        f"{failed:,}",
        f"{while_down:,} in {up - down:.1f} s" if kill else "",
        *(f"{1000 * percentile(*each):,.0f} ms" for each in times),
        f"{answers:,}",
        f"{lost:,}",
        f"{1000 * cpu / requests:.1f} ms",
        f"{cpu / wall:.2f}",
        "yes" if met else "no",
    ], met


FIGURES = (
    ("Candidates who started", ""),
    ("Candidates who handed in", ""),
    ("Requests answered", ""),
    ("Requests failed", "0"),
    ("Retries while the server was down", ""),
    ("Save, median", ""),
    ("Save, 95th percentile", "under 250 ms"),
    ("Save, slowest", ""),
    ("Sign-in, 95th percentile", ""),
    ("Exam page, 95th percentile", ""),
    ("Hand-in, 95th percentile", ""),
    ("Answers acknowledged", ""),
    ("Of those, missing from the results", "0"),
    ("Server CPU for a request", ""),
    ("Server cores in use, mean", ""),
    ("Targets met", ""),
)


def main() -> int:
    parser = argparse.ArgumentParser(
        "python -m benchmarks.hall", description=__doc__.split("\n")[0]
    )
    parser.add_argument("runs", nargs="*", metavar="RUN", help=f"{', '.join(RUNS)}; default: all")
    parser.add_argument("--candidates", type=int, default=1000)
    parser.add_argument("--start-seconds", type=int, default=60, help="all start within this time")
    parser.add_argument("--sit-seconds", type=int, default=40, help="from then until handing in")
    options = parser.parse_args()
    runs = options.runs or list(RUNS)
    if unknown := set(runs) - RUNS.keys():
        parser.error(f"there is no run {unknown.pop()}. Choose from {', '.join(RUNS)}.")
    if "postgres" in runs and not os.environ.get("QBANK_TEST_POSTGRES"):
        again = python("-m", "benchmarks.hall", *sys.argv[1:])
        return subprocess.call([str(ROOT / ".ci" / "postgres"), *again], cwd=ROOT)
    columns, all_met = [], True
    for run in runs:
        print(f"Running: {RUNS[run]}", file=sys.stderr)
        with tempfile.TemporaryDirectory(prefix="qbank-benchmark-") as folder:
            cells, met = measure_hall(run, Path(folder), options)
        columns.append(cells)
        all_met &= met
    print(f"| | {' | '.join(RUNS[run] for run in runs)} | Target |")
    print(f"|---|{'--:|' * len(runs)}---|")
    for (figure, target), *cells in zip(FIGURES, *columns, strict=True):
        print(f"| {' | '.join((figure, *cells, target))} |")
    return int(not all_met)


if __name__ == "__main__":
    sys.exit(main())
