"""qbank outcomes"""

from pathlib import Path

import click

from qbank.cli.options import bank_option, db_option, out_option
from qbank.cli.table import echo_table


@click.command("outcomes")
@click.argument("name")
@click.argument("file", required=False)
@db_option
@out_option
@bank_option
def outcomes_command(
    name: str, file: str | None, db: str | None, out: Path | None, bank: tuple[str, ...]
) -> None:
    """Show each question's course outcome and Bloom level. FILE sets them."""
    from generators.course import bloom_label
    from qbank.export.labels import format_marks
    from qbank.jobs.outcomes.mapping import map_outcomes

    for test in map_outcomes(name, file, db=db, out=out, bank=bank):
        if test.course is None:
            click.echo(f"{test.name} has no course yet. Give a file of outcomes after its name.")
            continue
        click.echo(f"{test.name}: course {test.course.code or 'with no code'}")
        rows = [("Question", "Marks", "Outcome", "Bloom level", "Topic")]
        for one in test.questions:
            bloom = bloom_label(one.bloom)
            rows.append((one.number, format_marks(one.marks), one.outcome, bloom, one.topic))
        echo_table(rows, right=range(1, 2))
        for note in test.notes:
            click.echo(note)
