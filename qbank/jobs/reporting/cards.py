"""One candidate's score card, which shows nothing of the others but the class's averages."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from graders.items import Item
from graders.keys import MarksToAll, OptionKey, PointsKey
from graders.marking import Mark, Outcome, name_slip
from graders.marking.mark import short
from graders.scoring import Status
from graders.statistics.pooling import paper_numbers
from qbank.export.pdf.printing import Page, fill
from qbank.jobs.reporting import spelling
from qbank.jobs.reporting.findings import Findings
from qbank.jobs.topics import Area, topic_of
from qbank.settings import Settings

_LONGEST_ANSWER = 60
_EXTRA = "Not counted: an extra question."
_RESULTS = {
    Outcome.CORRECT: "right",
    Outcome.FOLLOWED: "right",
    Outcome.PARTIAL: "partly",
    Outcome.WRONG: "wrong",
    Outcome.BLANK: "blank",
    Outcome.NO_BUBBLE: "blank",
    Outcome.UNREADABLE: "unread",
    Outcome.SUGGESTED: "pending",
    Outcome.DROPPED: "dropped",
}


@dataclass(frozen=True)
class Line:
    """One question. `slip` is Markdown, and `note` plain text."""

    label: str
    about: str
    answer: str
    key: str
    result: str
    marks: str
    class_right: str
    slip: str
    note: str


@dataclass(frozen=True)
class Standing:
    """A section or topic. `own` and `others` are shares of its marks."""

    name: str
    marks: str
    own: float
    others: float | None


def _note(item: Item, mark: Mark) -> str:
    """Return the mark's note, unless the other cells of the line say it already."""
    if isinstance(item.key, MarksToAll) or mark.outcome in (Outcome.BLANK, Outcome.DROPPED):
        return ""
    if mark.outcome is Outcome.CORRECT:
        note = ""
    elif mark.outcome is Outcome.WRONG:
        note = mark.note.partition("The key is ")[0].strip()
    else:
        note = mark.note
    return f"{note} The key was amended.".strip() if item.amended else note


def likely_slip(item: Item, typed: str, mark: Mark) -> str:
    """Return the likely slip behind a wrong answer. An MSQ gets one for each wrong letter."""
    if item.type == "MSQ" and isinstance(item.key, OptionKey) and mark.letters:
        if mark.outcome not in (Outcome.WRONG, Outcome.PARTIAL):
            return ""
        chosen = set(mark.letters)
        key = min(map(set, item.key.accepted), key=lambda letters: len(letters ^ chosen))
        reasons = {slip.leads_to: slip.why for slip in item.slips}
        said = [
            f"({letter}) {why}"
            for letter in sorted(chosen - key)
            if (why := reasons.get(OptionKey((letter,))))
        ]
        missed = ", ".join(sorted(key - chosen))
        return " ".join([*said, f"You left out {missed}."] if missed else said)
    return name_slip(item, typed, mark.letters) if mark.outcome is Outcome.WRONG else ""


def _answer(item: Item, typed: str, mark: Mark) -> str:
    if mark.letters:
        return ";".join(mark.letters)
    if mark.outcome in (Outcome.BLANK, Outcome.NO_BUBBLE):
        return ""
    text = " ".join(typed.split())
    if text.startswith("-") and not isinstance(item.key, PointsKey):
        text = f"−{text[1:]}"
    return text if len(text) <= _LONGEST_ANSWER else f"{text[: _LONGEST_ANSWER - 1]}…"


def card_line(item: Item, typed: str, mark: Mark, counted: bool) -> Line | None:
    """Return a line without the class's figures, or None for a question that was not chosen."""
    result, note, earned = _RESULTS[mark.outcome], _note(item, mark), spelling.marks(mark.marks)
    if not counted:
        if result == "blank":
            return None
        earned, note = spelling.NONE, "" if item.dropped else _EXTRA
    return Line(
        label=item.label,
        about=topic_of(item),
        answer=_answer(item, typed, mark),
        key=spelling.key_of(item),
        result=result,
        marks=earned if item.dropped else f"{earned} / {short(item.marks)}",
        class_right="",
        slip=likely_slip(item, typed, mark),
        note=note,
    )


