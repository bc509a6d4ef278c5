"""The responses of one test: a row for each sheet, kept even after a correction replaces it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, field
from itertools import islice
from typing import Any, Literal, NamedTuple

from sqlalchemy import delete, func, insert
from sqlmodel import col

from graders.sheets import Problem
from graders.tables.headings import column_letter
from qbank.store.answers import split_row
from qbank.store.frozen import pack, unpack
from qbank.store.records import StoredTest
from qbank.store.store import Store, now
from qbank.store.tables import ResponseRow, ReviewRow, UploadRow

CURRENT = 0
HELD = -1  # The row waits for a person to say whether it counts.
_ROWS_AT_ONCE = 50_000
_MOST_NAMED_IN_A_QUERY = 500

Action = Literal["file", "entry", "decision", "withdrawal"]


@dataclass(frozen=True)
class Upload:
    """One file, or one act of a person, that changed the stored sheets.

    Its lines hold the answers to `answers`, then the examiner's marks for `marks`. `blank` is its
    code for "omitted". `needs_set` says that its candidates sat several sets, though the test may
    know only one, so that an empty set code cannot be filled in. `answer_rows` and `by_column` are
    those of its Sheet. `source` is the file's path where that is known, and `by` is the person who
    gave it.
    """

    number: int
    file: str
    answers: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    blank: str = ""
    needs_set: bool = False
    answer_rows: Mapping[int, Sequence[int]] = field(default_factory=dict)
    source: str = ""
    marks_only: bool = False
    action: Action = "file"
    by: str = ""
    made: str = ""
    by_column: bool = False

    def row_number(self, line: int) -> int | None:
        """Return the row of the file that holds a sheet, or None if it has no row of its own."""
        return None if self.by_column else line or None

    def place(self, line: int) -> str:
        """Return the file and the row or column of a sheet, in words."""
        if not line:
            return self.file
        return f"{self.file} " + (
            f"column {column_letter(line - 1)}" if self.by_column else f"row {line}"
        )

    @property
    def headings(self) -> tuple[str, ...]:
        return (*self.answers, *(f"{label} marks" for label in self.marks))

    def cells(self, line: str) -> dict[str, str]:
        """Return the cells of a stored line that are not empty, by heading."""
        return {h: cell for h, cell in zip(self.headings, split_row(line), strict=False) if cell}

    def is_same_file(self, other: "Upload") -> bool:
        """Return whether both uploads were read from one path."""
        if self.action != "file" or other.action != "file":
            return False
        if self.source and other.source:
            return self.source == other.source
        return self.file == other.file


class Response(NamedTuple):
    """One version of a candidate's sheet, whole, in the layout of the `upload` that made it.

    `replaced_by` is CURRENT, HELD, or the number of the upload that replaced the row. The cells
    were read from row `line` of the upload `origin`, or of `upload` where that is 0. `places` is
    empty, or JSON that gives the upload and row of each cell that came from elsewhere.
    """

    upload: int
    line: int
    roll: str
    name: str
    set: str
    answers: str
    batch: str = ""
    replaced_by: int = CURRENT
    origin: int = 0
    places: str = ""
    id: int = 0


class Uploads(dict[int, Upload]):
    """A test's uploads by number, read when first used. Each mark typed by hand adds one."""

    def __init__(self, store: Store, test: StoredTest) -> None:
        super().__init__()
        self._store, self._test = store, test

    def __missing__(self, number: int) -> Upload:
        self.load([number])
        if number not in self:
            raise KeyError(number)
        return self[number]

    def load(self, numbers: Iterable[int] | None = None) -> None:
        """Read the uploads of these `numbers`, or all of them, in one query."""
        query = self._store.rows(UploadRow, self._test, UploadRow)
        if numbers is not None:
            if not (wanted := set(numbers) - self.keys()):
                return
            if len(wanted) <= _MOST_NAMED_IN_A_QUERY:
                query = query.where(col(UploadRow.number).in_(wanted))
        for row in self._store.connection.execute(query):
            if row.number not in self and (numbers is None or row.number in wanted):
                data = unpack(row.details)
                data["answers"], data["marks"] = tuple(data["answers"]), tuple(data["marks"])
                data["answer_rows"] = dict(data.get("answer_rows", ()))
                data.setdefault("action", "file" if data["file"] else "withdrawal")
                self[row.number] = Upload(row.number, made=row.made, **data)


