"""serve: the web app."""

import gc
from typing import Any

import click

from qbank.cli.options import bank_option, db_option, engine_option


@click.command("serve")
@click.option(
    "--host",
    metavar="H",
    default="127.0.0.1",
    help="0.0.0.0 lets other computers connect.  [default: this computer only]",
)
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="[default: 8000]")
@click.option("--no-open", is_flag=True, help="Do not open a browser.")
@click.option("--url", metavar="URL", help="The address that people type, behind a proxy.")
@bank_option
@db_option
@engine_option
def serve_command(no_open: bool, **options: Any) -> None:
    """Open qbank in the browser. Ctrl-C stops it."""
    from qbank.web.server import serve_app

    if click.get_current_context().find_root().params.get("out"):
        raise click.UsageError("serve keeps each test's files in exports/NAME. Leave out --out.")
    # A full collection of garbage holds up a page for a fifth of a second, so make them rare.
    gc.set_threshold(20_000, 20, 20)
    serve_app(open_browser=not no_open, announce=click.echo, **options)
