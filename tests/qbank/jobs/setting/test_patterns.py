"""Each pattern, sat by candidates whose totals are worked out here by the exam's own rules."""

from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

from generators.papers.blueprint import pattern_path
from generators.templates.bank import load_bank
from qbank import QbankError, generate_test, replace_question
from tests.made_up_bank import (
    SUBJECTS,
    made_up,  # noqa: F401
    papers_of,
    rows_of,
    sit,
    stored,
    worked,
    write_template,
    wrong,
)

pytestmark = pytest.mark.usefixtures("made_up")


def draw(pattern, **options):
    made = generate_test("t", pattern=pattern, seed=5, pdf=False, **options)
    (paper,) = papers_of("t")
    return made, paper, worked(paper)


def shown(marks):
    return f"{float(marks):.2f}"


def standing(row):
    return shown(row["total"]), int(float(row["max"])), row["status"]


def earning(paper, marks):
    """An examiner's marks on the first part of each problem named, and 0 on its other parts."""
    cells = {}
    for question in paper.questions:
        if question.label in marks:
            left = marks[question.label]
            for item in (part.item for part in question.parts):
                cells[f"{item.label} marks"] = float(given := min(left, item.marks))
                left -= given
    return cells


def test_gate_has_the_official_structure_types_and_weights():
    made, paper, _ = draw("gate-me")
    assert (made.questions, made.marks, stored("t").cover.minutes) == (65, 100, 180)
    assert [item.marks for item in paper.items] == [1] * 5 + [2] * 5 + [1] * 25 + [2] * 30
    assert Counter(item.type for item in paper.items) == {"MCQ": 35, "MSQ": 6, "NAT": 24}
    marks = Counter()
    for item in paper.items:
        marks[item.template.split(".")[0]] += item.marks
        assert item.template.startswith("aptitude.") == (int(item.label) <= 10)
        assert item.level != "recall" or item.marks == 1
    # The pattern asks for multi-step or insight in 5 of the 30 one-mark and 32 of the 35 two-mark.
    harder = Counter(item.marks for item in paper.items if item.level == "multi-step")
    assert harder[1] <= 5
    assert harder[2] >= 29
    assert (marks["aptitude"], marks["maths"], marks["manufacturing"]) == (15, 13, 12)


def test_gate_takes_a_third_off_a_wrong_mcq_and_nothing_off_the_others():
    _, paper, right = draw("gate-me")

    def first(kind, marks, skip=0):
        return [i.label for i in paper.items if (i.type, i.marks) == (kind, marks)][skip]

    several = next(i for i in paper.items if i.type == "MSQ" and ";" in right[i.label])
    cells = dict(right)
    for label in (first("MCQ", 1), first("MCQ", 2), first("NAT", 2)):
        cells[label] = wrong(right[label])
    cells[first("MCQ", 2, skip=1)] = ""
    cells[several.label] = right[several.label][0]
    total = Fraction(100)
    total -= 1 + Fraction(1, 3)  # a wrong 1-mark MCQ
    total -= 2 + Fraction(2, 3)  # a wrong 2-mark MCQ
    total -= 2  # a wrong NAT has no penalty
    total -= 2  # nor has a blank
    total -= several.marks  # an MSQ is all or nothing
    results = sit("t", full=right, some=cells)
    assert standing(results["full"]) == ("100.00", 100, "final")
    assert standing(results["some"]) == (shown(total), 100, "final")


def test_ese_prelims_counts_two_bubbles_as_wrong():
    made, _, right = draw("ese-prelims")
    assert (made.questions, made.marks) == (150, 300)
    cells = {str(n): right[str(n)] for n in range(1, 101)}  # 100 × 2 = 200
    cells |= {str(n): wrong(right[str(n)]) for n in range(101, 121)}  # 20 × 2/3 = 13.33
    cells["121"] = right["121"] + wrong(right["121"])  # 0.67 more; the other 29 are blank
    assert standing(sit("t", one=cells)["one"]) == ("186.00", 300, "final")


def test_ssc_takes_one_mark_off():
    made, _, right = draw("ssc-je")
    assert (made.questions, made.marks, stored("t").cover.minutes) == (100, 300, 120)
    cells = {str(n): right[str(n)] for n in range(1, 61)}  # 60 × 3 = 180
    cells |= {str(n): wrong(right[str(n)]) for n in range(61, 86)}  # less 25
    assert standing(sit("t", one=cells)["one"]) == ("155.00", 300, "final")
    assert "A wrong answer loses 1 mark." in stored("t").cover.instructions[0]


