"""One open transaction of the store, and the tests, papers and templates in it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, nullcontext
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any
from zlib import crc32

from sqlalchemy import Connection, delete, func, insert, select, update
from sqlmodel import col

from generators.question import Cover, Paper
from graders.candidates import Candidate
from graders.errors import Conflict, NotFound, did_you_mean, mention
from graders.items import Item
from qbank.files import check_name, folded
from qbank.store import frozen, postgres
from qbank.store.address import Address, address_of
from qbank.store.amendments import append_amendment, read_amendments
from qbank.store.connection import Database
from qbank.store.frozen import EncodedPaper, pack, unpack
from qbank.store.records import (
    Amendment,
    Change,
    ListedTest,
    Rewording,
    Standing,
    StoredTest,
    amended_items,
    now,
    standing,
)
from qbank.store.snapshot import Snapshot
from qbank.store.tables import (
    ImageRow,
    PaperRow,
    ResponseRow,
    Row,
    SeatRow,
    SeriesRow,
    TallyRow,
    TemplateRow,
    TestRow,
)

__all__ = ["Store", "now", "open_store"]


@contextmanager
def open_store(
    db: Database | str | Path | None = None, *, write: bool = False
) -> Iterator["Store"]:
    """Open one transaction: all that the block writes is kept, or none of it if it fails.

    Writers take turns. Never open the store again inside the block, here or in a worker: pass
    the `Store` on. To read a store that does not exist is to read an empty one.
    """
    own = nullcontext(db) if isinstance(db, Database) else closing(Database(address_of(db)))
    with own as database, database.transaction(write=write) as connection:
        yield Store(connection, database.address, write)


def _count_questions(items: Iterable[Item]) -> int:
    return len({item.within[0] if item.within else item.label for item in items})


def _unpack_roster(packed: bytes) -> tuple[Candidate, ...]:
    return tuple(Candidate(*fields) for fields in unpack(packed))


_remembered_roster = lru_cache(maxsize=8)(_unpack_roster)


def _load_roster(packed: bytes) -> tuple[Candidate, ...]:
    """Return a test's roster. One page reads it many times, so the last few small ones are kept."""
    return (_remembered_roster if len(packed) <= 200_000 else _unpack_roster)(packed)


