"""Swapping one question of a test for another, in every set."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from generators.papers.blueprint import BY_STEPS, Blueprint
from generators.papers.draw_paper import Pick, draw_pick, pick_for, placed, stream
from generators.papers.seating import claims
from generators.papers.slots import SHORT_FORMS, Slot, Weights, names_over, slots_of
from generators.question import Form, Paper, Question
from generators.templates.bank import Bank
from generators.templates.index_entry import Entry, entry_of
from generators.templates.validation import validate
from generators.templates.yaml_files import parse_yaml
from graders.errors import Conflict, NotFound, mention
from qbank.jobs.series.seen import Seen, seen_by_candidates_of
from qbank.jobs.setting.revising import (
    draft_version,
    find_question,
    find_set,
    pick_of,
    place_in,
    require_changeable,
    store_revision,
)
from qbank.jobs.versions import check_unchanged
from qbank.store import StoredTest
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function


@dataclass(frozen=True)
class Replaced:
    """A swap. `was` and `now` are template ids, and `labels` the question's number in each set."""

    name: str
    was: str
    now: str
    title: str
    revision: int
    labels: tuple[tuple[str, str], ...]
    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def _slot_of(blueprint: Blueprint, old: Question, was: Entry) -> Slot:
    """The line of the blueprint that `old` came from, held to its form and marks."""
    item, drawn = old.parts[0].item, pick_of(old)
    marks, bundle = drawn.marks, drawn.bundle

    def likeness(slot: Slot) -> tuple[bool, ...]:
        return (
            slot.template == was.id,
            slot.marks in (None, marks) and old.form in slot.forms.of,
            slot.lost(marks).get(item.type, 0) == item.negative,
            slot.covers(was),
        )

    slots = (s for s in slots_of(blueprint) if (s.section, s.bundle) == (old.section, bundle))
    slot = max(slots, key=likeness)
    kin = [form for form in slot.forms.of if (form in BY_STEPS) == (old.form in BY_STEPS)]
    return replace(slot, template="", marks=marks, forms=Weights(dict.fromkeys(kin)))


def _nearest_template(
    slot: Slot, was: Entry, form: Form, free: Iterable[Entry], rng: Random, seen: Seen
) -> Entry:
    def distance(entry: Entry) -> tuple[float, ...]:
        return (
            entry.subject != was.subject,
            not slot.divides_evenly(entry),
            seen.templates.get(entry.id, 0),
            not slot.suits_level(entry),
            not slot.is_near_worth(entry),
            form not in slot.forms_at_level(entry),
            (entry.difficulty == "easy") != (was.difficulty == "easy"),
            entry.topic != was.topic,
            rng.random(),
        )

    options = [slot.with_suitable_asks(e) for e in free if slot.covers(e) and slot.forms_for(e)]
    if not options:
        raise NotFound(
            f"The bank has no unused template that can take the place of {was.id}. Name one with "
            f"{mention('with')} ID, or add your own with {mention('bank')}. "
            f"{mention('with')} {was.id} draws it with new numbers.",
            field="template",
        )
    return min(options, key=distance)


def _named_template(
    bank: Bank, name: str, form: Form, others: Sequence[Entry]
) -> tuple[Entry, Form]:
    entry = bank.template(name).entry
    for other in others:
        if not set(claims(entry)).isdisjoint(claims(other)):
            clash = "is" if other.id == name else f"is a near-twin of {other.id}, which is"
            raise Conflict(
                f"{name} {clash} already in the test. Name another template.", field="template"
            )
    kin = next((kin for kin in (SHORT_FORMS, BY_STEPS) if form in kin), (form,))
    for offered in (form, *kin):
        if offered in entry.forms:
            return entry, offered
    raise Conflict(
        f"{name} can be set as {' or '.join(entry.forms)}, and the question is {form}. "
        f"Name a template that can be set as {' or '.join(kin)}.",
        field="template",
    )


def _new_pick(
    sources: Mapping[str, str],
    test: StoredTest,
    paper: Paper,
    old: Question,
    bank: Bank,
    name: str | None,
    seen: Seen,
) -> Pick:
    # As they were when the test was drawn: the bank may have changed since.
    used = {i: entry_of(i, parse_yaml(text, i)) for i, text in sources.items()}
    others = [used[q.template] for q in paper.questions if q is not old]
    blueprint = validate(Blueprint, parse_yaml(test.blueprint, test.name), test.name)
    was, rng = used[old.template], stream(test.seed or 0, "revision", test.revision)
    slot = _slot_of(blueprint, old, was)
    if name is not None:
        entry, form = _named_template(bank, name, old.form, others)
    else:
        taken = {claim for other in others for claim in claims(other)}
        barred = {*used, *blueprint.exclude}
        if blueprint.own in (0, 1):
            barred |= {i for i in bank.paths if (i in bank.own) != bool(blueprint.own)}
        free = (
            entry
            for entry in bank.entries.values()
            if taken.isdisjoint(claims(entry)) and barred.isdisjoint(names_over(entry.id))
        )
        entry = _nearest_template(slot, was, old.form, free, rng, seen)
        forms = slot.forms_at_level(entry)
        form = old.form if old.form in forms else forms[0]
    return pick_for(bank, slot, entry, form, rng, last_asked=seen.asks)


def swap_question(
    workspace: Workspace,
    name: str,
    question: str | int,
    *,
    template: str | None = None,
    set: str | None = None,
    version: str | None = None,
    reprint: bool = True,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Replaced:
    """Put another question in the place of `question`, in every set, as a new revision.

    `question` is its number in `set`, by default the first. The new one is drawn from `template`,
    or else from the nearest unused one. A test with stored responses is refused.
    Without `reprint`, printed files are removed instead of being written again.
    """
    templates = workspace.load_bank()
    with workspace.open_store() as store:
        require_changeable(store, test := store.test(name))
        check_unchanged(version, draft_version(test), "this test")
        before, sources = store.snapshot(test), store.templates(test)
        seen = seen_by_candidates_of(store, test.name)
    (paper,) = before.papers([find_set(test, set)])
    old = find_question(paper, str(question))
    pick, labels = _new_pick(sources, test, paper, old, templates, template, seen), []

    def papers_with_new_question() -> Iterator[Paper]:
        for paper in before.papers():
            questions = list(paper.questions)
            at = place_in(paper, old)
            assert at is not None  # Every set of a test with a blueprint asks the same things.
            rng = stream(test.seed or 0, paper.set, "revision", test.revision)
            questions[at] = placed(draw_pick(templates, pick, rng), pick, questions[at].label)
            labels.append((paper.set, questions[at].label))
            yield Paper(paper.set, tuple(questions))

    new, after = templates.template(pick.template), before.next_revision(papers_with_new_question())
    written = store_revision(
        workspace,
        before,
        after,
        {new.id: new.source},
        reprint=reprint,
        jobs=jobs,
        progress=progress,
    )
    return Replaced(
        name=test.name,
        was=old.template,
        now=new.id,
        title=new.entry.title,
        revision=after.test.revision,
        labels=tuple(labels),
        folder=workspace.output_folder(test.name),
        files=written.files,
        notes=written.notes,
    )


replace_question = public_function(swap_question, "replace_question", "db", "out", "bank", "engine")
