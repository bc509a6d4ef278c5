"""Read an outside key: each question's type and key, and its marks where the file gives them."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from graders.errors import Invalid, NotFound, mention
from graders.items import LEVELS, ItemType
from graders.key_files.layouts import KeyLine, Layout, row_lines
from graders.key_files.running_text import pdf_lines, text_layout
from graders.key_files.spelling import (
    could_be_options,
    counted_from_one,
    counts_from_zero,
    is_dropped,
    key_as_shown,
    parse_key,
    parse_marks,
)
from graders.key_files.worksheets import read_key_tables
from graders.keys import LETTERS, Key, MarksToAll, NumberKey, OptionKey
from graders.sheets.answer_columns import label_order
from graders.sheets.files import read_sheets
from graders.sheets.roster import set_name
from graders.sheets.sheet import Columns, Expected, Sheet
from graders.tables import limits
from graders.tables.faults import stored_and_shown
from graders.tables.headings import listed, plain, short, squashed
from graders.tables.table import opening, read_tables

_TYPES: dict[ItemType, str] = {
    "MCQ": "mcq|multiplechoice|single(?:correct|choice)?",
    "MSQ": "msq|multipleselect|multiplecorrect",
    "NAT": "nat|numeric(?:al)?|integer",
    "LONG": "long",
    "WRITTEN": "written|descriptive",
}


@dataclass(frozen=True)
class KeyEntry:
    """One question's key.

    `options` is 0 where the answer is no option. Marks are None where the file gives none.
    Where `assumed`, the type comes from the key's spelling alone.
    """

    label: str
    type: ItemType
    key: Key
    options: int
    section: str = ""
    marks: Fraction | None = None
    negative: Fraction | None = None
    template: str = ""
    dropped: bool = False
    assumed: bool = False
    level: str = ""


@dataclass(frozen=True)
class KeyFile:
    """A key as it was read.

    `sets` all have the same labels; a lone unnamed one is A. `notes` say what was assumed.
    """

    file: str
    how: str
    sets: dict[str, tuple[KeyEntry, ...]]
    gate: bool
    notes: tuple[str, ...]
    names_sets: bool = False


def read_type(text: str) -> ItemType:
    for type_, spellings in _TYPES.items():
        if re.fullmatch(spellings, squashed(text)):
            return type_
    raise Invalid(f'"{short(text)}" is not a type of question. Use {", ".join(_TYPES)}.')


def read_key(
    path: str | Path,
    *,
    type: str | None = None,
    options: int | None = None,
    worksheet: str | Sequence[str] | None = None,
) -> KeyFile:
    """Read a table, pasted text or a PDF. `type` is for the questions that the file gives none."""
    path = Path(path)
    with opening(path) as start:
        limits.check_limit(path.name, path.stat().st_size, limits.KEY_BYTES, "bytes for a key")
        if start.startswith(b"%PDF-"):
            how, layout = "PDF", text_layout(path.name, pdf_lines(path))
            return _key_file(path.name, how, layout, type, options)
    how, layout = read_key_tables(read_tables(path, worksheet=worksheet, details=True))
    return _key_file(path.name, how, layout, type, options)


def read_key_row(
    path: str | Path,
    roll: str,
    *,
    type: str | None = None,
    options: int | None = None,
    columns: Columns | None = None,
) -> tuple[KeyFile, str]:
    """Return the key that was filled in like a candidate's answers, and the roll of its row."""
    sheets, file = read_sheets(path, Expected(None), columns).sheets, Path(path).name
    found = _find_key_rows(sheets, roll, file)
    lines: list[KeyLine] = []
    by_set: dict[str, tuple[Sheet, dict[str, str]]] = {}
    places = []
    for sheet, n in found:
        place, keys = f"{sheet.file}, row {sheet.rows[n]}", {}
        for label, answers in sheet.answers.items():
            try:
                keys[label] = key_as_shown(*stored_and_shown(str(answers[n])))
            except Invalid as error:
                raise Invalid(f"{place}, question {label}: {error}") from error
        places.append(f"{sheet.rows[n]}{sheet.file.removeprefix(file)}")
        earlier = by_set.get(sheet.set[n])
        if not earlier:
            by_set[sheet.set[n]] = sheet, keys
            lines += row_lines(place, keys, sheet.set[n])
        # Each batch's worksheet may repeat the one key.
        if (earlier and (earlier[0] is sheet or earlier[1] != keys)) or (
            sheet.roll[n] != found[0][0].roll[found[0][1]]
        ):
            raise Invalid(
                f'{file}: "{short(roll)}" is on rows {listed(places)}. '
                "Keep one key for each set, all under one roll."
            )
    layout = Layout("taken as the key", lines)
    return _key_file(file, f"row {listed(places)}", layout, type, options), sheet.roll[n]


