"""What the tests of sittings share: a small test, its class, and a page that saves."""

import time
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from generators.question import Cover, Paper, Part, Question
from graders.items import Item, Slip
from graders.keys import NumberKey, OptionKey, Range
from qbank.jobs.sitting import answering, logins, opening
from qbank.store import Candidate, StoredTest

ROSTER = (
    Candidate("R101", "First Candidate", batch="Morning"),
    Candidate("R102", "Second Candidate", batch="Morning"),
    Candidate("R103", "Third Candidate", batch="Evening"),
)
QUESTION_WORDS = ("Which way does the lever turn", "How long is the bar")
KEY_WORDS = ("SOLUTION-WORDS", "SLIP-WORDS", "4271.5", "4273.5", "4272.5", "slip:0", "lever.turn")


def _lever(label, key):
    wrong = "C" if key != "C" else "D"
    item = Item(
        label,
        "MCQ",
        OptionKey((key,)),
        Fraction(1),
        Fraction(1, 3),
        template="mechanics.lever.turn",
        options=("north", "east", "south", "west"),
        identities=tuple({key: "key", wrong: "slip:0"}.get(letter, "") for letter in "ABCD"),
        slips=(Slip(leads_to=OptionKey((wrong,)), why="SLIP-WORDS"),),
    )
    parts = (Part("", item),)
    return Question(item.template, "mcq", f"{QUESTION_WORDS[0]}?", parts, label=label)


def _bar(label):
    key = NumberKey((Range(Decimal("4271.5"), Decimal("4273.5")),))
    item = Item(label, "NAT", key, Fraction(2), template="strength.axial.bar")
    parts = (Part("", item, answer="4272.5"),)
    return Question(item.template, "nat", f"{QUESTION_WORDS[1]}?", parts, label=label)


def add_test(workspace, name="mock", roster=ROSTER, **details):
    """Set A: the lever is B and the bar 4272. Set B: the bar, then the lever, which is D.

    The lever earns 1 or loses 1/3, and C is its known mistake. The bar earns 2.
    """
    sets = {"A": (_lever("1", "B"), _bar("2")), "B": (_bar("1"), _lever("2", "D"))}
    papers = [
        Paper(set, tuple(replace(q, solution="SOLUTION-WORDS") for q in questions))
        for set, questions in sets.items()
    ]
    with workspace.open_store(write=True) as store:
        store.add_test(StoredTest(name, Cover("Mock test", 30), roster=roster, **details), papers)


def open_now(workspace, name="mock", **options):
    """Open a test of 30 minutes for the next hour, and return its slips by roll."""
    window = {"opens": time.time(), "closes": time.time() + 3600, "minutes": 30}
    opening.open_sitting(workspace, name, **{**window, **options})
    return {slip.roll: slip for slip in logins.list_slips(workspace, name)}


class ExamPage:
    """One candidate's exam page, which starts the paper if need be."""

    def __init__(self, workspace, slip, name="mock", browser="first"):
        answering.start_paper(workspace, slip.login_id, name)
        self.workspace, self.number = workspace, 0
        self.seat = answering.resume_paper(workspace, slip.login_id, name, browser=browser)
        self.answers = answering.work_of(self.seat.work).answers

    def save(self, answers, *, ending="", number=None, **work):
        self.number += 1
        own = {name: getattr(self.seat, name) for name in ("test_id", "login_id", "token")}
        work = answering.Work(answers=answers, **work)
        save = answering.Save(number=number or self.number, work=work, ending=ending, **own)
        return answering.save_work(self.workspace, save)
