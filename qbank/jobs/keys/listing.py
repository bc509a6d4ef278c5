"""Reading a test's key and its amendments, for a screen."""

from dataclasses import dataclass

from generators.question import Paper
from graders.errors import NotFound
from graders.tables.headings import short
from qbank.store import Amendment, Change
from qbank.store.records import standing
from qbank.workspace import Workspace


@dataclass(frozen=True)
class KeyAsAmended:
    """`amendments` are newest first. `undoable` has, by an amendment's number, one of its changes
    that is still the latest on its question."""

    paper: Paper
    amendments: tuple[Amendment, ...]
    undoable: dict[int, Change]


def read_key_of_set(workspace: Workspace, name: str, set_name: str) -> KeyAsAmended:
    with workspace.open_store() as store:
        test = store.test(name)
        if set_name not in test.sets:
            raise NotFound(f'Test {test.name!r} has no set "{short(set_name)}".', field="set")
        paper, history = store.paper(test, set_name), store.amendments(test)
    stacks = standing(change for one in history for change in one.changes)
    latest = {id(stack[-1]) for own in stacks.values() for stack in own.values() if stack}
    undoable = {one.number: c for one in history for c in reversed(one.changes) if id(c) in latest}
    return KeyAsAmended(paper, tuple(reversed(history)), undoable)
