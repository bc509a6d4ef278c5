"""Saying what a bank lacks, when it cannot fill a paper."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby

from generators.papers.blueprint import BY_STEPS
from generators.papers.slots import LEAST_WORTH, MOST_WORTH, OBJECTIVE, Slot, names_over
from generators.templates.index_entry import Entry
from graders.errors import NotFound, QbankError, did_you_mean, mention
from graders.marking.mark import short

_NAMED_SOURCES = 4


def _either(words: Iterable[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} or {last}" if others else last


def check_named(slots: Sequence[Slot], entries: Mapping[str, Entry], origin: str) -> None:
    """Refuse a named template that is missing, repeated, or not to be had in its slot's form."""
    holders: dict[str, str] = {}
    for slot in slots:
        if not (name := slot.template):
            continue
        place = f"{origin}: {slot.line}.templates:"
        if name not in entries:
            raise NotFound(
                f"{place} there is no template {name[:250]}.{did_you_mean(name, entries)} "
                f"`qbank list` shows the ids; {mention('bank')} adds your own."
            )
        if not slot.forms_for(entry := entries[name]):
            raise QbankError(
                f"{place} {name} cannot be set as {_either(slot.forms.of)}. "
                f"Set it as {_either(entry.forms)}."
            )
        for claim in (f"={name}", *set(entry.families)):
            if other := holders.get(claim):
                clash = "is named twice" if other == name else f"and {other} are near-twins"
                raise QbankError(f"{place} {name} {clash}. Keep one of them.")
            holders[claim] = name


def _describe_need(slot: Slot, count: int) -> str:
    forms = slot.forms.of
    kind = "objective" if set(forms) == set(OBJECTIVE) else _either(forms)
    words = f"{count} {kind} template{'s' * (count != 1)}"
    if slot.marks and set(forms) & set(BY_STEPS):
        least, most = (short(slot.marks * share) for share in (LEAST_WORTH, MOST_WORTH))
        words += f" worth {least} to {most} marks"
    if slot.difficulties and len(slot.difficulties.of) < 3:
        words += f", {_either(slot.difficulties.of)},"
    if slot.sources:
        names = list(slot.sources.of)
        words += f" from {_either(names) if len(names) <= _NAMED_SOURCES else 'its subjects'}"
    return words.rstrip(",")


def shortfall(
    slots: Sequence[Slot],
    seated: Mapping[int, Entry],
    entries: Mapping[str, Entry],
    barred: Collection[str],
    origin: str,
) -> str:
    lines, used = [], {entry.id for entry in seated.values()}
    for _, run in groupby(range(len(slots)), lambda at: slots[at].line):
        places = [at for at in run if not slots[at].template]
        if not (missing := sum(at not in seated for at in places)):
            continue
        slot, last, filled = slots[places[0]], slots[places[-1]], len(places) - missing
        suitable = [e.id for e in entries.values() if slot.covers(e) and slot.forms_for(e)]
        elsewhere = len(used.intersection(suitable)) - filled
        out = sum(
            name not in used and any(n in barred for n in names_over(name)) for name in suitable
        )
        reasons = {
            "needed for other questions": elsewhere,
            f"kept out by {mention('avoid')} or other choices": out,
            "too like one already chosen": len(suitable) - filled - elsewhere - out,
        }
        why = "; ".join(f"{count} {reason}" for reason, count in reasons.items() if count)
        span = f"Q{slot.label}" + f" to Q{last.label}" * (last is not slot)
        lines.append(
            f"  {', '.join(filter(None, (slot.section, span)))}: "
            f"{_describe_need(slot, len(places))} "
            f"needed, {missing} missing. The bank has {len(suitable)}{f' ({why})' if why else ''}."
        )
    return "\n".join(
        (
            f"The bank cannot fill {origin}:",
            *lines,
            "Ask for fewer questions, widen the subjects or difficulties, or add your own "
            f"with {mention('bank')}. `qbank list` shows what there is.",
        )
    )
