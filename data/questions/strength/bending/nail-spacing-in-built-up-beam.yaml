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
  centres: {formula: (web + thickness) / 2, unit: mm}
  web_arm: {formula: centres - arm, unit: mm}
  flange_area: {formula: width * thickness, unit: mm^2}
  web_area: {formula: web * thickness, unit: mm^2}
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
      - {value: spacing / 2, why: 'That doubles the shear flow, but there is only one joint and each nail is in single shear.'}
      - {value: spacing * arm / (arm - thickness / 2), why: 'The arm of the flange runs to its centroid, not to the joint.'}
solution: |
  The nails carry the shear flow $q = VQ/I$ at the joint, where $Q$ is the first moment of the flange about the neutral axis.
  The flange has the area ${{ width|num }} \times {{ thickness|num }} = {{ flange_area }}$ and the web ${{ web|num }} \times {{ thickness|num }} = {{ web_area }}$.
  Their centroids are $({{ web|num }} + {{ thickness|num }})/2 = {{ centres }}$ apart, so that of the flange lies

  $$\frac{ {{ web_area|num }} \times {{ centres|num }} }{ {{ flange_area|num }} + {{ web_area|num }} } = {{ arm }}$$

  above the neutral axis, and that of the web {{ web_arm }} below it. By the parallel-axis theorem,

  $$I = \frac{ {{ width|num }} \times {{ thickness|num }}^3}{12} + {{ flange_area|num }} \times {{ arm|num }}^2 + \frac{ {{ thickness|num }} \times {{ web|num }}^3}{12} + {{ web_area|num }} \times {{ web_arm|num }}^2 = {{ inertia }}$$

  $$q = \frac{ {{ shear|si }} \times {{ flange_area|num }} \times {{ arm|num }} }{ {{ inertia|num }} } = {{ flow }}$$

  Each nail carries the force $qs$ on one spacing $s$, so $s = {{ capacity|si }}/{{ flow|num }} = {{ spacing }}$.
examples:
  - source: Centroid, first moment and second moment by numerical integration.
    givens: {width: 240 mm, thickness: 40 mm, web: 150 mm, shear: 5 kN, capacity: 1.8 kN}
    answers: {spacing: 47.06 mm}
