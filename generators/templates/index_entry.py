"""What choosing a template needs to know of it, read from its fields without compiling them."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import gcd
from typing import Any, get_args

from generators.question import Form, Level

SLIPS_TO_STAND_ALONE = 3
OPTIONS = 4

SUBJECTS = {
    "aptitude": "General aptitude",
    "design": "Machine design",
    "fluids": "Fluid mechanics",
    "heat": "Heat transfer",
    "industrial": "Industrial engineering",
    "machines": "Theory of machines",
    "materials": "Engineering materials",
    "maths": "Engineering mathematics",
    "mechanics": "Engineering mechanics",
    "strength": "Strength of materials",
    "thermo": "Thermodynamics",
}
"""The full names of the subjects whose ids are short."""


def subject_named(words: str) -> str:
    """Return the id of a subject that is given by its id or by its full name."""
    wanted = " ".join(words.casefold().replace("-", " ").split())
    return next((short for short, full in SUBJECTS.items() if full.casefold() == wanted), words)


@dataclass(frozen=True)
class Entry:
    """`marks` is what it is worth as a long or written question. Two entries that share one of
    their `families` are near-twins or give each other away, and never go in one paper."""

    id: str
    title: str
    subject: str
    topic: str
    forms: tuple[Form, ...]
    figure: bool
    difficulty: str
    exams: tuple[str, ...]
    marks: Fraction
    families: tuple[str, ...]
    own_marks: bool = False  # `marks` holds for its objective forms too
    level: Level = "direct"
    facts: int = 0  # How many separate questions a template of facts or assertions holds.
    repeat: int = 0  # Above 0, this stands for a further fact from the same pool in one paper.
    level_guessed: bool = False  # The template states no level.
    equal_shares: int = 1  # A written answer of "any three points" divides its marks by 3.
    # Each form with each level at which it can be asked. Empty if all asks have the same `level`.
    ask_levels: tuple[tuple[Form, Level], ...] = ()


def _many(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def main_asks(asks: dict[str, dict[str, Any]]) -> list[str]:
    """Return the asks that are set alone: all with three slips, or else the one with most."""
    slips = {name: len(ask.get("slips", ())) for name, ask in asks.items() if fills_an_mcq(ask)}
    alone = [name for name, count in slips.items() if count >= SLIPS_TO_STAND_ALONE]
    return alone or sorted(slips, key=slips.__getitem__)[-1:]


def fills_an_mcq(ask: dict[str, Any]) -> bool:
    """Return whether an ask can have four options. A verdict such as safe or unsafe cannot."""
    choices = ask.get("choices")
    return not isinstance(choices, dict | list) or len(choices) >= OPTIONS


def _fixed_form(data: dict[str, Any]) -> Form:
    if not data.get("options") and not data.get("option_images"):
        return "nat"
    several = any(sum(map(str.isalnum, one)) > 1 for one in str(data["key"]).upper().split(" OR "))
    return "msq" if data.get("form") == "msq" or (several and "form" not in data) else "mcq"


def _forms(data: dict[str, Any]) -> list[Form]:
    """Return the forms, such as mcq and nat, in which a template can be set."""
    forms: list[Form] = []
    if asks := data.get("ask"):
        mains = main_asks(asks)
        parts = sum(len(_many(ask["prompt"])) for ask in asks.values())
        forms += ["mcq"] if mains else []
        forms += (
            ["nat"]
            if any(not {"choices", "expression"} & asks[name].keys() for name in mains)
            else []
        )
        paired = sum(len(_many(ask["prompt"])) for ask in asks.values() if fills_an_mcq(ask))
        forms += ["linked"] if paired > 1 else []
        is_long = parts > 1 or data.get("marks") or data.get("parts") or not mains
        forms += ["long"] if is_long and not any("expression" in a for a in asks.values()) else []
    elif data.get("facts"):
        forms += ["mcq"]
    elif data.get("assertions"):
        forms += ["assertion"]
    elif data.get("pairs"):
        forms += ["mcq", "match"]
    elif data.get("points"):
        forms += ["written"]
    elif data.get("statements"):
        forms += ["mcq", "msq", "coded"]
    elif data.get("pools"):
        forms += sorted({pool.get("form", "mcq") for pool in data["pools"]})
    else:
        forms += [_fixed_form(data)]
    return [form for form in forms if form in (data.get("forms") or forms)]


def _marks(data: dict[str, Any]) -> Fraction:
    """Return a template's own marks, or else the sum of its steps and points."""
    if data.get("marks"):
        return Fraction(float(data["marks"]))
    steps = [
        Fraction(float(ask.get("marks", 2))) * len(_many(ask["prompt"]))
        for ask in data.get("ask", {}).values()
    ] + [
        Fraction(float(group.get("each", 1))) * int(group.get("take") or len(group["of"]))
        for holder in (data, *data.get("parts", ()))
        if isinstance(holder, dict)
        for group in holder.get("points", ())
    ]
    return sum(steps, Fraction(0)) or Fraction(1)


