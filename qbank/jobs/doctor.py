"""`qbank doctor`: what works on this computer, and the remedy for what does not."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import import_module

from graders.errors import QbankError
from graders.plural import counted
from qbank.export.pdf import fonts
from qbank.export.pdf.engines.choice import ENGINES, choose_engine
from qbank.export.pdf.engines.pool import call_in_worker
from qbank.export.pdf.page import Page
from qbank.workspace import Workspace, public_function

_REINSTALL = "Install qbank again, as the README shows."
_INSTALL_SCANNING = (
    "Install qbank again with [scan] after its folder or file, as in: "
    'uv tool install --force ".[scan]"'
)


@dataclass(frozen=True)
class Diagnosis:
    """One thing that was tried. qbank can do its main jobs without one that is not `needed`."""

    name: str
    works: bool
    detail: str
    remedy: str
    needed: bool


def _print_trial_page(name: str) -> str:
    engine = ENGINES[name][0]()
    call_in_worker(engine.to_pdf, Page("<p>A trial page</p>", "questions", "qbank doctor"))
    return f"{engine.title} printed a trial page."


def _describe_default_engine(wanted: str | None) -> str:
    small, bulk = (choose_engine(wanted, bulk=bulk)[0] for bulk in (False, True))
    if small is None or bulk is None:
        raise QbankError("Neither engine works, so pages are written as HTML.")
    for_bulk = f", and large jobs with {bulk.title}" * (bulk.title != small.title)
    return f"Pages are printed with {small.title}{for_bulk}."


def _prepare_fonts() -> str:
    for face in (*fonts.TEXT, *fonts.SYMBOLS, *fonts.DEVANAGARI):
        fonts.font_data(face)
    return "Latin, Greek, mathematics and Devanagari are ready."


def _load_scanning() -> str:
    for module in ("cv2", "zxingcpp"):
        import_module(module)
    return "Scanned bubble sheets can be read."


def _read_store(workspace: Workspace) -> str:
    with workspace.open_store() as store:
        return f"The store opens, and holds {counted(len(store.tests()), 'test')}."


def _read_settings(workspace: Workspace) -> str:
    institute = workspace.load_settings().institute
    return f"Pages are headed {institute}." if institute else "qbank.yaml names no institute."


def _diagnose(name: str, trial: Callable[[], str], remedy: str, *, needed: bool) -> Diagnosis:
    try:
        return Diagnosis(name, True, trial(), "", needed)
    except Exception as error:  # Whatever went wrong is the very thing to report.
        return Diagnosis(name, False, str(error) or repr(error), remedy, needed)


def doctor(workspace: Workspace) -> tuple[Diagnosis, ...]:
    """Try the PDF engines, the fonts, scanning, the store and qbank.yaml, and report on each."""
    engines = (
        _diagnose(f"Engine {name}", partial(_print_trial_page, name), remedy, needed=False)
        for name, (_, remedy) in ENGINES.items()
    )
    default_engine = partial(_describe_default_engine, workspace.pdf_engine)
    scanning = partial(call_in_worker, _load_scanning)
    return (
        *engines,
        _diagnose("PDF", default_engine, "", needed=True),
        _diagnose("Fonts", partial(call_in_worker, _prepare_fonts), _REINSTALL, needed=True),
        _diagnose("Scanning", scanning, _INSTALL_SCANNING, needed=False),
        # The errors of these two carry their own remedies.
        _diagnose("Store", partial(_read_store, workspace), "", needed=True),
        _diagnose("Settings", partial(_read_settings, workspace), "", needed=True),
    )


check_computer = public_function(doctor, "check_computer", "db", "engine")
