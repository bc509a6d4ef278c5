"""A fresh self-check test for one aspirant."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from qbank.export.browser import exam_page
from qbank.files import write_file
from qbank.jobs.setting.generate import generate_test
from qbank.store import open_store
from qbank.workspace import Workspace, public_function


@dataclass(frozen=True)
class Practice:
    file: Path
    questions: int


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

    Each call writes a new numbered file, in exports/practice unless `out` is given.
    """
    folder, settings = workspace.output_folder("practice"), workspace.load_settings()
    number = _next_number(folder)
    name = f"practice-{number}"
    # Nobody will grade this test, so it stays out of the user's store.
    with TemporaryDirectory(prefix="qbank-") as scratch:
        db = Path(scratch, "qbank.db")
        generate_test(
            name,
            count=count,
            subject=subject,
            topic=topic,
            seed=seed,
            pdf=False,
            bank=workspace.banks,
            db=db,
            out=scratch,
        )
        with open_store(db) as store:
            test = store.test(name)
            paper = store.paper(test, test.sets[0])
    test = replace(test, cover=replace(test.cover, title=f"Practice test {number}"))
    page = exam_page(test, paper, self_check=True, settings=settings, hand_in=False)
    return Practice(write_file(folder / f"{name}.html", page), len(paper.items))


make_practice = public_function(practise, "make_practice", "out", "bank")
