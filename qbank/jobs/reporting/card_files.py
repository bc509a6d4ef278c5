"""Printing the score cards: a file for each candidate to send, and all in one to print."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from qbank.export.pdf.page import Page, printable_html
from qbank.export.pdf.printing import Printer, write_html, write_joined
from qbank.files import Batch, safe_names
from qbank.jobs.reporting.cards import Cards
from qbank.jobs.reporting.findings import Findings
from qbank.settings import Settings
from qbank.workers import Progress

_PHONE_FOLDER = "phone-cards"


def write_cards(
    batch: Batch,
    folder: Path,
    findings: Findings,
    settings: Settings,
    printer: Printer,
    jobs: int | None,
    progress: Progress | None,
) -> tuple[Path, dict[str, Path], dict[str, Path]]:
    """Write the cards. Return the file with them all, then the own and phone files by roll."""
    scores, cards = findings.scores, Cards(findings, settings)
    rolls, graded = scores.responses.rolls, np.flatnonzero(scores.graded).tolist()
    suffix, stale = (".pdf", ".html") if printer.makes_pdf else (".html", ".pdf")
    stems = safe_names(rolls)
    own = {rolls[at]: folder / "cards" / f"{stems[rolls[at]]}{suffix}" for at in graded}
    together = folder / f"cards{suffix}"
    on_phone = {roll: folder / _PHONE_FOLDER / f"{stems[roll]}.html" for roll in own}

    def pages() -> Iterator[Page]:
        """Yield each card, and write its copy for a phone on the way."""
        for path, at in zip(on_phone.values(), graded, strict=True):
            page = cards.page(at)
            batch.write(path, "".join(printable_html([page], page.footer, with_fonts=False)))
            yield page

    def save_each(pdfs: Iterator[bytes]) -> Iterator[bytes]:
        for path, pdf in zip(own.values(), pdfs, strict=True):
            batch.write(path, pdf)
            yield pdf

    if printer.makes_pdf:
        pdfs = printer.to_pdfs(
            None,
            pages(),
            len(graded),
            stage="Printing score cards",
            jobs=jobs,
            per_worker=12,
            progress=progress,
        )
        # Each on a fresh sheet, so that no card has another's on its back.
        write_joined(batch, together, save_each(pdfs), double_sided=True)
    else:
        for path, page in zip(own.values(), pages(), strict=True):
            write_html(batch, path, [page])
        write_html(batch, together, map(cards.page, graded))

    # An earlier card that was not written over would show marks that no longer stand.
    batch.remove(together.with_suffix(stale))
    current = {f"{stem}{ending}" for stem in stems.values() for ending in (suffix, stale)}
    for name in current - {path.name for path in own.values()}:
        if (folder / "cards" / name).is_file():
            batch.remove(folder / "cards" / name)
    for roll in stems.keys() - own.keys():
        batch.remove(folder / _PHONE_FOLDER / f"{stems[roll]}.html")
    return together, own, on_phone


def former_cards(folder: Path, rolls: Iterable[str]) -> list[str]:
    """Return a note on files in cards/ that match no present roll. They may be the user's own."""
    stems = set(safe_names(rolls).values())
    notes = []
    for place in (folder / "cards", folder / _PHONE_FOLDER):
        files = (path for ending in ("pdf", "html") for path in place.glob(f"[!.]*.{ending}"))
        if names := sorted(path.name for path in files if path.stem not in stems):
            shown = ", ".join(names[:4]) + " and more" * (len(names) > 4)
            notes.append(f"{place} also holds files of no present candidate. Do not send {shown}.")
    return notes
