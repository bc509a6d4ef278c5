title: Angle of wrap for a band brake
exams: [gate, ese]
difficulty: medium
level: multi-step
family: band-brake
givens:
  tight: {from: 3, to: 6, step: 0.5, unit: kN}
  torque: {from: 400, to: 1000, step: 50, unit: N·m}
  diameter:
    of: [400, 450, 500]
    unit: mm
  friction:
    of: [0.25, 0.3, 0.35]
let:
  slack: {formula: tight - 2 * torque / diameter, unit: kN}
  wrap: {formula: ln(tight / slack) / friction, unit: degree}
require: [slack > 0.15 * tight, 150° < wrap < 290°]
text: A band brake must exert a braking torque of {{ torque }} on a drum of diameter {{ diameter }}. The tension in the band must not exceed {{ tight }},
  and the coefficient of friction is {{ friction }}.
ask:
  wrap:
    prompt: The minimum angle of wrap
    unit: degree
    options_between: [0°, 360°]
    tolerance: 1.5
    slips:
      - {value: wrap / ln(10), why: The logarithm to base 10 was used in place of the natural logarithm.}
      - with: {torque: torque / 2}
        why: The torque was divided by the diameter of the drum instead of its radius.
      - {value: ln(tight / (tight - slack)) / friction, why: The difference of the tensions was taken as the slack tension.}
      - {value: 360° - wrap, why: That is the arc that the band does not touch.}
      - {value: (1 - slack / tight) / friction, why: 'That takes $T_1 - T_2 = \mu\theta T_1$, as if the tension were uniform; the correct relation is $T_1/T_2 = e^{\mu\theta}$.'}
solution: |
  The wrap is a minimum when the tight side carries the full allowable tension $T_1$. The braking torque is $M = (T_1 - T_2)D/2$, so

  $$T_2 = T_1 - \frac{2M}{D} = \left({{ tight|si }} - \frac{2 \times {{ torque|num }} }{ {{ diameter|si }} }\right)\mathrm{N} = {{ slack }}$$
  ---
  The drum slips under the band, so $T_1/T_2 = e^{\mu\theta}$, with $\theta$ in radians:

  $$\theta = \frac{1}{\mu}\ln\frac{T_1}{T_2} = \frac{1}{ {{ friction|num }} }\ln\frac{ {{ tight|num }} }{ {{ slack|num }} } = {{ wrap|to('rad') }} = {{ wrap }}$$
examples:
  - source: The inverse of the friction law integrated numerically between the tensions.
    givens: {tight: 4 kN, torque: 500 N·m, diameter: 450 mm, friction: 0.25}
    answers: {wrap: 185.85 degree}
