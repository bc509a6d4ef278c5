title: Facts on heads, orifices and notches
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Each term of Bernoulli's equation, written as a head, is an energy per unit:
    weight: Energy divided by weight has the unit N·m/N, or metres, which is why each term can be read as a height.
    mass: Energy per unit mass is in J/kg, not in metres.
    volume: Energy per unit volume is in N/m², which is a pressure and not a head.
    time: Energy per unit time is a power, in watts.
  The piezometric head is the sum of the:
    pressure and datum heads: Liquid in a piezometer rises $p/(\rho g)$ above a tapping at height $z$, so its level shows their sum, without the velocity head.
    pressure and velocity heads: That is the stagnation pressure head.
    velocity and datum heads: A piezometer opening is parallel to the flow, so it senses the pressure head and not the velocity head.
    velocity and friction heads: A piezometer senses neither the velocity head nor the head lost in friction.
  The discharge over a triangular notch varies with the head $H$ as:
    $H^{5/2}$: The flow area of a V-notch varies as $H^2$ and the velocity as $H^{1/2}$, so the discharge, their product, varies as $H^{5/2}$.
    $H^{3/2}$: That holds for a rectangular notch.
    $H^{1/2}$: That holds for an orifice.
    $H^2$: Only the flow area varies as $H^2$; the velocity also rises, as $H^{1/2}$.
  The section where a jet from an orifice is narrowest is the:
    vena contracta: Liquid approaches from all sides and cannot turn sharply, so the jet keeps contracting just beyond the hole. The name means "contracted vein".
    nappe: That is the sheet over a weir.
    stagnation point: A stagnation point is where a stream is brought to rest by a body.
    crest: That is the top of a weir.
  The diverging cone of a venturi meter is made long in order to:
    avoid separation: The flow there moves against a rising pressure. A steep rise would reverse the slow fluid at the wall and waste energy in eddies.
    raise the throat velocity: The throat's area fixes that.
    hold the pressure tapping: The tappings are at the inlet and throat.
    make the flow laminar: The flow stays turbulent.
  A Cipolletti weir is:
    trapezoidal: Its sides slope at 1 horizontal to 4 vertical, so the extra flow at the sides makes up for the end contractions.
    rectangular: A rectangular weir has vertical sides; the sides of a Cipolletti weir slope outwards to offset the end contractions.
    triangular: A triangular notch has no horizontal crest, but a Cipolletti weir has one.
    parabolic: The sides of a Cipolletti weir are straight sloping edges, not curves.
  An open tube that faces directly into a stream senses the:
    stagnation pressure: The fluid comes to rest at the mouth, so its dynamic pressure $\rho V^2/2$ is added to the static pressure.
    static pressure: That needs an opening parallel to the flow.
    dynamic pressure alone: That needs the difference of two tappings.
    vapour pressure: That is a property of the liquid.
  The coefficient of discharge of an orifice equals:
    $C_cC_v$: Discharge is area times velocity. Contraction multiplies the ideal area by $C_c$, and friction multiplies the ideal velocity by $C_v$.
    $C_c/C_v$: Friction reduces the discharge, so $C_c$ is multiplied by $C_v$, not divided by it.
    $C_v/C_c$: Contraction reduces the discharge, so $C_v$ is multiplied by $C_c$, not divided by it.
    $C_c + C_v$: Discharge is area times velocity, so the two coefficients are multiplied, not added.
  The ideal coefficient of discharge of a Borda mouthpiece running free is:
    '0.5': The force $\rho gHA$ must equal the jet's momentum flow $\rho aV^2$. With $V^2 = 2gH$, the jet's area $a$ is half the opening $A$.
    '0.707': That holds when it runs full.
    '0.855': That holds for an external mouthpiece.
    '1.0': A coefficient of 1 needs a jet that fills the opening, but a free jet contracts to half its area.
  The ideal speed of a jet from a hole 5 m below a free surface is nearest to:
    10 m/s: The head becomes kinetic energy, so $V = \sqrt{2gH} = \sqrt{2 \times 9.81 \times 5} = 9.9$ m/s.
    7 m/s: This is $\sqrt{gH}$, which omits the factor 2 in $V^2 = 2gH$.
    5 m/s: This is $\sqrt{gH/2}$, which divides by 2 instead of multiplying by it.
    98 m/s: This is $2gH$, which is $V^2$; its square root must be taken.
