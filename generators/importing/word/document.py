"""The body of a .docx file as lines. Whatever cannot be read becomes a loss on its line."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

from generators.importing.lines import (
    PLAIN,
    Formula,
    Grid,
    Line,
    LineBuilder,
    Look,
    Picture,
)
from generators.importing.word.equations import to_latex
from generators.importing.word.numbering import Numbering, Styles, value_of
from graders.errors import Invalid
from graders.tables import limits
from graders.tables.archive import (
    Element,
    attribute,
    check_archive,
    local_name,
    read_part,
    related_parts,
)
from graders.tables.headings import short
from graders.tables.styled_text import Script, from_symbol_font

_EMU_PER_MM = 36_000
_SCRIPTS: dict[str, Script] = {"superscript": "raised", "subscript": "lowered"}
_SETTINGS = frozenset(
    ("b", "i", "u", "vertAlign", "highlight", "color", "strike", "dstrike", "vanish", "position")
)
_SPECIAL = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_TICKS = {"FC": "✓", "FE": "✓", "E0": "→", "E8": "→", "DF": "←", "A7": "•", "9F": "•"}
_OLD_HINDI_FONTS = re.compile(r"kruti|dev ?lys|chanakya|shusha|shree-?dev", re.IGNORECASE)
_MAX_TABLE_DEPTH = 10


def read_document(path: Path) -> tuple[list[Line], list[str]]:
    """Return the lines of a Word file, and notes on the file as a whole."""
    try:
        with zipfile.ZipFile(path) as archive:
            check_archive(archive, path.name, path.stat().st_size, limits.QUESTION_UNPACKED_BYTES)
            if any(name.lower().endswith("vbaproject.bin") for name in archive.namelist()):
                raise Invalid(f"{path.name} holds macros. Save a copy as .docx, which has none.")
            xml = sum(
                x.file_size for x in archive.infolist() if x.filename.endswith((".xml", ".rels"))
            )
            limits.check_limit(path.name, xml, limits.QUESTION_TEXT_BYTES, "bytes of text")
            reader = _Reader(archive, path.name)
            return reader.read_blocks(reader.body, 0), list(reader.notes)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError) as error:
        raise Invalid(f"{path.name} is damaged. Open it in Word and save it again.") from error


class _Reader:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.file = file
        parts = dict(related_parts(archive, "", file).values())
        main = parts.get("officeDocument", "word/document.xml")
        self.links = related_parts(archive, main, file)
        parts = dict(self.links.values())
        self.styles = Styles(read_part(archive, parts.get("styles", ""), file))
        self.numbering = Numbering(
            read_part(archive, parts.get("numbering", ""), file), self.styles
        )
        body = read_part(archive, main, file).find("{*}body")
        if body is None:
            raise ValueError("The document has no body.")
        self.body = body
        self.read_file = cache(archive.read)
        self.style_settings = cache(self._style_settings)
        self.heading_style = cache(self._heading_style)
        self.notes: dict[str, None] = {}

    def read_blocks(self, parent: Element, depth: int) -> list[Line]:
        limits.check_limit(self.file, depth, _MAX_TABLE_DEPTH, "tables inside one another")
        builder = LineBuilder()
        for block in self._children(parent, "p", "tbl", "altChunk", "oMath", "oMathPara"):
            match local_name(block):
                case "p":
                    self._read_paragraph(block, builder)
                case "tbl":
                    rows = [self._read_row(row, depth) for row in self._children(block, "tr")]
                    builder.add_object(Grid(rows))
                case "altChunk":
                    builder.add_loss("a file that is embedded in the document was not read")
                case _:
                    self._read_equation(block, builder)
            builder.end_line()
        return builder.lines

    def _children(self, parent: Element, *names: str) -> Iterator[Element]:
        """Yield the children with these names, looking through wrappers such as links."""
        for child in parent:
            name = local_name(child)
            if name in ("del", "moveFrom", "ins", "moveTo"):
                self.notes[f"{self.file} has tracked changes. They were read as accepted."] = None
            if name in names:
                yield child
            elif name == "AlternateContent":
                for choice in child[:1]:
                    yield from self._children(choice, *names)
            elif name not in ("del", "moveFrom") and not name.endswith("Pr"):
                yield from self._children(child, *names)

    def _read_row(self, row: Element, depth: int) -> list[list[Line]]:
        cells: list[list[Line]] = []
        for cell in self._children(row, "tc"):
            cells.append(self.read_blocks(cell, depth + 1))
            cells += [[] for _ in range(1, min(int(value_of(cell, "tcPr/gridSpan", "1")), 64))]
        return cells

    def _heading_style(self, style_id: str) -> str:
        names = (name.lower() for name in self.styles.values(style_id, "name"))
        return next((name for name in names if re.fullmatch(r"heading \d|(?:sub)?title", name)), "")

    def _style_settings(self, style_id: str) -> dict[str, str]:
        settings: dict[str, str] = {}
        for style in reversed(self.styles.chain(style_id)):
            settings |= _settings(style.find("{*}rPr"))
        return settings

    def _read_paragraph(self, paragraph: Element, builder: LineBuilder) -> None:
        properties = paragraph.find("{*}pPr")
        style_id = value_of(properties, "pStyle")
        is_deleted = paragraph.find("{*}pPr/{*}rPr/{*}del") is not None
        label, list_style = ("", "") if is_deleted else self.numbering.label(properties, style_id)
        first = len(builder.lines)
        builder.add_text(label and f"{label} ")
        for child in self._children(paragraph, "r", "oMath", "oMathPara"):
            if local_name(child) == "r":
                self._read_run(child, style_id, builder)
            else:
                self._read_equation(child, builder)
        builder.end_line()
        if first < len(builder.lines) and (list_style or self.heading_style(style_id)):
            line = builder.lines[first]
            heading_style = self.heading_style(style_id)
            builder.lines[first] = replace(line, heading_style=heading_style, list_style=list_style)

    def _read_equation(self, element: Element, builder: LineBuilder) -> None:
        displayed = local_name(element) == "oMathPara"
        for n, equation in enumerate(element.findall("{*}oMath") if displayed else [element]):
            if n:
                builder.end_line()
            builder.add_object(Formula(to_latex(equation), displayed))

    def _read_run(self, run: Element, style_id: str, builder: LineBuilder) -> None:
        own = _settings(run.find("{*}rPr"))
        settings = self.style_settings(style_id) | self.style_settings(own.get("rStyle", "")) | own
        look, font = _look(settings), settings.get("font", "")
        contents = ("t", "br", "cr", "sym", "drawing", "pict", "object", "instrText", *_SPECIAL)
        for child in self._children(run, *contents, "footnoteReference", "endnoteReference"):
            match name := local_name(child):
                case "t":
                    _add_text(child.text or "", settings, look, builder)
                case "br" | "cr":
                    builder.end_line()
                case "sym":
                    code, own_font = attribute(child, "char", "0"), attribute(child, "font", font)
                    if own_font == "Wingdings" and code[-2:].upper() in _TICKS:
                        builder.add_text(_TICKS[code[-2:].upper()])
                    else:
                        _add_text(chr(int(code[:4], 16)), {"font": own_font}, look, builder)
                case "drawing":
                    self._read_drawing(child, builder)
                case "pict" | "object":
                    self._read_old_object(child, builder)
                case "instrText":
                    if re.match(r"\s*(?:EQ|SYMBOL)\b", child.text or "", re.IGNORECASE):
                        builder.add_loss("an equation made as a field was not read", "[equation]")
                case "footnoteReference" | "endnoteReference":
                    builder.add_loss("a footnote was not read")
                case _:
                    builder.add_text(_SPECIAL[name], look)

    def _linked_file(self, link_id: str) -> bytes:
        return self.read_file(self.links[link_id][1]) if link_id in self.links else b""

    def _read_drawing(self, drawing: Element, builder: LineBuilder) -> None:
        pictures = list(drawing.iter("{*}pic"))
        for picture in pictures:
            content = self._linked_file(attribute(picture.find(".//{*}blip"), "embed"))
            if not content:
                builder.add_loss("a picture is only linked to the document; insert it instead")
                continue
            cut, frame = picture.find(".//{*}srcRect"), picture.find(".//{*}xfrm")
            size = drawing.find(".//{*}extent") if len(pictures) == 1 else None
            builder.add_object(
                Picture(
                    content,
                    width=float(attribute(size, "cx", "0")) / _EMU_PER_MM,
                    crop=tuple(_share(attribute(cut, side, "0"), 100_000) for side in "ltrb"),
                    turn=float(attribute(frame, "rot", "0")) / 60_000,
                    flips=(_is_on(attribute(frame, "flipH")), _is_on(attribute(frame, "flipV"))),
                    floating=drawing.find("{*}anchor") is not None,
                )
            )
        if not pictures or drawing.find(".//{*}wsp") is not None:
            builder.add_loss(_shape_loss(drawing))

    def _read_old_object(self, element: Element, builder: LineBuilder) -> None:
        """Read a picture in Word's older markup, or the picture that an embedded object shows."""
        image = element.find(".//{*}imagedata")
        content = self._linked_file(attribute(image, "id"))
        program = attribute(element.find("{*}OLEObject"), "ProgID")
        is_equation = program.startswith(("Equation", "MathType"))
        if is_equation and not content.startswith((b"\x89PNG", b"\xff\xd8", b"GIF8")):
            builder.add_loss(
                "a MathType or Equation 3.0 object was not read; convert it to a Word equation",
                "[equation]",
            )
        elif image is not None and content:
            size = re.search(
                r"(?<![\w-])width:(\d+\.?\d*)pt", attribute(image.getparent(), "style")
            )
            sides = ("left", "top", "right", "bottom")
            crop = tuple(_share(attribute(image, f"crop{side}", "0"), 1) for side in sides)
            builder.add_object(Picture(content, float(size[1]) * 25.4 / 72 if size else 0, crop))
            if element.find("{*}group") is not None:
                builder.add_loss(_shape_loss(element))
        elif not any(attribute(shape, "hr") for shape in element):  # A ruled line holds nothing.
            builder.add_loss(_shape_loss(element))


