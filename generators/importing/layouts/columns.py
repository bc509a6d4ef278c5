"""Questions with a field in each cell, under the headings that teachers and quiz tools use."""

import ast
import hashlib
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from generators.importing.answers import options_with_text
from generators.importing.draft import Draft
from generators.importing.lines import Line, plain_text, typed_lines
from generators.importing.names import read_question_type
from graders.errors import Invalid
from graders.key_files.spelling import counted_from_one, counts_from_zero
from graders.keys import LETTERS
from graders.tables.headings import plain, read_heading, squashed

DETAILS = {
    "topic": "topic(?:name)?|chapter(?:name)?|category|domain|knowledgearea|अध्याय",
    "subject": "subject(?:name)?|विषय",
    "title": "(?:question)?title|questionname",
    "unit": "units?",
    "difficulty": "difficulty(?:level)?|level|levelofdifficulty",
    "exam": "exam(?:ination)?s?(?:name)?|परीक्षा",
    "source": "source|reference|askedin|pyq|previousyear",
    "year": "(?:exam)?year|वर्ष",
    "marks": "(?:max|maximum|positive)?(?:marks?|points?)|score|(?:default)?grade|weightage|अंक",
    "negative": "neg(?:ative)?(?:marks?|marking|points?)?|penalty",
    "type": "(?:q|question|item|choice)?type",
}
"""The headings of the fields that describe a question."""

_FIELDS = DETAILS | {
    "text": "text|(?:question|q|item)(?:text|statement|wording|body|stem)|stem|statement|prompt",
    "question": "questions?|ques|problem|प्रश्न",
    "options": "options|choices|answer(?:options|choices)",
    "solution": "(?:worked|detailed)?(?:solution|soln?)|(?:answer|overall)?explanation|exp"
    "|rationale|(?:general)?feedback|modelanswer|हल|व्याख्या",
    "image": "(?:question)?(?:image|figure|picture|diagram)(?:file|path|name|link|url)?",
    "key": "(?:correct|right)(?:answers?|ans|options?|choices?|responses?)?(?:index|idx|no|number)?"
    "|(?:answer|ans|key)s?(?:index|idx|key)?|cop|सहीउत्तर",
}
_OPTION = re.compile(
    r"(?:(?:answer)?(?:option|opt|op|choice)|answer|ans|विकल्प)?([a-h0-8])(?:text)?"
)
_WRONG = re.compile(r"(?:(?:incorrect|wrong)(?:answer|option|choice)?|distractor)([1-8])?")
_LAST_OPTION = re.compile(r"(?:none|all|both) of", re.IGNORECASE)


def field_under(heading: str) -> str:
    """Return the field under a heading: a word such as key, "option 1", "wrong 1", or ""."""
    # Quiz tools add advice, as in "Answer 1 - max 75 characters" and "Option 3 (optional)".
    word = squashed(
        re.sub(r"(?<=.{5})\s*(?:\((?!.\))|\s[-–]\s|\n).*", "", heading[:200], flags=re.S)
    )
    if option := _OPTION.fullmatch(word):
        return f"option {option[1] if option[1].isdigit() else ord(option[1]) - ord('a') + 1}"
    if wrong := _WRONG.fullmatch(word):
        return f"wrong {wrong[1] or 1}"
    for field, pattern in _FIELDS.items():
        if re.fullmatch(pattern, word):
            return field
    return "key" if read_heading(heading).role in ("answer", "key") else ""


def draft_from_cells(place: str, number: str, cells: Mapping[str, list[Line]]) -> Draft:
    """Return the draft of a question, given the lines in each field that `field_under` names."""
    draft = Draft(place, number, cells.get("text", []), solution=cells.get("solution", []))
    draft.details = {field: plain_text(cells[field]) for field in DETAILS if cells.get(field)}
    draft.key = plain_text(cells.get("key", []))
    draft.losses += [loss for line in cells.get("key", []) for loss in line.losses]
    draft.options = [cells[field] for field in sorted(cells) if field.startswith("option ")]
    if joined := cells.get("options"):
        if any(draft.options):
            draft.fault = "The options are given twice. Use one cell, or a column for each."
        draft.options = _split_options(joined)
    while draft.options and not draft.options[-1]:
        draft.options.pop()
    if wrong := [cells[f] for f in sorted(cells) if f.startswith("wrong ") and cells[f]]:
        _mix_options(draft, cells.get("key", []), wrong)
    _remove_letters(draft.options)
    if not draft.options and plain(draft.key) in ("true", "false", "t", "f"):
        make_true_or_false(draft, plain(draft.key)[0] == "t")
    if not draft.key:
        take_starred_key(draft)
    with suppress(Invalid):  # An unknown type is refused later, with its place.
        if read_question_type(draft.details.get("type", "")) == "WRITTEN":
            draft.key, draft.solution = "", [*cells.get("key", []), *draft.solution]
    return draft


