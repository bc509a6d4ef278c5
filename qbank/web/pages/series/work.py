"""The long work of a series: its standings, changes that reach every test, printing and mail."""

from typing import Any

from graders.candidates import Candidate
from graders.sheets import read_roster
from qbank.jobs.series.mail import send_cards
from qbank.jobs.series.manage import SeriesChange, apply_change, change_series
from qbank.jobs.series.overview import refresh_overview, series_stamp
from qbank.jobs.series.report import print_progress_card, report_on_series
from qbank.jobs.summaries import to_json_values
from qbank.web.base.tasks import Outcome, task
from qbank.web.base.transfers import find_upload
from qbank.web.pages.results.kept import printed
from qbank.workers import Progress
from qbank.workspace import Workspace


def change_of(workspace: Workspace, wish: dict[str, Any], token: str = "") -> SeriesChange:
    """Return the change whose fields are in `wish`, with the people of an uploaded roster."""
    people = [Candidate(**person) for person in wish.get("people", ())]
    if token:
        people = list(read_roster(find_upload(workspace, token).files[0]).candidates)
    return SeriesChange(**{**wish, "people": people})


@task
def work_out(workspace: Workspace, progress: Progress | None, name: str) -> Outcome:
    refresh_overview(workspace, name, progress)
    return Outcome()


@task
def change(
    workspace: Workspace,
    progress: Progress,
    name: str,
    wish: dict[str, Any],
    version: str | None = None,
    token: str = "",
) -> Outcome:
    made = apply_change(workspace, name, change_of(workspace, wish, token), version=version)
    return Outcome(" ".join(made.describe()) or "Saved.")


@task
def make_files(workspace: Workspace, progress: Progress, name: str, kind: str) -> Outcome:
    """Make the "tables", the "report" or the "cards"."""
    stamp = series_stamp(workspace, name)
    if kind == "tables":
        return printed(kind, stamp, change_series(workspace, name, progress=progress).files)
    made = report_on_series(workspace, name, cards=kind == "cards", progress=progress)
    files = [file for file in made.files if file.stem == kind] or list(made.cards.values())[:1]
    return printed(kind, stamp, files, made.cards.values())


@task
def make_card(workspace: Workspace, progress: Progress, name: str, roll: str) -> Outcome:
    stamp = series_stamp(workspace, name)
    return printed(f"card {roll}", stamp, [print_progress_card(workspace, name, roll)])


@task
def mail(workspace: Workspace, progress: Progress, name: str, send: bool) -> Outcome:
    mailed = send_cards(workspace, name, send=send, progress=progress)
    first = ("failed", "held", "skipped")
    letters = sorted(mailed.letters, key=lambda letter: letter.state not in first)
    return Outcome(data={"sent": send, "counts": mailed.counts, "letters": to_json_values(letters)})
