from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from graders.errors import QbankError
from graders.key_files.spelling import parse_key, parse_marks
from graders.keys import NumberKey, Range, spell

THREE = "12.00 to 14.20 OR 18.00 to 28.40 OR 32.00 to 34.20"


@pytest.mark.parametrize(
    ("text", "type", "spelled"),
    [
        ("B OR C", "MCQ", "B OR C"),
        ("b/c", "MCQ", "B OR C"),
        ("(b)", None, "B"),
        ("Option 6", "MCQ", "F"),
        ("1,3", "MSQ", "A;C"),
        ("MTA*", "NAT", "MTA"),
        ("A,B,D", None, "A;B;D"),
        ("CBA", "MSQ", "A;B;C"),
        ("A and D", "MSQ", "A;D"),
        ("A,B,D OR A, B", "MSQ", "A;B;D OR A;B"),
        ("3  to 3", None, "3 to 3"),
        ("−0.062 TO –0.058", "NAT", "-0.062 to -0.058"),
        ("-2.1 to -2.3", "NAT", "-2.3 to -2.1"),
        ("15.48:15.50", None, "15.48 to 15.50"),
        ("256", None, "256 to 256"),
        ("0,5 to 0,6", "NAT", "0.5 to 0.6"),
        ("1,25,000", "NAT", "125000 to 125000"),
        ("1e-3", "NAT", "0.001 to 0.001"),
        (THREE, "NAT", THREE),
    ],
)
def test_official_spellings(text, type, spelled):
    assert spell(parse_key(text, type)) == spelled


@pytest.mark.parametrize(
    ("text", "type", "cause"),
    [
        ("", None, "empty"),
        ("E", "MCQ", "not among the 4 options"),
        ("A;C", "MCQ", "write A OR C"),
        ("B", "NAT", "not a numerical key"),
        ("1 to 2", "MCQ", "not a key to options"),
        ("4 to 3", "NAT", "backwards"),
        ("1,250", "NAT", "may be 1250 or 1.250"),
        ("02-Jan", "NAT", "date"),
        ("15:48:00", "NAT", "date or time"),
        ("10³", "NAT", "not a key"),
        ("1e999999999", "NAT", "not a numerical key"),
        ("nan", "NAT", "not a numerical key"),
        ("B", "WRITTEN", "examiner"),
    ],
)
def test_refusals(text, type, cause):
    with pytest.raises(QbankError, match=cause):
        parse_key(text, type, 4)


@given(st.lists(st.decimals(-(10**9), 10**9, places=3), min_size=2, max_size=2))
def test_a_range_is_read_back_from_its_spelling(ends):
    key = NumberKey((Range(min(ends), max(ends)),))
    assert parse_key(spell(key)) == key


def test_marks_are_exact():
    typed = ["0.6667", "2/3", "-0.333", "⅔", "0.33", "0,25", "0.0625", "2", "0.001"]
    exact = ["2/3", "2/3", "1/3", "2/3", "33/100", "1/4", "1/16", "2", "1/1000"]
    assert list(map(parse_marks, typed)) == list(map(Fraction, exact))
    with pytest.raises(QbankError):
        parse_marks("1½")


def test_marks_in_a_column_formatted_as_scientific():
    assert [parse_marks(text) for text in ("2.00E+00", "6.667E-01")] == [2, Fraction(2, 3)]
