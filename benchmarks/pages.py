"""Every page of the web app at a large institute, at rest and while papers print."""

import re
import time
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import numpy as np
import psutil

from benchmarks.harness import Cost, Row
from qbank.jobs.grade import read_files
from qbank.jobs.keys.key_import import add_key
from qbank.jobs.marking.sheets import take_sheets
from qbank.jobs.series.manage import SeriesChange, apply_change, change_series
from qbank.jobs.setting.generate import generate
from qbank.web.app import create_app
from qbank.web.base.access import access_of
from qbank.workspace import Workspace
from tests.web import PASSWORD, Server, add_staff

TESTS, CANDIDATES, OWN_QUESTIONS, ROUNDS = 100, 1000, 5000, 20
TARGET_SECONDS = 0.3

_OWN_QUESTION = """\
title: Total load {number}
exams: [gate, ssc-je]
difficulty: easy
givens:
  first: {{from: 110, to: 490, step: 10, unit: N}}
text: 'Tie {number} carries {{{{ first }}}} and a second load of {number} N in the same direction.'
solution: The loads add up.
let: {{total: first + {number} N}}
ask:
  total: {{prompt: The total load, unit: N}}
"""
# These send a file or a short reply, and are not pages.
_NOT_PAGES = re.compile(
    r"static|start\.(font|logo|health|setup)|tasks\.state|.*(download|_file|zip)$"
)


def _sheet(workspace: Workspace, name: str, seed: int) -> str:
    """Return random answers of the whole class. About one in 500 cannot be read."""
    with workspace.open_store() as store:
        test = store.test(name)
        papers = [(each, store.items(test, each)) for each in test.sets]
    rng, rows = np.random.default_rng(seed), []
    labels = [item.label for item in papers[0][1]]
    for number in range(CANDIDATES):
        set_name, items = papers[number % len(papers)]
        cells = [
            "1 or so" if luck < 0.002
            else "" if luck > 0.8
            else "ABCD"[int(luck * 5)] if item.options
            else "The heat flows through the wall and the stress rises" if item.type == "WRITTEN"
            else f"{luck * 100:.1f}"
            for item, luck in zip(items, rng.random(len(items)).tolist(), strict=True)
        ]  # fmt: skip
        rows.append([f"ME{number:04}", set_name, *cells])
    return "\n".join(map(",".join, [["roll", "set", *(f"Q{label}" for label in labels)], *rows]))


def build_institute(folder: Path) -> None:
    """Store a year's tests in one series. The pages are measured on the two that are generated."""
    workspace = Workspace(folder)
    add_staff(workspace, ["owner"])
    people = (f"ME{n:04},Candidate {n},Batch {n % 3}\n" for n in range(CANDIDATES))
    (roster := folder / "class.csv").write_text("roll,name,batch\n" + "".join(people))
    (folder / "key.csv").write_text(
        "question,key\n" + "".join(f"{n},{'ABCD'[n % 4]}\n" for n in range(1, 66))
    )
    change_series(workspace, "year", roster=roster)
    names = [f"test-{number}" for number in range(TESTS - 2)]
    for name in names:
        add_key(workspace, name, "key.csv", marking="+1/-1/3", roster=roster)
    drawn = {"seed": 1, "pdf": False}
    generate(workspace, "written", pattern="diploma", roster=roster, **drawn)
    generate(workspace, "mock", pattern="gate-me", sets=4, roster=roster, **drawn)
    generate(workspace, "hall", pattern="gate-me", roster=roster, **drawn)
    generate(workspace, "draft", pattern="gate-me", sets=26, **drawn)
    for seed, name in enumerate([*names, "written", "mock"]):
        (folder / "sheet.csv").write_text(_sheet(workspace, name, seed))
        take_sheets(workspace, name, read_files(workspace, name, ["sheet.csv"]))
    apply_change(workspace, "year", SeriesChange(add=[*names, "written", "mock"]))
    for number in range(OWN_QUESTIONS):
        (topic := folder / "questions" / "strength" / f"own-{number % 50}").mkdir(
            parents=True, exist_ok=True
        )
        (topic / f"load-{number}.yaml").write_text(_OWN_QUESTION.format(number=number + 1))
    workspace.close()


class Browser:
    """Asks for pages as the signed-in owner."""

    def __init__(self, address: str) -> None:
        self._address, self._opener = address, build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self.post("/sign-in", login="owner", password=PASSWORD)

    def get(self, path: str, body: bytes | None = None, **headers: str) -> tuple[str, str]:
        """Return the address that `path` led to, and the page."""
        with self._opener.open(Request(self._address + path, body, headers)) as reply:
            return reply.url.removeprefix(self._address), reply.read().decode()

    def _token(self, path: str) -> str:
        return re.findall('name="csrf-token" content="(.*?)"', self.get(path)[1])[0]

    def post(self, path: str, **fields: str) -> str:
        return self.get(path, urlencode({**fields, "csrf_token": self._token(path)}).encode())[0]

    def upload(self, path: str, field: str, file: Path) -> str:
        head = f'--part\r\nContent-Disposition: form-data; name="{field}"; filename="{file.name}"'
        body = f"{head}\r\n\r\n{file.read_text()}\r\n--part--\r\n".encode()
        headers = {
            "Content-Type": "multipart/form-data; boundary=part",
            "X-CSRFToken": self._token(path),
        }
        return self.get(path, body, **headers)[0]

    def wait_for(self, path: str) -> str:
        """Return the page that `path` leads to once any work that it starts has ended."""
        while re.fullmatch(r"/work/\w+", path := self.get(path)[0]):
            if "data-task" not in self.get(path)[1] and self.get(path)[0] == path:
                raise SystemExit(f"The work at {path} failed.")
            time.sleep(0.3)
        return path


