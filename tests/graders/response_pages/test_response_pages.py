"""Made-up pages in the boards' layout, shuffled here and unshuffled by the reader."""

import quopri
import random
from decimal import Decimal
from fractions import Fraction

import pytest

from graders.errors import Invalid
from graders.items import Item
from graders.key_files.response_page_key import read_key_of_pages
from graders.keys import NumberKey, OptionKey, Range
from graders.response_pages import page as pages
from graders.sheets import Expected, read_sheets

TYPES = ["MCQ", "MCQ", "MCQ", "MSQ", "NAT", "MCQ"]
ANSWERS = ["B", "", "D", "A;C", ".5", "A"]


def key(types=TYPES, subject="ME"):
    keys = {"NAT": NumberKey((Range(Decimal(0), Decimal(1)),))}
    items = [
        Item(str(n), t, keys.get(t, OptionKey(("A",))), Fraction(1), section=section)
        for n, (t, section) in enumerate(zip(types, ["GA"] * 2 + [subject] * 4, strict=False), 1)
    ]
    return Expected.of({"A": items})


def panel(shown, stem, rows, menu):
    cells = "".join(f'<td>{name} :</td><td class="bold">{value}</td>' for name, value in menu)
    return (
        f'<div class="question-pnl"><table class="questionRowTbl"><tr><td>Q.{shown}</td>'
        f'<td>{stem}</td></tr>{rows}</table><table class="menu-tbl"><tr>{cells}</table></div>'
    )


def whole(panels, section="ME"):
    return (
        '<html><body><div class="main-info-pnl"><table><tr><td>Candidate ID</td><td>ME01</td></tr>'
        "<tr><td>Candidate Name</td><td>Candidate 01</td></tr></table></div>"
        f'<div class="section-lbl"><span>Section : </span><span>{section}</span></div>'
        f"{''.join(panels)}</body></html>"
    )


def gate_page(seed=0, apart=False):
    shuffle, panels = random.Random(seed), []
    for shown, n in enumerate(shuffle.sample(range(1, 7), 6), 1):
        kind, answer = TYPES[n - 1], ANSWERS[n - 1]
        name = f"1_2_ga8q{n}" if n <= 2 else f"1_2_meq{n - 2 * apart}"
        menu = [("Question Type", kind), ("Question ID", 5000 + 3 * n)]
        menu.append(("Status", "Marked For Review" if answer else "Not Answered"))
        if kind == "NAT":
            rows = f"<tr><td>Given Answer :</td><td>{answer}</td></tr>"
        else:
            order = shuffle.sample("abcd", 4)
            rows = "<tr><td>Options</td>" + "".join(
                f'<td>{at}. <img src="page_files/{name}{letter}v1.png"></td></tr>'
                for at, letter in zip("ABCD", order, strict=True)
            )
            chosen = sorted("ABCD"[order.index(a.lower())] for a in answer.split(";") if a)
            menu.append(("Chosen Option", ",".join(chosen) or " -- "))
        panels.append(panel(shown, f'<img name="{name}q.png" src="x.png">', rows, menu))
    return whole(panels)


def keyed_page(seed, right="bca", chosen="bda"):
    shuffle, panels = random.Random(seed), []
    for shown, n in enumerate(shuffle.sample(range(3), 3), 1):
        order = shuffle.sample("abcd", 4)
        rows = "<tr><td>Ans</td>" + "".join(
            f'<td class="{"rightAns" if text == right[n] else "wrngAns"}"><img src="tick.png">'
            f"{at}. {text}</td></tr>"
            for at, text in enumerate(order, 1)
        )
        menu = [("Question ID", 70 + n), ("Chosen Option", order.index(chosen[n]) + 1)]
        panels.append(panel(shown, "Which?", rows, menu))
    return whole(panels, "Reasoning")


@pytest.fixture
def read(tmp_path):
    def read(text, expected=None):
        (tmp_path / "page.html").write_bytes(text if isinstance(text, bytes) else text.encode())
        (sheet,) = read_sheets(tmp_path / "page.html", expected or key()).sheets
        assert (sheet.roll, sheet.name) == (["ME01"], ["Candidate 01"])
        return [cells[0] for cells in sheet.answers.values()]

    return read


@pytest.mark.parametrize("apart", [False, True])
def test_any_shuffle_gives_back_the_answers(read, apart):
    for seed in range(10):
        assert read(gate_page(seed, apart)) == ANSWERS


def test_a_page_however_it_was_saved(read):
    archive = (
        b"From: <Saved by Blink>\nMIME-Version: 1.0\nContent-Type: multipart/related; boundary=b"
        b"\n\n--b\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n"
    )
    assert read(archive + quopri.encodestring(gate_page().encode()) + b"\n--b--") == ANSWERS
    assert read(gate_page().encode("utf-16")) == ANSWERS


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("meq5q", "picture", "do not give the question's number"),
        ("meq3bv1", "meq3av1", "do not give each option's letter"),
        ("meq3bv1", "meq4bv1", "name different questions"),
        ("meq6", "meq7", "not the key's"),
        ("5009", "5099", "Question ID"),
        ("Marked For Review", "Not Answered", "disagrees with its answer"),
        ("Chosen Option", "Other", "shows no answer"),
        ("question-pnl", "other", "not a candidate's response sheet"),
    ],
)
def test_a_page_that_is_in_doubt_is_refused(read, old, new, cause):
    with pytest.raises(Invalid, match=cause):
        read(gate_page().replace(old, new))


@pytest.mark.parametrize(
    ("expected", "cause"),
    [
        (key(TYPES[:5]), "6 questions, and the key has 5"),
        (key(["MCQ"] * 6), "on the page and MCQ in the key"),
        (key(subject="CE"), "from ME, and the key's from CE"),
    ],
)
def test_another_papers_key_is_refused(read, expected, cause):
    with pytest.raises(Invalid, match=cause):
        read(gate_page(), expected)


def test_limits(read, monkeypatch):
    monkeypatch.setattr(pages, "MAX_QUESTIONS", 5)
    with pytest.raises(Invalid, match="limit of 5 questions"):
        read(gate_page())


def test_pages_that_hold_the_key(read, tmp_path):
    paths = [tmp_path / f"{seed}.html" for seed in range(3)]
    for seed, path in enumerate(paths):
        path.write_text(keyed_page(seed))
    assert "Question IDs" in read_key_of_pages(paths).notes[-1]
    items = [Item(str(n), "MCQ", OptionKey((k,)), Fraction(1)) for n, k in enumerate("BCA", 1)]
    for seed in range(3):
        assert read(keyed_page(seed), Expected.of({"A": items})) == [*"BDA"]
    with pytest.raises(Invalid, match="another shift"):
        read(keyed_page(0, right="ddd"), Expected.of({"A": items}))
