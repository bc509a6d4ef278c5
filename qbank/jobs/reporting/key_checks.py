"""A doubted key in words, with the `amend` commands that would change it."""

import re
import shlex
from dataclasses import dataclass

from graders.keys import spell
from graders.statistics import Doubt
from qbank.store import StoredTest

_MOST_COMMANDS = 8


@dataclass(frozen=True)
class KeyCheck:
    """`set` is empty where the test has only one. `instead` is what strong candidates gave."""

    question: str
    set: str
    key: str
    instead: str
    evidence: str
    commands: tuple[str, ...]


def _quote_for_shell(word: str) -> str:
    """Quote a word for a shell, in double quotes where that is safe: Windows knows no others."""
    if re.fullmatch(r"[\w./+-]+", word):
        return word
    return shlex.quote(word) if re.search(r'["$`\\!]', word) else f'"{word}"'


def _amend_command(test: StoredTest, label: str, set: str, *change: str) -> str:
    where = ("--set", set) if len(test.sets) > 1 else ()
    return " ".join(map(_quote_for_shell, ("qbank", "amend", test.name, label, *where, *change)))


def key_check(test: StoredTest, doubt: Doubt) -> KeyCheck:
    first = doubt.fixes[0]
    label, key, instead = first.item.label, spell(first.item.key), spell(first.key)
    commands = [
        _amend_command(test, fix.item.label, fix.set, "--key", spell(fix.key))
        for fix in doubt.fixes[:_MOST_COMMANDS]
    ]
    gave, remark = instead, ""
    if doubt.ratio is not None:
        gave = f"about {doubt.ratio:.3g} times their own set's key (here {instead})"
        if len(doubt.fixes) > _MOST_COMMANDS:
            commands = [_amend_command(test, label, first.set, "--all-sets", "--key", "MTA")]
            remark = " Each set would need a range of its own, so the command gives marks to all."
    elif doubt.pooled:
        gave = f"{instead} (or the same in their own set)"
        if len(doubt.fixes) < len(test.sets):
            remark = f" Only {len(doubt.fixes)} of the {len(test.sets)} sets offer that answer."
            if len(doubt.fixes) > _MOST_COMMANDS:
                commands = [_amend_command(test, label, first.set, "--all-sets", "--key", "MTA")]
                remark += " So the command gives marks to all."
        else:
            commands = [_amend_command(test, label, first.set, "--all-sets", "--key", instead)]
    evidence = (
        f"Of the {doubt.strong:,} strongest candidates, {doubt.agreeing:,} answered {gave}, "
        f"and {doubt.keyed:,} agreed with the key, {key}.{remark}"
    )
    where = first.set if len(test.sets) > 1 else ""
    return KeyCheck(label, where, key, instead, evidence, tuple(commands))
