"""`qbank mail`: sending each progress card to its owner, through the institute's SMTP server."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import formatdate, make_msgid
from pathlib import Path
from typing import Literal, NamedTuple

from graders.errors import Conflict, NotFound, mention
from graders.tables.headings import short
from qbank.export.pdf.printing import MIN_CARDS_FOR_BROWSER, Printer
from qbank.export.tables.csv_file import csv_bytes
from qbank.files import Batch, safe_name
from qbank.jobs.series.report import print_cards, read_review
from qbank.jobs.series.review import ProgressCard
from qbank.jobs.series.smtp import Mailer
from qbank.settings import EMAIL_ADDRESS, FILE, Settings
from qbank.store.mail import CLAIM_MINUTES, MailRecord, StoredMail
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

State = Literal["to send", "sent", "failed", "unchanged", "held", "skipped"]

_BEING_SENT = (
    "Another mailing is sending this card. "
    f"If that one was cut off, send again in {CLAIM_MINUTES} minutes."
)
_SENT_MEANWHILE = "Another mailing has just sent a different card. Send again to compare them."
_CUT_OFF = "A mailing was cut off at this card, so it may have arrived already."


class Letter(NamedTuple):
    """What became of one candidate's card, or in a dry run what would.

    A card is `held` if no dry run has listed its address, or another mailing has it in hand.
    It is `skipped` if it cannot be mailed.
    """

    roll: str
    name: str
    address: str
    state: State
    reason: str = ""


@dataclass(frozen=True)
class Mailed:
    name: str
    dry_run: bool
    letters: tuple[Letter, ...]
    files: tuple[Path, ...]
    notes: tuple[str, ...]

    @property
    def counts(self) -> dict[str, int]:
        """The number of letters in each state."""
        return dict(Counter(letter.state for letter in self.letters))


def _digest(card: ProgressCard) -> str:
    """Return a text that changes with the card's figures, and not with a test set for others."""
    own = replace(card, standing=replace(card.standing, attempts=()))
    figures = re.sub(r"\d+\.\d+(e-\d+)?", lambda found: f"{float(found[0]):.3f}", repr(own))
    return hashlib.sha256(figures.encode(errors="replace")).hexdigest()


def _plan_letter(card: ProgressCard, record: MailRecord | None, send: bool) -> Letter:
    row = card.standing
    letter = Letter(row.roll, row.name, row.email.strip(), "to send")
    if not letter.address:
        return letter._replace(state="skipped", reason="The roster has no email address.")
    if not EMAIL_ADDRESS.fullmatch(letter.address):
        return letter._replace(state="skipped", reason="This is not one email address.")
    if record is None or record.address != letter.address:
        held = letter._replace(state="held", reason="No dry run has listed this address.")
        return held if send else letter
    if record.digest == _digest(card):
        return letter._replace(state="unchanged")
    if record.is_claimed:
        return letter._replace(state="held", reason=_BEING_SENT)
    if record.claimed_until:
        return letter._replace(reason=_CUT_OFF)
    return letter._replace(reason=record.error or "The card has changed." * bool(record.digest))


def _message(card: ProgressCard, content: bytes, is_pdf: bool, settings: Settings) -> EmailMessage:
    """Build the email that carries one candidate's progress card."""

    def one_line(text: str) -> str:
        return " ".join("".join(c if c.isprintable() else " " for c in text).split())

    row, message = card.standing, EmailMessage()
    sender = settings.mail.sender if settings.mail else "not-set@example.invalid"
    message["From"] = Address(one_line(settings.institute), addr_spec=sender)
    message["To"] = Address(one_line(row.name)[:80], addr_spec=row.email.strip())
    message["Subject"] = f"Your progress card: {one_line(card.series)}"
    message["Date"] = formatdate(localtime=True)
    message["Message-ID"] = make_msgid(domain=sender.partition("@")[2])
    lines = (
        f"Dear {one_line(row.name) or 'candidate'},",
        f"Your progress card for {card.series} is attached. Your roll number is {row.roll}.",
        settings.institute,
    )
    message.set_content("\n\n".join(filter(None, lines)), cte="quoted-printable")
    kind = ("application", "pdf") if is_pdf else ("text", "html")
    file = f"progress-card-{safe_name(row.roll)}.{kind[1]}"
    message.add_attachment(content, *kind, filename=file)
    return message


def _messages(
    cards: Sequence[ProgressCard], settings: Settings, jobs: int | None
) -> Iterator[EmailMessage]:
    """Yield a message for each card, which is printed afresh so that no old file is sent."""
    printer = Printer(settings.engine, bulk=len(cards) >= MIN_CARDS_FOR_BROWSER)
    for card, content in zip(cards, print_cards(cards, settings, printer, jobs), strict=True):
        yield _message(card, content, printer.makes_pdf, settings)


