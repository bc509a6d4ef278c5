"""What the browser test and the Moodle file both show of a question."""

import re
from base64 import b64decode
from collections.abc import Iterator
from typing import Literal

from markupsafe import Markup

from generators.typeset import to_html
from graders.keys import Key, PointsKey
from graders.marking.mark import marks_words
from qbank.export.markup import picture_url

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """Return `text` without the control characters that XML cannot hold."""
    return _NOT_XML.sub("", text)


def figure_file(figure: str) -> tuple[str, bytes]:
    """Return a figure's media type and content."""
    kind, _, content = picture_url(figure).removeprefix("data:").partition(";base64,")
    return kind, b64decode(content)


def marking_points(
    key: Key, maths: Literal["mathml", "tex"]
) -> Iterator[tuple[Markup, list[Markup]]]:
    """Yield each group of a written answer's points, with a heading that says how it is marked."""
    for group in key.groups if isinstance(key, PointsKey) else ():
        rule = marks_words(group.each) + " each" * (group.take > 1)
        if group.take < len(group.points):
            rule = f"any {group.take}, {rule}"
        heading = to_html(group.heading or "Marking points", maths, inline=True)
        points = [Markup(to_html(point.text, maths, inline=True)) for point in group.points]
        yield Markup(f"{heading} ({rule})"), points
