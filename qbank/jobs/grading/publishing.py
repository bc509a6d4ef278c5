"""What follows every change of marks: the stored tallies and totals, and then the result files."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from graders.errors import QbankError
from graders.scoring import Scores
from graders.statistics import template_tallies
from qbank.export.tables.results import WORKBOOK_LIMIT, ResultFiles, write_results
from qbank.files import Batch, check_writable
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.grading.totals import Totals
from qbank.store import Store, StoredTest
from qbank.store.totals import stamp_of
from qbank.workspace import Workspace

_RESULT_FILES = ("results.csv", "review.csv", "results.xlsx", "marks.csv")


@dataclass(frozen=True, eq=False)
class Scored:
    """A test's scores, and the stamp of the stored sheets and keys that they came from."""

    test: StoredTest
    scores: Scores
    stamp: str


def record_tallies(store: Store, test: StoredTest, scores: Scores) -> None:
    """Store how the class fared on each template."""
    store.set_tallies(test, {} if test.simulated else template_tallies(scores))


def record_scores(store: Store, test: StoredTest, scores: Scores) -> Scored:
    """Store the tallies and totals of `scores`. A huge class's totals are kept on first use."""
    record_tallies(store, test, scores)
    if len(scores.responses) <= WORKBOOK_LIMIT:
        Totals.of(scores).save(store, test)
    return Scored(test, scores, stamp_of(store, test))


def refuse_unwritable(folder: Path, *others: str) -> None:
    """Refuse, before anything is stored, a folder or a result file that cannot be written."""
    check_writable(folder / name for name in (*_RESULT_FILES, *others))


def stage_results(
    batch: Batch, folder: Path, scored: Scored, *, per_answer: bool = False
) -> ResultFiles:
    title = scored.test.cover.title or scored.test.name
    written = write_results(batch, folder, scored.scores, title=title, per_answer=per_answer)
    if (folder / "report.html").exists():
        note = "The report and score cards in the folder are older: run `qbank report` again."
        return replace(written, notes=(*written.notes, note))
    return written


@contextmanager
def after_commit(name: str, *, results: bool = True, exports: str = "") -> Iterator[Batch]:
    """Yield a batch for the files of a change that is stored. A failure says how to catch up.

    The batch is to hold the `results`, and the kinds of file in `exports`, such as "key,sheet".
    """
    commands = [f"`qbank grade {name} --rewrite`"] * results
    commands += [f"`qbank export {name} --only {exports}`"] * bool(exports)
    try:
        with Batch() as batch:
            yield batch
    except QbankError as error:
        raise type(error)(
            f"{error.message} The change itself is stored. To write its files, run "
            f"{' and '.join(commands)}.",
            field=error.field,
        ) from error


def export_results(
    workspace: Workspace, batch: Batch, scored: Scored, *, per_answer: bool = False
) -> ResultFiles:
    """Write the result files of a committed change, and put all of `batch` in place.

    If another job has changed the test meanwhile, its results are written, never older ones.
    """
    folder = workspace.output_folder(scored.test.name)
    written = stage_results(batch, folder, scored, per_answer=per_answer)
    with workspace.open_store(write=True) as store:
        test = store.test(scored.test.name)
        if (stamp := stamp_of(store, test)) != scored.stamp:
            latest = Scored(test, scored_class(store, test), stamp)
            written = stage_results(batch, folder, latest, per_answer=per_answer)
        batch.place()
    return written
