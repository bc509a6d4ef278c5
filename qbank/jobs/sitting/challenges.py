"""Candidates' challenges to keys, grouped by question for the teacher."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from graders.errors import Conflict, Invalid, NotFound
from graders.items import Item
from qbank.export.answers import format_key
from qbank.jobs.marking.sheets import clean_cell
from qbank.store import challenges
from qbank.store.challenges import Challenge
from qbank.workspace import Workspace

MAX_REASON_CHARACTERS = 1_000
MAX_ANSWER_CHARACTERS = 60


@dataclass(frozen=True)
class ChallengedQuestion:
    """The challenges to one question in all sets. `set`, `label` and `key` are the first one's."""

    set: str
    label: str
    key: str
    amended: bool
    challenges: tuple[Challenge, ...]

    @property
    def waiting(self) -> tuple[Challenge, ...]:
        """The challenges that have no reply yet."""
        return tuple(each for each in self.challenges if not each.reply)


def same_question(items: Collection[Item]) -> dict[str, tuple[object, ...]]:
    """Return for each label a value that is equal for the same question in another set."""
    alike = defaultdict(list)
    for item in items:
        alike[item.template, item.ask, item.type, item.section].append(item)
    found: dict[str, tuple[object, ...]] = {}
    for likeness, group in alike.items():
        steps = bool(group[0].within) and len({item.within[:1] for item in group}) == 1
        for place, item in enumerate(group):
            # Two facts from one pool cannot be told apart, so each stands by itself.
            certain = item.template and (len(group) == 1 or steps)
            found[item.label] = (*likeness, place) if certain else (item.label, item.options)
    return found


def checked_text(text: str, field: str, most: int, *, required: bool = True) -> str:
    text = clean_cell(text)
    if required and not text:
        raise Invalid("Write a sentence or two here.", field=field)
    if len(text) > most:
        raise Invalid(f"Shorten this to {most:,} characters.", field=field)
    return text


def list_challenges(
    workspace: Workspace, name: str, *, only: tuple[str, str] | None = None
) -> list[ChallengedQuestion]:
    """Return a test's challenged questions, those with most challenges waiting first.

    `only` is a set and a label, and narrows the list to that question in any set.
    """
    with workspace.open_store() as store:
        test = store.test(name)
        items = cache(lambda set: {item.label: item for item in store.items(test, set)})
        likeness = cache(lambda set: same_question(items(set).values()))
        groups = defaultdict(list)
        for each in challenges.read_challenges(store, name):
            groups[likeness(each.set)[each.label]].append(each)
        wanted = set(groups)
        if only:
            own = (item for item in items(only[0]).values() if item.belongs_to(only[1]))
            wanted = {likeness(only[0])[item.label] for item in own}
    found = []
    for first, *others in (group for key, group in groups.items() if key in wanted):
        item = items(first.set)[first.label]
        key = "dropped" if item.dropped else format_key(item.key)
        found.append(
            ChallengedQuestion(first.set, first.label, key, item.amended, (first, *others))
        )
    return sorted(found, key=lambda question: -len(question.waiting))


def answer_challenges(workspace: Workspace, name: str, ids: Collection[int], reply: str) -> None:
    """Give the same reply to some challenges. Each candidate sees it under the question."""
    reply = checked_text(reply, "reply", MAX_REASON_CHARACTERS)
    with workspace.open_store(write=True) as store:
        known = [each for each in challenges.read_challenges(store, name) if each.id in ids]
        if not known:
            raise NotFound("Those challenges have been changed. Reload the page.")
        if any(each.reply not in ("", reply) for each in known):
            raise Conflict("Someone else has replied meanwhile, so yours was not sent. Reload.")
        challenges.set_reply(store, [each.id for each in known], reply)


def count_waiting_challenges(workspace: Workspace) -> dict[str, int]:
    """Return how many challenges have no reply, by the name of the test."""
    with workspace.open_store() as store:
        return challenges.count_waiting(store)
