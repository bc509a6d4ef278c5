"""Giving a question its place in a paper."""

from collections.abc import Sequence
from dataclasses import replace

from generators.question import Question


def relabelled(question: Question, label: str, part_labels: Sequence[str]) -> Question:
    """`question` under new labels, with its follow-through still pointing at the right parts."""
    renamed = {part.item.label: new for part, new in zip(question.parts, part_labels, strict=True)}
    parts = []
    for part in question.parts:
        if follows := part.item.follows:
            sources = (replace(each, label=renamed[each.label]) for each in follows.sources)
            follows = replace(follows, sources=tuple(sources))
        item = replace(part.item, label=renamed[part.item.label], follows=follows)
        parts.append(replace(part, item=item))
    return replace(question, label=label, parts=tuple(parts))
