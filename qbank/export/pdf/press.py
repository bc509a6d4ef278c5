"""Printing the paper, the key or the solutions of every set of a test."""

from collections.abc import Callable

from qbank.export.booklet import Booklet
from qbank.export.pdf.booklets import key_page, paper_page, solutions_page
from qbank.export.pdf.page import Page
from qbank.export.pdf.printing import Printer, write_html, write_joined
from qbank.export.request import ExportRequest, Written
from qbank.files import safe_names

_MIN_SETS_FOR_BROWSER = 8  # From this many sets, the time that a browser saves is worth having.
_ONE_SIDE = "Print the HTML of a personal test on one side, or two candidates may share a sheet."


def printer_for(request: ExportRequest) -> Printer:
    """Return the printer for a test's files. Every kind of file gets the same engine."""
    return Printer(request.settings.engine, bulk=len(request.test.sets) >= _MIN_SETS_FOR_BROWSER)


def write_papers(request: ExportRequest) -> Written:
    if request.test.imported:
        return Written()
    return _print_sets(request, paper_page, each="paper", together="papers", per_worker=2)


def write_keys(request: ExportRequest) -> Written:
    return _print_sets(request, key_page, each="key", together="keys", per_worker=20)


def write_solutions(request: ExportRequest) -> Written:
    if request.test.imported:
        return Written()
    return _print_sets(
        request, solutions_page, each="solutions", together="solutions", per_worker=1
    )


def _print_sets(
    request: ExportRequest,
    page_of: Callable[[Booklet], Page],
    *,
    each: str,
    together: str,
    per_worker: int,
) -> Written:
    """Write EACH-A.pdf for every set, or for a personal test one double-sided TOGETHER.pdf.

    `per_worker` is how many booklets repay the start of a worker process.
    """
    test, batch, printer = request.test, request.batch, printer_for(request)
    stems = [together] if test.personal else [f"{each}-{n}" for n in safe_names(test.sets).values()]
    paths = [request.folder / f"{stem}.pdf" for stem in stems]
    if not printer.makes_pdf:
        pages = map(page_of, request.booklets())
        groups = [pages] if test.personal else (iter([page]) for page in pages)
        files = [write_html(batch, *pair) for pair in zip(paths, groups, strict=True)]
    else:
        pdfs = printer.to_pdfs(
            page_of,
            request.booklets(),
            len(test.sets),
            stage=f"Printing {together}",
            jobs=request.jobs,
            per_worker=per_worker,
            progress=request.progress,
        )
        if test.personal:
            files = [write_joined(batch, paths[0], pdfs, double_sided=True)]
        else:
            files = [batch.write(*pair) for pair in zip(paths, pdfs, strict=True)]
    for file in files:  # an earlier print in the other format may hold a key since corrected
        batch.remove(file.with_suffix(".html" if file.suffix == ".pdf" else ".pdf"))
    one_side = (_ONE_SIDE,) if test.personal and not printer.makes_pdf else ()
    return Written(tuple(files), printer.notes + one_side)
