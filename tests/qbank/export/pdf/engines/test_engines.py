"""Choosing an engine, what the browser may reach, and how its processes end."""

import os
import signal
import socket
import subprocess
import sys
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pypdfium2
import pytest

from qbank import Invalid, NotFound
from qbank.export.pdf.engines import chromium, devtools, pool
from qbank.export.pdf.engines.installed import find_browsers
from qbank.export.pdf.printing import Page, Printer
from tests.engines import use_engine

posix = pytest.mark.skipif(os.name == "nt", reason="uses shell scripts and POSIX signals")


def words(pdf):
    return " ".join(page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf))


def figure(inner):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="20mm">{inner}</svg>'
    return (
        f'<img class="figure" src="data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}">'
    )


@pytest.fixture
def no_pango(folder, monkeypatch):
    (folder / "weasyprint.py").write_text("print('banner'); raise OSError('no libpango here')")
    monkeypatch.syspath_prepend(folder)


def fake_browser(folder, script):
    (file := folder / "fake browser").write_text(f"#!/bin/sh\n{script}\n")
    file.chmod(0o755)
    return str(file)


def test_weasyprint_is_the_default_and_the_browser_prints_in_bulk(monkeypatch):
    use_engine(monkeypatch, "browser")
    use_engine(monkeypatch, "weasyprint")
    assert "WeasyPrint" in Printer(bulk=True).notes[0]  # as QBANK_ENGINE says
    assert "browser" in Printer("browser").notes[0]
    monkeypatch.delenv("QBANK_ENGINE")
    assert "WeasyPrint" in Printer().notes[0]
    assert "browser" in Printer(bulk=True).notes[0]


def test_an_unknown_engine_is_refused(monkeypatch):
    monkeypatch.setenv("QBANK_ENGINE", "browsr")
    with pytest.raises(Invalid, match=r"QBANK_ENGINE browsr.*Did you mean browser"):
        Printer().to_pdf(Page("", "none"))


def test_without_pango_the_browser_prints_and_nothing_is_said(monkeypatch, request, capfd):
    use_engine(monkeypatch, "browser")
    monkeypatch.delenv("QBANK_ENGINE")
    request.getfixturevalue("no_pango")
    assert "Hello" in words(Printer().to_pdf(Page("Hello", "none")))
    with pytest.raises(NotFound, match=r"--engine weasyprint cannot .* no libpango here"):
        Printer("weasyprint").to_pdf(Page("", "none"))
    assert capfd.readouterr() == ("", "")


@posix
@pytest.mark.usefixtures("no_pango")
def test_with_neither_engine_the_note_gives_both_causes(folder, monkeypatch):
    monkeypatch.delenv("QBANK_ENGINE", raising=False)
    monkeypatch.setenv("QBANK_BROWSER", fake_browser(folder, "echo 'no libnss3' >&2; exit 1"))
    printer = Printer()
    assert not printer.makes_pdf
    for expected in ("written as HTML", "no libpango here", "no libnss3", "brew install pango"):
        assert expected in printer.notes[0]


@pytest.mark.parametrize("engine", ["weasyprint", "browser"])
def test_threads_print_at_once_and_leave_the_caller_as_it_was(monkeypatch, engine):
    use_engine(monkeypatch, engine)
    before = sys.stdout
    with ThreadPoolExecutor(2) as threads:
        pdfs = list(threads.map(lambda n: Printer().to_pdf(Page(f"Paper{n}", "none")), range(6)))
    assert all(f"Paper{n}" in words(pdf) for n, pdf in enumerate(pdfs))
    assert sys.stdout is before


def test_a_page_in_the_browser_reaches_no_file_or_server_and_runs_no_script(folder, monkeypatch):
    use_engine(monkeypatch, "browser")
    (folder / "secret.txt").write_text("secret")
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        address = f"http://127.0.0.1:{server.getsockname()[1]}/"
        inner = (
            f'<style>@import url({address}); p {{ display: none }}</style><image href="{address}"/>'
            '<script>document.body.append("ran")</script><text y="20">label</text>'
            '<image href="data:," onerror="document.body.append(`ran`)"/>'
        )
        frame = f'<iframe src="{(folder / "secret.txt").as_uri()}"></iframe><img src="{address}">'
        found = words(Printer().to_pdf(Page(f"<p>shown</p>{figure(inner)}{frame}", "questions")))
        with pytest.raises(BlockingIOError):
            server.accept()
    assert "shown" in found
    assert "label" in found
    assert "secret" not in found
    assert "ran" not in found


