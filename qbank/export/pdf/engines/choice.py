"""Choosing between WeasyPrint and a browser, and saying what to do where neither works."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from graders.errors import Invalid, NotFound, QbankError, did_you_mean, mention
from qbank.export.pdf.engines import chromium, weasy
from qbank.export.pdf.engines.installed import find_browsers
from qbank.export.pdf.engines.pool import call_in_worker
from qbank.export.pdf.page import Page

INSTALL_PANGO = (
    "To install Pango:\n"
    "  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "  macOS: brew install pango\n"
    "  Windows: install MSYS2 (msys2.org), then in its shell: pacman -S mingw-w64-x86_64-pango"
)
INSTALL_BROWSER = (
    "Install Edge, Chrome or Chromium. If one is in an unusual place, set QBANK_BROWSER to its "
    "program file."
)


@dataclass(frozen=True)
class Engine:
    """An engine that has started. `title` is for the user, and `to_pdf` must run in a worker."""

    title: str
    to_pdf: Callable[[Page], bytes]


def start_weasyprint() -> Engine:
    """Return WeasyPrint, or raise a `QbankError` that says why it does not load."""
    return Engine(call_in_worker(weasy.start), weasy.to_pdf)


def start_browser() -> Engine:
    """Return the first installed browser that starts, or raise a `QbankError` with the causes."""
    causes = []
    for program in find_browsers():
        try:
            title = call_in_worker(chromium.start, program)
            return Engine(f"the browser ({title})", partial(chromium.to_pdf, program))
        except (QbankError, OSError) as error:
            causes.append(str(error))
    raise NotFound(" ".join(causes) or "No Edge, Chrome or Chromium was found.")


ENGINES = {
    "weasyprint": (start_weasyprint, INSTALL_PANGO),
    "browser": (start_browser, INSTALL_BROWSER),
}


def choose_engine(wanted: str | None, *, bulk: bool) -> tuple[Engine | None, str]:
    """Return the engine to print with, or None, and a note that tells the user which or why not.

    An engine that `wanted` or QBANK_ENGINE names must work. Otherwise WeasyPrint is tried first,
    except for a `bulk` job, which the browser prints faster.
    """
    source = mention("engine") if wanted else "QBANK_ENGINE"
    name = (wanted or os.environ.get("QBANK_ENGINE", "")).strip().lower()
    if name and name not in ENGINES:
        raise Invalid(
            f"{source} {name[:50]}: there is no such engine.{did_you_mean(name, ENGINES)} "
            f"Choose {' or '.join(ENGINES)}.",
            field="engine",
        )
    causes = []
    for each in [name] if name else reversed(ENGINES) if bulk else ENGINES:
        start, remedy = ENGINES[each]
        try:
            engine = start()
        except QbankError as error:
            if name:
                message = f"{source} {name} cannot be used. {error} {remedy}"
                raise NotFound(message, field="engine") from error
            causes.append(str(error))
        else:
            return engine, f"Printed with {engine.title}."
    return None, (
        "PDF needs the Pango library or a browser, and neither works here, so the pages were "
        "written as HTML: open them in a browser and print from there.\n"
        + "".join(f"  {cause}\n" for cause in causes)
        + f"{INSTALL_BROWSER} {INSTALL_PANGO}"
    )
