"""Swapping one question of a test for another, in every set."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from random import Random

from generators.papers.blueprint import BY_STEPS, Blueprint
from generators.papers.draw_paper import Pick, draw_pick, pick_for, placed, stream
from generators.papers.selection import claims
from generators.papers.slots import SHORT_FORMS, Slot, Weights, names_over, slots_of
from generators.question import Form, Paper, Question
from generators.templates.bank import Bank
from generators.templates.index_entry import Entry, entry_of
from generators.templates.validation import validate
from generators.templates.yaml_files import parse_yaml
from graders.errors import Conflict, Invalid, NotFound, mention
from graders.sheets.roster import match_set
from qbank.export.registry import files_in, kinds_in, printed_kinds, write_exports
from qbank.files import Batch
from qbank.jobs.series.seen import Seen, seen_by_candidates_of
from qbank.store import Store, StoredTest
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


def _replaceable_test(store: Store, name: str) -> StoredTest:
    test = store.test(name)
    if not test.blueprint:
        made = "an imported key" if test.imported else "each candidate's own mistakes"
        raise Conflict(
            f"Test {test.name!r} was made from {made}, so its questions cannot be replaced. "
            "Correct or drop the question with `qbank amend`.",
            field="name",
        )
    if store.graded(test):
        raise Conflict(
            f"Test {test.name!r} has stored responses, so its questions cannot be replaced. "
            "Correct or drop the question with `qbank amend`.",
            field="name",
        )
    return test


def _find_question(paper: Paper, typed: str) -> Question:
    """The question that `typed` numbers, or has as a part: 4, Q4, 4(a), 1a.ii."""

    def plain(label: str) -> str:
        return re.sub(r"[\s.()]", "", label.lower()).removeprefix("q").lstrip("0")

    wanted = plain(typed)
    for question in paper.questions:
        if wanted in map(plain, (question.label, *(part.item.label for part in question.parts))):
            return question
    if inside := [q.label for q in paper.questions if q.parts[0].item.belongs_to(wanted)]:
        raise Invalid(
            f"Q{wanted} is made of several problems. Name one: {', '.join(inside)}.",
            field="question",
        )
    first, last = paper.items[0].label, paper.items[-1].label
    raise NotFound(
        f"Set {paper.set} has no question {typed[:20]!r}. It has {first} to {last}.",
        field="question",
    )


def _slot_of(blueprint: Blueprint, old: Question, was: Entry) -> Slot:
    """The line of the blueprint that `old` came from, held to its form and marks."""
    item = old.parts[0].item
    total = sum((part.item.marks for part in old.parts), Fraction(0))
    marks = total if old.form in BY_STEPS else item.marks
    bundle = item.within[0] if item.within and item.within[0] != old.label else ""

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
            seen.templates.get(entry.id, 0),
            form not in entry.forms,
            (entry.difficulty == "easy") != (was.difficulty == "easy"),
            entry.topic != was.topic,
            rng.random(),
        )

    options = [entry for entry in free if slot.covers(entry) and slot.forms_for(entry)]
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
        free = (
            entry
            for entry in bank.entries.values()
            if taken.isdisjoint(claims(entry)) and barred.isdisjoint(names_over(entry.id))
        )
        entry = _nearest_template(slot, was, old.form, free, rng, seen)
        forms = slot.forms_for(entry)
        form = old.form if old.form in forms else forms[0]
    return pick_for(bank, slot, entry, form, rng, last_asked=seen.asks)


def _is_self_check(page: Path) -> bool:
    """Return whether a browser page marks itself, as the data inside the page tells."""
    return bool(re.search(rb'"check": ?[{\[]', page.read_bytes()))


def swap_question(
    workspace: Workspace,
    name: str,
    question: str | int,
    *,
    template: str | None = None,
    set: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Replaced:
    """Put another question in the place of `question`, in every set, as a new revision.

    `question` is its number in `set`, by default the first. The new one is drawn from `template`,
    or else from the nearest unused one. A test with stored responses is refused.
    """
    templates = workspace.load_bank()
    with workspace.open_store() as store:
        test = _replaceable_test(store, name)
        before, sources = store.snapshot(test), store.templates(test)
        seen = seen_by_candidates_of(store, test.name)
    if (first := test.sets[0] if set is None else match_set(set, test.sets)) is None:
        raise NotFound(
            f"Test {test.name!r} has no set {str(set)[:50]!r}. Give {mention('set')} as the paper "
            f"prints it, such as {test.sets[0]}.",
            field="set",
        )
    (paper,) = before.papers([first])
    old = _find_question(paper, str(question))
    pick, labels = _new_pick(sources, test, paper, old, templates, template, seen), []

    def papers_with_new_question() -> Iterator[Paper]:
        for paper in before.papers():
            questions = list(paper.questions)
            at = [question.template for question in questions].index(old.template)
            rng = stream(test.seed or 0, paper.set, "revision", test.revision)
            questions[at] = placed(draw_pick(templates, pick, rng), pick, questions[at].label)
            labels.append((paper.set, questions[at].label))
            yield Paper(paper.set, tuple(questions))

    new, after = templates.template(pick.template), before.next_revision(papers_with_new_question())
    folder = workspace.output_folder(test.name)
    # Whatever the folder holds would otherwise stay behind with the old question in it.
    present = kinds_in(folder) if (folder / "key.csv").exists() else printed_kinds(test)
    pages = files_in(folder, "practice")
    with Batch() as batch:
        written = write_exports(
            after,
            {*present, "key", "sheet"},
            folder,
            batch,
            pdf=bool(present),
            settings=workspace.load_settings(),
            jobs=jobs,
            progress=progress,
            # One exam page among them is enough: that page must never gain the key.
            self_check=bool(pages) and all(map(_is_self_check, pages)),
        )
        batch.check_replaceable()
        with workspace.open_store(write=True) as store:
            store.save_revision(before, after, {new.id: new.source})
        batch.place_after_commit(f'qbank export "{test.name}"')
    return Replaced(
        name=test.name,
        was=old.template,
        now=new.id,
        title=new.entry.title,
        revision=after.test.revision,
        labels=tuple(labels),
        folder=folder,
        files=written.files,
        notes=written.notes,
    )


replace_question = public_function(swap_question, "replace_question", "db", "out", "bank", "engine")