def list_pages(browser: Browser, folder: Path) -> list[str]:
    """Return an address for each page that the owner can open, and more for long lists."""
    upload = browser.wait_for(browser.upload("/tests/mock/grade", "files", folder / "sheet.csv"))
    (folder / "new.txt").write_text(
        "".join(f"Which is {n}?\nA. {n}\nB. {n + 1}\nANSWER: A\n\n" for n in range(200))
    )
    problem = re.findall(
        r'href="(/tests/written/written/[^"?]+)', browser.get("/tests/written/written")[1]
    )
    own = "/bank/question/strength.own-1.load-1"
    hours = {"opens": "2000-01-01T09:00", "closes": "2099-01-01T09:00", "minutes": "180"}
    browser.post("/tests/hall/sitting/open", **hours, batches="Batch 1")
    particular = [
        *(f"/tests/hall/sitting/{page}" for page in ("", "slips", "candidates/1")),
        upload,
        upload.partition("?")[0] + "/0",
        browser.wait_for(browser.post("/tests/mock/key/1?set=A", change="all")),
        browser.wait_for(browser.upload("/bank/import", "file", folder / "new.txt")),
        problem[0],
        browser.post("/tests/mock/key/1?set=A", change="drop"),  # A task's own page.
        own,
        f"{own}/change",
        "/bank/?words=load&page=40",
        "/bank/?subject=strength&form=nat",
        *(f"/make/{way}" for way in ("pattern", "topics", "key")),
        "/settings/staff/1",
        "/tests/?page=4",
        "/tests/draft/questions",
        "/tests/draft/questions/1",
        "/tests/mock/key/1",
        "/tests/mock/results?order=name&page=10",
        "/tests/written/grade/marks",
        "/tests/written/grade/doubts",
        "/tests/written/written",
        *(f"{page}/candidate?roll=ME0500" for page in ("/tests/mock/results", "/series/year")),
    ]
    app = create_app(Workspace(folder), server="listing", workers=0)
    routes = app.url_map.bind("")
    covered = {routes.match(path.partition("?")[0])[0] for path in particular}
    general = []
    for rule in app.url_map.iter_rules():
        roles = access_of(app, rule.endpoint).roles
        if "GET" not in rule.methods or _NOT_PAGES.fullmatch(rule.endpoint) or "owner" not in roles:
            continue
        if rule.arguments <= {"name"} and not rule.rule.endswith(
            ("results/candidate", ">/candidate", "confirm")
        ):
            general.append(
                rule.rule.replace("<name>", "year" if "series" in rule.endpoint else "mock")
            )
        elif rule.endpoint not in covered:
            print(f"Not measured: {rule.rule}")
    return list(dict.fromkeys(general + particular))


def time_pages(
    browser: Browser, server: Server, paths: list[str], job: str, rounds: int, between=None
) -> Row:
    """Ask for each page `rounds` times. The row is of the page with the slowest 95th percentile."""
    process, walls, cpus = psutil.Process(server.process.pid), {}, {}
    for path in paths * rounds:
        if between:
            between()
        cpu, start = sum(process.cpu_times()[:2]), time.perf_counter()
        browser.get(path)
        walls.setdefault(path, []).append(time.perf_counter() - start)
        cpus.setdefault(path, []).append(sum(process.cpu_times()[:2]) - cpu)
    slow = {path: float(np.percentile(times, 95)) for path, times in walls.items()}
    worst = max(slow, key=slow.get)
    cost = Cost(slow[worst], float(np.mean(cpus[worst])), process.memory_info().rss)
    late = sum(seconds >= TARGET_SECONDS for seconds in slow.values())
    result = f"{slow[worst]:.2f} s, for `{worst.partition('?')[0]}`"
    result += f"; {late} pages miss" * bool(late)
    job = f"The slowest of {len(paths)} pages at its 95th percentile, {job}"
    return Row(job, cost, None, result, f"under {TARGET_SECONDS} s", not late)


def pages(folder: Path) -> Iterator[Row]:
    build_institute(folder)
    server = Server(folder)
    try:
        browser = Browser(server.address)
        start = time.perf_counter()
        browser.wait_for("/series/year/")
        waited = time.perf_counter() - start
        job = f"Standings and progress of {TESTS} tests, worked out afresh behind a progress bar"
        yield Row(job, Cost(waited, 0, 0), None, f"{waited:.0f} s", "", True)
        paths = list_pages(browser, folder)
        for path in paths:
            browser.wait_for(path)
        yield time_pages(browser, server, paths, "at rest", ROUNDS)

        work = {
            "/tests/draft/files": {"kinds": "paper solutions"},
            "/tests/mock/results/downloads": {"kind": "cards"},
        }
        running = dict.fromkeys(work, "")

        def keep_printing() -> None:
            for page, task in running.items():
                if not task or '"unfinished":false' in browser.get(f"{task}/state")[1]:
                    running[page] = browser.post(page, **work[page])

        job = "while 26 papers and 1,000 score cards print"
        yield time_pages(browser, server, paths, job, ROUNDS, keep_printing)
    finally:
        server.stop()
