"""A fresh self-check test for one aspirant."""

import re
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from graders.commas import split_commas
from qbank.export.browser import exam_page
from qbank.files import write_file
from qbank.jobs.setting.generate import draw_test
from qbank.jobs.setting.plan import plan_test
from qbank.jobs.setting.request import read_request
from qbank.store import StoredTest
from qbank.workspace import Workspace, public_function


@dataclass(frozen=True)
class Practice:
    file: Path
    questions: int
    notes: tuple[str, ...] = ()


def _next_number(folder: Path) -> int:
    names = (re.fullmatch(r"practice-([0-9]+)", path.stem) for path in folder.glob("*.html"))
    return 1 + max((int(found[1]) for found in names if found), default=0)


def practise(
    workspace: Workspace,
    *,
    subject: str | Sequence[str] = (),
    topic: str | Sequence[str] = (),
    count: int = 10,
    seed: int | None = None,
) -> Practice:
    """Draw `count` objective questions, and write them as a page that marks itself.

    A subject or topic that holds fewer gives as many as it can.
    Each call writes a new numbered file, in exports/practice unless `out` is given.
    """
    folder, settings = workspace.output_folder("practice"), workspace.load_settings()
    number = _next_number(folder)
    name = f"practice-{number}"
    bank, seed = workspace.load_bank(), secrets.randbelow(10**12) if seed is None else seed
    subjects, topics = split_commas(subject), split_commas(topic)
    request = read_request(bank, None, None, count, subjects, topics, at_most=True)
    plan = plan_test(bank, request, name, f"Practice test {number}", ["A"], seed, ())
    # Nobody will grade this test, so it stays out of the store.
    drawn, *_ = draw_test(StoredTest(name, plan.cover, plan.rules, seed), plan, bank, seed)
    (paper,) = drawn.papers()
    page = exam_page(drawn.test, paper, self_check=True, settings=settings, hand_in=False)
    return Practice(write_file(folder / f"{name}.html", page), len(paper.items), plan.notes)


make_practice = public_function(practise, "make_practice", "out", "bank")
