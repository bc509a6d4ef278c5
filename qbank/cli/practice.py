"""qbank practice."""

from pathlib import Path
from typing import Any

import click

from graders.plural import counted
from qbank.cli.options import bank_option


@click.command("practice")
@click.option("--subject", metavar="S", multiple=True, help="Draw only from this subject.")
@click.option("--topic", metavar="T", multiple=True, help="Draw only from this topic.")
@click.option(
    "--count",
    type=click.IntRange(min=1),
    default=10,
    show_default=True,
    metavar="N",
    help="How many questions.",
)
@click.option("--seed", type=int, metavar="N", help="Draw the same test again.")
@click.option("--no-open", is_flag=True, help="Write the file without opening a browser.")
@bank_option
@click.option(
    "--out",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="The folder to write into.  [default: exports/practice]",
)
def practice_command(no_open: bool, **options: Any) -> None:
    """Sit a fresh self-check test in your browser."""
    import webbrowser

    from qbank.jobs.setting.practice import make_practice

    practice = make_practice(**options)
    click.echo(f"{counted(practice.questions, 'question')}: {practice.file}")
    for note in practice.notes:
        click.echo(note)
    if no_open or not webbrowser.open(practice.file.resolve().as_uri()):
        click.echo("Open that file in a browser to begin.")