def _find_key_rows(sheets: Sequence[Sheet], roll: str, file: str) -> list[tuple[Sheet, int]]:
    """Return the sheet and the index of each row whose roll, else email, else name, is `roll`."""
    for sheet in sheets:
        for problem in sheet.problems:
            if plain(problem.roll) == plain(roll):
                raise Invalid(f"{sheet.file}, row {problem.row}: {problem.problem}.")
    for field in ("roll", "email", "name"):
        texts = [(s, n, text) for s in sheets for n, text in enumerate(getattr(s, field)) if text]
        found = [(s, n) for s, n, text in texts if text == roll] or [
            (s, n) for s, n, text in texts if plain(text) == plain(roll)
        ]
        if found:
            return found
    raise NotFound(
        f'{file} has no row for "{short(roll)}". Give {mention("key_row")} the roll of the row '
        f"that holds the key. The file has {listed([x for s in sheets for x in s.roll])}.",
        field="key_row",
    )


def _key_file(
    file: str, how: str, layout: Layout, type_: str | None, options: int | None
) -> KeyFile:
    if not layout.lines:
        raise Invalid(f"{file} holds no key. It needs a question and its key on each row.")
    if options is not None and not 2 <= options <= len(LETTERS):
        raise Invalid(
            f"A question has 2 to {len(LETTERS)} options. Correct {mention('options')}.",
            field="options",
        )
    given = read_type(type_) if type_ else None
    notes = list(layout.notes)
    untyped = [line for line in layout.lines if not line.type and not given]
    _refuse_bare_digits(file, untyped)

    sets: dict[str, list[KeyEntry]] = {}
    for name, lines in _by_set(
        _numbered_from_one(layout.lines, given, options, notes), notes
    ).items():
        sets[name] = []
        for line in lines:
            try:
                sets[name].append(_entry(line, given, options))
            except Invalid as error:
                raise Invalid(f"{line.place}, question {line.label}: {error}") from error
    labels, differences = _labels(file, sets)
    notes += differences

    entries = [entry for entries in sets.values() for entry in entries]
    letters = [
        a for e in entries if isinstance(e.key, OptionKey) and not e.options for a in e.key.accepted
    ]
    usual = options or max(4, 1 + LETTERS.index(max("".join(letters), default="A")))
    if untyped:
        notes.append(
            "Assumed that one letter is an MCQ, several are an MSQ, and a number or range is a "
            "NAT. Use --type, or a type column, to say otherwise."
        )
    if letters and not options and not layout.gate:
        notes.append(f"Assumed {usual} options, A to {LETTERS[usual - 1]} (--options).")
    numbers = {label_order(label) for label in labels}
    if gaps := [str(n) for n in range(min(numbers), max(numbers)) if n not in numbers]:
        notes.append(f"{file} has no question {listed(gaps)}.")

    sections: dict[str, str] = {}

    def with_defaults(entry: KeyEntry) -> KeyEntry:
        chosen = entry.type in ("MCQ", "MSQ") or isinstance(entry.key, OptionKey)
        # "Physics" and "physics." would otherwise each get a total.
        section = sections.setdefault(plain(entry.section).rstrip("."), entry.section)
        return replace(entry, options=(entry.options or usual) if chosen else 0, section=section)

    counts = Counter(entry.type for entry in next(iter(sets.values())))
    kinds = ", ".join(f"{counts[kind]} {kind}" for kind in _TYPES if counts[kind])
    named = f" in each of sets {listed(list(sets))}" if len(sets) > 1 else ""
    if differences:
        named = f" in set {next(iter(sets))}, the first of {len(sets)}"
    final = {name: tuple(map(with_defaults, entries)) for name, entries in sets.items()}
    how = f"{file}: {how}, {layout.name}, {kinds}{named}."
    return KeyFile(file, how, final, layout.gate, (*notes,), bool(layout.lines[0].set))


def _numbered_from_one(
    lines: list[KeyLine], given: ItemType | None, options: int | None, notes: list[str]
) -> list[KeyLine]:
    """Return the lines with options numbered from 1, if the file numbers them from 0."""

    def has_options(line: KeyLine) -> bool:
        if not line.type:
            return given in ("MCQ", "MSQ")
        return bool(re.fullmatch(f"{_TYPES['MCQ']}|{_TYPES['MSQ']}", squashed(line.type)))

    keys = [
        (line.place, line.key, int(line.options) if line.options.isdecimal() else options or 4)
        for line in filter(has_options, lines)
    ]
    if not counts_from_zero(keys):
        return lines
    notes.append("A key is 0, so options are counted from 0: 0 is A, 1 is B, and so on.")
    return [replace(x, key=counted_from_one(x.key)) if has_options(x) else x for x in lines]


