"""Gantt charts."""

from generators.figures.kit import Drawing, number

_HOUR = 3600


def two_machines(
    sequence: tuple[str, ...],
    first_out: tuple[float, ...],
    second_in: tuple[float, ...],
    second_out: tuple[float, ...],
) -> Drawing:
    """Draw the Gantt chart of a sequence of jobs on two machines."""
    d, k = Drawing(), 120 / second_out[-1]
    first_in = (0.0, *first_out[:-1])
    for name, y, starts, ends in (
        ("M1", 10, first_in, first_out),
        ("M2", 0, second_in, second_out),
    ):
        d.text((-2, y + 3.5), name, "left")
        for job, start, end in zip(sequence, starts, ends, strict=True):
            d.rect((k * start, y), (k * end, y + 7), fill="light")
            d.text((k * (start + end) / 2, y + 3.5), job, small=True)
            d.label((k * end, y + 7 if y else 0), number(end / _HOUR), 90 if y else 270, small=True)
    d.line((0, 0), (0, 17), style="thin")
    d.label((0, 0), "0", "below", small=True)
    d.text((60, -9), "Time (h)", small=True)
    return d
