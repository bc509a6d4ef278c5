"""How strong a learner is in each subject and topic."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from generators.templates.index_entry import SUBJECTS, Entry
from qbank.jobs.topics import slug_to_words
from qbank.store.practice import Record

MIN_ATTEMPTS_TO_JUDGE = 3
STRONG_FROM, WEAK_BELOW = 0.75, 0.5


@dataclass(frozen=True)
class Area:
    """A subject or a topic. `scope` is "strength" or "strength.torsion"."""

    scope: str
    name: str
    attempts: int
    correct: int
    topics: tuple["Area", ...] = ()

    @property
    def share(self) -> float:
        return self.correct / self.attempts if self.attempts else 0.0

    @property
    def is_strong(self) -> bool:
        return self.attempts >= MIN_ATTEMPTS_TO_JUDGE and self.share >= STRONG_FROM

    @property
    def is_weak(self) -> bool:
        return self.attempts >= MIN_ATTEMPTS_TO_JUDGE and self.share < WEAK_BELOW


def name_of(scope: str) -> str:
    words = SUBJECTS.get(scope) or slug_to_words(scope.rpartition(".")[2])
    return words[:1].upper() + words[1:]


def subjects_of(entries: Iterable[Entry], records: Mapping[str, Record]) -> list[Area]:
    """Return every subject with its topics, and the learner's tally in each."""
    tallies: dict[str, dict[str, list[Record]]] = defaultdict(lambda: defaultdict(list))
    for entry in entries:
        own = tallies[entry.subject][f"{entry.subject}.{entry.topic}"]
        own.append(records.get(entry.id) or Record(entry.id))

    def area(scope: str, parts: list[Record] | list[Area], topics: Iterable[Area] = ()) -> Area:
        counts = sum(p.attempts for p in parts), sum(p.correct for p in parts)
        return Area(scope, name_of(scope), *counts, tuple(topics))

    subjects = []
    for subject, by_topic in tallies.items():
        topics = [area(scope, own) for scope, own in by_topic.items()]
        subjects.append(area(subject, topics, topics))
    return sorted(subjects, key=lambda subject: subject.name)
