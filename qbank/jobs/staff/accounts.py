"""Making the accounts of staff, changing them, and signing in."""

import re
import secrets
from dataclasses import dataclass
from functools import cache

from werkzeug.security import check_password_hash, generate_password_hash

from graders.errors import Conflict, Invalid, NotFound, did_you_mean, mention
from qbank.jobs.staff.guessing import forgive_guesses, slowed_guessing
from qbank.jobs.versions import check_unchanged, version_of
from qbank.store import Store, accounts
from qbank.store.accounts import Account
from qbank.workspace import Workspace, public_function

OWNER, TEACHER, CLERK = STAFF_ROLES = ("owner", "teacher", "clerk")
MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH = 10, 200
MAX_NAME_LENGTH = 80

_LOGIN = re.compile(r"[\w.@+-]{1,80}")
_SETUP_SECRET = "setup"
_UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789"
_COMMON_PASSWORDS = re.compile(r"(password|qwerty(uiop)?|admin|welcome|qbank)?[\d@!#]*", re.I)


def _hash_password(password: str, login: str) -> str:
    if not MIN_PASSWORD_LENGTH <= len(password) <= MAX_PASSWORD_LENGTH:
        problem = f"must have from {MIN_PASSWORD_LENGTH} to {MAX_PASSWORD_LENGTH} characters"
    elif (
        password.casefold() == login.casefold()
        or len(set(password)) < 4
        or _COMMON_PASSWORDS.fullmatch(password)
    ):
        problem = "is too easy to guess"
    else:
        return generate_password_hash(password)
    raise Invalid(f"The password {problem}. Three or four words make a good one.", field="password")


def _random_password() -> str:
    return "-".join("".join(secrets.choice(_UNMISTAKABLE) for _ in range(4)) for _ in range(3))


def _check_person(name: str, role: str) -> str:
    name = " ".join(name.split())
    if not 0 < len(name) <= MAX_NAME_LENGTH or "\0" in name:
        raise Invalid(f"Give a name of at most {MAX_NAME_LENGTH} characters.", field="name")
    if role not in STAFF_ROLES:
        raise Invalid(f"The role must be one of {', '.join(STAFF_ROLES)}.", field="role")
    return name


def _check_login(login: str) -> str:
    if not _LOGIN.fullmatch(login := login.strip()):
        raise Invalid(
            "A user name is one word of letters and digits, or an email address.", field="login"
        )
    return login


def _take_turn(store: Store) -> None:
    store.take_turn("/accounts", "the list of staff")


def _find(store: Store, login: str) -> Account:
    _take_turn(store)
    if account := accounts.account_by_login(store, login):
        return account
    hint = did_you_mean(login, (each.login for each in accounts.read_accounts(store)))
    raise NotFound(f"Nobody has the user name {login[:80]!r}.{hint}", field="login")


def list_accounts(workspace: Workspace) -> list[Account]:
    with workspace.open_store() as store:
        return accounts.read_accounts(store)


def setup_token(workspace: Workspace) -> str | None:
    """Return the secret of the link that makes the owner's account, or None if there is one."""
    with workspace.open_store(write=True) as store:
        _take_turn(store)
        if any(account.role == OWNER for account in accounts.read_accounts(store)):
            accounts.delete_secret(store, _SETUP_SECRET)
            return None
        return accounts.ensure_secret(store, _SETUP_SECRET)


def _is_setup_token(store: Store, token: str) -> bool:
    stored = accounts.read_secret(store, _SETUP_SECRET)
    return stored is not None and secrets.compare_digest(stored.encode(), token.encode())


def is_setup_token(workspace: Workspace, token: str) -> bool:
    with workspace.open_store() as store:
        return _is_setup_token(store, token)


