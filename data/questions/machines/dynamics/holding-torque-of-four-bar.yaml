title: Torque that holds a loaded four-bar
exams: [gate, ese]
difficulty: hard
level: multi-step
givens:
  crank:
    of: [100, 120, 150]
    unit: mm
  angle:
    of: [50, 55, 60]
    unit: degree
  rocker: {formula: 1.2 * crank, step: 10, unit: mm}
  arm: {formula: 0.6 * rocker, step: 10, unit: mm}
  force: {from: 100, to: 500, step: 25, unit: N}
let:
  pull: {formula: force * arm / rocker, unit: N}
  torque: {formula: pull * crank * sin(angle), unit: N·m}
text: In the position shown, the coupler BC and the applied force are horizontal, and the rocker CD is vertical. Neglect weight and
  friction.
figure: machines.linkages.loaded_rocker
ask:
  torque:
    prompt: The magnitude of the torque on AB that holds the linkage in equilibrium
    unit: N·m
    slips:
      - {value: pull * crank, why: The coupler is not perpendicular to the crank.}
      - {value: pull * crank * cos(angle), why: The arm of a horizontal force is the vertical distance.}
      - {value: force * arm, why: That is the moment about D; the two links turn at different speeds.}
      - {value: force * crank * sin(angle), why: The coupler carries only part of the force.}
      - {value: force * rocker / arm * crank * sin(angle), why: The lever ratio of the rocker is inverted.}
solution: |
  The coupler is a two-force member, so its force is horizontal. Moments about D give:

  $$F_{BC} = \frac{ {{ force }}  \times {{ arm }} }{ {{ rocker }} } = {{ pull }}$$
  ---
  Its arm about A is the height of B above A:

  $$T = {{ pull }}  \times {{ crank }}  \times \sin\left({{ angle }} \right) = {{ torque }}$$
examples:
  - source: Virtual work, with the rocker's turn found by closing the loop numerically.
    givens: {crank: 150 mm, angle: 50 degree, rocker: 180 mm, arm: 110 mm, force: 200 N}
    answers: {torque: 14.044 N·m}
