title: Tightening torque without friction
exams: [gate]
difficulty: easy
level: insight
givens:
  axial_force: {from: 5, to: 40, step: 1, unit: kN}
  pitch: {of: [1.5, 1.75, 2, 2.5, 3, 3.5, 4], unit: mm}
solver: design.bolts.frictionless_tightening
require: [torque > 1.5 N·m, axial_force / pitch^2 < 9000 MPa]
text: >
  Two plates are clamped by a bolt with a single-start thread of pitch {{ pitch }}, as shown. Neglect friction in the thread and under the nut.
figure: design.bolts.tightened_bolt
ask:
  torque:
    prompt: The torque on the nut when the clamping force reaches {{ axial_force }}
    unit: N·m
    decimals: 2
    slips:
      - value: 2 * torque
        why: One turn is $2\pi$ radians, not $\pi$.
      - value: torque / 2
        why: In one turn the nut advances a whole pitch, not half of one.
      - value: axial_force * pitch
        why: That is the work done in one turn; divide it by $2\pi$ for the torque.
solution: |
  With no friction, all the work of the torque goes into advancing the nut against the clamping force.
  In one turn, a torque $T$ does the work $2\pi T$, and the nut advances one pitch $p$ against the force $F$. So $2\pi T = Fp$:

  $$T = \frac{Fp}{2\pi} = \frac{ {{ axial_force|si }} \times {{ pitch|si }} }{2\pi} = {{ torque }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {axial_force: 2200 N, pitch: 4 mm}
    answers: {torque: 1.4006 N·m}
