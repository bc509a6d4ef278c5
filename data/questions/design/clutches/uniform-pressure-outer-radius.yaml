title: Outer radius of a clutch lining
exams: [gate, rpsc]
difficulty: medium
level: multi-step
family: plate-clutch
givens:
  power: {of: [5, 6, 7.5, 9, 10, 12, 15, 18], unit: kW}
  speed: {of: [900, 1000, 1200, 1500, 1800, 2000], unit: rpm}
  friction: {of: [0.2, 0.25, 0.3, 0.35]}
  inner_radius: {from: 25, to: 50, step: 5, unit: mm}
  pressure: {of: [0.4, 0.5, 0.6, 0.8, 1], unit: MPa}
solver: design.clutches.lining_for_power
require: [1.35 < outer_radius / inner_radius < 2]
text: >
  A new disc clutch, with one pair of faces in contact, is to transmit {{ power }} at {{ speed }}. Its
  annular lining has an inner radius of {{ inner_radius }} and a coefficient of friction of
  {{ friction }}, and works under a uniform pressure of {{ pressure }}.
ask:
  torque: {prompt: The torque transmitted, unit: N·m, decimals: 1, marks: 1}
  outer_radius:
    prompt: The minimum outer radius of the lining
    unit: mm
    decimals: 1
    options_between: [inner_radius, 10 * inner_radius]
    marks: 3
    follows: cbrt(inner_radius^3 + 3 * torque / (2 * pi * friction * pressure))
    slips:
      - with: {power: power / 2}
        why: Only one pair of faces carries the torque, not two.
      - value: cbrt(outer_radius^3 - inner_radius^3)
        why: The lining is a ring, so $r_i^3$ must be added before the cube root is taken.
      - value: sqrt(inner_radius^2 + torque / (pi * friction * pressure * inner_radius))
        why: That assumes uniform wear, with the given pressure as its peak.
      - value: 2 * outer_radius
        why: That is the outer diameter.
      - with: {speed: speed / (2 * pi)}
        why: The torque is the power over the speed in rad/s, not in rev/s.
parts:
  - Determine the torque transmitted and the minimum outer radius of the lining.
solution: |
  The torque follows from the power and the speed:

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}$$
  ---
  A thin ring of area $2\pi r\,dr$ carries a friction torque $2\pi\mu p r^2\,dr$. Integrating from $r_i$ to $r_o$ at uniform pressure gives
  $T = \tfrac{2}{3}\pi\mu p(r_o^3 - r_i^3)$. In newtons and millimetres,

  $$r_o = \sqrt[3]{r_i^3 + \frac{3T}{2\pi\mu p}} = \sqrt[3]{ {{ inner_radius|num }}^3 + \frac{3 \times {{ torque|num('N·mm') }} }{2\pi \times {{ friction }} \times {{ pressure|num }} } } = {{ outer_radius }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script, which corrects a slip in it.
    givens: {power: 5 kW, speed: 2000 rpm, friction: 0.25, inner_radius: 25 mm, pressure: 1 MPa}
    answers: {torque: 23.873 N·m, outer_radius: 39.412 mm}
