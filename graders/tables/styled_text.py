"""Text whose look carries meaning: raised, lowered, struck out, or in the Symbol font."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from graders.tables.faults import STRUCK_OUT

Script = Literal["", "raised", "lowered"]

_FORMS = {
    "raised": dict(zip("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻", strict=True)),
    "lowered": dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True)),
}
# Adobe's Symbol encoding, from code 0x20 and from code 0xA1. U+FFFD stands for pieces of brackets.
_SYMBOL_LOW = (
    " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
    "‾αβχδεϕγηιφκλμνοπθρστυϖωξψζ{|}∼"
)
_SYMBOL_HIGH = (
    "ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…\ufffd\ufffd↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑"
    + "\ufffd" * 11
    + "⟩∫"
)
_SYMBOL = {
    offset + start + n: sign
    for offset in (0, 0xF000)
    for start, signs in ((0x20, _SYMBOL_LOW), (0xA1, _SYMBOL_HIGH))
    for n, sign in enumerate(signs)
}


@dataclass(frozen=True)
class Run:
    """A stretch of text with one look."""

    text: str
    script: Script = ""
    struck: bool = False


def from_symbol_font(text: str) -> str:
    """Return the characters that `text` shows in the Symbol font, where "s" is a sigma."""
    return text.translate(_SYMBOL)


def script_characters(text: str, script: Script, before: str) -> str | None:
    """Return raised or lowered `text` in ordinary characters, or None if Unicode has none."""
    if not script or not text.strip():
        return text
    if script == "raised" and text.strip() in ("st", "nd", "rd", "th", "°", "′", "'", "®", "*"):
        return text
    if script == "raised" and text.strip() in ("o", "O") and not before[-1:].isalpha():
        return text.replace(text.strip(), "°")
    forms = _FORMS[script] | {" ": " "}
    return "".join(map(forms.__getitem__, text)) if set(text) <= set(forms) else None


def script_latex(text: str, script: Script) -> str:
    """Return raised or lowered `text` as LaTeX, such as ^{1.4} or _{\\mathrm{max}}."""
    body = re.sub(r"[%#$&_{}]", r"\\\g<0>", re.sub(r"[\\^~]", " ", text.strip()))
    body = re.sub(r"(?<!\\)[A-Za-z]{2,}", r"\\mathrm{\g<0>}", body.replace("–", "-"))
    return f"{'^' if script == 'raised' else '_'}{{{body}}}"


def join_runs(runs: Iterable[Run], *, latex: bool = False) -> str:
    """Return a cell's text: 10³, or else x^(1.4), or with `latex` x$^{1.4}$.

    Struck-out words are left out. If nothing else is there, the text says that it is struck out.
    """
    runs = list(runs)
    standing = [run for run in runs if not run.struck]
    if not "".join(run.text for run in standing).strip():
        struck = "".join(run.text for run in runs).strip()
        return struck and struck + STRUCK_OUT
    joined = ""
    for script, alike in groupby(standing, lambda run: run.script):
        text = "".join(run.text for run in alike)
        if (characters := script_characters(text, script, joined)) is not None:
            joined += characters
        elif latex:
            joined += f"${{}}{script_latex(text, script)}$" + " " * text.endswith(" ")
        else:
            joined += f"{'^' if script == 'raised' else '_'}({text.strip()})"
    return joined
