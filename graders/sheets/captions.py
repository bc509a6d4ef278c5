"""The rows of a table that are no candidates: a key, a divider, a subtotal or a signature."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from graders.answers.options import letters_named
from graders.keys import OptionKey
from graders.sheets.identity import IDENTITY, SUMMARY, People
from graders.sheets.sheet import Expected, Problem
from graders.tables.headings import Heading, listed, plain, short, squashed
from graders.tables.table import Table

# These two are matched against a cell's letters and digits alone.
KEY_CAPTION = re.compile(
    r"(?:set[a-z\d])?(?:(?:answer|ans|master|final|official)?keys?"
    r"|(?:correct|right|model)(?:answers?|ans|options?)|answers|उत्तरकुंजी|कुंजी|सहीउत्तर)"
    r"(?:(?:for)?set[a-z\d]|\d)?"
)
# As a row's roll these mean the key, but a worksheet so named may hold the class.
_KEY_ROW_WORDS = ("master", "mastersheet", "solution", "solutions", "correct")
_ABOUT_QUESTIONS = re.compile(
    r"(?:max|maximum|full|negative)?marks|outof|weightage|topics?|(?:question)?type|difficulty"
)
# These are matched against a cell in lower case.
_SET_LETTER_KEY = re.compile(r"(?:answer )?key[ _(-]+[a-z]\)?")
_SIGNATURE = re.compile(
    r"(?:(?:checked|prepared|verified|entered|evaluated|approved|compiled|signed|generated|printed)"
    r" (?:by|on)|signature|invigilator|examiner|principal|hod|end of)\b.*"
    r"|(?:date|note|place|n\.?b\.?|sign|total|present|absent)\b[\w .]*[:=].*|हस्ताक्षर.*"
)
_GROUP = "(?:batch|section|sec|group|division|div|class|cent(?:re|er)|room|hall|shift|बैच)"
_BATCH = re.compile(rf"{_GROUP}(?:\s*[:.–-]\s*|\s)\S.{{0,40}}|.{{1,30}} {_GROUP}")
_SET = re.compile(r"(?:(?:paper|question|test) )?(?:set|series|booklet|version)[\s:_-]*\W?\w\W?")
_UNNAMED_WORKSHEET = re.compile(
    r"(?:sheet|table|worksheet|formresponses|responses|answers|data|all|master|roster|students)\d*"
)
_CAPTIONS_TOLD = 5
KEY_ROW_DIFFERS = "this row is a key, and differs from the test's"


def set_name(typed: str) -> str:
    """Return a set's bare name: "Set-a" and "(A)" are A. Other text, such as a roll, is kept."""
    words = r"(?:(?:set|series|booklet|version|form|code|key)(?![a-z]{2})[\s:_-]*)*"
    found = re.fullmatch(rf"{words}[(\[]?([a-z]|\d{{1,3}})[)\].]?(?: key)?", plain(typed[:60]))
    return found[1].upper() if found else typed


def _set_in(caption: str) -> str:
    """Return the set that a caption such as "Paper set: B" names, or ""."""
    return squashed(caption)[-1].upper() if _SET.fullmatch(plain(caption)) else ""


def group_of_worksheet(name: str, sets: Collection[str] = ()) -> tuple[str, str]:
    """Return the set and the batch that a worksheet's name stands for. At most one is given."""
    if set_ := _set_in(name) or (name.strip().upper() if name.strip().upper() in sets else ""):
        return set_, ""
    return "", "" if _UNNAMED_WORKSHEET.fullmatch(squashed(name)) else name.strip()


@dataclass(frozen=True)
class Captions:
    """`body` holds the candidates' rows alone.

    `sets` and `batches` give each divider's row number and what it names, from the top down.
    `keys` gives the number and cells of each row that holds a key.
    """

    body: Table
    notes: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    sets: tuple[tuple[int, str], ...] = ()
    batches: tuple[tuple[int, str], ...] = ()
    keys: tuple[tuple[int, list[str]], ...] = ()

    def other_keys(self, columns: Mapping[str, int], expected: Expected) -> Iterator[Problem]:
        """Yield a problem for each key row that fits no set: the sheet may be another paper's."""
        for row, cells in self.keys if expected.papers else ():
            typed = {label: letters_named(cells[n]) for label, n in columns.items() if label}
            differences = [
                [
                    f"Q{item.label}"
                    for item in paper
                    if typed.get(item.label)
                    and isinstance(item.key, OptionKey)
                    and not (item.amended or typed[item.label] in item.key.accepted)
                ]
                for paper in expected.papers.values()
            ]
            if fewest := min(differences, key=len):
                problem = (
                    f"{KEY_ROW_DIFFERS} at {listed(fewest)}. Check "
                    "that it is this test's sheet, then amend the test's key or delete the row"
                )
                yield Problem(self.body.file, row, "", "", "", problem)

    def apply(self, people: People) -> People:
        """Return `people` with the set and batch of the divider above each, if they have none."""

        def fill(own: list[str], dividers: tuple[tuple[int, str], ...]) -> list[str]:
            if not dividers:
                return own
            names = ["", *(name for _, name in dividers)]
            above = np.searchsorted([row for row, _ in dividers], self.body.rows).tolist()
            return [given or names[at] for given, at in zip(own, above, strict=True)]

        return replace(
            people, set=fill(people.set, self.sets), batch=fill(people.batch, self.batches)
        )


