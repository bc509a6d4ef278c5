"""What the store takes and gives back."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import Literal, TypeAlias

from generators.question import Cover
from graders.candidates import Candidate
from graders.items import Item, Rules
from graders.keys import Key


def now() -> str:
    """Return the present time as the store records it: ISO 8601, in UTC."""
    return datetime.now(UTC).isoformat(timespec="seconds")


@dataclass(frozen=True)
class Rewording:
    """A change to the words of a question. `labels` gives its number in each set that changed.

    `made` is an ISO time in UTC. The change is an `erratum` if responses were stored by then.
    """

    labels: Mapping[str, str]
    was: str
    now: str
    by: str
    made: str
    erratum: bool

    @property
    def change(self) -> str:
        if self.was and self.now:
            return f"for “{self.was}” read “{self.now}”"
        return f"add “{self.now}”" if self.now else f"leave out “{self.was}”"


@dataclass(frozen=True)
class StoredTest:
    """A test without its papers. `sets` is filled in from the papers when it is added.

    `revision` is 1 until a question is replaced. An `imported` test has keys and nothing to
    print. `blueprint` is the YAML text from which the test was drawn. A `simulated` test was
    sat by a made-up class, whose answers say nothing of how hard a template is.
    """

    name: str
    cover: Cover
    rules: Rules = field(default_factory=Rules)
    seed: int | None = None
    revision: int = 1
    sets: tuple[str, ...] = ()
    roster: tuple[Candidate, ...] = ()
    personal: bool = False
    imported: bool = False
    blueprint: str = ""
    simulated: bool = False
    rewordings: tuple[Rewording, ...] = ()


@dataclass(frozen=True)
class ListedTest:
    """`made` is an ISO time in UTC, and `graded` the number of candidates with stored answers."""

    name: str
    title: str
    made: str
    revision: int
    sets: int
    questions: int
    graded: int
    imported: bool
    amendments: tuple["Amendment", ...]


@dataclass(frozen=True)
class Change:
    """What an amendment did to one item of one set. `was` and `now` are spelled for a reader.

    "undo" takes back the item's latest change, and "reset" all of them.
    """

    set: str
    label: str
    action: Literal["key", "drop", "undo", "reset"]
    key: Key | None = None
    was: str = ""
    now: str = ""


@dataclass(frozen=True)
class Amendment:
    """One command's changes. `made` is an ISO time in UTC, and `by` is who made them."""

    number: int
    made: str
    why: str
    changes: tuple[Change, ...]
    by: str = ""


Standing: TypeAlias = dict[str, dict[str, list[Change]]]
"""Set -> label -> the changes that have not been undone, oldest first."""


def standing(changes: Iterable[Change]) -> Standing:
    """Return the changes that are still in force, once those undone are taken out."""
    stacks: Standing = {}
    for change in changes:
        stack = stacks.setdefault(change.set, {}).setdefault(change.label, [])
        match change.action:
            case "undo":
                del stack[-1:]
            case "reset":
                stack.clear()
            case _:
                stack.append(change)
    return stacks


def amended_item(item: Item, changes: Sequence[Change]) -> Item:
    """Return an item with `changes` applied. A new key brings a dropped item back."""
    for change in changes:
        item = replace(
            item, key=change.key or item.key, amended=True, dropped=change.action == "drop"
        )
    return item


def amended_items(items: Iterable[Item], changes: Mapping[str, list[Change]]) -> tuple[Item, ...]:
    return tuple(amended_item(item, changes.get(item.label, ())) for item in items)
