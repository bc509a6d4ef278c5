"""Dividing a document into its questions, headings and lists of keys."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Sequence
from dataclasses import dataclass, field

from generators.importing.draft import Draft
from generators.importing.layouts.key_list import (
    KEYS_HEADING,
    SOLUTIONS_HEADING,
    Listed,
    keys_in_table,
    pairs_in,
    read_list,
)
from generators.importing.layouts.openings import (
    Opening,
    Stage,
    continues_list,
    find_opening,
    is_followed_by_options,
    opens_question,
    stage_after,
)
from generators.importing.layouts.options import flatten, opens_options
from generators.importing.layouts.question import (
    ANSWER,
    complete_draft,
    divide_lines,
    read_detail,
    split_run_on,
)
from generators.importing.layouts.tables import drafts_in_table
from generators.importing.lines import Line, plain_text
from generators.importing.names import find_subject
from graders.plural import counted
from graders.tables.headings import listed, short
from graders.tables.limits import QUESTION_ROWS, check_limit

_SPAN = (
    r"(?:Q(?:uestions?)?\.? ?(?:Nos?\.? ?)?)?(\d+)(?:, \d+)*"
    r" ?(?:[-–]|to|and|&) ?(?:Q\.? ?)?(\d+)"
)
_COMMON = re.compile(
    rf"(?:common data|statement|linked|directions?|passage|instructions?)"
    rf"[a-z ]{{0,40}}\(?{_SPAN}\)?[\s.:]*",
    re.IGNORECASE,
)
_CARRY = re.compile(rf"{_SPAN}.{{0,60}}\bcarr(?:y|ies) (one|two|\d+) marks?\b.*", re.IGNORECASE)
_SECTION = re.compile(
    r"(?:section|part|unit|chapter|module|खंड|खण्ड|भाग)[\s–:-]+(?:[A-H]|[IVX]+|\d+)\b[\s.:–-]*(.{0,60})",
    re.I,
)
_INSTRUCTIONS = re.compile(
    r"\W*(?:general |important )?(?:instructions?|notes?|निर्देश)(?: to \w+)?\W*", re.I
)
_ENDING = re.compile(
    r"\W*(?:end(?: of (?:the )?(?:question )?paper)?|all the best|best of luck)?\W*", re.I
)


@dataclass
class _Question:
    """A question's own lines, and what headings and lists say about it."""

    draft: Draft
    opening: Opening | None = None
    lines: list[Line] = field(default_factory=list)
    common: list[Line] = field(default_factory=list)
    listed: list[Listed] = field(default_factory=list)


def find_questions(
    file: str, lines: Sequence[Line], keys: Sequence[Listed] = ()
) -> tuple[list[Draft], list[str]]:
    """Return a document's questions, and notes on the rest. `keys` come from another file."""
    reader = _Reader(file, split_run_on(_open_layout_tables(lines)))
    reader.read()
    reader.attach(keys, reader.questions)
    questions, notes = reader.questions, reader.notes
    seen: Counter[str] = Counter()
    for position, question in enumerate(questions, 1):
        draft = question.draft
        draft.number = draft.number or str(position)
        seen[draft.number] += 1
        # Where sections each start at 1, the second question 4 is "4/2".
        draft.number += f"/{seen[draft.number]}" if seen[draft.number] > 1 else ""
        line = question.lines[0].number if question.lines else 0
        draft.place = f"{file}, question {draft.number}" + f" (line {line})" * bool(line)
        if question.lines:
            _complete(question)
    drafts = [question.draft for question in questions]
    if any(draft.options for draft in drafts):
        for draft in drafts:
            if draft.details.get("type") == "written" and not (
                draft.solution or "marks" in draft.details
            ):
                draft.losses.append("it has no options, answer or marks, and was taken as written")
    if passed := [line for line in reader.passed_over if line.text]:
        first = short(plain_text(passed[:1]) or "a picture")
        lines_left = counted(len(passed), "line")
        notes.append(f'{file}: passed over {lines_left} outside the questions, from "{first}".')
    notes += dict.fromkeys(
        f"{file}: outside any question, {loss}." for x in reader.passed_over for loss in x.losses
    )
    return drafts, notes


