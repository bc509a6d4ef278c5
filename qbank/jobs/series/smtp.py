"""One connection to the institute's SMTP server, with its failures put into words."""

import os
import smtplib
import ssl
from contextlib import suppress
from email.message import EmailMessage
from typing import Self

from graders.errors import Invalid, QbankError
from qbank.settings import FILE, MailServer

PASSWORD_VARIABLE = "QBANK_MAIL_PASSWORD"
_TIMEOUT_SECONDS = 60


def _reason(error: Exception) -> str:
    """Return the server's own words for a failure, or else the system's."""
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        code, said = next(iter(error.recipients.values()))
        error = smtplib.SMTPResponseException(code, said)
    if isinstance(error, smtplib.SMTPResponseException):
        words = error.smtp_error
        text = words.decode(errors="replace") if isinstance(words, bytes) else words
        return " ".join(f"{error.smtp_code} {text}".split())[:200]
    return str(getattr(error, "strerror", "") or error).rstrip(".")[:200]


class Mailer:
    """Connects on entering its `with` block, and again whenever the server has hung up."""

    def __init__(self, server: MailServer) -> None:
        self._server = server
        self._connection: smtplib.SMTP | None = None

    def __enter__(self) -> Self:
        self._connection = self._connect()
        return self

    def __exit__(self, *_: object) -> None:
        if self._connection:
            with suppress(OSError):
                self._connection.quit()
            self._connection.close()

    def _connect(self) -> smtplib.SMTP:
        """Connect and sign in to the mail server, or say which setting to check."""
        server, password = self._server, os.environ.get(PASSWORD_VARIABLE, "")
        if server.user and not password:
            raise Invalid(f"Put the mail password of {server.user} in {PASSWORD_VARIABLE}.")
        place, connection = f"{server.host}:{server.port}", None
        try:
            if server.security == "ssl":
                tls = ssl.create_default_context()
                connection = smtplib.SMTP_SSL(
                    server.host, server.port, timeout=_TIMEOUT_SECONDS, context=tls
                )
                return self._log_in(connection, password)
            plain = smtplib.SMTP(server.host, server.port, timeout=_TIMEOUT_SECONDS)
            connection = plain  # type: ignore[assignment]
            if server.security == "starttls":
                plain.starttls(context=ssl.create_default_context())
            return self._log_in(plain, password)
        except (OSError, UnicodeError) as error:
            if connection:
                connection.close()
            refused = isinstance(error, smtplib.SMTPAuthenticationError | UnicodeEncodeError)
            check = f"the user, and {PASSWORD_VARIABLE}" if refused else "host, port and security"
            reason = "the password is not ASCII" if isinstance(error, UnicodeEncodeError) else ""
            raise QbankError(
                f"Cannot use the mail server {place}: {reason or _reason(error)}. In {FILE}, check "
                f"{check}. The next run sends only what has not been sent."
            ) from None

    def _log_in(self, connection: smtplib.SMTP, password: str) -> smtplib.SMTP:
        if self._server.user:
            connection.login(self._server.user, password)
        return connection

    def _is_connected(self) -> bool:
        try:
            return self._connection is not None and self._connection.noop()[0] == 250
        except OSError:
            return False

    def send(self, message: EmailMessage) -> str:
        """Send one message. Return "" if the server took it, and otherwise the reason."""
        if not self._is_connected():
            self.__exit__()
            self._connection = self._connect()
        assert self._connection is not None
        try:
            self._connection.send_message(message)
        except OSError as error:
            return _reason(error) or "The server hung up"
        return ""
