"""Questions from Moodle XML."""

import html
import re
from dataclasses import replace
from pathlib import Path

from generators.importing.answers import known_unit
from generators.importing.draft import Draft, DraftFile
from generators.importing.layouts.columns import make_true_or_false
from generators.importing.lines import Line, plain_text, typed_line
from generators.importing.moodle.answers import (
    Choice,
    read_category,
    set_options,
    set_ranges,
    set_short_answer,
    unheld_type,
)
from generators.importing.moodle.html_text import decode_base64, read_formatted
from generators.importing.names import find_exams
from graders.errors import Invalid
from graders.tables.archive import Element, stream_xml
from graders.tables.limits import QUESTION_ROWS, check_limit

_GAP = re.compile(r"\{(\d*):([A-Z_]+):((?:\\.|[^\\}])*)\}")
_GAP_MARK = "⟦gap⟧"
_PART = re.compile(r"(?:\((?:[a-z]|[ivx]{1,5})(?:\.\w{1,4})*\) ?)+ ")


def read_moodle_xml(path: Path) -> DraftFile:
    """Return the questions of a Moodle XML file. Each category gives a subject or a topic."""
    drafts: list[Draft] = []
    category: dict[str, str] = {}
    number = 0
    with path.open("rb") as file:
        # Moodle's own export may have empty lines before the XML declaration.
        start = file.read(1024)
        file.seek(found.end() if (found := re.match(rb"(?:\xef\xbb\xbf)?\s+", start)) else 0)
        for element in stream_xml(file, path.name, "question"):
            if element.get("type") == "category":
                category = read_category(html.unescape(element.findtext("category/text") or ""))
            else:
                number += 1
                check_limit(path.name, number, QUESTION_ROWS, "questions")
                place = f"{path.name}, question {number}"
                drafts += _read_question(element, Draft(place, str(number), details=dict(category)))
            element.clear()
    if not drafts:
        raise Invalid(f"{path.name} holds no questions. Export them again as Moodle XML.")
    return DraftFile(f"{path.name}: Moodle XML.", drafts)


def _lines(element: Element | None, default_format: str, text: str | None = None) -> list[Line]:
    """Return the lines of an element that holds a text and its pictures."""
    if element is None:
        return []
    files = {
        file.get("path", "/") + file.get("name", ""): decode_base64(file.text or "")
        for file in element.iterfind("file")
    }
    text = element.findtext("text") or "" if text is None else text
    return read_formatted(text, element.get("format", default_format), files)


def _percent(text: str) -> float:
    """Read the percentage of the marks that an answer earns, or 0 if it is no number."""
    return float(text) if re.fullmatch(r"-?\d{1,3}(?:\.\d*)?", text.strip()) else 0


def _read_question(element: Element, draft: Draft) -> list[Draft]:
    kind, question = element.get("type", ""), element.find("questiontext")
    text_format = "html" if question is None else question.get("format", "html")
    draft.text = _lines(question, text_format)
    draft.solution = _lines(element.find("generalfeedback"), text_format)
    if picture := element.findtext("image_base64"):  # Moodle 1.9 kept the picture apart.
        draft.text += read_formatted(f'<img src="data:;base64,{html.escape(picture)}">', "html", {})
    if name := " ".join((element.findtext("name/text") or "").split()):
        draft.place += f' ("{name[:40]}")'
        if not re.fullmatch(r"(?i)(?:q|question)?\W*\d\S*(?: set .*)?", name):
            draft.details["title"] = name
    if _percent(marks := element.findtext("defaultgrade") or ""):
        draft.details["marks"] = f"{float(marks):g}"
    if tags := [
        tag.text or "" for tag in element.iterfind("tags/tag/text") if find_exams(tag.text or "")
    ]:
        draft.details["exam"] = ", ".join(tags)
    choices = [
        Choice(
            _lines(answer, text_format),
            _percent(answer.get("fraction", "0")),
            _lines(answer.find("feedback"), text_format),
            (answer.findtext("tolerance") or "").strip(),
        )
        for answer in element.iterfind("answer")
    ]
    match kind:
        case "multichoice" | "multichoiceset" | "oumultiresponse":
            single = (element.findtext("single") or "true").strip() not in ("false", "0")
            set_options(draft, choices, several=kind != "multichoice" or not single)
        case "truefalse":
            set_options(draft, choices, several=False)
            if [plain_text(option).lower() for option in draft.options] == ["true", "false"]:
                make_true_or_false(draft, draft.key == "A")
        case "numerical":
            set_ranges(draft, choices)
            _read_unit(element, draft)
        case "shortanswer":
            set_short_answer(draft, choices)
        case "essay":
            draft.details["type"] = "written"
            draft.solution[:0] = _lines(element.find("graderinfo"), text_format)
        case "cloze" | "multianswer" if question is not None:
            return _read_cloze(question, draft)
        case _:
            draft.fault = unheld_type(kind)
    return [draft]


