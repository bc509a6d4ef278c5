"""The numbers in a solution and its options can be followed with a calculator."""

from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.loading import load_template


def template(tmp_path, given, ask):
    path = tmp_path / "half.yaml"
    path.write_text(
        f"title: Half\ngivens:\n  whole: {{value: {given}, exact: true}}\nlet:\n  half: whole / 2\n"
        f"text: A number is {{{{ whole }}}}.\nask:\n  half: {{prompt: Its half, {ask}}}\n"
        "solution: Halving gives {{ half }}.\n"
    )
    return load_template(path, "maths.numbers.half")


@pytest.mark.parametrize(
    ("whole", "decimals", "working", "answer"),
    [
        ("75.89642", 1, "37.948", "37.9"),
        ("75.84642", 1, "37.92", "37.9"),
        ("2469.1356", 2, "1234.57", "1234.57"),
    ],
)
def test_the_working_rounds_to_the_answer(tmp_path, whole, decimals, working, answer):
    solution = draw(template(tmp_path, whole, f"decimals: {decimals}"), "nat", Random(1)).solution
    assert solution == f"Halving gives {working}.\n\n**Answer:** {answer}"


def test_a_fraction_is_not_offered_as_the_whole_number_beside_it(tmp_path):
    slips = ", ".join(f"{{value: {n}, why: Gives {n}.}}" for n in (2.5, 1, 7, 9, 12))
    halves = template(tmp_path, 10, f"tolerance: exact, slips: [{slips}]")
    whys = {s.why for n in range(30) for s in draw(halves, "mcq", Random(n)).parts[0].item.slips}
    assert whys == {"Gives 1.", "Gives 7.", "Gives 9.", "Gives 12."}
