"""The questions that a teacher has collected for a test, in order."""

from collections.abc import Callable, Iterable

from generators.papers.blueprint import MAX_QUESTIONS
from graders.errors import Conflict
from qbank.store import accounts
from qbank.workspace import Workspace


def read_collected(workspace: Workspace, account: int) -> list[str]:
    with workspace.open_store() as store:
        return accounts.read_collected(store, account)


def _change(workspace: Workspace, account: int, change: Callable[[list[str]], list[str]]) -> int:
    with workspace.open_store(write=True) as store:
        store.take_turn(f"/collected/{account}", "the collected questions")
        ids = list(dict.fromkeys(change(accounts.read_collected(store, account))))
        if len(ids) > MAX_QUESTIONS:
            raise Conflict(f"A paper holds at most {MAX_QUESTIONS} questions. Take some out.")
        accounts.write_collected(store, account, ids)
    return len(ids)


def collect(workspace: Workspace, account: int, template: str) -> int:
    """Add a template at the end, and return how many are collected."""
    return _change(workspace, account, lambda ids: [*ids, template])


def put_back(workspace: Workspace, account: int, templates: Iterable[str]) -> int:
    """Take templates out, and return how many are left."""
    gone = set(templates)
    return _change(workspace, account, lambda ids: [name for name in ids if name not in gone])


def move_collected(workspace: Workspace, account: int, template: str, places: int) -> None:
    def move(ids: list[str]) -> list[str]:
        if template in ids:
            at = ids.index(template)
            ids.insert(max(0, at + places), ids.pop(at))
        return ids

    _change(workspace, account, move)
