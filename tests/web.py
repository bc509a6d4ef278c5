"""What the tests of the web app share: accounts, a client without a browser, a real server."""

import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path
from urllib.parse import urljoin

import lxml.html
from werkzeug.datastructures import MultiDict
from werkzeug.security import generate_password_hash

from qbank.store.accounts import insert_account
from qbank.web.app import create_app
from qbank.workspace import Workspace

PASSWORD = "four plain words here"
ROLES = ("owner", "teacher", "clerk")
DESKTOP, PHONE = {"width": 1440, "height": 900}, {"width": 360, "height": 740}


def add_staff(workspace, roles=ROLES):
    """Add an account for each role, named after the role. A cheap hash keeps tests quick."""
    hashed = generate_password_hash(PASSWORD, "pbkdf2:sha256:1")
    with workspace.open_store(write=True) as store:
        for role in roles:
            insert_account(store, role, f"The {role}", role, hashed)


def words(response):
    """Return the text of a page's main part, on one line."""
    return " ".join(lxml.html.fromstring(response.text).find(".//main").text_content().split())


def error_beside(response, field):
    found = lxml.html.fromstring(response.text).xpath(f"//*[@data-error-for='{field}']")
    return " ".join(each.text_content() for each in found).strip()


class Client:
    """Uses the app as a browser would, without one. Redirects are followed."""

    def __init__(self, app):
        self.raw = app.test_client()

    def get(self, address, **options):
        return self.raw.get(address, **{"follow_redirects": True, **options})

    def csrf_token(self):
        return re.search('name="csrf-token" content="(.*?)"', self.get("/sign-in").text)[1]

    def post(self, address, data=None, **options):
        headers = {"X-CSRFToken": self.csrf_token(), **options.pop("headers", {})}
        options.setdefault("follow_redirects", True)
        return self.raw.post(address, data=data, headers=headers, **options)

    def press(self, page, button, /, **typed):
        """Press the button of that name on a page or an address, after typing into its form.

        A list gives several values, and a file is a pair of a BytesIO and a name.
        """
        page = self.get(page) if isinstance(page, str) else page
        named = "//main//button[normalize-space()=$name or @aria-label=$name]"
        found = lxml.html.fromstring(page.text).xpath(named, name=button)
        assert found, f"no button {button!r} in: {words(page)}"
        form = next(found[0].iterancestors("form"))
        data = MultiDict(form.form_values())
        if found[0].get("name"):
            data[found[0].get("name")] = found[0].get("value")
        for field, value in typed.items():
            data.setlist(field, value if isinstance(value, list) else [value])
        address = urljoin(page.request.url, found[0].get("formaction") or form.get("action", ""))
        return self.raw.post(address, data=data, follow_redirects=True)


class Site:
    """An app on a workspace of its own. Tasks run at once, inside the request."""

    def __init__(self, folder, roles=ROLES, **options):
        self.workspace = Workspace(folder)
        add_staff(self.workspace, roles)
        self.app = create_app(self.workspace, workers=0, **options)
        self.app.testing = True
        self.app.jinja_env.bytecode_cache = _compiled_templates()

    def client(self, role=None):
        """Return a new client, signed in with that role or as nobody."""
        client = Client(self.app)
        if role:
            client.press("/sign-in", "Sign in", login=role, password=PASSWORD)
        return client


@cache
def _compiled_templates():
    from jinja2 import MemcachedBytecodeCache

    class Memory(dict):
        set = dict.__setitem__

    return MemcachedBytecodeCache(Memory())


class Server:
    """`qbank serve` in a process of its own. `said` is what it printed on starting."""

    def __init__(self, folder, *options):
        self.folder, self.options, self.port = folder, options, 0
        self.workspace = Workspace(folder)
        self.start()

    def start(self):
        command = [sys.executable, "-m", "qbank", "serve", "--no-open", "--port", str(self.port)]
        paths = [str(Path(__file__).parents[1]), os.environ.get("PYTHONPATH", "")]
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, paths))}
        environment.pop("QBANK_DB", None)
        self.process = subprocess.Popen(
            [*command, *self.options],
            cwd=self.folder,
            env=environment,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.said = ""
        while "Ctrl-C" not in self.said:
            line = self.process.stdout.readline()
            assert line, "the server did not start"
            self.said += line
        self.address, self.port = re.search(r"(http://127.0.0.1:(\d+))/", self.said).groups()

    def stop(self, *, kill=False):
        self.process.kill() if kill else self.process.terminate()
        self.process.wait(30)
        self.process.stdout.close()


@cache
def _axe():
    from axe_playwright_python.sync_playwright import Axe

    return Axe()


def check_page(page, name=""):
    """Fail on a serious finding of axe-core, or on a page wider than a phone.

    If QBANK_SCREENSHOTS names a folder, pictures of both widths are saved there under `name`.
    """
    folder, original = os.environ.get("QBANK_SCREENSHOTS"), page.viewport_size
    page.wait_for_load_state()
    page.evaluate("document.fonts.ready")
    findings = _axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    serious = [
        f"{finding['id']}: {node['html'][:200]}"
        for finding in findings
        for node in finding["nodes"]
        if finding["impact"] in ("serious", "critical")
    ]
    widths = []
    for device, size in (("desktop", DESKTOP), ("phone", PHONE)):
        page.set_viewport_size(size)
        widths.append(page.evaluate("document.documentElement.scrollWidth") - size["width"])
        if folder and name:
            page.evaluate("scrollTo(0, 0)")
            page.screenshot(path=Path(folder, f"{name}-{device}.png"), full_page=True)
    page.set_viewport_size(original)
    assert not serious
    assert max(widths) <= 0, "the page scrolls sideways"
