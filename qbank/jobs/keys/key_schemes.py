"""What --marking makes of an outside key: its items, and the rules that span them."""

from dataclasses import dataclass
from fractions import Fraction

from generators.papers.blueprint import load_pattern, pattern_names
from generators.papers.slots import Slot, rules_of, slots_of
from graders.errors import Invalid, did_you_mean, mention
from graders.items import Item, Rules
from graders.key_files.key_file import KeyEntry, KeyFile
from graders.key_files.marking import (
    Marking,
    enclosing,
    flat_marking,
    gate_marking,
    key_items,
    own_marking,
)
from graders.tables.headings import listed, short


@dataclass(frozen=True)
class MarkedKey:
    """`items` are by set, and `said` tells the user how they are marked."""

    items: dict[str, tuple[Item, ...]]
    said: str
    rules: Rules
    pattern: str = ""


def apply_scheme(key: KeyFile, scheme: str | None) -> MarkedKey:
    """Give a key's questions their marks, by a pattern's name or a scheme such as +4/-1."""
    scheme = (scheme or "").strip().lower() or ("gate" if key.gate else "")
    if scheme in pattern_names():
        return _by_pattern(key, scheme)
    if scheme == "gate":
        marking: Marking | None = gate_marking(key)
    else:
        marking = flat_marking(key, scheme) if scheme else own_marking(key)
    if marking is None:
        names = ["gate", *pattern_names()]
        raise Invalid(
            f"{mention('marking')} {short(scheme)} is not a marking scheme."
            f"{did_you_mean(scheme, names)} "
            f"Give marks such as +4/-1 or +2/-2/3, or one of {', '.join(names)}.",
            field="marking",
        )
    return MarkedKey(key_items(key, marking), marking.said, Rules(), "gate" * (scheme == "gate"))


def _by_pattern(key: KeyFile, name: str) -> MarkedKey:
    pattern = load_pattern(name)
    slots, rules = slots_of(pattern), rules_of(pattern)
    first = slots[0]
    alike = not rules.choices and len({(slot.marks, slot.negative) for slot in slots}) == 1
    if rules.fifth_bubble and any(e.options > 4 for own in key.sets.values() for e in own):
        raise Invalid(
            f'{key.file} has more than four options, and under {name} the fifth means "not '
            f'attempted". Correct the key, or choose another {mention("marking")}.',
            field="marking",
        )
    marks = {}
    for set_, entries in key.sets.items():
        if alike and first.marks:
            earned = [(first, first.marks)] * len(entries)
        else:
            earned = _by_question(key.file, entries, name, {slot.label: slot for slot in slots})
        marks[set_] = [
            (worth, slot.lost(worth).get(entry.type, Fraction(0)))
            for entry, (slot, worth) in zip(entries, earned, strict=True)
        ]
    said = f"Marking: as in the pattern {name}."
    return MarkedKey(key_items(key, Marking(marks, said)), said, rules, name)


def _by_question(
    file: str, entries: tuple[KeyEntry, ...], name: str, slots: dict[str, Slot]
) -> list[tuple[Slot, Fraction]]:
    """Each entry's place in the pattern, and its marks. A question's parts bring their own."""
    homes = [
        next((label for label in (*enclosing(e.label), e.label) if label in slots), e.label)
        for e in entries
    ]
    if odd := [label for label in (*homes, *slots) if label not in slots or label not in homes]:
        raise Invalid(
            f"The pattern {name} has {len(slots)} questions, and {file} does not number them as "
            f"it does: see {listed(odd)}. Add a marks column, or choose another "
            f"{mention('marking')}.",
            field="marking",
        )
    earned = []
    totals = dict.fromkeys(slots, Fraction(0))
    for entry, home in zip(entries, homes, strict=True):
        earned.append((slots[home], entry.marks or slots[home].marks or Fraction(1)))
        totals[home] += earned[-1][1]
    if odd := [label for label, slot in slots.items() if slot.marks not in (None, totals[label])]:
        raise Invalid(
            f"In {file}, the marks of question {listed(odd)} do not come to those of the pattern "
            f"{name}. Correct the marks column, or choose another {mention('marking')}.",
            field="marking",
        )
    return earned
