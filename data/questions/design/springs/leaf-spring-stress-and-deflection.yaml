title: Leaves and deflection of a leaf spring
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  load: {from: 6, to: 14, step: 1, unit: kN}
  span: {from: 900, to: 1200, step: 100, unit: mm}
  width:
    of: [50, 60, 70]
    unit: mm
  thickness:
    of: [8, 10]
    unit: mm
  allowable:
    of: [350, 400, 450]
    unit: MPa
  modulus: 200 GPa
let:
  needed: 3 * load * span / (2 * width * thickness^2 * allowable)
  leaves: ceil(needed)
  deflection: {formula: 3 * load * span^3 / (8 * modulus * leaves * width * thickness^3), unit: mm}
require: [5 < needed < 14, 0.1 < leaves - needed < 0.9]
text: A semi-elliptic spring of span {{ span }} carries a central load of {{ load }}. All its leaves are graduated, {{ width }} wide
  and {{ thickness }} thick. It has the fewest leaves that keep the bending stress within {{ allowable }}. Take $E$ = {{ modulus }}.
ask:
  deflection:
    prompt: The central deflection
    unit: mm
    slips:
      - {value: deflection * 2 / 3, why: That is for a beam of uniform section.}
      - {value: 2 * deflection, why: Each half of the spring carries half the central load.}
      - {value: deflection / 2, why: The central load was halved twice.}
solution: |
  The leaves share the central moment $WL/4$, so their number must be at least:

  $$\frac{3WL}{2bt^2\sigma} = \frac{3 \times {{ load }}  \times {{ span }} }{2 \times {{ width }}  \times \left({{ thickness }} \right)^{2} \times {{ allowable }} } = {{ needed }}$$
  ---
  Take the next whole number:

  $$n = \lceil {{ needed|num }} \rceil = {{ leaves }}$$
  ---
  Graduated leaves bend as a beam of uniform strength:

  $$\delta = \frac{3WL^3}{8Enbt^3} = \frac{3 \times {{ load }}  \times \left({{ span }} \right)^{3}}{8 \times {{ modulus }}  \times {{ leaves }}  \times {{ width }}  \times \left({{ thickness }} \right)^{3}} = {{ deflection }}$$
examples:
  - source: The unit-load integral over a plate of triangular plan.
    givens: {load: 11 kN, span: 1200 mm, width: 50 mm, thickness: 10 mm, allowable: 350 MPa, modulus: 200 GPa}
    answers: {deflection: 59.4 mm}
