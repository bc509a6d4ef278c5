"""The tables. A change here needs a migration, and a higher SCHEMA."""

from sqlalchemy import BigInteger, Index, Integer, MetaData
from sqlmodel import Field, SQLModel

SCHEMA = "0002"
VERSION_TABLE = "qbank_version"

_LONG_ID = BigInteger().with_variant(Integer, "sqlite")


class Row(SQLModel):
    metadata = MetaData()  # our own, so that a program with other SQLModel tables can use qbank


class TestRow(Row, table=True):
    __tablename__ = "qbank_test"

    id: int | None = Field(default=None, primary_key=True)
    folded_name: str = Field(unique=True)
    name: str
    made: str
    revision: int
    questions: int
    details: bytes
    roster: bytes
    simulated: bool = False


class PaperRow(Row, table=True):
    __tablename__ = "qbank_paper"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    set_name: str = Field(primary_key=True)
    position: int
    items: bytes
    text: bytes


class ImageRow(Row, table=True):
    __tablename__ = "qbank_image"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    digest: str = Field(primary_key=True)
    image: bytes


class TemplateRow(Row, table=True):
    __tablename__ = "qbank_template"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    template: str = Field(primary_key=True)
    source: bytes


class AmendmentRow(Row, table=True):
    __tablename__ = "qbank_amendment"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    number: int = Field(primary_key=True)
    made: str
    details: bytes


class UploadRow(Row, table=True):
    """One file of responses."""

    __tablename__ = "qbank_upload"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    number: int = Field(primary_key=True)
    made: str
    details: bytes


class ResponseRow(Row, table=True):
    """One candidate's sheet. `replaced_by` is the upload that corrected it, or 0."""

    __tablename__ = "qbank_response"
    __table_args__ = (Index("qbank_response_upload", "test_id", "upload"),)

    id: int | None = Field(default=None, primary_key=True, sa_type=_LONG_ID)
    test_id: int
    upload: int
    line: int
    roll: str
    name: str
    set_name: str
    answers: str
    replaced_by: int
    batch: str = ""
    origin: int = 0
    places: str = ""


class TotalsRow(Row, table=True):
    """A copy of a test's results, which holds only while `stamp` is the test's own."""

    __tablename__ = "qbank_totals"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    stamp: str
    content: bytes


class SummaryRow(Row, table=True):
    """Figures worked out for one test or one series. The id of the other is 0."""

    __tablename__ = "qbank_summary"

    test_id: int = Field(primary_key=True)
    series_id: int = Field(primary_key=True)
    part: str = Field(primary_key=True)
    stamp: str
    content: bytes


class TallyRow(Row, table=True):
    """How a class fared on one template, kept so that the bank can be listed without scoring."""

    __tablename__ = "qbank_tally"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    template: str = Field(primary_key=True)
    attempts: int
    correct: int


class SeriesRow(Row, table=True):
    """A series of tests. `best` is how many tests count for a candidate, and 0 means all."""

    __tablename__ = "qbank_series"

    id: int | None = Field(default=None, primary_key=True)
    folded_name: str = Field(unique=True)
    name: str
    made: str
    best: int
    roster: bytes


class SeriesTestRow(Row, table=True):
    """A test's place in its series, and a copy of its marks that holds while `stamp` is its own."""

    __tablename__ = "qbank_series_test"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    series_id: int = Field(foreign_key="qbank_series.id")
    position: int
    batches: bytes
    stamp: str
    marks: bytes
    details: bytes


class MailRow(Row, table=True):
    """The address that a dry run listed for a candidate, and the card last sent there.

    `claim` names the mailing that is sending the card, or is "". It lapses at `claimed_until`.
    """

    __tablename__ = "qbank_mail"

    series_id: int = Field(foreign_key="qbank_series.id", primary_key=True)
    roll: str = Field(primary_key=True)
    address: str
    digest: str
    error: str
    made: str
    claim: str
    claimed_until: float


class ReviewRow(Row, table=True):
    """The rows of sheets that could not be graded and have not been settled since."""

    __tablename__ = "qbank_review"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    entries: bytes


class AccountRow(Row, table=True):
    """A member of staff. A new `stamp` signs the account out of every browser."""

    __tablename__ = "qbank_account"

    id: int | None = Field(default=None, primary_key=True)
    folded_login: str = Field(unique=True)
    login: str
    name: str
    role: str
    password_hash: str
    stamp: str
    active: bool
    made: str
    collected: str  # The ids of the templates collected for a test, one to a line.


class SecretRow(Row, table=True):
    """A random value that all server processes share, such as the key that signs cookies."""

    __tablename__ = "qbank_secret"

    name: str = Field(primary_key=True)
    value: str


class GuessRow(Row, table=True):
    """The failed attempts to sign in as someone. `latest` is in seconds since 1970."""

    __tablename__ = "qbank_guess"

    target: str = Field(primary_key=True)
    failures: int
    latest: float


class TaskRow(Row, table=True):
    """Long work started in the web app. `heartbeat` is when its server was last seen alive."""

    __tablename__ = "qbank_task"

    id: str = Field(primary_key=True)
    account: int
    made: str = Field(index=True)
    server: str
    heartbeat: float
    state: str
    stage: str
    done: int
    total: int
    request: bytes
    outcome: bytes


class LoginRow(Row, table=True):
    """A candidate's way to sign in. `code` is kept readable, so that a slip can be reprinted."""

    __tablename__ = "qbank_login"

    id: int | None = Field(default=None, primary_key=True)
    roll_identity: str = Field(index=True)
    roll: str
    name: str
    code: str
    stamp: str


class SeatRow(Row, table=True):
    """One candidate's place in one test. The fields are described at `qbank.store.seats.Seat`."""

    __tablename__ = "qbank_seat"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    login_id: int = Field(primary_key=True, index=True)
    roll: str
    name: str
    batch: str
    set_name: str
    opens: float
    closes: float
    minutes: int
    extra_seconds: int
    started: float
    ended: float
    ended_by: str
    last_seen: float
    token: str
    browser: str
    moves: int
    save_number: int
    answered: int
    work: str
    late_work: str
    times_collected: int
    pending: bool = Field(index=True)


class ReleaseRow(Row, table=True):
    """A test whose candidates may see their results, the keys and the solutions."""

    __tablename__ = "qbank_release"

    test_id: int = Field(foreign_key="qbank_test.id", primary_key=True)
    made: str


class ChallengeRow(Row, table=True):
    """A candidate's objection to a key. `reply` is "" until a teacher has answered."""

    __tablename__ = "qbank_challenge"

    id: int | None = Field(default=None, primary_key=True)
    test_id: int = Field(foreign_key="qbank_test.id", index=True)
    login_id: int
    set_name: str
    label: str
    proposed: str
    reason: str
    made: str
    reply: str


class PracticeRow(Row, table=True):
    """How a learner has fared on a template. `due` is 0 unless it is to come back."""

    __tablename__ = "qbank_practice"

    learner: str = Field(primary_key=True)
    template: str = Field(primary_key=True)
    attempts: int
    correct: int
    latest: float
    due: float
    card: str
    form: str
    ask: str


class ExerciseRow(Row, table=True):
    """The practice question that a learner has in front of them."""

    __tablename__ = "qbank_exercise"

    learner: str = Field(primary_key=True)
    content: bytes
