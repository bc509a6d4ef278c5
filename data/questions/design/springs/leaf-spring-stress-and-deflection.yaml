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
  and {{ thickness }} thick. It has the minimum number of leaves that keeps the bending stress within {{ allowable }}. Take $E$ = {{ modulus }}.
ask:
  deflection:
    prompt: The central deflection
    unit: mm
    slips:
      - {value: 'deflection * 1.5', why: 'This applies the factor 1.5 for graduated leaves to a formula that already contains it.'}
      - {value: 'deflection * leaves / (leaves - 1)', why: 'This rounds the number of leaves down, which would overstress them.'}
      - {value: 'deflection / 8', why: 'This puts the half-span into a formula that is written for the full span.'}
      - {value: deflection * 2 / 3, why: 'This uses $WL^3/(48EI)$, for a beam of uniform section; graduated leaves deflect 1.5 times as much.'}
      - {value: 2 * deflection, why: 'This puts the whole load $W$ on each end; each half of the spring carries $W/2$.'}
      - {value: deflection / 2, why: 'This puts $W/2$ into a formula that is already written for the central load $W$.'}
solution: |
  The $n$ leaves, each of section modulus $bt^2/6$, share the central moment $WL/4$. So $\sigma = 3WL/(2nbt^2)$, and in newtons and millimetres,

  $$n \ge \frac{3WL}{2bt^2\sigma} = \frac{3 \times {{ load|si }} \times {{ span|num }} }{2 \times {{ width|num }} \times {{ thickness|num }}^2 \times {{ allowable|num }} } = {{ needed }}$$

  The spring therefore has $n = {{ leaves }}$ leaves. Graduated leaves form a beam of uniform strength, which bends to a circular arc of radius $R = EI/M$, with $I = nbt^3/12$:

  $$\delta = \frac{L^2}{8R} = \frac{3WL^3}{8Enbt^3} = \frac{3 \times {{ load|si }} \times {{ span|num }}^3}{8 \times {{ modulus|num("MPa") }} \times {{ leaves }} \times {{ width|num }} \times {{ thickness|num }}^3} = {{ deflection }}$$
examples:
  - source: The unit-load integral over a plate of triangular plan.
    givens: {load: 11 kN, span: 1200 mm, width: 50 mm, thickness: 10 mm, allowable: 350 MPa, modulus: 200 GPa}
    answers: {deflection: 59.4 mm}
