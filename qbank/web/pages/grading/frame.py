"""What the pages under the Grade tab share. A clerk must see no key, total or verdict on them."""

import re
from collections.abc import Iterable
from typing import Any

from flask import Blueprint, render_template

from qbank.jobs.marking.doubts import count_waiting
from qbank.jobs.marking.written import has_problems
from qbank.jobs.scanning.open_doubts import OpenDoubt, open_doubts
from qbank.store import StoredTest
from qbank.web.base.access import may_open
from qbank.web.base.context import workspace

pages = Blueprint("grading", __name__, url_prefix="/tests/<name>/grade")

_SENTENCE_WITH_A_FLAG = re.compile(r"(?:^|(?<=\. ))[^.]* --[a-z][^.]*\.")


def may_see_keys() -> bool:
    return may_open("keys.index")


def doubts_of(test: StoredTest) -> list[OpenDoubt]:
    return open_doubts(workspace(), test.name, tell_key=may_see_keys())


def render_under_grade(template: str, test: StoredTest, **values: Any) -> str:
    """Render a page with the counts that the Grade tab's own menu shows."""
    return render_template(
        template,
        test=test,
        doubt_count=len(values["doubts"] if "doubts" in values else doubts_of(test)),
        to_mark=count_waiting(workspace(), test.name).to_mark,
        has_problems=has_problems(workspace(), test.name),
        **values,
    )


def without_flags(notes: Iterable[str]) -> tuple[str, ...]:
    """Return grading's notes without their advice for the command line."""
    worded = (
        _SENTENCE_WITH_A_FLAG.sub("", note).replace("review.csv", "“Doubts”") for note in notes
    )
    return tuple(filter(None, map(str.strip, worded)))
