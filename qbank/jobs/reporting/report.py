"""`qbank report`: score cards, the class report and the item analysis. See docs/reports.md."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from graders.errors import Conflict, Invalid, NotFound, mention
from graders.statistics.gate import GateScale
from qbank.export.pdf.printing import MIN_CARDS_FOR_BROWSER, Printer, write_html
from qbank.files import Batch, safe_names
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.outcomes.attainment import attainment_of
from qbank.jobs.outcomes.workbook import write_attainment
from qbank.jobs.reporting import spelling
from qbank.jobs.reporting.card_files import former_cards, write_cards
from qbank.jobs.reporting.cards import Cards
from qbank.jobs.reporting.class_page import class_page
from qbank.jobs.reporting.data_files import items_csv, summary_json
from qbank.jobs.reporting.findings import Findings, summarise_class
from qbank.jobs.reporting.key_checks import KeyCheck
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

__all__ = ["KeyCheck", "Reported", "write_report"]

_MIN_RANKS_FOR_BROWSER = 200  # From this many rows, a browser saves enough time to be chosen.


@dataclass(frozen=True)
class Reported:
    """`mean` and `sd` are in marks. `cards` and `phone_cards` hold each one's own file by roll."""

    name: str
    candidates: int
    mean: float | None
    sd: float | None
    alpha: float | None
    check_keys: tuple[KeyCheck, ...]
    files: tuple[Path, ...]
    cards: dict[str, Path]
    notes: tuple[str, ...]
    phone_cards: dict[str, Path] = field(default_factory=dict)


def _given_scale(qualifying: float | None, topper: float | None, maximum: float) -> GateScale:
    """Return the scale of GATE scores for a year's marks, which are out of the test's `maximum`."""
    both = f"{mention('qualifying_marks')} and {mention('topper_marks')}"
    if qualifying is None or topper is None:
        missing = "qualifying_marks" if qualifying is None else "topper_marks"
        raise Invalid(f"A GATE score needs both {both}. Give the other too.", field=missing)
    if not 0 <= qualifying < topper <= maximum:
        raise Invalid(
            f"The toppers' marks must be above the qualifying marks, and both from 0 to the "
            f"test's {maximum:g}. Correct {both}.",
            field="topper_marks",
        )
    return GateScale(100 * qualifying / maximum, 100 * topper / maximum, given=True)


def _only_candidate(findings: Findings) -> list[str]:
    """Return the marks by section and the GATE score of a class of one, as lines to print."""
    scores, at = findings.scores, int(findings.scores.rank.argmax())
    lines = [
        f"{area.name}: {spelling.marks(scores.exact(area.earned[at]))} out of "
        f"{float(scores.exact(area.possible[at])):g}."
        for area in findings.sections
    ]
    if (gate := findings.gate_score(at)) is not None:
        lines.append(f"GATE score: {gate}, an estimate from the marks that you gave.")
    return lines


def report(
    workspace: Workspace,
    name: str,
    *,
    cards: bool = True,
    qualifying_marks: float | None = None,
    topper_marks: float | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Reported:
    """Write the class report, items.csv, summary.json and, with `cards`, the score cards.

    `qualifying_marks` and `topper_marks` are a year's published figures, for the GATE score.
    """
    settings = workspace.load_settings()
    with workspace.open_store() as store:
        test = store.test(name)
        if not store.graded(test):
            raise Conflict(
                f"Test {test.name!r} has no graded answers to report on. Run `qbank grade` first."
            )
        scores, templates = scored_class(store, test), store.templates(test)
    if not scores.graded.any():
        raise Conflict(
            f"No candidate of test {test.name!r} has a result yet. "
            "Settle the rows of review.csv, and grade again."
        )
    fewest = MIN_CARDS_FOR_BROWSER if cards else _MIN_RANKS_FOR_BROWSER
    printer = Printer(settings.engine, bulk=len(scores.responses) >= fewest)
    with ThreadPoolExecutor(1) as background:  # The engine starts while the class is analysed.
        started = background.submit(printer.start)
        findings = summarise_class(test, scores, templates)
    started.result()
    folder = workspace.output_folder(test.name)
    if qualifying_marks is not None or topper_marks is not None:
        scale = _given_scale(qualifying_marks, topper_marks, findings.maximum)
        findings = replace(findings, gate=scale)
    notes = [*findings.cautions, *printer.notes]
    if len(findings.totals) == 1:
        notes[:0] = _only_candidate(findings)
    elif not findings.key_checks:
        notes.append(findings.no_doubt)
    own_cards: dict[str, Path] = {}
    phone_cards: dict[str, Path] = {}
    with Batch() as batch:
        page, pdf, files = class_page(findings, settings), folder / "report.pdf", []
        if printer.makes_pdf:
            files.append(batch.write(pdf, printer.to_pdf(page)))
        else:
            batch.remove(pdf)
        files.append(write_html(batch, pdf, [page]))
        files.append(batch.write(folder / "items.csv", items_csv(findings)))
        files.append(batch.write(folder / "summary.json", summary_json(findings)))
        files += write_attainment(batch, folder, test.name, attainment_of([(test, scores)]))
        if cards:
            together, own_cards, phone_cards = write_cards(
                batch, folder, findings, settings, printer, jobs, progress
            )
            files.append(together)
            notes += former_cards(folder, scores.responses.rolls)
        elif (folder / "cards").exists():
            notes.append(f"The score cards in {folder} are from an earlier report.")
    return Reported(
        name=test.name,
        candidates=len(findings.totals),
        mean=findings.mean,
        sd=findings.sd,
        alpha=findings.analysis.alpha,
        check_keys=findings.key_checks,
        files=tuple(files),
        cards=own_cards,
        notes=tuple(notes),
        phone_cards=phone_cards,
    )


def print_card(workspace: Workspace, name: str, roll: str) -> Path:
    """Write one candidate's score card as it now stands, and return its file."""
    settings = workspace.load_settings()
    with workspace.open_store() as store:
        test = store.test(name)
        scores, templates = scored_class(store, test), store.templates(test)
    rolls = scores.responses.rolls
    if roll not in rolls or not scores.graded[rolls.index(roll)]:
        raise NotFound(f"Roll {roll[:50]} has no result yet, and so no score card.", field="roll")
    page = Cards(summarise_class(test, scores, templates), settings).page(rolls.index(roll))
    path = workspace.output_folder(test.name) / "cards" / f"{safe_names(rolls)[roll]}.pdf"
    printer = Printer(settings.engine)
    with Batch() as batch:
        if printer.makes_pdf:
            return batch.write(path, printer.to_pdf(page))
        return write_html(batch, path, [page])


write_report = public_function(report, "write_report", "db", "out", "engine")
