"""Starting a headless Edge, Chrome or Chromium, and talking to it in the DevTools protocol.

The protocol runs over a pair of pipes, so no port is opened, and the browser quits if they close.
"""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Lock, Thread
from typing import Any

from graders.errors import QbankError
from qbank.export.pdf.engines.pool import detached_options

SECONDS_TO_ANSWER = 180
_SECONDS_TO_QUIT = 5
_FLAGS = (
    "--headless",
    "--remote-debugging-pipe",
    # No name or address resolves, and no proxy is asked, so nothing reaches a network.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-component-extensions-with-background-pages",
    "--disable-default-apps",
    "--disable-extensions",
    "--disable-sync",
    "--disable-breakpad",
    "--no-first-run",
    "--no-default-browser-check",
    "--no-startup-window",
    # The user's keyring is left alone. Opening it can show a password dialog.
    "--password-store=basic",
    "--use-mock-keychain",
    # Otherwise Edge may start a second copy of itself, which does not have the pipes.
    "--edge-skip-compat-layer-relaunch",
    # Letters keep their exact widths, as in WeasyPrint, whatever the screen's settings are.
    "--font-render-hinting=none",
    "--force-device-scale-factor=1",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-pdf-tagging",
    "--disable-renderer-backgrounding",
    "--disable-features=Translate,OptimizationHints,MediaRouter,SpareRendererForSitePerProcess,"
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI",
)


class BrowserError(QbankError):
    """The browser could not start, stopped, or did not answer in time."""


def browser_command(
    program: str, profile: Path, pipes: tuple[int, int], platform: str = sys.platform
) -> list[str]:
    """Return the command line. `pipes` are the handles that a Windows browser reads and writes."""
    command = [program, *_FLAGS, f"--user-data-dir={profile}"]
    if platform == "win32":
        return [*command, "--remote-debugging-io-pipes={},{}".format(*pipes)]
    if os.geteuid() == 0:  # Chromium refuses to start its sandbox as root.
        command.append("--no-sandbox")
    # Elsewhere the browser expects the pipes as files 3 and 4, where only a shell can put them.
    return ["/bin/sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >&2', "sh", *command]


def _start(program: str, folder: Path, reads: int, writes: int) -> subprocess.Popen[bytes]:
    """Start the browser, to be driven through the pipes `reads` and `writes`."""
    options, pipes = detached_options(), (reads, writes)
    if sys.platform == "win32":
        import msvcrt

        pipes = (msvcrt.get_osfhandle(reads), msvcrt.get_osfhandle(writes))
        for handle in pipes:
            os.set_handle_inheritable(handle, True)
        options["startupinfo"] = subprocess.STARTUPINFO(lpAttributeList={"handle_list": [*pipes]})
        options.update(stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    else:
        # On Linux, crash reports and caches would go to the home folder, whatever the profile.
        places = dict.fromkeys(("CHROME_CONFIG_HOME", "XDG_CACHE_HOME"), str(folder))
        options.update(stdin=reads, stdout=writes, env=os.environ | places)
    with (folder / "log").open("wb") as log:
        command = browser_command(program, folder / "profile", pipes)
        return subprocess.Popen(command, stderr=log, **options)


_running: set["Browser"] = set()
_closing = Lock()


class Browser:
    """One running browser with a throwaway profile. Only one thread may call `send`."""

    def __init__(self, program: str) -> None:
        self.program, self._last_id = program, 0
        self._answers: SimpleQueue[dict[str, Any] | None] = SimpleQueue()
        with _closing:
            self.folder = Path(tempfile.mkdtemp(prefix="qbank-browser-"))
            (its_input, self._commands), (answers, its_output) = os.pipe(), os.pipe()
            try:
                self.process = _start(program, self.folder, its_input, its_output)
            except OSError as error:
                shutil.rmtree(self.folder, ignore_errors=True)
                raise BrowserError(f"{program} could not be started: {error}.") from error
            finally:
                os.close(its_input)
                os.close(its_output)
            _running.add(self)
        Thread(target=self._read_answers, args=(answers,), daemon=True).start()

    @property
    def is_running(self) -> bool:
        return self in _running and self.process.poll() is None

    def _read_answers(self, pipe: int) -> None:
        unread = bytearray()
        with suppress(OSError, ValueError):
            while chunk := os.read(pipe, 1 << 20):
                unread += chunk
                if b"\0" in chunk:
                    *messages, unread = unread.split(b"\0")
                    for message in messages:
                        self._answers.put(json.loads(message))
        os.close(pipe)
        self._answers.put(None)

    def _write(self, message: bytes) -> None:
        with suppress(OSError):
            rest = memoryview(message)
            while rest:
                rest = rest[os.write(self._commands, rest) :]

    def send(self, method: str, session: str = "", /, **parameters: object) -> dict[str, Any]:
        """Return the result of one command. A failure or a time-out ends the browser."""
        self._last_id += 1
        command = {"id": self._last_id, "method": method, "params": parameters}
        message = json.dumps(command | ({"sessionId": session} if session else {})).encode()
        # A browser that hangs also stops reading, so the write must not hold up the time-out.
        Thread(target=self._write, args=(message + b"\0",), daemon=True).start()
        deadline = time.monotonic() + SECONDS_TO_ANSWER
        while True:
            try:
                answer = self._answers.get(timeout=max(deadline - time.monotonic(), 0))
            except Empty:
                raise self._fail(f"did not answer within {SECONDS_TO_ANSWER} seconds") from None
            if answer is None:
                raise self._fail(f"stopped{self._last_words()}")
            if answer.get("method") == "Inspector.targetCrashed":
                raise self._fail("crashed, perhaps for want of memory")
            if answer.get("id") == self._last_id:
                if "error" in answer:
                    raise self._fail(f"refused {method}: {answer['error'].get('message')}")
                result: dict[str, Any] = answer["result"]
                return result

    def _last_words(self) -> str:
        with suppress(OSError):
            lines = (self.folder / "log").read_text("utf-8", "replace").strip().splitlines()
            if telling := [line for line in lines if "FATAL" in line] or lines:
                return f": {telling[-1][:300].rstrip('.')}"
        return ""

    def _fail(self, what: str) -> BrowserError:
        self.close(wait=False)
        return BrowserError(f"The browser {self.program} {what}.")

    def close(self, *, wait: bool = True) -> None:
        """End the browser and every process of its own, and delete its profile."""
        with _closing:
            if self not in _running:
                return
            _running.remove(self)
            if wait:
                quit_now = b'{"id":0,"method":"Browser.close"}\0'
                Thread(target=self._write, args=(quit_now,), daemon=True).start()
                with suppress(subprocess.TimeoutExpired):
                    self.process.wait(_SECONDS_TO_QUIT)
            with suppress(OSError):
                if sys.platform == "win32":
                    self.process.kill()  # Its other processes end when they lose this one.
                else:
                    os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
            os.close(self._commands)
            remove_folder(self.folder)


def remove_folder(folder: Path) -> None:
    """Delete `folder`. Windows keeps a file locked for a moment after its process has ended."""
    for _ in range(20):
        shutil.rmtree(folder, ignore_errors=True)
        if not folder.exists():
            return
        time.sleep(0.1)


def close_browsers() -> None:
    """End every browser that this process started."""
    with _closing:
        browsers = list(_running)
    for browser in browsers:
        browser.close()
