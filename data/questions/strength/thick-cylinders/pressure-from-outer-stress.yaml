title: Pressure from the stress outside a thick cylinder
exams: [gate, ese]
difficulty: medium
level: direct
family: lame
givens:
  bore: {from: 80, to: 160, step: 20, unit: mm}
  wall: {from: 30, to: 60, step: 10, unit: mm}
  outside: {formula: bore + 2 * wall, unit: mm}
  stress: {from: 20, to: 60, step: 5, unit: MPa}
let:
  pressure: stress * (outside^2 - bore^2) / (2 * bore^2)
require: [pressure < 110 MPa]
text: >
  A cylinder has inner and outer diameters of {{ bore }} and {{ outside }}, and carries internal pressure only. The hoop stress at its
  outer surface is {{ stress }}.
ask:
  pressure:
    prompt: The internal pressure
    unit: MPa
    decimals: 1
    slips:
      - {value: stress * (outside - bore) / bore, why: 'That uses the thin-cylinder formula, but the hoop stress is not uniform in so thick a wall.'}
      - {value: stress * (outside^2 - bore^2) / (outside^2 + bore^2), why: That takes the given stress to be at the bore.}
      - {value: 2 * pressure, why: 'That takes the outer hoop stress as $A$; it is $2A$, as the two terms of Lamé''s equation are equal there.'}
      - {value: pressure + stress, why: That is the hoop stress at the bore.}
solution: |
  Lamé's equations are $\sigma_r = A - B/r^2$ and $\sigma_h = A + B/r^2$. At the outer diameter $D$ the radial stress is zero, so
  $B = AD^2/4$ and the hoop stress there is $\sigma_o = 2A$. At the inner diameter $d$, $\sigma_r = A(1 - D^2/d^2) = -p$. Hence

  $$p = \frac{\sigma_o(D^2 - d^2)}{2d^2} = \frac{ {{ stress|num }}\,({{ outside|num }}^2 - {{ bore|num }}^2)}{2 \times {{ bore|num }}^2} = {{ pressure }}$$
examples:
  - source: Numerical integration through the wall, scaled to the given stress.
    givens: {bore: 160 mm, wall: 60 mm, outside: 280 mm, stress: 35 MPa}
    answers: {pressure: 36.094 MPa}
