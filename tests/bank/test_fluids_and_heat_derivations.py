"""A derivation in fluids or heat transfer is suggested marks for its results, not its wording."""

from random import Random

import pytest

from generators.questions.draw import draw
from generators.templates.bank import load_bank
from graders.marking import mark_answer

BANK = load_bank()
# For each template: a wrong answer in the subject's words, and a right one as a student types it.
ANSWERS = {
    "fluids.statics.derive-centre-of-pressure": (
        "The pressure on a strip is uniform, so the resultant acts at the centroid. Moments, the "
        "moment of inertia and the parallel axis theorem give d/2.",
        "On a strip dF = rho g y sin(theta) dA, so F = rho g A hbar, at the depth of the centroid. "
        "Moments: the resultant balances the integral of y^2 dA, the second moment. By the "
        "parallel axis theorem hp = hbar + IG sin^2(theta)/(A hbar) = 2d/3.",
    ),
    "fluids.statics.derive-metacentric-height": (
        "A wedge at the waterline gives a moment that shifts G. It is stable if BG is positive. "
        "The restoring motion is harmonic, and its period is the radius of gyration over GM.",
        "Equal wedges give a couple rho g theta times the integral of x^2 dA. B shifts by "
        "BM theta. Stable if GM > 0. The restoring couple W GM theta gives SHM, with "
        "T = 2 pi k/sqrt(g GM).",
    ),
    "fluids.kinematics.derive-continuity-and-laplace": (
        "Mass is stored on the faces. The divergence equals the vorticity, and the gradient "
        "obeys Laplace. The product of the slopes is 1.",
        "The faces give d(rho u)/dx and so on, which equals the decrease -drho/dt. So "
        "du/dx + dv/dy = 0. u = dphi/dx gives Laplace, and so does u = dpsi/dy in zero "
        "vorticity. The slopes are v/u and -u/v, with the product -1.",
    ),
    "fluids.internal-flow.derive-hagen-poiseuille": (
        "Shear is in balance with viscosity by Newton. The profile is a cone, and the mean is "
        "twice the maximum. The drop is 32 V^2 and f = Re/64.",
        "A force balance gives tau = dp r/(2L) = -mu du/dr. With no slip, u = dp (R^2 - r^2)/"
        "(4 mu L). V = umax/2, dp = 32 mu V L/D^2 and f = 64/Re.",
    ),
    "fluids.external-flow.derive-momentum-integral": (
        "In a control volume the pressure rises, and mass leaves at the edge. Shear equals "
        "momentum, so the momentum thickness is constant and delta = 5.48 x.",
        "Take a control volume with dp/dx = 0. Mass entering the top is the change in the "
        "integral of rho u dy. The wall shear is the change in rho u(U - u), or rho U^2 "
        "dtheta/dx with the momentum thickness 0.137 delta. delta/x = 4.795/sqrt(Re).",
    ),
    "fluids.compressible-flow.derive-area-velocity-relation": (
        "Continuity, Euler and the speed of sound give dA/A = M dV/V. Flow is supersonic before "
        "the throat and subsonic after. Stagnation enthalpy gives 2/(gamma+1) = 0.833.",
        "Continuity: drho/rho + dA/A + dV/V = 0. Euler: dp = -rho V dV. dA/A = (M^2-1) dV/V, so "
        "the nozzle is convergent-divergent with M = 1 at the throat. Energy: "
        "T0/T = 1 + (gamma-1)M^2/2, giving 0.528.",
    ),
    "fluids.turbomachinery.derive-best-bucket-speed": (
        "The relative velocity is V + u, and the whirl gives work from kinetic energy. The best "
        "speed is V/3, where half is lost in the bearing and the next jet.",
        "The relative velocity leaves as k(V-u). The whirl changes by (V-u)(1+k cos phi), so "
        "eta = 2u(V-u)(1+k cos phi)/V^2, greatest at u = V/2. Windage makes it 0.46. At 180 "
        "degrees the water would hit the next bucket.",
    ),
    "fluids.open-channels.derive-sequent-depths": (
        "Friction balances the hydrostatic force. Continuity, momentum and energy give a root "
        "y2/y1 = Fr. The jump goes from subcritical to supercritical flow.",
        "Neglect friction; hydrostatic pressure and uniform velocity. Continuity: V1y1 = V2y2. "
        "Momentum: y1 y2 (y1+y2) = 2q^2/g. y2/y1 = (sqrt(1+8Fr1^2)-1)/2. The loss is "
        "(y2-y1)^3/(4y1y2), so y2 > y1.",
    ),
    "heat.conduction.derive-critical-radius": (
        "By Fourier the profile is linear, not log. The film is in series. Differentiating gives "
        "h/k, where the resistance is maximum, so wires are kept warm.",
        "Fourier: Q = -2 pi r L k dT/dr, so T1 - T varies as ln(r/r1). The total adds "
        "1/(2 pi r L h). dR/dr = 0 at r = k/h, where the resistance is minimum. It cools wires.",
    ),
    "heat.fins.derive-fin-equation": (
        "With generation and radiation, conduction adds to convection round the perimeter. The "
        "profile is cosh mx, the base loses tanh mL, and the maximum efficiency is mL/tanh mL.",
        "Steady, 1D, no generation. Net conduction = convection, hP theta dx. m^2 = hP/kA. "
        "theta/theta0 = cosh m(L-x)/cosh mL. Q = sqrt(hPkA) theta0 tanh mL. eta = tanh(mL)/mL.",
    ),
    "heat.exchangers.derive-counterflow-effectiveness": (
        "It is the maximum over the actual heat. Integrating a balance on an element to the "
        "outlet gives NTU/2. For a condenser it is zero, and in the limit it is 1.",
        "It is the actual heat over Qmax. dQ = U(Th-Tc) dA = -Ch dTh = -Cc dTc. Integrating, "
        "e = (1 - exp(-NTU(1-C)))/(1 - C exp(-NTU(1-C))). C = 0 gives 1 - exp(-NTU), and "
        "C = 1 gives NTU/(1+NTU).",
    ),
    "heat.boiling-condensation.derive-nusselt-film": (
        "The film is not laminar, and its velocity is linear. Gravity and viscosity fix the mass "
        "flow, and latent heat is conducted. Integrating gives a thickness x^(1/2), and mean 2h.",
        "Laminar, constant properties, no shear, linear temperature. Gravity gives u = rho g "
        "(delta y - y^2/2)/mu, and a mass flow rho^2 g delta^3/(3 mu). The latent heat is "
        "conducted: k(Tsat - Tw)/delta. delta = (4 mu k dT x/(rho^2 g hfg))^(1/4). Mean: 4/3 hL.",
    ),
}


@pytest.mark.parametrize("template_id", ANSWERS)
def test_only_the_right_derivation_is_suggested_marks(template_id):
    (part,) = draw(BANK.template(template_id), "written", Random(1)).parts
    wrong, right = (mark_answer(part.item, answer) for answer in ANSWERS[template_id])
    assert wrong.marks == 0, wrong.note
    assert right.marks == part.item.marks, right.note
