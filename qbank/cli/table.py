"""Printing rows in columns."""

from collections.abc import Container, Sequence

import click


def echo_table(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> None:
    """The columns numbered in `right` are set flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sides = [str.rjust if at in right else str.ljust for at in range(len(widths))]
    lines = (
        "  ".join(side(cell, width) for side, cell, width in zip(sides, row, widths, strict=True))
        for row in rows
    )
    click.echo("\n".join(line.rstrip() for line in lines))
