"""Which progress cards have been mailed, and which one each mailing is sending now."""

import secrets
import time
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import delete, insert, select, update
from sqlmodel import col

from qbank.store.records import now
from qbank.store.series import StoredSeries
from qbank.store.store import Store
from qbank.store.tables import MailRow

CLAIM_MINUTES = 15  # Far longer than a mail server is given to take one message.


class MailRecord(NamedTuple):
    """What is known of mailing one candidate's card to `address`.

    `digest` identifies the card last sent, or is "". `error` is why the last attempt failed.
    `claimed_until` is 0 unless a mailing has claimed the card and not said how that ended.
    """

    address: str
    digest: str
    error: str
    claimed_until: float

    @property
    def is_claimed(self) -> bool:
        """Whether a mailing may be sending the card at this moment."""
        return self.claimed_until > time.time()


class StoredMail:
    """The mail records of one series in an open store. Their writers take turns."""

    def __init__(self, store: Store, series: str) -> None:
        self._connection, self._series_id = store.connection, StoredSeries(store).id_of(series)
        store.take_turn(f"/mail/{self._series_id}", f"the mailing of {series[:80]!r}")

    def records(self, roll: str | None = None) -> dict[str, MailRecord]:
        """Return, by roll, what dry runs and mailings have recorded for everyone or for `roll`."""
        query = select(MailRow).filter_by(series_id=self._series_id)
        if roll is not None:
            query = query.where(col(MailRow.roll) == roll)
        return {
            row.roll: MailRecord(row.address, row.digest, row.error, row.claimed_until)
            for row in self._connection.execute(query)
        }

    def list_addresses(self, addresses: Mapping[str, str]) -> None:
        """Record the address that a dry run showed for each roll. A known one keeps its record."""
        known = {roll: record.address for roll, record in self.records().items()}
        unsent = {"digest": "", "error": "", "claim": "", "claimed_until": 0, "made": now()}
        for roll, address in addresses.items():
            if known.get(roll) != address:
                owner = {"series_id": self._series_id, "roll": roll}
                self._connection.execute(delete(MailRow).filter_by(**owner))
                self._connection.execute(insert(MailRow).values(**owner, **unsent, address=address))

    def claim(self, roll: str) -> str:
        """Keep other mailings from a card for `CLAIM_MINUTES`, and return the claim's token."""
        token, until = secrets.token_hex(16), time.time() + 60 * CLAIM_MINUTES
        row = update(MailRow).filter_by(series_id=self._series_id, roll=roll)
        self._connection.execute(row.values(claim=token, claimed_until=until))
        return token

    def end_claim(self, roll: str, token: str, *, digest: str, error: str) -> None:
        """Record how sending ended, unless the claim has since passed to another mailing."""
        row = update(MailRow).filter_by(series_id=self._series_id, roll=roll, claim=token)
        self._connection.execute(
            row.values(digest=digest, error=error, claim="", claimed_until=0, made=now())
        )
