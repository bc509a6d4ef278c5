"""A line of styled text, whatever file it came from, and how such lines become Markdown."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TypeAlias

from generators.importing.typed_text import escape_list_marker, escape_markup
from generators.typeset import to_plain, typeset_faults
from graders.tables.styled_text import Script, script_characters, script_latex

OBJECT = "\ufffc"
"""Stands in a line's text for a formula, a picture or a table."""

_INVISIBLE = re.compile("[\0-\x08\x0b-\x1f\x7f\xad\u200b\u200e\u200f\u2060-\u2064\ufeff\ufffc]")
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u3000]")
_FENCED = re.compile(r"\\\((.+?)\\\)|\\\[(.+?)\\\]")
_LONE_LETTER = re.compile(r"(?<![^\W\d_])[A-Za-zΑ-ω]$")


@dataclass(frozen=True)
class Look:
    script: Script = ""
    bold: bool = False
    italic: bool = False
    underlined: bool = False
    highlighted: bool = False


@dataclass(frozen=True)
class Formula:
    latex: str
    displayed: bool = False


@dataclass(frozen=True)
class Picture:
    """A picture's file, and how the document shows it.

    `width` is in millimetres, or 0 if unknown. `crop` is the share cut from the left, top, right
    and bottom. `turn` is in degrees clockwise. A `floating` picture has no place in the text.
    """

    content: bytes
    width: float = 0
    crop: tuple[float, ...] = (0, 0, 0, 0)
    turn: float = 0
    flips: tuple[bool, bool] = (False, False)
    floating: bool = False


@dataclass(frozen=True)
class Grid:
    """A table. Each cell is a list of lines."""

    rows: Sequence[Sequence[Sequence["Line"]]]


Mark: TypeAlias = Look | Formula | Picture | Grid
PLAIN = Look()


@dataclass(frozen=True)
class Line:
    """Text with a mark for each character: its look, or the object that it stands for.

    `losses` say what the line held that could not be read. `list_style` is alike for lines of one
    automatic list. `number` is the line's place in a text file.
    """

    text: str = ""
    marks: tuple[Mark, ...] = ()
    losses: tuple[str, ...] = ()
    heading_style: str = ""
    list_style: str = ""
    number: int = 0

    def __getitem__(self, span: slice) -> "Line":
        return replace(self, text=self.text[span], marks=self.marks[span])

    def __add__(self, other: "Line") -> "Line":
        text, marks = self.text + other.text, self.marks + other.marks
        return replace(self, text=text, marks=marks, losses=self.losses + other.losses)

    def strip(self) -> "Line":
        if not self.text[:1].isspace() and not self.text[-1:].isspace():
            return self
        return self[len(self.text) - len(self.text.lstrip()) : len(self.text.rstrip())]

    @property
    def grid(self) -> Grid | None:
        return self.marks[0] if self.marks and isinstance(self.marks[0], Grid) else None

    @property
    def stands_out(self) -> bool:
        """Whether all the line's letters and digits are bold, underlined or highlighted."""
        looks = {mark for c, mark in zip(self.text, self.marks, strict=True) if c.isalnum()}
        return bool(looks) and all(
            isinstance(x, Look) and (x.bold or x.underlined or x.highlighted) for x in looks
        )


