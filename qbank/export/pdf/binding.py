"""Joining PDFs into one with PDFium, in flat memory. This runs only in a worker."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from io import BytesIO
from pathlib import Path

from pypdfium2 import PdfDocument, PdfXObject, raw

# PDFium holds all new pages in memory, so they are added to the file in lots of this many bytes.
_BYTES_PER_LOT = 8_000_000
# PDFium's own empty document carries the time, which would make every print a different file.
_BLANK_PDF = (
    b"%PDF-1.7\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
    b"2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
    b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 1 1]>>endobj\n"
    b"trailer<</Size 4/Root 1 0 R>>\n%%EOF\n"
)


class _Addition(BytesIO):
    """Keeps only what PDFium writes after its copy of the `skip` bytes that a file already has."""

    def __init__(self, skip: int) -> None:
        super().__init__()
        self.skip = skip

    def write(self, data: bytes, /) -> int:  # type: ignore[override]
        skipped = min(self.skip, len(data))
        self.skip -= skipped
        return skipped + super().write(memoryview(data)[skipped:])


def _replace_random_id(pdf: bytes) -> bytes:
    """Return `pdf` with a digest of its content in place of the random ID in its trailer."""
    content, mark, rest = pdf.rpartition(b"/ID[")
    random_id, end, trailer = rest.partition(b"]")
    digest = b"<%b>" % hashlib.sha256(content).hexdigest()[:32].encode()
    return content + mark + (2 * digest).ljust(len(random_id)) + end + trailer if mark else pdf


@contextmanager
def _adding_to(path: Path) -> Iterator[PdfDocument]:
    """Open the PDF at `path`, which may be an empty file, and save the pages that are added."""
    size = path.stat().st_size
    with closing(PdfDocument(path if size else _BLANK_PDF)) as book:
        if not size:
            book.del_page(0)
        yield book
        book.save(addition := _Addition(size), flags=raw.FPDF_INCREMENTAL if size else 0)
    with path.open("ab") as file:
        file.write(_replace_random_id(addition.getvalue()))


def _split_into_lots(parts: Sequence[Path]) -> Iterator[Sequence[Path]]:
    start = size = 0
    for end, part in enumerate(parts, 1):
        size += part.stat().st_size
        if size >= _BYTES_PER_LOT or end == len(parts):
            yield parts[start:end]
            start, size = end, 0


def join(parts: Sequence[Path], path: Path, double_sided: bool) -> None:
    """Write the PDFs as one. With `double_sided`, a blank page follows each of odd length."""
    path.write_bytes(b"")
    for lot in _split_into_lots(parts):
        with _adding_to(path) as book:
            for part in lot:
                with closing(PdfDocument(part)) as source:
                    book.import_pages(source)
                    if double_sided and len(source) % 2:
                        book.new_page(*source.get_page_size(len(source) - 1)).close()


def join_on_forms(parts: Sequence[Path], path: Path, forms: Sequence[Path | None]) -> None:
    """Write the PDFs as one, and lay page n over `forms[n]`, which is a PDF of one page or None.

    Pages share one stored copy of a form, so that a thousand sheets are quick to write and print.
    """
    path.write_bytes(b"")
    remaining = iter(forms)
    for lot in _split_into_lots(parts):
        with _adding_to(path) as book, ExitStack() as open_forms:
            stored: dict[Path, PdfXObject] = {}
            for part in lot:
                with closing(PdfDocument(part)) as source:
                    for number in range(len(source)):
                        if (form := next(remaining)) and form not in stored:
                            # Older versions of pypdfium2 close a copy along with its source.
                            under = open_forms.enter_context(closing(PdfDocument(form)))
                            stored[form] = under.page_as_xobject(0, book)
                        with closing(book.new_page(*source.get_page_size(number))) as page:
                            if form:
                                page.insert_obj(stored[form].as_pageobject())
                            with closing(source.page_as_xobject(number, book)) as over:
                                page.insert_obj(over.as_pageobject())
                            page.gen_content()