def _claim_and_send(
    workspace: Workspace,
    mailer: Mailer,
    card: ProgressCard,
    message: EmailMessage,
    last_digest: str,
) -> Letter:
    """Send one card unless another mailing has it, and return what became of it.

    `last_digest` is of the card last sent before this mailing began. The store is not held while
    the server is spoken to, and a card counts as sent only once the server has taken it.
    """
    roll = card.standing.roll
    with workspace.open_store(write=True) as store:
        mail = StoredMail(store, card.series)
        record = mail.records(roll).get(roll)
        letter = _plan_letter(card, record, send=True)
        if record is None or letter.state != "to send":
            return letter
        if record.digest != last_digest:  # The other mailing's card may be newer than this one.
            return letter._replace(state="held", reason=_SENT_MEANWHILE)
        token = mail.claim(roll)
    error = "The mailing stopped at this card."
    try:
        error = mailer.send(message)
    finally:
        with workspace.open_store(write=True) as store:
            digest = last_digest if error else _digest(card)
            StoredMail(store, card.series).end_claim(roll, token, digest=digest, error=error)
    if error:
        return letter._replace(state="failed", reason=error)
    return letter._replace(state="sent", reason=_CUT_OFF if record.claimed_until else "")


def _chosen_cards(
    cards: Sequence[ProgressCard], rolls: str | Iterable[str]
) -> dict[str, ProgressCard]:
    by_roll = {card.standing.roll: card for card in cards}
    texts = [rolls] if isinstance(rolls, str) else rolls
    wanted = [roll.strip() for text in texts for roll in text.split(",")]
    if unknown := [roll for roll in wanted if roll not in by_roll]:
        raise NotFound(f"Roll {short(unknown[0])} has no progress card.", field="roll")
    return {roll: by_roll[roll] for roll in sorted(wanted or by_roll)}


def send_cards(
    workspace: Workspace,
    name: str,
    *,
    send: bool = False,
    roll: str | Iterable[str] = (),
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Mailed:
    """Mail the progress cards of a series, or of the candidates in `roll`, to their owners.

    Without `send` it is a dry run, which lists what would be sent and contacts no server. Only an
    address that a dry run has listed is ever mailed, and a card is sent again only if it changed.
    Mailings that run at once share the cards between them.
    """
    # The records are read before the marks, so that any card newer than ours shows as a change.
    with workspace.open_store() as store:
        records = StoredMail(store, name).records()
    settings, review = workspace.load_settings(), read_review(workspace, name, progress=progress)
    name, cards = review.standings.name, _chosen_cards(review.cards, roll)
    no_server = f"{FILE} names no mail server. Add mail: with its host and from (docs/series.md)."
    if send and not settings.mail:
        raise NotFound(no_server, field="send")
    if send and not records:
        raise Conflict(
            f"Make a dry run first, without {mention('send')}, and check its list.", field="send"
        )
    letters = {own: _plan_letter(card, records.get(own), send) for own, card in cards.items()}
    due = [cards[own] for own, letter in letters.items() if letter.state == "to send"]
    folder, notes, files = workspace.output_folder(name), [], []

    if send and settings.mail and due:
        with Mailer(settings.mail) as mailer:
            pairs = zip(due, _messages(due, settings, jobs), strict=True)
            for done, (card, message) in enumerate(pairs, 1):
                own = card.standing.roll
                letters[own] = _claim_and_send(
                    workspace, mailer, card, message, records[own].digest
                )
                if progress:
                    progress("Sending", done, len(due))
    with Batch() as batch:
        files.append(batch.write(folder / "mail.csv", csv_bytes(Letter._fields, letters.values())))
        if due and not send:
            (sample,) = _messages(due[:1], settings, 1)
            files.append(batch.write(folder / "mail-sample.eml", bytes(sample)))
    if not send:
        addresses = {own: one.address for own, one in letters.items() if one.state == "to send"}
        with workspace.open_store(write=True) as store:
            StoredMail(store, name).list_addresses(addresses)
        notes.append(
            "This was a dry run, and nothing was sent." + " To send, add --send." * bool(due)
        )
        notes += [no_server] * (not settings.mail)
    elif any(letter.state == "failed" for letter in letters.values()):
        notes.append("Run the same command again to send only those that failed.")
    return Mailed(name, not send, tuple(letters.values()), tuple(files), tuple(notes))


mail_cards = public_function(send_cards, "mail_cards", "db", "out", "engine")
