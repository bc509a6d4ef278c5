"""Taking one run's sheets into the store: what is new, what corrects, and what is in doubt."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, combinations, pairwise, repeat

from graders.candidates import roll_identity
from graders.sheets import Problem, Sheet
from qbank.jobs.grading import file_copies, merging
from qbank.jobs.grading.register import Papers, Register
from qbank.jobs.grading.scripts import Script
from qbank.store import Store, StoredTest
from qbank.store.answers import join_rows
from qbank.store.responses import HELD, Response, Upload

_MOST_ROWS_COMPARED = 50


@dataclass
class Intake:
    """What became of each roll of a run. `replaced` and `joined` also say what changed.

    `joined` rolls gained marks or answers and lost none. `held` rolls wait for a person.
    `outdated` rolls keep a later correction, and `left_empty` rolls their stored sheet.
    `empty` rolls were added with an empty row.
    """

    added: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    replaced: dict[str, str] = field(default_factory=dict)
    joined: dict[str, str] = field(default_factory=dict)
    held: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)
    left_empty: list[str] = field(default_factory=list)
    empty: list[str] = field(default_factory=list)


def _is_empty(row: Response) -> bool:
    return not row.answers.strip("\t")


class _Run:
    """Decides roll by roll what the new rows do. Nothing is written until all is decided."""

    def __init__(self, register: Register, confirmed: bool) -> None:
        self.register, self.confirmed = register, confirmed
        self.intake = Intake()
        self.suspects: set[str] = set()  # Rolls whose new rows seem to be another class's.
        self.added: list[Response] = []
        self.answered: set[str] = set()  # Rolls for which a row with answers was accepted.
        self.revisited: set[str] = set()  # Files that are later copies of stored ones.
        self.repeated_rows: Counter[int] = Counter()  # For each upload, its rows stored before.
        self.released: set[int] = set()  # The ids of held rows that no longer wait.

    def add(self, row: Response) -> None:
        self.added.append(row)
        self.intake.added.append(row.roll)
        if _is_empty(row):
            self.intake.empty.append(row.roll)

    def is_plain_repeat(self, row: Response) -> bool:
        """Deal quickly with the commonest row of a file that is graded again: an unchanged one."""
        register = self.register
        old = register.current.get(row.roll)
        if not old or old[3:7] != row[3:7] or old.places or register.held.get(row.roll):
            return False
        before, after = register.uploads[old.upload], register.uploads[row.upload]
        layouts = [(u.answers, u.marks, u.blank, u.needs_set) for u in (before, after)]
        if layouts[0] != layouts[1] or register.origin(old).blank != after.blank:
            return False
        self.intake.unchanged.append(row.roll)
        self._note_accepted(old, row, unchanged=True)
        return True

    def _note_accepted(self, old: Response | None, row: Response, *, unchanged: bool) -> None:
        upload = self.register.uploads[row.upload]
        if any(row.answers.split("\t", len(upload.answers))[: len(upload.answers)]):
            self.answered.add(row.roll)
        if (
            old
            and not _is_empty(old)
            and (origin := self.register.origin(old)).is_same_file(upload)
        ):
            self.revisited.add(upload.file)
            self.repeated_rows[row.upload] += unchanged
            if unchanged and origin.blank == upload.blank:
                self.register.repeat(old, row)

    def take(self, roll: str, rows: list[Response]) -> None:
        """Decide on all of this run's rows for a roll that is stored, or that comes twice."""
        register = self.register
        old = register.script(register.current[roll]) if roll in register.current else None
        # Each copy of the blank answers.csv lists the whole class, so an empty row gives way.
        scripts = [register.script(row) for row in rows if not _is_empty(row)]
        if not scripts and (register.held.get(roll) or (old and old.pieces)):
            self.intake.left_empty.append(roll)
            return
        if scripts and roll in register.past and not self.confirmed:
            fresh = [merging.without_outdated(register, script) for script in scripts]
            if fresh != scripts:
                self.intake.outdated.append(roll)
            if not (scripts := [script for script in fresh if script.pieces]):
                return
        scripts = scripts or [register.script(rows[0])]
        many = len(scripts) > _MOST_ROWS_COMPARED
        if (
            many
            or not all(merging.can_join(register, *two) for two in combinations(scripts, 2))
            or (old and not self.confirmed and any(self._is_doubtful(old, s) for s in scripts))
        ):
            self._hold(roll, scripts)
        else:
            self._accept(old, scripts)

    def _is_doubtful(self, old: Script, new: Script) -> bool:
        if merging.are_two_people(old, new):
            return True
        return bool(old.pieces) and (
            (new.row.roll in self.suspects and not old.contains(new))
            or merging.marks_name_another_set(self.register, old, new)
            or merging.erases_answers(self.register, old, new)
        )

    def _hold(self, roll: str, scripts: Sequence[Script]) -> None:
        """Hold back a roll's conflicting scripts until someone decides between them."""
        register = self.register
        self.intake.held.append(roll)

        def likeness(script: Script) -> tuple[object, ...]:
            row = script.row
            return row.name, row.set, row.batch, frozenset(script.cells.items())

        waiting = {likeness(script): script for script in self._held_scripts(roll)}
        for key, script in {likeness(s): s for s in reversed(scripts)}.items():
            known = waiting.pop(key, None)
            if known and register.origin(known.row).file == register.origin(script.row).file:
                register.repeat(known.row, script.row)
                continue
            self._release([known] if known else [], script.row.upload)
            register.add(script, script.row.upload, HELD)
        for held in waiting.values():
            if any(self._corrects(new, held, changed=False) for new in scripts):
                self._release([held], scripts[0].row.upload)

    def _held_scripts(self, roll: str) -> list[Script]:
        return [self.register.script(row) for row in self.register.held.get(roll, ())]

    def _release(self, held: Sequence[Script], upload: int) -> None:
        rows = [script.row for script in held if script.row.id not in self.released]
        self.released.update(row.id for row in rows)
        self.register.retire(rows, upload)

    def _corrects(self, new: Script, held: Script, *, changed: bool) -> bool:
        """Return whether `new` takes the place of a held row. `changed` says that `new` was
        accepted and altered the stored sheet."""
        register = self.register
        same_file = register.came_from(held.place()[0], register.uploads[new.row.upload])
        if merging.are_two_people(held, new):
            return False
        if same_file:
            return bool(held.pieces.keys() & new.pieces.keys())
        return changed and held.pieces.keys() <= new.pieces.keys()

    def _accept(self, old: Script | None, scripts: Sequence[Script]) -> None:
        """Take in one roll's new scripts, merging each with the version before it."""
        register, roll = self.register, scripts[0].row.roll
        versions: list[Script] = []
        for new in scripts:
            latest = versions[-1] if versions else old
            merged = merging.merge(register, latest, new) if latest else new
            unchanged = bool(latest and not register.describe_change(latest, merged))
            self._note_accepted(old.row if old else None, new.row, unchanged=unchanged)
            if not unchanged:
                versions.append(merged)
            held = self._held_scripts(roll)
            settled = [h for h in held if self._corrects(new, h, changed=not unchanged)]
            self._release(settled, new.row.upload)
        if not versions:
            self.intake.unchanged.append(roll)
            return
        for version, successor in pairwise(versions):
            register.add(version, version.row.upload, successor.row.upload)
        register.add(versions[-1], versions[-1].row.upload)
        if old is None:
            self.intake.added.append(roll)
            self.intake.empty += [roll] * (not versions[-1].pieces)
            return
        register.retire([old.row], versions[0].row.upload)
        last = versions[-1]
        only_adds = old.pieces and last.contains(old) and last.pieces.keys() > old.pieces.keys()
        outcomes = self.intake.joined if only_adds else self.intake.replaced
        outcomes[roll] = register.describe_change(old, last) or "nothing"

    def release_renumbered(self, rows: Sequence[Response]) -> None:
        """Stop holding each row that has come again under a roll of its own."""
        register = self.register
        held = [register.script(row) for waiting in register.held.values() for row in waiting]
        by_name = defaultdict(list)
        for script in held:
            by_name[script.row.name.casefold()].append(script)
        for row in rows if held else ():
            if candidates := by_name.get(row.name.casefold()):
                new, upload = register.script(row), register.uploads[row.upload]
                for script in candidates:
                    same_row = register.came_from(script.place()[0], upload) and (
                        script.row.line == row.line
                    )
                    moved = script.row.roll != row.roll and script.cells == new.cells
                    if moved and (same_row or (row.name and row.roll in self.intake.added)):
                        self._release([script], row.upload)

    def mend_rolls(self, named: Collection[str], sizes: Mapping[int, int]) -> list[Problem]:
        """Retire each sheet whose roll was surely corrected, and return doubts about the rest."""
        register, doubts = self.register, []
        roster = {candidate.roll for candidate in register.test.roster}
        mended = {}
        for old, new in list(file_copies.rows_under_new_rolls(register, self.added, named)):
            same_path = register.origin(old).is_same_file(register.uploads[new.upload])
            repeated = self.repeated_rows[new.upload]
            if (
                roll_identity(old.roll) == roll_identity(new.roll)
                or (same_path and old.name and new.name)
                or (same_path and new.roll in roster and old.roll not in roster)
                or (same_path and repeated > 1 and 2 * repeated > sizes[new.upload])
            ):
                mended[new.roll] = new
                register.retire([old], new.upload)
                merged = merging.merge(register, register.script(old), register.script(new))
                register.add(merged, new.upload)
                self.intake.replaced[old.roll] = f"the roll, to {new.roll}"
            elif same_path and repeated and not {old.roll, new.roll} <= roster:
                doubts.append(file_copies.maybe_renumbered(register, old, new))
        self.added = [row for row in self.added if row.roll not in mended] if mended else self.added
        return doubts

    def open_problems(
        self, found: Sequence[Problem], files: Collection[str]
    ) -> dict[Problem, bool]:
        """Return the stored problems and those `found`, and whether each is still open.

        A problem is settled by a later copy of its file, or by later answers for its roll.
        """
        register = self.register
        earlier, problems = register.stored.problems(), dict.fromkeys(found, True)
        if earlier:
            for row in self.added:
                self._note_accepted(None, row, unchanged=False)
            known = {register.origin(row).file for row in register.current.values()}
            copies = self.revisited | (set(files) - known)
        for problem, still in earlier.items():
            if problem in problems:
                problems[problem] = still
            elif problem.file not in copies or file_copies.is_about_renumbering(problem):
                problems[problem] = still and problem.roll not in self.answered
        return {p: problems[p] for p in chain(earlier, problems) if p in problems}