def _is_key(text: str) -> bool:
    if squashed(text) in _KEY_ROW_WORDS:
        return True
    return bool(KEY_CAPTION.fullmatch(squashed(text)) or _SET_LETTER_KEY.fullmatch(plain(text)))


def _worded_rows(body: Table, headings: list[Heading]) -> list[int]:
    """Return the rows that may be captions: all but those with a plain roll and a real name."""
    rolls = [n for n, h in enumerate(headings) if h.role in ("roll", "id", "email")]
    plain_roll = np.zeros(len(body), bool)
    for column in rolls:
        plain_roll |= np.array(
            [
                text.isdigit()
                or "@" in text
                or (text[-2:].isdigit() and " " not in text and ":" not in text)
                for text in body.column(column)
            ],
            bool,
        )
    for column in (n for n, h in enumerate(headings) if h.role == "name"):
        names = body.column(column)
        plain_roll &= ~np.array([n[-3:] in ("key", "Key", "KEY") for n in names], bool)
    return list(np.flatnonzero(~plain_roll).tolist())


def without_captions(
    table: Table,
    top: int,
    body: Table,
    headings: list[Heading],
    *,
    keep_keys: bool = False,
    roster: bool = False,
) -> Captions:
    """Take the rows that are no candidates out of `body`, the rows under the headings at `top`.

    A lone phrase that is not understood goes to review, unless the table is a `roster`.
    """
    who = [n for n, h in enumerate(headings) if h.role in IDENTITY]
    rolls = [n for n in who if headings[n].role in ("roll", "id")]
    leading = sorted({*who, *(n for n, h in enumerate(headings) if h.role == "serial")}) or [0]
    numbered = roster or any(h.label for h in headings)
    telling = [
        n
        for n, h in enumerate(headings)
        if n in who or h.label or (not numbered and h.role not in ("serial", "other"))
    ]
    suspects = _worded_rows(body, headings)
    mostly_numbered = bool(rolls) and len(suspects) < len(body)
    dropped, notes, problems, sets, batches, keys = [], [], [], [], [], []
    for index in suspects:
        codes, row = body.cells[index], int(body.rows[index])
        texts = list(dict.fromkeys(body.texts[codes[codes > 0]].tolist()))
        own = [text for n in leading if (text := body.texts[codes[n]])]
        if own and telling and len(said := set(body.texts[codes[telling]].tolist()) - {""}) == 1:
            # A serial number or a total may have been filled down through a caption's row.
            texts = texts if texts[0].endswith(":") else list(said)
        # A caption may be spread over two cells, as in "Batch:" and "A".
        lone = len(texts) == 1 or (len(texts) == 2 and texts[0].endswith(":"))
        caption = " ".join(texts) if lone else (own or texts)[0]
        words, letters = plain(caption[:200]), squashed(caption[:200])
        if lone and (set_ := _set_in(caption)):
            sets.append((row, set_))
        elif lone and _BATCH.fullmatch(words):
            batches.append((row, caption))
        elif key := next((text for text in own if len(text) < 40 and _is_key(text)), ""):
            if keep_keys:
                continue
            keys.append((row, body.row(index)))
            notes.append(f'{body.place(index)} is the key ("{short(key)}"), and was left out.')
        elif (
            (
                len(set(own)) <= 1
                and (lone or own)
                and (SUMMARY.fullmatch(letters) or _ABOUT_QUESTIONS.fullmatch(letters))
            )
            or ((lone or own) and _SIGNATURE.fullmatch(words))
            or (lone and not letters)
        ):
            notes.append(
                f'{body.place(index)} ("{short(caption)}") is no candidate, and was left out.'
            )
        elif (
            lone and own and mostly_numbered and not roster and not re.fullmatch(r"\S*\d\S*", words)
        ):
            problem = (
                "not graded: the row has no roll number and no answers, so it may be a caption. "
                "Delete it, or give the candidate's roll"
            )
            problems.append(Problem(body.file, row, "", "", caption, problem))
        else:
            continue
        dropped.append(index)
    if not dropped:
        return Captions(body)
    for index in reversed(range(top)):  # the first divider may stand above the headings
        title, row = " ".join(dict.fromkeys(filter(None, table.row(index)))), int(table.rows[index])
        if sets and sets[0][0] > table.rows[top] and _set_in(title):
            sets.insert(0, (row, _set_in(title)))
        elif batches and batches[0][0] > table.rows[top] and _BATCH.fullmatch(plain(title)):
            batches.insert(0, (row, title))
    if len(notes) > _CAPTIONS_TOLD:
        notes[1:] = [f"{body.file}: {len(notes) - 1:,} more such rows were left out."]
    for kind, dividers in (("set", sets), ("batch", batches)):
        if dividers:
            notes.append(
                f'{body.file}: a line such as "{short(dividers[0][1])}" on row {dividers[0][0]} '
                f"gives the {kind} of the rows below it."
            )
    keep = np.ones(len(body), bool)
    keep[dropped] = False
    return Captions(body.take(keep), (*notes,), (*problems,), (*sets,), (*batches,), (*keys,))
