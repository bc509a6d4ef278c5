"""Giving a question its number in a paper, and labelling its parts and steps."""

from collections.abc import Sequence
from string import ascii_lowercase

from generators.copies import copy_with
from generators.question import Part, Question
from generators.questions.solution import join_steps, part_heading

_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


def _relabel_parts(parts: Sequence[Part], chains: Sequence[tuple[str, ...]]) -> tuple[Part, ...]:
    """Return `parts` under new labels, with follow-through pointing at the same parts.

    Each chain holds the labels that enclose a part, outermost first, and ends on the part's own.
    """
    renamed = {part.item.label: chain[-1] for part, chain in zip(parts, chains, strict=True)}
    relabelled = []
    for part, (*outer, label) in zip(parts, chains, strict=True):
        if follows := part.item.follows:
            sources = (copy_with(each, label=renamed[each.label]) for each in follows.sources)
            follows = copy_with(follows, sources=tuple(sources))
        within = tuple(each for each in dict.fromkeys(outer) if each not in ("", label))
        item = copy_with(part.item, label=label, within=within, follows=follows)
        relabelled.append(copy_with(part, item=item))
    return tuple(relabelled)


def _labels_under(label: str, count: int) -> list[str]:
    """Return labels one level down: 4a under 4, 4a.i under 4a, and 4a.i.1 under 4a.i.

    A single piece keeps the label of the whole.
    """
    numbers = range(1, count + 1)
    if count == 1:
        return [label]
    if label.isdigit():
        return [label + ascii_lowercase[n - 1] for n in numbers]
    if "." in label:
        return [f"{label}.{n}" for n in numbers]
    return [f"{label}.{'x' * (n // 10)}{_ROMAN_UNITS[n % 10]}" for n in numbers]


def _with_roman_headings(question: Question) -> Question:
    """Head the solution's parts (i), (ii) and so on, as the parts of a problem 1(a) are printed."""
    steps = list(question.solution_steps)
    for letter, roman in zip("abcd", _ROMAN_UNITS[1:], strict=False):
        steps = [step.replace(part_heading(letter), part_heading(roman)) for step in steps]
    solution, step_starts = join_steps(steps)
    return copy_with(question, solution=solution, step_starts=step_starts)


def number_question(question: Question, label: str, bundle: str = "") -> Question:
    """Return `question` numbered `label`, with every part and step labelled beneath that.

    `bundle` is the number of the question of which this is one problem, if it is.
    """
    chains: list[tuple[str, ...]] = []
    printed = question.printed_parts
    if question.form == "linked":
        chains = [(bundle, str(int(label) + at)) for at in range(len(question.parts))]
    else:
        sizes = [each.steps for each in printed] or [1] * len(question.parts)
        part_labels = _labels_under(label, len(sizes))
        for part_label, size in zip(part_labels, sizes, strict=True):
            chains += [(bundle, label, part_label, own) for own in _labels_under(part_label, size)]
        printed = tuple(
            copy_with(p, label=own) for p, own in zip(printed, part_labels, strict=False)
        )
    parts = _relabel_parts(question.parts, chains)
    question = copy_with(question, label=label, parts=parts, printed_parts=printed)
    return _with_roman_headings(question) if bundle and len(printed) > 1 else question