def _complete(question: _Question) -> None:
    draft = question.draft
    answers = [divide_lines(draft, question.lines)]
    for entry in question.listed:
        answers.append(entry.answer)
        draft.solution += entry.solution
        draft.details |= entry.details
    complete_draft(draft, answers)
    draft.text[:0] = question.common


def _open_layout_tables(lines: Sequence[Line]) -> list[Line]:
    """Return the lines with each table that only arranges whole questions replaced by its lines."""
    opened: list[Line] = []
    for line in lines:
        inside = []
        if line.grid and not drafts_in_table(line.grid) and not keys_in_table(line.grid):
            inside = flatten(line.grid)
        openings = [(n, found) for n, x in enumerate(inside) if (found := find_opening(x))]
        first = openings[0][0] if openings else len(inside)
        is_named = any(found.is_named and len(inside[n].text) > 25 for n, found in openings)
        has_options = not any(map(opens_options, inside[:first])) and any(
            opens_options(x) or ANSWER.match(x.text) for x in inside[first:]
        )
        # A table to match also has numbers and letters, but its letters never follow a question.
        asks = bool(openings) and (len(inside[first].text) > 25 or "?" in inside[first].text)
        is_whole = has_options and asks and not (first and "list" in inside[0].text.lower())
        opened += _open_layout_tables(inside) if is_named or is_whole else [line]
    return opened


