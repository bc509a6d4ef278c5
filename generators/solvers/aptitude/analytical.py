"""Puzzles of logic. Each is searched in full, and refused unless it has just one answer."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations, pairwise, permutations
from random import Random
from typing import NamedTuple


class Series(NamedTuple):
    following: int


def _continuations(terms: Sequence[int]) -> Iterator[Fraction | int]:
    """Yield the next term of the series under each simple rule that fits it."""
    row, tail = list(terms), 0
    while len(row) > 1:
        tail += row[-1]
        if len(set(row)) == 1:
            yield tail
        row = [b - a for a, b in pairwise(row)]
    steps = [b - a for a, b in pairwise(terms)]
    if all(steps) and len(ratios := {Fraction(b, a) for a, b in pairwise(steps)}) == 1:
        yield terms[-1] + steps[-1] * ratios.pop()
    if steps[2:] == steps[:-2]:
        yield terms[-1] + steps[-2]
    for p in range(-5, 6):
        for q in range(-5, 6):
            if all(
                c == p * b + q * a for a, b, c in zip(terms, terms[1:], terms[2:], strict=False)
            ):
                yield p * terms[-1] + q * terms[-2]


def next_term(terms: tuple[int, ...]) -> Series:
    """The term on which every simple rule that fits agrees.

    The rules are constant differences of any order, differences in a fixed ratio, alternating
    differences, and a sum of small multiples of the two terms before.
    """
    found = set(_continuations(terms))
    if len(found) != 1 or min(found) % 1:
        raise ValueError("the series does not have just one simple continuation")
    return Series(int(found.pop()))


class Code(NamedTuple):
    sample_code: str
    code: str
    misses: tuple[str, ...]


def _shift_letters(word: str, shifts: Sequence[int]) -> str:
    """Return the word with each letter moved along the alphabet by its own shift."""
    moved = "".join(chr(ord(letter) + by) for letter, by in zip(word, shifts, strict=True))
    if not all("A" <= letter <= "Z" for letter in moved):
        raise ValueError("a letter moves off the end of the alphabet")
    return moved


def shifted_letters(
    sample: str, word: str, shifts: tuple[int, ...], slips: tuple[int, ...]
) -> Code:
    """Moves each letter by the shift of its place. The misses are one out at the places `slips`."""
    first, second = slips
    misses = tuple(
        _shift_letters(
            word, [by + (-1) ** sum(slips) * (at in places) for at, by in enumerate(shifts)]
        )
        for places in ({first}, {second}, {first, second})
    )
    return Code(_shift_letters(sample, shifts), _shift_letters(word, shifts), misses)


class Suspects(NamedTuple):
    statements: tuple[str, ...]
    truthful: tuple[str, ...]
    counts: tuple[int, ...]
    culprit: str
    cleared: tuple[str, ...]


def _statement(who: str, name: str, claim: str) -> str:
    """Return the sentence in which `who` says that `name` did or did not do it."""
    verb = "did" if claim == "did" else "did not do"
    return f"{who} says, “{'I' if name == who else name} {verb} it.”"


def who_did_it(named: tuple[str, ...], claims: tuple[str, ...], true_count: int) -> Suspects:
    """P, Q, R and S each say that the one `named` "did" or "did not" do it. Tries each in turn."""
    said = list(zip("PQRS", named, claims, strict=True))
    if len(set(zip(named, claims, strict=True))) < len(said):
        raise ValueError("two people say the same thing")
    honest = {
        suspect: [who for who, name, claim in said if (name == suspect) == (claim == "did")]
        for suspect in "PQRS"
    }
    fits = [suspect for suspect, people in honest.items() if len(people) == true_count]
    if len(fits) != 1:
        raise ValueError("the statements do not single out one person")
    return Suspects(
        tuple(_statement(*each) for each in said),
        tuple(", ".join(people) or "nobody" for people in honest.values()),
        tuple(len(people) for people in honest.values()),
        fits[0],
        tuple(suspect for suspect in honest if suspect != fits[0]),
    )


class Seating(NamedTuple):
    clues: tuple[str, ...]
    steps: tuple[str, ...]
    occupant: str
    others: tuple[str, ...]


_SEATS = 6
_MOST_CASES = 6  # that a candidate must keep in hand at any step
_CLUES: dict[str, Callable[[int, int], bool]] = {
    "{} sits immediately to the left of {}.": lambda a, b: b - a == 1,
    "{} sits second to the right of {}.": lambda a, b: a - b == 2,
    "Exactly one person sits between {} and {}.": lambda a, b: abs(a - b) == 2,
    "Exactly two people sit between {} and {}.": lambda a, b: abs(a - b) == 3,
    "{} sits next to {}.": lambda a, b: abs(a - b) == 1,
    "{} does not sit next to {}.": lambda a, b: abs(a - b) > 1,
    "{} sits somewhere to the left of {}.": lambda a, b: a < b,
    "{} sits at one end of the row.": lambda a, _: a in (0, _SEATS - 1),
}


def _seatings_of(rows: Sequence[str], people: set[str]) -> list[str]:
    """Return the distinct ways that these rows seat `people`, with a dash for anyone else."""
    return sorted({" ".join(each if each in people else "–" for each in row) for row in rows})


def seats_in_a_row(order: tuple[str, ...], seat: int, puzzle: int) -> Seating:
    """Clues true of `order`, drawn by the number `puzzle`, until no other of the 720 rows fits."""
    rows, placed = ["".join(row) for row in permutations(order)], set[str]()
    true = [
        (words, a, b)
        for words, holds in _CLUES.items()
        for a, b in permutations(order, 2)
        if holds(order.index(a), order.index(b))
    ]
    rng, used, clues, steps = Random(puzzle), set[frozenset[str]](), list[str](), list[str]()
    while len(rows) > 1 and len(clues) < _SEATS:
        for words, a, b in rng.sample(true, len(true)):
            people = frozenset((a, b)[: words.count("{}")])
            if people in used:
                continue
            kept = [row for row in rows if _CLUES[words](row.index(a), row.index(b))]
            if (
                len(kept) < len(rows)
                and len(cases := _seatings_of(kept, placed | people)) <= _MOST_CASES
            ):
                break
        else:
            raise ValueError("no clue narrows the search")
        rows, placed = kept, placed | people
        used.add(people)
        clues.append(words.format(a, b))
        steps.append(f"{clues[-1]} This leaves {', '.join(f'[{case}]' for case in cases)}.")
    if len(rows) > 1:
        raise ValueError("the clues allow more than one order")
    occupant = rows[0][seat - 1]
    others = tuple(each for each in order if each != occupant)
    return Seating(tuple(rng.sample(clues, len(clues))), tuple(steps), occupant, others)


class Syllogism(NamedTuple):
    premises: tuple[str, ...]
    follows: str
    proof: str
    fails: tuple[str, ...]
    counters: tuple[str, ...]


class _Claim(NamedTuple):
    """That something `exists`, or nothing does, in the class `a` and `inside` or outside `b`."""

    exists: bool
    a: str
    b: str
    inside: bool

    def covers(self, thing: Sequence[str]) -> bool:
        """Return whether the claim speaks of things in this region of the Venn diagram."""
        return self.a in thing and (self.b in thing) == self.inside

    def denied(self) -> "_Claim":
        """Return the claim that contradicts this one."""
        return self._replace(exists=not self.exists)

    def words(self) -> str:
        """Return the claim as a sentence."""
        if self.exists:
            return f"Some {self.a}s are {'' if self.inside else 'not '}{self.b}s."
        return f"{'No' if self.inside else 'All'} {self.a}s are {self.b}s."


_FORMS = {
    "all": (False, False),
    "no": (False, True),
    "some": (True, True),
    "not all": (True, False),
}


def _make_claim(form: str, a: str, b: str) -> _Claim:
    """Return the claim of this form about the classes a and b."""
    return _Claim(_FORMS[form][0], a, b, _FORMS[form][1])


def _example_satisfying(
    claims: Sequence[_Claim], nouns: Sequence[str]
) -> list[tuple[str, ...]] | None:
    """Return things that make every claim true, or None. Each is a region of the Venn diagram."""
    allowed = [
        region
        for size in range(len(nouns), 0, -1)
        for region in combinations(nouns, size)
        if not any(claim.covers(region) for claim in claims if not claim.exists)
    ]
    things: list[tuple[str, ...]] = []
    for claim in claims:
        if claim.exists and not any(map(claim.covers, things)):
            if (thing := next(filter(claim.covers, allowed), None)) is None:
                return None
            things.append(thing)
    return things


def _deduce(premises: Sequence[_Claim], known: dict[str, bool]) -> Iterator[str]:
    """Add to `known` what the general premises say of one thing; yield a sentence for each."""
    for _ in premises:
        for at, (exists, a, b, inside) in enumerate(premises, 1):
            if not exists and known.get(a) and b not in known:
                noun, member = b, not inside
            elif not exists and known.get(b) == inside and a not in known:
                noun, member = a, False
            else:
                continue
            known[noun] = member
            yield f"By statement {at}, that person is {'' if member else 'not '}a {noun}."


def _proof(premises: Sequence[_Claim], claim: _Claim) -> str:
    """Return the sentences that derive the claim from the premises."""
    starts = [(f"Take any {claim.a}.", {claim.a: True})]
    if claim.exists:
        starts = [
            (
                f"By statement {at}, some {a} is {'' if inside else 'not '}a {b}.",
                {a: True, b: inside},
            )
            for at, (exists, a, b, inside) in enumerate(premises, 1)
            if exists
        ]
    for opening, known in starts:
        lines = [opening]
        for line in _deduce(premises, known):
            lines.append(line)
            if known.get(claim.a) and known.get(claim.b) == (claim.inside == claim.exists):
                return " ".join(lines)
    raise ValueError("the conclusion has no direct proof")


def syllogism(nouns: tuple[str, ...], forms: tuple[str, ...], puzzle: int) -> Syllogism:
    """Three statements that chain four classes, a conclusion that follows, and three that do not.

    The first follows even if a class is empty, and the others fail even if none is, so the key
    holds under either convention. The number `puzzle` turns the statements and picks the options.
    """
    rng = Random(puzzle)
    premises = [
        _make_claim(form, *rng.sample(pair, 2))
        for form, pair in zip(forms, pairwise(nouns), strict=True)
    ]
    filled = [_Claim(True, noun, noun, True) for noun in nouns]
    valid, invalid = [], []
    for (i, a), (j, b) in permutations(enumerate(nouns), 2):
        for claim in (_make_claim(form, a, b) for form in _FORMS if abs(i - j) > 1):
            if _example_satisfying([claim.denied(), *premises], nouns) is None:
                valid.append(claim)
            elif world := _example_satisfying([claim.denied(), *premises, *filled], nouns):
                invalid.append((claim, world))
    if not valid:
        raise ValueError("nothing follows from the statements")
    right, wrong = rng.choice(valid), list[tuple[_Claim, list[tuple[str, ...]]]]()
    for claim, world in rng.sample(invalid, len(invalid)):
        if all({claim.a, claim.b} != {w.a, w.b} or claim[::3] != w[::3] for w, _ in wrong):
            wrong.append((claim, world))
    return Syllogism(
        tuple(claim.words() for claim in premises),
        right.words(),
        _proof(premises, right),
        tuple(claim.words() for claim, _ in wrong[:3]),
        tuple(", ".join(f"({' + '.join(thing)})" for thing in world) for _, world in wrong[:3]),
    )
