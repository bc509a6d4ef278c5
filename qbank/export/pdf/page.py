"""Filling the Jinja templates of pages/, and wrapping the result as a whole HTML document."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from jinja2 import Environment
from markupsafe import Markup, escape

from generators.typeset import to_html
from qbank.export.labels import format_label, format_marks
from qbank.export.markup import autoescaped, picture_url
from qbank.export.pdf import fonts
from qbank.export.pdf.fitting import Fitted, fit_figure, fit_sections
from qbank.export.pdf.options import arrange_options, hang_number

PAGES = Path(__file__).parents[1] / "pages"

_DEVANAGARI = re.compile("[\u0900-\u097f\u1cd0-\u1cff\ua830-\ua8ff₹]")
_BOLD_PARAGRAPH = re.compile(r"<p>(?=<strong>[^<]*</strong></p>)")
_FIRST_PARAGRAPH = re.compile(r"<p>(.*?)</p>\n?", re.DOTALL)


@dataclass(frozen=True)
class Page:
    """A filled template, which may run to many sheets. `style` names its stylesheet in pages/."""

    body: str
    style: str
    footer: str = ""

    @property
    def has_devanagari(self) -> bool:
        return bool(_DEVANAGARI.search(self.body + self.footer))


def run_in(*texts: str) -> Markup:
    """Typeset Markdown so that its first paragraph continues the line that is already begun."""
    html = [to_html(text, "print") for text in texts if text.strip()]
    lead = []
    while html and (found := _FIRST_PARAGRAPH.match(html[0])):
        lead.append(found[1])
        html[0] = html[0][found.end() :]
        if html[0]:
            break
        del html[0]
    return Markup(" ".join(lead) + "".join(html))


def working(text: str) -> Markup:
    """Typeset a solution, so that a heading such as "Part (a)" never ends a page."""
    return Markup(_BOLD_PARAGRAPH.sub('<p class="lead">', to_html(text, "print")))


@cache
def _environment() -> Environment:
    """Build the Jinja environment for printed pages, with our filters."""
    pages = autoescaped(PAGES)
    pages.filters.update(
        markdown=lambda text: Markup(to_html(text, "print")),
        inline=lambda text: Markup(to_html(text, "print", inline=True)),
        run_in=run_in,
        working=working,
        picture=picture_url,
        marks=format_marks,
        label=format_label,
        arrange_options=arrange_options,
        hang_number=hang_number,
        fit_sections=fit_sections,
        fit_figure=fit_figure,
        unfitted=Fitted,
    )
    return pages


def fill(template: str, /, *, footer: str = "", style: str = "", **context: object) -> Page:
    """Return the page that pages/TEMPLATE.html gives, to be printed under base.css and STYLE.css.

    STYLE is TEMPLATE unless given. `footer` stands on every sheet, opposite "Page 2 of 7".
    """
    body = _environment().get_template(f"{template}.html").render(context)
    return Page(body, style or template, footer)


@cache
def stylesheet(style: str) -> str:
    """Return the CSS that every page shares, followed by that of pages/STYLE.css."""
    files = (PAGES / f"{name}.css" for name in ("base", "maths", style))
    return "".join(file.read_text(encoding="utf-8") for file in files if file.exists())


def footer_rule(page: Page, name: str = "") -> str:
    """Return the CSS that puts the page's footer on every sheet, or on those called `name`."""
    text = "".join(f"\\{ord(letter):06x}" for letter in " ".join(page.footer.split()))
    return f'@page {name} {{ @bottom-left {{ content: "{text}" }} }}' if text else ""


def _embedded_fonts(faces: Iterable[fonts.Face]) -> str:
    return "".join(
        face.rule(f"data:font/ttf;base64,{b64encode(fonts.font_data(face)).decode()}")
        for face in faces
    )


@cache
def _phone_layout() -> str:
    css = (PAGES / "phone.css").read_text(encoding="utf-8")
    return (
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><style>{css}</style>'
    )


def printable_html(
    pages: Iterable[Page], title: str = "", *, with_fonts: bool = True
) -> Iterator[str]:
    """Yield the pieces of one HTML file that needs no other file, to read or to print.

    Without fonts the file is small enough to send, and is shown in the reader's own fonts.
    """
    yield f'<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>{escape(title)}</title>\n'
    if with_fonts:
        yield f"<style>{_embedded_fonts(fonts.TEXT)}</style>\n"
    styles: set[str] = set()
    devanagari = False
    for number, page in enumerate(pages):
        rules = "" if page.style in styles else stylesheet(page.style)
        if with_fonts and page.has_devanagari and not devanagari:
            rules, devanagari = rules + _embedded_fonts(fonts.DEVANAGARI), True
        styles.add(page.style)
        yield f"<style>{rules}{footer_rule(page, f'p{number}')}</style>\n"
        if rules and page.style == "report":
            yield _phone_layout()
        start = ";break-before:right" if number else ""
        yield f'<main style="page:p{number}{start}">{page.body}</main>\n'
    yield "</html>\n"
