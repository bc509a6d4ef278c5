"""What a revised key changes in a test that was imported earlier."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from graders.errors import Conflict
from graders.items import Item
from graders.key_files.key_file import KeyEntry, KeyFile
from graders.keys import LETTERS, MarksToAll, NumberKey, OptionKey, PointsKey, spell
from graders.sheets import match_set
from graders.tables.headings import listed
from qbank.jobs.keys.corrections import change_of
from qbank.store import Change, Store, StoredTest
from qbank.store.records import amended_items, standing

REASON = "Revised key: "
"""Starts the reason of an amendment that a file made, as against one made by hand."""


def another_test(key: KeyFile, test: StoredTest, cause: str) -> Conflict:
    return Conflict(
        f"{key.file} cannot revise the key of {test.name!r}: {cause}. A revision changes only "
        "keys. Import it under another name, or remove that test first with `qbank delete`."
    )


def fitted(key: KeyFile, test: StoredTest, items: Mapping[str, Mapping[str, Item]]) -> KeyFile:
    """Return `key` with the test's own names for its sets, and its types of question."""
    if not key.names_sets and len(test.sets) > 1:
        raise Conflict(
            f"{key.file} names no set, and {test.name!r} has sets {listed(list(test.sets))}. "
            "Add a set column."
        )
    sets = {}
    for typed, entries in key.sets.items():
        name = match_set(typed, test.sets) if key.names_sets else test.sets[0]
        if name is None or name in sets:
            raise another_test(key, test, f"the test has no set {typed[:40]}")
        if extra := [entry.label for entry in entries if entry.label not in items[name]]:
            raise another_test(key, test, f"the test has no question {listed(extra)}")
        for entry in entries:
            if cause := _misfit(entry, items[name][entry.label]):
                raise another_test(key, test, f"question {entry.label} {cause}")
        sets[name] = tuple(replace(e, type=items[name][e.label].type) for e in entries)
    return replace(key, sets=sets)


def _misfit(entry: KeyEntry, item: Item) -> str:
    """Return why a revised key does not fit its question, or "" if it fits."""
    if not entry.assumed and entry.type != item.type:
        return f"is {item.type} in the test and {entry.type} in the file"
    match entry.key:
        case OptionKey(accepted):
            offered = set(LETTERS[: len(item.options)])
            several = item.type == "MCQ" and max(map(len, accepted)) > 1
            fits = not several and set("".join(accepted)) <= offered
        case NumberKey():
            fits = item.type in ("NAT", "LONG") and not item.options
        case MarksToAll() | PointsKey():
            fits = True
    options = f" with {len(item.options)} options" * bool(item.options)
    return "" if fits else f"is {item.type}{options}, and its new key is {spell(entry.key)}"


def _agree(entry: KeyEntry, item: Item) -> bool:
    """Return whether the file's key and the item's mark alike. B OR C is the same as C OR B."""
    if entry.dropped or item.dropped:
        return entry.dropped == item.dropped
    match entry.key, item.key:
        case OptionKey(ours), OptionKey(theirs):
            return set(ours) == set(theirs)
        case NumberKey(these), NumberKey(those):
            return set(these) == set(those)
    return entry.key == item.key


def _as_last_imported(store: Store, test: StoredTest, name: str) -> Sequence[Item]:
    """Return the items of one set without the amendments that were made by hand."""
    history = store.amendments(test)
    imported = {id(c) for one in history if one.why.startswith(REASON) for c in one.changes}
    stacks = standing(c for one in history for c in one.changes).get(name, {})
    changes = {label: [c for c in stack if id(c) in imported] for label, stack in stacks.items()}
    return amended_items(store.items(test, name, amended=False), changes)


def key_changes(
    store: Store, test: StoredTest, key: KeyFile, items: Mapping[str, Mapping[str, Item]]
) -> tuple[list[Change], list[str]]:
    """Return what `key` changes, and notes. A file that repeats its old key undoes nothing."""
    changes, kept = [], []
    for name, entries in key.sets.items():
        before = {item.label: item for item in _as_last_imported(store, test, name)}
        for entry in entries:
            item = items[name][entry.label]
            if _agree(entry, item):
                continue
            if _agree(entry, before[entry.label]):
                kept.append(f"Q{item.label}" + f" of set {name}" * (len(test.sets) > 1))
            else:
                changes.append(change_of(name, item, None if entry.dropped else entry.key))
    notes = []
    given, total = sum(map(len, key.sets.values())), sum(map(len, items.values()))
    if given < total:
        notes.append(f"{key.file} gives {given} of the test's {total} keys. The rest are kept.")
    if kept:
        notes.append(
            f"Your amendment of {listed(kept)} stands, since {key.file} has the key from before "
            "it. `qbank amend --undo` takes it back."
        )
    if len(changes) > max(5, total // 2):
        notes.append(
            f"{len(changes)} of {total} keys differ. Check that this is not the key of another "
            "paper. Importing the earlier key again takes a revision back."
        )
    return changes, notes
