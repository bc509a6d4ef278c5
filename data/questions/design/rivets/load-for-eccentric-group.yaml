title: Safe eccentric load on four rivets
exams: [gate, ese]
difficulty: medium
level: multi-step
family: eccentric-fasteners
givens:
  side: {from: 80, to: 140, step: 20, unit: mm}
  eccentricity: {from: 150, to: 300, step: 25, unit: mm}
  capacity: {from: 15, to: 30, step: 2.5, unit: kN}
let:
  secondary: eccentricity / (4 * side)
  load: {formula: 'capacity / hypot(0.25 + secondary, secondary)', unit: kN}
text: A bracket is fixed to a column by four identical rivets at the corners of a square of side {{ side }}, with two sides vertical.
  A vertical load acts in the plane of the joint, {{ eccentricity }} from the centre of the square. Each rivet can safely carry a shear
  force of {{ capacity }}.
ask:
  load:
    prompt: The maximum safe load
    unit: kN
    slips:
      - {value: 4 * capacity, why: The moment of the load is left out.}
      - {value: capacity / (sqrt(2) * secondary), why: The direct shear is left out.}
      - {value: capacity / (0.25 + sqrt(2) * secondary), why: 'The two forces are not in line, so they add as vectors.'}
      - {value: 'capacity / hypot(secondary - 0.25, secondary)', why: 'That is for the rivets farther from the load, which carry less.'}
      - with: {eccentricity: 2 * eccentricity}
        why: The moment is shared by four rivets, not two.
solution: |
  Each rivet is $a/\sqrt2$ from the centroid and takes a force $Pe/(2\sqrt2\,a)$ at 45°. Its horizontal and vertical parts are each $P$ times:

  $$\frac{e}{4a} = \frac{ {{ eccentricity }} }{4 \times {{ side }} } = {{ secondary }}$$
  ---
  On the side nearer the load, the vertical part adds to the direct share $P/4$:

  $$P = \frac{ {{ capacity }} }{\sqrt{\left(0.25 + {{ secondary }} \right)^2 + \left({{ secondary }} \right)^2}} = {{ load }}$$
examples:
  - source: The forces on all four rivets added as complex numbers.
    givens: {side: 120 mm, eccentricity: 275 mm, capacity: 15 kN}
    answers: {load: 14.959 kN}
