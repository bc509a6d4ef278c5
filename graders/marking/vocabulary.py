"""Telling a misspelling of a key term from a different word that is spelled almost like it."""

import re
from functools import cache, lru_cache

# Terms of mechanical engineering that a general dictionary lacks, or that have a close neighbour.
_TECHNICAL_TERMS = """
    absorption absorptivity addendum adiabatic adsorption adsorptivity aerostatic allotropic
    anisotropic
    austempering austenite austenitising ausforming bainite barotropic brazing carbonitriding
    carburising cementite centrifugal centripetal conduction convection cycloidal decarburising
    dedendum diabatic dropwise emissivity endothermic endurance enthalpy entropy epicycloid
    eutectic eutectoid exergy exothermic ferrite filmwise hardenability hydrodynamic hydrostatic
    hypereutectic hypereutectoid hypocycloid hypoeutectic hypoeutectoid hypoid irrotational
    isenthalpic isentropic isobaric isochoric isometric isothermal isotropic kinematic kinetic
    ledeburite liquidus machinability maraging marquenching martempering martensite metacentre
    monotectic monotectoid nitriding orthotropic pathline pearlite peening peritectic peritectoid
    polytropic precession proeutectoid pseudoplastic psychrometric radiosity reheater rheopectic
    solidus solvus sorbite spheroidite spheroidising streakline streamline subcooling subsonic
    supercooling superheating supersonic syntectic thermoset thixotropic transmissibility
    transmissivity troostite underdamped undamped overdamped
    brayton brinell charpy couette dunkerley grashof hartnell jominy kaplan mises mollier nusselt
    pelton petch petroff pitot prandtl proell rolle runge soderberg tresca venturi vickers vogel
"""
# British spellings and their American twins, each pair brought to one form.
_SPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"(?<=\w{3})([iy])z(?=e|ing|ation|abl)", r"\1s"), (r"(?<=\w{3})our", "or"),
        (r"(?<=\w\w[tb])re(?=s?$)", "er"), (r"(?<=\w\w[tb])r(?=ed$|ing$)", "er"),
        (r"(?<=\w{3}[eoa])ll(?=ed$|ing$)", "l"), ("mould", "mold"), ("sulph", "sulf"),
        ("aluminium", "aluminum"), ("^gage", "gauge"), ("^disk", "disc"), ("draught", "draft"),
        ("^grey", "gray"), ("^tyre", "tire"), ("programme(?=s?$)", "program"), ("^aero", "air"),
    )
]  # fmt: skip
_ENDING = re.compile(r"(?<=\w{3})(?:ing|ed|es|s|e|ly)$")
# Endings that turn one idea into a noun or an adjective: turbulent and turbulence.
_RELATED_ENDINGS = (
    ("ent", "ence", "ency", "encies"), ("ant", "ance", "ancy"), ("ion", "ions", "ive"),
    ("ite", "itic"), ("y", "ies", "ied"), ("y", "ic"), ("ic", "ical", "ically"), ("al", "ally"),
    ("us", "i"), ("um", "a"), ("sis", "ses"), ("oid", "oidal"), ("er", "ar"), ("ble", "bly"),
)  # fmt: skip
_PREFIXES = (
    ("hypo", "hyper"), ("inter", "intra"), ("max", "min"), ("mac", "mic"), ("endo", "exo"),
    ("sub", "super"),
)  # fmt: skip
_OPPOSITE_PREFIXES = (*_PREFIXES, *((b, a) for a, b in _PREFIXES))


@lru_cache(maxsize=4096)
def _one_spelling(word: str) -> str:
    """Return the form of a word that its British and American spellings share."""
    for pattern, plain in _SPELLINGS:
        word = pattern.sub(plain, word)
    return word


@lru_cache(maxsize=4096)
def stem(word: str) -> str:
    """Return a lower-case word without an ending such as -s, -ed or -ing."""
    return word if word.endswith("ss") else _ENDING.sub("", word)


def _same_word(a: str, b: str) -> bool:
    """Return whether two words differ only in their endings or their national spelling."""
    if stem(a) == stem(b):
        return True
    a, b = _one_spelling(a), _one_spelling(b)
    return stem(a) == stem(b) or any(
        b == a.removesuffix(ending) + other
        for endings in _RELATED_ENDINGS
        for ending in endings
        if a.endswith(ending) and len(a) - len(ending) >= 4
        for other in endings
    )


@cache
def _real_words() -> dict[str, frozenset[str]]:
    """Return the English and technical words by their first letter. Loading takes about 0.4 s."""
    from spellchecker import SpellChecker

    words: dict[str, set[str]] = {}
    for word in (*SpellChecker().word_frequency.keys(), *_TECHNICAL_TERMS.split()):
        words.setdefault(word[0], set()).add(word)
    return {letter: frozenset(group) for letter, group in words.items()}


@lru_cache(maxsize=4096)
def _may_be_another_word(typed: str, term: str, slips: int) -> bool:
    """Return whether `typed`, which is `slips` edits from `term`, could stand for another word.

    That is so if it is a real word, is nearer to one, or is as near to another technical term.
    """
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    for words, reach in (
        (_real_words().get(typed[0], frozenset()), slips - 1),
        (_TECHNICAL_TERMS.split(), slips),
    ):
        near = process.extract(typed, words, scorer=OSA.distance, score_cutoff=reach, limit=None)
        if any(not _same_word(word, term) for word, _, _ in near):
            return True
    return False


def stands_for(typed: str, term: str) -> bool:
    """Return whether a typed word is the key term, in another form or with a slip of spelling."""
    from rapidfuzz.distance import OSA

    # A slip of the pen seldom touches the first letter, but an opposite often does: elastic and
    # plastic, stable and unstable.
    if typed[0] != term[0]:
        return False
    if _same_word(typed, term):
        return True
    if len(term) < 5 or any(c.isdigit() for c in term):
        return False
    if any(typed.startswith(a) and term.startswith(b) for a, b in _OPPOSITE_PREFIXES):
        return False
    slips = min(OSA.distance(typed, term), OSA.distance(stem(typed), stem(term)) + 1)
    return slips <= (1 if len(term) < 9 else 2) and not _may_be_another_word(typed, term, slips)
