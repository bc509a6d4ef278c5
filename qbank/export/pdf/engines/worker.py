"""The program of a printing worker: it runs the functions that `pool.py` sends, one at a time.

Calls and results are pickled over standard input and output. When its input closes, the worker ends
its browser and exits, even in the middle of a page. So nothing outlives a command that was killed.
"""

import os
import pickle
import tempfile
import traceback
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import BinaryIO

from qbank.export.pdf.engines.devtools import close_browsers, remove_folder


def _take_standard_streams() -> tuple[BinaryIO, BinaryIO]:
    """Return private copies of input and output, so that a library's banner cannot get in."""
    calls, results = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return calls, results


def _exit(scratch: Path) -> None:
    try:
        close_browsers()
        remove_folder(scratch)
    finally:
        os._exit(0)


def _receive_calls(calls: BinaryIO, waiting: SimpleQueue[bytes], scratch: Path) -> None:
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            waiting.put(pickle.load(calls))
    _exit(scratch)


def _run_call(call: bytes) -> bytes:
    try:
        function, arguments = pickle.loads(call)
        return pickle.dumps((function(*arguments), None))
    except Exception as error:
        error.add_note(f"In the printing worker:\n{traceback.format_exc()}")
        return pickle.dumps((None, error))


def main() -> None:
    calls, results = _take_standard_streams()
    # Every temporary file of this process goes into one folder, which is deleted at the end.
    scratch = Path(tempfile.mkdtemp(prefix="qbank-worker-"))
    tempfile.tempdir = str(scratch)
    waiting: SimpleQueue[bytes] = SimpleQueue()
    Thread(target=_receive_calls, args=(calls, waiting, scratch), daemon=True).start()
    try:
        while True:
            results.write(_run_call(waiting.get()))
            results.flush()
    finally:
        _exit(scratch)


if __name__ == "__main__":
    main()
