"""Printing a page as PDF, or as HTML for a browser to print where Pango is missing.

    page = fill("key", footer="Set A", rows=rows)         # pages/key.html and pages/key.css
    path = write_page(batch, folder / "key-A.pdf", page)  # key-A.html without Pango
    notes = printing_notes()

The same page always gives the same bytes, and the file holds nothing that is not on the page.
"""

import gc
import io
import re
import warnings
from base64 import b64decode
from collections.abc import Iterable
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from typing import Any

from graders.errors import QbankError
from qbank.export.pdf import fonts
from qbank.export.pdf.page import Page, fill, footer_rule, printable_html, stylesheet
from qbank.files import Batch

__all__ = [
    "NO_PANGO",
    "Page",
    "can_print",
    "fill",
    "printing_notes",
    "to_pdf",
    "write_html",
    "write_joined",
    "write_page",
]

NO_PANGO = (
    "PDF needs the Pango library, which is not installed, so the pages were written as HTML: "
    "open them in a browser and print from there. To install Pango:\n"
    "  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "  macOS: brew install pango\n"
    "  Windows: install MSYS2 (msys2.org), then in its shell: pacman -S mingw-w64-x86_64-pango"
)

_FACES = {f"font:{face.name}": face for face in (*fonts.TEXT, *fonts.SYMBOLS, *fonts.DEVANAGARI)}
_DATA = re.compile(r"data:(image/(?:png|jpeg|svg\+xml));base64,")
# When text overfills a line by just the space before a tag, WeasyPrint leaves one word on the line.
# A zero-width space after it prevents this.
_SPACE_BEFORE_TAG = re.compile(r" (?<=[^>\s] )(?=<(?:nobr|span|img|i|b|em|strong|code|sub|sup)\b)")


@cache
def _weasyprint() -> Any:
    # It prints a banner of its own when Pango is missing, and warns of the system's fonts.
    noise = io.StringIO()
    try:
        with redirect_stdout(noise), redirect_stderr(noise), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint
    except (OSError, ImportError):
        return None
    return weasyprint


def can_print() -> bool:
    """Whether PDF can be made here."""
    return _weasyprint() is not None


def printing_notes() -> tuple[str, ...]:
    """What to tell the user after writing pages."""
    return () if can_print() else (NO_PANGO,)


@cache
def _fetcher() -> Any:
    urls = _weasyprint().urls

    class OwnFiles(urls.URLFetcher):  # type: ignore[misc,name-defined]
        """Our fonts and embedded pictures. A figure can reach no file and no address."""

        def fetch(self, url: str, headers: object = None) -> Any:
            if url in _FACES:
                return urls.URLFetcherResponse(url, fonts.font_data(_FACES[url]))
            if found := _DATA.match(url):
                content = b64decode(url[found.end() :])
                return urls.URLFetcherResponse("data:,", content, {"Content-Type": found[1]})
            raise ValueError(f"{url[:80]} is not part of the page")

    return OwnFiles()


@cache
def _font_store() -> Any:
    return _weasyprint().text.fonts.FontConfiguration()


@cache
def _parsed(css: str) -> Any:
    return _weasyprint().CSS(string=css, font_config=_font_store(), url_fetcher=_fetcher())


def _load(faces: Iterable[fonts.Face]) -> None:
    try:
        _parsed("".join(face.rule(f"font:{face.name}") for face in faces))
    except OSError as error:
        # WeasyPrint copies each font to a file, and would use a half-written one again.
        _parsed.cache_clear()
        _font_store.cache_clear()
        raise QbankError(
            "Cannot write to the temporary folder: the disk is full or read-only. "
            "Free some space and try again."
        ) from error


def to_pdf(page: Page) -> bytes:
    """Ask `can_print` first, or use `write_page`, which does."""
    if not can_print():
        raise QbankError(NO_PANGO)
    _load(fonts.TEXT + fonts.SYMBOLS)
    if page.has_devanagari:
        _load(fonts.DEVANAGARI)
    body = _SPACE_BEFORE_TAG.sub(" \u200b", page.body)
    html = f'<!DOCTYPE html><html lang="en"><style>{footer_rule(page)}</style><body>{body}'
    # Layout makes objects by the hundred thousand and frees few until it ends.
    collecting = gc.isenabled()
    gc.disable()
    try:
        pdf: bytes = (
            _weasyprint()
            .HTML(string=html, url_fetcher=_fetcher())
            .write_pdf(stylesheets=[_parsed(stylesheet(page.style))], font_config=_font_store())
        )
    finally:
        if collecting:
            gc.enable()
    return pdf


def write_html(batch: Batch, path: Path, pages: Iterable[Page]) -> Path:
    """What stands in for the PDF at `path` without Pango. Returns the name it took."""
    path = path.with_suffix(".html")
    with batch.file(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
        file.writelines(printable_html(pages, path.stem))
    return path


def write_page(batch: Batch, path: Path, page: Page) -> Path:
    """Writes the PDF at `path`, or the same name with .html. Returns the one it wrote."""
    return batch.write(path, to_pdf(page)) if can_print() else write_html(batch, path, [page])


def write_joined(batch: Batch, path: Path, pdfs: Iterable[bytes], *, double_sided: bool) -> Path:
    """Writes many PDFs as one. With `double_sided`, each starts on a fresh sheet."""
    from qbank.export.pdf.binding import bind

    with batch.file(path) as temporary, temporary.open("wb") as file:
        bind(pdfs, file, double_sided=double_sided)
    return path
