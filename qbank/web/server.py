"""Serving the web app with waitress."""

import logging
import os
import signal
import socket
import threading
import webbrowser
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from ipaddress import ip_address
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from graders.errors import Conflict, Invalid, mention
from qbank.workspace import Workspace

USUAL_PORTS = range(8000, 8020)
THREADS = 8
MAX_IDLE_CONNECTIONS = 40
MAX_CONNECTIONS = 500 if os.name == "nt" else 4_000  # select() on Windows takes 512 sockets.


def _listen(host: str, port: int | None) -> socket.socket:
    """Return a socket on `port`, or on the first of the usual ports that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for number in USUAL_PORTS if port is None else [port]:
        try:
            return socket.create_server((host, number), family=family, backlog=2048)
        except OSError as error:
            problem = (
                os.strerror(error.errno) if error.errno and error.errno > 0 else "it is unknown"
            )
    raise Conflict(
        f"Cannot listen on {host}, port {number}: {problem}. "
        f"Choose another {mention('port')} or {mention('host')}.",
        field="port",
    )


def _check_url(url: str) -> str:
    with suppress(ValueError):
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.hostname and parts.path in ("", "/"):
            return f"{parts.scheme}://{parts.netloc}"
    raise Invalid(
        f"{mention('url')} must be a whole address with no path, such as https://tests.example.in",
        field="url",
    )


def _close_connections_in_a_crowd(server: Any) -> None:
    """Stop keeping connections alive once there are many.

    Waitress looks at every open connection several times for each request. With a thousand idle
    ones, that costs more than the request itself, and Windows allows no more than 512.
    """

    class Channel(server.channel_class):  # type: ignore[misc]
        def service(self) -> None:
            if len(server.active_channels) > MAX_IDLE_CONNECTIONS:
                self.requests[0].headers["CONNECTION"] = "close"
            super().service()

    server.channel_class = Channel


def serve_app(
    *,
    host: str = "127.0.0.1",
    port: int | None = None,
    url: str | None = None,
    open_browser: bool = True,
    announce: Callable[[str], object] = print,
    db: str | Path | None = None,
    bank: str | Path | Iterable[str | Path] = (),
    engine: str | None = None,
) -> None:
    """Serve the web app for the current folder until Ctrl-C. `announce` is told its address.

    `url` is the address that people type, where a proxy on this computer passes requests on.
    """
    from waitress import create_server

    from qbank.jobs.sitting.collecting import collecting_papers
    from qbank.jobs.staff.accounts import setup_token
    from qbank.web.app import create_app
    from qbank.web.base.access import MAX_UPLOAD_MEGABYTES, MEGABYTE
    from qbank.web.base.static_replies import remember_static_replies

    url = url and _check_url(url)
    workspace = Workspace(Path.cwd(), db=db, bank=bank, engine=engine)
    with closing(workspace), _listen(host, port) as listener:
        bound, port = listener.getsockname()[:2]
        place, machine = ip_address(bound), socket.gethostname()
        shown = "127.0.0.1" if place.is_unspecified else f"[{bound}]" if ":" in bound else bound
        address = url or f"http://{shown}:{port}"
        names = [host, urlsplit(address).hostname or host]
        names += [] if place.is_loopback else [machine, f"{machine}.local"]
        https = address.startswith("https:")
        app = create_app(
            workspace, server=f"{machine} {bound} {port}", host_names=names, https=https
        )
        app.config.update(PUBLIC_URL=url, LOOPBACK_ONLY=place.is_loopback and not url)
        proxy = {
            "trusted_proxy": "::1" if ":" in bound else "127.0.0.1",
            "trusted_proxy_headers": {"x-forwarded-for"},
        }
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A short queue is no fault.
        server = create_server(
            remember_static_replies(app),
            sockets=[listener],
            threads=THREADS,
            connection_limit=MAX_CONNECTIONS,
            asyncore_use_poll=True,
            backlog=2048,
            max_request_body_size=(MAX_UPLOAD_MEGABYTES + 10) * MEGABYTE,
            url_scheme="https" if https else "http",
            ident="qbank",
            **(proxy if url else {}),
        )
        _close_connections_in_a_crowd(server)
        token = setup_token(workspace)
        first_page = f"{address}/setup/{token}" if token else f"{address}/"
        announce(f"qbank is at {address}/")
        if place.is_unspecified and not url:
            announce(f"Other computers on this network can use http://{machine}:{port}/")
        if token:
            announce(f"Open this link once, to make the owner's account: {first_page}")
        announce("Keep this window open. Ctrl-C stops qbank.")
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[first_page], daemon=True).start()
        with closing(app.extensions["task_runner"]), collecting_papers(workspace), closing(server):
            _run_until_stopped(server.run)


def _run_until_stopped(run: Callable[[], None]) -> None:
    """Call `run`, and let a service manager's request to stop end it as Ctrl-C does."""
    if threading.current_thread() is not threading.main_thread():
        run()
        return
    earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        run()
    finally:
        signal.signal(signal.SIGTERM, earlier)
