import pypdfium2
import pytest

from qbank.export.pdf import printing as pdf
from qbank.export.pdf.page import Page
from tests.engines import engine_works


@pytest.mark.skipif(not engine_works("weasyprint"), reason="needs Pango")
@pytest.mark.parametrize("tag", ["nobr", "i", "span"])
def test_a_line_that_only_its_last_space_overfills_keeps_its_words(tag):
    words = f"A long open tube stands in a liquid of density <{tag}>998</{tag}>"
    body = "".join(f'<p style="width: {width}px">{words}</p>' for width in range(230, 310))
    document = pypdfium2.PdfDocument(
        pdf.Printer("weasyprint").to_pdf(Page(style="questions", body=body, footer=""))
    )
    text = "\n".join(page.get_textpage().get_text_range() for page in document)
    assert text.count("A long open tube") == 80
