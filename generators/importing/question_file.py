"""Reading a file of questions of any kind, which is told from its content and not its name."""

import re
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from generators.importing.draft import DraftFile
from generators.importing.layouts.key_list import Listed, read_list
from generators.importing.layouts.options import opens_options
from generators.importing.layouts.paper import find_questions
from generators.importing.layouts.question import ANSWER
from generators.importing.lines import typed_lines
from generators.importing.moodle.gift import is_gift, read_gift
from generators.importing.moodle.xml_file import read_moodle_xml
from generators.importing.spreadsheet import has_question_headings, read_spreadsheet
from generators.importing.word.document import read_document
from graders.errors import Invalid, mention
from graders.key_files.key_file import read_key
from graders.keys import spell
from graders.tables import limits
from graders.tables.table import opening
from graders.tables.text_file import find_encoding

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_SAVE_AS_WORD = "Open it in Word or LibreOffice, and save it as .docx."


def read_question_file(
    path: Path, *, worksheet: str | Sequence[str] | None = None, key: Path | None = None
) -> DraftFile:
    """Return the questions of a spreadsheet, a Word file, GIFT, Aiken, plain text or Moodle XML.

    `key` is a separate file of keys for a paper in Word or plain text.
    """
    with opening(path) as start:
        limits.check_limit(path.name, path.stat().st_size, limits.QUESTION_FILE_BYTES, "bytes")
        kind, text = _kind_of(path, start)
        if key and kind not in ("Word", "text"):
            raise Invalid(
                f"{path.name} holds its own keys. {mention('key')} is for a paper in Word or in "
                "plain text.",
                field="key",
            )
        if kind == "spreadsheet":
            return read_spreadsheet(path, worksheet)
        if kind == "Moodle":
            return read_moodle_xml(path)
        if kind == "GIFT":
            return read_gift(path.name, text)
        lines, notes = read_document(path) if kind == "Word" else (typed_lines(text), [])
    # qbank's own Word export puts key-A.docx beside paper-A.docx.
    beside = path.with_name(re.sub("^paper-", "key-", path.name))
    key = key or (beside if beside != path and beside.is_file() else None)
    drafts, more_notes = find_questions(path.name, lines, _read_keys(key) if key else ())
    if not drafts:
        raise Invalid(
            f'{path.name}: no question was found. Start each on a line of its own, with "1." or '
            '"Q1.", or give each a table with the rows Question, Option and Answer.'
        )
    how = "Word document" if kind == "Word" else "plain text, such as Aiken"
    keyed = f", with the keys of {key.name}" if key else ""
    return DraftFile(f"{path.name}: {how}{keyed}.", drafts, notes + more_notes)


def _parts_of(path: Path) -> list[str]:
    with (
        suppress(zipfile.BadZipFile, ValueError, NotImplementedError),
        zipfile.ZipFile(path) as archive,
    ):
        return archive.namelist()
    return []


def _kind_of(path: Path, start: bytes) -> tuple[str, str]:
    """Return the kind of a file, and its text if it is a text file."""
    if start.startswith(b"PK"):
        if b"opendocument.text" in start:
            raise Invalid(f"{path.name} is an OpenDocument text. {_SAVE_AS_WORD}")
        parts = _parts_of(path)
        is_word = any(name.startswith("word/") for name in parts)
        return "Word" if is_word or (not parts and path.suffix == ".docx") else "spreadsheet", ""
    if start.startswith(_OLD_OFFICE):
        content = path.read_bytes()
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise Invalid(f"{path.name} has a password. Save a copy without one.")
        if "WordDocument".encode("utf-16-le") in content and path.suffix.lower() != ".xls":
            raise Invalid(f"{path.name} is in the format of Word 2003. {_SAVE_AS_WORD}")
        return "spreadsheet", ""
    if start.startswith((b"{\\rtf", b"%PDF-")):
        raise Invalid(
            f"{path.name} is {'RTF' if start[1:2] == bytes([92]) else 'a PDF'}. {_SAVE_AS_WORD}"
        )
    letters = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if re.match(rb"<(?:\?xml|!--|!DOCTYPE quiz|quiz)", letters):
        return "Moodle", ""
    if re.match(rb"(?i)\x89PNG|\xd8\xff|<(?:!doctype|html|table)", letters):
        return "spreadsheet", ""  # The reader of tables says what these are.
    limits.check_limit(path.name, path.stat().st_size, limits.QUESTION_TEXT_BYTES, "bytes of text")
    text = path.read_text(find_encoding(path, None)).lstrip("\ufeff").rstrip("\x1a")
    sample = text[:50_000]
    if has_question_headings(sample):
        return "spreadsheet", ""
    if is_gift(sample):
        return "GIFT", text
    is_paper = any(opens_options(x) or ANSWER.match(x.text) for x in typed_lines(sample))
    is_paper |= bool(re.search(r"(?m)^(?:Q\.? ?)?1[.)] \w", sample))
    return "text" if is_paper else "spreadsheet", text


def _read_keys(path: Path) -> list[Listed]:
    with opening(path):
        if any(name.startswith("word/") for name in _parts_of(path)):
            lines = read_document(path)[0]
            # What follows the table in qbank's own key, such as amendments, is no part of the list.
            tables = [line for line in lines if line.grid]
            entries = read_list(tables[:1], are_solutions=False)[0]
            if not any(entry.details for entry in entries):
                entries = read_list(lines, are_solutions=False)[0]
            if not entries:
                raise Invalid(f'{path.name} lists no keys. Write each as "1. B".', field="key")
            return entries
    first, *other_sets = read_key(path).sets.values()
    if other_sets:
        raise Invalid(
            f"{path.name} has the keys of several sets. Keep only this paper's.", field="key"
        )
    return [
        Listed(
            entry.label,
            typed_lines("dropped" if entry.dropped else spell(entry.key)),
            [],
            {} if entry.assumed else {"type": entry.type},
        )
        for entry in first
    ]