def test_a_figures_text_is_in_our_font_in_the_browser(monkeypatch):
    use_engine(monkeypatch, "browser")
    body = figure('<text y="20" font-family="qbank Serif">label</text>')
    page = pypdfium2.PdfDocument(Printer().to_pdf(Page(body, "questions")))[0]
    texts = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])
    assert all("qbank" in item.get_font().get_base_name() for item in texts)


@posix
def test_a_browser_that_hangs_is_ended_with_its_profile(folder, monkeypatch):
    monkeypatch.setattr(devtools, "SECONDS_TO_ANSWER", 0.3)
    browser = devtools.Browser(fake_browser(folder, "sleep 60"))
    with pytest.raises(devtools.BrowserError, match="did not answer"):
        browser.send("Page.setDocumentContent", html="x" * 1_000_000)
    assert browser.process.poll() is not None
    assert not browser.folder.exists()


@posix
def test_a_browser_too_old_for_footers_is_refused(folder, monkeypatch):
    class OldTab:
        def __init__(self, _):
            self.browser = self

        def send(self, _):
            return {"product": "Edg/109.0.1518.140"}

    monkeypatch.setattr(chromium, "_open_tab", OldTab)
    with pytest.raises(devtools.BrowserError, match=r"version 109\. Update it"):
        chromium.start("msedge.exe")


@posix
@pytest.mark.parametrize("ending", ["SIGINT", "SIGKILL"])
def test_no_browser_outlives_a_command_that_is_stopped(folder, monkeypatch, ending):
    use_engine(monkeypatch, "browser")
    (folder / "print.py").write_text(  # with no __main__ guard, as a teacher's script may be
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "from qbank.export.pdf.printing import Page, Printer\n"
        "for _ in Printer().to_pdfs(None, [Page('x', 'none')] * 9999, 9999, stage=''):\n"
        "    print(flush=True)\n"
    )
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(sys.path))
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "print.py"], **pipes) as command:
        command.stdout.readline()
        worker = psutil.Process(command.pid).children()[0]
        browser = worker.children()[0]
        flag = next(word for word in " ".join(browser.cmdline()).split() if "user-data-dir" in word)
        profile = Path(flag.partition("=")[2])
        assert profile.is_dir()
        command.send_signal(getattr(signal, ending))
    _, alive = psutil.wait_procs([worker, browser], timeout=20)
    assert all(process.status() == psutil.STATUS_ZOMBIE for process in alive)
    assert not profile.exists()


def test_on_windows_edge_is_found_before_chrome_whatever_the_folder_is_called(folder):
    programs, own = folder / "Program Files (x86)", folder / "शिक्षक" / "AppData Local"
    edge = programs / "Microsoft/Edge/Application/msedge.exe"
    chrome = own / "Google/Chrome/Application/chrome.exe"
    for file in (edge, chrome):
        file.parent.mkdir(parents=True)
        file.touch()
    variables = {"PROGRAMFILES(X86)": str(programs), "LOCALAPPDATA": str(own)}
    assert find_browsers("win32", variables) == [str(edge), str(chrome)]
    assert find_browsers("win32", variables | {"QBANK_BROWSER": f'"{chrome}"'}) == [str(chrome)]
    assert find_browsers("win32", {}) == []


def test_on_windows_the_browser_gets_handles_and_no_shell_or_console():
    program = r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe"
    command = devtools.browser_command(program, Path("A teacher"), (612, 616), "win32")
    line = subprocess.list2cmdline(command)
    assert line.startswith(f'"{program}" --headless')
    assert '"--user-data-dir=A teacher" --remote-debugging-io-pipes=612,616' in line
    assert "--no-sandbox" not in line
    # CREATE_NO_WINDOW and CREATE_NEW_PROCESS_GROUP, as Microsoft documents them.
    assert pool.detached_options("win32") == {"creationflags": 0x08000200}


def test_a_profile_that_windows_still_locks_is_deleted_later(folder, monkeypatch):
    (profile := folder / "profile").mkdir()
    attempts = iter([lambda: None, lambda: None, profile.rmdir])
    monkeypatch.setattr(devtools.shutil, "rmtree", lambda *_, **__: next(attempts)())
    devtools.remove_folder(profile)
    assert not profile.exists()


def test_on_macos_workers_search_homebrews_folder(monkeypatch):
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/mine")
    folders = pool.worker_variables("darwin")["DYLD_FALLBACK_LIBRARY_PATH"].split(":")
    assert folders[:2] == ["/mine", "/opt/homebrew/lib"]
