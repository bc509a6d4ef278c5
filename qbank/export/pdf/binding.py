"""Joining the PDFs that `to_pdf` made into one, holding only one of them at a time.

PDF libraries keep the whole result in memory, and stamp it with the time and a random number.
This reads only what WeasyPrint writes: one cross-reference stream, and one level of pages.
"""

import re
import zlib
from array import array
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import BinaryIO

_CATALOGUE, _PAGES = 1, 2
_STREAM = b"\nstream\n"
# A string is matched too, so that what looks like a reference inside one is left alone.
_REFERENCE = re.compile(rb"\((?:\\.|[^\\()])*\)|(\d+) 0 R\b", re.DOTALL)


def _field(pattern: bytes, source: bytes) -> bytes:
    found = re.search(pattern, source)
    if not found:
        raise ValueError(f"WeasyPrint wrote a PDF without {pattern!r}")
    return found[1]


def _content(stream: bytes) -> bytes:
    return zlib.decompressobj().decompress(stream.partition(_STREAM)[2])


def _unpacked(stream: bytes) -> Iterator[tuple[int, bytes]]:
    content, first = _content(stream), int(_field(rb"/First (\d+)", stream))
    index = [int(number) for number in content[:first].split()]
    spans = pairwise([*index[1::2], len(content) - first])
    for number, (start, end) in zip(index[::2], spans, strict=True):
        yield number, content[first + start : first + end]


def _objects(pdf: bytes) -> tuple[dict[int, bytes], int]:
    """Every object by its number, and the number of the catalogue."""
    table_at = int(pdf.rpartition(b"startxref")[2].split()[0])
    table = pdf[table_at:]
    kind, place, rest = map(int, _field(rb"/W \[([\d ]+)\]", table).split())
    rows, width = _content(table), kind + place + rest
    starts = sorted(
        int.from_bytes(rows[at + kind : at + kind + place])
        for at in range(0, len(rows), width)
        if int.from_bytes(rows[at : at + kind]) == 1
    )
    objects: dict[int, bytes] = {}
    for start, end in pairwise(starts):  # the last is the table itself
        number, _, body = pdf[start:end].rpartition(b"\nendobj")[0].partition(b" 0 obj\n")
        if b"/ObjStm" in body.partition(_STREAM)[0]:
            objects.update(_unpacked(body))
        else:
            objects[int(number)] = body
    return objects, int(_field(rb"/Root (\d+) 0 R", table))


class _Source:
    """One PDF, whose objects are copied into a book as they are first referred to."""

    def __init__(self, pdf: bytes, book: "_Book") -> None:
        self.book = book
        self.objects, catalogue = _objects(pdf)
        tree = int(_field(rb"/Pages (\d+) 0 R", self.objects[catalogue]))
        self.pages = [int(n) for n in _field(rb"/Kids \[(.*?)\]", self.objects[tree]).split()[::3]]
        self.numbers = {tree: _PAGES}

    def copy(self, bodies: dict[int, bytes]) -> None:
        """Puts each body under its number in the book, and after them all that they refer to."""
        waiting = list(bodies.items())

        def renumbered(found: re.Match[bytes]) -> bytes:
            if not found[1]:
                return found[0]
            if (old := int(found[1])) not in self.numbers:
                self.numbers[old] = self.book.reserve()
                waiting.append((self.numbers[old], self.objects[old]))
            return b"%d 0 R" % self.numbers[old]

        for number, body in waiting:
            head, mark, stream = body.partition(_STREAM)
            self.book.put(number, _REFERENCE.sub(renumbered, head) + mark + stream)

    def size(self, page: int) -> bytes:
        return _field(rb"/MediaBox (\[.*?\])", self.objects[page])

    def layer(self, page: int) -> int:
        """Copies a page as something that other pages can draw, and returns its number."""
        content = self.objects[int(_field(rb"/Contents (\d+) 0 R", self.objects[page]))]
        resources = _field(rb"(/Resources \d+ 0 R)", self.objects[page])
        head = b"<</Type /XObject/Subtype /Form/BBox %b%b" % (self.size(page), resources)
        self.copy({(number := self.book.reserve()): head + content.removeprefix(b"<<")})
        return number


class _Book:
    def __init__(self, file: BinaryIO) -> None:
        self.file = file
        self.places = array("Q", [0, 0, 0])
        self.pages = array("Q")
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def reserve(self) -> int:
        self.places.append(0)
        return len(self.places) - 1

    def put(self, number: int, body: bytes) -> None:
        self.places[number] = self.file.tell()
        self.file.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))

    def add(self, pdf: bytes, double_sided: bool) -> None:
        source = _Source(pdf, self)
        numbers = {page: self.reserve() for page in source.pages}
        source.numbers |= numbers
        source.copy({number: source.objects[page] for page, number in numbers.items()})
        self.pages.extend(numbers.values())
        if double_sided and len(numbers) % 2:
            self.add_page(source.size(source.pages[-1]))

    def add_page(self, size: bytes, *layers: int) -> None:
        """A page on which `layers` are drawn. Without any it is blank."""
        content = b"/Resources <<>>"
        if layers:
            calls = b" ".join(b"/L%d Do" % layer for layer in layers)
            stream = b"<</Length %d>>%b%b\nendstream" % (len(calls), _STREAM, calls)
            self.put(number := self.reserve(), stream)
            names = b"".join(b"/L%d %d 0 R" % (layer, layer) for layer in layers)
            content = b"/Contents %d 0 R/Resources <</XObject <<%b>>>>" % (number, names)
        self.pages.append(page := self.reserve())
        self.put(page, b"<</Type /Page/Parent %d 0 R%b/MediaBox %b>>" % (_PAGES, content, size))

    def close(self) -> None:
        kids = b" ".join(b"%d 0 R" % page for page in self.pages)
        self.put(_PAGES, b"<</Type /Pages/Kids [%b]/Count %d>>" % (kids, len(self.pages)))
        self.put(_CATALOGUE, b"<</Type /Catalog/Pages %d 0 R>>" % _PAGES)
        table_at, size = self.file.tell(), len(self.places)
        self.file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.file.writelines(b"%010d 00000 n \n" % place for place in self.places[1:])
        self.file.write(b"trailer\n<</Size %d/Root %d 0 R>>\n" % (size, _CATALOGUE))
        self.file.write(b"startxref\n%d\n%%%%EOF\n" % table_at)


def bind(pdfs: Iterable[bytes], file: BinaryIO, *, double_sided: bool) -> None:
    book = _Book(file)
    for pdf in pdfs:
        book.add(pdf, double_sided)
    book.close()


def bind_on_forms(pdfs: Iterable[bytes], forms: Iterable[bytes | None], file: BinaryIO) -> None:
    """Joins `pdfs`, and lays each page on the next of `forms`: a PDF of one page, or nothing.

    A form is stored once, so that a thousand sheets are quick to write and to print.
    """
    book, remaining = _Book(file), iter(forms)
    layers: dict[bytes, int] = {}
    for pdf in pdfs:
        source = _Source(pdf, book)
        for page in source.pages:
            if (form := next(remaining)) and form not in layers:
                under = _Source(form, book)
                layers[form] = under.layer(under.pages[0])
            shown = (layers[form],) if form else ()
            book.add_page(source.size(page), *shown, source.layer(page))
    book.close()
