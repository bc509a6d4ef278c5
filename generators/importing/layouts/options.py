"""Finding a question's options among its lines, one to a line or several."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from generators.importing.lines import Grid, Line, Picture, join_lines, typed_line

_ALPHABETS = ("abcdefgh", "ABCDEFGH", "12345678", "कखगघङच", "अबसद")
_LABEL = re.compile(
    r"(?:(?<!\S)|(?<=[?:\ufffc])(?=\())(?P<star>\*\s?)?(?:(?i:option) )?(?P<open>[(\[]?)"
    r"(?P<sign>[A-Ha-h1-8कखगघङचअबसद])(?P<close>[)\]]|\.(?!\d|[A-Za-z]\.)|:(?=\s))"
)


@dataclass(frozen=True)
class _Label:
    """A letter that may open an option. One that is `apart` follows a tab or a wide space."""

    line: int
    start: int
    end: int
    place: int
    style: tuple[str, str, str]
    apart: bool
    starred: bool


@dataclass(frozen=True)
class Options:
    """A question's lines, divided. `starred` has the places of options with a star before them."""

    stem: list[Line]
    options: list[list[Line]]
    starred: list[int]
    after: list[Line]


def place_of(sign: str) -> int | None:
    """Return which option a letter or digit stands for, counted from 0."""
    return next((each.index(sign) for each in _ALPHABETS if len(sign) == 1 and sign in each), None)


def opens_options(line: Line) -> bool:
    """Return whether a line starts with the label of a first option: "(a)", "A." or "(1)"."""
    if line.grid:
        lines = flatten(line.grid)
        return bool(lines) and opens_options(lines[0]) and lines[0].text[0] == "("
    return bool(re.match(r"\*? ?(?:\(?[aAकअ][.)]|\[[aA]\]|\(1\))", line.text)) or bool(
        re.search(r"\(a\).+\(b\).+\(c\)", line.text[:2000], re.IGNORECASE)
    )


def flatten(grid: Grid) -> list[Line]:
    """Return a table's lines in reading order. A cell that holds only a label joins the next."""
    lines: list[Line] = []
    for row in grid.rows:
        label: list[Line] = []
        for n, cell in enumerate(filter(None, row)):
            if len(cell) == 1 and not label and _is_label(cell[0].text, is_first=not n):
                label = [cell[0] + typed_line("." * cell[0].text[-1].isalnum())]
            elif label and not cell[0].grid:
                lines += [join_lines([*label, cell[0]]), *cell[1:]]
                label = []
            else:
                lines += [*label, *cell]
                label = []
        lines += label
    return lines


def _is_label(text: str, *, is_first: bool) -> bool:
    if is_first and re.fullmatch(r"(?:Q\.? ?)?\d{1,4}[.)]?", text):
        return True
    return bool(re.fullmatch(r"\(?[A-Ha-h][.)]|\([1-8]\)", text))


def _labels(lines: Sequence[Line], *, digits: bool) -> list[_Label]:
    """Find everything in the lines that could be an option's label, such as (a) or B."""
    labels = []
    for n, line in enumerate(lines):
        for found in _LABEL.finditer(line.text):
            alphabet = next(each for each in _ALPHABETS if found["sign"] in each)
            if alphabet[0].isdigit() != digits or (found["open"] and found["close"] in ".:"):
                continue
            before = line.text[: found.start()]
            apart = not before or before.endswith(("\t", "  "))
            style = alphabet, found["open"], found["close"]
            place = alphabet.index(found["sign"])
            labels.append(_Label(n, *found.span(), place, style, apart, bool(found["star"])))
    return labels


def _run_from(first: _Label, later: list[_Label]) -> list[_Label]:
    """Return the labels of the options that `first` opens."""
    later = [label for label in later if label.style == first.style]
    # Another first label starts another list, unless it only occurs in an option: "Both (a) and".
    for n, label in enumerate(later):
        is_next = not any(each.place == 1 for each in later[:n])
        if not label.place and (label.apart or (is_next and not first.apart)):
            later = later[:n]
            break
    apart = [first, *(label for label in later if label.apart)]
    in_columns = sorted(label.place for label in apart) == list(range(len(apart)))
    if in_columns and len(apart) > 3 and apart[1].place != 1:
        return apart  # The options run down two columns: (a) (c), then (b) (d).
    run = [first]
    while following := [label for label in later if label.place == len(run)]:
        label = next((each for each in following if each.apart), following[0])
        one_to_a_line = len(run) > 1 and all(each.apart for each in run)
        if one_to_a_line and not label.apart and not label.style[1]:
            break  # In "D. at the point E. Then", E opens nothing.
        run.append(label)
        later = later[later.index(label) + 1 :]
    return run


def _best_run(labels: list[_Label]) -> list[_Label]:
    """Return the last list of options. An earlier list is part of the question, as in matching."""
    best: list[_Label] = []
    for n, first in enumerate(labels[:300]):
        if first.place or (best and (first.line, first.start) < (best[-1].line, best[-1].start)):
            continue
        run = _run_from(first, labels[n + 1 : 300])
        in_a_sentence = not first.apart
        if in_a_sentence and (first.style[2] in ".:" or len(run) < max(3, len(best))):
            continue
        best = run if len(run) > 1 else best
    return best


def find_options(lines: Sequence[Line], *, digits: bool = False) -> Options | None:
    """Return the lines divided at lettered options, or with `digits` at numbered ones."""
    lines = list(lines)
    run = _best_run(_labels(lines, digits=digits))
    last_table = max((n for n, line in enumerate(lines) if line.grid), default=-1)
    if last_table > (run[-1].line if run else -1) and (grid := lines[last_table].grid):
        opened = [*lines[:last_table], *flatten(grid), *lines[last_table + 1 :]]
        in_table = _best_run(_labels(opened, digits=digits))
        if in_table and in_table[0].line >= last_table:
            lines, run = opened, in_table
    if not run:
        return None
    stem = [*lines[: run[0].line], lines[run[0].line][: run[0].start].strip()]
    options: dict[int, list[Line]] = {}
    after = lines[run[-1].line + 1 :]
    for label, following in zip(run, [*run[1:], None], strict=True):
        if following and following.line == label.line:
            own = [lines[label.line][label.end : following.start]]
        elif following:
            own = [lines[label.line][label.end :], *lines[label.line + 1 : following.line]]
            own += [lines[following.line][: following.start]] if following.start else []
        else:
            own = [lines[label.line][label.end :]]
            # The last option goes on below its label if it is empty so far, or if the others do.
            usual = min(map(len, options.values())) - bool(own[0].text.strip())
            own, after = own + after[:usual], after[usual:]
        options[label.place] = [line.strip() for line in own if line.text.strip() or line.losses]
    ordered = [options[place] for place in sorted(options)]
    stem += _take_floating_pictures(ordered)
    starred = sorted(label.place for label in run if label.starred)
    return Options([line for line in stem if line.text or line.losses], ordered, starred, after)


def _take_floating_pictures(options: list[list[Line]]) -> list[Line]:
    """Take out a picture that floats beside worded options. It is the question's figure."""
    figures = []
    for option in options:
        for n, line in enumerate(option):
            while (at := line.text.find("\ufffc")) >= 0 and line.text.strip("\ufffc "):
                mark = line.marks[at]
                if not (isinstance(mark, Picture) and mark.floating):
                    break
                figures.append(line[at : at + 1])
                option[n] = line = (line[:at] + line[at + 1 :]).strip()
    return figures
