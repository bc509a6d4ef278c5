"""What every change to a stored test's questions shares: finding one, and storing the result."""

import re
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path

from generators.papers.blueprint import BY_STEPS
from generators.papers.draw_paper import Pick
from generators.question import Paper, Question
from graders.errors import Conflict, Invalid, NotFound, mention
from graders.sheets.roster import match_set
from qbank.export.registry import KINDS, files_in, kinds_in, printed_kinds, write_exports
from qbank.export.request import Written
from qbank.files import Batch
from qbank.store import Snapshot, Store, StoredTest
from qbank.workers import Progress
from qbank.workspace import Workspace


def draft_version(test: StoredTest) -> str:
    """Return a text that changes whenever one of the test's questions does."""
    return f"{test.seed}.{test.revision}.{len(test.rewordings)}"


def require_changeable(store: Store, test: StoredTest) -> None:
    """Refuse a test whose questions can no longer be swapped, redrawn, moved or removed."""
    if not test.blueprint:
        made = "an imported key" if test.imported else "each candidate's own mistakes"
        cause = f"was made from {made}"
    elif store.has_answers(test):
        cause = "has stored responses"
    else:
        return
    raise Conflict(
        f"Test {test.name!r} {cause}, so its questions cannot be replaced. "
        "Correct or drop the question with `qbank amend`.",
        field="name",
    )


def find_set(test: StoredTest, typed: str | None) -> str:
    """Return the set that was typed, or else the first."""
    if (found := test.sets[0] if typed is None else match_set(typed, test.sets)) is None:
        raise NotFound(
            f"Test {test.name!r} has no set {str(typed)[:50]!r}. Give {mention('set')} as the "
            f"paper prints it, such as {test.sets[0]}.",
            field="set",
        )
    return found


def find_question(paper: Paper, typed: str, field: str = "question") -> Question:
    """Return the question that `typed` numbers, or has as a part: 4, Q4, 4(a), 1a.ii."""

    def plain(label: str) -> str:
        return re.sub(r"[\s.()]", "", label.lower()).removeprefix("q").lstrip("0")

    wanted = plain(typed)
    for question in paper.questions:
        if wanted in map(plain, (question.label, *(part.item.label for part in question.parts))):
            return question
    if inside := [q.label for q in paper.questions if q.parts[0].item.belongs_to(wanted)]:
        raise Invalid(
            f"Q{wanted} is made of several problems. Name one: {', '.join(inside)}.", field=field
        )
    first, last = paper.items[0].label, paper.items[-1].label
    raise NotFound(
        f"Set {paper.set} has no question {typed[:20]!r}. It has {first} to {last}.", field=field
    )


def place_in(paper: Paper, question: Question) -> int | None:
    """Return where a set has its version of `question`, which may come from another set."""

    def identity(one: Question) -> tuple[str, ...]:
        return one.template, one.form, one.section, *(part.item.ask for part in one.parts)

    if question in paper.questions:
        return paper.questions.index(question)
    same = (at for at, one in enumerate(paper.questions) if identity(one) == identity(question))
    return next(same, None)


def pick_of(question: Question, ask: str | None = None) -> Pick:
    """Return what a stored question was drawn as: its template, form, marks and place."""
    items = [part.item for part in question.parts]
    first, total = items[0], sum((item.marks for item in items), Fraction(0))
    marks = total if question.form in BY_STEPS else first.marks
    bundle = first.within[0] if first.within and first.within[0] != question.label else ""
    lost: dict[str, Fraction] = {item.type: item.negative for item in items}
    return Pick(question.template, question.form, ask, marks, lost, first.section, bundle)


def _is_self_check(page: Path) -> bool:
    """Return whether a browser page marks itself, as the data inside the page tells."""
    return bool(re.search(rb'"check": ?[{\[]', page.read_bytes()))


def store_revision(
    workspace: Workspace,
    before: Snapshot,
    after: Snapshot,
    sources: Mapping[str, str],
    *,
    reprint: bool,
    jobs: int | None,
    progress: Progress | None,
) -> Written:
    """Store a changed test, and leave no file behind that holds the old questions.

    With `reprint` the files are written again. Without it they are removed.
    """
    test, folder = after.test, workspace.output_folder(after.test.name)
    present = kinds_in(folder) if (folder / "key.csv").exists() else printed_kinds(test)
    pages = files_in(folder, "practice")
    outdated = [] if reprint else [path for kind in KINDS for path in files_in(folder, kind)]
    with Batch() as batch:
        for path in outdated:
            batch.remove(path)
        written = write_exports(
            after,
            {*present, "key", "sheet"},
            folder,
            batch,
            pdf=reprint and bool(present),
            settings=workspace.load_settings(),
            jobs=jobs,
            progress=progress,
            # One exam page among them is enough: that page must never gain the key.
            self_check=bool(pages) and all(map(_is_self_check, pages)),
        )
        batch.check_replaceable()
        with workspace.open_store(write=True) as store:
            store.save_revision(before, after, sources)
        batch.place_after_commit(f'qbank export "{test.name}"')
    if outdated and after.test.revision > before.test.revision:
        note = "Discard anything printed earlier: it no longer matches the key."
        return Written(written.files, (*written.notes, note))
    return written
