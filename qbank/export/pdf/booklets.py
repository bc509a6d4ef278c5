"""The outlines of a paper, a key and worked solutions, as pages ready to print."""

from qbank.export.booklet import Booklet
from qbank.export.outline import key_outline, paper_outline, solutions_outline
from qbank.export.pdf.key_table import key_table
from qbank.export.pdf.page import Page, fill


def paper_page(booklet: Booklet) -> Page:
    outline = paper_outline(booklet)
    return fill("paper", style="questions", footer=outline.footer, outline=outline)


def key_page(booklet: Booklet) -> Page:
    outline = key_outline(booklet)
    table = key_table(outline.key_rows) if outline.key_rows else None
    return fill("key", style="questions", footer=outline.footer, outline=outline, table=table)


def solutions_page(booklet: Booklet) -> Page:
    outline = solutions_outline(booklet)
    return fill("solutions", style="questions", footer=outline.footer, outline=outline)
