"""What the browser test, the Moodle file and the Word files share."""

import re
from base64 import b64decode
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from markupsafe import Markup

from generators.question import Question
from generators.typeset import to_html
from qbank.export.answers import Answer
from qbank.export.markup import picture_url

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """Return `text` without the control characters that XML cannot hold."""
    return _NOT_XML.sub("", text)


def figure_file(figure: str) -> tuple[str, bytes]:
    """Return a figure's media type and content."""
    kind, _, content = picture_url(figure).removeprefix("data:").partition(";base64,")
    return kind, b64decode(content)


def with_steps_as_parts(question: Question) -> Question:
    """Return a question as it is asked on a screen, where each marked step has a box of its own."""
    return replace(question, parts=question.parts_to_type, printed_parts=())


def marking_points(
    answer: Answer, maths: Literal["mathml", "tex"]
) -> Iterator[tuple[Markup, list[Markup]]]:
    """Yield each group of a written answer's points, with a heading that says how it is marked."""
    for group in answer.marking_points:
        heading = to_html(group.heading, maths, inline=True)
        points = [Markup(to_html(point, maths, inline=True)) for point in group.points]
        yield Markup(f"{heading}: {group.rule}"), points
