"""Coded statements, assertions and facts, judged here from what is printed."""

import re
from collections import Counter
from random import Random

from generators.questions.draw import draw
from generators.templates.loading import load_template
from tests.made_up_bank import write_template


def loaded(tmp_path, body):
    (path := tmp_path / "t.yaml").write_text(f"title: Made up\n{body}", encoding="utf-8")
    return load_template(path, "a.b.t")


def keyed_option(question):
    item = question.parts[0].item
    return item.options["ABCD".index(item.key.accepted[0])]


def test_the_key_of_coded_statements_lists_just_the_true_ones(tmp_path):
    template = load_template(write_template(tmp_path, "a.b.even", "even"), "a.b.even")
    rng, letters = Random(1), Counter()
    for _ in range(300):
        question = draw(template, "coded", rng)
        statements = re.findall(r"(\d)\. (\d+) is even", question.text)
        true = [place for place, number in statements if int(number) % 2 == 0]
        key = keyed_option(question)
        assert ([] if key.startswith("Neither") else re.findall(r"\d", key)) == true
        assert len(set(question.parts[0].item.options)) == 4
        assert len(question.parts[0].item.slips) == 3
        letters[question.parts[0].item.key.accepted[0]] += 1
    assert min(letters.values()) > 55


def test_an_assertion_has_the_standard_options_and_says_why_each_is_wrong(tmp_path):
    body = (
        "assertions: [{assertion: 4 is even., reason: 4 is prime., answer: reason-false, why: No.}]"
    )
    question = draw(loaded(tmp_path, body), "assertion", Random(1))
    assert question.text == "**Statement I:** 4 is even.\n\n**Statement II:** 4 is prime."
    assert keyed_option(question) == "Statement I is true, but Statement II is false"
    assert {slip.why for slip in question.parts[0].item.slips} == {"Statement II is false."}


def test_the_first_option_of_a_fact_is_its_key_and_none_of_the_above_is_last(tmp_path):
    body = "facts:\n  Which is prime?: {7: Yes., None of the above: 7 is., 8: Even., 9: Square.}"
    template = loaded(tmp_path, body)
    for seed in range(20):
        question = draw(template, "mcq", Random(seed))
        assert keyed_option(question) == "7"
        assert question.parts[0].item.options[3] == "None of the above"
