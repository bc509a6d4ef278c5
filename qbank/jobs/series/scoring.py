"""Scoring one test for its series: totals, marks by topic, and the mistake behind each answer."""

import re
from typing import Any

import numpy as np

from graders.items import Item
from graders.marking import Outcome, name_slip
from graders.scoring import Scores, Status
from graders.statistics.pooling import paper_numbers
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.topics import areas, topic_of
from qbank.store import Store, StoredTest

# A slip of ten and a slip of a thousand are one habit, so they are counted together.
_POWER_OF_TEN = re.compile(r"(?<=^The digits are right, but )[\d,]+ times too \w+")


def _topic(item: Item) -> str:
    """Return a question's topic. An imported key knows at most its section."""
    return topic_of(item) or item.section


def _mistakes(scores: Scores) -> dict[str, Any]:
    """Return the known slips that the class made, and which of them each candidate made."""
    slips: dict[tuple[str, str], int] = {}
    mistakes: list[list[int]] = [[] for _ in range(len(scores.responses))]
    items = [{item.label: item for item in paper} for paper in scores.papers.values()]
    paper_of = paper_numbers(scores).tolist()
    wrong = (scores.outcomes == Outcome.WRONG) & scores.counted & scores.graded[:, None]
    for column, (label, verdicts) in enumerate(zip(scores.labels, scores.verdicts, strict=True)):
        slip_of: dict[int, int] = {}  # One verdict never stands for two sets or two answers.
        who = np.flatnonzero(wrong[:, column])
        for candidate, code in zip(who.tolist(), verdicts.codes[who].tolist(), strict=True):
            if code not in slip_of:
                item = items[paper_of[candidate]][label]
                why = name_slip(item, scores.typed(candidate, label), verdicts.marks[code].letters)
                why = _POWER_OF_TEN.sub("out by a power of ten", why)
                slip_of[code] = slips.setdefault((_topic(item), why), len(slips))
            mistakes[candidate].append(slip_of[code])
    return {"slips": list(slips), "mistakes": mistakes}


def score_test(store: Store, test: StoredTest) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the fields of TestMarks: first those that standings need, and then the details."""
    if not store.graded(test):
        return {}, {}
    scores = scored_class(store, test)
    responses, blanks = scores.responses, [""] * len(scores.responses)
    graded = zip(scores.total.tolist(), scores.graded.tolist(), strict=True)
    lost = -(np.minimum(scores.marks, 0) * scores.counted).sum(axis=1, dtype=np.int64)
    marks = {
        "denominator": scores.denominator,
        "rolls": list(responses.rolls),
        "names": list(responses.names or blanks),
        "batches": list(responses.batches or blanks),
        "statuses": [Status(status).word for status in scores.status.tolist()],
        "totals": [total if has_total else None for total, has_total in graded],
        "maxima": scores.maximum.tolist(),
        "ranks": scores.rank.tolist(),
        "lost": lost.tolist(),
    }
    topics = {a.name: (a.earned.tolist(), a.possible.tolist()) for a in areas(scores, _topic)}
    return marks, {"topics": topics, **_mistakes(scores)}
