"""staff: the accounts of the web app."""

from typing import Any

import click

from qbank.cli.options import db_option
from qbank.cli.table import echo_table


@click.command("staff")
@click.option("--reset-password", metavar="USER", help="Make and print a new password for USER.")
@click.option("--add", metavar="USER", help="Add an account, and print its password.")
@click.option("--name", metavar="TEXT", help="The full name of the person added.")
@click.option(
    "--role",
    type=click.Choice(["owner", "teacher", "clerk"], case_sensitive=False),
    default="teacher",
    help="The role of the person added.  [default: teacher]",
)
@db_option
def staff_command(**options: Any) -> None:
    """List the web app's accounts, add one, or reset a password."""
    from qbank.jobs.staff.accounts import manage_staff

    staff = manage_staff(**options)
    if staff.password:
        login = options["add"] or options["reset_password"]
        click.echo(f"The password of {login} is now: {staff.password}")
    elif not staff.accounts:
        click.echo("There are no accounts. `qbank serve` prints a link that makes the owner's.")
    else:
        rows = [("User", "Role", "Name")]
        for account in staff.accounts:
            name = account.name + " (switched off)" * (not account.active)
            rows.append((account.login, account.role, name))
        echo_table(rows, right=())
