"""tests, delete and backup."""

import click

from graders.plural import counted
from qbank.cli.options import db_option
from qbank.cli.series import names_a_series
from qbank.cli.table import echo_table


@click.command("tests")
@db_option
def tests_command(db: str | None) -> None:
    """List the stored tests."""
    from qbank.jobs.setting.manage import list_tests

    tests = list_tests(db=db)
    if not tests:
        click.echo(
            "No tests are stored here. Make one with `qbank generate` or `qbank import-key`."
        )
        return
    rows = [("Test", "Made", "Questions", "Sets", "Sheets", "Amendments", "Title")]
    for test in tests:
        counts = (test.questions, test.sets, test.graded, len(test.amendments))
        questions, sets, sheets, amendments = (f"{count:,}" for count in counts)
        title = " ".join(test.title.split()) + " (imported key)" * test.imported
        title += f" (revision {test.revision})" * (test.revision > 1)
        rows.append((test.name, test.made[:10], questions, sets, sheets, amendments, title.strip()))
    echo_table(rows, right=range(2, 6))


@click.command("delete")
@click.argument("name")
@click.option("--yes", "-y", is_flag=True, help="Do not ask first.")
@db_option
def delete_command(name: str, yes: bool, db: str | None) -> None:
    """Delete a test and its responses, or a series and its roster, after asking."""
    from qbank.jobs.series.manage import delete_series
    from qbank.jobs.setting.manage import delete_test, list_tests

    if names_a_series(name, db):
        if not yes:
            click.confirm(f"Delete the series {name} and its roster for good?", abort=True)
        click.echo(f"Deleted the series {delete_series(name, db=db).name}. Its tests are kept.")
        return
    if not yes:
        (test,) = list_tests(name, db=db)
        sheets = f" and its {counted(test.graded, 'stored sheet')}"
        click.confirm(f"Delete {test.name}{sheets * bool(test.graded)} for good?", abort=True)
    click.echo(f"Deleted {delete_test(name, db=db).name}. Its exported files were left in place.")


@click.command("backup")
@click.argument("file", required=False)
@db_option
def backup_command(file: str | None, db: str | None) -> None:
    """Copy the store to FILE, or into backups/. Safe while it is in use."""
    from qbank.jobs.backup import back_up_store

    click.echo(f"Copied the store to {back_up_store(file, db=db)}")
