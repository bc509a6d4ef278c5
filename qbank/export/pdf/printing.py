"""Printing pages as PDF, or as HTML for the user to print where no PDF engine works.

    printer = Printer(settings.engine)
    page = fill("key", footer="Set A", rows=rows)                 # pages/key.html and key.css
    path = printer.write_page(batch, folder / "key-A.pdf", page)  # key-A.html with no engine
    notes = printer.notes

With one engine, the same page always gives the same bytes, and the file holds nothing that is not
on the page. Engines run in worker processes, so any number of threads may print at once.
"""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from graders.errors import NotFound
from qbank.export.pdf.engines.choice import Engine, choose_engine
from qbank.export.pdf.engines.pool import call_in_worker, map_in_workers
from qbank.export.pdf.page import Page, fill, printable_html
from qbank.files import Batch, writing
from qbank.workers import Progress

__all__ = ["Page", "Printer", "fill", "write_html", "write_joined", "write_on_forms"]

Task = TypeVar("Task")

MIN_CARDS_FOR_BROWSER = 40  # From this many cards, a browser saves enough time to be chosen.
_MAX_DEFAULT_WORKERS = 8  # Each worker with its browser needs some 400 MB.


def _print_task(
    to_pdf: Callable[[Page], bytes], make_page: Callable[[Task], Page] | None, task: Task
) -> bytes:
    page = make_page(task) if make_page else task
    assert isinstance(page, Page)
    return to_pdf(page)


class Printer:
    """The engine of one job. It is chosen, as `choose_engine` describes, when first needed."""

    def __init__(self, engine: str | None = None, *, bulk: bool = False) -> None:
        self._wanted, self._bulk = engine, bulk
        self._chosen: tuple[Engine | None, str] | None = None

    @property
    def _choice(self) -> tuple[Engine | None, str]:
        self._chosen = self._chosen or choose_engine(self._wanted, bulk=self._bulk)
        return self._chosen

    def start(self) -> None:
        """Choose and start the engine now, so that the first page need not wait for it."""
        _ = self._choice

    @property
    def makes_pdf(self) -> bool:
        """Whether an engine works here."""
        return self._choice[0] is not None

    @property
    def notes(self) -> tuple[str, ...]:
        """What to tell the user after printing: which engine was used, or how to get one."""
        return (self._choice[1],)

    @property
    def _engine(self) -> Engine:
        engine, note = self._choice
        if engine is None:
            raise NotFound(note, field="engine")
        return engine

    def to_pdf(self, page: Page) -> bytes:
        """Return the PDF of one page. Check `makes_pdf` first, or use `write_page`."""
        return call_in_worker(self._engine.to_pdf, page)

    def to_pdfs(
        self,
        make_page: Callable[[Task], Page] | None,
        tasks: Iterable[Task],
        total: int,
        *,
        stage: str,
        jobs: int | None = 1,
        per_worker: int = 1,
        progress: Progress | None = None,
    ) -> Iterator[bytes]:
        """Yield the PDF of `make_page(task)` for each of `total` tasks, in order.

        If `make_page` is None, the tasks are pages already. Up to `jobs` workers print (None: one
        for each core), but no extra worker starts for fewer than `per_worker` tasks.
        """
        most = jobs or min(os.cpu_count() or 1, _MAX_DEFAULT_WORKERS)
        count = max(min(most, total // per_worker), 1)
        work = partial(_print_task, self._engine.to_pdf, make_page)
        with closing(map_in_workers(work, tasks, count)) as pdfs:
            for done, pdf in enumerate(pdfs, 1):
                if progress:
                    progress(stage, done, total)
                yield pdf

    def write_page(self, batch: Batch, path: Path, page: Page) -> Path:
        """Write the PDF at `path`, or with no engine the same name with .html. Return which."""
        if self.makes_pdf:
            return batch.write(path, self.to_pdf(page))
        return write_html(batch, path, [page])


def write_html(batch: Batch, path: Path, pages: Iterable[Page]) -> Path:
    """Write the pages as one HTML file, named as `path` is but with .html. Return that name."""
    path = path.with_suffix(".html")
    with batch.file(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
        file.writelines(printable_html(pages, path.stem))
    return path


@contextmanager
def _as_temporary_files(pdfs: Iterable[bytes]) -> Iterator[list[Path]]:
    with TemporaryDirectory(prefix="qbank-print-", ignore_cleanup_errors=True) as folder:
        files: list[Path] = []
        for pdf in pdfs:
            files.append(file := Path(folder, f"{len(files)}.pdf"))
            with writing(file):
                file.write_bytes(pdf)
        yield files


def _bind(function: str, *arguments: object) -> None:
    from qbank.export.pdf import binding  # Only a worker loads PDFium.

    getattr(binding, function)(*arguments)


def write_joined(batch: Batch, path: Path, pdfs: Iterable[bytes], *, double_sided: bool) -> Path:
    """Write many PDFs as one. With `double_sided`, each starts on a fresh sheet."""
    with batch.file(path) as temporary, _as_temporary_files(pdfs) as parts:
        call_in_worker(_bind, "join", parts, temporary.absolute(), double_sided)
    return path


def write_on_forms(
    batch: Batch, path: Path, pdfs: Iterable[bytes], forms: Iterable[bytes | None]
) -> Path:
    """Write many PDFs as one, with each page laid over the next of `forms`, unless that is None."""
    under = list(forms)
    distinct = list(dict.fromkeys(filter(None, under)))
    with (
        batch.file(path) as temporary,
        _as_temporary_files(pdfs) as parts,
        _as_temporary_files(distinct) as files,
    ):
        file_of = dict(zip(distinct, files, strict=True))
        form_files = [file_of[form] if form else None for form in under]
        call_in_worker(_bind, "join_on_forms", parts, temporary.absolute(), form_files)
    return path
