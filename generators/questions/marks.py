"""Sharing a question's marks among its steps and points, in amounts that an examiner writes."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby, product

from generators.templates.schema import PointGroupFields

_MOST_GROUPS_TO_FIT = 5


def split_marks(total: Fraction, weights: Sequence[Fraction]) -> list[Fraction]:
    """Share `total` in proportion to `weights`.

    The shares are whole marks if each is worth at least one, else halves, or else quarters.
    """
    if total == sum(weights):
        return list(weights)
    step = Fraction(1, 2 if total >= Fraction(len(weights), 2) and not total * 2 % 1 else 4)
    shares = [total * weight / sum(weights) for weight in weights]
    step = Fraction(1) if min(shares) >= 1 and not total % 1 else step
    steps = total / step
    if steps % 1 or steps < len(weights) or not any(share % step for share in shares):
        return shares
    marks = [step] * len(weights)
    for _ in range(int(steps) - len(weights)):
        marks[max(reversed(range(len(marks))), key=lambda at: shares[at] - marks[at])] += step
    return marks


def _marks_each(groups: list[PointGroupFields], total: Fraction) -> list[Fraction]:
    """Return each group's marks per point, to make `total`, in halves or quarters if possible."""
    scale = total / sum(group.marks for group in groups)
    exact = [Fraction(group.each) * scale for group in groups]
    counts = [group.take or len(group.of) for group in groups]
    for step in (Fraction(1, 2), Fraction(1, 4)) * (len(groups) <= _MOST_GROUPS_TO_FIT):
        near = [[(each // step + n) * step for n in range(-2, 4)] for each in exact]
        fits = [
            (max(max(a / b, b / a) for a, b in zip(tried, exact, strict=True)), tried)
            for tried in product(*([each for each in row if each > 0] for row in near))
            if sum(each * count for each, count in zip(tried, counts, strict=True)) == total
        ]
        if fits and min(fits)[0] <= 1.7:
            return list(min(fits)[1])
    return exact


def _is_choice(group: PointGroupFields) -> bool:
    """Return whether only some of a group's points are needed, so that all must be worth alike."""
    return (group.take or len(group.of)) < len(group.of)


def marks_for_points(
    groups: list[PointGroupFields], total: Fraction
) -> Iterator[tuple[PointGroupFields, Fraction]]:
    """Yield groups of points, and the marks for each point, that together make `total`.

    Where equal shares are awkward, a group is divided: three points share 10 marks as 3, 3 and 4.
    """
    shares = list(zip(groups, _marks_each(groups, total), strict=True))
    if not any(each * 4 % 1 for _, each in shares):
        yield from shares
        return
    halves = [Fraction(max(1, round(2 * each)), 2) for _, each in shares]
    chosen = [(g.take or 0) * h for g, h in zip(groups, halves, strict=True) if _is_choice(g)]
    weights = [each for group, each in shares if not _is_choice(group) for _ in group.of]
    rest = total - sum(chosen)
    if not weights or rest < Fraction(len(weights), 4):
        yield from shares
        return
    # The weights are doubled, since `split_marks` does not round those that add up to the total.
    marks = iter(split_marks(rest, [weight / sum(weights) * rest * 2 for weight in weights]))
    for group, half in zip(groups, halves, strict=True):
        if _is_choice(group):
            yield group, half
            continue
        for each, run in groupby([(point, next(marks)) for point in group.of], lambda p: p[1]):
            yield group.model_copy(update={"of": [point for point, _ in run], "take": None}), each
