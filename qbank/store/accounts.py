"""The accounts of staff, the secrets that servers share, and the count of failed sign-ins."""

import secrets
from dataclasses import dataclass, field, fields
from typing import Any

from sqlalchemy import delete, insert, select, update
from sqlmodel import col

from qbank.files import folded
from qbank.store.records import now
from qbank.store.store import Store
from qbank.store.tables import AccountRow, GuessRow, SecretRow


@dataclass(frozen=True)
class Account:
    """A member of staff. `role` is owner, teacher or clerk. Only an `active` one can sign in."""

    id: int
    login: str
    name: str
    role: str
    active: bool
    stamp: str = field(repr=False)


_ACCOUNT_COLUMNS = [getattr(AccountRow, each.name) for each in fields(Account)]


def read_accounts(store: Store) -> list[Account]:
    """Return every account, oldest first."""
    query = select(*_ACCOUNT_COLUMNS).order_by(col(AccountRow.id))
    return [Account(*row) for row in store.connection.execute(query)]


def account_by_id(store: Store, account_id: int) -> Account | None:
    query = select(*_ACCOUNT_COLUMNS).where(col(AccountRow.id) == account_id)
    row = store.connection.execute(query).first()
    return None if row is None else Account(*row)


def account_by_login(store: Store, login: str) -> Account | None:
    query = select(*_ACCOUNT_COLUMNS).where(col(AccountRow.folded_login) == folded(login.strip()))
    row = store.connection.execute(query).first()
    return None if row is None else Account(*row)


def read_password_hash(store: Store, account: Account) -> str:
    query = select(col(AccountRow.password_hash)).where(col(AccountRow.id) == account.id)
    return store.connection.execute(query).scalar_one()


def insert_account(store: Store, login: str, name: str, role: str, password_hash: str) -> Account:
    values = {"login": login, "name": name, "role": role, "password_hash": password_hash}
    store.connection.execute(
        insert(AccountRow).values(
            folded_login=folded(login),
            stamp=secrets.token_hex(16),
            active=True,
            collected="",
            made=now(),
            **values,
        )
    )
    account = account_by_login(store, login)
    assert account is not None
    return account


def update_account(store: Store, account: Account, **values: Any) -> Account:
    """Change an account. A new password, or switching it on or off, signs it out everywhere."""
    if "password_hash" in values or values.get("active", account.active) != account.active:
        values["stamp"] = secrets.token_hex(16)
    store.connection.execute(
        update(AccountRow).where(col(AccountRow.id) == account.id).values(values)
    )
    changed = account_by_id(store, account.id)
    assert changed is not None
    return changed


def read_collected(store: Store, account_id: int) -> list[str]:
    query = select(col(AccountRow.collected)).where(col(AccountRow.id) == account_id)
    return (store.connection.scalar(query) or "").split()


def write_collected(store: Store, account_id: int, templates: list[str]) -> None:
    chosen = update(AccountRow).where(col(AccountRow.id) == account_id)
    store.connection.execute(chosen.values(collected="\n".join(templates)))


def read_secret(store: Store, name: str) -> str | None:
    return store.connection.scalar(select(col(SecretRow.value)).where(col(SecretRow.name) == name))


def ensure_secret(store: Store, name: str) -> str:
    """Return the secret called `name`, making it first if there is none."""
    store.take_turn("/secrets", "the server's secrets")
    if (value := read_secret(store, name)) is None:
        value = secrets.token_urlsafe(32)
        store.connection.execute(insert(SecretRow).values(name=name, value=value))
    return value


def delete_secret(store: Store, name: str) -> None:
    store.connection.execute(delete(SecretRow).where(col(SecretRow.name) == name))


def read_failures(store: Store, target: str) -> tuple[int, float]:
    """Return how often signing in as `target` has failed, and the time of the latest failure."""
    store.take_turn(f"/guesses/{target}", "another attempt to sign in")
    query = select(col(GuessRow.failures), col(GuessRow.latest))
    row = store.connection.execute(query.where(col(GuessRow.target) == target)).first()
    return (0, 0.0) if row is None else (row.failures, row.latest)


def write_failures(store: Store, target: str, failures: int, latest: float) -> None:
    store.connection.execute(delete(GuessRow).where(col(GuessRow.target) == target))
    row = {"target": target, "failures": failures, "latest": latest}
    store.connection.execute(insert(GuessRow), row)


def clear_failures(store: Store, target_prefix: str) -> None:
    starts = col(GuessRow.target).startswith(target_prefix, autoescape=True)
    store.connection.execute(delete(GuessRow).where(starts))


def forget_failures_before(store: Store, moment: float) -> None:
    store.connection.execute(delete(GuessRow).where(col(GuessRow.latest) < moment))
