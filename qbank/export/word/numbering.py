"""Word's automatic numbering, made to show the very numbers and letters of the printed paper."""

from docx.document import Document
from docx.shared import Mm
from docx.text.paragraph import Paragraph

from qbank.export.word.elements import Element, element
from qbank.export.word.styles import HANGING, INDENTS, NUMBERED_STYLES

_OPTION_LEVEL = len(NUMBERED_STYLES)
_ROMAN = [
    "x" * tens + units
    for tens in range(3)
    for units in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
]
_LEVELS = (
    ("decimal", "Q.%1"),
    ("lowerLetter", "(%2)"),
    ("lowerRoman", "(%3)"),
    ("decimal", "(%4)"),
)


def _counter_for(number: str, depth: int) -> int | None:
    """Return the count that Word shows as `number`: 4 for "Q.4", "(d)" or "(iv)"."""
    bare = number.removeprefix("Q.").strip("()")
    if depth in (0, 3):
        return int(bare) if bare.isascii() and bare.isdigit() and bare[0] != "0" else None
    if depth == 1:
        return ord(bare) - ord("a") + 1 if len(bare) == 1 and "a" <= bare <= "z" else None
    return _ROMAN.index(bare) if bare in _ROMAN[1:] else None


def _level(
    level: int, form: str, text: str, indent: int, hanging: int = HANGING, style: str = ""
) -> Element:
    """Return the Word element that defines one level of a numbered list."""
    return element(
        "w:lvl",
        element("w:start", val=1),
        element("w:numFmt", val=form),
        *([element("w:pStyle", val=style)] if style else ()),
        element("w:lvlText", val=text),
        element("w:lvlJc", val="left"),
        element("w:pPr", element("w:ind", left=Mm(indent).twips, hanging=Mm(hanging).twips)),
        element("w:rPr", element("w:b", val=int(style in NUMBERED_STYLES))),
        ilvl=level,
    )


def _apply(properties: Element, list_id: int, level: int) -> None:
    numbering = properties.get_or_add_numPr()
    numbering.get_or_add_ilvl().val = level
    numbering.get_or_add_numId().val = list_id


class Numbering:
    """The lists of one document.

    Questions, parts and options are levels of one list, and each has a style. So a question that
    a teacher adds renumbers the rest, and its options start again from (A).
    """

    def __init__(self, document: Document) -> None:
        self._definitions = document.part.numbering_part.element
        levels = [
            _level(n, *_LEVELS[n], INDENTS[n], HANGING if n else INDENTS[0], NUMBERED_STYLES[n])
            for n in range(len(_LEVELS))
        ]
        levels.append(_level(_OPTION_LEVEL, "upperLetter", "(%5)", INDENTS[1], style="Option"))
        self._questions = self._define(*levels)
        self._current = self._definitions.add_num(self._questions).numId
        self._counters = [0] * len(_LEVELS)
        self._in_step = True
        for level, name in enumerate((*NUMBERED_STYLES, "Option")):
            _apply(document.styles[name].element.get_or_add_pPr(), self._current, level)

    def _define(self, *levels: Element) -> int:
        known = self._definitions.xpath("w:abstractNum/@w:abstractNumId")
        new_id = max(map(int, known), default=0) + 1
        kind = element("w:multiLevelType", val="multilevel")
        definition = element("w:abstractNum", kind, *levels, abstractNumId=new_id)
        self._definitions.insert(len(known), definition)
        return new_id

    def number_block(self, paragraph: Paragraph, number: str, depth: int) -> None:
        """Make an empty paragraph open with `number`, which is typed if Word cannot count to it."""
        properties, counter = paragraph._p.get_or_add_pPr(), _counter_for(number, depth)
        self._in_step = counter is not None
        if counter is None:
            _apply(properties, 0, 0)
            paragraph.paragraph_format.left_indent = Mm(INDENTS[depth])
            paragraph.paragraph_format.first_line_indent = -Mm(HANGING if depth else INDENTS[0])
            paragraph.add_run(f"{number}\t", "Strong")
            return
        if counter != self._counters[depth] + 1:
            restarted = self._definitions.add_num(self._questions)
            restarted.add_lvlOverride(depth).add_startOverride(counter)
            if depth:
                _apply(properties, restarted.numId, depth)
                self._counters[depth:] = [counter] + [0] * (len(_LEVELS) - depth - 1)
                return
            self._current = restarted.numId
        self._counters[depth:] = [counter] + [0] * (len(_LEVELS) - depth - 1)
        _apply(properties, self._current, depth)

    def letter_options(self, paragraphs: list[Paragraph], depth: int) -> None:
        """Letter the options of the block that was numbered last, from (A)."""
        indent = INDENTS[depth] + HANGING
        own_list = 0 if self._in_step else self.new_list("upperLetter", "(%1)", indent)
        for paragraph in paragraphs:
            level = 0 if own_list else _OPTION_LEVEL
            _apply(paragraph._p.get_or_add_pPr(), own_list or self._current, level)
            if depth:
                paragraph.paragraph_format.left_indent = Mm(indent)

    def new_list(self, form: str, text: str, indent: int, start: int = 1) -> int:
        """Return the id of a fresh list of one level, such as ("decimal", "%1.")."""
        made = self._definitions.add_num(self._define(_level(0, form, text, indent, 6)))
        made.add_lvlOverride(0).add_startOverride(start)
        return int(made.numId)

    def add_to_list(self, paragraph: Paragraph, list_id: int, indent: int) -> None:
        """Make a paragraph the next item of a list from `new_list`."""
        _apply(paragraph._p.get_or_add_pPr(), list_id, 0)
        paragraph.paragraph_format.left_indent = Mm(indent)
        paragraph.paragraph_format.first_line_indent = -Mm(6)
