"""All the doubts of a test in one list, with the cut-outs of those that came from scans."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from graders.scans.marks import DOUBT
from graders.sheets.captions import KEY_ROW_DIFFERS
from qbank.jobs.marking.doubts import Doubt, list_doubts
from qbank.jobs.scanning.record import ANSWERS
from qbank.jobs.scanning.rows import heading
from qbank.jobs.scanning.scan import review_scans
from qbank.jobs.summaries import to_json_values
from qbank.store.summaries import Summaries
from qbank.workspace import Workspace

# The reasons that marking gives may tell the key, so these stand in for them.
_WITHOUT_KEY = {
    "answer": "This answer cannot be marked as it stands. Type what is on the sheet.",
    "set": "The set of this sheet is missing or in doubt. Give the set that is on the sheet.",
}


@dataclass(frozen=True)
class OpenDoubt:
    """One thing for a person to settle. `pictures` are JPEGs in base64.

    `kind` is that of a `Doubt`, whose `id` this then has. Or it is of a scan: "roll" and "side"
    have the id of a row of scanned.csv, and "page" that of a page that could not be read.
    """

    id: str
    kind: str
    roll: str
    question: str
    cell: str
    problem: str
    place: str
    pictures: tuple[str, ...] = ()


def read_scan_doubts(workspace: Workspace, name: str) -> dict[str, Any]:
    """Return the `rows` and `unread` of `review_scans` as plain values.

    They are kept in the store until scanned.csv changes, as the record of a large class is long.
    """
    with workspace.open_store() as store:
        test = store.test(name)
        kept = Summaries(store, test_id=store.id_of(name)).load("scans")
    file = workspace.output_folder(test.name) / ANSWERS
    if not file.is_file():
        return {"rows": [], "unread": []}
    stamp = f"{file.stat().st_mtime_ns} {file.stat().st_size}"
    if kept and kept.stamp == stamp:
        return dict(kept.content)
    review = review_scans(workspace, name)
    content: dict[str, Any] = to_json_values({"rows": review.rows, "unread": review.unread})
    with workspace.open_store(write=True) as store:
        Summaries(store, test_id=store.id_of(name)).save_one(stamp, "scans", content)
    return content


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + "." * (not text.endswith("."))


def _of_whole_rows(scans: dict[str, Any], waiting: set[str]) -> Iterator[OpenDoubt]:
    """Yield the doubts about a scanned sheet's roll or about a whole side of it."""
    for row in scans["rows"]:
        of_roll = [doubt for doubt in row["doubts"] if doubt["what"] == "roll"]
        of_side = [doubt for doubt in row["doubts"] if doubt["what"].startswith("Side ")]
        if of_roll:
            own, kind, problem = of_roll, "roll", _sentence(of_roll[0]["problem"])
        elif of_side and row["roll"] in waiting:
            problem = " ".join(f"{doubt['what']}: {doubt['problem']}." for doubt in of_side)
            own, kind = of_side, "side"
        else:
            continue
        place = "; ".join(doubt["place"] for doubt in own if doubt["place"])
        pictures = tuple(doubt["picture"] for doubt in own if doubt["picture"])
        yield OpenDoubt(row["id"], kind, row["roll"], "", row["roll"], problem, place, pictures)


def _of_cell(doubt: Doubt, scanned: dict[str, Any] | None, tell_key: bool) -> OpenDoubt:
    file, row, roll, question, cell, problem = doubt.review
    problem = problem if tell_key else _WITHOUT_KEY.get(doubt.kind, problem)
    place = file + f", row {row}" * bool(row)
    plain = OpenDoubt(doubt.id, doubt.kind, roll, question, cell, _sentence(problem), place)
    if not scanned or scanned["cell"] != cell:
        return plain
    pictures = (scanned["picture"],) * bool(scanned["picture"])
    return replace(
        plain, problem=_sentence(scanned["problem"]), place=scanned["place"], pictures=pictures
    )


def open_doubts(workspace: Workspace, name: str, *, tell_key: bool) -> list[OpenDoubt]:
    """Return all that waits for a person, apart from written answers that await their marks."""
    stored = list_doubts(workspace, name, with_marks=False)
    if not tell_key:
        stored = [doubt for doubt in stored if KEY_ROW_DIFFERS not in doubt.review.problem]
    scans = read_scan_doubts(workspace, name)
    found = list(_of_whole_rows(scans, {doubt.review.roll for doubt in stored}))
    kinds = {doubt.id: doubt.kind for doubt in found}
    whole = {row["line"]: kinds[row["id"]] for row in scans["rows"] if row["id"] in kinds}
    cells = {(row["roll"], one["what"]): one for row in scans["rows"] for one in row["doubts"]}
    for doubt in stored:
        entry, scanned = doubt.review, None
        if entry.file == ANSWERS:
            scanned, larger = cells.get((entry.roll, heading(entry.question))), whole.get(entry.row)
            if larger == "roll" or (larger and entry.value == DOUBT and not scanned):
                continue  # The doubt about the whole sheet stands for this one.
        found.append(_of_cell(doubt, scanned, tell_key))
    return found + [
        OpenDoubt(
            p["id"],
            "page",
            "",
            "",
            "",
            _sentence(p["problem"]),
            p["place"],
            (p["picture"],) * bool(p["picture"]),
        )
        for p in scans["unread"]
    ]
