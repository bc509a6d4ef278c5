"""Writing Markdown with $LaTeX$ into Word, as paragraphs, lists, tables and equations."""

import re
from collections.abc import Sequence
from io import BytesIO

from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.shared import Mm, Pt
from docx.table import Table
from docx.text.paragraph import Paragraph
from markdown_it.tree import SyntaxTreeNode

from generators.typeset import to_plain
from generators.typeset.latex import LatexError, read_latex
from generators.typeset.markdown import parse_markdown
from qbank.export.embedded import xml_text
from qbank.export.word.elements import element
from qbank.export.word.equations import equation, split_into_lines
from qbank.export.word.numbering import Numbering
from qbank.export.word.pictures import picture_of
from qbank.export.word.styles import INDENTS, TEXT_WIDTH

_DISPLAYED = ("math_block", "math_inline_double")
_ALIGNMENTS = {"text-align:center": Align.CENTER, "text-align:right": Align.RIGHT}
_RATIO = re.compile(r"(?<=\d) : (?=\d)")
_MAX_FIGURE_HEIGHT = 150  # millimetres


class Writer:
    """Adds content at the end of a document. `paragraphs` lists all that it has added."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.numbering = Numbering(document)
        self.paragraphs: list[Paragraph] = []
        # python-docx searches every style each time that one is named.
        self._style_ids = {style.name: style.style_id for style in document.styles}

    def paragraph(self, style: str, text: str = "", indent: int | None = None) -> Paragraph:
        """Add a paragraph of plain text. `indent` is in millimetres."""
        paragraph = self.document.add_paragraph(xml_text(text))
        paragraph._p.style = self._style_ids[style]
        if indent not in (None, INDENTS[0]):
            paragraph.paragraph_format.left_indent = Mm(indent or 0)
        if self.paragraphs and self.paragraphs[-1]._p.getparent() is not paragraph._p.getparent():
            paragraph.paragraph_format.space_before = Pt(8)  # A table leaves no space under it.
        self.paragraphs.append(paragraph)
        return paragraph

    def words(self, paragraph: Paragraph, text: str, style: str = "") -> None:
        """Add plain text to a paragraph, in a character style such as "Strong"."""
        run = paragraph.add_run(xml_text(text))
        if style:
            run._r.style = self._style_ids[style]

    def inline(self, paragraph: Paragraph, markdown: str, *, bold: bool = False) -> None:
        """Add one line of Markdown, such as an option, to a paragraph."""
        for line in SyntaxTreeNode(parse_markdown(markdown, inline=True)).children:
            self._spans(paragraph, line.children, bold=bold)

    def markdown(self, text: str, style: str, indent: int, into: Paragraph | None = None) -> None:
        """Add Markdown as paragraphs. Its first words continue the paragraph `into`, if given."""
        self._blocks(SyntaxTreeNode(parse_markdown(text)).children, style, indent, into)

    def figure(self, figure: str, indent: int, description: str) -> None:
        """Add a figure in a paragraph of its own."""
        paragraph = self.paragraph("Figure", indent=indent)
        self.picture(paragraph, figure, description, TEXT_WIDTH - indent, _MAX_FIGURE_HEIGHT)

    def picture(
        self, paragraph: Paragraph, figure: str, description: str, width: float, height: float
    ) -> None:
        """Add a picture at its own size, or shrunk to fit `width` by `height` millimetres."""
        picture = picture_of(figure)
        scale = min(1, width / picture.width, height / picture.height)
        size = Mm(picture.width * scale), Mm(picture.height * scale)
        shape = paragraph.add_run().add_picture(BytesIO(picture.content), *size)
        shape._inline.docPr.set("descr", xml_text(description))

    def table(self, widths: Sequence[float], indent: int) -> Table:
        """Add a ruled table with no rows yet. `widths` are its columns', in millimetres."""
        table: Table = self.document.add_table(0, len(widths))
        table._tbl.tblStyle_val = self._style_ids["Table Grid"]
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        (layout,) = table._tbl.tblPr.xpath("w:tblLayout")
        layout.addprevious(element("w:tblInd", w=Mm(indent).twips, type="dxa"))
        return table

    def row(self, table: Table, *, heading: bool = False) -> list[Paragraph]:
        """Add a row and return each cell's paragraph. A heading is repeated on every page."""
        row = table.add_row()  # type: ignore[no-untyped-call]
        row._tr.get_or_add_trPr().append(element("w:cantSplit"))
        if heading:
            row._tr.get_or_add_trPr().append(element("w:tblHeader"))
        paragraphs = [cell.paragraphs[0] for cell in row.cells]
        for paragraph in paragraphs:
            paragraph._p.style = self._style_ids["Table Text"]
        self.paragraphs += paragraphs
        return paragraphs

    def _blocks(
        self, nodes: Sequence[SyntaxTreeNode], style: str, indent: int, into: Paragraph | None
    ) -> None:
        """Add Markdown's paragraphs, formulas, tables and lists to the document."""
        if into and nodes and nodes[0].type != "paragraph":
            into.paragraph_format.keep_with_next = True  # It holds only a number or a lead-in.
        for node in nodes:
            if node.type == "paragraph":
                self._paragraph(node.children[0].children, style, indent, into)
            elif node.type == "math_block":
                self._display(node.content, indent)
            elif node.type == "table":
                self._table(node, indent)
            else:
                self._list(node, style, indent + 6)
            into = None

    def _paragraph(
        self, spans: Sequence[SyntaxTreeNode], style: str, indent: int, into: Paragraph | None
    ) -> None:
        """Add a paragraph, which a displayed formula splits into what is before and after it."""
        waiting: list[SyntaxTreeNode] = []
        for span in (*spans, None):
            if span is not None and span.type not in _DISPLAYED:
                waiting.append(span)
                continue
            if any(one.children or one.content.strip() for one in waiting):
                self._spans(into or self.paragraph(style, indent=indent), waiting)
            if span is not None:
                self._display(span.content, indent)
            waiting, into = [], None

    def _spans(
        self,
        paragraph: Paragraph,
        spans: Sequence[SyntaxTreeNode],
        *,
        bold: bool = False,
        italic: bool = False,
    ) -> None:
        """Add Markdown's text, emphasis and formulas to a paragraph."""
        for span in spans:
            if span.type in ("strong", "em"):
                is_bold = span.type == "strong"
                self._spans(
                    paragraph, span.children, bold=bold or is_bold, italic=italic or not is_bold
                )
            elif span.type.startswith("math"):
                self._formula(paragraph, span.content)
            elif text := {"softbreak": " ", "hardbreak": "\n"}.get(span.type) or span.content:
                text = _RATIO.sub("\xa0:\xa0", text)
                run = paragraph.add_run(xml_text(text if paragraph._p[1:] else text.lstrip(" ")))
                run.bold, run.italic = bold or None, italic or None
                if span.type == "code_inline":
                    run.font.name = "Courier New"
        if paragraph._p.xpath("m:oMath") and not paragraph.text:
            paragraph.add_run(" ")  # Word would centre an equation that is alone in its paragraph.

    def _formula(self, paragraph: Paragraph, source: str) -> None:
        try:
            paragraph._p.append(equation(read_latex(_trim_formula(source))))
        except LatexError:
            self.words(paragraph, source)  # An issued paper must export, whatever it holds.

    def _display(self, source: str, indent: int) -> None:
        try:
            lines = split_into_lines(read_latex(_trim_formula(source)))
        except LatexError:
            self.paragraph("Equation", source, indent)
            return
        for line in lines:
            paragraph = self.paragraph("Equation", indent=indent)
            paragraph._p.append(element("m:oMathPara", equation(line)))

    def _list(self, node: SyntaxTreeNode, style: str, indent: int) -> None:
        look = ("decimal", f"%1{node.markup}") if node.type == "ordered_list" else ("bullet", "•")
        list_id = self.numbering.new_list(*look, indent, int(node.attrs.get("start", 1)))
        for item in node.children:
            paragraph = self.paragraph(style)
            self.numbering.add_to_list(paragraph, list_id, indent)
            self._blocks(item.children, style, indent, paragraph)

    def _table(self, node: SyntaxTreeNode, indent: int) -> None:
        """Add a Markdown table to the document, with columns as wide as their text needs."""
        rows = [row.children for group in node.children for row in group.children]
        widths = [
            8 + 2.0 * min(45, max(len(to_plain(cell.children[0].content)) for cell in column))
            for column in zip(*rows, strict=True)
        ]
        scale = min(1, (TEXT_WIDTH - indent) / sum(widths))
        table = self.table([width * scale for width in widths], indent)
        for cells in rows:
            heading = cells is rows[0]
            for cell, paragraph in zip(cells, self.row(table, heading=heading), strict=True):
                paragraph.alignment = _ALIGNMENTS.get(str(cell.attrs.get("style")))  # type: ignore[assignment]
                self._spans(paragraph, cell.children[0].children, bold=heading)


def _trim_formula(source: str) -> str:
    """Return a formula without the spaces round it, except one that a backslash asks for."""
    return xml_text(source).strip(" \t\r\n") + " " * source.endswith("\\ ")
