from fractions import Fraction

import pytest

from graders.items import Item
from graders.keys import Point, PointGroup, PointsKey
from graders.marking import mark_answer


def pairs(text):
    return [tuple(pair.split("/")) for pair in text.split()]


def earns(typed, term):
    group = PointGroup("", (Point("Point.", ((term,),)),), 1, Fraction(1))
    item = Item("1", "WRITTEN", PointsKey((group,)), Fraction(1))
    return mark_answer(item, f"It is {typed} here.").marks == 1


DIFFERENT = """convection/conduction exothermic/endothermic eutectoid/eutectic isentropic/isotropic
    peritectic/peritectoid adsorption/absorption centrifugal/centripetal addendum/dedendum
    austempering/martempering isobaric/isochoric precession/precision tempering/tampering
    brazing/braking milling/filling boring/boiling reaming/seaming kinetic/kinematic
    ferrite/ferric hypereutectic/hypereutectoid streamline/streakline compressor/compression
    deflection/reflection diffusion/diffuser reduction/radiation nitriding/nitrating
    undamped/underdamped planning/planing hardness/harness strain/stain forging/forming
    monotectic/monotectoid solidus/solvus absorptivity/adsorptivity revolution/resolution
    pitot/pivot specific/specified"""


@pytest.mark.parametrize(("one", "other"), pairs(DIFFERENT))
def test_another_real_term_earns_nothing(one, other):
    assert not earns(one, other)
    assert not earns(other, one)


@pytest.mark.parametrize(
    ("typed", "term"),
    pairs("""convction/conduction condection/conduction convections/conduction
    non-ferrous/ferrous hypo-eutectoid/eutectoid isentropc/isotropic"""),
)
def test_a_misspelled_or_prefixed_other_term_earns_nothing(typed, term):
    assert not earns(typed, term)


@pytest.mark.parametrize(
    ("typed", "term"),
    pairs("""conducton/conduction condcution/conduction isentropc/isentropic eutectiod/eutectoid
    exothermik/exothermic anealing/annealing temprature/temperature viscocity/viscosity
    maintainance/maintenance martensitic/martensite turbulence/turbulent convective/convection
    efficiencies/efficiency vapor/vapour fiber/fibre carburizing/carburising mold/mould
    aluminum/aluminium non-ferrous/nonferrous nonferrous/non-ferrous stresses/stress"""),
)
def test_a_slip_or_another_form_of_the_term_is_forgiven(typed, term):
    assert earns(typed, term)


@pytest.mark.parametrize(
    ("typed", "term", "earned"),
    [
        ("u - pv", "u + pv", False),
        ("u+pv", "u - pv", False),
        ("5.48", "4.8", False),
        ("u+pv", "u + pv", True),
        ("u − pv", "u - pv", True),
        ("4.8.", "4.8", True),
    ],
)
def test_a_sign_or_a_decimal_point_tells_terms_apart(typed, term, earned):
    assert earns(typed, term) == earned
