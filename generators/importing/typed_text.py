"""Text as a teacher types it, as Markdown that prints the same characters."""

import re

# As in Pandoc, a formula's dollars touch it and no digit follows: "$5 or $6" is money.
_KEPT = re.compile(
    r"(\$\$[^$]+\$\$|(?<!\\)\$[^$\s](?:[^$]*[^$\s\\])?\$(?!\d)|(?<!\S)_{3,}(?![^\s.,?]))"
)
_MARKUP = re.compile(r"\\\$|[\\*`$]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")
_LIST = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+](?: |$)))")
_FORMULA_OR_ESCAPE = re.compile(r"\\([\\*`$_&.)+-])|(\$\$[^$]+\$\$|\$[^$]+\$)|\*+")


def _escape(found: re.Match[str]) -> str:
    return "\\" + found[0].replace("\\$", "$")


def escape_markup(text: str) -> str:
    """Return part of a line as Markdown. $LaTeX$ stays a formula, and nothing else is markup."""
    pieces = _KEPT.split(text)
    pieces[::2] = [_MARKUP.sub(_escape, piece) for piece in pieces[::2]]
    return "".join(pieces)


def escape_list_marker(markdown: str) -> str:
    """Return a line of Markdown that keeps its own "1." or "-", and does not start a list."""
    return _LIST.sub(r"\1\\", markdown)


def from_typed(text: str) -> str:
    """Return typed text as Markdown, with a paragraph for each line.

    >>> print(from_typed("2*3*4 is $x_1$"))
    2\\*3\\*4 is $x_1$
    """
    lines = filter(None, map(str.strip, text.splitlines()))
    return "\n\n".join(escape_list_marker(escape_markup(line)) for line in lines)


def to_typed(markdown: str) -> str:
    """Return Markdown as it would be typed: without its escapes and its emphasis."""
    return _FORMULA_OR_ESCAPE.sub(lambda found: found[1] or found[2] or "", markdown)
