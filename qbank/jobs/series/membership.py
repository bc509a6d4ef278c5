"""Putting a test into a series, and keeping its roster and sheets in step with the series."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

from graders.candidates import Candidate
from graders.errors import Conflict, NotFound, mention
from graders.tables.headings import listed, plain, short
from qbank.jobs.grading.names import names_differ
from qbank.store import Store, StoredTest
from qbank.store.series import MemberFinder, Series, SeriesTest, StoredSeries
from qbank.store.totals import stamp_of


def named_batches(series: Series, given: str | Iterable[str]) -> tuple[str, ...]:
    """Return the batches that the user named, as the roster spells them. Commas part names."""
    known, found = {plain(batch): batch for batch in series.batches}, []
    for text in [given] if isinstance(given, str) else given:
        for name in [text] if plain(text) in known else text.split(","):
            if plain(name) not in known:
                has = f"It has {listed(list(series.batches), 10)}."
                raise NotFound(
                    f"Series {series.name!r} has no batch {short(name)!r}. "
                    + (has if known else "Give it a roster with a batch column."),
                    field="batch",
                )
            found.append(known[plain(name)])
    return tuple(dict.fromkeys(found))


def series_to_join(
    store: Store, name: str | None, batch: str | Iterable[str], *, has_roster: bool
) -> tuple[Series | None, tuple[str, ...]]:
    """Return the series and the batches that a new test is for, if it is for any."""
    if name is None:
        if batch:
            raise Conflict(f"{mention('batch')} needs {mention('series')}.", field="series")
        return None, ()
    series = StoredSeries(store).get(name)
    if has_roster and series.members:
        raise Conflict(
            f"The test takes the roster of {series.name!r}. Drop {mention('roster')}.",
            field="roster",
        )
    return series, named_batches(series, batch)


def _batches_that_sat(series: Series, rolls: Iterable[str]) -> tuple[str, ...]:
    """Return the batches of which at least half have one of `rolls`, or none if all have."""
    present = set(filter(None, map(MemberFinder(series.members).find, rolls)))
    sat, sizes = Counter(m.batch for m in present), Counter(m.batch for m in series.members)
    most = [batch for batch in sat if 2 * sat[batch] >= sizes[batch]] or list(sat)
    return () if set(most) >= set(series.batches) else tuple(sorted(most))


def _refuse_other_people(series: Series, test: StoredTest, names: Mapping[str, str]) -> None:
    finder = MemberFinder(series.members)
    clashes = [
        f"roll {short(roll)} is {short(name)} there and {short(member.name)} here"
        for roll, name in names.items()
        if (member := finder.find(roll)) and names_differ(name, member.name)
    ]
    if clashes:
        raise Conflict(
            f"Test {test.name!r} seems to have been sat by other people: {listed(clashes, 3)}. If "
            "they are the same, grade that test with the series' roster first, and add it then.",
            field="add",
        )


def join_series(store: Store, name: str, test_name: str, batches: Iterable[str] | None) -> None:
    """Make a stored test the last of a series. Without `batches`, those who sat it decide them."""
    stored, test = StoredSeries(store), store.test(test_name)
    series = stored.get(name)
    if (present := stored.of_test(test.name)) is not None:
        if present.name == series.name:
            return
        raise Conflict(
            f"Test {test.name!r} is in the series {present.name!r}, and can be in only one. "
            f"Take it out of that one first, with {mention('remove')}.",
            field="add",
        )
    sheets = stored.names_on_sheets(test)
    names = sheets | {c.roll: c.name or sheets.get(c.roll, "") for c in test.roster}
    _refuse_other_people(series, test, names)
    entry = SeriesTest(
        test.name, _batches_that_sat(series, names) if batches is None else tuple(batches)
    )
    stored.add_test(series.name, entry)
    if series.members and sheets and not test.roster:
        finder = MemberFinder(series.members)
        came = set(map(finder.find, sheets))
        absent = [m.as_candidate() for m in series.members_of(entry.batches) if m not in came]
        store.set_roster(test, [*(Candidate(*sheet) for sheet in sheets.items()), *absent])
    follow_roster(store, entry, series, series, {})


def _new_rolls(
    test: StoredTest, sheets: Mapping[str, str], before: Series, corrected: Mapping[str, str]
) -> dict[str, str]:
    """Return the rolls of a test that a correction changes. Two sheets never become one."""
    finder = MemberFinder(before.members)
    rolls = {
        roll: corrected[member.roll]
        for roll in (*sheets, *(candidate.roll for candidate in test.roster))
        if (member := finder.find(roll)) and corrected.get(member.roll, roll) != roll
        if member.roll in corrected
    }
    for roll, count in Counter(rolls.get(roll, roll) for roll in sheets).items():
        if count > 1:
            raise Conflict(
                f"Test {test.name!r} would have two sheets for roll {short(roll)}. Withdraw the "
                "wrong one from that test first.",
                field="correct_roll",
            )
    return rolls


def follow_roster(
    store: Store, entry: SeriesTest, before: Series, after: Series, corrected: Mapping[str, str]
) -> None:
    """Bring one test in line with a series' new roster.

    Every test takes the new names, batches and rolls. A test that nobody has sat yet also gains
    and loses candidates. A graded one does not, so a late joiner is never absent from it.
    """
    stored, test = StoredSeries(store), store.test(entry.name)
    stamp, sheets = stamp_of(store, test), stored.names_on_sheets(test)
    rolls = _new_rolls(test, sheets, before, corrected)
    finder, roster = MemberFinder(after.members), dict[str, Candidate]()
    for old in test.roster:
        own = replace(old, roll=rolls.get(old.roll, old.roll))
        if member := finder.find(own.roll):
            name, email = member.name or own.name, member.email or own.email
            own = replace(own, name=name, email=email, batch=member.batch or own.batch)
        roster.setdefault(own.roll, own)

    if not sheets and not test.personal:
        expected = dict.fromkeys(after.members_of(entry.batches))
        for roll, candidate in list(roster.items()):
            holds_a_set = candidate.set and len(test.sets) > 1
            if (member := finder.find(roll)) and member not in expected and not holds_a_set:
                del roster[roll]
        enrolled = set(map(finder.find, roster))
        roster |= {m.roll: m.as_candidate() for m in expected if m not in enrolled}
    elif test.roster:
        strangers = (rolls.get(roll, roll) for roll in sheets)
        for roll in strangers:
            if roll not in roster and (member := finder.find(roll)) and member.roll not in roster:
                roster[roll] = replace(member.as_candidate(), roll=roll)

    if rolls:
        stored.rename_sheets(test, rolls)
    same_people = not rolls and list(roster) == [candidate.roll for candidate in test.roster]
    if tuple(roster.values()) != test.roster:
        test = store.set_roster(test, roster.values())
    # New names and batches change no mark, so the test need not be scored again for them.
    stored.restamp(test.name, stamp, stamp_of(store, test) if same_people else "")
