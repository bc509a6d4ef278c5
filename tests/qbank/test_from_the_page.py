"""A candidate who has only the printed paper, and formulas written here, gets full marks."""

import csv
import math
import re
from decimal import Decimal

import pypdfium2
import pytest

from qbank import generate_test, grade_sheets

BLUEPRINT = """
title: From the page
marking: {penalty: {mcq: 1/3}}
sections:
  - questions:
      - {templates: design.brakes.band-max-tension, form: nat, marks: 2}
      - {templates: design.keys.rectangular-for-shaft-strength, form: mcq, marks: 2}
"""
SETS = "ABC"


def text_of(path):
    pages = pypdfium2.PdfDocument(path)
    text = " ".join(page.get_textpage().get_text_range() for page in pages)
    return " ".join(text.replace("[2]", "").split())  # The marks stand in the margin.


def numbers(pattern, text):
    return [float(each) for each in re.search(pattern.replace("#", r"([\d.]+)"), text).groups()]


def brake(text):
    wrap, drum, friction, torque = numbers(
        r"wraps #° of a drum # mm .*? between them is #\. .*? torque of # N", text
    )
    return f"{2 * torque / drum / (1 - math.exp(-friction * math.radians(wrap))):.2f}"


def key(text):
    d, tau, crushing = numbers(
        r"= # ?mm.*? shear stress is # MPa.*? crushing stress is # MPa", text
    )
    force = math.pi * tau * d**2 / 8
    length = math.ceil(max(force / tau / math.ceil(d / 4), 2 * force / crushing / math.ceil(d / 6)))
    return re.search(rf"\(([A-D])\) {length} mm", text)[1]


def totals(folder, rows):
    with (folder / "sheet.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, ["roll", "set", "Q1", "Q2"])
        writer.writeheader()
        writer.writerows({"roll": f"R{at}", **row} for at, row in enumerate(rows))
    grade_sheets("t", folder / "sheet.csv")
    with (folder / "exports/t/results.csv").open(encoding="utf-8-sig") as file:
        found = {row["roll"]: float(row["total"]) for row in csv.DictReader(file)}
    return [found[f"R{at}"] for at in range(len(rows))]


@pytest.fixture
def printed(folder):
    (folder / "plan.yaml").write_text(BLUEPRINT)
    generate_test("t", blueprint=folder / "plan.yaml", sets=len(SETS), seed=5)
    return folder / "exports/t"


def test_answers_worked_from_the_paper_earn_full_marks(folder, printed):
    rows = []
    for name in SETS:
        text = text_of(printed / f"paper-{name}.pdf")
        order = (brake, key) if text.index("band of a") < text.index("sunk key") else (key, brake)
        rows.append({"set": name, "Q1": order[0](text), "Q2": order[1](text)})
    assert totals(folder, rows) == [4] * len(SETS)


def test_both_ends_of_the_printed_range_are_right_and_a_digit_beyond_is_wrong(folder, printed):
    paper, digit = text_of(printed / "paper-A.pdf"), Decimal("0.01")
    column = "Q1" if paper.index("band of a") < paper.index("sunk key") else "Q2"
    ends = re.search(r"(\d+\.\d\d) to (\d+\.\d\d)", text_of(printed / "key-A.pdf")).groups()
    low, high = map(Decimal, ends)
    rows = [{"set": "A", column: each} for each in (low - digit, low, high, high + digit)]
    assert totals(folder, rows) == [0, 2, 2, 0]
