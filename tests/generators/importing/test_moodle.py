import pytest

from graders.errors import Invalid

GIFT = r"""// A comment
$CATEGORY: $course$/top/Theory of Machines/Gears

::Keys::Which key has x \= 2\: a \{round\} one? {
~Saddle#It is flat. =Woodruff
~Feather ####It tilts.}

The pitch diameter is {#120:0.5} mm.

Which are metals? {~%50%Iron ~%-100%Wood ~%50%Zinc}

[html]<p>Is 10<sup>3</sup> less than \\(\\frac\{1\}\{2\}\\)?</p>{FALSE}

Give a value. {#=1..2 =%50%3:1}

Explain creep. {}

Match. {=a -> b =c -> d =e -> f}

Name it. {=Woodruff}
"""


def test_gift(read):
    found = read(GIFT)
    assert [x.key for x in found[:6]] == ["B", "119.5 to 120.5", "A;C", "B", "1 to 2", ""]
    assert [x.status for x in found] == ["new"] * 4 + ["held", "new"] + ["left out"] * 2
    assert found[0].text == "Which key has x = 2: a {round} one?"
    assert found[0].solution == "It tilts.\n\n(A) It is flat."
    assert found[0].id.startswith("machines.gears.")
    assert found[1].text == "The pitch diameter is ____ mm."
    assert found[3].question.text == r"Is 10³ less than $\frac{1}{2}$?"
    assert '"matching"' in found[6].why
    assert '"short answer"' in found[7].why


def quiz(*questions):
    return f'<?xml version="1.0"?>\n<quiz>{"".join(questions)}</quiz>'


def question(kind, html, rest=""):
    text = f'<questiontext format="html"><text><![CDATA[{html}]]></text></questiontext>'
    return f'<question type="{kind}"><name><text>Q1</text></name>{text}{rest}</question>'


def answer(fraction, text, rest=""):
    return f'<answer fraction="{fraction}"><text>{text}</text>{rest}</answer>'


def test_moodle_xml(read):
    table = "<table><tr><th>x</th><th>y</th></tr><tr><td>1</td><td>a|b</td></tr></table>"
    found = read(
        quiz(
            '<question type="category"><category><text>SOM/Torsion</text></category></question>',
            question("multichoice", f"<p>Which?</p>{table}", answer(0, "x") + answer(100, "y")),
            question("numerical", "Find <b>it</b>.", answer(100, 100, "<tolerance>10</tolerance>")),
            question("cloze", "It is {2:NUMERICAL:=12.5:0.1} mm."),
            question(
                "truefalse",
                '<img src="https://example.org/a.png">So?',
                answer(100, "true") + answer(0, "false"),
            ),
            question("calculated", "{a} + {b}"),
        )
    )
    assert [x.key for x in found[:4]] == ["B", "90 to 110", "12.4 to 12.6", "A"]
    assert found[0].id.startswith("strength.torsion.")
    assert found[0].question.text == "Which?\n\n| x | y |\n| --- | --- |\n| 1 | a\\|b |"
    assert found[1].question.text == "Find **it**."
    assert (found[3].status, found[4].status) == ("held", "left out")
    assert "links are not followed" in found[3].why
    assert '"calculated"' in found[4].why


@pytest.mark.parametrize("labels", [("(a)", "(b)"), ("(i)", "(ii)"), ("(i.1)", "(i.2)")])
def test_each_part_of_a_cloze_question_is_held_as_a_question(read, labels):
    html = f"<p>A bar.</p><p>{labels[0]} Find x. {{1:NUMERICAL:=2:0}}</p>"
    html += f"<p>{labels[1]} Safe?</p><div>{{1:MULTICHOICE_V:%0%Yes~=No}}</div>"
    assert [(x.number, x.status, x.text, x.key) for x in read(quiz(question("cloze", html)))] == [
        ("1a", "held", "A bar. Find x. ____", "2 to 2"),
        ("1b", "held", "A bar. Safe?", "B"),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<?xml version="1.0"?><!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        (quiz("<a>" * 300 + "</a>" * 300), "256 levels of nesting"),
        (quiz("<question>"), "damaged"),
        (quiz(), "no questions"),
    ],
    ids=["entities", "nesting", "damaged", "empty"],
)
def test_refusals_name_the_cause(read, text, cause):
    with pytest.raises(Invalid, match=cause):
        read(text)
