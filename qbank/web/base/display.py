"""The filters and functions that every template may use."""

import re
from datetime import datetime
from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from flask import Flask, url_for
from markupsafe import Markup

from generators.typeset import to_html, to_plain
from graders.errors import QbankError
from graders.marking.mark import marks_words, short
from graders.plural import counted
from qbank.export.browser.wrapping import let_formulas_wrap
from qbank.export.labels import format_label
from qbank.export.markup import picture_url
from qbank.export.question_outline import outline_question
from qbank.settings import FILE, Settings, load_settings
from qbank.web.base import bank
from qbank.web.base.access import may_open
from qbank.web.base.context import visitor, workspace
from qbank.web.base.menus import links
from qbank.web.base.paging import address_with
from qbank.web.base.safety import csp_nonce
from qbank.web.base.wording import in_web_words, matters_to_a_teacher

STATIC = Path(__file__).parents[1] / "static"

_STYLE_ATTRIBUTE = re.compile(r'(<[^<>]*?) style="([^"<>]*)"')


def typeset(markdown: str, inline: bool = False) -> Markup:
    """Return a question's text as HTML. The policy forbids `style`, so app.js applies those."""
    html = let_formulas_wrap(to_html(markdown, "mathml", inline=inline))
    return Markup(_STYLE_ATTRIBUTE.sub(r'\1 data-style="\2"', html))


def format_day(moment: str) -> str:
    local = datetime.fromisoformat(moment).astimezone()
    return f"{local.day} {local:%b %Y}"


def format_moment(moment: str) -> str:
    return f"{format_day(moment)}, {datetime.fromisoformat(moment).astimezone():%H:%M}"


def format_clock(seconds: float) -> str:
    """Return a time in seconds since 1970 as "14:30", with its day unless that is today."""
    local = datetime.fromtimestamp(seconds)
    is_today = local.date() == datetime.now().date()
    return f"{local:%H:%M}" + ("" if is_today else f" on {local.day} {local:%b}")


def format_span(seconds: float) -> str:
    """Return a length of time as people say it: "45 s", "2 min 5 s", "1 h 20 min", "3 days"."""
    seconds, minutes = round(seconds), round(seconds / 60)
    if minutes >= 23 * 60:
        return counted(round(minutes / (24 * 60)), "day")
    parts = {"h": minutes // 60, "min": minutes % 60}
    if minutes < 10:
        parts = {"min": seconds // 60, "s": seconds % 60}
    return "\xa0".join(f"{count}\xa0{unit}" for unit, count in parts.items() if count) or "0\xa0s"


@lru_cache(maxsize=8)
def _settings_as_of(folder: Path, _changed: int) -> Settings:
    return load_settings(folder)


def institute() -> Settings:
    """Return the settings for a page's heading. A faulty qbank.yaml must not close every page."""
    folder = workspace().folder
    try:
        return _settings_as_of(folder, (folder / FILE).stat().st_mtime_ns)
    except (OSError, QbankError):
        return Settings()


@lru_cache(maxsize=64)
def _digest_of_static(name: str) -> str:
    return sha256((STATIC / name).read_bytes()).hexdigest()[:10]


def asset(name: str) -> str:
    """Return the address of a static file. It changes with the file, so browsers may keep it."""
    return url_for("static", filename=name, v=_digest_of_static(name))


def install_display(app: Flask) -> None:
    app.jinja_env.filters.update(
        typeset=typeset,
        plain=to_plain,
        picture=picture_url,
        day=format_day,
        moment=format_moment,
        clock=format_clock,
        span=format_span,
        counted=counted,
        marks=marks_words,
        short=short,
        thousands="{:,}".format,
        label=format_label,
        place=bank.place_in_words,
        web_words=in_web_words,
    )
    app.jinja_env.tests["matters_to_a_teacher"] = matters_to_a_teacher
    app.jinja_env.globals.update(
        address_with=address_with,
        asset=asset,
        csp_nonce=csp_nonce,
        institute=institute,
        links=links,
        may_open=may_open,
        visitor=visitor,
        outline_question=outline_question,
        zip=zip,
        DIFFICULTIES=bank.DIFFICULTIES,
        EXAMS=bank.EXAMS,
        FORMS=bank.FORMS,
        LEVELS=bank.LEVELS,
    )
