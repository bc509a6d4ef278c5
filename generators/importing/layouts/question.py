"""One question's lines, divided into its text, options, answer, solution and details."""

import re
from contextlib import suppress
from fractions import Fraction

from generators.importing.answers import read_answer
from generators.importing.draft import Draft
from generators.importing.layouts.columns import DETAILS, make_true_or_false, take_starred_key
from generators.importing.layouts.options import Options, find_options, place_of
from generators.importing.lines import Line, Picture, distinct_marks, plain_text
from generators.importing.names import find_exams, find_year, read_question_type
from graders.errors import Invalid
from graders.keys import LETTERS, OptionKey
from graders.tables.headings import plain, short, squashed

ANSWER = re.compile(
    r"[\[(]?(?:(?:the )?(?:correct|right) (?:answer|option|choice|ans)s?|answer key|answer|ans"
    r"|correct|key|(?:सही )?उत्तर)(?:, as amended| is)?"
    r"(?:\s*\.?\s*[:=：ः]-?|\s*\.(?!\d)-?|\s*[-–]+\s|[-–](?=\(?\w\b)"
    r"|\s*(?=\(\w\))|\s+(?=[a-f1-6]\W?$))\s*",
    re.IGNORECASE,
)
SOLUTION = re.compile(
    r"(?:(?:detailed |worked )?solution|soln?|explanation|expl?|hint|model answer|हल|व्याख्या)"
    r"(?:\s*\.?\s*[:：]-?|\s*\.(?!\d)-?|\s*[-–]+\s|\s*$)\s*",
    re.IGNORECASE,
)
_RUN_ON = re.compile(
    r"(?<=\s)(?:\[?(?:Correct )?(?:Ans|ANS)(?:wer|WER)?|Sol(?:ution)?|Explanation|उत्तर)"
    r"\s*(?:\.?:|\.\s*(?=\(\w\)))"
)
_DETAIL = re.compile(r"([^:\ufffc]{2,25}):\s*(\S.{0,120})")
_FIGURE = r"\d{1,3}(?:\.\d{1,2})?"
_MARKS = re.compile(
    rf"\s*(?:[\[(]\s*(?:({_FIGURE})\s*(?i:marks?|अंक)|(?i:marks?):?\s*({_FIGURE}))\s*[\])]"
    rf"|[\[(]({_FIGURE})M[\])]$|(?<=\s)\[({_FIGURE})\]$|(?<=\t)\(({_FIGURE})\)$"
    rf"|(?<=\t)({_FIGURE}) [Mm]arks?$)"
)
_TYPE_TAG = re.compile(
    rf"[\[(](MCQ|MSQ|NAT)(?:\s*[,|;–-]\s*({_FIGURE})\s*marks?)?[\])][\s:.]*", re.I
)
_SOURCE_TAG = re.compile(r"\s*[\[(]([^\[\]()]{4,50})[\])]$")
_MSQ_NOTE = "One or more options may be correct."
_TASK = re.compile(
    r"(?:briefly )?(?:explain|describe|derive|define|discuss|draw|sketch|state|write|list|compare"
    r"|differentiate|distinguish|prove|show|design|determine|calculate|find|what|why|how)\b",
    re.IGNORECASE,
)


def read_detail(line: Line) -> tuple[str, str] | None:
    """Return the field and the value of a line such as "Topic: Torsion", if it is one."""
    if found := _DETAIL.fullmatch(line.text):
        for field, names in DETAILS.items():
            if field not in ("unit", "title") and re.fullmatch(names, squashed(found[1])):
                is_number = re.fullmatch(r"[-+−]?[\d./]+(?: marks?)?", found[2])
                return (
                    (field, found[2]) if is_number or field not in ("marks", "negative") else None
                )
    return None


def split_run_on(lines: list[Line]) -> list[Line]:
    """Return the lines, with a new one started wherever an answer or a solution runs on."""
    split = []
    for line in lines:
        start = 0
        for found in _RUN_ON.finditer(line.text):
            if not re.search(
                r"(?i)\b(?:correct|right|model|detailed|worked|the|सही)\s+$",
                line.text[: found.start()],
            ):
                split.append(line[start : found.start()].strip())
                start = found.start()
        split.append(line[start:] if start else line)
    return split


