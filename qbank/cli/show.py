"""qbank show."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from string import ascii_lowercase, ascii_uppercase
from typing import TYPE_CHECKING, Any

import click

from qbank.cli.options import bank_option, engine_option

if TYPE_CHECKING:
    from qbank.jobs.authoring.show import Shown


def _record(shown: Shown) -> dict[str, Any]:
    """Return a question as `qbank show --json` prints it."""
    return {
        "id": shown.id,
        "form": shown.form,
        "givens": shown.givens,
        "answers": shown.answers,
        "text": "\n\n".join(filter(None, [shown.stem, *(part.prompt for part in shown.parts)])),
        "options": shown.parts[0].options,
        "key": shown.parts[0].key,
        "parts": [vars(part) for part in shown.parts],
        "level": shown.level,
        "solution": shown.solution,
        "printed_parts": shown.printed_parts,
    }


def _plain(text: str) -> str:
    """Return Markdown as plain text for the terminal, a line to a paragraph."""
    from generators.typeset import to_plain

    # A list's items and a table's rows each keep a line, which to_plain would run together.
    blocks = re.split(r"\n\n|\n(?=- |\d+\. |\|)", text)
    lines = [
        to_plain(f"{block}\n" if len(blocks) > 1 else block)
        for block in blocks
        if block.strip("|:- \n")
    ]
    return "\n".join(filter(None, lines))


def _lines(shown: Shown) -> Iterator[str]:
    """Yield the lines that `qbank show` prints for one question."""
    yield f"{shown.id} ({shown.form}, {shown.level})"
    yield _plain(shown.stem)
    yield "[figure: see it with --pdf FILE]" if shown.figure else ""
    for letter, prompt in zip(ascii_lowercase, shown.printed_parts, strict=False):
        yield f"({letter}) " * (len(shown.printed_parts) > 1) + _plain(prompt)
    yield "Marking scheme:" if shown.printed_parts else ""
    for number, part in enumerate(shown.parts):
        name = f"Step {number + 1}. " if shown.printed_parts else f"({ascii_lowercase[number]}) "
        yield name * (len(shown.parts) > 1) + _plain(part.prompt)
        options = zip(ascii_uppercase, part.options, strict=False)
        yield from (f"  ({name}) {_plain(option)}" for name, option in options)
        yield from (f"  - {_plain(point)}" for point in part.points)
        yield f"  Key: {part.key}" if part.key else ""
    yield f"Solution: {_plain(shown.solution)}" if shown.solution else ""


def _givens(_: click.Context, __: click.Parameter, written: tuple[str, ...]) -> dict[str, str]:
    # A comma starts another given only before NAME=, since a value may be a list.
    written = tuple(one for text in written for one in re.split(r",(?=\s*\w+\s*=)", text))
    if not all("=" in each for each in written):
        raise click.BadParameter('write NAME=VALUE, such as "torque=1000 N*m".')
    return {name.strip(): value.strip() for name, value in (w.split("=", 1) for w in written)}


@click.command()
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@click.option(
    "--as",
    "form",
    metavar="FORM",
    help="mcq, msq, nat, match, coded, assertion, linked, long or written.",
)
@click.option("--seed", type=int, metavar="N", help="The same seed gives the same questions.")
@click.option(
    "--draws", type=click.IntRange(1, 100_000), default=1, metavar="N", help="Questions from each."
)
@click.option(
    "--set", "givens", metavar="NAME=VALUE", multiple=True, callback=_givens, help="Fix a given."
)
@click.option("--json", "as_json", is_flag=True, help="Print a line of JSON for each question.")
@click.option(
    "--pdf",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE",
    help="Print to this file.",
)
@bank_option
@engine_option
def show_command(
    ids: tuple[str, ...],
    form: str | None,
    seed: int | None,
    draws: int,
    givens: dict[str, str],
    as_json: bool,
    pdf: Path | None,
    bank: tuple[Path, ...],
    engine: str | None,
) -> None:
    """Draw questions from templates, with their keys and solutions."""
    import json

    from qbank.jobs.authoring.show import show_templates

    preview = show_templates(
        *ids, form=form, seed=seed, draws=draws, givens=givens, pdf=pdf, bank=bank, engine=engine
    )
    for shown in preview.questions:
        if as_json:
            click.echo(json.dumps(_record(shown), ensure_ascii=False))
        elif not pdf:
            click.echo("\n".join(filter(None, _lines(shown))) + "\n")
    if preview.file:
        click.echo("\n".join([f"Wrote {preview.file}.", *preview.notes]), err=as_json)
