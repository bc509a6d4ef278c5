"""Running long work in worker processes, with its state in the store."""

import logging
import multiprocessing
import os
import signal
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, suppress
from dataclasses import asdict, dataclass, field
from functools import partial
from pkgutil import resolve_name
from threading import Event, Lock, Thread
from typing import Any

from graders.errors import QbankError
from qbank.store import tasks
from qbank.workers import end_with_parent
from qbank.workspace import Workspace

WORKERS = 2
HEARTBEAT_SECONDS = 10
_PROGRESS_SECONDS = 0.5
UNEXPECTED = "Something went wrong inside qbank. The window that runs it shows the details."

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Outcome:
    """What a task tells its user. `data` is for the page that follows, and must suit JSON."""

    message: str = ""
    notes: tuple[str, ...] = ()
    data: dict[str, Any] = field(default_factory=dict)


TaskFunction = Callable[..., Outcome]


def task(function: TaskFunction) -> TaskFunction:
    """Mark `function(workspace, progress, **arguments)` as one that a worker may run."""
    function.is_task = True  # type: ignore[attr-defined]
    return function


def _update(workspace: Workspace, task_id: str, only_if: tuple[str, ...], **values: Any) -> bool:
    with workspace.open_store(write=True) as store:
        return tasks.update_task(store, task_id, only_if, **values)


class _ProgressWriter(Thread):
    """Stores a job's progress from a thread, because the job itself may hold the write lock."""

    def __init__(self, workspace: Workspace, task_id: str) -> None:
        super().__init__(daemon=True)
        self._store = partial(_update, workspace, task_id, (tasks.RUNNING,))
        self._latest: dict[str, Any] = {}
        self._finished = Event()
        self.start()

    def __call__(self, stage: str, done: int, total: int) -> None:
        self._latest = {"stage": stage, "done": done, "total": total}

    def run(self) -> None:
        stored: dict[str, Any] = {}
        while not self._finished.wait(_PROGRESS_SECONDS):
            if self._latest != stored:
                with suppress(QbankError):
                    self._store(**(stored := self._latest))

    def close(self) -> None:
        self._finished.set()
        self.join()


def run_task(workspace: Workspace, task_id: str) -> None:
    """Run a waiting task to its end, and store what came of it."""
    with workspace.open_store(write=True) as store:
        if not tasks.update_task(store, task_id, (tasks.WAITING,), state=tasks.RUNNING):
            return
        stored = tasks.read_task(store, task_id)
    assert stored is not None
    request, state = stored.request, tasks.FAILED
    try:
        assert request["function"].startswith("qbank.web.")
        function = resolve_name(request["function"])
        assert function.is_task
        with closing(_ProgressWriter(workspace, task_id)) as progress:
            result = function(workspace, progress, **request["arguments"])
        state, outcome = tasks.DONE, asdict(result)
    except QbankError as error:
        outcome = {"error": error.message, "field": error.field}
    except Exception:
        log.exception("The task %r failed", stored.title)
        outcome = {"error": UNEXPECTED, "field": ""}
    _update(workspace, task_id, (tasks.RUNNING, tasks.CUT_OFF), state=state, outcome=outcome)


def _prepare_worker() -> None:
    end_with_parent()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # On Ctrl-C, the server ends its workers.
    if hasattr(os, "nice"):
        os.nice(10)  # Pages and candidates' answers come before printing.


class TaskRunner:
    """One server's workers. `server` is a name that stays the same when the server restarts.

    With no `workers`, a task runs to its end inside `submit`, which suits tests.
    """

    def __init__(self, workspace: Workspace, server: str, workers: int = WORKERS) -> None:
        self.server = server
        self._workspace = workspace
        self._workers = workers
        self._pool: ProcessPoolExecutor | None = None
        self._unfinished: set[str] = set()
        self._lock = Lock()
        self._closed = Event()
        with workspace.open_store(write=True) as store:
            tasks.cut_off_tasks(store, server)
        if workers:
            Thread(target=self._send_heartbeats, daemon=True).start()

    def submit(self, task_id: str) -> None:
        if not self._workers:
            run_task(self._workspace, task_id)
            return
        with self._lock:
            self._unfinished.add(task_id)
            try:
                future = self._running_pool().submit(run_task, self._workspace, task_id)
            except BrokenProcessPool:
                self._pool = None
                future = self._running_pool().submit(run_task, self._workspace, task_id)
        future.add_done_callback(partial(self._note_end, task_id))

    def _running_pool(self) -> ProcessPoolExecutor:
        context = multiprocessing.get_context("spawn")
        self._pool = self._pool or ProcessPoolExecutor(self._workers, context, _prepare_worker)
        return self._pool

    def _note_end(self, task_id: str, future: Future[None]) -> None:
        self._unfinished.discard(task_id)
        if future.cancelled() or future.exception():
            with suppress(QbankError):
                _update(self._workspace, task_id, tasks.UNFINISHED, state=tasks.CUT_OFF)

    def _send_heartbeats(self) -> None:
        while not self._closed.wait(HEARTBEAT_SECONDS):
            for task_id in self._unfinished.copy():
                with suppress(QbankError):
                    _update(self._workspace, task_id, tasks.UNFINISHED)

    def close(self) -> None:
        """Stop the workers at once. What they were doing is then shown as cut off."""
        self._closed.set()
        if pool := self._pool:
            # The executor has no public way to stop a busy worker before Python 3.14.
            for process in list((pool._processes or {}).values()):
                process.terminate()
            pool.shutdown(cancel_futures=True)
