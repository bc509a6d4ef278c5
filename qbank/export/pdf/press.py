"""Printing one kind of booklet for every set of a test."""

from collections.abc import Callable, Iterator
from datetime import date
from functools import partial

from qbank.export.markup import Page
from qbank.export.pdf.booklets import Booklet, Correction, print_booklet
from qbank.export.pdf.printing import can_print, printing_notes, write_html, write_joined
from qbank.export.request import ExportRequest, Written
from qbank.files import safe_names
from qbank.store.records import standing
from qbank.workers import in_order

_ONE_SIDE = "Print the HTML of a personal test on one side, or two candidates may share a sheet."


def _corrections(request: ExportRequest) -> dict[str, dict[str, list[Correction]]]:
    """Set -> label -> the amendments that have not been undone."""
    made_by = {id(change): made for made in request.amendments for change in made.changes}
    found: dict[str, dict[str, list[Correction]]] = {}
    changes = (change for made in request.amendments for change in made.changes)
    for name, labels in standing(changes).items():
        for label, stack in labels.items():
            for change in stack:
                made = made_by[id(change)]
                day = date.fromisoformat(made.made[:10])
                now = "" if change.action == "drop" else change.now
                correction = Correction(label, change.was, now, made.why, f"{day.day} {day:%b %Y}")
                found.setdefault(name, {}).setdefault(label, []).append(correction)
    return found


def _booklets(request: ExportRequest) -> Iterator[Booklet]:
    test, settings, corrections = request.test, request.settings, _corrections(request)
    names = {candidate.roll: candidate.name for candidate in test.roster}
    for paper in request.papers():
        amended = corrections.get(paper.set, {})
        yield Booklet(
            paper,
            test.cover,
            test.rules,
            settings,
            test.revision,
            paper.set if test.personal else "",
            names.get(paper.set, "") if test.personal else "",
            tuple(one for item in paper.items for one in amended.get(item.label, ())),
        )


def print_sets(
    request: ExportRequest,
    page_of: Callable[[Booklet], Page],
    *,
    each: str,
    together: str,
    per_worker: int,
) -> Written:
    """EACH-A.pdf for every set, or for a personal test one TOGETHER.pdf to print double-sided.

    `per_worker` is how many booklets repay the start of a worker process.
    """
    test, batch = request.test, request.batch
    stems = [together] if test.personal else [f"{each}-{n}" for n in safe_names(test.sets).values()]
    paths = [request.folder / f"{stem}.pdf" for stem in stems]
    if not can_print():
        pages = map(page_of, _booklets(request))
        groups = [pages] if test.personal else (iter([page]) for page in pages)
        files = [write_html(batch, *pair) for pair in zip(paths, groups, strict=True)]
    else:
        pdfs = in_order(
            partial(print_booklet, page_of),
            _booklets(request),
            len(test.sets),
            stage=f"Printing {together}",
            jobs=request.jobs,
            per_worker=per_worker,
            progress=request.progress,
        )
        if test.personal:
            files = [write_joined(batch, paths[0], pdfs, double_sided=True)]
        else:
            files = [batch.write(*pair) for pair in zip(paths, pdfs, strict=True)]
    for file in files:  # an earlier print in the other format may hold a key since corrected
        batch.remove(file.with_suffix(".html" if file.suffix == ".pdf" else ".pdf"))
    notes = printing_notes()
    return Written(tuple(files), (*notes, _ONE_SIDE) if notes and test.personal else notes)
