"""Marking one answer, or one candidate's script. For a class, see graders.scoring."""

from collections.abc import Mapping, Sequence

from graders.answers import read_answer
from graders.answers.readings import NO_CONVENTION, narrow_readings
from graders.items import Item, Rules
from graders.marking.follow import follow_through
from graders.marking.mark import Mark, Outcome, two_decimals
from graders.marking.objective import mark_readings
from graders.marking.slips import name_slip

__all__ = ["Mark", "Outcome", "mark_answer", "mark_script", "name_slip", "two_decimals"]

_PLAIN_RULES = Rules()


def mark_answer(item: Item, typed: str, rules: Rules = _PLAIN_RULES) -> Mark:
    """Return what `typed` earns alone, without follow-through or a file's habits."""
    return mark_readings(item, read_answer(item, typed, rules), rules, NO_CONVENTION)


def mark_script(
    items: Sequence[Item], answers: Mapping[str, str], rules: Rules = _PLAIN_RULES
) -> dict[str, Mark]:
    """Return what each item earns, with follow-through. Both mappings are by label."""
    paper = {item.label: item for item in items}
    read = {
        label: narrow_readings(read_answer(item, answers.get(label, ""), rules), NO_CONVENTION)
        for label, item in paper.items()
    }
    return {
        label: follow_through(
            item, mark_readings(item, read[label], rules, NO_CONVENTION), paper, read.__getitem__
        )
        for label, item in paper.items()
    }
