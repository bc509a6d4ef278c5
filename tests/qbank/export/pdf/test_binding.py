import subprocess
from shutil import which

import pypdfium2
import pytest

from qbank.export.pdf import binding


@pytest.mark.parametrize("lot", [1, 10**6])
def test_pages_keep_their_order_and_padding_however_many_lots_there_are(folder, monkeypatch, lot):
    monkeypatch.setattr(binding, "_BYTES_PER_LOT", lot)
    parts = [folder / f"{count}.pdf" for count in (1, 2, 3)]
    for count, part in enumerate(parts, 1):
        document = pypdfium2.PdfDocument.new()
        for _ in range(count):
            document.new_page(100 * count, 100)
        document.save(part)
    for name in ("first.pdf", "again.pdf"):
        binding.join(parts, folder / name, True)
    widths = [page.get_width() for page in pypdfium2.PdfDocument(folder / "first.pdf")]
    assert widths == [100, 100, 200, 200, 300, 300, 300, 300]
    assert (folder / "first.pdf").read_bytes() == (folder / "again.pdf").read_bytes()
    if which("pdfinfo"):  # PDFium mends a damaged file in silence, and Poppler complains.
        said = subprocess.run(["pdfinfo", "first.pdf"], capture_output=True, text=True, check=True)
        assert said.stderr == ""
        assert "Pages: 8" in " ".join(said.stdout.split())
