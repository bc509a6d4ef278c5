"""Markdown before it is parsed: keeping formulas whole, and finding what a parser would drop."""

import re
from collections.abc import Iterator
from itertools import groupby

_WITHIN = r"(?:\\.|[^\\$\n]|\n(?![ \t]*[\n|]))+"  # a formula stays in its paragraph or table row
_SPAN = re.compile(rf"\\.|`[^`\n]*`|\$\$({_WITHIN})\$\$([.,;](?=\s|$))?|\$({_WITHIN})\$", re.DOTALL)
_BAR = re.compile(r"\\.|\|")
_RULE = re.compile(r"\s*\|?(\s*:?-+:?\s*\|)+(\s*:?-+:?\s*)?\s*")
_HEADING = re.compile(r"^#{2,6} \S", re.MULTILINE)

HIDDEN_BAR = "\ue000"
"""Stands for | inside a formula, where a table would take it for the end of a cell."""


def protect_formulas(markdown: str) -> str:
    """Put each formula on one line, so that a "- b" in it starts no list, and hide its bars.

    A stop after a displayed formula moves into it, or it would stand alone on the next line.
    """

    def whole(found: re.Match[str]) -> str:
        if not (source := found[1] or found[3]):
            return found[0]
        fence = "$$" if found[1] else "$"
        source = source.replace("\n", " ").replace("|", HIDDEN_BAR)
        return fence + source + (found[2] or "") + fence

    return _SPAN.sub(whole, markdown) if "$" in markdown else markdown


def _cells(line: str) -> int:
    inner = _BAR.sub(lambda found: found[0] if found[0] == "|" else "x", line.strip())
    return inner.removeprefix("|").removesuffix("|").count("|") + 1


def block_faults(markdown: str) -> Iterator[str]:
    """Find rows that Markdown would cut short, and lines that it would take for one more row."""
    if _HEADING.search(markdown):
        yield "there are no ## headings; use **bold** words"
    for _, run in groupby(protect_formulas(markdown).splitlines(), lambda line: bool(line.strip())):
        lines = list(run)
        rule = next((n for n, line in enumerate(lines) if "|" in line and _RULE.fullmatch(line)), 0)
        if not rule:
            if sum(line.lstrip().startswith("|") for line in lines) > 1:
                yield "a table needs a line such as |---|---| under its headings"
            elif any(re.search(r"\|\s*:?---+:?\s*\|", line) for line in lines):
                yield "each row of a table needs its own line; in YAML, start the text with |"
            continue
        columns = _cells(lines[rule - 1])
        for line in lines[rule:]:
            if "|" not in line:
                yield "leave an empty line after a table"
            elif (count := _cells(line)) != columns:
                row = line.strip().replace(HIDDEN_BAR, "|")[:60]
                yield f"a table has {columns} headings but {count} cells in the row {row}"
