"""What a series needs of each test's results. The store keeps a copy, to save scoring it again."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from qbank.store.frozen import pack
from qbank.store.series import Series, StoredSeries
from qbank.store.totals import stamp_of
from qbank.workers import Progress
from qbank.workspace import Workspace


@dataclass(frozen=True)
class TestMarks:
    """One test's results. Each list has an entry for every candidate of the test.

    Marks are whole numbers over `denominator`. A total is None for a candidate who is not graded,
    and a rank is 0 for one who is not ranked. `lost` is the marks lost to negative marking.

    The last three fields are filled only on request. `topics` holds the marks earned and the marks
    possible in each topic. `mistakes` holds each candidate's wrong answers, as places in `slips`,
    whose entries are a topic and the reason for the mistake, or "" where none is known.
    """

    name: str
    denominator: int = 1
    rolls: Sequence[str] = ()
    names: Sequence[str] = ()
    batches: Sequence[str] = ()
    statuses: Sequence[str] = ()
    totals: Sequence[int | None] = ()
    maxima: Sequence[int] = ()
    ranks: Sequence[int] = ()
    lost: Sequence[int] = ()
    topics: Mapping[str, Sequence[Sequence[int]]] = field(default_factory=dict)
    slips: Sequence[Sequence[str]] = ()
    mistakes: Sequence[Sequence[int]] = ()


def load_marks(
    workspace: Workspace, name: str, *, details: bool = False, progress: Progress | None = None
) -> tuple[Series, list[TestMarks]]:
    """Return a series and the marks of its tests, scoring any that changed since last time."""
    found: list[TestMarks] = []
    scored: dict[str, tuple[str, bytes, bytes]] = {}
    with workspace.open_store() as store:
        stored = StoredSeries(store)
        series = stored.get(name)
        for done, entry in enumerate(series.tests, 1):
            test = store.test(entry.name, roster=False)
            stamp = stamp_of(store, test)
            parts: tuple[Any, Any] | None = stored.marks(test.name, stamp, details=details)
            if parts is None:
                from qbank.jobs.series.scoring import score_test  # It is slow to import pandas.

                parts = score_test(store, store.test(entry.name))
                scored[test.name] = stamp, pack(parts[0]), pack(parts[1])
                if progress:
                    progress("Scoring tests", done, len(series.tests))
            found.append(TestMarks(test.name, **parts[0], **(parts[1] if details else {})))
    if scored:
        with workspace.open_store(write=True) as store:
            for test_name in filter(store.has_test, scored):
                StoredSeries(store).save_marks(test_name, *scored[test_name])
    return series, found
