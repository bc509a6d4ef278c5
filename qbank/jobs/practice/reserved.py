"""Keeping the numbers of tests that are still to be sat out of practice."""

import re
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from functools import partial

from generators.question import Question
from qbank.jobs.sitting.memory import Memory
from qbank.store import practice, seats
from qbank.workspace import Workspace

# Other batches may sit a paper test after the first is graded.
DAYS_RESERVED_AFTER_GRADING = 30
_MOST_TESTS_KEPT = 200

Numbers = frozenset[str]


def _numbers_in(question: Question) -> Numbers:
    return frozenset(re.findall(r"\d+(?:\.\d+)?", question.text))


class ReservedQuestions:
    """Tells whether a drawn question would give away one of a coming test."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._tests = Memory[dict[str, set[Numbers]]](_MOST_TESTS_KEPT)

    def _numbers_by_template(self, name: str) -> dict[str, set[Numbers]]:
        found = defaultdict(set)
        with self._workspace.open_store() as store:
            for question in practice.questions_without_figures(store, name):
                found[question.template].add(_numbers_in(question))
        return dict(found)

    def gives_away(self, question: Question) -> bool:
        """Return whether a coming test asks this template with these numbers.

        One ask may print fewer givens than another, so a subset counts as the same. A question
        with no numbers in its text is therefore reserved whole.
        """
        now = datetime.now(UTC)
        graded_by = (now - timedelta(DAYS_RESERVED_AFTER_GRADING)).isoformat()
        with self._workspace.open_briefly() as store:
            names = practice.tests_still_to_sit(
                store, question.template, now=now.timestamp(), graded_by=graded_by
            )
            editions = {name: seats.edition_of(store, name) for name in names}
        own = _numbers_in(question)
        for name, edition in editions.items():
            test = self._tests.get(edition, partial(self._numbers_by_template, name))
            if any(own <= theirs or theirs <= own for theirs in test.get(question.template, ())):
                return True
        return False
