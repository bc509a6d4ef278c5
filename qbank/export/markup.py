"""Filling the Jinja templates of pages/, and wrapping the result as a whole HTML document."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from generators.typeset import to_html
from graders.marking.mark import short
from qbank.export.pdf import fonts

PAGES = Path(__file__).parent / "pages"

_DEVANAGARI = re.compile("[\u0900-\u097f\u1cd0-\u1cff\ua830-\ua8ff₹]")
_FIRST_PARAGRAPH = re.compile(r"<p>(.*?)</p>\n?", re.DOTALL)
_PICTURE = re.compile(r"data:image/(png|jpeg);base64,[A-Za-z0-9+/=\s]*")


@dataclass(frozen=True)
class Page:
    """A filled template, which may run to many sheets. `style` names its stylesheet in pages/."""

    body: str
    style: str
    footer: str = ""

    @property
    def has_devanagari(self) -> bool:
        return bool(_DEVANAGARI.search(self.body + self.footer))


def picture_url(figure: str) -> str:
    """A figure as the source of an <img>, where nothing in it can run or restyle the page."""
    if _PICTURE.fullmatch(figure):
        return figure
    return f"data:image/svg+xml;base64,{b64encode(figure.encode()).decode()}"


def run_in(*texts: str) -> Markup:
    """Markdown whose first paragraph continues the line on which its number stands."""
    html = [to_html(text, "print") for text in texts if text.strip()]
    lead = []
    while html and (found := _FIRST_PARAGRAPH.match(html[0])):
        lead.append(found[1])
        html[0] = html[0][found.end() :]
        if html[0]:
            break
        del html[0]
    return Markup(" ".join(lead) + "".join(html))


def autoescaped(folder: Path) -> Environment:
    return Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


@cache
def environment() -> Environment:
    """`markdown` and `inline` typeset for print; `picture` makes an <img> source."""
    pages = autoescaped(PAGES)
    pages.filters.update(
        markdown=lambda text: Markup(to_html(text, "print")),
        inline=lambda text: Markup(to_html(text, "print", inline=True)),
        picture=picture_url,
        marks=lambda marks: short(marks).replace("-", "−"),
        run_in=run_in,
    )
    return pages


def fill(template: str, /, *, footer: str = "", style: str = "", **context: object) -> Page:
    """The body that pages/TEMPLATE.html gives, to be printed under base.css and STYLE.css.

    STYLE is TEMPLATE unless given. `footer` stands on every sheet, opposite "Page 2 of 7".
    """
    body = environment().get_template(f"{template}.html").render(context)
    return Page(body, style or template, footer)


@cache
def stylesheet(style: str) -> str:
    files = (PAGES / f"{name}.css" for name in ("base", "maths", style))
    return "".join(file.read_text(encoding="utf-8") for file in files if file.exists())


def footer_rule(page: Page, name: str = "") -> str:
    text = "".join(f"\\{ord(letter):06x}" for letter in " ".join(page.footer.split()))
    return f'@page {name} {{ @bottom-left {{ content: "{text}" }} }}' if text else ""


def _embedded(faces: Iterable[fonts.Face]) -> str:
    return "".join(
        face.rule(f"data:font/ttf;base64,{b64encode(fonts.font_data(face)).decode()}")
        for face in faces
    )


def printable_html(pages: Iterable[Page], title: str = "") -> Iterator[str]:
    """The pieces of one HTML file that needs no other, for a browser to print."""
    yield f'<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>{escape(title)}</title>\n'
    yield f"<style>{_embedded(fonts.TEXT)}</style>\n"
    styles: set[str] = set()
    devanagari = False
    for number, page in enumerate(pages):
        rules = "" if page.style in styles else stylesheet(page.style)
        if page.has_devanagari and not devanagari:
            rules, devanagari = rules + _embedded(fonts.DEVANAGARI), True
        styles.add(page.style)
        yield f"<style>{rules}{footer_rule(page, f'p{number}')}</style>\n"
        start = ";break-before:right" if number else ""
        yield f'<main style="page:p{number}{start}">{page.body}</main>\n'
    yield "</html>\n"
