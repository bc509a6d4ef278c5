"""Mailing progress cards, to a server on loopback that each test starts for itself."""

import socket
import ssl
import subprocess
from contextlib import contextmanager
from email import message_from_bytes, policy
from pathlib import Path
from shutil import which

import pypdfium2
import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

import qbank
from tests.engines import can_print, hide_engines


class Inbox:
    def __init__(self):
        self.messages, self.full = [], set()

    async def handle_DATA(self, server, session, envelope):
        (address,) = envelope.rcpt_tos
        if address in self.full:
            return "452 Mailbox full"
        self.messages.append((address, message_from_bytes(envelope.content, policy=policy.default)))
        return "250 OK"

    def take(self):
        taken, self.messages = self.messages, []
        return [address.partition("@")[0] for address, _ in taken]


def name_server(port, settings):
    mail = f"{{host: 127.0.0.1, port: {port}, from: office@example.org, {settings}}}"
    Path("qbank.yaml").write_text(f"institute: Test Institute\nmail: {mail}\n")


@contextmanager
def server(settings="security: none", **options):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    controller = Controller(inbox := Inbox(), "127.0.0.1", port, ready_timeout=30, **options)
    controller.start()
    name_server(port, settings)
    try:
        yield inbox
    finally:
        controller.stop()


@pytest.fixture
def graded(institute):
    institute.test("t", {"1": "AAAA", "2": "AAA-", "3": "AA--", "4": "A---"})
    return institute


def test_a_second_run_sends_only_what_failed_or_changed(on_either_store, monkeypatch):
    hide_engines(monkeypatch)
    year = on_either_store
    year.test("t", {"1": "AAAA", "2": "AAA-", "3": "AA--", "4": "A---"})
    with server() as inbox:
        assert "dry run first" in year.run("mail year --send", status=1)
        assert "3 to send, 1 skipped" in year.run("mail year")
        assert inbox.take() == []
        inbox.full = {"two@example.org"}
        assert "452 Mailbox full" in year.run("mail year --send", status=1)
        assert inbox.take() == ["one", "three"]
        inbox.full = set()
        year.run("mail year --send")
        assert inbox.take() == ["two"]
        assert "3 unchanged" in year.run("mail year --send")

        year.test("for the evening", {"3": "AA--", "4": "A---"}, batch="Evening")
        year.run("mail year --send")
        assert inbox.take() == ["three"]

        year.roster("1,Candidate 1,Morning,new@example.org", *year.lines[1:])
        assert "1 held" in year.run("mail year --send")
        year.run("mail year")
        year.run("mail year --send")
        assert inbox.take() == ["new"]


@pytest.mark.skipif(not can_print(), reason="needs a PDF engine")
def test_each_owner_gets_their_own_card(graded):
    graded.roster(
        '1,"परीक्षार्थी, 1",Morning,one@example.org',
        *graded.lines[1:3],
        '4,Candidate 4,Evening,"a@example.org, b@example.org"',
    )
    with server() as inbox:
        qbank.mail_cards("year")
        assert qbank.mail_cards("year", send=True).counts == {"sent": 3, "skipped": 1}
    assert inbox.messages[0][1]["To"].addresses[0].display_name == "परीक्षार्थी, 1"
    for (_, message), roll, average in zip(inbox.messages, "123", (100, 75, 50), strict=True):
        (card,) = message.iter_attachments()
        with pypdfium2.PdfDocument(card.get_content()) as pdf:
            text = pdf[0].get_textpage().get_text_range()
        assert f"Roll {roll}" in text and f"{average}.00" in text


@pytest.mark.skipif(not which("openssl"), reason="needs openssl to make a certificate")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_password_goes_only_to_a_trusted_server(graded, monkeypatch):
    hide_engines(monkeypatch)
    command = (
        "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -days 2 "
        "-subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    )
    subprocess.run(command.split(), check=True, capture_output=True)
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain("cert.pem", "key.pem")

    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=given.password == b"s3cret", handled=False)

    with server("user: office", tls_context=tls, authenticator=check, auth_required=True) as inbox:
        graded.run("mail year")
        monkeypatch.setenv("QBANK_MAIL_PASSWORD", "wr0ng")
        assert "certificate" in graded.run("mail year --send", status=1)
        monkeypatch.setenv("SSL_CERT_FILE", "cert.pem")
        said = graded.run("mail year --send", status=1)
        assert "QBANK_MAIL_PASSWORD" in said and "wr0ng" not in said
        monkeypatch.setenv("QBANK_MAIL_PASSWORD", "s3cret")
        graded.run("mail year --send --roll 2")
        assert inbox.take() == ["two"]


def test_a_server_that_is_down_is_named(graded, monkeypatch):
    hide_engines(monkeypatch)
    with socket.socket() as silent:  # It holds the port, and does not listen.
        silent.bind(("127.0.0.1", 0))
        name_server(silent.getsockname()[1], "security: none")
        graded.run("mail year")
        assert "Cannot use the mail server 127.0.0.1" in graded.run("mail year --send", status=1)
