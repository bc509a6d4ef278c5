"""Word's own equations (Office Math) as LaTeX that qbank can print."""

import re
import unicodedata

from generators.typeset.symbols import ACCENTS, FUNCTIONS
from graders.tables.archive import Element, attribute, local_name

_ACCENTS = {mark: name for name, mark in reversed(ACCENTS.items())} | {
    "\u0305": r"\bar",
    "¯": r"\bar",
    "‾": r"\bar",
    "˙": r"\dot",
    "¨": r"\ddot",
    "^": r"\hat",
    "~": r"\tilde",
    "→": r"\vec",
}
_SIGNS = {sign: "\\" + sign for sign in "%#$&_{}"} | {
    "\\": r"\backslash ",
    "^": r"\wedge ",
    "~": r"\sim ",
    "−": "-",
    "∆": "Δ",
    "∑": r"\sum ",
    "∏": r"\prod ",
    "∫": r"\int ",
    **dict.fromkeys(" \xa0\u2002\u2004\u2005", r"\;"),
    **dict.fromkeys("\u2006\u2009\u200a\u202f", r"\,"),
    **dict.fromkeys("\u2001\u2003", r"\quad "),
    **dict.fromkeys("\u200b\u2060\u2061\u2062\u2063\u2064", ""),
}
_BRACKETS = {"": ".", "{": r"\{", "}": r"\}", "∣": "|"}
_BRACKETS |= dict(zip("\u2329\u232a\u3008\u3009", "⟨⟩⟨⟩", strict=True))
_FACES = {"b": r"\mathbf", "bi": r"\boldsymbol", "p": r"\mathrm"}
_ALPHABETS = {"script": r"\mathcal", "double-struck": r"\mathbb"}


def to_latex(element: Element | None) -> str:
    """Return the LaTeX for everything inside an element of an equation."""
    return "".join(map(_convert, () if element is None else element)).strip(" ")


def _setting(element: Element, name: str, default: str = "") -> str:
    """Return one of an element's properties. A property with no value is switched on: "1"."""
    found = element.find(f"{{*}}{local_name(element)}Pr/{{*}}{name}")
    value = default if found is None else attribute(found, "val", "1")
    return {"on": "1", "true": "1", "off": "0", "false": "0"}.get(value, value)


def _as_base(latex: str) -> str:
    is_single = re.fullmatch(r"[^\\]|\\[A-Za-z]+ ?|[\d.]+", latex)
    return latex if is_single else f"{{{latex}}}"


def _script(sign: str, latex: str) -> str:
    return f"{sign}{{{latex}}}" if latex else ""


def _convert(element: Element) -> str:
    """Return the LaTeX for one element of a Word equation."""

    def part(name: str) -> str:
        return to_latex(element.find(f"{{*}}{name}"))

    def scripts() -> str:
        return _script("_", part("sub")) + _script("^", part("sup"))

    match name := local_name(element):
        case "r":
            return _run(element)
        case "f" if _setting(element, "type") in ("lin", "skw"):
            return f"{_as_base(part('num'))}/{_as_base(part('den'))}"
        case "f" if _setting(element, "type") == "noBar":
            return rf"\begin{{matrix}}{part('num')} \\ {part('den')}\end{{matrix}}"
        case "f":
            return rf"\frac{{{part('num')}}}{{{part('den')}}}"
        case "sSub" | "sSup" | "sSubSup":
            return _as_base(part("e")) + scripts()
        case "sPre":
            return "{}" + scripts() + _as_base(part("e"))
        case "rad":
            degree = "" if _setting(element, "degHide") == "1" else part("deg")
            return rf"\sqrt{degree and f'[{degree}]'}{{{part('e')}}}"
        case "d":
            return _delimited(element)
        case "nary":
            sign = _setting(element, "chr", "∫")
            return f"{_SIGNS.get(sign, sign)}{scripts()} {part('e')}"
        case "func":
            return f"{part('fName')} {part('e')}"
        case "acc":
            mark = _setting(element, "chr", "\u0302")
            accent = _ACCENTS.get(mark) or rf"\overset{{{mark}}}"
            return f"{accent}{{{part('e')}}}"
        case "bar":
            side = "over" if _setting(element, "pos") == "top" else "under"
            return rf"\{side}line{{{part('e')}}}"
        case "groupChr":
            side = "over" if _setting(element, "pos") == "top" else "under"
            sign = _setting(element, "chr", "⏟")
            command = "brace" if sign in "⏞⏟︷︸" else f"set{{{sign}}}"
            return rf"\{side}{command}{{{part('e')}}}"
        case "limLow" if re.fullmatch(r"\\(?:lim|max|min)", part("e")):
            return part("e") + _script("_", part("lim"))
        case "limLow" | "limUpp":
            side = "under" if name == "limLow" else "over"
            return rf"\{side}set{{{part('lim')}}}{{{part('e')}}}"
        case "borderBox":
            return rf"\boxed{{{part('e')}}}"
        case "m":
            rows = (
                " & ".join(map(to_latex, r.iterfind("{*}e"))) for r in element.iterfind("{*}mr")
            )
            return r"\begin{matrix}" + r" \\ ".join(rows) + r"\end{matrix}"
        case "eqArr":
            rows = (to_latex(row).replace(r"\&", "&") for row in element.iterfind("{*}e"))
            return r"\begin{aligned}" + r" \\ ".join(rows) + r"\end{aligned}"
        case "phant" if _setting(element, "show") == "0":
            return ""
        case "del" | "moveFrom":
            return ""
        case _:
            return "" if name.endswith("Pr") else to_latex(element)


def _delimited(element: Element) -> str:
    """Return the LaTeX for a bracketed part of a Word equation."""
    left, right = _setting(element, "begChr", "("), _setting(element, "endChr", ")")
    body = _setting(element, "sepChr", "|").join(map(to_latex, element.iterfind("{*}e")))
    left, right = (_BRACKETS.get(sign, sign) for sign in (left, right))
    return rf"\left{left} {body} \right{right}"


def _run(run: Element) -> str:
    """Return the LaTeX for a run of text in a Word equation."""
    text = "".join(piece.text or "" for piece in run.iterfind("{*}t"))
    # Unicode's mathematical letters, such as an italic x, become ordinary ones.
    text = re.sub("[\U0001d400-\U0001d7ffℎ]", lambda x: unicodedata.normalize("NFKC", x[0]), text)
    style = attribute(run.find("{*}rPr/{*}sty"), "val")
    is_words = run.find("{*}rPr/{*}nor") is not None or re.search("[\u0900-\u097f]", text)
    if text.strip() in FUNCTIONS:
        return f"\\{text.strip()} "
    if is_words and re.search(r"[^\W\d]", text):
        words = re.sub(r"[%#$&_{}]", r"\\\g<0>", re.sub("[\\\\^~\xa0\u2000-\u200b]", " ", text))
        return rf"\text{{{words}}}"
    # Word spaces signs by itself, so only a space beside a word or a unit is meant.
    text = re.sub(r" *([=+−×<>≤≥≈]) *", r"\1", text)
    latex = "".join(_SIGNS.get(character, character) for character in text)
    face = _ALPHABETS.get(attribute(run.find("{*}rPr/{*}scr"), "val")) or _FACES.get(style)
    return f"{face}{{{latex}}}" if face and re.search("[A-Za-zα-ωµ]", text) else latex
