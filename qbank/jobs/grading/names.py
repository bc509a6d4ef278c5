"""Telling a second spelling of one name from the name of another person."""

import re
from difflib import SequenceMatcher

from graders.tables.headings import plain, squashed

_TITLES = frozenset(("mr", "mrs", "ms", "miss", "shri", "sri", "smt", "km", "er"))
_LEAST_LIKENESS = 0.8


def _words(name: str) -> list[str]:
    words = map(squashed, re.split(r"[\s.,_-]+", plain(name[:200])))
    return [word for word in words if word and word not in _TITLES]


def _is_respelling(word: str, other: str) -> bool:
    if not (word.isalpha() and other.isalpha()) and any(map(str.isdigit, word + other)):
        return word == other
    return word[0] == other[0] and (
        min(len(word), len(other)) == 1  # an initial
        or sorted(word) == sorted(other)
        or SequenceMatcher(None, word, other).ratio() >= _LEAST_LIKENESS
    )


def names_differ(name: str, other: str) -> bool:
    """Return whether two names are clearly those of two people.

    An empty name, initials, a word left out, another order and a slip in spelling do not differ.
    """
    if not name or not other or name == other:
        return False
    fewer, more = sorted((_words(name), _words(other)), key=len)
    if "".join(fewer) == "".join(more):
        return False
    for word in sorted(fewer, key=lambda word: (word not in more, -len(word))):
        matches = [word] if word in more else [w for w in more if _is_respelling(word, w)]
        if not matches:
            return True
        more.remove(max(matches, key=len))
    return False
