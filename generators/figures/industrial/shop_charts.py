"""Gantt charts, flow lines and man-machine charts."""

from generators.figures.kit import Drawing


def gantt(
    first_ends: tuple[float, ...],
    second_ends: tuple[float, ...],
    third_ends: tuple[float, ...],
    first: tuple[float, ...],
    second: tuple[float, ...],
    third: tuple[float, ...],
) -> Drawing:
    """Draw jobs A, B and C on three machines, from their end times and durations in hours."""
    d, last = Drawing(), round(third_ends[-1])
    hour = 105 / last
    for tick in range(last + 1):
        d.line((tick * hour, 0), (tick * hour, 31), style="dotted")
        d.text((tick * hour, -3), tick, small=True)
    d.line((0, 31), (0, 0), (105, 0))
    d.text((52, -8), "Time (h)")
    rows = [(first_ends, first), (second_ends, second), (third_ends, third)]
    for row, (ends, times) in enumerate(rows):
        y = 26 - 10 * row
        d.text((-2, y), f"M{row + 1}", "left")
        for job, end, time in zip("ABC", ends, times, strict=True):
            d.block(((end - time / 2) * hour, y), job, width=time * hour, height=6)
    return d


def line_with_scrap(
    counts: tuple[int, ...], times: tuple[float, ...], scrap: tuple[float, ...]
) -> Drawing:
    """Draw stages of parallel machines, with each machine's time and each stage's scrap."""
    d = Drawing()
    for stage, (count, time, loss) in enumerate(zip(counts, times, scrap, strict=True)):
        x = 38 * stage
        levels = [9 * (i - (count - 1) / 2) for i in range(count)]
        for y in levels:
            d.line((x - 13, 0), (x - 13, y), (x + 13, y), (x + 13, 0))
        for y in levels:
            d.block((x, y), f"{time / 60:g} min", width=18, height=6.5)
        d.arrow((x - 25, 0), (x - 13, 0))
        d.text((x, 17), f"Stage {stage + 1}")
        d.text((x, -17), f"Scrap {loss * 100:g} %")
    d.arrow((38 * len(counts) - 25, 0), (38 * len(counts) - 15, 0))
    return d


def man_and_machine(service: float, walk: float, run: float) -> Drawing:
    """Draw an operator's and a machine's share of one cycle, not to scale."""
    d = Drawing()
    d.text((-2, 12), "Operator", "left")
    d.text((-2, 0), "Machine", "left")
    for y in (0, 12):
        d.block((17, y), f"Unload and load\n{service}", width=34, height=10, fill="white")
    d.block((47, 12), f"Walk to next\n{walk}", width=26, height=10, fill="white")
    d.block((64, 0), f"Automatic run\n{run}", width=60, height=10, fill="white")
    d.arrow((0, -9), (94, -9), "Time (not to scale)", side="below")
    return d
