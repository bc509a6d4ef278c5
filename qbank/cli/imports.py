"""import-key and import-questions."""

from pathlib import Path
from typing import Any

import click

from graders.plural import counted
from qbank.cli.options import (
    allow_commas,
    batch_option,
    by_option,
    db_option,
    engine_option,
    out_option,
    progress_bar,
    series_option,
)

_FILE = click.Path(path_type=Path)
_worksheet_option = click.option(
    "--worksheet",
    metavar="NAME",
    multiple=True,
    help="Read only this sheet of a workbook. Repeatable.",
)


@click.command("import-key")
@click.argument("name")
@click.argument("file", type=_FILE)
@click.option(
    "--marking",
    metavar="SCHEME",
    help="gate, a pattern's name, or marks such as +4/-1 or +2/-2/3.  "
    "[default: gate for GATE's own layout, else the key's columns, else +1/0]",
)
@click.option("--type", metavar="T", help="mcq, msq or nat, where the key does not say.")
@click.option("--options", metavar="N", type=click.IntRange(2, 6), help="Options per question.")
@click.option("--roster", metavar="FILE", type=_FILE, help="The class: roll, name and set.")
@series_option
@batch_option
@_worksheet_option
@by_option
@db_option
@out_option
def import_key_command(
    name: str,
    file: Path,
    marking: str | None,
    type: str | None,
    options: int | None,
    roster: Path | None,
    series: str | None,
    batch: tuple[str, ...],
    worksheet: tuple[str, ...],
    by: str,
    db: str | None,
    out: Path | None,
) -> None:
    """Make a test from an outside key, or revise its key.

    FILE is a table, pasted text, or GATE's official PDF. If NAME was imported before, every key
    that has changed is amended and the class is regraded.
    """
    from graders.marking.mark import short
    from qbank.cli.grade import print_amended
    from qbank.jobs.keys.key_import import import_key

    result = import_key(
        name,
        file,
        marking=marking,
        type=type,
        options=options,
        roster=roster,
        series=series,
        batch=batch,
        worksheet=worksheet,
        by=by,
        db=db,
        out=out,
    )
    for line in (*result.read, *result.notes):
        click.echo(line)
    if result.amended:
        print_amended(result.amended)
    elif not result.new:
        click.echo(f"No key of {result.name} has changed.")
    else:
        sets = f", {len(result.sets):,} sets" * (len(result.sets) > 1)
        questions = counted(result.questions, "question")
        click.echo(f"Imported {result.name}: {questions}, {short(result.maximum)} marks{sets}.")
        click.echo(f"Wrote {' and '.join(map(str, result.files))}.")
        spelled = f'"{result.name}"' if " " in result.name else result.name
        click.echo(f"Next: qbank grade {spelled} FILE")


@click.command("import-questions")
@click.argument("file", type=_FILE)
@click.option(
    "--bank",
    metavar="DIR",
    multiple=True,
    callback=allow_commas,
    help="Your folder of templates. It is made if need be.  [default: questions]",
)
@click.option("--subject", metavar="S", help="For questions that give none.  [default: own]")
@click.option(
    "--topic", metavar="T", help="For questions that give none.  [default: the file's name]"
)
@_worksheet_option
@click.option("--key", metavar="FILE", type=_FILE, help="The keys, if a Word paper has none.")
@click.option(
    "--accept",
    metavar="NUMBERS",
    multiple=True,
    help="Add these questions although they lost something: 4,17 or all.",
)
@click.option(
    "--preview",
    metavar="N",
    type=click.IntRange(0),
    default=100,
    show_default=True,
    help="The most questions to show in the preview PDF. 0 makes none.",
)
@out_option
@engine_option
def import_questions_command(bank: tuple[str, ...], **options: Any) -> None:
    """Add a file of questions to your own bank.

    FILE is a Word document, a spreadsheet, GIFT, Aiken or Moodle XML. A spreadsheet has a row per
    question, headed: text, A, B, C, D, key, and if you like marks, subject, topic and solution.
    A question that cannot be read whole is named, and is not added. Nothing is overwritten.
    """
    from qbank.jobs.authoring.question_import import import_questions

    if len(bank) > 1:
        raise click.UsageError("Give one --bank: the folder that the questions go into.")
    with progress_bar() as progress:
        into = bank[0] if bank else "questions"
        result = import_questions(bank=into, jobs=None, progress=progress, **options)
    for line in (result.read, *result.notes):
        click.echo(line)
    present = f"; {len(result.present):,} there already" * bool(result.present)
    click.echo(f"Added {counted(len(result.added), 'question')} to {result.bank}{present}.")
    for verb, lines in (("Left out", result.left_out), ("Held back", result.held)):
        if lines:
            click.echo(f"{verb} {counted(len(lines), 'question')}:", err=True)
            click.echo("\n".join(f"  {line}" for line in lines), err=True)
    if result.held:
        click.echo(
            "Correct the file and import it again, or add them as they are with --accept NUMBERS "
            "or --accept all.",
            err=True,
        )
    if result.preview:
        click.echo(f"Check {result.preview} against your file.")
    if result.added:
        folder = f'"{result.bank}"' if " " in str(result.bank) else str(result.bank)
        click.echo(f"Next: qbank show {result.added[0]} --bank {folder}")