class LineBuilder:
    """Collects text and objects in reading order, and gives them back as lines."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self._text = ""
        self._marks: list[Mark] = []
        self._losses: list[str] = []

    def add_text(self, text: str, look: Look = PLAIN) -> None:
        text = _INVISIBLE.sub("", text)
        if not text.isascii():
            text = unicodedata.normalize("NFC", re.sub(r"(?<=\d)\xa0(?=\d)", "\0", text))
            text = _ODD_SPACE.sub(" ", text).replace("\0", "\xa0")
        self._text += text
        self._marks += [look] * len(text)

    def add_object(self, thing: Formula | Picture | Grid) -> None:
        self._text += OBJECT
        self._marks.append(thing)

    def add_loss(self, why: str, stand_in: str = "") -> None:
        self._losses.append(why)
        self.add_text(stand_in)

    def end_line(self, *, number: int = 0) -> None:
        marks, losses = tuple(self._marks), tuple(self._losses)
        line = Line(self._text, marks, losses, number=number).strip()
        if line.text or line.losses:
            self.lines.append(_with_fenced_formulas(line) if "\\" in line.text else line)
        self._text, self._marks, self._losses = "", [], []


def _with_fenced_formulas(line: Line) -> Line:
    """Return the line with LaTeX between \\( \\) or \\[ \\] as formulas."""
    for found in reversed(list(_FENCED.finditer(line.text))):
        formula = Formula((found[1] or found[2]).strip(), displayed=not found[1])
        after = replace(line[found.end() :], losses=())
        line = line[: found.start()] + Line(OBJECT, (formula,)) + after
    return line


def typed_lines(text: str) -> list[Line]:
    """Return unstyled text as lines, each with its number. Empty lines are left out."""
    builder = LineBuilder()
    for number, line in enumerate(re.split(r"\r\n|[\n\r\x0b\x0c\u2028]", text), 1):
        builder.add_text(line)
        builder.end_line(number=number)
    return builder.lines


def typed_line(text: str) -> Line:
    return Line(text, (PLAIN,) * len(text))


def join_lines(lines: Iterable[Line], between: str = " ") -> Line:
    joined = None
    for line in lines:
        joined = line if joined is None else joined + typed_line(between) + line
    return joined or Line()


def plain_text(lines: Sequence[Line]) -> str:
    """Return lines as one line of Unicode text, in which a raised 3 is ³."""
    if all(isinstance(m, Look) and not m.script for line in lines for m in distinct_marks(line)):
        return " ".join(" ".join(line.text for line in lines).split())
    return to_plain(to_markdown(lines, inline=True).markdown)


def distinct_marks(line: Line) -> Iterator[Mark]:
    """Yield a line's marks, each once for every stretch that it covers."""
    return (mark for mark, _ in groupby(line.marks))


@dataclass
class Converted:
    """Lines as Markdown, with the pictures taken out of them and all that they lost."""

    markdown: str
    pictures: list[Picture]
    losses: list[str]


def to_markdown(lines: Sequence[Line], *, inline: bool = False) -> Converted:
    """Return lines as Markdown paragraphs, or with `inline` as one line with no table."""
    result = Converted("", [], [])
    result.markdown = _paragraphs(lines, result, inline)
    return result


def _paragraphs(lines: Sequence[Line], result: Converted, inline: bool) -> str:
    """Return the lines as Markdown, noting in `result` what could not be kept."""
    paragraphs = []
    for line in lines:
        result.losses += line.losses
        if line.grid and inline:
            result.losses.append("a table inside an option or a cell was run into one line")
            cells = (each for row in line.grid.rows for cell in row for each in cell)
            paragraphs.append(_paragraphs(list(cells), result, inline))
        elif line.grid:
            paragraphs.append(_table(line.grid, result))
        else:
            paragraphs.append(_inline(line, result, inline))
    if inline:
        return " ".join(filter(None, paragraphs))
    return "\n\n".join(map(escape_list_marker, filter(None, paragraphs)))


def _table(grid: Grid, result: Converted) -> str:
    """Return a table as Markdown, or as plain text if it has only one row."""
    rows = [[_paragraphs(cell, result, inline=True) for cell in row] for row in grid.rows]
    rows = [row for row in rows if any(row)]
    if len(rows) < 2:  # A single row only arranges things side by side.
        return " ".join(cell for row in rows for cell in row).strip()
    width = max(map(len, rows))
    rows.insert(1, ["---"] * width)

    def escape_bars(cell: str) -> str:
        return re.sub(r"\\.|\$[^$]*\$|\|", lambda x: "\\|" if x[0] == "|" else x[0], cell)

    cells = ([*map(escape_bars, row), *[""] * (width - len(row))] for row in rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in cells)


