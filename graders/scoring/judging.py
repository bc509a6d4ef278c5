"""Marking a class column by column. Each distinct answer to an item is read and judged once."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from operator import itemgetter
from typing import get_args

import numpy as np

from graders.answers import is_blank, read_answer
from graders.answers.readings import (
    NO_CONVENTION,
    Blank,
    Number,
    Readings,
    Style,
    convention_of,
    narrow_readings,
)
from graders.errors import Invalid
from graders.items import Item, Rules
from graders.keys import MarksToAll, NumberKey
from graders.marking.examiner import examiners_mark
from graders.marking.follow import earlier_parts, follow_through
from graders.marking.mark import Mark, Outcome
from graders.marking.objective import mark_readings
from graders.scoring.distinct import distinct
from graders.scoring.responses import Column, Flags, Integers, Responses
from graders.scoring.scores import Verdicts

Paper = Mapping[str, Item]

_NO_ITEM = Mark(Fraction(0), Outcome.NOT_ASKED)
STRAY = Mark(Fraction(0), Outcome.NOT_ASKED, "The candidate's set has no such question.")
_STYLES: tuple[Style, ...] = get_args(Style)
_REFUSALS_SHOWN = 10


@dataclass(frozen=True, eq=False)
class Cases:
    """The distinct answers to one label: candidate i gave case `codes[i]`."""

    codes: Integers
    papers: Sequence[Paper]
    cells: Sequence[str]
    readings: Sequence[Readings]

    def blanks(self) -> Flags:
        empty = [bool(readings) and isinstance(readings[0], Blank) for readings in self.readings]
        return np.array(empty, bool)[self.codes]

    def hidden_blanks(self, label: str) -> Flags:
        """Return who left blank an item that is dropped or gives marks to all."""
        hidden = [
            bool(readings)
            and isinstance(readings[0], Blank)
            and (paper[label].dropped or isinstance(paper[label].key, MarksToAll))
            for paper, readings in zip(self.papers, self.readings, strict=True)
        ]
        return np.array(hidden, bool)[self.codes]


def _reader(
    item: Item | None, rules: Rules, blank: str, responses: Responses
) -> Callable[[str], Readings]:
    if item is None:
        return lambda cell: ()
    if isinstance(item.key, NumberKey) and item.type != "WRITTEN" and not blank:
        plain = responses.plain
        return lambda cell: plain(cell) or read_answer(item, cell, rules)
    return lambda cell: read_answer(item, cell, rules, blank)


def read_class(
    labels: Sequence[str],
    papers: Sequence[Paper],
    paper_of: Integers,
    rules: Rules,
    responses: Responses,
) -> dict[str, Cases]:
    """Read every answer, by label. Its file's way of spelling decides an ambiguous one."""
    nobody = np.zeros(len(responses), np.uint8)
    origin = nobody if responses.origin is None else responses.origin
    blanks = list(dict.fromkeys(o.blank for o in responses.origins)) or [""]
    blank_of = np.array([blanks.index(o.blank) for o in responses.origins] or [0])
    usual_groups = distinct(paper_of, blank_of[origin], len(blanks))
    read = {}
    for label in labels:
        group, group_paper, group_blank = (
            distinct(paper_of, blank_of[responses.origin_of(label)], len(blanks))
            if label in responses.other_places
            else usual_groups
        )
        column = responses.answers.get(label) or Column(nobody, [""])
        codes, groups, cell_codes = distinct(group, column.codes, max(len(column.cells), 1))
        own = [papers[group_paper[g]] for g in groups]
        cells = [column.cells[code] for code in cell_codes]
        readers = [
            _reader(papers[paper].get(label), rules, blanks[blank], responses)
            for paper, blank in zip(group_paper, group_blank, strict=True)
        ]
        readings = [readers[g](cell) for cell, g in zip(cells, groups, strict=True)]
        read[label] = Cases(codes, own, cells, readings)
    return _apply_conventions(read, responses)


def _apply_conventions(read: dict[str, Cases], responses: Responses) -> dict[str, Cases]:
    """Read each ambiguous answer in the way that the rest of its file is spelled."""
    doubtful = [label for label, c in read.items() if max(map(len, c.readings), default=0) > 1]
    if not doubtful:
        return read
    seen = np.zeros((max(len(responses.origins), 1), len(_STYLES)), np.int64)
    for label, cases in read.items():
        first_of_file = responses.origin_of(label).astype(np.intp) * len(_STYLES)
        styles = np.array([_STYLES.index(r[0].style) if len(r) == 1 else 0 for r in cases.readings])
        counts = np.bincount(first_of_file + styles[cases.codes], minlength=seen.size)
        seen += counts.reshape(seen.shape)
    by_file = [convention_of(dict(zip(_STYLES, row, strict=True))) for row in seen.tolist()]
    conventions = list(dict.fromkeys(by_file))
    convention = np.array([conventions.index(found) for found in by_file])
    for label in doubtful:
        cases = read[label]
        codes, old, kept = distinct(
            cases.codes, convention[responses.origin_of(label)], len(conventions)
        )
        read[label] = Cases(
            codes,
            [cases.papers[at] for at in old],
            [cases.cells[at] for at in old],
            [
                narrow_readings(cases.readings[at], conventions[c])
                for at, c in zip(old, kept, strict=True)
            ],
        )
    return read


