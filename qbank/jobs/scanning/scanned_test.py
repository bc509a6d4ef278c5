"""A stored test, as scanning needs it."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from graders.errors import Conflict
from graders.items import Item
from graders.scans.code import name_tag
from graders.scans.geometry import has_bubbles
from graders.scoring.totals import columns_of
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.scanning.record import Record, load_record, load_rows
from qbank.jobs.scanning.rows import Collator, Row
from qbank.store import StoredTest
from qbank.workspace import Workspace


@dataclass(frozen=True)
class ScannedTest:
    """A test with each set's items, and the folder that holds its scanned.csv.

    `identity` changes when a test is drawn again under its old name, but not when a key is amended.
    """

    test: StoredTest
    papers: Mapping[str, Sequence[Item]]
    identity: str
    folder: Path

    @property
    def headings(self) -> list[str]:
        """The questions' columns in scanned.csv. One with no bubbles has a column for marks too."""
        examined = {i.label for items in self.papers.values() for i in items if not has_bubbles(i)}
        return [
            f"Q{item.label}{suffix}"
            for item in columns_of(self.papers)
            for suffix in ("", " marks")[: 1 + (item.label in examined)]
        ]

    def load_scans(self) -> tuple[Record, list[Row]]:
        """Return all that was read so far, and the rows of scanned.csv as they are now."""
        record = load_record(self.folder, self.identity)
        return record, load_rows(self.folder, record, self.headings)

    def collator(self, record: Record) -> Collator:
        """Return what joins the sides in `record` into rows."""
        labels = {
            name: [item.label for item in items if has_bubbles(item)]
            for name, items in self.papers.items()
        }
        return Collator(record.sides, labels, self.test.roster)


def load_scanned_test(workspace: Workspace, name: str) -> ScannedTest:
    """Return the test `name`, or refuse one that has no bubble sheets."""
    with workspace.open_store() as store:
        test = store.test(name)
        papers = papers_of(store, test)
        drawn = "" if test.imported else store.tests(test.name)[0].made
    if not any(has_bubbles(item) for items in papers.values() for item in items):
        raise Conflict(
            f"Test {test.name!r} has no objective questions, and so no bubble sheets. "
            "Type its marks into answers.csv, and use qbank grade.",
            field="name",
        )
    labels = sorted({item.label for items in papers.values() for item in items})
    identity = hashlib.sha256(repr((name_tag(test.name), drawn, labels)).encode()).hexdigest()
    return ScannedTest(test, papers, identity, workspace.output_folder(test.name))
