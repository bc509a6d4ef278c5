"""Moodle XML: a category for each question, holding its variants from every set."""

import base64
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from generators.question import Paper, Question
from graders.items import Item, Rules
from graders.keys import MarksToAll, OptionKey, PointsKey
from graders.marking.mark import marks_words
from qbank.export.embedded import figure_file, marking_points, with_steps_as_parts, xml_text
from qbank.export.moodle.cloze import (
    Answer,
    number_answers,
    option_answers,
    outside_gaps,
    prompts_with_gaps,
    takes_several,
    weight_scale,
)
from qbank.export.moodle.text import hide_emoticons, moodle_html
from qbank.export.question_outline import Block, outline_question
from qbank.export.request import ExportRequest, Written

# The importer refuses a file with any other percentage.
_PERCENTAGES = """100 90 83.33333 80 75 70 66.66667 60 50 40 33.33333 30 25 20 16.66667 14.28571
    12.5 11.11111 10 5 0""".split()  # noqa: SIM905
# None of our stylesheets goes with the file, and the columns of a match list would run together.
_RULED_TABLE = '<table border="1" cellpadding="6">'


@dataclass
class _Category:
    """`variants` maps each different question, as XML, to its named element."""

    label: str
    marks: Fraction
    variants: dict[str, Element] = field(default_factory=dict)


def _percentage(share: Fraction) -> str:
    """Return the percentage nearest to `share` among those that Moodle allows."""
    nearest = min(_PERCENTAGES, key=lambda allowed: abs(Fraction(allowed) - abs(share) * 100))
    return f"-{nearest}" if share < 0 and nearest != "0" else nearest


def _add(parent: Element, tag: str, text: str) -> None:
    SubElement(parent, tag).text = xml_text(text)


def _add_html(parent: Element, tag: str, html: str, figure: str = "", after: str = "") -> Element:
    element = SubElement(parent, tag, format="html")
    html, after = (text.replace("<table>", _RULED_TABLE) for text in (html, after))
    if not figure:
        _add(element, "text", html + after)
        return element
    kind, content = figure_file(figure)
    name = f"figure.{kind.removeprefix('image/').removesuffix('+xml')}"
    image = f'<p><img src="@@PLUGINFILE@@/{name}" alt="Figure" style="max-width: 100%"></p>'
    _add(element, "text", html + image + after)
    file = SubElement(element, "file", name=name, path="/", encoding="base64")
    file.text = base64.b64encode(content).decode()
    return element


def _add_answers(
    parent: Element, answers: Iterable[Answer], text_format: str, figures: Sequence[str] = ()
) -> None:
    for at, answer in enumerate(answers):
        element = _add_html(parent, "answer", answer.text, figures[at] if figures else "")
        element.attrib = {"fraction": _percentage(answer.share), "format": text_format}
        _add_html(element, "feedback", answer.feedback)
        if answer.tolerance:
            _add(element, "tolerance", answer.tolerance)


def _add_essay(element: Element, question: Question) -> None:
    guide, sketch = "", False
    for block in outline_question(question, with_answers=True, with_steps=True).asking_blocks:
        assert block.part and block.answer
        for heading, points in marking_points(block.answer, "tex"):
            listed = f"<p><b>{heading}</b></p><ul><li>{'</li><li>'.join(points)}</li></ul>"
            guide += hide_emoticons(listed)
        if block.part.item.type == "LONG":
            guide += moodle_html(f"{block.part.prompt} ({marks_words(block.part.item.marks)})")
        guide += moodle_html(block.part.answer)
        if isinstance(key := block.part.item.key, PointsKey):
            sketch |= any(group.sketch for group in key.groups)
    _add(element, "responseformat", "editor")
    _add(element, "responserequired", "0" if sketch else "1")
    _add(element, "responsefieldlines", "15")
    _add(element, "attachments", "1" if sketch else "0")
    _add_html(element, "graderinfo", guide)


