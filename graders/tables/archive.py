"""Zip archives and XML that other people made, opened within limits. No link is ever followed."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import IO, Literal, TypeAlias
from urllib.parse import unquote

from lxml import etree

from graders.errors import Invalid
from graders.tables import limits

Element: TypeAlias = etree._Element

RELATIONSHIP = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"


def check_archive(archive: zipfile.ZipFile, file: str, size: int, most_unpacked: int) -> None:
    """Refuse an archive of `size` bytes that would fill the memory when unpacked."""
    parts = archive.infolist()
    limits.check_limit(file, len(parts), limits.ARCHIVE_PARTS, "files in an archive")
    unpacked = sum(part.file_size for part in parts)
    limits.check_limit(file, unpacked, most_unpacked, "bytes when unpacked")
    if unpacked > 100_000_000:
        limits.check_limit(file, unpacked // size, 200, "times its own size when unpacked")


def stream_xml(source: IO[bytes], file: str, *tags: str) -> Iterator[Element]:
    """Yield each element with one of `tags` once it is complete. With no tags, yield the root."""
    events: tuple[Literal["end"], ...] = ("end",) if tags else ()
    parser = etree.XMLPullParser(
        events,
        tag=tags or None,
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        seen = b""
        while block := source.read(1 << 16):
            # Without its zero bytes, UTF-16 can be searched like any other encoding.
            seen = seen[-8:] + block.replace(b"\0", b"")
            if b"<!ENTITY" in seen:
                raise Invalid(
                    f"{file} declares XML entities, which are not read. Export it again from the "
                    "program that made it."
                )
            parser.feed(block)
            yield from (element for _, element in parser.read_events())
        root = parser.close()
    except etree.XMLSyntaxError as error:
        if "depth" in str(error).lower():
            cause = f"is past the limit of {limits.XML_DEPTH} levels of nesting"
        elif re.search("huge|too (?:big|long)|limit", str(error), re.IGNORECASE):
            cause = "is past the limit of 10 MB for one text or picture in XML"
        else:
            cause = f"is damaged: its XML breaks off or is malformed at line {error.lineno}"
        raise Invalid(f"{file} {cause}. Save or export it again.") from error
    yield from (element for _, element in parser.read_events()) if tags else [root]


def read_part(archive: zipfile.ZipFile, name: str, file: str) -> Element:
    """Return the root of an XML file in the archive, or an empty element if there is none."""
    if not has_part(archive, name):
        return etree.Element("missing")
    with archive.open(name) as part:
        return next(stream_xml(part, file))


def has_part(archive: zipfile.ZipFile, name: str) -> bool:
    return name in archive.NameToInfo


def related_parts(archive: zipfile.ZipFile, name: str, file: str) -> dict[str, tuple[str, str]]:
    """Return the kind and the name of each part that part `name` refers to, by the reference's id.

    References to anything outside the archive are left out.
    """
    folder, base = posixpath.split(name)
    related = {}
    for link in read_part(archive, posixpath.join(folder, "_rels", f"{base}.rels"), file):
        target = posixpath.normpath(posixpath.join("/", folder, unquote(link.get("Target", ""))))
        if link.get("TargetMode") != "External" and has_part(archive, target.lstrip("/")):
            kind = link.get("Type", "").rpartition("/")[2]
            related[link.get("Id", "")] = kind, target.lstrip("/")
    return related


def local_name(element: Element) -> str:
    """Return an element's tag without its namespace."""
    return str(element.tag).rpartition("}")[2]


def attribute(element: Element | None, name: str, default: str = "") -> str:
    """Return the attribute called `name` in any namespace, or `default`."""
    for key, value in () if element is None else element.items():
        if key.rpartition("}")[2] == name:
            return value
    return default
