from decimal import Decimal
from fractions import Fraction

import pytest

from generators.question import Cover, Paper, Part, Question, Section
from graders.items import Item, Rules, Slip
from graders.keys import NumberKey, OptionKey, Point, PointGroup, PointsKey, Range
from qbank.export.browser import exam_page
from qbank.store import StoredTest

FIGURE = """<svg xmlns="http://www.w3.org/2000/svg" width="480" height="90" fill="none"
 stroke="black"><path d="M10 10v70M10 35h400v20H10M410 45h60l-10-5m10 5l-10 5"/></svg>"""


@pytest.fixture
def visit(browser):
    """Opens a file offline. A script error, or a request for anything else, fails the test."""
    contexts, faults = [], []

    def visit(path, *, prepare=None, **device):
        contexts.append(browser.new_context(offline=True, **device))
        page, address = contexts[-1].new_page(), path.resolve().as_uri()
        own = (address, "data:", "blob:")
        page.on("pageerror", faults.append)
        page.on("console", lambda said: said.type == "error" and faults.append(said.text))
        page.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
        if prepare:
            prepare(page)
        page.goto(address)
        page.wait_for_selector("main:visible")
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not faults


def between(low, high):
    return NumberKey((Range(Decimal(low), Decimal(high)),))


def objective(label, kind, key, marks, text, prompt, solution="", figure="", **fields):
    section = "Aptitude" if label == "1" else "Mechanical Engineering"
    negative = Fraction(marks, 3) if kind == "MCQ" else Fraction(0)
    item = Item(label, kind, key, Fraction(marks), negative, section, template="t.a", **fields)
    return Question("t.a", kind.lower(), text, (Part(prompt, item),), figure, solution, "", label)


@pytest.fixture
def paper():
    """Seven marks: an MCQ of 1 keyed B, then of 2 each an MSQ (A;C), a NAT and an MCQ (D)."""
    return Paper("A", (
        objective("1", "MCQ", OptionKey(("B",)), 1, "", "Half of 30 is",
                  options=("2", "15", "1", "60"),
                  slips=(Slip("You doubled it.", OptionKey(("D",))),)),
        objective("2", "MSQ", OptionKey(("AC",)), 2, "", "Which are properties of a system?",
                  options=("Entropy", "Heat", "Enthalpy", "Work"),
                  slips=(Slip("Heat depends on the path.", OptionKey(("B",))),
                         Slip("Work depends on the path.", OptionKey(("D",))))),
        objective("3", "NAT", between("-64.94", "-62.38"), 2,
                  "A bar of diameter $d = 20$ mm carries an axial load of −20 kN.",
                  "The stress is ________ MPa.",
                  r"Stress is load over area: $$\sigma = \frac{4P}{\pi d^2} = -63.66$$", FIGURE,
                  unit="MPa",
                  slips=(Slip("You took $d$ for the radius.", between("-16.2", "-15.6")),)),
        objective("4", "MCQ", OptionKey(("D",)), 2, "Four shafts are named B, A, D and C.",
                  "The last one named is", options=("B", "A", "D", "C")),
    ))  # fmt: skip


@pytest.fixture
def descriptive():
    """A long question of two parts, and a written one."""

    def part(label, key):
        item = Item(label, "LONG", key, Fraction(3), within=("1",), template="t.b", unit="kN")
        return Part("Find the force in kN.", item, "10 kN")

    points = PointsKey((PointGroup("Uses", (Point("Presses", (("press",),)),), 1, Fraction(4)),))
    written = Part("Name a use.", Item("2", "WRITTEN", points, Fraction(4), template="t.c"))
    parts = (part("1a", between("9.8", "10.2")), part("1b", between("9.8", "10.2")))
    return Paper("A", (
        Question("t.b", "long", "A band brake.", parts, label="1"),
        Question("t.c", "written", "A flywheel.", (written,), label="2"),
    ))  # fmt: skip


@pytest.fixture
def mock():
    sections = (Section("Aptitude"), Section("Mechanical Engineering"))
    cover = Cover("Mock test", 30, ("A wrong MCQ loses a third of its marks.",), sections)
    return StoredTest("mock", cover, Rules(), sets=("A",))


@pytest.fixture
def page_file(tmp_path, mock, paper):
    def page_file(paper=paper, test=mock, **options):
        path = tmp_path / "practice.html"
        path.write_text(exam_page(test, paper, **options), encoding="utf-8")
        return path

    return page_file
