"""The exam patterns that ship with qbank, described for someone who is choosing one."""

from dataclasses import dataclass
from functools import cache

from generators.papers.blueprint import BY_STEPS, load_pattern, pattern_names


@dataclass(frozen=True)
class Pattern:
    """`written` is true of a paper that an examiner marks."""

    name: str
    title: str
    questions: int
    minutes: int | None
    written: bool


@cache
def list_patterns() -> tuple[Pattern, ...]:
    """Return the patterns, with the objective papers first."""
    patterns = []
    for name in pattern_names():
        blueprint = load_pattern(name)
        groups = blueprint.groups
        written = any(form in BY_STEPS for group in groups for form in group.form or ())
        size = sum(group.numbers for group in groups)
        patterns.append(Pattern(name, blueprint.title, size, blueprint.minutes, written))
    return tuple(sorted(patterns, key=lambda one: (one.written, one.name != "gate-me", one.title)))