class StoredResponses:
    """Reads and writes one test's sheets inside an open transaction."""

    def __init__(self, store: Store, test: StoredTest) -> None:
        self._store, self._test = store, test
        self._connection = store.connection
        self._id = store.id_of(test.name)
        self.uploads = Uploads(store, test)

    def next_upload(self) -> int:
        query = self._store.rows(UploadRow, self._test, func.max(UploadRow.number))
        return int(self._connection.scalar(query) or 0) + 1

    def add_upload(self, upload: Upload) -> None:
        details = vars(upload) | {"answer_rows": list(upload.answer_rows.items())}
        del details["number"], details["made"]
        row = {"number": upload.number, "made": now(), "details": pack(details)}
        self._connection.execute(insert(UploadRow), {"test_id": self._id, **row})
        self.uploads[upload.number] = upload

    def _query(self) -> Any:
        names = ("set_name" if name == "set" else name for name in Response._fields)
        columns = (getattr(ResponseRow, name) for name in names)
        query = self._store.rows(ResponseRow, self._test, *columns)
        return query.order_by(ResponseRow.upload, ResponseRow.id)

    def blocks(
        self, *, state: int | None = None, rolls: Collection[str] | None = None
    ) -> Iterator[Sequence[Any]]:
        """Yield blocks of rows, oldest first, with the fields of Response.

        `state` keeps only the CURRENT or the HELD rows, and `rolls` only those of a few rolls.
        """
        query = self._query()
        if state is not None:
            query = query.where(ResponseRow.replaced_by == state)
        if rolls is not None:
            query = query.where(col(ResponseRow.roll).in_([r for r in rolls if "\0" not in r]))
        return self._connection.execute(query).partitions(_ROWS_AT_ONCE)

    def all(
        self, *, state: int | None = None, rolls: Collection[str] | None = None
    ) -> Iterator[Response]:
        blocks = self.blocks(state=state, rolls=rolls)
        return (Response._make(row) for block in blocks for row in block)

    def times_of_uploads(self) -> list[tuple[int, str]]:
        """Return the number of each upload, with when it was made."""
        query = self._store.rows(UploadRow, self._test, UploadRow.number, UploadRow.made)
        return [(number, made) for number, made in self._connection.execute(query)]

    def rolls_touched(self, uploads: Collection[int]) -> dict[int, dict[str, None]]:
        """Return the rolls whose rows each of a few uploads added or retired."""
        found: dict[int, dict[str, None]] = {number: {} for number in uploads}
        for column in (col(ResponseRow.upload), col(ResponseRow.replaced_by)):
            query = self._store.rows(ResponseRow, self._test, column, ResponseRow.roll)
            for number, roll in self._connection.execute(query.where(column.in_(uploads))):
                found[number][roll] = None
        return found

    def find(self, number: int) -> Response | None:
        """Return the row whose id is `number`, if it is this test's."""
        if not 0 < number < 2**63:
            return None
        row = self._connection.execute(self._query().where(ResponseRow.id == number)).first()
        return None if row is None else Response._make(row)

    def _execute_many(self, statement: str, rows: Iterable[tuple[Any, ...]]) -> None:
        """Send `rows` straight to the driver, which is several times quicker for a large class."""
        if self._connection.dialect.paramstyle != "qmark":
            statement = statement.replace("?", "%s")
        remaining = iter(rows)
        while block := list(islice(remaining, _ROWS_AT_ONCE)):
            self._connection.exec_driver_sql(statement, block)

    def add(self, responses: Sequence[Response]) -> None:
        columns = ["upload", "line", "roll", "name", "set_name", "answers"]
        # Most classes need none of the later fields, and leaving them to their defaults is quicker.
        if any(row.batch or row.replaced_by or row.origin or row.places for row in responses):
            columns += ["batch", "replaced_by", "origin", "places"]
        width = len(columns)
        fixed = {"test_id": self._id} | (
            {} if "replaced_by" in columns else {"replaced_by": CURRENT}
        )
        values = ", ".join([*"?" * width, *map(str, fixed.values())])
        self._execute_many(
            f"INSERT INTO qbank_response ({', '.join([*columns, *fixed])}) VALUES ({values})",
            (response[:width] for response in responses),
        )

    def retire(self, ids: Iterable[int], upload: int) -> None:
        """Keep the rows of these `ids` as history, replaced by `upload`."""
        statement = "UPDATE qbank_response SET replaced_by = ? WHERE id = ?"
        self._execute_many(statement, ((upload, row) for row in ids))

    def relocate(self, rows: Iterable[Response]) -> None:
        """Store the `origin`, `line` and `places` of rows that came again in a later file."""
        statement = "UPDATE qbank_response SET origin = ?, line = ?, places = ? WHERE id = ?"
        self._execute_many(statement, ((row.origin, row.line, row.places, row.id) for row in rows))

    def rename(self, rolls: Mapping[int, str]) -> None:
        """Give each row, by its id, a new roll."""
        statement = "UPDATE qbank_response SET roll = ? WHERE id = ?"
        self._execute_many(statement, ((roll, row) for row, roll in rolls.items()))

    def problems(self) -> dict[Problem, bool]:
        """Return what was wrong with the files themselves, and whether each is still open."""
        blob = self._connection.scalar(self._store.rows(ReviewRow, self._test, ReviewRow.entries))
        return {Problem(*entry[:6]): entry[6] for entry in unpack(blob)} if blob else {}

    def set_problems(self, problems: Mapping[Problem, bool]) -> None:
        entries = [(*astuple(problem), still) for problem, still in problems.items()]
        self._connection.execute(delete(ReviewRow).filter_by(test_id=self._id))
        self._connection.execute(insert(ReviewRow).values(test_id=self._id, entries=pack(entries)))
