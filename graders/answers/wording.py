"""Matching an option by its text, as someone would copy it from the printed page."""

import html
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from graders.answers.numbers import split_quantity
from graders.units import Unit, UnitError, convert, unit

_SYMBOLS = {
    "times": "×", "cdot": "·", "circ": "°", "degree": "°", "sqrt": "√", "infty": "∞", "pm": "±",
    "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "approx": "≈",
    "to": "→", "rightarrow": "→", "propto": "∝", "partial": "∂", "prime": "'", "ell": "l",
}  # fmt: skip
_LOOKS = re.compile(
    r"\\(?:text(?:rm|it|bf)?|math(?:rm|it|bf|sf)|operatorname|boldsymbol|left|right|[bB]igg?[lr]?"
    r"|displaystyle|q?quad)(?![a-zA-Z])|\\[()\[\]!]|\$|`"
)
_GROUP = r"\s*(\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\w)"
_FRACTION = re.compile(rf"\\[dtc]?frac{_GROUP}{_GROUP}")
_EMPHASIS = re.compile(r"(?<![\w*)])(\*{1,3}|_{1,2})(?=\S)([^*_]+?)\1(?![\w*])")
_RAISED = re.compile(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ]+")
_PUNCTUATION = str.maketrans("−–—‐‑‒‘’′“”⁄∕⋅º~", "------'''\"\"//·° ")
_GREEK = {
    chr(code): unicodedata.name(chr(code)).split()[-1].lower().replace("lamda", "lambda")
    for code in range(ord("α"), ord("ω") + 1)
}
_LETTER = {name: letter for letter, name in _GREEK.items()}
_SPELLED = str.maketrans(_GREEK | {"√": "sqrt", "≤": "<=", "≥": ">=", "→": "->"})
# Signs that a copy may lose. Between two digits they stay: 2^3, 2×3 and 23 differ.
_OPTIONAL = re.compile(r"(?<!\d)[\^*·×]+|[\^*·×]+(?![\d-])")


def _latex_symbol(found: re.Match[str]) -> str:
    """Return the character or word that a matched LaTeX command prints as."""
    name = found[1].removeprefix("var")
    if letter := _LETTER.get(name.lower()):
        return letter.upper() if name[0].isupper() else letter
    return _SYMBOLS.get(name, name)


def _slash_fraction(found: re.Match[str]) -> str:
    """Return a matched LaTeX fraction as above/below, bracketed where needed."""
    above, below = (part[1:-1] if part[0] == "{" else part for part in found.groups())
    return "/".join(
        part if re.fullmatch(r"[\w.]+", part) else f"({part})" for part in (above, below)
    )


def as_printed(markdown: str) -> str:
    r"""Plain text for Markdown with LaTeX: `$\frac{\pi d^{3}}{16}$` is `(π d^3)/16`."""
    text = html.unescape(markdown) if "&" in markdown else markdown
    text = _EMPHASIS.sub(r"\2", _LOOKS.sub("", text))
    for _ in range(4):
        text = _FRACTION.sub(_slash_fraction, text)
    text = re.sub(r"\\([a-zA-Z]+)", _latex_symbol, re.sub(r"\\[,;: ]", " ", text))
    text = re.sub(r"(?<=[√^])\{([^{}]*\w[^{}]*[-+/][^{}]*)\}", r"(\1)", text)
    text = _RAISED.sub(r"^\g<0>", re.sub(r"[{}\\]", "", text)).translate(_PUNCTUATION)
    text = unicodedata.normalize("NFKC", text).translate(_PUNCTUATION).replace("^°", "°")
    return " ".join(text.split()).rstrip(".")


@dataclass(frozen=True, slots=True)
class _Wording:
    """A text at three degrees of strictness, and as a quantity if it is one."""

    forms: tuple[str, str, str]
    values: tuple[Decimal, ...]
    unit: Unit | None


@lru_cache(maxsize=8192)
def _parse_wording(text: str) -> _Wording:
    """Return the forms in which a text is compared with another."""
    printed = as_printed(text)
    exact = re.sub(r"(?<!\d) | (?!\d)", "", printed)
    bare = re.sub(r"[()\[\]_]", "", exact.translate(_SPELLED))
    bare = re.sub(r"(?<=\d)[*·×](?=\d)", "x", bare)
    bare = _OPTIONAL.sub("", bare)
    forms = (exact, bare, bare.casefold().translate(_SPELLED))
    values, rest = split_quantity(printed)
    try:
        return _Wording(forms, tuple(value for value, _ in values), unit(rest) if rest else None)
    except UnitError:
        return _Wording(forms, (), None)


def _same_quantity(typed: _Wording, option: _Wording, *, unit_needed: bool) -> bool:
    """Return whether a typed quantity equals an option's, after converting its unit."""
    if not option.values:
        return False
    if typed.unit is None:
        # Our options group thousands with commas, so their first reading is the one.
        return option.values[0] in typed.values and not (unit_needed and option.unit)
    return option.unit is not None and any(
        convert(value, typed.unit, option.unit) == option.values[0] for value in typed.values
    )


def options_worded(text: str, options: Sequence[str], *, unit_needed: bool = False) -> list[int]:
    """Return the indexes of the options that `text` copies, by the strictest match found.

    A quantity matches by value, since a spreadsheet turns 2.50 into 2.5.
    """
    typed = _parse_wording(text)
    printed = [(at, _parse_wording(option)) for at, option in enumerate(options) if option]
    if not typed.forms[1]:
        return [at for at, option in enumerate(options) if option.strip() == text]
    if found := [at for at, option in printed if option.forms[0] == typed.forms[0]]:
        return found
    if typed.values:
        if found := [at for at, o in printed if _same_quantity(typed, o, unit_needed=unit_needed)]:
            return found
        # 5 mN is not 5 MN, however alike they look.
        printed = [(at, o) for at, o in printed if not (o.values and _units_rule_out(typed, o))]
    for strictness in (1, 2):
        if found := [at for at, o in printed if o.forms[strictness] == typed.forms[strictness]]:
            return found
    return []


def _units_rule_out(typed: _Wording, option: _Wording) -> bool:
    """Return whether two quantities' units forbid matching them by their look alone."""
    if typed.unit is None or option.unit is None:
        return typed.unit is option.unit
    return typed.unit.dimension == option.unit.dimension and not typed.forms[0].endswith("mpa")
