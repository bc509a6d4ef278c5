"""What a column's heading says that the column holds."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

_NUMBER = "(?:no|number|num|id|code)"
_OWNER = "(?:(?:student|candidate|participant)s?)?"

# Matched against the squashed heading. Where several columns have one role, the earlier row wins.
_ROLES = [
    ("roll", f"(?:{_OWNER}|university|exam|class|college)roll{_NUMBER}?|अनुक्रमांक|रोल(?:नंबर|नं)?"),
    ("roll", f"(?:enroll?ment|reg|regd|regn|register|registration|hallticket){_NUMBER}?|usn|prn"),
    ("roll", f"(?:student|candidate|admission|seat|application){_NUMBER}|idnumber|idno"),
    ("roll", "externalid|customid|zipgradeid|sid"),
    ("id", "id"),
    ("email", f"{_OWNER}email(?:address|id)?\\d?|username|ईमेल"),
    ("name", f"{_OWNER}(?:full)?name\\d?|nameof(?:the)?(?:student|candidate)|नाम"),
    ("name", "student|candidate"),
    ("first", "(?:first|given)name"),
    ("middle", "middle(?:name|initial)"),
    ("last", "(?:last|family|sur)name"),
    ("set", f"(?:exam|paper|test|question|questionpaper|booklet)?(?:set|series){_NUMBER}?|सेट"),
    ("set", "setname|(?:test|question)?booklet(?:code)?|(?:key)?version|(?:test)?formcode"),
    ("batch", "batch(?:name|code|no|number|id)?|बैच"),
    ("test", "test"),
    ("file", "fileid|sourcefile"),
    ("question", "(?:q|qn|que|ques|question|item)(?:no|number|num)?|प्रश्न(?:संख्या)?"),
    ("key", "(?:answer|final|official)?keys?|keyranges?|keyorrange|answerrange"),
    ("key", "(?:correct|right)(?:answers?|ans|options?|choice)"),
    ("answer", "answers?|ans|response|(?:chosen|marked|given|selected)(?:option|answer)|उत्तर"),
    ("answer", "(?:my|students?|candidates?)(?:answers?|responses?)|responses|answerstring"),
    ("type", "(?:q|question)?type"),
    ("section", "section(?:name)?|subject(?:name)?"),
    ("marks", "(?:max|maximum|positive)?marks?|अंक"),
    ("negative", "neg(?:ative)?(?:marks?|marking)?|penalty"),
    ("template", "template"),
    ("level", "level"),
    ("options", "options"),
    ("serial", "(?:s|sl|sr|serial)(?:no|number)|serial|sn|no"),
    ("other", "timestamp|(?:start|completion|lastmodified)time|started(?:on)?|completed|date|time"),
    ("other", "timetaken|duration|state|status|session|rank|result|attendance|remarks?|comments?"),
    ("other", "(?:total)?(?:score|points)|total(?:marks)?|grade\\d*|percent(?:age|correct|ile)?"),
    ("other", "quiz(?:feedback|name|class|created)|(?:earned|possible)points|dataexported"),
    ("other", "inputpath|outputpath|subjectcode|courseid|bookletn(?:o|umber)|exam(?:name)?"),
    ("other", "(?:institution|institute|college|school|department|branch|centre)(?:name)?"),
    ("other", "class|semester|year|groups?|city|gender|category|(?:father|mother)s?name"),
    ("other", f"(?:mobile|phone|contact|whatsapp){_NUMBER}?|(?:incorrect|wrong)answers"),
    ("other", "notattempted|scans|gradeposted(?:time)?"),
    ("other", "maxpoints|submission(?:id|time|count)|sections|lateness(?:hms)?|viewcount"),
    ("other", "presentabsent|signature|(?:attendance|exam)status|टिप्पणी|उपस्थिति"),
]
_ROLE = re.compile(
    "(?:please)?(?:enter|write|select)?(?:your)?(?:"
    + "|".join(f"({pattern})" for _, pattern in _ROLES)
    + ")"
)

_PART = r"[ ._(-]{0,2}(?:[ivx]{1,5}|[a-z])\)?"
_STEP = r"\.\d{1,2}|\(\d{1,2}\)"  # A step of a problem's part: 1a.ii.3, or 1(a)(ii)(3).
_PARTS = rf"(?:\.\d{{1,2}})?(?:{_PART}(?:{_PART}(?:{_STEP})?)?)?"
_LABEL = rf"(?P<label>\d{{1,5}}{_PARTS})"
_PREFIX = r"(?P<prefix>question|ques|que|qn|q|item|response|answer|ans|stu|प्रश्न)"
_NUMBERED = re.compile(
    rf"(?:{_PREFIX}[ ._#-]*(?:no[ .]*)?)?{_LABEL}\.?"
    r"(?:[ _(-]*(?P<suffix>marks?|options?|answer|response|key)\)?)?"
)
_TITLED = re.compile(rf"(?:{_PREFIX}[ .]*)?{_LABEL}(?(prefix)[.):]?|[.):]) .+")
_BESIDE = re.compile(
    r".*\[(?:score|feedback)\]|(?:points|feedback) -(?: .*)?"
    r"|(?:prikey|key|points|mark|right answer) ?\d+"
    r"|(?:question|q) ?\d+(?:\.\d+)? (?:score|weight|correct (?:response|answer))"
)
_GRADESCOPE_ANSWER = re.compile(rf"question {_LABEL} student responses?(?:\(s\))?")
_MOODLE_MARKS = re.compile(rf"q\. {_LABEL} /\d+[.,]\d+")


@dataclass(frozen=True)
class Heading:
    """`role` is one of those in _ROLES, or "" for a question's column or an unknown one.

    A question's column has a `label`, and holds its answers or the examiner's marks.
    `style` is the word before the number, "" for a bare number, or "title" where text follows it.
    """

    text: str
    role: str = ""
    rank: int = 0
    label: str = ""
    holds: Literal["answers", "marks"] = "answers"
    style: str = ""


def plain(text: str) -> str:
    """Text in lower case, with single spaces and ordinary digits and letters."""
    text = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    return text if text.isascii() else re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def squashed(text: str) -> str:
    """Return only the letters and digits of `text`, so that "Roll No." equals "roll_no"."""
    return "".join(c for c in plain(text) if unicodedata.category(c)[0] in "LNM")


def _label(written: str) -> str:
    """qbank's spelling of a label: "04(a)" is "4a", and "1 a (ii)" is "1a.ii"."""
    number, *parts = re.findall(r"[\d.]*\d|[a-z]+", written)
    if len(parts) == 1 and not re.fullmatch("[ivx]+|.", parts[0]):
        parts = [parts[0][0], parts[0][1:]]
    return re.sub(r"^0+(?=\d)|\.0$", "", number) + ".".join(part.lstrip(".") for part in parts)


