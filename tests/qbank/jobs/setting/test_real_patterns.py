"""The patterns, filled from the bank that ships."""

from collections import Counter

import pytest

from generators.papers.blueprint import pattern_names
from qbank import generate_test
from tests.made_up_bank import rows_of

pytestmark = pytest.mark.usefixtures("folder")

SIZES = {
    "gate-me": (65, 100),
    "ese-prelims": (150, 300),
    "ese-mains": (8, 300),
    "ese-mains-1": (8, 300),
    "ese-mains-2": (8, 300),
    "rpsc-prelims": (100, 200),
    "rpsc-mains": (39, 200),
    "ssc-je": (100, 300),
    "diploma": (6, 100),
}


def mock(name, **options):
    generate_test(name, pattern="gate-me", pdf=False, **options)
    return rows_of(f"exports/{name}/key.csv")


@pytest.mark.parametrize("pattern", pattern_names())
def test_every_pattern_generates(pattern):
    made = generate_test("t", pattern=pattern, seed=1, pdf=False)
    assert (made.questions, made.marks) == SIZES[pattern]


@pytest.mark.parametrize("seed", [2, 3])
def test_two_gate_mocks_are_real_ones_and_share_no_template(seed):
    first = mock("first", seed=seed)
    second = mock("second", seed=seed, avoid="first")
    assert len({row["template"] for row in first + second}) == 130
    for rows in (first, second):
        assert [int(row["marks"]) for row in rows] == [1] * 5 + [2] * 5 + [1] * 25 + [2] * 30
        assert [row["template"].startswith("aptitude.") for row in rows] == [True] * 10 + [
            False
        ] * 55
        types, marks = Counter(row["type"] for row in rows), Counter()
        for kind, in_2022 in {"MCQ": 35, "MSQ": 6, "NAT": 24}.items():
            assert abs(types[kind] - in_2022) <= 2
        for row in rows:
            marks[row["template"].split(".")[0]] += int(row["marks"])
        for subjects, weight in {
            "maths": 13,
            "mechanics strength design machines vibrations": 27,
            "fluids heat thermo": 24,
            "materials manufacturing industrial": 21,
        }.items():
            assert abs(sum(marks[subject] for subject in subjects.split()) - weight) <= 3
