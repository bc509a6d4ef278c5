"""qbank doctor"""

from textwrap import indent

import click

from qbank.cli.options import db_option, engine_option

_NAME_WIDTH = 19
_MARGIN = " " * (5 + _NAME_WIDTH)


@click.command("doctor")
@db_option
@engine_option
@click.pass_context
def doctor_command(ctx: click.Context, db: str | None, engine: str | None) -> None:
    """Say what works on this computer, and how to mend what does not."""
    from qbank.jobs.doctor import check_computer

    found = check_computer(db=db, engine=engine)
    for each in found:
        words = indent(f"{each.detail}\n{each.remedy}".strip(), _MARGIN).lstrip()
        click.echo(f"{'ok' if each.works else 'NO':<5}{each.name:<{_NAME_WIDTH}}{words}")
    if failed := [each.name for each in found if each.needed and not each.works]:
        click.echo(f"\nTo mend: {', '.join(failed)}.")
        ctx.exit(1)
    click.echo("\nqbank is ready to make, print and grade tests.")