@lru_cache(maxsize=4096)
def read_label(text: str) -> str:
    """The label in a cell such as "Q4(a)", or "" if there is none."""
    found = _NUMBERED.fullmatch(plain(text[:40]).rstrip(":"))
    if found is None and text.endswith(")"):
        found = _NUMBERED.fullmatch(plain(text[:40])[:-1])
    return _label(found["label"]) if found and not found["suffix"] else ""


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    """Return what a column holds, as far as the heading `text` tells."""
    words = plain(text if len(text) < 200 else f"{text[:150]} {text[-40:]}").rstrip(" *:")
    if _BESIDE.fullmatch(words):
        return Heading(text, "beside")
    if found := _GRADESCOPE_ANSWER.fullmatch(words):
        return Heading(text, label=_label(found["label"]), style="response")
    if found := _MOODLE_MARKS.fullmatch(words):
        return Heading(text, label=_label(found["label"]), holds="marks", style="q")
    if found := _NUMBERED.fullmatch(words):
        suffix = found["suffix"] or ""
        if suffix == "key":
            return Heading(text, "beside")
        style = "options" if suffix.startswith("option") else found["prefix"] or ""
        if suffix.startswith("mark"):
            return Heading(text, label=_label(found["label"]), holds="marks", style="q")
        return Heading(text, label=_label(found["label"]), style=style)
    if found := _TITLED.fullmatch(words):
        return Heading(text, label=_label(found["label"]), style="title")
    hinted = re.match(r"(?:your )?(?:full |student )?(?:name|roll|enrol|reg|e-?mail|set)", words)
    if hinted or re.match("total|score|marks|negative|key|answer", words):
        words = re.sub(r"\(.*\)$", "", words)  # as in "Name (in capitals)"
    found = _ROLE.fullmatch(squashed(words))
    if found and found.lastindex:
        return Heading(text, _ROLES[found.lastindex - 1][0], found.lastindex)
    return Heading(text)


def heading_score(cells: list[str]) -> int:
    """How many of a row's cells read as headings. Bare numbers count only as a run: 1, 2, 3."""
    headings = [read_heading(cell) for cell in cells[:300] if cell]
    roles = {h.text for h in headings if h.role}
    numbered = {h.text for h in headings if h.style and h.style != "title"}
    bare = [h.label for h in headings if h.label and not h.style]
    run = bare if roles and bare[:2] in (["1"], ["1", "2"], ["1a", "1b"], ["1", "2a"]) else []
    return len(roles) + len(numbered) + len(set(run))


def column_letter(index: int) -> str:
    """Return a spreadsheet's name for a column: A for 0, and AA for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    """Return the index of the column that a spreadsheet calls `letters`: 0 for A."""
    return sum((ord(c) - 64) * 26**n for n, c in enumerate(reversed(letters.upper()))) - 1


def listed(names: list[str], most: int = 6) -> str:
    """A few names for a message, and the count of the rest."""
    shown = ", ".join(short(name) for name in names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"


def short(text: str) -> str:
    """A cell as a message quotes it: on one line, and not too long."""
    text = "".join(c if c.isprintable() else " " for c in text[:41])
    return text if len(text) <= 40 else text[:37] + "..."