def _kind(question: Question) -> str:
    items = [part.item for part in question.parts]
    if any(item.type == "WRITTEN" or isinstance(item.key, PointsKey) for item in items):
        return "essay"
    # Linked questions stay together, or each would be drawn with different common data.
    if question.form in ("long", "linked") or len(items) > 1:
        return "cloze"
    return "multichoice" if items[0].options else "numerical"


def _marks(question: Question) -> Fraction:
    return sum((part.item.marks for part in question.parts), Fraction(0))


def _prompts(blocks: Sequence[Block]) -> str:
    """Return what a question asks as HTML, with each of its parts under its letter."""
    whole, *parts = blocks
    return "".join(map(moodle_html, (whole.prompt, *(f"{p.number} {p.prompt}" for p in parts))))


def _element(question: Question) -> Element:
    """Return a question as Moodle's element, not yet named."""
    kind, item = _kind(question), question.parts[0].item
    element = Element("question", type=kind)
    shown = with_steps_as_parts(question) if kind == "cloze" else question
    outlined = outline_question(shown)
    whole = outlined.blocks[0]
    text = moodle_html(whole.text)
    if kind == "cloze":
        text, prompts = outside_gaps(text), prompts_with_gaps(outlined.asking_blocks)
    else:
        prompts = _prompts(outlined.blocks)
    _add_html(element, "questiontext", text, whole.figure, prompts)
    _add_html(
        element,
        "generalfeedback",
        moodle_html(question.standing_solution),
        question.solution_figure,
    )
    _add(element, "defaultgrade", f"{float(_marks(question)):.7g}")
    _add(element, "penalty", "0")  # for a second try; negative marks are in the answers
    if kind == "multichoice":
        _add(element, "single", "false" if takes_several(item) else "true")
        _add(element, "shuffleanswers", "false")  # a solution may name an option by its letter
        _add(element, "answernumbering", "ABCD")
        _add_answers(element, option_answers(item), "html", question.parts[0].option_figures)
    elif kind == "numerical":
        _add_answers(element, number_answers(item), "plain_text")
    elif kind == "essay":
        _add_essay(element, question)
    return element


def _item_losses(item: Item, kind: str, rules: Rules) -> Iterator[str]:
    if takes_several(item) and isinstance(item.key, OptionKey):
        if not rules.partial_msq:
            yield "all-or-nothing MSQs; some right ticks and no wrong one earn part marks"
        if len(item.key.accepted) > 1:
            yield "a second key for an MSQ; only the first is right"
    if item.negative and (takes_several(item) or not item.options):
        yield "negative marks on MSQs and numerical answers; a wrong one scores 0"
    elif item.negative and item.marks:
        share = item.negative / item.marks
        kept = round(share * 100) if kind == "cloze" else Fraction(_percentage(share))
        if abs(kept - share * 100) > Fraction(1, 1000):
            yield f"a penalty of {share} of the marks; it is {float(kept):g} %"
    if item.follows:
        yield "follow-through marks; each part is marked against the key alone"
    if isinstance(item.key, MarksToAll):
        yield "marks to all for a blank; any answer earns them, but a blank does not"


def _losses(question: Question, rules: Rules) -> Iterator[str]:
    kind = _kind(question)
    if kind == "essay":
        yield "marking by points; you mark the essay, with the points shown beside it"
        return
    if kind == "cloze" and weight_scale(question.parts) > 1:
        yield "fractional marks for parts; their weights are scaled up to whole numbers"
    for part in question.parts:
        yield from _item_losses(part.item, kind, rules)


def _slots(paper: Paper) -> Iterator[tuple[object, Question]]:
    """Yield each question with a value that identifies its variants in the other sets."""
    seen: Counter[object] = Counter()
    for question in paper.questions:
        asks = tuple((part.item.ask, part.item.marks) for part in question.parts)
        same = (question.section, question.template, question.form, asks)
        seen[same] += 1
        yield (same, seen[same]), question


