"""Whatever a file or a cell holds, reading it ends in a value or in a clean refusal."""

import os
import random
from collections import Counter

import pytest

from generators.importing.question_file import read_question_file
from graders.errors import QbankError
from graders.key_files.key_file import read_key, read_key_row
from graders.key_files.marking import gate_marking, key_items
from graders.key_files.spelling import parse_key
from graders.keys import spell
from graders.sheets import read_roster, read_sheet

ROUNDS = int(os.environ.get("QBANK_FUZZ_ROUNDS", "400"))
PIECES = [
    *",;\t\n\r\"' .:-/|()0123456789ABCEq\0²½३−\ufeff",
    *[" to ", " OR ", "MTA", "MCQ", "NAT", "1e999999999", "9" * 50, "roll", "Q1", "key", "set"],
    *["question", "answer", "marks", "Total", "sep=", "\n\n", ",,", "Set A", "nan"],
]
FILES = [
    "roll,name,set,Q1,Q2,Q2 marks\n1,X,A,B,1.5,1\n2,Y,B,A;C,,\n",
    "roll,question,answer\n1,1,B\n1,2,C\n2,1,A\n",
    "question,answer\n1,B\n2,1 to 2\n",
    "set,question,type,key,marks,negative\nA,1,MCQ,B,2,2/3\nA,2a,NAT,1 to 2,1,0\n",
    "Q. No. Session Q. Type Section Key/Range Marks\n1 5 MCQ GA A 1\n2 5 NAT DA 3 to 3 2\n",
    "1. B\n2. C\n",
    "Q1,Q2\nA,B\n",
    "text,A,B,key,marks\nWhich?,one,two,B,1\nHow many?,,,3,2\n",
]


def mutated(rng, text):
    for _ in range(rng.randint(1, 5)):
        at = rng.randrange(len(text) + 1)
        text = text[:at] + rng.choice([*PIECES, ""]) + text[at + rng.choice([0, 0, 1, 3, 20]) :]
    return text


def marked(path):
    key = read_key(path)
    return key_items(key, gate_marking(key))


@pytest.mark.parametrize(
    "read",
    [
        lambda path: read_sheet(path, ["1", "2"]),
        lambda path: read_key_row(path, "1"),
        marked,
        read_roster,
        read_question_file,
    ],
    ids=["sheet", "key row", "key", "roster", "questions"],
)
def test_files(tmp_path, read):
    rng, ends = random.Random(5), Counter()
    for _ in range(ROUNDS):
        content = mutated(rng, rng.choice(FILES)).encode(rng.choice(["utf-8"] * 5 + ["utf-16"]))
        (tmp_path / "a.csv").write_bytes(content[: rng.choice([None, None, None, -1])])
        try:
            read(tmp_path / "a.csv")
            ends["read"] += 1
        except QbankError as error:
            assert "a.csv" in str(error)
            ends["refused"] += 1
    assert ends["read"] and ends["refused"]


def test_keys():
    rng, read = random.Random(5), 0
    for _ in range(ROUNDS * 20):
        text = mutated(rng, rng.choice(["", "A,B,D OR A, B", "-0.062 to -0.058", "1:2", "256"]))
        type_ = rng.choice([None, "MCQ", "MSQ", "NAT", "LONG"])
        try:
            key = parse_key(text, type_)
        except QbankError:
            continue
        assert parse_key(spell(key), type_) == key
        read += 1
    assert read
