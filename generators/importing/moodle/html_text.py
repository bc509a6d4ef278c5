"""The HTML of a question in Moodle, as lines."""

import base64
import binascii
import re
from collections.abc import Mapping
from dataclasses import replace
from urllib.parse import unquote

import lxml.html
from lxml import etree

from generators.importing.lines import PLAIN, Grid, Line, LineBuilder, Look, Picture, typed_lines
from graders.tables.archive import Element

_BLOCKS = frozenset("p div li ul ol br hr pre blockquote h1 h2 h3 h4 h5 h6 dt dd tr".split())  # noqa: SIM905
_LOOKS = {
    **dict.fromkeys(("b", "strong"), "bold"),
    **dict.fromkeys(("i", "em"), "italic"),
    "u": "underlined",
}
_UNREAD = {
    **dict.fromkeys(("audio", "video", "iframe", "object", "embed"), "a sound or a video"),
    "math": "an equation in MathML",
    "svg": "a drawing",
    **dict.fromkeys(("s", "del", "strike"), "struck-out text"),
}


def read_formatted(text: str, text_format: str, files: Mapping[str, bytes]) -> list[Line]:
    """Return a text in one of Moodle's formats as lines. `files` holds its pictures by name."""
    if text_format == "markdown":
        from markdown_it import MarkdownIt

        # Markdown would take the backslashes off \( and \), and those inside them.
        text = re.sub(
            r"\\\(.+?\\\)|\$\$.+?\$\$", lambda x: re.sub(r"[\\*_]", r"\\\g<0>", x[0]), text
        )
        text = MarkdownIt().enable("table").render(text)
    elif text_format.startswith("plain") or not re.search(r"</?[a-zA-Z][^<>]*>|&#?\w+;", text):
        return typed_lines(text if text_format != "html" else " ".join(text.split()))
    elif text_format != "html":
        text = text.replace("\n", "<br>")
    builder = LineBuilder()
    try:
        parser = lxml.html.HTMLParser(no_network=True, remove_comments=True, remove_pis=True)
        root = lxml.html.document_fromstring(f"<html><body>{text}</body></html>", parser)
    except (etree.LxmlError, ValueError):
        return typed_lines(text)
    _read_children(root, PLAIN, files, builder)
    if any(error.level_name == "FATAL" for error in parser.error_log):
        builder.add_loss("its HTML is nested too deeply or is too long to be read whole")
    builder.end_line()
    return builder.lines


def _read_children(
    element: Element, look: Look, files: Mapping[str, bytes], builder: LineBuilder
) -> None:
    builder.add_text(re.sub(r"[ \t\r\n]+", " ", element.text or ""), look)
    for child in element:
        _read_element(child, look, files, builder)
        builder.add_text(re.sub(r"[ \t\r\n]+", " ", child.tail or ""), look)


def _read_element(
    element: Element, look: Look, files: Mapping[str, bytes], builder: LineBuilder
) -> None:
    tag = str(element.tag)
    if tag in _BLOCKS or tag == "table":
        builder.end_line()
    if tag in _UNREAD:
        builder.add_loss(f"{_UNREAD[tag]} was not read", "[equation]" * (tag == "math"))
    elif tag == "img":
        _read_picture(element, files, builder)
    elif tag == "table":
        for caption in element.iterfind("caption"):
            _read_children(caption, look, files, builder)
            builder.end_line()
        rows = element.xpath("tr | */tr")
        builder.add_object(Grid([_read_row(row, files) for row in rows]))
    elif tag not in ("script", "style", "head"):
        if tag == "li":
            builder.add_text(_list_label(element))
        if tag == "a" and element.get("href"):
            builder.add_loss("a link was kept only as its text")
        if tag in ("sup", "sub"):
            look = replace(look, script="raised" if tag == "sup" else "lowered")
        elif tag in _LOOKS:
            look = replace(look, **{_LOOKS[tag]: True})  # type: ignore[arg-type]
        _read_children(element, look, files, builder)
    if tag in _BLOCKS or tag == "table":
        builder.end_line()


def _read_row(row: Element, files: Mapping[str, bytes]) -> list[list[Line]]:
    cells: list[list[Line]] = []
    for cell in row.iterchildren("td", "th"):
        _read_children(cell, PLAIN, files, builder := LineBuilder())
        builder.end_line()
        span = cell.get("colspan", "1")
        cells += [builder.lines, *([] for _ in range(1, int(span[:2]) if span.isdecimal() else 1))]
    return cells


def _list_label(item: Element) -> str:
    parent = item.getparent()
    if parent is None or parent.tag != "ol":
        return "• "
    start = parent.get("start", "1")
    count = parent.index(item) + (int(start[:6]) if start.isdecimal() else 1)
    first = parent.get("type", "1")
    if first in ("i", "I") and 0 < count < 9:
        numeral = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii")[count - 1]
        return f"{numeral.upper() if first == 'I' else numeral}. "
    return f"{chr(ord(first) + count - 1) if first in ('a', 'A') and count < 27 else count}. "


def decode_base64(text: str) -> bytes:
    """Return the bytes that base64 text stands for, or none if it is damaged."""
    try:
        return base64.b64decode(text)
    except (binascii.Error, ValueError):
        return b""


def _read_picture(image: Element, files: Mapping[str, bytes], builder: LineBuilder) -> None:
    source = image.get("src", "")
    content = b""
    if source.startswith("@@PLUGINFILE@@"):
        content = files.get(unquote(source.removeprefix("@@PLUGINFILE@@").partition("?")[0]), b"")
    elif source.startswith("data:"):
        content = decode_base64(source.partition(";base64,")[2])
    if content:
        pixels = image.get("width", "")
        builder.add_object(
            Picture(content, int(pixels[:5]) * 25.4 / 96 if pixels.isdecimal() else 0)
        )
    else:
        builder.add_loss("a picture is not inside the file, and links are not followed")
