"""Answering for scripts, styles and fonts from memory. A hall asks for each a thousand times."""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.test import run_wsgi_app

_FOLDERS = ("/static/", "/fonts/")
_CONDITIONS = ("HTTP_RANGE", "HTTP_IF_NONE_MATCH", "HTTP_IF_MODIFIED_SINCE")
_OWN_HEADERS = ("Date", "Expires", "Set-Cookie")  # These hold only for one reply.
_MOST_KEPT = 200


def remember_static_replies(app: WSGIApplication) -> WSGIApplication:
    """Return `app`, but repeating its first good reply for each file that is open to anyone."""
    replies: dict[tuple[str, str], tuple[list[tuple[str, str]], bytes]] = {}

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        is_plain = environ["REQUEST_METHOD"] == "GET" and environ.keys().isdisjoint(_CONDITIONS)
        if not (is_plain and path.startswith(_FOLDERS)):
            return app(environ, start_response)
        key = environ.get("HTTP_HOST", ""), path
        if (reply := replies.get(key)) is None:
            chunks, status, headers = run_wsgi_app(app, environ, buffered=True)
            if not status.startswith("200") or len(replies) >= _MOST_KEPT:
                start_response(status, list(headers))
                return chunks
            lasting = [header for header in headers if header[0] not in _OWN_HEADERS]
            reply = replies[key] = lasting, b"".join(chunks)
        start_response("200 OK", list(reply[0]))
        return [reply[1]]

    return answer
