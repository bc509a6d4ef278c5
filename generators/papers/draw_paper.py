"""Drawing one set of a test: the same templates as the others, other numbers, another order."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from random import Random
from string import ascii_lowercase, ascii_uppercase

from generators.copies import copy_with
from generators.papers.blueprint import BY_STEPS
from generators.papers.numbering import number_question
from generators.papers.slots import Slot
from generators.question import Form, Paper, Question
from generators.questions.draw import draw
from generators.templates.bank import Bank
from generators.templates.index_entry import Entry

_NO_MARKS = Fraction(0)


@dataclass(frozen=True)
class Pick:
    """What every set asks in one slot. `lost` is what a wrong answer loses, by type of item."""

    template: str
    form: Form
    ask: str | None
    marks: Fraction
    lost: Mapping[str, Fraction]
    section: str = ""
    bundle: str = ""
    deck: str = ""


def stream(seed: int, *place: object) -> Random:
    """Return the random numbers of one place in a test. They are the same in any process."""
    return Random(repr((seed, *place)))


def set_names(count: int) -> list[str]:
    """Return A to Z, then AA, AB and so on. NA is left out, since sheets use it for a blank."""
    names = [""]
    for name in names:
        if len(names) > count + 1:
            break
        names += [name + letter for letter in ascii_uppercase]
    return [name for name in names if name not in ("", "NA")][:count]


def pick_for(
    bank: Bank,
    slot: Slot,
    entry: Entry,
    form: Form,
    rng: Random,
    taken: Collection[str] = (),
    last_asked: Mapping[tuple[str, str], int] | None = None,
) -> Pick:
    """Choose what the template asks in `slot`, at a suitable level and outside `taken`.

    An ask that is in `last_asked` is taken last, and then the one with the lowest number. Of the
    rest, one at the level of `entry` is taken first.
    """
    template = bank.template(entry.id)
    asks = [ask for ask in template.asks(form) if ask not in taken] or list(template.asks(form))

    def at_levels(asks: list[str], levels: Collection[str]) -> list[str]:
        return [ask for ask in asks if template.level_of(ask) in levels] or asks

    if slot.levels and not entry.facts:  # A fact has no new numbers, so a fresh one comes first.
        asks = at_levels(asks, slot.levels.of)
    if last_asked:
        ages = {ask: last_asked.get((entry.id, ask or ""), 0) for ask in asks}
        asks = [ask for ask in asks if ages[ask] == min(ages.values())]
    if slot.levels:
        asks = at_levels(at_levels(asks, slot.levels.of), [entry.level])
    ask = rng.choice(asks) or None
    marks = slot.marks_for(entry, form)
    return Pick(entry.id, form, ask, marks, slot.lost(marks), slot.section, slot.bundle, slot.deck)


def picks_for(
    bank: Bank,
    slots: Sequence[Slot],
    chosen: Sequence[tuple[Entry, Form]],
    seed: int,
    facts_used: Mapping[str, Collection[str]],
    last_asked: Mapping[tuple[str, str], int] | None = None,
) -> list[Pick]:
    """Return a pick for each slot. No fact of a pool is asked twice, nor one in `facts_used`."""
    picks: list[Pick] = []
    for slot, (entry, form) in zip(slots, chosen, strict=True):
        taken = {pick.ask or "" for pick in picks if pick.template == entry.id}
        taken.update(facts_used.get(entry.id, ()))
        if taken:  # The template stands in the paper again, so its form must have an ask left.
            asks, forms = bank.template(entry.id).asks, (form, *slot.forms_for(entry))
            form = next((each for each in forms if not taken.issuperset(asks(each))), form)
        rng = stream(seed, "ask", slot.label)
        picks.append(pick_for(bank, slot, entry, form, rng, taken, last_asked))
    return picks


def draw_pick(bank: Bank, pick: Pick, rng: Random) -> Question:
    return draw(bank.template(pick.template), pick.form, rng, ask=pick.ask, marks=pick.marks)


def placed(question: Question, pick: Pick, label: str) -> Question:
    """Return `question` under its number, in its section, with its negative marks."""
    parts = []
    for part in question.parts:
        negative = pick.lost.get(part.item.type, _NO_MARKS)
        item = copy_with(part.item, section=pick.section, negative=negative)
        parts.append(copy_with(part, item=item))
    return number_question(copy_with(question, parts=tuple(parts)), label, pick.bundle)


def _order(picks: Sequence[Pick], drawn: Sequence[Question], rng: Random) -> list[int]:
    """Return the places of a set's questions in a shuffled order.

    Long and written questions change places only with those of as many parts, so that every
    set has the same columns and one answer sheet serves them all."""
    decks = defaultdict(list)
    for at, (pick, question) in enumerate(zip(picks, drawn, strict=True)):
        if pick.deck:
            shape = [part.steps for part in question.printed_parts] or [1] * len(question.parts)
            decks[pick.deck, tuple(shape) if pick.form in BY_STEPS else ()].append(at)
    order = list(range(len(picks)))
    for places in decks.values():
        # A pair of linked questions that crossed a question of another deck would renumber it.
        unbroken = places[-1] - places[0] == len(places) - 1
        pairs = [] if unbroken else [at for at in places if picks[at].form == "linked"]
        for hand in (pairs, [at for at in places if at not in pairs]):
            for place, at in zip(hand, rng.sample(hand, len(hand)), strict=True):
                order[place] = at
    return order


def labels_of(picks: Sequence[Pick]) -> Iterator[str]:
    number, problems = 1, Counter[str]()
    for pick in picks:
        if pick.bundle:
            yield pick.bundle + ascii_lowercase[problems[pick.bundle]]
            problems[pick.bundle] += 1
            number = int(pick.bundle) + 1
        else:
            yield str(number)
            number += 2 if pick.form == "linked" else 1


def _shuffled_paper(
    name: str, picks: Sequence[Pick], drawn: Sequence[Question], seed: int
) -> Paper:
    order = _order(picks, drawn, stream(seed, name, "order"))
    labels = labels_of([picks[at] for at in order])
    questions = (
        placed(drawn[at], picks[at], label) for at, label in zip(order, labels, strict=True)
    )
    return Paper(name, tuple(questions))


def draw_papers(bank: Bank, sets: Mapping[str, Sequence[Pick]], seed: int) -> list[Paper]:
    """Draw the paper of each set from its picks. A paper does not depend on the other sets.

    The first question of every set is drawn, then the second, and so on. Staying on one template
    keeps its code and data in the processor's cache, which saves about a quarter of the time.
    """
    drawn: dict[str, list[Question]] = {name: [] for name in sets}
    for at in range(max(map(len, sets.values()))):
        for name, picks in sets.items():
            if at < len(picks):
                drawn[name].append(draw_pick(bank, picks[at], stream(seed, name, at)))
    return [_shuffled_paper(name, picks, drawn[name], seed) for name, picks in sets.items()]
