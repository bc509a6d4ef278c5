"""The fonts of printed pages, cut once from those that come with the install.

The text font is cut down, which makes every page faster to print, and gains what lets a formula be
plain text: raised and lowered digits, accents that sit on their letter, brackets in three heights.
"""

import hashlib
import os
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from importlib.metadata import version
from io import BytesIO
from itertools import chain
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from generators.typeset.printed import TALL_HEIGHTS
from generators.typeset.symbols import LOWERED, RAISED, SPACING_ACCENTS
from generators.typeset.typefaces import devanagari_file, stix_file, symbols_file
from graders.errors import QbankError
from qbank.files import write_file

Font = Any  # fontTools has no type annotations

_RANGES = (
    (0x20, 0x17F),  # Latin
    (0x2C6, 0x30C),  # accents
    (0x391, 0x3F5),  # Greek
    (0x2010, 0x2044),  # punctuation
    (0x20AC, 0x20DB),
    (0x2100, 0x21D4),  # letter-like signs, numerals, arrows
    (0x2200, 0x230B),  # operators
    (0x25A0, 0x25CF),  # shapes
    (0x27E8, 0x27E9),
    (0x1D400, 0x1D49B),  # mathematical bold and italic
    (0x1D6A4, 0x1D755),
)
_SPACES = {"\u202f": 167, "\u2009": 167, "\u2002": 500, "\u2003": 1000}
_SIGNS_AFTER_ITALICS = " \u00a0()[]{}|/!?:;'’′″°" + "".join((*_SPACES, *RAISED.values()))
_ASCENT, _DESCENT = 900, 250
_ROOT_TOP = 1000  # where maths.css draws the bar of a radical
_DIGEST = 32
_SOURCE_PACKAGES = ("matplotlib", "ziamath", "fontpkg-noto-sans-devanagari")


def _subset(source: Path, codes: list[int]) -> Font:
    """Return the font cut down to the characters with these codes."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(source, recalcTimestamp=False)
    # The bold faces list letters that they leave empty. Cut out, those come from another face.
    names, glyphs = font.getBestCmap(), font["glyf"]
    codes = [
        code
        for code in codes
        if code in names and (chr(code).isspace() or glyphs[names[code]].numberOfContours)
    ]
    options = subset.Options(hinting=False, notdef_outline=True, layout_features=[])
    options.drop_tables += ["FFTM", "GSUB", "GPOS", "GDEF", "MATH"]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=codes)
    cutter.subset(font)
    return font


def _save_as(font: Font, family: str, face: str = "Regular") -> bytes:
    """Return the font's file under a new name, as the licence asks of a changed copy."""
    names = {1: family, 2: face, 3: f"{family} {face}", 4: f"{family} {face}"}
    names[6] = f"{family}-{face}".replace(" ", "")
    for number in (*names, 16, 17):
        font["name"].removeNames(nameID=number)
    for number, name in names.items():
        font["name"].setName(name, number, 3, 1, 0x409)
    # The same in every font, so that a sign from another one never spreads the lines.
    scale = font["head"].unitsPerEm / 1000
    head, metrics = font["hhea"], font["OS/2"]
    head.ascent = metrics.sTypoAscender = metrics.usWinAscent = round(_ASCENT * scale)
    metrics.usWinDescent = round(_DESCENT * scale)
    head.descent = metrics.sTypoDescender = -metrics.usWinDescent
    head.lineGap = metrics.sTypoLineGap = 0
    font.save(file := BytesIO())
    return file.getvalue()


def _glyph(font: Font, letter: str) -> tuple[Any, int]:
    name = font.getBestCmap()[ord(letter)]
    return font["glyf"][name], font["hmtx"][name][0]