def test_rpsc_prelims_demands_the_fifth_bubble():
    made, _, right = draw("rpsc-prelims")
    assert (made.questions, made.marks) == (100, 200)
    cells = {str(n): right[str(n)] for n in range(1, 71)}  # 70 × 2 = 140
    cells |= {str(n): wrong(right[str(n)]) for n in range(71, 82)}  # 11 × 2/3
    cells |= {str(n): "E" for n in range(82, 91)}  # nothing; then 10 with no bubble × 2/3
    results = sit("t", ten=cells, eleven=cells | {"90": ""})
    assert standing(results["ten"]) == ("126.00", 200, "final")
    assert results["eleven"]["status"] == "disqualified"


def test_ese_mains_counts_the_compulsory_two_and_the_first_three_across_both_sections():
    made, paper, _ = draw("ese-mains")
    assert (made.questions, made.marks) == (8, 300)
    problems = Counter(question.label[0] for question in paper.questions)
    assert list(problems.values()) == [5, 3, 3, 3, 5, 3, 3, 3]
    marks = {"1a": 12, "1e": 7, "5b": 10, "2a": 20, "2c": 5, "3b": 11, "4a": 20, "4b": 20}
    results = sit(
        "t",
        both=earning(paper, marks | {"7c": 3}),
        only_a=earning(paper, marks),
        no_five=earning(paper, {"1a": 1, "2a": 2, "3a": 4, "6a": 8, "7a": 16}),
    )
    # Q1 19, Q5 10, Q2 25 and Q3 11. The last place is Section B's, so Q4's 40 is surplus.
    assert standing(results["both"]) == (shown(19 + 10 + 25 + 11 + 3), 300, "final")
    assert standing(results["only_a"]) == (shown(19 + 10 + 25 + 11), 300, "final")
    # Q5 keeps its place though it is not attempted, so Q7 is surplus.
    assert standing(results["no_five"]) == (shown(1 + 2 + 4 + 8), 300, "final")


def test_rpsc_mains_follows_through_and_counts_the_first_five_of_part_c():
    # Part C may also take an essay. With the essays left out, it holds seven problems.
    essays = [f"{subject}.t0.ways3" for subject in SUBJECTS if subject != "design"]
    pattern = pattern_path("rpsc-mains").read_text(encoding="utf-8")
    Path("problems.yaml").write_text(f"{pattern}exclude: {essays}\n", encoding="utf-8")
    made, paper, right = draw(None, blueprint="problems.yaml")
    assert (made.questions, made.marks) == (39, 200)
    assert Counter(q.section for q in paper.questions) == {"Part A": 20, "Part B": 12, "Part C": 7}
    note = next(q.label for q in paper.questions[:20] if q.form == "written")
    cells = {f"{note} marks": 1.5}
    for number in range(33, 40):  # two parts of 10 marks each
        cells |= {f"{number}{part}": right[f"{number}{part}"] for part in "ab"}
    cells["33a"] = wrong(right["33a"])
    cells["33b"] = 3 * int(cells["33a"])  # follows from the wrong value: 10
    cells["34a"] = wrong(right["34a"])
    cells["34b"] = 7  # follows from nothing: 0
    cells["35b marks"] = 4  # the examiner overrides a right answer: 14
    total = 1.5 + 10 + 0 + 14 + 20 + 20  # Q38 and Q39 are surplus
    results = sit("t", marked=cells, typed={note: "It can yeild, or fracture"})
    assert standing(results["marked"]) == (shown(total), 200, "final")
    assert standing(results["typed"]) == ("2.00", 200, "provisional")


def test_diploma_counts_the_best_answers_within_each_question():
    made, paper, _ = draw("diploma")
    assert (made.questions, made.marks) == (6, 100)
    assert list(Counter(q.label[0] for q in paper.questions).values()) == [7, 6, 6, 3, 3, 3]
    marks = dict(
        zip(("1a", "1b", "1c", "1d", "1e", "1f", "1g"), (1, 2, 4, 4, 3, 0.5, 4), strict=True)
    )
    marks |= {"2a": 4, "2f": 2.5, "4a": 3, "4b": 8, "4c": 6}
    total = (4 + 4 + 4 + 3 + 2) + (4 + 2.5) + (8 + 6)
    assert standing(sit("t", one=earning(paper, marks))["one"]) == (shown(total), 100, "final")


def diploma_with(kind):
    """The pattern, with this kind of problem as Q4a, for 8 marks."""
    draw("diploma")
    write_template("mine", f"own.joints.{kind}", kind)
    replace_question("t", "4a", template=f"own.joints.{kind}", bank="mine")


