"""One set of a test, with everything else that its paper, key and solutions show."""

from dataclasses import dataclass

from generators.question import Cover, Paper
from graders.items import Rules
from qbank.settings import Settings

_MAX_FOOTER_LETTERS = 90


@dataclass(frozen=True)
class Correction:
    """An amendment that has not been undone. `now` is empty where the question was dropped.

    An `erratum` changed words and no key. Its `why` says which: for “weight” read “mass”.
    """

    label: str
    was: str
    now: str
    why: str
    date: str
    erratum: bool = False


@dataclass(frozen=True)
class Booklet:
    """What an outline is made from. It needs no store, so it can be sent to a worker process.

    `roll` and `name` are the candidate's on a personal paper, and otherwise empty.
    """

    paper: Paper
    cover: Cover
    rules: Rules
    settings: Settings
    revision: int = 1
    roll: str = ""
    name: str = ""
    corrections: tuple[Correction, ...] = ()

    @property
    def edition(self) -> str:
        """The words that tell this paper from the others of its test: "Set A · Revision 2"."""
        which = f"Roll no. {self.roll}" if self.roll else f"Set {self.paper.set}"
        return which + f" · Revision {self.revision}" * (self.revision > 1)

    def footer(self, kind: str = "") -> str:
        """Return the line for the foot of every page: the title, `kind` and the edition."""
        rest = " · ".join(filter(None, (kind, self.edition)))
        title, half = self.cover.title, max(_MAX_FOOTER_LETTERS - len(rest), 30) // 2
        # A long title loses its middle, because its end tells one test of a series from the next.
        if len(title) > 2 * half:
            title = f"{title[:half].rstrip()}…{title[1 - half :].lstrip()}"
        return " · ".join(filter(None, (title, rest)))
