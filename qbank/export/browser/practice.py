"""practice-A.html: each set as a test to sit in the browser."""

from graders.candidates import Candidate
from qbank.export.browser import exam_page
from qbank.export.request import ExportRequest, Written
from qbank.files import safe_names


def write(request: ExportRequest) -> Written:
    test, settings = request.test, request.settings
    names = safe_names(test.sets)
    roster = {candidate.roll: candidate for candidate in test.roster}
    files = []
    for done, paper in enumerate(request.papers(), 1):
        candidate = roster.get(paper.set, Candidate(paper.set)) if test.personal else None
        page = exam_page(
            test, paper, self_check=request.self_check, candidate=candidate, settings=settings
        )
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
    return Written(tuple(files), (note,))
