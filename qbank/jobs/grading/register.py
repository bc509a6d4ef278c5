"""A test's stored sheets in memory, with the changes that one job is about to write."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from graders.items import Item
from qbank.jobs.grading.scripts import LONG, MARKS, OBJECTIVE, Script, changed_headings
from qbank.jobs.grading.sets import SetFinder
from qbank.store import Store, StoredTest
from qbank.store.responses import CURRENT, HELD, Action, Response, StoredResponses, Upload

Papers = Mapping[str, Sequence[Item]]


class Register:
    """Each roll has at most one `current` row. `held` rows wait for a person to decide on them,
    and `past` rows were replaced. With `rolls`, only the rows of those candidates are read.
    """

    def __init__(
        self, store: Store, test: StoredTest, papers: Papers, rolls: Collection[str] | None = None
    ) -> None:
        self.test, self._papers = test, papers
        self.stored = StoredResponses(store, test)
        self.uploads = self.stored.uploads
        self.sets = SetFinder(test)
        self.current: dict[str, Response] = {}
        self.held: defaultdict[str, list[Response]] = defaultdict(list)
        self.past: defaultdict[str, list[Response]] = defaultdict(list)
        for row in self.stored.all(rolls=rolls):
            if row.replaced_by == CURRENT:
                self.current[row.roll] = row
            else:
                (self.held if row.replaced_by == HELD else self.past)[row.roll].append(row)
        self._next_upload = self.stored.next_upload()
        self.new_rows: list[Response] = []  # These are stored just as their file had them.
        self._new_scripts: list[Script] = []
        self._retired: defaultdict[int, list[int]] = defaultdict(list)
        self._repeated: list[tuple[Response, bool]] = []

    @cached_property
    def _long_labels(self) -> frozenset[str]:
        items = (item for items in self._papers.values() for item in items)
        return frozenset(item.label for item in items if item.type in ("LONG", "WRITTEN"))

    def half_of(self, label: str) -> str:
        """Return the key of the piece that holds the answer to `label`."""
        return LONG if label in self._long_labels else OBJECTIVE

    def begin(self, upload: Upload) -> Upload:
        """Give `upload` the next number. It is stored only if it changes something."""
        upload = self.uploads[self._next_upload] = replace(upload, number=self._next_upload)
        self._next_upload += 1
        return upload

    def begin_action(self, action: Action, by: str) -> Upload:
        return self.begin(Upload(0, "", action=action, by=by))

    def script(self, row: Response) -> Script:
        return Script.of(row, self.uploads[row.upload], self._long_labels)

    def origin(self, row: Response) -> Upload:
        """Return the upload that the answers of `row` were read from."""
        return self.uploads[row.origin or row.upload]

    def came_from(self, number: int, upload: Upload) -> bool:
        """Return whether the upload `number` was read from the same path as `upload`."""
        return bool(number) and self.uploads[number].is_same_file(upload)

    def set_of(self, script: Script) -> str:
        needs_set = self.uploads[script.place()[0]].needs_set
        return self.sets.of(script.row.roll, script.row.set, needs_set)

    def describe_change(self, old: Script, new: Script) -> str:
        """Return what `new` changes in `old`, in words, or "" where the two are one sheet."""
        changes = ["name"] * (old.row.name.casefold() != new.row.name.casefold())
        changes += ["set"] * (self.set_of(old) != self.set_of(new))
        changes += ["batch"] * (old.row.batch != new.row.batch)
        changes += [f"Q{heading}" for heading in changed_headings(old.cells, new.cells)]
        blank = self.uploads[new.place()[0]].blank
        if not changes and blank and blank != self.uploads[old.place()[0]].blank:
            return "the code for a blank"
        return ", ".join(changes[:5]) + (f" and {len(changes) - 5} more" if changes[5:] else "")

    def add(self, script: Script, upload: int, state: int = CURRENT) -> None:
        """Store `script` as the work of `upload`. `state` is its `replaced_by`."""
        origin, line = script.place()
        fields = {"upload": upload, "origin": origin, "line": line, "replaced_by": state, "id": 0}
        self._new_scripts.append(script.with_row(**fields))

    def retire(self, rows: Iterable[Response], upload: int) -> None:
        for row in rows:
            self._retired[upload].append(row.id)

    def repeat(self, old: Response, new: Response) -> None:
        """Note that the stored row `old` came again, as `new`, in a later copy of its file."""
        before, after = self.origin(old), self.uploads[new.upload]
        lines = before.answer_rows.get(old.line), after.answer_rows.get(new.line)
        moved = old.line != new.line or lines[0] != lines[1]
        self._repeated.append((old._replace(origin=new.upload, line=new.line), moved))

    def _widen(self, number: int, headings: Iterable[str]) -> None:
        """Add `headings` to the layout of an upload, for cells carried over from others."""
        upload, wanted = self.uploads[number], dict.fromkeys(headings)
        answers = [h for h in wanted if not h.endswith(MARKS)]
        marks = [h.removesuffix(MARKS) for h in wanted if h.endswith(MARKS)]
        self.uploads[number] = replace(
            upload,
            answers=tuple(dict.fromkeys((*upload.answers, *answers))),
            marks=tuple(dict.fromkeys((*upload.marks, *marks))),
        )

    def write(self, also: Iterable[int] = ()) -> None:
        """Write every change to the store, and the uploads in `also` even if they made none."""
        scripts = self._new_scripts
        headings: defaultdict[int, dict[str, str]] = defaultdict(dict)
        for script in scripts:
            headings[script.row.upload].update(script.cells)
        wider = {n for n in headings if not headings[n].keys() <= set(self.uploads[n].headings)}
        scripts += [self.script(row) for row in self.new_rows if row.upload in wider]
        rows = [row for row in self.new_rows if row.upload not in wider]
        for number in wider:
            self._widen(number, headings[number])
        rows += [script.stored_under(self.uploads[script.row.upload]) for script in scripts]

        changed = {*also, *(row.upload for row in rows), *self._retired}
        changed |= {piece.upload for script in scripts for piece in script.pieces.values()}
        changed |= {row.origin for row, moved in self._repeated if moved}
        for number in sorted(changed - {0}):
            if not self.uploads[number].made:
                self.stored.add_upload(self.uploads[number])
        for number, ids in self._retired.items():
            self.stored.retire(ids, number)
        # A file's spelling is worked out from all its rows, so its unchanged ones move with it.
        self.stored.relocate(row for row, _ in self._repeated if row.origin in changed)
        self.stored.add(sorted(rows))