def _refuse_bare_digits(file: str, untyped: list[KeyLine]) -> None:
    """Beside keys in letters, 3 is a value. With no letters about, it may be the third option."""
    small = [
        line
        for line in untyped
        if could_be_options(line.key.replace("0", "1") if len(line.key) == 1 else line.key)
    ]
    lettered = any(re.fullmatch(r"\W*[a-f](?:\W*[a-f])*\W*", plain(x.key[:40])) for x in untyped)
    if small and not lettered and len(small) * 3 >= len(untyped):
        raise Invalid(
            f"{file}: a key such as {short(small[0].key)} may be an option's number or a numerical "
            f"answer. Say which with {mention('type')} mcq, msq or nat, or add a type column.",
            field="type",
        )


def _by_set(lines: list[KeyLine], notes: list[str]) -> dict[str, list[KeyLine]]:
    """Return each set's lines in order of question, and refuse a question that comes twice."""
    sets = defaultdict(list)
    named = any(line.set for line in lines)
    for line in lines:
        if named and not line.set:
            raise Invalid(f"{line.place}: the set is missing. Give it on every row.")
        sets[set_name(line.set) or "A"].append(line)
    for name, own in sets.items():
        if _restarts_with_each_section(own):
            own[:] = [replace(line, label=str(n)) for n, line in enumerate(own, 1)]
            notes.append(f"Each section starts at 1, so the questions are now 1 to {len(own)}.")
        seen: dict[str, KeyLine] = {}
        for line in own:
            if (first := seen.setdefault(line.label, line)) is not line:
                raise Invalid(
                    f"{line.place}: question {line.label} is also at "
                    f"{first.place.rpartition(', ')[2]}. Keep one, or add a set column."
                )
        sets[name] = sorted(own, key=lambda line: label_order(line.label))
    notes[:] = dict.fromkeys(notes)
    return sets


def _restarts_with_each_section(lines: list[KeyLine]) -> bool:
    """Older GATE keys number General Aptitude 1 to 10, and then the subject 1 to 55."""
    counts: Counter[str] = Counter()
    for line in lines:
        counts[line.section] += 1
        if line.label != str(counts[line.section]):
            return False
    return len(counts) > 1


def _entry(line: KeyLine, given: ItemType | None, options: int | None) -> KeyEntry:
    """Read one line of a key file into its type, key and marks."""
    type_ = read_type(line.type) if line.type else given
    own = int(line.options) if line.options in ("2", "3", "4", "5", "6") else 0
    dropped = is_dropped(line.key)
    key = MarksToAll() if dropped else parse_key(line.key, type_, own or options or len(LETTERS))
    assumed = type_ is None
    if type_ is None:
        several = isinstance(key, OptionKey) and max(map(len, key.accepted)) > 1
        type_ = "NAT" if isinstance(key, NumberKey) else "MSQ" if several else "MCQ"
        if type_ == "NAT" and "," in line.key and could_be_options(line.key):
            raise Invalid(f'"{line.key}" may be options or a decimal. Add a type column.')
    marks = parse_marks(line.marks) if line.marks else None
    if marks is not None and (not marks or line.marks[0] in "-−"):
        raise Invalid(f"A right answer cannot earn {line.marks} marks. Give more than 0.")
    negative = parse_marks(line.negative) if line.negative not in ("", "-") else None
    entry = KeyEntry(
        line.label, type_, key, own, line.section, marks, negative, line.template, dropped, assumed
    )
    return replace(entry, level=line.level if line.level in LEVELS else "")


def _labels(file: str, sets: dict[str, list[KeyEntry]]) -> tuple[list[str], list[str]]:
    """Return the first set's labels, and a note if another set has different ones.

    Sets may differ only in qbank's own key, after a question is replaced or in revision papers.
    """
    (first, labels), *others = ((name, [e.label for e in own]) for name, own in sets.items())
    limits.check_limit(file, max(map(len, sets.values())), limits.COLUMNS, "questions")
    for name, own in others:
        if odd := sorted(set(labels) ^ set(own), key=lambda label: (label_order(label), label)):
            differ = f"question {listed(odd)} is in only one of sets {first} and {name}."
            if all(entry.template for entries in sets.values() for entry in entries):
                return labels, [f"The sets differ: {differ}"]
            raise Invalid(f"{file}: {differ} Give every set a key for every question.")
    return labels, []
