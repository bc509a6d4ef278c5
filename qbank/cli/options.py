"""Options and the progress bar that several commands share."""

import getpass
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from graders.commas import split_commas


def _names_a_path(text: str) -> bool:
    return any(os.path.lexists(path) for path in (text, text.rpartition(":")[0]))


def allow_commas(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> tuple[str, ...]:
    """Let a repeatable option take commas. A file or folder whose name has one stays whole."""
    return tuple(split_commas(given, keep_whole=_names_a_path))


db_option = click.option(
    "--db",
    metavar="URL",
    help="The store: a file or a database URL.  [default: QBANK_DB, else qbank.db]",
)
out_option = click.option(
    "--out",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="The folder to write into.  [default: exports/NAME]",
)
bank_option = click.option(
    "--bank",
    metavar="DIR",
    multiple=True,
    callback=allow_commas,
    help="A folder of your own templates. May be given more than once.",
)
engine_option = click.option(
    "--engine",
    type=click.Choice(["weasyprint", "browser"], case_sensitive=False),
    help="What prints the PDFs.  [default: QBANK_ENGINE, else the best that works here]",
)
series_option = click.option(
    "--series", metavar="NAME", help="The test joins this series, and takes its roster."
)
batch_option = click.option(
    "--batch", metavar="B", multiple=True, help="Only for this batch of the series."
)
jobs_option = click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Worker processes for a long job.  [default: all cores]",
)


def login_name() -> str:
    """Return who is at this computer, to record beside a change."""
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return ""


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    """A job's `progress(stage, done, total)`, drawn on standard error if that is a terminal."""
    from rich.console import Console
    from rich.progress import Progress, TaskID

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bars:
        stages: dict[str, TaskID] = {}

        def progress(stage: str, done: int, total: int) -> None:
            if stage not in stages:
                stages[stage] = bars.add_task(stage)
            bars.update(stages[stage], completed=done, total=total)

        yield progress


by_option = click.option(
    "--by", metavar="NAME", default=login_name, help="Your name, for the record of changes."
)
