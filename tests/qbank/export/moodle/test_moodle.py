import base64
import html
import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from xml.etree.ElementTree import fromstring, parse

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from generators.question import Paper, Part, PrintedPart, Question
from generators.typeset import to_html
from graders.items import Choice, FifthBubble, FollowThrough, Item, Rules, Slip
from graders.keys import MarksToAll, NumberKey, OptionKey, Point, PointGroup, PointsKey, Range
from qbank.cli import main
from qbank.export.moodle.quiz import moodle_xml
from tests.made_up_bank import made_up  # noqa: F401

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text>θ</text></svg>'
OPTIONS = ("10 N", "20 N", "$\\frac{P}{2}$", "a < b")


def numbers(*ends, period=None):
    ranges = tuple(Range(Decimal(low), Decimal(high)) for low, high in ends)
    return NumberKey(ranges, period and Decimal(period))


def item(kind="MCQ", key=("B",), marks=1, label="1", **fields):
    if isinstance(key, tuple):
        key, fields = OptionKey(key), {"options": OPTIONS} | fields
    return Item(label, kind, key, Fraction(marks), **fields)


def question(*items, form="mcq", text="A bar.", template="t.a", prompt="Find it.", **fields):
    parts = tuple(Part(prompt, own) for own in items)
    return Question(template, form, text, parts, **{"label": items[0].label} | fields)


def export(*sets, rules=None, name="mock"):
    papers = [Paper(letter, tuple(own)) for letter, own in zip("ABC", sets, strict=False)]
    document, notes = moodle_xml(name, papers, rules or Rules())
    return fromstring(document), " ".join(notes)


def only(one, rules=None):
    (_, element), notes = export([one], rules=rules)
    return element, notes


def fractions(element):
    return [answer.get("fraction") for answer in element.findall("answer")]