class Cards:
    """Makes the score card of any candidate of one class."""

    def __init__(self, findings: Findings, settings: Settings) -> None:
        self.findings, self.settings, self.scores = findings, settings, findings.scores
        self.sets, self.paper = list(self.scores.papers), paper_numbers(self.scores)
        self.column = {label: at for at, label in enumerate(self.scores.labels)}
        self.facility = {
            (variant.set, variant.item.label): report.figures.facility
            for report in findings.analysis.items
            for variant in report.variants
            if variant.live
        }
        self.average, self.highest = map(spelling.number, (findings.mean, findings.highest))
        self.batch_ranks = self.scores.batch_ranks()
        self.doubts: dict[str, list[str]] = {}
        for row in self.scores.review:
            if row.question == "set":
                self.doubts[row.roll] = ["The set code on your sheet is being checked."]

    def _lines(self, candidate: int, set: str) -> Iterator[Line]:
        scores = self.scores
        for item in scores.papers[set]:
            at = self.column[item.label]
            mark = scores.verdicts[at].marks[int(scores.verdicts[at].codes[candidate])]
            typed = scores.typed(candidate, item.label)
            if line := card_line(item, typed, mark, bool(scores.counted[candidate, at])):
                right = spelling.percent(self.facility.get((set, item.label)))
                yield replace(line, about=self.findings.about(item), class_right=right)

    def _standings(self, candidate: int, areas: list[Area]) -> list[Standing]:
        found = []
        for area in areas:
            earned = self.scores.exact(area.earned[candidate])
            if possible := self.scores.exact(area.possible[candidate]):
                marks = f"{spelling.marks(earned)} / {short(possible)}"
                found.append(Standing(area.name, marks, float(earned / possible), area.share))
        return found if len(found) > 1 else []

    def _marks_lost(self, candidate: int) -> Fraction | None:
        """Return the marks lost to negative marking, or None if the paper has none."""
        scores = self.scores
        earned = scores.marks[candidate][scores.counted[candidate]]
        lost = -scores.exact(np.minimum(earned, 0).sum(dtype=np.int64))
        paper = scores.papers[self.sets[self.paper[candidate]]]
        return lost if lost or any(item.negative for item in paper) else None

    def page(self, candidate: int) -> Page:
        contents = self.contents(candidate)
        footer = f"Score card · Roll {contents['roll']}"
        return fill("card", style="report", footer=footer, settings=self.settings, **contents)

    def contents(self, candidate: int) -> dict[str, Any]:
        """Return all that a candidate's card shows, on paper or on a screen."""
        findings, scores = self.findings, self.scores
        roll, names = scores.responses.rolls[candidate], scores.responses.names
        set, rank = self.sets[self.paper[candidate]], int(scores.rank[candidate])
        size, lost = len(findings.totals), self._marks_lost(candidate)
        title = findings.test.cover.title or findings.test.name
        return {
            "title": title,
            "roll": roll,
            "name": "" if names is None else names[candidate],
            "set": set if len(self.sets) > 1 and not findings.test.personal else "",
            "status": Status(scores.status[candidate]).word,
            "doubts": self.doubts.get(roll, ()),
            "total": spelling.marks(scores.exact(scores.total[candidate])),
            "maximum": short(scores.exact(scores.maximum[candidate])),
            "rank": rank,
            "size": size,
            "batch": scores.responses.batches[candidate] if scores.responses.batches else "",
            "batch_rank": int(self.batch_ranks[candidate]),
            "percentile": spelling.percentile(rank, size) if rank else "",
            "average": self.average,
            "highest": self.highest,
            "gate": findings.gate_score(candidate),
            "gate_given": bool(findings.gate and findings.gate.given),
            "alone": size == 1 and rank > 0,
            "counts": {
                "right": scores.correct[candidate],
                "partly right or pending": scores.partial[candidate],
                "wrong": scores.wrong[candidate],
                "blank": scores.blank[candidate],
                "unread": scores.unreadable[candidate],
            },
            "lost": None if lost is None else spelling.marks(lost),
            "sections": self._standings(candidate, findings.sections),
            "topics": self._standings(candidate, findings.topics),
            "topic_heading": "Subject" if findings.by_subject else "Topic",
            "lines": list(self._lines(candidate, set)),
            "percent": spelling.percent,
        }
