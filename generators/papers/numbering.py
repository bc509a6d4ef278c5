"""Giving a question its number in a paper, and labelling its parts and steps."""

from collections.abc import Sequence
from string import ascii_lowercase

from generators.copies import copy_with
from generators.question import Question
from generators.questions.solution import join_steps, part_heading

_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


def relabel_question(question: Question, label: str, part_labels: Sequence[str]) -> Question:
    """Return `question` under new labels, with its follow-through pointing at the same parts."""
    renamed = {part.item.label: new for part, new in zip(question.parts, part_labels, strict=True)}
    parts = []
    for part in question.parts:
        if follows := part.item.follows:
            sources = (copy_with(each, label=renamed[each.label]) for each in follows.sources)
            follows = copy_with(follows, sources=tuple(sources))
        item = copy_with(part.item, label=renamed[part.item.label], follows=follows)
        parts.append(copy_with(part, item=item))
    return copy_with(question, label=label, parts=tuple(parts))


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
    labels: list[str] = []
    chains: list[tuple[str, ...]] = []
    printed = question.printed_parts
    if question.form == "linked":
        labels = [str(int(label) + at) for at in range(len(question.parts))]
        chains = [(bundle,)] * len(labels)
    else:
        sizes = [each.steps for each in printed] or [1] * len(question.parts)
        part_labels = _labels_under(label, len(sizes))
        for part_label, size in zip(part_labels, sizes, strict=True):
            labels += _labels_under(part_label, size)
            chains += [(bundle, label, part_label)] * size
        printed = tuple(
            copy_with(p, label=own) for p, own in zip(printed, part_labels, strict=False)
        )
    question, parts = relabel_question(question, label, labels), []
    for part, chain in zip(question.parts, chains, strict=True):
        within = tuple(each for each in dict.fromkeys(chain) if each not in ("", part.item.label))
        parts.append(copy_with(part, item=copy_with(part.item, within=within)))
    question = copy_with(question, parts=tuple(parts), printed_parts=printed)
    return _with_roman_headings(question) if bundle and len(printed) > 1 else question
