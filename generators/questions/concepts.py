"""Questions whose options are words or figures: pools of options, and match lists."""

import re
from collections.abc import Sequence
from fractions import Fraction
from random import Random

from generators.question import Part
from generators.questions.figures import figure_svg
from generators.questions.solved_draw import Case
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS
from generators.templates.template import Option, Pool
from graders.items import Item, Slip
from graders.keys import LETTERS, OptionKey

_RIGHT_IN_MSQ = (1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4)
TOO_FEW = "too few options that can stand together"

_TRIES = 16
_ROWS = "PQRS"
_ABOUT_OTHERS = re.compile(
    r"\W*(?:(?:all|any|both|either)|(?P<none>none|neither))"
    r"(?: one)?(?: of)?(?: the| these| those| them)?"
    r"(?: above| these| them| foregoing| others| given| mentioned| listed)*"
    r"(?: options| answers| choices| statements)?(?: above)?(?: (?:is|are) (?:correct|true))?\W*",
    re.IGNORECASE,
)


def refers_to_other_options(text: str) -> int:
    """Return a sort key that puts "All of the above" after other options, and "None" last."""
    found = _ABOUT_OTHERS.fullmatch(text)
    return 0 if found is None else 2 if found["none"] else 1


def pick_options(
    right: Sequence[Option],
    wrong: Sequence[Option],
    count: int,
    texts: dict[str, str],
    rng: Random,
    size: int = OPTIONS,
) -> list[Option] | None:
    """Return `count` right options, then wrong ones up to `size`. No two share a text or a tag."""
    chosen: list[Option] = []
    for side, total in ((right, count), (wrong, size)):
        for option in rng.sample(side, len(side)):
            if len(chosen) < total and not any(
                option.tags & other.tags or texts[option.id] == texts[other.id] for other in chosen
            ):
                chosen.append(option)
        if len(chosen) < total:
            return None
    return chosen


def _options(case: Case, pool: Pool, rng: Random) -> tuple[list[Option], int, dict[str, str]]:
    """Draw a concept question's options. Return them, how many are right, and their texts."""
    right, wrong = ([o for o in side if case.holds(o.when)] for side in (pool.right, pool.wrong))
    texts = {
        option.id: figure_svg(option.figure, case) or option.text.fill(case.measures)
        for option in (*right, *wrong)
    }
    true = {texts[option.id] for option in right}
    wrong = [option for option in wrong if texts[option.id] not in true]
    # The key's rank by length is drawn first, as a number's rank by size is.
    wanted, best = rng.randrange(OPTIONS), None
    for _ in range(_TRIES):
        count = rng.choice(_RIGHT_IN_MSQ) if pool.form == "msq" else 1
        if chosen := pick_options(right, wrong, count, texts, rng):
            lengths = [len(texts[option.id]) for option in chosen]
            miss = abs(sum(length < lengths[0] for length in lengths) - wanted)
            if pool.form == "msq" or not miss:
                return chosen, count, texts
            if best is None or miss < best[0]:
                best = miss, chosen
    if best is None:
        raise Refused(f"{pool.id}: {TOO_FEW}")
    return best[1], 1, texts


def pool_part(case: Case, pool: Pool, rng: Random) -> tuple[Part, str]:
    """Return a question from `pool`, and the reasons that it adds to the solution."""
    if not case.holds(pool.when):
        raise Refused(f"{pool.id}.when: not met")
    chosen, count, texts = _options(case, pool, rng)
    right = {option.id for option in chosen[:count]}
    rng.shuffle(chosen)
    chosen.sort(key=lambda option: refers_to_other_options(texts[option.id]))
    key, slips, reasons = "", [], [pool.solution.fill(case.measures)]
    for letter, option in zip(LETTERS, chosen, strict=False):
        why = option.why.fill(case.measures)
        if pool.verdicts:
            why = f"This statement is {pool.verdicts[option.id not in right]}. {why}".strip()
        if option.id in right:
            key += letter
            reasons += [f"({letter}) {why}"] if why else []
        elif why:
            slips.append(Slip(why, OptionKey((letter,))))
    shown = tuple(texts[option.id] for option in chosen)
    figures = shown if chosen[0].figure else ()
    item = Item(
        "",
        "MSQ" if pool.form == "msq" else "MCQ",
        OptionKey((key,)),
        Fraction(1),
        ask=pool.id,
        options=("",) * len(shown) if figures else shown,
        identities=tuple(option.id for option in chosen),
        slips=tuple(slips),
    )
    part = Part(pool.prompt.fill(case.measures), item, option_figures=figures)
    return part, "\n\n".join(filter(None, reasons))


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", "\\|")


def _mismatches(change: dict[int, int], lefts: list[str], listed: list[str]) -> str:
    """Say what a wrong code gets wrong. `change` maps a row to the wrong entry of `listed`."""
    return " ".join(
        f"“{lefts[row].rstrip('.')}” does not go with “{listed[wrong].rstrip('.')}”."
        for row, wrong in sorted(change.items())
    )


def match_part(case: Case, rng: Random) -> tuple[str, Part, str]:
    """Return the two lists as a table, the question, and the matching for the solution."""
    fields, texts = case.template.fields.pairs, case.template.texts
    assert fields
    drawn = rng.sample(fields.of, len(_ROWS))
    lefts, rights, reasons = (
        [texts[pair[column]].fill(case.measures) for pair in drawn] for column in range(3)
    )
    decoys = [texts[rng.choice(fields.decoys)].fill(case.measures)] if fields.decoys else []
    listed = rng.sample(rights + decoys, len(rights + decoys))
    if len(set(lefts)) < len(lefts) or len(set(listed)) < len(listed):
        raise Refused("pairs: two entries of a list are alike")
    key = [listed.index(text) for text in rights]
    if key == list(range(len(_ROWS))):
        raise Refused("pairs: the lists stand already matched")
    # Two independent changes give four codes, and counting votes among them finds no key.
    a, b, c, d = rng.sample(range(len(_ROWS)), len(_ROWS))
    first = {a: key[b], b: key[a]}
    second = {c: key[d], d: key[c]}
    if decoys and rng.random() < 0.8:
        second = {c: listed.index(decoys[0])} | ({d: key[c]} if rng.random() < 0.5 else {})
    changes = rng.sample([{}, first, second, first | second], OPTIONS)
    codes = tuple(
        ", ".join(f"{row}-{change.get(at, key[at]) + 1}" for at, row in enumerate(_ROWS))
        for change in changes
    )
    # In brackets, since "1. 5 kN" reads as 1.5 kN.
    rows = [
        f"| {f'({_ROWS[at]}) {_cell(lefts[at])}' if at < len(lefts) else ''} "
        f"| ({at + 1}) {_cell(text)} |"
        for at, text in enumerate(listed)
    ]
    table = "\n".join([f"| {' | '.join(map(_cell, fields.headings))} |", "|:--|:--|", *rows])
    slips = tuple(
        Slip(_mismatches(change, lefts, listed), OptionKey((letter,)))
        for letter, change in zip(LETTERS, changes, strict=False)
        if change
    )
    item = Item(
        "",
        "MCQ",
        OptionKey((LETTERS[changes.index({})],)),
        Fraction(1),
        options=codes,
        identities=tuple("" if change else "key" for change in changes),
        slips=slips,
    )
    pairs = (
        f"- ({row}-{key[at] + 1}) {lefts[at]}: "
        + (f"{rights[at].rstrip('.')}. {reasons[at].strip()}" if reasons[at] else rights[at])
        for at, row in enumerate(_ROWS)
    )
    return table, Part("", item), "\n".join(pairs)
