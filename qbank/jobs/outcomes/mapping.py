"""`qbank outcomes`: give a stored test, or each test of a series, its course."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from generators.course import Course, is_question_place
from generators.papers.course_fields import CourseFields, course_of
from generators.templates.validation import validate
from generators.templates.yaml_files import read_yaml
from graders.errors import Conflict, Invalid
from qbank.export.registry import kinds_in
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.outcomes.questions import MappedQuestion, mapped_questions, note_unmapped
from qbank.jobs.versions import check_unchanged, version_of
from qbank.store import Store, StoredTest
from qbank.store.series import StoredSeries
from qbank.workspace import Workspace, public_function


@dataclass(frozen=True)
class MappedTest:
    """`course` is None for a test that has not been given one."""

    name: str
    course: Course | None
    questions: tuple[MappedQuestion, ...]
    notes: tuple[str, ...] = ()

    @property
    def version(self) -> str:
        """A text that changes whenever the course or the questions do."""
        return version_of(self.course, self.questions)


def tests_named(store: Store, name: str) -> list[StoredTest]:
    """Return the test called `name`, or all the tests of the series called that."""
    series = StoredSeries(store).find(name)
    return [store.test(each) for each in ([t.name for t in series.tests] if series else [name])]


def has_course(workspace: Workspace, names: Iterable[str]) -> bool:
    """Return whether any of these tests has been given its course."""
    with workspace.open_store() as store:
        return any(store.test(name, roster=False).cover.course for name in names)


def _read_mapping(store: Store, test: StoredTest) -> MappedTest:
    """Return a test with the course outcome of each of its questions."""
    course = test.cover.course
    questions = tuple(mapped_questions(course, papers_of(store, test)))
    notes = note_unmapped(test.name, questions) if course else ()
    return MappedTest(test.name, course, questions, notes)


def _note_stale_papers(workspace: Workspace, before: StoredTest, now: Course) -> tuple[str, ...]:
    was = before.cover.course
    changed = was != now and (now.printed or (was is not None and was.printed))
    if changed and {"paper", "word"} & {*kinds_in(workspace.output_folder(before.name))}:
        return (f'Print the paper again to show the change: `qbank export "{before.name}"`.',)
    return ()


def set_course(
    workspace: Workspace, name: str, fields: CourseFields, origin: str, version: str | None = None
) -> tuple[MappedTest, ...]:
    """Store the course of a test or of each test of a series, in place of any earlier one.

    `origin` says in an error where the fields came from. With `version`, the change is refused if
    the test is no longer as it was read.
    """
    templates, done = workspace.load_bank().paths.keys(), []
    with workspace.open_store(write=True) as store:
        if not (tests := tests_named(store, name)):
            raise Conflict(f"The series {name!r} has no tests yet. Add one first.", field="name")
        for test in tests:
            check_unchanged(version, _read_mapping(store, test).version, "this test")
            course = course_of(fields, papers_of(store, test), templates, origin)
            if tests[1:] and any(map(is_question_place, (*course.outcomes, *course.bloom))):
                raise Invalid(
                    f"{origin}: a number is another question in each test of a series. Name "
                    "topics, or give the file to one test.",
                    field="file",
                )
            mapped = _read_mapping(store, store.set_cover(test, replace(test.cover, course=course)))
            stale = _note_stale_papers(workspace, test, course)
            done.append(replace(mapped, notes=(*mapped.notes, *stale)))
    return tuple(done)


def outcomes(
    workspace: Workspace, name: str, file: str | Path | None = None
) -> tuple[MappedTest, ...]:
    """Return the outcome and Bloom level of each question of a test, or of a series' tests.

    `file` gives them their course first. It holds a blueprint's `course:` block, alone or within
    the blueprint.
    """
    if file is not None:
        data = read_yaml(Path(file))
        return set_course(
            workspace, name, validate(CourseFields, data.get("course", data), file), str(file)
        )
    with workspace.open_store() as store:
        return tuple(_read_mapping(store, test) for test in tests_named(store, name))


map_outcomes = public_function(outcomes, "map_outcomes", "db", "out", "bank")
