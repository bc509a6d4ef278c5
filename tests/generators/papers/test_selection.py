from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import permutations
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generators.papers.blueprint import Blueprint, blueprint_text, load_pattern, pattern_names
from generators.papers.narrowing import narrowed
from generators.papers.selection import select
from generators.papers.slots import slots_of
from generators.templates.index_entry import Entry
from generators.templates.validation import validate
from generators.templates.yaml_files import parse_yaml
from graders.errors import QbankError


def entry(name, forms=("mcq",), difficulty="medium", exams=(), marks=1, families=()):
    subject, topic, _ = name.split(".")
    return Entry(
        name, "", subject, topic, forms, False, difficulty, exams, Fraction(marks), families
    )


def read(text):
    return validate(Blueprint, parse_yaml(text, "plan.yaml"), "plan.yaml")


def lines(*questions, top=""):
    return f"{top}\nsections: [{{questions: [{', '.join(questions)}]}}]"


def choose(text, entries, seed=0, **options):
    bank = {each.id: each for each in entries}
    return select(slots_of(read(text)), bank, Random(seed), origin="plan.yaml", **options)


def names(selection):
    return [each.id for each, _ in selection.chosen]


@given(
    st.lists(
        st.tuples(st.sets(st.sampled_from(["mcq", "msq", "nat"]), min_size=1), st.integers(0, 6)),
        max_size=6,
    ),
    st.lists(st.sampled_from(["mcq", "msq", "nat"]), min_size=1, max_size=4),
    st.integers(0, 99),
)
def test_a_paper_is_filled_whenever_trying_every_order_can_fill_it(bank, forms, seed):
    entries = [
        entry(f"s.t.n{n}", tuple(sorted(offered)), families=(str(family),))
        for n, (offered, family) in enumerate(bank)
    ]

    def valid(chosen):
        suits = all(form in each.forms for form, each in zip(forms, chosen, strict=True))
        return suits and len({each.families for each in chosen}) == len(forms)

    text = lines(*(f"{{count: 1, form: {form}}}" for form in forms))
    if any(map(valid, permutations(entries, len(forms)))):
        assert valid([each for each, _ in choose(text, entries, seed).chosen])
    else:
        with pytest.raises(QbankError, match="cannot fill"):
            choose(text, entries, seed)


@pytest.mark.parametrize("seed", range(5))
def test_weights_are_met_in_marks_whatever_the_size_of_each_subject(seed):
    bank = [entry(f"{s}.t{n % 2}.n{n}") for s, size in (("a", 90), ("b", 20)) for n in range(size)]
    text = lines(
        "{count: 10, marks: 1}", "{count: 10, marks: 2}", top="from: {a: 1, b: 3, b.t1: 2}"
    )
    marks = Counter()
    for at, name in enumerate(names(choose(text, bank, seed))):
        marks["b.t1" if name.startswith("b.t1") else name[0]] += 1 if at < 10 else 2
    assert marks == {"a": 5, "b": 15, "b.t1": 10}


def test_difficulty_is_a_filter_as_a_list_and_a_mix_as_weights():
    bank = [
        entry(f"s.t.{d}{n}", difficulty=d) for d in ("easy", "medium", "hard") for n in range(9)
    ]
    mixed = choose(lines("{count: 8, difficulty: {easy: 3, hard: 1}}"), bank)
    assert Counter(each.difficulty for each, _ in mixed.chosen) == {"easy": 6, "hard": 2}
    with pytest.raises(QbankError, match="10 objective templates, hard needed, 1 missing"):
        choose(lines("{count: 10, difficulty: hard}"), bank)


def test_a_weight_that_cannot_be_met_bends_and_says_so():
    bank = [entry(f"a.t.n{n}") for n in range(20)] + [entry("b.t.n")]
    selection = choose(lines("{count: 10, marks: 1, from: {a: 1, b: 1}}"), bank)
    assert len(set(names(selection))) == 10
    assert "b has 1 of its 5 marks" in selection.notes[0]


def test_a_paper_is_spread_over_topics_and_leans_to_its_exam():
    bank = [entry(f"s.t{n % 4}.n{n}", exams=("gate" if n < 20 else "ese",)) for n in range(40)]
    picked = [
        each
        for seed in range(20)
        for each, _ in choose(lines("{count: 4}"), bank, seed, exam="gate").chosen
    ]
    assert sum("gate" in each.exams for each in picked) > 70
    assert set(Counter(each.topic for each in picked).values()) == {20}


def test_a_template_that_names_no_exam_suits_every_exam():
    bank = [entry(f"s.t.n{n}", exams=("gate",) * (n < 20)) for n in range(40)]
    papers = (choose(lines("{count: 4}"), bank, seed, exam="gate") for seed in range(50))
    assert 80 < sum(not each.exams for paper in papers for each, _ in paper.chosen) < 120


