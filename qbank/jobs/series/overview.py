"""A series' standings, report and progress cards, kept in the store for a screen to show."""

from dataclasses import replace
from typing import Any

from qbank.jobs.series.marks import load_marks
from qbank.jobs.series.review import ProgressCard, review_series
from qbank.jobs.series.standings import Standing
from qbank.jobs.summaries import Kept, to_json_values
from qbank.store.frozen import pack
from qbank.store.series import StoredSeries
from qbank.store.summaries import Summaries, stamp_of_series
from qbank.workers import Progress
from qbank.workspace import Workspace

STANDINGS, REPORT = "standings", "report"


def card_part(roll: str) -> str:
    return f"card {roll}"


def series_stamp(workspace: Workspace, name: str) -> str:
    """Return a text that changes whenever the series or any of its results does."""
    with workspace.open_store() as store:
        return stamp_of_series(store, StoredSeries(store).id_of(name))


def read_overview(workspace: Workspace, name: str, part: str) -> Kept:
    """Return STANDINGS, REPORT or a `card_part`, as `refresh_overview` last stored it."""
    with workspace.open_store() as store:
        series_id = StoredSeries(store).id_of(name)
        summaries = Summaries(store, series_id=series_id)
        wanted = summaries.load(part)
        latest = wanted or summaries.load(STANDINGS)
        content = wanted.content if wanted else None
        if latest and latest.stamp == stamp_of_series(store, series_id):
            return Kept(content, True, 0)
        series = StoredSeries(store).get(name)
        class_size = len(series.members) or max(
            (store.tests(test.name)[0].graded for test in series.tests[-3:]), default=0
        )
        return Kept(content, False, class_size * len(series.tests))


def _row(standing: Standing) -> dict[str, Any]:
    return {**to_json_values(replace(standing, attempts=())), "status": standing.status}


def _card(card: ProgressCard) -> dict[str, Any]:
    attempts = [
        (name, one.status, *to_json_values(one[1:]), mean) for name, one, mean in card.attempts
    ]
    rest = to_json_values(replace(card, standing=replace(card.standing, attempts=()), attempts=()))
    return {**rest, "standing": _row(card.standing), "attempts": attempts}


def refresh_overview(workspace: Workspace, name: str, progress: Progress | None = None) -> None:
    """Work out the standings, the report and every candidate's progress, and store them."""
    stamp = series_stamp(workspace, name)  # Taken first, so that a change meanwhile is noticed.
    review = review_series(*load_marks(workspace, name, details=True, progress=progress))
    standings = review.standings
    report = {
        "tests": review.tests,
        "batches": [batch._replace(averages=()) for batch in review.batches],
        "subjects": review.subjects,
        "topics": review.topics,
        "falling_behind": [
            {**f._asdict(), **_row(f.standing), "standing": None} for f in review.falling_behind
        ],
        "often_absent": [
            {**_row(a.standing), "lately": a.recently_missed} for a in review.often_absent
        ],
    }
    table = {
        "best": standings.best,
        "tests": standings.tests,
        "batches": standings.batches,
        "notes": standings.notes,
        "rows": list(map(_row, standings.rows)),
    }
    parts = {card_part(card.standing.roll): pack(_card(card)) for card in review.cards}
    parts |= {STANDINGS: pack(table), REPORT: pack(to_json_values(report))}
    with workspace.open_store(write=True) as store:
        store.take_turn(f"/summaries/{stamp}", "the standings")
        series_id = StoredSeries(store).id_of(name)
        Summaries(store, series_id=series_id).save(stamp, parts, only_these=True)
