"""From what a teacher asks of `amend` to the change that it makes in each set."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from graders.errors import Conflict, Invalid, NotFound, QbankError, mention
from graders.items import Item, ItemType
from graders.key_files.spelling import parse_key
from graders.keys import LETTERS, Key, MarksToAll, NumberKey, OptionKey, PointsKey, spell
from graders.sheets import match_set
from graders.tables.headings import listed, read_label, short
from qbank.jobs.keys.counterparts import carried_key, counterparts
from qbank.store import Change, Store, StoredTest
from qbank.store.records import amended_item, standing


@dataclass(frozen=True)
class Target:
    """An item to amend, as it stands now and as it was issued."""

    set: str
    item: Item
    issued: Item


def _spell_key(item: Item) -> str:
    return "dropped" if item.dropped else spell(item.key) or "marking points"


def _meaning(item: Item) -> object:
    """Return a value that is equal for keys that mark alike, such as "B OR C" and "C OR B"."""
    match item.key:
        case _ if item.dropped:
            return None
        case OptionKey(accepted):
            return frozenset(accepted)
        case NumberKey(ranges):
            return frozenset(ranges)
        case _:
            return item.key


def change_of(set_name: str, item: Item, key: Key | None) -> Change:
    """Return the change that gives `item`, as it stands now, a new key, or with None drops it."""
    change = Change(set_name, item.label, "drop" if key is None else "key", key)
    return replace(change, was=_spell_key(item), now=_spell_key(amended_item(item, [change])))


def _set_named(test: StoredTest, typed: str | None) -> str:
    if typed is None and len(test.sets) == 1:
        return test.sets[0]
    if typed is not None and (found := match_set(typed, test.sets)):
        return found
    fault = "several sets" if typed is None else f'no set "{short(typed)}"'
    raise Invalid(
        f"Test {test.name!r} has {fault}. Say which set's question is meant with "
        f"{mention('set')}: {listed(list(test.sets))}.",
        field="set",
    )


def find_targets(
    store: Store, test: StoredTest, question: str, set_name: str | None, all_sets: bool
) -> list[Target]:
    """Return the question's items in the set named, and after them those of the other sets."""
    own = _set_named(test, set_name)
    source = store.paper(test, own)
    label = read_label(question) or question
    items = [item for item in source.items if item.belongs_to(label)]
    if not items:
        raise NotFound(
            f'Test {test.name!r} has no question "{short(question)}". Its questions run from '
            f"{source.items[0].label} to {source.items[-1].label}.",
            field="question",
        )
    found = {own: items}
    if all_sets and len(test.sets) > 1:
        labels = [item.label for item in items]
        for paper in store.papers(test):
            found[paper.set] = list(counterparts(source, labels, paper))
    targets = []
    for name, items in found.items():
        issued = {item.label: item for item in store.items(test, name, amended=False)}
        targets += [Target(name, item, issued[item.label]) for item in items]
    return targets


def _key_for(item: Item, text: str) -> Key:
    """Read `text` as a key for `item`, whose key as issued shows the kind of answer."""
    kind: ItemType = item.type
    if isinstance(item.key, PointsKey):
        kind = "WRITTEN"
    elif kind in ("LONG", "WRITTEN"):
        kind = "MCQ" if item.options or isinstance(item.key, OptionKey) else "NAT"
    try:
        key = parse_key(text, kind, len(item.options) or len(LETTERS))
    except QbankError as error:
        raise Invalid(f"Q{item.label}: {error.message}", field="key") from error
    if isinstance(key, PointsKey):
        raise Invalid(
            f"Q{item.label} is marked by an examiner. Give marks to all (MTA), or drop it.",
            field="key",
        )
    if isinstance(key, NumberKey) and isinstance(item.key, NumberKey):
        return replace(key, period=item.key.period)
    return key


def _changes_that_matter(pairs: Sequence[tuple[Target, Key | None]]) -> list[Change]:
    changes = ((target.item, change_of(target.set, target.item, key)) for target, key in pairs)
    return [c for item, c in changes if _meaning(amended_item(item, [c])) != _meaning(item)]


def changes_to_drop(targets: Sequence[Target]) -> list[Change]:
    return _changes_that_matter([(target, None) for target in targets])


def changes_to_key(targets: Sequence[Target], text: str) -> list[Change]:
    """Return the changes that give `targets` the key `text`, spelled for the first one's set."""
    first, *others = targets
    parts = [target.item.label for target in targets if target.set == first.set]
    if len(parts) > 1:
        try:
            to_all = isinstance(parse_key(text), MarksToAll)
        except QbankError:
            to_all = False
        if not to_all:
            raise Invalid(
                f"This question has parts. Name one of {listed(parts, 12)}.", field="question"
            )
    key = _key_for(first.issued, text)
    if isinstance(key, NumberKey) and others:
        raise Conflict(
            "Each set has its own numbers, so a range cannot be carried to the others. "
            f"Amend each set by itself, without {mention('all_sets')}.",
            field="all_sets",
        )
    pairs: list[tuple[Target, Key | None]] = [(first, key)]
    for other in others:
        theirs = key
        if isinstance(key, OptionKey):
            theirs = carried_key(first.issued, key, other.issued, other.item, other.set)
        pairs.append((other, theirs))
    return _changes_that_matter(pairs)


def changes_to_undo(store: Store, test: StoredTest, targets: Sequence[Target]) -> list[Change]:
    """Return the changes that take back the latest amendment still standing on `targets`."""
    history = store.amendments(test)
    number = {id(change): made.number for made in history for change in made.changes}
    stacks = standing(change for made in history for change in made.changes)
    amended = [(t, stack) for t in targets if (stack := stacks.get(t.set, {}).get(t.item.label))]
    if not amended:
        raise NotFound(
            f"Q{targets[0].item.label} has no amendment to undo. "
            "The test's history lists its amendments.",
            field="undo",
        )
    latest = max(number[id(stack[-1])] for _, stack in amended)
    return [
        Change(
            target.set,
            target.item.label,
            "undo",
            was=_spell_key(target.item),
            now=_spell_key(amended_item(target.issued, stack[:-1])),
        )
        for target, stack in amended
        if number[id(stack[-1])] == latest
    ]
