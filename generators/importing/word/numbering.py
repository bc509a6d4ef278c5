"""The styles of a Word file, and the numbers and letters that its automatic lists show."""

import re
from collections.abc import Iterator
from functools import cache

from graders.tables.archive import Element, attribute

_LEVELS = 9
_ROMAN = (("c", 100), ("xc", 90), ("l", 50), ("xl", 40), ("x", 10), ("ix", 9), ("v", 5), ("iv", 4))


def value_of(parent: Element | None, path: str, default: str = "") -> str:
    """Return the value of the setting at `path`, such as "numPr/numId", under `parent`."""
    found = None if parent is None else parent.find("{*}" + path.replace("/", "/{*}"))
    return attribute(found, "val", default)


class Styles:
    """A document's named styles."""

    def __init__(self, root: Element) -> None:
        self._by_id = {attribute(style, "styleId"): style for style in root.iterfind("{*}style")}
        self.chain = cache(self._chain)

    def _chain(self, style_id: str) -> list[Element]:
        """Return a style and then each style that it is based on."""
        chain: list[Element] = []
        while (style := self._by_id.get(style_id)) is not None and style not in chain:
            chain.append(style)
            style_id = value_of(style, "basedOn")
        return chain

    def values(self, style_id: str, path: str) -> Iterator[str]:
        """Yield each value that a style and its bases give a setting, the nearest first."""
        return filter(None, (value_of(style, path) for style in self.chain(style_id)))


class Numbering:
    """Counts the paragraphs of automatic lists as Word does. Call `label` on each, in order."""

    def __init__(self, root: Element, styles: Styles) -> None:
        self._styles = styles
        self._lists = {attribute(each, "numId"): each for each in root.iterfind("{*}num")}
        self._definitions = {
            attribute(each, "abstractNumId"): each for each in root.iterfind("{*}abstractNum")
        }
        self._counts: dict[str, list[int | None]] = {}
        self._restarted: set[tuple[str, int]] = set()
        self._levels = cache(self._read_levels)

    def _definition_id(self, list_id: str) -> str:
        own = value_of(self._lists.get(list_id), "abstractNumId")
        if link := value_of(self._definitions.get(own), "numStyleLink"):
            linked = next(self._styles.values(link, "pPr/numPr/numId"), "")
            return value_of(self._lists.get(linked), "abstractNumId")
        return own

    def _read_levels(self, list_id: str) -> tuple[str, dict[int, Element], dict[int, int]]:
        """Return a list's definition id, its levels, and the number that restarts each level."""
        shared = self._definition_id(list_id)
        if shared not in self._definitions:
            return shared, {}, {}
        own = self._lists[list_id]
        defined = (*self._definitions[shared].iter("{*}lvl"), *own.iter("{*}lvl"))
        restarts = {
            int(attribute(override, "ilvl", "0")): int(start)
            for override in own.iterfind("{*}lvlOverride")
            if (start := value_of(override, "startOverride"))
        }
        return shared, {int(attribute(each, "ilvl", "0")): each for each in defined}, restarts

    def label(self, properties: Element | None, style_id: str) -> tuple[str, str]:
        """Return what stands before a paragraph, such as "(b)", and a name for its kind of list."""
        list_id, depth_text = (
            value_of(properties, f"numPr/{name}")
            or next(self._styles.values(style_id, f"pPr/numPr/{name}"), "")
            for name in ("numId", "ilvl")
        )
        shared, levels, restarts = self._levels(list_id)
        tied = (
            n for n, each in levels.items() if style_id and value_of(each, "pStyle") == style_id
        )
        depth = int(depth_text) if depth_text else next(tied, 0)
        if depth not in levels or not 0 <= depth < _LEVELS:
            return "", ""

        def start(level: int) -> int:
            return restarts.get(level, int(value_of(levels.get(level), "start", "1")))

        counts = self._counts.setdefault(shared, [None] * _LEVELS)
        if depth in restarts and (list_id, depth) not in self._restarted:
            self._restarted.add((list_id, depth))
            counts[depth] = None
        last = counts[depth]
        counts[depth:] = [start(depth) if last is None else last + 1] + [None] * (8 - depth)
        pattern = value_of(levels[depth], "lvlText")
        if value_of(levels[depth], "numFmt") == "bullet":
            return "•" * bool(pattern.strip(" \uf020")), "bullet"

        def fill(found: re.Match[str]) -> str:
            level = int(found[1]) - 1
            count = counts[level]
            form = value_of(levels.get(level), "numFmt")
            return _format_count(start(level) if count is None else count, form)

        return re.sub(r"%([1-9])", fill, pattern), f"{depth} {pattern}"


def _format_count(count: int, form: str) -> str:
    if form == "none":
        return ""
    if form.endswith("Letter") and 0 < count < 1000:
        text = chr(ord("a") + (count - 1) % 26) * ((count - 1) // 26 + 1)
    elif form.endswith("Roman") and 0 < count < 400:
        text = ""
        for numeral, worth in (*_ROMAN, ("i", 1)):
            text, count = text + numeral * (count // worth), count % worth
    elif form in ("hindiVowels", "hindiConsonants") and 0 < count < 7:
        text = "कखगघङच"[count - 1]
    else:
        text = str(count)
    return text.upper() if form.startswith("upper") else text
