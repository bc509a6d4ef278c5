"""Which kinds of file a test has, and handing each kind to its writer."""

from collections.abc import Collection, Iterable
from importlib import import_module
from pathlib import Path

from graders.errors import QbankError, did_you_mean
from qbank.export.request import ExportRequest, Written
from qbank.export.tables.spreadsheets import write_tables
from qbank.files import Batch
from qbank.settings import Settings
from qbank.store import Snapshot, StoredTest
from qbank.workers import Progress, same_workers

_WRITERS = {
    "paper": "pdf.paper",
    "key": "pdf.key",
    "solutions": "pdf.solutions",
    "sheet": "bubbles.sheet",
    "practice": "browser.practice",
    "moodle": "moodle.quiz",
}
KINDS = tuple(_WRITERS)

_FROM_A_KEY = ("key", "sheet")


def printed_kinds(test: StoredTest) -> tuple[str, ...]:
    """What a test needs to be sat on paper. A booklet of solutions each is made only on request."""
    if test.imported:
        return _FROM_A_KEY
    return ("paper", "key", "sheet") if test.personal else ("paper", "key", "solutions", "sheet")


def chosen_kinds(test: StoredTest, only: str | Iterable[str], self_check: bool) -> tuple[str, ...]:
    lists = [only] if isinstance(only, str) else only
    words = [word.lower() for text in lists for word in text.replace(",", " ").split()]
    if not words:
        words = list(printed_kinds(test) if test.imported or test.personal else KINDS)
    if self_check:
        words.append("practice")
    for word in words:
        if word not in KINDS:
            raise QbankError(
                f"--only {word[:50]}: there is no such kind of file.{did_you_mean(word, KINDS)} "
                f"Choose from {', '.join(KINDS)}."
            )
        if test.imported and word not in _FROM_A_KEY:
            raise QbankError(
                f"Test {test.name!r} was made from a key alone, so it has no questions for "
                f"{word}. Choose from {', '.join(_FROM_A_KEY)}."
            )
    return tuple(kind for kind in KINDS if kind in words)


def files_in(folder: Path, kind: str) -> list[Path]:
    """The booklets and pages of one kind that `folder` holds, whichever test wrote them."""
    stems = (f"{kind}-*", kind.removesuffix("s") + "s", kind)
    found = {path for stem in stems for path in folder.glob(f"{stem}.*")}
    return sorted(path for path in found if path.suffix in (".pdf", ".html", ".xml"))


def kinds_in(folder: Path) -> tuple[str, ...]:
    return tuple(kind for kind in KINDS if files_in(folder, kind))


def write_exports(
    snapshot: Snapshot,
    kinds: Collection[str],
    folder: Path,
    batch: Batch,
    *,
    pdf: bool = True,
    settings: Settings | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
    self_check: bool = False,
) -> Written:
    """key.csv goes with "key" and answers.csv with "sheet". Without `pdf`, they come alone."""
    request = ExportRequest(
        snapshot.test,
        snapshot.papers,
        snapshot.amendments,
        folder,
        batch,
        jobs,
        progress,
        self_check,
        settings or Settings(),
    )
    with same_workers():
        done: list[Written] = [
            import_module(f"qbank.export.{_WRITERS[kind]}").write(request)
            for kind in KINDS
            if pdf and kind in kinds
        ]
    papers = ((name, snapshot.items(name)) for name in snapshot.test.sets)
    done.append(write_tables(request, papers, key="key" in kinds, answers="sheet" in kinds))
    return Written(
        tuple(file for written in done for file in written.files),
        tuple(dict.fromkeys(note for written in done for note in written.notes)),
    )
