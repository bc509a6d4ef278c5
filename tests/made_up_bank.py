"""A bank large enough for every pattern, and a candidate who works its questions from the page."""

import csv
import re
from pathlib import Path

import pytest

import generators.templates.bank
from qbank import grade_sheets
from qbank.store import open_store

SUBJECTS = [
    "maths",
    "mechanics",
    "strength",
    "design",
    "machines",
    "vibrations",
    "fluids",
    "heat",
    "thermo",
    "materials",
    "manufacturing",
    "industrial",
    "mechatronics",
]
APTITUDE = ("verbal", "quantitative", "analytical", "spatial")

_LOADS = """
givens:
  first: {from: 110, to: 490, step: 10, unit: N}
  second: {from: 610, to: 990, step: 10, unit: N}
let: {total: first + second, design: 3 * total, proof: 2 * design}
text: 'Two loads, {{ first }} and {{ second }}, pull on a tie in the same direction.'
solution: 'They add up to {{ total }}.'
ask:
  total:
    prompt: The total load
    unit: N
    slips:
      - {value: second - first, why: The loads act in the same direction.}
      - {value: total / 2, why: That is their mean.}
      - {value: 2 * total, why: Each load counts once.}
"""
_STEPS = """\
  design: {prompt: 'The design load, three times the total,', unit: N, follows: 3 * total}
"""
_THIRD = """\
  proof: {prompt: 'The proof load, twice the design load,', unit: N, follows: 2 * design}
"""
_STATEMENTS = """
statements:
  about: numbers
  right: [2 is even, 4 is even, 6 is even, 8 is even, 10 is even]
  wrong: [1 is even, 3 is even, 5 is even, 7 is even, 9 is even]
"""
_POINTS = """
text: Name two ways in which a tie can fail.
solution: It can yield, fracture or creep.
points:
  - take: 2
    of:
      - {text: Yielding, terms: yield}
      - {text: Fracture, terms: fracture}
      - {text: Creep, terms: creep}
"""
_SHAFT = """
givens: {torque: {of: [600], unit: N·m}, allowed: {of: [40], unit: MPa}}
let:
  least: (16 * torque / (pi * allowed))^(1/3)
  size: round_up(least, 5 mm)
  stress: 16 * torque / (pi * size^3)
text: A solid shaft carries {{ torque }} at a shear stress of at most {{ allowed }}.
solution: The size is {{ size }}.
ask:
  least: {prompt: The least diameter, unit: mm, decimals: 1, marks: 4}
  size:
    prompt: The diameter to adopt, in steps of 5 mm,
    unit: mm
    decimals: 0
    tolerance: exact
    also: size + 5 mm
    follows: round_up(least, 5 mm)
    marks: 1
  stress:
    prompt: The shear stress at that diameter
    unit: MPa
    decimals: 1
    follows: 16 * torque / (pi * size^3)
    marks: 3
"""
_SKETCH = """
text: Sketch a knuckle joint and name four ways in which it can fail.
solution: The pin can shear, bend or be crushed, and the eye can tear or the rod yield.
points:
  - take: 4
    of:
      - {text: The pin shears, terms: shear}
      - {text: The pin bends, terms: bend}
      - {text: The pin is crushed, terms: crush}
      - {text: The eye tears, terms: tear}
      - {text: The rod yields, terms: yield}
  - {sketch: true, each: 2, of: [Eye and fork, Pin and collar]}
"""
BODIES = {
    "shaft": _SHAFT,
    "sketch": _SKETCH,
    "sum": _LOADS,
    "steps": _LOADS + _STEPS + "forms: [long, linked]\n",
    "three": _LOADS + _STEPS + _THIRD + "forms: [long]\n",
    "even": _STATEMENTS,
    "ways": _POINTS,
}


def write_template(folder, template_id, kind="sum", **fields):
    path = Path(folder, *template_id.split(".")).with_suffix(".yaml")
    path.parent.mkdir(parents=True, exist_ok=True)
    head = "".join(f"{name}: {value}\n" for name, value in fields.items())
    path.write_text(f"title: Made up\n{head}{BODIES[kind]}", encoding="utf-8")
    return path


def write_bank(folder):
    for topic in APTITUDE:
        for n in range(8):
            write_template(folder, f"aptitude.{topic}.sum{n}", difficulty=("easy", "hard")[n % 2])
    for subject in SUBJECTS:
        kinds = ["sum"] * (30 if subject in ("thermo", "fluids", "manufacturing") else 18)
        for n, kind in enumerate([*kinds, "even", "even"]):
            difficulty = "hard" if n == 1 else ("easy", "medium")[n % 2]
            write_template(folder, f"{subject}.t{n % 3}.{kind}{n}", kind, difficulty=difficulty)
        worths = {"ways": (2, 2, 4, 12), "steps": (2, 4, 8, 12, 20, 20)}
        if subject == "design":
            worths = {"ways": (2, *[4] * 14), "steps": (*[4] * 4, *[8] * 8, 12, 20)}
        for kind, marks in worths.items():
            for n, worth in enumerate(marks):
                write_template(folder, f"{subject}.t{n % 3}.{kind}{n}", kind, marks=worth)


@pytest.fixture
def made_up(folder, tmp_path_factory, monkeypatch):
    """An empty working folder, and this bank in the place of the one that ships."""
    base = tmp_path_factory.getbasetemp()
    if not (base / "made-up").exists():
        write_bank(base / "made-up")
    monkeypatch.setattr(generators.templates.bank, "SHIPPED", base / "made-up")
    monkeypatch.setattr(
        "generators.templates.index_cache.user_cache_path", lambda name: base / "cache"
    )
    return base / "made-up"


def papers_of(name):
    with open_store() as store:
        return list(store.papers(store.test(name)))


def stored(name):
    with open_store() as store:
        return store.test(name)


def rows_of(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def _numbers(text):
    return [int(number) for number in re.findall(r"\d+", text)]


def _right(question, part):
    options = dict(zip("ABCD", part.item.options, strict=False))
    if question.form == "coded":
        listed = re.findall(r"(\d)\. (\d+) is even", question.text)
        true = [int(place) for place, number in listed if int(number) % 2 == 0]
        named = {k: [] if "Neither" in text else _numbers(text) for k, text in options.items()}
        return next(letter for letter, places in named.items() if places == true)
    if "statements" in part.prompt:
        odd = "**not**" in part.prompt
        return ";".join(letter for letter, text in options.items() if _numbers(text)[0] % 2 == odd)
    if question.form == "written":
        return "It may yield or fracture"
    times = 6 if "proof" in part.prompt else 3 if "design" in part.prompt else 1
    load = times * sum(_numbers(question.text))
    return next((k for k, text in options.items() if _numbers(text)[0] == load), str(load))


def worked(paper):
    """The right answer under each label, without a look at any key."""
    return {part.item.label: _right(q, part) for q in paper.questions for part in q.parts}


def wrong(answer):
    """A right answer made wrong."""
    return str(int(answer) + 500) if answer.isdigit() else "B" if answer == "A" else "A"


def sit(name, **candidates):
    """Grades each candidate's cells, as {label or "4a marks": text}, and gives their results."""
    with Path("exports", name, "answers.csv").open(encoding="utf-8-sig") as file:
        header = next(csv.reader(file))
    with Path("filled.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, header)
        writer.writeheader()
        for roll, cells in candidates.items():
            writer.writerow({"roll": roll, **{f"Q{label}": text for label, text in cells.items()}})
    grade_sheets(name, "filled.csv", per_answer=True)
    return {row["roll"]: row for row in rows_of(Path("exports", name, "results.csv"))}
