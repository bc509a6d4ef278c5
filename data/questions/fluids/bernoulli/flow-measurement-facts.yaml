title: Facts on heads, orifices and notches
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Each term of Bernoulli's equation, written as a head, is an energy per unit:
    weight: Energy divided by weight has the unit N·m/N, or metres, which is why each term can be read as a height.
    mass: That gives J/kg.
    volume: That gives a pressure.
    time: That gives a power.
  The piezometric head is the sum of the:
    pressure and datum heads: Liquid in a piezometer rises $p/(\rho g)$ above a tapping at height $z$, so its level shows their sum, without the velocity head.
    pressure and velocity heads: That is the stagnation pressure head.
    velocity and datum heads: The velocity head is no part of it.
    velocity and friction heads: Neither is part of it.
  The discharge over a triangular notch varies with the head $H$ as:
    $H^{5/2}$: The area varies as $H^2$ and the speed as $H^{1/2}$.
    $H^{3/2}$: That holds for a rectangular notch.
    $H^{1/2}$: That holds for an orifice.
    $H^2$: That is the area alone.
  The section where a jet from an orifice is narrowest is the:
    vena contracta: Liquid approaches from all sides and cannot turn sharply, so the jet keeps contracting just beyond the hole. The name means "contracted vein".
    nappe: That is the sheet over a weir.
    stagnation point: The velocity is zero there.
    crest: That is the top of a weir.
  The diverging cone of a venturi meter is made long in order to:
    avoid separation: The flow there moves against a rising pressure. A steep rise would reverse the slow fluid at the wall and waste energy in eddies.
    raise the throat velocity: The throat's area fixes that.
    hold the pressure tapping: The tappings are at the inlet and throat.
    make the flow laminar: The flow stays turbulent.
  A Cipolletti weir is:
    trapezoidal: Its sides slope at 1 horizontal to 4 vertical, so the extra flow at the sides makes up for the end contractions.
    rectangular: Its sloping sides offset the end contractions.
    triangular: It has a level crest.
    parabolic: Its sides are straight.
  An open tube that faces directly into a stream senses the:
    stagnation pressure: The fluid comes to rest at the mouth, so its dynamic pressure $\rho V^2/2$ is added to the static pressure.
    static pressure: That needs an opening parallel to the flow.
    dynamic pressure alone: That needs the difference of two tappings.
    vapour pressure: That is a property of the liquid.
  The coefficient of discharge of an orifice equals:
    $C_cC_v$: Discharge is area times velocity. Contraction multiplies the ideal area by $C_c$, and friction multiplies the ideal velocity by $C_v$.
    $C_c/C_v$: The two effects multiply.
    $C_v/C_c$: That would exceed 1.
    $C_c + C_v$: The two effects multiply.
  The ideal coefficient of discharge of a Borda mouthpiece running free is:
    '0.5': The force $\rho gHA$ must equal the jet's momentum flow $\rho aV^2$. With $V^2 = 2gH$, the jet's area $a$ is half the opening $A$.
    '0.707': That holds when it runs full.
    '0.855': That holds for an external mouthpiece.
    '1.0': The jet contracts.
  The ideal speed of a jet from a hole 5 m below a free surface is nearest to:
    10 m/s: The head becomes kinetic energy, so $V = \sqrt{2gH} = \sqrt{2 \times 9.81 \times 5} = 9.9$ m/s.
    7 m/s: That is $\sqrt{gH}$.
    5 m/s: That is $\sqrt{gH/2}$.
    98 m/s: The square root is not taken.
