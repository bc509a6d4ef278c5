"""One line of a roster."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Candidate:
    """A person on a roster. `set` is the set that they were given. Unknown fields are ""."""

    roll: str
    name: str = ""
    set: str = ""
    email: str = ""
    batch: str = ""
