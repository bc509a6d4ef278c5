"""Keys to check: where the strong candidates agree on another option or another number."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from graders.answers import read_answer
from graders.answers.readings import NO_CONVENTION, Number, narrow_readings
from graders.items import Item, Rules
from graders.keys import LETTERS, NumberKey, OptionKey, Range, Tolerance, to_decimal
from graders.marking.mark import Outcome
from graders.scoring.responses import Flags, Integers
from graders.scoring.set_codes import MOST_SETS
from graders.statistics.classical import GROUP, Floats, correlation
from graders.statistics.pooling import Answer, Answers, Variant

FEWEST = 8  # candidates; fewer have no strong group to speak of
_AGREEMENT = 0.4  # of the strong candidates who answered
_CLOSE = 0.02  # numbers this near one another are one answer


@dataclass(frozen=True)
class Fix:
    """The key that the strong candidates' answer would give an item of one set."""

    set: str
    item: Item
    key: OptionKey | NumberKey


@dataclass(frozen=True)
class Doubt:
    """Of `strong` candidates, `agreeing` gave one other answer and `keyed` gave the key's.

    A `pooled` doubt is of the template, and has a fix for every set that offers the answer.
    Where that answer is a number, it is `ratio` times the key in each.
    """

    fixes: tuple[Fix, ...]
    strong: int
    agreeing: int
    keyed: int
    pooled: bool = False
    ratio: float | None = None


