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
      - {value: 4 * capacity, why: 'This counts only the direct shear $P/4$. The moment $Pe$ adds a secondary shear on each rivet.'}
      - {value: capacity / (sqrt(2) * secondary), why: 'This counts only the secondary shear. Each rivet also carries the direct shear $P/4$.'}
      - {value: capacity / (0.25 + sqrt(2) * secondary), why: 'The two forces are not in line, so they add as vectors.'}
      - {value: 'capacity / hypot(secondary - 0.25, secondary)', why: 'That is for the rivets farther from the load, which carry less.'}
      - with: {eccentricity: 2 * eccentricity}
        why: The moment is shared by four rivets, not two.
solution: |
  Each rivet carries a direct shear $P/4$ and a secondary shear due to the moment $Pe$. For a square of side $a$, each rivet is at $r = a/\sqrt2$ from the centroid, so the secondary shear is $Pe/(4r)$, at right angles to the radius. It is inclined at 45°, so its horizontal and vertical components are each

  $$\frac{Pe}{4r}\cos 45° = \frac{Pe}{4a} = \frac{ {{ eccentricity|num }} }{4 \times {{ side|num }} }P = {{ secondary }}P$$

  On the two rivets nearer the load, the vertical component adds to the direct shear. Equating their resultant to the safe force,

  $$P\sqrt{(0.25 + {{ secondary }})^2 + {{ secondary }}^2} = {{ capacity }} \quad\Rightarrow\quad P = {{ load }}$$
examples:
  - source: The forces on all four rivets added as complex numbers.
    givens: {side: 120 mm, eccentricity: 275 mm, capacity: 15 kN}
    answers: {load: 14.959 kN}
