"""Markdown as HTML that comes through Moodle's text filters unchanged."""

import re

from generators.typeset import to_html

# What Moodle's emoticon filter, which is on by default, turns into pictures.
_EMOTICONS = """:-) :) :-D ;-) ;) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o P-| 8-[
    (grr) xx-P |-. }-] (h) (heart) (y) (n) (martin)""".split()  # noqa: SIM905
_EMOTICON = re.compile("|".join(map(re.escape, (*_EMOTICONS, "( )"))))
_FORMULA = re.compile(r"(\\\(.*?\\\)|\\\[.*?\\\])", re.DOTALL)
_INSIDE_TEXT = re.compile(r"\\(text\w*|mbox)\{[^{}]*$")


def _break_in_formula(found: re.Match[str]) -> str:
    in_words = _INSIDE_TEXT.search(found.string, 0, found.end())
    return found[0][:-1] + ("\u2060" if in_words else "{}") + found[0][-1]


def _break_in_text(found: re.Match[str]) -> str:
    return f"{found[0][:-1]}<span>{found[0][-1]}</span>"


def hide_emoticons(html: str) -> str:
    """Return HTML that looks the same, but in which Moodle finds no emoticon such as (h) or (n)."""
    return "".join(
        _EMOTICON.sub(_break_in_formula if n % 2 else _break_in_text, piece)
        for n, piece in enumerate(_FORMULA.split(html))
    )


def moodle_html(markdown: str, inline: bool = False) -> str:
    """Return Markdown as HTML, with formulas left as TeX for Moodle's MathJax filter."""
    return hide_emoticons(to_html(markdown, "tex", inline=inline))
