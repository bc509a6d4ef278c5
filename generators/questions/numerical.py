"""One ask of a case as a part of a question: a number to type, or options to choose from."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from math import inf
from random import Random

from generators.question import Part
from generators.questions import prompts
from generators.questions.algebra import expression_options
from generators.questions.concepts import refers_to_other_options
from generators.questions.distractors import FILLER_ODDS, numeric_options
from generators.questions.solved_draw import RECENT_CASES, Case
from generators.templates.asks import DEFAULT_SHARE, Ask
from generators.templates.expressions import Expression
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS
from generators.templates.measure import Kind, Measure, measured, signed, with_unit
from graders.errors import QbankError
from graders.formulas import Formula
from graders.functions import same
from graders.items import Item, Slip, Value
from graders.keys import LETTERS, NumberKey, OptionKey, Range, Tolerance, last_digit, to_decimal

_ONE = Fraction(1)


@lru_cache(maxsize=RECENT_CASES)
def slip_numbers(case: Case, ask: Ask, key: NumberKey) -> Mapping[str, float]:
    """Return where each slip leads, by its identity. One that lands in the key is left out."""
    numbers, decimals = {}, ask.tolerance(float(key.ranges[0].low)).decimals
    for at, slip in enumerate(ask.slips, 1):
        value = case.slip_value(ask, slip)
        if isinstance(value, float) and abs(number := ask.number(value)) < 1e15:
            printed = round(number, decimals)
            if not (key.holds(to_decimal(number)) or key.holds(to_decimal(printed))):
                numbers[f"slip:{at}"] = number
    return numbers


def _why(case: Case, ask: Ask, identity: str) -> str:
    return ask.slips[int(identity.removeprefix("slip:")) - 1].why.fill(case.measures)


def _answer(ask: Ask, number: float) -> str:
    figures = max(4, to_decimal(number).adjusted() + 1 + ask.tolerance(number).decimals)
    return str(Measure(ask.unit.to_si(number), ask.unit, figures))


def _slip_range(tolerance: Tolerance, number: float, key: NumberKey) -> NumberKey:
    """Return the range round a slip's number, stopping one last digit short of the key."""
    if tolerance.exact and round(number, tolerance.decimals) != round(number, 9):
        tolerance = Tolerance(tolerance.decimals + 2, DEFAULT_SHARE / 2)
    around, digit = tolerance.around(number), last_digit(tolerance.decimals)
    spans = around.ranges
    if len(spans) == 1 and all(
        spans[0].high <= right.low - digit or right.high + digit <= spans[0].low
        for right in key.ranges
    ):
        return around
    for right in key.ranges:
        spans = tuple(
            Range(low, high)
            for span in spans
            for low, high in (
                (span.low, min(span.high, right.low - digit)),
                (max(span.low, right.high + digit), span.high),
            )
            if low <= high
        )
    nearest = min(spans, key=lambda s: abs((s.low + s.high) / 2 - to_decimal(number)), default=None)
    if nearest is None:
        return Tolerance(0).around(number)
    return NumberKey(spans if tolerance.period else (nearest,), around.period)


def _possible_range(case: Case, ask: Ask) -> tuple[float, ...]:
    """Return the ask's `options_between`, or no limits if it has none that can be worked out."""
    try:
        return case.bounds(ask) or (-inf, inf)
    except Refused:
        return -inf, inf


@lru_cache(maxsize=RECENT_CASES)
def typed_part(case: Case, ask: Ask, *, long: bool = False) -> Part:
    number, key = ask.number(ask.value(case.values)), case.key(ask)
    tolerance = ask.tolerance(number)
    low, high = _possible_range(case, ask)
    slips = tuple(
        Slip(_why(case, ask, identity), _slip_range(tolerance, value, key), low < value < high)
        for identity, value in slip_numbers(case, ask, key).items()
    )
    word = prompts.for_part if long else prompts.for_blank
    return Part(
        word(ask.prompt.fill(case.measures), ask.unit, tolerance, ask.fields.round),
        Item("", "NAT", key, _ONE, ask=ask.id, unit=ask.unit.name, slips=slips),
        _answer(ask, number),
    )


def _option_item(case: Case, ask: Ask, texts: Sequence[str], identities: Sequence[str]) -> Item:
    slips = tuple(
        Slip(_why(case, ask, identity), OptionKey((letter,)))
        for letter, identity in zip(LETTERS, identities, strict=False)
        if identity.startswith("slip:")
    )
    return Item(
        "",
        "MCQ",
        OptionKey((LETTERS[identities.index("key")],)),
        _ONE,
        ask=ask.id,
        options=tuple(texts),
        identities=tuple(identities),
        slips=slips,
    )


