"""The key that an SSC or RRB response page shows beside the candidate's answers."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from graders.errors import Invalid
from graders.key_files.key_file import KeyFile, _key_file
from graders.key_files.layouts import KeyLine, Layout
from graders.response_pages.page import Page, is_web_page, read_page
from graders.response_pages.unshuffle import as_shown, in_common_order, own_key
from graders.tables.headings import listed


def read_key_of_pages(paths: Sequence[Path]) -> KeyFile | None:
    """Return the key on the first of the pages that shows one, or None if none does.

    The questions keep that page's order, unless the other pages are shuffled differently.
    """
    pages: list[Page] = []
    for path in filter(is_web_page, paths):
        with suppress(Invalid):  # grading reads the page again, and reports the cause
            pages += [page] if (page := read_page(path)).holds_key else []
    if not pages:
        return None
    first = pages[0]
    alike = len({tuple(map(own_key, as_shown(page))) for page in pages}) == 1
    order = as_shown(first) if alike else in_common_order(first)
    lines = []
    for number, placed in enumerate(order, 1):
        question = placed.question
        place = f"{first.file}, {question.place}"
        if not question.options:
            raise Invalid(f"{place} has no options, so the page gives no key. Import a key first.")
        kind = "MSQ" if question.type == "MSQ" else "MCQ"
        options = str(len(question.options))
        lines.append(
            KeyLine(
                place, str(number), own_key(placed), "", kind, question.section, options=options
            )
        )
    key = _key_file(first.file, "a response page", Layout("its own key", lines), None, None)
    notes = list(key.notes)
    if not alike:
        notes.append("The pages are shuffled, so the questions are numbered by their Question IDs.")
    if unkeyed := [f"Q{line.label}" for line in lines if line.key == "MTA"]:
        notes.append(
            f"The page shows no right answer for {listed(unkeyed)}, so everyone gets the marks. "
            "If the board dropped a question instead, amend it."
        )
    return replace(key, notes=tuple(notes))
