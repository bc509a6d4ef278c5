"""What a batch has already been asked, so that a new test of its series can ask something else."""

from collections.abc import Collection
from dataclasses import dataclass, field

from qbank.store import Store
from qbank.store.series import Series, StoredSeries


@dataclass(frozen=True)
class Seen:
    """When each template, and each of its asks, was last set: 1 is the series' first test."""

    templates: dict[str, int] = field(default_factory=dict)
    asks: dict[tuple[str, str], int] = field(default_factory=dict)


def seen_by(store: Store, series: Series, batches: Collection[str]) -> Seen:
    """Return what the tests of a series have asked of `batches` (none means everyone).

    A test counts if it was set for one of them, or for at least half of their present members.
    """
    seen, rolls = Seen(), {member.roll for member in series.members_of(batches)}
    for place, entry in enumerate(series.tests, 1):
        test = store.test(entry.name)
        if batches and entry.batches and set(batches).isdisjoint(entry.batches):
            shared = rolls.intersection(candidate.roll for candidate in test.roster)
            if 2 * len(shared) < len(rolls):
                continue
        if test.blueprint or test.imported:  # A revision paper only repeats earlier questions.
            for item in store.items(test, test.sets[0]):
                if item.template:
                    seen.templates[item.template] = seen.asks[item.template, item.ask] = place
    return seen


def seen_by_candidates_of(store: Store, test: str) -> Seen:
    """Return what the batches of a stored test have seen. Outside a series, that is nothing."""
    if (series := StoredSeries(store).of_test(test)) is None:
        return Seen()
    return seen_by(store, series, next(one.batches for one in series.tests if one.name == test))
