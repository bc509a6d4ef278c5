from fractions import Fraction

import pytest

from generators.question import Paper, Part, Question
from graders.items import Item
from graders.keys import OptionKey
from qbank.store.frozen import decode_items, decode_paper, encode_paper


@pytest.mark.parametrize("text", ["प्रश्न: σ = 5 N/mm² 𝜂", 'a "b" \\ \0 \n', "half a sign: \ud835"])
def test_any_text_comes_back_as_it_was_stored(text):
    item = Item("1", "MCQ", OptionKey(("A",)), Fraction(1), options=(text, "b"))
    paper = Paper("A", (Question("a.b.c", "mcq", text, (Part(text, item),), label="1"),))
    stored = encode_paper(paper)
    assert decode_paper("A", decode_items(stored.items), stored.text, str) == paper
