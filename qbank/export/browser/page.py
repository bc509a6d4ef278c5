"""Putting the page together from its HTML, stylesheet and scripts."""

import hashlib
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from jinja2 import Template
from markupsafe import Markup

from generators.question import Paper
from graders.candidates import Candidate
from graders.items import Rules
from graders.marking.mark import short
from graders.scoring import maximum_marks
from qbank.export.booklet import Booklet
from qbank.export.browser.check import marking_data, rules_data, solutions_of
from qbank.export.browser.font import maths_font
from qbank.export.browser.instructions import offers_calculator, screen_instructions
from qbank.export.browser.questions import Field, Screen, fifth_letter, screens_of
from qbank.export.embedded import with_steps_as_parts
from qbank.export.markup import autoescaped
from qbank.export.outline import paper_outline, solutions_outline
from qbank.settings import Settings
from qbank.store import StoredTest

_HERE = Path(__file__).parent
_STATUSES = {
    "answered": "Answered",
    "unanswered": "Not Answered",
    "unvisited": "Not Visited",
    "marked": "Marked for Review",
    "answered-marked": "Answered & Marked for Review",
    "partly": "Partly Answered",
}
_VERDICTS = {"right": "Right", "wrong": "Wrong", "blank": "Blank", "other": "Other"}


@cache
def _template() -> Template:
    return autoescaped(_HERE).get_template("page.html")


@cache
def _source(*names: str) -> str:
    return "\n".join((_HERE / name).read_text(encoding="utf-8") for name in names)


def _script(self_check: bool, host_script: str | None) -> str:
    def read(*names: str) -> str:
        return _source(*(f"scripts/{name}.js" for name in names))

    marking = ("marking", "result") if self_check else ()
    screen = read("keypad", "calculator", "warnings", *marking, "screen")
    return "\n".join(('"use strict";', read("attempt"), host_script or read("offline"), screen))


def _sections(screens: Sequence[Screen]) -> list[dict[str, object]]:
    numbers: dict[str, list[int]] = {}
    for number, screen in enumerate(screens):
        numbers.setdefault(screen.section or "Questions", []).append(number)
    return [{"name": name, "screens": own} for name, own in numbers.items()]


def _count_questions(paper: Paper, screens: Sequence[Screen]) -> str:
    """Return the number of questions, with the palette's count where they have several problems."""
    count = len({item.within[0] if item.within else item.label for item in paper.items})
    return f"{count}, in {len(screens)} parts" if count < len(screens) else str(count)


def _field_data(field: Field, rules: Rules) -> dict[str, object]:
    return {
        "label": field.label,
        "heading": field.heading,
        "entry": field.entry,
        "lettered": field.lettered,
        "within": field.item.within,
        "isMcq": field.item.type == "MCQ",
        "dropped": field.item.dropped,
        "fifth": fifth_letter(field.item, rules),
    }


def _identity(test: StoredTest, paper: Paper, self_check: bool) -> str:
    """Return the name under which a browser keeps answers. Only a new question changes it."""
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
    host_script: str | None = None,
) -> str:
    """Return one set of a test as an HTML page.

    Without `hand_in` there is no teacher: no roll is asked and no response file is offered.
    A server passes `host_script`, which takes the place of scripts/offline.js. The page may then
    send requests to that server, and offers no response file and no fresh start.
    """
    to_type = replace(paper, questions=tuple(map(with_steps_as_parts, paper.questions)))
    booklet = Booklet(to_type, test.cover, test.rules, settings or Settings())
    outline = paper_outline(booklet)
    screens = screens_of(outline, test.rules)
    solutions = solutions_of(solutions_outline(booklet)) if self_check else [None] * len(screens)
    sections, served = _sections(screens), host_script is not None
    script, minutes = _script(self_check, host_script), test.cover.minutes
    has_parts = any(len(screen.fields) > 1 for screen in screens)
    data = {
        "id": _identity(test, paper, self_check),
        "name": test.name,
        "edition": test.name + f" (revision {test.revision})" * (test.revision > 1),
        "set": paper.set,
        "minutes": minutes,
        "sections": sections,
        "screens": [
            {"label": s.label, "fields": [_field_data(field, test.rules) for field in s.fields]}
            for s in screens
        ],
        "rules": rules_data(test.rules),
        "check": marking_data(paper.items, test.rules) if self_check else None,
    }
    html = _template().render(
        title=test.cover.title,
        set_name=paper.set if len(test.sets) > 1 and not test.personal else "",
        settings=booklet.settings,
        count=_count_questions(paper, screens),
        maximum=short(maximum_marks(paper.items, test.rules)),
        duration=f"{minutes} minute{'s' * (minutes != 1)}" if minutes else "No limit",
        instructions=screen_instructions(outline),
        calculator=offers_calculator(test.cover, screens),
        served=served,
        may_change_roll=hand_in and not candidate and not served,
        self_check=self_check,
        asks_roll=hand_in,
        roll=candidate.roll if candidate else "",
        name=candidate.name if candidate else "",
        sections=sections,
        screens=screens,
        solutions=solutions,
        statuses={
            name: words for name, words in _STATUSES.items() if has_parts or name != "partly"
        },
        verdicts=_VERDICTS,
        data=data,
        style=Markup(_source("screen.css")),
        script=Markup(script),
        script_hash=b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    return html.replace("</style>", f"{maths_font(html)}</style>", 1)
