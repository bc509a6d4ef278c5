"""scan."""

from pathlib import Path
from typing import Any

import click

from qbank.cli.grade import print_graded
from qbank.cli.options import by_option, db_option, jobs_option, out_option, progress_bar


@click.command("scan")
@click.argument("name")
@click.argument("files", metavar="[FILE...]", nargs=-1, type=click.Path(path_type=Path))
@jobs_option
@by_option
@db_option
@out_option
def scan_command(name: str, files: tuple[Path, ...], **options: Any) -> None:
    """Read scanned bubble sheets, and grade them.

    A FILE is a PDF, a picture, or a folder of them, in any order and any way up. What was read is
    written to scanned.csv. Later scans add to it, and your corrections there are kept.
    With no FILE, the corrected scanned.csv is graded again.
    """
    from qbank.jobs.scanning.scan import scan_sheets

    with progress_bar() as progress:
        scanned = scan_sheets(name, files, progress=progress, **options)
    counts = {"read": scanned.sides, "seen before": scanned.repeated, "not read": scanned.unread}
    if files:
        click.echo(f"Sides: {', '.join(f'{n:,} {word}' for word, n in counts.items() if n) or 0}.")
    for note in scanned.notes:
        click.echo(note)
    print_graded(scanned.graded)
    click.echo(f"What was read is in {scanned.answers}")
    if scanned.doubts:
        click.echo(f"{scanned.doubts:,} to look at, with pictures: open {scanned.review_page}")