def test_a_recall_question_never_fills_a_long_place():
    bank = [entry(f"s.t.m{marks}", ("written",), marks=marks) for marks in (2, 11, 12, 32, 33)]
    assert sorted(names(choose(lines("{count: 2, form: written, marks: 20}"), bank))) == [
        "s.t.m12",
        "s.t.m32",
    ]
    with pytest.raises(QbankError, match="worth 12 to 32 marks"):
        choose(lines("{count: 3, form: written, marks: 20}"), bank)


@pytest.mark.parametrize(
    ("marks", "near", "far"),
    [(20, (16, 26), (15, 27)), (12, (9, 15), (8, 16)), (8, (7, 10), (6, 11)), (4, (3, 5), (6,))],
)
def test_a_template_near_the_marks_comes_before_the_form_and_the_rest_fill_up(marks, near, far):
    bank = [entry(f"s.t.m{worth}", ("long",), marks=worth) for worth in near]
    bank += [entry(f"s.t.m{worth}", ("written",), marks=worth) for worth in far]
    for seed in range(5):
        for count, expected in (2, near), (len(bank), near + far):
            text = lines(f"{{count: {count}, form: {{long: 1, written: 1}}, marks: {marks}}}")
            assert {each.marks for each, _ in choose(text, bank, seed).chosen} == set(expected)


def test_worth_bends_the_share_of_a_subject_by_a_question_and_no_more():
    bank = [entry(f"a.t.n{n}", ("long",), marks=20) for n in range(9)]
    bank += [entry(f"b.t.n{n}", ("long",), marks=13) for n in range(9)]
    chosen = choose(lines("{count: 8, form: long, marks: 20, from: {a: 1, b: 1}}"), bank)
    assert Counter(name[0] for name in names(chosen)) == {"a": 5, "b": 3}


def test_any_three_points_are_not_set_for_marks_that_three_do_not_divide():
    three = replace(entry("s.t.three", ("written",), marks=4), equal_shares=3)
    bank = [three, entry("s.t.other", ("written",), marks=4)]
    for marks, expected in (5, {"s.t.other"}), (3, {"s.t.other", "s.t.three"}):
        text = lines(f"{{count: 1, form: written, marks: {marks}}}")
        assert {names(choose(text, bank, seed))[0] for seed in range(20)} == expected


def test_awkward_marks_are_avoided_before_the_form_is_met():
    three = replace(entry("s.t.three", ("written",), marks=3), equal_shares=3)
    text = lines("{count: 1, form: {written: 9, long: 1}, marks: 4}")
    assert names(choose(text, [three, entry("s.t.long", ("long",), marks=6)])) == ["s.t.long"]


def test_exclude_takes_a_subject_a_topic_or_an_id():
    bank = [entry(name) for name in ("a.t.x", "b.t.x", "b.u.x", "b.u.y", "ab.t.x")]
    chosen = choose(lines("{count: 2}"), bank, exclude=["a", "b.t", "b.u.x"])
    assert sorted(names(chosen)) == ["ab.t.x", "b.u.y"]


@pytest.mark.parametrize("name", pattern_names())
def test_a_pattern_reads_back_from_its_stored_text(name):
    for blueprint in (load_pattern(name), narrowed(load_pattern(name), ["design.gears", "heat"])):
        assert read(blueprint_text(blueprint)) == blueprint


@pytest.mark.parametrize("written", ["2/3", "0.67", "0.6667"])
def test_two_thirds_is_exact_however_it_is_written(written):
    assert read(lines(f"{{count: 1, negative: {written}}}")).groups[0].negative == Fraction(2, 3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (lines("{count: 1, mark: 2}"), r"plan.yaml: sections\[1\].questions\[1\].mark: is not a"),
        (lines("{count: 1, form: essay}"), r"questions\[1\].form.*'mcq'"),
        (lines("{marks: 2}"), "give a count"),
        (lines("{count: 3, form: linked}"), "make the count even"),
        (lines("{count: 1, problems: 3, answer: 4}"), "answer is 4, of only 3"),
        (lines("{count: 3, answer: 2}"), "put it on the section"),
        (lines("{count: 1, negative: -1}"), "with no sign"),
        (lines("{count: 1, form: long, negative: 1}"), "no negative marks"),
        (lines("{count: 1, from: {a: 1, b: }}"), "to each of them, or to none"),
        (lines("{count: 500, problems: 26}"), "at most 500"),
        (lines("{count: 1}", top="marking: {penalty: 0.25}"), "marking.penalty: is a share"),
        (lines("{count: 1}", top="marking: {penalty: 1/0}"), "marking.penalty: must be a number"),
        (lines("{count: 3}", top="answer: 4"), "answer: must lie between"),
        (lines("{count: 3}", top="answer: 2\ncompulsory: 4"), "the questions are 1 to 3"),
        (lines("{count: 3}", top="one_from_each_section: true"), "a place for each section"),
        ("sections: [{questions: {count: 1}}, {questions: {count: 1}}]", "a name of its own"),
    ],
)
def test_a_faulty_blueprint_is_refused_with_its_field(text, message):
    with pytest.raises(QbankError, match=message):
        read(text)