def _share(text: str, whole: int) -> float:
    """Return a share that Word gives in parts of `whole`, in percent, or in 65,536ths."""
    return float(text.rstrip("%f")) / {"%": 100, "f": 65_536}.get(text[-1:], whole)


def _shape_loss(element: Element) -> str:
    words = " ".join(text.text or "" for text in element.iter("{*}t")).strip()
    what = f'a text box ("{short(words)}")' if words else "a shape, chart or diagram drawn in Word"
    return f"{what} was not read; paste it again as a picture"


def _is_on(value: str) -> bool:
    return value not in ("", "0", "false", "off", "none", "auto", "000000")


def _settings(properties: Element | None) -> dict[str, str]:
    settings = {}
    for setting in () if properties is None else properties:
        name = local_name(setting)
        if name in _SETTINGS or name == "rStyle":
            settings[name] = attribute(setting, "val", "1")
        elif name == "rFonts" and (font := attribute(setting, "ascii")):
            settings["font"] = font
    return settings


def _look(settings: dict[str, str]) -> Look:
    """Return the emphasis and script that a run's Word settings give its text."""
    if not settings:
        return PLAIN
    bold, italic, underlined, highlighted, coloured = (
        _is_on(settings.get(name, "")) for name in ("b", "i", "u", "highlight", "color")
    )
    script = _SCRIPTS.get(settings.get("vertAlign", ""), "")
    if not script and re.fullmatch(r"-?(?:[5-9]|\d\d)", shift := settings.get("position", "")):
        script = "lowered" if shift[0] == "-" else "raised"  # It is moved by 2.5 points or more.
    return Look(script, bold, italic, underlined, highlighted or coloured)


def _add_text(text: str, settings: dict[str, str], look: Look, builder: LineBuilder) -> None:
    font = settings.get("font", "")
    for names, what in (("vanish",), "hidden"), (("strike", "dstrike"), "struck-out"):
        if text.strip() and any(_is_on(settings.get(name, "")) for name in names):
            builder.add_loss(f'{what} text ("{short(text)}") was left out')
            return
    if font == "Symbol":
        text = from_symbol_font(text)
    elif not font.startswith(("Wingdings", "Webdings", "MT Extra")):
        text = re.sub("[\uf020-\uf0ff]", lambda sign: from_symbol_font(sign[0]), text)
    elif text.strip():
        text = "\ufffd"
    if re.search("[\ufffd\ue000-\uf8ff]", text):
        builder.add_loss(f"a symbol in the font {font or 'of the text'} was not read")
        text = re.sub("[\ufffd\ue000-\uf8ff]", "[symbol]", text)
    if _OLD_HINDI_FONTS.match(font) and re.search("[A-Za-z]", text):
        builder.add_loss(
            f"Hindi in the font {font} is stored as Latin letters; convert it to Unicode"
        )
    builder.add_text(text.replace("\n", " "), look)
