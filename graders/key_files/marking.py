"""The marks that an outside key's questions carry."""

import re
from dataclasses import dataclass
from fractions import Fraction

from graders.errors import Invalid, mention
from graders.items import Item
from graders.key_files.key_file import KeyEntry, KeyFile
from graders.key_files.spelling import parse_marks
from graders.tables.headings import listed

_FIGURE = r"(?:\d+(?:/[1-9]\d*)?|\d*\.\d+)"
_FLAT = re.compile(rf"\+?({_FIGURE})(?:[/,] ?[-−–]({_FIGURE})|/0)?")
_GATE_MARKS = [1] * 5 + [2] * 5 + [1] * 25 + [2] * 30


@dataclass(frozen=True)
class Marking:
    """The marks and the marks lost for each label, in each set, and a sentence that says so."""

    marks: dict[str, list[tuple[Fraction, Fraction]]]
    said: str


def flat_marking(key: KeyFile, scheme: str) -> Marking | None:
    """Return the same marks for every question if `scheme` is like +5/-1, or else None."""
    found = _FLAT.fullmatch(scheme.replace(" ", ""))
    if not found:
        return None
    if re.fullmatch(r"\+?\d+/[1-9]\d*", scheme.replace(" ", "")):
        right, _, wrong = scheme.lstrip("+").partition("/")
        raise Invalid(
            f"{mention('marking')} {scheme} has no minus sign. Write it as +{right}/-{wrong}.",
            field="marking",
        )
    earned, lost = parse_marks(found[1]), parse_marks(found[2] or "0")
    if not earned:
        raise Invalid(
            f"{mention('marking')} {scheme} gives nothing for a right answer. Write it as +4/-1.",
            field="marking",
        )
    marks = {
        name: [(earned, Fraction(0) if e.type in ("LONG", "WRITTEN") else lost) for e in entries]
        for name, entries in key.sets.items()
    }
    wrong = f"−{lost}" if lost else "0"
    return Marking(marks, f"Marking: +{earned} for a right answer, {wrong} for any wrong one.")


def gate_marking(key: KeyFile) -> Marking:
    """Return GATE's marking. If the key gives no marks, they follow from GATE's numbering."""
    marks, source = {}, "the key's own marks"
    for name, entries in key.sets.items():
        earned = _own_marks(key, entries)
        if earned is None and _numbered_as_gate(entries):
            earned = [Fraction(n) for n in _GATE_MARKS]
            source = "one mark for questions 1 to 5 and 11 to 35 and two for the rest"
        elif earned is None:
            earned = [Fraction(1)] * len(entries)
            source = "one mark each (the key has no marks, and is not numbered as GATE's 65)"
        marks[name] = [
            (m, m / 3 if e.type == "MCQ" else Fraction(0))
            for e, m in zip(entries, earned, strict=True)
        ]
    said = f"Marking: GATE's, with {source}; a wrong MCQ loses a third, an MSQ or NAT nothing."
    return Marking(marks, said)


def _numbered_as_gate(entries: tuple[KeyEntry, ...]) -> bool:
    aptitude_last = entries[-1].section.upper() == "GA" != entries[0].section.upper()
    return [e.label for e in entries] == [str(n) for n in range(1, 66)] and not aptitude_last


def own_marking(key: KeyFile) -> Marking:
    """Return the marks in the key's own columns, or else one mark each and no penalty."""
    marks = {}
    for name, entries in key.sets.items():
        earned = _own_marks(key, entries) or [Fraction(1)] * len(entries)
        marks[name] = [(m, e.negative or Fraction(0)) for e, m in zip(entries, earned, strict=True)]
    everything = [entry for entries in key.sets.values() for entry in entries]
    right = "the key's own marks" if any(e.marks for e in everything) else "+1"
    wrong = "its own negative marks" if any(e.negative for e in everything) else "0"
    said = f"Marking: {right} for a right answer, {wrong} for a wrong one (--marking)."
    return Marking(marks, said)


def _own_marks(key: KeyFile, entries: tuple[KeyEntry, ...]) -> list[Fraction] | None:
    without = [entry.label for entry in entries if entry.marks is None]
    if without and len(without) < len(entries):
        raise Invalid(
            f"{key.file} gives marks for some questions, and none for {listed(without)}. "
            "Fill them in."
        )
    return [entry.marks for entry in entries if entry.marks is not None] or None


def key_items(key: KeyFile, marking: Marking) -> dict[str, tuple[Item, ...]]:
    """Return the items of each set, with their marks."""
    return {
        name: tuple(_item(e, *marks) for e, marks in zip(entries, marking.marks[name], strict=True))
        for name, entries in key.sets.items()
    }


def enclosing(label: str) -> tuple[str, ...]:
    """Return the questions that hold a part, outermost first: "1" and "1a" for "1a.ii"."""
    return tuple(label[: step.end()] for step in re.finditer(r"\d+|[a-z]+", label))[:-1]


def _item(entry: KeyEntry, marks: Fraction, negative: Fraction) -> Item:
    """Build the item to be marked from a key file's entry and its marks."""
    return Item(
        label=entry.label,
        type=entry.type,
        key=entry.key,
        marks=marks,
        negative=negative,
        section=entry.section,
        within=enclosing(entry.label),
        template=entry.template,
        level=entry.level,
        options=("",) * entry.options,
        dropped=entry.dropped,
    )