def _strong_candidates(rest: Floats) -> Flags:
    """Flag the top 27 % on the rest of the test; in a small class, the top eight or half."""
    places = max(round(GROUP * len(rest)), min(8, len(rest) // 2), 1)
    strong: Flags = rest >= np.partition(rest, -places)[-places]
    return strong


class _Evidence:
    """The answers of some of the candidates, with how each did on the rest of the test."""

    def __init__(self, answers: Sequence[Answer], codes: Integers, rest: Floats) -> None:
        self.answers, self.codes, self.rest = answers, codes, rest
        self.strong = _strong_candidates(rest)
        self.votes = np.bincount(codes[self.strong], minlength=len(answers))

    def weigh(self, rival: Flags, offered: Flags | None = None) -> tuple[int, int, int] | None:
        """Return a Doubt's counts if the answers flagged `rival` make a case against the key."""
        outcomes = np.array([answer.mark.outcome for answer in self.answers])
        offered = np.ones(len(outcomes), bool) if offered is None else offered
        key = offered & (outcomes == Outcome.CORRECT)
        tried = offered & (outcomes <= Outcome.WRONG)
        agreeing, keyed = int(self.votes[rival].sum()), int(self.votes[key].sum())
        if agreeing < 3 or agreeing <= keyed or agreeing < _AGREEMENT * self.votes[tried].sum():
            return None
        # A hard question with a tempting slip also outvotes its key, but there the few who have
        # the key are the abler ones. Both measures are standard scores.
        either = (rival | key)[self.codes]
        link = correlation(rival[self.codes][either], self.rest[either]) or 0.0
        abler = link * math.sqrt(either.sum())
        lead = (agreeing - keyed) / math.sqrt(agreeing + keyed)
        if (
            abler >= 2
            or (lead >= 2 and abler >= 0)
            or (lead >= 2 and agreeing >= 9 * keyed and abler >= -1)
        ):
            return int(self.votes[offered].sum()), agreeing, keyed
        return None


def _rival_letters(answer: Answer) -> str:
    """Return the letters of a wrong answer that could be a key, or ""."""
    letters, item = answer.mark.letters, answer.variant.item
    wrong = answer.mark.outcome in (Outcome.WRONG, Outcome.PARTIAL)
    single = len(letters) == 1 or item.type == "MSQ"
    return letters if wrong and single and isinstance(item.key, OptionKey) else ""


def _wrong_number(answer: Answer) -> float:
    """Return the value of a wrong numerical answer, or nan for any other answer."""
    item = answer.variant.item
    if answer.mark.outcome is Outcome.WRONG and isinstance(item.key, NumberKey):
        match narrow_readings(read_answer(item, answer.typed, Rules()), NO_CONVENTION):
            case (Number(value),) if abs(value) < 1e30:
                return float(value)
    return math.nan


def _key_centre(item: Item) -> float:
    """Return the middle of a key that is one range away from zero, or else nan."""
    match item.key:
        case NumberKey((only,), None) if only.low * only.high > 0:
            return float(only.low + only.high) / 2
    return math.nan


def _commonest_value(values: Floats, votes: Integers, close: float) -> tuple[float, Flags] | None:
    """Return the value with the most votes near it, and flags for the values near it."""
    voted = np.flatnonzero((votes > 0) & ~np.isnan(values))
    if not len(voted):
        return None
    voted = voted[np.argsort(values[voted])]
    ordered, running = values[voted], np.append(0, votes[voted].cumsum())
    start = np.searchsorted(ordered, ordered - close * np.abs(ordered), "left")
    end = np.searchsorted(ordered, ordered + close * np.abs(ordered), "right")
    best = int((running[end] - running[start]).argmax())
    middle = (running[start[best]] + running[end[best]]) / 2
    median = float(ordered[np.searchsorted(running[1:], middle)])
    return median, np.abs(values - median) <= close * abs(median)


def _is_exact(item: Item) -> bool:
    """Return whether the item's key accepts single numbers, with no tolerance."""
    return isinstance(item.key, NumberKey) and all(r.low == r.high for r in item.key.ranges)


def _key_around(item: Item, value: float) -> NumberKey:
    """Return a key of ±2 % about `value`, joined to the present key where they overlap."""
    assert isinstance(item.key, NumberKey)
    if _is_exact(item) or not value:
        return Tolerance(0).around(float(f"{value:.6g}"))
    decimals = max(0, 2 - to_decimal(value).adjusted())
    (new,) = Tolerance(decimals, Decimal(str(_CLOSE))).around(value).ranges
    met = [new, *(r for r in item.key.ranges if r.low <= new.high and new.low <= r.high)]
    return NumberKey((Range(min(r.low for r in met), max(r.high for r in met)),))


def _doubt_in_one_set(variant: Variant, evidence: _Evidence, numbers: Floats) -> Doubt | None:
    """Return a doubt if one set's strong candidates agree on an answer other than the key."""
    item = variant.item
    key: OptionKey | NumberKey
    if isinstance(item.key, OptionKey):
        chosen = [_rival_letters(answer) for answer in evidence.answers]
        votes: Counter[str] = Counter()
        for letters, count in zip(chosen, evidence.votes.tolist(), strict=True):
            votes[letters] += count if letters else 0
        if not (letters := max(sorted(votes), key=votes.__getitem__)):
            return None
        rival, key = np.array(chosen) == letters, OptionKey((letters,))
    elif found := _commonest_value(numbers, evidence.votes, 0 if _is_exact(item) else _CLOSE):
        rival, key = found[1], _key_around(item, found[0])
    else:
        return None
    counts = evidence.weigh(rival)
    return Doubt((Fix(variant.set, item, key),), *counts) if counts else None


def _departure(answer: Answer) -> frozenset[str]:
    """How an answer differs from the key, in terms that hold in every set: the option chosen, or
    for an MSQ the options that are judged the other way."""
    item, letters = answer.variant.item, set(_rival_letters(answer))
    if letters and item.type == "MSQ" and isinstance(item.key, OptionKey):
        letters ^= set(item.key.accepted[0])
    identity = dict(zip(LETTERS, item.identities, strict=False))
    found = frozenset(identity.get(letter, "") for letter in letters)
    return frozenset() if "" in found else found


def _key_after_departure(item: Item, departure: frozenset[str]) -> OptionKey | None:
    """Return the key that this set would have if `departure` were right, or None."""
    if not (isinstance(item.key, OptionKey) and departure <= set(item.identities)):
        return None
    letters = {LETTERS[item.identities.index(identity)] for identity in departure}
    if item.type == "MSQ":
        letters ^= set(item.key.accepted[0])
    spelled = "".join(sorted(letters))
    return OptionKey((spelled,)) if spelled and spelled not in item.key.accepted else None


def _option_doubt_across_sets(variants: Sequence[Variant], evidence: _Evidence) -> Doubt | None:
    """Return a doubt if the strong candidates of all sets prefer the same wrong option."""
    departures = [_departure(answer) for answer in evidence.answers]
    votes: Counter[frozenset[str]] = Counter()
    for departure, count in zip(departures, evidence.votes.tolist(), strict=True):
        votes[departure] += count if departure else 0
    for departure in sorted(votes, key=lambda d: (-votes[d], sorted(d))):
        if votes[departure] < 3:
            break
        fixes = {
            v.set: Fix(v.set, v.item, key)
            for v in variants
            if (key := _key_after_departure(v.item, departure))
        }
        offered = np.array([answer.variant.set in fixes for answer in evidence.answers])
        rival = np.array([other == departure for other in departures])
        if counts := evidence.weigh(rival & offered, offered):
            return Doubt(tuple(fixes.values()), *counts, pooled=True)
    return None


def _number_doubt_across_sets(
    variants: Sequence[Variant], evidence: _Evidence, numbers: Floats
) -> Doubt | None:
    """Return a doubt if the strong candidates of all sets give one multiple of their key."""
    centres = {variant.set: _key_centre(variant.item) for variant in variants}
    ratios = numbers / np.array([centres[answer.variant.set] for answer in evidence.answers])
    if not (found := _commonest_value(ratios, evidence.votes, _CLOSE)):
        return None
    ratio, rival = found
    if not (counts := evidence.weigh(rival)):
        return None
    fixes = tuple(
        Fix(v.set, v.item, _key_around(v.item, ratio * centres[v.set]))
        for v in variants
        if not math.isnan(centres[v.set])
    )
    return Doubt(fixes, *counts, pooled=True, ratio=ratio)


def key_doubts(variants: Sequence[Variant], answers: Answers, rest: Floats) -> Iterator[Doubt]:
    """Yield the doubts about one question's key. `rest` is each answerer's score on the others."""
    variants = [variant for variant in variants if variant.live]
    if len(rest) < FEWEST:
        return
    numbers = np.array([_wrong_number(answer) for answer in answers.distinct])
    paper = np.array([answer.variant.paper for answer in answers.distinct])
    alone, clear = [], False
    for variant in variants if len(variants) <= MOST_SETS else ():
        own = (paper == variant.paper)[answers.codes]
        if own.sum() >= FEWEST:
            evidence = _Evidence(answers.distinct, answers.codes[own], rest[own])
            if doubt := _doubt_in_one_set(variant, evidence, numbers):
                alone.append(doubt)
            else:
                keyed = [answer.mark.outcome is Outcome.CORRECT for answer in answers.distinct]
                clear |= 3 * evidence.votes[keyed].sum() > 2 * evidence.votes.sum()
    # One set whose strong candidates have its key shows that the template is not at fault.
    if len(set(paper.tolist())) > 1 and not (alone and clear):
        evidence = _Evidence(answers.distinct, answers.codes, rest)
        pooled = _option_doubt_across_sets(variants, evidence) or _number_doubt_across_sets(
            variants, evidence, numbers
        )
        if pooled:
            covered = {fix.set for fix in pooled.fixes}
            alone = [pooled, *(doubt for doubt in alone if doubt.fixes[0].set not in covered)]
    yield from alone
