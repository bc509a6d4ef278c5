"""Mailing progress cards, to a server on loopback that each test starts for itself."""

import socket
import ssl
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from email import message_from_bytes, policy
from pathlib import Path
from shutil import which
from threading import Barrier
from types import SimpleNamespace

import pypdfium2
import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

import qbank
from qbank.jobs.series import mail
from qbank.jobs.series.smtp import Mailer
from qbank.store import open_store
from qbank.store.mail import StoredMail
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


@pytest.fixture
def inbox(graded, monkeypatch):
    """A mail server, after a dry run has listed three cards."""
    hide_engines(monkeypatch)
    with server() as inbox:
        qbank.mail_cards("year")
        yield inbox


def send(roll="1,2,3", **options):
    return qbank.mail_cards("year", send=True, roll=roll, **options)


def before_next_call(monkeypatch, owner, name, action):
    """Run `action` just before the next call of one function, which then goes on as usual."""
    usual = getattr(owner, name)

    def once(*arguments):
        monkeypatch.setattr(owner, name, usual)
        action()
        return usual(*arguments)

    monkeypatch.setattr(owner, name, once)


def test_two_mailings_at_once_send_each_card_once(on_either_store, monkeypatch):
    hide_engines(monkeypatch)
    on_either_store.test("t", {"1": "AAAA", "2": "AAA-", "3": "AA--"})
    together, usual = Barrier(2, timeout=60), mail._claim_and_send

    def claim_together(*arguments):
        together.wait()
        return usual(*arguments)

    monkeypatch.setattr(mail, "_claim_and_send", claim_together)
    with server() as inbox, ThreadPoolExecutor(2) as pool:
        qbank.mail_cards("year")
        runs = [pool.submit(send, out=folder) for folder in "ab"]
        assert sum(run.result().counts.get("sent", 0) for run in runs) == 3
    assert sorted(inbox.take()) == ["one", "three", "two"]


def test_a_slow_mailing_does_not_send_an_older_card_after_a_newer(inbox, monkeypatch):
    def amend_and_send():
        qbank.amend_key("t", 1, key="B")
        assert send().counts == {"sent": 3}

    before_next_call(monkeypatch, Mailer, "__enter__", amend_and_send)
    assert send().counts == {"held": 3}
    assert inbox.take() == ["one", "two", "three"]
    assert send().counts == {"unchanged": 3}


def test_the_card_of_a_dead_mailing_is_sent_when_its_claim_lapses(inbox, monkeypatch):
    with open_store(write=True) as store:
        token = StoredMail(store, "year").claim("2")
    assert send().counts == {"sent": 2, "held": 1}
    assert inbox.take() == ["one", "three"]

    def wake_the_first_mailing():
        with open_store(write=True) as store:
            StoredMail(store, "year").end_claim("2", token, digest="", error="Timed out")
        assert send(roll="2").counts == {"held": 1}

    later = SimpleNamespace(time=lambda: time.time() + 15 * 60)
    monkeypatch.setattr("qbank.store.mail.time", later)
    before_next_call(monkeypatch, Mailer, "send", wake_the_first_mailing)
    assert "may have arrived already" in send().letters[1].reason
    assert inbox.take() == ["two"]


def test_ctrl_c_frees_the_card_at_once(inbox, monkeypatch):
    def interrupt():
        raise KeyboardInterrupt

    before_next_call(monkeypatch, Mailer, "send", interrupt)
    with pytest.raises(KeyboardInterrupt):
        send()
    assert send().counts == {"sent": 3}


def test_a_slow_dry_run_does_not_forget_what_was_sent_meanwhile(graded, monkeypatch):
    hide_engines(monkeypatch)
    with server():
        before_next_call(monkeypatch, mail, "_messages", lambda: (qbank.mail_cards("year"), send()))
        qbank.mail_cards("year")
        assert send().counts == {"unchanged": 3}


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
