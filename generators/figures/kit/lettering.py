"""Labels as runs of SVG text.

Every run is a <text> of its own, set from a table of widths, because renderers disagree about
<tspan> and text-anchor.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from math import floor, log10

UNITS = 20  # SVG units in a millimetre: whole numbers are then fine enough for print.
SIZE = 3.3  # millimetres: a little over 9 pt
FONT = "'qbank Serif','Times New Roman',Times,serif"

# Advances in hundredths of an em; any other character counts as 50, or 80 outside Latin and Greek.
_UPRIGHT = {
    19: "'|", 25: " ,.·\u00a0", 20: "\u2009\u202f", 28: "/:;\\ijlt′", 30: "²³¹⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄",
    33: "!()-I[]`fr", 39: "Js", 41: '"°″', 44: "?acezεζξ", 47: "^ν{}γτ", 50: "–", 53: "ημ~ασ",
    56: "FPS", 61: "ELTZφϕωΣ", 64: "×", 67: "BCR", 68: "+<=>±−≤≥", 72: "ADGHKNOQUVXYwΔψ",
    75: "%ΩΦ½Ø", 78: "&m", 89: "M", 93: "@∞→√W", 100: "—",
}  # fmt: skip
_ITALIC = {
    28: "ijlt", 36: "If", 39: "rszγτ", 44: "Jcekvxyεκ", 47: "δζλξχηθν", 52: "μ", 57: "LTYZαψ",
    61: "ABEFPRVXφϕ", 67: "CKNwω", 72: "DGHOQUm", 84: "MW",
}  # fmt: skip
_WIDTHS = [
    {letter: width for width, letters in table.items() for letter in letters}
    for table in (_UPRIGHT, _ITALIC)
]
_TOKEN = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|([^_^]+|.)")
_SLANTED = re.compile(
    r"(?<![A-Za-z])(?:sin|cos|tan|log|ln|max|min|mean)(?![a-z])|([A-Za-zα-ωϕ])[\u0300-\u036f]?|."
)
# Fonts lack most dotted and barred letters, so the accent is set as a run of its own.
_ACCENTS = {"\u0307": "˙", "\u0308": "¨", "\u0304": "¯", "\u0305": "¯", "\u0302": "ˆ"}
_ACCENTED = re.compile(f"(.)([{''.join(_ACCENTS)}])")
_MINUS = re.compile(r"(?<![\w)])-(?=[\d.$])")


@dataclass(frozen=True, slots=True)
class Run:
    """Letters of one style; x and y lead from the label's centre to the start of the baseline."""

    text: str
    x: float
    y: float
    size: float
    italic: bool


@dataclass(frozen=True, slots=True)
class Lettering:
    """A typeset label: its size in millimetres and its runs of text."""

    text: str
    width: float
    height: float
    runs: tuple[Run, ...]

    def svg(self, x: float, y: float) -> str:
        """Return the label's <text> elements, centred on (x, y)."""
        return "".join(
            f'<text x="{round((x + run.x) * UNITS)}" y="{round(-(y + run.y) * UNITS)}"'
            + (f' font-size="{round(run.size * UNITS)}"' if run.size != SIZE else "")
            + (' font-style="italic"' if run.italic else "")
            + f">{escape(run.text, quote=False)}</text>"
            for run in self.runs
        )


def number(value: float, figures: int = 4) -> str:
    """Format a value for a label: rounded, with a true minus and no trailing zero or exponent."""
    places = max(0, figures - 1 - floor(log10(abs(value)))) if value else 0
    text = f"{value + 0.0:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace("-", "−")


def _split_by_style(line: str) -> Iterator[tuple[str, bool, str]]:
    """Yield each stretch of one style: its letters, whether italic, and "_", "^" or ""."""
    line = "".join(
        parted if (parted := unicodedata.normalize("NFD", c))[-1] in _ACCENTS else c for c in line
    )
    parts = _MINUS.sub("−", line).split("$")
    if len(parts) % 2 == 0:
        parts[-2:] = ["$".join(parts[-2:])]
    for index, part in enumerate(parts):
        if index % 2 == 0:
            yield part, False, ""
            continue
        for script, group, single, plain in _TOKEN.findall(part.replace("-", "−")):
            text, italic = "", False
            for found in _SLANTED.finditer((group or single or plain).replace("'", "′")):
                if bool(found[1]) != italic:
                    yield text, italic, script
                    text, italic = "", not italic
                text += found[0]
            yield text, italic, script


def _text_width(text: str, italic: bool, size: float) -> float:
    """Return the width of the text in millimetres."""
    widths = _WIDTHS[italic]
    return sum(widths.get(c, 50 if c < "\u0400" else 80) for c in text) * size / 100


def _accents(text: str, x: float, y: float, size: float, italic: bool) -> Iterator[Run]:
    """The accents of a run that starts at (x, y), each centred over its letter."""
    for found in _ACCENTED.finditer(text):
        base, before = found[1], _ACCENTED.sub(r"\1", text[: found.start()])
        rise = 0.23 * (base.isupper() or base in "bdfhiklβδζθλξϕψ")
        shift = (italic * (0.05 + rise / 4) - 1 / 6) * size
        middle = x + _text_width(before, italic, size) + _text_width(base, italic, size) / 2
        yield Run(_ACCENTS[found[2]], middle + shift, y + rise * size, size, False)


@lru_cache(maxsize=2048)
def letter(text: str, size: float = SIZE) -> Lettering:
    """Typeset a label. Between $ signs letters are italic, _ subscripts and ^ superscripts."""
    runs: list[Run] = []
    widest, top, bottom = 0.0, 0.7 * size, 0.0
    for row, line in enumerate(text.split("\n")):
        pieces: list[Run] = []
        x = script_start = 0.0
        last = ""
        for accented, italic, script in _split_by_style(re.sub(r"[\x00-\x20]+", " ", line).strip()):
            if not (words := _ACCENTED.sub(r"\1", accented)):
                continue
            end = x
            if not last:
                script_start = x
            elif script and script != last:
                x = script_start
            last = script
            height = size * 0.72 if script else size
            y = size * ({"": 0, "_": -0.2, "^": 0.38}[script] - 1.2 * row)
            if shown := words.strip(" "):
                start = x + (height / 4 if words[0] == " " else 0) + (script == "^") * 0.06 * size
                pieces.append(Run(shown, start, y, height, italic))
                pieces += _accents(accented.strip(" "), start, y, height, italic)
                top = max(top, pieces[-1].y + 0.7 * height)
                hangs = any(c in "gjpqyfQ(),[]βγζημµξρφϕχψ" for c in shown)
                bottom = min(bottom, y - hangs * 0.2 * height)
            x = max(end, x + _text_width(words, italic, height))
        widest = max(widest, x)
        runs += [Run(r.text, r.x - x / 2, r.y, r.size, r.italic) for r in pieces]
    middle = (top + bottom) / 2
    centred = tuple(Run(r.text, r.x, r.y - middle, r.size, r.italic) for r in runs)
    return Lettering(text, widest, top - bottom, centred)
