"""What follows every change of marks: the result files, and the tallies kept for each template."""

from dataclasses import replace
from pathlib import Path

from graders.scoring import Scores
from graders.statistics import template_tallies
from qbank.export.tables.results import ResultFiles, write_results
from qbank.files import Batch
from qbank.store import Store, StoredTest


def publish(
    store: Store,
    batch: Batch,
    test: StoredTest,
    scores: Scores,
    folder: Path,
    *,
    per_answer: bool = False,
) -> ResultFiles:
    store.set_tallies(test, {} if test.simulated else template_tallies(scores))
    title = test.cover.title or test.name
    written = write_results(batch, folder, scores, title=title, per_answer=per_answer)
    if (folder / "report.html").exists():
        note = "The report and score cards in the folder are older: run `qbank report` again."
        return replace(written, notes=(*written.notes, note))
    return written
