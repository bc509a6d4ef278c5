"""Read what a saved response page shows. Nothing is fetched, and no script is run."""

import email
import email.policy
import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote

from graders.errors import Invalid
from graders.keys import LETTERS
from graders.tables import limits
from graders.tables.headings import squashed
from graders.tables.table import opening

MAX_BYTES = 30_000_000
MAX_TAGS = 200_000
MAX_QUESTIONS = 1_000
MAX_TAG_CHARACTERS = 5_000_000  # A picture may be saved inside its tag.

_HTML = re.compile(r"(?i)\s*<(?:!doctype|!--|html|head|body|meta|div|table|link|script|style)")
_ARCHIVE = re.compile(r"(?is)(?:from|mime-version):.*multipart/related")
_ROLLS = ("candidateid", "rollno", "rollnumber", "hallticketno", "participantid", "registrationno")
_OPTION = re.compile(r"([A-F1-6])\s*\.\s*(.*)", re.DOTALL)
_CHUNK = 1 << 18


@dataclass
class Cell:
    """One table cell: its text, its classes and the file names of its pictures."""

    classes: list[str]
    text: str = ""
    pictures: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Option:
    """An option as shown, without its letter. `right` is the board's own tick."""

    text: str
    pictures: tuple[str, ...]
    right: bool
    id: str


@dataclass(frozen=True)
class PageQuestion:
    """A question as one candidate saw it, under the number `shown`.

    `chosen` holds the places of the chosen options from 0, and `given` a numerical answer.
    """

    shown: str
    section: str
    type: str
    id: str
    pictures: tuple[str, ...]
    options: tuple[Option, ...]
    chosen: tuple[int, ...]
    given: str

    @property
    def place(self) -> str:
        """Return the words by which a reader finds this question on the page."""
        return f"{self.shown} of {self.section[:40]}" if self.section else self.shown


@dataclass(frozen=True)
class Page:
    """One candidate's questions, in the order shown."""

    file: str
    roll: str
    name: str
    questions: tuple[PageQuestion, ...]

    @property
    def holds_key(self) -> bool:
        return any(option.right for question in self.questions for option in question.options)


class _Cells(HTMLParser):
    """Collects the cells in order. The boards' rows are malformed, so nesting is not trusted."""

    def __init__(self, file: str) -> None:
        super().__init__()
        self.file, self.tags = file, 0
        self.details: list[Cell] = []
        self.questions: list[tuple[Cell, list[Cell]]] = []  # the section's label, and the cells
        self.cells, self.section = self.details, Cell([])
        self.open: Cell | None = None
        self.is_code = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags += 1
        limits.check_limit(self.file, self.tags, MAX_TAGS, "tags")
        given = {name: value or "" for name, value in attrs}
        classes = given.get("class", "").split()
        self.is_code = tag in ("script", "style")
        if "section-lbl" in classes:
            self.open = self.section = Cell([])
        elif "question-pnl" in classes:
            self.cells, self.open = [], None
            self.questions.append((self.section, self.cells))
            limits.check_limit(self.file, len(self.questions), MAX_QUESTIONS, "questions")
        elif tag in ("td", "th"):
            self.open = Cell(classes)
            self.cells.append(self.open)
        elif tag == "img" and self.open:
            for address in (given.get("name", ""), given.get("src", "")):
                name = re.split(r"[/\\]", unquote(address[-400:]).partition("?")[0])[-1]
                if name and not address.startswith("data:") and not re.match("tick|cross", name):
                    self.open.pictures.append(name.lower())
                    break

    def handle_endtag(self, tag: str) -> None:
        self.is_code = False
        if tag in ("td", "th") or (tag == "div" and self.open is self.section):
            self.open = None

    def handle_data(self, data: str) -> None:
        if self.open and not self.is_code and len(self.open.text) < 2000:
            self.open.text = " ".join(f"{self.open.text} {data[:2000]}".split())


def _decode(data: bytes) -> str:
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        cut_short = error.start >= len(data) - 3
        return data.decode("utf-8-sig" if cut_short else "cp1252", "replace")


def is_web_page(path: Path) -> bool:
    """Return whether a file is a web page, or the single file that a browser saves one as."""
    with opening(path) as start:
        text = _decode(start)
    return bool(_HTML.match(text) or _ARCHIVE.match(text))


