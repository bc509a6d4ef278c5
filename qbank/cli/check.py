"""qbank check."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from qbank.cli.options import bank_option, jobs_option, progress_bar

if TYPE_CHECKING:
    from generators.checking.checks import Checked


def _shares(counts: Sequence[int]) -> str:
    return " ".join(f"{count / sum(counts):.0%}" for count in counts)


def _lines(checked: Checked) -> Iterator[str]:
    """Yield the lines that `qbank check` prints for one template."""
    facts = [f"{checked.acceptance:.0%} accepted", f"{checked.variants} distinct variants"]
    if any(checked.ranks):
        facts.append(f"key's rank {_shares(checked.ranks)}")
    summary = f": {checked.draws} draws, {', '.join(facts)}" if checked.draws else ""
    yield f"{'FAILED' if checked.faults else 'ok'} {checked.id}{summary}"
    if checked.spreads:
        spreads = (f"{name} {low} to {high}" for name, low, high in checked.spreads)
        yield f"   spread: {'; '.join(spreads)}"
    yield from (f"   advice: {advice}" for advice in checked.advice)


@click.command()
@click.argument("targets", metavar="[PATH]...", nargs=-1)
@click.option(
    "--draws",
    type=click.IntRange(1, 1_000_000),
    default=200,
    metavar="N",
    help="Draws of each template.  [default: 200]",
)
@click.option("--strict", is_flag=True, help="Fail on advice too.")
@click.option("--quiet", is_flag=True, help="Print only faults, advice and the summary.")
@bank_option
@jobs_option
def check_command(
    targets: tuple[str, ...],
    draws: int,
    strict: bool,
    quiet: bool,
    bank: tuple[Path, ...],
    jobs: int | None,
) -> None:
    """Test templates on their examples and many draws.

    A PATH is a file, a folder or an id. With none, the whole bank is checked.
    """
    from qbank.jobs.authoring.check import check_templates

    with progress_bar() as progress:
        results = check_templates(
            *targets, draws=draws, bank=bank, jobs=jobs, progress=progress, strict=strict
        )
    for checked in results:
        if not quiet or checked.advice:
            click.echo("\n".join(_lines(checked)))
    ranks = [sum(each) for each in zip(*(r.ranks for r in results if r.ranks), strict=True)]
    longest, worded = (sum(r.longest[at] for r in results) for at in (0, 1))
    if len(results) > 1 and any(ranks):
        click.echo(f"Key's rank by size, smallest first: {_shares(ranks)}.")
    named, wrong = (sum(r.named[at] for r in results) for at in (0, 1))
    if wrong:
        click.echo(f"{named / wrong:.1%} of wrong options name their mistake.")
    if worded:
        click.echo(f"The longest option is the key in {longest / worded:.0%} of text MCQs.")
    failed = [checked for checked in results if checked.faults]
    click.echo(f"{len(results) - len(failed)} of {len(results)} templates pass.")
    if failed:
        raise click.ClickException("\n".join(f for checked in failed for f in checked.faults))
