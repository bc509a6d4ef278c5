"""Working out a series' next roster: who joins, leaves, changes batch or gets a corrected roll.

Nothing here touches the store.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from graders.candidates import Candidate, roll_identity
from graders.errors import Conflict, Invalid, NotFound, mention
from graders.tables.headings import listed, plain, short
from qbank.jobs.grading.names import names_differ
from qbank.store.series import Member, MemberFinder


@dataclass(frozen=True)
class RosterChange:
    """A series' roster after a change. `corrected` leads from an old roll to its new one.

    The other fields list rolls as they now are.
    """

    members: tuple[Member, ...]
    joined: tuple[str, ...] = ()
    left: tuple[str, ...] = ()
    moved: tuple[str, ...] = ()
    corrected: Mapping[str, str] = field(default_factory=dict)

    def describe(self) -> Iterator[str]:
        """Yield a sentence for each kind of change that happened."""
        pairs = [f"{old} is now {new}" for old, new in self.corrected.items()]
        for words, rolls in (
            ("Joined", self.joined),
            ("Left, and no longer ranked", self.left),
            ("Changed batch", self.moved),
            ("Corrected rolls", pairs),
        ):
            if rolls:
                yield f"{words}: {listed(list(rolls), 10)}."


def read_corrections(given: Mapping[str, str] | Iterable[str] | str) -> dict[str, str]:
    """Return corrections of rolls by their old roll, from a mapping or from texts like 12=21."""
    if isinstance(given, Mapping):
        given = [f"{old}={new}" for old, new in given.items()]
    corrections = {}
    for text in [given] if isinstance(given, str) else given:
        old, _, new = map(str.strip, text.partition("="))
        if not old or not new or "=" in new or not new.isprintable() or old in corrections:
            raise Invalid(
                f"{mention('correct_roll')} {short(text)}: give each old roll once, then = and "
                "the right roll, as in 1207=1270.",
                field="correct_roll",
            )
        corrections[old] = new
    return corrections


def _member(finder: MemberFinder, roll: str, field: str) -> Member:
    if member := finder.find(roll):
        return member
    raise NotFound(f"The series' roster has no roll {short(roll)}.", field=field)


def _pairs(
    members: Sequence[Member],
    candidates: Sequence[Candidate],
    key: Callable[[Member | Candidate], object],
) -> Iterator[tuple[Member, Candidate]]:
    """Yield each member and candidate who share a key that nobody else on either side has."""
    old, new = Counter(map(key, members)), Counter(map(key, candidates))
    by_key = {key(candidate): candidate for candidate in candidates}
    for member in members:
        if (own := key(member)) and old[own] == new[own] == 1:
            yield member, by_key[own]


def _name_and_email(person: Member | Candidate) -> object:
    return person.name and person.email and (plain(person.name), plain(person.email))


def _match_people(
    members: Sequence[Member], candidates: Sequence[Candidate], stated: Mapping[str, str]
) -> dict[str, str]:
    """Return the roll that each member has among `candidates`, for those who are there.

    The user's own word counts first, then a name and email address together, and then the roll.
    """
    rolls = dict(stated)
    for key in (_name_and_email, lambda one: one.roll, lambda one: roll_identity(one.roll)):
        taken = set(rolls.values())
        free = [candidate for candidate in candidates if candidate.roll not in taken]
        for member, candidate in _pairs([m for m in members if m.roll not in rolls], free, key):
            same_email = member.email and plain(member.email) == plain(candidate.email)
            if names_differ(member.name, candidate.name) and not same_email:
                raise Conflict(
                    f"Roll {short(member.roll)} is {short(member.name)} in the series, and "
                    f"{short(candidate.name)} in the file. If they are one person, add "
                    f"{mention('correct_roll')} {member.roll}={candidate.roll}. If not, give the "
                    f"earlier one another roll: {mention('correct_roll')} {member.roll}=ROLL.",
                    field="correct_roll",
                )
            rolls[member.roll] = candidate.roll
    return rolls


def _refuse_doubtful(leaving: Sequence[Member], arriving: Sequence[Candidate]) -> None:
    """Refuse a leaver and a newcomer who may be one person, since results must not be guessed."""
    by_name = {plain(one.name): one for one in arriving if one.name}
    by_email = {plain(one.email): one for one in arriving if one.email}
    for member in leaving:
        if twin := by_name.get(plain(member.name)) or by_email.get(plain(member.email)):
            raise Conflict(
                f"{short(member.name or member.email)} has roll {short(member.roll)} in the series "
                f"and seems to have {short(twin.roll)} in the file. If they are one person, add "
                f"{mention('correct_roll')} {member.roll}={twin.roll}. If they are two, add "
                f"{mention('leave')} {member.roll}.",
                field="correct_roll",
            )


def _with_one_spelling_of_each_batch(
    candidates: Iterable[Candidate], members: Iterable[Member]
) -> list[Candidate]:
    spelling = {plain(member.batch): member.batch for member in members}
    return [replace(c, batch=spelling.setdefault(plain(c.batch), c.batch)) for c in candidates]


def change_roster(
    members: Sequence[Member],
    candidates: Iterable[Candidate] = (),
    *,
    whole: bool = False,
    leave: Iterable[str] = (),
    corrections: Mapping[str, str] | None = None,
) -> RosterChange:
    """Return the roster after `candidates` are added or updated, and the rolls in `leave` go.

    If `candidates` are the `whole` class, everyone else leaves too. An empty cell changes nothing.
    """
    finder = MemberFinder(members)
    rows = {c.roll: c for c in _with_one_spelling_of_each_batch(candidates, members)}
    stated = {_member(finder, o, "correct_roll").roll: n for o, n in (corrections or {}).items()}
    leavers = {_member(finder, roll, "leave").roll for roll in leave}
    rolls = _match_people(members, list(rows.values()), stated)
    taken = set(rolls.values())
    arriving = [row for roll, row in rows.items() if roll not in taken]
    if whole:
        unlisted = (m for m in members if m.roll not in rolls and m.roll not in leavers)
        _refuse_doubtful([member for member in unlisted if not member.left], arriving)

    after, joined, left, moved = [], [row.roll for row in arriving], list[str](), []
    for old in members:
        roll = rolls.get(old.roll, old.roll)
        row = rows.get(roll) if old.roll in rolls else None
        gone = old.roll in leavers or (row is None and (whole or old.left))
        row = row or Candidate(roll)
        former = tuple(
            each for each in dict.fromkeys((*old.former_rolls, old.roll)) if each != roll
        )
        name, batch, email = row.name or old.name, row.batch or old.batch, row.email or old.email
        after.append(Member(roll, name, batch, email, gone, former))
        if gone != old.left:
            (left if gone else joined).append(roll)
        if old.batch and batch != old.batch:
            moved.append(roll)
    after += [Member(row.roll, row.name, row.batch, row.email) for row in arriving]
    if shared := [roll for roll, count in Counter(m.roll for m in after).items() if count > 1]:
        raise Conflict(
            f"Two people would have roll {short(shared[0])}, counting those who have left. Give "
            f"the earlier one another roll: {mention('correct_roll')} {shared[0]}=ROLL.",
            field="correct_roll",
        )
    corrected = {old: new for old, new in rolls.items() if old != new}
    return RosterChange(tuple(after), tuple(joined), tuple(left), tuple(moved), corrected)
