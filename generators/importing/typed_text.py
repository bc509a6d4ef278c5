"""Text typed into a spreadsheet, as Markdown that prints the same characters."""

import re

# As in Pandoc, a formula's dollars touch it and no digit follows: "$5 or $6" is money.
_KEPT = re.compile(
    r"(\$\$[^$]+\$\$|(?<!\\)\$[^$\s](?:[^$]*[^$\s\\])?\$(?!\d)|(?<!\S)_{3,}(?![^\s.,?]))"
)
_MARKUP = re.compile(r"\\\$|[\\*`$]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")
_LIST = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+](?: |$)))")


def _escaped(found: re.Match[str]) -> str:
    return "\\" + found[0].replace("\\$", "$")


def from_typed(text: str) -> str:
    """Each line is a paragraph, $LaTeX$ is a formula, and nothing else is markup.

    >>> print(from_typed("2*3*4 is $x_1$"))
    2\\*3\\*4 is $x_1$
    """
    paragraphs = []
    for line in filter(None, map(str.strip, text.splitlines())):
        pieces = _KEPT.split(line)
        pieces[::2] = [_MARKUP.sub(_escaped, piece) for piece in pieces[::2]]
        paragraphs.append(_LIST.sub(r"\1\\", "".join(pieces)))
    return "\n\n".join(paragraphs)