def _own_marks(label: str, cases: Cases, rules: Rules) -> Iterator[Mark]:
    # A large class types thousands of different numbers, and they earn one of two marks.
    shared: dict[tuple[int, bool], Mark] = {}
    for paper, cell, readings in zip(cases.papers, cases.cells, cases.readings, strict=True):
        if not readings:
            yield STRAY if paper and not is_blank(cell) else _NO_ITEM
            continue
        item, first = paper[label], readings[0]
        if (
            len(readings) == 1
            and isinstance(first, Number)
            and isinstance(item.key, NumberKey)
            and not (first.doubts or first.unchecked_unit)
        ):
            case = id(item), item.key.holds(first.value)
            if case not in shared:
                shared[case] = mark_readings(item, readings, rules, NO_CONVENTION)
            yield shared[case]
        else:
            yield mark_readings(item, readings, rules, NO_CONVENTION)


def _follow_through(label: str, read: Mapping[str, Cases], marks: list[Mark]) -> Verdicts:
    """Return a step's verdicts, crediting answers that follow from an earlier wrong value."""
    cases = read[label]
    wrong = Outcome.WRONG
    hopeful = [
        mark.outcome is wrong and paper[label].follows is not None
        for mark, paper in zip(marks, cases.papers, strict=True)
    ]
    if not any(hopeful):
        return Verdicts(cases.codes, marks)
    who = np.flatnonzero(np.array(hopeful)[cases.codes])
    papers = {id(p): p for p, hope in zip(cases.papers, hopeful, strict=True) if hope}
    earlier = dict.fromkeys(e for p in papers.values() for e in earlier_parts(p[label], p))
    script = cases.codes[who]
    for part in earlier:
        script = distinct(script, read[part].codes[who], len(read[part].readings))[0]
    _, firsts, script = np.unique(script, return_index=True, return_inverse=True)
    marks, outcome = list(marks), []
    for candidate in who[firsts].tolist():
        case = int(cases.codes[candidate])
        own = {part: read[part].readings[read[part].codes[candidate]] for part in (label, *earlier)}
        paper = cases.papers[case]
        mark = follow_through(paper[label], marks[case], paper, own.__getitem__)
        if mark is not marks[case]:
            case = len(marks)
            marks.append(mark)
        outcome.append(case)
    codes = cases.codes.astype(np.min_scalar_type(len(marks)))
    codes[who] = np.array(outcome)[script]
    return Verdicts(codes, marks)


def _has_steps(paper: Paper, label: str) -> bool:
    return any(label in item.within for item in paper.values())


def _examined(
    label: str, cases: Cases, verdicts: Verdicts, entered: Column
) -> tuple[Verdicts, list[tuple[int, str]]]:
    """The verdicts under the examiner's marks, and who has a mark that is refused, and why."""
    codes, own, cells = distinct(verdicts.codes, entered.codes, max(len(entered.cells), 1))
    example = np.zeros(len(own), np.intp)
    example[codes] = np.arange(len(codes))
    marks, faults = [], {}
    for at, (verdict, cell) in enumerate(zip(own, cells, strict=True)):
        mark, typed = verdicts.marks[verdict], entered.cells[cell]
        paper = cases.papers[cases.codes[example[at]]]
        try:
            if label in paper:
                mark = examiners_mark(paper[label], typed, mark)
            elif paper and not is_blank(typed) and not _has_steps(paper, label):
                faults[at] = "the candidate's set has no such question. Leave the cell empty."
        except Invalid as error:
            faults[at] = str(error)
        marks.append(mark)
    who = np.flatnonzero(np.isin(codes, list(faults))).tolist() if faults else []
    return Verdicts(codes, marks), [(i, f"Q{label} marks: {faults[int(codes[i])]}") for i in who]


def judge_class(read: Mapping[str, Cases], rules: Rules, responses: Responses) -> list[Verdicts]:
    judged, refused = [], []
    for label, cases in read.items():
        verdicts = _follow_through(label, read, list(_own_marks(label, cases, rules)))
        if entered := responses.examiner.get(label):
            verdicts, faults = _examined(label, cases, verdicts, entered)
            refused += [(candidate, label, fault) for candidate, fault in faults]
        judged.append(verdicts)
    if refused:
        lines = []
        for candidate, label, fault in sorted(refused, key=itemgetter(0))[:_REFUSALS_SHOWN]:
            file, row = responses.place(candidate, f"{label} marks", label)
            place = [file, f"row {row}" if row else "", f"roll {responses.rolls[candidate]}"]
            lines.append(", ".join([*filter(None, place), fault]))
        if len(refused) > len(lines):
            lines.append(f"{len(refused) - len(lines):,} more of the examiner's marks are refused.")
        raise Invalid("\n".join(lines), field=min(refused)[1])
    return judged
