"""One answer, as typed."""

import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from graders.items import FifthBubble, Rules, Slip
from graders.keys import MarksToAll, OptionKey
from graders.marking import Outcome, mark_answer, name_slip, two_decimals
from tests.graders.marking.hall import FORCES, between, mcq, msq, nat

STATEMENTS = ("Steel yields, then necks", "Glass is ductile", "Iron, if cast, is brittle", "None")
FIFTH = Rules(fifth_bubble=FifthBubble(Fraction(1, 3), Fraction(1, 10)))


def outcome(item, typed, *rules):
    return mark_answer(item, typed, *rules).outcome.word


def test_a_wrong_option_loses_exactly_a_third():
    assert mark_answer(mcq(marks=2), "A").marks == Fraction(-2, 3)


@pytest.mark.parametrize("typed", ["AB", "B,D", "[B|C]", "b & a"])
def test_a_double_mark_is_wrong(typed):
    assert mark_answer(mcq(), typed).marks == Fraction(-1, 3)


@pytest.mark.parametrize(
    "typed", ["", "  ", "-", "--", "NA", "n/a", "Not attempted", "BLANK", "\u200b"]
)
@pytest.mark.parametrize("item", [mcq(), msq(), nat("0", "0")])
def test_blanks(item, typed):
    mark = mark_answer(item, typed)
    assert (mark.outcome, mark.marks) == (Outcome.BLANK, 0)


def test_zero_is_an_answer():
    assert [outcome(nat(end, end), "0") for end in "01"] == ["correct", "wrong"]


@pytest.mark.parametrize(
    "typed",
    ["12 or 13", "#VALUE!", "02-Jan", "2 Mar", "1/2/2026", "12:30", "nan", "inf", "12-13", "1/0",
     "1,25,0", "12?", "12 approx", "1e999999999", "1e-999999999", "10^999999999", "9" * 100_000],
    ids=lambda typed: typed[:20],
)  # fmt: skip
@pytest.mark.parametrize("item", [mcq(), nat("12", "13", "N", negative=Fraction(1))])
def test_an_unreadable_answer_scores_nothing_and_loses_nothing(item, typed):
    mark = mark_answer(item, typed)
    assert (mark.outcome, mark.marks) == (Outcome.UNREADABLE, 0)


@pytest.mark.parametrize("typed", ["E", "F", "5", "0", "B or C", "A) 19.93 kN", "20 kN", "*"])
def test_no_option_is_guessed(typed):
    assert outcome(mcq(), typed) == "unreadable"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("19.53", "correct"), ("20.33", "correct"), ("19530 N", "correct"), ("20330 N", "correct"),
     ("19.52", "wrong"), ("20.34", "wrong"), ("20.330000000000000001", "wrong"),
     ("20331 N", "wrong")],
)  # fmt: skip
def test_both_ends_of_a_range_are_in_it(typed, expected):
    assert outcome(nat("19.53", "20.33", "kN"), typed) == expected


@pytest.mark.parametrize(
    ("value", "unit", "spellings"),
    [
        ("1250", "", "1250|1250.0|+1250|1.25e3|1.25E+03|1.25×10^3|1.25 x 10³|१२५०|1,250.0|'1250"),
        ("125000", "", "1,25,000|125,000.00"),
        ("0.5", "", ".5|1/2|0,5|½|50%|5×10⁻¹"),
        ("-3", "", "-3|−3|–3|- 3"),
        ("19.93", "kN", "19.93 kN|19930 N|19.93KN|19.93 kn|0.01993 MN"),
        ("40", "N·m", "40 N-m|40 Nm|40 N.m|40 nm|40000 N-mm|0.04 kN m"),
        ("75", "MPa", "75 N/mm2|75 Mpa|75 mpa|75 N/mm^2|75 MN/m²"),
        ("600", "rpm", "600 r.p.m.|600 RPM|10 Hz|10 rps"),
        ("10", "rad/s", "10 rad/sec"),
        ("3", "m/s", "3 ms^-1|3 ms⁻¹|10.8 kmph"),
        ("80", "N·s/m", "80 N-s/m|80 N/(m/s)|80 kg/s"),
        ("26", "degree", "26°|26 deg|26º|26˚"),
        ("69.8", "%", "69.8%|69.8 percent|69.8 per cent"),
        ("26", "°C", "26°C|26 C|26 oC|26°|26 degrees|26 deg C|299.15 K"),
        ("300", "K", "300 K|300°K|26.85 °C"),
        ("1500", "rupees", "₹1500|Rs. 1500|1500/-"),
    ],
)
def test_spellings_of_a_number(value, unit, spellings):
    item = nat(value, value, unit)
    assert [s for s in spellings.split("|") if outcome(item, s) != "correct"] == []


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [
        ("kN", "5 m", "wrong"),
        ("kN", "5 N", "wrong"),
        ("mN", "5 MN", "wrong"),
        ("MN", "5 mN", "wrong"),
        ("K", "5°", "unreadable"),
        ("K", "5 °C", "unreadable"),  # right if it is a difference
        ("rad/s", "5 /s", "unreadable"),
        ("", "5 rev", "unreadable"),
        ("", "5 T", "unreadable"),  # teeth, not tonnes
    ],
)
def test_another_unit(unit, typed, expected):
    assert outcome(nat("5", "5", unit), typed) == expected


