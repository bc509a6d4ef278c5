"""Follow-through: a wrong value costs its marks once, not again in each part that uses it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, product

from graders.answers.readings import Number, Options, Reading, Readings, WrongDimension
from graders.formulas import FormulaError, parse
from graders.functions import same
from graders.items import FollowThrough, Item, Source, Value
from graders.keys import LETTERS, NumberKey, OptionKey, spell
from graders.marking.mark import Mark, Outcome
from graders.marking.objective import unreadable
from graders.units import unit

_MOST_READINGS = 16
_parsed = lru_cache(maxsize=1024)(parse)


@dataclass(frozen=True)
class _Own:
    """A value by the candidate's working, and the parts that it was taken from.
    `also` holds the alternatives to it that the same working allows."""

    value: Value
    labels: tuple[str, ...]
    also: tuple[Value, ...] = ()


def earlier_parts(item: Item, paper: Mapping[str, Item]) -> list[str]:
    """The labels of all the parts that `item` follows from, directly or not."""
    found, waiting = [item.label], [item]
    while waiting:
        follows = waiting.pop().follows
        for source in follows.sources if follows else ():
            if source.label in paper and source.label not in found:
                found.append(source.label)
                waiting.append(paper[source.label])
    return found[1:]


def _stands_for(item: Item, reading: Reading) -> Value | None:
    match reading:
        case Options(letters) if len(letters) == 1:
            at = LETTERS.index(letters)
            return item.option_values[at] if at < len(item.option_values) else None
        case Number(value) | WrongDimension(_, value):
            return unit(item.unit).to_si(float(value))
    return None


def _put(values: dict[str, Value], source: Source, own: Value) -> bool:
    """Puts the candidate's value in place of the true one, if it can be worked with."""
    whole = values.get(source.name)
    listed = whole if isinstance(whole, tuple) and source.index is not None else None
    true = whole if listed is None else listed[source.index or 0]
    if own == 0 and true != 0 and isinstance(own, float):
        return False  # or a row of zeros would earn every later part
    if type(true) is int and isinstance(own, float) and own.is_integer() and abs(own) < 1e15:
        own = int(own)
    if listed is not None:
        elements = list(listed)
        elements[source.index or 0] = own
        own = tuple(elements)
    values[source.name] = own
    return True


def _alternatives(follows: FollowThrough, values: dict[str, Value], own: Value) -> Iterator[Value]:
    if follows.also and _put(values, Source("", follows.name, follows.index), own):
        for formula in follows.also:
            with suppress(FormulaError):  # such as no size above the last of a series
                yield _parsed(formula).evaluate(values)


def _worked(
    follows: FollowThrough,
    paper: Mapping[str, Item],
    answers: Mapping[str, Reading],
    done: dict[str, _Own | None],
) -> _Own | None:
    """The formula on the candidate's own values, or None if they gave none that it can use."""
    values, labels = dict(follows.values), list[str]()
    for source in follows.sources:
        if source.label not in answers:
            continue
        if source.label not in done:
            done[source.label] = None  # a part that leads back to itself stops here
            part = paper[source.label]
            given = _stands_for(part, answers[source.label])
            if given is not None:
                done[source.label] = _Own(given, (source.label,))
            elif part.follows:  # a skipped part is worked out as the candidate would have
                done[source.label] = _worked(part.follows, paper, answers, done)
        if own := done[source.label]:
            if not _put(values, source, own.value):
                return None
            labels += own.labels
    if not labels:
        return None
    try:
        value = _parsed(follows.formula).evaluate(values)
    except FormulaError:
        return None
    return _Own(value, tuple(dict.fromkeys(labels)), tuple(_alternatives(follows, values, value)))


def _meets(item: Item, follows: FollowThrough, reading: Reading, value: Value) -> str | None:
    """The key that `value` leads to, spelled, if `reading` meets it."""
    if isinstance(reading, Options):
        chosen = _stands_for(item, reading)
        return reading.letters if chosen is not None and same(chosen, value) else None
    if not (isinstance(reading, Number) and follows.tolerance and isinstance(value, int | float)):
        return None
    asked = unit(item.unit)
    if not abs(value) < 1e100:
        return None
    key = follows.tolerance.around(asked.from_si(value))
    return f"{spell(key)} {asked.text}".rstrip() if key.holds(reading.value) else None


def _notes(
    item: Item, paper: Mapping[str, Item], readings: Callable[[str], Readings]
) -> Iterator[str | None]:
    """For each way to read the script, why the part follows, or None if it does not."""
    assert item.follows
    labels = [item.label, *earlier_parts(item, paper)]
    for reading in islice(product(*map(readings, labels)), _MOST_READINGS):
        answers = dict(zip(labels[1:], reading[1:], strict=True))
        own = _worked(item.follows, paper, answers, {})
        accepted = (own.value, *own.also) if own else ()
        keys = [_meets(item, item.follows, reading[0], value) for value in accepted]
        if own and (key := next(filter(None, keys), None)):
            parts = " and ".join(f"Q{label}" for label in own.labels)
            yield f"Follow-through: the candidate's own {parts} leads to {key}."
        else:
            yield None


def follow_through(
    item: Item, own: Mark, paper: Mapping[str, Item], readings: Callable[[str], Readings]
) -> Mark:
    """The mark of a part that misses its key. `readings` gives the candidate's, by label."""
    if item.follows is None or own.outcome is not Outcome.WRONG:
        return own
    if not isinstance(item.key, OptionKey | NumberKey):
        return own
    notes = list(_notes(item, paper, readings))
    if not any(notes):
        return own
    if not all(notes):
        return unreadable(
            "Whether this follows from the earlier parts depends on how they are read."
        )
    return replace(own, marks=item.marks, outcome=Outcome.FOLLOWED, note=notes[0] or "")
