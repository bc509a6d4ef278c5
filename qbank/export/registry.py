"""The kinds of file that a test can be exported as, and handing each kind to its writer.

A new format is a folder here with a function that takes an `ExportRequest` and returns `Written`,
and one row in `EXPORT_KINDS`.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name

from graders.errors import Conflict, Invalid, did_you_mean, mention
from qbank.export.request import ExportRequest, Written
from qbank.export.tables.set_table import SetTable, tabulate_set
from qbank.export.tables.spreadsheets import write_tables
from qbank.files import Batch
from qbank.settings import Settings
from qbank.store import Snapshot, StoredTest
from qbank.workers import Progress, same_workers


@dataclass(frozen=True)
class ExportKind:
    """One word that `qbank export --only` takes."""

    name: str
    # What a teacher calls these files.
    title: str
    # "module:function" under qbank.export. The module is imported only when the kind is written.
    writer: str
    # Patterns that match every file the writer can make.
    files: tuple[str, ...]
    # False if a test made from a key alone can have it too.
    needs_questions: bool = True
    # True if it is needed to hold the test on paper, so that `generate` writes it.
    printed: bool = False
    # True if `export` writes it only when it is named.
    on_request: bool = False
    # True if its files go out of date when a key is amended.
    shows_key: bool = False


def _printed_files(*stems: str) -> tuple[str, ...]:
    return tuple(stem + suffix for stem in stems for suffix in (".pdf", ".html"))


EXPORT_KINDS = (
    ExportKind(
        "paper",
        "Question paper",
        "pdf.press:write_papers",
        _printed_files("paper-*", "papers"),
        printed=True,
    ),
    ExportKind(
        "key",
        "Answer key",
        "pdf.press:write_keys",
        _printed_files("key-*", "keys"),
        needs_questions=False,
        printed=True,
        shows_key=True,
    ),
    ExportKind(
        "solutions",
        "Worked solutions",
        "pdf.press:write_solutions",
        _printed_files("solutions-*", "solutions"),
        printed=True,
        shows_key=True,
    ),
    ExportKind(
        "sheet",
        "Bubble sheets",
        "bubbles.sheet:write",
        _printed_files("sheet-*", "sheets"),
        needs_questions=False,
        printed=True,
    ),
    ExportKind("practice", "Test in a browser", "browser.practice:write", ("practice-*.html",)),
    ExportKind("moodle", "Moodle quiz", "moodle.quiz:write", ("moodle.xml",), shows_key=True),
    ExportKind(
        "word",
        "Word files to edit",
        "word.files:write",
        ("paper-*.docx", "key-*.docx", "solutions-*.docx"),
        on_request=True,
        shows_key=True,
    ),
)
KINDS = {kind.name: kind for kind in EXPORT_KINDS}


def possible_kinds(test: StoredTest) -> tuple[str, ...]:
    """Return the names of all the kinds that this test can be exported as."""
    return tuple(
        name for name, kind in KINDS.items() if not (test.imported and kind.needs_questions)
    )


def printed_kinds(test: StoredTest) -> tuple[str, ...]:
    """Return the kinds needed to hold the test on paper.

    A personal test would need a booklet of solutions for each candidate, so those are left out.
    """
    printed = (name for name in possible_kinds(test) if KINDS[name].printed)
    return tuple(name for name in printed if not (test.personal and name == "solutions"))


def chosen_kinds(test: StoredTest, only: str | Iterable[str], self_check: bool) -> tuple[str, ...]:
    """Return the kinds that `only` names, or the usual ones for this test if it names none."""
    lists = [only] if isinstance(only, str) else only
    words = [word.lower() for text in lists for word in text.replace(",", " ").split()]
    possible = possible_kinds(test)
    if not words:
        usual = printed_kinds(test) if test.personal else possible
        words = [name for name in usual if not KINDS[name].on_request]
    if self_check:
        words.append("practice")
    for word in words:
        if word not in KINDS:
            raise Invalid(
                f"{mention('only')} {word[:50]}: there is no such kind of file."
                f"{did_you_mean(word, KINDS)} Choose from {', '.join(KINDS)}.",
                field="only",
            )
        if word not in possible:
            raise Conflict(
                f"Test {test.name!r} was made from a key alone, so it has no questions for "
                f"{word}. Choose from {', '.join(possible)}.",
                field="only",
            )
    return tuple(name for name in KINDS if name in words)


def files_in(folder: Path, kind: str) -> list[Path]:
    """Return the files of one kind that `folder` holds, whichever test wrote them."""
    return sorted({path for pattern in KINDS[kind].files for path in folder.glob(pattern)})


def kinds_in(folder: Path) -> tuple[str, ...]:
    """Return the kinds of which `folder` holds at least one file."""
    return tuple(name for name in KINDS if files_in(folder, name))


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
    tables: Iterable[SetTable] = (),
) -> Written:
    """Write the files of these kinds, with key.csv for "key" and answers.csv for "sheet".

    Without `pdf`, only those two are written. A caller that has the `tables` of all sets passes
    them, which saves decoding every paper.
    """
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
            resolve_name(f"qbank.export.{kind.writer}")(request)
            for kind in EXPORT_KINDS
            if pdf and kind.name in kinds
        ]
    tables = tables or (
        tabulate_set(name, snapshot.items(name, slips=False), snapshot.test.rules)
        for name in snapshot.test.sets
    )
    done.append(write_tables(request, tables, key="key" in kinds, answers="sheet" in kinds))
    return Written(
        tuple(file for written in done for file in written.files),
        tuple(dict.fromkeys(note for written in done for note in written.notes)),
    )
