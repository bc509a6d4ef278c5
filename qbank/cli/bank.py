"""qbank list and qbank new."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, get_args

import click

from qbank.cli.options import bank_option, db_option
from qbank.cli.table import echo_table

if TYPE_CHECKING:
    from qbank.jobs.authoring.bank import ListedTemplate


def _difficulty(entry: ListedTemplate) -> str:
    observed = f"; {entry.facility:.0%} right of {entry.attempts}" if entry.attempts else ""
    return entry.difficulty + observed


def _counts(subject: str, topic: str, entries: Sequence[ListedTemplate]) -> dict[str, str | int]:
    """Count a topic's templates: in all, in each form, and with a figure."""
    from generators.question import Form

    return {
        "subject": subject,
        "topic": topic,
        "templates": len(entries),
        **{form: sum(form in entry.forms for entry in entries) for form in get_args(Form)},
        "figures": sum(entry.figure for entry in entries),
    }


def _print_coverage(entries: Sequence[ListedTemplate], as_json: bool) -> None:
    groups: dict[tuple[str, str], list[ListedTemplate]] = {}
    for entry in entries:
        groups.setdefault((entry.subject, entry.topic), []).append(entry)
    topics = [_counts(*names, own) for names, own in groups.items()]
    if as_json:
        click.echo(json.dumps(topics))
        return
    total = _counts("all", "", entries)
    rows = [
        ["-" if cell == 0 and name != "templates" else str(cell) for name, cell in row.items()]
        for row in (*topics, total)
    ]
    echo_table([list(total), *rows])


@click.command()
@click.option("--subject", metavar="S", help="Only this subject, such as design.")
@click.option("--topic", metavar="T", help="Only this topic, such as brakes.")
@click.option("--exam", metavar="E", help="Only those in this exam's style, such as gate.")
@click.option("--level", metavar="L", help="recall, direct, multi-step or insight.")
@click.option("--form", metavar="F", help="Only those that can be set as this, such as nat.")
@click.option("--search", metavar="WORDS", help="Only those with these words in the id or title.")
@click.option("--coverage", is_flag=True, help="Count the templates and forms of each topic.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, for scripts.")
@bank_option
@db_option
def list_command(
    subject: str | None,
    topic: str | None,
    exam: str | None,
    level: str | None,
    form: str | None,
    search: str | None,
    coverage: bool,
    as_json: bool,
    bank: tuple[Path, ...],
    db: str | None,
) -> None:
    """List the templates in the bank."""
    from qbank.jobs.authoring.bank import list_templates

    entries = list_templates(
        subject=subject,
        topic=topic,
        exam=exam,
        search=search,
        level=level,
        form=form,
        db=db,
        bank=bank,
    )
    if coverage:
        _print_coverage(entries, as_json)
        return
    if as_json:
        click.echo(json.dumps([vars(entry) for entry in entries]))
        return
    if entries:
        rows = [[e.id, " ".join(e.forms), e.level, _difficulty(e), e.title] for e in entries]
        echo_table([["id", "forms", "level", "difficulty", "title"], *rows])
    click.echo(f"{len(entries)} template{'s' * (len(entries) != 1)}.")


@click.command()
@click.argument("template_id", metavar="ID")
@click.option("--like", metavar="ID", help="Start from a copy of this template.")
@bank_option
def new_command(template_id: str, like: str | None, bank: tuple[Path, ...]) -> None:
    """Start a template of your own, as SUBJECT.TOPIC.NAME."""
    from qbank.jobs.authoring.bank import new_template

    path = new_template(template_id, like=like, bank=bank)
    click.echo(f"Wrote {path}. Edit it, then try it:")
    click.echo(f'  qbank check "{path}"')
    click.echo(f'  qbank show {template_id} --bank "{path.parents[2]}"')
