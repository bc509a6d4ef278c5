"""The encoding and the delimiter of a text file."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice
from pathlib import Path

from graders.errors import Invalid
from graders.tables import limits
from graders.tables.headings import heading_score

DELIMITERS = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar"}

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_BLOCK = 1 << 20
# Accented letters, Indian scripts and punctuation in UTF-8: no accident of a code page.
_UTF8_TEXT = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe0[\xa4-\xb7][\x80-\xbf]|\xe2[\x80-\x88].")


def find_encoding(path: Path, given: str | None) -> str:
    """Return an encoding that reads the whole file, and check the file against the limits."""
    with path.open("rb") as file:
        start = file.read(_BLOCK)
    encoding = _codec_name(given) if given else _encoding_from_start(start)
    fault = _first_fault(path, encoding or "utf-8")
    if fault is None:
        return encoding or "utf-8"
    line, block = fault
    if not encoding and not _UTF8_TEXT.search(start + block):
        for code_page in _code_pages(block):
            if _first_fault(path, code_page) is None:
                return code_page
    raise Invalid(
        f"{path.name}, line {line}: this is not {encoding_name(encoding or 'utf-8')} text. The "
        'file is damaged or mixes encodings. Save it again as "CSV UTF-8" or as a workbook.'
    )


def encoding_name(encoding: str) -> str:
    return re.sub(r"^CP(?=125)", "Windows-", encoding.upper())


def _codec_name(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError) as error:
        raise Invalid(
            f"There is no encoding {encoding}. Try utf-8 or cp1252.", field="encoding"
        ) from error
    return codecs.lookup(encoding).name


def _encoding_from_start(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:2000:2].count(0), start[1:2000:2].count(0)
    if max(even, odd) > len(start[:2000]) / 8 and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _code_pages(block: bytes) -> list[str]:
    """Return the code pages to try. A long run of high bytes is a script other than Latin."""
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", block):
        return ["cp1252"]
    from charset_normalizer import from_bytes

    best = from_bytes(block).best()
    return [best.encoding, "cp1252"] if best else ["cp1252"]


def _first_fault(path: Path, encoding: str) -> tuple[int, bytes] | None:
    """Return the first line that `encoding` cannot read, and the bytes around it."""
    decoder = codecs.getincrementaldecoder(encoding)()
    lines = unbroken = 0
    with path.open("rb") as file:
        while True:
            block = file.read(_BLOCK)
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeError as error:
                return lines + block[: getattr(error, "start", 0)].count(b"\n") + 1, block
            if not block:
                return None
            if "\0" in text:
                raise Invalid(
                    f"{path.name} is neither text nor a workbook, or it is damaged. "
                    "Save it again as text or CSV in UTF-8, or as xlsx."
                )
            breaks = text.count("\n") or text.count("\r")
            lines += breaks
            unbroken = 0 if breaks else unbroken + len(text)
            limits.check_limit(path.name, lines, limits.ROWS, "rows")
            limits.check_limit(path.name, unbroken, limits.LINE_CHARACTERS, "characters in a line")


def find_delimiter(start: str) -> str:
    """Return the delimiter that shows the most headings, or else gives the evenest rows.

    Counting alone is not enough: every row may hold a decimal comma, or an answer such as A;C.
    """

    def fit(delimiter: str) -> tuple[int, int, int]:
        reader = csv.reader(io.StringIO(start, newline=""), delimiter=delimiter)
        try:
            rows = [row for row in islice(reader, 200) if len(row) > 1]
        except csv.Error:
            rows = []
        if not rows:
            return 0, 0, delimiter == ","
        width, even = Counter(map(len, rows)).most_common(1)[0]
        return max(map(heading_score, rows[:12])), len(rows) + even, width + 1

    return max(DELIMITERS, key=fit)