def add_account(
    workspace: Workspace,
    login: str,
    *,
    name: str,
    role: str,
    password: str,
    token: str | None = None,
) -> Account:
    """Add a member of staff. A `token` must be that of the one-time link, which an owner ends."""
    name, login = _check_person(name, role), _check_login(login)
    password_hash = _hash_password(password, login)
    with workspace.open_store(write=True) as store:
        _take_turn(store)
        if token is not None and not _is_setup_token(store, token):
            raise Conflict("This link has been used already. Sign in instead.")
        if accounts.account_by_login(store, login):
            raise Conflict(f"The user name {login!r} is taken. Choose another.", field="login")
        if role == OWNER:
            accounts.delete_secret(store, _SETUP_SECRET)
        return accounts.insert_account(store, login, name, role, password_hash)


def account_version(account: Account) -> str:
    return version_of(account.name, account.role, account.active)


def change_account(
    workspace: Workspace,
    login: str,
    *,
    name: str,
    role: str,
    active: bool,
    version: str | None = None,
) -> Account:
    """Rename someone, change their role, or stop them from signing in. One owner must remain."""
    name = _check_person(name, role)
    with workspace.open_store(write=True) as store:
        account = _find(store, login)
        check_unchanged(version, account_version(account), "this account")
        owners = [one for one in accounts.read_accounts(store) if one.role == OWNER and one.active]
        if owners == [account] and not (role == OWNER and active):
            raise Conflict(
                f"{account.name} is the only owner. Make someone else an owner first.", field="role"
            )
        return accounts.update_account(store, account, name=name, role=role, active=active)


def set_password(workspace: Workspace, login: str, password: str) -> Account:
    """Give an account a new password, which signs it out of every browser."""
    password_hash = _hash_password(password, login)
    with workspace.open_store(write=True) as store:
        forgive_guesses(store, login)
        return accounts.update_account(store, _find(store, login), password_hash=password_hash)


@cache
def _hash_of_nobody() -> str:
    return generate_password_hash(secrets.token_hex())


def sign_in(workspace: Workspace, login: str, password: str, *, address: str = "") -> Account:
    """Return the account with this user name and password. `address` is the asker's."""
    # Tries at candidates' codes are counted under names with spaces, which this must not add to.
    with slowed_guessing(workspace, "".join(login.split()), address):
        with workspace.open_store() as store:
            account = accounts.account_by_login(store, login)
            stored = account and accounts.read_password_hash(store, account)
        # An unknown name takes as long to refuse as a wrong password, so it gives nothing away.
        matches = check_password_hash(stored or _hash_of_nobody(), password[:MAX_PASSWORD_LENGTH])
        if not (account and account.active and matches):
            raise Invalid("The user name or the password is wrong.", field="password")
        return account


def change_password(
    workspace: Workspace, login: str, *, old_password: str, password: str, address: str = ""
) -> Account:
    """Change one's own password, given the present one."""
    try:
        sign_in(workspace, login, old_password, address=address)
    except Invalid as error:
        raise Invalid("That is not your present password.", field="old_password") from error
    return set_password(workspace, login, password)


@dataclass(frozen=True)
class Staff:
    """All accounts. `password` is the one just made for the account that was added or reset."""

    accounts: tuple[Account, ...]
    password: str = ""


def staff(
    workspace: Workspace,
    *,
    add: str | None = None,
    name: str | None = None,
    role: str = TEACHER,
    reset_password: str | None = None,
) -> Staff:
    """List the staff, after adding the user name `add` or giving `reset_password` a new one."""
    if add is not None and reset_password is not None:
        raise Conflict(f"Give {mention('add')} or {mention('reset_password')}, not both.")
    password = "" if add is None and reset_password is None else _random_password()
    if add is not None:
        add_account(
            workspace, add, name=add if name is None else name, role=role, password=password
        )
    if reset_password is not None:
        set_password(workspace, reset_password, password)
    return Staff(tuple(list_accounts(workspace)), password)


manage_staff = public_function(staff, "manage_staff", "db")