class Store:
    """An open store. Streams must be used up before it closes."""

    def __init__(self, connection: Connection, address: Address, write: bool) -> None:
        self.connection = connection
        self.address = address
        self._write = write
        self._ids: dict[str, int] = {}
        self._standing: dict[str, Standing] = {}

    def take_turn(self, key: str, what: str) -> None:
        """Wait for other writers of the thing that `key` stands for, and `what` names.

        Only PostgreSQL needs this, where writers of different tests do not hold each other up.
        """
        if self._write and self.connection.dialect.name == "postgresql":
            postgres.take_turn(self.connection, crc32(key.encode()), what)

    def _find(self, name: str) -> int | None:
        key = folded(name).encode(errors="replace").decode().replace("\0", "?")
        if key not in self._ids:
            self.take_turn(key, f"the test {name[:80]!r}")
            query = select(col(TestRow.id)).where(col(TestRow.folded_name) == key)
            if (found := self.connection.scalar(query)) is None:
                return None
            self._ids[key] = found
        return self._ids[key]

    def names(self, *, simulated_only: bool = False) -> list[str]:
        """Return the names of all tests, oldest first."""
        query = select(col(TestRow.name)).order_by(col(TestRow.id))
        return list(
            self.connection.scalars(query.filter_by(simulated=True) if simulated_only else query)
        )

    def id_of(self, name: str) -> int:
        if (found := self._find(name)) is not None:
            return found
        names = self.names()
        hint = did_you_mean(name, names) or (
            " `qbank tests` lists them."
            if names
            else " It has no tests: go to the folder where the test was made, "
            f"or give {mention('db')}."
        )
        raise NotFound(
            f"There is no test called {name[:100]!r} in {self.address}.{hint}", field="name"
        )

    def rows(self, table: Any, test: StoredTest, *columns: Any) -> Any:
        """A query for `columns` of the rows of `table` that belong to `test`."""
        return select(*columns).where(table.test_id == self.id_of(test.name))

    def roll_back(self) -> None:
        """Undo all that this transaction wrote. A preview ends with this."""
        self.connection.rollback()

    def has_test(self, name: str) -> bool:
        return self._find(name) is not None

    def check_new(self, name: str) -> None:
        """Refuse a name that cannot name a folder, or that is in use in any mix of capitals."""
        if self.has_test(check_name(name)):
            taken = self.test(name).name
            raise Conflict(
                f"There is already a test called {taken!r} in {self.address}. "
                "Choose another name, or remove that test with `qbank delete`.",
                field="name",
            )
        if self.connection.scalar(select(col(SeriesRow.id)).filter_by(folded_name=folded(name))):
            raise Conflict(
                f"There is a series called {name!r}, and the two would share a folder. "
                "Give the test another name.",
                field="name",
            )

    def test(self, name: str, *, roster: bool = True) -> StoredTest:
        """Return the test called `name`, in any capitals. Leaving out `roster` is quicker."""
        test_id = self.id_of(name)
        row = self.connection.execute(select(TestRow).where(col(TestRow.id) == test_id)).one()
        details = unpack(row.details)
        sets = select(col(PaperRow.set_name)).where(col(PaperRow.test_id) == test_id)
        return StoredTest(
            name=row.name,
            cover=frozen.load_cover(details["cover"]),
            rules=frozen.load_rules(details["rules"]),
            seed=details["seed"],
            revision=row.revision,
            sets=tuple(self.connection.scalars(sets.order_by(col(PaperRow.position)))),
            roster=_load_roster(bytes(row.roster)) if roster else (),
            personal=details["personal"],
            imported=details["imported"],
            blueprint=details["blueprint"],
            simulated=row.simulated,
            rewordings=tuple(Rewording(**each) for each in details.get("rewordings", ())),
        )

    def tests(self, name: str | None = None) -> list[ListedTest]:
        """Return every test, oldest first, or just the one called `name`."""
        sets = select(func.count()).where(col(PaperRow.test_id) == TestRow.id)
        graded = select(func.count()).where(
            col(ResponseRow.test_id) == TestRow.id, col(ResponseRow.replaced_by) == 0
        )
        query = select(
            *map(col, (TestRow.name, TestRow.made, TestRow.revision, TestRow.questions)),
            *map(col, (TestRow.id, TestRow.details)),
            sets.scalar_subquery().label("sets"),
            graded.scalar_subquery().label("graded"),
        )
        if name is not None:
            query = query.where(col(TestRow.id) == self.id_of(name))
        return [
            ListedTest(
                name=row.name,
                title=(details := unpack(row.details))["cover"]["title"],
                made=row.made,
                revision=row.revision,
                sets=row.sets,
                questions=row.questions,
                graded=row.graded,
                imported=details["imported"],
                amendments=read_amendments(self.connection, row.id),
            )
            for row in self.connection.execute(query.order_by(col(TestRow.id))).all()
        ]

    def add_test(
        self,
        test: StoredTest,
        papers: Iterable[Paper | EncodedPaper],
        templates: Mapping[str, str] | None = None,
    ) -> StoredTest:
        """Store `papers` one by one, and return `test` with its `sets`.

        `templates` maps each id used to its YAML. It is read after the last paper, so it may be
        filled while they are drawn.
        """
        self.check_new(test.name)
        details = {
            "cover": frozen.dump_cover(test.cover),
            "rules": frozen.dump_rules(test.rules),
            "seed": test.seed,
            "personal": test.personal,
            "imported": test.imported,
            "blueprint": test.blueprint,
        }
        self.connection.execute(
            insert(TestRow).values(
                folded_name=folded(test.name),
                name=test.name,
                made=now(),
                revision=test.revision,
                questions=0,
                details=pack(details),
                roster=b"",
                simulated=test.simulated,
            )
        )
        owner = {"test_id": self.id_of(test.name)}
        sets: list[str] = []
        for paper in self._store_images(test, papers):
            if not sets:
                self._update(test, questions=_count_questions(frozen.decode_items(paper.items)))
            row = {"set_name": paper.set, "items": paper.items, "text": paper.text}
            self.connection.execute(insert(PaperRow), {**owner, **row, "position": len(sets)})
            sets.append(paper.set)
        self._add_templates(test, templates or {})
        return self.set_roster(replace(test, sets=tuple(sets)), test.roster)

    def has_answers(self, test: StoredTest) -> bool:
        """Return whether a sheet is stored, or a candidate has started the test on the server."""
        sheets = self.rows(ResponseRow, test, ResponseRow.id)
        seats = self.rows(SeatRow, test, SeatRow.login_id).where(SeatRow.started > 0)
        return any(self.connection.execute(query.limit(1)).first() for query in (sheets, seats))

    def save_revision(
        self, before: Snapshot, after: Snapshot, templates: Mapping[str, str]
    ) -> None:
        """Store `after`, a test's next revision, unless the test has changed since `before`.

        Once there are responses, only words may change, which leaves the revision as it is.
        """
        test = self.test(before.test.name)
        if self.has_answers(test) and after.test.revision != test.revision:
            raise Conflict(
                f"Candidates have started test {test.name!r}, or it has stored responses, so its "
                "questions cannot be replaced. Correct or drop the question with `qbank amend`.",
                field="name",
            )
        if self.snapshot(test, keys_only=True) != replace(
            before, encoded_text={}, encoded_images={}
        ):
            raise Conflict(
                f"Another command changed test {test.name!r} meanwhile. Try again.", field="name"
            )
        for paper in self._store_images(test, after.encoded_papers()):
            self.connection.execute(
                update(PaperRow)
                .where(col(PaperRow.test_id) == self.id_of(test.name))
                .where(col(PaperRow.set_name) == paper.set)
                .values(items=paper.items, text=paper.text)
            )
        for amendment in after.amendments[len(before.amendments) :]:
            self.add_amendment(test, amendment.changes, amendment.why)
        self._add_templates(test, templates)
        self.set_cover(test, after.test.cover)
        self._update_details(test, rewordings=[vars(each) for each in after.test.rewordings])
        questions = _count_questions(after.items(test.sets[0]))
        self._update(test, revision=after.test.revision, questions=questions)

    def set_cover(self, test: StoredTest, cover: Cover) -> StoredTest:
        self._update_details(test, cover=frozen.dump_cover(cover))
        return replace(test, cover=cover)

    def _update_details(self, test: StoredTest, **values: Any) -> None:
        mine = col(TestRow.id) == self.id_of(test.name)
        details = unpack(self.connection.execute(select(col(TestRow.details)).where(mine)).one()[0])
        self._update(test, details=pack({**details, **values}))

    def set_roster(self, test: StoredTest, roster: Iterable[Candidate]) -> StoredTest:
        test = replace(test, roster=tuple(roster))
        self._update(
            test, roster=pack([(c.roll, c.name, c.set, c.email, c.batch) for c in test.roster])
        )
        return test

    def delete_test(self, test: StoredTest) -> None:
        test_id = self.id_of(test.name)
        for table in Row.metadata.tables.values():
            if "test_id" in table.c:
                self.connection.execute(delete(table).where(table.c.test_id == test_id))
        self.connection.execute(delete(TestRow).where(col(TestRow.id) == test_id))
        self._ids.clear()
        self._standing.clear()

    def _update(self, test: StoredTest, **values: Any) -> None:
        mine = col(TestRow.id) == self.id_of(test.name)
        self.connection.execute(update(TestRow).where(mine).values(values))

    def _store_images(
        self, test: StoredTest, papers: Iterable[Paper | EncodedPaper]
    ) -> Iterator[EncodedPaper]:
        """Store the images that are new to the test, and yield each paper in encoded form."""
        stored = set(self.connection.scalars(self.rows(ImageRow, test, ImageRow.digest)))
        for paper in papers:
            encoded = frozen.encode_paper(paper) if isinstance(paper, Paper) else paper
            for digest in sorted(encoded.images.keys() - stored):
                row = {"digest": digest, "image": encoded.images[digest]}
                self.connection.execute(insert(ImageRow), {"test_id": self.id_of(test.name), **row})
                stored.add(digest)
            yield encoded

    def _add_templates(self, test: StoredTest, templates: Mapping[str, str]) -> None:
        owner = {"test_id": self.id_of(test.name)}
        for template, source in templates.items():
            self.connection.execute(delete(TemplateRow).filter_by(**owner, template=template))
            row = {"template": template, "source": pack(source)}
            self.connection.execute(insert(TemplateRow), {**owner, **row})

    def templates(self, test: StoredTest) -> dict[str, str]:
        """The YAML of each template that the test uses, or used before a question was replaced."""
        query = self.rows(TemplateRow, test, TemplateRow.template, TemplateRow.source)
        return {name: unpack(source) for name, source in sorted(self.connection.execute(query))}

    def _of_set(self, test: StoredTest, name: str, column: Any) -> bytes:
        query = self.rows(PaperRow, test, column).where(PaperRow.set_name == name)
        blob: bytes | None = self.connection.scalar(query)
        if blob is None:
            raise NotFound(f"Test {test.name!r} has no set {name[:50]!r}.", field="set")
        return blob

    def _image(self, test: StoredTest, digest: str) -> str:
        query = self.rows(ImageRow, test, ImageRow.image).where(ImageRow.digest == digest)
        return str(unpack(self.connection.execute(query).scalar_one()))

    def items(self, test: StoredTest, set: str, *, amended: bool = True) -> tuple[Item, ...]:
        """The items of one set, without reading its text or figures."""
        items = frozen.decode_items(self._of_set(test, set, PaperRow.items))
        changes = self.standing(test).get(set) if amended else None
        return amended_items(items, changes) if changes else items

    def papers(self, test: StoredTest, sets: Iterable[str] | None = None) -> Iterator[Paper]:
        """The papers of `sets` (by default all), one at a time, with amendments applied."""
        image = lru_cache(maxsize=64)(partial(self._image, test))
        for name in test.sets if sets is None else sets:
            text = self._of_set(test, name, PaperRow.text)
            yield frozen.decode_paper(name, self.items(test, name), text, image)

    def paper(self, test: StoredTest, set: str) -> Paper:
        return next(self.papers(test, [set]))

    def snapshot(self, test: StoredTest, *, keys_only: bool = False) -> Snapshot:
        """Copy a test into memory. With `keys_only`, the copy gives items but no papers."""

        def read(table: Any, key: Any, blob: Any) -> dict[str, bytes]:
            return dict(iter(self.connection.execute(self.rows(table, test, key, blob))))

        return Snapshot(
            test,
            tuple(self.amendments(test)),
            read(PaperRow, PaperRow.set_name, PaperRow.items),
            {} if keys_only else read(PaperRow, PaperRow.set_name, PaperRow.text),
            {} if keys_only else read(ImageRow, ImageRow.digest, ImageRow.image),
        )

    def graded(self, test: StoredTest) -> int:
        """How many candidates have stored answers."""
        query = self.rows(ResponseRow, test, func.count()).where(ResponseRow.replaced_by == 0)
        return int(self.connection.execute(query).scalar_one())

    def set_tallies(self, test: StoredTest, tallies: Mapping[str, tuple[int, int]]) -> None:
        """Store the right answers and the attempts of each template of a test."""
        query = self.rows(TallyRow, test, TallyRow.template, TallyRow.correct, TallyRow.attempts)
        if tallies == {row[0]: row[1:] for row in self.connection.execute(query)}:
            return  # so that grading the same sheets again leaves the store's file as it is
        owner = {"test_id": self.id_of(test.name)}
        self.connection.execute(delete(TallyRow).filter_by(**owner))
        for template, (correct, attempts) in tallies.items():
            row = {"template": template, "correct": correct, "attempts": attempts}
            self.connection.execute(insert(TallyRow), {**owner, **row})

    def amendments(self, test: StoredTest) -> list[Amendment]:
        """Return a test's amendments, oldest first, including those that were later undone."""
        return list(read_amendments(self.connection, self.id_of(test.name)))

    def standing(self, test: StoredTest) -> Standing:
        """Return the corrections to a test's key that are still in force."""
        if test.name not in self._standing:
            history = self.amendments(test)
            self._standing[test.name] = standing(c for one in history for c in one.changes)
        return self._standing[test.name]

    def add_amendment(
        self, test: StoredTest, changes: Sequence[Change], why: str, by: str = ""
    ) -> Amendment:
        """Record `changes` to a test's key as its next amendment, made by the person `by`."""
        self._standing.clear()
        return append_amendment(self.connection, self.id_of(test.name), changes, why, by)