def _rows(sheet: Sheet, number: int) -> list[Response]:
    columns = [*sheet.answers.values(), *sheet.marks.values()]
    lines = join_rows(columns) if columns and len(sheet) else repeat("")
    people = (sheet.rows.tolist(), sheet.roll, sheet.name, sheet.set)
    return list(map(Response, repeat(number), *people, lines, sheet.batch))


def store_sheets(
    store: Store,
    test: StoredTest,
    papers: Papers,
    sheets: Sequence[Sheet],
    *,
    blank: str = "",
    by: str = "",
    paths: Mapping[str, str] | None = None,
    confirmed: bool = False,
) -> Intake:
    """Store what `sheets` add or correct, without scoring. Stored rows change nothing.

    `paths` gives the path of each sheet's `file`. `confirmed` says that a person means each row
    to replace the stored one, so that none is held or passed over.
    """
    register = Register(store, test, papers)
    run = _Run(register, confirmed)
    first: dict[str, Response] = {}
    others: defaultdict[str, list[Response]] = defaultdict(list)
    unnamed: dict[str, Upload] = {}
    sizes, with_problems, known_problems = {}, [], register.stored.problems()
    for sheet in sheets:
        answers, marks = tuple(sheet.answers), tuple(sheet.marks)
        needs_set = register.sets.names_others(sheet.set)
        path = (paths or {}).get(sheet.file, "")
        upload = register.begin(
            Upload(
                0,
                sheet.file,
                answers,
                marks,
                blank,
                needs_set,
                sheet.answer_rows,
                path,
                not sheet.answers,
                by=by,
                by_column=sheet.by_column,
            )
        )
        rows = file_copies.keep_unnamed_apart(
            register, upload, _rows(sheet, upload.number), unnamed
        )
        run.suspects.update(file_copies.rolls_of_another_class(register, upload, rows))
        sizes[upload.number] = len(rows)
        if any(problem not in known_problems for problem in sheet.problems):
            with_problems.append(upload.number)
        for row in rows:
            if first.setdefault(row.roll, row) is not row:
                others[row.roll].append(row)
    met = others.keys() | register.current.keys() | register.held.keys() | register.past.keys()
    for roll, row in first.items():
        if roll not in met:
            run.add(row)
        elif roll in others or not run.is_plain_repeat(row):
            run.take(roll, [row, *others.get(roll, ())])
    if register.held:
        run.release_renumbered([*first.values(), *chain.from_iterable(others.values())])
    found = [*(p for sheet in sheets for p in sheet.problems), *run.mend_rolls(first, sizes)]
    problems = run.open_problems(found, {sheet.file for sheet in sheets})
    register.new_rows += run.added
    register.write(with_problems)
    if problems != known_problems:
        register.stored.set_problems(problems)
    return run.intake
