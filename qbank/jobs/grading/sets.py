"""Which set a candidate sat."""

from functools import cache, partial

from graders.sheets import match_set
from qbank.store import StoredTest


class SetFinder:
    def __init__(self, test: StoredTest) -> None:
        self.sets = frozenset(test.sets)
        self.match = cache(partial(match_set, sets=self.sets))
        self.dealt = {candidate.roll: candidate.set for candidate in test.roster if candidate.set}
        self._personal = test.personal
        self._only = test.sets[0] if len(test.sets) == 1 and not test.personal else ""

    def of(self, roll: str, typed: str, needs_set: bool) -> str:
        """Return the sheet's set, else the roster's, else the only one. Keep an unknown code."""
        if code := typed or self.dealt.get(roll):
            return self.match(code) or code
        if self._personal:
            return roll if roll in self.sets else ""
        return "" if needs_set else self._only

    def names_others(self, typed: list[str]) -> bool:
        """Return whether a file's set codes include one that the test does not have."""
        return any(code and not self.match(code) for code in set(typed))
