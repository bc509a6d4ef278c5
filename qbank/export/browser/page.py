"""Putting the page together from its HTML, stylesheet and scripts."""

import hashlib
from base64 import b64encode
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jinja2 import Template
from markupsafe import Markup

from generators.question import Cover, Paper
from graders.candidates import Candidate
from graders.marking.mark import short
from graders.scoring import maximum_marks
from qbank.export.browser.check import marking_data, solutions_of
from qbank.export.browser.font import maths_font
from qbank.export.browser.questions import Field, Screen, screens_of, typeset
from qbank.export.markup import autoescaped
from qbank.settings import Settings
from qbank.store import StoredTest

_HERE = Path(__file__).parent
_STATUSES = {
    "answered": "Answered",
    "unanswered": "Not Answered",
    "unvisited": "Not Visited",
    "marked": "Marked for Review",
    "answered-marked": "Answered & Marked for Review",
}
_VERDICTS = {"right": "Right", "wrong": "Wrong", "blank": "Blank", "other": "Other"}


@cache
def _template() -> Template:
    return autoescaped(_HERE).get_template("page.html")


@cache
def _source(*names: str) -> str:
    return "\n".join((_HERE / name).read_text(encoding="utf-8") for name in names)


def _script(self_check: bool) -> str:
    marking = ("marking.js", "result.js") if self_check else ()
    return '"use strict";\n' + _source("attempt.js", "keypad.js", *marking, "screen.js")


def _sections(screens: Sequence[Screen]) -> list[dict[str, object]]:
    numbers: dict[str, list[int]] = {}
    for number, screen in enumerate(screens):
        numbers.setdefault(screen.section or "Questions", []).append(number)
    return [{"name": name, "screens": own} for name, own in numbers.items()]


def _field_data(field: Field) -> dict[str, object]:
    return {"label": field.label, "entry": field.entry, "lettered": field.lettered}


def _instructions(cover: Cover) -> list[Markup]:
    lines = [typeset(line, inline=True) for line in cover.instructions]
    return lines + [
        Markup("<b>{}:</b> {}").format(section.name, typeset(section.instructions, inline=True))
        for section in cover.sections
        if section.instructions
    ]


def _identity(test: StoredTest, paper: Paper, self_check: bool) -> str:
    """What the answers are kept under. Amending a key leaves it alone; a new question does not."""
    asked = [
        (
            question.text,
            question.figure,
            part.item.label,
            part.prompt,
            part.option_figures or part.item.options,
        )
        for question in paper.questions
        for part in question.parts
    ]
    told = (test.name, paper.set, test.cover.minutes, self_check, asked)
    return hashlib.sha256(ascii(told).encode()).hexdigest()[:24]


def exam_page(
    test: StoredTest,
    paper: Paper,
    *,
    self_check: bool = False,
    candidate: Candidate | None = None,
    settings: Settings | None = None,
    hand_in: bool = True,
) -> str:
    """Without `hand_in` there is no teacher: no roll is asked and no response file is offered."""
    screens = screens_of(paper, test.rules)
    solutions = solutions_of(paper) if self_check else [None] * len(screens)
    sections, instructions = _sections(screens), _instructions(test.cover)
    script, minutes = _script(self_check), test.cover.minutes
    data = {
        "id": _identity(test, paper, self_check),
        "name": test.name,
        "edition": test.name + f" (revision {test.revision})" * (test.revision > 1),
        "set": paper.set,
        "minutes": minutes,
        "sections": sections,
        "screens": [{"fields": list(map(_field_data, screen.fields))} for screen in screens],
        "check": marking_data(paper.items, test.rules) if self_check else None,
    }
    html = _template().render(
        title=test.cover.title,
        set_name=paper.set if len(test.sets) > 1 and not test.personal else "",
        settings=settings or Settings(),
        count=len({item.within[0] if item.within else item.label for item in paper.items}),
        maximum=short(maximum_marks(paper.items, test.rules)),
        duration=f"{minutes} minute{'s' * (minutes != 1)}" if minutes else "No limit",
        instructions=instructions,
        self_check=self_check,
        asks_roll=hand_in,
        roll=candidate.roll if candidate else "",
        name=candidate.name if candidate else "",
        sections=sections,
        screens=screens,
        solutions=solutions,
        statuses=_STATUSES,
        verdicts=_VERDICTS,
        data=data,
        style=Markup(_source("screen.css")),
        script=Markup(script),
        script_hash=b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    return html.replace("</style>", f"{maths_font(html)}</style>", 1)