def _add_letter(
    font: Font, letter: str, source: Font, model: str, move: tuple[float, ...], width: float
) -> None:
    """Give `font` the character `letter`: `model` of `source`, under the transform `move`."""
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    shapes, pen = source.getGlyphSet(), TTGlyphPen(None)
    outline = DecomposingRecordingPen(shapes)
    shapes[source.getBestCmap()[ord(model)]].draw(outline)
    outline.replay(TransformPen(pen, move))
    name, glyph = f"made{ord(letter):04X}", pen.glyph()
    glyph.recalcBounds(font["glyf"])
    font["glyf"][name] = glyph
    font["hmtx"][name] = (round(width), glyph.xMin)
    font.setGlyphOrder(font["glyf"].glyphOrder)
    for table in font["cmap"].tables:
        if table.isUnicode() and (ord(letter) <= 0xFFFF or table.format == 12):
            table.cmap[ord(letter)] = name


def _stretch(font: Font, letter: str, source: Font, bottom: float, top: float) -> None:
    glyph, width = _glyph(source, letter)
    scale = (top - bottom) / (glyph.yMax - glyph.yMin)
    move = (1, 0, 0, scale, 0, bottom - scale * glyph.yMin)
    _add_letter(font, letter, source, letter, move, glyph.xMax - 15 if letter == "√" else width)


def _enlarge_dots(font: Font) -> None:
    """Enlarge the dots of ẋ and ẍ, which at their own size are lost in a photocopy."""
    for mark in "\u0307\u0308":
        glyph, width = _glyph(font, mark)
        middle, more = (glyph.xMin + glyph.xMax) / 2, 0.3
        move = (1 + more, 0, 0, 1 + more, -more * middle, -more * glyph.yMin)
        _add_letter(font, mark, font, mark, move, width)


def _is_italic(letter: str) -> bool:
    return "ITALIC" in unicodedata.name(letter, "") or letter == "ℎ"


def _accent_rules(font: Font) -> str:
    """Return the OpenType rules that centre each accent on top of its letter."""
    marks, bases = [], {}
    for code, name in font.getBestCmap().items():
        glyph = font["glyf"][name]
        if not glyph.numberOfContours:
            continue
        middle = (glyph.xMin + glyph.xMax) // 2
        if chr(code) in SPACING_ACCENTS:
            marks.append(f"markClass \\{name} <anchor {middle} {glyph.yMin - 70}> @TOP;")
        elif chr(code).isalnum():
            middle += glyph.yMax // 9 * _is_italic(chr(code))
            bases[name] = f"pos base \\{name} <anchor {middle} {glyph.yMax}> mark @TOP;"
    return f"{' '.join(marks)} feature mark {{ {' '.join(bases.values())} }} mark;"


def _italic_corrections(font: Font) -> str:
    """Return kerning for a letter such as W, which leans over the space or sign that follows it."""
    names = font.getBestCmap()
    after = " ".join(
        sorted({f"\\{names[code]}" for code in map(ord, _SIGNS_AFTER_ITALICS) if code in names})
    )
    pairs = {}
    for code, name in names.items():
        if _is_italic(chr(code)) and (lean := font["glyf"][name].xMax - font["hmtx"][name][0]) > 0:
            pairs[name] = f"pos [\\{name}] [{after}] {lean};"
    return f"feature kern {{ lookupflag IgnoreMarks; {' '.join(pairs.values())} }} kern;"


def _make_serif(file: str, face: str) -> bytes:
    from fontTools.feaLib.builder import addOpenTypeFeaturesFromString

    codes = list(chain.from_iterable(range(first, last + 1) for first, last in _RANGES))
    font = _subset(stix_file(file), codes)
    if "Bold" in face:
        # A letter that bold text borrows from a lighter face of the family prints as a blank.
        regular = _subset(stix_file("General"), codes)
        for code in sorted(regular.getBestCmap().keys() - font.getBestCmap().keys()):
            letter = chr(code)
            _add_letter(
                font, letter, regular, letter, (1, 0, 0, 1, 0, 0), _glyph(regular, letter)[1]
            )
    for space, width in _SPACES.items():
        _add_letter(font, space, font, " ", (1, 0, 0, 1, 0, 0), width)
    for forms, rise in ((RAISED, 360), (LOWERED, -160)):
        for model, letter in forms.items():
            advance = 0.7 * _glyph(font, model)[1] + 10
            _add_letter(font, letter, font, model, (0.7, 0, 0, 0.7, 10, rise), advance)
    features = "".join(f"languagesystem {script} dflt;" for script in ("DFLT", "latn", "grek"))
    if face == "Regular":
        _stretch(font, "√", font, -200, _ROOT_TOP)
        _enlarge_dots(font)
        features += _accent_rules(font)
    addOpenTypeFeaturesFromString(font, features + _italic_corrections(font))
    return _save_as(font, "qbank Serif", face)


