"""`qbank report SERIES`: the series report and a progress card for each candidate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from graders.errors import Conflict, NotFound
from qbank.export.pdf.engines.pool import call_in_worker
from qbank.export.pdf.page import printable_html
from qbank.export.pdf.printing import MIN_CARDS_FOR_BROWSER, Printer, write_html, write_joined
from qbank.files import Batch, safe_names
from qbank.jobs.outcomes.attainment import read_attainment
from qbank.jobs.outcomes.workbook import write_attainment
from qbank.jobs.reporting.card_files import former_cards
from qbank.jobs.series.marks import load_marks
from qbank.jobs.series.pages import card_page, report_page
from qbank.jobs.series.review import ProgressCard, SeriesReview, review_series
from qbank.jobs.series.standings_files import write_standings
from qbank.settings import Settings
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function


@dataclass(frozen=True)
class SeriesReported:
    """`review` holds what the pages show. `cards` holds each candidate's own file, by roll."""

    name: str
    review: SeriesReview
    files: tuple[Path, ...]
    cards: dict[str, Path]
    notes: tuple[str, ...]


def read_review(
    workspace: Workspace, name: str, *, progress: Progress | None = None
) -> SeriesReview:
    """Return what a series' report and progress cards show, and write no file."""
    review = review_series(*load_marks(workspace, name, details=True, progress=progress))
    if not review.cards:
        raise Conflict(
            f"No candidate of series {review.standings.name!r} has a result yet. "
            "Grade one of its tests first.",
            field="name",
        )
    return review


def print_cards(
    cards: Sequence[ProgressCard],
    settings: Settings,
    printer: Printer,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Iterator[bytes]:
    """Yield each card as a PDF, or as HTML if no engine works."""
    tasks = ((card, settings) for card in cards)
    if not printer.makes_pdf:
        pages = (call_in_worker(card_page, task) for task in tasks)
        return ("".join(printable_html([page], "Progress card")).encode() for page in pages)
    stage = "Printing progress cards"
    return printer.to_pdfs(
        card_page, tasks, len(cards), stage=stage, jobs=jobs, per_worker=12, progress=progress
    )


def print_progress_card(workspace: Workspace, name: str, roll: str) -> Path:
    """Write one candidate's progress card as it now stands, and return its file."""
    settings, review = workspace.load_settings(), read_review(workspace, name)
    cards = {card.standing.roll: card for card in review.cards}
    if roll not in cards:
        raise NotFound(f"Roll {roll[:50]} has no progress card.", field="roll")
    printer = Printer(settings.engine)
    (content,) = print_cards([cards[roll]], settings, printer)
    file = safe_names(sorted(cards))[roll] + (".pdf" if printer.makes_pdf else ".html")
    with Batch() as batch:
        return batch.write(workspace.output_folder(review.standings.name) / "cards" / file, content)


def report_on_series(
    workspace: Workspace,
    name: str,
    *,
    cards: bool = True,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> SeriesReported:
    """Write a series' standings, its report and, with `cards`, the progress cards."""
    settings, review = workspace.load_settings(), read_review(workspace, name, progress=progress)
    standings = review.standings
    folder = workspace.output_folder(standings.name)
    printer = Printer(settings.engine, bulk=cards and len(review.cards) >= MIN_CARDS_FOR_BROWSER)
    suffix, stale = (".pdf", ".html") if printer.makes_pdf else (".html", ".pdf")
    notes, own = [*standings.notes, *printer.notes], dict[str, Path]()
    with Batch() as batch:
        files = write_standings(batch, folder, standings)
        page = call_in_worker(report_page, review, settings)
        if printer.makes_pdf:
            files.append(batch.write(folder / "report.pdf", printer.to_pdf(page)))
        else:
            batch.remove(folder / "report.pdf")
        files.append(write_html(batch, folder / "report.html", [page]))
        files += write_attainment(batch, folder, standings.name, read_attainment(workspace, name))
        if cards:
            stems = safe_names(sorted(card.standing.roll for card in review.cards))
            own = {roll: folder / "cards" / f"{stem}{suffix}" for roll, stem in stems.items()}
            by_roll = sorted(review.cards, key=lambda card: card.standing.roll)

            def save_each() -> Iterator[bytes]:
                contents = print_cards(by_roll, settings, printer, jobs, progress)
                for path, content in zip(own.values(), contents, strict=True):
                    batch.remove(path.with_suffix(stale))
                    batch.write(path, content)
                    yield content

            if printer.makes_pdf:
                files.append(
                    write_joined(batch, folder / "cards.pdf", save_each(), double_sided=True)
                )
            else:
                batch.remove(folder / "cards.pdf")
                for _ in save_each():
                    pass
            notes += former_cards(folder, own)
        elif (folder / "cards").exists():
            notes.append(f"The progress cards in {folder} are from an earlier report.")
    return SeriesReported(standings.name, review, tuple(files), own, tuple(notes))


write_series_report = public_function(
    report_on_series, "write_series_report", "db", "out", "engine"
)
