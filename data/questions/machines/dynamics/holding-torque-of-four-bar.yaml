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
      - {value: pull * crank, why: 'This takes the whole crank length as the arm; the coupler is not perpendicular to the crank, so the arm is $AB\sin\theta$.'}
      - {value: pull * crank * cos(angle), why: 'This uses $AB\cos\theta$; the arm of a horizontal force is the vertical distance, $AB\sin\theta$.'}
      - {value: force * arm, why: That is the moment about D; the two links turn at different speeds.}
      - {value: force * crank * sin(angle), why: 'This takes the coupler force as equal to the applied force; moments about D show that it is smaller.'}
      - {value: force * rocker / arm * crank * sin(angle), why: 'The lever ratio of the rocker is inverted; the coupler has the longer arm about D, so it carries the smaller force.'}
solution: |
  The coupler is a two-force member, so its force acts along BC, which is horizontal. The applied force $F$ acts at a distance $a$ from D. Moments about D for the rocker give

  $$F_{BC} = \frac{Fa}{CD} = \frac{ {{ force|num }} \times {{ arm|num }} }{ {{ rocker|num }} } = {{ pull }}$$
  ---
  The arm of this force about A is the height of B above A, which is $AB\sin\theta$ for the crank angle $\theta$:

  $$T = F_{BC} \times AB\sin\theta = {{ pull|num }} \times {{ crank|si }} \times \sin {{ angle }} = {{ torque }}$$
examples:
  - source: Virtual work, with the rocker's turn found by closing the loop numerically.
    givens: {crank: 150 mm, angle: 50 degree, rocker: 180 mm, arm: 110 mm, force: 200 N}
    answers: {torque: 14.044 N·m}