def _stretches(line: Line) -> list[tuple[str, Mark]]:
    """Split a line where its look changes. Emphasis on the whole line is only decoration."""
    looks = [m for c, m in zip(line.text, line.marks, strict=True) if c.isalnum()]
    looks = [mark for mark, _ in groupby(looks)]
    everywhere = {
        name: False
        for name in ("bold", "italic", "underlined", "highlighted")
        if name == "highlighted" or (looks and all(getattr(look, name) for look in looks))
    }
    stretches: list[tuple[str, Mark]] = []
    start = 0
    for mark, alike in groupby(line.marks):
        text = line.text[start : (start := start + len(list(alike)))]
        if not isinstance(mark, Look):
            stretches += [(OBJECT, mark)] * len(text)
            continue
        if mark.underlined and not text.strip() and (len(text) > 2 or "\t" in text):
            text, mark = " ____ ", PLAIN
        look = replace(mark, **everywhere) if mark != PLAIN else mark  # type: ignore[arg-type]
        look = Look(look.script) if look.script else look
        if stretches and stretches[-1][1] == look:
            text = stretches.pop()[0] + text
        stretches.append((text, look))
    return stretches


def _inline(line: Line, result: Converted, inline: bool) -> str:
    """Return one line as Markdown, with its emphasis and formulas."""
    pieces: list[str | Formula] = []  # Typed text, with emphasis marked by \1, and formulas.
    stretches = _stretches(line)
    for n, (text, mark) in enumerate(stretches):
        before = pieces.pop() if pieces and isinstance(pieces[-1], str) else ""
        assert isinstance(before, str)
        after = stretches[n + 1][0] if n + 1 < len(stretches) else ""
        match mark:
            case Picture():
                result.pictures.append(mark)
                rest = "".join(text for text, _ in stretches[n + 1 :])
                if before.strip() and re.search(r"\w", rest) and not mark.floating:
                    result.losses.append("a picture inside a sentence was moved below the text")
                    before += "[see the figure]"
                pieces.append(before)
            case Formula():
                # LibreOffice calls an equation displayed even in the middle of a sentence.
                in_sentence = line.text.strip(f"{OBJECT} .,") != ""
                pieces += [before, Formula(mark.latex) if in_sentence else mark]
            case Look(script) if script and script_characters(text, script, before) is None:
                base = found[0] if (found := _LONE_LETTER.search(before)) else ""
                start = base or ("{}" if before or not pieces else "")
                formula = Formula(start + script_latex(text, script))
                pieces += [before.removesuffix(base), formula, " " * text.endswith(" ")]
            case Look(script) if script:
                pieces.append(before + (script_characters(text, script, before) or ""))
            case Look():
                words = text.strip()
                alone = not (before + text[: text.index(words)])[-1:].isalnum()
                alone &= not (text[len(text.rstrip()) :] + after)[:1].isalnum()
                if mark.underlined and re.fullmatch(r"[A-Za-z][\w ,'’-]{1,60}", words):
                    pieces += [before + " " * text.startswith(" ")]
                    pieces += [Formula(rf"\underline{{\text{{{words.replace('_', ' ')}}}}}")]
                    pieces += [" " * text.endswith(" ")]
                    continue
                stars = 2 if mark.bold or mark.underlined else int(mark.italic and len(words) > 2)
                if alone and re.fullmatch(r"[^\W_](?:[^$]*[^\W_])?", words):
                    text = text.replace(words, "\1" * stars + words + "\1" * stars, 1)
                pieces.append(before + text)
    return _join_pieces(pieces, result, inline)


def _join_pieces(pieces: list[str | Formula], result: Converted, inline: bool) -> str:
    markdown = ""
    for is_formula, run in groupby(filter(None, pieces), lambda piece: isinstance(piece, Formula)):
        if not is_formula:
            text = re.sub(r"[ \t]+", " ", "".join(map(str, run)))
            markdown += escape_markup(text).replace("\1", "*")
            continue
        formulas = [piece for piece in run if isinstance(piece, Formula) and piece.latex]
        fence = "$$" if any(each.displayed for each in formulas) and not inline else "$"
        formula = fence + " ".join(each.latex for each in formulas) + fence if formulas else ""
        if faults := typeset_faults(formula):
            result.losses.append(f"an equation cannot be printed ({faults[0]})")
            formula = "[equation]"
        markdown += formula
    return markdown.strip()
