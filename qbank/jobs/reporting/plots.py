"""The class report's plots, as SVG in grey and black. The same data give the same bytes.

matplotlib keeps its settings for a whole process, so these functions are run in a worker.
"""

import io
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Floats = NDArray[np.float64]

_SIZE = (3.4, 2.45)  # inches: two stand side by side
_MOST_LABELS = 12


class Dot(NamedTuple):
    label: str
    facility: float
    point_biserial: float
    doubted: bool


@contextmanager
def new_axes() -> Iterator["Axes"]:
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams["font.family"] = "STIXGeneral"
        matplotlib.rcParams["font.size"] = 9.5
        matplotlib.rcParams["svg.hashsalt"] = "qbank"
        matplotlib.rcParams["text.parse_math"] = False
        axes = Figure(_SIZE).add_axes((0.16, 0.17, 0.8, 0.79))
        axes.spines[["top", "right"]].set_visible(False)
        yield axes


def axes_to_svg(axes: "Axes") -> str:
    from matplotlib.figure import Figure

    file = io.StringIO()
    assert isinstance(axes.figure, Figure)
    axes.figure.savefig(file, format="svg", metadata={"Date": None, "Creator": None})
    return file.getvalue()[file.getvalue().index("<svg") :]


def band_edges(totals: Floats, maximum: float) -> Floats:
    """Return the edges of bands of a round width, each with equally many whole marks."""
    low, bands = min(float(totals.min()), 0), 10 if len(totals) < 100 else 20
    span = max(maximum - low, 1)
    widths = (step * 10**power for power in range(20) for step in (1, 2, 5))
    width = next(width for width in widths if span / width <= 1.5 * bands)
    if width == 1 and (totals == totals.round()).all():
        return np.arange(low - 0.5, max(maximum, 1) + 1)
    first, last = math.floor(low / width), max(math.ceil(maximum / width), 1)
    return np.linspace(first * width, last * width, last - first + 1, dtype=np.float64)


def distribution(totals: Floats, maximum: float) -> str:
    """Return a histogram of the candidates' marks, with their mean."""
    from matplotlib.ticker import MaxNLocator

    with new_axes() as axes:
        edges = band_edges(totals, maximum)
        counts = np.histogram(totals, edges)[0]
        axes.bar(edges[:-1], counts, np.diff(edges), align="edge", fc="0.8", ec="black", lw=0.5)
        top, mean = 1.14 * counts.max(), float(totals.mean())
        axes.plot([mean, mean], [0, 0.92 * top], "--", color="black", lw=0.9)
        axes.text(mean, 0.94 * top, "mean", ha="center")
        axes.set(xlabel="Marks", ylabel="Candidates", ylim=(0, top))
        axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
        if counts.max() >= 1000:
            axes.set_position((0.22, 0.17, 0.74, 0.79))
        return axes_to_svg(axes)


def question_map(dots: Sequence[Dot]) -> str:
    """Return a scatter plot of the questions. Weak ones are numbered, where there is room."""
    from matplotlib.ticker import MaxNLocator, PercentFormatter

    with new_axes() as axes:
        links = [dot.point_biserial for dot in dots]
        low, high = min(*links, 0) - 0.08, max(*links, 0.5) + 0.08
        axes.axhline(0, color="0.6", lw=0.6)
        for doubted, marker, fill in ((False, "o", "white"), (True, "s", "black")):
            own = [dot for dot in dots if dot.doubted == doubted]
            x, y = [dot.facility for dot in own], [dot.point_biserial for dot in own]
            axes.plot(x, y, marker, mfc=fill, mec="black", mew=0.6, ms=4)
        taken = [(dot.facility, dot.point_biserial) for dot in dots]
        weak = [dot for dot in dots if dot.doubted or dot.point_biserial < 0.1]
        for dot in sorted(weak, key=lambda d: (not d.doubted, d.point_biserial))[:_MOST_LABELS]:
            reach, line = 0.022 + 0.014 * len(dot.label), 0.055 * (high - low)
            for dx, dy in (
                (reach + 0.002, 0),
                (-reach - 0.002, 0),
                (0, -1.1 * line),
                (0, 1.1 * line),
            ):
                across, up = dot.facility + dx, dot.point_biserial + dy
                clear = all(abs(a - across) >= reach or abs(b - up) >= line for a, b in taken)
                if clear and across > reach - 0.04 and dot.label.isascii():
                    axes.text(across, up, dot.label, ha="center", va="center_baseline", size=8)
                    taken += [(across - reach / 2, up), (across + reach / 2, up)]
                    break
        axes.set(xlabel="Answered right", ylabel="Point-biserial")
        axes.set(xlim=(-0.04, 1.04), ylim=(low, high))
        axes.set_position((0.19, 0.17, 0.76, 0.79))  # room for a minus sign
        axes.yaxis.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter(PercentFormatter(1, symbol=" %"))
        return axes_to_svg(axes)