def _document(name: str, categories: Sequence[_Category]) -> bytes:
    """Return the Moodle XML file for a test, with a category for each question."""
    # The importer takes a leading "top" or "$course$" for its own.
    top = escape(f"Test {name}" if name == "top" or name.startswith("$") else name, quote=False)
    quiz = Element("quiz")
    for category in categories:
        path = f"{top}/{category.label} ({marks_words(category.marks)})"
        _add(SubElement(SubElement(quiz, "question", type="category"), "category"), "text", path)
        quiz.extend(category.variants.values())
    indent(quiz)
    document: bytes = tostring(quiz, encoding="UTF-8", xml_declaration=True)
    return document + b"\n"


def _list_labels(labels: Sequence[str]) -> str:
    more = f" and {len(labels) - 8} more" if len(labels) > 8 else ""
    return ", ".join(labels[:8]) + more


def _pad_label(label: str, digits: int) -> str:
    """Return a label with leading zeros, so that Moodle's alphabetical lists keep our order."""
    return "Q" + re.sub(r"^\d+", lambda number: number[0].zfill(digits), label)


def moodle_xml(name: str, papers: Iterable[Paper], rules: Rules) -> tuple[bytes, tuple[str, ...]]:
    """Return the XML file, and notes on what Moodle cannot keep of the test.

    Questions are numbered as in the first set that holds them.
    """
    categories: dict[object, _Category] = {}
    losses: dict[str, dict[str, None]] = {}
    dropped: dict[str, None] = {}
    longest = 0
    for position, paper in enumerate(papers):
        longest = max(longest, len(paper.questions))
        digits = max(len(re.sub(r"\D.*", "", item.label)) for item in paper.items)
        for slot, whole in _slots(paper):
            label = _pad_label(whole.label, digits)
            if position:
                label += f" of set {paper.set.replace('/', '-')}"
            category = categories.setdefault(slot, _Category(label, _marks(whole)))
            question = replace(whole, parts=tuple(p for p in whole.parts if not p.item.dropped))
            dropped |= {f"Q{i.label} of set {paper.set}": None for i in _dropped_items(whole)}
            if not question.parts:
                continue
            if not category.variants:
                category.marks = _marks(question)
            element = _element(question)
            if category.variants.setdefault(tostring(element, "unicode"), element) is element:
                element.insert(0, title := Element("name"))
                _add(title, "text", escape(f"Q{question.label}, set {paper.set}", quote=False))
            for loss in _losses(question, rules):
                losses.setdefault(loss, {})[category.label] = None

    filled = [category for category in categories.values() if category.variants]
    notes = [
        "In the Moodle quiz, add one random question from each category, and give it the marks "
        "that the category's name states."
    ]
    if len(filled) > longest:
        notes.append(
            f"The sets ask different questions, so Moodle gets {len(filled)} categories for "
            f"papers of {longest}. Choose which to use."
        )
    if dropped:
        notes.append(f"Left out of the Moodle file, being dropped: {_list_labels(list(dropped))}.")
    notes += [
        f"Moodle cannot keep {loss} ({_list_labels(list(at))})." for loss, at in losses.items()
    ]
    if rules.choices:
        notes.append("Moodle cannot keep a choice of questions; every question you add counts.")
    if rules.fifth_bubble:
        notes.append("Moodle cannot keep the fifth bubble; a blank loses nothing.")
    return _document(name, filled), tuple(notes)


def _dropped_items(question: Question) -> Iterator[Item]:
    return (part.item for part in question.parts if part.item.dropped)


def write(request: ExportRequest) -> Written:
    """Write moodle.xml, which holds every set."""
    document, notes = moodle_xml(request.test.name, request.papers(), request.test.rules)
    return Written((request.batch.write(request.folder / "moodle.xml", document),), notes)