def test_a_diploma_design_follows_through_from_the_candidates_own_size():
    diploma_with("shaft")

    def steps(*answers):
        return dict(zip(("4a.i", "4a.ii", "4a.iii"), answers, strict=True))

    # 16 × 600 N·m / (π d³) is 40 MPa at 42.4 mm, 33.5 at 45 mm, 24.4 at 50 mm and 18.4 at 55 mm.
    results = sit(
        "t",
        usual=steps(42.4, 45, 33.5),  # 4 + 1 + 3
        larger=steps(42.4, 50, 24.4),  # a listed alternative: 4 + 1 + 3
        doubled=steps(53.5, 55, 18.4),  # twice the torque: 0 + 1 + 3
        wasteful=steps(42.4, 55, 18.4),  # 4 + 0 + 3
        both=steps(53.5, 60, 14.1),  # the alternative to their own 55 mm: 0 + 1 + 3
        beyond=steps(53.5, 65, 11.1),  # 0 + 0 + 3
    )
    totals = {roll: float(row["total"]) for roll, row in results.items()}
    assert totals == {"usual": 8, "larger": 8, "doubled": 4, "wasteful": 7, "both": 4, "beyond": 3}
    rows = rows_of("exports/t/marks.csv")
    outcomes = [row["outcome"] for row in rows if row["roll"] == "doubled" and row["answer"]]
    assert outcomes == ["wrong", "followed", "followed"]


def test_a_diploma_note_earns_any_four_points_and_its_sketch_needs_the_examiner():
    diploma_with("sketch")
    five = {"4a": "Shearing, bending, crushing, tearing and yeilding"}
    with pytest.raises(QbankError, match=r"8\.5"):
        sit("t", over={"4a marks": 8.5})
    results = sit("t", typed=five, seen=five | {"4a marks": 7})
    assert set(results) == {"typed", "seen"}
    assert standing(results["typed"]) == ("4.00", 100, "provisional")
    assert standing(results["seen"]) == ("7.00", 100, "final")
    assert [row["roll"] for row in rows_of("exports/t/review.csv")] == ["typed"]


@pytest.mark.parametrize("pattern", ["ese-mains", "rpsc-mains", "diploma"])
def test_marks_follow_effort_and_every_set_fits_one_answer_sheet(pattern):
    generate_test("t", pattern=pattern, sets=3, seed=2, pdf=False)
    papers, entries = papers_of("t"), load_bank().entries
    for question in papers[0].questions:
        marks = sum(part.item.marks for part in question.parts)
        assert 0.6 <= entries[question.template].marks / marks <= 1.6
    shapes = {tuple((i.label, i.type, i.within) for i in paper.items) for paper in papers}
    assert len({tuple((label, within) for label, _, within in shape) for shape in shapes}) == 1
    assert len({tuple(q.template for q in paper.questions) for paper in papers}) == 3
    header = Path("exports/t/answers.csv").read_text(encoding="utf-8-sig").strip().split(",")
    assert header[3:] == [f"Q{i.label}{end}" for i in papers[0].items for end in ("", " marks")]


def test_two_mocks_with_avoid_share_no_template():
    generate_test("one", pattern="gate-me", seed=1, pdf=False)
    generate_test("two", pattern="gate-me", seed=1, avoid="one", pdf=False)
    one, two = (
        {row["template"] for row in rows_of(f"exports/{n}/key.csv")} for n in ("one", "two")
    )
    assert (len(one), len(two), one & two) == (65, 65, set())


def test_a_subject_test_leaves_out_aptitude_and_its_time():
    made, paper, _ = draw("gate-me", subject=["thermo", "Fluids"])
    assert {item.template.split(".")[0] for item in paper.items} == {"thermo", "fluids"}
    assert (made.questions, made.marks, stored("t").cover.minutes) == (55, 85, 155)
    assert "General Aptitude is left out" in made.notes[0]


def test_a_subject_too_small_for_the_pattern_gives_a_shorter_test_and_says_so():
    made, paper, _ = draw("gate-me", subject="heat")
    # Heat has 20 objective templates: four tenths of 25 + 30 is too many, and three is 7 + 9.
    assert [item.marks for item in paper.items] == [1] * 7 + [2] * 9
    assert stored("t").cover.minutes == 25 * 1.8
    assert "has 16 questions" in made.notes[1]
    assert replace_question("t", 16).now.startswith("heat.")
    with pytest.raises(QbankError, match="cannot fill the pattern gate-me"):
        generate_test("rest", pattern="gate-me", subject="heat", avoid="t", pdf=False)


def test_the_blueprint_in_the_docs_gives_the_test_it_describes():
    docs = Path(__file__).parents[4] / "docs" / "blueprints.md"
    text = docs.read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]
    Path("mine.yaml").write_text(text, encoding="utf-8")
    made = generate_test("t", blueprint="mine.yaml", seed=1, pdf=False)
    assert (made.questions, made.marks) == (13, 6 * 1 + 2 * 2 + 2 * 2 + 2 * 8)
