"""Reading the options chosen: by letter, by position, by text, or by letter and text."""

import re
from collections.abc import Sequence
from functools import lru_cache

from graders.answers.readings import Options, Readings, Style, Unreadable
from graders.answers.wording import options_worded
from graders.keys import LETTERS

_LONGEST = 5000
_MOST_PIECES = 40

_WORD = r"\b(?:options?|opt|choices?|answers?|ans)(?:\b|(?=\d))[.:\s-]*"
_NOISE = re.compile(rf"{_WORD}|(?<=\d)\.0+\b|\band\b|[\s,;&|+()\[\]{{}}'\"]|\.(?!\d)", re.I)
_LABELLED = re.compile(
    rf"(?:{_WORD})?(?:[(\[]([a-f1-6])[)\]]|([a-f1-6])(?:\)|[.:]\s|\s[-–]\s))\s*(\S.*)",
    re.I | re.S,
)
_SEPARATOR = re.compile(r"(\s*[;|\n]\s*|,\s+|(?<!\d),|,(?!\d)|\s(?:&|and)\s)")
_LONE_LETTER = re.compile(r"(?<![a-z\\])[a-f]{1,6}(?![a-z])", re.I)
_SECOND_THOUGHT = re.compile(r"(?i)^or\b|\b[a-f]\)|^\W*[a-f]\W*$")


@lru_cache(maxsize=4096)
def _read_labels(text: str) -> tuple[Options, bool] | None:
    """Return the options given by letter or position alone, and whether digits ran together."""
    words = _NOISE.sub(" ", text).upper().split()
    marks = "".join(words)
    if not marks or len(marks) > len(LETTERS) or len(set(marks)) < len(marks):
        return None
    if all(mark in LETTERS for mark in marks):
        return Options("".join(sorted(marks)), "letter"), False
    # A sign belongs to a number, not to a position.
    if marks.isdecimal() and text[0] != "+" and all(1 <= int(m) <= len(LETTERS) for m in marks):
        letters = "".join(sorted({LETTERS[int(mark) - 1] for mark in marks}))
        return Options(letters, "position"), len(words) < len(marks)
    return None


def letters_named(text: str) -> str:
    """Return the letters of the options that `text` gives by letter or position, or ""."""
    plain = len(text) < 20 and not ("." in text[:-1] and text[-1] != "0")
    named = _read_labels(text) if plain else None
    return named[0].letters if named else ""


def _match_one_option(text: str, options: Sequence[str]) -> set[str]:
    """Return the letters of the options whose text this is, with or without a label first."""
    if worded := options_worded(text, options):
        return {LETTERS[at] for at in worded}
    found = _LABELLED.fullmatch(text)
    if not found:
        return set()
    label = (found[1] or found[2]).upper()
    letter = LETTERS[int(label) - 1] if label.isdigit() else label
    if not any(options):  # an imported key has no text to compare
        return set() if _SECOND_THOUGHT.search(found[3]) else {letter}
    return {letter} & {LETTERS[at] for at in options_worded(found[3], options)}


def _match_several_options(text: str, options: Sequence[str]) -> set[str]:
    """Return the letters for each way to cut `text` into options, which may hold commas."""
    text = re.sub(r"\s{2,}", lambda gap: "\n" if "\n" in gap[0] else " ", text)
    pieces = _SEPARATOR.split(text.rstrip("; "))  # Microsoft Forms ends a list with a semicolon
    if len(pieces) > 2 * _MOST_PIECES:
        return set()
    longest = 2 * max(map(len, options), default=0) + 20 if any(options) else len(text)
    chosen: dict[int, set[frozenset[str]]] = {0: {frozenset()}}
    for start in range(0, len(pieces), 2):
        for end in range(start + 2, len(pieces) + 2, 2) if start in chosen else ():
            span = "".join(pieces[start : end - 1])
            if len(span) > longest:
                break
            for letter in _match_one_option(span, options):
                ways = {so_far | {letter} for so_far in chosen[start] if letter not in so_far}
                chosen.setdefault(end, set()).update(ways)
    return {"".join(sorted(way)) for way in chosen.get(len(pieces) + 1, ())}


def read_options(text: str, options: Sequence[str], count: int, *, several: bool) -> Readings:
    """Return every reading of `text` as a choice among the options.

    `count` is the number of bubbles, and `several` says that the question is an MSQ.
    """
    if len(text) > _LONGEST:
        return (Unreadable("This is too long to be one of the options."),)
    options, offered = options[: len(LETTERS)], LETTERS[:count]
    named, run_together = (_read_labels(text) if len(text) < 100 else None) or (None, False)
    beyond = named is not None and named.letters[-1] not in offered
    if beyond or (run_together and any(options) and not several):
        named = None  # beside options that are numbers, 12 is no double mark
    style: Style = "text"
    if named is None:
        found = _match_one_option(text, options) or _match_several_options(text, options)
        if _LABELLED.fullmatch(text) and not options_worded(text, options):
            style = ""
    elif not any(options) or (
        named.style == "letter" and not _LONE_LETTER.search("\n".join(options))
    ):
        return (named,)
    else:
        single = len(named.letters) == 1
        found = {LETTERS[at] for at in options_worded(text, options, unit_needed=single)}
        if not single and not found:
            found = _match_several_options(text, options)
        elif not found and named.style == "position":
            found, style = {LETTERS[at] for at in options_worded(text, options)}, "value"
        if single and not text.replace(".", "").isalnum():
            found = set()  # (2) and Option 2 are labels, whatever the options say
    worded = tuple(Options(letters, style) for letters in sorted(found) if letters[-1] in offered)
    if readings := (*([named] if named else []), *worded):
        return readings
    if beyond:
        return (Unreadable(f"The options are A to {offered[-1]}, or 1 to {count}."),)
    return (Unreadable("This is neither the letter nor the text of an option."),)
