"""Headings that take two rows, such as "Part A" over Q1 and Q2, or Q1 over "Answer" and "Marks"."""

import re

from graders.tables.headings import plain, read_heading

_UNDER_A_QUESTION = re.compile(r"marks?|options?|ans(?:wer)?|response|key")


def join_heading_rows(upper: list[str], lower: list[str]) -> list[str] | None:
    """Return the one row of headings that two rows make together, or None if they do not.

    A heading such as Roll must stand in the upper row with nothing else below it, and everything
    in the lower row must read as a heading. A candidate's row never does both.
    """
    own = [n for n, text in enumerate(lower) if text and text != upper[n]]
    carried = [text for n, text in enumerate(upper) if text and n not in own]
    if len(own) < 2 or not any(read_heading(text).role for text in carried):
        return None
    joined = list(upper)
    spans = not all(upper[n] for n in own)
    letters = "".join(lower[n].strip("()") for n in own).upper()
    is_run_of_letters = len(letters) == len(own) and "ABCDEFGH".startswith(letters)
    for n in own:
        above = next((text for text in upper[n::-1] if text), "")
        over, under = read_heading(above), read_heading(lower[n])
        if over.label and over.style != "title":
            if not _UNDER_A_QUESTION.fullmatch(word := plain(lower[n]).rstrip(".")):
                return None
            joined[n] = f"{above} {'answer' if word == 'ans' else word}"
        elif under.label and under.holds == "answers" and (under.style or spans):
            is_marks = over.role == "marks"
            joined[n] = f"Q{under.label} marks" if is_marks else lower[n]
        elif under.role or (spans and (is_run_of_letters or _is_lettered(lower[n]))):
            joined[n] = lower[n]
        else:
            return None
    return joined


def _is_lettered(text: str) -> bool:
    return bool(re.fullmatch(r"(?:set|series|option|choice)[ -]?\w", plain(text)))
