title: Punching force with shear on the punch
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  diameter: {from: 40, to: 120, step: 10, unit: mm}
  thickness: {from: 3, to: 6, step: 1, unit: mm}
  strength: {from: 250, to: 400, step: 50, unit: MPa}
  penetration: {of: [30, 40, 50], unit: '%'}
  shear: {of: [2, 3, 4], unit: mm}
let:
  flat_force: {formula: pi * diameter * thickness * strength, unit: kN}
  travel: {formula: penetration * thickness, unit: mm}
  force: {formula: flat_force * travel / (travel + shear), unit: kN}
text: >
  A hole {{ diameter }} in diameter is punched in a plate {{ thickness }} thick, of shear strength {{ strength }}. With a flat punch, the cut is complete
  at a penetration of {{ penetration }} of the thickness. A shear of {{ shear }} is now ground on the punch, and lengthens its cutting travel by that amount.
  Treat the force as constant over the whole cutting travel in each case.
ask:
  force:
    prompt: The force with the sheared punch
    unit: kN
    decimals: 1
    slips:
      - {value: flat_force, why: That is the force with a flat punch.}
      - {value: flat_force * thickness / (thickness + shear), why: 'The flat punch cuts over the penetration only, not the whole thickness.'}
      - {value: flat_force * travel / shear, why: This spreads the work over the shear alone; the cutting travel is the shear plus the penetration.}
      - {value: flat_force * travel / (thickness + shear), why: 'This takes the travel of the sheared punch as the thickness plus the shear; it is the penetration plus the shear.'}
      - {value: force / 2, why: 'This takes the work of the flat punch as $F_0x/2$; the force is constant, so the work is $F_0x$.'}
solution: |
  A flat punch needs $F_0 = \pi dt\tau = \pi \times {{ diameter|num }} \times {{ thickness|num }} \times {{ strength|num }}\text{ N} = {{ flat_force }}$, over a travel of $x = {{ penetration|num }} \times {{ thickness|num }}/100 = {{ travel }}$.
  ---
  The shear $s$ leaves the work of cutting unchanged, but spreads it over a longer travel, so $F(x + s) = F_0x$:

  $$F = {{ flat_force|num }} \times \frac{ {{ travel|num }} }{ {{ travel|num }} + {{ shear|num }} } = {{ force }}$$
examples:
  - source: The force of an inclined edge, summed round the hole and averaged over the stroke.
    givens: {diameter: 100 mm, thickness: 5 mm, strength: 300 MPa, penetration: 40 %, shear: 3 mm}
    answers: {force: 188.4956 kN}