def _equal_shares(data: dict[str, Any]) -> int:
    """Return the number of equal shares into which a written question's marks must divide."""
    counts = [(int(g.get("take") or len(g["of"])), len(g["of"])) for g in data.get("points", ())]
    return gcd(*(take if take < offered else 1 for take, offered in counts)) or 1


def _default_level(data: dict[str, Any]) -> Level:
    """Guess the level of a template that states none, from its kind and its difficulty."""
    if data.get("statements") or data.get("pools"):
        return "recall" if data.get("difficulty") == "easy" else "direct"
    if not data.get("ask") and (data.get("key") is None or _fixed_form(data) != "nat"):
        return "direct" if data.get("difficulty") == "hard" else "recall"
    return "direct" if data.get("difficulty") == "easy" else "multi-step"


def _own_levels(data: dict[str, Any]) -> Iterator[tuple[Form, Any]]:
    """Yield the form and the stated level, if any, of each ask, pool, fact and assertion."""
    asks = data.get("ask") or {}
    for name in main_asks(asks):
        yield "mcq", asks[name].get("level")
        if not {"choices", "expression"} & asks[name].keys():
            yield "nat", asks[name].get("level")
    if data.get("statements"):
        yield from (("mcq", None), ("msq", None))
    yield from ((pool.get("form", "mcq"), pool.get("level")) for pool in data.get("pools") or ())
    yield from (("mcq", dict(fact).get("level")) for fact in (data.get("facts") or {}).values())
    yield from (("assertion", each.get("level")) for each in data.get("assertions") or ())


def _ask_levels(
    data: dict[str, Any], forms: list[Form], usual: Level
) -> tuple[tuple[Form, Level], ...]:
    own = [
        (form, level if level in get_args(Level) else usual) for form, level in _own_levels(data)
    ]
    pairs = [pair for form in forms for pair in [p for p in own if p[0] == form] or [(form, usual)]]
    return tuple(dict.fromkeys(pairs)) if any(level != usual for _, level in pairs) else ()


def entry_of(template_id: str, data: dict[str, Any]) -> Entry:
    subject, topic, _ = template_id.split(".")
    solver = data.get("solver")
    solvers = _many(solver["use"] if isinstance(solver, dict) else solver)
    sketched = data.get("points") and data.get("solution_figure")
    drawn_options = any("figure" in pool for pool in data.get("pools", ()))
    forms, level = _forms(data), data.get("level") or _default_level(data)
    return Entry(
        id=template_id,
        title=str(data["title"]),
        subject=subject,
        topic=topic,
        forms=tuple(forms),
        figure=bool(
            data.get("figure")
            or data.get("image")
            or data.get("option_images")
            or sketched
            or drawn_options
        ),
        difficulty=str(data.get("difficulty", "medium")),
        exams=tuple(map(str, _many(data.get("exams")))),
        marks=_marks(data),
        families=tuple(map(str, _many(data.get("family")) + solvers)),
        own_marks=bool(data.get("marks")) and not data.get("ask"),
        level=level,
        level_guessed=not data.get("level"),
        facts=len(data.get("facts") or data.get("assertions") or ()),
        equal_shares=_equal_shares(data),
        ask_levels=_ask_levels(data, forms, level),
    )
