"""practice-A.html: each set as a test to sit in the browser."""

from graders.candidates import Candidate
from graders.items import Item
from graders.keys import PointsKey
from graders.tables.headings import listed
from qbank.export.browser import exam_page
from qbank.export.request import ExportRequest, Written
from qbank.files import safe_names


def write(request: ExportRequest) -> Written:
    test, settings = request.test, request.settings
    names = safe_names(test.sets)
    roster = {candidate.roll: candidate for candidate in test.roster}
    files = []
    sketches: dict[str, None] = {}
    for done, paper in enumerate(request.papers(), 1):
        candidate = roster.get(paper.set, Candidate(paper.set)) if test.personal else None
        page = exam_page(
            test, paper, self_check=request.self_check, candidate=candidate, settings=settings
        )
        sketches |= dict.fromkeys(f"Q{item.label}" for item in paper.items if _marks_a_sketch(item))
        path = request.folder / f"practice-{names[paper.set]}.html"
        files.append(request.batch.write(path, page))
        if request.progress:
            request.progress("Browser tests", done, len(test.sets))
    if request.self_check:
        note = "A self-check page holds the key. Do not use it for a test that counts."
    else:
        name = f'"{test.name}"' if " " in test.name else test.name
        note = (
            "The browser test holds no key. Collect the files that candidates send back in one "
            f"folder, and run: qbank grade {name} FOLDER"
        )
    notes = [note]
    if sketches:
        notes.append(
            "A sketch cannot be drawn in the browser, so candidates are asked to describe it: "
            f"{listed(list(sketches))}."
        )
    return Written(tuple(files), tuple(notes))


def _marks_a_sketch(item: Item) -> bool:
    return isinstance(item.key, PointsKey) and any(group.sketch for group in item.key.groups)
