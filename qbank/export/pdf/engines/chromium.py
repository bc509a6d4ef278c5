"""Printing a page with an installed Edge, Chrome or Chromium. This runs only in a worker."""

import json
import re
from base64 import b64decode, b64encode
from collections.abc import Iterable
from pathlib import Path

from qbank.export.pdf import fonts
from qbank.export.pdf.engines.devtools import Browser, BrowserError
from qbank.export.pdf.page import Page, footer_rule, stylesheet

OLDEST_VERSION = 131  # Earlier versions print no footer or page number from a stylesheet.

# The policy lets a page use embedded pictures, but no script, file or address. Nothing is laid out
# for the screen, which would double the work.
_BLANK_PAGE = (
    '<!DOCTYPE html><html lang="en"><meta http-equiv="Content-Security-Policy" content="'
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'\">"
    "<style></style><style></style><style>@media screen { body { display: none } } "
    "html { print-color-adjust: exact; text-rendering: geometricPrecision } "
    # Rules are a whole pixel thick here, so a root needs more room under a fraction's bar.
    ".f .r:not(.tr *) { line-height: 1.8 } "
    ":where(.inlined) { display: inline-block }</style><body>"
)
_PRINTS_PER_TAB = 50  # A tab grows with every document that it prints, so it is then replaced.
_DETAILS = re.compile(rb"\A%PDF.{,40}?1 0 obj\n<<(/(?:Title|Creator) .*?)>>\nendobj", re.DOTALL)


class _Tab:
    """A blank tab that holds our fonts, and shows one page after another."""

    def __init__(self, browser: Browser) -> None:
        self.browser, self.printed = browser, 0
        self.faces: set[fonts.Face] = set()
        self.target = browser.send("Target.createTarget", url="about:blank")["targetId"]
        attached = browser.send("Target.attachToTarget", targetId=self.target, flatten=True)
        self.session: str = attached["sessionId"]
        browser.send("Page.setDocumentContent", self.session, frameId=self.target, html=_BLANK_PAGE)
        self._evaluate(Path(__file__).with_name("show_page.js").read_text(encoding="utf-8"))

    def _evaluate(self, script: str) -> None:
        done = self.browser.send(
            "Runtime.evaluate", self.session, expression=script, awaitPromise=True
        )
        if failure := done.get("exceptionDetails"):
            cause = failure.get("exception", {}).get("description", failure["text"])
            raise BrowserError(f"The browser {self.browser.program} failed on a page: {cause}")

    def _add_fonts(self, faces: Iterable[fonts.Face]) -> None:
        for face in faces:
            if face not in self.faces:
                weight = "bold" if face.bold else "normal"
                style = "italic" if face.italic else "normal"
                data = b64encode(fonts.font_data(face)).decode()
                self._evaluate(f"addFont(...{json.dumps([face.family, weight, style, data])})")
                self.faces.add(face)

    def print_page(self, page: Page) -> bytes:
        self._add_fonts(fonts.TEXT + fonts.SYMBOLS + fonts.DEVANAGARI * page.has_devanagari)
        content = [stylesheet(page.style), footer_rule(page), page.body]
        self._evaluate(f"showPage(...{json.dumps(content)})")
        done = self.browser.send(
            "Page.printToPDF",
            self.session,
            preferCSSPageSize=True,
            printBackground=True,
            generateTaggedPDF=False,
        )
        self.printed += 1
        return b64decode(done["data"])


_tabs: dict[str, _Tab] = {}


def _open_tab(program: str) -> _Tab:
    tab = _tabs.get(program)
    if tab is None or not tab.browser.is_running:
        if tab:
            tab.browser.close(wait=False)
        _tabs[program] = _Tab(Browser(program))
    elif tab.printed >= _PRINTS_PER_TAB:
        _tabs[program] = _Tab(tab.browser)
        tab.browser.send("Target.closeTarget", targetId=tab.target)
    return _tabs[program]


def start(program: str) -> str:
    """Start the browser, and return its name and version, such as "Edge 140"."""
    product = _open_tab(program).browser.send("Browser.getVersion")["product"]
    version = int(product.rpartition("/")[2].partition(".")[0])
    if version < OLDEST_VERSION:
        raise BrowserError(
            f"The browser {program} is version {version}. Update it to {OLDEST_VERSION} or later."
        )
    file = Path(program).name.lower()
    name = "Edge" if "edge" in file else "Chromium" if "chromium" in program.lower() else "Chrome"
    return f"{name} {version}"


def to_pdf(program: str, page: Page) -> bytes:
    """Return the page's PDF, with the time and the computer's details blanked out of the file."""
    pdf = _open_tab(program).print_page(page)
    if found := _DETAILS.match(pdf):  # Spaces keep every later object at its recorded place.
        return pdf[: found.start(1)] + b" " * len(found[1]) + pdf[found.end(1) :]
    return pdf