class _Reader:
    def __init__(self, file: str, lines: list[Line]) -> None:
        self.file, self.lines = file, lines
        self.questions: list[_Question] = []
        self.passed_over: list[Line] = []
        self.notes: list[str] = []
        self.current: _Question | None = None
        self.stage: Stage = "text"
        self.inner: Opening | None = None  # The last item of a list inside the current question.
        self.details: dict[str, str] = {}  # What headings have said about the questions below them.
        self.spans: list[tuple[range, dict[str, str], list[Line]]] = []
        self.collecting: list[Line] | None = None
        self.subject_kind: str | None = None
        self.in_instructions = False
        self.listed_from = self.listed_to = 0
        self.is_numbered = _is_numbered(lines)
        self.has_named = any(found.is_named for found in map(find_opening, lines) if found)

    def read(self) -> None:
        at = 0
        while at < len(self.lines):
            end = self._read_list(at)
            if end == at:
                self._read_line(at)
            at = max(end, at + 1)

    def _read_line(self, at: int) -> None:
        line = self.lines[at]
        if line.grid and (drafts := drafts_in_table(line.grid)):
            for draft in drafts:
                draft.details = self.details | draft.details
                self._add(_Question(draft))
            self.current = None
        elif self._read_heading(at):
            self.current = None
        elif self.is_numbered and (opening := find_opening(line)) and self._opens(opening, at):
            self._start(opening, line[opening.end :].strip())
        elif not self.is_numbered and self._opens_unnumbered(at):
            self._start(None, line)
        elif self.current:
            self.current.lines.append(line)
            stage = stage_after(self.stage, line)
            self.inner = find_opening(line) or (self.inner if stage == self.stage else None)
            self.stage = stage
        else:
            (self.passed_over if self.collecting is None else self.collecting).append(line)

    def _opens(self, opening: Opening, at: int) -> bool:
        """Return whether this numbered line begins a new question."""
        if self.in_instructions and not opening.is_named:
            is_instruction = continues_list(opening, self.inner)
            self.inner = opening
            return not is_instruction or is_followed_by_options(self.lines, at)
        last = self.current.opening if self.current else None
        if opening.is_named:
            return True
        if last:
            return opens_question(self.lines, at, last, self.stage, self.inner)
        if self.collecting is not None:
            return opening.number == self.spans[-1][0][0]
        return not self.has_named or is_followed_by_options(self.lines, at)

    def _opens_unnumbered(self, at: int) -> bool:
        """Without numbers, as in Aiken's format, a question starts after the last one's answer."""
        line = self.lines[at]
        if not self.current:
            return True
        if self.stage == "text" or stage_after("text", line) != "text" or read_detail(line):
            return False
        is_after_gap = line.number > self.lines[at - 1].number + 1
        before_options = any(map(opens_options, self.lines[at + 1 : at + 2]))
        return (
            before_options or self.stage == "answer" or (is_after_gap and self.stage == "solution")
        )

    def _add(self, question: _Question) -> None:
        self.questions.append(question)
        check_limit(self.file, len(self.questions), QUESTION_ROWS, "questions")

    def _start(self, opening: Opening | None, first: Line) -> None:
        """Begin a new question, whose first line is `first`."""
        draft = Draft("", str(opening.number) if opening else "", details=dict(self.details))
        last = self.questions[-1].opening if self.questions else None
        if opening and last and opening.number > last.number + 1:
            skipped = f"the numbers jump from {last.number} to {opening.number} after it"
            self.questions[-1].draft.losses.append(f"{skipped}, so it may hold another question")
        self.current = _Question(draft, opening, [first])
        self.spans = [span for span in self.spans if opening and opening.number < span[0].stop]
        for numbers, details, common in self.spans:
            if opening and opening.number in numbers:
                draft.details |= details
                self.current.common += common
        self.spans = [span for span in self.spans if opening and opening.number != span[0][-1]]
        self._add(self.current)
        self.stage = "options" if opens_options(first[1:]) else "text"
        self.inner, self.collecting, self.in_instructions = None, None, False

    def _read_heading(self, at: int) -> bool:
        """Take in a line that speaks of the questions below it. Return whether it is one."""
        line = self.lines[at]
        text = line.text[:300]
        following = find_opening(self.lines[at + 1]) if at + 1 < len(self.lines) else None
        is_between = not self.current or self.stage != "text"
        if (found := _COMMON.match(text)) and int(found[1]) <= int(found[2]):
            self.collecting = [rest] if (rest := line[found.end() :]).text else []
            self.spans.append((range(int(found[1]), int(found[2]) + 1), {}, self.collecting))
            return True
        if (found := _CARRY.fullmatch(text)) and int(found[1]) <= int(found[2]):
            marks = {"one": "1", "two": "2"}.get(found[3].lower(), found[3])
            self.spans.append((range(int(found[1]), int(found[2]) + 1), {"marks": marks}, []))
            return True
        detail = read_detail(line) if ":" in text else None
        if detail and detail[0] not in ("marks", "negative", "type"):
            # Such a line heads the next questions if the first of its kind stood above them all.
            if not self.current or (detail[0] in self.details and is_between):
                self.details[detail[0]] = detail[1]
                return True
            return False
        if not self.questions and _INSTRUCTIONS.fullmatch(text):
            self.in_instructions, self.inner = True, None
            return True
        section = _SECTION.fullmatch(text) if is_between or following else None
        is_styled = bool(line.heading_style) and stage_after("text", line) == "text"
        if opening := find_opening(line):
            is_styled &= not opening.is_named and len(text) < 50 and not text.endswith(("?", ":"))
        is_bold = (
            line.stands_out
            and len(text) < 60
            and not opening
            and self.stage in ("options", "answer")
        )
        is_bold = (
            is_bold
            and bool(following)
            and stage_after("text", line) == "text"
            and not re.match(r"\(?\w[.)]", text)
        )
        is_ending = (
            at == len(self.lines) - 1
            and bool(self.current)
            and "\ufffc" not in text
            and len(text) > 2
        )
        if not (section or is_styled or is_bold or (is_ending and _ENDING.fullmatch(text))):
            return False
        name = section[1] if section else text[opening.end if opening else 0 :]
        self._name_questions(name, text.split()[0].lower() if section else line.heading_style)
        self.passed_over.append(line)
        self.collecting, self.in_instructions = None, False
        return True

    def _name_questions(self, name: str, kind: str) -> None:
        """Take a heading as a subject or a topic. It holds until the next heading of its `kind`."""
        if find_subject(name):
            self.details.pop("topic", None)
            self.details["subject"], self.subject_kind = name, kind
            return
        if kind == self.subject_kind:
            self.details.pop("subject", None)
            self.details.pop("topic", None)
        is_subheading = "subject" in self.details and kind.startswith("heading")
        if name and (is_subheading or kind in ("chapter", "unit", "module")):
            self.details["topic"] = name

    def _read_list(self, at: int) -> int:
        """Take in a list of keys or solutions that starts here. Return where it ends."""
        line = self.lines[at]
        if not self.questions:
            return at
        are_solutions = bool(SOLUTIONS_HEADING.fullmatch(line.text[:100]))
        is_headed = are_solutions or bool(KEYS_HEADING.fullmatch(line.text[:100]))
        if is_headed and re.fullmatch(r"(?i)(?:answer|key|उत्तर)\W*", line.text):
            # One question's answer may also stand below the word "Answer".
            is_headed = at + 1 < len(self.lines) and self._lists_keys(at + 1)
        if not is_headed and not self._lists_keys(at):
            return at
        end = at + 1
        while end < len(self.lines) and not self._ends_list(end):
            end += 1
        entries, strays = read_list(self.lines[at + is_headed : end], are_solutions=are_solutions)
        self.passed_over += strays
        if len(self.questions) > self.listed_to:
            self.listed_from, self.listed_to = self.listed_to, len(self.questions)
        self.attach(entries, self.questions[self.listed_from :])
        self.current = None
        return end

    def _lists_keys(self, at: int) -> bool:
        """Return whether a line starts a list of keys, by its shape and its first number."""
        line = self.lines[at]
        pairs = keys_in_table(line.grid) if line.grid else pairs_in(line)
        first = self.questions[self.listed_to if self.listed_to < len(self.questions) else 0]
        if not pairs or pairs[0].number != (first.draft.number or "1"):
            return False
        pairs += [pair for each in self.lines[at + 1 : at + 9] for pair in pairs_in(each)]
        has_letters = any(not pair.answer[0].text[-1:].isdigit() for pair in pairs)
        if self.current and self.stage != "options" and not pairs[0].details:
            # A question's data or its solution may look like keys too, as "1-B, 2-A" does.
            rest = self.lines[at + 1 : at + 200]
            return (
                has_letters
                and all(each.grid or pairs_in(each) for each in rest)
                and self.stage == "text"
            )
        return has_letters or bool(pairs[0].details)

    def _ends_list(self, at: int) -> bool:
        line = self.lines[at]
        text = line.text[:100]
        if SOLUTIONS_HEADING.fullmatch(text) or (len(text) > 7 and KEYS_HEADING.fullmatch(text)):
            return True
        if line.grid:
            return bool(drafts_in_table(line.grid))
        ahead = (
            range(at, min(at + 3, len(self.lines)))
            if line.heading_style or _SECTION.fullmatch(text)
            else [at]
        )
        return any(
            find_opening(self.lines[n])
            and not re.match(r"\S+\s+\(\w\)", self.lines[n].text)
            and is_followed_by_options(self.lines, n)
            for n in ahead
        )

    def attach(self, entries: Sequence[Listed], questions: Sequence[_Question]) -> None:
        """Give each entry to the question of its number. Numbers that repeat are taken in order."""
        waiting: dict[str, deque[_Question]] = defaultdict(deque)
        for position, question in enumerate(questions, 1):
            waiting[question.draft.number or str(position)].append(question)
        counts = Counter(entry.number for entry in entries)
        unsure = {n for n, own in waiting.items() if len(own) > 1 and 0 < counts[n] != len(own)}
        spare = []
        for entry in entries:
            own = waiting[entry.number]
            if entry.number in unsure:
                for question in own:
                    question.draft.fault = (
                        "Several questions have this number, and the list of keys does not have "
                        "one key for each. Number the questions straight through."
                    )
            elif not own:
                spare.append(entry.number)
            else:
                question = own.popleft() if len(own) > 1 else own[0]
                question.listed.append(entry)
                if not question.lines:  # It came from a table, and is complete but for this.
                    question.draft.key = question.draft.key or plain_text(entry.answer)
                    question.draft.solution += entry.solution
        if spare:
            self.notes.append(
                f"{self.file}: a key is listed for {listed(spare)}, but no such question was found."
            )


def _is_numbered(lines: Sequence[Line]) -> bool:
    """Return whether questions open with numbers. In Aiken's format they do not."""
    # Only the first number after an answer can open a question. Later ones may be statements.
    firsts: list[Opening] = []
    answers, is_first = 0, True
    for line in lines:
        if ANSWER.match(line.text):
            answers, is_first = answers + 1, True
        elif is_first and (opening := find_opening(line)):
            firsts.append(opening)
            is_first = False
    if answers == 1:
        numbers = [found.number for found in map(find_opening, lines) if found]
        return numbers[-1:] == [1] or bool(
            firsts and (find_opening(lines[0]) or not lines[0].number)
        )
    return (
        not answers
        or any(opening.is_named or opening.number > 1 for opening in firsts)
        or (find_opening(lines[0]) is not None)
    )
