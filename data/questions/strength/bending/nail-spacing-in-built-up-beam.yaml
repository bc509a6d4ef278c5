title: Spacing of the nails in a built-up beam
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  width: {from: 150, to: 240, step: 30, unit: mm}
  thickness: {of: [30, 40, 50], unit: mm}
  web: {from: 150, to: 240, step: 30, unit: mm}
  shear: {from: 2, to: 5, step: 0.5, unit: kN}
  capacity: {of: [1, 1.2, 1.5, 1.8], unit: kN}
let:
  arm: {formula: web / (width + web) * (web + thickness) / 2, unit: mm}
  inertia: {formula: width * thickness^3 / 12 + thickness * web^3 / 12 + width * thickness * arm * (web + thickness) / 2, unit: mm^4}
  flow: {formula: shear * width * thickness * arm / inertia, unit: N/mm}
  spacing: capacity / flow
require: [spacing > 40 mm]
text: >
  Two planks are joined by one row of nails to form the T-section shown. The beam carries a vertical shear force of
  {{ shear }}, and each nail can safely carry {{ capacity }} in shear.
figure: strength.sections.nailed_tee
ask:
  spacing:
    prompt: The maximum spacing of the nails
    unit: mm
    decimals: 1
    slips:
      - {value: 2 * spacing, why: 'There is one row of nails, not two.'}
      - {value: spacing * arm / ((web + thickness) / 2), why: 'The first moment is taken about the neutral axis, not the centre of the web.'}
      - {value: capacity * (web + thickness) / shear, why: That spreads the shear force evenly over the depth.}
      - {value: spacing / 2, why: 'A nail is sheared on one plane, which carries the shear flow once.'}
      - {value: spacing * arm / (arm - thickness / 2), why: 'The arm of the flange runs to its centroid, not to the joint.'}
solution: |
  The centroid of the flange lies
  $\frac{ {{ web|num }} }{ {{ width|num }} + {{ web|num }} } \times \frac{ {{ web|num }} + {{ thickness|num }} }{2} = {{ arm }}$
  above the neutral axis, and the parallel-axis theorem gives $I = {{ inertia }}$. The nails carry the shear flow at
  the joint:

  $$q = \frac{VQ}{I} = \frac{ {{ shear|si }} \times {{ width|num }} \times {{ thickness|num }} \times {{ arm|num }} }{ {{ inertia|num }} } = {{ flow }}, \qquad s = \frac{ {{ capacity|si }} }{ {{ flow|num }} } = {{ spacing }}$$
examples:
  - source: Centroid, first moment and second moment by numerical integration.
    givens: {width: 240 mm, thickness: 40 mm, web: 150 mm, shear: 5 kN, capacity: 1.8 kN}
    answers: {spacing: 47.06 mm}
