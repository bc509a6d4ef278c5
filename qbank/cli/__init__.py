"""The command line. A command parses, calls one function of `qbank`, and prints."""

import io
import logging
import sys
from collections import Counter
from importlib import import_module
from typing import Any

import click

from graders.errors import QbankError
from qbank.store import waiting

# Command -> its module here, in the order that --help lists them.
_COMMANDS = {
    "serve": "serve",
    "demo": "generate",
    "list": "bank",
    "show": "show",
    "new": "bank",
    "check": "check",
    "import-questions": "imports",
    "generate": "generate",
    "replace": "generate",
    "edit": "generate",
    "export": "generate",
    "import-key": "imports",
    "grade": "grade",
    "scan": "scan",
    "amend": "grade",
    "report": "report",
    "series": "series",
    "mail": "series",
    "outcomes": "outcomes",
    "practice": "practice",
    "tests": "manage",
    "delete": "manage",
    "doctor": "doctor",
    "backup": "manage",
    "staff": "staff",
}
# A script may set these and let its caller override them, so the last one given counts.
_MAY_BE_OVERRIDDEN = ("db", "out", "jobs")


def _refuse_repeats(ctx: click.Context, command: click.Command, args: list[str]) -> None:
    """Refuse an option that takes one value and is given twice. Click would keep the last."""
    own = click.Context(command, ctx, command.name, resilient_parsing=True)
    _, _, given = command.make_parser(own).parse_args(list(args))
    for option, times in Counter(given).items():
        single = isinstance(option, click.Option) and not (option.multiple or option.is_flag)
        if times > 1 and single and option.name not in _MAY_BE_OVERRIDDEN:
            message = f"{option.opts[0]} takes one value, and was given {times} times."
            raise click.UsageError(message, own)


class _Announcer(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        click.echo(record.getMessage(), sys.stderr)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = import_module(f"qbank.cli.{_COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name.replace('-', '_')}_command")
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        if command and not ctx.resilient_parsing:
            _refuse_repeats(ctx, command, rest)
        return name, command, rest

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except QbankError as error:
            raise click.ClickException(str(error)) from error


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="qbank")
@click.option("--db", metavar="URL", help="The store, for any command.")
@click.option("--out", metavar="DIR", help="The output folder, for any command.")
@click.option("--bank", metavar="DIR", multiple=True, help="Your own templates, for any command.")
@click.pass_context
def main(ctx: click.Context, /, **shared: Any) -> None:
    """Make, print and grade mechanical-engineering tests. Start with: qbank serve, or qbank demo"""
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows has a code page that holds neither Hindi names nor Greek letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    waiting.log.setLevel(logging.INFO)
    waiting.log.handlers = [_Announcer()]
    given = {name: value for name, value in shared.items() if value}
    ctx.default_map = dict.fromkeys(_COMMANDS, given)
