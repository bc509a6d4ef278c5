"""Spreading a long job over processes, with the same results in the same order."""

import atexit
import gc
import multiprocessing
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager, nullcontext
from contextvars import ContextVar
from threading import Thread
from typing import TypeVar

from graders.errors import QbankError, mention

MAX_WORKERS = 61  # Windows cannot wait on more processes than this.

Task = TypeVar("Task")
Result = TypeVar("Result")

Progress = Callable[[str, int, int], None]
"""Told the name of a stage, how many of its steps are done, and how many there are."""


def end_with_parent() -> None:
    """Make this worker exit when its command is killed, instead of waiting for ever."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    Thread(target=watch, daemon=True).start()


def collect_less_often() -> None:
    """Slow the cycle collector, whose passes over caches would take a tenth of a job's time.

    Only a worker or a command, which owns its process, may do this.
    """
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)  # Otherwise the caches are taken apart at exit, for a second or two.


def _start_worker() -> None:
    end_with_parent()
    collect_less_often()


class _Crew:
    """Worker processes, started when a stage first needs them."""

    def __init__(self) -> None:
        self.size = 0
        self._pool: ProcessPoolExecutor | None = None

    def pool(self, size: int) -> ProcessPoolExecutor:
        if self._pool is None or size > self.size:
            self.close()
            # Spawned on every system, as Windows must: one behaviour, no inherited store handle.
            context = multiprocessing.get_context("spawn")
            self._pool, self.size = ProcessPoolExecutor(size, context, _start_worker), size
        return self._pool

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
        self._pool, self.size = None, 0


_kept: ContextVar[_Crew | None] = ContextVar("kept", default=None)


@contextmanager
def same_workers() -> Iterator[None]:
    """Let the stages inside this block share their workers, which then load fonts only once."""
    if _kept.get():
        yield
        return
    with closing(_Crew()) as crew:
        earlier = _kept.set(crew)
        try:
            yield
        finally:
            _kept.reset(earlier)


def _in_workers(
    work: Callable[[Task], Result], tasks: Iterable[Task], workers: int
) -> Iterator[Result]:
    kept = _kept.get()
    waiting: deque[Future[Result]] = deque()
    try:
        with nullcontext(kept) if kept else closing(_Crew()) as crew:
            pool = crew.pool(workers)
            for task in tasks:
                waiting.append(pool.submit(work, task))
                if len(waiting) > 3 * workers:  # keeps memory flat however many tasks there are
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
    except BrokenProcessPool as error:
        raise QbankError(
            f"A worker process stopped. Try again with {mention('jobs')} 1. In a Python script, "
            "call qbank under `if __name__ == '__main__':`.",
            field="jobs",
        ) from error


def in_order(
    work: Callable[[Task], Result],
    tasks: Iterable[Task],
    total: int,
    *,
    stage: str,
    jobs: int | None = 1,
    per_worker: int = 1,
    progress: Progress | None = None,
) -> Iterator[Result]:
    """Yield `work(task)` for each of `total` tasks, on `jobs` processes (None: all cores).

    A worker takes about a second to start, so none starts for fewer than `per_worker` tasks.
    """
    running = crew.size if (crew := _kept.get()) else 0
    workers = min(
        jobs or os.cpu_count() or 1, MAX_WORKERS, max(total // per_worker, min(total, running))
    )
    results = _in_workers(work, tasks, workers) if workers > 1 else map(work, tasks)
    for done, result in enumerate(results, 1):
        if progress:
            progress(stage, done, total)
        yield result