def gaps(element):
    """Reads gaps as the importer does: unescaped ~ # } divide, then entities are decoded once."""

    def decoded(text):
        return html.unescape(text).replace("\\}", "}").replace("\\#", "#")

    found = []
    text = element.findtext("questiontext/text")
    for weight, kind, body in re.findall(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", text, re.S):
        answers = []
        for answer in re.split(r"(?<![\\&])~", body):
            share, rest = re.fullmatch(r"(=|%-?\d+%|)(.+)", answer, re.S).groups()
            shown, *feedback = re.split(r"(?<![\\&])(?<!&amp;)#", rest, maxsplit=1)
            answers.append((share, decoded(shown), decoded("".join(feedback))))
        found.append((int(weight), kind, answers))
    return found


def test_an_mcq_keeps_its_penalty_slips_and_solution():
    slips = (Slip("You halved $P$.", OptionKey(("C",))),)
    mcq = item(marks=2, negative=Fraction(2, 3), slips=slips)
    element, notes = only(question(mcq, solution="So $x<2$."))
    assert element.get("type") == "multichoice"
    assert element.findtext("name/text") == "Q1, set A"
    assert fractions(element) == ["-33.33333", "100", "-33.33333", "-33.33333"]
    assert [element.findtext(tag) for tag in ("defaultgrade", "single", "answernumbering")] == [
        "2",
        "true",
        "ABCD",
    ]
    assert [text.text for text in element.findall("answer/text")][2:] == [
        r"\(\frac{P}{2}\)",
        "a &lt; b",
    ]
    assert element.findall("answer/feedback/text")[2].text == r"You halved \(P\)."
    assert element.findtext("generalfeedback/text") == r"<p>So \(x&lt;2\).</p>"
    assert "cannot keep" not in notes


@pytest.mark.parametrize(
    ("share", "written", "noted"),
    [
        ("1/4", "-25", False),
        ("1/6", "-16.66667", False),
        ("0", "0", False),
        ("7/20", "-33.33333", True),
        ("1/100", "0", True),
        ("2", "-100", True),
    ],
)
def test_a_penalty_is_one_that_the_importer_allows(share, written, noted):
    element, notes = only(question(item(negative=Fraction(share))))
    assert fractions(element)[0] == written
    assert ("a penalty of" in notes) == noted


def test_an_msq_gives_nothing_with_a_wrong_tick():
    msq = question(item("MSQ", ("ABD",)), form="msq")
    element, notes = only(msq)
    assert element.findtext("single") == "false"
    assert fractions(element) == ["33.33333", "33.33333", "-100", "33.33333"]
    assert "all-or-nothing" in notes
    assert "all-or-nothing" not in only(msq, Rules(partial_msq=True))[1]


def test_a_range_is_its_midpoint_and_half_width_with_slips_after_it():
    slips = (Slip("Diameter, not radius.", numbers(("5.66", "5.90"))),)
    nat = item("NAT", numbers(("11.32", "11.79"), ("-0.062", "-0.058")), slips=slips)
    element, _ = only(question(nat, form="nat"))
    assert element.get("type") == "numerical"
    assert [
        (a.get("fraction"), a.findtext("text"), a.findtext("tolerance"), a.findtext("*/text"))
        for a in element.findall("answer")
    ] == [
        ("100", "11.555", "0.235", ""),
        ("100", "-0.060", "0.002", ""),
        ("0", "5.78", "0.12", "Diameter, not radius."),
    ]


def test_a_direction_is_also_right_a_turn_lower():
    element, _ = only(question(item("NAT", numbers(("329", "331"), period=360)), form="nat"))
    assert [text.text for text in element.findall("answer/text")] == ["330", "-30"]


def test_amended_keys():
    assert fractions(only(question(item(key=("B", "C"))))[0]) == ["0", "100", "100", "0"]
    element, notes = only(question(item(key=MarksToAll(), options=OPTIONS)))
    assert fractions(element) == ["100"] * 4
    assert "marks to all for a blank" in notes
    assert only(question(item("NAT", MarksToAll())))[0].findtext("answer/text") == "*"
    assert "second key" in only(question(item("MSQ", ("AB", "ABD"))))[1]


def test_a_dropped_question_is_left_out():
    quiz, notes = export([question(item(dropped=True)), question(item(label="2"), template="t.b")])
    assert [name.text for name in quiz.findall("question/name/text")] == ["Q2, set A"]
    assert len(quiz) == 2
    assert "dropped: Q1 of set A" in notes


def test_figures_are_files_beside_the_text_that_shows_them():
    png = "data:image/png;base64," + base64.b64encode(b"picture").decode()
    element, _ = only(question(item(), figure=SVG, solution_figure=png))
    for tag, name, content in (
        ("questiontext", "figure.svg", SVG.encode()),
        ("generalfeedback", "figure.png", b"picture"),
    ):
        file = element.find(f"{tag}/file")
        assert file.attrib == {"name": name, "path": "/", "encoding": "base64"}
        assert base64.b64decode(file.text) == content
        assert f'src="@@PLUGINFILE@@/{name}"' in element.findtext(f"{tag}/text")


def test_a_long_question_is_a_cloze_with_whole_weights():
    follows = FollowThrough("2 * a", (), (), None)
    first = item("LONG", numbers(("12.4", "12.6")), "3/2", "4a")
    second = item("LONG", ("A",), 2, "4b", options=("Safe", "Unsafe"), follows=follows)
    element, notes = only(question(first, second, form="long", label="4", prompt="It is ____ kN."))
    assert element.get("type") == "cloze"
    assert gaps(element) == [
        (3, "NUMERICAL", [("=", "12.5:0.1", "")]),
        (4, "MULTICHOICE_V", [("=", "Safe", ""), ("%0%", "Unsafe", "")]),
    ]
    assert "<b>(a)</b> It is {3:NUMERICAL:=12.5:0.1}" in element.findtext("questiontext/text")
    assert "follow-through" in notes
    assert "fractional marks" in notes


def test_each_step_of_a_printed_part_has_a_gap_under_the_examiners_words():
    steps = [item("LONG", numbers(("1", "3")), label=label) for label in ("4a.i", "4a.ii", "4b")]
    printed = (PrintedPart("Design it.", 2, "4a"), PrintedPart("Check it.", 1, "4b"))
    element, _ = only(question(*steps, form="long", label="4", printed_parts=printed))
    assert len(gaps(element)) == 3
    leads = re.findall(r"<b>(.*?)</b> (\w+)", element.findtext("questiontext/text"))
    assert leads == [("(a.i)", "Design"), ("(a.ii)", "Find"), ("(b)", "Check")]


def test_linked_questions_stay_on_their_common_data():
    pair = [item(label=label, negative=Fraction(1, 3)) for label in "12"]
    element, notes = only(question(*pair, form="linked"))
    assert [[answer[0] for answer in gap[2]] for gap in gaps(element)] == [
        ["%-33%", "=", "%-33%", "%-33%"]
    ] * 2
    assert "it is 33 %" in notes


@given(st.lists(st.sampled_from([*"{}~#=%\\&<$:a1", "&amp;", "{1:SA:=x}"]), max_size=8))
def test_any_text_comes_back_from_a_gap_as_it_went_in(pieces):
    text = "".join(pieces) + "z" * (not pieces)
    slips = (Slip(text, OptionKey(("B",))),)
    part = item("LONG", ("A",), options=(f"${text}$", text), slips=slips)
    element, _ = only(question(part, form="long", text=text, prompt=text))
    formula, plain = (to_html(option, "tex", inline=True) for option in part.options)
    assert gaps(element) == [(1, "MULTICHOICE_V", [("=", formula, ""), ("%0%", plain, plain)])]


def test_an_option_in_a_gap_needs_no_numeric_entity():
    part = item("LONG", ("A",), options=("40 %", r"$\eta = \frac{1}{2}$", "#2"))
    element, _ = only(question(part, form="long"))
    assert element.findtext("questiontext/text").endswith(
        r"{1:MULTICHOICE_V:=40 %~%0%\(\eta = \frac{1\}{2\}\)~%0%\#2} </div>"
    )


def test_nothing_looks_like_an_emoticon_to_moodle():
    text = r"Head (h), speed (n), $u(y)$, $\text{rise (h)}$ and (a >)."
    parts = [item("LONG", ("A",), label=f"1{x}", options=(text, "No")) for x in "abcdefghijklmn"]
    element, _ = only(question(*parts, form="long", label="1", text=text, solution=text))
    for shown in (node.text or "" for node in element.iter("text")):
        assert not re.search(r"\([hny]\)|;\)", shown)
    seen = re.sub("</?span>|\u2060|{}", "", element.findtext("questiontext/text"))
    assert seen.startswith(to_html(text, "tex"))
    assert "<b>(h)</b>" in seen and "<b>(n)</b>" in seen


def test_a_written_question_is_an_essay_with_its_points_for_the_grader():
    groups = (
        PointGroup("Uses", (Point("Presses"), Point("Engines"), Point("Mills")), 2, Fraction(1)),
        PointGroup("Sketch", (Point("Rim"),), 1, Fraction(2), sketch=True),
    )
    element, _ = only(question(item("WRITTEN", PointsKey(groups), 4), form="written"))
    assert element.get("type") == "essay"
    guide = element.findtext("graderinfo/text")
    assert "Uses: any 2 of these, 1 mark each (2 in all)" in guide
    assert "<li>Mills</li>" in guide
    assert "Mills" not in element.findtext("questiontext/text")
    assert element.findtext("attachments") == "1"


def test_variants_share_a_category_whatever_their_number_and_repeats_go_in_once():
    def asked(label, template, text):
        return question(item(label=label), template=template, text=text)

    quiz, _ = export(
        [asked("1", "t.a", "Bar of 1 m"), asked("2", "t.b", "Fixed")],
        [asked("1", "t.b", "Fixed"), asked("2", "t.a", "Bar of 2 m")],
    )
    assert [q.findtext("category/text") or q.findtext("name/text") for q in quiz] == [
        "mock/Q1 (1 mark)",
        "Q1, set A",
        "Q2, set B",
        "mock/Q2 (1 mark)",
        "Q2, set A",
    ]


def test_a_template_set_twice_makes_two_categories_and_names_sort_in_order():
    quiz, _ = export([question(item(label=str(n)), text=f"Bar {n}") for n in range(1, 12)])
    paths = [path.text for path in quiz.findall("question/category/text")]
    assert len(paths) == 11
    assert paths == sorted(paths)


def test_sets_of_different_questions_are_pointed_out():
    _, notes = export([question(item())], [question(item(), template="t.b")])
    assert "2 categories for papers of 1" in notes


def test_rules_of_the_whole_paper_are_reported():
    fifth = FifthBubble(Fraction(1, 3), Fraction(1, 10))
    _, notes = only(question(item()), Rules(fifth_bubble=fifth, choices=(Choice(("1",), 1),)))
    assert "choice of questions" in notes
    assert "fifth bubble" in notes


def test_a_table_is_ruled():
    table = "| P | 1 |\n|---|---|\n| Q | 2 |"
    element, _ = only(question(item(), text=table, prompt=table))
    assert element.findtext("questiontext/text").count('<table border="1"') == 2


def test_text_stays_text_and_the_xml_well_formed():
    odd = replace(question(item()), text="<script>]]> \x02 हिंदी")
    quiz, _ = export([odd], name="top")
    assert quiz[0].findtext("category/text") == "Test top/Q1 (1 mark)"
    assert quiz[1].findtext("questiontext/text").startswith("<p>&lt;script&gt;]]&gt;  हिंदी</p>")


@pytest.mark.usefixtures("made_up")
def test_the_command_writes_a_gate_paper_whose_keys_answer_its_questions():
    for line in (
        "generate mock --pattern gate-me --sets 2 --seed 1 --no-pdf",
        "export mock --only moodle",
    ):
        result = CliRunner().invoke(main, line.split(), catch_exceptions=False)
        assert result.exit_code == 0, result.output
    assert "Moodle cannot keep all-or-nothing MSQs" in result.output

    marks, checked = [], set()
    for element in parse("exports/mock/moodle.xml").getroot():
        if element.get("type") == "category":
            marks.append(int(re.search(r"\((\d) mark", element.findtext("category/text"))[1]))
            continue
        assert element.findtext("defaultgrade") == str(marks[-1])
        text = element.findtext("questiontext/text")
        if "Two loads" in text:
            total = sum(map(int, re.findall(r"\d+", text)[:2]))
            (right,) = element.findall("answer[@fraction='100']")
            middle = Decimal(re.search(r"[\d.]+", right.findtext("text"))[0])
            assert abs(middle - total) <= Decimal(right.findtext("tolerance", "0"))
            checked.add(element.get("type"))
    assert (len(marks), sum(marks)) == (65, 100)
    assert checked == {"multichoice", "numerical"}