def make_true_or_false(draft: Draft, is_true: bool) -> None:
    draft.options = [typed_lines("True"), typed_lines("False")]
    draft.key = "A" if is_true else "B"


def take_starred_key(draft: Draft) -> None:
    """Make the options that are marked with a star or a tick the key, and take the marks off."""
    starred = {}
    for letter, option in zip(LETTERS, draft.options, strict=False):
        if option and (found := re.match(r"[*✓✔☑]\s*", option[0].text)):
            starred[letter] = [option[0][found.end() :], *option[1:]]
        elif option and (
            found := re.search(
                r"\s*(?:[*✓✔☑]|[(\[]correct(?: answer)?[)\]])$", option[-1].text, re.I
            )
        ):
            starred[letter] = [*option[:-1], option[-1][: found.start()]]
    if 0 < len(starred) < len(draft.options):
        draft.key = ";".join(starred)
        for letter, option in starred.items():
            draft.options[LETTERS.index(letter)] = option


def _split_options(lines: list[Line]) -> list[list[Line]]:
    text = " ".join(line.text for line in lines)
    if re.fullmatch(r"\[\s*['\"].*['\"]\s*\]", text) and len(text) < 5000:
        # A list as Python or JSON writes it. NumPy leaves out the commas.
        with suppress(ValueError, SyntaxError):
            quoted = re.findall(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\"""", text)
            return [typed_lines(ast.literal_eval(each)) for each in quoted]
    if len(lines) > 1:
        return [[line] for line in lines]
    ends = [found.start() for found in re.finditer(r"\|" if "|" in text else ";", text)]
    spans = zip([-1, *ends], [*ends, len(text)], strict=True)
    parts = (lines[0][start + 1 : end].strip() for start, end in spans)
    return [[part] if part.text else [] for part in parts]


def _mix_options(draft: Draft, right: list[Line], wrong: list[list[Line]]) -> None:
    """Give a draft its options in a fixed but mixed order, or the key would always be A."""

    def order(option: list[Line]) -> tuple[bool, bytes]:
        words = plain_text(option)
        mixed = hashlib.sha256((plain_text(draft.text) + words).encode()).digest()
        return bool(_LAST_OPTION.match(words)), mixed

    draft.options = sorted([right, *wrong], key=order)
    draft.key = chr(ord("A") + draft.options.index(right))


def _remove_letters(options: list[list[Line]]) -> None:
    """Take "(a)" or "A." off options that all have them, since the paper prints its own."""
    lettered = [
        re.match(rf"(?i)\(?{letter}[.)]\s+", option[0].text) if option else None
        for letter, option in zip("abcdefgh", options, strict=False)
    ]
    for option, found in zip(options, lettered, strict=False):
        if found and all(lettered):
            option[0] = option[0][found.end() :]


def settle_numbered_keys(drafts: Sequence[Draft], *, may_count_from_zero: bool) -> list[str]:
    """Turn keys that are numbers into letters, by the habit of their file. Return any note.

    Such a key may be an option's place counted from 1 or from 0, or the option's own text.
    """
    places, unsure, by_text, by_letter = [], [], False, False
    for draft in drafts:
        same = options_with_text(draft.key, [plain_text(option) for option in draft.options])
        if not draft.options or not draft.key:
            continue
        if re.fullmatch(r"[(\[]?\d(?:[ ,;&|]+\d)*[)\]]?", draft.key):
            if not same:
                places.append(draft)
            elif len(draft.key) == 1 and int(draft.key) <= len(draft.options):
                unsure.append((draft, same[0]))
            else:
                by_text = True
        else:
            by_text, by_letter = by_text or bool(same), by_letter or not same
    if by_text and not places and not by_letter:
        for draft, option in unsure:
            draft.key = chr(ord("A") + option)
    if not places:
        return []
    from_zero = counts_from_zero([(d.place, d.key, len(d.options)) for d in places])
    from_one = any(str(len(draft.options)) in draft.key for draft in places)
    may_count_from_zero |= any(draft.key == "0" for draft, _ in unsure)
    if may_count_from_zero and not from_zero and not from_one:
        raise Invalid(
            f"{places[0].place}: the key {places[0].key} may count the options from 0 or from 1, "
            "and no other row shows which. Give the keys as letters."
        )
    for draft in places + [draft for draft, _ in unsure if not by_text and not by_letter]:
        if from_zero:
            draft.key = counted_from_one(draft.key)
        elif draft.key != "0":
            draft.key = re.sub("[1-8]", lambda digit: chr(ord("@") + int(digit[0])), draft.key)
    return ["A key is 0, so options are counted from 0: 0 is A, 1 is B, and so on."] * from_zero
