"""The most that one file may hold. A million candidates on 200 questions stay well inside."""

from graders.errors import Invalid

FILE_BYTES = 2_000_000_000
UNPACKED_BYTES = 8_000_000_000
ROWS = 100_000_000  # with a row per answer, a million candidates on 65 questions take 65 million
COLUMNS = 5_000
CELLS = 1_000_000_000
CELL_CHARACTERS = 32_767  # as in Excel
LINE_CHARACTERS = 4_000_000
KEY_BYTES = 50_000_000
KEY_PAGES = 200
KEY_ROWS = 500_000
KEY_CHARACTERS = 300
QUESTION_ROWS = 20_000
QUESTION_FILE_BYTES = 300_000_000
QUESTION_UNPACKED_BYTES = 600_000_000
QUESTION_TEXT_BYTES = 100_000_000  # A Word file's XML takes about ten times its size in memory.
ARCHIVE_PARTS = 50_000
XML_DEPTH = 256  # The XML parser's own limit.


def check_limit(place: str, found: int, limit: int, what: str) -> None:
    """Refuse the file or row named by `place` if it holds more than `limit` of `what`."""
    if found > limit:
        raise Invalid(
            f"{place} is past the limit of {limit:,} {what}. "
            "Check that it is the right file, or split it into smaller ones."
        )
