"""Suggesting marks for a written answer from the key terms of its marking points."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from graders.keys import Point, PointsKey
from graders.marking.mark import Mark, Outcome, short
from graders.marking.vocabulary import stands_for, stem

_LONGEST = 20_000  # characters that are read; the examiner sees the rest
_ARROW = re.compile(r"<?[-=]{1,3}>")
# A sign of comparison is a word, since Bi > 0.1 says the opposite of Bi < 0.1. So is a plus, which
# keeps a + b apart from a − b. A minus cannot be one, because it is typed like a hyphen.
_SIGNS = str.maketrans(
    dict.fromkeys("<≤⩽≪", " < ") | dict.fromkeys(">≥⩾≫", " > ") | {"+": " + ", "−": " "}
)
# A decimal point stays in its number.
_SPLIT = re.compile(r"(?:[\s!-*,\-/:;=?@\[-`{-~\u2010-\u2027।]|(?<!\d)\.|\.(?!\d))+")
# A prefix that is set apart still makes another term: non-ferrous is not ferrous.
_PREFIXES = frozenset(["non", "un", "anti", "semi", "hypo", "hyper", "pro", "pseudo"])


def _split_words(text: str) -> list[str]:
    """Return a text's words in lower case, with <, > and + as words of their own."""
    plain = unicodedata.normalize("NFKC", text[:_LONGEST]).casefold()
    signed = re.sub(r"([<>])\1+", r"\1", _ARROW.sub(" ", plain)).translate(_SIGNS)
    return [word for word in _SPLIT.split(signed) if word]


@lru_cache(maxsize=4096)
def _term_words(spelling: str) -> tuple[str, ...]:
    """Return the words of one spelling of a key term."""
    return tuple(_split_words(spelling))


def _contains_term(words: list[str], spelling: str) -> bool:
    """Return whether the answer's words include this spelling of a key term."""
    term = _term_words(spelling)
    if not term:
        return False
    for at, word in enumerate(words):
        if at and words[at - 1] in _PREFIXES:
            continue
        run = words[at : at + len(term)]
        if len(run) == len(term) and all(map(stands_for, run, term)):
            return True
        # Words are joined or parted at will: fly wheel, selflocking.
        if stem("".join(term)) in (stem(word), stem("".join(words[at : at + 2]))):
            return True
    return False


def _makes_point(words: list[str], point: Point) -> bool:
    """Return whether the answer's words include every key term of a marking point."""
    return bool(point.terms) and all(
        any(_contains_term(words, spelling) for spelling in spellings) for spellings in point.terms
    )


def suggest(key: PointsKey, text: str, most: Fraction) -> Mark:
    """Return provisional marks, up to `most`, for the marking points that a text makes."""
    words, marks, found = _split_words(text), Fraction(0), []
    for group in key.groups:
        made = (
            [] if group.sketch else [point for point in group.points if _makes_point(words, point)]
        )
        marks += group.each * len(made[: group.take])
        found += [point.text.rstrip(".") for point in made[: group.take]]
    marks = min(marks, most)
    note = f"Suggested {short(marks)} of {short(most)} from key terms. "
    note += f"Points found: {'; '.join(found)}." if found else "No point was found."
    if any(group.sketch for group in key.groups):
        note += " The sketch is not marked."
    return Mark(marks, Outcome.SUGGESTED, note)
