"""Printing a page with WeasyPrint, which needs the Pango library. This runs only in a worker."""

import gc
import re
from base64 import b64decode
from collections.abc import Iterable
from functools import cache
from typing import Any

from graders.errors import QbankError
from qbank.export.pdf import fonts
from qbank.export.pdf.page import Page, footer_rule, stylesheet

_FACES = {f"font:{face.name}": face for face in (*fonts.TEXT, *fonts.SYMBOLS, *fonts.DEVANAGARI)}
_DATA = re.compile(r"data:(image/(?:png|jpeg|svg\+xml));base64,")
# When text overfills a line by just the space before a tag, WeasyPrint leaves one word on the line.
# A zero-width space after it prevents this.
_SPACE_BEFORE_TAG = re.compile(r" (?<=[^>\s] )(?=<(?:nobr|span|img|i|b|em|strong|code|sub|sup)\b)")


def _weasyprint() -> Any:
    import weasyprint

    return weasyprint


def start() -> str:
    """Load WeasyPrint, and return its name and version. A failure gives the system's own cause."""
    try:
        return f"WeasyPrint {_weasyprint().__version__}"
    except Exception as error:  # A Pango that is too old fails with an AttributeError.
        cause = " ".join(str(error).partition("Additionally, ctypes")[0].split()).rstrip(".")
        raise QbankError(f"WeasyPrint could not load: {cause[:600]}.") from None


@cache
def _fetcher() -> Any:
    """Build the fetcher that lets WeasyPrint load our fonts and embedded pictures only."""
    urls = _weasyprint().urls

    class OwnFiles(urls.URLFetcher):  # type: ignore[misc,name-defined]
        """Serves only our fonts and embedded pictures, so a figure reaches no file or address."""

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
def _parse_css(css: str) -> Any:
    return _weasyprint().CSS(string=css, font_config=_font_store(), url_fetcher=_fetcher())


def _load_fonts(faces: Iterable[fonts.Face]) -> None:
    try:
        _parse_css("".join(face.rule(f"font:{face.name}") for face in faces))
    except OSError as error:
        # WeasyPrint copies each font to a file, and would use a half-written one again.
        _parse_css.cache_clear()
        _font_store.cache_clear()
        raise QbankError(
            "Cannot write to the temporary folder: the disk is full or read-only. "
            "Free some space and try again."
        ) from error


def to_pdf(page: Page) -> bytes:
    """Return the page's PDF. The same page always gives the same bytes."""
    _load_fonts(fonts.TEXT + fonts.SYMBOLS)
    if page.has_devanagari:
        _load_fonts(fonts.DEVANAGARI)
    body = _SPACE_BEFORE_TAG.sub(" \u200b", page.body)
    html = f'<!DOCTYPE html><html lang="en"><style>{footer_rule(page)}</style><body>{body}'
    # Layout makes objects by the hundred thousand and frees few until it ends.
    gc.disable()
    try:
        pdf: bytes = (
            _weasyprint()
            .HTML(string=html, url_fetcher=_fetcher())
            .write_pdf(stylesheets=[_parse_css(stylesheet(page.style))], font_config=_font_store())
        )
    finally:
        gc.enable()
    return pdf