def _numbers_part(case: Case, ask: Ask, rng: Random, named_only: bool) -> Part:
    number, key = ask.number(ask.value(case.values)), case.key(ask)
    slips = slip_numbers(case, ask, key)
    options = numeric_options(ask, number, key, slips, case.bounds(ask), rng, named_only)
    identities = [identity for _, identity in options]
    # Zeros that end every option say nothing: 12, 15, 20 and not 12.0, 15.0, 20.0.
    last = min(0, *(int(each.normalize().as_tuple().exponent) for each, _ in options))
    texts = [with_unit(signed(n.quantize(last_digit(-last))), ask.unit) for n, _ in options]
    approximate = options[identities.index("key")][0] != to_decimal(number)
    prompt = ask.prompt.fill(case.measures)
    prompt = prompts.with_rounding(prompt, ask.tolerance(number), ask.fields.round)
    return Part(
        prompts.for_options(prompt, approximate=approximate),
        _option_item(case, ask, texts, identities),
        _answer(ask, number),
    )


def _words(choice: object) -> str:
    return ", ".join(map(_words, choice)) if isinstance(choice, tuple) else str(choice)


def _choices(case: Case, ask: Ask) -> list[tuple[Value, str]]:
    assert not isinstance(ask.choices, Expression)
    if not isinstance(ask.choices, Formula):
        return [(value, text.fill(case.measures)) for value, text in ask.choices or ()]
    values = ask.choices.evaluate(ask.scope(case.values))
    if not isinstance(values, tuple):
        raise QbankError(f"ask.{ask.name}.choices: must give a list. Write one, such as [A, B].")
    kind = Kind(ask.unit) if ask.unit.text else ask.kind
    return [(value, _words(measured(value, kind, given=True))) for value in dict.fromkeys(values)]


def choice_part(case: Case, ask: Ask, rng: Random, long: bool) -> Part:
    choices, answer = _choices(case, ask), ask.value(case.values)

    def place(wanted: "Value | None") -> int | None:
        return next((at for at, (value, _) in enumerate(choices) if same(value, wanted)), None)

    if (key := place(answer)) is None:
        raise QbankError(f"ask.{ask.name}.choices: the answer {answer} is not among them. Add it.")
    names = {key: "key"}
    for number, slip in enumerate(ask.slips, 1):
        if (at := place(case.slip_value(ask, slip))) is not None:
            names.setdefault(at, f"slip:{number}")
    count = min(len(choices), len(LETTERS) if long else OPTIONS)
    if count < OPTIONS and not long:
        raise Refused(f"ask.{ask.name}.choices: fewer than four")
    shown = list(range(len(choices)))
    if count < len(choices):
        # A run of neighbours in a series, with the key anywhere in it; else the slips first.
        starts = range(max(key - count + 1, 0), min(key, len(choices) - count) + 1)
        fillers = [sum(at not in names for at in range(s, s + count)) for s in starts]
        (start,) = rng.choices(starts, [FILLER_ODDS**each for each in fillers])
        rng.shuffle(shown)
        shown.sort(key=lambda at: (at != key, at not in names))
        series = isinstance(answer, float)
        shown = list(range(start, start + count)) if series else sorted(shown[:count])
    if not long and not isinstance(answer, float):
        rng.shuffle(shown)
        shown.sort(key=lambda at: refers_to_other_options(choices[at][1]))
    item = _option_item(
        case, ask, [choices[at][1] for at in shown], [names.get(at, "") for at in shown]
    )
    return Part(
        prompts.for_options(ask.prompt.fill(case.measures)),
        replace(item, option_values=tuple(choices[at][0] for at in shown)),
        choices[key][1],
    )


def chosen_part(case: Case, ask: Ask, rng: Random, named_only: bool) -> Part:
    """Return `ask` as an MCQ. With `named_only`, raise TooFewSlips if it would need a filler."""
    if isinstance(ask.choices, Expression):
        options = expression_options(case, ask, rng)
        item = _option_item(case, ask, list(options.values()), list(options))
        return Part(prompts.for_options(ask.prompt.fill(case.measures)), item, options["key"])
    if ask.choices:
        return choice_part(case, ask, rng, False)
    return _numbers_part(case, ask, rng, named_only)
