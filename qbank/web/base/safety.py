"""The checked Host header, the content security policy, and addresses that stay on this site."""

import re
import secrets
from collections.abc import Collection
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Flask, Response, g, request

_POLICY = (
    "default-src 'none'; script-src 'self'{nonce}; style-src 'self'{nonce}; "
    "img-src 'self' data: blob:; font-src 'self' data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_LOCAL_PATH = re.compile(r"/(?!/)[^\\\x00-\x20]*")


def csp_nonce() -> str:
    """Return the value of the `nonce` attribute that lets this page have an inline element."""
    return str(g.setdefault("csp_nonce", secrets.token_urlsafe(16)))


def local_address(address: str | None, otherwise: str) -> str:
    """Return `address` if it is a path on this site, and `otherwise` if it could lead away."""
    return address if address and _LOCAL_PATH.fullmatch(address) else otherwise


def _is_known_host(header: str, names: Collection[str]) -> bool:
    """Accept our own names and any numeric address, which no other site can pose as."""
    try:
        host = urlsplit(f"//{header}").hostname or ""
        return "@" not in header and (host in names or bool(ip_address(host)))
    except ValueError:
        return False


def install_safety(app: Flask, host_names: Collection[str], https: bool) -> None:
    names = {"localhost", *(name.lower() for name in host_names)}

    @app.before_request
    def check_host() -> Response | None:
        if _is_known_host(request.headers.get("Host", ""), names):
            return None
        refusal = "qbank does not answer to this name. Start it with: qbank serve --url ADDRESS\n"
        return Response(refusal, 400, mimetype="text/plain")

    @app.after_request
    def add_headers(response: Response) -> Response:
        nonce = f" 'nonce-{g.csp_nonce}'" if "csp_nonce" in g else ""
        headers = response.headers
        headers.setdefault("Content-Security-Policy", _POLICY.format(nonce=nonce))
        headers.setdefault("Cache-Control", "no-store")
        headers["X-Content-Type-Options"] = "nosniff"
        headers["Referrer-Policy"] = "same-origin"
        if https:
            headers["Strict-Transport-Security"] = "max-age=31536000"
        return response
