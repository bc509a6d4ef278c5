"""What key.csv and the blank sheets need to know of one set. A worker process can work it out."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from graders.items import Item, Rules
from graders.keys import spell
from qbank.export.tables.csv_file import fields

KEY_COLUMNS = (
    "set",
    "question",
    "type",
    "section",
    "key",
    "marks",
    "negative",
    "template",
    "options",
    "level",
)
_EXAMINED = ("LONG", "WRITTEN")


@dataclass(frozen=True)
class SetTable:
    """`key_lines` are the set's lines of key.csv, and `problems` its long or written problems.

    `examined` says, for the label of each item, whether an examiner may mark it.
    """

    key_lines: list[str]
    examined: dict[str, bool]
    problems: list[str]


def _decimal(marks: Fraction) -> str:
    """0.6667, since a spreadsheet would turn 2/3 into a date."""
    return f"{float(marks):.4f}".rstrip("0").rstrip(".")


def _key_row(name: str, item: Item) -> tuple[str, ...]:
    key = "DROPPED" if item.dropped else spell(item.key)
    marks = (_decimal(item.marks), _decimal(item.negative))
    options = str(len(item.options) or "")
    return (
        name,
        item.label,
        item.type,
        item.section,
        key,
        *marks,
        item.template,
        options,
        item.level,
    )


def problem_labels(items: Sequence[Item], rules: Rules) -> list[str]:
    """Return the label of each long or written problem of a paper, which may have many steps."""
    chosen_from = {label for choice in rules.choices for label in choice.questions}
    templates: dict[str, set[str]] = {}
    for item in items:
        for label in item.within:
            templates.setdefault(label, set()).add(item.template)

    def problem_of(item: Item) -> str:
        if not item.within or item.label in chosen_from or len(templates[item.within[-1]]) > 1:
            return item.label
        return item.within[-1]

    return list(dict.fromkeys(problem_of(item) for item in items if item.type in _EXAMINED))


def tabulate_set(name: str, items: Sequence[Item], rules: Rules) -> SetTable:
    return SetTable(
        [",".join(fields(_key_row(name, item))) for item in items],
        {item.label: item.type in _EXAMINED for item in items},
        problem_labels(items, rules),
    )
