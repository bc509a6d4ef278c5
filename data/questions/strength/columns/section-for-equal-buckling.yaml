title: Proportions for equal buckling loads in two planes
exams: [gate, ese]
difficulty: medium
level: insight
family: euler-load
givens:
  thickness: {from: 16, to: 60, step: 2, unit: mm}
  length: {from: 2, to: 4, step: 0.25, unit: m}
let:
  width: thickness * length / (length / 2)
spare: [length]
text: >
  A slender rectangular strut, {{ length }} long, has fork ends. They act as pins for buckling in one plane and as
  fixed ends for buckling in the plane at right angles to it. The smaller side of the section is {{ thickness }}.
ask:
  width:
    prompt: The larger side that makes the two buckling loads equal
    unit: mm
    decimals: 1
    slips:
      - {value: 2 * width, why: 'That makes the ratio of the sides 4; it is the second moments that are in that ratio, and they vary as the square of it.'}
      - {value: thickness * sqrt(2), why: 'That makes the ratio of the second moments 2, but the effective length is squared in Euler''s load.'}
      - {value: thickness * cbrt(4), why: That sets the cube of the ratio of the sides to 4; in $tb^3/(bt^3)$ only the square remains.}
      - {value: thickness * 2 * sqrt(2), why: 'Fixed ends raise the load four times, not eight.'}
      - {value: thickness * 3, why: 'That takes the effective length for fixed ends as $L/3$; it is $L/2$.'}
solution: |
  Let the sides be $b$ (larger) and $t$. Pinned ends give the effective length $L$ and fixed ends $L/2$, so the larger side must
  resist bending in the pinned plane. Equating the two Euler loads,

  $$\frac{\pi^2E}{L^2} \cdot \frac{tb^3}{12} = \frac{\pi^2E}{(L/2)^2} \cdot \frac{bt^3}{12}, \qquad b^2 = 4t^2$$

  The length cancels, and $b = 2t = 2 \times {{ thickness|num }} = {{ width }}$.
examples:
  - source: Root finding on two buckling eigenvalues.
    givens: {thickness: 54 mm, length: 3.5 m}
    answers: {width: 108 mm}
