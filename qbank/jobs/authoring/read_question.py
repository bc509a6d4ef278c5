"""The questions of a file once they have been read, and before any is saved."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from generators.question import Question

Status = Literal["new", "held", "present", "left out"]


@dataclass(frozen=True)
class ReadQuestion:
    """One question of a file, and what saving will do with it.

    A `held` question lost something, and is saved only if its `number` is accepted. `why` lists
    its losses, or the fault of one that is `left out`. `question` is as a paper would print it,
    and `files` holds its template and pictures by their paths inside the bank.
    """

    number: str
    place: str
    status: Status
    why: tuple[str, ...] = ()
    id: str = ""
    question: Question | None = None
    files: Mapping[str, bytes] = field(default_factory=dict)

    @property
    def sentence(self) -> str:
        """The question's place and `why`, as one line."""
        return f"{self.place}: {'; '.join(self.why).removesuffix('.')}."


@dataclass(frozen=True)
class ReadQuestions:
    """A file's questions in order, before anything is saved. `read` says how it was read."""

    bank: Path
    read: str
    questions: tuple[ReadQuestion, ...]
    notes: tuple[str, ...]
