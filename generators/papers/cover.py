"""What heads a paper. The sentences on marking are written from the rules that grading applies,
so an edited blueprint cannot say one thing and do another."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby

from generators.papers.blueprint import BY_STEPS, Blueprint, Choosing
from generators.papers.draw_paper import Pick, labels_of
from generators.question import Cover, Section
from graders.items import Rules
from graders.marking.mark import marks_words, short
from graders.plural import count_in_words

MINUTES_A_MARK = Fraction(9, 5)  # GATE's 180 minutes for 100 marks

_SHARES = {
    Fraction(1): "all",
    Fraction(1, 2): "half",
    Fraction(1, 3): "one third",
    Fraction(1, 4): "one quarter",
}
_TYPES = {
    **dict.fromkeys(("mcq", "match", "linked", "coded", "assertion"), "MCQ"),
    "msq": "MSQ",
    "nat": "NAT",
}
_HOW = {
    "MCQ": "A multiple-choice question has one correct option.",
    "MSQ": "A question marked MSQ has one or more correct options.",
    "NAT": "A question with a blank has a numerical answer. Give it in the unit stated.",
}


def _all(words: Iterable[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def _share(share: Fraction) -> str:
    return _SHARES.get(share, f"{short(share * 100)} %")


def _penalty(kind: str, picks: Sequence[Pick]) -> str:
    """Return the instruction that says what a wrong answer of this kind loses."""
    cases = {(pick.marks, pick.lost.get(kind, Fraction(0))) for pick in picks}
    shares, amounts = {lost / marks for marks, lost in cases}, {lost for _, lost in cases}
    if amounts == {0}:
        return "A wrong answer loses no marks."
    if len(amounts) == 1 and (len(shares) > 1 or min(amounts).denominator != 3):
        return f"A wrong answer loses {marks_words(amounts.pop())}."
    if len(shares) == 1:
        return f"A wrong answer loses {_share(shares.pop())} of the question's marks."
    places = {(p.section, p.marks, p.lost.get(kind, Fraction(0))): None for p in picks}
    apart = len({marks for marks, _ in cases}) < len(cases)
    each = (
        f"{marks_words(lost) if lost else 'nothing'} on a {short(marks)}-mark question"
        + f" in {section}" * bool(apart and section)
        for section, marks, lost in places
    )
    return f"A wrong answer loses {_all(dict.fromkeys(each))}."


def marking_instructions(picks: Sequence[Pick], rules: Rules) -> Iterator[str]:
    for kind, how in _HOW.items():
        if own := [pick for pick in picks if _TYPES.get(pick.form) == kind]:
            if kind == "MSQ" and rules.partial_msq:
                how += " Some of them, with no wrong one, earn their share of the marks."
            elif kind == "MSQ":
                how += " It earns marks only if you choose all of them and no other."
            yield f"{how} {_penalty(kind, own)}"
    if bubble := rules.fifth_bubble:
        yield (
            "To leave a multiple-choice question unanswered, mark the last option, *Question not "
            f"attempted*. A question with no option marked loses {_share(bubble.penalty)} of its "
            f"marks. Leaving more than {short(bubble.limit * 100)} % of them unmarked disqualifies."
        )
    if any(pick.form == "long" for pick in picks):
        yield "Show your working. Steps earn marks, and a wrong value loses its marks only once."
    if rules.choices:
        which = "first answers in the paper's order"
        which = "best answers" if rules.choices[0].counted == "best" else which
        yield f"If you answer more than a choice asks for, the {which} are counted."


def _choice(fields: Choosing, offered: int, each_section: bool = False) -> str:
    """Return the instruction that says how many questions to answer, or "" if all."""
    if not fields.answer or fields.answer == offered:
        return ""
    spread = ", with at least one from each section" * each_section
    if not (compulsory := sorted(set(fields.compulsory))):
        asked, printed = count_in_words(fields.answer), count_in_words(offered)
        return f"Answer any **{asked}** of the {printed} questions{spread}."
    named = f"{_all(f'Q.{n}' for n in compulsory)} {'is' if len(compulsory) == 1 else 'are'}"
    rest = count_in_words(fields.answer - len(compulsory))
    return (
        f"Answer **{count_in_words(fields.answer)}** questions. {named} compulsory. "
        f"Choose {rest} of the others{spread}."
    )


def _marks_sentences(numbered: Sequence[tuple[str, Pick]]) -> Iterator[str]:
    """Yield lines such as 'Q.1 to Q.5 carry 1 mark each', where that holds in every set."""
    decks = {(pick.deck, pick.marks) for _, pick in numbered}
    if any(pick.bundle for _, pick in numbered) or len(dict(decks)) < len(decks):
        return
    runs = [list(run) for _, run in groupby(numbered, lambda pair: pair[1].marks)]
    if len(runs) <= 3 and all(len(run) > 1 for run in runs):
        for (first, pick), *_, (last, final) in runs:
            end = int(last) + (final.form == "linked")
            yield f"Q.{first} to Q.{end} carry {marks_words(pick.marks)} each."


def with_marks_restated(cover: Cover, papers: Sequence[Sequence[Pick]]) -> Cover:
    """Return the cover for papers whose questions were moved or removed, with true ranges."""
    sections = []
    for section in cover.sections:
        sentences = set()
        for picks in papers:
            numbered = zip(labels_of(picks), picks, strict=True)
            own = [
                (n, replace(p, deck=str(p.marks))) for n, p in numbered if p.section == section.name
            ]
            sentences.add(" ".join(_marks_sentences(own)))
        rest = re.sub(r"Q\.\d+ to Q\.\d+ carry .*? each\.", "", section.instructions).strip()
        carried = sentences.pop() if len(sentences) == 1 else ""
        sections.append(Section(section.name, f"{rest} {carried}".strip()))
    return replace(cover, sections=tuple(sections))


def minutes_for(picks: Sequence[Pick]) -> int:
    marks = sum(pick.marks * (2 if pick.form == "linked" else 1) for pick in picks)
    return max(5, 5 * round(marks * MINUTES_A_MARK / 5))


def cover_of(
    blueprint: Blueprint, picks: Sequence[Pick], rules: Rules, title: str, pattern: str = ""
) -> Cover:
    numbered, sections = list(zip(labels_of(picks), picks, strict=True)), []
    for fields in blueprint.sections:
        name, offered = fields.name.strip(), sum(group.numbers for group in fields.questions)
        own = [(label, pick) for label, pick in numbered if pick.section == name]
        lines = (fields.instructions.strip(), _choice(fields, offered), *_marks_sentences(own))
        sections.append(Section(name, " ".join(filter(None, lines))))
    offered = sum(group.numbers for group in blueprint.groups)
    opening = _choice(blueprint, offered, blueprint.one_from_each_section)
    by_steps = any(pick.form in BY_STEPS for pick in picks)
    if by_steps and not (opening or any(section.answer for section in blueprint.sections)):
        opening = "All questions are compulsory."
    instructions = (opening, *marking_instructions(picks, rules), *blueprint.instructions)
    return Cover(
        title, blueprint.minutes, tuple(filter(None, instructions)), tuple(sections), pattern
    )
