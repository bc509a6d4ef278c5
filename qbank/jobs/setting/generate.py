"""Drawing a test, storing it and writing its files."""

import secrets
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import cycle
from pathlib import Path
from typing import Any

from generators.papers.course_fields import course_of
from generators.papers.draw_paper import set_names, stream
from generators.templates.bank import Bank
from graders.candidates import Candidate
from graders.commas import split_commas
from graders.errors import Conflict, Invalid, mention
from graders.scoring import maximum_marks
from graders.sheets.roster import Roster, match_set, read_roster
from qbank.export.registry import KINDS, files_in, printed_kinds, write_exports
from qbank.export.tables.set_table import SetTable
from qbank.files import Batch, check_name
from qbank.jobs.outcomes.questions import mapped_questions, note_unmapped
from qbank.jobs.series.manage import split_test_names
from qbank.jobs.series.membership import join_series, series_to_join
from qbank.jobs.series.seen import seen_by
from qbank.jobs.series.standings_files import update_standings
from qbank.jobs.setting.drawing import SharedBank, draw_sets
from qbank.jobs.setting.plan import Plan, plan_revision, plan_test
from qbank.jobs.setting.request import Request, Wishes, read_request
from qbank.store import EncodedPaper, Snapshot, Store, StoredTest
from qbank.workers import Progress, in_order, same_workers
from qbank.workspace import Workspace, public_function

MAX_SETS = 10_000
MAX_TITLE = 200

MIN_QUESTIONS_PER_WORKER = 2_000  # Below this, starting a process costs more than it saves.
QUESTIONS_PER_TASK = 1_000  # Sets drawn together go faster; more than this gains nothing.
MIN_TASKS = 16  # With fewer, some workers would stand idle.
_DRAWING = "Drawing papers"


@dataclass(frozen=True)
class Generated:
    """A new test. `questions` and `marks` are its first set's, and `seed` draws it again."""

    name: str
    title: str
    sets: tuple[str, ...]
    personal: bool
    questions: int
    marks: Fraction
    seed: int
    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def refuse_conflicting_options(given: dict[str, Any]) -> None:
    """Refuse options of `generate` that do not go together."""
    on = {
        name for name, value in given.items() if value is not False and value not in (None, (), [])
    }
    for rivals in ({"pattern", "blueprint", "count", "revise"}, {"sets", "personal"}):
        if len(both := sorted(on & rivals, reverse="sets" in rivals)) > 1:
            raise Conflict(f"Give only one of {' and '.join(map(mention, both))}.", field=both[-1])
    choosing = {"subject", "topic", "question", "difficulty", "without_topic", "own", "avoid"}
    if "revise" in on and (more := on & {*choosing, "sets", "roster"}):
        raise Conflict(
            f"{mention('revise')} takes its questions and candidates from that test. "
            f"Drop {mention(min(more))}.",
            field=min(more),
        )
    if "personal" in on and not on & {"roster", "revise", "series"}:
        raise Conflict(
            f"{mention('personal')} makes a paper for each candidate, so it needs "
            f"{mention('roster')} FILE.",
            field="roster",
        )


def _deal_sets(
    roster: Roster | None, sets: int, personal: bool
) -> tuple[list[str], list[Candidate]]:
    """Return the names of the sets, and the roster with each candidate's set."""
    if not 1 <= sets <= MAX_SETS:
        raise Invalid(
            f"A test has 1 to {MAX_SETS:,} sets. Correct {mention('sets')}, "
            f"or use {mention('personal')}.",
            field="sets",
        )
    names = set_names(sets)
    if roster is None:
        if personal:
            raise Conflict(
                "Personal papers need a roster, and the series has none.", field="personal"
            )
        return names, []
    turn, dealt = cycle(names), []
    for candidate in roster.candidates:
        if personal:
            own: str | None = candidate.roll
        else:
            own = match_set(candidate.set, names) if candidate.set else next(turn)
        if own is None:
            raise Conflict(
                f"{roster.file} gives {candidate.roll} the set {candidate.set[:20]!r}, and the "
                f"test's {'only set is A' if sets == 1 else f'sets are A to {names[-1]}'}. "
                f"Raise {mention('sets')}, or empty the roster's set column to have sets dealt.",
                field="sets",
            )
        dealt.append(replace(candidate, set=own))
    return [one.roll for one in dealt] if personal else names, dealt