def _read_unit(element: Element, draft: Draft) -> None:
    for unit in element.findall("units/unit")[:1]:
        name = (unit.findtext("unit_name") or "").strip()
        if known_unit(name):
            draft.details["unit"] = name
        elif name:
            draft.losses.append(f'its unit "{name[:30]}" is not known, and was left out')


def _read_cloze(question: Element, whole: Draft) -> list[Draft]:
    """Return a question for a single gap, or one for each lettered part that has its own gap."""
    source = question.findtext("text") or ""
    gaps = list(_GAP.finditer(source))
    lines = _lines(question, "html", _GAP.sub(_GAP_MARK, source))
    starts = [0] if len(gaps) == 1 else [n for n, x in enumerate(lines) if _PART.match(x.text)]
    parts = [lines[a:b] for a, b in zip(starts, [*starts[1:], len(lines)], strict=False)]
    counts = [sum(line.text.count(_GAP_MARK) for line in part) for part in parts]
    if not gaps or counts != [1] * len(gaps):
        whole.fault = unheld_type("cloze with several gaps")
        return [whole]
    drafts = []
    for letter, (gap, part) in enumerate(zip(gaps, parts, strict=True), ord("a")):
        draft = replace(whole, details=whole.details | {"marks": gap[1] or "1"}, losses=[])
        draft.solution = list(whole.solution)
        if len(gaps) > 1:
            draft.number += chr(letter)
            draft.place += f", part ({chr(letter)})"
            draft.losses.append("it was one part of a question, and now stands alone")
            part[0] = part[0][len(part[0].text) - len(_PART.sub("", part[0].text, count=1)) :]
        choices = [_gap_choice(text, gap[2]) for text in re.split(r"(?<!\\)~", gap[3]) if text]
        is_typed = gap[2].startswith(("N", "S", "MW"))
        if is_typed:
            (set_ranges if gap[2][0] == "N" else set_short_answer)(draft, choices)
        else:
            set_options(draft, choices, several=gap[2].startswith(("MULTIRESPONSE", "MR")))
        kept = [line for line in part if is_typed or line.text != _GAP_MARK]
        draft.text = [*lines[: starts[0]], *map(_with_blank, kept)]
        drafts.append(draft)
    return drafts


def _with_blank(line: Line) -> Line:
    at = line.text.find(_GAP_MARK)
    return line if at < 0 else line[:at] + typed_line(" ____ ") + line[at + len(_GAP_MARK) :]


def _gap_choice(text: str, kind: str) -> Choice:
    def lines(escaped: str) -> list[Line]:
        return read_formatted(re.sub(r"\\([}#~])", r"\1", html.unescape(escaped)), "html", {})

    weight = re.match(r"=|%(-?[\d.]+)%|", text)
    assert weight
    answer, *feedback = re.split(r"(?<![\\&])#", text[weight.end() :], maxsplit=1)
    answer, _, tolerance = answer.partition(":") if kind[0] == "N" else (answer, "", "")
    percent = 100 if weight[0] == "=" else _percent(weight[1] or "")
    return Choice(lines(answer), percent, lines("".join(feedback)), tolerance)