def test_an_imported_key_has_no_unit_to_convert_to():
    item = nat("19.5", "20.3", template="")
    assert [outcome(item, t) for t in ("20 kN", "20000 N", "21")] == [
        "correct",
        "unreadable",
        "wrong",
    ]


def test_two_readings_matter_only_when_their_marks_differ():
    assert outcome(nat("1240", "1260"), "1,250") == "unreadable"
    assert outcome(nat("7", "8"), "1,250") == "wrong"
    counts = ("4", "3", "2", "1")
    assert outcome(mcq(key="B", options=counts), "2") == "unreadable"
    assert outcome(mcq(key="A", options=counts), "2") == "wrong"


def test_an_option_is_known_by_its_printed_text():
    item = mcq(options=(r"$\frac{\pi d^3}{32}$", r"$\frac{\pi d^{3}}{16}$", "**Neither**", "NA"))
    assert [mark_answer(item, t).letters for t in ("πd³/16", "pi d^3/32", "neither")] == list("BAC")
    assert outcome(replace(item, key=OptionKey(("D",))), "NA") == "unreadable"


@pytest.mark.parametrize(
    ("typed", "whole", "partial"),
    [("ABD", 3, 3), ("AD", 0, 2), ("B", 0, 1), ("AC", 0, 0), ("ABCD", 0, 0)],
)
def test_msq_all_or_nothing_or_in_part(typed, whole, partial):
    item = msq(key="ABD", marks=3)
    assert mark_answer(item, typed).marks == whole
    assert mark_answer(item, typed, Rules(partial_msq=True)).marks == partial


@pytest.mark.parametrize(
    ("typed", "marks"),
    [
        ("E", "0"),
        ("5", "0"),
        ("Not attempted", "0"),
        ("", "-2/3"),
        ("-", "-2/3"),
        ("BE", "-2/3"),
        ("B", "2"),
    ],
)
def test_the_fifth_bubble(typed, marks):
    assert mark_answer(mcq(marks=2), typed, FIFTH).marks == Fraction(marks)


@pytest.mark.parametrize("typed", ["", "A", "#REF!"])
def test_marks_to_all_and_dropped(typed):
    assert mark_answer(replace(mcq(), key=MarksToAll()), typed, FIFTH).marks == 1
    assert mark_answer(mcq(dropped=True), typed, FIFTH).marks == 0


def test_the_nearer_of_two_overlapping_slips_is_named():
    slips = (Slip("First.", between("98", "102")), Slip("Second.", between("100", "104")))
    item = nat("19.5", "20.3", "kN", slips=slips)
    assert [name_slip(item, typed) for typed in ("100.2", "102")] == ["First.", "Second."]


def test_a_wrong_answer_names_its_slip():
    item = nat("19.5", "20.3", "kN", slips=(Slip("Radius, not diameter.", between("9.8", "10.2")),))
    assert name_slip(item, "10") == "Radius, not diameter."
    assert "1,000 times too large" in name_slip(item, "20000")
    assert "sign" in name_slip(item, "-20")
    assert name_slip(item, "20") == name_slip(item, "7") == ""


@pytest.mark.parametrize(
    ("marks", "shown"),
    [
        ("212/3", "70.67"),
        ("-1/3", "-0.33"),
        ("1/8", "0.13"),
        ("-1/8", "-0.13"),
        ("-1/1000", "0.00"),
    ],
)
def test_marks_are_shown_to_two_decimals(marks, shown):
    assert two_decimals(Fraction(marks)) == shown


