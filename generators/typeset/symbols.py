"""What each LaTeX command stands for, and the space that goes between symbols."""

import re
import unicodedata
from functools import cache

from generators.typeset.tree import (
    Atom,
    Face,
    Fenced,
    Node,
    Ratio,
    Role,
    Row,
    Scripts,
    Space,
    Stack,
)

THIN, WIDE = "\u202f", "\u00a0"  # both are no-break spaces


def _pairs(text: str) -> dict[str, str]:
    words = text.split()
    return {f"\\{name}": sign for name, sign in zip(words[::2], words[1::2], strict=True)}


# The commonest signs, and those that the full table gives in a form we do not print.
_SIGNS = _pairs(
    """alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
    kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ
    phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ
    Phi Φ Psi Ψ Omega Ω partial ∂ nabla ∇ times × cdot · circ ∘ pm ± approx ≈ le ≤ leq ≤ ge ≥ geq ≥
    ne ≠ neq ≠ infty ∞ to → Rightarrow ⇒ implies ⇒ iff ⇔ ldots … dots … cdots ⋯ prime ′ degree °
    mid ∣ vert | lvert | rvert | Vert ‖ lVert ‖ rVert ‖ | ‖ langle ⟨ rangle ⟩ lbrace { rbrace }
    { { } } % % $ $ & & # # _ _ colon : hbar ℏ triangle △ perp ⊥
    sim ∼ bullet ∙ setminus ∖ imath 𝚤 jmath 𝚥 AA Å backslash \\"""
)
_RARE_FUNCTIONS = ("cosec", "sech", "csch", "cosech", "arccot", "sgn", "erf", "erfc", "tr")
FUNCTIONS = frozenset(_RARE_FUNCTIONS) | frozenset(
    """sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth ln log lg exp lim
    max min det dim deg arg gcd ker sup inf Pr""".split()  # noqa: SIM905
)
LIMITS_BELOW = frozenset({"∑", "∏", "lim", "max", "min"})
INTEGRALS = frozenset("∫∬∭∮∯")
SPACES = {
    **dict.fromkeys((r"\,", r"\thinspace"), THIN),
    **dict.fromkeys((r"\:", r"\>", r"\;", "\\ ", "\\\n", "~", WIDE), WIDE),
    THIN: THIN,
    r"\!": "",
    r"\enspace": WIDE * 2,
    r"\quad": WIDE * 4,
    r"\qquad": WIDE * 8,
}
ACCENTS = _pairs(
    "dot \u0307 ddot \u0308 dddot \u20db bar \u0304 hat \u0302 widehat \u0302 tilde \u0303 "
    "widetilde \u0303 vec \u20d7 overrightarrow \u20d7"
)
SPACING_ACCENTS = dict(zip("\u0307\u0308\u20db\u0304\u0302\u0303\u20d7", "˙¨…¯^~→", strict=True))
DELIMITERS = frozenset("()[]{}|‖⟨⟩⌈⌉⌊⌋")

_ROLES: dict[str, Role] = {
    **dict.fromkeys("+−×·⋅÷±∓∗∘∙∪∩∧∨⊕⊗∖⋆", "bin"),
    **dict.fromkeys("=<>:∝∈∉∋∣∥⊥⊂⊃⊆⊇∴∵⩽⩾⟂", "rel"),
    **dict.fromkeys("([{⟨⌈⌊", "open"),
    **dict.fromkeys(")]}⟩⌉⌋!", "close"),
    **dict.fromkeys(",;", "punct"),
    **dict.fromkeys("∑∏∫∬∭∮∯⋃⋂", "op"),
    **dict.fromkeys("…⋯", "inner"),
}
_TYPED = {"-": "−", "*": "∗", "'": "′"}

RAISED = dict(zip("0123456789+−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", strict=True))
LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))

_NOT_STANDARD = {
    **{f"\\{name}": rf"\operatorname{{{name}}}" for name in _RARE_FUNCTIONS},
    r"\degree": r"{}^{\circ}",
    r"\bm": r"\boldsymbol",
    r"\AA": r"\text{Å}",
    r"\diameter": r"\text{⌀}",
    r"\oiint": "∯",
}