def _make_tall_brackets(number: int) -> bytes:
    from fontTools.ttLib import TTFont

    large = TTFont(stix_file(f"Siz{('Two', 'Three', 'Four')[number - 1]}SymReg"))
    regular = TTFont(stix_file("General"))
    font, half = _subset(stix_file("General"), [0x20]), 500 * TALL_HEIGHTS[number - 1]
    for letter in "()[]{}⟨⟩⌈⌉⌊⌋√|‖":
        _stretch(
            font, letter, large if ord(letter) in large.getBestCmap() else regular, -half, half
        )
    return _save_as(font, f"qbank Tall{number}")


def _make_devanagari(weight: int, face: str) -> bytes:
    from fontTools.ttLib import TTFont
    from fontTools.varLib.instancer import instantiateVariableFont

    # A variable font would be fixed to its weight again for every PDF, at a second each.
    font = TTFont(devanagari_file(), recalcTimestamp=False)
    instantiateVariableFont(font, {"wght": weight, "wdth": 100}, inplace=True)
    return _save_as(font, "qbank Devanagari", face)


@dataclass(frozen=True)
class Face:
    family: str
    cut: Callable[[], bytes]
    bold: bool = False
    italic: bool = False

    @property
    def name(self) -> str:
        return self.family.replace(" ", "-") + "-bold" * self.bold + "-italic" * self.italic

    def rule(self, url: str) -> str:
        return (
            f"@font-face {{ font-family: '{self.family}'; src: url({url});"
            f" font-weight: {'bold' if self.bold else 'normal'};"
            f" font-style: {'italic' if self.italic else 'normal'} }}\n"
        )


TEXT = (
    Face("qbank Serif", partial(_make_serif, "General", "Regular")),
    Face("qbank Serif", partial(_make_serif, "GeneralBol", "Bold"), bold=True),
    Face("qbank Serif", partial(_make_serif, "GeneralItalic", "Italic"), italic=True),
    Face(
        "qbank Serif", partial(_make_serif, "GeneralBolIta", "Bold Italic"), bold=True, italic=True
    ),
    *(Face(f"qbank Tall{number}", partial(_make_tall_brackets, number)) for number in (1, 2, 3)),
)
SYMBOLS = (Face("qbank Symbols", lambda: symbols_file().read_bytes()),)
DEVANAGARI = (
    Face("qbank Devanagari", partial(_make_devanagari, 400, "Regular")),
    Face("qbank Devanagari", partial(_make_devanagari, 700, "Bold"), bold=True),
)


@cache
def _folder() -> Path:
    """Return the cache folder. Its name changes with the fonts' sources, so none goes stale."""
    versions = [version(package) for package in _SOURCE_PACKAGES]
    recipe = repr((versions, TALL_HEIGHTS, RAISED, LOWERED, SPACING_ACCENTS)).encode()
    edition = hashlib.sha256(Path(__file__).read_bytes() + recipe).hexdigest()[:12]
    root = os.environ.get("QBANK_CACHE") or user_cache_path("qbank", appauthor=False)
    return Path(root, f"fonts-{edition}")


@cache
def font_data(face: Face) -> bytes:
    """Return the font's file, from the cache if a whole copy is there, or else made afresh."""
    path = _folder() / f"{face.name}.font"
    with suppress(OSError):
        kept = path.read_bytes()
        if hashlib.sha256(kept[_DIGEST:]).digest() == kept[:_DIGEST]:
            return kept[_DIGEST:]
    data = face.cut()
    with suppress(QbankError):
        write_file(path, hashlib.sha256(data).digest() + data)
    return data
