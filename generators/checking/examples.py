"""A template's worked examples, held against its solver or formulas."""

import math
from collections.abc import Iterator, Mapping
from random import Random
from typing import Any

from generators.questions.solved_draw import draw_givens
from generators.templates.givens import Refused, Values
from generators.templates.measure import read_value, spelled, split_quantity
from generators.templates.schema import ExampleFields
from generators.templates.template import Template
from graders.errors import QbankError, did_you_mean
from graders.items import Value
from graders.units import NO_UNIT, unit

_NOTHING = 1e-7  # in the answer's own unit: what floats leave of a zero


def read_givens(template: Template, written: Mapping[str, Any]) -> Values:
    """Convert givens as a user writes them to SI values."""
    values = {}
    for name, value in written.items():
        if name not in template.given_names:
            known = ", ".join(template.given_names) or "none"
            hint = did_you_mean(name, template.given_names) or f" Its givens are: {known}."
            raise QbankError(f"{name} is not a given of this template.{hint}")
        try:
            values[name] = read_value(value, template.kinds[name])
        except QbankError as error:
            raise QbankError(f"{name}: {error}") from error
    return values


def _near(found: Value, wanted: Value, share: float, amount: float, wraps: bool) -> bool:
    if isinstance(found, tuple) and isinstance(wanted, tuple):
        pairs = zip(found, wanted, strict=False)
        return len(found) == len(wanted) and all(_near(*p, share, amount, wraps) for p in pairs)
    if isinstance(found, float) and isinstance(wanted, float):
        gap = math.remainder(found - wanted, math.tau) if wraps else found - wanted
        return abs(gap) <= share * abs(wanted) + amount
    return str(found) == str(wanted)


def _allowance(template: Template, name: str, tolerance: str) -> tuple[float, float]:
    own = template.kinds[name].unit or NO_UNIT
    parts = split_quantity(tolerance)
    if parts is None or parts[0] < 0:
        raise QbankError("tolerance: write a share such as 0.5 %, or an amount such as 0.2 mm.")
    if parts[1] == "%":
        return float(parts[0]) / 100, _NOTHING * own.factor
    return 0.0, float(parts[0]) * (unit(parts[1]) if parts[1] else own).factor


def disagreements(template: Template, example: ExampleFields) -> Iterator[str]:
    forced = read_givens(template, example.givens)
    # Givens that the example leaves out must not matter, so it is solved with several draws.
    for seed in range(1 if forced.keys() == template.given_names.keys() else 3):
        values = template.solve(draw_givens(template, Random(seed), forced))
        for name, written in example.answers.items():
            if name not in values:
                raise QbankError(f"nothing works out {name}.{did_you_mean(name, values)}")
            kind, ask = template.kinds[name], template.fields.ask.get(name)
            share, amount = _allowance(template, name, example.tolerance)
            wraps = bool(ask and ask.direction)
            if not _near(values[name], read_value(written, kind), share, amount, wraps):
                yield (
                    f"{name} should be {written}, but comes out as {spelled(values[name], kind)}. "
                    "Correct the formula or the example, and give the example every given"
                )


def example_faults(template: Template) -> Iterator[str]:
    for at, example in enumerate(template.fields.examples, 1):
        try:
            if fault := next(disagreements(template, example), None):
                yield f"examples[{at}]: {fault}."
        except (QbankError, Refused) as error:
            yield f"examples[{at}]: {error}"
