"""An empty Word document with our page, styles, header and footer, and saving it."""

from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from zipfile import BadZipFile, ZipFile

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.enum.text import WD_TAB_ALIGNMENT as Tab
from docx.oxml.ns import qn
from docx.shared import Mm, Pt
from docx.text.paragraph import Paragraph

from qbank.export.word.elements import element

TEXT_WIDTH = 170  # millimetres, as all lengths here
INDENTS = (12, 20, 28, 36)  # of the text of each of NUMBERED_STYLES
NUMBERED_STYLES = ("Question", "Part", "Subpart", "Step")
HANGING = 8

# Word and LibreOffice drop a zip file's comment when they save, so it marks an unedited file.
_UNEDITED = b"Written by qbank"

# Name: font size, bold, centred, points before, points after.
_PARAGRAPH_STYLES = {
    "Normal": (11, False, False, 0, 3),
    "Title": (15, True, True, 2, 4),
    "Heading 1": (12.5, True, True, 14, 4),
    "Heading 2": (11, True, False, 8, 3),
    "Header": (9, False, False, 0, 0),
    "Footer": (9, False, False, 0, 0),
    "Institute": (17, True, True, 0, 0),
    "Centred": (11, False, True, 0, 3),
    "Facts": (11, True, False, 4, 8),
    "Instruction": (10, False, False, 0, 2),
    "Question": (11, False, False, 10, 3),
    "Part": (11, False, False, 5, 3),
    "Subpart": (11, False, False, 4, 3),
    "Step": (11, False, False, 3, 3),
    "Question Text": (11, False, False, 2, 3),
    "Option": (11, False, False, 0, 2),
    "Answer": (11, False, False, 4, 3),
    "Solution": (10.5, False, False, 0, 3),
    "Equation": (11, False, True, 2, 4),
    "Figure": (11, False, True, 4, 4),
    "Table Text": (10.5, False, False, 1, 1),
}


def new_document(title: str, author: str, running_line: str) -> Document:
    """Return an A4 document. `running_line` heads each page after the first."""
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(20)
    page.header_distance = page.footer_distance = Mm(10)
    _define_styles(document)
    page.different_first_page_header_footer = True
    page.header.paragraphs[0].text = running_line
    for footer in (page.footer, page.first_page_footer):
        _add_page_numbers(footer.paragraphs[0])
    properties = document.core_properties
    properties.title, properties.author, properties.comments = title[:255], author, ""
    properties.created = properties.modified = datetime.now(UTC).replace(tzinfo=None)
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return document


def _define_styles(document: Document) -> None:
    styles = document.styles
    for name, (size, bold, centred, before, after) in _PARAGRAPH_STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for inherited in style.element.xpath("w:rPr | w:pPr"):
            style.element.remove(inherited)
        if name != "Normal":
            style.base_style = styles["Normal"]
        style.quick_style = True
        style.font.size, style.font.bold = Pt(size), bold or None
        look = style.paragraph_format
        look.space_before, look.space_after = Pt(before), Pt(after)
        look.alignment = Align.CENTER if centred else None
        if name.startswith("Heading"):
            look.keep_with_next = True
            style.element.pPr.append(element("w:outlineLvl", val=int(name[-1]) - 1))
        if name == "Facts":
            look.tab_stops.add_tab_stop(Mm(TEXT_WIDTH / 2), Tab.CENTER)
        if name in ("Facts", "Question Text", *NUMBERED_STYLES):
            look.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), Tab.RIGHT)
        if name in ("Question Text", "Answer", "Solution", "Equation", "Figure"):
            look.left_indent = Mm(INDENTS[0])
    normal = styles["Normal"]
    normal.paragraph_format.line_spacing, normal.paragraph_format.widow_control = 1.05, True
    normal.font.name = "Times New Roman"
    normal.element.rPr.rFonts.set(qn("w:cs"), "Nirmala UI")  # for Hindi
    normal.element.rPr.append(element("w:lang", val="en-IN", bidi="hi-IN"))
    styles["Footer"].paragraph_format.alignment = Align.RIGHT
    rule = element("w:bottom", val="single", sz=8, space=3, color="auto")
    styles["Facts"].element.pPr.insert(0, element("w:pBdr", rule))
    styles.add_style("Marks", WD_STYLE_TYPE.CHARACTER).font.size = Pt(10)


def _add_page_numbers(paragraph: Paragraph) -> None:
    for words, field in (("Page ", "PAGE"), (" of ", "NUMPAGES")):
        paragraph.add_run(words)
        number = paragraph.add_run("1")
        paragraph._p.append(element("w:fldSimple", number._r, instr=field))


def file_content(document: Document) -> bytes:
    """Return the document as the bytes of a .docx file, marked as unedited."""
    document.save(saved := BytesIO())
    with ZipFile(saved, "a") as archive:
        archive.comment = _UNEDITED
    return saved.getvalue()


def was_edited(path: Path) -> bool:
    """Return whether there is a file at `path` that some other program saved."""
    try:
        with ZipFile(path) as opened:
            return opened.comment != _UNEDITED
    except BadZipFile:
        return True
    except OSError:
        return False
