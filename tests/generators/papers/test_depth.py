"""The bank is deep enough for a test series. Templates are only chosen here, never drawn."""

from collections import Counter
from random import Random

import pytest

from generators.papers.blueprint import load_pattern
from generators.papers.selection import select
from generators.papers.slots import slots_of
from generators.templates.bank import load_bank

BANK = load_bank()
DEGREE_LEVEL = {
    *("lagrange", "stability", "virtual-work", "strain", "thick-cylinders", "gyroscope"),
    *("nanomaterials", "composites", "cad-cam", "compressible-flow", "differential-analysis"),
    *("real-gases", "propulsion", "transient", "boiling-condensation"),
}


def selection_for(pattern, seed, avoid=()):
    plan = load_pattern(pattern)
    return select(
        slots_of(plan),
        BANK.entries,
        Random(seed),
        origin=pattern,
        exam=plan.exam,
        exclude=plan.exclude,
        avoid=avoid,
        exam_first=plan.exam_first,
        facts_per_pool=plan.facts_per_pool,
    )


def paper(pattern, seed, avoid=()):
    return selection_for(pattern, seed, avoid).chosen


def papers_without_repeats(pattern, count, seed):
    papers = []
    for number in range(count):
        used = [entry.id for earlier in papers for entry in earlier]
        papers.append([entry for entry, _ in paper(pattern, f"{seed} {number}", used)])
    return papers


@pytest.mark.parametrize("seed", [1, 2])
def test_ten_gate_mocks_share_no_template_and_each_has_its_insight_and_figures(seed):
    mocks = papers_without_repeats("gate-me", 10, seed)
    assert len({entry.id for mock in mocks for entry in mock}) == 650
    for mock in mocks:
        assert sum(entry.level == "insight" for entry in mock) >= 11
        assert 13 <= sum(entry.figure for entry in mock) <= 19


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("pattern", ["ese-mains-1", "ese-mains-2"])
def test_three_main_papers_share_no_template(pattern, seed):
    papers = papers_without_repeats(pattern, 3, seed)
    assert len({entry.id for each in papers for entry in each}) == 3 * 28


@pytest.mark.parametrize(
    "pattern", ["ese-mains", "ese-mains-1", "ese-mains-2", "rpsc-mains", "diploma"]
)
def test_each_problem_is_worth_about_its_marks_and_no_weight_is_missed(pattern):
    worth = {2: (2, 3), 4: (3, 5), 5: (4, 6.5), 8: (6.5, 10), 12: (9, 15), 20: (16, 26)}
    slots = slots_of(load_pattern(pattern))
    for seed in range(3):
        selection = selection_for(pattern, seed)
        assert selection.notes == ()
        for slot, (entry, _) in zip(slots, selection.chosen, strict=True):
            assert worth[slot.marks][0] <= entry.marks <= worth[slot.marks][1], entry.id


def test_no_template_stands_in_most_mocks_that_are_made_apart():
    uses = Counter(entry.id for seed in range(12) for entry, _ in paper("gate-me", seed))
    assert max(uses.values()) <= 8
    assert sum(n * (n - 1) for n in uses.values()) / (12 * 11) < 7  # shared by two mocks, of 65


@pytest.mark.parametrize(
    ("pattern", "levels", "forms"),
    [
        ("ssc-je", {"recall": 70, "direct": 30}, {"mcq": 100}),
        ("rpsc-prelims", {"recall": 65, "direct": 35}, {"mcq": 90, "coded": 7, "assertion": 3}),
        (
            "ese-prelims",
            {"recall": 75, "direct": 57, "multi-step": 14, "insight": 4},
            {"mcq": 116, "coded": 24, "assertion": 10},
        ),
    ],
)
def test_a_quick_fire_paper_has_the_mix_that_its_pattern_states(pattern, levels, forms):
    chosen = paper(pattern, 1)
    assert Counter(form for _, form in chosen) == forms
    assert dict(Counter(entry.level for entry, _ in chosen)) == pytest.approx(levels, abs=3)


@pytest.mark.parametrize("seed", [1, 2])
def test_degree_level_topics_stay_out_of_ssc_je(seed):
    assert {entry.topic for entry in BANK.entries.values()} >= DEGREE_LEVEL
    chosen = [entry for entry, _ in paper("ssc-je", seed)]
    assert DEGREE_LEVEL.isdisjoint(entry.topic for entry in chosen)
    assert all("ssc" in entry.exams for entry in chosen)