def standard_tex(source: str) -> str:
    """Return the formula with our own commands rewritten for MathJax, which Moodle uses."""
    return re.sub(r"\\[A-Za-z]+|\\.", lambda found: _NOT_STANDARD.get(found[0], found[0]), source)


@cache
def sign_of(command: str) -> str | None:
    """Return the character that a command such as \\omega stands for."""
    if command in _SIGNS:
        return _SIGNS[command]
    from latex2mathml.symbols_parser import convert_symbol

    code = convert_symbol(command)
    sign = chr(int(code, 16)) if code else None
    # The table also lists accents and radicals, which are no use without their argument.
    return sign if sign and unicodedata.category(sign)[0] in "LSP" and sign not in "√∛∜" else None


@cache
def atom(sign: str, face: Face | None) -> Atom:
    """Return one character as an atom. Latin and small Greek letters are italic by default."""
    sign = _TYPED.get(sign, sign)
    if sign.isalpha():
        slanted = sign.isascii() or "α" <= sign <= "ω" or sign in "ϵϑϕϱϖ"
        if face == "bold-italic" and not slanted:
            face = "bold"
        return Atom(sign, "ord", face or ("italic" if slanted else "upright"))
    if sign == "·" and face == "upright":  # in a unit, as in N·m
        return Atom(sign)
    relation = "←" <= sign <= "⇿" or "∼" <= sign <= "≽" or "⟵" <= sign <= "⟿"
    return Atom(sign, "rel" if relation else _ROLES.get(sign, "ord"))


_GREEK_FORMS = {"ϵ": "EPSILON", "ϑ": "THETA", "ϕ": "PHI", "ϱ": "RHO", "ϖ": "PI"}


@cache
def letter_in_face(letter: str, face: Face) -> str:
    """Return Unicode's mathematical form of a letter. Unlike <i>, it adds no box to lay out."""
    if face == "upright":
        return letter
    if (letter, face) == ("h", "italic"):
        return "ℎ"
    style = face.upper().replace("BOLD-", "BOLD ")
    words = unicodedata.name(letter, "").split()
    name = " ".join(word for word in words if word not in ("LATIN", "GREEK", "LETTER"))
    if letter in _GREEK_FORMS:
        name = f"{_GREEK_FORMS[letter]} SYMBOL"
    for full_name in (f"MATHEMATICAL {style} {name}", f"{style} {name}"):
        try:
            return unicodedata.lookup(full_name)
        except KeyError:
            continue
    return letter


def _role(node: Node) -> Role:
    """Return the class of a formula's part, such as a relation, which decides its spacing."""
    match node:
        case Atom():
            return node.role
        case Scripts():
            return _role(node.base)
        case Stack((Atom(role="rel"),)):
            return "rel"
        case Fenced() | Ratio():
            return "inner"
        case _:
            return "ord"


def _is_bar(node: Node) -> bool:
    return (
        _is_bar(node.base)
        if isinstance(node, Scripts)
        else isinstance(node, Atom) and node.text == "|"
    )


def roles(row: Row) -> list[Role | None]:
    """Return each node's role, or None for a space. A sign that opens a row is no operator."""
    found: list[Role | None] = []
    last: Role | None = None
    # Bars come in pairs, as in |x|. One alone is that of P(A|B), or of a value at a point.
    bars, paired = 0, sum(map(_is_bar, row)) > 1
    for node in row:
        if isinstance(node, Space):
            found.append(None)
            continue
        role = _role(node)
        if role == "bin" and last in (None, "bin", "op", "rel", "open", "punct"):
            role = "ord"
        elif paired and _is_bar(node):
            role, bars = "close" if bars % 2 else "open", bars + 1
        found.append(role)
        last = role
    return found


def gap(left: Role | None, right: Role, *, small: bool) -> str:
    """Return TeX's space between two neighbours. Scripts are `small`, and set tight."""
    if left is None or left == "open" or right in ("close", "punct"):
        return ""
    if "rel" in (left, right) or "bin" in (left, right):
        return "" if small or left == right else WIDE
    if left == "op":
        return "" if right == "open" else THIN
    if right == "op":
        return THIN
    return THIN if not small and (left == "punct" or "inner" in (left, right)) else ""
