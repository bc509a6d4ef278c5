"""Following a question, and a correction of its key, from one set into the others."""

from collections.abc import Iterator, Sequence
from itertools import product

from generators.question import Paper, Question
from graders.errors import Conflict, mention
from graders.items import Item
from graders.keys import LETTERS, OptionKey

_ONE_BY_ONE = f"Amend each set by itself, without {mention('all_sets')}."


def _likeness(question: Question) -> tuple[object, ...]:
    first = question.parts[0].item
    return question.template, question.form, first.ask, first.section


def _counterpart(question: Question, paper: Paper) -> Question | None:
    """Return the same question as it stands in another set, or None if it is not there."""
    alike = [other for other in paper.questions if _likeness(other) == _likeness(question)]
    if len(alike) > 1:
        marks = [part.item.marks for part in question.parts]
        alike = [other for other in alike if [p.item.marks for p in other.parts] == marks] or alike
    if len(alike) > 1:
        raise Conflict(
            f"Set {paper.set} asks {question.template} more than once, so it is not certain which "
            f"question is meant. {_ONE_BY_ONE}"
        )
    if alike and len(alike[0].parts) != len(question.parts):
        raise Conflict(f"In set {paper.set} this question has other parts. {_ONE_BY_ONE}")
    return alike[0] if alike else None


def counterparts(source: Paper, labels: Sequence[str], paper: Paper) -> Iterator[Item]:
    """The items of `paper` that ask what `labels` ask in `source`, whatever their numbers."""
    for question in source.questions:
        places = [at for at, part in enumerate(question.parts) if part.item.label in labels]
        if not places:
            continue
        if not question.template:
            raise Conflict(
                f"An imported key does not say which questions of its sets are alike. {_ONE_BY_ONE}"
            )
        other = question if paper.set == source.set else _counterpart(question, paper)
        yield from (other.parts[at].item for at in places) if other else ()


def _right(item: Item, letters: str) -> dict[str, bool]:
    """Whether `letters` hold each option that has an identity."""
    return {name: LETTERS[at] in letters for at, name in enumerate(item.identities) if name}


def _issued_letters(item: Item) -> str:
    return "".join(item.key.accepted) if isinstance(item.key, OptionKey) else ""


def _carried(source: Item, letters: str, target: Item, standing: str, set_name: str) -> str:
    """`standing`, with each option that both sets offer judged as `letters` judge it."""
    was, theirs = _issued_letters(source), _issued_letters(target)
    for letter in sorted(set(letters) ^ set(was)):
        at = LETTERS.index(letter)
        if not "".join(source.identities[at : at + 1]):
            raise Conflict(
                f"Option {letter} is not a named mistake or statement, so nothing in the other "
                f"sets is known to be the same option. {_ONE_BY_ONE}"
            )
    before, after = _right(source, was), _right(source, letters)
    chosen = ""
    for letter, name in zip(LETTERS, target.identities, strict=False):
        if name not in after:
            right = letter in standing
        elif before[name] == after[name]:
            right = letter in theirs
        elif before[name] == (letter in theirs):
            right = after[name]
        else:
            raise Conflict(f"Set {set_name} asks this the other way round. {_ONE_BY_ONE}")
        chosen += letter * right
    if not chosen:
        raise Conflict(
            f"Set {set_name} does not offer the option that is now right, so it would have no "
            f"right answer. Give marks to all (MTA) or drop it there. {_ONE_BY_ONE}"
        )
    return chosen


def carried_key(
    source: Item, key: OptionKey, target: Item, standing: Item, set_name: str
) -> OptionKey:
    """What `key` for `source` means for `target`. Both are as issued, and `standing` is `target`
    as amended so far. An option that only one of the two sets offers is left as it stands."""
    if not isinstance(standing.key, OptionKey):
        standing = target
    if not isinstance(standing.key, OptionKey) or not target.identities:
        raise Conflict(f"The options of set {set_name} cannot be compared. {_ONE_BY_ONE}")
    if source.type != "MSQ":
        accepted = "".join(standing.key.accepted)
        return OptionKey(tuple(_carried(source, "".join(key.accepted), target, accepted, set_name)))
    pairs = product(key.accepted, standing.key.accepted)
    answers = (_carried(source, letters, target, theirs, set_name) for letters, theirs in pairs)
    return OptionKey(tuple(dict.fromkeys(answers)))