def divide_lines(draft: Draft, lines: list[Line]) -> list[Line]:
    """Put a question's lines into its text, solution and details. Return those of its answer."""
    answer: list[Line] = []
    into = draft.text
    for n, line in enumerate(lines):
        if n and (found := ANSWER.match(line.text)) and not answer:
            into, line = answer, line[found.end() :]
            line = line[:-1] if found[0][0] in "[(" and line.text[-1:] in "])" else line
        elif n and (found := SOLUTION.match(line.text)) and into is not draft.solution:
            into, line = draft.solution, line[found.end() :]
        elif n and (detail := read_detail(line)):
            draft.details[detail[0]] = detail[1]
            continue
        if (line.text or line.losses) and line.text != _MSQ_NOTE:
            into.append(line)
    return answer


def complete_draft(draft: Draft, answers: list[list[Line]]) -> None:
    """Find a draft's options, marks and key. `answers` are its own and those from lists."""
    _take_tags(draft)
    try:
        type_ = read_question_type(draft.details.get("type", ""))
    except Invalid:
        return
    answers = [answer for answer in answers if answer]
    # "Sol. (b) ..." gives the key, but "Sol. (a) ... (b) ..." answers the parts in turn.
    solution = " ".join(line.text for line in draft.solution)
    if not answers and re.match(r"(?i)(?!\(a\).*\(b\))\(\w\)(?:\W|$)", solution):
        answers, draft.solution = [draft.solution], []
    first = plain_text(answers[0][:1]) if answers else ""
    found = None if type_ in ("NAT", "WRITTEN") else _options_for(draft, first, type_)
    if found and not type_ and _are_parts(found, answers):
        found = None
    if found:
        _take_options(draft, found)
    _take_marks(draft)
    _take_source(draft)
    if found or type_ in ("MCQ", "MSQ", "NAT") or _is_objective_key(first):
        _take_key(draft, answers, found.starred if found else [])
    else:
        if not type_ and re.search(r"_{3,}|\.{4,}|…{2,}", plain_text(draft.text)):
            draft.fault = "The question has a blank, and no number for its key. Add one."
        draft.details["type"] = "written"
        draft.solution[:0] = [line for answer in answers for line in answer]


def _is_objective_key(text: str) -> bool:
    is_short = len(text.split()) < 8 and re.match(r"[-−+]?\.?\d(?![.)] [A-Za-z])", text)
    return bool(is_short or re.fullmatch(r"(?i)\(?[a-f]\)?\.?|true|false|mta|dropped", text))


def _options_for(draft: Draft, key: str, type_: str | None) -> Options | None:
    """Find a draft's options, deciding whether its numbered lines are options or statements."""
    found = find_options(draft.text)
    numbered = find_options(draft.text, digits=True)
    if not numbered or len(numbered.options) < 3:
        return found
    is_bracketed = any(
        re.search(r"\(1\)", line.text) for line in draft.text[len(numbered.stem) - 1 :]
    )
    if found:  # Lettered statements may be followed by options numbered (1) to (4).
        comes_later = len(numbered.stem) >= len(found.stem) + len(found.options)
        return numbered if comes_later and is_bracketed else found
    names_one = re.fullmatch(r"(?i)(?:option )?\(?[1-6a-f]\)?(?:[,; ]+\(?[1-6a-f]\)?)*\.?", key)
    if numbered.after or not (names_one or type_ or (is_bracketed and not key)):
        return None
    if not is_bracketed and not type_ and key.isdigit():
        draft.losses.append("its numbered lines were taken as options, and may be statements")
    return numbered


def _are_parts(found: Options, answers: list[list[Line]]) -> bool:
    """Return whether the lettered lines are the parts of a written question, and not options."""
    key = plain_text(answers[0]) if answers else ""
    if found.starred or (key and len(key) < 60):
        return False
    texts = [plain_text(option) for option in found.options]
    marked = sum(bool(_MARKS.search(line.text)) for option in found.options for line in option)
    return marked == len(texts) or all(map(_TASK.match, texts)) or not found.stem


def _take_options(draft: Draft, found: Options) -> None:
    draft.text, draft.options = found.stem, found.options
    for line in found.after:
        is_picture = line.text and all(isinstance(mark, Picture) for mark in distinct_marks(line))
        if is_picture or not line.text or _MARKS.fullmatch(line.text) or _source_in(line):
            draft.text.append(line)
        elif line.text[0].islower():  # The last option was broken across two lines.
            draft.options[-1].append(line)
        else:
            draft.losses.append(f'"{short(plain_text([line]))}" after its options was left out')


