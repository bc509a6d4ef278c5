"""qbank report"""

from pathlib import Path

import click

from graders.plural import counted
from qbank.cli.options import db_option, engine_option, jobs_option, out_option, progress_bar
from qbank.cli.series import names_a_series, report_on_series


@click.command("report")
@click.argument("name")
@click.option("--no-cards", is_flag=True, help="Leave out the score cards, which take longest.")
@click.option("--qualifying-marks", type=float, help="For a GATE score: the general cut-off.")
@click.option("--topper-marks", type=float, help="For a GATE score: the mean of the top 0.1 %.")
@db_option
@out_option
@jobs_option
@engine_option
def report_command(
    name: str,
    no_cards: bool,
    qualifying_marks: float | None,
    topper_marks: float | None,
    db: str | None,
    out: Path | None,
    jobs: int | None,
    engine: str | None,
) -> None:
    """Write the report on a test or a series, and a card for each candidate."""
    if names_a_series(name, db):
        if qualifying_marks is not None or topper_marks is not None:
            raise click.UsageError("A GATE score is for one test, and this is a series.")
        report_on_series(name, cards=not no_cards, db=db, out=out, jobs=jobs, engine=engine)
        return
    from qbank.jobs.reporting.report import write_report

    with progress_bar() as progress:
        done = write_report(
            name,
            cards=not no_cards,
            qualifying_marks=qualifying_marks,
            topper_marks=topper_marks,
            db=db,
            out=out,
            jobs=jobs,
            engine=engine,
            progress=progress,
        )
    figures = {"mean": done.mean, "SD": done.sd, "alpha": done.alpha}
    shown = "".join(f", {word} {value:.2f}" for word, value in figures.items() if value is not None)
    click.echo(f"{done.name}: {counted(done.candidates, 'candidate')}{shown}")
    for file in done.files:
        click.echo(f"  {file}")
    if done.cards:
        click.echo(f"  {next(iter(done.cards.values())).parent}: a card for each, to send")
        click.echo(
            f"  {next(iter(done.phone_cards.values())).parent}: the same, to read on a phone"
        )
    for note in done.notes:
        click.echo(note)
    for check in done.check_keys:
        where = f" of set {check.set}" if check.set else ""
        click.echo(f"\nCheck this key: question {check.question}{where}. {check.evidence}")
        click.echo("If they are right, run:")
        for command in check.commands:
            click.echo(f"  {command}")
    if done.check_keys and (db or out):
        click.echo("Give amend the same --db and --out as this command.")
