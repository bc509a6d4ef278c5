"""grade and amend."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from graders.plural import counted
from qbank.cli.collector import collector_paused
from qbank.cli.options import allow_commas, by_option, db_option, out_option, progress_bar

if TYPE_CHECKING:
    from qbank.jobs.grading.run import Graded
    from qbank.jobs.keys.amend import Amended, Moved
    from qbank.store import Amendment

_CHANGES_SHOWN = 12
_CANDIDATES_SHOWN = 40


def _print_ending(notes: Iterable[str], files: Sequence[Path], to_review: int) -> None:
    for note in notes:
        click.echo(note)
    if files:
        click.echo(f"Wrote {', '.join(file.name for file in files)} in {files[0].parent}")
    if to_review and files:
        click.echo(f"{to_review:,} to review: see {files[0].parent / 'review.csv'}")


def print_graded(graded: "Graded") -> None:
    from graders.marking.mark import short, two_decimals

    for line in graded.read:
        click.echo(f"Read {line}")
    if graded.amended:
        print_amended(graded.amended, ending=False)
    counts = {
        "new": graded.added,
        "joined to stored ones": graded.joined,
        "replaced": graded.replaced,
        "unchanged": graded.unchanged,
        "held for review": graded.held,
    }
    if any(counts.values()):
        click.echo(f"Sheets: {', '.join(f'{n:,} {word}' for word, n in counts.items() if n)}.")
    others = {"absent": graded.absent, "provisional": graded.provisional}
    line = f"{graded.name}: {counted(graded.candidates, 'candidate')} graded"
    line += "".join(f", {n:,} {word}" for word, n in others.items() if n) + "."
    if graded.mean is not None and graded.highest is not None and graded.maximum is not None:
        line += (
            f" Mean {two_decimals(graded.mean)}, highest {two_decimals(graded.highest)}, "
            f"out of {short(graded.maximum)}."
        )
    click.echo(line)
    _print_ending(graded.notes, graded.files, graded.to_review)


def _print_amendment(amendment: "Amendment") -> None:
    when = amendment.made[:16].replace("T", " ")
    click.echo(
        f"Amendment {amendment.number}, {when} UTC" + (amendment.why and f": {amendment.why}")
    )
    for change in amendment.changes[:_CHANGES_SHOWN]:
        if change.action == "reset":
            what = "is as issued again"
        else:
            what = f"was {change.was}, now {change.now}" + " (undone)" * (change.action == "undo")
        click.echo(f"  Set {change.set}, Q{change.label} {what}")
    if (more := len(amendment.changes) - _CHANGES_SHOWN) > 0:
        click.echo(f"  And {counted(more, 'more change')}; key.csv has every key.")


def _print_moved(word: str, moved: Sequence["Moved"]) -> None:
    from graders.marking.mark import two_decimals
    from graders.tables.headings import short

    shown = moved[:_CANDIDATES_SHOWN]
    if not shown:
        return
    click.echo(f"{word}:")
    width = max(len(short(entry.roll)) for entry in shown)
    for roll, name, before, after in shown:
        totals = f"{two_decimals(before):>7} to {two_decimals(after):>7}"
        click.echo(f"  {short(roll):<{width}} {totals}  {short(name)}".rstrip())
    if len(moved) > len(shown):
        click.echo(f"  And {len(moved) - len(shown):,} more, in the amendment's CSV file.")


def print_amended(amended: "Amended", *, ending: bool = True) -> None:
    if amended.amendment:
        _print_amendment(amended.amendment)
    if amended.candidates:
        click.echo(
            f"Regraded {counted(amended.candidates, 'candidate')}: "
            f"{len(amended.gained):,} gained, {len(amended.lost):,} lost."
        )
    _print_moved("Gained", amended.gained)
    _print_moved("Lost", amended.lost)
    if ending:
        _print_ending(amended.notes, amended.files, amended.to_review)


def _print_history(name: str, roll: str, db: str | None) -> None:
    from graders.tables.headings import listed, short
    from qbank.jobs.marking.history import sheet_history
    from qbank.workspace import Workspace

    with closing(Workspace(Path(), db=db)) as workspace:
        versions = sheet_history(workspace, name, roll)
    for version in versions:
        when = version.made[:16].replace("T", " ") + " UTC"
        facts = (short(version.name), version.source, version.by and f"by {version.by}", when)
        click.echo(f"Sheet {version.number} ({version.state}): {', '.join(filter(None, facts))}")
        changes = [
            f"{'Q' * (heading not in ('name', 'set'))}{heading}: "
            + f"{short(was)} to " * bool(was)
            + (short(now) or "empty")
            for heading, was, now in version.changes
            if was or heading != "name"
        ]
        if changes:
            click.echo(f"  {listed(changes, _CHANGES_SHOWN)}")


@click.command("grade")
@click.argument("name")
@click.argument("files", metavar="FILE...", nargs=-1, type=click.Path(path_type=Path))
@click.option("--roster", metavar="FILE", help="The class, so that absentees are listed.")
@click.option("--blank", metavar="TEXT", help='The sheet\'s own code for "omitted", such as 9.')
@click.option("--strict", is_flag=True, help="If anything needs review, list it and store nothing.")
@click.option("--per-answer", is_flag=True, help="Also write marks.csv, a row for each answer.")
@click.option(
    "--withdraw",
    metavar="ROLL",
    multiple=True,
    callback=allow_commas,
    help="Take a stored sheet out.",
)
@click.option("--history", metavar="ROLL", help="Only list every sheet stored for this roll.")
@click.option(
    "--use",
    metavar="SHEET[=ROLL]",
    multiple=True,
    callback=allow_commas,
    help="Make a stored sheet count.",
)
@click.option("--roll-prefix", metavar="TEXT", help="Put this before each roll in these files.")
@click.option(
    "--dismiss",
    metavar="FILE[:ROW]",
    multiple=True,
    callback=allow_commas,
    help="Close a doubt about a row.",
)
@click.option("--rewrite", is_flag=True, help="Write the results again from the store.")
@click.option("--key-row", metavar="ROLL", help="Take the key from this row of the first file.")
@click.option("--marking", metavar="SCHEME", help="For a key in the sheet: as for import-key.")
@click.option("--type", metavar="TYPE", help="With --key-row: mcq, msq or nat.")
@click.option("--options", type=int, metavar="N", help="With --key-row: options in a question.")
@click.option("--roll-column", metavar="COLUMN", help="A heading or a letter, if it is not found.")
@click.option("--name-column", metavar="COLUMN", help="Likewise for the name.")
@click.option("--set-column", metavar="COLUMN", help="Likewise for the set.")
@click.option("--answer-columns", metavar="COLUMNS", help="In order, as E:BQ or E,G,I.")
@click.option("--worksheet", metavar="NAME", multiple=True, help="Read only these worksheets.")
@click.option("--encoding", metavar="NAME", help="A CSV file's encoding, if it is misread.")
@by_option
@db_option
@out_option
def grade_command(
    name: str, files: tuple[Path, ...], history: str | None, rewrite: bool, **options: Any
) -> None:
    """Store a class's answers and write the results.

    A FILE is a CSV file, a workbook, a saved response page, or a folder of them.
    Late sheets add to the test, a
    corrected sheet replaces that candidate's answers, and an examiner's marks join them.
    """
    changes = files or any(options[flag] for flag in ("roster", "withdraw", "use", "dismiss"))
    if history is not None:
        if changes:
            raise click.UsageError("--history takes only the test's name and a roll.")
        _print_history(name, history, options["db"])
        return
    if not (changes or rewrite or options["per_answer"]):
        raise click.UsageError("Missing argument 'FILE...'.")
    from qbank.jobs.grade import grade_sheets

    with collector_paused(), progress_bar() as progress:
        graded = grade_sheets(name, files, progress=progress, **options)
    print_graded(graded)


@click.command("amend")
@click.argument("name")
@click.argument("question", required=False)
@click.option("--set", metavar="SET", help="The set whose question number and letters you give.")
@click.option("--all-sets", is_flag=True, help="Also the same question in the other sets.")
@click.option("--key", metavar="TEXT", help='The whole new key: C, "B OR C", "1.2 to 1.4", MTA.')
@click.option("--drop", is_flag=True, help="Count it for nobody, and lower the maximum.")
@click.option("--undo", is_flag=True, help="Take back its last amendment.")
@click.option("--why", metavar="TEXT", default="", help="The reason, which is printed on the key.")
@click.option("--preview", is_flag=True, help="Only show who would gain and lose.")
@click.option("--history", is_flag=True, help="Only list the test's amendments.")
@by_option
@db_option
@out_option
def amend_command(name: str, question: str | None, history: bool, **options: Any) -> None:
    """Correct a key, and regrade."""
    actions = (options["key"] is not None) + options["drop"] + options["undo"]
    if history:
        if question or actions:
            raise click.UsageError("--history takes only the test's name.")
        from qbank.jobs.setting.manage import list_tests

        (test,) = list_tests(name, db=options["db"])
        for amendment in test.amendments:
            _print_amendment(amendment)
            if amendment.by:
                click.echo(f"  By {amendment.by}")
        if not test.amendments:
            click.echo(f"{test.name} has no amendments.")
        return
    if question is None:
        raise click.UsageError("Missing argument 'QUESTION'.")
    if actions != 1:
        raise click.UsageError("Give exactly one of --key, --drop and --undo.")
    from qbank.jobs.keys.amend import amend_key

    with collector_paused():
        amended = amend_key(name, question, **options)
    if options["preview"]:
        click.echo("This is a preview, and nothing was changed.")
    print_amended(amended)
