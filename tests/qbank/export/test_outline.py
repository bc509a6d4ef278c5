from dataclasses import replace
from fractions import Fraction

from generators.question import Cover, Paper, Part, PrintedPart, Question, Section
from graders.items import Choice, FifthBubble, Item, Rules, Slip
from graders.keys import OptionKey, Point, PointGroup, PointsKey, Tolerance
from qbank.export.booklet import Booklet
from qbank.export.outline import key_outline, paper_outline, solutions_outline
from qbank.settings import Settings

COVER = Cover("Mock", 90, sections=(Section("Basics", "Answer all."),))
RULES = Rules(
    fifth_bubble=FifthBubble(Fraction(1, 3), Fraction(1, 10)), choices=(Choice(("2a", "2b"), 1),)
)


def written(label):
    points = PointGroup("", (Point("Cheap"), Point("Strong"), Point("Light")), 2, Fraction(3, 2))
    item = Item(label, "WRITTEN", PointsKey((points,)), Fraction(3), within=("2",))
    return Question("x", "written", "", (Part("Why steel?", item, "It is cheap."),), label=label)


ITEM = Item("1", "MCQ", OptionKey(("B",)), Fraction(1), section="Basics", options=tuple("wxyz"))
MCQ = Question("x", "mcq", "A rod.", (Part("Its force is", ITEM),), solution="$F=2P$", label="1")
BOOKLET = Booklet(Paper("A", (MCQ, written("2a"), written("2b"))), COVER, RULES, Settings())


def test_a_paper_is_numbered_and_holds_no_answer():
    outline = paper_outline(BOOKLET)
    assert (outline.cover.duration, outline.cover.maximum) == ("1 hour 30 minutes", 4)
    assert [(s.name, s.instructions) for s in outline.sections] == [
        ("Basics", "Answer all."),
        ("", ""),
    ]
    first, second, third = outline.questions
    assert [q.blocks[0].number for q in outline.questions] == ["Q.1", "(a)", "(b)"]
    assert first.blocks[0].not_attempted.letter == "E"
    assert (second.opening.text, second.opening.marks) == (
        "Answer any **one** of the following.",
        3,
    )
    assert third.opening is None
    assert not any(q.solution or q.blocks[0].answer for q in outline.questions)


def test_a_key_lists_objective_questions_and_gives_a_scheme_for_the_rest():
    outline = key_outline(BOOKLET)
    assert [(row.label, row.key) for row in outline.key_rows] == [("1", "B")]
    answer = outline.questions[0].blocks[0].answer
    assert answer.model_answer == "It is cheap."
    assert answer.marking_points[0].rule == "any 2 of these, 1.5 marks each (3 in all)"


def test_solutions_give_the_answer_and_the_working():
    question = solutions_outline(BOOKLET).questions[0]
    assert (question.blocks[0].answer.text, question.solution) == ("(B) x", "$F=2P$")


def test_a_dropped_question_leaves_the_maximum_of_the_key_but_not_of_the_paper():
    dropped = replace(MCQ, parts=(Part("", replace(ITEM, dropped=True)),))
    booklet = replace(BOOKLET, paper=Paper("A", (dropped,)), rules=Rules())
    assert paper_outline(booklet).cover.maximum == 1
    assert key_outline(booklet).cover.maximum == solutions_outline(booklet).cover.maximum == 0


def cycle_problem(sketch):
    points = PointsKey((PointGroup("", (Point("Four states"),), 1, Fraction(2), sketch),))
    parts = (
        Part("", Item("1a", "WRITTEN", points, Fraction(2), within=("1",)), "Two isobars."),
        Part("Find it.", Item("1b", "LONG", Tolerance(0).around(40), Fraction(2), within=("1",))),
    )
    printed = (PrintedPart("Sketch the cycle.", 1, "1a"), PrintedPart("Find it.", 1, "1b"))
    solution = "**Part (a)**\n\nTwo isobars.\n\n**Part (b)**\n\nIt is 40."
    question = Question("x", "long", "A turbine.", parts, "", solution, "<svg/>", "1", printed)
    return replace(BOOKLET, paper=Paper("A", (question,)), rules=Rules())


def test_a_sketch_that_earns_marks_is_in_the_scheme_and_under_its_own_part():
    (scheme,) = key_outline(cycle_problem(sketch=True)).questions
    (solved,) = solutions_outline(cycle_problem(sketch=True)).questions
    assert scheme.solution_figure == solved.solution_figure == "<svg/>"
    assert solved.solution == "**Part (a)**\n\nTwo isobars."
    assert solved.solution_after_figure == "**Part (b)**\n\nIt is 40."


def test_any_other_figure_ends_the_solution_and_is_not_in_the_scheme():
    (scheme,) = key_outline(cycle_problem(sketch=False)).questions
    (solved,) = solutions_outline(cycle_problem(sketch=False)).questions
    assert scheme.solution_figure == solved.solution_after_figure == ""
    assert solved.solution.endswith("It is 40.")


def test_a_wrong_value_that_two_mistakes_give_is_listed_once():
    five, seven = Tolerance(0).around(5), Tolerance(0).around(7)
    slips = (Slip("Two were added.", seven), Slip("Lead time was counted twice.", seven))
    part = Part("The week is", Item("1", "NAT", five, Fraction(1), slips=slips), "5")
    booklet = replace(BOOKLET, paper=Paper("A", (replace(MCQ, parts=(part,)),)), rules=Rules())
    (mistake,) = solutions_outline(booklet).questions[0].blocks[0].answer.mistakes
    assert mistake.why == "Two were added. Or: Lead time was counted twice."
