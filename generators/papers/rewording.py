"""Changing the words of a drawn question while its numbers, options and key stay as they are."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from generators.question import Question
from generators.questions.solution import join_steps

_TOKEN = re.compile(r"\d+(?:\.\d+)?|\w+|\s+|.", re.DOTALL)
_NUMBER = re.compile(r"[-−]?\d+(?:\.\d+)?")


def wording_of(question: Question) -> list[str]:
    """Return the text and the prompts that the paper prints, in order."""
    prompts = [part.prompt for part in question.printed_parts] or [p.prompt for p in question.parts]
    return [question.text, *prompts]


def with_wording(question: Question, wording: Sequence[str]) -> Question:
    """Return `question` with other texts in the places that `wording_of` lists."""
    text, *prompts = wording
    if question.printed_parts:
        printed = zip(question.printed_parts, prompts, strict=True)
        changed = tuple(replace(part, prompt=prompt) for part, prompt in printed)
        return replace(question, text=text, printed_parts=changed)
    parts = (replace(p, prompt=new) for p, new in zip(question.parts, prompts, strict=True))
    return replace(question, text=text, parts=tuple(parts))


def change_texts(question: Question, change: Callable[[str], str]) -> Question:
    """Return `question` with `change` applied to every text: stem, prompts, options, solution."""
    parts = []
    for part in question.parts:
        slips = tuple(replace(slip, why=change(slip.why)) for slip in part.item.slips)
        item = replace(part.item, options=tuple(map(change, part.item.options)), slips=slips)
        answer = change(part.answer) if item.type == "WRITTEN" else part.answer
        parts.append(replace(part, prompt=change(part.prompt), item=item, answer=answer))
    printed = tuple(replace(part, prompt=change(part.prompt)) for part in question.printed_parts)
    changed = replace(
        question, text=change(question.text), parts=tuple(parts), printed_parts=printed
    )
    steps = tuple(map(change, question.solution_steps))
    if steps == question.solution_steps:
        return changed
    solution, step_starts = join_steps(steps)
    return replace(changed, solution=solution, step_starts=step_starts)


def texts_of(question: Question) -> list[str]:
    """Return every text that `change_texts` can change."""
    found: list[str] = []

    def collect(text: str) -> str:
        found.append(text)
        return text

    change_texts(question, collect)
    return found


def replace_words(text: str, old: str, new: str) -> str:
    """Replace `old` where it stands as whole words, so that "rod" is not found in "product"."""
    start = r"(?<![\w\\])" * bool(re.match(r"\w", old))
    end = r"(?!\w)" * bool(re.search(r"\w$", old))
    return re.sub(start + r"\s+".join(map(re.escape, old.split())) + end, lambda _: new, text)


def numbers_lost(old: str, new: str) -> list[str]:
    """Return the numbers of `old` that `new` no longer has."""
    return list(Counter(_NUMBER.findall(old)) - Counter(_NUMBER.findall(new)))


def _changes(old: list[str], new: list[str]) -> Iterator[tuple[int, int, list[str]]]:
    for kind, start, end, first, last in SequenceMatcher(None, old, new, False).get_opcodes():
        if kind != "equal":
            yield start, end, new[first:last]


def describe_changes(old: str, new: str) -> list[tuple[str, str]]:
    """Return each run of words that differs between two texts, as it was and as it is."""
    was, now = (re.findall(r"(?:\$[^$]*\$|\S)+", text) for text in (old, new))
    return [(" ".join(was[start:end]), " ".join(words)) for start, end, words in _changes(was, now)]


def carry_over(old: str, new: str, other: str) -> str | None:
    """Make in `other`, a set with other numbers, the edit that turned `old` into `new`.

    Return None if the edit touches anything that differs between the two sets.
    """
    if old in (new, other):
        return other if old == new else new
    before, after, target = (_TOKEN.findall(text) for text in (old, new, other))

    def without_numbers(tokens: list[str]) -> list[str]:
        return ["0" if token[0].isdigit() else token for token in tokens]

    matcher = SequenceMatcher(None, without_numbers(before), without_numbers(target), False)
    blocks = matcher.get_matching_blocks()
    changes, numbers = list(_changes(before, after)), _NUMBER.findall(old)
    # Turning "20 mm, 20 kN" round looks like a change of units, which would spoil "30 mm, 50 kN".
    pairs = set(zip(numbers, _NUMBER.findall(other), strict=False))
    if len(changes) > 1 and len(pairs) > len(set(numbers)):
        return None
    for start, end, words in reversed(changes):
        block = next((b for b in blocks if b.a <= start and end <= b.a + b.size), None)
        if block is None:
            return None
        place = slice(start - block.a + block.b, end - block.a + block.b)
        if target[place] != before[start:end]:
            return None
        target[place] = words
    return "".join(target)
