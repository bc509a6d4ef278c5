"""The series report and the progress card, with their plots in grey and black.

matplotlib keeps its settings for a whole process, so these functions are run in a worker.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle
from math import floor
from typing import TYPE_CHECKING

from graders.marking.mark import short
from qbank.export.pdf.page import Page, fill
from qbank.jobs.reporting import spelling
from qbank.jobs.reporting.plots import axes_to_svg, new_axes
from qbank.jobs.series import review as limits
from qbank.jobs.series.review import ProgressCard, SeriesReview
from qbank.settings import Settings

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MAX_BATCHES_COMPARED = 6  # More would not fit across a page, or be told apart in a plot.
MAX_STANDINGS_PRINTED = 1000

_LINES = (("-", "black", "black"), ("--", "0.35", "white"), (":", "black", "0.6"))
_SPELLING = {
    "number": spelling.number,
    "percent": spelling.percent,
    "marks": spelling.marks,
    "short": short,
}

Line = tuple[str, Sequence[float | None]]


def _finish(axes: "Axes", label: str, values: Sequence[float]) -> None:
    axes.set(ylabel=label, ylim=(min(0, 10 * floor(min(values, default=0) / 10)) - 2, 103))
    axes.grid(axis="y", color="0.88", lw=0.5)
    axes.set_position((0.16, 0.17, 0.82, 0.72))


def over_time(lines: Sequence[Line], label: str) -> str:
    """Return a plot of some percentages against the numbers of the tests. Gaps are bridged."""
    from matplotlib.ticker import MaxNLocator

    with new_axes() as axes:
        for (name, values), (dash, ink, fill_), marker in zip(lines, cycle(_LINES), cycle("os^Dv")):
            points = [(at, value) for at, value in enumerate(values, 1) if value is not None]
            x, y = [at for at, _ in points], [value for _, value in points]
            look = {"ls": dash, "color": ink, "mfc": fill_, "marker": marker}
            axes.plot(x, y, lw=0.9, ms=3, mew=0.6, label=name, **look)  # type: ignore[arg-type]
        _finish(axes, label, [v for _, values in lines for v in values if v is not None])
        axes.set(xlabel="Test number", xlim=(0.5, len(lines[0][1]) + 0.5))
        axes.xaxis.set_major_locator(
            MaxNLocator(8, integer=True, min_n_ticks=1, steps=[1, 2, 5, 10])
        )
        if len(lines) > 1:
            axes.legend(
                loc="center",
                bbox_to_anchor=(0.47, 1.06),
                ncols=3,
                frameon=False,
                fontsize=8,
                columnspacing=1,
                labelspacing=0.1,
            )
        return axes_to_svg(axes)


def _spread(names: Sequence[str], averages: Sequence[Sequence[float]]) -> str:
    """Draw a box plot of the averages in each named group, as SVG."""
    with new_axes() as axes:
        axes.boxplot(
            [list(own) for own in averages],
            whis=(0, 100),
            widths=0.5,
            patch_artist=True,
            boxprops={"fc": "0.85", "lw": 0.6},
            medianprops={"color": "black"},
        )
        axes.set_xticks(range(1, len(names) + 1), names, size=9 if len(names) < 5 else 7)
        _finish(axes, "Average, %", [value for own in averages for value in own])
        return axes_to_svg(axes)


def report_page(review: SeriesReview, settings: Settings) -> Page:
    standings, compared = review.standings, review.batches[:MAX_BATCHES_COMPARED]
    # A plot's font has no Hindi and little room, so it then shows numbers that a table explains.
    numbered = not all(batch.name.isascii() and len(batch.name) <= 12 for batch in compared)
    labels = [f"Batch {at}" if numbered else b.name for at, b in enumerate(review.batches, 1)]
    ranked = [float(row.average) for row in standings.rows if row.rank and row.average is not None]
    lines: list[Line] = [
        (labels[at], [test.batch_means[at] for test in review.tests]) for at in range(len(compared))
    ]
    return fill(
        "series-report",
        style="report",
        footer=f"Series report · {standings.name}",
        settings=settings,
        review=replace(review, cards=()),
        standings=standings,
        ranked=ranked,
        numbered=numbered,
        columns=labels[: len(compared)] if len(compared) > 1 else [],
        trend=over_time(lines or [("", [test.mean for test in review.tests])], "Mean score, %"),
        spread=_spread(
            labels[: len(compared)] or ["Everyone"], [b.averages for b in compared] or [ranked]
        ),
        most_rows=MAX_STANDINGS_PRINTED,
        limits=limits,
        **_SPELLING,
    )


def card_page(task: tuple[ProgressCard, Settings]) -> Page:
    card, settings = task
    own = [attempt for _, attempt, _ in card.attempts]
    scores: list[Line] = [
        ("You", [attempt.percent for attempt in own]),
        ("Class mean", [mean for _, _, mean in card.attempts]),
    ]
    return fill(
        "progress-card",
        style="report",
        footer=f"Progress card · Roll {card.standing.roll}",
        settings=settings,
        card=card,
        row=card.standing,
        scores=over_time(scores, "Score, %"),
        percentiles=over_time([("", [attempt.percentile for attempt in own])], "Percentile"),
        **_SPELLING,
    )
