title: Torque of a clutch face under uniform pressure
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: plate-clutch
givens:
  outer_diameter: {from: 100, to: 240, step: 20, unit: mm}
  inner_diameter: {from: 40, to: 140, step: 10, unit: mm}
  pressure: {of: [0.2, 0.25, 0.3, 0.4, 0.5, 0.8, 1], unit: MPa}
  friction: {from: 0.2, to: 0.4, step: 0.05}
solver: design.clutches.uniform_pressure_torque
require: [0.39 < inner_diameter / outer_diameter < 0.65, thrust < 12 kN]
text: >
  The friction lining of a clutch is a ring of outside diameter {{ outer_diameter }} and inside diameter
  {{ inner_diameter }}. There is one pair of faces in contact, under a uniform pressure of {{ pressure }}. The
  coefficient of friction is {{ friction }}.
ask:
  torque:
    prompt: The torque that the clutch can transmit
    unit: N·m
    decimals: 1
    slips:
      - value: torque / friction
        why: The coefficient of friction was left out.
      - value: 2 * torque
        why: Only one face is in contact, not two.
      - value: friction * thrust * (outer_diameter + inner_diameter) / 4
        why: The mean radius is the friction radius for uniform wear, not for uniform pressure.
      - value: 8 * torque
        why: The diameters were used as radii.
      - value: torque / 2
        why: A thin ring has the area $2\pi r\,dr$, not $\pi r\,dr$.
      - value: pi * friction * pressure * inner_diameter * (outer_diameter^2 - inner_diameter^2) / 8
        why: That assumes uniform wear, with the given pressure as its peak.
solution: |
  A thin ring of area $2\pi r\,dr$ carries a friction torque $2\pi\mu p r^2\,dr$. Integrating from the inner radius $r_i = d/2$ to the outer radius $r_o = D/2$, with $p$ uniform,

  $$T = \frac{2}{3}\pi\mu p(r_o^3 - r_i^3) = \frac{\pi\mu p}{12}(D^3 - d^3)$$

  $$T = \frac{\pi \times {{ friction }} \times {{ pressure|num }} \times 10^6}{12}({{ outer_diameter|si }}^3 - {{ inner_diameter|si }}^3) = {{ torque }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {outer_diameter: 100 mm, inner_diameter: 40 mm, pressure: 2 MPa, friction: 0.4}
    answers: {torque: 196.04 N·m}
