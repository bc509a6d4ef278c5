"""The exam page of each set as the server sends it, and what is shown before the start."""

import gzip
from dataclasses import dataclass, replace

from markupsafe import Markup

from graders.marking.mark import short
from graders.scoring import maximum_marks
from qbank.export.booklet import Booklet
from qbank.export.browser import exam_page
from qbank.export.browser.instructions import screen_instructions
from qbank.export.outline import paper_outline
from qbank.jobs.sitting.memory import Memory
from qbank.settings import Settings
from qbank.store.seats import OwnSeat
from qbank.workspace import Workspace

_MOST_PAGES_KEPT = 1_200  # Enough for a hall in which everyone has a personal set.


@dataclass(frozen=True)
class ServedPaper:
    """`gzipped_page` holds the questions, and is the same for all who sit the set."""

    questions: int
    maximum: str
    instructions: list[Markup]
    gzipped_page: bytes


class ServedPapers:
    """Makes each set's page once. `host_script` is the page's link to the server."""

    def __init__(self, workspace: Workspace, host_script: str) -> None:
        self._workspace, self._host_script = workspace, host_script
        self._papers = Memory[ServedPaper](_MOST_PAGES_KEPT)
        self._titles = Memory[str](_MOST_PAGES_KEPT)

    def title(self, own: OwnSeat) -> str:
        def read() -> str:
            with self._workspace.open_store() as store:
                return store.test(own.test).cover.title or own.test

        return self._titles.get(own.edition, read)

    def paper(self, own: OwnSeat) -> ServedPaper:
        key = (own.edition, own.seat.set_name, own.seat.minutes)
        return self._papers.get(key, lambda: self._make(own))

    def _make(self, own: OwnSeat) -> ServedPaper:
        """Build and compress the exam page for a candidate's set and time allowed."""
        with self._workspace.open_store() as store:
            test = store.test(own.test)
            paper = store.paper(test, own.seat.set_name)
        test = replace(test, cover=replace(test.cover, minutes=own.seat.minutes))
        page = exam_page(test, paper, host_script=self._host_script)
        return ServedPaper(
            len({item.within[0] if item.within else item.label for item in paper.items}),
            short(maximum_marks(paper.items, test.rules)),
            screen_instructions(paper_outline(Booklet(paper, test.cover, test.rules, Settings()))),
            gzip.compress(page.encode(), 6),
        )