def _templates_used(store: Store, names: Iterable[str]) -> Iterator[str]:
    for test in map(store.test, names):
        yield from store.templates(test)
        if test.imported:
            yield from filter(None, (item.template for item in store.items(test, test.sets[0])))


def _asks_used(store: Store, names: Iterable[str]) -> dict[str, set[str]]:
    """Return what each template asked in the tests `names`, where that is known."""
    asks: dict[str, set[str]] = {}
    for test in map(store.test, names):
        for item in store.items(test, test.sets[0]):
            if item.ask:
                asks.setdefault(item.template, set()).add(item.ask)
    return asks


def draw_test(
    test: StoredTest,
    plan: Plan,
    bank: Bank,
    seed: int,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> tuple[Snapshot, dict[str, str], Sequence[SetTable]]:
    """Draw every set of a plan in memory.

    Return the test, the YAML of its templates by id, and what key.csv lists of each set.
    """
    distinct = {id(picks): picks for picks in plan.picks.values()}.values()
    used = sorted({pick.template for picks in distinct for pick in picks})
    sources = {template: bank.template(template).source for template in used}
    sets, questions = list(plan.picks.items()), max(map(len, distinct))
    size = max(1, min(QUESTIONS_PER_TASK // questions, len(sets) // MIN_TASKS))
    tasks = [dict(sets[start : start + size]) for start in range(0, len(sets), size)]
    drawn: list[tuple[EncodedPaper, SetTable]] = []
    for papers in in_order(
        partial(draw_sets, bank, seed, test.rules),
        tasks,
        len(tasks),
        stage=_DRAWING,
        jobs=jobs,
        per_worker=1 + MIN_QUESTIONS_PER_WORKER // (questions * size),
    ):
        drawn += papers
        if progress:
            progress(_DRAWING, len(drawn), len(sets))
    encoded, tables = zip(*drawn, strict=True)
    return Snapshot.of_new_test(test, encoded), sources, tables


def _with_course(drawn: Snapshot, request: Request, bank: Bank) -> tuple[Snapshot, tuple[str, ...]]:
    """Return the test with its blueprint's course, if any, and a note of unmapped questions."""
    test, fields = drawn.test, request.blueprint.course
    if fields is None:
        return drawn, ()
    papers = {name: drawn.items(name) for name in test.sets}
    course = course_of(fields, papers, bank.paths, f"{request.origin}: course")
    test = replace(test, cover=replace(test.cover, course=course))
    return replace(drawn, test=test), note_unmapped(test.name, mapped_questions(course, papers))


def _note_older_files(folder: Path, files: Sequence[Path]) -> tuple[str, ...]:
    old = sorted({path for kind in KINDS for path in files_in(folder, kind)} - set(files))
    if not old:
        return ()
    names = ", ".join(path.name for path in old[:4]) + " and more" * (len(old) > 4)
    return (f"{folder} also holds files of an earlier test. Do not hand them out: {names}.",)


def generate(
    workspace: Workspace,
    name: str,
    *,
    pattern: str | None = None,
    blueprint: str | Path | None = None,
    count: int | None = None,
    revise: str | Iterable[str] | None = None,
    series: str | None = None,
    batch: str | Iterable[str] = (),
    subject: str | Iterable[str] | None = None,
    topic: str | Iterable[str] | None = None,
    question: str | Iterable[str] = (),
    difficulty: str | Iterable[str] = (),
    without_topic: str | Iterable[str] = (),
    own: str | float | None = None,
    avoid: str | Iterable[str] = (),
    sets: int | None = None,
    personal: bool = False,
    roster: str | Path | None = None,
    title: str | None = None,
    seed: int | None = None,
    pdf: bool = True,
    simulated: bool = False,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Generated:
    """Draw a test, store it and write its papers, keys, solutions and answer sheets.

    It follows one of: an exam `pattern`; a `blueprint` file; a `count` of objective questions
    (10 if nothing is given); or `revise`, graded tests or a series whose candidates each get a
    paper on what they missed. `avoid` names tests whose templates are kept out.

    `question` names templates, which stand in that order; with a count or a pattern, the rest are
    drawn. A subject or topic may have its own count and difficulty: "casting=5:hard". `own` is the
    share of questions to take from the user's own bank: "all", "none" or such as "40%".

    With `series`, the test joins that series and takes its roster, or only those in `batch`. It
    avoids what they have seen. Without `pdf`, only key.csv and answers.csv are written. The answers
    to a `simulated` test do not count towards how hard its templates are said to be.
    """
    revised = [revise] if isinstance(revise, str) else list(revise or ())
    subjects, topics = split_commas(subject), split_commas(topic)
    avoided = [avoid] if isinstance(avoid, str) else list(avoid)
    source = {"pattern": pattern, "blueprint": blueprint, "count": count, "revise": revised}
    scope = {"subject": tuple(subjects), "topic": tuple(topics), "avoid": tuple(avoided)}
    wishes = Wishes(
        split_commas(question), split_commas(difficulty), split_commas(without_topic), own
    )
    chosen = {"question": wishes.questions, "difficulty": wishes.difficulties}
    chosen["without_topic"] = wishes.without_topics
    refuse_conflicting_options({"revise": revised, "own": own, **chosen})
    if own is not None and workspace.own_bank.is_dir():
        workspace.include_own_bank()
    refuse_conflicting_options(
        {**source, **scope, "sets": sets, "personal": personal, "roster": roster, "series": series}
    )
    if title and len(title := " ".join(title.split())) > MAX_TITLE:
        raise Invalid(
            f"{mention('title')} is longer than {MAX_TITLE} characters. Shorten it.", field="title"
        )
    folder, templates = (
        workspace.output_folder(check_name(name)),
        SharedBank(workspace.load_bank().paths),
    )
    seed = secrets.randbelow(10**12) if seed is None else seed
    enrolled, seen, draw_seed = None if roster is None else read_roster(roster), None, seed
    if not revised:
        request = read_request(templates, pattern, blueprint, count, subjects, topics, wishes)

    with workspace.open_store() as store:
        store.check_new(name)
        avoided = split_test_names(store, avoided)
        used, asked_before = set(_templates_used(store, avoided)), _asks_used(store, avoided)
        joined, batches = series_to_join(store, series, batch, has_roster=roster is not None)
        if joined:
            seen = seen_by(store, joined, batches)
            # Even with one seed for the whole series, a reused template gets new numbers.
            draw_seed = stream(seed, len(joined.tests)).getrandbits(64) if joined.tests else seed
            if members := joined.members_of(batches):
                enrolled = Roster(joined.name, "", tuple(m.as_candidate() for m in members))
        if revised:
            rolls = {candidate.roll for candidate in enrolled.candidates} if enrolled else None
            plan, candidates = plan_revision(templates, store, revised, title, rolls)
    if not revised:
        names, candidates = _deal_sets(enrolled, 1 if sets is None else sets, personal)
        plan = plan_test(
            templates, request, name, title, names, draw_seed, used, asked_before, seen
        )
    notes = enrolled.notes if enrolled else ()
    test = StoredTest(
        name,
        plan.cover,
        plan.rules,
        seed,
        roster=tuple(candidates),
        personal=personal or bool(revised),
        blueprint=plan.blueprint,
        simulated=simulated,
    )
    # Drawing and printing hold no lock. The files take their names only once the test is stored.
    with Batch() as files, same_workers():
        drawn, sources, tables = draw_test(test, plan, templates, draw_seed, jobs, progress)
        if not revised:
            drawn, unmapped = _with_course(drawn, request, templates)
            notes += unmapped
        written = write_exports(
            drawn,
            printed_kinds(test),
            folder,
            files,
            pdf=pdf,
            settings=workspace.load_settings(),
            jobs=jobs,
            progress=progress,
            tables=tables,
        )
        files.check_replaceable()
        with workspace.open_store(write=True) as store:
            test = store.add_test(drawn.test, drawn.encoded_papers(), sources)
            if joined:
                join_series(store, joined.name, name, batches)
        files.place_after_commit(f'qbank export "{name}"')
    if joined:
        notes += update_standings(workspace, joined.name)
    items = drawn.items(test.sets[0])
    return Generated(
        name=name,
        title=test.cover.title,
        sets=test.sets,
        personal=test.personal,
        questions=len({(*item.within, item.label)[0] for item in items}),
        marks=maximum_marks(items, test.rules),
        seed=seed,
        folder=folder,
        files=written.files,
        notes=(*notes, *plan.notes, *written.notes, *_note_older_files(folder, written.files)),
    )


generate_test = public_function(generate, "generate_test", "db", "out", "bank", "engine")
