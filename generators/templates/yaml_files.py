"""Reading the YAML files that users write, with errors that name the file and the field."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from graders.errors import QbankError

_HERE = Path(__file__).resolve().parents[1]
DATA = _HERE / "data" if (_HERE / "data").is_dir() else _HERE.parent / "data"
"""The questions and patterns that ship with qbank: inside the package, or beside a checkout's."""

MAX_BYTES = 200_000
MAX_DEPTH = 20

_Safe: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LINE_START = re.compile(r"^[ \xa0-]*(?:\w+:[ \xa0]+)?", re.MULTILINE)
NUMBER_SIGN = re.compile(r"(?<! ) # ?\d")
"""What YAML takes for a comment, though in "Mock Test #3" it is part of the wording."""

_WORDING = re.compile(
    "title|name|institute|address|instructions|source|text|prompt|options|solution|why"
)
_TAG = "tag:yaml.org,2002:"


class _Loader(_Safe):  # type: ignore[misc]
    """Without YAML's guesses: No and On stay words, and 010, 1.10 and 1:30 stay as typed."""

    yaml_implicit_resolvers: dict[str, Any] = {}  # noqa: RUF012

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f"'{key.value}' stands twice; keep one"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


for _tag, _pattern, _first in (
    ("bool", "true|false|True|False", "tfTF"),
    ("null", "~|null|", ["~", "n", ""]),
    ("int", "0|-?[1-9][0-9]{0,17}", "-0123456789"),
):
    _Loader.add_implicit_resolver(_TAG + _tag, re.compile(rf"(?:{_pattern})\Z"), list(_first))


def read_text(path: Path) -> str:
    """Return the file's text, as Notepad or any other editor saves it."""
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise QbankError(f"{path}: cannot be read ({error.strerror}). Check the path.") from error
    if len(raw) > MAX_BYTES:
        raise QbankError(f"{path}: larger than {MAX_BYTES // 1000} kB. Shorten or split it.")
    wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = raw.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = raw[: error.start].count(b"\n") + 1
        raise QbankError(
            f"{path}, line {line}: not UTF-8 text. Save the file again with the encoding UTF-8."
        ) from error
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _refuse_bombs(text: str) -> None:
    depth = 0
    for event in yaml.parse(text, _Loader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if isinstance(event, yaml.AliasEvent):
            problem = "aliases (*name) are not allowed; write the value out"
        elif getattr(event, "tag", None):
            problem = "tags (!name) are not allowed"
        elif depth > MAX_DEPTH:
            problem = f"nested more than {MAX_DEPTH} deep"
        else:
            continue
        mark: Any = event.start_mark
        raise yaml.MarkedYAMLError(problem=problem, problem_mark=mark)


def _wording_nodes(node: yaml.Node | None, field: str = "") -> Iterator[tuple[str, Any]]:
    """Yield each unquoted value that is printed as wording, with the name of its field."""
    if isinstance(node, yaml.ScalarNode):
        if not node.style and _WORDING.fullmatch(field):
            yield field, node
    elif isinstance(node, yaml.MappingNode) and not node.flow_style:
        for key, value in node.value:
            yield from _wording_nodes(value, str(key.value))
    elif isinstance(node, yaml.SequenceNode) and not node.flow_style:
        for value in node.value:
            yield from _wording_nodes(value, field)


def _load_keeping_number_signs(text: str) -> Any:
    """Load `text`, with "#3" or an address's "# 12" kept in the wording that it follows."""
    loader = _Loader(text)
    root = loader.get_single_node()
    lines = re.split("[\n\x85\u2028\u2029]", text) if NUMBER_SIGN.search(text) else []
    for field, node in _wording_nodes(root) if lines else ():
        rest = "".join(lines[node.end_mark.line :][:1])[node.end_mark.column :]
        if NUMBER_SIGN.match(rest) and (rest[2] != " " or field == "address"):
            node.value = (node.value + rest.partition("  #")[0]).strip()
            node.tag = _TAG + "str"
    return None if root is None else loader.construct_document(root)


def with_plain_indents(text: str) -> str:
    """Replace the no-break spaces that indent text copied from a web page or a chat."""
    if "\xa0" not in text:
        return text
    return _LINE_START.sub(lambda start: start[0].replace("\xa0", " "), text)


def parse_yaml(text: str, path: Path | str, *, may_be_empty: bool = False) -> dict[str, Any]:
    text = with_plain_indents(text)
    try:
        _refuse_bombs(text)
        data = _load_keeping_number_signs(text)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        remedy = (
            "Indent with spaces, and put 'single quotes' round text that holds a colon or starts "
            "with {{. Inside [ ] or { }, quote text with commas or brackets too."
        )
        tail = f" {remedy}" if error.context or "mapping" in str(error.problem) else ""
        raise QbankError(f"{path}, line {line}: {error.problem}.{tail}") from error
    except yaml.YAMLError as error:
        raise QbankError(f"{path}: not a text file. Save it as UTF-8 text.") from error
    if data is None and may_be_empty:
        return {}
    if not isinstance(data, dict):
        raise QbankError(f"{path}: holds no fields. Write lines of the form 'name: value'.")
    return data


def read_yaml(path: Path) -> dict[str, Any]:
    return parse_yaml(read_text(path), path)
