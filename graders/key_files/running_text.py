"""The lines of a key from running text: a PDF, or what was pasted from one."""

import re
from contextlib import closing
from itertools import pairwise
from pathlib import Path

from graders.errors import Invalid
from graders.key_files.layouts import KeyLine, Layout
from graders.key_files.spelling import is_dropped, parse_key
from graders.sheets.roster import set_name
from graders.tables import limits
from graders.tables.headings import plain, read_label, short

Line = tuple[str, str]
"""Where a line is, and its text."""

_TYPES = ("MCQ", "MSQ", "NAT")
_PAGE = re.compile(r"\bpage \d+(?: ?(?:of|/) ?\d+)?", re.IGNORECASE)
_HEADINGS = re.compile(
    r"(?:(?:q|s|no|number|question|session|type|section|subject|name|key|range|marks?|answers?"
    r"|ans)\b[ ./]*)+"
)
_NUMBERED = re.compile(r"(?:q\.? ?)?(\d{1,4}[a-z]?)(?:[.):]? | ?[-–:=] ?|[.)](?=[a-f(]))(.+)")
_PAIR = re.compile(r"(?:q\.? ?)?(\d{1,4}) ?[-–.):=]? ?(\([a-f1-6]\)|[a-f](?![a-z])|mta)[ ,;]*")


def pdf_lines(path: Path) -> list[Line]:
    import pypdfium2

    lines = []
    try:
        with closing(pypdfium2.PdfDocument(path.read_bytes())) as pdf:
            limits.check_limit(path.name, len(pdf), limits.KEY_PAGES, "pages for a key")
            for number, page in enumerate(pdf, 1):
                text = page.get_textpage().get_text_range()
                lines += [(f"{path.name}, page {number}", line) for line in text.splitlines()]
    except pypdfium2.PdfiumError as error:
        raise Invalid(
            f"{path.name} is a damaged PDF, or has a password. Download it again, or paste its "
            "text into a file."
        ) from error
    if not any(text.strip() for _, text in lines):
        raise Invalid(
            f"{path.name} holds pictures and no text. Type the key as a table of question,key."
        )
    return lines


def text_layout(file: str, lines: list[Line]) -> Layout:
    lines = [(place, " ".join(_PAGE.sub("", text).split())) for place, text in lines]
    written = [(place, text) for place, text in lines if text]
    lines = [(place, text) for place, text in written if not _is_caption(text)]
    if any(word.upper() in _TYPES for _, text in lines for word in text.split()):
        return Layout("GATE's layout", _gate_lines(lines), gate=True)
    while lines and _is_title(lines[0][1]):
        del lines[0]
    if not lines:
        raise Invalid(f"{file} holds no key. It needs the columns question and key.")
    words = [(place, word) for place, text in lines for word in re.split("[ ,]+", text) if word]
    if len(lines) == 1 and re.fullmatch("[A-Fa-f]{2,}", lines[0][1]):
        words = [(lines[0][0], letter) for letter in lines[0][1]]
    if len(lines) == 1 and all(_is_key(word) and word.isalpha() for _, word in words):
        return Layout("one row of answers", _number_in_order(words))
    if all(_is_key(text) for _, text in lines) and not _numbers_alternate(lines):
        _refuse_interruption(written, lines)
        return Layout("an answer on each line", _number_in_order(lines))
    return Layout("numbered answers", _numbered_lines(lines))


def _is_key(text: str) -> bool:
    try:
        parse_key(text)
    except Invalid:
        return is_dropped(text)
    return True


def _is_title(text: str) -> bool:
    """Return whether a line is a title. It needs real words, or a mistyped key would be skipped."""
    words = (word for word in plain(text[:500]).split() if len(word) > 2)
    worded = any(re.search(r"[^\Wa-f\d]", word) for word in words)
    ruled = len(text) > 2 and not any(c.isalnum() for c in text)
    # "Mock test 3" is a title, and "Question 3" or "3 onwards" may be a key.
    opening = re.match(r"[^\d]*\d+", text)
    numbered = opening and (read_label(opening[0]) or len(opening[0]) < 5)
    return (worded or ruled) and not numbered and not _starts_key(text)


