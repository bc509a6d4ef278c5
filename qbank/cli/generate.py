"""demo, generate, replace, edit and export."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from graders.errors import Conflict
from graders.plural import counted
from qbank.cli.options import (
    bank_option,
    batch_option,
    db_option,
    engine_option,
    jobs_option,
    login_name,
    out_option,
    progress_bar,
    series_option,
)

if TYPE_CHECKING:
    from qbank.jobs.setting.generate import Generated

_SHOWN = 14


def _some(words: Sequence[str]) -> str:
    if len(words) <= _SHOWN:
        return ", ".join(words)
    return f"{', '.join(words[: _SHOWN - 2])} and {len(words) - _SHOWN + 2:,} more"


def _print_files(files: Sequence[Path], folder: Path, notes: Iterable[str] = ()) -> None:
    if files:
        click.echo(f"Wrote {_some([file.name for file in files])} in {folder}")
    for note in notes:
        click.echo(note)


def _print_generated(made: "Generated", alike: bool = True) -> None:
    from graders.marking.mark import marks_words

    sets = counted(len(made.sets), "personal paper" if made.personal else "set")
    size = f" of {counted(made.questions, 'question')}, {marks_words(made.marks)}"
    click.echo(f"{made.name}: {sets}{size * alike}. Seed {made.seed}.")
    _print_files(made.files, made.folder, made.notes)


def _print_pattern(ctx: click.Context, _: click.Parameter, name: str | None) -> None:
    if name is not None:
        from generators.papers.blueprint import pattern_path

        click.echo(pattern_path(name).read_text(encoding="utf-8"), nl=False)
        ctx.exit()


@click.command("generate")
@click.argument("name")
@click.option(
    "--pattern",
    metavar="NAME",
    help="gate-me, ese-prelims, ese-mains, ese-mains-1, ese-mains-2, "
    "rpsc-prelims, rpsc-mains, ssc-je or diploma.",
)
@click.option("--blueprint", metavar="FILE", help="A pattern of your own.")
@click.option(
    "--count",
    type=click.IntRange(min=1),
    metavar="N",
    help="N objective questions under GATE marking.  [default: 10]",
)
@click.option(
    "--revise",
    metavar="TEST",
    multiple=True,
    help="A paper each on what candidates missed in these tests, or in a series.",
)
@series_option
@batch_option
@click.option(
    "--subject", metavar="S", multiple=True, help="Only this subject. Repeat it, or use commas."
)
@click.option(
    "--topic", metavar="T", multiple=True, help="This topic, or 5 questions on it: casting=5."
)
@click.option("--without-topic", metavar="T", multiple=True, help="Not this topic or subject.")
@click.option("--difficulty", metavar="D", multiple=True, help="Only easy, medium or hard ones.")
@click.option("--question", metavar="ID", multiple=True, help="These templates, in this order.")
@click.option("--own", metavar="SHARE", help="Your own questions: all, none, or such as 40%.")
@click.option("--avoid", metavar="TEST", multiple=True, help="Keep out TEST's templates.")
@click.option("--sets", type=click.IntRange(min=1), metavar="N", help="Sets A, B...  [default: 1]")
@click.option("--personal", is_flag=True, help="A set for each candidate on the roster.")
@click.option("--roster", metavar="FILE", help="The class: a table of rolls and names.")
@click.option("--title", metavar="TEXT", help="The title at the top of the paper.")
@click.option("--seed", type=int, metavar="N", help="Draws the same test again.  [default: random]")
@click.option("--no-pdf", is_flag=True, help="Write only key.csv and answers.csv.")
@click.option(
    "--show-pattern",
    metavar="NAME",
    is_eager=True,
    expose_value=False,
    callback=_print_pattern,
    help="Only print a pattern's file, to save and edit as a blueprint.",
)
@bank_option
@db_option
@out_option
@jobs_option
@engine_option
def generate_command(name: str, no_pdf: bool, **options: Any) -> None:
    """Draw a test, store it and print it."""
    from qbank.jobs.setting.generate import generate_test, refuse_conflicting_options
    from qbank.workers import collect_less_often

    collect_less_often()
    try:
        refuse_conflicting_options(options)
    except Conflict as error:
        raise click.UsageError(str(error)) from error
    with progress_bar() as progress:
        made = generate_test(name, pdf=not no_pdf, progress=progress, **options)
    _print_generated(made, alike=not options["revise"])


@click.command("replace")
@click.argument("name")
@click.argument("question")
@click.option("--with", "template", metavar="ID", help="The template.  [default: a similar one]")
@click.option("--set", metavar="SET", help="The set whose number you give.  [default: the first]")
@bank_option
@db_option
@out_option
@jobs_option
@engine_option
def replace_command(name: str, question: str, **options: Any) -> None:
    """Swap a question for another, in every set."""
    from qbank.jobs.setting.replace import replace_question

    with progress_bar() as progress:
        done = replace_question(name, question, progress=progress, **options)
    places = _some([f"Q{label} of set {each}" for each, label in done.labels])
    click.echo(f"Replaced {done.was} with {done.now} ({done.title}): {places}.")
    click.echo(f"{done.name} is now revision {done.revision}. Discard any earlier print.")
    _print_files(done.files, done.folder, done.notes)


@click.command("edit")
@click.argument("name")
@click.argument("question")
@click.option("--replace", nargs=2, metavar="OLD NEW", help="Correct words, keeping the numbers.")
@click.option("--redraw", is_flag=True, help="Ask the same thing with new numbers.")
@click.option("--move-to", metavar="N", help="Give the question this place.")
@click.option("--remove", is_flag=True, help="Take the question out, and renumber the rest.")
@click.option("--set", metavar="SET", help="The set whose number you give.  [default: the first]")
@bank_option
@db_option
@out_option
@jobs_option
@engine_option
def edit_command(name: str, question: str, **options: Any) -> None:
    """Reword, redraw, move or remove a question, in every set."""
    from qbank.jobs.setting.edit import edit_question

    with progress_bar() as progress:
        done = edit_question(name, question, by=login_name(), progress=progress, **options)
    click.echo(done.summary)
    if not options["replace"]:
        click.echo(f"{done.name} is now revision {done.revision}. Discard any earlier print.")
    _print_files(done.files, done.folder, done.notes)


@click.command("export")
@click.argument("name")
@click.option(
    "--only",
    metavar="KIND,...",
    multiple=True,
    help="Any of paper, key, solutions, sheet, practice, moodle, word.  [default: all but word]",
)
@click.option("--self-check", is_flag=True, help="A practice page that marks itself.")
@db_option
@out_option
@jobs_option
@engine_option
def export_command(name: str, **options: Any) -> None:
    """Write a stored test's files again."""
    from qbank.jobs.setting.export import export_test

    with progress_bar() as progress:
        done = export_test(name, progress=progress, **options)
    _print_files(done.files, done.folder, done.notes)


@click.command("demo")
@db_option
@out_option
@jobs_option
@engine_option
def demo_command(**options: Any) -> None:
    """The whole job on a small test and a simulated class."""
    from qbank.cli.grade import print_graded
    from qbank.jobs.demo import run_demo

    with progress_bar() as progress:
        demo = run_demo(progress=progress, **options)
    name, folder = demo.generated.name, demo.generated.folder
    click.secho(f"1. Make a test: qbank generate {name} --count 12 --sets 2", bold=True)
    _print_generated(demo.generated)
    click.secho(f"\n2. Grade a simulated class: qbank grade {name} {demo.answers}", bold=True)
    print_graded(demo.graded)
    click.secho(f"\n3. Report on it: qbank report {name}", bold=True)
    _print_files(demo.reported.files, folder)
    click.echo(f"\nThe candidates and their answers are simulated. Open {folder} to see the pages.")
