"""Match a page's shuffled questions and options to the numbers and letters of the test's key."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from graders.errors import Invalid
from graders.items import Item
from graders.keys import LETTERS, MarksToAll, OptionKey
from graders.response_pages.page import Option, Page, PageQuestion

# Such as _meq25q.png, _ga8q2bv1.png, _me2_q31.jpg and _q157_o4.jpg.
_PICTURE = re.compile(
    r"(?:^|_)(?:(?P<paper>[a-z]{2})\d{0,2}_?)?q(?P<number>\d{1,3})"
    r"(?:q|(?P<letter>[a-f])|_o(?P<place>[1-6]))?(?:_?v\d+)?(?: ?\(\d+\))?\.[a-z]{3,4}$"
)
_APTITUDE = ("ga", "general aptitude")
_GATE_QUESTIONS, _GATE_APTITUDE = 65, 10


@dataclass(frozen=True)
class Placed:
    """A question, and the key's letter for each option in the order shown."""

    question: PageQuestion
    letters: str

    @property
    def answer(self) -> str:
        """Return the candidate's answer in the key's letters, or the number that was typed."""
        chosen = sorted({self.letters[at] for at in self.question.chosen})
        return ";".join(chosen) or self.question.given

    @property
    def right(self) -> list[str]:
        """Return the letters of the options that the page itself marks as right."""
        options = enumerate(self.question.options)
        return sorted(self.letters[at] for at, option in options if option.right)


def _refusal(page: Page, cause: str, remedy: str = "") -> Invalid:
    remedy = remedy or "Check that the key is that of this paper and session."
    return Invalid(f"{page.file} cannot be matched to the key: {cause}. {remedy}")


_SAVE_AGAIN = (
    'Save it from the board\'s site as "Webpage, HTML only", which keeps the names, or type the '
    "answers into a sheet by the key's numbers."
)


def _origin(page: Page, question: PageQuestion) -> tuple[str, int]:
    """Return the paper's code and the question's number that its pictures are named after."""
    names = [name for option in question.options for name in option.pictures]

    def origins(pictures: Sequence[str]) -> set[tuple[str, int]]:
        return {(m["paper"] or "", int(m["number"])) for m in map(_PICTURE.search, pictures) if m}

    found = origins(question.pictures) | origins(names)
    if len(found) != 1:
        fault = "name different questions" if found else "do not give the question's number"
        raise _refusal(page, f"the picture names of {question.place} {fault}", _SAVE_AGAIN)
    return found.pop()


def _letter(option: Option) -> str:
    """Return the key's letter for an option, or "" if the page does not tell."""
    named = (m for m in map(_PICTURE.search, option.pictures) if m and (m["letter"] or m["place"]))
    letters = {m["letter"].upper() if m["letter"] else LETTERS[int(m["place"]) - 1] for m in named}
    if not option.pictures and (bare := re.fullmatch(r"\(?([A-F])\)?", option.text)):
        return bare[1]  # the options are printed in the stem's picture, and this one points there
    return letters.pop() if len(letters) == 1 else ""


def _letters(page: Page, question: PageQuestion) -> str:
    letters = "".join(map(_letter, question.options))
    if question.options and sorted(letters) == list(LETTERS[: len(question.options)]):
        return letters
    if not question.chosen:
        return LETTERS
    cause = f"the picture names of {question.place} do not give each option's letter"
    raise _refusal(page, cause, _SAVE_AGAIN)


def _labels(page: Page, origins: list[tuple[str, int]], items: Sequence[Item]) -> list[str]:
    """Return the key's label for each question. Aptitude and subject may each count from 1."""
    labels = [item.label for item in items]
    numbers = [str(number) for _, number in origins]
    if sorted(numbers) == sorted(labels):
        return numbers
    aptitude = [item.label for item in items if item.section.lower() in _APTITUDE]
    if not aptitude and len(labels) == _GATE_QUESTIONS:
        aptitude = labels[:_GATE_APTITUDE]
    subject = [label for label in labels if label not in aptitude]
    apart = {(True, n): label for n, label in enumerate(aptitude, 1)}
    apart |= {(False, n): label for n, label in enumerate(subject, 1)}
    found = [apart.get((paper == "ga", number), "") for paper, number in origins]
    if sorted(found) != sorted(labels):
        raise _refusal(page, "the numbers in its picture names are not the key's, once each")
    return found


