"""Marks by section, subject or topic, for each candidate and for the class."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from generators.templates.index_entry import SUBJECTS
from graders.items import Item
from graders.scoring import Scores
from graders.scoring.responses import Integers
from graders.statistics.pooling import paper_numbers

_SPELLED_OUT = {"cad-cam": "CAD and CAM"}


@dataclass(frozen=True, eq=False)
class Area:
    """A section, subject or topic, with the marks that each candidate earned and could have.

    `earned` and `possible` are in units of 1 / `Scores.denominator`.
    `share` is the class's marks as a share of those it could have earned.
    """

    name: str
    earned: Integers
    possible: Integers
    share: float | None


def slug_to_words(slug: str) -> str:
    return _SPELLED_OUT.get(slug) or slug.replace("-", " ").replace("_", " ")


def subject_of(item: Item) -> str:
    subject = item.template.partition(".")[0]
    return SUBJECTS.get(subject) or slug_to_words(subject).capitalize()


def topic_of(item: Item) -> str:
    path = item.template.split(".")
    return f"{subject_of(item)}: {slug_to_words(path[1])}" if len(path) > 2 else subject_of(item)


def names_of(scores: Scores, name_of: Callable[[Item], str]) -> list[str]:
    """Return the distinct names that `name_of` gives the questions, in the paper's order."""
    items = (item for paper in scores.papers.values() for item in paper if not item.dropped)
    return list(dict.fromkeys(filter(None, map(name_of, items))))


def areas(scores: Scores, name_of: Callable[[Item], str]) -> list[Area]:
    """Return the marks under each name. Only questions that count for a candidate are added."""
    number = {name: at for at, name in enumerate(names_of(scores, name_of))}
    column = {label: at for at, label in enumerate(scores.labels)}
    area = np.full((len(column), len(scores.papers)), -1)
    worth = np.zeros(area.shape, np.int64)
    for at, items in enumerate(scores.papers.values()):
        for item in items:
            area[column[item.label], at] = number.get(name_of(item), -1)
            worth[column[item.label], at] = round(item.marks * scores.denominator)
    paper = paper_numbers(scores)
    earned, possible = (np.zeros((len(number), len(paper)), np.int64) for _ in range(2))
    for at in range(len(column)):
        for found in set(area[at].tolist()) - {-1}:
            inside = (area[at] == found)[paper] & scores.counted[:, at]
            earned[found] += scores.marks[:, at] * inside
            possible[found] += worth[at][paper] * inside
    ranked = scores.rank > 0
    found_areas = []
    for name, own, most in zip(number, earned, possible, strict=True):
        whole = float(most.sum(where=ranked, dtype=float))
        share = float(own.sum(where=ranked, dtype=float)) / whole if whole else None
        found_areas.append(Area(name, own, most, share))
    return found_areas


def topics_by_subject(scores: Scores) -> dict[str, list[Area]]:
    """Return each subject's topics under their short names, with the class's weakest first."""
    items = (item for paper in scores.papers.values() for item in paper)
    subjects = {topic_of(item): subject_of(item) for item in items}
    found: dict[str, list[Area]] = {}
    for area in sorted(areas(scores, topic_of), key=lambda area: (area.share or 0, area.name)):
        subject = subjects[area.name]
        if area.share is not None and area.name != subject:
            name = area.name.removeprefix(f"{subject}: ")
            found.setdefault(subject, []).append(replace(area, name=name[:1].upper() + name[1:]))
    return found
