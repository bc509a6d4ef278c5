"""Running a function in a printing worker, from any number of threads.

WeasyPrint, PDFium and matplotlib are not safe in two threads, and change the state of the process
that loads them. So they are loaded only in workers. These are plain subprocesses: multiprocessing
would run the caller's script again, unless the script had a `__main__` guard.
"""

import atexit
import os
import pickle
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Lock, Timer
from typing import Any, TypeVar

from graders.errors import QbankError

Task = TypeVar("Task")
Result = TypeVar("Result")

_IDLE_SECONDS = 15  # An idle worker waits this long for the next stage, which saves a new start.
_SECONDS_TO_END = 15
_HOMEBREW_LIBRARIES = ("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib", "/usr/lib")
_CREATE_NO_WINDOW, _CREATE_NEW_PROCESS_GROUP = 0x08000000, 0x200


def worker_variables(platform: str = sys.platform) -> dict[str, str]:
    """Return the environment variables that a worker gets on top of the caller's."""
    variables = {"PYTHONPATH": os.pathsep.join(str(Path(each).absolute()) for each in sys.path)}
    if cache := os.environ.get("QBANK_CACHE"):
        variables["QBANK_CACHE"] = str(Path(cache).absolute())
    if platform == "darwin":  # The Python from python.org does not search Homebrew's folder.
        name = "DYLD_FALLBACK_LIBRARY_PATH"
        variables[name] = ":".join(filter(None, (os.environ.get(name), *_HOMEBREW_LIBRARIES)))
    return variables


def detached_options(platform: str = sys.platform) -> dict[str, Any]:
    """Return the Popen options for a process that opens no console window and gets no Ctrl-C."""
    if platform == "win32":
        return {"creationflags": _CREATE_NO_WINDOW | _CREATE_NEW_PROCESS_GROUP}
    return {"start_new_session": True}


class _Worker:
    def __init__(self, variables: dict[str, str]) -> None:
        self.variables, self.busy = variables, False
        try:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", "qbank.export.pdf.engines.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                cwd=tempfile.gettempdir(),  # Windows cannot delete a folder that a process is in.
                env=os.environ | variables,
                **detached_options(),
            )
        except OSError as error:
            raise QbankError(f"Cannot start a process to print in: {error}.") from error

    def call(self, function: Callable[..., Result], *arguments: object) -> Result:
        calls, results = self.process.stdin, self.process.stdout
        assert calls and results
        call, self.busy = pickle.dumps((function, arguments)), True
        result: Result
        try:
            pickle.dump(call, calls)
            calls.flush()
            result, error = pickle.load(results)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError) as cause:
            raise QbankError(
                "A printing process stopped, perhaps for want of memory. "
                "Close other programs and try again. `qbank doctor` checks that printing works."
            ) from cause
        self.busy = False
        if error:
            raise error
        return result

    def tell_to_end(self) -> None:
        if self.process.stdin:
            with suppress(OSError):
                self.process.stdin.close()

    def close(self) -> None:
        self.tell_to_end()
        try:
            self.process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        if self.process.stdout:
            self.process.stdout.close()


_idle: dict[_Worker, Timer] = {}
_idle_lock = Lock()


def _borrow() -> _Worker:
    variables = worker_variables()
    with _idle_lock:
        for worker in reversed(_idle):
            if worker.variables == variables and worker.process.poll() is None:
                _idle.pop(worker).cancel()
                return worker
    return _Worker(variables)


def _give_back(worker: _Worker) -> None:
    if worker.busy:  # The call was interrupted, or the worker died.
        worker.close()
        return
    with _idle_lock:
        _idle[worker] = timer = Timer(_IDLE_SECONDS, _close_if_idle, (worker,))
        timer.daemon = True
        timer.start()


def _close_if_idle(worker: _Worker) -> None:
    with _idle_lock:
        was_idle = _idle.pop(worker, None)
    if was_idle:
        worker.close()


@atexit.register
def close_idle_workers() -> None:
    """End the workers that are waiting for more work, and their browsers."""
    with _idle_lock:
        workers = dict(_idle)
        _idle.clear()
    for worker, timer in workers.items():
        timer.cancel()
        worker.tell_to_end()
    for worker in workers:
        worker.close()


def call_in_worker(function: Callable[..., Result], *arguments: object) -> Result:
    """Return `function(*arguments)` from a worker, whose current folder is not the caller's."""
    worker = _borrow()
    try:
        return worker.call(function, *arguments)
    finally:
        _give_back(worker)


def map_in_workers(
    function: Callable[[Task], Result], tasks: Iterable[Task], count: int
) -> Generator[Result, None, None]:
    """Yield `function(task)` for each task in order, from `count` workers, in flat memory."""
    free: SimpleQueue[_Worker] = SimpleQueue()

    def run(task: Task) -> Result:
        worker = free.get()
        try:
            return worker.call(function, task)
        finally:
            free.put(worker)

    threads, workers = ThreadPoolExecutor(count), []
    waiting: deque[Future[Result]] = deque()
    try:
        for _ in range(count):
            workers.append(_borrow())
            free.put(workers[-1])
        for task in tasks:
            waiting.append(threads.submit(run, task))
            if len(waiting) > 3 * count:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BaseException:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in workers:  # After Ctrl-C or a failure, no page is worth waiting for.
            worker.tell_to_end()
        threads.shutdown()
        for worker in workers:
            worker.close()
        raise
    threads.shutdown()
    for worker in workers:
        _give_back(worker)