def _check(page: Page, item: Item, question: PageQuestion, paper: str) -> None:
    """Refuse a question whose type or subject shows that the key is another paper's."""
    section = "ga" if item.section.lower() in _APTITUDE else item.section.lower()
    if paper and len(section) == 2 and section != paper:
        cause = f"question {item.label} is from {paper.upper()}, and the key's from {item.section}"
        raise _refusal(page, cause)
    known = question.type in ("MCQ", "MSQ", "NAT") and not isinstance(item.key, MarksToAll)
    if known and question.type != item.type:
        raise _refusal(
            page,
            f"question {item.label} is {question.type} on the page and {item.type} in the key",
            "Check that the key is that of this paper and session, and gives each question's type.",
        )


def _by_picture_names(page: Page, items: Sequence[Item]) -> dict[str, Placed]:
    origins = [_origin(page, question) for question in page.questions]
    labels = _labels(page, origins, items)
    by_label = {item.label: item for item in items}
    for label, question, (paper, _) in zip(labels, page.questions, origins, strict=True):
        _check(page, by_label[label], question, paper)
    # Question IDs may skip, so they cannot be the map, but they do rise with the numbers.
    ids = sorted(
        (origin, int(question.id), question.place)
        for origin, question in zip(origins, page.questions, strict=True)
        if re.fullmatch("[0-9]{1,30}", question.id)
    )
    for (one, one_id, _), (other, other_id, place) in pairwise(ids):
        if one[0] == other[0] and one_id >= other_id:
            cause = f"the Question ID of {place} disagrees with the order of the picture names"
            raise _refusal(page, cause, "Type the answers into a sheet by the key's numbers.")
    pairs = zip(labels, page.questions, strict=True)
    return {label: Placed(question, _letters(page, question)) for label, question in pairs}


def as_shown(page: Page) -> list[Placed]:
    """Return the questions and options in the order that this candidate saw."""
    return [Placed(question, LETTERS) for question in page.questions]


def in_common_order(page: Page) -> list[Placed]:
    """Return the questions by section and ID, and the options by ID, picture or text.

    This order is the same on every page of one shift, however each was shuffled.
    """

    def letters(options: Sequence[Option]) -> str:
        marks = [(len(o.id), o.id, o.pictures, o.text) for o in options]
        order = sorted(range(len(options)), key=marks.__getitem__)
        return "".join(LETTERS[order.index(at)] for at in range(len(options))) or LETTERS

    sections = list(dict.fromkeys(question.section for question in page.questions))
    questions = sorted(page.questions, key=lambda q: (sections.index(q.section), len(q.id), q.id))
    return [Placed(question, letters(question.options)) for question in questions]


def own_key(placed: Placed) -> str:
    """Return the key that the page shows for a question, spelled as in a key file."""
    return (";" if placed.question.type == "MSQ" else " OR ").join(placed.right) or "MTA"


def _shows_key_of(placed: Placed, item: Item) -> bool:
    if item.amended or item.dropped:
        return True
    if isinstance(item.key, OptionKey):
        return sorted("".join(item.key.accepted)) == placed.right
    return isinstance(item.key, MarksToAll) and not placed.right


def _by_own_key(page: Page, items: Sequence[Item]) -> tuple[dict[str, Placed], str]:
    """Return the page in an order in which the key that it shows is the test's key."""
    for order, how in (
        (as_shown(page), "in the order shown"),
        (in_common_order(page), "in the order of the Question IDs"),
    ):
        if all(map(_shows_key_of, order, items)):
            return {item.label: placed for item, placed in zip(items, order, strict=True)}, how
    raise _refusal(
        page,
        "the right answers that it shows are not the test's, so it is from another shift, or was "
        "shuffled differently, or its key was revised",
        "Grade it under a new test name. Pages of one shift can be graded together there.",
    )


def answers_on_page(page: Page, papers: Mapping[str, Sequence[Item]]) -> tuple[dict[str, str], str]:
    """Return the candidate's answer under each label of the key, and how they were matched."""
    if len(papers) != 1:
        cause = f"the test has {len(papers)} sets, and the page does not say which it is"
        raise _refusal(page, cause, "Import the key of this session as a test of its own.")
    (items,) = papers.values()
    if len(page.questions) != len(items):
        raise _refusal(
            page,
            f"it has {len(page.questions)} questions, and the key has {len(items)}",
            "Check that the whole page was saved, and that the key is that of this paper.",
        )
    if page.holds_key:
        placed, how = _by_own_key(page, items)
    else:
        placed, how = _by_picture_names(page, items), "unshuffled by its picture names"
    return {item.label: placed[item.label].answer for item in items}, how
