"""Reading quickly the few fields of a template that the bank's index needs."""

import re
from typing import Any

import yaml

from generators.templates.yaml_files import MAX_DEPTH, NUMBER_SIGN, with_plain_indents

_Parser: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_FIELD_START = re.compile(r"\n(?=\w+:)")
_NOT_INDEXED = ("givens:", "let:", "require:", "symbols:", "text:", "solution:", "examples:")
_ONLY_PRESENCE_MATTERS = ("statements:\n", "pairs:\n")
# A slip on one line is only counted, so its formula and its words need not be parsed.
_ONE_LINE_SLIP = re.compile(r"- \{(?:value|with): [^\n]*why: [^\n]*\}$", re.MULTILINE)
_EMPTY = ("", "~", "null")


def _build(event: Any, parser: Any, depth: int) -> Any:
    """Return the value that starts at `event`. Every scalar but an empty one stays text."""
    kind = type(event)
    if kind is yaml.ScalarEvent:
        return None if event.value in _EMPTY and event.implicit[0] else event.value
    if kind is yaml.AliasEvent or depth > MAX_DEPTH:
        raise ValueError("the file needs the full reader")
    members = []
    while not isinstance(inner := parser.get_event(), yaml.CollectionEndEvent):
        members.append(_build(inner, parser, depth + 1))
    if kind is yaml.SequenceStartEvent:
        return members
    return dict(zip(members[::2], members[1::2], strict=True))


def skim_template(text: str) -> dict[str, Any]:
    """Return a template's fields without its givens, wording and examples.

    Raise ValueError for anything unusual. The full reader then reads it, or says what is wrong.
    """
    kept = []
    for field in _FIELD_START.split(with_plain_indents(text)):
        if field.startswith(_ONLY_PRESENCE_MATTERS):
            kept.append(field.partition(":")[0] + ": present")
        elif field.startswith("ask:"):
            kept.append(_ONE_LINE_SLIP.sub("- slip", field))
        elif not field.startswith(_NOT_INDEXED):
            kept.append(field)
    parser = _Parser("\n".join(kept))
    try:
        start = [parser.get_event() for _ in ("stream", "document", "fields")][-1]
        if NUMBER_SIGN.search(text) or not isinstance(start, yaml.MappingStartEvent):
            raise ValueError("the file needs the full reader")
        fields: dict[str, Any] = _build(start, parser, 0)
    except yaml.YAMLError as error:
        raise ValueError("the file needs the full reader") from error
    return fields
