"""A doubted key in words, with the `amend` commands that would change it."""

import re
import shlex
from dataclasses import dataclass
from typing import NamedTuple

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


class Suggestion(NamedTuple):
    """An amendment that would settle a doubt, in the arguments of `amend`."""

    question: str
    set: str
    key: str
    all_sets: bool = False


def _amend_command(test: StoredTest, one: Suggestion) -> str:
    where = ("--set", one.set) if len(test.sets) > 1 else ()
    change = (*("--all-sets",) * one.all_sets, "--key", one.key)
    words = ("qbank", "amend", test.name, one.question, *where, *change)
    return " ".join(map(_quote_for_shell, words))


def suggest_amendments(test: StoredTest, doubt: Doubt) -> tuple[list[Suggestion], str]:
    """Return the amendments that accept the strong candidates' answer, and a remark on them."""
    each = [Suggestion(fix.item.label, fix.set, spell(fix.key)) for fix in doubt.fixes]
    to_all, too_many = [each[0]._replace(key="MTA", all_sets=True)], len(each) > _MOST_COMMANDS
    if doubt.ratio is not None and too_many:
        return to_all, " Each set would need a range of its own, so the command gives marks to all."
    if doubt.ratio is not None or not doubt.pooled:
        return each[:_MOST_COMMANDS], ""
    if len(each) >= len(test.sets):
        return [each[0]._replace(all_sets=True)], ""
    remark = f" Only {len(each)} of the {len(test.sets)} sets offer that answer."
    return (to_all, remark + " So the command gives marks to all.") if too_many else (each, remark)


def key_check(test: StoredTest, doubt: Doubt) -> KeyCheck:
    first = doubt.fixes[0]
    label, key, instead = first.item.label, spell(first.item.key), spell(first.key)
    suggestions, remark = suggest_amendments(test, doubt)
    commands = [_amend_command(test, one) for one in suggestions]
    gave = instead
    if doubt.ratio is not None:
        gave = f"about {doubt.ratio:.3g} times their own set's key (here {instead})"
    elif doubt.pooled:
        gave = f"{instead} (or the same in their own set)"
    evidence = (
        f"Of the {doubt.strong:,} strongest candidates, {doubt.agreeing:,} answered {gave}, "
        f"and {doubt.keyed:,} agreed with the key, {key}.{remark}"
    )
    where = first.set if len(test.sets) > 1 else ""
    return KeyCheck(label, where, key, instead, evidence, tuple(commands))
