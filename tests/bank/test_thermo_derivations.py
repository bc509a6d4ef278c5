"""A derivation is suggested marks for its results, not for the words that surround them."""

from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.bank import load_bank
from graders.marking import mark_answer

BANK = load_bank()
# For each template: a wrong answer in the subject's words, and a right one as a student types it.
ANSWERS = {
    "gas-cycles.derive-diesel-efficiency": (
        "Heat is supplied at constant volume and rejected at constant pressure, after isentropic "
        "compression. The efficiency is 1 - 1/r, greater than Otto's. Diesels knock more.",
        "Qin = cp(T3-T2), Qout = cv(T4-T1). T2 = T1*r^(gamma-1), T4 = T1*rho^gamma. So eta = "
        "1 - (rho^gamma-1)/(gamma*(rho-1)*r^(gamma-1)). The bracket is greater than 1. "
        "A diesel has no end-gas knock, so it uses a higher compression ratio. "
        "Diesel: 1 - 1.639/(1.4*3.031) = 61.4 %. Otto: 1 - 1/2.297 = 56.5 %.",
    ),
    "power-plants.derive-chimney-maximum-discharge": (
        "The densities are equal, so pressure gives velocity. The derivative gives Tg = 3Ta.",
        "Density of gas = 353(m+1)/(m Tg). dp = gH(rho_a - rho_g). V = sqrt(2gHg). The maximum is "
        "at Tg/Ta = 2(m+1)/m, where Hg = H. Hotter gas is faster but lighter.",
    ),
    "real-gases.derive-clapeyron-equation": (
        "By Maxwell, in a change of phase dp/dT = T/latent heat. Integrating for an ideal liquid "
        "gives p = T. Ice is denser than water.",
        "(ds/dv)T = (dp/dT)v, so dp/dT = sfg/vfg = hfg/(T*vfg). For an ideal gas vg = RT/p, and "
        "ln(p2/p1) = hfg/R (1/T1 - 1/T2). Ice contracts on melting, so dp/dT is negative. "
        "1/T2 = 1/373.15 + 0.3696*0.4615/2257, so T2 = 362.9 K. Ice melts 0.746 K lower.",
    ),
    "refrigeration.explain-cascade-system": (
        "The pressure ratio is low and the discharge cold. One refrigerant passes a condenser and "
        "an evaporator. Adding the loads, the COP is the sum C1 + C2.",
        "One stage has a high pressure ratio and low volumetric efficiency. Two refrigerants are "
        "used, and the cascade condenser is the upper evaporator. It takes Q(1+1/C1). "
        "COP = C1*C2/(1+C1+C2).",
    ),
    "renewables.derive-betz-limit": (
        "The flow is steady and compressible. Momentum and mean kinetic energy give a = 1/2, so "
        "rotation takes 50 per cent.",
        "Steady incompressible flow. Thrust = m(V1-V2). Kinetic energy gives V = (V1+V2)/2. "
        "The maximum is at a=1/3, Cp = 16/27. Tip losses reduce it. The wind carries 3016 kW, so "
        "Pmax = 1787 kW and F = 268 kN. Cp = 0.398, N = 16.7 rpm and T = 686 kNm.",
    ),
    "steam-turbines.derive-critical-pressure-ratio": (
        "Energy and continuity, on differentiating, give r = 2/(n+1) = 0.87. The flow is subsonic "
        "and keeps rising, as it is never choked.",
        "Energy: V^2 = 2n/(n-1) p1 v1 (1 - r^((n-1)/n)). Continuity: m/A = V r^(1/n)/v1. "
        "r = (2/(n+1))^(n/(n-1)) = 0.546, and the flow is sonic. It is choked and stays constant.",
    ),
    "steam-turbines.derive-parsons-efficiency": (
        "Reaction is the enthalpy drop in the fixed blades over the moving. Whirl gives work from "
        "the energy supplied. Differentiating and substituting, the max is cos^2 alpha.",
        "R = enthalpy drop in moving blades / stage drop = 0.5, so Vr2 = V1. "
        "W = u(2V1 cos alpha - u). Energy input = V1^2 - Vr1^2/2. The best is rho = cos alpha, "
        "giving 2cos^2 alpha/(1+cos^2 alpha). u = 157.1 and V1 = 224.4 m/s. P = 499 kW. The gain "
        "is 20.8 kJ/kg, and the efficiency is 90.4 % against 93.8 %.",
    ),
}


@pytest.mark.parametrize("name", ANSWERS)
def test_only_the_right_derivation_is_suggested_marks(name):
    (part,) = draw(BANK.template(f"thermo.{name}"), "written", Random(1)).parts
    wrong, right = (mark_answer(part.item, answer) for answer in ANSWERS[name])
    assert wrong.marks == 0, wrong.note
    sketch = sum(group.take * group.each for group in part.item.key.groups if group.sketch)
    assert right.marks == part.item.marks - sketch, right.note
