"""Questions in GIFT, Moodle's format for plain text."""

import re
from collections.abc import Iterator

from generators.importing.draft import Draft, DraftFile
from generators.importing.layouts.columns import make_true_or_false
from generators.importing.lines import Line
from generators.importing.moodle.answers import (
    Choice,
    read_category,
    set_options,
    set_ranges,
    set_short_answer,
    unheld_type,
)
from generators.importing.moodle.html_text import read_formatted
from graders.tables.limits import QUESTION_ROWS, check_limit

# While a question is taken apart, each escaped sign is hidden as a character for private use.
_SIGNS = "\\~=#{}:"
_HIDDEN = {sign: chr(0xF0000 + n) for n, sign in enumerate(_SIGNS)}
_RESTORED = str.maketrans({hidden: sign for sign, hidden in _HIDDEN.items()})
_FORMAT = re.compile(r"\s*\[(html|moodle|plain|markdown)\]")
_ANSWERS = re.compile(
    r"(?<![\\\w^])\{\s*(?:[=~#]|(?:T|F|TRUE|FALSE)\s*[#}]|\}\s*$)|[?.:]\{[=~#]", re.M
)


def is_gift(text: str) -> bool:
    """Return whether a text has answers in braces, as GIFT writes them."""
    return bool(_ANSWERS.search(text) or re.search(r"^(?:\$CATEGORY:|::.*::)", text, re.MULTILINE))


def read_gift(file: str, text: str) -> DraftFile:
    """Return the questions of a GIFT file. Each category gives a subject or a topic."""
    drafts: list[Draft] = []
    category: dict[str, str] = {}
    for line, block in _blocks(text):
        if block.startswith("$CATEGORY:"):
            path, _, block = block.removeprefix("$CATEGORY:").partition("\n")
            category, line = read_category(path), line + 1
        if block:
            number = str(len(drafts) + 1)
            drafts.append(
                Draft(f"{file}, question {number} (line {line})", number, details=dict(category))
            )
            check_limit(file, len(drafts), QUESTION_ROWS, "questions")
            _read_question(block, drafts[-1])
    return DraftFile(f"{file}: GIFT.", drafts)


def _blocks(text: str) -> Iterator[tuple[int, str]]:
    """Yield the text between empty lines, without comments, with its first line's number."""
    block: list[str] = []
    first = 0
    for number, line in enumerate([*map(str.strip, re.split(r"\r\n?|\n", text)), ""], 1):
        if line and not line.startswith("//"):
            first = first if block else number
            block.append(line)
        elif not line and block:
            yield first, "\n".join(block)
            block = []


def _hide_escapes(block: str) -> str:
    def hide(found: re.Match[str]) -> str:
        return "\n" if found[1] == "n" else _HIDDEN[found[1]]

    # In LaTeX that was typed with single backslashes, \nu and \neq are no line breaks.
    return re.sub(r"\\([\\~=#{}:]|n(?!(?:u|eq?|abla|ot)\b))", hide, block)


def _lines(text: str, text_format: str) -> list[Line]:
    if found := _FORMAT.match(text):
        text, text_format = text[found.end() :], found[1]
    return read_formatted(text.translate(_RESTORED).strip(), text_format, {})


def _read_question(block: str, draft: Draft) -> None:
    block = _hide_escapes(block)
    if title := re.match(r"::(.*?)::\s*", block, re.DOTALL):
        block = block[title.end() :]
        if not re.fullmatch(r"(?i)(?:q|question)?\W*\d*", title[1].strip()):
            draft.details["title"] = title[1].translate(_RESTORED)
    if block.count("{") != 1 or block.count("}") != 1 or block.index("{") > block.index("}"):
        draft.fault = (
            "A question needs one pair of braces round its answers, with no empty line inside it "
            "and one after it. Write any other brace as \\{ or \\}."
            if "{" in block or "}" in block
            else unheld_type("description")
        )
        return
    before, answers, after = re.split("[{}]", block)
    text_format = found[1] if (found := _FORMAT.match(before)) else "moodle"
    has_blank = bool(after.strip()) and not re.fullmatch(r"(?:\s*</\w+>)+\s*", after)
    draft.text = _lines(before + " ____ " * has_blank + after, text_format)
    answers, _, general = (part.strip() for part in answers.partition("####"))
    draft.solution = _lines(general, text_format)
    verdict, *feedback = answers.split("#")
    if not answers:
        draft.details["type"] = "written"
    elif verdict.strip().upper() in ("T", "F", "TRUE", "FALSE"):
        make_true_or_false(draft, verdict.strip()[0] in "Tt")
        draft.solution += [line for text in feedback for line in _lines(text, text_format)]
    elif answers[0] == "#":
        set_ranges(draft, _choices(answers[1:], "plain", numerical=True))
    elif "~" in answers and answers[0] not in "=~":
        draft.fault = "Its first option has no = or ~ before it. Add one."
    elif "~" in answers:
        choices = _choices(answers, text_format)
        set_options(draft, choices, several=all(choice.percent < 100 for choice in choices))
        if sum(choice.percent == 100 for choice in choices) > 1:
            draft.losses.append("several options start with =; write an = inside an option as \\=")
    elif "->" in answers:
        draft.fault = unheld_type("matching")
    else:
        set_short_answer(draft, _choices(answers, text_format))


def _choices(answers: str, text_format: str, *, numerical: bool = False) -> list[Choice]:
    """Read the choices of a GIFT question, each with its share of the marks and feedback."""
    choices = []
    for written in filter(str.strip, re.split("(?=[=~])", answers)):
        found = re.fullmatch(r"\s*([=~]?)\s*(?:%(-?\d+\.?\d*)%)?([^#]*)#?(.*)", written, re.DOTALL)
        assert found
        percent = float(found[2]) if found[2] else 0 if found[1] == "~" else 100
        text, _, tolerance = found[3].partition(":") if numerical else (found[3], "", "")
        lines = _lines(text.strip() or "*" * numerical, text_format)
        choices.append(Choice(lines, percent, _lines(found[4], text_format), tolerance.strip()))
    return choices