def _refuse_interruption(written: list[Line], keys: list[Line]) -> None:
    """With no numbers to go by, a remark between two keys may stand for a question."""
    for place, text in written[written.index(keys[0]) :][: len(keys)]:
        if not _is_key(text):
            raise Invalid(
                f'{place}: "{short(text)}" is not a key. Delete the line, or number each key, '
                'as in "4. B".'
            )


def _starts_key(text: str) -> bool:
    return _is_key(text) or set_name(text) != text


def _is_caption(text: str) -> bool:
    """Return whether a line is a title, a footnote or the headings, which every page repeats."""
    words = plain(text[:500])
    if _HEADINGS.fullmatch(words):
        return True
    if re.match(r"\d+ (?:\d+ )?(?:mcq|msq|nat) |(?:q\.? ?)?\d+[.):]? ", words) or _starts_key(text):
        return False
    return len(re.findall(r"[a-z]{3,}", words)) > 2 or bool(re.search(r"\bkey\b|^gate\b", words))


def _number_in_order(keys: list[Line]) -> list[KeyLine]:
    return [KeyLine(place, str(n), key) for n, (place, key) in enumerate(keys, 1)]


def _numbers_alternate(lines: list[Line]) -> bool:
    """Return whether the text has a table's cell on each line: 1, B, 2, C."""
    numbers = [read_label(text) for _, text in lines[::2]]
    return len(numbers) > 1 and numbers[:2] == ["1", "2"] and all(numbers)


def _numbered_lines(lines: list[Line]) -> list[KeyLine]:
    if _numbers_alternate(lines):
        cells = zip(lines[::2], [*lines[1::2], ("", "")], strict=False)
        return [KeyLine(place, read_label(number), key) for (place, number), (_, key) in cells]
    found, set_ = [], ""
    for place, text in lines:
        words = plain(text[:2000])
        one = _NUMBERED.fullmatch(words)
        if len(text) > 3 and set_name(text) != text:
            set_ = set_name(text)
        elif one and _is_key(one[2]):
            found.append(KeyLine(place, read_label(one[1]), one[2], set_))
        elif len(text) < 2000 and not _PAIR.sub("", words):
            found += [KeyLine(place, read_label(n), key, set_) for n, key in _PAIR.findall(words)]
        else:
            raise Invalid(
                f'{place}: "{short(text)}" is not a question with its key. Write it as "4. B", '
                "or save the key as a table with the columns question and key."
            )
    return found


def _gate_lines(lines: list[Line]) -> list[KeyLine]:
    """Read number, session, type, section, key and marks, however the lines break between them.

    Every row has a type, so rows are cut there. The first shows which other columns there are.
    """
    places = [place for place, text in lines for _ in text.split()]
    words = [word for _, text in lines for word in text.split()]
    types = [n for n, word in enumerate(words) if word.upper() in _TYPES]
    before = words[max(0, types[0] - 2) : types[0]]
    lead = 2 if len(before) == 2 and all(w.isdecimal() and len(w) < 4 for w in before) else 1
    rows = [
        (places[at], words[at - lead] if at >= lead else "", words[at], words[at + 1 : end - lead])
        for at, end in pairwise([*types, len(words) + lead])
    ]
    first = rows[0][3]
    has_section = bool(first) and not _is_key(first[0].rstrip(",;"))
    rest = _after_section(first) if has_section else first
    has_marks = len(rest) > 1 and rest[-1][0].isdigit() and _is_key(" ".join(rest[:-1]))
    found: list[KeyLine] = []
    for place, number, type_, tail in rows:
        rest = _after_section(tail) if has_section else tail
        section = " ".join(tail[: len(tail) - len(rest)])
        key, marks = (rest[:-1], rest[-1]) if has_marks and rest else (rest, "")
        label = read_label(number)
        if not label.isdigit() or (found and label not in ("1", str(int(found[-1].label) + 1))):
            after = f"after question {found[-1].label}" if found else "at the start"
            raise Invalid(
                f"{place}: the numbering breaks {after}, so some text is missing or out of order. "
                "Copy the whole key again, or save it as a table."
            )
        fields = {"type": type_, "section": section, "marks": marks}
        found.append(KeyLine(place, label, " ".join(key), **fields))
    return found


def _after_section(words: list[str]) -> list[str]:
    """Return the words after the section's name, which may be several: "General Aptitude"."""
    start = 1
    while start < len(words) and words[start].isalpha() and not _is_key(words[start]):
        start += 1
    return words[start:]