def _read_html(path: Path) -> str:
    with opening(path) as start:
        limits.check_limit(path.name, path.stat().st_size, MAX_BYTES, "bytes for a web page")
        data = path.read_bytes()
    if _ARCHIVE.match(_decode(start)):
        limits.check_limit(path.name, data.lower().count(b"multipart/"), 20, "nested parts")
        parts = email.message_from_bytes(data, policy=email.policy.compat32).walk()
        pages = (p.get_payload(decode=True) for p in parts if p.get_content_type() == "text/html")
        data = next((p for p in pages if isinstance(p, bytes) and b"question-pnl" in p), b"")
    return _decode(data)


def _values(cells: list[Cell]) -> dict[str, str]:
    """Return the text of the cell after each caption, by the caption's letters and digits."""
    return {squashed(one.text[:40]): other.text for one, other in pairwise(cells)}


def _read_options(cells: list[Cell], values: dict[str, str]) -> tuple[list[str], list[Option]]:
    """Return the pictures of a question's stem, and its options."""
    end = next(
        (n for n, c in enumerate(cells) if squashed(c.text[:40]) in ("questiontype", "questionid")),
        len(cells),
    )
    # A stem may hold numbered statements, so the options start after their caption, if any.
    captions = [n for n in range(end) if squashed(cells[n].text[:40]) in ("options", "ans")]
    start = captions[-1] + 1 if captions else 0
    stem, options = [name for cell in cells[:start] for name in cell.pictures], list[Option]()
    for cell in cells[start:end]:
        found, at = _OPTION.fullmatch(cell.text), len(options)
        if found and at < len(LETTERS) and found[1] in (LETTERS[at], str(at + 1)):
            right, id_ = "rightAns" in cell.classes, values.get(f"option{at + 1}id", "")
            options.append(Option(found[2], tuple(cell.pictures), right, id_))
        elif not options:
            stem += cell.pictures
    return stem, options


def _read_question(file: str, section: str, cells: list[Cell]) -> PageQuestion:
    values = _values(cells)
    shown = next((c.text for c in cells if re.fullmatch(r"Q\. ?\d+", c.text)), "A question")
    stem, options = _read_options(cells, values)
    section = re.sub(r"(?i)^section\s*:\s*", "", section)
    place = f"{file}, {shown}" + f" of {section[:40]}" * bool(section)
    if "chosenoption" not in values and "givenanswer" not in values:
        raise Invalid(f"{place} shows no answer, not even --. Save the whole page again.")
    given = values.get("givenanswer", "") if values.get("givenanswer", "").strip("-– ") else ""
    marks = re.findall(r"[^\s,;–-]", values.get("chosenoption", "").upper())
    places = [LETTERS.find(mark) if mark.isalpha() else "123456".find(mark) for mark in marks]
    if any(not 0 <= at < (len(options) or len(LETTERS)) for at in places):
        raise Invalid(f"{place}: the chosen option is not one of those shown. Save the page again.")
    status, answered = squashed(values.get("status", "")), bool(given or places)
    if (status == "answered" and not answered) or (status.startswith("not") and answered):
        raise Invalid(
            f'{place}: its status, "{values["status"][:40]}", disagrees with its answer. '
            "Save the page again from the board's site."
        )
    kind = "NAT" if "givenanswer" in values else values.get("questiontype", "").upper()
    id_ = values.get("questionid", "")
    return PageQuestion(shown, section, kind, id_, (*stem,), (*options,), (*places,), given)


def read_page(path: Path) -> Page:
    """Return the candidate and the questions on a response page that was saved as HTML or MHTML."""
    html, parser = _read_html(path), _Cells(path.name)
    if "question-pnl" in html:
        for at in range(0, len(html), _CHUNK):
            try:
                parser.feed(html[at : at + _CHUNK])
            except AssertionError as error:  # how the parser reports a broken declaration
                raise Invalid(f"{path.name} is damaged. Save the page again.") from error
            unread = len(parser.rawdata)
            limits.check_limit(path.name, unread, MAX_TAG_CHARACTERS, "characters in a tag")
    if not parser.questions:
        raise Invalid(
            f"{path.name} is a web page, but not a candidate's response sheet. Save the page that "
            "shows the questions and the chosen options, or save a table as CSV or xlsx."
        )
    details = _values(parser.details)
    roll = next((details[caption] for caption in _ROLLS if details.get(caption)), "")
    name = details.get("candidatename") or details.get("participantname", "")
    questions = (_read_question(path.name, s.text, cells) for s, cells in parser.questions)
    return Page(path.name, roll, name, tuple(questions))