def _take_tags(draft: Draft) -> None:
    if draft.text and (tag := _TYPE_TAG.match(draft.text[0].text)):
        draft.text[0] = draft.text[0][tag.end() :]
        draft.details |= {"type": tag[1]} | ({"marks": tag[2]} if tag[2] else {})


def _take_marks(draft: Draft) -> None:
    places = [draft.text, *draft.options[-1:]]
    found = [
        (lines, n, marks)
        for lines in places
        for n, line in enumerate(lines)
        if (marks := _MARKS.search(line.text))
    ]
    values = [Fraction(next(filter(None, marks.groups()))) for *_, marks in found]
    if len(values) > 1 and not (
        found[0][1] == 0 and len(values) > 2 and values[0] == sum(values[1:])
    ):
        draft.details["marks"] = f"{float(sum(values)):g}"  # Each part shows its own marks.
    elif values:
        lines, n, marks = found[0]
        lines[n] = (lines[n][: marks.start()] + lines[n][marks.end() :]).strip()
        draft.details["marks"] = f"{float(values[0]):g}"


def _source_in(line: Line) -> re.Match[str] | None:
    found = _SOURCE_TAG.search(line.text[-2000:]) if len(line.text) < 2000 else None
    is_source = found and find_year(found[1]) and (find_exams(found[1]) or found[1][:3].isupper())
    return found if is_source else None


def _take_source(draft: Draft) -> None:
    """Move a tag such as [GATE 2019] from the end of a line to the question's details."""
    for lines in (draft.text, *draft.options[-1:]):
        for n, line in enumerate(lines):
            if found := _source_in(line):
                lines[n], draft.details["source"] = line[: found.start()], found[1]


def _key_text(line: Line, has_options: bool) -> str:
    text = plain_text([line])
    # In Hindi papers the options are lettered in Devanagari.
    if has_options and not text.isascii() and (place := place_of(text.strip("(). "))) is not None:
        return chr(ord("A") + place)
    return text


def _take_key(draft: Draft, answers: list[list[Line]], starred: list[int]) -> None:
    keys = [";".join(chr(ord("A") + place) for place in starred)] if starred else []
    for first, *rest in answers:
        # "(b) because ..." is a key and the start of a solution, whose formulas must be kept.
        label = re.match(r"(\([A-Fa-f1-6]\))[\s.:]+(?![,;&(]|and |or )", first.text)
        if label and len(first.text) > 60 and not _repeats_option(draft, first[label.end() :]):
            first, rest = first[: label.end(1)], [first[label.end() :], *rest]
        keys.append(_key_text(first, bool(draft.options)))
        draft.losses += first.losses
        draft.solution[:0] = rest
    draft.key = keys[0] if keys else ""
    if not draft.options and plain(draft.key) in ("true", "false"):
        make_true_or_false(draft, plain(draft.key) == "true")
    if not keys:
        take_starred_key(draft)
    if not draft.key:
        _take_emphasised_key(draft)
    if len(keys) > 1:
        with suppress(Invalid):
            worded = [plain_text(option) for option in draft.options]
            meant = [read_answer(key, worded, "").key for key in keys]
            if len(set(meant)) > 1 and isinstance(meant[0], OptionKey):
                draft.fault = f"It has two keys, {short(keys[0])} and {short(keys[-1])}. Keep one."
            elif len(set(meant)) > 1:
                draft.losses.append(f"it has two keys, and {short(keys[0])} was taken")


def _repeats_option(draft: Draft, line: Line) -> bool:
    return plain_text([line]) in map(plain_text, draft.options)


def _take_emphasised_key(draft: Draft) -> None:
    emphasised = [
        letter
        for letter, option in zip(LETTERS, draft.options, strict=False)
        if option and all(line.stands_out for line in option)
    ]
    if 0 < len(emphasised) < len(draft.options):
        draft.key = ";".join(emphasised)
        draft.losses.append(f"it has no key, so {draft.key} was taken from the option's emphasis")
    else:
        draft.fault = (
            'No key was found. Add a line such as "Answer: B", or a list of keys at the end '
            'under the heading "Answer key".'
        )
