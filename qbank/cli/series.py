"""series and mail."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from graders.plural import counted
from qbank.cli.collector import collector_paused
from qbank.cli.options import (
    allow_commas,
    db_option,
    engine_option,
    jobs_option,
    out_option,
    progress_bar,
)
from qbank.cli.table import echo_table

if TYPE_CHECKING:
    from qbank.jobs.series.standings import Standings

_LEADERS_SHOWN = 5
_LETTERS_SHOWN = 20


def names_a_series(name: str, db: str | None) -> bool:
    """Return whether `name` is a series, for the commands that take a test or a series."""
    from qbank.jobs.series.manage import is_series
    from qbank.workspace import Workspace

    with closing(Workspace(Path(), db=db)) as workspace:
        return is_series(workspace, name)


def _print_all_series(db: str | None) -> None:
    from qbank.jobs.series.manage import list_series

    rows = [
        (one.name, str(len(one.tests)), f"{len(one.members_of(())):,}", ", ".join(one.batches))
        for one in list_series(db=db)
    ]
    if rows:
        echo_table([("Series", "Tests", "Candidates", "Batches"), *rows], right=range(1, 3))
    else:
        click.echo("No series are stored here. Make one: qbank series NAME --roster FILE")


def _print_leaders(standings: "Standings") -> None:
    from graders.marking.mark import two_decimals

    rows = [
        (str(row.rank), str(row.taken), two_decimals(row.average), row.roll, row.name, row.batch)
        for row in standings.rows[:_LEADERS_SHOWN]
        if row.rank and row.average is not None
    ]
    if rows:
        echo_table([("Rank", "Taken", "Average", "Roll", "Name", "Batch"), *rows], right=range(3))


@click.command("series")
@click.argument("name", required=False)
@click.option("--roster", metavar="FILE", help="The whole class: roll, name, batch and email.")
@click.option("--join", metavar="FILE", help="Only some candidates, to add or update.")
@click.option("--leave", metavar="ROLL", multiple=True, help="A candidate who has left.")
@click.option(
    "--correct-roll",
    metavar="OLD=NEW",
    multiple=True,
    callback=allow_commas,
    help="Results follow the roll.",
)
@click.option("--add", metavar="TEST", multiple=True, help="Put a stored test in the series.")
@click.option("--remove", metavar="TEST", multiple=True, help="Take a test out. It stays stored.")
@click.option(
    "--best",
    type=click.IntRange(min=0),
    metavar="N",
    help="From now on, average each candidate's best N tests. 0 counts all.",
)
@db_option
@out_option
def series_command(name: str | None, db: str | None, out: Path | None, **changes: Any) -> None:
    """Make or change a series of tests, and write its standings. With no name, list them."""
    if name is None:
        if any(value not in (None, ()) for value in changes.values()):
            raise click.UsageError("Name the series, as in: qbank series gate-2027 --add mock-1")
        _print_all_series(db)
        return
    with collector_paused(), progress_bar() as progress:
        from qbank.jobs.series.manage import update_series

        done = update_series(name, db=db, out=out, progress=progress, **changes)
    standings = done.standings
    present = sum(not row.left for row in standings.rows)
    size = f"{counted(len(standings.tests), 'test')}, {counted(present, 'candidate')}"
    best = f" Each one's best {standings.best} count." * bool(standings.best)
    for note in done.notes:
        click.echo(note)
    click.echo(f"{'Made the series ' * done.new}{done.name}: {size}.{best}")
    _print_leaders(standings)
    click.echo(f"Wrote {', '.join(file.name for file in done.files)} in {done.folder}")
    quoted = f'"{done.name}"' if " " in done.name else done.name
    if any(row.taken for row in standings.rows):
        click.echo(f"For the report and progress cards: qbank report {quoted}")
    elif not standings.tests:
        click.echo(f"Next: qbank generate TEST --series {quoted}")


def report_on_series(name: str, **options: Any) -> None:
    from qbank.jobs.series.report import write_series_report

    with progress_bar() as progress:
        done = write_series_report(name, progress=progress, **options)
    review = done.review
    click.echo(
        f"{done.name}: {counted(len(review.standings.tests), 'test')}. "
        f"{len(review.falling_behind):,} falling behind, {len(review.often_absent):,} often absent."
    )
    for file in done.files:
        click.echo(f"  {file}")
    if done.cards:
        click.echo(f"  {next(iter(done.cards.values())).parent}: a card for each, to send")
    for note in done.notes:
        click.echo(note)


@click.command("mail")
@click.argument("name")
@click.option("--send", is_flag=True, help="Send the cards that a dry run has listed.")
@click.option("--roll", metavar="ROLL", multiple=True, help="Only this candidate.")
@db_option
@out_option
@jobs_option
@engine_option
def mail_command(name: str, **options: Any) -> None:
    """Mail a series' progress cards to their owners. Without --send, it is a dry run."""
    from qbank.jobs.series.mail import mail_cards

    with progress_bar() as progress:
        done = mail_cards(name, progress=progress, **options)
    told = [one for one in done.letters if one.state not in ("sent", "unchanged")]
    told.sort(key=lambda one: one.state == "to send")
    if told:
        rows = [(one.roll, one.address, one.state, one.reason) for one in told[:_LETTERS_SHOWN]]
        echo_table([("Roll", "Address", "State", ""), *rows])
    counts = ", ".join(f"{count:,} {state}" for state, count in done.counts.items())
    click.echo(f"{done.name}: {counts}.")
    click.echo(f"Wrote {', '.join(file.name for file in done.files)} in {done.files[0].parent}")
    for note in done.notes:
        click.echo(note)
    if "failed" in done.counts:
        raise click.exceptions.Exit(1)
