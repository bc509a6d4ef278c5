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
      - {value: 2 * width, why: 'The second moments are in the ratio 4, and their ratio is the square of that of the sides.'}
      - {value: thickness * sqrt(2), why: The effective length is squared in Euler's load.}
      - {value: thickness * cbrt(4), why: Each second moment contains both sides.}
      - {value: thickness * 2 * sqrt(2), why: 'Fixed ends raise the load four times, not eight.'}
solution: |
  The loads are equal when the two slenderness ratios are equal. The pinned plane has twice the effective length, so
  it needs twice the radius of gyration. That radius is proportional to the side, so the larger side is
  $2 \times {{ thickness|num }} = {{ width }}$.
examples:
  - source: Root finding on two buckling eigenvalues.
    givens: {thickness: 54 mm, length: 3.5 m}
    answers: {width: 108 mm}
