"""The long work of results: analysing the class, and printing."""

from qbank.jobs.marking.results import results_stamp, write_result_files
from qbank.jobs.reporting.overview import refresh_class_report
from qbank.jobs.reporting.report import print_card, report
from qbank.web.base.tasks import Outcome, task
from qbank.web.pages.results.kept import printed
from qbank.workers import Progress
from qbank.workspace import Workspace


@task
def analyse(workspace: Workspace, progress: Progress | None, name: str) -> Outcome:
    refresh_class_report(workspace, name)
    return Outcome()


@task
def make_files(
    workspace: Workspace,
    progress: Progress,
    name: str,
    kind: str,
    scale: tuple[float | None, float | None],
) -> Outcome:
    """Make the "tables", the "report" or the "cards". `scale` has the marks for a GATE score."""
    stamp = results_stamp(workspace, name)
    if kind == "tables":
        return printed(kind, stamp, write_result_files(workspace, name, per_answer=True).files)
    made = report(
        workspace,
        name,
        cards=kind == "cards",
        qualifying_marks=scale[0],
        topper_marks=scale[1],
        progress=progress,
    )
    wanted = ("cards",) if kind == "cards" else ("report", "items")
    files = [file for file in made.files if file.stem in wanted]
    return printed(kind, stamp, files, [*made.cards.values(), *made.phone_cards.values()])


@task
def make_card(workspace: Workspace, progress: Progress, name: str, roll: str) -> Outcome:
    stamp = results_stamp(workspace, name)
    return printed(f"card {roll}", stamp, [print_card(workspace, name, roll)])
