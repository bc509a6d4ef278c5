"""The whole analysis of a scored class, question by question."""

import re
from collections import Counter
from dataclasses import dataclass

from graders.items import Item
from graders.keys import LETTERS, OptionKey
from graders.marking import Outcome, name_slip
from graders.scoring import Scores
from graders.statistics.classical import ItemFigures, classical, rest_share
from graders.statistics.doubts import Doubt, key_doubts
from graders.statistics.pooling import Answer, Answers, Variant, pool_class
from graders.statistics.rasch import Rasch, rasch

_NUMBER = re.compile(r"[-−]?\d[\d.,]*")


@dataclass(frozen=True)
class SlipCount:
    """How many candidates made one mistake. `why` is Markdown."""

    why: str
    candidates: int


@dataclass(frozen=True)
class ItemReport:
    """One question, with all its `variants`. It goes by the number and letters of the first.

    `options` is the share that chose each letter, of those who were offered that option.
    `other` is the share that chose an option that has no letter here. `slips` are commonest first.
    """

    variants: tuple[Variant, ...]
    figures: ItemFigures
    rasch: float | None
    options: dict[str, float]
    other: float | None
    blank: float | None
    slips: tuple[SlipCount, ...]
    doubts: tuple[Doubt, ...]

    @property
    def item(self) -> Item:
        """The question as the first set has it."""
        return self.variants[0].item


@dataclass(frozen=True)
class Analysis:
    """The report on each question, and the test's alpha and Rasch fit."""

    items: tuple[ItemReport, ...]
    alpha: float | None
    rasch: Rasch | None


def _letters_in(first: Item, item: Item) -> dict[str, str]:
    """The letter in `first` of each option of `item` that the two share."""
    letter_of = {name: letter for letter, name in zip(LETTERS, first.identities, strict=False)}
    shared = {
        letter: letter_of[name]
        for letter, name in zip(LETTERS, item.identities, strict=False)
        if name and name in letter_of
    }
    match first.key, item.key:
        # Each set of a concept question may have another true statement as its key.
        case OptionKey((ours,)), OptionKey((theirs,)) if item.type != "MSQ":
            shared = {a: b for a, b in shared.items() if b != ours} | {theirs: ours}
    return shared


def _option_shares(
    variants: list[Variant], answers: Answers
) -> tuple[dict[str, float], float | None]:
    """Return the share that chose each letter, and the share that chose an unlettered option."""
    first = variants[0].item
    if not (len(answers.rows) and (first.options or isinstance(first.key, OptionKey))):
        return {}, None
    if len(variants) == 1:
        used = "".join(answer.mark.letters for answer in answers.distinct)
        letters = [x for at, x in enumerate(LETTERS) if at < (len(first.options) or 4) or x in used]
        lettering = {variants[0].paper: dict(zip(letters, letters, strict=True))}
    else:
        lettering = {variant.paper: _letters_in(first, variant.item) for variant in variants}
    chose, offered, other = Counter[str](), Counter[str](), 0
    for answer, count in zip(answers.distinct, answers.counts(), strict=True):
        shared, chosen = lettering[answer.variant.paper], answer.mark.letters
        for theirs, ours in shared.items():
            offered[ours] += count
            chose[ours] += count * (theirs in chosen)
        other += count * any(letter not in shared for letter in chosen)
    return {x: chose[x] / offered[x] for x in sorted(offered)}, other / len(answers.rows)


def _statements_chosen(item: Item, letters: str) -> dict[str, str]:
    """Return the quoted text and the reason of each wrong statement chosen, by its identity."""
    if not isinstance(item.key, OptionKey) or (len(letters) > 1 and item.type != "MSQ"):
        return {}
    false = set(letters) - set("".join(item.key.accepted))
    reasons = {slip.leads_to: slip.why for slip in item.slips}
    return {
        identity: f"“{text}” {why}"
        for letter, identity, text in zip(LETTERS, item.identities, item.options, strict=False)
        if letter in false and identity and not identity.startswith("slip:")
        if (why := reasons.get(OptionKey((letter,))))
    }


def _slips_of(answer: Answer) -> dict[str, str]:
    """The slips that an answer shows, each under a name that is the same in every set."""
    item = answer.variant.item
    if answer.mark.outcome is not Outcome.WRONG:
        return {}
    if statements := _statements_chosen(item, answer.mark.letters):
        return statements
    why = name_slip(item, answer.typed, answer.mark.letters)
    # A template's own sentence may quote the numbers of its draw.
    own = any(slip.why == why for slip in item.slips)
    return {_NUMBER.sub("", why) if own else why: why} if why else {}


def _slip_counts(answers: Answers) -> tuple[SlipCount, ...]:
    """Count the candidates who made each mistake, commonest first."""
    counts, wording = Counter[str](), dict[str, str]()
    pairs = zip(answers.distinct, answers.counts(), strict=True)
    for answer, count in sorted(pairs, key=lambda pair: pair[0].variant.paper):
        for name, why in _slips_of(answer).items():
            counts[name] += count
            wording.setdefault(name, why)
    order = sorted(counts, key=lambda name: (-counts[name], name))
    return tuple(SlipCount(wording[name], counts[name]) for name in order)


def _blank_share(answers: Answers) -> float | None:
    """Return the share of candidates who left the question blank, or None if none was asked."""
    blank = sum(
        count
        for answer, count in zip(answers.distinct, answers.counts(), strict=True)
        if answer.mark.outcome in (Outcome.BLANK, Outcome.NO_BUBBLE)
    )
    return blank / len(answers.rows) if len(answers.rows) else None


def analyse(scores: Scores) -> Analysis:
    """Work out the statistics, slips and doubtful keys of every question.

    Absent and disqualified candidates are left out, and so are those with an unknown set.
    """
    pool = pool_class(scores)
    table, fit = classical(pool.credit, pool.asked), rasch(pool.right, pool.asked)
    total, count = pool.credit.sum(axis=1, dtype=float), pool.asked.sum(axis=1, dtype=float)
    items = []
    for at, variants in enumerate(pool.questions):
        answers = pool.answers(at)
        rest = rest_share(total, count, pool.credit[:, at])[answers.rows]
        items.append(
            ItemReport(
                tuple(variants),
                table.items[at],
                fit.difficulties[at] if fit else None,
                *_option_shares(variants, answers),
                _blank_share(answers),
                _slip_counts(answers),
                tuple(key_doubts(variants, answers, rest)),
            )
        )
    return Analysis(tuple(items), table.alpha, fit)