@given(st.sampled_from("ABCD"), st.sampled_from("ABCD"), st.sampled_from([FORCES, STATEMENTS]))
def test_an_option_earns_the_same_in_any_spelling(key, letter, options):
    at, small = "ABCD".index(letter), letter.lower()
    spellings = [
        letter, small, f"({small})", f"{letter}.", f"{small})", f"Option {letter}",
        f" {letter}\u00a0", str(at + 1), f"{at + 1}.0", options[at], options[at].upper(),
        f"{letter}) {options[at]}",
    ]  # fmt: skip
    earned = {mark_answer(mcq(key=key, options=options), typed).marks for typed in spellings}
    assert earned == {1 if letter == key else Fraction(-1, 3)}


CHOSEN = st.lists(st.sampled_from("ABCD"), min_size=1, unique=True)


@given(CHOSEN, CHOSEN, st.booleans(), st.sampled_from([FORCES, STATEMENTS]))
def test_several_options_earn_the_same_in_any_spelling(key, letters, right, options):
    letters = key if right else letters
    worded = [options["ABCD".index(letter)] for letter in letters]
    spellings = [joint.join(letters) for joint in (";", ",", "", " ", " & ", " and ")]
    spellings += [", ".join(letters).lower(), f"[{'|'.join(letters)}]"]
    spellings += [";".join(worded), ";".join(worded) + ";", ", ".join(worded)]
    item = msq(key="".join(sorted(key)), options=options)
    marked = {(m.marks, m.letters) for m in (mark_answer(item, typed) for typed in spellings)}
    assert marked == {(2 * (set(key) == set(letters)), "".join(sorted(letters)))}


@given(st.integers(-(10**8), 10**8), st.integers(0, 3), st.integers(-1, 4))
def test_a_number_earns_the_same_in_any_spelling(start, width, offset):
    low, high, value = (Decimal(n).scaleb(-2) for n in (start, start + width, start + offset))
    digits, power = f"{value:e}".split("e")
    raised = str(int(power)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    plain = f"{value:f}"
    numbers = [
        plain, plain + "00", f"{value:+f}", f"{value:,f}", f"{value:E}", f"{digits}×10^{power}",
        f"{digits} x 10{raised}", plain.replace(".", ","), plain.replace("-", "−"),
        plain.translate(str.maketrans("0123456789", "०१२३४५६७८९")), f"{start + offset}/100",
    ]  # fmt: skip
    spellings = [number + unit for number in numbers for unit in ("", " kN", "KN")]
    spellings += [f"{value * 1000:f} N", f"{value / 1000:f} MN"]
    item = nat(low, high, "kN")
    expected = "correct" if 0 <= offset <= width else "wrong"
    assert [typed for typed in spellings if outcome(item, typed) != expected] == []


PIECES = [
    *"0123456789.,;/-+ eE×^()[]{}|&$\\?'%°₹²⁻½−१٣①\n\0\ud800ABCDFabx", "10", "999999999", "e308",
    "kN", "mm", "rpm", "°C", "Hz", "Rs", " or ", "Option ", "NA", "inf", "\\frac", "**", *FORCES,
]  # fmt: skip


def test_any_text_ends_in_a_mark_or_a_refusal_with_its_reason():
    rng = random.Random(5)
    direction = nat("10", "12", "degree")
    items = [
        mcq(), mcq(options=("",) * 4), mcq(options=("1", "2", "$x^2$", "-")), msq(),
        nat("1", "9", "kN"), nat("1", "9", "°C"), nat("1", "9", "rpm"), nat("1", "9", template=""),
        replace(direction, key=replace(direction.key, period=Decimal(360))),
    ]  # fmt: skip
    seen = set()
    for _ in range(3000):
        typed = "".join(rng.choices(PIECES, k=rng.choice([1, 2, 2, 3, 3, 4, 6, 30])))
        for item in items:
            mark = mark_answer(item, typed, rng.choice([Rules(), FIFTH]))
            seen.add(mark.outcome.word)
            lost = -item.negative
            allowed = {"correct": item.marks, "wrong": lost, "no bubble": lost}
            assert mark.marks == allowed.get(mark.outcome.word, 0), typed
            assert mark.note, typed
            assert isinstance(name_slip(item, typed), str)
    assert seen == {"correct", "wrong", "blank", "no bubble", "unreadable"}
