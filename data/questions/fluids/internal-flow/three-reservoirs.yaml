title: Three reservoirs joined at a junction
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  high: {from: 80, to: 100, step: 5, unit: m}
  middle: {from: 55, to: 65, step: 5, unit: m}
  flow: {from: 120, to: 180, step: 10, unit: L/s}
  first: {from: 800, to: 1400, step: 200, unit: m}
  second: {from: 500, to: 900, step: 200, unit: m}
  third: {from: 800, to: 1200, step: 200, unit: m}
  wide: 300 mm
  narrow: 200 mm
  last: 250 mm
  friction: {of: [0.02, 0.024]}
let:
  unit_loss: {formula: 8 * friction / (pi^2 * g), unit: s^2/m}
  loss: {formula: unit_loss * first * flow^2 / wide^5, unit: m}
  junction: {formula: high - loss, unit: m}
  to_middle: {formula: sqrt((junction - middle) * narrow^5 / (unit_loss * second)), unit: L/s}
  to_low: {formula: flow - to_middle, unit: L/s}
  low: {formula: junction - unit_loss * third * to_low^2 / last^5, unit: m}
  idle: {formula: sqrt((middle - low) * last^5 / (unit_loss * third)), unit: L/s}
  needed: {formula: middle + unit_loss * first * idle^2 / wide^5, unit: m}
require:
  - high - 8 * friction / (pi^2 * g) * first * flow^2 / wide^5 > middle + 4 m
  - to_low > 0.5 * flow
  - low > 10 m
  - low < middle - 8 m
forms: [long]
text: |
  Reservoirs A, B and C are joined to a junction J. Pipe AJ is {{ first }} long and {{ wide }} in diameter; the corresponding
  values are {{ second }} and {{ narrow }} for BJ, and {{ third }} and {{ last }} for CJ. The levels in A and B are {{ high }} and {{ middle }}
  above datum, and {{ flow }} leaves A. The Darcy friction factor is {{ friction }}. Neglect minor losses and velocity
  heads, and take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  junction:
    prompt: The piezometric head at J
    unit: m
    decimals: 2
    marks: 3
    tolerance: 0.3
  to_middle:
    prompt: The discharge into B
    unit: L/s
    decimals: 1
    marks: 4
    follows: sqrt((junction - middle) * narrow^5 / ((8 * friction / (pi^2 * g)) * second))
  to_low:
    prompt: The discharge into C
    unit: L/s
    decimals: 1
    marks: 2
    follows: flow - to_middle
  low:
    prompt: The level in C
    unit: m
    decimals: 1
    marks: 3
    tolerance: 0.5
    follows: junction - (8 * friction / (pi^2 * g)) * third * to_low^2 / last^5
  needed:
    prompt: The level in A at which pipe BJ carries no flow
    unit: m
    decimals: 1
    marks: 4
    tolerance: 0.5
    slips:
      - value: middle
        why: A must stand above the junction by the loss in its pipe.
      - value: middle + loss
        why: The discharge from A changes too.
      - value: 2 * middle - low
        why: Pipes AJ and CJ have different resistances.
    follows: middle + (8 * friction / (pi^2 * g)) * first * (sqrt((middle - low) * last^5 / ((8 * friction / (pi^2 * g)) * third)))^2
      / wide^5
parts:
  - prompt: Derive the Darcy–Weisbach equation for the head lost in a pipe, and express it in terms of the discharge.
    points:
      - each: 2
        of:
          - text: The pressure force balances the wall shear, so $h_f = 4\tau_wL/(\rho gD)$.
            terms: [balance | equilibrium, shear]
          - text: With $\tau_w = f\rho V^2/8$ and $V = 4Q/(\pi D^2)$, $h_f = 8fLQ^2/(\pi^2gD^5)$.
            terms: [dynamic pressure | square of the velocity, continuity | fifth power]
    answer: |
      In steady, fully developed flow the liquid in a length $L$ does not accelerate. The force due to the fall in piezometric head $h_f$
      is therefore in balance with that of the wall shear stress $\tau_w$:

      $$\rho gh_f\,\frac{\pi D^2}{4} = \tau_w\,\pi DL, \qquad h_f = \frac{4\tau_wL}{\rho gD}$$

      The Darcy factor $f$ relates this stress to the dynamic pressure: $\tau_w = (f/4)\,\rho V^2/2$. Substituting, and using continuity, $V = 4Q/(\pi D^2)$,

      $$h_f = \frac{fLV^2}{2gD} = \frac{8fLQ^2}{\pi^2gD^5}$$
  - prompt: Determine the direction and rate of flow in the pipes BJ and CJ.
    asks: [junction, to_middle, to_low]
  - prompt: Calculate the level in C.
    asks: [low]
  - prompt: With B and C at these levels, find the level in A at which BJ carries no flow.
    asks: [needed]
solution: |
  Write the loss in each pipe as $h_f = cLQ^2/D^5$, where $c = 8f/(\pi^2g) = 8 \times {{ friction }}/(\pi^2 \times 9.81) = {{ unit_loss }}$. Pipe AJ loses
  ${{ unit_loss|si }} \times {{ first|si }} \times {{ flow|si }}^2/{{ wide|si }}^5 = {{ loss }}$, so the head at J is
  $H_J = {{ high|si }} - {{ loss|si }} = {{ junction }}$.
  ---
  This is above the level $z_B$ in B, so water flows from J to B, with a loss $H_J - z_B$:

  $$Q_B = \sqrt{\frac{(H_J - z_B)D^5}{cL}} = \sqrt{\frac{({{ junction|si }} - {{ middle|si }}) \times {{ narrow|si }}^5}{ {{ unit_loss|si }} \times {{ second|si }} }}\ \mathrm{m^3/s} = {{ to_middle }}$$
  ---
  By continuity, the rest flows from J to C: $Q_C = Q_A - Q_B = {{ flow|num }} - {{ to_middle|num }} = {{ to_low }}$.
  ---
  The level in C is below the head at J by the loss in CJ:

  $$z_C = H_J - \frac{cLQ_C^2}{D^5} = {{ junction|si }} - \frac{ {{ unit_loss|si }} \times {{ third|si }} \times {{ to_low|si }}^2}{ {{ last|si }}^5} = {{ low }}$$
  ---
  With no flow in BJ, the head at J equals the level in B. Pipe CJ then carries

  $$Q = \sqrt{\frac{(z_B - z_C)D^5}{cL}} = \sqrt{\frac{({{ middle|si }} - {{ low|si }}) \times {{ last|si }}^5}{ {{ unit_loss|si }} \times {{ third|si }} }}\ \mathrm{m^3/s} = {{ idle }}$$

  All of this comes from A, whose level must exceed the head at J by the loss in AJ:

  $$z_A = z_B + \frac{cLQ^2}{D^5} = {{ middle|si }} + \frac{ {{ unit_loss|si }} \times {{ first|si }} \times {{ idle|si }}^2}{ {{ wide|si }}^5} = {{ needed }}$$
examples:
  - source: The network solved forwards for the junction's head, and the unknown levels found by nested brentq.
    givens: {high: 80 m, middle: 60 m, flow: 140 L/s, first: 800 m, second: 700 m, third: 1200 m, friction: 0.024}
    answers: {junction: 67.2041 m, to_middle: 40.7519 L/s, to_low: 99.2481 L/s, low: 43.2015 m, needed: 64.5006 m}
