"""Changing one question of a stored test: its words, its numbers or its place, or removing it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from dataclasses import replace as changed
from pathlib import Path

from generators.papers.cover import with_marks_restated
from generators.papers.draw_paper import draw_pick, labels_of, placed, stream
from generators.papers.numbering import number_question
from generators.question import Paper, Question
from generators.templates.bank import Bank
from graders.errors import Conflict, Invalid, mention
from qbank.jobs.setting.revising import (
    draft_version,
    find_question,
    find_set,
    pick_of,
    place_in,
    require_changeable,
    store_revision,
)
from qbank.jobs.setting.reword import reword
from qbank.jobs.versions import check_unchanged
from qbank.store import Snapshot
from qbank.store.records import standing
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

_TRIES_FOR_NEW_NUMBERS = 20


@dataclass(frozen=True)
class Edited:
    """A change to a question. `summary` says what was done, in a sentence."""

    name: str
    summary: str
    revision: int
    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def _place(paper: Paper, question: Question) -> int:
    at = place_in(paper, question)
    assert at is not None  # Every set of a test with a blueprint asks the same things.
    return at


def _redraw(before: Snapshot, old: Question, bank: Bank) -> Snapshot:
    """Return the draft with new numbers drawn for the question `old`."""
    test, asked = before.test, [part.item.ask for part in old.parts]
    offered, ask = bank.template(old.template).asks(old.form), "+".join(asked)
    pick = pick_of(old, None if offered == ("",) else ask)
    differs = []

    def papers() -> Iterator[Paper]:
        for paper in before.papers():
            questions, at = list(paper.questions), _place(paper, old)
            rng = stream(test.seed or 0, paper.set, "revision", test.revision)
            for _ in range(_TRIES_FOR_NEW_NUMBERS):
                questions[at] = placed(draw_pick(bank, pick, rng), pick, questions[at].label)
                if questions[at] != paper.questions[at]:
                    differs.append(paper.set)
                    break
            yield Paper(paper.set, tuple(questions))

    after = before.next_revision(papers())
    if not differs:
        raise Conflict(
            f"Q{old.label} is a fixed question, with no numbers to draw. Swap it for another.",
            field="redraw",
        )
    return after


def _renumber(name: str, questions: Sequence[Question]) -> Paper:
    picks = list(map(pick_of, questions))
    numbered = zip(questions, labels_of(picks), picks, strict=True)
    return Paper(name, tuple(number_question(q, label, pick.bundle) for q, label, pick in numbered))


def _with_new_order(before: Snapshot, papers: list[Paper]) -> Snapshot:
    stacks = standing(change for made in before.amendments for change in made.changes)
    if any(stack for labels in stacks.values() for stack in labels.values()):
        raise Conflict(
            f"The key of {before.test.name!r} has been amended by question number, so the numbers "
            "cannot change. Undo the amendment first.",
            field="question",
        )
    after = before.next_revision(papers)
    cover = with_marks_restated(
        before.test.cover, [list(map(pick_of, p.questions)) for p in papers]
    )
    return changed(after, test=changed(after.test, cover=cover))


def _move(before: Snapshot, shown: Paper, old: Question, to: str) -> Snapshot:
    """Make the same change of places in every set, so that one answer sheet still serves all."""
    target = find_question(shown, to, "move_to")
    start, end = _place(shown, old), _place(shown, target)
    passed = list(map(pick_of, shown.questions[min(start, end) : max(start, end) + 1]))
    if start == end:
        raise Conflict(f"The question is number {old.label} already.", field="move_to")
    if len({(pick.section, pick.bundle) for pick in passed}) > 1:
        where = f"within question {passed[0].bundle}" if passed[0].bundle else "within its section"
        raise Conflict(f"A question can only move {where}.", field="move_to")
    papers = []
    for paper in before.papers():
        questions = list(paper.questions)
        questions.insert(end, questions.pop(start))
        papers.append(_renumber(paper.set, questions))
    return _with_new_order(before, papers)


def _remove(before: Snapshot, shown: Paper, old: Question) -> Snapshot:
    """Return the draft without the question `old`, with every set numbered again."""
    if before.test.rules.choices or any(pick_of(one).bundle for one in shown.questions):
        raise Conflict(
            "This paper offers a choice or has questions in parts, which count on every number. "
            "Swap the question for another instead.",
            field="remove",
        )
    if len(shown.questions) == 1:
        raise Conflict("That is the test's only question. Delete the test instead.", field="remove")
    gap, papers = _place(shown, old), []
    for paper in before.papers():
        questions, at = list(paper.questions), _place(paper, old)
        # Every set loses the same place, so that each number keeps its marks and its parts.
        if all(one.form != "linked" for one in (old, questions[gap])):
            questions[at], at = questions[gap], gap
        del questions[at]
        papers.append(_renumber(paper.set, questions))
    return _with_new_order(before, papers)


def edit(
    workspace: Workspace,
    name: str,
    question: str | int,
    *,
    replace: tuple[str, str] | None = None,
    wording: Sequence[str] | None = None,
    redraw: bool = False,
    move_to: str | int | None = None,
    remove: bool = False,
    set: str | None = None,
    by: str = "",
    version: str | None = None,
    reprint: bool = True,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Edited:
    """Make one change to a question, in every set. `question` is its number in `set`.

    `replace` is some words and those that take their place. `wording` is the question's text and
    each of its prompts, written anew. Both keep the numbers and the key, and once responses are
    stored they are recorded as an erratum, with `by` as its author. The other changes are then
    refused. Without `reprint`, printed files are removed instead of being written again.
    """
    asked = {"replace": replace, "wording": wording, "redraw": redraw, "remove": remove}
    if sum(map(bool, asked.values())) + (move_to is not None) != 1:
        choices = ", ".join(map(mention, ("replace", "redraw", "move_to")))
        raise Invalid(f"Give just one of {choices} and {mention('remove')}.")
    with workspace.open_store() as store:
        test = store.test(name)
        check_unchanged(version, draft_version(test), "this test")
        if not (replace or wording) or test.imported:
            require_changeable(store, test)
        before, sources, sat = store.snapshot(test), store.templates(test), store.has_answers(test)
    (shown,) = before.papers([find_set(test, set)])
    old, new_sources, notes = find_question(shown, str(question)), {}, tuple[str, ...]()
    if replace or wording:
        after, summary, notes = reword(
            before, shown.set, old, replace, wording, sources[old.template], sat, by
        )
    elif redraw:
        bank = workspace.load_bank()
        after, summary = _redraw(before, old, bank), f"Q{old.label} is drawn afresh."
        new_sources[old.template] = bank.template(old.template).source
    elif remove:
        after, summary = _remove(before, shown, old), f"Q{old.label} is removed."
    else:
        after = _move(before, shown, old, str(move_to))
        summary = f"Q{old.label} is now Q{find_question(shown, str(move_to)).label}."
    written = store_revision(
        workspace, before, after, new_sources, reprint=reprint, jobs=jobs, progress=progress
    )
    folder = workspace.output_folder(test.name)
    notes += written.notes
    return Edited(test.name, summary, after.test.revision, folder, written.files, notes)


edit_question = public_function(edit, "edit_question", "db", "out", "bank", "engine")
