"""Derivations in strength, mechanics and vibrations earn marks for results, not for jargon."""

from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.bank import load_bank
from generators.typeset.markdown import to_plain
from graders.keys import PointsKey
from graders.marking import mark_answer

BANK = load_bank()
# For each template: a wrong answer in the subject's words, and a right one as a student types it.
ANSWERS = {
    "strength.torsion.derive-torsion-equation": (
        "The shaft is not elastic, and plane sections do not remain so. The strain is L/r, so "
        "stress is inversely proportional to radius. With the polar moment, T = GL/J, and at the "
        "surface T = 16 tau/d.",
        "Homogeneous material, sections remain plane. Strain = r*theta/L, so tau/r = G*theta/L. "
        "T = integral of tau r dA, so T/J = tau/r. T = (pi/16) tau d^3.",
    ),
    "strength.columns.derive-euler-load": (
        "The moment is PL, so y = sin x + cos x. The deflection is zero at the middle. The lowest "
        "load is pi EI/L. The effective length is always 3L. Slenderness is proportional to load.",
        "Straight column, axial load. M = -Py, so EI y'' + Py = 0. y = A sin kx + B cos kx, "
        "k^2 = P/EI. sin(kL) = 0, so P = pi^2 EI/L^2. Effective length is L/2 if fixed and 2L if "
        "free. A short column fails by crushing.",
    ),
    "strength.thick-cylinders.derive-lame-equations": (
        "By equilibrium in a plane the hoop stress is constant. Integrating, it is A + Br. It is "
        "zero at the inner boundary, with a maximum of pd/2t.",
        "Equilibrium: sh - sr = r dsr/dr. Sections remain plane, so sh + sr = 2A. sh = A + B/r^2. "
        "A = pa^2/(b^2-a^2). At the bore sh = p(b^2+a^2)/(b^2-a^2).",
    ),
    "strength.elasticity.derive-relations-of-constants": (
        "Pure shear leaves the diagonal with no strain, by Hooke. By geometry E = G(1+nu)/2. A "
        "cube under equal stress keeps its volume, so E = 2K(1-3nu) and E = 9KG/(K+3G). nu < 1.",
        "Pure shear is tension and compression on the diagonals. Strain = tau(1+nu)/E, so "
        "E = 2G(1+nu). Each edge has sigma(1-2nu)/E, so E = 3K(1-2nu). E = 9KG/(3K+G). "
        "K is positive, so nu < 0.5.",
    ),
    "vibrations.isolation.derive-transmissibility": (
        "By Newton the amplitude is F/k, at 90 degrees. Transmissibility is the frequency ratio. "
        "The mounting helps for r < 1.414, and damping increases the force at resonance.",
        "mx'' + cx' + kx = F0 sin wt. X = F0/sqrt((k-mw^2)^2 + (cw)^2). kX and cwX are "
        "perpendicular. TR = sqrt(1+(2 zeta r)^2)/sqrt((1-r^2)^2+(2 zeta r)^2). It helps for "
        "r > sqrt(2). Damping reduces the peak but increases TR beyond that.",
    ),
    "strength.deflection.macaulay-off-centre-load": (
        "The moment is Wx. Integrating, y = Wx^2/2, and the slope is zero at the supports.",
        "EIy'' = Wbx/L - W(x-a). EIy = Wbx^3/6L - W(x-a)^3/6 + C1 x + C2. C2 = 0 and "
        "C1 = -Wb(L^2-b^2)/6L.",
    ),
    "strength.energy.weight-dropped-on-coil-spring": (
        "The torque is WD, and the wire stores TL/GJ. By work, k = Gd^3/8D^4n.",
        "T = WD/2. U = T^2 l/2GJ = W delta/2, so k = Gd^4/(8D^3n).",
    ),
    "mechanics.friction.least-pull-up-an-incline": (
        "The normal reaction is W. Friction acts up, not down. P = W tan of the angle of friction.",
        "N = W cos(alpha) - P sin(theta). P cos(theta) = W sin(alpha) + mu N. "
        "P = W sin(alpha+phi)/cos(theta-phi).",
    ),
    "vibrations.damped.recoil-of-a-gun": (
        "The roots are not equal, so from rest x = x0 cos wt.",
        "x = (A+Bt)e^(-wt), and from rest x = x0(1+wt)e^(-wt).",
    ),
    "vibrations.free.three-rotor-frequencies": (
        "The torques are equal, and the determinant gives w^2 = k/I.",
        "IA thetaA'' = k1(thetaB - thetaA), and so on. The determinant gives "
        "w^4 - w^2(k1/IA + k1/IB + k2/IB + k2/IC) + k1*k2(IA+IB+IC)/(IA IB IC) = 0.",
    ),
}


@pytest.mark.parametrize("template_id", ANSWERS)
def test_only_the_right_derivation_is_suggested_marks(template_id):
    template = BANK.template(template_id)
    question = draw(template, "long" if template.parts else "written", Random(1))
    part = next(each for each in question.parts if isinstance(each.item.key, PointsKey))
    sketch = sum(group.each * group.take for group in part.item.key.groups if group.sketch)
    wrong, right = ANSWERS[template_id]
    assert (mark := mark_answer(part.item, wrong)).marks == 0, mark.note
    for answer in (right, to_plain(part.answer)):
        assert (mark := mark_answer(part.item, answer)).marks == part.item.marks - sketch, mark.note
